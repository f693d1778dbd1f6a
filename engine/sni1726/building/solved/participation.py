"""What a 3D model's modes say of its periods, its mass participation and its base shear (2019 7.9.1)."""

from __future__ import annotations

from collections.abc import Sequence

from sni1726._core.formula import clause
from sni1726._core.numeric import G, at_least
from sni1726.building.modal.response import combine, correlation
from sni1726.spectra.design import Spectrum

from .model import Axis, ModelMode

LEAST_PARTICIPATION = 0.9

_SOME_MASS = 0.05
"""A mode with a smaller share than this cannot be a direction's fundamental one."""
_MUCH_MASS = 0.1
"""A longer mode with less than this is that of a mast or another light part."""
_NEGLIGIBLE = 1e-5


def fundamental_mode(modes: Sequence[ModelMode], axis: Axis) -> ModelMode | None:
    """The longest mode that sways along an axis, which need be neither the first nor the one with most mass.

    A tower on a heavy podium has less of the mass than the podium's own mode.
    """
    moving = [mode for mode in modes if mode.share(axis) >= _SOME_MASS and mode.period > 0]
    most = max((mode.share(axis) for mode in moving), default=0.0)
    swaying = [
        mode
        for mode in moving
        if mode.share(axis) >= min(most, max(_MUCH_MASS, mode.x, mode.y, mode.torsion or 0.0))
    ]
    return max(swaying, key=lambda mode: mode.period, default=None)


@clause("model_checks.participation", {2019: "7.9.1.1", 2012: "7.9.1"})
def enough_mass(participation: float) -> bool:
    """Whether the modes reach 90% of the mass in a direction (2019 7.9.1.1, its alternative)."""
    return at_least(participation, LEAST_PARTICIPATION)


def twists(mode: ModelMode) -> bool | None:
    """Whether a mode has more mass in torsion than along either axis."""
    return None if mode.torsion is None else mode.torsion > max(mode.x, mode.y)


def accidental_twist(modes: Sequence[ModelMode], axis: Axis) -> float:
    """About the most that a 5% eccentricity adds to a torsion ratio; 0 where no mode twists.

    On a plan L by B it adds 0.05 L (L / 2) / r², where r² = (T / Tθ)² (L² + B²) / 12 is the torsional over
    the lateral stiffness. That comes to at most 0.3 (Tθ / T)², whatever L and B are.
    """
    sway, twist = (
        fundamental_mode(modes, axis),
        max(modes, key=lambda mode: mode.torsion or 0.0, default=None),
    )
    if not (sway and twist and (twist.torsion or 0.0) >= _MUCH_MASS):
        return 0.0
    return 0.3 * (twist.period / sway.period) ** 2


def modal_base_shear(
    modes: Sequence[ModelMode], axis: Axis, weight: float, spectrum: Spectrum, scale: float
) -> float:
    """The base shear (kN) that the modes give by CQC, with the spectrum in g times ``scale`` (m/s²)."""
    moving = [mode for mode in modes if mode.share(axis) > _NEGLIGIBLE and mode.period > 0]
    shears = [mode.share(axis) * weight / G * spectrum.sa(mode.period) * scale for mode in moving]
    return combine(shears, [[correlation(one.period, other.period) for other in moving] for one in moving])
