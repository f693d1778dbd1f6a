"""The distance from a site to the nearest mapped fault trace."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import floor, hypot
from typing import Any

from sni1726.editions import rules_of
from sni1726.messages import Caution, Note
from spektra_app.places.geometry.distance import distance_km

NEAR_FAULT_KM = 15.0
"""The farthest that a site can be from a fault and be a near-fault site (2019: 6.1.1)."""
STEPS_PER_DEGREE = 1000
CELLS = (4.0, 1.0, 0.25)
"""Sides in degrees of the nested cells, each of which remembers the segments that can be nearest in it."""

Segment = tuple[float, float, float, float, str | None, str]
"""A start (lon, lat), the move east and north from it, and the trace's name and kind."""


@dataclass(frozen=True, slots=True)
class NearestFault:
    """How far the nearest mapped trace is, to 0.1 km, and its name if the catalogue gives one.

    ``kind`` is ``crust``, ``trench`` or ``boundary`` (a schematic plate boundary). The traces are not the
    official ones and miss most of Java's, so a long distance proves nothing.
    """

    distance_km: float
    name: str | None
    kind: str

    @property
    def near(self) -> bool:
        """Whether the site may be a near-fault site."""
        return self.distance_km <= NEAR_FAULT_KM

    @property
    def note(self) -> Note:
        """The distance where it warns. A long one would read as safety, so it is never said."""
        if not self.near:
            return Note("geo.fault")
        return Caution("geo.near_fault", km=self.distance_km, named=f" ({self.name})" if self.name else "")

    def note_under(self, edition: int) -> Note:
        """That note. An edition with no near-fault sites is told of its own rule on faults."""
        note = self.note
        if rules_of(edition).has_near_fault_sites or not self.near:
            return note
        return Caution("category.fault_nearby", **note.values)


def encode_trace(name: str | None, kind: str, line: Iterable[tuple[float, float]]) -> list[Any]:
    """A trace as the lookup file holds it: longitudes and latitudes in whole steps, each less the last."""
    axes = ([round(degrees * STEPS_PER_DEGREE) for degrees in axis] for axis in zip(*line, strict=True))
    return [name, kind, *([b - a for a, b in pairwise([0, *axis])] for axis in axes)]


class FaultIndex:
    """Traces that ``encode_trace`` wrote.

    The nearest point is chosen in plain degrees, which so near the equator err by 2% at most, and the
    distance to it is then measured on the sphere.
    """

    def __init__(self, traces: Iterable[Sequence[Any]]) -> None:
        self._segments: list[Segment] = []
        self._cells: dict[tuple[float, int, int], list[Segment]] = {}
        for name, kind, *axes in traces:
            lons, lats = ([steps / STEPS_PER_DEGREE for steps in accumulate(axis)] for axis in axes)
            for (x, y), (next_x, next_y) in pairwise(zip(lons, lats, strict=True)):
                if (x, y) != (next_x, next_y):
                    self._segments.append((x, y, next_x - x, next_y - y, name, kind))

    def nearest(self, lat: float, lon: float) -> NearestFault:
        """The nearest trace to a point."""
        segments = self._segments
        for side in CELLS:
            _, row, column = cell = side, floor(lat / side), floor(lon / side)
            if cell not in self._cells:
                away = [hypot(*_towards(one, (row + 0.5) * side, (column + 0.5) * side)) for one in segments]
                limit = min(away) + hypot(side, side)
                self._cells[cell] = [one for one, far in zip(segments, away, strict=True) if far <= limit]
            segments = self._cells[cell]
        best = min(segments, key=lambda one: hypot(*_towards(one, lat, lon)))
        north, east = _towards(best, lat, lon)
        return NearestFault(round(distance_km(lat, lon, lat + north, lon + east), 1), *best[4:])


def _towards(segment: Segment, lat: float, lon: float) -> tuple[float, float]:
    """The move north and east from a point to the nearest point of a segment."""
    x, y, east, north, _, _ = segment
    along = ((lon - x) * east + (lat - y) * north) / (east * east + north * north)
    along = 0.0 if along < 0 else 1.0 if along > 1 else along
    return y + along * north - lat, x + along * east - lon
