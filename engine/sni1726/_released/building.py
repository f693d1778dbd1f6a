"""Parts of a building's calculation that the analyses now make in other steps."""

from collections.abc import Sequence

from sni1726.building.edition_2002.static import _rayleigh_sums, rayleigh_formula
from sni1726.building.forces.period import coefficient_of_walls, effective_wall_area
from sni1726.building.irregularity.search import survey, warn_of
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.building.storeys import Storey
from sni1726.editions import DEFAULT_EDITION, EDITIONS, rules_of

STATIC_HEIGHT = rules_of(DEFAULT_EDITION).static_height
"""Up to this height (m) Tabel 16 of 2019 asks nothing of the period."""

MODAL_SHARES = {edition: rules_of(edition).modal_share for edition in EDITIONS}
"""The share of the static base shear that a modal one must reach."""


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


def storey_irregularities(storeys: Sequence[Storey], kds: str, k: float) -> dict[str, list[str]]:
    """The soft and heavy storeys that a table reveals, by type."""
    found = survey(Building(storeys=storeys), kds, k).found if storeys else {}
    return {kind: list(names) for kind, names in found.items()}


def all_irregularities(building: Building, kds: str, k: float, record: Record) -> frozenset[str] | None:
    """Those declared and those found, with a caution for any that is barred."""
    regularity = survey(building, kds, k)
    warn_of(regularity, building, kds, record)
    return regularity.kinds
