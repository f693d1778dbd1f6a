"""What is said of typed values and coordinates, from what the atlas knows of the place."""

import pytest

from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_atlas.lookup import locator


def run(command, options, **files):
    return commands.run(command, Options(options, files), locator())


def is_far(options):
    notes = run("spectrum", {"site-class": "SD", **options})["notes"]
    return any(note["code"] == "site.far_from_atlas" for note in notes)


@pytest.mark.parametrize(
    ("typed", "far"),
    [
        ({"ss": "0.11", "s1": "0.06"}, True),
        ({"ss": "0.11"}, True),
        ({"ss": "1.4", "s1": "0.06"}, True),
        ({"sds": "0.09", "sd1": "0.06"}, True),
        ({"ss": "0.13", "s1": "0.06", "edition": "2012"}, True),
        ({"ss": "1.4", "s1": "0.6"}, False),
        ({"sds": "0.93", "sd1": "0.68"}, False),
    ],
)
def test_a_slipped_decimal_mark_at_padang_is_warned_of(typed, far):
    assert is_far({"place": "Kota Padang", **typed}) is far


def test_official_values_typed_at_their_own_points_are_not():
    points = [point for point in locator().official_points if not point["suspect"]][::10]
    assert len(points) > 20
    assert [p["name"] for p in points if is_far({key: p[key] for key in ("lat", "lon", "ss", "s1")})] == []


def test_coordinates_are_named_by_the_nearest_kecamatan():
    """Gedung Sate is in Kota Bandung."""
    assert run("spectrum", {"coordinates": "-6.9025, 107.6188", "site-class": "SD"})["location"][
        "near"
    ].endswith("Kota Bandung")
    listed = run("batch", {"site-class": "SD"}, sites=Upload("a.csv", b"lat,lon\n-6.9025,107.6188\n"))
    name = dict(zip(listed["columns"], listed["preview"][0], strict=True))["near"]
    assert name.endswith("Kota Bandung")
    assert "batch.by_name" not in [note["code"] for note in listed["notes"]]
