"""The map on a province's page: the 2019 Ss, with each region as a link, numbered at its seat."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spektra_atlas.geography.outlines import outlines
from spektra_atlas.records import RegionRecord

from .. import Site
from .drawing import Lines, View
from .local import LocalMap, local_map

RADIUS = 8
_WIDTH = 480
_LEAST_DEGREES = 0.8
_SHAPES = (0.55, 1.05)
"""The least and the greatest height, over the width."""
_ROUNDS = 200


@dataclass(frozen=True, slots=True)
class ProvinceMap:
    """The drawing, and for each region its outline and the (x, y) of its seat and of its number.

    A number may stand aside from its seat.
    """

    drawn: LocalMap
    shapes: list[str]
    seats: list[list[float]]
    numbers: list[list[float]]
    radius: int = RADIUS


def province_map(site: Site, code: str, regions: Sequence[RegionRecord]) -> ProvinceMap:
    """Write the map's image, and return what the page lays over it."""
    positions = tuple((region.lon, region.lat) for region in regions)
    view, seats, numbers = layout(positions, code)
    official = all(region.hazards[2019].evidence == "official" for region in regions)
    drawn = local_map(site, view, code, official=official, point_size=2.6)
    shapes = [Lines(outlines().areas[each.code]).path(view, spacing=2) for each in regions]
    return ProvinceMap(drawn, shapes, seats, numbers)


def layout(
    positions: tuple[tuple[float, float], ...], area: str | None = None
) -> tuple[View, list[list[float]], list[list[float]]]:
    """A view of some (lon, lat) and an area's outline, where they lie in it, and where their numbers do."""
    rings = outlines().areas[area] if area else []
    view = View.around(np.concatenate([positions, *rings]), _WIDTH, _SHAPES, _LEAST_DEGREES)
    seats = view.place(positions)
    return view, seats.round(1).tolist(), _spread(seats, view).round(1).tolist()


def _spread(seats: NDArray[np.float64], view: View) -> NDArray[np.float64]:
    """Push the numbers apart until none covers another. A slight offset parts seats that coincide."""
    turn = np.arange(len(seats))
    points: NDArray[np.float64] = seats + 0.05 * np.column_stack([np.cos(turn), np.sin(turn)])
    for _ in range(_ROUNDS):
        apart = points[:, None] - points[None]
        distance = np.hypot(apart[..., 0], apart[..., 1]) + np.diag(np.full(len(points), 4 * RADIUS))
        overlap = np.maximum(2 * RADIUS + 1.5 - distance, 0)
        if overlap.max() < 0.5:
            break
        points = points + (apart * (overlap / distance / 2)[..., None]).sum(axis=1)
        points = np.clip(points, RADIUS + 1, np.array([view.width, view.height]) - RADIUS - 1)
    return points
