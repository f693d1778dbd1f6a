"""From a list of nodes, in any order and with any left out, to a grid."""

from __future__ import annotations

from array import array
from collections.abc import Mapping, Sequence
from itertools import pairwise

from sni1726.editions import rules_of
from sni1726.messages import InputError
from sni1726.spectra.hazard import RANGES, TL_RANGE, ZONES
from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.ground import EAST, NORTH, SOUTH, WEST

MAX_NODES = 4_000_000
"""The most nodes in a grid's rectangle: all of Indonesia at 0.02 degree is 2.4 million."""

NAMES = {
    "lon": "lon|long|longitude|lng|bujur|x",
    "lat": "lat|latitude|lintang|y",
    "ss": "ss|s s",
    "s1": "s1|s 1",
    "pga": "pga",
    "tl": "tl|t l",
    "zone": "zone|zona|wilayah|wilayah gempa|zona gempa|seismic zone|wg",
}
"""What a column, variable or property may be called, in lower case and with spaces for punctuation."""

LIMITS = {key: RANGES[key] for key in ("ss", "s1", "pga")} | {
    "tl": ("TL", *TL_RANGE),
    "zone": ("zone", min(ZONES), max(ZONES)),
}
_FILL_FROM = 1e20
_SMALLEST = RANGES["ss"][1]

Column = Sequence[float | None]


def needed_fields(edition: int) -> tuple[str, ...]:
    """The values that a node must have under an edition."""
    return ("zone",) if rules_of(edition).zoned else ("ss", "s1")


def known_fields(edition: int) -> tuple[str, ...]:
    """The values that are read under an edition."""
    return needed_fields(edition) + (() if rules_of(edition).zoned else ("pga", "tl"))


def check_extent(south: float, north: float, west: float, east: float) -> None:
    """Refuse a map that misses Indonesia, saying so if its axes look swapped."""
    extent = {"south": float(south), "north": float(north), "west": float(west), "east": float(east)}
    if south <= EAST and north > WEST and west <= NORTH and east >= SOUTH and north <= 180:
        raise InputError("maps.swapped", field="map", **extent)
    if not (-90 <= south <= NORTH and SOUTH <= north <= 90 and -180 <= west <= EAST and WEST <= east <= 360):
        raise InputError("maps.elsewhere", field="map", **extent)


def grid_from_nodes(
    edition: int, lats: Sequence[float], lons: Sequence[float], columns: Mapping[str, Column], *, whole: bool
) -> WholeGrid:
    """The grid of some nodes. No value, zero, a negative number or a fill value leaves a node empty.

    Unless the nodes are known to be the ``whole`` grid, rows and columns that are not listed count as
    empty, so that nothing is interpolated across a gap such as a strait.
    """
    check_extent(min(lats), max(lats), min(lons), max(lons))
    (lat_axis, rows), (lon_axis, across) = _axis(lats, whole), _axis(lons, whole)
    if len(lat_axis) < 2 or len(lon_axis) < 2:
        raise InputError("maps.no_cell", field="map")
    if len(lat_axis) * len(lon_axis) > MAX_NODES:
        raise InputError("maps.too_many_nodes", field="map", limit=MAX_NODES)
    places = [row * len(lon_axis) + column for row, column in zip(rows, across, strict=True)]
    _check_is_grid(set(places), len(lon_axis))
    values = {key: _usable(key, columns[key], lats, lons) for key in known_fields(edition) if key in columns}
    needed = len(needed_fields(edition))
    values = {key: column for i, (key, column) in enumerate(values.items()) if i < needed or any(column)}
    width = len(values)
    numbers = array("d", bytes(8 * width * len(lat_axis) * len(lon_axis)))
    for i, (place, node) in enumerate(zip(places, zip(*values.values(), strict=True), strict=True)):
        if all(node[:needed]):
            start = place * width
            if numbers[start] and tuple(numbers[start : start + width]) != node:
                raise InputError("maps.node_twice", field="map", lat=lats[i], lon=lons[i])
            numbers[start : start + width] = array("d", node)
    if not any(numbers):
        raise InputError("maps.empty", field="map")
    return WholeGrid(lat_axis, lon_axis, tuple(values), numbers)


def _axis(coordinates: Sequence[float], whole: bool) -> tuple[list[float], list[int]]:
    """The rising axis behind some coordinates, and the place of each on it."""
    tidied = {value: _tidy(value) for value in set(coordinates)}
    axis = sorted(set(tidied.values()))
    gaps = [after - before for before, after in pairwise(axis)]
    if gaps and not whole:
        step = min(gaps)
        if (axis[-1] - axis[0]) / step > MAX_NODES / 100:
            raise InputError("maps.scattered", field="map")
        counts = [max(1, int(gap / step + 0.25)) for gap in gaps]
        between = (
            _tidy(start + gap * i / count)
            for start, gap, count in zip(axis, gaps, counts, strict=False)
            for i in range(1, count)
        )
        axis = sorted({*axis, *between})
    place = {value: i for i, value in enumerate(axis)}
    return axis, [place[tidied[value]] for value in coordinates]


def _tidy(degrees: float) -> float:
    """A coordinate without the noise of 32-bit storage or of adding up steps."""
    short = round(degrees, 4)
    return (short if abs(short - degrees) < 1e-5 else round(degrees, 6)) + 0.0


def _check_is_grid(places: set[int], row_length: int) -> None:
    """Refuse scattered points: most of a grid's nodes have a neighbour in both their row and column."""
    joined = sum(
        (place + 1 in places or place - 1 in places)
        and (place + row_length in places or place - row_length in places)
        for place in places
    )
    if joined < len(places) / 4:
        raise InputError("maps.scattered", field="map")


def _usable(key: str, column: Column, lats: Sequence[float], lons: Sequence[float]) -> list[float]:
    """A column with zero for each missing value. A value out of range refuses the map."""
    name, low, high = LIMITS[key]
    values = [value if value and _SMALLEST <= value < _FILL_FROM else 0.0 for value in column]
    for i, value in enumerate(values):
        if value and (not low <= value <= high or (key == "zone" and value not in ZONES)):
            code = f"maps.bad_{key}" if key in ("zone", "tl") else "maps.bad_acceleration"
            where = {"lat": float(lats[i]), "lon": float(lons[i])}
            raise InputError(code, field="map", name=name, value=value, low=low, high=high, **where)
    return values
