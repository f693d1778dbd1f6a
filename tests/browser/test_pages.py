"""The home, region and province pages, and the theme, as a reader meets them."""

import gzip
import re

import pytest
from playwright.sync_api import expect

PHONE = {"width": 390, "height": 844}
PADANG = "wilayah/kota-padang/"
SHIFT = """new Promise((resolve) => {
  let total = 0;
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (total += entry.value)))
    .observe({ type: "layout-shift", buffered: true });
  setTimeout(() => resolve(total), 300);
})"""


def test_the_search_forgives_titles_common_names_and_slips(page):
    page.goto("./")
    for typed, first in {
        "padang": "Kota Padang ",
        "Jogja": "Kota Yogyakarta",
        "solo": "Kota Surakarta",
        "kab. bandung": "Kabupaten Bandung Jawa",
        "kep seribu": "Kabupaten Administrasi Kepulauan Seribu",
        "kota baru": "Kabupaten Kotabaru",
        "palembnag": "Kota Palembang",
        "purwokerto": "Kabupaten Banyumas",
        "Pdaang": "Kota Padang ",
        "Gersik": "Kabupaten Gresik",
        "sumbar": "Sumatera Barat",
        "sukajadi, pekanbaru": "Kecamatan Sukajadi Kota Pekanbaru",
    }.items():
        page.get_by_role("combobox").fill(typed)
        expect(page.get_by_role("option").first).to_have_text(re.compile(f"^{first}"))
    page.get_by_role("combobox").fill("<img src=x>")
    expect(page.get_by_role("status")).to_contain_text("Tidak ada yang cocok")


def test_a_village_and_a_label_of_the_map_open_the_place_that_they_name(page, base_url):
    page.goto("./")
    page.locator(".home-map text", has_text="Palembang").click()
    expect(page).to_have_url(f"{base_url}wilayah/kota-palembang/")
    page.goto("./")
    page.get_by_role("combobox").fill("Cikarang, Cisewu")
    page.get_by_role("option", name="Desa Cikarang").click()
    expect(page.locator("#location")).to_contain_text("Desa Cikarang, Kecamatan Cisewu", timeout=90_000)


def test_the_keyboard_reaches_a_city(page, base_url, axe):
    page.goto("en/#cari")
    expect(page.get_by_role("combobox")).to_be_focused()
    page.keyboard.type("bandung")
    expect(page.get_by_role("option").nth(1)).to_contain_text("Kabupaten Bandung")
    axe(page)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{base_url}en/wilayah/kabupaten-bandung/")


def test_the_keyboard_skips_to_the_content_and_opens_a_phones_menu(open_page):
    page = open_page(viewport=PHONE)
    page.goto(PADANG)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#content")).to_be_focused()
    # Loaded anew, since the theme shuts its menu a moment after any jump within the page.
    page.goto(PADANG)
    page.locator("header label[for=__drawer]").press("Enter")
    expect(page.locator(".md-nav--primary").get_by_role("link", name="Kalkulator").first).to_be_in_viewport()


def test_kecamatan_load_on_demand_retry_and_lead_to_their_row(open_page, problems):
    problems.allow("districts.json")
    page = open_page(viewport=PHONE)
    asked = []
    page.route("**/lookup/districts.json", lambda route: route.fallback() if asked else route.abort())
    page.goto("./")
    page.get_by_role("combobox").fill("coblo")
    expect(page.get_by_role("status")).to_contain_text("gagal dimuat")
    asked.append(True)
    page.get_by_role("combobox").fill("coblong")
    page.get_by_role("option", name="Kecamatan Coblong").click()
    expect(page.get_by_role("row", name="Coblong")).to_be_in_viewport()
    expect(page.get_by_role("heading", level=1)).to_have_text("Kota Bandung")


def test_a_reader_without_scripts_gets_from_home_to_a_table_and_a_file(open_page):
    page = open_page(java_script_enabled=False, viewport=PHONE)
    page.goto("./")
    expect(page.locator("#cari")).to_be_hidden()
    page.locator("summary", has_text="Sumatera Barat").click()
    page.get_by_role("link", name="Kota Padang", exact=True).click()
    expect(page.locator("#ringkasan [data-result=sds]")).to_have_count(3)
    for part in ("#tabel", "details[data-edition='2019'] summary", "#unduh"):
        page.locator(part).click()
    expect(page.locator("details[data-edition='2019'] tbody tr").first).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="SD, SNI 1726:2019").click()
    assert download.value.suggested_filename == "kota-padang_2019_SD_estimated_etabs.txt"


@pytest.mark.parametrize("path", [PADANG, "en/wilayah/kabupaten-administrasi-kepulauan-seribu/"])
def test_a_phones_first_screen_has_the_grade_the_change_the_chart_and_the_first_figures(open_page, path):
    page = open_page(viewport=PHONE)
    page.goto(path)
    for part in ("[data-result=evidence]", ".on-SD .finding", ".on-SD img", "tbody tr:first-child"):
        expect(page.locator(f"#ringkasan {part}")).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


@pytest.mark.parametrize("width", [390, 1280])
def test_a_city_page_is_light_and_holds_still(open_page, built_site, base_url, width):
    page = open_page(viewport={"width": width, "height": 844}, service_workers="allow")
    asked = set()
    page.context.on("request", lambda request: asked.add(request.url))
    page.goto(PADANG)
    assert page.evaluate(SHIFT) == 0
    page.evaluate(
        "Promise.all([...document.images].map((image) => ((image.loading = 'eager'), image.decode())))"
    )
    page.evaluate("navigator.serviceWorker.ready")
    page.wait_for_load_state("networkidle")

    paths = [built_site / re.sub(r"[?#].*", "", url.removeprefix(base_url)) for url in asked]
    files = [path / "index.html" if path.is_dir() else path for path in paths]
    assert sum(len(gzip.compress(file.read_bytes())) for file in files) < 170_000
    assert [file for file in files if "pyodide" in file.name or file.suffix == ".wasm"] == []


def test_the_language_switch_keeps_the_page_the_query_the_hash_and_the_scheme(page, base_url):
    page.goto(PADANG)
    page.get_by_title("Tampilan gelap").click()
    page.evaluate("history.replaceState(null, '', '?a=1#kds')")
    page.get_by_role("link", name="EN English").click()
    expect(page).to_have_url(f"{base_url}en/{PADANG}?a=1#kds")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    expect(page.locator("link[rel=alternate][hreflang]")).to_have_count(3)
    page.get_by_role("link", name="ID Bahasa Indonesia").click()
    expect(page).to_have_url(f"{base_url}{PADANG}?a=1#kds")


def test_the_language_switch_keeps_the_soil_the_zoom_and_a_heading_of_the_manual(page):
    switch = page.locator(".site-language")
    page.goto(PADANG)
    page.locator(".soils label:has([value=SE])").click()
    switch.click()
    expect(page.locator("html[lang=en] .soils [value=SE]")).to_be_checked()

    page.goto("peta/")
    scale = page.locator(".leaflet-control-scale-line")
    page.locator(".leaflet-control-zoom-in").click()
    expect(page).to_have_url(re.compile("view="))
    zoomed = scale.inner_text(), scale.bounding_box()["width"]
    switch.click()
    expect(page.locator("html")).to_have_attribute("lang", "en")
    assert (scale.inner_text(), scale.bounding_box()["width"]) == zoomed

    page.goto("en/panduan/lokasi/#coordinates")
    switch.click()
    expect(page).to_have_url(re.compile("panduan/lokasi/#koordinat$"))
    expect(page.locator("#koordinat")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("path", "scheme", "width"),
    [
        ("./", "dark", 390),
        ("wilayah/kota-palu/", "light", 390),
        ("en/wilayah/kota-palu/", "dark", 1280),
        ("wilayah/kabupaten-sigi/", "dark", 390),
        ("provinsi/bali/", "light", 1280),
        ("panduan/", "light", 1280),
        ("en/panduan/", "dark", 390),
    ],
)
def test_axe_finds_nothing_serious(open_page, axe, path, scheme, width):
    page = open_page(viewport={"width": width, "height": 844}, color_scheme=scheme)
    page.goto(path)
    axe(page)
