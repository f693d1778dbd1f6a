"""The approximate outlines hold the places that they should, and fit together."""

from functools import cache, reduce

import pytest
import shapely

from spektra_atlas.geography.outlines import outlines
from spektra_atlas.regions import districts, provinces, regions

KM_PER_DEGREE = 111.2


@cache
def shape(code):
    rings = (shapely.make_valid(shapely.Polygon(ring)) for ring in outlines().areas[code])
    return reduce(shapely.symmetric_difference, rings)


def test_every_region_has_an_outline_at_its_seat():
    assert set(outlines().areas) == {area.code for area in (*regions(), *provinces())}
    for region in regions():
        assert shape(region.code).distance(shapely.Point(region.lon, region.lat)) * KM_PER_DEGREE < 4


def test_nearly_every_kecamatan_lies_in_its_region():
    inside = sum(shapely.contains_xy(shape(each.parent), each.lon, each.lat) for each in districts())
    assert inside > 0.97 * len(districts())


@pytest.mark.parametrize("code", ["31", "34", "51", "64"])
def test_a_provinces_regions_fill_it_and_do_not_overlap(code):
    parts = [shape(region.code) for region in regions() if region.parent == code]
    assert sum(part.area for part in parts) == pytest.approx(shape(code).area)
    assert shapely.union_all(parts).area == pytest.approx(shape(code).area)


def test_a_city_inside_a_regency_is_a_hole_in_it():
    assert not shape("32.01").contains(shape("32.71").point_on_surface())
    assert shape("32.01").convex_hull.contains(shape("32.71"))


def test_borders_are_on_land_and_part_the_right_areas():
    borders = shapely.MultiLineString(outlines().province_borders)
    assert shape("34").intersection(borders).length > 1  # Yogyakarta and Central Java
    assert not shape("51").intersects(borders)  # Bali is an island
    assert shape("51").intersects(shapely.MultiLineString(outlines().region_borders))
