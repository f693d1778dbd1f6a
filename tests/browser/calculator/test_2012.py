"""The calculator follows the rules of the edition chosen."""

from calculator_page import Calculator
from playwright.sync_api import expect


def test_special_soil_and_the_risk_of_a_use_follow_2012(page):
    query = "?edition=2012&ss=0.75&s1=0.3&site-class=SD&sf-reason=liquefiable&use=worship&show=special"
    calculator = Calculator(page).open(query, "en/")
    # Tabel 4 and 5 for SD, where 2019 would take the larger of SD and SE.
    calculator.expect_figures(1e-6, sds=0.6, sd1=0.36, site_class="SF")
    expect(page.locator("#special")).to_be_visible()
    expect(calculator.field("risk")).to_have_value("III")
    calculator.enter({"edition": "2019"})
    expect(calculator.field("risk")).to_have_value("IV")
