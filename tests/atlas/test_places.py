import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726.messages import InputError
from spektra_app import commands
from spektra_app.options import Options
from spektra_app.places.geometry.distance import distance_km
from spektra_atlas import lookup
from spektra_atlas.packaged import read_rows
from spektra_atlas.regions import districts, provinces, regions

LOCATOR = lookup.locator()


def refusal(call, *arguments):
    with pytest.raises(InputError) as caught:
        call(*arguments)
    assert caught.value.message.text("id") != str(caught.value)
    return str(caught.value)


def test_the_areas_are_all_there_and_nest():
    assert (len(provinces()), len(regions()), len(districts())) == (38, 514, 7285)
    assert {area.parent for area in regions()} == {area.code for area in provinces()}
    assert {area.parent for area in districts()} == {area.code for area in regions()}
    assert len({area.slug for area in regions()}) == 514
    codes = {area.code for area in (*provinces(), *regions(), *districts())}
    assert {row["code"] for row in read_rows("aliases.csv")} <= codes


def test_corrected_seats_and_slugs():
    nias, wakatobi = LOCATOR.find("12.04"), LOCATOR.find("74.07")
    assert (nias.slug, nias.lat, nias.lon) == ("kabupaten-nias", 1.11419, 97.72422)
    assert wakatobi.lon == 123.5389


def test_every_seat_is_near_a_kecamatan_of_its_own():
    nearest = dict.fromkeys((area.code for area in regions()), 1e9)
    for area in districts():
        seat = LOCATOR.find(area.parent)
        nearest[seat.code] = min(nearest[seat.code], distance_km(seat.lat, seat.lon, area.lat, area.lon))
    assert max(nearest.values()) < 40


def test_every_place_finds_itself_by_its_name_and_is_on_the_grid():
    for area in (*regions(), *districts()):
        place = LOCATOR.find(area.code)
        assert LOCATOR.find(place.name) == place
        assert LOCATOR.hazard(LOCATOR.at(area.lat, area.lon), 2019).ss == LOCATOR.hazard(place, 2019).ss > 0
    assert all(LOCATOR.find(area.slug).code == area.code for area in regions())


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("  PALEMBANG ", "16.71"),
        ("1671", "16.71"),
        ("11.10", "11.10"),
        ("Kab. Bandung", "32.04"),
        ("kab.bandung", "32.04"),
        ("Bandung City", "32.73"),
        ("Kota Bandung (32.73)", "32.73"),
        ("Jogja", "34.71"),
        ("Yogyakarta", "34.71"),
        ("Solo", "33.72"),
        ("Jaksel", "31.74"),
        ("Jakarta Selatan, DKI Jakarta", "31.74"),
        ("Kep. Seribu", "31.01"),
        ("Palangka Raya", "62.71"),
        ("Kota Baru", "63.02"),
        ("Padang", "13.71"),  # also a kecamatan of Lumajang
        ("Bengkulu", "17.71"),  # also a province
        ("Purwokerto", "33.02"),  # a seat, not a region
        ("Banjar, Kalsel", "63.03"),
        ("Coblong", "32.73.02"),
        ("Coblong Bandung", "32.73.02"),
        ("Kec. Sukajadi, Kota Bandung, Jawa Barat, Indonesia", "32.73.07"),
        ("Sukajadi, Pekanbaru", "14.71.01"),
    ],
)
def test_names_are_forgiven(typed, code):
    place = LOCATOR.find(typed)
    assert place.code == code
    assert "geo.guessed" not in [note.code for note in LOCATOR.hazard(place, 2019).notes]


@pytest.mark.parametrize(
    ("typed", "code"),
    [("Palembng", "16.71"), ("Surbaaya", "35.78"), ("Kota Bandng", "32.73"), ("Coblog, Bandung", "32.73.02")],
)
def test_a_typo_is_forgiven_and_said(typed, code):
    place = LOCATOR.find(typed)
    note = LOCATOR.hazard(place, 2019).notes[0]
    assert (place.code, note.level) == (code, "warning")
    assert typed in note.text() and place.name in note.text()


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Bandung", ["Kabupaten Bandung", "Kota Bandung"]),
        ("Sukajadi", ["Kota Pekanbaru", "Kota Bandung"]),
        ("Jakarta", ["Jakarta Pusat", "Jakarta Timur"]),
        ("Bali", ["is a province", "Kota Denpasar"]),
        ("Kabupaten Palembang", ["Perhaps you mean: Kota Palembang"]),
        ("Kota Sigi", ["Perhaps you mean: Kabupaten Sigi."]),
        ("Coblong, Surabaya", ["Perhaps you mean: Kecamatan Coblong, Kota Bandung"]),
        *(
            (name, ["No regency, city, kecamatan or village"])
            for name in ("Berlin", "Sydney", "Madrid", "99.99", ",", "東京")
        ),
    ],
)
def test_choices_are_listed_and_strangers_refused(typed, said):
    message = refusal(LOCATOR.find, typed)
    assert all(part in message for part in said)


@given(st.text(max_size=30))
def test_whatever_search_offers_can_be_found(text):
    assert all(LOCATOR.find(place.code) == place for place in LOCATOR.search(text, 3))


def places(query, **more):
    return commands.run("places", Options({"query": query, **more}), LOCATOR)["places"]


def test_search_follows_typing():
    assert [place["name"] for place in places("pal", limit="3")] == [
        "Kota Palu",
        "Kota Palopo",
        "Kota Palembang",
    ]
    assert {place["code"] for place in places("bandung")[:2]} == {"32.04", "32.73"}
    assert all(place["name"].startswith("Kabupaten Ban") for place in places("kab ban"))
    assert [place["code"] for place in places("sukajadi, kota ba")] == ["32.73.07", "21.71.10.1005"]
    assert places("plembang")[0]["slug"] == "kota-palembang"
    assert places("") == places("xqzw") == []
    assert [(place["lat"], place["region"]) for place in places("-2,99 104,76")] == [(-2.99, "16.71")]


@pytest.mark.parametrize(
    ("lat", "lon", "said"),
    [
        (106.83, -6.18, "latitude and longitude look swapped"),
        (48.86, 2.35, "outside Indonesia"),
        (1.35, 103.82, "outside Indonesia"),  # Singapore
        (1.283, 103.86, "outside Indonesia"),  # its reclaimed shore
        (1.55, 110.35, "outside Indonesia"),  # Kuching
        (-8.556, 125.57, "outside Indonesia"),  # Dili
        (float("nan"), 100, "outside Indonesia"),
        (6.18, 106.83, "in the sea. The minus sign"),  # Jakarta
        (8.65, 115.2, "in the sea. The minus sign"),  # Denpasar
        (3.79, 102.25, "Was the minus sign lost"),  # Bengkulu, which lands in Malaysia
        (-3.59, 98.67, "drop the minus sign"),  # Medan
        (-10, 100, "is in the sea"),
    ],
)
def test_wrong_coordinates_are_named(lat, lon, said):
    assert said in refusal(LOCATOR.at, lat, lon)


@pytest.mark.parametrize(
    ("lat", "lon", "region"), [(4.15, 117.9, "65.03"), (0.98, 110.35, "61.03"), (1.15, 103.89, "21.71")]
)
def test_border_towns_are_in_indonesia(lat, lon, region):
    assert LOCATOR.at(lat, lon).region == region


def test_a_point_just_off_shore_is_answered_with_a_caution():
    hazard = LOCATOR.hazard(LOCATOR.at(-8.17, 110.2), 2019)
    assert hazard.evidence == "estimated" and "geo.offshore" in [note.code for note in hazard.notes]
