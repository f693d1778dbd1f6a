"""The base shear spread over the height: storey forces, shears and overturning moments (7.8.3 to 7.8.5)."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sni1726._core.formula import clause, greatest, least
from sni1726.building.record import Record
from sni1726.building.storeys import Storey, storey_heights, sums_from_top

_OVERTURNING = {2019: "7.8.5", 2012: "7.8.5", 2002: "6.1.3"}


class Loads(NamedTuple):
    """Bottom up: each level's force and each storey's shear (kN), and the moment at its foot (kN m)."""

    forces: list[float]
    shears: list[float]
    moments: list[float]


@clause("loads.k", {2019: "7.8.3", 2012: "7.8.3"}, "k", of=("T",))
def distribution_exponent(t: float) -> float:
    """k: 1 up to 0.5 s, 2 from 2.5 s, and linear between (2019 7.8.3).

    >>> distribution_exponent(1.5)
    1.5
    """
    return least(greatest(1 + (t - 0.5) / 2, 1.0), 2.0)


@clause(
    "loads.force",
    {2019: "7.8.3 (40), (41)", 2012: "7.8.3 (30), (31)", 2002: "6.1.3, 6.1.4"},
    "Fx",
    "kN",
    of=("V", "wx", "hx", "k", "Σ wi hi^k"),
)
def lateral_force(
    v: float, weight: float, elevation: float, k: float, total: float, top: float = 0.0, roof: bool = False
) -> float:
    """A level's force (kN), from its weight (kN) and elevation (m) (2019 7.8.3, eq 40 and 41).

    Under 2002, a slender building's roof first takes a share ``top`` of the base shear.
    """
    spread = (1 - top) * v if top else v
    force: float = spread * weight * elevation**k / total
    return force + top * v if top and roof else force


def vertical_shares(storeys: Sequence[Storey], k: float, top: float = 0.0) -> list[float]:
    """Each level's share of the base shear (2019 eq 41), after a share ``top`` has gone to the roof."""
    total = _weighted_heights(storeys, k)
    return [
        lateral_force(1.0, each.weight, each.elevation, k, total, top, each is storeys[-1])
        for each in storeys
    ]


@clause("loads.overturning", _OVERTURNING)
def overturning_moments(storeys: Sequence[Storey], shears: Sequence[float]) -> list[float]:
    """The moment at the foot of each storey (kN m) under storey shears that act together."""
    return sums_from_top([shear * h for shear, h in zip(shears, storey_heights(storeys), strict=True)])


def forces_from_shears(shears: Sequence[float]) -> list[float]:
    """Each storey's shear less the shear above it.

    >>> forces_from_shears([10.0, 7.0, 3.0])
    [3.0, 4.0, 3.0]
    """
    return [shear - above for shear, above in pairwise((*shears, 0.0))]


def distribute(storeys: Sequence[Storey], v: float, k: float, record: Record, top: float = 0.0) -> Loads:
    """Spread a base shear (kN) over the storeys, with the working of each force."""
    if not storeys:
        return Loads([], [], [])
    where = {2019: "7.8.3 (41)", 2012: "7.8.3 (31)", 2002: "6.1.3"}
    total = record.state("moments", where, "Σ wi hi^k", _weighted_heights(storeys, k))
    forces = [
        record.work(
            lateral_force.about(storey=each.name),
            v,
            each.weight,
            each.elevation,
            k,
            total,
            top,
            each is storeys[-1],
        )
        for each in storeys
    ]
    shears = sums_from_top(forces)
    moments = overturning_moments(storeys, shears)
    record.state("overturning", _OVERTURNING, "M", moments[0], "kN·m", "Σ Fi hi")
    return Loads(forces, shears, moments)


def _weighted_heights(storeys: Sequence[Storey], k: float) -> float:
    return float(sum(storey.weight * storey.elevation**k for storey in storeys))
