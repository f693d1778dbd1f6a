"""Region and province pages say what the NetCDF file and the engine say, under the right grade."""

import csv
import json
import math
import re
from urllib.parse import parse_qs, urlsplit

import pytest
import xarray as xr
from built_site import SITE_URL
from site_pages import inherited, read_page, words

from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.lookup import locator
from spektra_atlas.version import DATA_VERSION

REGIONS = {
    "16.71": "kota-palembang",
    "13.71": "kota-padang",
    "61.71": "kota-pontianak",
    "72.71": "kota-palu",
    "93.01": "kabupaten-merauke",
    "72.10": "kabupaten-sigi",
    "13.09": "kabupaten-kepulauan-mentawai",
    "21.05": "kabupaten-kepulauan-anambas",
}
IN_THE_FILE = {"ss", "s1", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts", "zone", "pga", "fpga"}


@pytest.fixture(scope="module")
def dataset(built_site):
    return xr.load_dataset(built_site / "data" / "regions.nc", decode_timedelta=False)


def region_page(site, code, language=""):
    return read_page(site, f"{language}wilayah/{REGIONS[code]}")


def figures(page):
    """Each figure of an edition, with its key, edition and site class."""
    for element in page.xpath("//*[@data-edition]//*[@data-result]"):
        yield (
            element,
            element.get("data-result"),
            int(inherited(element, "edition")),
            inherited(element, "site-class"),
        )


@pytest.mark.parametrize("code", REGIONS)
def test_figures_are_those_of_the_netcdf_file(built_site, dataset, code):
    checked = 0
    for element, key, edition, site_class in figures(region_page(built_site, code)):
        if key.partition("_")[0] in IN_THE_FILE and not key.endswith("_evidence"):
            values = dataset[key].sel(region=code, edition=edition)
            expected = float(values.sel(site_class=site_class) if site_class else values)
            assert float(element.get("data-value")) == expected
            assert float(element.text.replace(",", ".")) == pytest.approx(expected, abs=0.00051)
            checked += 1
    assert checked > 80


@pytest.mark.parametrize("code", REGIONS)
def test_figures_and_categories_are_those_of_the_command_line(built_site, code):
    checked = 0
    for element, key, edition, site_class in figures(region_page(built_site, code, "en/")):
        if key in {"sds", "sd1", "sds_low", "sd1_high", "kds", "pga_m", "pga_m_high"}:
            risk = inherited(element, "risk") or "II"
            options = {"place": code, "edition": str(edition), "site-class": site_class, "risk": risk}
            assert element.get("data-value") == str(
                commands.run("spectrum", Options(options), locator())[key]
            )
            checked += 1
    assert checked > 40


def test_palembang_shows_the_papers_2012_figures_in_each_languages_marks(built_site):
    # Sapta and Farlianti (2017): SDS is 0.210 g on hard soil and 0.278 g on medium soil.
    where = (
        "//*[@data-edition='2012']//*[@data-site-class='SC' or @data-site-class='SD']/*[@data-result='sds']"
    )
    assert [each.text for each in region_page(built_site, "16.71").xpath(where)] == ["0,210", "0,278"]
    assert [each.text for each in region_page(built_site, "16.71", "en/").xpath(where)] == ["0.210", "0.278"]


def test_palu_shows_the_papers_change_and_its_suspect_points(built_site):
    page = region_page(built_site, "72.71", "en/")
    cell = "//*[@data-site-class='SE']//*[@data-at='{}']/*[@data-from='2002'][@data-to='2012']/*/@data-value"
    # Arfiadi and Satyarno print 1.39 and 1.37 for soft soil.
    ratios = [float(page.xpath(cell.format(at))[0]) for at in ("plateau", "one-second")]
    assert ratios == pytest.approx([1.39, 1.37], abs=0.006)
    assert [words(row).endswith("Suspect") for row in page.xpath("//tr[@data-suspect]")] == [True] * 3


@pytest.mark.parametrize("code", ["16.71", "13.71", "72.71"])
def test_a_rise_or_fall_is_claimed_only_outside_the_interval(built_site, code):
    claims = region_page(built_site, code, "en/").xpath("//*[@data-verdict]")
    assert len(claims) > 3 * 3 * 8
    for claim in claims:
        interval = claim.getnext().text
        low, high = map(float, interval.split("–")) if interval else [float(claim.get("data-value"))] * 2
        allowed = {
            "rise": low >= 1,
            "fall": high <= 1,
            "same": low >= 0.99,
            "unclear": low <= 1.01 and high >= 0.99,
        }
        assert allowed[claim.get("data-verdict")]


def test_no_stand_in_passes_for_an_edition(built_site):
    page = region_page(built_site, "21.05", "en/")
    older = page.xpath("//*[@data-edition='2012' or @data-edition='2002']//*[@data-result]")
    assert [(each.get("data-result"), each.get("data-value")) for each in older] == [("evidence", "none")] * 2
    assert words(page.xpath("//*[@data-stand-in='2012']/h3")[0]) == "The 2012 rules on the 2019 map Stand-in"
    assert page.xpath("//*[@data-stand-in='2002']//tbody//b/text()") == list("123456") * 3
    assert set(page.xpath("//*[@data-verdict]/@data-result")) == {"tables"}
    assert page.xpath("//*[@data-likely or @data-likely-zones]") == []
    assert "* 2012 rules on the 2019 map" in lead_chart(built_site, page)


def lead_chart(site, page):
    (source,) = page.xpath("//*[@id='ringkasan']//*[@class='on-SD']//img/@src")
    return (site / source.lstrip("./")).read_text(encoding="utf-8")


def test_a_2012_estimate_is_called_rough_once_and_states_no_change(built_site):
    page = region_page(built_site, "13.09", "en/")
    assert page.xpath("//*[@data-edition='2012']//*[@data-result='evidence']/@data-value") == ["estimated"]
    assert (
        len(page.xpath("//*[@data-edition='2012']//*[@data-result='ss_low' or @data-result='sds_high']")) == 6
    )
    assert words(page).count("only a rough estimate") == 1
    assert "only a rough estimate" in words(page.xpath("//section[@data-edition='2012']")[0])
    assert "how the map changed is unknown" in words(page.get_element_by_id("ringkasan"))
    assert "≈2012" in lead_chart(built_site, page)
    assert set(page.xpath("//*[@data-verdict]/@data-result")) == {"tables"}
    assert page.xpath("//*[@class='kds-change' or @data-stand-in='2012']") == []
    assert all("2019" in file.name for file in (built_site / "wilayah" / REGIONS["13.09"]).glob("*.txt"))


def test_the_effect_of_the_tables_is_exact_and_the_maps_share_unknown(built_site, dataset):
    # From Ss 1.25 g, Fa on hard soil is 1.0 in table 4 of 2012 and 1.2 in table 6 of 2019.
    assert dataset.ss.sel(region="13.09", edition=2019) > 1.25
    page = region_page(built_site, "13.09", "en/")
    (row,) = page.xpath("//*[@data-shares]//*[@data-site-class='SC'][@data-at='sds']")
    assert float(row.xpath(".//*[@data-result='tables']/@data-value")[0]) == pytest.approx(1.2)
    assert [words(cell) for cell in row[1:3]] == ["–", "–"]


def test_ss_and_s1_of_different_grades_each_show_their_own(built_site):
    page = region_page(built_site, "13.71")
    grades = (
        "//*[@data-edition='2012']//*[@data-result='ss_evidence' or @data-result='s1_evidence']/@data-value"
    )
    assert page.xpath(grades) == ["derived", "digitised"]


@pytest.mark.parametrize("code", ["72.71", "72.10"])
def test_am_and_ar_are_explained_in_each_part_that_names_them(built_site, code):
    parts = [words(part) for part in region_page(built_site, code, "en/").xpath("//section")]
    naming = [part for part in parts if re.search(r"\bA[mr]\b", part)]
    assert len(naming) == 2
    assert all("Am is the acceleration on the spectrum's plateau" in part for part in naming)


def test_three_likely_zones_are_marked_among_the_six_with_their_hit_rate(built_site):
    page = region_page(built_site, "72.10", "en/")
    assert page.xpath("//*[@data-likely]//b/text()") == list("456") * 3
    assert page.xpath("//*[@data-stand-in='2002']//tbody//b/text()") == list("123456") * 3
    assert re.search(r"in \d+ of 18 cities", words(page.xpath("//*[@data-likely-zones]")[0]))
    assert page.xpath("//*[@data-edition='2002']//*[@data-result]/@data-value") == ["none"]


@pytest.mark.parametrize(("code", "near"), [("72.71", True), ("61.71", False)])
def test_the_nearest_fault_is_given_with_what_it_is_worth(built_site, dataset, code, near):
    said = region_page(built_site, code, "en/").get_element_by_id("sesar")
    distance = [pytest.approx(float(dataset.fault_km.sel(region=code)))] if near else []
    assert [float(km) for km in said.xpath("@data-value")] == distance
    assert ("6.1.1" in words(said), "note--warning" in said.get("class")) == (near, near)
    assert "official" in words(said)


@pytest.mark.parametrize("code", REGIONS)
def test_a_page_shows_one_chart_at_first_none_twice_and_keeps_its_anchors(built_site, code):
    page = region_page(built_site, code)
    sources = page.xpath("//figure[@class='chart']/img/@src")
    assert len(set(sources)) == len(sources) >= 5
    assert len(page.xpath("//figure[@class='chart'][not(ancestor::details)]")) == 3  # one for each soil
    anchors = (
        "edisi-2019 edisi-2012 edisi-2002 perubahan kds nilai-resmi titik-resmi kecamatan tabel unduh sitasi"
    )
    assert set(anchors.split()) <= set(page.xpath("//@id"))
    assert ">0," in lead_chart(built_site, page) and ">0." not in lead_chart(built_site, page)


def test_sources_are_described_in_the_pages_language(built_site):
    assert "Outputs of the official app" in words(region_page(built_site, "72.71", "en/"))
    assert "Outputs of the official app" not in words(region_page(built_site, "72.71"))


@pytest.mark.parametrize("code", REGIONS)
def test_an_estimate_is_called_one_and_is_for_the_seat(built_site, code):
    summary = region_page(built_site, code, "en/").get_element_by_id("ringkasan")
    assert "Estimated Not the official value" in words(summary)
    assert "for the seat of government" in words(summary)
    assert len(summary.xpath(".//*[@data-result='sds_low' or @data-result='sd1_high']")) == 6
    (link,) = summary.xpath(".//a[contains(@href, 'kalkulator')]/@href")
    assert parse_qs(urlsplit(link).query) == {"place": [code], "edition": ["2019"], "site-class": ["SD"]}


def test_a_category_from_the_shortcut_says_so(built_site):
    section = region_page(built_site, "93.01", "en/").xpath("//details[summary/*[@id='kds']]")[0]
    assert "KDS A is allowed because" in words(section)


def test_the_table_and_the_downloads_hold_the_files_spectrum(built_site, dataset):
    folder, spectrum = (
        built_site / "wilayah/kota-padang",
        dataset.sa.sel(region="13.71", edition=2019, site_class="SD"),
    )
    rows = region_page(built_site, "13.71", "en/").xpath("//details[@data-edition='2019']//tbody/tr")
    assert [float(row[0].text) for row in rows] == pytest.approx(spectrum.period.values)
    assert [float(row[4].text) for row in rows] == pytest.approx(spectrum.values, abs=0.000051)

    with (folder / "kota-padang-spectra.csv").open(encoding="utf-8-sig", newline="") as file:
        column = [float(row["sa 2019 SD estimated (g)"]) for row in csv.DictReader(file)]
    assert column == pytest.approx(spectrum.values, abs=1e-6)

    lines = (folder / "kota-padang_2019_SD_estimated_etabs.txt").read_text(encoding="utf-8").splitlines()
    points = dict(map(float, line.split()) for line in lines if not line.startswith("$"))
    assert math.isclose(points[1.0], spectrum.sel(period=1.0), rel_tol=1e-4)


def test_reference_managers_and_search_engines_find_their_tags(built_site):
    page = region_page(built_site, "16.71", "en/")
    tags = {meta.get("name"): meta.get("content") for meta in page.xpath("//head/meta[@name]")}
    address = f"{SITE_URL}en/wilayah/kota-palembang/"
    assert tags["citation_title"] == tags["DC.title"] == "Seismic design spectrum of Kota Palembang"
    assert tags["citation_public_url"] == tags["DC.identifier"] == f"{address}?v={DATA_VERSION}"
    # Zotero's translator keeps a name whole only if it holds a comma, and strips a comma at the end.
    assert tags["citation_author"] == "Atlas Spektra contributors,"
    assert tags["citation_publication_date"].isdigit()
    assert "(Estimated)" in tags["description"]
    described = json.loads(page.xpath("//script[@type='application/ld+json']")[0].text)
    assert (described["@type"], described["url"]) == ("Dataset", address)
    assert described["distribution"][0]["contentUrl"] == f"{SITE_URL}data/regions.nc"


def test_a_province_lists_its_regions_with_their_figures(built_site, dataset):
    rows = read_page(built_site, "provinsi/sumatera-barat").xpath("//tr[@data-region]")
    assert len(rows) == 19
    for row in rows:
        expected = dataset.sds.sel(region=row.get("data-region"), edition=2019, site_class=["SC", "SD", "SE"])
        assert [float(each) for each in row.xpath(".//*[@data-result='sds']/@data-value")] == list(
            expected.values
        )
        assert "Estimasi" in words(row)
