"""The manual's list of clauses, found by walking the engine for functions under ``@clause``."""

from __future__ import annotations

import importlib
import pkgutil
import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import sni1726
from sni1726._core.formula import Clause
from sni1726.messages import Language, in_language, words_of

from ...texts import Text
from .. import Site

# A label may name the storey or the period of one calculation, in brackets or at its end.
_PARTICULARS = re.compile(r" \([^()]*\{[^()]*\)|[,:] [^,:]*\{.*| \w+ \w+ = \{.*| \{\w+\}")
_NUMBER = re.compile(r"\d+(?:\.\d+)*")


def implemented() -> Iterator[Clause[..., Any]]:
    """Every clause of the engine, in the order of its files."""
    for found in pkgutil.walk_packages(sni1726.__path__, "sni1726."):
        for value in vars(importlib.import_module(found.name)).values():
            if isinstance(value, Clause) and value.function.__module__ == found.name:
                yield value


def by_chapter(site: Site, language: Language, edition: str) -> str:
    """An edition's clauses, in one table for each chapter."""
    year = int(edition)
    chapters = groupby(_in_order(year), lambda each: _position(each.where[year])[:2])
    return "\n\n".join(
        f"### {Text('manual.by_table' if by_table else 'manual.chapter', number=number).text(language)}\n\n"
        + _table(list(clauses), year, language)
        for (by_table, number), clauses in chapters
    )


def whole(site: Site, language: Language, edition: str) -> str:
    """An edition's clauses, in one table."""
    return _table(_in_order(int(edition)), int(edition), language)


def _in_order(edition: int) -> list[Clause[..., Any]]:
    clauses = (each for each in implemented() if edition in each.where)
    return sorted(clauses, key=lambda each: _position(each.where[edition]))


def _position(where: str) -> tuple[int, ...]:
    """The place of a citation in the standard. One that names only a table comes after the chapters.

    >>> _position("7.10.1.1 (51)"), _position("Tabel 27")
    ((0, 7, 10, 1, 1), (1, 0, 27))
    """
    first = [int(part) for part in _NUMBER.findall(where)[0].split(".")]
    return (0, *first) if where[0].isdigit() else (1, 0, *first)


def _table(clauses: list[Clause[..., Any]], edition: int, language: Language) -> str:
    head = [Text(code).text(language) for code in ("manual.clause", "manual.gives", "manual.function")]
    rows = [[each.where[edition], subject(each, language), _address(each)] for each in clauses]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


def subject(clause: Clause[..., Any], language: Language) -> str:
    """What a clause gives: its label without the particulars of one calculation, and its symbol."""
    label = _PARTICULARS.sub("", in_language(words_of(clause.label), language))
    return f"{label}, {clause.symbol}" if clause.symbol and clause.symbol not in label else label


def _address(clause: Clause[..., Any]) -> str:
    file = clause.function.__module__.removeprefix("sni1726.").replace(".", "/")
    return f"`{clause.function.__name__}`<br>`{file}.py`"
