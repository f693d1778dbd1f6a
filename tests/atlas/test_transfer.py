"""The 2012 values and the likely 2002 zones that follow from the 2019 estimate."""

import numpy as np
import pytest
from scipy import stats

from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas import transfer
from spektra_atlas.lookup import locator, seat_2019
from spektra_atlas.older import Calibration
from spektra_atlas.packaged import read_rows
from spektra_atlas.regions import regions

LOCATOR = locator()
CITIES = {row["region_codes"].split()[0]: row for row in read_rows("cities_2012.csv")}


def hazard(place, edition):
    return LOCATOR.hazard(LOCATOR.find(place), edition)


def compare(**options):
    return commands.run("compare", Options({"site-class": "SD", **options}), LOCATOR)


@pytest.mark.parametrize("field", ["ss", "s1"])
def test_ambons_interval_joins_the_cities_scatter_and_that_of_2019(field):
    logs = np.log([float(row[field]) / seat_2019(code)[field] for code, row in CITIES.items() if row[field]])
    scatter = stats.t.ppf(0.95, len(logs) - 1) * logs.std(ddof=1) * np.sqrt(1 + 1 / len(logs))
    newer, older = (
        np.array([getattr(hazard("Kota Ambon", year), field + end) for end in ("_low", "", "_high")])
        for year in (2019, 2012)
    )
    margins = np.hypot(np.log(newer / newer[1]), scatter) * [-1, 0, 1]
    assert older == pytest.approx(newer[1] * np.exp(logs.mean() + margins), rel=2e-3)


def test_only_islands_in_the_cities_range_are_estimated_and_zones_are_likely_only_in_it():
    lowest, estimated = min(seat_2019(code)["ss"] for code in CITIES), 0
    for area in regions():
        found, zone = hazard(area.code, 2012), hazard(area.code, 2002)
        in_range = seat_2019(area.code)["ss"] >= lowest
        if found.evidence in ("estimated", "none"):
            assert (found.from_edition, found.pga) == (2019 if in_range else None, None)
            estimated += in_range
        assert len(zone.likely_zones) == (3 if in_range and zone.evidence == "none" else 0)
        assert (zone.zone is None) == (zone.evidence == "none")
    assert estimated == 15


def test_above_the_highest_city_the_low_end_stays_put_and_the_high_end_goes_on():
    rule = transfer.Transfer(Calibration(bias=1.0, spread=1.25, count=16), top=2.0)
    value, low, high = rule.estimate(np.array([[1.0, 2.0, 3.6]] * 3))
    assert (value.tolist(), low.tolist(), high.tolist()) == ([1, 2, 3.6], [0.8, 1.6, 1.6], [1.25, 2.5, 4.5])


def test_a_left_out_city_has_no_part_in_its_own_estimate():
    logs = np.log([float(row["ss"]) / seat_2019(code)["ss"] for code, row in CITIES.items()])
    official, estimate, _, _ = transfer.hold_out_2012("ss", seat_2019)
    others = (logs.sum() - logs) / (len(logs) - 1)
    assert estimate == pytest.approx(official * np.exp(others - logs), abs=6e-5)


def test_a_comparison_gives_the_tables_exactly_and_calls_the_map_unknown():
    found = compare(place="Kota Ambon")
    (change,) = found["changes"]
    s1 = found["editions"]["2019"]["s1"]
    # Fv of SD between S1 = 0.3 and 0.4 g: 2.0 to 1.9 in 2019, and 1.8 to 1.6 in 2012.
    assert change["shares"]["sd1"] == {"map": None, "tables": pytest.approx((2.3 - s1) / (2.4 - 2 * s1))}
    assert not change["map_known"] and set(change["ratios"].values()) == {None}
    assert {each["verdict"] for each in (change["plateau"], change["kds"], *change["storeys"])} == {"unclear"}
    assert "how the map changed is unknown" in found["sentence"]


def test_no_verdict_rests_on_such_an_estimate_however_far_apart_the_values_are():
    found = compare(place="Kota Ambon", **{"ss-2019": "3", "s1-2019": "1.2", "zone": "1"})
    verdicts = {(each["from"], each["to"]): each["plateau"]["verdict"] for each in found["changes"]}
    assert verdicts == {(2002, 2012): "unclear", (2002, 2019): "rise", (2012, 2019): "unclear"}
    typed = compare(place="Kota Ambon", **{"ss-2012": "0.5", "s1-2012": "0.2"})["changes"][0]
    assert (typed["map_known"], typed["plateau"]["verdict"]) == (True, "rise")


def test_three_of_the_six_zones_are_marked_with_the_tested_hit_rate():
    found = compare(place="Sleman")
    assert found["editions"]["2002"] is None
    assert [each["zone"] for each in found["stand_ins"]] == [1, 2, 3, 4, 5, 6]
    assert [each["zone"] for each in found["stand_ins"] if each["likely"]] == [3, 4, 5]
    assert any("16 of 18 cities" in note["message"] for note in found["notes"])


def test_below_the_range_the_stand_ins_remain_and_none_is_marked():
    found = compare(place="Anambas")
    assert (found["changes"], len(found["stand_ins"])) == ([], 7)
    assert not any(each["likely"] for each in found["stand_ins"])
