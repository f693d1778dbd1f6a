"""The calculator from a place to a spectrum: where, soil, chart, downloads."""

import re
from xml.etree import ElementTree

import pytest
from calculator_page import PHONE, SAMPLES, Calculator, cpython, sample
from playwright.sync_api import expect

from spektra_app.results.workbook import write_xlsx

SPECTRUM = ("evidence", "ss", "s1", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts", "kds")
PALEMBANG = {"place": "16.71", "site-class": "SD"}


def test_palembangs_page_leads_to_the_calculator_which_agrees_with_cpython(page):
    page.goto("wilayah/kota-palembang/")
    page.locator('a[href*="kalkulator/?place=16.71"][href*="edition=2019"]').first.click()
    calculator = Calculator(page).ready()
    calculator.expect_like(cpython("spectrum", PALEMBANG), *SPECTRUM)
    expect(calculator.field("place")).to_have_value("Kota Palembang")

    calculator.enter({"ss": "0,45"})
    calculator.expect_like(cpython("spectrum", PALEMBANG | {"ss": "0.45"}), *SPECTRUM)
    calculator.expect_figures(evidence="estimated")
    calculator.enter({"s1": "0.3"})
    calculator.expect_like(cpython("spectrum", PALEMBANG | {"ss": "0.45", "s1": "0.3"}), *SPECTRUM)
    calculator.expect_figures(evidence="entered")
    expect(page.locator("#spectrum-output")).to_contain_text("Kota Palembang")


def test_before_python_arrives_a_city_shows_its_figures_and_the_search_works(page):
    held = []
    page.context.route("**/python-{wasm,fast}-*", lambda route: held.append(route))
    page.goto("kalkulator/?place=16.71&edition=2019&site-class=SD")
    calculator = Calculator(page)
    calculator.expect_like(cpython("spectrum", PALEMBANG), *SPECTRUM)
    expect(page.locator("#spectrum-chart [data-band]")).to_be_visible()
    expect(page.locator("#engine progress")).to_be_visible()

    calculator.choose_place("coblong", "Kecamatan Coblong")
    expect(calculator.field("place")).to_have_value("Kecamatan Coblong, Kota Bandung")
    expect(page.locator("[data-result][data-value]")).to_have_count(0)
    held.pop().continue_()
    calculator.expect_like(cpython("spectrum", PALEMBANG | {"place": "Coblong, Bandung"}), "sds")


def test_a_student_on_a_phone_gets_a_spectrum_in_three_actions_and_sees_what_to_do_next(open_page, axe):
    page = open_page(viewport=PHONE, color_scheme="dark", permissions=["clipboard-read", "clipboard-write"])
    calculator = Calculator(page).open()
    calculator.choose_place("padang", "Kota Padang")
    calculator.enter({"site-class": "SD"})
    padang = cpython("spectrum", {"place": "Kota Padang", "site-class": "SD"})
    calculator.expect_like(padang, *SPECTRUM, "sds_low", "sds_high")
    expect(page.locator("#glance")).to_be_in_viewport()
    expect(page.locator("#spectrum-chart")).to_contain_text("bukan nilai resmi")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    axe(page)

    expect(page.locator("#next-step a")).to_have_attribute("href", "https://rsa.ciptakarya.pu.go.id/2021/")
    calculator.action("copy-coordinates").click()
    expect(calculator.action("copy-coordinates")).to_contain_text("Tersalin")
    copied = [float(part) for part in page.evaluate("navigator.clipboard.readText()").split(",")]
    assert copied == pytest.approx([padang["location"]["lat"], padang["location"]["lon"]], abs=1e-6)
    calculator.field("bound").check()
    calculator.expect_figures(ss=padang["ss_high"], s1=padang["s1_high"], evidence="estimated")


def test_an_invalid_field_says_why_and_the_old_figures_lose_their_values(page):
    calculator = Calculator(page).open("?edition=2019&site-class=SD&ss=1.2&s1=0.5", "en/")
    # Tables 6 and 7 by hand: Fa = 1.1 - 0.1 × 0.2 / 0.25, Fv = 1.8.
    calculator.expect_figures(1e-9, fa=1.02, fv=1.8, sds=0.816, sd1=0.6, kds="D", evidence="entered")

    calculator.enter({"ss": "120"})
    expect(calculator.error("ss")).to_contain_text("percent")
    expect(calculator.field("ss")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-result][data-value]")).to_have_count(0)
    expect(page.locator("#spectrum-chart")).to_have_attribute("data-state", "stale")

    calculator.enter({"ss": "1,2"})
    calculator.expect_figures(1e-9, sds=0.816)
    expect(calculator.error("ss")).to_be_empty()
    calculator.enter({"site-class": "SF"})
    expect(calculator.error("site-class")).to_contain_text("SF")
    calculator.enter({"site-class": "SD", "place": "106.83, -6.18"})
    expect(calculator.error("place")).to_contain_text("swapped")


def test_typed_values_never_follow_the_reader_to_another_edition_or_place(page):
    calculator = Calculator(page).open("?place=16.71&site-class=SD&ss=1.2&s1=0.5")
    calculator.expect_figures(ss=1.2)
    for edition in ("2012", "2002"):
        calculator.enter({"edition": edition})
        calculator.expect_like(
            cpython("spectrum", PALEMBANG | {"edition": edition}), "evidence", "sds", "sd1"
        )
    calculator.enter({"edition": "2019"})
    calculator.expect_figures(ss=1.2, evidence="entered")

    calculator.choose_place("jogja", "Kota Yogyakarta")
    calculator.expect_like(cpython("spectrum", PALEMBANG | {"place": "34.71"}), "ss", "evidence")
    expect(page.locator('[data-unused="ss"]')).to_be_visible()
    expect(page.locator("#where-notice")).to_contain_text("tidak dipakai")
    page.go_back()
    calculator.expect_figures(ss=1.2)
    expect(calculator.field("place")).to_have_value("Kota Palembang")

    calculator.choose_place("sigi", "Kabupaten Sigi")
    calculator.enter({"edition": "2002"})
    calculator.expect_figures(evidence="none")
    expect(page.locator('[data-result="sds"]')).to_have_count(0)
    calculator.enter({"zone": "4"})
    calculator.expect_figures(sds=0.70, sd1=0.42, evidence="entered")


def test_pasted_coordinates_the_device_the_map_and_a_dropped_map_file_all_set_the_site(open_page):
    page = open_page(geolocation={"latitude": -7.8, "longitude": 110.4}, permissions=["geolocation"])
    calculator = Calculator(page).open("?site-class=SC")
    calculator.enter({"place": "3° 47’ 39” LS, 102° 15’ 11,65” BT"})
    point = {"lat": str(-(3 + 47 / 60 + 39 / 3600)), "lon": str(102 + 15 / 60 + 11.65 / 3600)}
    calculator.expect_figures(1e-9, ss=cpython("spectrum", {"site-class": "SC", **point})["ss"])

    calculator.show("map")
    calculator.action("locate").click()
    calculator.expect_like(cpython("spectrum", {"site-class": "SC", "lat": "-7.8", "lon": "110.4"}), "ss")
    expect(calculator.field("place")).to_have_value("")
    page.locator(".hazard-map__view").click()
    expect(calculator.field("lat")).not_to_have_value("-7,8")

    calculator.enter({"lat": "-1.275", "lon": "113.425"})
    calculator.expect_figures(evidence="estimated")
    grid = (
        "lon,lat,ss,s1\n113.4,-1.3,0.1,0.05\n113.5,-1.3,0.2,0.05\n113.4,-1.2,0.3,0.05\n113.5,-1.2,0.8,0.05\n"
    )
    calculator.drop_file("map", "peta.csv", grid.encode())
    calculator.expect_figures(1e-6, evidence="official", ss=(9 * 0.1 + 3 * 0.2 + 3 * 0.3 + 0.8) / 16)
    calculator.drop_file("map", "lain.csv", b"a,b\n1,2\n")
    expect(page.locator('[data-status="map"] .note--warning')).to_be_visible()
    calculator.expect_figures(evidence="official")
    with_map = page.url
    page.get_by_role("button", name="Lepaskan").click()
    calculator.expect_figures(evidence="estimated")
    page.goto(with_map)
    calculator.expect_figures(evidence="official")
    calculator.open("?place=16.71&map-2019=peta.csv&format=1")
    expect(page.locator("#maps-in-use").get_by_text("belum termuat")).to_be_visible()


def test_the_indonesian_excel_log_gives_its_class_pasted_dropped_or_as_a_workbook(page):
    calculator = Calculator(page).open("?ss=1.2&s1=0.5")
    log = sample("borehole-excel-id.csv")
    rows = [line.split(";") for line in log.splitlines()]
    entries = (
        lambda: calculator.enter({"log": log.replace(";", "\t")}),
        lambda: calculator.drop_file("log", "BH-01.csv", (SAMPLES / "borehole-excel-id.csv").read_bytes()),
        lambda: calculator.give_file("log", "BH-01.txt", log.encode("utf-16")),
        lambda: calculator.give_file("log", "BH-01.xlsx", write_xlsx({"BH-01": rows})),
    )
    for enter in entries:
        enter()
        calculator.expect_figures(4e-4, n_mean=13.35, site_class="SE", fv=2.2)
        expect(page.locator("#soil-output svg")).to_contain_text("Lempung")
        expect(page.locator("#soil-output .note--warning")).to_contain_text("satu parameter")
        calculator.action("log-clear").click()
        expect(page.locator('[data-result="n_mean"]')).to_have_count(0)

    calculator.action("log-example").click()
    calculator.enter({"site-class": "SC"})
    expect(page.locator('[data-note="calculator.class_overridden"]')).to_be_visible()
    calculator.expect_figures(site_class="SC")
    calculator.enter({"site-class": "", "log": "Kedalaman (m)\tN-SPT\n10\tbanyak\n30\t20"})
    expect(calculator.error("log")).to_contain_text("banyak")
    expect(page.locator("[data-result][data-value]")).to_have_count(0)


def test_a_workbook_keeps_all_that_decides_its_class(page):
    """The calculator rewrites a workbook as text, which must class the site as the workbook does."""
    calculator = Calculator(page).open()
    header = ["Kedalaman (m)", "Jenis tanah", "N-SPT", "Gambut", "Likuifaksi"]
    logs = [
        ("SF", [[5, "Pasir", 20, "tidak", "ya"], [30, "Pasir", 30, "tidak", "tidak"]]),
        ("SC", [[10, "Pasir", ">50", None, None], [30, "Pasir", ">50", None, None]]),
        ("SF", [[4, "Tanah hitam", 16, "ya", None], [30, "Pasir", 30, None, None]]),
        (
            "SD",
            [[2, "Gambut", 16, None, None], [20, "-", 30, None, None], [30, "Pasir", "50/24", None, None]],
        ),
    ]
    for site_class, rows in logs:
        workbook = write_xlsx({"BH-01": [header, *rows]})
        read = cpython("site-class", {}, log=workbook)
        assert read["site_class"] == site_class
        calculator.give_file("log", "BH-01.xlsx", workbook)
        calculator.expect_like(read, "n_mean")
        calculator.expect_value('#soil-output [data-result="site_class"]', site_class)


def test_overlays_the_readout_and_every_download_carry_the_grade(page):
    calculator = Calculator(page).open("?place=17.71&site-class=SD&periods=0.5+2&r=8&risk=IV", "en/")
    site = {"place": "17.71", "site-class": "SD", "risk": "IV"}
    for overlay in ("soils", "editions", "mcer", "vertical"):
        page.locator(f'[name="show"][value="{overlay}"]').check()
    expect(page.locator("#spectrum-chart [data-series]")).to_have_count(7)
    calculator.expect_value('[data-edition="2002"] [data-overlay="sds"]', 0.9)
    calculator.expect_like(cpython("spectrum", site), "sds")

    ordinates = cpython("spectrum", site | {"periods": "0.5,2,1.05"})["sa"]
    calculator.expect_value('[data-period="2"] [data-result="sa"]', ordinates[1])
    page.locator("#readout-period").press("ArrowRight")
    expect(page.locator("#readout")).to_contain_text(re.compile(rf"T 1\.05 s.*{ordinates[2]:.3f} g"))

    calculator.show("downloads")
    calculator.expect_value('[data-export="scale_factor"]', 9.80665 * 1.5 / 8)
    for form in calculator.field("export").evaluate("(list) => [...list.options].map((each) => each.value)"):
        calculator.enter({"export": form})
        name, data = calculator.download(calculator.action("export"))
        made = cpython("export", site | {"export": form, "r": "8"})["file"]
        assert name == made["name"]
        assert "estimated" in name
        assert data == made["data"] or form == "xlsx"

    name, data = calculator.download(calculator.action("svg"))
    assert name == "spectrum-kota-bengkulu-2019-sd-estimated.svg"
    assert "Not an official value" in " ".join(ElementTree.fromstring(data).itertext())
    assert b"var(" not in data
    assert calculator.download(calculator.action("png"))[1].startswith(b"\x89PNG")


def test_a_list_of_sites_comes_back_as_a_table_and_goes_stale_with_the_edition(page):
    calculator = Calculator(page).open(folder="en/")
    sites = (SAMPLES / "sites.csv").read_bytes()
    calculator.give_file("sites", "sites.csv", sites)
    table = page.locator("#batch-output")
    calculator.expect_figures(count=5, failed=2)
    expect(table).to_contain_text("swapped")
    expect(table).to_contain_text("outside Indonesia")
    _, data = calculator.download(table.get_by_role("button", name="CSV"))
    assert data.splitlines()[0] == cpython("batch", {}, sites=sites)["file"]["data"].splitlines()[0]
    assert len(data.splitlines()) == 6
    assert calculator.download(table.get_by_role("button", name="XLSX"))[1].startswith(b"PK")

    calculator.enter({"edition": "2012"})
    expect(table).to_have_attribute("data-state", "stale")
    calculator.enter({"edition": "2019"})
    calculator.action("sites-example").click()
    calculator.expect_figures(count=3, failed=0)
