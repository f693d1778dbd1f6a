"""The table of all regions, and the ranking."""

import csv

import pytest
from playwright.sync_api import expect

SHOWN = ".regions tbody tr:not([hidden])"


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_without_scripts_every_region_and_soil_is_there(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("wilayah/")
    expect(page.locator(f"{SHOWN} th .grade")).to_have_count(514)
    expect(page.locator('[data-code="16.71"] .kds:visible')).to_have_count(3)
    expect(page.locator("#download")).to_be_hidden()
    page.goto("perubahan/")
    page.get_by_role("link", name="2002 → 2012").click()
    page.get_by_role("link", name="Tanah lunak", exact=True).click()
    expect(page.locator("#peringkat tbody tr").first).to_contain_text("Kota Palu")


def test_what_is_filtered_and_sorted_is_kept_and_downloaded_with_grades_and_intervals(page, built_site):
    page.goto("wilayah/")
    page.get_by_label("Provinsi").select_option("13")
    page.get_by_label("Jenis tanah").select_option("SE")
    page.get_by_label("Cari nama").fill("kota pa")
    page.locator('th.SE[data-key="sd1"] button').press("Enter")
    page.reload()
    expect(page.locator(".count")).to_have_text("4 dari 514 baris")
    expect(page.locator('th.SE[data-key="sd1"]')).to_have_attribute("aria-sort", "descending")
    with page.expect_download() as saved:
        page.locator("#download").click()
    rows = read_csv(saved.value.path())
    assert {row["name"][5:] for row in rows} == {"Padang", "Padang Panjang", "Pariaman", "Payakumbuh"}
    assert [row["sd1"] for row in rows] == sorted((row["sd1"] for row in rows), key=float, reverse=True)

    published = {
        (row["code"], row["edition"]): row
        for row in read_csv(built_site / "data" / "regions.csv")
        if row["site_class"] == "SE"
    }
    for row in rows:
        today = published[row["code"], "2019"]
        assert [row[key] for key in ("province", "evidence", "kds_ii", "data_version")] == [
            today[key] for key in ("province", "evidence", "kds_ii", "data_version")
        ]
        for key in (name + end for name in ("ss", "s1", "sds", "sd1") for end in ("", "_low", "_high")):
            assert float(row[key]) == pytest.approx(float(today[key]), abs=0.00051)
    older = {row["name"]: (row["evidence_2012"], row["ss_2012"], row["zone_2002"]) for row in rows}
    assert older["Kota Padang"] == ("digitised", "1.344", "5")
    assert older["Kota Pariaman"] == ("digitised", f"{float(published['13.77', '2012']['ss']):.3f}", "")


def test_the_category_filter_counts_the_interval_and_unknown_values_sort_last(page, built_site):
    possible = [
        row["code"]
        for row in read_csv(built_site / "data" / "regions.csv")
        if (row["edition"], row["site_class"], row["kds_ii_high"]) == ("2019", "SD", "E")
    ]
    page.goto("en/wilayah/?kds=E&sort=zone_2002&province=nowhere")
    expect(page.locator(SHOWN)).to_have_count(len(possible))
    expect(page.locator(f"{SHOWN} td:last-child").first).to_contain_text("4")
    page.get_by_label("Find a name").fill("<b>zzz")
    expect(page.locator(".count")).to_contain_text("Nothing matches")


def test_a_long_table_shows_its_first_rows_and_downloads_them_all(page):
    page.goto("en/wilayah/")
    expect(page.locator(f"{SHOWN}:visible")).to_have_count(60)
    with page.expect_download() as saved:
        page.locator("#download").click()
    assert len(read_csv(saved.value.path())) == 514
    page.get_by_role("button", name="Show all 514 rows").press("Enter")
    expect(page.locator(f"{SHOWN} a").nth(60)).to_be_focused()


def test_the_ranking_sorts_by_either_measure_and_keeps_that_on_another_soil(page):
    page.goto("en/perubahan/2002-2019-sd/")
    page.get_by_role("button", name="SD1").press("Enter")
    page.get_by_role("link", name="Soft soil", exact=True).click()
    expect(page.locator('#peringkat th[data-key="one_second"]')).to_have_attribute("aria-sort", "descending")
    cells = page.locator('#peringkat [data-at="sd1"] [data-result]')
    ratios = cells.evaluate_all("(all) => all.map((cell) => Number(cell.dataset.value))")
    assert len(ratios) == 22
    assert ratios == sorted(ratios, reverse=True)
