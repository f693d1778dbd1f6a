"""The building's step leads with its verdict."""

from calculator_page import Calculator
from playwright.sync_api import expect


def test_the_example_is_permitted_until_it_has_a_prohibited_irregularity(page):
    calculator = Calculator(page).open("?show=building")
    page.locator('[data-action="example"][value="base-shear"]').click()
    first = page.locator("#building-output > :first-child")
    expect(first).to_have_attribute("data-permitted", "true")
    expect(page.locator('#building-output [data-result="diaphragm_force"]')).to_have_count(4)

    calculator.unfold(page.locator('[name="irregularities"][value="V5b"]'))
    page.locator('[name="irregularities"][value="V5b"]').check()
    expect(first).to_have_attribute("data-permitted", "false")
    expect(first.locator('li[data-passed="false"]').first).to_contain_text("7.3.3.1")
    expect(page.locator('[data-consequence="V5b prohibited"]')).to_be_visible()
