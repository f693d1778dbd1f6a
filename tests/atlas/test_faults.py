"""The distance to the nearest mapped fault trace, against Shapely."""

import numpy as np
import pytest
import shapely

from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.places.hazard.faults import FaultIndex, NearestFault, encode_trace
from spektra_app.places.location import Location
from spektra_atlas.geography.faults import traces
from spektra_atlas.lookup import locator

LOCATOR = locator()


def notes(**options):
    result = commands.run("spectrum", Options({"site-class": "SD", **options}), LOCATOR)
    return result["fault"], {note["code"]: note for note in result["notes"]}


def test_distances_match_shapelys_on_a_local_projection():
    lines = shapely.MultiLineString([trace.line for trace in traces()])
    for lat, lon in np.random.default_rng(5).uniform((-11, 95), (6, 141), (150, 2)).tolist():
        scale = 111.195 * np.array([np.cos(np.radians(lat)), 1])
        local = shapely.transform(lines, lambda xy, at=(lon, lat), km=scale: (xy - at) * km)
        found = LOCATOR.nearest_fault(Location(name="", lat=lat, lon=lon))
        assert found.distance_km == pytest.approx(local.distance(shapely.Point(0, 0)), rel=0.006, abs=0.06)


def test_the_nearest_point_may_lie_between_a_traces_points_and_its_name_is_given():
    index = FaultIndex(
        [
            encode_trace("Long Fault", "crust", [(100, 0), (100, 0), (110, 0)]),
            encode_trace(None, "trench", [(105, 0.5), (105, 0.6)]),
        ]
    )
    assert index.nearest(0.1, 105) == NearestFault(11.1, "Long Fault", "crust")
    assert "(Long Fault) is 11.1 km" in index.nearest(0.1, 105).note.text("en")
    assert index.nearest(0.7, 105) == NearestFault(11.1, None, "trench")


@pytest.mark.parametrize(("km", "level"), [(0.0, "warning"), (15.0, "warning"), (15.1, "info")])
def test_the_warning_reaches_15_km_and_the_limits_are_always_said(km, level):
    note = NearestFault(km, None, "crust").note
    assert (note.level, "6.1.1" in note.text("id")) == (level, level == "warning")
    assert "not the official ones and miss most of Java" in note.text("en")


@pytest.mark.parametrize("typed", [{}, {"ss": "1.5", "s1": "0.6"}])
def test_palu_is_warned_even_with_typed_values(typed):
    fault, found = notes(place="Kota Palu", **typed)
    assert fault["distance_km"] < 10
    assert found["geo.near_fault"]["level"] == "warning"


def test_imogiri_on_the_opak_fault_is_told_no_distance_and_no_place_gets_none():
    fault, found = notes(place="Imogiri")
    assert 30 < fault["distance_km"] < 40
    assert "cannot tell" in found["geo.fault"]["message"] and " km" not in found["geo.fault"]["message"]
    assert notes(ss="1", s1="0.4")[0] is None


def test_a_list_of_sites_has_a_distance_only_where_it_warns():
    sites = {"sites": Upload("sites.csv", b"place\nKota Palu\nImogiri\n")}
    found = commands.run("batch", Options({"site-class": "SD"}, sites), LOCATOR)
    near, far = (row[found["columns"].index("fault_km")] for row in found["preview"])
    assert near < 10 and far is None
