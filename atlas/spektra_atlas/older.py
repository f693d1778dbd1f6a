"""The 2012 and 2002 values of the cities on hand, and what they calibrate."""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .packaged import read_rows

_KINDS = {"ss": float, "s1": float, "pga": float, "zone": int}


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


def cities(edition: int) -> dict[str, Any]:
    """An edition's lookup file: by region code, the city's own values with their sources and basis."""
    return {
        code: _city(row) for row in read_rows(f"cities_{edition}.csv") for code in row["region_codes"].split()
    }


def _city(row: dict[str, str]) -> dict[str, Any]:
    values = {key: kind(row[key]) for key, kind in _KINDS.items() if row.get(key)}
    return {
        "city": row["place"],
        "hazard": {"evidence": row["evidence"], **values},
        "sources": row["source"].split(),
        "basis": {"id": row["basis_id"], "en": row["basis_en"]} if row["basis_en"] else None,
    }
