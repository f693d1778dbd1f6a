"""The ranking of places by their change between editions."""

import re
from dataclasses import replace
from itertools import product

import pytest

from sni1726.editions import SOILS
from sni1726.spectra.hazard import Hazard
from spektra_atlas.netcdf import read_regions
from spektra_site.build.render import render
from spektra_site.pages import ranking
from spektra_site.pages.ranking.rows import ranked

JAKARTA = ["31.71", "31.72", "31.73", "31.74", "31.75"]


@pytest.fixture(scope="module")
def regions(built_site):
    return read_regions(built_site / "data" / "regions.nc")


def with_zones(regions):
    """As if a 2002 map had been supplied."""
    known = next(region for region in regions if region.figures[2002])
    return [
        replace(
            region,
            hazards=region.hazards | {2002: Hazard(evidence="official", zone=3)},
            figures=region.figures | {2002: known.figures[2002]},
        )
        for region in regions
    ]


def test_hard_soil_comes_in_the_order_of_the_fifteen_city_paper(regions):
    """Arfiadi and Satyarno, section 3. Semarang and Palu tie, and Bengkulu is from another paper."""
    names = [row.name.removeprefix("Kota ") for row in ranked(regions, 2002, 2012, "SC")]
    assert set(names[:2]) == {"Semarang", "Palu"}
    assert ", ".join(name for name in names[2:] if name != "Bengkulu") == (
        "Yogyakarta, Surabaya, Bandung, Banda Aceh, Jayapura, Padang, Surakarta, Jakarta, "
        "Manado, Denpasar, Medan, Makassar, Palembang"
    )


def test_at_one_second_a_long_plateau_counts_and_not_sd1(regions):
    """Denpasar's Ts on soft soil is over 1 s; the paper has 0.67 for both measures."""
    row = next(row for row in ranked(regions, 2002, 2012, "SE") if row.name == "Kota Denpasar")
    assert [ratio.value for ratio in row.ratios.values()] == pytest.approx([0.67, 0.67], abs=0.005)
    assert row.levels["one_second"][2012].value == row.levels["plateau"][2012].value


def test_jakarta_counts_once_until_a_map_tells_its_cities_apart(regions):
    (jakarta,) = (row for row in ranked(regions, 2002, 2019, "SD") if row.region.code in JAKARTA)
    assert (jakarta.name, [part.region.code for part in jakarta.parts]) == ("Jakarta", JAKARTA)
    mapped = with_zones([region for region in regions if region.code in JAKARTA])
    assert len(ranked(mapped, 2002, 2019, "SD")) == 5
    assert len(ranked(mapped, 2002, 2012, "SD")) == 1


@pytest.mark.parametrize(("pair", "soil"), list(product(ranking.PAIRS, SOILS)))
def test_no_row_bar_or_verdict_rests_on_a_stand_in_or_another_edition(built_site, regions, pair, soil):
    page = (built_site / "en" / ranking.view_path(pair, soil) / "index.html").read_text(encoding="utf-8")
    years = {
        region.code: [
            str(year)
            for year, each in region.hazards.items()
            if each.evidence != "none" and not each.from_edition
        ]
        for region in regions
    }
    known = {code: own for code, own in years.items() if all(str(year) in own for year in pair)}
    assert set(re.findall(r'<tr data-code="([\d.]+)"', page)) == set(known)
    assert len(known) < 30 < sum(bool(region.stand_in_2012) for region in regions)
    groups = re.findall(r'<div data-code="([\d.]+)">(.*?)</div>', page, re.DOTALL)
    assert len(groups) == 2 * (len(known) - 4)
    for code, bars in groups:
        assert re.findall(r'data-edition="(\d+)"', bars) == known[code]

    shown = re.findall(r'data-verdict="(\w+)">[\d.]+</span><small>([\d.]+)–([\d.]+)', page)
    assert shown
    for verdict, low, high in shown:
        assert verdict != "rise" or float(low) > 1
        assert verdict != "fall" or float(high) < 1


def test_with_every_region_known_the_table_gets_filters_and_the_charts_stay_short(regions):
    class App:
        def tags(self, entry, root):
            return ""

    site = type("Site", (), {"regions": with_zones(regions), "app": App()})
    page = render(next(ranking.pages(site)), site, "en").replace('\\"', '"')
    assert page.count("<tr data-code=") == 514
    assert page.count("<div data-code=") == 2 * ranking.CHARTED
    assert all(f'name="{name}"' in page for name in ("q", "province", "verdict"))
