"""The map on a region's page: how the 2019 Ss varies around the seat, and the official points behind it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from spektra_app.places.location import NearbyPoint
from spektra_atlas.geography.outlines import outlines
from spektra_atlas.records import RegionRecord
from spektra_atlas.regions import regions

from ...bundle.contours import Field
from .. import Site
from .drawing import View
from .local import LocalMap, local_map

_WIDTH, _SHAPE = 400, 0.8
_AROUND_SEAT = 0.16
"""In degrees: enough to show a fault that is near enough for a warning."""
_POINT_WITHIN_KM = 90
"""The view widens to take in the nearest official point, up to this far."""
_LETTER, _LINE = 6.6, 13
_MOST_TOWNS, _TRIES = 7, 16


@dataclass(frozen=True, slots=True)
class Label:
    """A name or a contour's value in g, centred on (x, y)."""

    what: str | float
    x: int
    y: int


@dataclass(frozen=True, slots=True)
class RegionMap:
    """The drawing, with the words that the page lays over it. ``towns`` holds names and their slugs."""

    drawn: LocalMap
    seat: tuple[float, float]
    name: Label
    values: list[Label]
    towns: list[tuple[Label, str]]


def region_map(site: Site, region: RegionRecord, nearest: Sequence[NearbyPoint]) -> RegionMap:
    """Write the map's image, and return what the page lays over it. ``nearest`` are official points."""
    rings, seat = outlines().areas[region.code], np.array([(region.lon, region.lat)])
    usable = [
        (each.lon, each.lat) for each in nearest if not each.suspect and each.distance_km < _POINT_WITHIN_KM
    ]
    shown = [*rings, seat - _AROUND_SEAT, seat + _AROUND_SEAT, np.reshape(usable[:1], (-1, 2))]
    view = View.around(np.concatenate(shown), _WIDTH, (_SHAPE, _SHAPE), 0)
    official = region.hazards[2019].evidence == "official"
    drawn = local_map(site, view, region.code, official=official, point_size=4.5)

    room = _Room(view)
    ((x, y),) = view.place(seat).round(1).tolist()
    room.claim(x, y, 2)
    half = (len(region.capital) + 2) * _LETTER * 0.6
    name = Label(
        region.capital, round(min(max(x, half), view.width - half)), round(y + (-15 if y > 24 else 15))
    )
    room.claim(name.x, name.y, 2 * half / _LETTER, anyway=True)
    values = list(_values(drawn, rings, room))
    return RegionMap(drawn, (x, y), name, values, list(_towns(region, view, room))[:_MOST_TOWNS])


class _Room:
    """The boxes that labels have taken. The scale bar has the lower left corner."""

    def __init__(self, view: View) -> None:
        self._view = view
        self._taken: list[tuple[float, float, float]] = [
            (60, view.height - 16, 60),
            (60, view.height - 6, 60),
        ]

    def claim(self, x: float, y: float, letters: float, *, anyway: bool = False) -> bool:
        """Take the room for some letters centred on (x, y), if it is free and inside the frame."""
        half = letters * _LETTER / 2 + 2
        inside = half < x < self._view.width - half and _LINE < y < self._view.height - _LINE
        free = inside and all(abs(x - a) > half + b or abs(y - c) > _LINE for a, c, b in self._taken)
        if free or anyway:
            self._taken.append((x, y, half))
        return free


def _values(drawn: LocalMap, rings: Sequence[Field], room: _Room) -> Iterator[Label]:
    """One figure on each contour that crosses the region, near the middle of its course if there is room."""
    starts, stops = (
        np.concatenate([ring[:-1] for ring in rings]),
        np.concatenate([ring[1:] for ring in rings]),
    )
    for level, along in drawn.contours.items():
        some = along[:: len(along) // (4 * _TRIES) + 1]
        placed = drawn.view.place(some[_inside(some, starts, stops)])
        if len(placed):
            by_middle = np.argsort(np.hypot(*(placed - placed.mean(axis=0)).T), kind="stable")
            for x, y in placed[by_middle[:_TRIES]].tolist():
                if room.claim(x, y, 4):
                    yield Label(level, round(x), round(y))
                    break


def _inside(points: Field, starts: Field, stops: Field) -> NDArray[np.bool_]:
    """Whether an odd number of the sides from ``starts`` to ``stops`` pass east of each point."""
    point, side = np.nonzero((starts[:, 1] > points[:, 1:]) != (stops[:, 1] > points[:, 1:]))
    (x, y), (a, b), (c, d) = points[point].T, starts[side].T, stops[side].T
    east = a + (y - b) * (c - a) / (d - b) > x
    return np.asarray(np.bincount(point[east], minlength=len(points)) % 2 == 1)


def _towns(region: RegionRecord, view: View, room: _Room) -> Iterator[tuple[Label, str]]:
    """The other seats in the view that have room for their name, the nearest first."""
    placed = view.place(_seats())
    inside = np.flatnonzero(((placed > 0) & (placed < (view.width, view.height))).all(axis=1))
    distances = np.hypot(*(_seats()[inside] - (region.lon, region.lat)).T)
    for i in inside[np.argsort(distances, kind="stable")].tolist():
        other, (x, y) = regions()[i], placed[i].tolist()
        if other.capital != region.capital and room.claim(x, y, len(other.capital)):
            yield Label(other.capital, round(x), round(y)), other.slug


@cache
def _seats() -> Field:
    return np.array([(each.lon, each.lat) for each in regions()])
