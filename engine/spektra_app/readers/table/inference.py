"""Meanings and units that a header does not give, but that the cells and the text around them show."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple

from sni1726.messages import Caution, InputError, Message

from .cells import Cell, is_blank, plain, shown, words
from .headers import unit_in
from .numbers import is_number, starts_as_figure
from .rows import Table
from .units import factor, is_unit

LOOKED_AT = 200
"""The rows that are enough to tell what a column holds."""

_DERIVED = re.compile(r"\b10+\b|\bx ?10|ribu|juta|thousand|kum|cum|ratio|rasio|rata|mean|average|\bsum\b|σ|∑")
_STATED = re.compile(r"(?:^|(.*?) )(?:dalam satuan|satuan|units?(?: are| in)?|dalam|in) (.+)")
_ANY_SUBJECT = re.compile(r"(?:(?:catatan|keterangan|ket|notes?|semua|all|nilai|angka|values|are) ?)*")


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
            worked_out = _DERIVED.search(name) or re.search(
                r"^[^(\[]*[/*×]", re.sub(r"\S+/[sdm]\w*", "", label)
            )
            unit = unit_in(label, column).factor is not None or not hint.unit_needed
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


def stated_units(table: Table) -> None:
    """Give a column with no unit the one in the column beside it, or in a line such as "Units: kgf, cm"."""
    bare = [
        position
        for position, match in table.matches.items()
        if match.column.label and match.column.units and match.factor is None and not match.strange
        if factor("deg", match.column.units) is None
    ]
    if not bare:
        return
    remarks = [row for row in table.rows[:3] + table.rows[-6:] if not any(map(starts_as_figure, row))]
    lines = [*table.titles, *(" ".join(map(shown, row)).strip() for row in remarks)]
    for position in bare:
        if not _unit_beside(table, position):
            _unit_in_text(table, position, lines)


def _unit_beside(table: Table, position: int) -> bool:
    beside = position + 1
    if beside >= len(table.labels) or beside in table.matches or beside in table.ignored:
        return False
    match = table.matches[position]
    if all(factor(words(cell), match.column.units) is None for cell in table.at(beside, 3)):
        return False
    units = {words(row[beside]) for row in table.rows if starts_as_figure(row[position])} - {""}
    scales = {factor(unit, match.column.units) for unit in units}
    if len(scales) != 1:
        raise table.refusal("tables.mixed_units", column=table.named(beside))
    table.matches[position] = replace(match, factor=scales.pop(), unit=min(units))
    table.leave_out(beside, Message("tables.why_unit"))
    return True


def _unit_in_text(table: Table, position: int, lines: list[str]) -> None:
    match = table.matches[position]
    for line in lines:
        for clause in re.split(r"[;.(] ?|, (?=\w+ (?:dalam|in) )", plain(line[:300])):
            stated = _STATED.fullmatch(words(clause))
            if stated is None:
                continue
            subject, listed = stated[1] or "", re.sub(r"\b(?:dan|and) ", "", stated[2])
            about = _ANY_SUBJECT.fullmatch(subject) or any(map(match.column.is_named, subject.split()))
            units: list[Cell] = [listed, *(listed.split() if is_unit(listed.removesuffix(" c")) else ())]
            for unit in map(shown, units if about or "satuan" in clause or "units" in clause else ()):
                if (scale := factor(unit, match.column.units)) is not None and (
                    about or not _is_of_another(table, subject)
                ):
                    table.matches[position] = match = replace(match, factor=scale, unit=unit)
                    if scale != 1:
                        said = {"column": table.named(position), "unit": match.spelling, "line": line[:60]}
                        table.notes.append(Caution("tables.unit_from_text", **said))
                    return


def _is_of_another(table: Table, subject: str) -> bool:
    return any(
        column.units and column.is_named(word) for column in table.meanings for word in subject.split()
    )
