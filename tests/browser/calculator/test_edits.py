"""What the reader gave stays: random edits, and the edits that bear on another input."""

import json
import random

from calculator_page import SAMPLES, Calculator
from playwright.sync_api import expect

from spektra_app.readers.records.example import synthetic_files

LOG = "Depth (m)\tSoil type\tSPT N\n10\tSand\t10\n30\tSand\t40"
STOREYS = "Storey\tElevation (m)\tA\tRemark\n1\t4\t300\tshop\n2\t8\t200\troof"
STUDY = "T (s)\tMCER (g)\n0\t0.6\n0.2\t1.5\n1\t1.2\n2\t0.75\n3\t0.6\n5\t0.24"
WORKBOOK = (SAMPLES / "frames" / "twisting.xlsx").read_bytes()
PROJECT = {
    "edition": "2019",
    "place": "16.71",
    "ss": "0.4",
    "s1": "0.3",
    "site-class": "SE",
    "log": LOG,
    "use": "hospital",
    "risk": "IV",
    "system": "C.5",
    "storeys": STOREYS,
    "storeys-columns": "C=weight:tonf",
    "check.scale-x": "1.5",
    "check.static-x": "EX",
    "component.component": "AR.3",
    "component.weight": "12",
    "component.elevation": "8",
    "component.height": "8",
    "records.period": "1",
    "show": "building,check,component,records",
}
TYPED = {
    "place": ("13.71", "16.71"),
    "edition": ("2012", "2019"),
    "ss": ("0.5", "1,1"),
    "site-class": ("SC", "SD"),
    "log": (LOG + "\n32\tSand\t50", LOG.replace("40", "45")),
    "risk": ("II", "III"),
    "use": ("office", "hospital"),
    "system": ("C.5", "C.6"),
    "r": ("5", "6,5"),
    "storeys": (STOREYS.replace("Remark", "Note"), STOREYS.replace("300", "310")),
    "check.scale-y": ("1.3", "2"),
    "component.weight": ("9", "15"),
}
_FIGURES = """() => [...document.querySelectorAll(".output[data-state=current] [data-value]")]
    .map(({dataset}) => [dataset.result, dataset.value])"""


def project_file(inputs):
    return json.dumps({"format": "atlas-spektra-project", "version": 1, "inputs": inputs}).encode()


def opened(page, inputs):
    calculator = Calculator(page).open(folder="en/")
    calculator.give_file("project", "given.json", project_file(inputs))
    expect(page.locator("#notice")).to_contain_text("Opened")
    return calculator


def saved(calculator):
    calculator.settle()
    return json.loads(calculator.download(calculator.action("save"))[1])["inputs"]


def figures(calculator):
    calculator.settle()
    return calculator.page.evaluate(_FIGURES)


def give_records(calculator):
    files = [
        {"name": f.name, "mimeType": "text/plain", "buffer": f.data} for f in synthetic_files(1, "en", 200)
    ]
    calculator.page.locator('[data-file="records.records"]').set_input_files(files)
    expect(calculator.page.locator('[data-status="records.records"]')).to_contain_text(files[0]["name"])
    return "records.records-files"


def give_workbook(calculator):
    """With no system for it, the model is not solved, and stays a workbook."""
    calculator.give_file("check.model", "twisting.xlsx", WORKBOOK)
    expect(calculator.page.locator('[data-status="check.model"]')).to_contain_text("twisting.xlsx")
    return "check.model-files"


def edit_cell(calculator):
    calculator.page.get_by_label("Weight (kN), 1").fill("2500")
    return "storey-grid"


def test_no_random_edit_changes_another_input_and_a_saved_project_gives_the_same(page):
    seeded = random.Random(23)
    edits = [*TYPED, give_records, give_workbook, edit_cell]
    seeded.shuffle(edits)
    calculator = opened(page, PROJECT)
    before = saved(calculator)
    assert before == PROJECT
    for edit in edits:
        name = edit(calculator) if callable(edit) else edit
        if name in TYPED:
            calculator.enter(
                {name: seeded.choice([each for each in TYPED[name] if each != before.get(name)])}
            )
        after, shown = saved(calculator), figures(calculator)
        assert after[name] != before.get(name)
        # A use gives the risk category, and typed values take the year of the edition that is left.
        own = {name, "set-aside", *(["risk"] if name == "use" else [])}
        others = [
            {
                key.removesuffix("-2019") if name == "edition" else key: value
                for key, value in inputs.items()
                if key not in own
            }
            for inputs in (before, after)
        ]
        assert others[0] == others[1], name

        calculator.action("reset").click()
        expect(page.locator('[data-status="records.records"]')).to_be_empty()
        calculator.give_file("project", "saved.json", project_file(after))
        expect(page.locator("#notice")).to_contain_text("Opened")
        assert (saved(calculator), figures(calculator)) == (after, shown), name
        before = after

    calculator.action("reset").click()
    page.get_by_role("button", name="Undo").click()
    expect(calculator.field("log")).to_have_value(before["log"])
    assert saved(calculator) == before
    page.reload()
    assert saved(calculator.ready()) == before


def test_an_input_that_an_edit_overrules_stays_and_is_marked(page):
    calculator = opened(page, PROJECT | {"show": "building,check", "risk": "II"})
    unused = page.locator("[data-unused]")

    def expect_unused(*names):
        expect(unused).to_have_count(len(names))
        assert {each.get_attribute("data-unused") for each in unused.all()} == set(names)

    expect(calculator.field("risk")).to_have_value("IV")
    calculator.enter({"risk": "II"})
    expect_unused("use")
    calculator.settle()
    assert set(calculator.values('[data-result="ie"]')) == {1.0}
    unused.get_by_role("button").click()
    expect(calculator.field("risk")).to_have_value("IV")

    calculator.enter({"storeys": STOREYS.replace("\tA\t", "\tB\t")})
    calculator.expect_figures(1e-9, weight=500 * 9.80665)
    calculator.enter({"storeys": "Storey\tWeight (kN)\tElevation (m)\n1\t900\t4"})
    calculator.expect_figures(weight=900)
    edit_cell(calculator)
    calculator.expect_figures(weight=2500)
    expect_unused("storeys", "storeys-columns")
    page.locator('[data-unused="storeys"] button').click()
    calculator.expect_figures(weight=900)
    calculator.action("storeys-clear").click()

    give_workbook(calculator)
    expect_unused("storeys-columns")
    calculator.give_file("check.model", "soft.xlsx", (SAMPLES / "frames" / "soft.xlsx").read_bytes())
    expect_unused("storeys-columns", "check.scale-x")
    expect(calculator.field("check.static-x")).to_have_value("EX")

    calculator.field("liquefiable").check()
    expect(page.locator('[data-unused="site-class"]')).to_be_visible()
    expect(calculator.error("site-class")).to_contain_text("SF")
    calculator.enter({"site-study": STUDY})
    calculator.expect_figures(1e-9, sds=0.9, ss=0.4)
    calculator.enter({"place": "13.71"})
    expect(page.locator("#where-notice")).to_contain_text("site study is still used")
    expect(calculator.field("site-study")).to_have_value(STUDY)
    expect(page.locator('[data-unused="ss"]')).to_be_visible()
    calculator.settle()
    assert calculator.values('#spectrum [data-result="ss"]')[0] > 1
