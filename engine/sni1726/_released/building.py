"""Periods that the analyses now work out step by step."""

from collections.abc import Sequence

from sni1726.building.edition_2002.static import _rayleigh_sums, rayleigh_formula
from sni1726.building.forces.period import coefficient_of_walls, effective_wall_area
from sni1726.building.storeys import Storey


def wall_coefficient(
    height: float, base_area: float, areas: Sequence[float], lengths: Sequence[float]
) -> float:
    """Cw (2019 eq 39), from the plan area and each wall's web area (m²) and length (m)."""
    walls = zip(areas, lengths, strict=True)
    return coefficient_of_walls(
        base_area, sum(effective_wall_area(area, height, length) for area, length in walls)
    )


def rayleigh_period(storeys: Sequence[Storey], top: float = 0.0) -> float:
    """The Rayleigh period (s) under the static forces, which their size does not change (6.2)."""
    return rayleigh_formula(*_rayleigh_sums(storeys, top, 1.0))
