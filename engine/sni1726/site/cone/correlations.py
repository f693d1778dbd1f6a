"""From a cone's readings to unit weight, soil type and shear wave velocity. Stresses are in kPa.

The equations are those of Robertson (2009) and of Robertson and Cabal (2010). Their bounds are ours.
"""

from __future__ import annotations

from bisect import bisect_left

from sni1726._core.formula import LITERATURE, clause, greatest, least, log, sqrt
from sni1726.site.stresses import ATMOSPHERE, WATER

ROBERTSON = {LITERATURE: "Robertson 2009"}
CLAY_LIKE = 2.6
"""Soil with an Ic above this behaves as clay."""

SOIL_TYPES = ("gravelly_sand", "sand", "sand_mixture", "silt_mixture", "clay", "organic")
_TYPE_LIMITS = (1.31, 2.05, CLAY_LIKE, 2.95, 3.6)


@clause("cone.corrected", ROBERTSON, "qt", "kPa", of=("qc", "u2"))
def corrected_resistance(qc: float, u2: float) -> float:
    """The cone's resistance with the water that presses behind it, for an area ratio of 0.8."""
    return greatest(qc + 0.2 * u2, 10)


@clause("cone.unit_weight", {LITERATURE: "Robertson & Cabal 2010"}, "γ", "kN/m³", of=("qt", "fs"))
def unit_weight(qt: float, friction: float) -> float:
    """The total unit weight."""
    relative = 0.27 * log(greatest(100 * friction / qt, 0.1)) + 0.36 * log(qt / ATMOSPHERE) + 1.236
    return least(greatest(WATER * relative, 14.7), 22)


@clause("cone.net", ROBERTSON, "qn", "kPa", of=("qt", "σv", "σ′v"))
def net_resistance(qt: float, total: float, effective: float) -> float:
    """The resistance less the weight of the soil above."""
    return greatest(qt - total, effective)


@clause("cone.friction_ratio", ROBERTSON, "Fr", "%", of=("fs", "qn"))
def friction_ratio(friction: float, net: float) -> float:
    """The sleeve's friction as a share of the net resistance."""
    return least(greatest(100 * friction / net, 0.1), 10)


@clause("cone.normalised", ROBERTSON, "Qtn", of=("qn", "σ′v", "n"))
def normalised_resistance(net: float, effective: float, exponent: float) -> float:
    """The net resistance at an effective stress of one atmosphere."""
    return greatest(net / ATMOSPHERE * (ATMOSPHERE / effective) ** exponent, 1)


@clause("cone.index", ROBERTSON, "Ic", of=("Qtn", "Fr"))
def behaviour_index(normalised: float, ratio: float) -> float:
    """The soil behaviour type index: low for sand, high for clay."""
    return sqrt((3.47 - log(normalised)) ** 2 + (1.22 + log(ratio)) ** 2)


@clause("cone.exponent", ROBERTSON, "n", of=("Ic", "σ′v"))
def stress_exponent(ic: float, effective: float) -> float:
    """How strongly the resistance grows with stress."""
    return least(0.381 * ic + 0.05 * effective / ATMOSPHERE - 0.15, 1)


@clause("cone.velocity", ROBERTSON, "vs", "m/s", of=("Ic", "qn"))
def velocity(ic: float, net: float) -> float:
    """The shear wave velocity of young, uncemented soil."""
    return sqrt(10 ** (0.55 * ic + 1.68) * net / ATMOSPHERE)


def settled_index(net: float, friction: float, effective: float) -> tuple[float, float]:
    """Ic and n, each of which depends on the other."""
    ratio, exponent, step, before = friction_ratio(friction, net), 1.0, 0.0, 0.0
    for _ in range(100):
        ic = behaviour_index.function(normalised_resistance.function(net, effective, exponent), ratio)
        change = stress_exponent.function(ic, effective) - exponent
        if abs(change) < 1e-4:
            break
        # By secants, since whole steps swing for ever in the top few centimetres.
        step, before = change / (max((before - change) / step, 0.5) if step else 1.0), change
        exponent += step
    return ic, exponent


def soil_type(ic: float) -> str:
    """The soil that behaves so.

    >>> soil_type(1.8), soil_type(2.6), soil_type(3.1)
    ('sand', 'sand_mixture', 'clay')
    """
    return SOIL_TYPES[bisect_left(_TYPE_LIMITS, ic)]
