"""Villages and well-known places."""

import json
import random

import pytest

from sni1726.messages import InputError
from spektra_app.places.coordinates import locate_pair, parse_pair
from spektra_app.places.geometry.distance import distance_km
from spektra_app.places.locator import Locator
from spektra_app.places.names import key_of
from spektra_atlas import lookup
from spektra_atlas.geography import villages
from spektra_atlas.packaged import read_rows
from spektra_atlas.regions import districts

LOCATOR = lookup.locator()
MAPS = "https://www.google.com/maps"


def said(place):
    return {note.code: note.level for note in LOCATOR.gazetteer.how_found(place)}


def refusal(call, *arguments):
    with pytest.raises(InputError) as caught:
        call(*arguments)
    assert caught.value.message.text("id") != str(caught.value)
    return caught.value


def test_every_village_is_in_the_piece_that_its_key_points_to():
    starts = json.loads(villages.lookup_file("villages.json"))
    codes = set()
    for number, (start, end) in enumerate(zip(starts, [*starts[1:], "~"], strict=True)):
        data = villages.lookup_file(f"villages/{number}.json")
        keys = [key_of(name) for _, name, *_ in json.loads(data)]
        assert keys == sorted(keys) and start <= keys[0] and keys[-1] < end and len(data) < 60_000
        codes.update(code for code, *_ in json.loads(data))
    assert len(codes) == 83_762
    assert {code[:8] for code in codes} == {area.code for area in districts()}


def test_villages_find_themselves_by_code_and_by_name():
    for area in random.Random(1).sample(villages.villages(), 300):
        place = LOCATOR.find(area.code)
        assert (place.lat, place.lon, place.region) == (area.lat, area.lon, area.code[:5])
        assert LOCATOR.find(f"{place.name} ({area.code})") == place


@pytest.mark.parametrize(
    ("typed", "point"),
    [  # GeoNames' points, but for IKN's palace
        ("Cikarang", (-6.261, 107.153)),
        ("Sofifi", (0.737, 127.559)),
        ("Nusa Dua", (-8.800, 115.233)),
        ("Parapat", (2.663, 98.935)),
        ("IKN", (-0.96, 116.70)),
    ],
)
def test_a_well_known_place_is_where_others_put_it(typed, point):
    place = LOCATOR.find(typed)
    assert distance_km(place.lat, place.lon, *point) < 6
    assert said(place) == {"place.town": "info"}


def test_every_well_known_name_leads_to_its_anchor_within_its_region():
    for row in read_rows("towns.csv"):
        region = LOCATOR.find(row["code"][:5]).name
        for name in row["names"].split(";"):
            assert row["code"].startswith(LOCATOR.find(f"{name}, {region}").code), name
            assert row["code"] in [place.code for place in LOCATOR.search(name, 8)], name


@pytest.mark.parametrize(
    ("typed", "code", "notes"),
    [
        ("Perawang", "14.08.04.1001", {"place.town": "info"}),
        ("Suralaya", "36.72.03.1004", {"place.town": "info"}),  # a letter from Surabaya
        ("Kel. Perawang, Tualang, Siak, Riau", "14.08.04.1001", {}),
        ("Cikarang, Cisewu", "32.05.35.2004", {}),
        ("Kampung Baru Medan", "12.71.15.1006", {}),
        ("London", "82.08.04.2018", {"place.village": "warning"}),
        ("Puncak", "94.05", {"place.namesake": "warning"}),
        ("Kabupaten Puncak", "94.05", {}),
        ("91.09", "94.04", {"place.former_code": "warning"}),
        ("Wamena, Papua", "95.01.01", {}),
        ("Tarakan, Kalimantan Timur", "65.71", {}),
    ],
)
def test_a_name_gives_its_place_and_says_how(typed, code, notes):
    place = LOCATOR.find(typed)
    assert (place.code, said(place)) == (code, notes)


def test_several_fits_are_offered_likeliest_first():
    assert refusal(LOCATOR.find, "Bandung").message.values["choices"][0] == "Kota Bandung (32.73)"
    choices = refusal(LOCATOR.find, "Desa Cikarang").message.values["choices"]
    assert len(choices) == 5
    assert LOCATOR.find(choices[1]).code in choices[1]
    assert "Jakarta Barat" in refusal(LOCATOR.find, "Grogol").message.values["choices"][0]


@pytest.mark.parametrize(
    ("typed", "name"),
    [("Tanggerang", "Tangerang"), ("Kerawang", "Karawang"), ("Gersik", "Gresik"), ("Seleman", "Sleman")],
)
def test_a_region_one_letter_away_comes_before_a_village_of_that_name(typed, name):
    choices = refusal(LOCATOR.find, typed).message.values["choices"]
    assert name in choices[0]
    assert typed in choices[-1]
    assert [f"{place.name} ({place.code})" for place in LOCATOR.search(typed, len(choices))] == choices


def test_a_code_that_lost_its_zero_is_not_respelled():
    assert "Kabupaten Majalengka (32.10)" in str(refusal(LOCATOR.find, "32.1"))
    assert refusal(LOCATOR.find, "91.09.01").code == "place.former_part"


def test_a_village_without_a_point_takes_its_kecamatans_and_says_so():
    place, district = LOCATOR.find("Dadap, Pujut"), LOCATOR.find("Pujut")
    assert (place.lat, place.lon) == (district.lat, district.lon)
    assert "place.no_centre" in [note.code for note in LOCATOR.hazard(place, 2019).notes]


def test_only_a_villages_name_needs_a_piece_and_offline_says_so():
    def without_pieces(name):
        if name.startswith(("villages/", "village-codes/")):
            raise ConnectionError(name)
        return lookup._packaged_file(name)

    offline = Locator(without_pieces)
    for typed in ("Palembang", "Kab. Siak", "Coblong", "IKN", "Sofifi", "Kabupaten Siakk"):
        assert offline.find(typed) == LOCATOR.find(typed)
    assert offline.search("palem", 8)
    # It might be a village, so it is not respelled.
    assert refusal(offline.find, "Palembng").code == "place.offline"


@pytest.mark.parametrize(
    "link",
    [
        f"{MAPS}/dir/-6.2,106.8/-7.25,112.75/@-6.9,109.7,7z",
        f"{MAPS}/dir//-7.25,+112.75/@-6.9,109.7,7z?entry=ttu",
        f"{MAPS}/dir/Monas/Tugu/@-6.9,109.7,7z/data=!4m14!1m5!2m2!1d106.8!2d-6.2!1m5!2m2!1d112.75!2d-7.25!3e0",
        f"{MAPS}/dir/?api=1&origin=-6.2,106.8&destination=-7.25%2C112.75",
        f"{MAPS}/place/B/@-6.9,109.7,7z/data=!3d-6.2!4d106.8!3m5!8m2!3d-7.25!4d112.75",
        "https://maps.google.com/?ll=-6.9,109.7&q=loc:-7.25,112.75",
        "https://maps.apple.com/?saddr=-6.2,106.8&daddr=-7.25,112.75",
        "https://www.openstreetmap.org/?mlat=-7.25&mlon=112.75#map=7/-6.9/109.7",
        "https://www.openstreetmap.org/directions?route=-6.2%2C106.8%3B-7.25%2C112.75#map=7/-6.9/109.7",
        "https://waze.com/ul?ll=-7.25,112.75&navigate=yes",
        "geo:0,0?q=-7.25,112.75(Tugu)",
    ],
)
def test_a_link_gives_its_pin_or_destination(link):
    assert parse_pair(link) == (-7.25, 112.75)
    assert said(locate_pair(link, LOCATOR)) == {}


def test_a_links_view_is_never_taken_in_silence():
    for link in (f"{MAPS}/place/Tugu/@-7.25,112.75,9z", "https://www.openstreetmap.org/#map=9/-7.25/112.75"):
        notes = LOCATOR.hazard(locate_pair(link, LOCATOR), 2019).notes
        assert (notes[0].code, notes[0].level) == ("place.view", "warning")
    for route in ("-6.2,106.8/Tugu", "-6.2,106.8/", "Monas/Tugu"):
        assert refusal(parse_pair, f"{MAPS}/dir/{route}/@-6.9,109.7,7z").code == "place.route"
    assert refusal(parse_pair, "https://maps.app.goo.gl/a1b2").code == "place.link"
