"""The stored 2019 grid: its file, its extent and its values."""

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from sni1726.spectra.hazard import RANGES
from spektra_atlas import grid
from spektra_atlas.geography.land import coastlines
from spektra_atlas.points import official_points
from spektra_atlas.regions import districts, regions


def read(field, places):
    """Bilinear values at (lat, lon) pairs: NaN unless all four nodes are filled."""
    stored = grid.load_grid()
    return RegularGridInterpolator((stored.lat, stored.lon), stored.values[field].copy())(places)


def test_the_file_keeps_every_value():
    whole = grid.load_grid()
    java = {field: layer[60:100, 220:260] for field, layer in whole.values.items()}
    stored = grid.EstimatedGrid(whole.lat[60:100], whole.lon[220:260], java)
    again = grid.decode(grid.encode(stored))
    assert grid.encode(again) == grid.encode(stored)
    np.testing.assert_array_equal([again.lat, again.lon], [stored.lat, stored.lon])
    for field in (*grid.FIELDS, *grid.PGA_FIELDS):
        np.testing.assert_array_equal(again.values[field], stored.values[field])


def test_a_file_of_another_format_is_refused():
    with pytest.raises(ValueError, match="format 2"):
        grid.decode(grid.pack({"format": np.array(2)}))


@pytest.mark.parametrize("field", ["ss", "s1"])
def test_every_interval_holds_its_value_and_is_accepted_by_the_engine(field):
    values = grid.load_grid().values
    low, value, high = (values[field + end][np.isfinite(values["ss"])] for end in ("_low", "", "_high"))
    _, least, most = RANGES[field]
    assert ((least <= low) & (low < value) & (value < high) & (high <= most)).all()


def test_every_named_place_and_the_whole_coast_have_values():
    places = [(place.lat, place.lon) for place in (*regions(), *districts(), *official_points())]
    coast = [outline.ring[:, ::-1] for outline in coastlines() if outline.indonesian]
    assert np.isfinite(read("ss", np.concatenate([places, *coast]))).all()


@pytest.mark.parametrize(
    "place",
    [
        (1.55, 110.35),
        (5.98, 116.07),
        (1.35, 103.82),
        (1.49, 103.74),
        (-8.56, 125.57),
        (-2.69, 141.3),
        (-5, 110),
    ],
    ids=["Kuching", "Kota Kinabalu", "Singapore", "Johor Bahru", "Dili", "Vanimo", "Java Sea"],
)
def test_neighbours_and_the_open_sea_have_none(place):
    assert np.isnan(read("ss", place))


@pytest.mark.parametrize("field", ["ss", "s1"])
def test_the_grid_passes_close_to_the_official_points(field):
    points = [point for point in official_points() if not point.suspect]
    found = read(field, [(point.lat, point.lon) for point in points])
    errors = np.abs(found / [getattr(point, field) for point in points] - 1)
    assert np.median(errors) < 0.005
    assert np.quantile(errors, 0.95) < 0.03
