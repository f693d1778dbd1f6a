"""A borehole log as layers: cutting it to 30 m, and filling its gaps.

The rules of the standard are in ``site_class_rules``.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from sni1726._core.numeric import at_least, at_most, keep_plain

DEPTH = 30.0
"""The depth that decides the site class, in m."""

Kind = Literal["cohesive", "cohesionless", "peat", "rock"]


@dataclass(frozen=True, slots=True)
class Layer:
    """One layer, from ``top`` to ``bottom`` in m below the ground. None means not measured.

    ``n`` is in blows per 0.3 m, ``vs`` in m/s, ``su`` in kPa, the plasticity index ``pi`` and the water
    content ``w`` in percent. ``refusal`` says that the true N is above ``n``. ``soil`` is only a label:
    ``kind`` is what the rules go by. ``liquefiable`` also covers very sensitive and weakly cemented soil.

    Only the screening for liquefaction uses ``fines`` in percent, ``unit_weight`` in kN/m³, and
    ``test_depth``, which is the layer's middle unless given.
    """

    top: float
    bottom: float
    n: float | None = None
    vs: float | None = None
    su: float | None = None
    pi: float | None = None
    w: float | None = None
    soil: str | None = None
    kind: Kind | None = None
    refusal: bool = False
    liquefiable: bool = False
    fines: float | None = None
    unit_weight: float | None = None
    test_depth: float | None = None

    def __post_init__(self) -> None:
        figures = ("top", "bottom", "n", "vs", "su", "pi", "w", "fines", "unit_weight", "test_depth")
        keep_plain(self, figures, "log")

    @property
    def thickness(self) -> float:
        """In m."""
        return self.bottom - self.top


def extended(layers: Sequence[Layer]) -> list[Layer]:
    """The layers, with the last carried down to 30 m if the log stops short."""
    return [*layers[:-1], replace(layers[-1], bottom=max(layers[-1].bottom, DEPTH))]


def upper(layers: Sequence[Layer]) -> list[Layer]:
    """What lies within the top 30 m."""
    return [
        replace(layer, bottom=min(layer.bottom, DEPTH)) for layer in layers if not at_least(layer.top, DEPTH)
    ]


def total_thickness(layers: Sequence[Layer]) -> float:
    """In m."""
    return sum((layer.thickness for layer in layers), 0.0)


def over(layers: Sequence[Layer], limit: float) -> bool:
    """Whether the layers together are thicker than ``limit`` m."""
    return not at_most(total_thickness(layers), limit)


def filled(values: Sequence[float | None]) -> list[float]:
    """Give each gap the next value below it, as a test stands for the soil above; past the last, the last.

    >>> filled([None, 4.0, None, 9.0, None]), filled([None])
    ([4.0, 4.0, 9.0, 9.0, 9.0], [])
    """
    known = [value for value in values if value is not None]
    if not known:
        return []
    # From the bottom up, remembering the last value met.
    below, upwards = known[-1], []
    for value in reversed(values):
        if value is not None:
            below = value
        upwards.append(below)
    return list(reversed(upwards))
