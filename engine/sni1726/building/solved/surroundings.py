"""The checks of one direction that need more than the model: a dual system's frames, and the separation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from sni1726._core.numeric import at_least, checked
from sni1726.building.analysis import Analysis
from sni1726.building.deformation.drift import with_amplified_drifts
from sni1726.building.deformation.separation import inelastic_displacement, separation
from sni1726.building.framing.dual import DUAL_FAMILIES, LEAST_FRAME_SHARE, frame_factor, frame_share
from sni1726.building.framing.systems import System
from sni1726.building.record import Record
from sni1726.building.storeys import WEIGHT_RANGE, Storey
from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Message, Note

from .model import Axis, Direction, Run

_LENGTHS = {"gap": 1000.0, "neighbour": 5.0, "neighbour_height": 1000.0, "setback": 1000.0}
"""The most that each distance can be (m)."""


class Frames(NamedTuple):
    """The frames' shear and the storey's (kN), their ratio, and the factor that brings the frames to 25%."""

    shear: float
    storey_shear: float
    share: float
    factor: float


class Clearance(NamedTuple):
    """δM at the top and at the neighbour's roof, and the least distance from that neighbour (m)."""

    own: float
    beside: float
    needed: float | None


def share_doubts(frames: Sequence[Frames], system: System, axis: str, edition: int) -> Iterator[Caution]:
    """Where frames or walls take less in the analysis than they must be able to carry (7.2.5.1, 7.2.5.8)."""
    shares, walls = [each.share for each in frames], rules_of(edition).interactive_wall_share
    if system.family not in (*DUAL_FAMILIES, "F"):
        yield Caution("model_checks.not_dual", axis=axis, system=system.id)
    elif not at_least(min(shares), LEAST_FRAME_SHARE):
        yield Caution("model_checks.frames_short", axis=axis, share=min(shares))
    if system.family == "F" and walls and not at_least(1 - max(shares), walls):
        yield Caution("model_checks.walls_short", axis=axis, share=1 - max(shares), least=walls)


def dual_frames(along: Direction, axis: Axis, storeys: Sequence[Storey], record: Record) -> list[Frames]:
    """The frames' part in the lowest storey, or in each. The user's shears are those of the model as run."""
    frames, walls, option = along.frame_shears, along.wall_shears, f"frame-shear-{axis}"
    if not frames and not walls:
        return []
    if len(frames) not in (1, len(storeys)) or len(walls) not in (0, len(frames)):
        field = f"wall-shear-{axis}" if len(frames) in (1, len(storeys)) else option
        raise InputError("model_checks.shear_count", field=field, option=field, count=len(storeys))
    for value in frames:
        checked(value, Message("model_checks.name_frame_shear"), 0.001, WEIGHT_RANGE[1], "kN", option)
    for value in walls:
        checked(
            abs(value),
            Message("model_checks.name_wall_shear"),
            0,
            WEIGHT_RANGE[1],
            "kN",
            f"wall-shear-{axis}",
        )
    run = along.modal or along.static or Run()
    # The design force is the storey's shear, however little of it the walls that were given account for.
    sums = [frame + wall for frame, wall in zip(frames, walls, strict=False)]
    totals = list(map(max, zip_longest(sums, run.shears or [run.base_shear or 0.0], fillvalue=0.0)))
    if len(totals) < len(frames) or min(totals[: len(frames)]) <= 0:
        raise InputError("model_checks.needs_walls", field=f"wall-shear-{axis}", option=f"wall-shear-{axis}")
    if frames[0] > totals[0]:
        raise InputError("model_checks.frames_over_total", field=option, shear=frames[0], total=totals[0])
    rows = [
        Frames(frame, total, frame_share(frame, total), float(frame_factor(frame, total)))
        for frame, total in zip(frames, totals, strict=False)
    ]
    worst, storey = min(zip(rows, storeys, strict=False), key=lambda pair: pair[0].share)
    for formula in (frame_share, frame_factor):
        record.work(formula.about(storey=storey.name), worst.shear, worst.storey_shear)
    return rows


def clearance(along: Direction, axis: Axis, run: Run, analysis: Analysis, record: Record) -> Clearance | None:
    """The room that the structure needs. ``run`` has its elastic results at the scale for drift."""
    for name, most in _LENGTHS.items():
        if (value := getattr(along, name)) is not None:
            option = f"{name.replace('_', '-')}-{axis}"
            checked(value, Message(f"model_checks.name_{name}"), 0, most, "m", option)
    storeys, static = analysis.building.storeys, analysis.static
    cd = static.factors.cd
    if cd is None or not (run.displacements or run.drifts):
        return None
    if not run.displacements:
        record.say(Note("model_checks.drifts_added", axis=axis.upper()))
    moves = list(run.displacements or accumulate(run.drifts))
    if rows := analysis.drift.storeys:
        moves = with_amplified_drifts(moves, rows)
    moves = list(accumulate(moves, max))
    roof = along.neighbour_height or storeys[-1].elevation
    level = next(
        (i for i, storey in enumerate(storeys) if at_least(storey.elevation, roof)), len(storeys) - 1
    )
    own = beside = record.work(
        inelastic_displacement.about(storey=storeys[-1].name), cd, moves[-1], static.ie
    )
    if level < len(storeys) - 1:
        beside = record.work(
            inelastic_displacement.about(storey=storeys[level].name), cd, moves[level], static.ie
        )
    if along.gap is not None and along.gap > 20 * max(own, 0.25):
        record.say(Caution("model_checks.gap_large", gap=along.gap, option=f"gap-{axis}"))
    needed = None if along.neighbour is None else record.work(separation, beside, along.neighbour)
    return Clearance(own, beside, needed)
