"""Release 0.1's estimate of a city's 2012 S1 from the 2019 ratio S1/Ss. The printed map now gives it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from spektra_atlas.lookup import seat_2019
from spektra_atlas.older import Calibration, calibrate, cities
from spektra_atlas.packaged import read_rows

DECIMALS = 4
"""Estimates are kept to 0.0001 g, as the grid is, so that they are the same on every machine."""


def ratio_2019(code: str) -> float:
    """The estimated 2019 S1/Ss at a region's seat."""
    return seat_2019(code)["s1"] / seat_2019(code)["ss"]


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
    found = cities(2012)
    for code, city in found.items():
        if "s1" not in city["hazard"]:
            s1 = city["hazard"]["ss"] * ratio_2019(code) * calibration.bias
            ends = {"s1": s1, "s1_low": s1 / calibration.spread, "s1_high": s1 * calibration.spread}
            city["hazard"] |= {key: round(value, DECIMALS) for key, value in ends.items()}
            city["hazard"]["evidence"] = "estimated"
            city["sources"] += sources_2019
            city["calibrated_on"] = calibration.count
    return found


def cities_2002() -> dict[str, Any]:
    """The 2002 lookup file: by region code, the city's zone with its sources and basis."""
    return cities(2002)
