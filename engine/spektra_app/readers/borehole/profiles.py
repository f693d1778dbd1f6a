"""Rows of a log that are not layers of their own: steps of a plot, a half-space, an unnamed total."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from sni1726.messages import Caution, Note
from sni1726.site.layers import DEPTH
from spektra_app.readers.table.cells import Cell, is_blank, plain
from spektra_app.readers.table.numbers import is_number, split_range
from spektra_app.readers.table.rows import Table

_ENDLESS = re.compile(
    r"∞|~|inf(?:inite|inity)?|half[ -]?space|h\.?s\.?|semi.*|tak (?:ter)?hingga"
    r"|9{3,}(?:[.,][09]*)?|> ?\d.*|dst\.?"
)
_THINNEST = 0.011
_DEEPEST = 1e7
_USUAL = (0.1, 500.0)


def drop_steps(table: Table, tests: Sequence[str]) -> None:
    """A profile made for plotting gives each layer twice, at its top and at its bottom. Keep the bottoms."""
    if table.first("bottom", "thickness", "top") or not table.first("depth") or len(table.rows) < 4:
        return
    if not all(map(is_number, table.cells("depth")[:-1])):
        return
    values = list(zip(*(table.cells(key) for key in tests), strict=True))
    depths = [
        table.number(cell, i, "depth", -_DEEPEST, _DEEPEST, _USUAL) or 0.0
        for i, cell in enumerate(table.cells("depth")[:-1])
    ]
    repeated = {i for i in range(1, len(depths)) if abs(depths[i] - depths[i - 1]) < _THINNEST}
    tops = repeated | ({0} if depths[0] == 0 else set())
    if repeated and all(values[index] == values[index + 1] for index in tops):
        table.notes.append(Note("log.stepped"))
        cells = table.cells("depth")
        table.keep((index not in tops for index in range(len(values))), "log.why_top")
        if cells[-1] == cells[-2]:
            _set_last(table, "depth", "∞")


def drop_summed_row(table: Table, tests: Sequence[str]) -> None:
    """Leave out a last row whose thickness adds up the others, and that lacks what the others have."""
    key = table.first("thickness", "span")
    if key is None or len(table.rows) < 3 or not all(map(is_number, table.cells(key))):
        return
    *parts, last = table.numbers(key, 0, _DEEPEST, _USUAL)
    if not math.isclose(sum(filter(None, parts)), last or 0, rel_tol=1e-3):
        return
    *others, row = table.rows
    lacking = any(
        (is_blank(cell) and not any(is_blank(other[at]) for other in others))
        or (not is_number(cell) and all(is_number(other[at]) for other in others) and at not in table.matches)
        for at, cell in enumerate(row)
    )
    if lacking or not any(not is_blank(table.cells(test)[-1]) for test in tests):
        table.notes.append(Caution("log.total_row", row=table.lines[-1]))
        table.keep([True] * len(parts) + [False], "tables.why_total")


def ends_in_half_space(table: Table, key: str) -> bool:
    """Whether the last layer has no bottom: its cell says so, or is 0 or empty beside a velocity."""
    if len(table.rows) < 2 or key == "top":
        return False
    cell, velocity = table.cells(key)[-1], not is_blank(table.cells("vs")[-1])
    zero = key != "depth" and re.fullmatch(r"0(?:[.,]0*)?", plain(cell)) is not None
    opened = re.fullmatch(r"[\d.,]+ ?(?:m ?)?(?:\+|-+ ?(?:∞|inf|dst\.?)?)", plain(cell)) and not split_range(
        cell
    )
    return bool(_ENDLESS.fullmatch(plain(cell)) or opened or (velocity and (zero or is_blank(cell))))


def half_space_bottom(top: float) -> float:
    """Where a half-space is drawn to: the depth that decides the class, or a little below its own top."""
    return max(DEPTH, top + 1.0)


def _set_last(table: Table, key: str, cell: Cell) -> None:
    last = [cell if at in table.positions(key) else held for at, held in enumerate(table.rows[-1])]
    table.rows = [*table.rows[:-1], last]
