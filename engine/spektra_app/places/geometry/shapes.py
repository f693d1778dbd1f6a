"""Which of some polygons holds a point.

The polygons are kept as strips of one degree of latitude. A strip has every edge that a line of latitude
inside it can cross, which is all that the test needs, so a reader loads one small file for a point.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from math import floor

Ring = Sequence[Sequence[float]]
"""Positions as GeoJSON has them: longitude, then latitude."""
Edge = Sequence[float]
"""Longitude and latitude of the southern end, then of the northern."""
Strip = list[tuple[int, list[Edge]]]
"""For each polygon that reaches a strip, its value and its edges there."""
_Band = list[tuple[int, float, float, list[Edge]]]
"""The same for a thin part of a strip, with the edges' least and greatest longitude after the value."""

_BANDS_PER_DEGREE = 32


def cut_strips(polygons: Iterable[tuple[int, Iterable[Ring]]]) -> dict[int, Strip]:
    """Polygons, each a value above 0 with its outline and holes, as strips by their southern latitude."""
    strips: dict[int, Strip] = {}
    for value, rings in polygons:
        edges: dict[int, list[Edge]] = {}
        for ring in rings:
            for a, b in pairwise((*ring, ring[0])):
                if a[1] != b[1]:
                    south, north = (a, b) if a[1] < b[1] else (b, a)
                    for key in range(floor(south[1]), floor(north[1]) + 1):
                        edges.setdefault(key, []).append((south[0], south[1], north[0], north[1]))
        for key, found in edges.items():
            strips.setdefault(key, []).append((value, found))
    return dict(sorted(strips.items()))


class Shapes:
    """Polygons with a value each. ``strip`` gives the strip at each of ``latitudes``."""

    def __init__(self, latitudes: Iterable[int], strip: Callable[[int], Strip]) -> None:
        self.latitudes = tuple(latitudes)
        self.strip = strip
        self._bands: dict[int, _Band] = {}

    def value_at(self, lat: float, lon: float) -> int:
        """The highest value of the polygons that hold a point, or 0 outside them all."""
        highest = 0
        for value, west, east, edges in self._band(lat):
            if (
                value > highest
                and west <= lon <= east
                and len([at for at in _crossings(edges, lat) if at > lon]) % 2
            ):
                highest = value
        return highest

    def crossings(self, lat: float) -> Iterator[tuple[int, list[float]]]:
        """For each polygon near a line of latitude, its value and the longitudes at which it crosses it."""
        return ((value, _crossings(edges, lat)) for value, _, _, edges in self._band(lat))

    def _band(self, lat: float) -> _Band:
        if (key := floor(lat * _BANDS_PER_DEGREE)) not in self._bands:
            south, north = key / _BANDS_PER_DEGREE, (key + 1) / _BANDS_PER_DEGREE
            band = []
            for value, edges in self.strip(floor(south)) if floor(south) in self.latitudes else []:
                if crossing := [edge for edge in edges if edge[1] < north and edge[3] > south]:
                    lons = [lon for edge in crossing for lon in edge[::2]]
                    band.append((value, min(lons), max(lons), crossing))
            self._bands[key] = band
        return self._bands[key]


def _crossings(edges: list[Edge], lat: float) -> list[float]:
    return [x1 + (x2 - x1) * (lat - y1) / (y2 - y1) for x1, y1, x2, y2 in edges if y1 <= lat < y2]
