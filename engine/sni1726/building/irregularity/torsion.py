"""Torsional irregularity and the amplification of accidental torsion (2019 Tabel 13, 7.8.4.3)."""

from __future__ import annotations

from sni1726._core.formula import clause, greatest, least
from sni1726._core.numeric import at_most

TORSION_LIMITS = {"H1b": 1.4, "H1a": 1.2}
"""The ratio of drifts above which each type exists, the worse type first."""

_TABLE = {2019: "7.3.2.1, Tabel 13", 2012: "7.3.2.1, Tabel 10"}


@clause("model_checks.torsion_ratio", _TABLE, "Δmax/Δavg", of=("Δmax", "Δavg"))
def torsion_ratio(largest: float, mean: float) -> float:
    """The larger end drift of a storey over the mean of both ends, at Ax = 1 (2019 Tabel 13)."""
    return largest / mean


@clause("model_checks.torsion_type", _TABLE)
def torsion_type(ratio: float) -> str | None:
    """H1b, H1a or None for a storey's ratio of drifts (2019 Tabel 13).

    >>> torsion_type(1.2), torsion_type(1.21), torsion_type(1.41)
    (None, 'H1a', 'H1b')
    """
    return next((kind for kind, limit in TORSION_LIMITS.items() if not at_most(ratio, limit)), None)


@clause("model_checks.ax", {2019: "7.8.4.3 (43)", 2012: "7.8.4.3 (33)"}, "Ax", of=("δmax", "δavg"))
def torsion_amplification(largest: float, mean: float) -> float:
    """Ax, from the larger and the mean of a level's two edge displacements (2019 eq 43).

    >>> torsion_amplification(1.1, 1), round(torsion_amplification(1.5, 1), 4), torsion_amplification(3, 1)
    (1, 1.5625, 3)
    """
    return least(greatest((largest / (1.2 * mean)) ** 2, 1), 3)
