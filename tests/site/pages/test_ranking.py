"""The change between editions: its rankings, its maps, and one set of figures wherever it is shown."""

import csv
from itertools import product

import numpy as np
import pytest
import xarray as xr
from site_pages import read_page, words

from sni1726.editions import SOILS
from sni1726.spectra.compare import compare_editions
from sni1726.spectra.hazard import Hazard
from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.changes.grid import split_fields
from spektra_atlas.changes.ranking import PAIRS, RATIOS
from spektra_atlas.lookup import locator
from spektra_atlas.netcdf import GridRecord, read_grid
from spektra_site.bundle.layers import SAME, UNCLEAR, change_layers
from spektra_site.bundle.map_files import picture
from spektra_site.pages.ranking import view_path

MAPPED = [f"{key}{end}" for key in ("ss", "s1") for end in ("", "_low", "_high")]


@pytest.fixture(scope="module")
def dataset(built_site):
    return xr.load_dataset(built_site / "data" / "regions.nc", decode_timedelta=False)


@pytest.fixture(scope="module")
def table(built_site):
    with (built_site / "data" / "changes.csv").open(encoding="utf-8-sig") as file:
        return {(row["code"], row["from"], row["to"], row["site_class"]): row for row in csv.DictReader(file)}


@pytest.fixture(scope="module")
def grids(built_site):
    return [read_grid(built_site / "data" / f"grid_{edition}.nc") for edition in (2012, 2019)]


def shown(element, key):
    return [float(value) for value in element.xpath(f".//*[@data-result='{key}']/@data-value")]


@pytest.mark.parametrize("code", ["73.13", "12.71", "72.71", "61.71", "81.71"])
def test_command_calculator_pages_table_and_netcdf_agree(built_site, dataset, table, code):
    """A region on the map, two cities, one in the lowest band, and an island that the map leaves out."""
    here = dataset.sel(region=code, pair="2012-2019")
    page = read_page(built_site, f"en/wilayah/{here.slug.item()}")
    province = read_page(built_site, f"en/provinsi/{here.province_slug.item()}")
    for soil in SOILS:
        options = Options({"place": code, "site-class": soil, "show": "editions"}, {}, "en")
        result = commands.run("compare", options, locator())
        change, row = result["changes"][-1], table[code, "2012", "2019", soil]
        for name in RATIOS:
            stored = here[name].sel(site_class=soil).item()
            assert (None if np.isnan(stored) else stored) == change[name], name
            assert row[name] == str(change[name] or "")
        for key, part in product(("sds", "sd1"), ("ratio", "map", "tables")):
            where = f"//*[@data-shares][@data-from='2012']//*[@data-site-class='{soil}'][@data-at='{key}']"
            assert shown(page.xpath(where)[0], part) == [*filter(None, [change[f"{key}_{part}"]])]
        listed = province.xpath(f"//*[@data-site-class='{soil}']//tr[@data-code='{code}']/*[@data-at='sds']")
        assert [shown(cell, "ratio")[0] for cell in listed] == [*filter(None, [change["sds_ratio"]])]

        (first,) = page.xpath(f"//*[@id='ringkasan']//*[@class='finding'][@data-site-class='{soil}']")
        assert words(first).startswith(result["sentence"])
        blocks = commands.command("overlays").describe(commands.run("overlays", options, locator()), "en")
        own = commands.command("compare").describe(result, "en")[0].blocks
        assert all(block in blocks for block in own)


def test_wajo_fell_by_its_map(table):
    """Ss went from 1.56 g to 0.57 g, and on medium soil the two tables of Fa agree at 0.57 g."""
    row = table["73.13", "2012", "2019", "SD"]
    assert (row["evidence_from"], row["sds_verdict"]) == ("digitised", "fall")
    assert [float(row["sds_map"]), float(row["sds_tables"])] == pytest.approx([0.49, 1.0], abs=0.03)


def test_hard_soil_comes_in_the_order_of_the_fifteen_city_paper(dataset):
    """Arfiadi and Satyarno, section 3. Semarang and Palu tie, and Jakarta's five cities share a rank."""
    ranks = dataset.sds_rank.sel(pair="2002-2012", site_class="SC").swap_dims(region="name")
    cities = "Yogyakarta, Surabaya, Bandung, Banda Aceh, Jayapura, Padang, Surakarta, Manado, Denpasar, Medan"
    found = [ranks.sel(name=f"Kota {city}").item() for city in (*cities.split(", "), "Makassar", "Palembang")]
    assert found == sorted(found)
    assert max(ranks.sel(name=["Kota Semarang", "Kota Palu"])) <= 2
    (jakarta,) = {rank.item() for rank in ranks if "Jakarta" in rank["name"].item()}
    assert found[6] < jakarta < found[7]


@pytest.mark.parametrize(("pair", "soil"), [(PAIRS[0], "SC"), (PAIRS[1], "SE"), (PAIRS[2], "SD")])
def test_a_ranking_holds_the_regions_whose_change_is_known_and_no_others(built_site, dataset, pair, soil):
    both = dataset.sel(edition=list(pair))
    lowest_band = (both.evidence == "digitised") & (both.ss <= 0.05)
    own = (both.evidence != "none") & both.from_edition.isnull() & ~lowest_band
    here = dataset.sel(pair="{}-{}".format(*pair), site_class=soil)
    assert set(here.region.values[here.sds_rank.notnull()]) == set(dataset.region.values[own.all("edition")])

    rows = read_page(built_site, f"en/{view_path(pair, soil)}").xpath("//*[@id='peringkat']//tbody/tr")
    ranked = here.sel(region=[row.get("data-code") for row in rows]).dropna("region", subset=["sds_rank"])
    assert ranked.region.size == own.all("edition").sum()
    assert [value for row in rows for value in shown(row[1], "ratio")] == ranked.sds_ratio.values.tolist()
    assert (np.diff(ranked.sds_ratio) < 1e-9).all() and (np.diff(ranked.sds_rank) >= 0).all()
    assert ((ranked.sds_verdict == "rise") == (ranked.sds_ratio_low > 1.005)).all()
    assert ((ranked.sds_verdict == "fall") == (ranked.sds_ratio_high < 0.995)).all()


def test_an_unknown_zone_gets_its_range_in_variables_of_its_own(dataset):
    wajo = dataset.sel(region="73.13", site_class="SD")
    result = commands.run("compare", Options({"place": "73.13", "site-class": "SD"}), locator())
    assert wajo.likely_2002_sds_ratio_high.item() == result["zone_range"]["sds_ratio_high"]
    assert wajo.sds_ratio.sel(pair="2002-2019").isnull()


def test_the_certain_changes_of_kds_are_those_whose_ranges_do_not_meet(built_site, dataset):
    soil = dataset.sel(site_class="SD", risk=["II", "IV"])
    low, high = (soil[name].where(soil[name] != "", soil.kds) for name in ("kds_low", "kds_high"))
    apart = (low.sel(edition=2019) > high.sel(edition=2012)) | (
        high.sel(edition=2019) < low.sel(edition=2012)
    )
    known = soil.from_edition.sel(edition=2012).isnull() & (soil.evidence.sel(edition=2012) != "none")
    listed = read_page(built_site, "perubahan").xpath("//tr[not(ancestor::details)]/@data-kds-of")
    assert listed == dataset.region.values[apart.any("risk") & known].tolist() != []


@pytest.mark.parametrize("soil", SOILS)
def test_the_maps_ratios_are_the_engines(grids, soil):
    old, new = grids[0].graded("digitised").values, grids[1].values
    nodes = np.nonzero(np.isfinite(old["ss"] + new["ss"]))
    at = tuple(each[::701] for each in nodes)
    values = {2012: {name: old[name][at] for name in MAPPED}, 2019: {name: new[name][at] for name in MAPPED}}
    fields = {key: split_fields(values, soil, key) for key in ("sds", "sd1")}
    for i in range(len(at[0])):
        hazards = {
            edition: Hazard(evidence=grade, **{name: values[edition][name][i] for name in MAPPED})
            for edition, grade in ((2012, "digitised"), (2019, "estimated"))
        }
        for key, split in compare_editions(hazards, soil).changes[0].splits.items():
            for part, ratio in split._asdict().items():
                found = [end[i] for end in fields[key][part]]
                assert (
                    found == pytest.approx([ratio.value, ratio.low, ratio.high])
                    if ratio
                    else np.isnan(found[0])
                )


def test_smoothing_colours_few_nodes_whose_own_interval_includes_one(grids):
    layer = next(change_layers(*grids))
    _, low, high = split_fields({2012: grids[0].values, 2019: grids[1].values}, "SC", "sds")["ratio"]
    assert layer.id == "2019-sds-ratio-SC"
    assert ((low < 1) & (high > 1) & (layer.doubt < 0))[layer.classes > 0].mean() < 0.01


@pytest.mark.parametrize(("spread", "colour"), [(0.0, SAME), (0.1, UNCLEAR)])
def test_no_change_and_cannot_be_told_look_different_on_a_supplied_maps_own_nodes(spread, colour):
    def grid(edition, step):
        lat, lon = np.arange(0, 4.1, step), np.arange(100, 104.1, step)
        ends = {"": 0.2, "_low": 0.2 - spread, "_high": 0.2 + spread}
        values = {
            key + end: np.full((len(lat), len(lon)), g) for key in ("ss", "s1") for end, g in ends.items()
        }
        about = {"evidence": "official", "sources": "", "data_version": ""}
        return GridRecord(edition=edition, lat=lat, lon=lon, values=values, **about)

    # Below Ss 0.25 g, Fa on medium soil is 1.6 in both editions.
    layer = next(
        each for each in change_layers(grid(2012, 1.0), grid(2019, 0.5)) if each.id.endswith("sds-ratio-SD")
    )
    assert picture(layer)[0].decode().rpartition('fill="')[2].startswith(colour)
