"""From a user's files to a download: a model's workbook, records of ground motion, and a site study."""

import io
import json
import zipfile

import pytest
from calculator_page import PHONE, SAMPLES, Calculator
from playwright.sync_api import expect

from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.readers.records.example import synthetic_files
from spektra_atlas.lookup import locator

SITE = {"ss": "1.2", "s1": "0.5", "site-class": "SD"}
QUERY = "?ss=1.2&s1=0.5&site-class=SD&show="
STUDY = "T (s)\tMCER (g)\n0\t0,6\n0,2\t1,5\n1\t1,2\n2\t0,75\n3\t0,6\n5\t0,24"


def test_from_a_dropped_workbook_to_the_word_file_and_a_project(open_page, axe):
    workbook = (SAMPLES / "frames" / "twisting.xlsx").read_bytes()
    page = open_page(viewport=PHONE)
    calculator = Calculator(page).open(QUERY + "check")
    calculator.enter({"check.system": "C.5"})
    calculator.drop_file("check.model", "twisting.xlsx", workbook)
    options = Options(SITE | {"system": "C.5"}, {"model": Upload("twisting.xlsx", workbook)}, "id")
    roof = '#check-output [data-result="weight"]', 1872.0
    calculator.expect_value(*roof)
    expect(page.locator("#check-output .verdicts li").first).to_be_visible()
    expect(page.locator(roof[0]).first).to_be_hidden()
    page.locator("#check-output summary", has_text="Model struktur").click()
    calculator.enter({"check.system-y": "C.5"})
    calculator.settle()
    expect(page.locator(roof[0]).first).to_be_visible()
    calculator.enter({"check.system-y": ""})
    calculator.settle()
    page.evaluate("document.querySelectorAll('#check details').forEach((fold) => { fold.open = true; })")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    axe(page)

    name, data = calculator.download(calculator.action("check-report"))
    assert name.endswith(".docx")
    asked = options.replace({"of": "check", "format": "docx"})
    assert data == commands.run("report", asked, locator())["file"]["data"]

    _, project = calculator.download(calculator.action("save"))
    other = Calculator(open_page()).open()
    other.give_file("project", "model.spektra.json", project)
    other.expect_value(*roof)
    assert json.loads(project)["inputs"]["check.system"] == "C.5"


def test_records_are_paired_by_name_and_come_back_scaled(page):
    files = synthetic_files(2, "en", 500)
    calculator = Calculator(page).open(QUERY + "records", "en/")
    calculator.enter({"records.period": "1"})
    chooser = page.locator('[data-file="records.records"]')
    given = [{"name": file.name, "mimeType": "text/plain", "buffer": file.data} for file in files]
    chooser.set_input_files(given[:3])
    expect(page.locator("#records-state")).to_contain_text("has no partner")

    chooser.set_input_files([given[n] for n in (2, 0, 3, 1)])
    uploads = {f"records.{n}": file for n, file in enumerate(files)}
    pairs = commands.run("records", Options(SITE | {"period": "1"}, uploads))["pairs"]
    calculator.expect_figures(period_low=0.2, period_high=2.0)
    expect(page.locator("#records-output svg").first).to_be_visible()
    _, data = calculator.download(page.locator("#records [data-made]"))
    scaled = zipfile.ZipFile(io.BytesIO(data)).read("opensees/02_synthetic-02_H1.txt").split()
    own = files[2].data.split(b"SEC")[1].split()
    assert list(map(float, scaled)) == pytest.approx([pairs[1]["scale"] * float(n) for n in own], rel=1e-5)


def test_class_sf_has_two_ways_out(page):
    """Class SE has SDS 0.65 and SD1 0.56 here. The study has 0.9 × 1.5 × ⅔, and 3 s × 0.6 × ⅔."""
    calculator = Calculator(page).open("?ss=0.75&s1=0.3&site-class=SF&sf-reason=liquefiable", "en/")
    calculator.expect_figures(1e-9, sds=0.65, sd1=0.56)

    calculator.open("?ss=0.75&s1=0.3&site-class=SF&show=building&system=C.5&height=8&weight=1000", "en/")
    calculator.enter({"site-study": STUDY})
    calculator.expect_figures(1e-9, sds=0.9, sd1=1.2, v=0.9 / 8 * 1000)
    page.reload()
    calculator.expect_figures(1e-9, sds=0.9, sd1=1.2)
