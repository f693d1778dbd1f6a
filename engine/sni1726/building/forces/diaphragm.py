"""The design force of each floor and roof diaphragm, with its bounds (2019 7.10.1.1)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sni1726._core.formula import clause, greatest, least
from sni1726._core.numeric import at_most
from sni1726.building.distribution import Loads
from sni1726.building.record import Record
from sni1726.building.storeys import Storey, sums_from_top
from sni1726.editions import rules_of
from sni1726.messages import Note


class Diaphragm(NamedTuple):
    """Fpx within its bounds, Fpx by eq 51 alone, and the bounds (kN), named as in a result."""

    diaphragm_force: float | None = None
    diaphragm_force_unbounded: float | None = None
    diaphragm_force_min: float | None = None
    diaphragm_force_max: float | None = None


@clause(
    "loads.fpx_basic", {2019: "7.10.1.1 (51)", 2012: "7.10.1.1 (37)"}, "Fpx,0", "kN", of=("ΣFi", "Σwi", "wpx")
)
def inertial_force(forces: float, weights: float, weight: float) -> float:
    """Fpx (kN), from the forces and weights at and above a level and its own weight (2019 eq 51)."""
    return forces / weights * weight


@clause(
    "loads.fpx_min", {2019: "7.10.1.1 (52)", 2012: "7.10.1.1 (38)"}, "Fpx,min", "kN", of=("SDS", "Ie", "wpx")
)
def least_force(sds: float, ie: float, weight: float) -> float:
    """The lower bound on Fpx, kN (2019 eq 52)."""
    return 0.2 * sds * ie * weight


@clause(
    "loads.fpx_max", {2019: "7.10.1.1 (53)", 2012: "7.10.1.1 (39)"}, "Fpx,max", "kN", of=("SDS", "Ie", "wpx")
)
def greatest_force(sds: float, ie: float, weight: float) -> float:
    """The upper bound on Fpx, kN (2019 eq 53)."""
    return 0.4 * sds * ie * weight


@clause("loads.fpx", {2019: "7.10.1.1", 2012: "7.10.1.1"}, "Fpx", "kN", of=("Fpx,0", "Fpx,min", "Fpx,max"))
def bounded_force(force: float, low: float, high: float) -> float:
    """Fpx between its bounds, kN. It takes ρ = 1 (2019 7.3.4.1)."""
    return least(greatest(force, low), high)


def diaphragm_forces(
    storeys: Sequence[Storey], loads: Loads, sds: float, ie: float, record: Record
) -> list[Diaphragm]:
    """Each level's diaphragm under the design forces, with the working of the most heavily loaded."""
    if not storeys:
        return []
    above = sums_from_top([storey.weight for storey in storeys])
    figures = [
        (
            inertial_force(shear, total, each.weight),
            least_force(sds, ie, each.weight),
            greatest_force(sds, ie, each.weight),
        )
        for each, shear, total in zip(storeys, loads.shears, above, strict=True)
    ]
    forces = [bounded_force(*each) for each in figures]

    i = forces.index(max(forces))
    name, weight = storeys[i].name, storeys[i].weight
    record.work(inertial_force.about(storey=name), loads.shears[i], above[i], weight)
    record.work(least_force, sds, ie, weight)
    record.work(greatest_force, sds, ie, weight)
    record.work(bounded_force.about(storey=name), *figures[i])
    record.say(
        Note("checks.diaphragms" if rules_of(record.edition).has_precast_diaphragms else "checks.collectors")
    )
    levels = zip(storeys, loads.forces, forces, strict=True)
    if names := [storey.name for storey, applied, force in levels if not at_most(applied, force)]:
        record.say(Note("checks.diaphragm_analysis_force", storeys=names))
    return [Diaphragm(force, *each) for force, each in zip(forces, figures, strict=True)]
