"""The calculator from a spectrum to a building's loads and their report."""

import re

import pytest
from calculator_page import PHONE, Calculator, cpython, sample
from playwright.sync_api import expect

from spektra_app.results.workbook import write_xlsx

HOSTILE = "<img src=x onerror=document.title='run'>"
A4_POINTS = (595, 842)
EVERYTHING = (
    "?place=11.71&use=school&system=C.5&modal-shear=900&project=Uji&periods=1&rho=1.3&beta=1&ss-2012=1.4&s1-2012=0.6"
    "&tl=8&show=map,soils,editions,downloads,sources,systems,side-by-side,report,batch,cite"
)


def test_banda_aceh_from_place_to_report(page):
    """The figures of Zainaldi, Baehaki and Darwis (2022), tables 3 and 7."""
    calculator = Calculator(page).open()
    calculator.choose_place("banda aceh", "Kota Banda Aceh")
    calculator.enter({"site-class": "SD", "sds": "0,97", "sd1": "0,66", "use": "school", "system": "C.5"})
    expect(calculator.field("risk")).to_have_value("IV")
    calculator.enter({"height": "24", "weight": "15.476,354", "period": "1,5", "modal-shear": "1340,684"})
    calculator.expect_figures(5e-4, ie=1.5, kds="D", t=1.139, cs=0.1086, v=1680.776)
    calculator.expect_figures(1e-3, scale_factor=2.30597)

    calculator.enter({"sds-2012": "0,92", "sd1-2012": "0,67", "modal-shear-2012": "1306,55"})
    calculator.expect_value('[data-compared="v_2012"]', 1706.825, 5e-4)
    calculator.expect_value('[data-compared="scale_factor_2012"]', 2.042446, 1e-3)

    calculator.enter({"project": "Gedung Pendidikan"})
    report = page.locator("#report-sheet")
    expect(report.locator("header dd").first).to_have_text("Gedung Pendidikan")
    calculator.expect_value('[data-report="v"]', 1680.776, 5e-4)
    expected = (
        "Kota Banda Aceh",
        "Diisi pengguna",
        "15476,354",
        "V = Cs × W = 0,1086 × 15476,35",
        "7.8.1 (30)",
    )
    for words in (*expected, "Kombinasi pembebanan", "Perbandingan edisi", "Asal perhitungan"):
        expect(report).to_contain_text(words)
    expect(report.locator("svg.plot")).to_have_count(1)

    page.emulate_media(media="print")
    expect(calculator.field("place")).to_be_hidden()
    box = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert tuple(map(float, box.groups())) == pytest.approx(A4_POINTS, abs=1.5)
    page.emulate_media(media="screen")

    link = report.locator(".listed a[href*=kalkulator]").get_attribute("href")
    calculator.enter({"height": "-1"})
    expect(calculator.error("height")).not_to_be_empty()
    expect(calculator.action("print")).to_be_disabled()
    expect(report).to_have_attribute("data-state", "stale")
    page.goto(link)
    calculator.expect_figures(5e-4, v=1680.776)


def test_a_written_address_unfolds_its_building_and_marks_the_systems_not_allowed(page):
    options = {
        "site-class": "SD",
        "ss": "1.2",
        "s1": "0.5",
        "system": "C.7",
        "height": "20",
        "weight": "9000",
    }
    query = "&".join(f"{name}={value}" for name, value in options.items())
    calculator = Calculator(page).open(f"?{query}&risk=III", "en/")
    result = cpython("base-shear", options | {"risk": "III"})
    calculator.expect_like(result, "ie", "r", "ta", "cu", "t", "cs", "v", "k", "scale_factor")
    expect(page.locator('[data-result="v"]').first).to_be_visible()
    expect(page.locator("#building-output")).to_contain_text("Not permitted in KDS")
    expect(calculator.field("system").locator('[value="C.7"]')).to_contain_text("not allowed")

    calculator.show("systems")
    page.locator('[data-system="C.5"][data-allowed="true"] button').click()
    calculator.expect_figures(r=8)
    calculator.enter({"r": "5"})
    calculator.expect_figures(r=5)
    expect(page.locator('[data-unused="system"]')).to_be_visible()

    calculator.enter({"edition": "2002", "zone": "4"})
    expect(calculator.error("mu")).not_to_be_empty()
    calculator.enter({"r": "8,5", "importance": "monument"})
    calculator.expect_figures(1e-9, v=0.70 * 1.6 * 9000 / 8.5)


def test_a_storey_table_gives_opensees_modes_and_can_be_edited_cell_by_cell(page):
    calculator = Calculator(page).open("?sds=0.8&sd1=0.5&r=8&cd=5.5")
    rows = [line.split(",") for line in sample("storeys.csv").splitlines()]
    calculator.enter({"storeys": "\n".join("\t".join(row).replace(".", ",") for row in rows)})
    calculator.expect_figures(1e-6, v_srss=5899.219 / 8)
    periods = [0.686658, 0.253365, 0.165886, 0.129526, 0.109153]
    assert calculator.values('[data-result="periods"]') == pytest.approx(periods, abs=1e-6)
    static = cpython(
        "base-shear", {"sds": "0.8", "sd1": "0.5", "r": "8"}, storeys=sample("storeys.csv").encode()
    )
    calculator.expect_like(static, "v", "t", "scale_factor")
    assert calculator.values('[data-result="force"]')[::-1] == pytest.approx(
        [each["force"] for each in static["storeys"]]
    )
    expect(page.locator("#building-output svg.plot")).to_have_count(3)

    page.get_by_label("Berat (kN), 5").fill("1000.5")
    calculator.expect_figures(weight=4 * 1961.33 + 1000.5)
    calculator.action("storey-add").click()
    calculator.expect_figures(height=21, weight=4 * 1961.33 + 2 * 1000.5)
    page.get_by_label("Berat (kN), 6").fill("berat")
    expect(calculator.error("storeys")).to_contain_text("berat")
    expect(page.locator('[data-result="v"][data-value]')).to_have_count(0)
    calculator.action("storey-remove").click()
    calculator.expect_figures(height=17.5)

    book = [rows[0], *([float(cell) for cell in row] for row in rows[1:])]
    calculator.drop_file("storeys", "lantai.xlsx", write_xlsx({"Lantai": book}))
    calculator.expect_figures(1e-6, v_srss=5899.219 / 8)
    calculator.action("storeys-example").click()
    calculator.expect_figures(height=16)


def test_a_project_named_like_markup_stays_text(page):
    calculator = Calculator(page).open("?place=16.71&site-class=SD&r=8&show=cite")
    calculator.enter({"storeys": f"Lantai\tElevasi (m)\tBerat (kN)\n{HOSTILE}\t4\t1000"})
    calculator.enter({"log": f"Kedalaman (m)\tJenis tanah\tN-SPT\n30\t{HOSTILE}\t20"})
    calculator.enter({"project": HOSTILE, "author": HOSTILE})
    name, saved = calculator.download(calculator.action("save"))
    assert re.fullmatch(r"[a-z0-9-]+\.spektra\.json", name)

    calculator.action("reset").click()
    calculator.give_file("project", f"{HOSTILE}.json", saved)
    expect(page.locator("#notice")).to_contain_text(HOSTILE)
    expect(page.locator("#report-sheet header dd").first).to_have_text(HOSTILE)
    expect(page.locator("#building-output")).to_contain_text(HOSTILE)
    expect(page.locator("#cite-output")).to_contain_text(HOSTILE)
    expect(page.locator("#calculator img")).to_have_count(0)
    assert page.title() != "run"


@pytest.mark.parametrize(
    ("folder", "options"),
    [("", {}), ("en/", {"viewport": PHONE, "color_scheme": "dark"})],
    ids=["wide", "phone"],
)
def test_with_everything_open_axe_finds_nothing_and_the_keyboard_reaches_all(open_page, axe, folder, options):
    page = open_page(**options)
    calculator = Calculator(page).open(EVERYTHING, folder)
    for example in ("log-example", "storeys-example", "sites-example"):
        calculator.unfold(calculator.action(example))
        calculator.action(example).click()
    for shown in (
        "#report-sheet [data-report=v_cqc]",
        "#batch-output table",
        ".hazard-map__view",
        ".citation",
    ):
        expect(page.locator(shown).first).to_be_visible()
    page.evaluate("document.querySelectorAll('#calculator details').forEach((fold) => { fold.open = true; })")
    calculator.settle()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    axe(page)

    if not options:
        count = page.evaluate(
            """() => {
                const kinds = "input, select, textarea, button, summary, a";
                const all = [...document.querySelectorAll(`#calculator :is(${kinds})`)];
                window.unreached = new Set(all.filter((each) => each.checkVisibility() && !each.disabled));
                addEventListener("focusin", ({ target }) => unreached.delete(target));
                return unreached.size;
            }"""
        )
        assert count > 100
        page.locator("#content").focus()
        for _ in range(2 * count):
            page.keyboard.press("Tab")
            if page.evaluate("unreached.size === 0"):
                break
        assert page.evaluate("[...unreached].map((each) => each.outerHTML)") == []
