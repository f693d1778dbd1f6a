"""Telling apart the soundings of one table: side by side, by a column of names, or one below another."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise

from spektra_app.readers.table.cells import Cell, column_letters, is_blank, shown
from spektra_app.readers.table.numbers import readings, split_figure
from spektra_app.readers.table.rows import Table

from .columns import RESISTANCES

_NAME = re.compile(r"\b(?:s|sd|so|d?s?cptu?|sondir|titik)[ _.#-]{0,3}\d{1,3}[a-z]?\b(?![.,]\d| ?ton)", re.I)
_NEXT_READING = 0.5

Named = tuple[str, Table]


def split(table: Table) -> list[Named]:
    """Each sounding with its name, which is empty if the table gives none."""
    return [
        (" ".join(dict.fromkeys(filter(None, (name, own)))), part)
        for name, block in _by_columns(table)
        for own, part in _by_rows(block, named=bool(name))
    ]


def depth_in(cell: Cell) -> float | None:
    """The depth that a cell seems to hold, before its unit and its decimal mark are known."""
    if not isinstance(cell, str):
        return abs(cell)
    figure = split_figure(cell)
    return (
        min(map(abs, readings(figure[0]).values()), default=None) if figure and len(figure[1]) < 3 else None
    )


def _name_in(texts: Iterable[Cell]) -> str:
    """The last sounding that some texts name.

    >>> _name_in(["Sondir 2,5 ton", "Titik: S-02"]), _name_in(["Sondir 10 ton"])
    ('S-02', '')
    """
    return str(next(reversed(_NAME.findall(" ".join(map(shown, texts))[:2000])), ""))


def _by_columns(table: Table) -> list[Named]:
    """A block of columns for each column of the cone's resistance. They may share one column of depths."""
    cones, depths = sorted(table.positions(next(filter(table.has, RESISTANCES)))), table.positions("depth")
    if len(cones) < 2 or len(depths) not in (1, len(cones)):
        return [("", table)]
    starts = sorted(depths) if depths[1:] else cones
    parts: list[Named] = []
    for start, end in zip(starts, [*starts[1:], len(table.labels)], strict=True):
        own = [at for at in sorted(table.matches) if start <= at < end]
        keys = {table.matches[at].column.key for at in own}
        shared = [at for at in table.matches if at < starts[0] and table.matches[at].column.key not in keys]
        part = table.part(range(len(table.rows)), [*shared, *own])
        # A row that one sounding does not use may serve another.
        part.row_reasons = {}
        name = _name_in(text for stack in table.stacks[start : start + 2] for text in stack)
        name = name or _name_in(row[start] for line, row in table.every_row.items() if line < table.lines[0])
        if parts and depths[1:] and _goes_on(parts[-1][1], part):
            parts[-1][1].go_on_with(part)
        else:
            taken = not name or name in (other for other, _ in parts)
            parts.append((f"{column_letters(start)}–{column_letters(own[-1])}" if taken else name, part))
    return parts if parts[1:] else [("", parts[0][1])]


def _depths(table: Table) -> list[float | None]:
    return [depth_in(cell) for cell in table.at(table.positions("depth")[0])]


def _goes_on(above: Table, below: Table) -> bool:
    """Whether a block continues the one beside it, as when a form is set in two halves."""
    upper, lower = ([z for z in _depths(part) if z is not None] for part in (above, below))
    first, second = ([(m.column.key, m.factor) for m in part.matches.values()] for part in (above, below))
    return first == second and bool(upper and lower) and 0 <= lower[0] - upper[-1] <= _NEXT_READING


def next_page(above: Table, below: Table) -> bool:
    """Whether a sheet holds the deeper part of the sounding on the sheet before it."""
    first, second = (_name_in([*part.titles, part.sheet]) for part in (above, below))
    return second in ("", first) and len(above.positions("depth")) == 1 and _goes_on(above, below)


def complete_depths(table: Table) -> None:
    """A form may print only the whole metres in full: 1,00 ,20 ,40 ,60 ,80 2,00."""
    for at in table.positions("depth"):
        rows = [row for row in table.rows if depth_in(row[at]) is not None]
        full = [index for index, row in enumerate(rows) if not shown(row[at]).startswith((".", ","))]
        for start, end in pairwise([*full, len(rows)]):
            whole = depth_in(rows[start][at]) or 0.0
            if whole % 1 == 0 and (end == len(rows) or depth_in(rows[end][at]) == whole + 1):
                for row in rows[start + 1 : end]:
                    row[at] = f"{whole:.0f}{row[at]}"


def _by_rows(table: Table, *, named: bool) -> list[Named]:
    """A new name starts a sounding, and so does a depth that goes back to the start."""
    column = next(iter(table.positions("sounding")), None)
    table.used.update(table.positions("sounding"))
    above = [*table.titles, *(text for stack in table.stacks[:1] for text in stack)]
    name, last = "" if named else _name_in(above), None
    groups: list[tuple[str, list[int]]] = [(name, [])]
    for index, (row, depth) in enumerate(zip(table.rows, _depths(table), strict=True)):
        if depth is not None:
            listed = column is not None and not is_blank(row[column])
            name = shown(row[column])[:40] if column is not None and listed else name
            if last is not None and (depth < min(last / 2, last - 1) or (listed and name != groups[-1][0])):
                groups.append((name, []))
            elif last is None:
                groups[0] = name, groups[0][1]
            last = depth
        elif not named:
            name = _name_in(row) or name
        groups[-1][1].append(index)
    names = [name for name, _ in groups]
    return [
        (f"{name} #{number}".strip() if names.count(name) > 1 else name, table.part(indices))
        for number, (name, indices) in enumerate(groups, 1)
    ]
