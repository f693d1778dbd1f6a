"""Where a building's own figures contradict each other, or leave its base in doubt."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import accumulate
from operator import truediv

from sni1726._core.numeric import G
from sni1726.building.deformation.sway import Sway
from sni1726.building.forces.static import Static
from sni1726.building.model import Building
from sni1726.building.storeys import column
from sni1726.messages import Caution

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


def input_doubts(building: Building, static: Static, sway: Sway | None) -> Iterator[Caution]:
    """A warning for each such thing."""
    storeys = building.storeys
    if below := [storey.name for storey in storeys[:-1] if _BASEMENT.search(storey.name.strip())]:
        yield Caution("verdict.basement", storeys=below)
    if load := sum(column(storeys, "gravity")):
        if load < _GRAVITY[0] * building.weight:
            yield Caution("verdict.gravity_under_weight", load=load, weight=building.weight)
        elif load > _GRAVITY[1] * building.weight:
            yield Caution("verdict.weight_under_gravity", load=load, weight=building.weight)
    if sway is None or building.model or sway.run != "static" or not static.kds:
        return
    # The period of a sway under the static forces is Rayleigh's.
    work = sum(force * abs(move) for force, move in zip(static.loads.forces, sway.displacements, strict=True))
    inertia = sum(each.weight * move**2 for each, move in zip(storeys, sway.displacements, strict=True))
    period = math.tau * math.sqrt(inertia / (G * work)) if work else 0.0
    if building.period and building.period > _LONGER * period:
        yield Caution("verdict.period_over_sway", typed=building.period, period=period)
    elif period < 0.4 * (static.period.ta or 0.0) and column(storeys, "displacement") and not building.period:
        yield Caution("verdict.sway_small", period=period, ta=static.period.ta)
    if (stiffnesses := column(storeys, "stiffness")) and column(storeys, "displacement"):
        due = max(accumulate(map(truediv, static.loads.shears, stiffnesses)))
        if (share := max(map(abs, sway.displacements)) / due) < 1 / _LONGER:
            yield Caution("verdict.sway_under_stiffness", share=share)
