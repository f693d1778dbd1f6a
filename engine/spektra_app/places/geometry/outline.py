"""The frame of a small map round some points, and the shores inside it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import groupby

from .shapes import Ring

_ACROSS = 250
"""A shore keeps about one point for each of so many parts of the map's width."""


def frame_round(points: Sequence[tuple[float, float]]) -> list[int]:
    """West, east, south and north in whole degrees, round points (lon, lat). It is wider than high.

    >>> frame_round([(119.87, -0.9), (120.2, -1.4)])
    [118, 122, -2, 0]
    """
    lons, lats = zip(*points, strict=True)
    west, south = (math.floor(min(axis) - 0.3) for axis in (lons, lats))
    east, north = (math.ceil(max(axis) + 0.3) for axis in (lons, lats))
    wider = max(0, math.ceil((2 * (north - south) - (east - west)) / 2))
    taller = max(0, math.ceil(((east - west) / 3 - (north - south)) / 2))
    return [west - wider, east + wider, south - taller, north + taller]


def shores_in(frame: Sequence[int], rings: Iterable[Ring]) -> list[list[list[float]]]:
    """The stretches of some rings that lie in a frame, with no more points than its scale shows."""
    west, east, south, north = frame
    step, lines = (east - west) / _ACROSS, []
    for ring in rings:
        for inside, stretch in groupby(ring, lambda at: west <= at[0] <= east and south <= at[1] <= north):
            first, *rest = stretch
            line = [[*first]]
            for n, point in enumerate(rest if inside else (), 1):
                if n == len(rest) or math.dist(point, line[-1]) >= step:
                    line.append([*point])
            lines += [line] if len(line) > 2 else []
    return lines
