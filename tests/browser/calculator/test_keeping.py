"""Nothing lost: links, project files, a change of language, no network, and a download that fails."""

import json
import re

from calculator_page import SAMPLES, Calculator, cpython
from playwright.sync_api import expect
from probe import unreliably_served

# Released formats: these two files must open for good, so they are never edited.
LINK = (SAMPLES / "link-format-1.txt").read_text(encoding="utf-8").strip()
PROJECT = (SAMPLES / "project-format-1.spektra.json").read_bytes()


def expect_the_example(calculator):
    """N = 30 / (10/10 + 20/40), and the base shear by SRSS that OpenSees gives, over R."""
    calculator.expect_figures(1e-6, sds=0.8, n_mean=20, site_class="SD", v_srss=5899.219 / 8)
    expect(calculator.field("project")).to_have_value("Gedung Contoh")
    expect(calculator.field("place")).to_have_value("Kota Banda Aceh")


def test_a_link_of_format_1_survives_a_reload_an_anchor_the_other_language_and_back(page):
    calculator = Calculator(page).open(LINK)
    expect_the_example(calculator)
    calculator.enter({"author": "Rina"})
    page.evaluate("location.hash = 'spectrum'")
    expect(page).to_have_url(re.compile("#log="))
    assert "Kedalaman" not in page.url.partition("#")[0]

    page.reload()
    expect_the_example(calculator)
    page.locator(".site-language").click()
    expect(page.locator("h1")).to_have_text("Seismic load calculator")
    expect_the_example(calculator)
    expect(calculator.field("author")).to_have_value("Rina")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Kalkulator beban gempa")
    expect(calculator.field("author")).to_have_value("Rina")
    expect(calculator.field("log")).to_have_value(json.loads(PROJECT)["inputs"]["log"])


def test_a_cut_or_newer_link_is_refused(page):
    calculator = Calculator(page).open(LINK, "en/")
    expect_the_example(calculator)
    page.evaluate("location.hash = location.hash.slice(0, -40)")
    expect(page.locator("#notice")).to_contain_text("cut short")
    expect_the_example(calculator)

    for query, cause in ((LINK.partition("#")[0], "cut short"), ("?ss=1&s1=0.5&format=4", "newer version")):
        page.goto(f"en/kalkulator/{query}")
        expect(page.locator("#notice")).to_contain_text(cause)
        expect(calculator.field("s1")).to_have_value("")
        expect(calculator.field("sd1")).to_have_value("")


def test_a_new_link_that_is_cut_anywhere_is_refused(page):
    calculator = Calculator(page).open("?site-class=SD&ss=1.25&s1=0.55", "en/")
    calculator.enter({"log": "Depth (m)\tN\n30\t20"})
    address, _, link = page.evaluate("location.href").partition("?")
    assert link.startswith("format=3&sum=")
    visit = """(address) => {
        document.querySelector("#notice").replaceChildren();
        history.replaceState(null, "", address);
        dispatchEvent(new PopStateEvent("popstate"));
        return new Promise((done) => setTimeout(() => done(document.querySelector("#notice").textContent)));
    }"""
    # On an open page, a fragment with no `=` is a jump to an anchor.
    for length in {*range(1, len(link))} - {*range(link.index("#") + 2, link.index("#log=") + 5)}:
        assert "cut short" in page.evaluate(visit, f"{address}?{link[:length]}"), link[:length]
    assert page.evaluate(visit, f"{address}?{link.replace('#', '&fbclid=x#')}") == ""


def test_a_project_opens_saves_and_opens_again_and_a_bad_file_changes_nothing(page):
    calculator = Calculator(page).open(folder="en/")
    calculator.give_file("project", "old.json", PROJECT)
    expect_the_example(calculator)
    name, saved = calculator.download(calculator.action("save"))
    assert name == "gedung-contoh.spektra.json"
    original = json.loads(PROJECT)
    assert json.loads(saved)["inputs"] == original["inputs"]

    refused = {
        "newer": (json.dumps(original | {"version": 2}).encode(), "newer version"),
        "cut": (PROJECT[:200], "damaged"),
        "other": (b"[1, 2]", "damaged"),
        "null": (json.dumps(original | {"inputs": None}).encode(), "damaged"),
        "number": (json.dumps(original | {"inputs": {"ss": 1.2}}).encode(), "damaged"),
        "unknown": (json.dumps(original | {"inputs": {"sss": "1.2"}}).encode(), "damaged"),
    }
    for label, (data, cause) in refused.items():
        calculator.give_file("project", f"{label}.json", data)
        expect(page.locator("#notice")).to_contain_text(re.compile(f"{label}.json.*{cause}"))
        expect_the_example(calculator)

    calculator.action("reset").click()
    expect(page.locator("[data-result]")).to_have_count(0)
    page.get_by_role("button", name="Undo").click()
    expect_the_example(calculator)
    calculator.action("reset").click()
    calculator.give_file("project", name, saved)
    expect_the_example(calculator)


def test_a_cited_link_shows_its_figures_beside_todays_and_a_calculation_can_be_cited(page):
    calculator = Calculator(page).open("?site-class=SD&ss=1.2&s1=0.5&v=2020.1&cited=sds:0.9,kds:D", "en/")
    expect(page.locator("#cited tbody tr")).to_have_text([re.compile(r"SDS.*0\.900.*0\.816")])
    calculator.enter({"s1": "0.6"})
    expect(page.locator("#cited")).to_be_empty()
    assert "cited" not in page.url

    calculator.show("cite")
    expect(page.locator("#cite-output .citation")).to_have_count(5)
    expect(page.locator('[data-citation="apa"]')).to_contain_text(
        re.compile(r"kalkulator/\?.*s1=0\.6.*sd1:0\.68")
    )


def test_a_failed_download_is_said_and_a_retry_keeps_the_inputs(page, problems, axe):
    problems.allow("Failed to load resource")
    page.context.route("**/python-{wasm,fast}-*", lambda route: route.abort())
    page.goto("kalkulator/?site-class=SD&ss=1.2")
    calculator = Calculator(page)
    expect(page.locator("#failure")).to_contain_text("gagal diunduh")
    calculator.enter({"s1": "0,5"})
    expect(page.locator("[data-result][data-value]")).to_have_count(0)
    axe(page)

    page.context.unroute("**/python-{wasm,fast}-*")
    calculator.action("retry").click()
    calculator.expect_figures(1e-9, sds=0.816, sd1=0.6)
    expect(page.locator("#failure")).to_be_empty()

    page.context.route("**/lookup/estimate/*", lambda route: route.abort())
    calculator.choose_place("merauke", "Kabupaten Merauke")
    expect(page.locator("#failure")).to_contain_text("Data lokasi")
    page.context.unroute("**/lookup/estimate/*")
    calculator.action("retry").click()
    calculator.expect_like(cpython("spectrum", {"place": "Merauke", "site-class": "SD"}), "sds")


def test_after_one_visit_a_new_place_goes_through_to_its_report_with_no_network(
    open_page, built_site, problems
):
    problems.allow("Failed to load resource|fetching the script")
    page = open_page(service_workers="allow")
    calculator = Calculator(page)
    with unreliably_served(built_site) as line:
        calculator.open(folder=line.url)
        page.wait_for_selector("html[data-offline=ready]", state="attached")
        line.cut = "."

        calculator.open("?site-class=SE", line.url)
        calculator.choose_place("sigi", "Kabupaten Sigi")
        building = {"use": "hospital", "system": "C.5", "height": "16", "weight": "12000"}
        calculator.enter({**building, "project": "RSUD"})
        result = cpython("base-shear", {"place": "Kabupaten Sigi", "site-class": "SE", **building})
        calculator.expect_like(result, "sds", "kds", "v")
        calculator.expect_value('[data-report="v"]', result["v"])
        expect(page.locator("#report-sheet")).to_contain_text("bukan nilai resmi")
