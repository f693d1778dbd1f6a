"""The page that overlays cities."""

import pytest
from playwright.sync_api import expect

from sni1726.spectra.design import design_spectrum
from spektra_atlas.lookup import locator

CURVES = "#chart [data-series]"


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_cities_are_added_by_keyboard_and_kept_with_their_grades_and_bands(open_page, axe, scheme):
    page = open_page(viewport={"width": 390, "height": 800}, color_scheme=scheme)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto("bandingkan/?places=13.71")
    page.get_by_label("Tambah kabupaten atau kota").fill("jogja")
    page.keyboard.press("Enter")
    expect(page.locator(CURVES)).to_have_count(2)
    page.get_by_label("Jenis tanah").select_option("SE")
    page.reload()
    expect(page.locator("#chart [data-band]")).to_have_count(2)
    expect(page.locator("#chart")).to_contain_text("Kota Yogyakarta (estimasi)")
    expect(page.locator("#parameters .grade--estimated")).to_have_count(2)
    atlas = locator()
    sds = design_spectrum(atlas.hazard(atlas.find("34.71"), 2019), 2019, "SE").sds
    shown = page.locator('[data-code="34.71"] [data-result="sds"]').get_attribute("data-value")
    assert float(shown) == pytest.approx(sds, rel=1e-12)
    axe(page)
    page.get_by_role("button", name="Hapus Kota Padang").press("Enter")
    expect(page.locator(CURVES)).to_have_count(1)
    assert "places=34.71&" in page.url
    assert not [url for url in requests if "pyodide" in url]


def test_an_unknown_edition_is_named_and_never_drawn_from_a_stand_in(page):
    page.goto("en/bandingkan/?places=72.71,21.05&edition=2012&site-class=SC")
    expect(page.locator('[data-code="21.05"]')).to_contain_text("Not drawn")
    expect(page.locator('[data-code="72.71"] [data-result="sds"]')).to_have_text("1.308")
    expect(page.locator(CURVES)).to_have_count(1)
    with page.expect_download() as saved:
        page.get_by_role("button", name="SVG").click()
    assert "Kota Palu (derived)" in saved.value.path().read_text(encoding="utf-8")
    page.get_by_role("combobox", name="Edition").select_option("2002")
    page.get_by_role("combobox", name="Soil").select_option("SB")
    expect(page.locator('[data-code="72.71"]')).to_contain_text("no spectrum for rock")
    expect(page.locator("#chart")).to_contain_text("nothing to draw")


def test_a_bad_code_stays_text_and_a_failed_download_can_be_tried_again(page, problems):
    problems.allow(r"api/v1/regions/(13\.71|99\.99)")
    page.route("**/13.71.json", lambda route: route.abort(), times=1)
    page.goto("en/bandingkan/?places=16.71,13.71,99.99,<img src=x>")
    expect(page.locator("#problems")).to_contain_text("“<img src=x>” is not the code")
    expect(page.locator("#problems")).to_contain_text("“99.99” is not the code")
    expect(page.locator(CURVES)).to_have_count(1)
    page.get_by_role("button", name="Try again").click()
    expect(page.locator(CURVES)).to_have_count(2)
