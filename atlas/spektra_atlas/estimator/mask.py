"""Which nodes of the grid get a value: Indonesia's land and near shore."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from matplotlib.path import Path
from numpy.typing import NDArray
from scipy.spatial import KDTree

from ..geography.land import coastlines
from ..grid import NODES_PER_DEGREE
from ..points import Array, official_points
from ..regions import districts, regions

LAT = np.arange(-230, 131) / NODES_PER_DEGREE
LON = np.arange(1890, 2831) / NODES_PER_DEGREE
SHORE = 0.18
"""How far the grid reaches out to sea, in degrees (20 km)."""
BORDER = 0.075
"""How far it reaches towards a neighbour, in degrees: enough to fill every cell that the border crosses."""


def filled_nodes() -> NDArray[np.bool_]:
    """True at the nodes of ``LAT`` by ``LON`` that lie on or near Indonesian land.

    Seats, kecamatan centres and official points count as land, since the outlines lack the smallest islands.
    """
    nodes = np.stack(np.meshgrid(LON, LAT), axis=-1).reshape(-1, 2)
    home = [outline.ring for outline in coastlines() if outline.indonesian]
    abroad = [outline.ring for outline in coastlines() if not outline.indonesian]
    to_places, _ = KDTree(_places()).query(nodes, distance_upper_bound=2 * SHORE)
    to_home = np.minimum(_distance(nodes, home), to_places)
    near = (to_home <= BORDER) | (to_home <= np.minimum(SHORE, _distance(nodes, abroad)))
    return np.asarray(near).reshape(len(LAT), len(LON))


def _places() -> Array:
    named = [(area.lon, area.lat) for area in (*regions(), *districts())]
    return np.array(named + [(point.lon, point.lat) for point in official_points()])


def _distance(nodes: Array, rings: list[Array]) -> Array:
    """Degrees from each node to the land inside the rings: 0 on it, infinite far from it."""
    tree = KDTree(np.concatenate(list(_along(rings))))
    distance = np.asarray(tree.query(nodes, distance_upper_bound=2 * SHORE)[0])
    for ring in rings:
        boxed = np.flatnonzero(((nodes >= ring.min(axis=0)) & (nodes <= ring.max(axis=0))).all(axis=1))
        distance[boxed[Path(ring).contains_points(nodes[boxed])]] = 0.0
    return distance


def _along(rings: list[Array]) -> Iterable[Array]:
    """Points about 500 m apart along each ring."""
    for ring in rings:
        walked = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(ring, axis=0).T))])
        stops = np.arange(0.0, walked[-1], 0.005)
        yield np.column_stack([np.interp(stops, walked, axis) for axis in ring.T])
