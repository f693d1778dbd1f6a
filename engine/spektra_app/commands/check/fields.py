"""A checked model as the keys of a result."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from sni1726.building.checks.verdict import KEYS, Check, Verdict, along
from sni1726.building.irregularity.search import heavy_storeys, soft_types
from sni1726.building.irregularity.torsion import torsion_type
from sni1726.building.model_results import Account
from sni1726.building.solved.checks import Need, model_checks
from sni1726.building.solved.directions import CheckedModel
from sni1726.building.solved.interval import checked_at_ends
from sni1726.building.solved.loading import typed_scale
from sni1726.building.solved.model import AXES, Axis
from sni1726.building.solved.participation import fundamental_mode
from sni1726.building.storeys import column, sums_from_top
from sni1726.messages import Caution, Language, Message, Note, text
from spektra_app.options import Options
from spektra_app.readers.model import ReadModel

_Item = TypeVar("_Item")
_Outcomes = Mapping[tuple[str, str | None], bool | None]
_OPTIONS = {
    "frames": "frame-shear",
    "gap": "gap",
    "neighbour": "neighbour",
    "setback": "setback",
    "period": "period",
    "participation": "participation",
}
"""The needs that an option meets, each with the option's name less its axis."""
_AMONG_THE_MODES = ("period", "participation")
_SAID_BY_A_CHECK = ("analysis.unscaled", "checks.irregular")
"""Notes on one direction that a verdict replaces, as they speak of the inputs of ``base-shear``."""


def need(plain: bool, axis: Axis, need: str) -> Message:
    """How to meet a need: with a table of an export, a column of the plain table, or an option."""
    if need in _AMONG_THE_MODES and not plain:
        return Message("check.needs_modes")
    if need in _OPTIONS:
        return Message("check.needs_option", option=f"{_OPTIONS[need]}-{axis}")
    kind = "plain" if plain else "needs"
    return Message(f"check.{kind}_{need}", option=f"modal-shear-{axis}")


def direction_notes(checked: CheckedModel) -> Iterator[Note]:
    """The notes of both directions. One that only one of them has says which."""
    notes = {
        axis: [note for note in each.analysis.notes if note.code not in _SAID_BY_A_CHECK]
        for axis, each in checked.directions.items()
    }
    if any(
        check.detail == Message("model_checks.amplify")
        for check in checked.directions["x"].analysis.own_checks
    ):
        yield Caution("model_checks.amplify")
    for axis in AXES:
        yield from checked.directions[axis].record.notes
        for note in notes[axis]:
            yield note if all(note in each for each in notes.values()) else _along(note, axis)


def _along(note: Note, axis: Axis) -> Note:
    """The note with its direction in front, under its own code."""

    class Directed(Note):
        __slots__ = ()
        level = note.level

        def text(self, language: Language = "en") -> str:
            return along(axis, note).text(language)

    return Directed(note.code, **note.values | {"along": axis})


def model_fields(checked: CheckedModel) -> dict[str, Any]:
    """The model's levels and modes."""
    storeys, building = checked.model.storeys, checked.buildings["x"]
    gravity = sums_from_top(column(storeys, "gravity"))
    heavy = heavy_storeys([storey.weight for storey in storeys])
    regularity = checked.directions["x"].analysis.static.regularity
    return {
        "height": building.height,
        "weight": building.weight,
        "storey_count": len(storeys),
        "levels": [
            {
                "name": storey.name,
                "elevation": storey.elevation,
                "weight": storey.weight,
                "gravity": _at(gravity, i),
                "heavy": i in heavy,
            }
            for i, storey in enumerate(storeys)
        ],
        "modes": [mode._asdict() for mode in checked.model.modes],
        "waiver": regularity and regularity.waiver,
    }


def reading_fields(read: ReadModel, options: Options) -> dict[str, Any]:
    """What was read, and which cases are in use."""
    used = {
        name for option, names in read.chosen.items() if option not in ("modes", "base") for name in names
    }
    return {
        "tables": list(read.tables),
        "cases": [
            {
                "name": each.case.name,
                "role": each.role,
                "direction": each.axis,
                "load": each.case.vertical()
                if each.role == "gravity"
                else each.size
                if each.measured
                else None,
                "used": each.case.name in used,
            }
            for each in read.cases
        ],
        "choices": [
            {
                "option": option,
                "used": list(names),
                "offered": list(read.offered[option]),
                "by": "user" if options.text(option) else "results",
            }
            for option, names in read.chosen.items()
        ],
        "reading": read.table.reading(options.language) if read.table else None,
        "model_text": read.text,
    }


def direction_fields(checked: CheckedModel, axis: Axis, language: Language) -> dict[str, Any]:
    """A direction's key ``model``."""
    results, outcome = checked.model.along(axis), checked.directions[axis]
    mode, scaling, room = (
        fundamental_mode(checked.model.modes, axis),
        outcome.analysis.scaling,
        outcome.clearance,
    )
    softness = max(
        outcome.evidence.accounts,
        key=lambda account: max(kind or "" for kind in soft_types(account.stiffnesses)),
        default=Account((), ()),
    )
    return {
        "mode": mode.number if mode and results.period is None else None,
        "participation": results.participation,
        "static_shear": results.static and results.static.base_shear,
        "modal_shear": results.modal and results.modal.base_shear,
        "expected_modal_shear": outcome.loading.modal_shear,
        "scale": outcome.loading.scale,
        "scale_to_type": typed_scale(scaling.scale_factor) if (scaling.modal_scale or 1) > 1 else None,
        "torsion_run": outcome.torsion.run,
        "delta_m": room and room.own,
        "separation": room and room.needed,
        "storeys": [_storey(checked, axis, softness, i) for i in range(len(checked.model.storeys))],
        "working": [step.to_json(language) for step in outcome.record.steps],
    }


def _storey(checked: CheckedModel, axis: Axis, softness: Account, i: int) -> dict[str, Any]:
    torsion, modal = checked.directions[axis].torsion, checked.model.along(axis).modal
    drifts, moves, frames = (
        torsion.drifts[i],
        torsion.displacements[i],
        _at(checked.directions[axis].frames, i),
    )
    return {
        "name": checked.model.storeys[i].name,
        "modal_shear": modal and _at(checked.directions[axis].loading.unscaled(modal).shears, i),
        "drift_max": drifts and drifts.largest,
        "drift_mean": drifts and drifts.mean,
        "governing_ratio": torsion.governing[i],
        "torsion": torsion_type(torsion.governing[i] or 0.0),
        "displacement_max": moves and moves.largest,
        "displacement_mean": moves and moves.mean,
        "stiffness": _at(softness.stiffnesses, i),
        "stiffness_ratio": _over_above(softness.stiffnesses, i, 1),
        "stiffness_ratio_three": _over_above(softness.stiffnesses, i, 3),
        "drift_ratio_above": _over_above(softness.drift_ratios, i, 1),
        "soft": _at(soft_types(softness.stiffnesses), i),
        "frame_shear": frames and frames.shear,
        "storey_shear": frames and frames.storey_shear,
        "frame_share": frames and frames.share,
        "frame_factor": frames and frames.factor,
    }


def _at(values: Sequence[_Item], index: int) -> _Item | None:
    return values[index] if index < len(values) else None


def _over_above(values: Sequence[float], index: int, count: int) -> float | None:
    above = values[index + 1 : index + 1 + count]
    return values[index] * count / sum(above) if len(above) == count else None


def interval_fields(
    checked: CheckedModel, need: Need, verdict: Callable[[Iterable[Check]], Verdict], language: Language
) -> dict[str, Any] | None:
    """The key ``interval``."""
    ends = checked_at_ends(checked)
    if ends is None:
        return None
    low, central, high = (
        _outcomes(each, verdict(model_checks(each, need))) for each in (ends[0], checked, ends[1])
    )
    return {
        "low": _end(ends[0], low),
        "high": _end(ends[1], high),
        "changes": [
            {
                "key": key[0],
                "label": text(f"check.{key[0]}" if key[0] not in KEYS else f"verdict.of_{key[0]}", language),
                "direction": key[1],
                "low": low.get(key),
                "central": outcome,
                "high": high.get(key),
            }
            for key, outcome in central.items()
            if not low.get(key) == outcome == high.get(key)
        ],
    }


def _outcomes(checked: CheckedModel, verdict: Verdict) -> _Outcomes:
    return {
        ("permitted", None): verdict.permitted,
        **{(check.key, check.axis): check.passed for check in verdict.checks},
        **{
            ("static_allowed", axis): each.analysis.static.allowed
            for axis, each in checked.directions.items()
        },
    }


def _end(checked: CheckedModel, outcomes: _Outcomes) -> dict[str, Any]:
    x, y = (checked.directions[axis].analysis.static for axis in AXES)
    spectrum, permitted = checked.spectrum, outcomes["permitted", None]
    return {
        "sds": spectrum.sds,
        "sd1": spectrum.sd1,
        "kds": x.kds,
        "v_x": x.v,
        "v_y": y.v,
        "permitted": permitted,
    }
