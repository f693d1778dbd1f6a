"""A table as it was read, for a result or a refusal to show."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, Literal, TypedDict

from sni1726.messages import InputError, Language, Message, in_language, text

from .cells import column_letters, is_blank, shown

if TYPE_CHECKING:
    from .rows import Table

MOST_ROWS = 60
_LONGEST = 80


class ReadColumn(TypedDict):
    """One column of the user's table."""

    letter: Annotated[str, "Its letter, as in a spreadsheet"]
    header: Annotated[str, "Its header as typed"]
    meaning: Annotated[str | None, "What it was taken to hold: a key of `meanings`"]
    unit: Annotated[str | None, "The unit that its figures were read in"]
    assumed: Annotated[bool, "Whether that unit is only the usual one, as nothing states it"]
    by: Annotated[Literal["header", "values", "user"] | None, "What gave it its meaning"]
    left_out: Annotated[str | None, "Why it was not used"]


class ReadMeaning(TypedDict):
    """A meaning that a column can be given with `columns`."""

    key: Annotated[str, "Its name in `columns`"]
    label: Annotated[str, "Its name for a reader"]
    units: Annotated[list[str], "The units on offer"]


class ReadRow(TypedDict):
    """One row of the user's table."""

    line: Annotated[int, "Its number in the file"]
    cells: Annotated[
        list[float | str], "For each column, the figure understood in its unit, or else the text"
    ]
    left_out: Annotated[str | None, "Why it was not used"]


class Reading(TypedDict):
    """A user's table as it was understood."""

    sheet: Annotated[str | None, "The sheet of a workbook"]
    columns: Annotated[list[ReadColumn], "Every column that holds anything"]
    meanings: Annotated[list[ReadMeaning], "The meanings on offer"]
    rows: Annotated[list[ReadRow], "The first 60 rows, those left out among them"]
    row_count: Annotated[int, "How many rows there are in all"]


class Refusal(InputError):
    """An error that carries the table as far as it was read, so that the user can put it right."""

    def __init__(self, error: InputError, table: Table, curable: bool = False) -> None:
        super().__init__(error.code, field=error.field or table.field)
        offered = curable and any(column.label for column in table.meanings)
        self.message = Message("tables.curable", cause=error.message) if offered else error.message
        self.table = table

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        """The error with the key ``reading``."""
        return {**super().to_json(language), "reading": reading_of(self.table, language, refused=True)}


def reading_of(table: Table, language: Language, *, refused: bool = False) -> Reading:
    """The table as understood. Where it was ``refused``, no column is yet known to be unneeded."""
    every = table.every_row
    positions = [
        at for at, label in enumerate(table.labels) if label or any(row[at] != "" for row in every.values())
    ]
    lines = sorted(every)[:MOST_ROWS]
    meanings = {column.key: column for column in reversed(table.meanings) if column.label}
    return {
        "sheet": table.sheet or None,
        "columns": [_column(table, at, language, refused) for at in positions],
        "meanings": [
            {"key": key, "label": in_language(column.label, language), "units": list(column.spellings)}
            for key, column in reversed(meanings.items())
            if column.label
        ],
        "rows": [_row(table, line, positions, language) for line in lines],
        "row_count": len(every),
    }


def _column(table: Table, position: int, language: Language, refused: bool) -> ReadColumn:
    match = table.matches.get(position)
    reason = table.column_reasons.get(position)
    if reason is None and not (match and (refused or position in table.used)):
        empty = all(is_blank(row[position]) for row in table.rows)
        reason = Message(
            "tables.why_empty" if empty else "tables.why_unneeded" if match else "tables.why_unknown"
        )
    return {
        "letter": column_letters(position),
        "header": " ".join(table.labels[position].split())[:_LONGEST],
        "meaning": match.column.key if match else None,
        "unit": match.spelling if match else None,
        "assumed": bool(match and match.spelling and match.factor is None),
        "by": match.by if match else "user" if position in table.ignored else None,
        "left_out": reason.text(language) if reason else None,
    }


def _row(table: Table, line: int, positions: list[int], language: Language) -> ReadRow:
    row, reason = table.every_row[line], table.row_reasons.get(line)
    cells = [table.understood.get((line, at), row[at]) for at in positions]
    return {
        "line": line,
        "cells": [
            " ".join(shown(cell).split())[:_LONGEST] if isinstance(cell, str) else cell for cell in cells
        ],
        "left_out": text(reason, language) if reason else None,
    }
