"""Columns of a log that are headed like a depth or a test, but hold working: d/N, averages, a count."""

from __future__ import annotations

import re

from sni1726.messages import Message
from spektra_app.readers.table.cells import plain, shown, words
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
        elif key == "n" and (rivals or (position == 0 and label == "n")) and _counts_rows(table, position):
            table.leave_out(position, Message("log.why_count"))


def _counts_rows(table: Table, position: int) -> bool:
    """Whether the column runs 1, 2, 3, under a header that may number the layers or the tests."""
    cells = [shown(cell) for cell in table.at(position) if cell != ""]
    numbered = len(cells) > 2 and cells == [str(n + 1) for n in range(len(cells))]
    return numbered and table.labels[position] in ("n", "SPT")
