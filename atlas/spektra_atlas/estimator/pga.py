"""The 2019 PGA from Ss, by a parabola between their logarithms that is fitted to the listed towns.

The fit needs no coordinates, and takes each town's own Ss, so the towns stay a blind test of Ss and S1.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial.polynomial import polyfit, polyval

from ..geography.towns import listed_rows
from ..grid import FIELDS, UNITS_PER_G
from ..points import Array
from ..transfer import AtSeat
from .holdout import HeldOut
from .sample import Mask, sample, usable_points

LEAST_SS = 0.1
"""In g. Below it, the list's two decimals leave PGA a single digit."""
SLOPE_DOUBT = 0.2
"""Beyond the fitted range of Ss the slope may be off by this much. That is a judgement, and is untested."""


@dataclass(frozen=True, slots=True)
class Relation:
    """ln PGA in rising powers of ln Ss, its 90% ``margin`` in logarithms, and the Ss it was fitted to."""

    coefficients: Array
    margin: float
    ss: Array

    def estimate(self, ss: Array) -> Array:
        """Rows of PGA and its interval's ends, from rows of Ss and its interval's ends, all in g."""
        value, low, high = polyval(np.log(ss), self.coefficients)
        beyond = np.abs(np.log(ss[0] / np.clip(ss[0], self.ss.min(), self.ss.max())))
        margin = np.hypot(self.margin, SLOPE_DOUBT * beyond)
        logs = [value, value - np.hypot(value - low, margin), value + np.hypot(high - value, margin)]
        return np.asarray(np.rint(np.exp(logs) * UNITS_PER_G) / UNITS_PER_G)


def published() -> Array:
    """The PGA at each usable point in g; NaN at those that have none."""
    return np.array([point.pga for point in usable_points()], float)


def fit(among: Mask | None = None) -> Relation:
    """The least-squares parabola through the listed towns, or through some of them."""
    ss, pga = _listed() if among is None else _listed()[:, among]
    coefficients = np.asarray(polyfit(np.log(ss), np.log(pga), 2), float)
    errors = np.abs(np.log(pga) - polyval(np.log(ss), coefficients))
    return Relation(coefficients, float(np.quantile(errors, 0.9)), ss)


def hold_out_towns(at_seat: AtSeat | None = None) -> HeldOut:
    """Each town's PGA, from a fit without it: at its listed Ss, or at the Ss estimated for its seat."""
    found = []
    for i, (row, (ss, pga)) in enumerate(zip(_rows(), _listed().T, strict=True)):
        if at_seat is None or row["seat_of"]:
            ends = [at_seat(row["seat_of"])[name] if at_seat else ss for name in FIELDS[:3]]
            found.append([pga, *fit(np.arange(len(_rows())) != i).estimate(np.array(ends))])
    return HeldOut(*np.transpose(found))


def at_points() -> HeldOut:
    """The PGA at the points where it is published, which the fit never saw, from their official Ss."""
    known = np.isfinite(published())
    return HeldOut(published()[known], *fit().estimate(np.array([sample("ss").g[known]] * 3)))


@cache
def _rows() -> list[dict[str, str]]:
    return [row for row in listed_rows() if float(row["ss"]) >= LEAST_SS]


@cache
def _listed() -> Array:
    return np.array([[float(row[key]) for row in _rows()] for key in ("ss", "pga")])
