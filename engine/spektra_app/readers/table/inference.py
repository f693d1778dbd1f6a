"""Meanings and units that a header does not give, but that the cells and the text around them show."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from sni1726.messages import InputError, Message

from .cells import is_blank, words
from .headers import unit_in
from .numbers import is_number, starts_as_figure
from .rows import Table
from .units import is_unit

LOOKED_AT = 200
"""The rows that are enough to tell what a column holds."""

_DERIVED = re.compile(r"\b10+\b|\bx ?10|ribu|juta|thousand|kum|cum|ratio|rasio|rata|mean|average|\bsum\b|σ|∑")


class Hint(NamedTuple):
    """Words that suggest a meaning anywhere in a header, and words that rule it out."""

    key: str
    words: str
    unless: str = "(?!)"
    unit_needed: bool = False
    several: str = "(?!)"
    """Headers that start so may all have the meaning."""


def holds_figures(table: Table, position: int) -> bool:
    """Whether most of what the column holds starts with a figure."""
    cells = [cell for cell in table.at(position, LOOKED_AT) if not is_blank(cell)]
    return 2 * sum(map(starts_as_figure, cells)) > len(cells)


def heading(table: Table, position: int) -> str:
    """The words of a column's header, with those of the group that it is under."""
    stack = table.stacks[position] if position < len(table.stacks) else ()
    # A text that stands over every column is a title.
    own = [text for text in stack[:-1] if not all(text in other for other in table.stacks if other)]
    return words(" ".join([*own, *stack[-1:]]))[:200]


def by_hint(table: Table, hint: Hint) -> None:
    """Give the meaning to the one column of figures whose header has its word. Of two, neither gets it."""
    column = next(column for column in table.meanings if column.key == hint.key)
    found = []
    for position in table.unnamed():
        name, label = heading(table, position), table.labels[position]
        if re.search(rf"\b(?:{hint.words})\b", name) and not re.search(hint.unless, name):
            match = unit_in(label, column)
            worked_out = _DERIVED.search(name.replace(match.unit, "")) or re.search(
                r"^[^(\[]*[/*×]", re.sub(r"\S+/[sdm]\w*", "", label)
            )
            unit = match.factor is not None or not hint.unit_needed
            found += [position] if unit and not worked_out and holds_figures(table, position) else []
    if len(found) == 1 or all(re.match(hint.several, heading(table, position)) for position in found):
        for position in found:
            table.assign(position, hint.key)


def drop_rivals(table: Table, key: str) -> None:
    """Of columns with one meaning, put aside text, other quantities, and copies in another unit."""
    positions = table.positions(key)
    fit = [at for at in positions if table.matches[at].usable and holds_figures(table, at)]
    if len(positions) < 2 or not fit or table.chosen(key):
        return
    for position in positions:
        strange = table.matches[position].strange
        if not holds_figures(table, position) or (position not in fit and is_unit(strange)):
            del table.matches[position]
        elif position in fit[1:] and _same_figures(table, key, fit[0], position):
            table.leave_out(position, Message("tables.why_same"))


def _same_figures(table: Table, key: str, *positions: int) -> bool:
    """To 2.5%, since kg are often turned into kN with g = 10."""
    rows = [i for i, row in enumerate(table.rows[:LOOKED_AT]) if all(is_number(row[at]) for at in positions)]
    probes = [table.part(rows, [position]) for position in positions]
    if len({probe.match(key).factor for probe in probes} - {None}) < 2 or not rows:
        return False
    for probe in probes:
        probe.used, probe.understood = set(), {}
    try:
        first, second = (probe.numbers(key) for probe in probes)
    except InputError:
        return False
    return all(math.isclose(a or 0, b or 0, rel_tol=0.025) for a, b in zip(first, second, strict=True))
