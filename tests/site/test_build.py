"""What a build promises about its folder, and that a supplied map reaches the pages."""

import shutil
from dataclasses import replace

import numpy as np
import pytest
from site_pages import read_page, words

from sni1726.messages import InputError
from spektra_atlas.grid import load_grid
from spektra_atlas.supplied import read_map
from spektra_site.build import Selection, build_site
from spektra_site.fingerprint import fingerprint

SMALL = Selection(parts=("home",), regions=(), languages=("id",))


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def small_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small") / "site"
    folder.mkdir()
    assert build_site(folder, selection=SMALL)
    return folder


@pytest.fixture
def out(small_site, tmp_path):
    return shutil.copytree(small_site, tmp_path / "site")


def test_a_build_with_nothing_changed_does_nothing(out):
    steps = []
    assert not build_site(out, progress=lambda *step: steps.append(step), selection=SMALL)
    assert steps == []


def test_a_damaged_site_is_built_again_to_the_same_bytes(out, small_site):
    (out / "index.html").write_text("damaged", encoding="utf-8")
    (out / "data" / "stray.txt").write_text("stale", encoding="utf-8")
    assert build_site(out, selection=SMALL)
    assert contents(out) == contents(small_site)


def test_the_fingerprint_follows_the_manual_the_settings_and_the_arguments(tmp_path, monkeypatch):
    page = tmp_path / "page.md"
    page.write_text("one", encoding="utf-8")
    monkeypatch.setattr("spektra_site.fingerprint.DOCS", tmp_path)
    seen = [fingerprint(None), fingerprint("https://example.org/")]
    assert fingerprint(None) == seen[0]
    page.write_text("two", encoding="utf-8")
    seen.append(fingerprint(None))
    page.rename(tmp_path / "renamed.md")
    seen.append(fingerprint(None))
    monkeypatch.setenv("SPEKTRA_DOI", "10.0000/made-up")
    assert len({*seen, fingerprint(None)}) == 5


@pytest.mark.parametrize("failure", [KeyboardInterrupt, OSError])
def test_a_stopped_build_leaves_the_last_site_whole(out, failure):
    def stop(step, done, total):
        if step.code == "build.pages" and done == total:
            raise failure

    before = contents(out)
    with pytest.raises(failure):
        build_site(out, "https://example.org/", progress=stop, selection=SMALL)
    assert contents(out) == before
    assert list(out.parent.iterdir()) == [out]


def test_earlier_releases_and_the_owners_files_survive(out):
    kept = {"data/v/2000.1/regions.csv": "old figures", "CNAME": "example.org", ".git/HEAD": "gh-pages"}
    for name, text in kept.items():
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).write_text(text, encoding="utf-8")
    assert build_site(out, "https://example.org/sub", selection=SMALL)
    assert {name: (out / name).read_text(encoding="utf-8") for name in kept} == kept
    assert read_page(out, "").xpath("//link[@rel='canonical']/@href") == ["https://example.org/sub/"]
    assert not build_site(out, "https://example.org/sub/", selection=SMALL)


@pytest.mark.parametrize("name", ["thesis.docx", "index.html", ".spektra-site"])
def test_a_folder_that_the_build_did_not_make_is_left_alone(tmp_path, name):
    (tmp_path / name).write_text("mine", encoding="utf-8")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="did not make"):
        build_site(tmp_path, selection=SMALL)
    with pytest.raises(InputError, match="is a file"):
        build_site(tmp_path / name, selection=SMALL)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "address", ["example.org", "ftp://example.org/", "https://example.org/?a=1", 'https://a"b']
)
def test_an_unusable_site_address_is_refused(tmp_path, address):
    with pytest.raises(InputError, match="must be complete"):
        build_site(tmp_path / "site", address, selection=SMALL)


def test_a_supplied_map_makes_the_pages_official(tmp_path):
    # The made-up map is the estimate at every other node, but for a flat patch around Palembang.
    grid, lines = load_grid(), ["lon,lat,ss,s1,pga,tl"]
    for i, j in np.argwhere(np.isfinite(grid.values["ss"])[::2, ::2]) * 2:
        lat, lon, ss, s1 = grid.lat[i], grid.lon[j], grid.values["ss"][i, j], grid.values["s1"][i, j]
        if abs(lat + 3) < 0.3 and abs(lon - 104.75) < 0.3:
            ss, s1 = 0.3, 0.25
        lines.append(f"{lon:.2f},{lat:.2f},{ss},{s1},{ss / 2},12")
    file = tmp_path / "made-up &amp; flat.csv"
    file.write_text("\n".join(lines), encoding="utf-8")
    selection = replace(SMALL, parts=("region",), regions=("16.71",))
    build_site(tmp_path / "site", maps={2019: read_map(2019, file)}, selection=selection)

    page = read_page(tmp_path / "site", "wilayah/kota-palembang")
    summary = page.get_element_by_id("ringkasan")
    assert summary.xpath(".//*[@data-result='evidence']/@data-value") == ["official"]
    # Tabel 6 and 7 on medium soil: Fa is 1.56 and Fv is 2.1.
    medium = summary.xpath(".//*[@data-site-class='SD']//*[@data-result!='kds']/@data-value")
    assert [float(value) for value in medium] == pytest.approx([0.312, 0.35])
    assert set(page.xpath("//*[@data-edition='2019']//*[@data-result='tl']/text()")) == {"12"}
    assert file.name in words(page)
    assert "Estimasi" not in words(page.xpath("//article")[0])
    assert (tmp_path / "site/wilayah/kota-palembang/kota-palembang_2019_SD_official_etabs.txt").is_file()
