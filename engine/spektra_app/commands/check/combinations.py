"""The load combinations of both directions, in the names of the model's own cases."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from sni1726.building.solved.directions import CheckedModel
from sni1726.building.solved.loading import CLOSE, typed_scale
from sni1726.building.solved.model import AXES, Axis
from sni1726.messages import Caution, Language, Note
from spektra_app.exports.delimited import write_csv
from spektra_app.options import Options
from spektra_app.readers.model import ReadModel
from spektra_app.readers.model.choice import gravity_kind, named_cases, stem
from spektra_app.results.workbook import MEDIA_TYPE, write_xlsx

_HEAD = ("Name", "Type", "Is Auto", "Load Name", "SF")
"""The columns of ETABS's table Load Combination Definitions."""


Row = list[str | float]


class Names(NamedTuple):
    """The cases that stand for each load, and the axes whose case is a spectrum, which has no sign.

    A load for which an export has no case has no name.
    """

    dead: Sequence[str]
    live: Sequence[str]
    quake: dict[Axis, str]
    unsigned: frozenset[Axis]
    notes: list[Note]

    def to_json(self) -> dict[str, Any]:
        """The result's ``combination_cases``."""
        quake = {str(axis): name for axis, name in self.quake.items()}
        return {"dead": list(self.dead), "live": list(self.live), **quake, "unsigned": sorted(self.unsigned)}


def case_names(read: ReadModel, options: Options) -> Names:
    """The names to write. A plain table has no cases, so its loads are D, L, Ex and Ey unless named."""
    gravity, plain = [each.case.name for each in read.cases if each.role == "gravity"], read.table is not None
    live = _typed(read, options, "live") or [name for name in gravity if gravity_kind(name) == "live"]
    dead = _typed(read, options, "dead") or [
        name for name in gravity if gravity_kind(name) == "dead" and name not in live
    ]
    if plain:
        return Names(dead or ["D"], live or ["L"], {"x": "Ex", "y": "Ey"}, frozenset(), [])
    notes: list[Note] = []
    if left := [name for name in gravity if name not in (*dead, *live)]:
        notes.append(Caution("check.not_combined", cases=left))
    unsigned = frozenset(axis for axis in AXES if read.chosen.get(f"modal-{axis}"))
    quake: dict[Axis, str] = {}
    for axis in AXES:
        used = read.chosen.get(f"modal-{axis}") or read.chosen.get(f"static-{axis}") or [""]
        # The steps of a static case are combined as that case.
        steps = axis not in unsigned and sum(stem(name) == stem(used[0]) for name in used) > 1
        quake[axis] = stem(used[0]) if steps else used[0]
        if others := [name for name in used[1:] if not steps or stem(name) != quake[axis]]:
            notes.append(Caution("check.one_of_several", case=quake[axis], others=others))
    named = {"dead": dead, "live": live, "modal-x": quake["x"], "modal-y": quake["y"]}
    notes += [Caution("check.no_case", option=option) for option, names in named.items() if not names]
    return Names(dead, live, quake, unsigned, notes)


def _typed(read: ReadModel, options: Options, option: str) -> list[str]:
    """The cases that the user names. An export that has gravity cases must have these."""
    typed = options.text(option) or ""
    if typed and any(each.role == "gravity" for each in read.cases):
        return [each.case.name for each in named_cases(read.cases, typed, option)]
    return [name for part in typed.split(";") if (name := " ".join(part.split()))]


def force_scales(checked: CheckedModel) -> dict[Axis, float]:
    """What each direction's case, as it was run, must be multiplied by to reach its least base shear."""
    scales = {}
    for axis, each in checked.directions.items():
        along = checked.model.along(axis)
        least = each.analysis.scaling.v_modal_min if along.modal else each.analysis.v
        shear = (along.modal or along.static or each.run).base_shear or least
        scales[axis] = typed_scale(least / shear) if shear < (1 - CLOSE) * least else 1.0
    return scales


def combined(checked: CheckedModel, names: Names, language: Language) -> list[dict[str, Any]]:
    """The result's ``combinations``. Each direction has its own ρ and Ω0, and the larger Ev counts.

    There are none without a case for dead load and for each earthquake, as they would be too light.
    """
    if not (names.dead and all(names.quake.values())):
        return []
    scales = force_scales(checked)
    x, y = (checked.directions[axis].analysis for axis in AXES)
    items: list[dict[str, Any]] = []
    for along_x, along_y in zip(x.combinations, y.combinations, strict=True):
        quake: dict[Axis, float] = {"x": along_x.ex, "y": along_y.ey}
        if any(quake[axis] < 0 for axis in names.unsigned):
            continue
        item = (along_x if (x.ev or 0) >= (y.ev or 0) else along_y).to_json(language, x.edition)
        terms = [
            *((case, item["d"]) for case in names.dead),
            *((case, item["l"]) for case in names.live),
            *((names.quake[axis], scales[axis] * quake[axis]) for axis in AXES),
        ]
        number = 1 + sum(each["method"] == item["method"] for each in items)
        items.append(
            {
                **{key: item[key] for key in ("method", "foundation", "d", "l")},
                "name": f"{item['name'].rstrip('0123456789')}{number}",
                "ex": quake["x"],
                "ey": quake["y"],
                "loads": [{"case": case, "factor": round(factor, 5)} for case, factor in terms if factor],
            }
        )
    return items


def as_text(items: Sequence[dict[str, Any]]) -> str:
    """Rows separated by tabs, to paste."""
    return write_csv(_rows(items), "\t").decode("utf-8-sig")


def as_file(items: Sequence[dict[str, Any]], name: str) -> dict[str, Any]:
    """A workbook, whose numbers follow the decimal mark of whatever computer opens it."""
    data = write_xlsx({"Load Combination Definitions": _rows(items)})
    return {"name": f"{name}.xlsx", "media_type": MEDIA_TYPE, "data": data}


def _rows(items: Sequence[dict[str, Any]]) -> list[Row]:
    rows: list[Row] = [[*_HEAD]]
    for item in items:
        rows += [
            [item["name"], *(("", "") if n else ("Linear Add", "No")), load["case"], load["factor"]]
            for n, load in enumerate(item["loads"])
        ]
    return rows
