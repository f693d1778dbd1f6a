"""The estimate at any place, and at all the grid's nodes."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from ..grid import FIELDS, PGA_FIELDS, EstimatedGrid
from ..points import Array
from . import pga
from .fitted import process
from .holdout import apart, standardised_errors
from .intervals import bounds, ceiling, in_proportion, local_scale, tails
from .mask import LAT, LON, filled_nodes
from .sample import SAME_SITE_KM, positions, sample, to_km
from .tectonics import Setting, setting

BLOCK = 200
"""Places predicted at once: few enough for the work to stay in the processor's cache."""
SAME_POINT_KM = 0.01


def estimate(field: str, lat: Array, lon: Array) -> Array:
    """Rows of ``ss``, ``s1`` or ``pga`` at some places, and of the ends of its 90% interval, in g."""
    found = estimate_all(lat, lon)
    return np.array([found[field + end] for end in ("", "_low", "_high")])


def estimate_all(lat: Array, lon: Array) -> dict[str, Array]:
    """Ss, S1 and PGA at some places, and the ends of their 90% intervals, in g, by the grid's names."""
    places = to_km(lat, lon)
    blocks = [setting(xy) for xy in np.split(places, range(BLOCK, len(places), BLOCK))]
    s1 = _estimate("s1", blocks)
    ss = in_proportion(_estimate("ss", blocks), s1)
    return dict(zip((*FIELDS, *PGA_FIELDS), (*ss, *s1, *_pga(ss, places)), strict=True))


def estimate_grid() -> EstimatedGrid:
    """Every field at every node on or near Indonesian land."""
    rows, columns = np.nonzero(filled_nodes())
    values: dict[str, Array] = {}
    for name, found in estimate_all(LAT[rows], LON[columns]).items():
        values[name] = np.full((len(LAT), len(LON)), np.nan)
        values[name][rows, columns] = found
    return EstimatedGrid(LAT, LON, values)


def _estimate(field: str, blocks: list[Setting]) -> Array:
    model, errors, working = process(field), standardised_errors(field), sample(field).working
    ends, rows = tails(apart(SAME_SITE_KM), errors), []
    for block in blocks:
        found = model.predict(block)
        distances = np.asarray(cdist(block.xy, positions()), dtype=np.float64)
        spread = np.sqrt(found.variance) * local_scale(distances, errors)
        rows.append(bounds(found.mean, spread, ceiling(distances, working), ends, field))
    return np.concatenate(rows, axis=1)


def _pga(ss: Array, places: Array) -> Array:
    """The estimate, except at a place whose PGA is published: there, that value and no interval."""
    away, nearest = KDTree(positions()).query(places)
    published = np.where(away < SAME_POINT_KM, pga.published()[nearest], np.nan)
    return np.where(np.isnan(published), pga.fit().estimate(ss), published)
