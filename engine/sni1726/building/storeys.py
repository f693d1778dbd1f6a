"""A building as a stack of storeys, listed from the bottom up."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from sni1726._core.numeric import checked, keep_plain
from sni1726.messages import InputError, Message

MAX_STOREYS = 200
HEIGHT_RANGE = (0.5, 1000.0)
WEIGHT_RANGE = (0.01, 1e8)
_STOREY_HEIGHT_RANGE = (0.05, 100.0)
_STIFFNESS_RANGE = (0.1, 1e13)
_LARGEST_SWAY = 0.1
"""An elastic displacement beyond this share of the level's elevation was not typed in metres."""


@dataclass(frozen=True, slots=True)
class Storey:
    """One level above the base, and the storey beneath it.

    ``elevation`` is the level's height above the base (m) and ``weight`` its seismic weight (kN).
    ``stiffness`` is the lateral stiffness of the storey beneath (kN/m). ``displacement`` is the level's
    elastic displacement from the base under the design forces, before Cd (m). ``gravity`` is the vertical
    service load on this level alone, for P-delta (kN).
    """

    name: str
    elevation: float
    weight: float
    stiffness: float | None = None
    displacement: float | None = None
    gravity: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", str(self.name))
        keep_plain(self, ("elevation", "weight", "stiffness", "displacement", "gravity"), "storeys")


def differences(values: Iterable[float]) -> list[float]:
    """Each level's value less that of the level below, the base being zero.

    >>> differences([4.0, 7.5])
    [4.0, 3.5]
    """
    return [upper - lower for lower, upper in pairwise((0.0, *values))]


def storey_heights(storeys: Sequence[Storey]) -> list[float]:
    """hsx of each storey (m)."""
    return differences(storey.elevation for storey in storeys)


def sums_from_top(values: Sequence[float]) -> list[float]:
    """For each level, the sum of the values at and above it.

    >>> sums_from_top([1.0, 2.0, 4.0])
    [7.0, 6.0, 4.0]
    """
    return list(accumulate(reversed(values)))[::-1]


def column(storeys: Sequence[Storey], quantity: str) -> list[float]:
    """An optional quantity of every storey, or an empty list where the table does not have it."""
    return [value for storey in storeys if (value := getattr(storey, quantity)) is not None]


def check_storeys(storeys: Sequence[Storey]) -> None:
    """Refuse storeys that are too many, out of order, out of range, or only partly filled in."""
    checked(len(storeys), Message("building.name_storey_count"), 1, MAX_STOREYS, "", "storeys")
    for storey, height in zip(storeys, storey_heights(storeys), strict=True):
        sway = _LARGEST_SWAY * storey.elevation
        for quantity, value, (low, high), unit in (
            ("elevation", storey.elevation, (_STOREY_HEIGHT_RANGE[0], HEIGHT_RANGE[1]), "m"),
            ("storey_height", round(height, 9), _STOREY_HEIGHT_RANGE, "m"),
            ("weight", storey.weight, WEIGHT_RANGE, "kN"),
            ("stiffness", storey.stiffness, _STIFFNESS_RANGE, "kN/m"),
            ("displacement", storey.displacement, (-sway, sway), "m"),
            ("gravity", storey.gravity, WEIGHT_RANGE, "kN"),
        ):
            if value is not None:
                checked(value, _named(quantity, storey), low, high, unit, "storeys")
    for quantity in ("stiffness", "displacement", "gravity"):
        missing = [storey for storey in storeys if getattr(storey, quantity) is None]
        if 0 < len(missing) < len(storeys):
            raise InputError("building.storey_gap", field="storeys", name=_named(quantity, missing[0]))


def _named(quantity: str, storey: Storey) -> Message:
    return Message("building.of_storey", quantity=Message(f"building.name_{quantity}"), storey=storey.name)
