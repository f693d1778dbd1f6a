"""The curve of SNI 03-1726-2002 (Tabel 5 and 6), whose corners are tabulated by zone and soil."""

from __future__ import annotations

from sni1726._core.formula import clause
from sni1726.editions import PLATEAU_START_2002


@clause("spectrum.sa_ramp", {2002: "Tabel 6"}, "Sa", "g", of=("T", "A0", "Am"))
def ramp(period: float, a0: float, am: float) -> float:
    """The ordinate in g under 0.2 s (2002: Tabel 5 and 6)."""
    return a0 + (am - a0) * period / PLATEAU_START_2002


@clause("spectrum.sa_plateau", {2002: "Tabel 6"}, "Sa", "g", of=("T", "Am"))
def plateau(period: float, am: float) -> float:
    """The ordinate in g from 0.2 s to Tc (2002: Tabel 6)."""
    return am


@clause("spectrum.sa_descent", {2002: "Tabel 6"}, "Sa", "g", of=("T", "Ar"))
def descent(period: float, ar: float) -> float:
    """The ordinate in g beyond Tc (2002: Tabel 6)."""
    return ar / period
