"""Citing a region's page, and following a link that cites an older version of the data."""

import csv
import io
import json
import re

import bibtexparser
import pytest
import rispy
from playwright.sync_api import expect

from spektra_atlas.releases import data_identity
from spektra_site.pages import Page, Site, data
from spektra_site.pages.releases import publish
from spektra_site.pages.render import environment
from spektra_site.releases import store_release

PATH = "en/wilayah/kota-palembang/"
VERSION, CHECKSUM = data_identity()


def citation(page, style):
    return page.locator(f"[data-citation={style}] pre").text_content()


def serve_release(page, built_site, folder, version, change):
    """Make up a release from today's table with Palembang's rows changed, and serve it with the site."""
    rows = list(csv.DictReader(io.StringIO((built_site / "data/regions.csv").read_text("utf-8-sig"))))
    table = io.StringIO()
    writer = csv.DictWriter(table, rows[0])
    writer.writeheader()
    writer.writerows(row | change(row) for row in rows if row["code"] == "16.71")
    store_release(folder / "frozen" / version, {"regions.csv": table.getvalue().encode()})
    publish(folder / "frozen", folder / "v")
    page.route(
        "**/data/v/**", lambda route: route.fulfill(path=folder / route.request.url.split("/data/")[1])
    )


def test_a_page_is_cited_without_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto(PATH)
    page.locator("#sitasi").click()
    expect(page.locator("[data-citation=apa] pre")).to_be_visible()
    (bib,) = bibtexparser.loads(citation(page, "bibtex")).entries
    (ris,) = rispy.loads(citation(page, "ris"))
    (csl,) = json.loads(citation(page, "csl"))
    assert bib["url"] == ris["urls"][0] == csl["URL"] == f"https://example.org/atlas/{PATH}?v={VERSION}"
    assert "Kota Palembang" in csl["title"]
    assert all(CHECKSUM in citation(page, style) for style in ("apa", "ieee", "bibtex", "ris", "csl"))


def test_a_citation_is_copied_and_saved(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(f"{PATH}?v={VERSION}#sitasi")
    page.get_by_role("button", name="Copy APA").click()
    expect(page.locator("[data-citation=apa] [role=status]")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == citation(page, "apa")
    page.locator("[data-citation=ris] summary").click()
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download RIS").click()
    assert saved.value.suggested_filename == f"atlas-spektra-kota-palembang-{VERSION}.ris"
    assert saved.value.path().read_text(encoding="utf-8") == citation(page, "ris")
    expect(page.locator("[data-cited-region]")).to_be_empty()


def test_without_the_sites_address_a_script_completes_the_link(open_page, built_site, base_url):
    site = Site(built_site, app=None)
    cited = Page(path=PATH.removeprefix("en/"), title="Palembang", description="", template="")
    block = (
        environment("en").get_template("slots/cite.html").render(site=site, page=cited, script=lambda _: "")
    )
    whole = (built_site / PATH / "index.html").read_text(encoding="utf-8")
    body = re.sub(r'<section class="cite".*?</section>', lambda _: block, whole, flags=re.DOTALL)
    for scripts, root in ((False, ""), (True, base_url)):
        page = open_page(java_script_enabled=scripts)
        page.route(f"**/{PATH}", lambda route: route.fulfill(body=body, content_type="text/html"))
        page.goto(PATH)
        expect(page.locator("[data-incomplete]")).to_have_count(0 if scripts else 1)
        assert json.loads(citation(page, "csl"))[0]["URL"] == f"{root}{PATH}?v={VERSION}"


def test_a_cited_link_shows_the_old_figures_beside_todays(page, built_site, tmp_path, axe):
    def change(row):
        if row["edition"] == "2002":
            return {"evidence": "none", "zone": ""}
        if (row["edition"], row["site_class"]) == ("2019", "SD"):
            return {"sds": "0.9876", "sds_low": "0.9", "sds_high": "1.1", "kds_iv": "F"}
        return {}

    serve_release(page, built_site, tmp_path, "2020.1", change)
    page.goto(f"{PATH}?v=2020.1")
    banner = page.locator(".cited-version")
    expect(banner.locator("thead th")).to_have_text(["Figure", "Cited (2020.1)", f"Today ({VERSION})"])
    today = page.locator("#ringkasan [data-site-class=SD] td").first.text_content()
    rows = banner.locator("tbody tr")
    expect(rows.filter(has_text="2019,")).to_have_count(2)
    expect(rows.filter(has_text="2019, SD: SDS").locator("td")).to_have_text(["0.9880.900–1.100", today])
    expect(rows.filter(has_text="2019, SD, risk IV: KDS").locator("td")).to_have_text(["F", "D"])
    expect(rows.filter(has_text="2002: Grade").locator("td").first).to_have_text("Not known")
    expect(rows.filter(has_text="2012")).to_have_count(0)
    axe(page)


def test_a_cited_link_says_when_nothing_has_changed(page, built_site, tmp_path):
    serve_release(page, built_site, tmp_path, "2020.1", lambda row: {})
    page.goto("wilayah/kota-palembang/?v=2020.1")
    expect(page.locator(".cited-version")).to_contain_text(f"sama dengan versi terbaru, {VERSION}")
    expect(page.locator(".cited-version table")).to_have_count(0)


def test_a_version_that_is_not_kept_or_fails_to_load_is_said_so(page, problems):
    problems.allow(r"data/v/1999\.1/")
    page.goto(f"{PATH}?v=1999.1")
    expect(page.locator("[data-cited-region]")).to_contain_text("1999.1, which this site does not keep")
    page.route("**/data/v/**", lambda route: route.abort())
    page.reload()
    expect(page.locator("[data-cited-region]")).to_contain_text("failed to download")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_data_page_fits_a_phone_and_is_accessible(open_page, axe, scheme):
    page = open_page(viewport={"width": 390, "height": 800}, color_scheme=scheme)
    page.goto("unduh/")
    expect(page.get_by_role("button", name="Salin APA")).to_be_visible()
    page.get_by_text("Variabel regions.nc", exact=True).click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    axe(page)


def test_a_calculations_link_carries_its_figures_and_shows_them_when_they_differ(page):
    building = "r=8&height=20&weight=10000"
    page.goto(f"en/kalkulator/?sds=0.8&sd1=0.5&{building}&project=RS+%3Cb%3E%7B&show=cite")
    expect(page.locator("[data-citation=apa] pre")).to_contain_text("RS <b>{: Seismic load calculation")
    (bib,) = bibtexparser.loads(citation(page, "bibtex")).entries
    assert CHECKSUM in bib["note"]
    # Cs = SDS / R on the plateau, so V = 0.1 W.
    assert re.search(rf"v={VERSION}&cited=.*sds:0\.8,.*v:1000\b", bib["url"])

    page.goto(bib["url"])
    expect(page.locator("[data-result=sds]").first).to_have_attribute("data-value", "0.8")
    expect(page.locator("#cited")).to_be_empty()

    by_hand = re.sub(r"format=3&sum=\w+&", "", bib["url"])  # an edited link would fail its checksum
    page.goto(by_hand.replace(f"v={VERSION}", "v=2020.1").replace("v:1000", "v:912.5,__proto__:1,ss:<b>"))
    expect(page.locator("#cited thead")).to_contain_text("Cited (2020.1)")
    expect(page.locator("#cited tbody :is(th, td)")).to_have_text(["V (kN)", "912.5", "1,000.0"])

    page.goto("en/kalkulator/?sds=0.8&sd1=0.5&v=2020.1")
    expect(page.locator("#cited")).to_contain_text("2020.1, with no figures to compare")


def test_data_page_leads_a_cited_link_to_its_releases_files(page, built_site):
    site = Site(built_site, app=None)
    (listing,) = data.pages(site)
    older = [
        {"data_version": name, "data_checksum": "", "files": ["regions.csv"]} for name in ("2020.2", "2020.1")
    ]
    scope = {"site": site, "page": listing, "root": "../../", "script": lambda _: "", "releases": older}
    article = environment("en").get_template(listing.template).render({**listing.values, **scope})
    whole = (built_site / "en/unduh/index.html").read_text(encoding="utf-8")
    body = re.sub(r'<div class="data-page">.*?</section>', lambda _: article, whole, flags=re.DOTALL)
    page.route("**/unduh/?*", lambda route: route.fulfill(body=body, content_type="text/html"))
    page.goto("en/unduh/?v=2020.1")
    link = page.locator("[data-cited-release]:visible a")
    expect(link).to_have_attribute("href", "../../data/v/2020.1/regions.csv")
