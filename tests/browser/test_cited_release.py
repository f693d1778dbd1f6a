"""A link that cites the first data version, opened on today's site."""

from playwright.sync_api import expect


def test_it_shows_what_has_changed_since(page):
    page.goto("en/wilayah/kabupaten-sleman/?v=2026.1")
    rows = page.locator(".cited-version tbody tr")
    expect(rows.filter(has_text="2012: Grade").locator("td")).to_have_text(["Not known", "Digitised"])
    expect(rows.filter(has_text="2019: Ss")).to_have_count(1)
    expect(rows.filter(has_text="2012,")).to_have_count(0)
    page.goto("en/wilayah/kabupaten-wajo/?v=2026.2")
    expect(rows.filter(has_text="2012: Grade").locator("td")).to_have_text(["Estimated", "Digitised"])
    expect(rows.filter(has_text="2012: Ss").locator("td")).to_contain_text(["0.56", "1.563"])
