"""The towns whose official 2019 values are listed: a second opinion, and never an input to Ss or S1."""

import pytest

from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.geography.towns import listed_rows, seat_towns
from spektra_atlas.lookup import locator
from spektra_atlas.points import official_points

LOCATOR = locator()


def spectrum(**options):
    found = commands.run("spectrum", Options({"site-class": "SD", **options}, language="en"), LOCATOR)
    return found, {note["code"]: note for note in found["notes"]}


def test_flagged_rows_are_left_out_and_no_town_is_a_fitted_point():
    assert (len(listed_rows()), len(seat_towns())) == (361, 125)
    assert "13.71" not in seat_towns()
    assert "towns" not in {point.source for point in official_points()}


@pytest.mark.parametrize(("place", "listed", "ours"), [("92.02", "2.51", 1.43), ("Fakfak", "1.50", 0.66)])
def test_a_listed_value_above_the_interval_warns_and_is_not_used(place, listed, ours):
    found, notes = spectrum(place=place)
    assert found["ss"] == pytest.approx(ours, abs=0.01)
    assert notes["geo.listed_above"]["level"] == "warning"
    assert f"Ss {listed} g" in notes["geo.listed_above"]["message"]


def test_a_lower_listed_value_is_only_shown():
    _, notes = spectrum(place="Kota Palu")
    assert notes["geo.listed"]["level"] == "info" and "Ss 1.50 g" in notes["geo.listed"]["message"]


def test_coordinates_in_the_town_are_told_too_but_not_those_far_from_it():
    assert "geo.listed_above" in spectrum(lat="-0.87", lon="134.06")[1]
    assert not [code for code in spectrum(lat="-1.3", lon="133.9")[1] if code.startswith("geo.listed")]


def test_the_nearest_listed_tl_is_shown_with_its_town_until_one_is_typed():
    found, notes = spectrum(place="Kota Kupang")
    assert found["tl"] is None and "4 s, for Kupang" in notes["geo.nearest_tl"]["message"]
    assert "Pontianak" not in spectrum(place="Kota Pontianak")[1]["geo.nearest_tl"]["message"]  # it has none
    assert "geo.nearest_tl" not in spectrum(place="Kota Kupang", tl="4")[1]


TALL = {"system": "C.5", "height": "200", "weight": "500000"}


@pytest.mark.parametrize(
    ("command", "options", "asked"),
    [
        ("spectrum", {}, False),
        ("spectrum", {"periods": "1 4"}, False),
        ("spectrum", {"periods": "1 4.1"}, True),
        ("base-shear", TALL, True),
        ("base-shear", TALL | {"height": "80", "period": "4.5"}, True),
        ("base-shear", TALL | {"height": "80"}, False),
        ("base-shear", TALL | {"tl": "4"}, False),
        ("base-shear", TALL | {"edition": "2012"}, False),
    ],
)
def test_tl_is_asked_for_once_a_period_passes_4_s(command, options, asked):
    found = commands.run(command, Options({"place": "Kota Kupang", "site-class": "SD", **options}), LOCATOR)
    assert ("spectrum.tl_needed" in [note["code"] for note in found["notes"]]) == asked
