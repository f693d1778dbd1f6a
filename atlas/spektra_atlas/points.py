"""The places where the official 2019 values are known.

At 52 of them Ss and S1 are printed. At 840 stations only SDS and SD1 of three site classes are, to two
decimals, and Ss and S1 are worked back from those through the engine's tables.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from sni1726.editions import RULES, SOILS, Table
from sni1726.spectra.design import MCER_FACTOR
from sni1726.spectra.hazard import Evidence

from .packaged import read_rows

Array = NDArray[np.float64]

ROUNDING = 0.005
"""Half the last printed digit of a station's SDS or SD1, in g."""
SLACK = 0.0005
"""How fast a candidate loses weight past the rounding, in g: a few rows miss it by up to 0.002."""
PRINTED_ERROR = 0.0003
"""Standard error of a value printed to three decimals, in g."""


@dataclass(frozen=True, slots=True, kw_only=True)
class OfficialPoint:
    """Ss, S1 and PGA in g and TL in s at one place, with the standard errors that rounding leaves.

    ``name`` is a station's code (not unique), a place, or empty for a bare grid node. A ``suspect``
    point does not fit its neighbours: it is shown, marked, and takes no part in estimates.
    """

    name: str
    lat: float
    lon: float
    ss: float
    s1: float
    evidence: Evidence
    source: str
    pga: float | None = None
    tl: float | None = None
    ss_error: float = PRINTED_ERROR
    s1_error: float = PRINTED_ERROR
    suspect: bool = False


@cache
def official_points() -> tuple[OfficialPoint, ...]:
    """All 892 points, stations first, suspects included."""
    return (*_stations(), *_printed_points())


def invert(printed: Array, table: Table) -> tuple[Array, Array]:
    """The mapped accelerations, with standard errors, behind rows of design values for SC, SD and SE.

    The answer is the mean of all values that round to the row (SNI 1726:2019, 6.2 and 6.3). The search
    starts from SC, whose design value always rises with the mapped one; that of SE does not.
    """

    def design(mapped: Array, soil: str) -> Array:
        return np.asarray(1 / MCER_FACTOR * mapped * np.interp(mapped, table.columns, table.rows[soil]))

    axis = np.linspace(0.0, 5.0, 5001)
    start = np.interp(printed[:, 0], design(axis, SOILS[0]), axis)
    candidates = np.round(start, 4)[:, None] + np.arange(-120, 121) * 1e-4
    misses = np.stack([design(candidates, soil) - printed[:, [i]] for i, soil in enumerate(SOILS)])
    excess = np.maximum(np.abs(misses) - ROUNDING, 0.0) / SLACK
    weights = np.exp(-0.5 * (excess**2).sum(axis=0)) * (candidates > 0)
    mean = np.average(candidates, weights=weights, axis=1)
    error = np.sqrt(np.average((candidates - mean[:, None]) ** 2, weights=weights, axis=1))
    return np.asarray(mean.round(4), dtype=np.float64), np.asarray(error.round(4), dtype=np.float64)


def _stations() -> list[OfficialPoint]:
    rows = read_rows("stations_2019.csv")

    def columns(key: str) -> Array:
        return np.array([[float(row[f"{key}_{soil.lower()}"]) for soil in SOILS] for row in rows])

    ss, ss_error = invert(columns("sds"), RULES[2019].fa)
    s1, s1_error = invert(columns("sd1"), RULES[2019].fv)
    return [
        OfficialPoint(
            name=row["station"],
            lat=float(row["lat"]),
            lon=float(row["lon"]),
            ss=float(ss[i]),
            s1=float(s1[i]),
            ss_error=float(ss_error[i]),
            s1_error=float(s1_error[i]),
            evidence="derived",
            source="stations",
            suspect=row["flag"] == "suspect",
        )
        for i, row in enumerate(rows)
    ]


def _printed_points() -> list[OfficialPoint]:
    return [
        OfficialPoint(
            name=row["place"],
            lat=float(row["lat"]),
            lon=float(row["lon"]),
            ss=float(row["ss"]),
            s1=float(row["s1"]),
            pga=float(row["pga"]) if row["pga"] else None,
            tl=float(row["tl"]) if row["tl"] else None,
            evidence="published",
            source=row["source"],
        )
        for row in read_rows("points_2019.csv")
    ]
