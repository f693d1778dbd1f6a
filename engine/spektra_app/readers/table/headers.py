"""Finding a table's header among title rows, and what each of its columns holds."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Literal

from sni1726.messages import Words

from .cells import Cell, Row, is_blank, plain, shown, words
from .numbers import is_number
from .units import SPELLINGS, Units, factor, is_unit

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_COLUMN_NUMBER = re.compile(r"[(\[]\d{1,2}[)\]]")
_SYMBOL = re.compile(r"[^\W\dk][ixyz]?|k[ixy]|δx?e")
_SHORT_WORD = re.compile(r"[^\W\d]{1,3}")
_STARTS_AS_FIGURE = re.compile(r"[^\w(\[]*\d")
_NO_UNIT = ("text", "teks", "number", "angka", "value", "nilai", "unitless")
_DRIVES = ("15 cm", "15cm", "30 cm", "30cm", "45 cm", "45cm")
_LONGEST = 120


@dataclass(frozen=True, eq=False)
class Column:
    """A column that a reader looks for.

    ``pattern`` is a regular expression for the header's words (``cells.words``), less its unit. ``units``
    are those it may be given in; with ``unit_needed`` it is not read without one. A column with a
    ``label`` is on offer to the user, with the units in ``offered`` or else its usual ones. With
    ``repeats``, several columns may have this meaning, so choosing one does not put the others aside.
    """

    key: str
    pattern: str
    units: Units = field(default_factory=dict)
    unit_needed: bool = False
    label: Words | None = None
    offered: Sequence[str] = ()
    repeats: bool = False

    @cached_property
    def spellings(self) -> Sequence[str]:
        """The units on offer, as they are written."""
        return self.offered or [unit for unit in SPELLINGS if factor(words(unit), self.units) is not None]

    def is_named(self, name: str) -> bool:
        """Whether the words are its name, or two of its names, as in "Kedalaman, z"."""
        return self._names.fullmatch(name) is not None

    @cached_property
    def _names(self) -> re.Pattern[str]:
        return re.compile(f"(?:{self.pattern})(?: (?:{self.pattern}))?")


@dataclass(frozen=True, slots=True)
class Match:
    """A column as found. ``factor`` is None where no unit is given; ``strange`` is a unit not understood.

    ``unit`` has the words of the unit given, and ``by`` says what gave the column its meaning.
    """

    column: Column
    factor: float | None = None
    strange: str = ""
    unit: str = ""
    by: Literal["header", "values", "user"] = "header"

    @property
    def spelling(self) -> str | None:
        """The unit that the figures are read in, as it is written; None where there is none."""
        scale, units = self.factor or 1.0, self.column.units
        alike = [unit for unit in self.column.spellings if factor(words(unit), units) == scale]
        exact = [unit for unit in alike if words(unit) == self.unit]
        return next(iter(exact + alike), self.unit or None) if self.usable else None

    @property
    def usable(self) -> bool:
        """Whether the unit is known."""
        return not self.strange and (self.factor is not None or not self.column.unit_needed)


@dataclass(frozen=True, slots=True)
class Header:
    """The rows from ``start`` up to ``end``, each column's label, and the columns found, by position.

    ``stacks`` has each column's texts from the top row down, with the name of any group that it is under.
    """

    start: int
    end: int
    labels: list[str]
    matches: dict[int, Match]
    stacks: Sequence[Sequence[str]] = ()

    @property
    def keys(self) -> set[str]:
        """The keys of the columns found."""
        return {match.column.key for match in self.matches.values()}


def find_header(rows: Sequence[Row], columns: Sequence[Column]) -> Header | None:
    """The block of one to three rows that names the most columns."""
    best: Header | None = None
    known: dict[str, Match | None] = {}
    for start, row in enumerate(rows):
        if not any(_matched(shown(cell), columns, known) for cell in chain(*rows[start : start + 3])):
            continue
        if not any(row) or 2 * sum(map(is_number, row)) > sum(cell != "" for cell in row):
            continue
        for header in _blocks(rows, start, columns, known):
            # A longer block from the same row never names fewer columns, and takes in a row of units.
            if (
                best is None
                or len(header.keys) > len(best.keys)
                or header.start == best.start
                or (
                    (len(header.keys), header.end) == (len(best.keys), best.end)
                    and _is_title(rows[best.start], known)
                )
            ):
                best = header
    return best if best and best.matches else None


def header_by_shape(rows: Sequence[Row], columns: Sequence[Column]) -> Header:
    """The header of a table whose words are not known: the text above its first full row of figures."""
    filled = [sum(cell != "" for cell in row) for row in rows]
    usual = sorted(filter(None, filled))[len(list(filter(None, filled))) // 2] if any(filled) else 0
    full = [index for index, count in enumerate(filled) if count >= min(usual, max(2, usual / 2))]
    figures = [index for index in full if _has_figures(rows[index])]
    start = next(iter(full), 0)
    end = figures[0] if figures and figures[0] <= start + 6 else start + 1
    start = max(start, end - 3)
    if start == end or not rows:
        return Header(start, start, [""] * max(map(len, rows), default=0), {})
    return _header(rows, start, end, columns, {}, end - start > 1 and any(map(_is_known_unit, rows[end - 1])))


def unit_in(label: str, column: Column) -> Match:
    """The column under a header that does not name it, with the unit that the header gives."""
    text = plain(label)[:_LONGEST]
    parts = words(_BRACKETS.sub(" ", text)).split()
    asides = [aside for aside in map(words, _BRACKETS.findall(text)) if aside]
    tails = [" ".join(parts[cut:]) for cut in range(1, len(parts))]
    for unit in (*asides, *tails):
        if (scale := factor(unit, column.units)) is not None and (
            re.search("10|ribu", unit) or not re.search(r"\b10+\b|\bx ?10|\b103\b|ribu|juta", text)
        ):
            return Match(column, scale, unit=unit)
    return _with_unit(column, "", asides)


def _is_title(row: Row, known: dict[str, Match | None]) -> bool:
    """Whether a row is one text at the left that names no column, a label and its value, or sentences."""
    filled = [shown(cell) for cell in row if cell != ""]
    labelled = len(filled) in (2, 3) and (
        filled[-2].endswith((":", "=")) or filled[-1].startswith(":") or is_number(filled[1])
    )
    sentences = all(re.search(r"\w (?:in|dalam) \w", text) for text in filled) and len(filled) > 1
    return (
        labelled
        or sentences
        or (
            len(filled) == 1
            and row[0] != ""
            and (not known.get(filled[0]) or " dalam " in filled[0])
            and len(filled[0].split()) > 2
        )
    )


def _has_figures(row: Row) -> bool:
    figures = [cell for cell in row if _STARTS_AS_FIGURE.match(plain(cell)) and plain(cell) not in _DRIVES]
    return any(map(is_number, figures)) or 2 * len(figures) >= sum(cell != "" for cell in row)


def _blocks(
    rows: Sequence[Row], start: int, columns: Sequence[Column], known: dict[str, Match | None]
) -> Iterator[Header]:
    """The row at ``start`` as a header, then with each further row that adds units or names to it."""
    header = _header(rows, start, start + 1, columns, known)
    yield header
    for end in range(start + 2, min(start + 3, len(rows)) + 1):
        cells = [cell for i, cell in enumerate(rows[end - 1]) if cell not in ("", *rows[end - 2][i : i + 1])]
        heads_rows = (
            cells and cells == rows[end - 1][:1] and len(header.keys) > 1 and not _is_unit_cell(cells[0])
        )
        if not cells or any(map(is_number, cells)) or heads_rows:
            return
        longer = _header(rows, start, end, columns, known)
        named = sum(match.usable for at, match in longer.matches.items() if at not in header.matches)
        gains = named or longer.keys - header.keys - _unusable(longer) or all(map(_is_unit_cell, cells))
        if (len(longer.keys) < len(header.keys) or not gains) and not _divides(rows[end - 1], header):
            if not _gives_units(rows[end - 1], header):
                # A row of symbols may stand between the names and their units.
                if end == start + 2 < len(rows) and _gives_units(rows[end], header):
                    continue
                return
            longer = _header(rows, start, end, columns, known, units_last=True)
        header = longer
        yield header


def _divides(row: Row, header: Header) -> bool:
    """Whether it parts one header among columns, as "Shipping" and "Operating" do under "Weight"."""
    labels = [*header.labels, *[""] * len(row)]
    own = [at for at, cell in enumerate(row) if not _is_unit_cell(cell) and shown(cell) != labels[at]]
    groups = [at for at in own if at + 1 in own and labels[at] and not labels[at + 1]]
    worded = [at for at in groups if not _STARTS_AS_FIGURE.match(plain(row[at]))]
    return bool(worded) and all(at in groups or not labels[at] for at in own)


def _unusable(header: Header) -> set[str]:
    return {match.column.key for match in header.matches.values() if not match.usable}


def _gives_units(row: Row, header: Header) -> bool:
    """Whether it is a row of units, though some of its words are unknown."""
    under = [cell for at, cell in enumerate(row) if at in header.matches and header.matches[at].column.units]
    figures = any(_STARTS_AS_FIGURE.match(plain(cell)) for cell in under)
    return not figures and any(_is_known_unit(cell) or _BRACKETS.fullmatch(plain(cell)) for cell in under)


def _header(
    rows: Sequence[Row],
    start: int,
    end: int,
    columns: Sequence[Column],
    known: dict[str, Match | None],
    units_last: bool = False,
) -> Header:
    block = list(rows[start:end])
    if units_last:
        above = [*block[-2], *[""] * len(block[-1])]
        block[-1] = [
            cell if is_blank(cell) or cell == over else f"({shown(cell).strip('()[]')})"
            for cell, over in zip(block[-1], above, strict=False)
        ]
    labels, matches, stacks = [], {}, list(_stacks(block))
    for position, stack in enumerate(stacks):
        label = " ".join(stack[-2:] if stack and _is_unit_cell(stack[-1]) else stack[-1:])
        for text in _spellings(stack):
            if match := _matched(text, columns, known):
                matches[position] = match
                break
        else:
            label = " ".join([label, *_units_above(stack[:-1], label)])
        labels.append(label)
    return Header(start, end, labels, matches, stacks)


def _stacks(rows: Sequence[Row]) -> Iterator[list[str]]:
    """Each column's header texts, top down. A group's name carries on to the right over its columns."""
    groups = [""] * len(rows)
    for position in range(max(map(len, rows))):
        texts = [shown(row[position]) if position < len(row) else "" for row in rows]
        texts = ["" if is_blank(text) or _COLUMN_NUMBER.fullmatch(text) else text for text in texts]
        first = next((level for level, text in enumerate(texts) if text), 0)
        groups[first:] = texts[first:]
        yield list(dict.fromkeys(text for text in groups if text))


def _spellings(stack: list[str]) -> Iterator[str]:
    """What a stack may be called: all of it, then without its groups but with a unit that they give."""
    texts = [f"({text.strip('()[]')})" if i and _is_unit_cell(text) else text for i, text in enumerate(stack)]
    for level in range(len(stack)):
        yield " ".join([*texts[level:], *_units_above(stack[:level], texts[-1])])
    yield from stack[1:][-1:]


def _units_above(groups: list[str], own: str) -> list[str]:
    """The units that its groups give to a column with none of its own."""
    units = [unit for text in groups for unit in _BRACKETS.findall(text) if is_unit(words(unit))]
    return [f"({unit})" for unit in units if "(" not in own]


def _is_unit_cell(cell: Cell) -> bool:
    text = plain(cell)
    return is_blank(text) or bool(_BRACKETS.fullmatch(text)) or is_unit(words(text)) or text in _DRIVES


def _is_known_unit(cell: Cell) -> bool:
    return is_unit(words(cell))


def _matched(text: str, columns: Sequence[Column], known: dict[str, Match | None]) -> Match | None:
    if text not in known:
        known[text] = _match(text, columns)
    return known[text]


def _match(text: str, columns: Sequence[Column]) -> Match | None:
    """The first column that the text names with a known unit, or else the first that it names at all."""
    if len(text) > _LONGEST or is_number(text):
        return None
    text = plain(text)
    name, asides = words(_BRACKETS.sub(" ", text)), [words(aside) for aside in _BRACKETS.findall(text)]
    found = [match for column in columns if (match := _match_column(name, asides, column))]
    return next((match for match in found if match.usable), found[0] if found else None)


def _match_column(name: str, asides: list[str], column: Column) -> Match | None:
    parts = name.split()
    for cut in range(len(parts), 0, -1):
        if column.is_named(" ".join(parts[:cut])):
            tail = re.sub("^(?:in|dalam) ", "", " ".join(parts[cut:]))
            if not tail or is_unit(tail) or factor(tail, column.units) is not None:
                return _with_unit(column, " ".join(parts[:cut]), [tail, *asides])
    return None


def _with_unit(column: Column, name: str, asides: list[str]) -> Match:
    """Read what stands beside a name: a unit, a symbol, or something that could change its meaning."""
    scale, unit = None, ""
    given = any(factor(aside, column.units) is not None for aside in asides)
    for aside in filter(None, asides if column.units else ()):
        if (found := factor(aside, column.units)) is not None and scale in (None, found):
            scale, unit = found, aside
        elif (
            aside in _NO_UNIT
            or column.is_named(aside)
            or column.is_named(f"{name} {aside}")
            or aside in unit.split()
        ):
            continue
        elif is_unit(aside) or not (_SHORT_WORD if given else _SYMBOL).fullmatch(aside):
            return Match(column, strange=aside)
    return Match(column, scale, unit=unit)
