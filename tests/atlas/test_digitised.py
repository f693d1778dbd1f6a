"""The 2012 values that were read from the printed maps."""

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.grid import load_grid_2012
from spektra_atlas.lookup import locator
from spektra_atlas.packaged import read_rows
from spektra_atlas.regions import regions

LOCATOR = locator()


def spectrum(place, **options):
    given = {"place": place, "edition": "2012", "site-class": "SD", **options}
    found = commands.run("spectrum", Options(given), LOCATOR)
    return found | {"warnings": [note["code"] for note in found["notes"] if note["level"] == "warning"]}


def grades(found):
    return [found[key] for key in ("evidence", "ss_evidence", "s1_evidence", "pga_evidence")]


@pytest.mark.parametrize(
    ("place", "ss"), [("Wajo", 1.56), ("33.18", 1.23), ("33.17", 1.16), ("Supiori", 1.0), ("53.20", 0.75)]
)
def test_ss_is_that_of_an_independent_reading(place, ss):
    found = spectrum(place)
    assert (found["ss"], found["evidence"]) == (pytest.approx(ss, abs=0.006), "digitised")
    assert ([each["id"] for each in found["sources"]], found["from_edition"]) == (["map-2012"], None)


def test_498_seats_are_the_grid_read_bilinearly_unless_a_city_has_its_own_value():
    grid, seats = load_grid_2012(), [(area.lat, area.lon) for area in regions()]
    own = {code: row for row in read_rows("cities_2012.csv") for code in row["region_codes"].split()}
    found = [LOCATOR.hazard(LOCATOR.find(area.code), 2012) for area in regions()]
    for key in ("ss", "s1"):
        read = RegularGridInterpolator((grid.lat, grid.lon), grid.values[key])(seats)
        assert np.isfinite(read).sum() == 498
        for area, hazard, value in zip(regions(), found, read, strict=True):
            if printed := own.get(area.code, {}).get(key):
                assert (getattr(hazard, key), getattr(hazard, f"{key}_low")) == (float(printed), None)
            elif np.isfinite(value):
                assert getattr(hazard, key) == pytest.approx(max(value, 0.05))
                assert getattr(hazard, f"{key}_low") <= getattr(hazard, key) <= getattr(hazard, f"{key}_high")
                assert (key in hazard.lowest_band) == (value <= 0.05)
            else:
                assert hazard.evidence in ("estimated", "none")


def test_each_value_of_a_city_has_its_own_grade():
    assert grades(spectrum("Kota Bandung")) == ["digitised", "derived", "digitised", "digitised"]
    assert grades(spectrum("Kota Palembang")) == ["published", "published", "published", "digitised"]
    assert grades(spectrum("Kota Bengkulu")) == ["published"] * 4


def test_a_citys_islands_take_the_s1_of_its_seat_where_the_map_has_none():
    assert spectrum("Kepulauan Sangkarrang")["s1_evidence"] == "digitised"


def test_the_lowest_band_is_designed_with_its_upper_edge_and_says_so():
    found = spectrum("Kota Pontianak")
    assert (found["ss"], found["s1"], found["lowest_band"]) == (0.05, 0.05, ["ss", "s1", "pga"])
    assert found["sds"] == pytest.approx(2 / 3 * 1.6 * 0.05)
    assert "geo.lowest_band" in found["warnings"]
    assert spectrum("Kota Pontianak", ss="0.05")["lowest_band"] == ["s1", "pga"]


def test_a_typed_value_leaves_the_others_their_grades():
    assert grades(spectrum("Wajo", ss="1.4")) == ["digitised", "entered", "digitised", "digitised"]
    assert grades(spectrum("Kota Bandung", s1="0.5")) == ["derived", "derived", "entered", "digitised"]
    typed = spectrum("Wajo", pga="0.5")
    assert (typed["pga_evidence"], typed["pga_low"]) == ("entered", None)


def test_the_upper_bound_is_the_limit_of_the_reading():
    assert spectrum("Wajo", bound="upper")["ss"] == 2.0


def test_a_building_gets_no_ratio_to_the_lowest_band():
    building = {"site-class": "SD", "system": "C.5", "height": "20", "weight": "22800"}
    for place, known in (("Kota Pontianak", False), ("Wajo", True)):
        (change,) = commands.run("editions", Options({"place": place, **building}), LOCATOR)["changes"]
        assert (change["map_known"], change["v_ratio"] is not None) == (known, known)
