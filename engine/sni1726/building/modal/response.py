"""Modal response spectrum analysis of a shear building (2019 7.9.1; 2012 7.9; 2002 7.2)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import add, mul
from typing import Any

from sni1726._core.formula import clause
from sni1726._core.numeric import at_least
from sni1726.building.storeys import Storey, column, storey_heights
from sni1726.spectra.design import Spectrum

from .eigen import Mode

COMBINATIONS = ("cqc", "srss")
DAMPING = 0.05
"""The damping ratio of the design spectrum, and so of every mode."""


def correlation(first: float, second: float) -> float:
    """Der Kiureghian's coefficient for two modes of equal damping, from their periods.

    >>> round(correlation(1.0, 0.9), 3), correlation(1.0, 1.0)
    (0.473, 1.0)
    """
    ratio = min(first, second) / max(first, second)
    spread = (1 - ratio**2) ** 2 + 4 * DAMPING**2 * ratio * (1 + ratio) ** 2
    return float(8 * DAMPING**2 * (1 + ratio) * ratio**1.5 / spread)


@clause(
    "loads.mode_shear",
    {2019: "7.9.1.2", 2012: "7.9.2", 2002: "7.2"},
    "Vi",
    "kN",
    of=("m*/m", "W", "Sa", "Ie/R"),
)
def modal_base_shear(mass_ratio: float, weight: float, sa: float, reduction: float) -> float:
    """One mode's base shear (kN), from its share of the mass and its Sa in g (2019 7.9.1.2)."""
    return mass_ratio * weight * sa * reduction


@clause("loads.combined", {2019: "7.9.1.3", 2012: "7.9.3", 2002: "7.2.2"})
def combine(values: Sequence[float], correlations: Sequence[Sequence[float]] | None = None) -> float:
    """One quantity over the modes: by CQC with the modes' correlations, else by SRSS."""
    if correlations is None:
        return math.hypot(*values)
    return _root_of_products(values, (sum(map(mul, row, values)) for row in correlations))


@dataclass(frozen=True, slots=True, kw_only=True)
class Response:
    """The response with Ie/R, before scaling to V. The last four lists are combined, bottom up."""

    modes: list[Mode]
    accelerations: list[float]
    modal_shears: list[float]
    v_srss: float
    v_cqc: float
    combination: str
    shears: list[float]
    moments: list[float]
    drifts: list[float]
    displacements: list[float]

    @property
    def base_shear(self) -> float:
        """Vt (kN), by the chosen combination."""
        return self.v_cqc if self.combination == "cqc" else self.v_srss

    def to_json(self) -> dict[str, Any]:
        """The modal keys of a result."""
        cumulative = list(accumulate(mode.mass_ratio for mode in self.modes))
        return {
            "periods": [mode.period for mode in self.modes],
            "mass_ratios": [mode.mass_ratio for mode in self.modes],
            "cumulative_mass_ratios": cumulative,
            "modes_for_90": next(i for i, ratio in enumerate(cumulative, start=1) if at_least(ratio, 0.9)),
            "participation_factors": [mode.participation for mode in self.modes],
            "shapes": [mode.shape for mode in self.modes],
            "modal_sa": self.accelerations,
            "modal_shears": self.modal_shears,
            "v_srss": self.v_srss,
            "v_cqc": self.v_cqc,
            "combination": self.combination,
        }


def modal_response(
    storeys: Sequence[Storey], modes: list[Mode], spectrum: Spectrum, reduction: float, combination: str
) -> Response:
    """Each quantity in each mode under the spectrum times ``reduction`` (Ie/R), then combined on its own."""
    periods = [mode.period for mode in modes]
    accelerations = spectrum.ordinates(periods)
    weight = math.fsum(storey.weight for storey in storeys)
    pairs = list(zip(modes, accelerations, strict=True))
    base = [modal_base_shear(mode.mass_ratio, weight, sa, reduction) for mode, sa in pairs]
    in_g = [mode.participation * sa * reduction for mode, sa in pairs]
    # From here on, a row is one storey's values in every mode.
    shapes = zip(*(mode.shape for mode in modes), strict=True)
    forces = [_times(map(mul, row, in_g), storey.weight) for row, storey in zip(shapes, storeys, strict=True)]
    shears = _running_sums(forces[::-1])[::-1]

    # CQC is the root of v · (C v), where C has the correlations. C v is the costly part, but moments and
    # displacements are sums of shears, so theirs are the same sums of the shears' C v. And since the
    # correlations are symmetric, twice the lower triangle serves for the whole.
    triangle = [
        [*(2 * correlation(period, other) for other in periods[:i]), 1.0] for i, period in enumerate(periods)
    ]

    def correlated(values: list[float]) -> list[float]:
        return [sum(map(mul, row, values)) for row in triangle]

    by_mode = _from_shears(storeys, shears)
    partners = _from_shears(storeys, list(map(correlated, shears))) if combination == "cqc" else by_mode
    combined = {name: list(map(_root_of_products, rows, partners[name])) for name, rows in by_mode.items()}
    return Response(
        modes=modes,
        accelerations=accelerations,
        modal_shears=base,
        v_srss=combine(base),
        v_cqc=_root_of_products(base, correlated(base)),
        combination=combination,
        **combined,
    )


def _from_shears(storeys: Sequence[Storey], shears: list[list[float]]) -> dict[str, list[list[float]]]:
    """Every quantity of every storey, mode by mode. Shear over stiffness gives drift with no cancellation."""
    drifts = list(map(_times, shears, (1 / stiffness for stiffness in column(storeys, "stiffness"))))
    moments = _running_sums(list(map(_times, shears, storey_heights(storeys)))[::-1])[::-1]
    return {"shears": shears, "moments": moments, "drifts": drifts, "displacements": _running_sums(drifts)}


def _times(row: Iterable[float], factor: float) -> list[float]:
    return [value * factor for value in row]


def _running_sums(rows: list[list[float]]) -> list[list[float]]:
    return list(accumulate(rows, lambda total, row: list(map(add, total, row))))


def _root_of_products(values: Sequence[float], partners: Iterable[float]) -> float:
    return math.sqrt(max(sum(map(mul, values, partners)), 0.0))
