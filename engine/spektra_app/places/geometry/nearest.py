"""The nearest of many points, without measuring the distance to all of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import ceil, floor, hypot

CELL = 0.2
"""The side of the cells that points are filed in, in degrees."""


class PointIndex:
    """Named points. Distances are in plain degrees, which so near the equator err by 2% at most."""

    def __init__(self, points: Iterable[tuple[str, float, float]]) -> None:
        self._cells: dict[tuple[int, int], list[tuple[str, float, float]]] = {}
        for point in points:
            self._cells.setdefault((floor(point[1] / CELL), floor(point[2] / CELL)), []).append(point)

    def by_distance(self, lat: float, lon: float, reach: float = 60.0) -> Iterator[tuple[float, str]]:
        """Distances and names, nearest first, as far as ``reach``."""
        row, column = floor(lat / CELL), floor(lon / CELL)
        margin = min(lat / CELL - row, row + 1 - lat / CELL, lon / CELL - column, column + 1 - lon / CELL)
        waiting: list[tuple[float, str]] = []
        for ring in range(ceil(reach / CELL) + 1):
            for i in range(-ring, ring + 1):
                for j in range(-ring, ring + 1) if abs(i) == ring else (-ring, ring):
                    if points := self._cells.get((row + i, column + j)):
                        waiting += [(hypot(y - lat, x - lon), name) for name, y, x in points]
            waiting.sort(reverse=True)
            while waiting and waiting[-1][0] <= min((ring + margin) * CELL, reach):
                yield waiting.pop()
