"""The irregularities that a 3D model's results reveal: torsion, soft storeys and mass (2019 7.3.2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from sni1726._core.numeric import at_most
from sni1726.building.irregularity.search import drifts_are_even, heavy_storeys, soft_storey, too_few_storeys
from sni1726.building.irregularity.torsion import torsion_amplification, torsion_ratio, torsion_type
from sni1726.building.record import Record
from sni1726.building.storeys import storey_heights

from .model import AXES, Axis, Direction, Edges, SolvedModel

TORSION_TYPES = ("H1a", "H1b")
SOFT_TYPES = ("V1a", "V1b")
CHECKLIST = ("H2", "H3", "H4", "H5", "V3", "V4", "V5a", "V5b")
"""The types that no table of results can show."""

_STILL = 1e-3
"""A floor that moves less than this share of the one that moves most is held, and its ratio is noise."""
_UNTWISTED = 1.005
"""A 5% eccentricity twists any plan by more than this ratio, along one axis at least."""


class Torsion(NamedTuple):
    """One direction's edge movements, ratios and Ax, by storey. It is ``complete`` with every ratio."""

    run: Literal["static", "modal"] | None
    drifts: Sequence[Edges | None]
    displacements: Sequence[Edges | None]
    ratios: Sequence[float | None]
    types: Sequence[str | None]
    ax: Sequence[float | None]
    complete: bool


class Softness(NamedTuple):
    """One direction's storey stiffnesses (kN/m), their types before any waiver, and its drift ratios."""

    stiffnesses: Sequence[float]
    types: Sequence[str | None]
    drift_ratios: Sequence[float]


@dataclass(frozen=True, slots=True, kw_only=True)
class Findings:
    """The types ``found``, each with its storeys, and those that are neither found nor ruled out.

    ``waiver`` says why V1a, V1b and V2 do not apply (7.3.2.2), if they do not. ``untwisted`` cases twist
    so little that they cannot have had accidental torsion, and so rule nothing out.
    """

    torsion: Mapping[Axis, Torsion]
    softness: Mapping[Axis, Softness]
    heavy: Sequence[bool]
    waiver: Literal["low", "even"] | None
    untwisted: bool
    found: Mapping[str, Sequence[str]]
    unchecked: frozenset[str]


def find_irregularities(
    model: SolvedModel, kds: str, shears: Mapping[Axis, Sequence[float]], records: Mapping[Axis, Record]
) -> Findings:
    """What both directions show together. ``shears`` are the static storey shears (kN)."""
    names, heights = [storey.name for storey in model.storeys], storey_heights(model.storeys)
    torsion = {axis: _torsion(model.along(axis), names, records[axis]) for axis in AXES}
    softness = {axis: _softness(model.along(axis), heights, shears[axis]) for axis in AXES}
    too_heavy = heavy_storeys([storey.weight for storey in model.storeys])
    heavy = [i in too_heavy for i in range(len(names))]
    waiver: Literal["low", "even"] | None = None
    if too_few_storeys(len(names), kds):
        waiver = "low"
    elif all(each.drift_ratios and drifts_are_even(each.drift_ratios) for each in softness.values()):
        waiver = "even"

    kinds: list[Sequence[str | None]] = []
    unchecked: set[str] = set()
    complete = all(each.complete for each in torsion.values())
    untwisted = complete and all(
        (ratio or 0) < _UNTWISTED for each in torsion.values() for ratio in each.ratios
    )
    if not model.flexible_diaphragms:
        kinds += [each.types for each in torsion.values()]
        unchecked.update(TORSION_TYPES * (untwisted or not complete))
    if not waiver:
        kinds += [*(each.types for each in softness.values()), ["V2" if each else None for each in heavy]]
        unchecked.update(SOFT_TYPES * (not all(each.stiffnesses for each in softness.values())))
    found = {
        kind: [name for i, name in enumerate(names) if any(types and types[i] == kind for types in kinds)]
        for kind in sorted({kind for types in kinds for kind in types if kind})
    }
    if not model.flexible_diaphragms and any(map(twists_unseen, torsion.values())):
        found.setdefault("H1a", [])
    return Findings(
        torsion=torsion,
        softness=softness,
        heavy=heavy,
        waiver=waiver,
        untwisted=untwisted,
        found=found,
        unchecked=frozenset(unchecked.difference(found)),
    )


def twists_unseen(torsion: Torsion) -> bool:
    """Whether displacements prove H1a where drifts are lacking: they are the sums of the drifts."""
    return (
        not torsion.complete and not any(torsion.types) and not all(at_most(ax or 1, 1) for ax in torsion.ax)
    )


def worse_by_modes(along: Direction, torsion: Torsion) -> float | None:
    """The spectrum case's largest torsion ratio, if it shows a worse type than the static case does."""
    if torsion.run != "static" or not (along.modal and any(along.modal.edge_drifts)):
        return None
    ratio = max((torsion_ratio(*pair) for pair in _moving(along.modal.edge_drifts) if pair), default=0.0)
    return ratio if (torsion_type(ratio) or "") > max(kind or "" for kind in torsion.types) else None


def _torsion(along: Direction, names: Sequence[str], record: Record) -> Torsion:
    runs = [run for run in (along.static, along.modal) if run]
    source = next((run for run in runs if run.edge_drifts), None)
    moved = next((run for run in (*filter(None, [source]), *runs) if run.edge_displacements), None)
    nothing = [None] * len(names)
    drifts = _moving(source.edge_drifts) if source else nothing
    displacements = _moving(moved.edge_displacements) if moved else nothing
    ratios = [pair and torsion_ratio(*pair) for pair in drifts]
    for pairs, formula in ((drifts, torsion_ratio), (displacements, torsion_amplification)):
        if known := [(pair, name) for pair, name in zip(pairs, names, strict=True) if pair]:
            pair, name = max(known, key=lambda each: torsion_ratio(*each[0]))
            record.work(formula.about(storey=name), *pair)
    return Torsion(
        run=None if not (source or moved) else "static" if (source or moved) is along.static else "modal",
        drifts=drifts,
        displacements=displacements,
        ratios=ratios,
        types=[torsion_type(ratio) if ratio else None for ratio in ratios],
        ax=[pair and float(torsion_amplification(*pair)) for pair in displacements],
        complete=source is not None and None not in source.edge_drifts and any(drifts),
    )


def _moving(edges: Sequence[Edges | None]) -> list[Edges | None]:
    least = _STILL * max(pair.largest for pair in edges if pair)
    return [
        Edges(pair.largest, max(pair.mean, _STILL * pair.largest)) if pair and pair.largest > least else None
        for pair in edges
    ]


def _softness(along: Direction, heights: Sequence[float], static_shears: Sequence[float]) -> Softness:
    runs = [run for run in (along.static, along.modal) if run]
    candidates = (
        along.stiffnesses,
        *(run.stiffnesses for run in runs),
        *(_divided(run.shears, run.centre_drifts) for run in runs),
    )
    stiffnesses = next(filter(None, candidates), ())
    # The waiver lets torsion be ignored, so the drifts at the centres come first.
    sways = (
        *(run.centre_drifts for run in runs),
        *(run.drifts for run in runs),
        _divided(static_shears, stiffnesses),
    )
    drifts = next((each for each in sways if each and all(each)), ())
    return Softness(
        stiffnesses,
        [soft_storey(stiffness, stiffnesses[i + 1 : i + 4]) for i, stiffness in enumerate(stiffnesses)],
        _divided(drifts, heights),
    )


def _divided(values: Sequence[float], by: Sequence[float]) -> list[float]:
    usable = values and by and all(values) and all(by)
    return [value / divisor for value, divisor in zip(values, by, strict=True)] if usable else []
