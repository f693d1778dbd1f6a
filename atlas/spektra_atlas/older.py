"""The 2012 and 2002 values of the cities on hand.

Where only the 2012 Ss is known, S1 is estimated from the 2019 ratio S1/Ss at the region's seat. The cities
that have both 2012 values show how far off that is: their mean error in logarithms is taken out as a bias,
and their scatter gives a 90% prediction interval by Student's t.
"""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from .packaged import read_rows

DECIMALS = 4
"""Estimates are kept to 0.0001 g, as the grid is, so that they are the same on every machine."""


@dataclass(frozen=True, slots=True)
class Calibration:
    """What to multiply a first guess by, and the factor either way of its 90% interval."""

    bias: float
    spread: float
    count: int


def calibrate(ratios: Sequence[float]) -> Calibration:
    """The calibration from some ratios of true value to first guess."""
    from scipy.special import stdtrit  # slow to load, and only the 2012 edition needs it

    logs, count = [math.log(ratio) for ratio in ratios], len(ratios)
    half_width = float(stdtrit(count - 1, 0.95)) * statistics.stdev(logs) * math.sqrt(1 + 1 / count)
    return Calibration(math.exp(statistics.fmean(logs)), math.exp(half_width), count)


def calibration_2012(ratio_2019: Callable[[str], float]) -> Calibration:
    """The calibration of the 2012 S1, given the 2019 S1/Ss by region code. A city counts once."""
    return calibrate(
        [
            float(row["s1"]) / float(row["ss"]) / ratio_2019(row["region_codes"].split()[0])
            for row in read_rows("cities_2012.csv")
            if row["s1"]
        ]
    )


def cities_2012(ratio_2019: Callable[[str], float], sources_2019: Sequence[str]) -> dict[str, Any]:
    """The 2012 lookup file: by region code, the city's hazard with its sources and basis."""
    calibration = calibration_2012(ratio_2019)
    cities = {}
    for row in read_rows("cities_2012.csv"):
        for code in row["region_codes"].split():
            city = cities[code] = _city(
                row, {key: float(row[key]) for key in ("ss", "s1", "pga") if row[key]}
            )
            if not row["s1"]:
                s1 = float(row["ss"]) * ratio_2019(code) * calibration.bias
                ends = {"s1": s1, "s1_low": s1 / calibration.spread, "s1_high": s1 * calibration.spread}
                city["hazard"] |= {key: round(value, DECIMALS) for key, value in ends.items()}
                city["hazard"]["evidence"] = "estimated"
                city["sources"] += sources_2019
                city["calibrated_on"] = calibration.count
    return cities


def cities(edition: int) -> dict[str, Any]:
    """An edition's lookup file: by region code, the city's own values with their sources and basis."""
    kinds = {"ss": float, "s1": float, "pga": float, "zone": int}
    return {
        code: _city(row, {key: kind(row[key]) for key, kind in kinds.items() if row.get(key)})
        | {"seat": code}
        for row in read_rows(f"cities_{edition}.csv")
        for code in row["region_codes"].split()
    }


def cities_2002() -> dict[str, Any]:
    """The 2002 lookup file: by region code, the city's zone with its sources and basis."""
    return cities(2002)


def _city(row: dict[str, str], values: dict[str, float]) -> dict[str, Any]:
    return {
        "city": row["place"],
        "hazard": {"evidence": row["evidence"], **values},
        "sources": row["source"].split(),
        "basis": {"id": row["basis_id"], "en": row["basis_en"]} if row["basis_en"] else None,
    }
