"""The step for existing buildings, which needs no site."""

import io

import docx
from calculator_page import Calculator, cpython
from playwright.sync_api import expect

LIST = b"Nama;Kota;Tahun;Lantai\nSDN 1;Kota Padang;2008;2\nSDN 2;Kota Padang;1990;1\nSDN 3;Atlantis;2008;1"


def test_a_list_is_ranked_with_no_site(open_page):
    page = open_page()
    calculator = Calculator(page).open("?show=existing&existing.site-class=SD")
    calculator.give_file("existing.buildings", "sekolah.csv", LIST)
    ratio = cpython("existing", {"site-class": "SD"}, buildings=LIST)["buildings"][1]["ratio"]
    output = page.locator("#existing-output")
    expect(output.locator("[data-building]").first).to_contain_text("SDN 2")
    expect(output.locator('[data-building="SDN 1"]').first).to_contain_text(f"{ratio:.2f}".replace(".", ","))
    expect(output.locator('[data-series="Sebelum 2002"]')).to_be_visible()
    expect(output).to_contain_text("Atlantis")
    assert calculator.download(output.locator("[data-made]"))[0] == "antrean-asesmen.xlsx"
    report = docx.Document(io.BytesIO(calculator.download(calculator.action("existing-report"))[1]))
    assert any("kekuatan bangunan" in paragraph.text for paragraph in report.paragraphs)
