"""A model's modes, from the table of participating mass ratios."""

from __future__ import annotations

from typing import NamedTuple

from sni1726.building.solved.model import AXES, Axis, ModelMode
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.curve import LONGEST_PERIOD
from spektra_app.readers.table.cells import some

from .export import Export, Record

_PERCENT = 1.5
"""Shares that add up to more than this are percentages."""
_MOST_MODES = 1000


class Modes(NamedTuple):
    """The modes of the chosen case, the mass that all of them reach, and the names of all modal cases."""

    modes: list[ModelMode]
    participation: dict[Axis, float]
    case: str | None
    cases: list[str]
    notes: list[Note]


def read_modes(export: Export, chosen: str | None = None) -> Modes:
    """The modes of the case called ``chosen``, or of the one that reaches most mass."""
    cases: dict[str, dict[float, Record]] = {}
    for row in export.rows("modes"):
        first = cases.setdefault(row.texts.get("case", ""), {}).setdefault(row.figures["mode"], row)
        if first != row:
            raise InputError("model.mode_twice", field="model", mode=row.figures["mode"])
    if not cases:
        return Modes([], {}, None, [], [])
    names = {name.casefold(): name for name in cases}
    if chosen is not None and chosen.casefold() not in names:
        raise InputError(
            "input.choice", field="modes", option="modes", value=chosen[:40], choices=some(cases)
        )

    def reached(name: str) -> dict[Axis, float]:
        rows = [row.figures for row in cases[name].values()]
        # The running sum still counts the modes that someone has filtered out.
        return {
            axis: max(row.get(f"sum_{axis}", 0.0) for row in rows) or sum(row[axis] for row in rows)
            for axis in AXES
        }

    case = (
        names[chosen.casefold()]
        if chosen
        else max(cases, key=lambda name: round(min(reached(name).values()), 2))
    )
    unit = 100.0 if max(reached(case).values()) > _PERCENT else 1.0
    modes = [_mode(cases[case][number], unit) for number in sorted(cases[case])[:_MOST_MODES]]
    notes: list[Note] = []
    if len(cases) > 1 and not chosen:
        notes.append(Caution("model.several_modal_cases", case=case, cases=some(cases)))
    participation = {axis: min(total / unit, 1.0) for axis, total in reached(case).items()}
    return Modes(modes, participation, case, list(cases), notes)


def _mode(row: Record, unit: float) -> ModelMode:
    figures = row.figures
    shares = [figures[key] / unit for key in ("x", "y", "torsion") if key in figures]
    if not 0 <= figures["period"] <= LONGEST_PERIOD or not all(0 <= share <= 1.001 for share in shares):
        raise InputError("model.bad_mode", field="model", mode=figures["mode"], longest=LONGEST_PERIOD)
    return ModelMode(int(figures["mode"]), figures["period"], *shares)
