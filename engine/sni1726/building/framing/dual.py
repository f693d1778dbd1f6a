"""The moment frames' part in a dual system (2019 and 2012, 7.2.5.1). Shears are in kN."""

from __future__ import annotations

from sni1726._core.formula import clause, greatest

DUAL_FAMILIES = ("D", "E")
"""The parts of the table of systems that hold the dual ones."""

LEAST_FRAME_SHARE = 0.25

_WHERE = {2019: "7.2.5.1", 2012: "7.2.5.1"}


@clause("model_checks.frame_share", _WHERE, "Vf/Vx", of=("Vf", "Vx"))
def frame_share(frames: float, storey: float) -> float:
    """The share of a storey's shear that its moment frames carry (2019 7.2.5.1)."""
    return frames / storey


@clause("model_checks.frame_factor", _WHERE, "ff", of=("Vf", "Vx"))
def frame_factor(frames: float, storey: float) -> float:
    """What the frames' forces must be multiplied by for them to resist 25% (2019 7.2.5.1).

    >>> frame_factor(200, 1000), frame_factor(300, 1000)
    (1.25, 1)
    """
    return greatest(1, LEAST_FRAME_SHARE * storey / frames)
