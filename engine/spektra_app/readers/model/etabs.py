"""From the tables of an ETABS export to a solved model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sni1726.building.solved.model import AXES, Axis, Direction, SolvedModel
from sni1726.building.solved.participation import fundamental_mode
from sni1726.building.storeys import Storey, check_storeys
from sni1726.messages import Caution, InputError, Note
from spektra_app.readers.table.cells import some

from .cases import Case, envelope, gather
from .choice import Role, Seen, checked_choice, classify, lateral_cases, named_cases, names_in, stem
from .compact import compact_text
from .export import Export, read_export
from .gravity import weight_doubts, with_gravity
from .layouts import LAYOUTS
from .levels import read_levels
from .modes import read_modes
from .read import Choices, Expect, ReadModel
from .scan import Scan

LATERAL: dict[str, tuple[Role, Axis]] = {
    "static-x": ("static", "x"),
    "static-y": ("static", "y"),
    "modal-x": ("spectrum", "x"),
    "modal-y": ("spectrum", "y"),
}
"""The options that name the earthquake's cases."""

_REMARKS: dict[str, type[Note]] = {
    "incomplete": Caution,
    "repeated": Caution,
    "rows": Caution,
    "combination_cases": Note,
    "mode_cases": Note,
    "other_cases": Note,
    "other_tables": Note,
}


def read_etabs(found: Scan, choices: Choices, expect: Expect | None) -> ReadModel:
    """The model, with the cases that the user named and, for the rest, those that the results point to."""
    typed = {option: text for option in (*LATERAL, "gravity") if (text := choices.get(option))}
    export = read_export(found, [name for text in typed.values() for name in names_in(text)])
    levels, modes = read_levels(export, choices.get("base")), read_modes(export, choices.get("modes"))
    _check(levels.storeys)
    bare = SolvedModel(
        storeys=levels.storeys,
        x=Direction(participation=modes.participation.get("x")),
        y=Direction(participation=modes.participation.get("y")),
        modes=modes.modes,
        modal_weight=levels.weight,
    )
    seen = classify(gather(export, levels), levels.storeys, {axis: _period(bare, axis) for axis in AXES})
    expected = expect(bare) if expect else {}
    notes = [*modes.notes]
    chosen: dict[str, list[Case]] = {}
    for option, (role, axis) in (*LATERAL.items(), ("gravity", ("gravity", None))):
        if option in typed:
            named = named_cases(seen, typed[option], option)
            notes += checked_choice(named, role, axis, option)
            chosen[option] = [each.case for each in named]
        elif axis:
            chosen[option] = lateral_cases(seen, role, axis, levels.storeys, expected.get(option))
        else:
            chosen[option] = [each.case for each in seen if each.role == "gravity" and each.case.gravity()]
    directions = {
        axis: replace(
            bare.along(axis),
            static=envelope(chosen[f"static-{axis}"], axis),
            modal=envelope(chosen[f"modal-{axis}"], axis),
            both_sides=any(len(chosen[f"{kind}-{axis}"]) > 1 for kind in ("static", "modal")),
        )
        for axis in AXES
    }
    storeys = with_gravity(levels.storeys, chosen["gravity"], notes)
    _check(storeys)
    doubts = weight_doubts(levels, [each.case for each in seen if each.role == "gravity"], choices)
    notes += [*_gaps(chosen), *_passed_over(seen, chosen, typed), *_remarks(export)]
    names = {option: [case.name for case in cases] for option, cases in chosen.items()}
    return ReadModel(
        model=replace(bare, storeys=storeys, x=directions["x"], y=directions["y"]),
        text=compact_text(export),
        storey_notes=[*levels.notes, *doubts],
        notes=notes,
        cases=seen,
        chosen=names | {"modes": [modes.case] if modes.case else [], "base": [levels.base]},
        offered={
            **{option: _offered(seen, role, names[option]) for option, (role, _) in LATERAL.items()},
            "gravity": _offered(seen, "gravity", names["gravity"]),
            "modes": [name for name in modes.cases if name],
            "base": levels.bases,
        },
        tables=[layout.title for key, layout in LAYOUTS.items() if export.rows(key)],
    )


def _check(storeys: Sequence[Storey]) -> None:
    try:
        check_storeys(storeys)
    except InputError as error:
        error.field = "model"
        raise


def _period(model: SolvedModel, axis: Axis) -> float:
    """The fundamental period (s), or a usual one for the height."""
    mode = fundamental_mode(model.modes, axis)
    return mode.period if mode else 0.07 * float(model.storeys[-1].elevation ** 0.8)


def _offered(seen: Sequence[Seen], role: Role, in_use: Sequence[str]) -> list[str]:
    """The cases of a role. One that has steps is offered whole too."""
    names = [each.case.name for each in seen if each.role == role or each.case.name in in_use]
    stems = [stem(name) for name in names]
    whole = [each for each in stems if role == "static" and stems.count(each) > 1]
    return list(dict.fromkeys([*whole, *names]))


def _gaps(chosen: dict[str, list[Case]]) -> Iterator[Note]:
    for option, (_, axis) in LATERAL.items():
        for case in chosen[option]:
            for (table, along), storeys in case.gaps.items():
                if along == axis:
                    yield Caution("model.gap", table=table, case=case.name, storeys=some(storeys))


def _passed_over(seen: Sequence[Seen], chosen: dict[str, list[Case]], typed: Choices) -> Iterator[Note]:
    """Say where the choice was one among several."""
    for option, kind in LATERAL.items():
        others = [
            each.case.name
            for each in seen
            if (each.role, each.axis) == kind and each.case not in chosen[option]
        ]
        if others and option not in typed:
            used = some(case.name for case in chosen[option])
            code = "model.chosen_among" if used else "model.none_chosen"
            yield Caution(code, used=used, others=some(others), option=option)


def _remarks(export: Export) -> Iterator[Note]:
    for kind, note in _REMARKS.items():
        if items := [about for each, about in export.remarks if each == kind]:
            yield note(f"model.{kind}", items=some(items), count=len(items))
