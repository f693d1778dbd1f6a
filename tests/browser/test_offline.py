"""The service worker: what works without a network, and how a new release takes over."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect
from probe import call, start_engine, unreliably_served, write_site

EVERYTHING = "."
A_NUMBER = re.compile(r"\d\.\d+")
MERAUKE = {"place": "Merauke", "site-class": "SD"}

UPDATE = """async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
        await new Promise((resolve) => worker.addEventListener("statechange", resolve, {once: true}));
    }
}"""


@pytest.fixture
def page(open_page, problems):
    problems.allow("Failed to load resource|fetching the script")
    return open_page(service_workers="allow")


def visit(page, url):
    page.goto(url)
    page.wait_for_selector("html[data-kept]", state="attached")


def wait_until_calculator_is_kept(page):
    page.wait_for_selector("html[data-offline=ready]", state="attached", timeout=90_000)


def releases_cached(page):
    return [name.split()[-1] for name in page.evaluate("caches.keys()") if "-python " not in name]


def release_of(site):
    return (site / "release.txt").read_text(encoding="utf-8").strip()


def test_one_visit_to_a_city_page_keeps_it_and_brings_no_python(page, built_site):
    with unreliably_served(built_site) as line:
        visit(page, f"{line.url}wilayah/kota-palembang/")
        assert not [path for path in line.paths if "python" in path or "lookup" in path]
        sds = page.locator("[data-result=sds]").first.get_attribute("data-value")

        line.cut = EVERYTHING
        failed = []
        page.on("requestfailed", lambda request: request.service_worker or failed.append(request.url))
        page.goto(f"{line.url}wilayah/kota-palembang?from=bookmark")
        expect(page.locator("[data-result=sds]").first).to_have_attribute("data-value", sds)
        page.evaluate(
            "Promise.all([...document.images].map((image) => (image.loading = 'eager') && image.decode()))"
        )
        assert failed == []


def test_one_visit_to_the_calculator_keeps_it_for_any_place_in_both_languages(page, built_site):
    with unreliably_served(built_site) as line:
        page.goto(f"{line.url}kalkulator/")
        wait_until_calculator_is_kept(page)
        line.cut = EVERYTHING
        page.goto(f"{line.url}en/kalkulator/?lat=-8.49&lon=140.4&site-class=SD")
        expect(page.locator("[data-result=sds]").first).to_have_attribute("data-value", A_NUMBER)


def test_a_page_never_visited_says_so_and_lists_those_that_were(page, line, axe):
    visit(page, f"{line.url}wilayah/a/")
    visit(page, f"{line.url}en/wilayah/b/")
    # Its page is stored, but with no engine started, not the rest of the calculator.
    visit(page, f"{line.url}en/kalkulator/")
    line.cut = EVERYTHING

    page.goto(f"{line.url}en/wilayah/c/")
    expect(page.get_by_role("heading", level=1)).to_have_text("You are offline")
    expect(page.get_by_role("link")).to_have_text(["Probe en/wilayah/b/"])
    page.goto(f"{line.url}kalkulator/")
    expect(page.get_by_role("heading", level=1)).to_have_text("Tidak ada sambungan internet")
    axe(page)

    line.cut = None
    page.get_by_role("button", name="Coba lagi").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Probe")


def test_a_new_release_takes_over_whole_or_not_at_all(page, probe_site, tmp_path):
    site = shutil.copytree(probe_site, tmp_path / "site")
    old = release_of(site)

    def offline_state():
        """The release of a visited page, of the calculator's page, and of the data that its engine reads."""
        line.cut = EVERYTHING
        page.goto(f"{line.url}wilayah/a/")
        visited = page.inner_text("h1")
        start_engine(page, f"{line.url}en/kalkulator/")
        page.evaluate("Promise.all([loadMap(), loadFileReader()]).then(() => {})")
        return visited, page.inner_text("h1"), call(page, "spectrum", MERAUKE)["result"]["location"]["lat"]

    with unreliably_served(site) as line:
        visit(page, f"{line.url}wilayah/a/")
        start_engine(page, f"{line.url}kalkulator/")
        wait_until_calculator_is_kept(page)

        path = site / "data/lookup/regions.json"
        regions = json.loads(path.read_bytes())
        seat = next(region for region in regions["regions"].values() if region[0] == "Kabupaten Merauke")
        old_lat, seat[1] = seat[1], -8.4
        path.write_text(json.dumps(regions), encoding="utf-8")
        write_site(site, probe_site, title="New")

        # The update breaks off at one file, though the reader has already seen the new pages.
        line.cut = "lookup/regions.json"
        for seen in ("wilayah/a/", "en/kalkulator/"):
            page.goto(line.url + seen)
            assert page.inner_text("h1") == "New"
        page.evaluate(UPDATE)
        assert offline_state() == ("Probe", "Probe", old_lat)
        assert releases_cached(page) == [old]

        line.cut, line.paths = None, []
        page.evaluate(UPDATE)
        assert releases_cached(page) == [release_of(site)] != [old]
        assert not [path for path in line.paths if "python-wasm" in path or "estimate/" in path], "unchanged"
        assert offline_state() == ("New", "New", -8.4)
