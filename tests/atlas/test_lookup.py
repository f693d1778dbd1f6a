import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from spektra_app.places.locator import Locator
from spektra_atlas import lookup, older
from spektra_atlas.grid import FIELDS, PGA_FIELDS, load_grid
from spektra_atlas.packaged import read_rows
from spektra_atlas.points import official_points
from spektra_atlas.regions import regions
from spektra_atlas.sources import sources

LOCATOR = lookup.locator()


def hazard(place, edition):
    return LOCATOR.hazard(LOCATOR.find(place) if isinstance(place, str) else LOCATOR.at(*place), edition)


def cautions(found):
    return [note.code for note in found.notes if note.level == "warning"]


@pytest.fixture(scope="module")
def files():
    return dict(lookup.lookup_files())


def test_2019_is_the_grid_read_bilinearly():
    grid, seats = load_grid(), [(area.lat, area.lon) for area in regions()]
    found = [hazard(area.code, 2019) for area in regions()]
    for field in (*FIELDS, *PGA_FIELDS):
        expected = RegularGridInterpolator((grid.lat, grid.lon), grid.values[field])(seats)
        assert [getattr(one, field) for one in found] == pytest.approx(expected, abs=1e-9)
    assert {(one.evidence, one.tl, cautions(one)[0]) for one in found} == {
        ("estimated", None, "geo.estimated")
    }


def test_an_estimate_names_a_source_of_a_few_points_only_near_them():
    everywhere = {"stations", "gem-faults", "usgs-earthquakes", "towns"}
    assert set(hazard("Wajo", 2019).sources) == everywhere
    assert set(hazard("Denpasar", 2019).sources) == everywhere | {"badung-coursework"}
    for point in official_points()[840:]:
        assert point.source in hazard((point.lat, point.lon), 2019).sources


def test_older_values_on_hand():
    palembang, bengkulu = hazard("Palembang", 2012), hazard("Bengkulu", 2012)
    assert (palembang.evidence, palembang.ss, palembang.s1, palembang.s1_low) == (
        "published",
        0.262,
        0.164,
        None,
    )
    assert (bengkulu.pga, bengkulu.sources) == (0.445, ("teknika-bengkulu",))
    assert (hazard("Bengkulu", 2002).zone, hazard("Jaktim", 2002).zone) == (6, 3)
    assert "0,15 g" in hazard("Jaktim", 2002).notes[-1].text("id")


def test_what_is_not_known_is_empty():
    for edition in (2012, 2002):
        found = hazard("Anambas", edition)
        assert (found.evidence, found.ss, found.zone, found.sources) == ("none", None, None, ())


def test_every_older_value_has_a_region_and_a_listed_source():
    for row in read_rows("cities_2012.csv") + read_rows("cities_2002.csv"):
        assert all(row["place"] in LOCATOR.find(code).name for code in row["region_codes"].split())
        assert set(row["source"].split()) <= set(sources())
        assert bool(row["basis_id"]) == bool(row["basis_en"])


def test_the_small_sample_interval_covers_nine_in_ten():
    samples = np.random.default_rng(4).lognormal(-0.1, 0.15, (2000, 10))
    fits = [(older.calibrate(row[:9].tolist()), row[9]) for row in samples]
    assert np.mean([1 / fit.spread < new / fit.bias < fit.spread for fit, new in fits]) == pytest.approx(
        0.9, abs=0.02
    )


def test_a_kecamatan_or_a_point_well_inside_takes_the_citys_value_with_a_caution():
    district, point = hazard("Ilir Barat Dua", 2012), hazard((-2.99, 104.76), 2012)
    assert (district.ss, cautions(district)) == (0.262, ["geo.city_district"])
    assert (point.ss, cautions(point)) == (0.262, ["geo.city_point"])
    assert hazard((-6.2, 106.823), 2002).zone == 3  # where two of Jakarta's five cities meet


@pytest.mark.parametrize("point", [(-7.771, 110.378), (-6.36, 106.83), (-2.85, 104.9)])
def test_a_point_just_outside_a_city_does_not_take_its_value(point):
    assert (hazard(point, 2012).grade_of("ss"), hazard(point, 2002).evidence) == ("digitised", "none")


def test_nearest_points_show_suspects_and_their_sources():
    points = LOCATOR.nearest_points(LOCATOR.find("Palu"), 5)
    assert [point.distance_km for point in points] == sorted(point.distance_km for point in points)
    assert any(point.suspect for point in points)
    assert "BMKG" in LOCATOR.source(points[0].source)["citation"]
    assert "stasiun BMKG" in LOCATOR.source(points[0].source, "id")["citation"]
    assert LOCATOR.source("my map.csv") == {"id": "my map.csv", "citation": "my map.csv", "address": None}


def test_a_region_needs_one_small_tile_and_no_kecamatan(files):
    asked = []
    published = Locator(lambda name: asked.append(name) or files[name])
    assert published.hazard(published.find("Kota Palembang"), 2019) == hazard("16.71", 2019)
    assert len(asked) == 5 and sum(len(files[name]) for name in asked) < 90_000
    assert max(len(data) for name, data in files.items() if name.endswith(".bin")) < 20_000


def test_a_failed_download_can_be_tried_again(files):
    failed = set()

    def read(name):
        if name not in failed:
            failed.add(name)
            raise OSError(name)
        return files[name]

    flaky = Locator(read)
    for _ in files:
        try:
            found = flaky.hazard(flaky.at(-2.99, 104.76), 2019)
            break
        except OSError:
            continue
    assert found == hazard((-2.99, 104.76), 2019)
