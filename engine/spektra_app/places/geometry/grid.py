"""Values on a grid of latitude and longitude, read between the nodes, whole or from tiles."""

from __future__ import annotations

import sys
import zlib
from array import array
from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

STEPPED = ("tl", "zone")
"""Fields that are mapped as areas, and so are taken from the nearest node."""

_NEGLIGIBLE = 1e-9
_TILE_BYTES = 14_000


class Reading(NamedTuple):
    """The values at a point, and whether an empty node beside it had to be left out."""

    values: dict[str, float]
    beside_empty: bool


class Grid:
    """Nodes at rising ``lats`` and ``lons``, each with one number a field, in units of 1/``divisor``.

    Zero means no value, and a node whose first field is zero is empty.
    """

    def __init__(
        self, lats: Sequence[float], lons: Sequence[float], fields: Sequence[str], divisor: int
    ) -> None:
        self.lats, self.lons, self.fields, self.divisor = lats, lons, tuple(fields), divisor

    def block(self, row: int, column: int) -> tuple[Sequence[float], int, int] | None:
        """Numbers that hold the cell north-east of a node: them, that node's place, and a row's length."""
        raise NotImplementedError

    def read(self, lat: float, lon: float) -> Reading | None:
        """The values at a point, bilinear in the nodes around it that have them; None if none has."""
        north, east = _cell(self.lats, lat), _cell(self.lons, lon)
        if north is None or east is None or (block := self.block(north[0], east[0])) is None:
            return None
        (numbers, first, stride), y, x, width = block, north[1], east[1], len(self.fields)
        weights = ((1 - y) * (1 - x), (1 - y) * x, y * (1 - x), y * x)
        places = (first, first + width, first + stride, first + stride + width)
        corners = [corner for corner in zip(weights, places, strict=True) if corner[0] > _NEGLIGIBLE]
        filled = [(weight, place) for weight, place in corners if numbers[place]]
        if not filled:
            return None
        values = {}
        for i, field in enumerate(self.fields):
            if field in STEPPED:
                if found := [(round(w, 9), numbers[place + i]) for w, place in filled if numbers[place + i]]:
                    values[field] = max(found)[1] / self.divisor  # midway, the higher value: the safe side
                continue
            total = share = 0.0
            for weight, place in filled:
                if number := numbers[place + i]:
                    total += weight * number
                    share += weight
            if share:  # four equal nodes must give their value back, not one a bit below a limit
                values[field] = round(total / share / self.divisor, 12)
        return Reading(values, len(filled) < len(corners))


class WholeGrid(Grid):
    """A grid in memory: ``numbers`` runs over fields, then longitudes, then latitudes."""

    def __init__(
        self,
        lats: Sequence[float],
        lons: Sequence[float],
        fields: Sequence[str],
        numbers: array[Any],
        divisor: int = 1,
    ) -> None:
        super().__init__(lats, lons, fields, divisor)
        self.numbers = numbers

    def block(self, row: int, column: int) -> tuple[Sequence[float], int, int]:
        width = len(self.fields)
        return self.numbers, (row * len(self.lons) + column) * width, len(self.lons) * width

    def tiled(self) -> tuple[dict[str, Any], dict[str, bytes]]:
        """The grid's description, and its tiles that hold any value, by name and not yet compressed.

        A tile is a square of cells, little-endian. Neighbours share their edge nodes, so a point needs one.
        """
        width = len(self.fields)
        cells = int((_TILE_BYTES / width / self.numbers.itemsize) ** 0.5) - 1
        tiles = {}
        for top in range(0, len(self.lats) - 1, cells):
            for left in range(0, len(self.lons) - 1, cells):
                length = min(cells + 1, len(self.lons) - left) * width
                tile = array(self.numbers.typecode)
                for row in range(top, min(top + cells + 1, len(self.lats))):
                    start = self.block(row, left)[1]
                    tile += self.numbers[start : start + length]
                if (data := little_endian(tile).tobytes()).strip(b"\0"):
                    tiles[f"{top // cells}-{left // cells}.bin"] = data
        description = {"lats": list(self.lats), "lons": list(self.lons), "fields": self.fields}
        layout = {
            "divisor": self.divisor,
            "type": self.numbers.typecode,
            "cells": cells,
            "tiles": list(tiles),
        }
        return description | layout, tiles


class TiledGrid(Grid):
    """A grid described by ``WholeGrid.tiled``, whose zlib-compressed tiles are read as they are needed."""

    def __init__(self, description: dict[str, Any], read: Callable[[str], bytes]) -> None:
        super().__init__(*(description[key] for key in ("lats", "lons", "fields", "divisor")))
        self._type, self._cells, self._read = description["type"], description["cells"], read
        self._tiles: dict[str, array[Any] | None] = dict.fromkeys(description["tiles"])

    def block(self, row: int, column: int) -> tuple[Sequence[float], int, int] | None:
        (down, row_inside), (across, column_inside) = divmod(row, self._cells), divmod(column, self._cells)
        name = f"{down}-{across}.bin"
        if name not in self._tiles:
            return None
        if (tile := self._tiles[name]) is None:
            tile = self._tiles[name] = little_endian(array(self._type, zlib.decompress(self._read(name))))
        stride = min(self._cells + 1, len(self.lons) - across * self._cells) * len(self.fields)
        return tile, row_inside * stride + column_inside * len(self.fields), stride


def little_endian(numbers: array[Any]) -> array[Any]:
    """Turn an array, in place, between this machine's byte order and the files'."""
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers


def _cell(axis: Sequence[float], at: float) -> tuple[int, float] | None:
    """The interval of an axis that holds a value, and how far along it the value is."""
    if not axis[0] - _NEGLIGIBLE <= at <= axis[-1] + _NEGLIGIBLE:
        return None
    i = min(max(bisect_right(axis, at), 1), len(axis) - 1) - 1
    return i, (at - axis[i]) / (axis[i + 1] - axis[i])
