"""The way into the calculator's other jobs, and what links and projects keep of them."""

import json
import re

import pytest
from calculator_page import PHONE, SAMPLES, Calculator
from playwright.sync_api import expect

from spektra_site.pages.calculator import TOOLS

SITE = "?site-class=SD&ss=1.5&s1=0.6"  # SDS = 1.0


def test_each_job_is_one_click_away_and_has_an_example(open_page, axe):
    page = open_page(viewport=PHONE)
    calculator = Calculator(page).open()
    for job in ("building", *TOOLS):
        page.locator(f'[data-action="jump"][value="{job}"]').click()
        page.locator(f'#{job} [data-action="example"]').click()
        expect(page.locator(f"#{job}-output [data-value]:visible").first).to_be_visible(timeout=60_000)
        expect(page.locator(f"#{job}-state")).to_be_empty()
    calculator.settle()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    axe(page)


def test_a_link_of_format_2_opens_whole(page):
    calculator = Calculator(page).open((SAMPLES / "link-format-2.txt").read_text(encoding="utf-8").strip())
    for author in ("Rina", "Budi"):
        calculator.expect_figures(1e-9, fp=0.4 * 2.5 * 1.0 * 12 * 3 / 2.5, n_mean=20)
        expect(page.locator("#batch-output [data-result=count]")).to_have_attribute("data-value", "1")
        calculator.enter({"author": author})
        expect(page).to_have_url(re.compile("format=3"))
        page.reload()


def test_a_list_too_long_for_a_link_survives_a_reload_and_is_in_the_project(page, open_page):
    calculator = Calculator(page).open(SITE, "en/")
    sites = "lat,lon\n" + "-2.99,104.76\n" * 8000
    project = {"format": "atlas-spektra-project", "version": 1, "inputs": {"edition": "2019", "sites": sites}}
    calculator.give_file("project", "long.json", json.dumps(project).encode())
    expect(page).to_have_url(re.compile("omitted=sites"))
    assert len(page.url) < 500
    page.reload()
    _, saved = calculator.ready().download(calculator.action("save"))
    assert json.loads(saved)["inputs"]["sites"] == sites

    other = open_page()
    other.goto(page.url)
    expect(other.locator("#notice")).to_contain_text("does not fit in a link")


@pytest.mark.parametrize("saves_data", [False, True])
def test_reaching_for_the_calculator_starts_its_download_unless_data_is_saved(page, saves_data):
    flag = json.dumps({"saveData": saves_data})
    page.add_init_script(f"Object.defineProperty(navigator, 'connection', {{value: {flag}}})")
    page.goto("wilayah/kota-palembang/")
    prefetched = page.locator('link[rel="prefetch"]')
    page.locator("h1").hover()
    expect(prefetched).to_have_count(0)
    page.locator('article a[href*="kalkulator/"]:visible').first.hover()
    expect(prefetched).to_have_count(0 if saves_data else 4)
