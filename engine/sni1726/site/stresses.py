"""Vertical stresses in level ground with still water, in kPa."""

from __future__ import annotations

from sni1726._core.formula import LITERATURE, clause, greatest
from sni1726._core.numeric import checked
from sni1726.messages import Message

ATMOSPHERE = 101.325
WATER = 9.81
UNIT_WEIGHTS = (10.0, 28.0)
"""The lightest and the heaviest soil that is believed, in kN/m³."""

_STATICS = {LITERATURE: "Terzaghi"}


@clause("cone.total", _STATICS, "σv", "kPa", of=("σv,0", "γ", "z", "z0"))
def total_stress(above: float, unit_weight: float, depth: float, top: float) -> float:
    """The total stress at a depth in a layer, from that at the layer's top."""
    return above + unit_weight * (depth - top)


@clause("cone.effective", _STATICS, "σ′v", "kPa", of=("σv", "z", "zw"))
def effective_stress(total: float, depth: float, water_table: float) -> float:
    """The total stress less that of the water."""
    return total - WATER * greatest(depth - water_table, 0)


def check_ground(water_table: float, unit_weight: float | None) -> None:
    """Refuse a water table or a unit weight that no site has."""
    checked(water_table, Message("cone.water_table"), 0.0, 200.0, "m", "water-table")
    if unit_weight is not None:
        checked(unit_weight, Message("cone.unit_weight"), *UNIT_WEIGHTS, "kN/m³", "unit-weight")
