"""The building's step leads with its verdict."""

from urllib.parse import urlencode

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


def test_the_controls_beside_the_open_lines_settle_the_verdict(page):
    calculator = Calculator(page).open("?ss=0.786&s1=0.383&site-class=SD&system=C.5&show=building", "en/")
    calculator.enter({"storeys": "Storey,Elevation (m),Weight (kN)\n1,4,3000\n2,8,3000\n3,12,3"})
    verdict = page.locator("#building-output .overall")
    expect(verdict).to_have_attribute("data-permitted", "null")

    verdict.get_by_label("None: the building is regular").first.click()
    expect(page.locator('[name="irregularities"][value="none"]')).to_be_checked()
    calculator.settle()
    expect(verdict).to_have_attribute("data-permitted", "null")
    verdict.get_by_role("checkbox").click()
    expect(verdict).to_have_attribute("data-permitted", "true")
    expect(verdict).to_contain_text("stated by the user")
    expect(calculator.field("confirm")).to_have_value("storeys.light")


def test_a_log_that_contradicts_the_class_is_a_doubt_that_a_tick_settles(page):
    log = "From (m),To (m),Soil,N,vs (m/s)\n0,30,Stiff clay,24,260"
    building = {"system": "C.5", "height": 16, "weight": 15000, "irregularities": "none", "show": "building"}
    Calculator(page).open("?" + urlencode({"ss": 1, "s1": 0.4, "site-class": "SC", "log": log, **building}))
    first = page.locator("#building-output > :first-child")
    expect(first).to_contain_text("SD")
    expect(first).not_to_have_attribute("data-permitted", "true")
    first.get_by_role("checkbox").check()
    expect(first).to_have_attribute("data-permitted", "true")
    expect(first.get_by_role("checkbox")).to_be_checked()
