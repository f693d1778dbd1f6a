"""Which columns of a list of sites hold its coordinates, judged by their values as well as their headers.

Indonesia helps: its longitudes, 95 to 141, are never latitudes, and few other figures look like them.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import islice

from sni1726.messages import Caution, InputError, Message
from spektra_app.places.coordinates import parse_latitude, parse_longitude, parse_pair
from spektra_app.readers.table.cells import is_blank, shown, words
from spektra_app.readers.table.rows import Table

from .columns import MINUTES, SECONDS

SAMPLE = 40
"""A column is judged by this many of its cells that hold something."""
LONGITUDES, MOST_LATITUDE = (94.0, 142.0), 11.5
FINE = re.compile(r"[.,]\d{3}|[°'′\"]|[a-z]", re.IGNORECASE)
"""A figure with three decimals or a sign of degrees is hardly an area or a height."""

_HINTS = {
    "lat": re.compile(r"\blat|lat(?:itude)?\b|lintang|\by\b|\bl[su]\b"),
    "lon": re.compile(r"\blon|lo?ng?(?:itude)?\b(?<!ung)(?<!ang)(?<!ing)|bujur|\bx\b|\bbt\b"),
}
_ANY_HINT = re.compile(
    r"\blat\b|\blo?ng?\b|itude|lintang|bujur|[ck]oord|gps|utm|easting|northing|geom|wkt|maps"
)
_PAIR_SHAPE = re.compile(r"(?:9[4-9]|1[0-4]\d)(?:[.,]\d| ?[°ºod:]| \d)")
_PAIR_INSIDE = re.compile(
    r"\d\.\d{3,}[,; ]+(?:9[4-9]|1[0-4]\d)\.\d{3}|(?:9[4-9]|1[0-4]\d)\.\d{3,}[,; ]+-?\d\d?\.\d{3}"
    r"|\d ?°.*(?:BT|E)\b|goo\.gl/maps|maps\.app|google\.[a-z.]+/maps"
)
_HEMISPHERES = {
    "lat": {"lu", "ls", "n", "s", "u", "utara", "selatan", "north", "south"},
    "lon": {"bt", "bb", "e", "t", "timur", "east"},
}
_HEMISPHERE_HINT = re.compile(
    r"|.*(?:arah|hemis|belahan|\bdir|\bref\b|\b[nsu] ?[nsu]\b|\bl[su]\b|\blat|lintang).*"
)
_SUBHEADER = re.compile(f"|deg|derajat|d|dd|o|degrees?|{MINUTES}|{SECONDS}|arah|lu ls|ls lu|bt|bt bb")
_MARKS = "°º'′’\"″” "


def sample(table: Table, position: int) -> list[str]:
    """The first cells of a column that hold something."""
    cells = (row[position] for row in table.rows)
    return [shown(cell).lstrip("'") for cell in islice((c for c in cells if not is_blank(c)), SAMPLE)]


def mostly(texts: Sequence[str], test: Callable[[str], object]) -> bool:
    """Whether more than half of some cells pass a test. Zeros, which mean unknown, do not count."""
    known = [text for text in texts if text.strip("0.,; ")] or texts
    return 2 * sum(bool(test(text)) for text in known) > len(known)


def heading(table: Table, position: int) -> str:
    """The words of a column's header, with those of any group that it stands under."""
    stack = table.stacks[position] if position < len(table.stacks) else ()
    return words(re.sub("(?<=[a-z])(?=[A-Z])", " ", " ".join(stack or [table.labels[position]])))


def doubt(table: Table, position: int, key: str) -> None:
    """Warn that a column which was not used may have a meaning."""
    label = next(column.label for column in table.meanings if column.key == key) or (key, key)
    meaning = Message("tables.words", id=label[0], en=label[1])
    table.notes.append(Caution("batch.unread", column=table.named(position), meaning=meaning))


def is_pair(text: str) -> bool:
    """Whether a cell is a point in or near Indonesia, in either order."""
    return _pair(text) is not None


def longitude_first(table: Table, position: int) -> bool:
    """Whether a column's pairs are written as x, y."""
    return mostly(sample(table, position), lambda text: (pair := _pair(text)) and pair[0] > 90)


def like_coordinates(table: Table, position: int) -> bool:
    """Whether a column might say where the sites are, though it could not be read so."""
    texts = sample(table, position)
    hinted = _ANY_HINT.search(heading(table, position)) and any(re.search(r"\d|http", text) for text in texts)
    return bool(
        hinted
        or any(_PAIR_INSIDE.search(text) or is_pair(text) for text in texts)
        or mostly(texts, lambda text: _is_angle(text, "lon") and not text.isdecimal())
        or mostly(texts, re.compile(r"(?:9\d|1[0-4]\d)(?:\.\d{3}){2,}").fullmatch)
    )


def find_coordinates(table: Table) -> None:
    """Give their meanings to the columns of coordinates and of their parts."""
    _drop_subheader(table)
    _find_hemispheres(table)
    for position in table.positions("coordinates"):
        texts = sample(table, position)
        if _is_open(table, position) and any(mostly(texts, _angle_test(axis)) for axis in _HINTS):
            del table.matches[position]  # one header over two columns
    _put_swapped_right(table)
    if not table.has("coordinates") and not table.has("lon"):
        _find_pairs(table)
    if table.has("lat") or table.has("lon") or not table.has("coordinates"):
        _find_axes(table)
    for axis in _HINTS:
        _find_parts(table, axis)


def check_coordinates(table: Table) -> None:
    """Refuse or doubt columns of coordinates that cannot place a site."""
    if table.has("lat") != table.has("lon"):
        raise table.refusal(
            "batch.half_coordinates", column=table.label("lat" if table.has("lat") else "lon")
        )
    if not table.has("lon"):
        return
    if not table.has("lat-hemisphere") and all(map(_is_unsigned, sample(table, table.positions("lat")[0]))):
        for position in table.unnamed():
            letters = set(map(words, sample(table, position)))
            if letters <= _HEMISPHERES["lat"] and "status" not in heading(table, position):
                doubt(table, position, "lat-hemisphere")
    position = table.positions("lon")[0]
    texts = sample(table, position)
    if mostly(texts, re.compile(r"\d{5,}(?:[.,]\d+)?|\d{1,3}([.,])\d{3}(?:\1\d{3})+").fullmatch):
        raise table.refusal("batch.not_degrees", column=table.named(position), cell=texts[0][:20])
    if mostly(texts, str.isdecimal) and not table.has("lon-minutes") and any(map(_angle_test("lon"), texts)):
        table.notes.append(Caution("batch.whole_degrees", column=table.named(position)))


def _pair(text: str) -> tuple[float, float] | None:
    if not _PAIR_SHAPE.search(text):
        return None
    try:
        pair = parse_pair(text)
    except InputError:
        return None
    lat, lon = sorted(pair)
    return pair if abs(lat) <= MOST_LATITUDE and LONGITUDES[0] <= lon <= LONGITUDES[1] else None


def _is_angle(text: str, axis: str) -> bool:
    try:
        if axis == "lat":
            return abs(parse_latitude(text)) <= MOST_LATITUDE
        return LONGITUDES[0] <= parse_longitude(text) <= LONGITUDES[1]
    except InputError:
        return False


def _angle_test(axis: str) -> Callable[[str], bool]:
    return lambda text: _is_angle(text, axis)


def _is_open(table: Table, position: int) -> bool:
    """Whether the column's meaning is still for its values to decide."""
    match = table.matches.get(position)
    return position not in table.column_reasons and not (match and match.by == "user")


def _assign(table: Table, position: int, key: str, *, sure: bool) -> None:
    label = table.labels[position]
    if is_pair(label) or (key in _HINTS and not label[:1].isalpha() and _is_angle(label, key)):
        raise InputError("batch.no_header")
    table.assign(position, key, sure=sure)


def _drop_subheader(table: Table) -> None:
    """The row of °, ' and " under a header for latitude and longitude is no site."""
    cells = [cell for cell in table.rows[0] if cell != ""]
    if len(cells) >= 4 and len(table.rows) > 1 and all(_SUBHEADER.fullmatch(words(cell)) for cell in cells):
        table.keep((index > 0 for index in range(len(table.rows))), "tables.why_repeated")


def _find_hemispheres(table: Table) -> None:
    """Single letters need a fitting header or place: a list of schools has N and S for negeri and swasta."""
    for axis, names in _HEMISPHERES.items():
        for position in [*table.unnamed(), *table.positions(axis)]:
            texts = {words(text).replace(" ", "") for text in sample(table, position)}
            key = f"{axis}-hemisphere"
            if texts and texts <= names and _is_open(table, position) and not table.has(key):
                between = position - 1 in table.positions("lat") and position + 1 in table.positions("lon")
                hinted = _HEMISPHERE_HINT.fullmatch(heading(table, position))
                if texts <= {"lu", "ls", "bt"} or between or hinted:
                    table.assign(position, key, sure=True)


def _put_swapped_right(table: Table) -> None:
    lat, lon = table.positions("lat"), table.positions("lon")
    if len(lat) != 1 or len(lon) != 1 or table.chosen("lat") or table.chosen("lon"):
        return
    swapped = {lat[0]: "lon", lon[0]: "lat"}
    if all(mostly(sample(table, position), _angle_test(axis)) for position, axis in swapped.items()):
        for position, axis in swapped.items():
            table.assign(position, axis)


def _find_pairs(table: Table) -> None:
    named = [at for key in ("name", "place", "lat") for at in table.positions(key) if _is_open(table, at)]
    found = [at for at in (*named, *table.unnamed()) if mostly(sample(table, at), is_pair)]
    points = {tuple(_rounded(text) for text in sample(table, at)) for at in found}
    if len(points) > 1:
        raise table.refusal("batch.several_points", columns=[table.named(at) for at in found])
    if found:
        _assign(table, found[0], "coordinates", sure=True)
    for position in found[1:]:
        table.leave_out(position, Message("tables.why_unneeded"))


def _rounded(text: str) -> tuple[float, ...]:
    return tuple(round(degrees, 3) for degrees in sorted(_pair(text) or ()))


def _find_axes(table: Table) -> None:
    """The longitude is told by its range, and the latitude is then the fitting column nearest to it."""
    found = {axis: table.positions(axis) or _candidates(table, axis) for axis in _HINTS}
    if not found["lat"] or not found["lon"]:
        return
    if not table.has("lon") and len(found["lon"]) > 1:
        raise table.refusal("batch.several_points", columns=[table.named(at) for at in found["lon"]])
    if not table.has("lat") and len(found["lat"]) > 1:
        beside = [at for at in found["lat"] if abs(at - found["lon"][0]) == 1]
        if len(beside) != 1:
            raise table.refusal("batch.several_points", columns=[table.named(at) for at in found["lat"]])
        found["lat"] = beside
    for axis, (position, *_) in found.items():
        if not table.has(axis):
            _assign(table, position, axis, sure=bool(_HINTS[axis].search(heading(table, position))))


def _candidates(table: Table, axis: str) -> list[int]:
    """The columns in range: those whose header hints at the axis, else with fine figures, else any."""
    texts = {at: sample(table, at) for at in table.unnamed()}
    fitting = [at for at in texts if mostly(texts[at], _angle_test(axis))]
    hinted = [at for at in fitting if _HINTS[axis].search(heading(table, at))]
    fine = [at for at in fitting if any(map(FINE.search, texts[at]))]
    if axis == "lon" and not table.has("lat") and any(map(table.has, ("region", "place", "district"))):
        return hinted or fine
    return hinted or fine or [at for at in fitting if not all(map(str.isdecimal, texts[at]))]


def _find_parts(table: Table, axis: str) -> None:
    """Whole degrees are followed by their minutes, and whole minutes by their seconds."""
    position = next(iter(table.positions(axis)), None)
    for part, pattern in (("minutes", MINUTES), ("seconds", SECONDS)):
        if position is None or not mostly(sample(table, position), _is_whole):
            return
        position, key = position + 1, f"{axis}-{part}"
        if table.has(key):
            position = table.positions(key)[0]
            continue
        if position == len(table.labels) or not _is_open(table, position):
            return
        match, label = table.matches.get(position), words(table.labels[position])
        sure = bool(re.fullmatch(f"(?:.* )?(?:{pattern})|", label) or (match and match.column.key == axis))
        if (match and not sure) or not mostly(sample(table, position), _is_sixtieths):
            return
        table.assign(position, key, sure=sure)


def _is_unsigned(text: str) -> bool:
    return text[0].isdecimal() and not text[-1].isalpha()


def _is_whole(text: str) -> bool:
    return text.strip(_MARKS).lstrip("+-−").isdecimal()


def _is_sixtieths(text: str) -> bool:
    return re.fullmatch(r"(?:[0-5]?\d|60)(?:[.,]\d+)?", text.strip(_MARKS)) is not None


def joined_angle(degrees: str, minutes: str, seconds: str, hemisphere: str) -> str:
    """An angle whose parts stand in cells of their own, as one text.

    >>> joined_angle("6", "54'", "", "L.S.")
    '6 54 ls'
    """
    parts = [minutes or ("0" if seconds else ""), seconds]
    figures = [part.strip(_MARKS) for part in (degrees, *parts) if part]
    return " ".join([*figures, words(hemisphere).replace(" ", "")]).strip()
