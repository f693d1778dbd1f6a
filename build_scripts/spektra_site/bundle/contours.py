"""A grid's classes as smooth outlines. The smoothing is for display: no value is ever read from it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import cast

import numpy as np
from contourpy import FillType, contour_generator
from numpy.typing import NDArray

from sni1726._core.numeric import TOLERANCE

Field = NDArray[np.float64]
_Filled = tuple[list[Field | None], list[NDArray[np.uint32]]]

_SMALL_RING = 16
"""A ring of no more vertices than this is never thinned."""
_ALONG_THE_EDGE = 3
"""How many times more thinly the edge of the values is drawn than a contour."""


def rings_from(
    lon: Field, lat: Field, field: Field, levels: Sequence[float], spacing: float = 0.0
) -> list[list[Field]]:
    """For each level, the closed rings of (lon, lat) around where ``field[lat, lon]`` has reached it.

    NaN is outside every ring, and a ring inside another is a hole. Vertices are thinned to about ``spacing``
    degrees apart.
    """
    contours = contour_generator(lon, lat, field, fill_type=FillType.ChunkCombinedOffset)
    found: list[list[Field]] = []
    for level in levels:
        (points,), (offsets,) = cast(_Filled, contours.filled(level - TOLERANCE, np.inf))
        if points is None:
            found.append([])
            continue
        copies = _thinned(points, offsets, spacing, lon, lat) if spacing else np.ones(len(points), int)
        # A vertex given twice stays sharp when smoothed, as the grid's own frame must.
        copies[((points == (lon[0], lat[0])) | (points == (lon[-1], lat[-1]))).any(axis=1)] = 2
        ends = np.concatenate([[0], np.cumsum(copies)])[offsets]
        points = np.repeat(points, copies, axis=0)
        found.append([points[start:stop] for start, stop in pairwise(ends.tolist())])
    return found


def on_nodes(points: Field, lon: Field, lat: Field) -> NDArray[np.bool_]:
    """Whether each vertex is a node of the grid: there a ring follows the edge of the values."""
    across, up = np.searchsorted(lon[:-1], points[:, 0]), np.searchsorted(lat[:-1], points[:, 1])
    return np.asarray((lon[across] == points[:, 0]) & (lat[up] == points[:, 1]))


def _thinned(
    points: Field, offsets: NDArray[np.uint32], spacing: float, lon: Field, lat: Field
) -> NDArray[np.int_]:
    """1 for each vertex that is kept, and 0 for the others."""
    edge, sizes = on_nodes(points, lon, lat), np.diff(offsets)
    sides = np.hypot(*np.diff(points, axis=0).T) / np.where(edge[1:], _ALONG_THE_EDGE, 1)
    kept = np.diff(np.concatenate([[0], np.cumsum(sides)]) // spacing, prepend=-1) > 0
    kept |= (edge != np.roll(edge, 1)) | (edge != np.roll(edge, -1)) | np.repeat(sizes <= _SMALL_RING, sizes)
    kept[offsets[:-1]] = kept[offsets[1:] - 1] = True
    return np.asarray(kept, int)


def softened(inside: NDArray[np.bool_], known: NDArray[np.bool_]) -> Field:
    """A field whose contour at 0.5 rounds off the steps of ``inside``, and leaves each node on its side."""
    blurred = np.pad(np.array([inside & known, known], np.float32), ((0, 0), (1, 1), (1, 1)))
    blurred = blurred[:, :-2] + blurred[:, 1:-1] + blurred[:, 2:]
    blurred = blurred[..., :-2] + blurred[..., 1:-1] + blurred[..., 2:]
    share = blurred[0][known] / blurred[1][known]
    field = np.full(known.shape, np.nan)
    field[known] = np.where(inside[known], np.maximum(share, 0.55), np.minimum(share, 0.45))
    return field


def smooth_path(rings: Sequence[Field]) -> str:
    """SVG path data, in whole units: a quadratic spline through the middle of each side of some rings."""
    parts = []
    for ring in rings:
        halves = np.rint(ring[:-1] / 2).astype(np.int32)
        if len(halves) < 3:
            continue
        around = np.concatenate([halves, halves[:2]])
        steps = (around[2:] - around[:-2]).ravel().tolist()
        head = (*(around[0] + around[1]).tolist(), *(around[1] - around[0]).tolist())
        parts.append(("M%d %dq%d %d %d %dt" + "%d %d " * (len(halves) - 1)) % (*head, *steps))
    return "".join(parts).replace(" -", "-")
