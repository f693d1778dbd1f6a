"""The table as read: putting a refused workbook right, keeping the choice, and several boreholes."""

import io

import openpyxl
from calculator_page import Calculator
from playwright.sync_api import expect

from spektra_app.results.workbook import write_xlsx

BUILDING = "?sds=0.8&sd1=0.5&s1=0.4&system=C.5&show=building"
G = 9.80665


def unknown_workbook():
    """Headers that no reader knows, a merged weight, and a private sheet."""
    book = openpyxl.Workbook()
    for row in (
        ["Proyek X"],
        ["x", "p", "q", "r"],
        ["satu", 400, 12, 430],
        ["dua", 750, 9],
        ["tiga", 1100, 9, 280],
    ):
        book.active.append(row)
    book.active.merge_cells("D3:D4")
    book.create_sheet("Harga").append(["rahasia", 123])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def test_a_workbook_with_unknown_headers_is_put_right_and_links_and_projects_keep_it(page, axe):
    calculator = Calculator(page).open(BUILDING, "en/")
    calculator.drop_file("storeys", "lantai.xlsx", unknown_workbook())
    expect(calculator.error("storeys")).to_contain_text("Meaning of the columns")
    reading = page.locator('[data-reading="storeys"]')
    expect(reading).to_contain_text("above the header: Proyek X")

    reading.get_by_label("Meaning of column B").select_option("elevation")
    reading.get_by_label("Unit of column B").select_option("cm")
    reading.get_by_label("Meaning of column D").select_option("weight")
    reading.get_by_label("Unit of column D").focus()
    reading.get_by_label("Unit of column D").select_option("tonf")
    calculator.expect_figures(1e-9, weight=1140 * G, height=11)
    expect(reading.get_by_label("Unit of column D")).to_be_focused()
    expect(page.locator('[data-note="tables.merged"]').first).to_contain_text("D3:D4")
    assert "rahasia" not in page.url
    calculator.settle()
    axe(page)

    _, project = calculator.download(calculator.action("save"))
    page.reload()
    calculator.ready().expect_figures(1e-9, weight=1140 * G)
    calculator.enter({"storeys": "Storey\tWeight (kN)\tElevation (m)\n1\t900\t4"})
    calculator.expect_figures(weight=900)
    expect(page.locator('[data-unused="storeys-columns"]')).to_be_visible()
    calculator.give_file("project", "kept.json", project)
    calculator.expect_figures(1e-9, weight=1140 * G)
    expect(reading.get_by_label("Unit of column B")).to_have_value("cm")


def test_boreholes_on_several_sheets_stand_side_by_side_and_the_softest_governs(page):
    calculator = Calculator(page).open("?ss=1.2&s1=0.5")
    header = ["Kedalaman (m)", "Jenis tanah", "N-SPT"]
    sheets = {
        "BH-1": [header, [12, "Lempung", 20], [30, "Pasir", 40]],
        "BH-2": [header, [15, "Lempung", 4], [24, "Pasir", 12]],
    }
    calculator.drop_file("log", "bor.xlsx", write_xlsx(sheets))
    calculator.expect_figures(1e-9, site_class="SE", n_mean=6)
    expect(page.locator("#soil-output .diagrams svg")).to_have_count(2)
    expect(page.locator('#soil-output [data-borehole="BH-1"]')).to_contain_text("SD")
    expect(page.locator('#soil-output [data-borehole="BH-2"]')).to_contain_text("menentukan")
