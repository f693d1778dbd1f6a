import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726.messages import InputError
from spektra_app.places.coordinates import parse_latitude, parse_longitude, parse_pair


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("-6.2", -6.2),
        ("−6,2", -6.2),
        ("-6,175", -6.175),
        ("+5.5", 5.5),
        ("-.5", -0.5),
        ("2,99° LS", -2.99),
        ("LS 2,99", -2.99),
        ("-2.99 LS", -2.99),
        ("5.5N", 5.5),
        ("3° 45’ 36” LS", -3.76),
        ("3º45'36''S", -3.76),
        ("3o 45' 36\" LU", 3.76),
        ("3 45 36 s", -3.76),
        ("-3:45:36", -3.76),
        ("3d45m36s S", -3.76),
        ("3° 45,6' Lintang Selatan", -3.76),
        ("-0° 30'", -0.5),
        ("\u00a0-6.2\u200e", -6.2),
    ],
)
def test_latitudes(text, degrees):
    assert parse_latitude(text) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("104,76° BT", 104.76),
        ("102° 15’ 36,0” BT", 102.26),
        ("E106.8", 106.8),
        ("106.827", 106.827),
        ("3 W", -3),
    ],
)
def test_longitudes(text, degrees):
    assert parse_longitude(text) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    "text",
    ["", "abc", "nan", "inf", "-6.175.392", "6° 75'", "6.5° 30'", "-6.2 LU", "+6 S", "N 6 S", "6 2 3 4"],
)
def test_what_is_no_latitude_is_refused(text):
    with pytest.raises(InputError, match="cannot be read as a latitude") as caught:
        parse_latitude(text)
    assert caught.value.field == "lat"


def test_letters_of_the_other_axis_are_called_swapped():
    for parse, text in ((parse_latitude, "106,83 BT"), (parse_longitude, "6,18 LS")):
        with pytest.raises(InputError, match="latitude and longitude look swapped"):
            parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "-6.2, 106.8",
        "-6.2,106.8",
        "-6.2\t106.8",
        "(-6.2, 106.8)",
        "-6,2 106,8",
        "-6,2; 106,8",
        "-6,2, 106,8",
        "-6,2,106,8",
        "6°12'00.0\"S 106°48'00.0\"E",
        "6° 12’ LS, 106° 48’ BT",
        "S6.2 E106.8",
        "S 6 12 0 E 106 48 0",
        "6.2S106.8E",
        "-6 12 0 106 48 0",
        "106,8 BT 6,2 LS",
        "lon: 106.8, lat: -6.2",
        "geo:-6.2,106.8",
        "https://maps.example/maps/@-6.2,106.8,15z",
        "https://maps.example/maps/place/Monas/@-6.3,106.9,12z/data=!3d-6.2!4d106.8",
        "https://maps.example/?q=-6.2%2C106.8",
    ],
)
def test_pairs(text):
    assert parse_pair(text) == pytest.approx((-6.2, 106.8), abs=1e-12)


@pytest.mark.parametrize(
    "text", ["", "-6.2", "-6,106", "6 LS 7 LS", "1, 2, 3", "Palembang", "-6.175.392, 106.8"]
)
def test_what_is_no_pair_is_refused(text):
    with pytest.raises(InputError, match="pair of coordinates"):
        parse_pair(text)


@given(
    st.integers(0, 11), st.integers(95, 141), st.integers(0, 59), st.integers(0, 5999), st.sampled_from(".,")
)
def test_any_pair_in_degrees_minutes_and_seconds(south, east, minutes, hundredths, mark):
    rest = f"° {minutes}' {hundredths // 100}{mark}{hundredths % 100:02}\""
    part = minutes / 60 + hundredths / 360_000
    assert parse_pair(f"{south}{rest} LS, {east}{rest} BT") == pytest.approx((-south - part, east + part))


@given(st.text("0123456789.,;-+ °'\"lsnbte:", max_size=25))
def test_any_text_gives_two_numbers_or_a_message(text):
    try:
        assert [type(value) for value in parse_pair(text)] == [float, float]
    except InputError as error:
        assert error.code == "geo.pair"
