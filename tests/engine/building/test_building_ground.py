"""The ground in the verdict: liquefaction, and a cone's band."""

import pytest
from ground_files import run, sand, table

from spektra_app.options import Upload

BUILDING = {"ss": 1.2, "s1": 0.5, "pga": 0.3, "system": "C.5", "weight": 4000, "irregularities": "none"}
QUAKE = {"magnitude": 7.5, "water_table": 1, "energy_ratio": 60}
SETTLED = "soil.one_parameter,soil.extended,cone.estimate,cone.carried,sounding.sleeve_assumed"


def building(log, height=8, command="base-shear", **options):
    result = run(command, log, **{**BUILDING, "height": height, "confirm": SETTLED, **options})
    result["check"] = next((each for each in result["checks"] if each["key"] == "liquefaction"), None)
    return result


@pytest.mark.parametrize("typed", ["", "SC", "SE"])
def test_ground_that_liquefies_is_sf_and_excuses_only_a_short_period(typed):
    """Ta is 0.30 s at 8 m and 0.81 s at 24 m. Fa is the 1.02 of SD and Fv the 2.2 of SE."""
    low, tall = (building(sand(6), height, site_class=typed, **QUAKE) for height in (8, 24))
    assert (low["site_class"], low["fa"], low["fv"]) == ("SF", pytest.approx(1.02), pytest.approx(2.2))
    assert (low["permitted"], low["check"]["passed"]) == (True, True)
    assert (tall["permitted"], tall["check"]["passed"], tall["check"]["limit"]) == (False, False, 0.5)


def test_under_2012_the_exception_keeps_the_class_of_the_profile():
    result = building(sand(6), edition=2012, **QUAKE)
    assert (result["site_class"], result["fa"], result["check"]["passed"]) == ("SF", 0.9, True)


def test_design_values_for_another_class_fail_and_a_study_passes():
    assert building(sand(6), ss="", s1="", sds=0.8, sd1=0.6, site_class="SD", **QUAKE)["permitted"] is False
    study = Upload("study", b"T (s),SaM (g)\n0,0.6\n0.2,1.5\n1,1.2\n2,0.75\n5,0.24")
    assert building(sand(6), 24, files={"site-study": study}, **QUAKE)["check"]["passed"] is True


def test_a_structure_that_is_no_building_is_checked_too():
    options = {"ss": 1.2, "s1": 0.5, "pga": 0.3, "structure": "NB.1", "weight": 900, "height": 30, **QUAKE}
    checks = run("nonbuilding", sand(6), period=0.9, **options)["checks"]
    assert [each["passed"] for each in checks if each["key"] == "liquefaction"] == [False]


@pytest.mark.parametrize(
    ("options", "asks"),
    [({}, "--water-table"), ({"water_table": 1}, "--magnitude"), ({**QUAKE, "pga": ""}, "--pga-m")],
)
def test_sand_that_was_not_screened_leaves_the_verdict_open_and_says_what_to_give(options, asks):
    result = building(sand(22), **options)
    (doubt,) = (each for each in result["doubts"] if not each["settled"])
    assert (result["permitted"], doubt["code"], asks in doubt["message"]) == (None, "ground.unscreened", True)


def test_a_screening_clears_a_site_and_clay_needs_none():
    cleared = building(sand(22), pga_m=0.1, **QUAKE)
    assert (cleared["permitted"], cleared["check"]["passed"], cleared["site_class"]) == (True, True, "SD")
    clay = building(sand(22).replace("Sand", "Clay"))
    assert (clay["permitted"], clay["check"]) == (True, None)


@pytest.mark.parametrize("options", [{}, QUAKE])
def test_a_sondir_alone_never_clears_a_site(options):
    assert building("sondir-hard.csv", **options)["permitted"] is None


def test_a_band_over_two_classes_is_a_doubt_even_from_se():
    clay = table("Depth (m),qc (kPa),fs (kPa)", [(z / 10, 700 + 4 * z, 45) for z in range(1, 301)])
    result = building(clay, water_table=3)
    assert (result["site_class"], result["permitted"]) == ("SE", None)
    assert building(clay, water_table=3, confirm="cone.spans")["permitted"] is True
