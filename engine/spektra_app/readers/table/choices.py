"""What the user says that a table's columns hold: ``B=elevation:cm,D=weight:tonf``."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sni1726.messages import InputError

from .cells import column_index, column_letters, some, words
from .headers import Column, Header, Match, unit_in
from .units import factor

IGNORE = "ignore"
DECIMALS = {"point": ".", "comma": ","}

_IGNORED = (IGNORE, "abaikan", "skip", "none", "")
_DECIMAL_WORDS = DECIMALS | {"titik": ".", "koma": ","}
_ENTRY = re.compile(r"\s*([^=]+?)\s*=\s*([^=:,;]*?)\s*(?::\s*([^=,;]*?)\s*)?(?:[,;]\s*|$)")
_LONGEST = 10_000


class Entry(NamedTuple):
    """One column, by letter or header. ``column`` None leaves it out, unless only a unit is given."""

    target: str
    column: Column | None
    unit: str


@dataclass(frozen=True, slots=True)
class Choice:
    """The columns that the user named, and the decimal mark if that was stated."""

    entries: tuple[Entry, ...] = ()
    decimal: str | None = None

    def applied(self, header: Header) -> dict[int, Match | None]:
        """The chosen columns by position; None for one to leave out."""
        chosen: dict[int, Match | None] = {}
        for target, column, unit in self.entries:
            position = _position(target, header)
            found = header.matches.get(position)
            if position in chosen:
                raise _error("tables.choice_twice", column=target[:40])
            if column is None and unit and found is None:
                raise _error("tables.choice_form", value=f"{target[:40]}=:{unit[:40]}")
            if column is None and unit and found:
                chosen[position] = replace(_match(found.column, unit, found), by="header")
            elif column is None:
                chosen[position] = None
            else:
                same = found and found.column.units == column.units and found.factor is not None
                stated = found if found and same else unit_in(header.labels[position], column)
                chosen[position] = _match(column, unit, stated)
        return chosen


def parse_choice(typed: str | None, columns: Sequence[Column]) -> Choice:
    """Read the option ``columns``. A meaning is a column's key, its label, or a header that names it."""
    entries, decimal, at = [], None, 0
    typed = " ".join((typed or "")[:_LONGEST].split())
    while at < len(typed):
        entry = _ENTRY.match(typed, at)
        if entry is None:
            raise _error("tables.choice_form", value=typed[at : at + 40])
        target, meaning, unit, at = entry[1].strip("\"'"), words(entry[2]), entry[3] or "", entry.end()
        if words(target) in ("decimal", "desimal") and meaning in _DECIMAL_WORDS:
            decimal = _DECIMAL_WORDS[meaning]
        elif meaning in _IGNORED:
            entries.append(Entry(target, None, "" if meaning else unit))
        else:
            entries.append(Entry(target, _meant(meaning, columns), unit))
    return Choice(tuple(entries), decimal)


def _meant(meaning: str, columns: Sequence[Column]) -> Column:
    named = [column for column in columns if words(column.key) == meaning]
    named += [column for column in columns if meaning in map(words, column.label or ())]
    named += [column for column in columns if column.is_named(meaning)]
    if not named:
        keys = [*dict.fromkeys(column.key for column in columns if column.label), IGNORE]
        raise _error("tables.choice_meaning", value=meaning[:40], choices=keys)
    return named[0]


def _position(target: str, header: Header) -> int:
    """Capitals that name one of the table's columns are its letter; anything else is a header first."""
    lettered = column_index(target.upper()) if re.fullmatch("[A-Za-z]{1,2}", target) else len(header.labels)
    if target.isupper() and lettered < len(header.labels):
        return lettered
    for spelt in (words, lambda label: words(re.split(r"[(\[]", label)[0])):
        named = [at for at, label in enumerate(header.labels) if label and spelt(label) == words(target)]
        if len(named) > 1:
            raise _error("tables.choice_which", column=target[:40], letters=some(map(column_letters, named)))
        if named:
            return named[0]
    if lettered < len(header.labels):
        return lettered
    seen = (f"{column_letters(at)} {label[:30]}".strip() for at, label in enumerate(header.labels))
    raise _error("tables.choice_column", column=target[:40], found=some(seen, 12))


def _match(column: Column, unit: str, stated: Match) -> Match:
    if not unit:
        return Match(column, stated.factor, stated.strange, stated.unit, "user")
    scale = factor(words(unit), column.units)
    if scale is None:
        units = column.spellings or ["-"]
        raise _error("tables.choice_unit", value=unit[:40], meaning=column.key, choices=list(units))
    return Match(column, scale, "", words(unit), "user")


def _error(code: str, **values: object) -> InputError:
    return InputError(code, field="columns", **values)
