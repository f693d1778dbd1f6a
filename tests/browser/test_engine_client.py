"""Loading the engine, queueing calls, and recovering from downloads that fail."""

import io
import lzma
import re
import shutil
import zipfile

import pytest
from probe import call, start_engine, unreliably_served

TYPED = {"ss": "1.5", "s1": "0.6", "site-class": "SD"}  # Fa = 1.0, so SDS = 1.0
PADANG = {"place": "Kota Padang", "site-class": "SD"}

KEPT = """async () => {
    const name = (await caches.keys()).find((each) => each.includes("-python "));
    const cache = name && (await caches.open(name));
    const memory = cache && (await cache.keys()).find(({url}) => url.endsWith("?memory"));
    globalThis.spoil = () => cache.put(memory, new Response("not a memory"));
    return Boolean(memory);
}"""


def test_a_return_visit_downloads_no_python_unless_its_copy_is_damaged(page, line, problems):
    problems.allow("damaged|RangeError")
    building = TYPED | {"r": "8", "height": "10", "weight": "8000"}

    def visit():
        line.paths = []
        start_engine(page, f"{line.url}kalkulator/")
        results = [call(page, *asked)["result"] for asked in (("spectrum", PADANG), ("base-shear", building))]
        return results, any("app/python-" in path for path in line.paths)

    first, downloaded = visit()
    assert downloaded
    assert any(page.evaluate(KEPT) or page.wait_for_timeout(100) for _ in range(300))
    assert visit() == (first, False)
    page.evaluate(KEPT)
    page.evaluate("spoil()")
    assert visit() == (first, True)


def test_a_slow_line_gets_the_smaller_encoding_alone(page, line):
    line.slow = "python-library"
    start_engine(page, f"{line.url}kalkulator/")
    assert call(page, "spectrum", TYPED)["result"]["sds"] == pytest.approx(1.0)
    taken = sorted(path.split("-")[1] for path in line.paths if "app/python-" in path)
    assert taken == ["library", "script", "wasm"]


def test_loading_counts_real_bytes_and_fetches_only_what_a_call_needs(page, line, probe_site):
    start_engine(page, f"{line.url}kalkulator/")
    assert call(page, "spectrum", TYPED)["result"]["sds"] == pytest.approx(1.0)

    *loading, last = page.evaluate("states")
    size = sum(path.stat().st_size for path in probe_site.glob("app/python-*") if "fast" not in path.name)
    counts = [state["loaded"] for state in loading]
    assert last == {"phase": "ready"}
    assert {state["total"] for state in loading} == {size}
    assert counts == sorted(counts) and counts[0] == 0 and counts[-1] > 0.95 * size
    assert size < 3_300_000, "the page and its scripts must fit beside this in 3.5 MB"
    assert not [path for path in line.paths if "lookup/" in path and "index.json" not in path]

    assert call(page, "spectrum", PADANG)["result"]["evidence"] == "estimated"
    assert 1 <= sum("lookup/estimate/" in path for path in line.paths) <= 2
    assert not [path for path in line.paths if "app/part-" in path], "a spectrum needs only the core"


def test_a_commands_code_arrives_when_it_is_first_used_and_a_lost_part_can_be_retried(page, line, problems):
    problems.allow("Failed to load resource|Failed to fetch")
    start_engine(page, f"{line.url}kalkulator/")
    line.cut = "app/part-"
    building = TYPED | {"r": "8", "height": "10", "weight": "8000"}
    assert call(page, "base-shear", building)["reason"] == "download"
    assert call(page, "spectrum", TYPED)["status"] == "ok"
    line.cut = None
    assert call(page, "base-shear", building)["result"]["v"] == pytest.approx(1.0 / 8 * 8000)


def test_the_core_holds_nothing_of_the_other_jobs(probe_site):
    (packed,) = probe_site.glob("app/python-library-*.bin")
    names = zipfile.ZipFile(io.BytesIO(lzma.decompress(packed.read_bytes()))).namelist()
    assert "spektra_app/commands/spectrum/__init__.pyc" in names
    jobs = "building|loads|record|component|site_study|readers/|writers/|commands/check"
    assert [name for name in names if re.search(jobs, name)] == []


def test_a_later_call_supersedes_those_on_its_channel_only(engine_page):
    statuses = engine_page.evaluate(
        """(options) => Promise.all(["a", "a", "b", undefined, undefined, "a"].map(
            (channel) => engine.run("spectrum", options, {}, "en", {channel}).then(({status}) => status)))""",
        TYPED,
    )
    assert statuses == ["superseded", "superseded", "ok", "ok", "ok", "ok"]


def test_a_batch_reports_its_progress(engine_page):
    reports = engine_page.evaluate(
        """async () => {
            const data = new TextEncoder().encode("lat,lon\\n" + "-2.99,104.76\\n".repeat(500));
            const reports = [];
            const onProgress = (done, total) => reports.push([done, total]);
            const sites = {name: "a.csv", data};
            await engine.run("batch", {"site-class": "SD"}, {sites}, "en", {onProgress});
            return reports;
        }"""
    )
    assert len(reports) > 2
    assert reports[-1] == [500, 500]


def test_each_failed_download_is_named_and_can_be_retried(page, line, problems):
    problems.allow("Failed to load resource|Failed to fetch")
    line.cut = "app/engine-"
    start_engine(page, f"{line.url}en/kalkulator/")
    for following in ("python-(wasm|fast)", "python-script", "python-library", "lookup/estimate/"):
        outcome = call(page, "spectrum", TYPED)
        assert (outcome["status"], outcome["reason"]) == ("failed", "download"), line.cut
        assert "could not be downloaded" in page.evaluate("engine.state.message")
        line.cut = following
        page.evaluate("engine.retry()")

    outcome = call(page, "spectrum", PADANG)
    assert (outcome["status"], outcome["reason"]) == ("failed", "data")
    assert call(page, "spectrum", TYPED)["status"] == "ok"
    sites = {"sites": ("a.csv", b"lat,lon\n-2.99,104.76\n")}
    assert call(page, "batch", {"site-class": "SD"}, sites)["reason"] == "data", "a lost tile is no bad row"
    line.cut = None
    assert call(page, "spectrum", PADANG)["status"] == "ok"


def test_a_cut_file_is_a_failed_download_and_another_releases_data_is_refused(page, probe_site, tmp_path):
    site = shutil.copytree(probe_site, tmp_path / "site")
    (library,) = site.glob("app/python-library-*")
    whole = library.read_bytes()
    library.write_bytes(whole[:-5000])
    with unreliably_served(site) as line:
        start_engine(page, f"{line.url}kalkulator/")
        assert call(page, "spectrum", TYPED)["reason"] == "download"

        library.write_bytes(whole)
        regions = site / "data/lookup/regions.json"
        regions.write_bytes(regions.read_bytes().replace(b"100.38", b"101.38"))
        page.evaluate("engine.retry()")
        assert call(page, "spectrum", PADANG)["reason"] == "outdated"
        with page.expect_navigation():
            page.evaluate("engine.retry()")


def test_a_browser_that_cannot_run_python_is_told_so(page, line):
    page.add_init_script("delete globalThis.WebAssembly")
    start_engine(page, f"{line.url}kalkulator/")
    outcome = call(page, "spectrum", TYPED)
    assert outcome["reason"] == "unsupported"
    assert outcome["message"].startswith("Peramban ini")
