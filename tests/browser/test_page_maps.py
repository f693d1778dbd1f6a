"""The maps on the home page and on a region's page, and the folds of that page."""

import re

from playwright.sync_api import expect

PHONE = {"width": 390, "height": 844}
SLEMAN = "wilayah/kabupaten-sleman/"


def click_at(page, lon, lat):
    box = page.locator(".home-map img").bounding_box()
    page.mouse.click(box["x"] + box["width"] * (lon - 94.5) / 47, box["y"] + box["height"] * (6.5 - lat) / 18)


def test_without_scripts_the_home_map_leads_to_a_province_and_the_soils_switch(open_page):
    page = open_page(java_script_enabled=False, viewport=PHONE)
    page.goto("./")
    click_at(page, 113.5, -1.5)
    expect(page.locator("h1")).to_have_text("Provinsi Kalimantan Tengah")
    page.goto(SLEMAN)
    page.get_by_role("radio", name="Tanah lunak").check()
    expect(page.locator(".chart img:visible")).to_have_attribute("alt", re.compile("tanah lunak"))


def test_a_tap_just_off_a_small_province_opens_it(open_page):
    page = open_page(viewport=PHONE)
    page.goto("./")
    expect(page.locator(".home-map img")).to_be_in_viewport(ratio=1)
    click_at(page, 115.15, -9.5)
    expect(page.locator("h1")).to_have_text("Provinsi Bali")


def test_the_home_map_is_one_stop_for_the_keyboard(page):
    page.goto("en/#cari")
    expect(page.get_by_role("combobox")).to_be_focused()
    page.locator(".place-search + .jump a").last.focus()
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(page.locator(".home-map__name")).to_have_text("Sumatera Utara")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Open in the zoomable map")).to_be_focused()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Province of Sumatera Utara")


def test_a_city_page_is_short_and_a_link_opens_its_folded_part(open_page, axe):
    page = open_page(viewport={"width": 1280, "height": 844})
    page.goto(SLEMAN)
    assert page.evaluate("document.documentElement.scrollHeight") < 2000
    expect(page.locator(".chart img:visible")).to_have_count(1)
    page.get_by_role("link", name="Unduh", exact=True).click()
    expect(page.get_by_role("link", name="SD, SNI 1726:2019")).to_be_in_viewport()
    page.goto(f"en/{SLEMAN}#edisi-2012")
    expect(page.locator("[data-edition='2012'] [data-result=ss_low]")).to_be_in_viewport()
    page.evaluate("document.querySelectorAll('details.part').forEach((part) => (part.open = true))")
    axe(page)


def test_the_zoomable_map_has_borders_faults_and_graded_layers_for_pga_and_2012(page):
    page.goto("en/peta/?layer=2012-ss&view=-8,106,-6,109")
    legend = page.locator(".hazard-map__legend")
    expect(legend).to_contain_text("2012 Digitised Not official values: read from the printed map")
    expect(legend).to_contain_text("miss most of Java's")
    for kind in ("regions", "provinces", "faults"):
        expect(page.locator(f".hazard-map__{kind}")).to_have_attribute("d", re.compile("L"))
    page.get_by_label("Layer").select_option("2019-pga")
    expect(legend).to_contain_text("PGA (g) · 2019 Estimated")


def test_the_overlay_calls_a_2012_estimate_rough_and_no_measure_of_change(page):
    page.goto("en/bandingkan/?places=81.71,16.71&edition=2012")
    expect(page.locator("#chart")).to_contain_text("Kota Ambon (rough estimate)")
    expect(page.locator("#chart")).to_contain_text("Rough estimates from the 2019 edition")
    expect(page.locator("#chart")).not_to_contain_text("Palembang (rough")
