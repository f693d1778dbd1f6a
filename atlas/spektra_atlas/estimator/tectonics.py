"""What the faults and earthquakes around a place say of its hazard, as numbers for the estimator.

Far from all official points these numbers leave the range in which their effect was learnt, and would carry
the estimate to absurd values. So each is held within the range that it has at the points.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cache

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from ..geography.faults import traces
from ..packaged import read_rows
from ..points import Array
from .sample import KM_PER_DEGREE, Mask, cell_corners, positions, to_km

OFFICIAL_STEP_KM = KM_PER_DEGREE / 10
"""The official map is computed every 0.1° and read bilinearly, which blunts its peaks. So is nearness."""
NEARNESS = (("crust", 8.0), ("crust", 20.0), ("crust", 60.0), ("boundary", 40.0), ("trench", 150.0))
"""A kind of trace, and the distance in km at which nearness to it has fallen from 1 to a half."""
STRIKES = (("crust", 40.0), ("trench", 250.0))
"""A kind of trace, and how far in km its direction is felt."""


@dataclass(frozen=True, slots=True)
class Activity:
    """A smoothed count of the mainshocks between two depths, from a magnitude up.

    ``floor`` is added to the count before its logarithm is taken.
    """

    below_km: float
    down_to_km: float
    magnitude: float
    width_km: float
    floor: float


ACTIVITIES = (
    Activity(-np.inf, 50, 4.5, width_km=25, floor=0.1),
    Activity(-np.inf, 50, 4.5, width_km=70, floor=0.02),
    Activity(50, 300, 4.5, width_km=100, floor=0.2),
    Activity(-np.inf, 100, 6.0, width_km=200, floor=0.002),
)
"""Shallow earthquakes close by, shallow ones around, deep ones, and large ones."""


@dataclass(frozen=True, slots=True)
class Setting:
    """Places in km and their surroundings, a row a place.

    The columns of ``nearness`` and ``activity`` follow ``NEARNESS`` and ``ACTIVITIES``. ``strike`` is
    ``[place, cosine or sine, kind]`` of twice the traces' direction, fading to 0 away from them.
    """

    xy: Array
    nearness: Array
    activity: Array
    strike: Array

    def where(self, keep: Mask) -> Setting:
        return Setting(*(getattr(self, field.name)[keep] for field in fields(self)))


@cache
def at_points() -> Setting:
    """The setting of the usable official points."""
    return _measured(positions())


def setting(xy: Array) -> Setting:
    """The setting of some places, held within that of the official points."""
    found, known = _measured(xy), at_points()
    nearness, activity = (
        np.clip(values, limits.min(axis=0), limits.max(axis=0))
        for values, limits in ((found.nearness, known.nearness), (found.activity, known.activity))
    )
    return Setting(xy, nearness, activity, found.strike)


def _measured(xy: Array) -> Setting:
    corners, weights = cell_corners(xy, OFFICIAL_STEP_KM)
    away = {kind: _trace_points(kind).query(corners)[0] for kind in dict(NEARNESS)}
    return Setting(
        xy,
        np.column_stack([np.vecdot(1 / (1 + (away[kind] / km) ** 2), weights) for kind, km in NEARNESS]),
        np.column_stack([_activity(xy, activity) for activity in ACTIVITIES]),
        np.stack([_strike(xy, kind, km) for kind, km in STRIKES], axis=-1),
    )


def _activity(xy: Array, activity: Activity) -> Array:
    count = _falloff(xy, _epicentres(activity), activity.width_km).sum(axis=1)
    return np.asarray(np.log((50 / activity.width_km) ** 2 * count + activity.floor))


def _strike(xy: Array, kind: str, reach_km: float) -> Array:
    step_km = 3.0
    middles, directions = _steps(kind, step_km)
    weights = step_km / reach_km * _falloff(xy, middles, reach_km)
    doubled = np.column_stack([np.cos(2 * directions), np.sin(2 * directions)])
    return np.asarray(weights @ doubled / (weights.sum(axis=1, keepdims=True) + 0.3))


def _falloff(xy: Array, sources: Array, width_km: float) -> Array:
    """(1 + d²/b²)⁻² from each place to each source. The table is large, so it is worked in place."""
    table = cdist(xy / width_km, sources / width_km, "sqeuclidean")
    table += 1
    table *= table
    return np.asarray(np.reciprocal(table, out=table), dtype=np.float64)


@cache
def _trace_points(kind: str) -> KDTree:
    return KDTree(_steps(kind, 1.0)[0])


@cache
def _steps(kind: str, step_km: float) -> tuple[Array, Array]:
    """The traces of a kind cut into steps: the middle of each, and its angle from east."""
    middles, moves = [], []
    for line in (np.array(trace.line) * KM_PER_DEGREE for trace in traces() if trace.kind == kind):
        walked = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
        stops = np.linspace(0, walked[-1], max(round(walked[-1] / step_km), 1) + 1)
        ends = np.column_stack([np.interp(stops, walked, axis) for axis in line.T])
        middles.append((ends[1:] + ends[:-1]) / 2)
        moves.append(np.diff(ends, axis=0))
    east, north = np.concatenate(moves).T
    return np.concatenate(middles), np.arctan2(north, east)


@cache
def _epicentres(activity: Activity) -> Array:
    lat, lon, depth, magnitude = _earthquakes()
    counted = (activity.below_km < depth) & (depth <= activity.down_to_km) & (magnitude >= activity.magnitude)
    return to_km(lat[counted], lon[counted])


@cache
def _earthquakes() -> Array:
    keys = ("lat", "lon", "depth_km", "magnitude")
    return np.array([[float(row[key]) for key in keys] for row in read_rows("earthquakes.csv")]).T
