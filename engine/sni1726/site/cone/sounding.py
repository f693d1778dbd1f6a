"""A sounding's readings, and the soil that each stands for."""

from __future__ import annotations

from collections.abc import Sequence
from math import isfinite
from typing import NamedTuple

from sni1726._core.formula import LITERATURE
from sni1726._core.working import Step
from sni1726.messages import InputError
from sni1726.site.stresses import UNIT_WEIGHTS, check_ground, effective_stress, total_stress

from . import correlations as cone

MOST_PER_READING = 2.0
"""A reading tells nothing of the soil that is further above it than this, in m."""


class ConeReading(NamedTuple):
    """At a ``depth`` in m: the cone's resistance, the sleeve's local friction and the pore pressure, in kPa.

    ``unit_weight`` is in kN/m³, where it was measured.
    """

    depth: float
    qc: float
    friction: float
    u2: float = 0.0
    unit_weight: float | None = None


class Sounding(NamedTuple):
    """Readings from the ground down. A ``mechanical`` cone is a sondir."""

    readings: Sequence[ConeReading]
    mechanical: bool


class ConeLayer(NamedTuple):
    """The soil from the reading above down to this one, at whose depth the stresses are taken."""

    top: float
    bottom: float
    reading: ConeReading
    qt: float
    unit_weight: float
    total: float
    effective: float
    net: float
    exponent: float
    ic: float
    vs: float

    @property
    def thickness(self) -> float:
        """In m."""
        return self.bottom - self.top

    def steps(self, water_table: float) -> list[Step]:
        """The working from the reading to Ic."""
        above, friction = self.total - self.unit_weight * self.thickness, self.reading.friction
        weight = cone.unit_weight.step(LITERATURE, self.qt, friction)
        ratio = cone.friction_ratio.step(LITERATURE, friction, self.net)
        normalised = cone.normalised_resistance.step(LITERATURE, self.net, self.effective, self.exponent)
        return [
            cone.corrected_resistance.step(LITERATURE, self.reading.qc, self.reading.u2),
            *([weight] if weight.value == self.unit_weight else []),
            total_stress.step(LITERATURE, round(above, 9), self.unit_weight, self.bottom, self.top),
            effective_stress.step(LITERATURE, self.total, self.bottom, water_table),
            cone.net_resistance.step(LITERATURE, self.qt, self.total, self.effective),
            ratio,
            cone.stress_exponent.step(LITERATURE, self.ic, self.effective),
            normalised,
            cone.behaviour_index.step(LITERATURE, float(normalised.value), float(ratio.value)),
        ]


def interpret(sounding: Sounding, water_table: float, unit_weight: float | None = None) -> list[ConeLayer]:
    """A layer for each reading. Its unit weight is the reading's, else the one given, else estimated."""
    check_ground(water_table, unit_weight)
    if not sounding.readings:
        raise InputError("cone.no_readings", field="log")
    layers: list[ConeLayer] = []
    top = total = 0.0
    for reading in sounding.readings:
        depth, qc, friction, u2, measured = reading
        believed = measured is None or UNIT_WEIGHTS[0] <= measured <= UNIT_WEIGHTS[1]
        if not (depth > top and min(qc, friction) >= 0 and isfinite(depth + qc + friction + u2) and believed):
            raise InputError("cone.bad_reading", field="log", depth=float(depth))
        qt = cone.corrected_resistance(qc, u2)
        weight = measured or unit_weight or cone.unit_weight(qt, friction)
        total = total_stress(total, weight, depth, top)
        effective = effective_stress(total, depth, water_table)
        net = cone.net_resistance(qt, total, effective)
        ic, exponent = cone.settled_index(net, friction, effective)
        vs = cone.velocity(ic, net)
        layers.append(ConeLayer(top, depth, reading, qt, weight, total, effective, net, exponent, ic, vs))
        top = depth
    return layers
