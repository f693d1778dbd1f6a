"""Columns of a log that are headed like a depth or a test, but hold working: d/N, averages, a count."""

from __future__ import annotations

import re

from sni1726.messages import Message
from spektra_app.readers.table.cells import plain, shown, words
from spektra_app.readers.table.numbers import is_number
from spektra_app.readers.table.rows import Table

from .depths import KEYS
from .split import TESTS

_RATIO = re.compile(r"/ ?\(?(?:n|vs|su)")
_AVERAGE = re.compile("rata|average")


def set_aside(table: Table) -> None:
    """Take their meaning from such columns. A choice of the user's stands."""
    for position, match in list(table.matches.items()):
        key, label = match.column.key, table.labels[position]
        if match.by == "user":
            continue
        rivals = [words(table.labels[at]) for at in table.positions(key) if at != position]
        if key in KEYS and _RATIO.search(plain(label)):
            table.leave_out(position, Message("tables.why_unneeded"))
        elif key in TESTS and _AVERAGE.search(words(label)) and not all(map(_AVERAGE.search, rivals)):
            table.leave_out(position, Message("tables.why_total"))
        elif _may_number(table, position, bool(rivals)) and _counts_rows(table, position):
            table.leave_out(position, Message("log.why_count"))
        elif key in TESTS and _AVERAGE.search(words(label)) and (own := _averaged(table, position)):
            table.leave_out(position, Message("tables.why_total"))
            table.assign(own[0], key)


def _averaged(table: Table, position: int) -> list[int]:
    """The columns that this may be the running average of: they share its name and its first figure."""
    named = set(words(table.labels[position].partition("(")[0]).split()[:1])
    first = next((row for row in table.rows if is_number(row[position])), None)
    return [
        at
        for at in table.unnamed()
        if first and first[at] == first[position] and named & set(words(table.labels[at]).split())
    ]


def _may_number(table: Table, position: int, rivals: bool) -> bool:
    """Whether a header may number the layers or the tests. In "Lapis ke-", "ke" is not "down to"."""
    label, match = table.labels[position], table.matches[position]
    if match.column.key == "n":
        return (rivals and label in ("n", "SPT")) or (position == 0 and label == "n")
    return words(label).endswith(" ke") and match.factor is None and not table.has("top")


def _counts_rows(table: Table, position: int) -> bool:
    """Whether the column's figures run 1, 2, 3."""
    cells = [shown(cell) for cell in table.at(position) if is_number(cell)]
    return len(cells) > 2 and cells == [str(n + 1) for n in range(len(cells))]
