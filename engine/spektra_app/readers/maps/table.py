"""A map as a table with a row a node: CSV, or a workbook."""

from __future__ import annotations

import re
from functools import partial

from sni1726._core.numeric import G
from sni1726.editions import EDITIONS
from sni1726.messages import InputError, Note
from spektra_app.options import Upload
from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.readers.files.sheets import Limits
from spektra_app.readers.load import Search
from spektra_app.readers.table.cells import words
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.inference import Hint, by_hint, heading
from spektra_app.readers.table.rows import Table, is_total

from .nodes import LIMITS, NAMES, grid_from_nodes, known_fields, needed_fields

MAX_ROWS = 1_000_000

_SECONDS = dict.fromkeys(("s", "sec", "detik", "dtk"), 1.0)
_G = {"g": 1.0, "percent(?: ?g)?|persen g": 0.01, "gal|cm (?:s|det) ?2": 0.01 / G, "m (?:s|det) ?2": 1 / G}
_UNITS = {"ss": _G, "s1": _G, "pga": _G, "tl": _SECONDS}
_ANOTHER = r"\b(?:sd[s1]|sm[s1]|cr[s1]|f[av]|fpga|low|high|min|max|ratio|rasio|s[a-e](?<!sa)(?<!sb))\b"
_HINTS = (
    Hint("lon", "lon|long|longitude|bujur|x|bt", "utm"),
    Hint("lat", "lat|latitude|lintang|y|ls", "utm"),
    Hint("ss", "ss|sa 0 2 ?s?", _ANOTHER),
    Hint("s1", "s1|sa 1(?: 0)? ?s?(?! ?\\d)", _ANOTHER),
    Hint("pga", "pga", _ANOTHER),
)
_COLUMNS = [Column(key, pattern, _UNITS.get(key, {})) for key, pattern in NAMES.items()]


def grid_from_table(edition: int, upload: Upload) -> tuple[WholeGrid, list[Note]]:
    """The grid in a table whose header names longitude, latitude and the edition's values, with notes."""
    needs = [(key,) for key in ("lon", "lat", *needed_fields(edition))]
    limits = Limits(size=len(upload.data), rows=MAX_ROWS)
    table = Search(_COLUMNS, needs, "map", limits, infer=partial(_infer, edition)).table(upload)
    table.refuse_spilled()
    if table.captions or is_total(table.rows[-1]):
        table.drop_remarks("lat", "lon")
    lats, lons = (_coordinates(table, key) for key in ("lat", "lon"))
    said = " ".join([heading(table, table.positions("lat")[0]), *map(words, table.titles)])
    if re.search(r"\bls\b|lintang selatan", said) and not re.search(r"\blu\b|utara", said) and min(lats) >= 0:
        lats = [-lat for lat in lats]
    columns = {
        key: _numbers(table, key, 0, LIMITS[key][2]) for key in known_fields(edition) if table.has(key)
    }
    table.note_unread()
    return grid_from_nodes(edition, lats, lons, columns, whole=False), table.notes


def _infer(edition: int, table: Table) -> None:
    """Find the columns by a word of their header. Those of another edition are not this map's."""
    others = "|".join(str(year) for year in EDITIONS if year != edition)
    for line in table.titles:
        said = words(line)
        if re.search(rf"\b(?:1726|sni) (?:{others})\b", said) and str(edition) not in said:
            raise InputError("maps.other_edition", field="map", line=line[:80], edition=edition)
    for hint in _HINTS:
        if not table.has(hint.key):
            by_hint(table, hint._replace(unless=f"{hint.unless}|{others}"))


def _coordinates(table: Table, key: str) -> list[float]:
    values = _numbers(table, key, -360, 360)
    if None in values:
        raise table.error("maps.no_coordinate", values.index(None), key)
    return [value for value in values if value is not None]


def _numbers(table: Table, key: str, low: float, high: float) -> list[float | None]:
    """A column, where the usual range settles a figure such as 1.234.

    What lies outside that range may mark an empty node or show a wrong unit, and is judged later.
    """
    try:
        return table.numbers(key, low, high)
    except InputError as error:
        if not error.code.startswith("tables.range"):
            raise
        return table.numbers(key)
