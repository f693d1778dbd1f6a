"""SNI 03-1726-2002, whose spectra are tabulated by zone and soil."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .rules import Rules, Table

SOILS = ("SC", "SD", "SE")
"""Hard, medium and soft soil: the classes that all three editions have."""

_NO_TABLE = Table("", (), {})

RULES = Rules(
    year=2002,
    title="SNI 03-1726-2002",
    interpreted=("use", "short_period"),
    unverified=("zeta", "psi", "mass", "drift"),
    zoned=True,
    fa=_NO_TABLE,
    fv=_NO_TABLE,
    fpga=_NO_TABLE,
    clauses={"sf": "Tabel 4"},
    has_tl=False,
    unknown_soil_floor=None,
    modal_share=0.80,
)


@dataclass(frozen=True, slots=True)
class Zone:
    """A zone of 2002, in g: bedrock PGA and A0 (Tabel 5), Am and Ar (Tabel 6), by soil.

    Am and Ar are as tabulated, so rounded: Am is not always 2.5 A0, nor Ar always Am Tc.
    """

    bedrock: float
    a0: Mapping[str, float]
    am: Mapping[str, float]
    ar: Mapping[str, float]


def _zone(bedrock: float, *by_soil: tuple[float, float, float]) -> Zone:
    return Zone(bedrock, *(dict(zip(SOILS, values, strict=True)) for values in by_soil))


ZONES_2002: Mapping[int, Zone] = {
    1: _zone(0.03, (0.04, 0.05, 0.08), (0.10, 0.13, 0.20), (0.05, 0.08, 0.20)),
    2: _zone(0.10, (0.12, 0.15, 0.20), (0.30, 0.38, 0.50), (0.15, 0.23, 0.50)),
    3: _zone(0.15, (0.18, 0.23, 0.30), (0.45, 0.55, 0.75), (0.23, 0.33, 0.75)),
    4: _zone(0.20, (0.24, 0.28, 0.34), (0.60, 0.70, 0.85), (0.30, 0.42, 0.85)),
    5: _zone(0.25, (0.28, 0.32, 0.36), (0.70, 0.83, 0.90), (0.35, 0.50, 0.90)),
    6: _zone(0.30, (0.33, 0.36, 0.38), (0.83, 0.90, 0.95), (0.42, 0.54, 0.95)),
}
PLATEAU_START_2002 = 0.2
TC_2002 = {"SC": 0.5, "SD": 0.6, "SE": 1.0}
AMPLIFICATION_2002 = 2.5
DISPUTED_A0_2002 = {(2, "SE"): 0.23, (3, "SD"): 0.22, (5, "SC"): 0.29, (5, "SD"): 0.33}
"""Cells of Tabel 5 for which a thesis that cites a 2003 printing has these other values."""
