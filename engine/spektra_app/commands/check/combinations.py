"""The load combinations of both directions, in the names of the model's own cases."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from sni1726.building.solved.directions import CheckedModel
from sni1726.building.solved.model import AXES, Axis
from sni1726.messages import Caution, Language, Note
from spektra_app.exports.delimited import write_csv
from spektra_app.options import Options
from spektra_app.readers.model import ReadModel
from spektra_app.results.workbook import write_xlsx

_HEAD = ("Name", "Type", "Is Auto", "Load Name", "SF")
"""The columns of ETABS's table Load Combination Definitions."""
_NOT_COMBINED = re.compile(r"roof|atap|rain|hujan|snow|^lr$", re.IGNORECASE)
_LIVE = re.compile(r"live|hidup|^ll?(?![a-z])", re.IGNORECASE)
_DEAD = re.compile(r"dead|mati|self|sendiri|^(?:d|dl|sw|sd|sdl|sidl|adl)(?![a-z])", re.IGNORECASE)
_STEP = re.compile(r" \d+$")
SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Row = list[str | float]


class Names(NamedTuple):
    """The cases that stand for each load, and the axes whose case is a spectrum, which has no sign."""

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
    """The names to write. Results do not tell dead load from live, so that is done by name, and said."""
    gravity = [each.case.name for each in read.cases if each.role == "gravity"]
    live = _typed(options, "live") or [
        name for name in gravity if _LIVE.search(name) and not _NOT_COMBINED.search(name)
    ]
    dead = _typed(options, "dead") or [name for name in gravity if _DEAD.search(name) and name not in live]
    notes: list[Note] = []
    if left := [name for name in gravity if name not in (*dead, *live)]:
        notes.append(Caution("check.not_combined", cases=left))
    quake: dict[Axis, str] = {}
    for axis in AXES:
        used = read.chosen.get(f"modal-{axis}") or read.chosen.get(f"static-{axis}") or [f"E{axis}"]
        # The steps of one case are combined as that case.
        stems = list(dict.fromkeys(_STEP.sub("", name) for name in used))
        quake[axis] = stems[0] if len(stems) == 1 < len(used) else used[0]
        if len(stems) > 1:
            notes.append(Caution("check.one_of_several", case=used[0], others=used[1:]))
    unsigned = frozenset(axis for axis in AXES if read.chosen.get(f"modal-{axis}"))
    return Names(dead or ["D"], live or ["L"], quake, unsigned, notes)


def _typed(options: Options, option: str) -> list[str]:
    return [name for part in (options.text(option) or "").split(";") if (name := " ".join(part.split()))]


def combined(checked: CheckedModel, names: Names, language: Language) -> list[dict[str, Any]]:
    """The result's ``combinations``. Each direction has its own ρ and Ω0, and the larger Ev counts."""
    x, y = (checked.directions[axis].analysis for axis in AXES)
    items: list[dict[str, Any]] = []
    for along_x, along_y in zip(x.combinations, y.combinations, strict=True):
        quake: dict[Axis, float] = {"x": along_x.ex, "y": along_y.ey}
        if any(quake[axis] < 0 for axis in names.unsigned):
            continue
        item = (along_x if (x.ev or 0) >= (y.ev or 0) else along_y).to_json(language)
        terms = [
            *((case, item["d"]) for case in names.dead),
            *((case, item["l"]) for case in names.live),
            *((names.quake[axis], quake[axis]) for axis in AXES),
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
    return {"name": f"{name}.xlsx", "media_type": SPREADSHEET, "data": data}


def _rows(items: Sequence[dict[str, Any]]) -> list[Row]:
    rows: list[Row] = [[*_HEAD]]
    for item in items:
        rows += [
            [item["name"], *(("", "") if n else ("Linear Add", "No")), load["case"], load["factor"]]
            for n, load in enumerate(item["loads"])
        ]
    return rows
