"""Finding ETABS's tables in a workbook or in pasted text. Sheets of other tables are not read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from spektra_app.options import Upload
from spektra_app.progress import tracked
from spektra_app.readers.files.sheets import SPACES, Limits, Sheet, read_sheets
from spektra_app.readers.table.cells import Cell, Row, shown
from spektra_app.readers.table.numbers import is_number

from .layouts import Layout, squeezed, titled, untitled
from .units import MEASURED, unit_factor

LIMITS = Limits(size=60_000_000, rows=500_000)

_TITLE = re.compile(r"\s*table\s*:\s*(.*)", re.IGNORECASE | re.DOTALL)
_UNIT_IN_HEADER = re.compile(r"(.+?)\s*[(\[](.+)[)\]]|(.+)\s(\S+)", re.DOTALL)
_FIRST_HEADERS = frozenset(
    {"story", "storey", "name", "tower", "case", "mode", "output case", "outputcase", "load case/combo"}
)
_LEAD = 4
"""A title or a first header stands in one of this many first columns."""
_SEARCHED_ROWS = 40


class Remark(NamedTuple):
    """Something in the file that is not used. ``kind`` is the end of its note's code."""

    kind: str
    about: str


class Line(NamedTuple):
    """A row of data and its number in the file. One that is ``apart`` stands below an empty row."""

    number: int
    cells: Row
    apart: bool


@dataclass(slots=True)
class Found:
    """A table as the file has it: where each of the layout's columns stands, and its unit."""

    layout: Layout
    positions: dict[str, int]
    units: dict[str, str]
    lines: list[Line] = field(default_factory=list)


@dataclass(slots=True)
class Scan:
    """The tables that a check uses, the titles of the others, and those that lack a needed column."""

    tables: list[Found] = field(default_factory=list)
    others: set[str] = field(default_factory=set)
    incomplete: set[str] = field(default_factory=set)

    @property
    def remarks(self) -> list[Remark]:
        """What was passed over."""
        titles = [table.layout.title for table in self.tables]
        return [
            *([Remark("other_tables", str(len(self.others)))] if self.others else []),
            *(Remark("incomplete", title) for title in sorted(self.incomplete.difference(titles))),
            *(Remark("repeated", title) for title in dict.fromkeys(titles) if titles.count(title) > 1),
        ]


def scan(upload: Upload) -> Scan:
    """The tables of a file."""
    found = Scan()
    for sheet in tracked([sheet for sheet in read_sheets(upload, LIMITS) if sheet.separator != SPACES]):
        _scan_sheet(sheet, found)
    return found


def _scan_sheet(sheet: Sheet, found: Scan) -> None:
    table: Found | None = None
    title: str | None = None
    wants_units = apart = seen = False
    for number, row in enumerate(sheet.rows(), start=1):
        lead = [cell for cell in row[:_LEAD] if isinstance(cell, str) and cell]
        if not lead and all(cell == "" for cell in row):
            apart = bool(table and table.lines)
        elif lead and (match := _TITLE.fullmatch(lead[0])):
            title, table = match[1].strip(' ",;|\t'), None
            if not titled(title):
                found.others.add(squeezed(title))
                # ETABS names a sheet after its one table. A sheet of the user's own may hold several.
                if not seen and sheet.name and squeezed(sheet.name)[:3] == squeezed(title)[:3]:
                    return
            seen = True
        elif title is not None or _starts_table(lead, row):
            table = _table_under(row, title, found)
            title, wants_units, apart, seen = None, True, False, seen or table is not None
        elif table and wants_units and not any(map(is_number, _measured(table, row))):
            table.units |= {key: unit for key, at in table.positions.items() if (unit := text_at(row, at))}
            wants_units = False
        elif table:
            table.lines.append(Line(number, row, apart))
            wants_units = False
        if not seen and number >= _SEARCHED_ROWS:
            return


def _starts_table(lead: Iterable[str], row: Row) -> bool:
    return any(cell.lower() in _FIRST_HEADERS for cell in lead) and not any(map(is_number, row[:8]))


def _measured(table: Found, row: Row) -> list[Cell]:
    keys = [each.key for each in table.layout.fields if each.quantity != "text"]
    if not keys:
        return [0.0]
    return [row[at] for key in keys if (at := table.positions.get(key, len(row))) < len(row)]


def text_at(row: Row, position: int | None) -> str:
    """A cell as text; empty beyond the row's end."""
    return "" if position is None or position >= len(row) else shown(row[position])


def _table_under(row: Row, title: str | None, found: Scan) -> Found | None:
    headers = _headers(row)
    layout = untitled(headers) if title is None else titled(title)
    if layout is None:
        return None
    table = Found(layout, {}, {})
    for each in layout.fields:
        if header := next((headers[name] for name in map(squeezed, each.names) if name in headers), None):
            table.positions[each.key], table.units[each.key] = header
        elif each.needed:
            found.incomplete.add(layout.title)
            return None
    found.tables.append(table)
    return table


def _headers(row: Row) -> dict[str, tuple[int, str]]:
    """Each header's place and unit. Of two alike the first counts, as people add columns on the right."""
    whole: dict[str, tuple[int, str]] = {}
    with_unit: dict[str, tuple[int, str]] = {}
    for position, cell in enumerate(row):
        if isinstance(cell, str) and 0 < len(cell) < 60:
            whole.setdefault(squeezed(cell), (position, "".join(re.findall("[%‰]", cell))))
            if (match := _UNIT_IN_HEADER.fullmatch(cell)) and _is_unit(unit := match[2] or match[4]):
                with_unit.setdefault(squeezed(match[1] or match[3]), (position, unit))
    return with_unit | whole


def _is_unit(text: str) -> bool:
    return text.lower() in ("s", "sec") or any(unit_factor(text, each) for each in MEASURED)
