"""Where a building's own figures contradict each other, or leave its base in doubt."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from operator import mul, truediv

from sni1726._core.numeric import G
from sni1726.building.deformation.sway import DriftCheck, Sway
from sni1726.building.distribution import forces_from_shears
from sni1726.building.forces.static import Static
from sni1726.building.irregularity.consequences import kinds_under
from sni1726.building.modal.response import Response
from sni1726.building.model import Building
from sni1726.building.storeys import Storey, column
from sni1726.messages import Caution
from sni1726.spectra.design import Spectrum

_BASEMENT = re.compile(
    r"ba?se?me|besme|bawah tanah|under ?ground|below (?:grade|ground)|lower ground|cellar"
    r"|^(?:(?:lantai|lt|level|store?y|floor)\W*)?(?:(?:b|bs|bm|sb)\W?\d|bsm?t?\d?|lgf?\d?)f?$"
    r"|^(?:(?:lantai|lt|level|store?y|floor)\.? +)?-\d$",
    re.IGNORECASE,
)
_GRAVITY = (0.9, 1.7)
"""Dead and live load together lie between these multiples of a seismic weight that has all the dead load."""
_LONGER = 1.25
"""A period this many times the one that the sway gives does not belong to the same structure and load."""
_SHORTEST = 0.4
"""Hardly a structure has a period under this share of Ta."""
_EDGE = {"H1a": 1.55, "H1b": 3.0}
"""The most that an edge drifts beside the centre: 1 + 0.4 Ax at the top of H1a, and a bound for H1b."""
_CLOSE_PERIODS, _SOME_MASS = 0.85, 0.05
USUAL_MASS, LEAST_OF_USUAL = 0.8, 0.75
"""The share of the mass in a usual first mode, and the least that Vt comes to beside that mode's shear."""


def size_doubts(building: Building, spectrum: Spectrum, static: Static) -> Iterator[Caution]:
    """A basement, a weight that does not fit the gravity load, and a typed Vt that is too small."""
    storeys, weight = building.storeys, building.weight
    if below := [storey.name for storey in storeys[:-1] if _BASEMENT.search(storey.name.strip())]:
        yield Caution("verdict.basement", storeys=below)
    if not building.model:
        yield from gravity_doubts(storeys)
    if building.modal_shear and building.displacements == "modal" and not building.model:
        period = building.period or static.period.t_max or 0.0
        usual = USUAL_MASS * weight * spectrum.sa(period) * static.ie / static.factors.r
        if building.modal_shear < LEAST_OF_USUAL * usual:
            yield Caution("verdict.modal_shear_small", shear=building.modal_shear, usual=usual)


def gravity_doubts(storeys: Sequence[Storey]) -> Iterator[Caution]:
    """A table's gravity load that does not fit its weights. An export has its dead load to go by instead."""
    weight = sum(storey.weight for storey in storeys)
    if load := sum(column(storeys, "gravity")):
        if load < _GRAVITY[0] * weight:
            yield Caution("verdict.gravity_under_weight", load=load, weight=weight)
        elif load > _GRAVITY[1] * weight:
            yield Caution("verdict.weight_under_gravity", load=load, weight=weight)


def sway_doubts(building: Building, static: Static, sway: Sway, drift: DriftCheck) -> Iterator[Caution]:
    """Drifts that do not fit the period, the stiffnesses or the displacements, or that leave out torsion."""
    storeys, moves = building.storeys, list(accumulate(sway.drifts))
    typed = not building.model and column(storeys, "displacement")
    if sway.shears and (work := sum(map(mul, forces_from_shears(sway.shears), moves))) > 0:
        inertia = sum(storey.weight * move**2 for storey, move in zip(storeys, moves, strict=True))
        period = math.tau * math.sqrt(inertia / (G * work))  # Rayleigh's
        if (static.period.t_computed or 0.0) > _LONGER * period:
            yield Caution("verdict.period_over_sway", given=static.period.t_computed, period=period)
        elif (
            (typed or building.model)
            and not building.period
            and period < _SHORTEST * (static.period.ta or 0.0)
        ):
            yield Caution("verdict.sway_small", period=period, ta=static.period.ta)
    elif not any(moves):
        yield Caution("verdict.sway_small", period=0.0, ta=static.period.ta)
    if typed and (stiffnesses := column(storeys, "stiffness")):
        share = moves[-1] / sum(map(truediv, sway.shears, stiffnesses))
        if share < 1 / _LONGER:
            yield Caution("verdict.sway_under_stiffness", share=share)
    if sway.displacements[1:] and sway.displacements[-1] - sway.displacements[0] > _LONGER * (
        moves[-1] - moves[0]
    ):
        yield Caution("verdict.drifts_under_displacements")
    twisted = kinds_under("edge_drift", static.kds or "A") & (static.irregularities or set())
    if twisted and not building.model and drift.drift_ok and drift.used * _EDGE[max(twisted)] > 1:
        yield Caution("verdict.edge_drift", kind=max(twisted))


def mode_doubts(response: Response) -> Iterator[Caution]:
    """Closely spaced modes that are combined by SRSS (2019 7.9.1.3)."""
    periods = [mode.period for mode in response.modes if mode.mass_ratio >= _SOME_MASS]
    if response.combination == "srss" and any(b > _CLOSE_PERIODS * a for a, b in pairwise(periods)):
        yield Caution("verdict.close_modes")
