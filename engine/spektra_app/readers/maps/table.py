"""A map as a table with a row a node: CSV, or a workbook."""

from __future__ import annotations

from sni1726.messages import InputError, Note
from spektra_app.options import Upload
from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.readers.files.sheets import Limits
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.load import read_table
from spektra_app.readers.table.rows import Table

from .nodes import LIMITS, NAMES, grid_from_nodes, known_fields, needed_fields

MAX_ROWS = 1_000_000

_SECONDS = dict.fromkeys(("s", "sec", "detik", "dtk"), 1.0)
_UNITS = {"ss": {"g": 1.0}, "s1": {"g": 1.0}, "pga": {"g": 1.0}, "tl": _SECONDS}
_COLUMNS = [Column(key, pattern, _UNITS.get(key, {})) for key, pattern in NAMES.items()]


def grid_from_table(edition: int, upload: Upload) -> tuple[WholeGrid, list[Note]]:
    """The grid in a table whose header names longitude, latitude and the edition's values, with notes."""
    needs = [(key,) for key in ("lon", "lat", *needed_fields(edition))]
    table = read_table(upload, _COLUMNS, needs, "map", limits=Limits(size=len(upload.data), rows=MAX_ROWS))
    lats, lons = (_coordinates(table, key) for key in ("lat", "lon"))
    columns = {
        key: _numbers(table, key, 0, LIMITS[key][2]) for key in known_fields(edition) if table.has(key)
    }
    table.note_unread()
    return grid_from_nodes(edition, lats, lons, columns, whole=False), table.notes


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
