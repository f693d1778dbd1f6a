"""An export's tables as records in m and kN, less the rows that no check uses."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from sni1726.messages import InputError, Message
from spektra_app.readers.table.cells import Cell, column_letters, is_blank, shown
from spektra_app.readers.table.numbers import decimal_marks, readings, split_figure

from .layouts import LAYOUTS, Field
from .scan import Found, Line, Remark, Scan, text_at
from .units import MEASURED, unit_factor

Kind = Literal["static", "spectrum", "combination", "mode", "other"]

CASE_TYPES: dict[Kind, str] = {
    "static": "LinStatic",
    "spectrum": "LinRespSpec",
    "combination": "Combination",
    "mode": "LinModEigen",
    "other": "Other",
}
DIGITS = 8
"""The significant digits that are kept, so that the compact text holds the same numbers as the workbook."""

_JOINED = re.compile(r"(.+) (max|min)", re.IGNORECASE)
_NUMBERED = re.compile(r"(.+) \d+")
_MODAL = re.compile(r"modal|mode|eigen|ritz", re.IGNORECASE)
_AXIS = re.compile(r"(?:^|\s)([xy])$", re.IGNORECASE)
_SCALED = re.compile(r"[%‰]|10|e-\d|per ?[cs]ent?|per ?mil|mm/m\b|\bms", re.IGNORECASE)
_LARGEST = 1e15


class Record(NamedTuple):
    """A row: its texts, and its figures in m and kN. An empty cell is in neither."""

    texts: dict[str, str]
    figures: dict[str, float]

    @property
    def storey(self) -> str:
        """The storey's name."""
        return self.texts.get("storey", "")


@dataclass(frozen=True, slots=True)
class Export:
    """The records by layout, each kept case's kind, and what was left out.

    The kind is None for a case that is static or a combination of static ones: before version 18, an export
    does not say.
    """

    tables: dict[str, list[Record]]
    kinds: dict[str, Kind | None]
    remarks: list[Remark]

    def rows(self, key: str) -> list[Record]:
        """The records of one table."""
        return self.tables.get(key, [])


def read_export(found: Scan, wanted: Collection[str] = ()) -> Export:
    """The records. Mode shapes and combinations are left out, but for cases that are ``wanted`` by name."""
    named = [[_case(table, line) for line in table.lines] for table in found.tables]
    kinds = _kinds(found.tables, named)
    asked = {name.casefold() for name in wanted}
    kept = {
        name: kind
        for name, kind in kinds.items()
        if kind in (None, "static", "spectrum")
        or (kind != "mode" and {name.casefold(), f"{name} max".casefold()} & asked)
    }
    remarks = found.remarks + [Remark(f"{kinds[name]}_cases", name) for name in kinds if name not in kept]
    tables: dict[str, list[Record]] = {}
    for table, cases in zip(found.tables, named, strict=True):
        reader = _Reader(table, found.tables)
        for line, (case, _, _) in zip(table.lines, cases, strict=True):
            if case and case not in kept:
                continue
            if record := reader.record(line, case):
                tables.setdefault(table.layout.key, []).append(record)
            elif not line.apart or reader.has_figures(line):
                remarks.append(Remark("rows", f"{table.layout.title} {line.number}"))
    remarks += [Remark(row.texts["remark"], row.texts["about"]) for row in tables.pop("remarks", [])]
    used = dict.fromkeys(row.texts.get("case") for key in LAYOUTS for row in tables.get(key, ()))
    return Export(tables, {name: kept[name] for name in used if name in kept}, remarks)


def _case(table: Found, line: Line) -> tuple[str, str, str]:
    """A row's case, with the number of its step; its Case Type; and its Step Type."""
    if not table.layout.by_case:
        return "", "", ""
    name, kind, step_type, step = (
        text_at(line.cells, table.positions.get(key)) for key in ("case", "type", "step_type", "step")
    )
    name, step_type = " ".join(name.split()), step_type.lower()
    if not kind and not step_type and (joined := _JOINED.fullmatch(name)):
        return joined[1], "", joined[2].lower()
    stepped = name and step not in ("", "0") and step_type not in ("max", "min", "single step")
    return (f"{name} {step}" if stepped else name), kind.lower(), step_type


def _kinds(
    tables: Sequence[Found], named: Sequence[Sequence[tuple[str, str, str]]]
) -> dict[str, Kind | None]:
    modal = {
        text_at(line.cells, table.positions.get("case"))
        for table in tables
        if table.layout.key == "modes"
        for line in table.lines
    }
    marks: dict[str, set[str]] = {}
    for cases in named:
        for name, kind, step_type in dict.fromkeys(cases):
            if name:
                marks.setdefault(name, set()).update((f"type {kind}" if kind else "", step_type))
    return {name: _kind(name, each, modal) for name, each in marks.items()}


def _kind(name: str, marks: set[str], modal: Collection[str]) -> Kind | None:
    if stated := min((mark[5:] for mark in marks if mark.startswith("type ")), default=""):
        if stated in ("linstatic", "linear static"):
            return "static"
        if "spec" in stated:
            return "spectrum"
        if stated.startswith("comb"):
            return "combination"
        return "mode" if "eigen" in stated or "ritz" in stated or stated == "linmodal" else "other"
    stem = _NUMBERED.fullmatch(name)
    if "mode" in marks or (stem and not marks & {"max"} and (stem[1] in modal or _MODAL.match(name))):
        return "mode"
    # A spectrum case has peaks only. An envelope, a history or a combination with a spectrum has both signs.
    if "min" in marks:
        return "combination"
    return "other" if "time" in marks else "spectrum" if "max" in marks else None


class _Reader:
    """Turns the lines of one table into records."""

    def __init__(self, table: Found, all_tables: Sequence[Found]) -> None:
        self._table, self._all = table, all_tables
        fields = [each for each in table.layout.fields if each.key in table.positions]
        self._texts = [
            each
            for each in fields
            if each.quantity == "text" and each.key not in ("type", "step_type", "step")
        ]
        self._figures = [each for each in fields if each.quantity != "text"]
        self._factors: dict[str, float | None] = {}

    def has_figures(self, line: Line) -> bool:
        """Whether any column of figures is filled in."""
        return any(not is_blank(self._cell(line, each)) for each in self._figures)

    def record(self, line: Line, case: str) -> Record | None:
        """The line's record; None for one that is not the table's, such as a sum typed below it."""
        texts = {each.key: " ".join(shown(self._cell(line, each)).split()) for each in self._texts}
        if case:
            texts["case"] = case
        if "direction" in texts:
            texts["direction"] = axis[1].lower() if (axis := _AXIS.search(texts["direction"])) else ""
        needed = [each for each in self._figures if each.needed]
        if any(each.needed and not texts[each.key] for each in self._texts) or (
            needed and all(is_blank(self._cell(line, each)) for each in needed)
        ):
            return None
        figures = {}
        for each in self._figures:
            cell = self._cell(line, each)
            value = self._number(cell, line, each)
            if value is None and (each.needed or (each.key != "ratio" and not is_blank(cell))):
                if line.apart or self._is_label(line):
                    return None
                raise self._error("model.not_number", line, each)
            if value is not None and (factor := self._factor(each)):
                figures[each.key] = float(f"{value * factor:.{DIGITS}g}")
        return Record({key: text for key, text in texts.items() if text}, figures)

    def _is_label(self, line: Line) -> bool:
        """Whether the line is a total or a remark in a table whose rows are numbered, not named."""
        return self._table.layout.key == "modes" and not split_figure(self._cell(line, self._figures[0]))

    def _cell(self, line: Line, field: Field) -> Cell:
        position = self._table.positions[field.key]
        return line.cells[position] if position < len(line.cells) else ""

    def _number(self, cell: Cell, line: Line, field: Field) -> float | None:
        if isinstance(cell, str):
            figure, rest = split_figure(cell) or ("", "")
            meanings = readings(figure) if rest in ("", "%") else {}
            if len(meanings) > 1:
                if len(self._marks) != 1:
                    raise self._error("model.ambiguous", line, field)
                meanings = {mark: meanings[mark] for mark in self._marks}
            if not meanings:
                return None
            cell = meanings.popitem()[1] / (100 if rest else 1)
        return cell if math.isfinite(cell) and abs(cell) < _LARGEST else None

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that this table's figures prove, or failing that the whole file's."""
        return decimal_marks(_figures([self._table])) or decimal_marks(_figures(self._all))

    def _factor(self, field: Field) -> float | None:
        """The factor of a column's unit. A column that can be done without is dropped if it has no unit."""
        if field.key not in self._factors:
            unit = self._table.units[field.key]
            factor = unit_factor(unit, field.quantity) if field.quantity in MEASURED else 1.0
            # Drifts under "%" may be percentages, or ratios in that format. The modes' sum tells which.
            shares = self._table.layout.key == "modes" and unit.strip("()[]") == "%"
            scaled = _SCALED.search(unit) or unit_factor(unit, "length")
            if (field.quantity == "number" and scaled and not shares) or (
                factor is None and (unit or field.needed)
            ):
                code = "model.strange_unit" if unit else "model.no_unit"
                table = self._table.layout.title
                raise InputError(code, field="model", table=table, column=field.names[0], unit=unit[:20])
            self._factors[field.key] = factor
        return self._factors[field.key]

    def _error(self, code: str, line: Line, field: Field) -> InputError:
        column = f"{column_letters(self._table.positions[field.key])} ({field.names[0]})"
        where = Message("model.where", table=self._table.layout.title, row=line.number, column=column)
        return InputError(code, field="model", where=where, cell=shown(self._cell(line, field))[:40])


def _figures(tables: Sequence[Found]) -> Iterator[Cell]:
    for table in tables:
        fields = table.layout.fields
        positions = [table.positions.get(each.key) for each in fields if each.quantity != "text"]
        for line in table.lines:
            yield from (line.cells[at] for at in positions if at is not None and at < len(line.cells))
