"""90% intervals, from the errors that the estimator made at held-out points nearby.

The process's standard deviation already grows away from the points and where the map is rough. It is
scaled by the typical standardised error around the place. The interval's ends are the percentiles of errors
so scaled; they are unequal, since an unseen fault raises the hazard and nothing unseen lowers it as much.
"""

from __future__ import annotations

import numpy as np

from sni1726.spectra.hazard import RANGES

from ..grid import UNITS_PER_G
from ..points import Array
from .sample import sample, to_g

TAIL = 0.06
"""A little over 5% a side, because the margins below and interpolation between nodes add coverage."""
NEIGHBOURHOOD_KM = 200.0
NATIONAL_WEIGHT = 2.0
"""The national mean error counts as this many points at the place itself."""
LARGEST_ERROR = 4.0
"""One surprise counts for at most this many standard deviations."""
LEAST_MARGIN = 0.004
"""Of the value, either way, and ``ROUNDING_MARGIN`` in g: the points themselves are known no better."""
ROUNDING_MARGIN = 0.0015
CEILING_POINTS = 40
WIDEST = 0.7
"""The largest spread on the working scale, which gives a factor of about 5 either way.

On far islands the process's own spread runs away, while no held-out point errs by a factor of 2.5.
"""
HIGHEST = {"ss": 4.1, "s1": 1.6}
"""Where intervals stop, in g: about 15% above the largest official values on hand."""


def local_scale(distances: Array, errors: Array) -> Array:
    """The mean size of the standardised errors around each place. A point at infinity does not count."""
    sizes = np.minimum(np.abs(errors), LARGEST_ERROR)
    weights = (1 + (distances / NEIGHBOURHOOD_KM) ** 2) ** -2
    known = np.isfinite(distances)
    national = (known @ sizes) / known.sum(axis=1)
    return np.asarray(
        (weights @ sizes + NATIONAL_WEIGHT * national) / (weights.sum(axis=1) + NATIONAL_WEIGHT)
    )


def tails(distances: Array, errors: Array) -> Array:
    """The low and high percentiles of the errors, each over the local scale that other points give it."""
    return np.quantile(errors / local_scale(distances, errors), [TAIL, 1 - TAIL])


def ceiling(distances: Array, working: Array) -> Array:
    """The largest official value among each place's nearest points, on the working scale."""
    return np.asarray(working[np.argsort(distances, kind="stable")[:, :CEILING_POINTS]].max(axis=1))


def bounds(mean: Array, spread: Array, top: Array, ends: Array, field: str) -> Array:
    """Rows of value, low end and high end in g, rounded as the grid is.

    A process carries a steep slope on into peaks and troughs that nothing supports. The value stops at the
    ceiling ``top`` and at the lowest official value, and what is cut off widens the interval.
    """
    held = np.clip(mean, sample(field).working.min(), top)
    mean, spread = held, np.minimum(np.hypot(spread, mean - held), WIDEST)
    value, low, high = (to_g(mean + end * spread, field) for end in (0.0, *ends))
    margin = np.hypot(LEAST_MARGIN * value, ROUNDING_MARGIN)
    rows = np.array([value, np.minimum(low, value - margin), np.maximum(high, value + margin)])
    least, most = RANGES[field][1], HIGHEST[field]
    return np.asarray(np.rint(np.clip(rows, least, most) * UNITS_PER_G) / UNITS_PER_G)


def in_proportion(ss: Array, s1: Array) -> Array:
    """The rows of Ss, raised where S1 / Ss would be larger than it is at any official point.

    The two are estimated apart. Far from all points Ss can sink while S1 does not, which would give a
    spectrum whose plateau starts after a second. The low end rises in the same proportion as the value.
    """
    least = s1[0] / (sample("s1").g / sample("ss").g).max()
    value, low, high = ss
    raised = np.maximum(value, least)
    rows = np.array([raised, low * raised / value, np.maximum(high, raised * s1[2] / s1[0])])
    return np.where(raised > value, np.rint(rows * UNITS_PER_G) / UNITS_PER_G, ss)
