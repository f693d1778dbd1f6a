"""Grids, polygons and the nearest-point search, against SciPy, Matplotlib and brute force."""

import json
from array import array
from itertools import islice

import numpy as np
import pytest
from matplotlib.path import Path
from scipy.interpolate import RegularGridInterpolator

from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.geometry.nearest import PointIndex
from spektra_app.places.geometry.shapes import Shapes, cut_strips
from spektra_app.places.store import Store, layer_files


def through_files(layer):
    files = layer_files("layer", layer)
    return Store(lambda name: files[name]()).layer("layer")


def test_a_grid_is_bilinear_whole_and_in_tiles():
    random = np.random.default_rng(1)
    lats, lons = np.cumsum(random.uniform(0.05, 0.2, 70)), np.cumsum(random.uniform(0.05, 0.2, 58))
    values = random.uniform(0.1, 2, (70, 58, 2))
    whole = WholeGrid(lats.tolist(), lons.tolist(), ("ss", "s1"), array("d", values.ravel()))
    tiled, expected = through_files(whole), RegularGridInterpolator((lats, lons), values)
    inside = random.uniform((lats[0], lons[0]), (lats[-1], lons[-1]), (500, 2)).tolist()
    for point in inside + [[lat, lon] for lat in lats[[0, 28, -1]] for lon in lons[[0, 28, -1]]]:
        assert list(whole.read(*point).values.values()) == pytest.approx(expected(point)[0], abs=1e-11)
        assert tiled.read(*point) == whole.read(*point)
    assert tiled.read(lats[-1] + 0.001, lons[3]) is None


def test_equal_nodes_give_their_value_exactly():
    grid = WholeGrid([0, 0.1], [100, 100.1], ("s1",), array("d", [0.6] * 4))
    assert {grid.read(i / 370, 100 + i / 410).values["s1"] for i in range(37)} == {0.6}


def test_polygons_with_holes_whole_and_in_strips():
    random = np.random.default_rng(2)
    turns = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    outer, hole = (
        np.c_[np.cos(turns), np.sin(turns)] * random.uniform(*r, (60, 1)) for r in ((2, 4), (0.5, 1.5))
    )
    strips = cut_strips([(3, [outer.tolist(), hole.tolist()])])
    whole = Shapes(strips, strips.__getitem__)
    points = random.uniform(-5, 5, (1000, 2))
    expected = (3 * (Path(outer).contains_points(points) & ~Path(hole).contains_points(points))).tolist()
    for shapes in (whole, through_files(whole)):
        assert [shapes.value_at(lat, lon) for lon, lat in points.tolist()] == expected


def test_points_come_nearest_first():
    random = np.random.default_rng(3)
    points = random.uniform(-3, 3, (300, 2))
    index = PointIndex((str(i), *point) for i, point in enumerate(points.tolist()))
    for site in random.uniform(-5, 5, (50, 2)):
        away = np.hypot(*(points - site).T)
        assert [int(name) for _, name in islice(index.by_distance(*site), 5)] == np.argsort(away)[:5].tolist()
        assert len(list(index.by_distance(*site, 0.5))) == (away <= 0.5).sum()


def test_lookup_files_of_another_format_are_refused():
    with pytest.raises(ValueError, match="format 99"):
        Store(lambda name: json.dumps({"format": 99}).encode()).index()
