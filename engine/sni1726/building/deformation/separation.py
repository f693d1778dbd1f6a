"""How far a structure must stand from its neighbour and from the property line (2019 7.12.3). Metres."""

from __future__ import annotations

from sni1726._core.formula import clause, sqrt


@clause(
    "model_checks.delta_m", {2019: "7.12.3 (67)", 2012: "7.12.3 (42)"}, "δM", "m", of=("Cd", "δmax", "Ie")
)
def inelastic_displacement(cd: float, elastic: float, ie: float) -> float:
    """δM, from the elastic displacement at the critical point (2019 eq 67). It is the least setback too."""
    return cd * elastic / ie


@clause("model_checks.delta_mt", {2019: "7.12.3 (68)", 2012: "7.12.3 (43)"}, "δMT", "m", of=("δM1", "δM2"))
def separation(own: float, neighbour: float) -> float:
    """The least distance between two structures, from the δM of each (2019 eq 68).

    >>> separation(0.3, 0.4)
    0.5
    """
    return sqrt(own**2 + neighbour**2)
