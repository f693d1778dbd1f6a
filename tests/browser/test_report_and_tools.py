"""The report's page and its Word file, and the steps for components and non-building structures."""

from calculator_page import PHONE, Calculator, cpython
from playwright.sync_api import expect

from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_atlas.lookup import locator

SITE = {"sds": "0.8", "sd1": "0.5", "s1": "0.4"}
QUERY = "?sds=0.8&sd1=0.5&s1=0.4&show="
STOREYS = "Lantai\tElevasi (m)\tBerat (kN)\n=Atap\t8\t1500\n1\t4\t2000"


def on_the_line(name, values, language, **files):
    """What ``--report`` writes."""
    options = Options(
        values | {"of": name, "format": "docx"},
        {key: Upload("file.csv", text.encode()) for key, text in files.items()},
        language,
    )
    return commands.run("report", options, locator())["file"]["data"]


def test_the_report_on_the_page_and_in_word(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    calculator = Calculator(page).open(QUERY + "building&system=C.5")
    calculator.enter({"storeys": STOREYS, "project": "Gedung A"})
    result = cpython("base-shear", SITE | {"system": "C.5"}, storeys=STOREYS.encode())
    sheet = page.locator("#report-sheet")
    expect(sheet.locator("header dd").first).to_have_text("Gedung A")
    for key in ("v", "cs", "t", "weight", "height", "overturning", "scale_factor", "sds", "kds", "evidence"):
        calculator.expect_value(f'[data-report="{key}"]', result[key])
    expect(sheet.locator(".verdicts li").first).to_have_attribute("data-passed", "null")

    sheet.locator(".block--table", has_text="Data tingkat").locator("button").click()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.splitlines()[1] == "'=Atap\t8,00\t1500,00"

    name, data = calculator.download(calculator.action("word"))
    assert name == "laporan-gempa-gedung-a.docx"
    assert data == on_the_line(
        "base-shear", SITE | {"system": "C.5", "project": "Gedung A"}, "id", storeys=STOREYS
    )


def test_a_component_by_its_everyday_name_then_a_list(open_page):
    page = open_page(viewport=PHONE)
    calculator = Calculator(page).open(QUERY + "component")
    own = {"component": "parapet", "weight": "12", "elevation": "20", "height": "20"}
    calculator.enter({f"component.{name}": value for name, value in own.items()})
    calculator.expect_figures(1e-9, fp=11.52, fp_vertical=1.92, fp_anchor=23.04)
    _, data = calculator.download(calculator.action("component-report"))
    assert data == on_the_line("component", SITE | own, "id")

    calculator.enter({"component.components": "Jenis\tBerat (kN)\tElevasi (m)\ngenset\t30\t0\nplafon\t1\t20"})
    calculator.expect_figures(1e-9, fp=7.2)
    expect(page.locator("#component-output table").first).to_contain_text("plafon")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_rigid_tank_and_one_that_is_too_tall(page):
    calculator = Calculator(page).open(QUERY + "nonbuilding", "en/")
    own = {"structure": "NN.1", "weight": "600", "height": "3", "period": "0.04"}
    calculator.enter({f"nonbuilding.{name}": value for name, value in own.items()})
    calculator.expect_figures(1e-9, v=0.3 * 0.8 * 600, permitted="true")
    expect(page.locator("#nonbuilding-output")).to_contain_text(
        "sloshing and base isolation are out of scope"
    )
    calculator.enter({"nonbuilding.height": "50"})
    calculator.expect_figures(permitted="false")
    calculator.enter({"nonbuilding.period": ""})
    expect(page.locator('[id="error-nonbuilding.period"]')).to_contain_text("Ta is not allowed")
