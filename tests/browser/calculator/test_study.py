"""A study of many places in the calculator, and the files of one place's comparison."""

from urllib.parse import urlsplit

from calculator_page import PHONE, Calculator, cpython
from playwright.sync_api import expect


def test_a_studys_link_opens_it_for_editing(open_page):
    sites = "Place,Ss 2012,S1 2012,Ss 2019,S1 2019\nKota Palembang,0.264,0.165,0.3,0.25\n"
    link = urlsplit(
        cpython("compare-sites", {"editions": "2012,2019", "site-classes": "SC"}, sites=sites.encode())[
            "link"
        ]
    )
    page = open_page(viewport=PHONE)
    calculator = Calculator(page).open(f"?{link.query}#{link.fragment}", "en/")
    output = page.locator("#compare-sites-output")
    expect(output).to_contain_text("Kota Palembang (SC): to 1.39 times", timeout=60_000)
    page.locator("#study-province").select_option("Bali")
    expect(output).to_contain_text("covers 10 places", timeout=60_000)

    output.get_by_text("The places compared").click()
    name, data = calculator.download(output.get_by_role("button", name="SVG").first)
    assert name.endswith(".svg") and b"Kota Denpasar" in data
    assert calculator.download(output.locator("[data-made]"))[0] == "study.xlsx"
    assert calculator.download(calculator.action("compare-sites-report"))[0].endswith(".docx")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_one_places_comparison_has_a_workbook_and_a_word_file(page):
    calculator = Calculator(page).open("?place=72.71&site-class=SD&show=editions", "en/")
    for program, ending in (("Excel", ".xlsx"), ("Word", ".docx")):
        name, data = calculator.download(
            page.get_by_role("button", name=f"Download the comparison ({program})")
        )
        assert name.endswith(ending) and data.startswith(b"PK")
