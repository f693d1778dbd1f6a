"""The results of a 3D model that was solved elsewhere. Units are m, kN and s; lists run from the bottom up.

An empty list is a quantity that the results do not have.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from sni1726.building.storeys import Storey

Axis = Literal["x", "y"]
AXES: tuple[Axis, ...] = ("x", "y")


class ModelMode(NamedTuple):
    """A mode's number and period, and its share of the mass along x, along y and in torsion."""

    number: int
    period: float
    x: float
    y: float
    torsion: float | None = None

    def share(self, axis: Axis) -> float:
        """The share of the mass along one axis."""
        return self.x if axis == "x" else self.y


class Edges(NamedTuple):
    """The larger and the mean of the movements at a floor's two edges."""

    largest: float
    mean: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Run:
    """The elastic results of a static or a spectrum case, in the direction of its load, without signs.

    ``drifts`` and ``displacements`` are those of the worst point. ``edge_drifts`` and ``edge_displacements``
    are for torsion, with None for a floor that does not move.
    """

    base_shear: float | None = None
    shears: Sequence[float] = ()
    drifts: Sequence[float] = ()
    centre_drifts: Sequence[float] = ()
    displacements: Sequence[float] = ()
    stiffnesses: Sequence[float] = ()
    edge_drifts: Sequence[Edges | None] = ()
    edge_displacements: Sequence[Edges | None] = ()

    def scaled(self, factor: float) -> Run:
        """The results under a load ``factor`` times as large. Of the edges only the ratios count."""
        return replace(
            self,
            base_shear=None if self.base_shear is None else factor * self.base_shear,
            shears=[factor * value for value in self.shears],
            drifts=[factor * value for value in self.drifts],
            centre_drifts=[factor * value for value in self.centre_drifts],
            displacements=[factor * value for value in self.displacements],
        )


@dataclass(frozen=True, slots=True, kw_only=True)
class Direction:
    """What is known along one axis.

    ``scale`` is the factor on the spectrum in the model (m/s²), if it is not g Ie / R. ``period`` and
    ``participation`` (0 to 1) count before the modes, and ``stiffnesses`` before a case's.
    ``frame_shears`` and ``wall_shears`` are a dual
    system's, for the lowest storey or for all. ``gap`` is the distance to a neighbour whose own δM is
    ``neighbour`` and whose roof is at ``neighbour_height``; ``setback`` is that to the property line.
    ``both_sides`` says that a run is the worst of several cases, as those of an eccentricity each way are.
    """

    static: Run | None = None
    modal: Run | None = None
    both_sides: bool = False
    stiffnesses: Sequence[float] = ()
    scale: float | None = None
    period: float | None = None
    participation: float | None = None
    frame_shears: Sequence[float] = ()
    wall_shears: Sequence[float] = ()
    gap: float | None = None
    neighbour: float | None = None
    neighbour_height: float | None = None
    setback: float | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class SolvedModel:
    """A model's storeys, modes and results.

    ``modal_weight`` is the weight that the modes' shares refer to, where that is more than the storeys'.
    """

    storeys: Sequence[Storey]
    x: Direction = Direction()
    y: Direction = Direction()
    modes: Sequence[ModelMode] = ()
    modal_weight: float | None = None
    flexible_diaphragms: bool = False

    def along(self, axis: Axis) -> Direction:
        """The results along one axis."""
        return self.x if axis == "x" else self.y
