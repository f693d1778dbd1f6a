"""A sondir in the soil's step, and its liquefaction through to the verdict."""

from calculator_page import Calculator, cpython
from ground_files import SAMPLES
from playwright.sync_api import expect


def test_a_sondir_gives_a_class_and_its_liquefaction_decides_the_verdict(page):
    loaded = []
    page.on("request", lambda request: loaded.append(request.url))
    calculator = Calculator(page).open("?ss=1.2&s1=0.5&pga=0.5")
    calculator.expect_figures(site_class="SE")
    assert not [address for address in loaded if "liquefaction" in address]

    log = (SAMPLES / "sondir.csv").read_bytes()
    calculator.give_file("log", "S-2.csv", log)
    calculator.enter({"water-table": "2"})
    calculator.expect_like(cpython("site-class", {"water-table": "2"}, log=log), "vs_mean")
    calculator.expect_figures(site_class="SD", fv=1.8)
    expect(page.locator("#soil-output svg")).to_have_count(3)

    calculator.enter({"magnitude": "7"})
    found = cpython("liquefaction", {"pga": "0.5", "magnitude": "7", "water-table": "2"}, log=log)
    shown = page.locator('#liquefaction-output [data-liquefaction="lpi"]')
    expect(shown).to_have_text(f"{found['lpi']:.1f}".replace(".", ","))
    expect(page.locator("#liquefaction-output svg")).to_have_count(2)
    calculator.expect_figures(fa=1.02, fv=2.2)

    calculator.enter({"r": "8", "height": "30", "weight": "9000"})
    expect(page.locator("#building")).to_contain_text("melebihi 0,5 detik")
