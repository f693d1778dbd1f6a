"""Finding a row of one of the standard's tables by its id, its name, or what people call it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from sni1726.messages import LANGUAGES, Caution, InputError, Message, Note

_LONGEST = 200


class Found(NamedTuple):
    """The rows that a text names; ``loose`` if it says more than that. Else ``near`` has suggestions."""

    ids: Sequence[str] = ()
    loose: bool = False
    near: Sequence[str] = ()


class RowNames:
    """A table's names. ``everyday`` has each row's other names, separated by bars."""

    def __init__(self, names: Mapping[str, Message], everyday: Mapping[str, str]) -> None:
        self._names, self._everyday = names, everyday

    def find(self, typed: str) -> Found:
        """The rows with this name, or with the one name that the text holds. A near spelling is not taken."""
        words = _words(typed[:_LONGEST])
        if words in self._rows:
            return Found(self._rows[words])
        held = [name for name in self._rows if f" {name} " in f" {words} "]
        longest = [
            name for name in held if not any(name != other and f" {name} " in f" {other} " for other in held)
        ]
        if longest:
            first, *others = (self._rows[name] for name in longest)
            if shared := [row for row in first if all(row in other for other in others)]:
                return Found(shared, loose=True)
        from difflib import get_close_matches

        near = longest or get_close_matches(
            words, [name for name in self._rows if not name[-1].isdigit()], 2, 0.75
        )
        return Found(near=list(dict.fromkeys(row for name in near for row in self._rows[name])))

    def present(
        self, ids: Sequence[str], absent: Mapping[str, str | None], title: str, field: str
    ) -> tuple[list[str], list[Note]]:
        """The rows that an edition has. ``absent`` has the others, each with its stand-in or None."""
        if own := [row for row in ids if row not in absent]:
            return own, []
        covering = {row: other for row in ids if (other := absent[row])}
        if not covering:
            raise InputError("component.absent", field=field, title=title, rows=self.listed(ids))
        notes: list[Note] = [
            Caution("component.stand_in", title=title, row=self.listed([row]), other=other)
            for row, other in covering.items()
        ]
        return list(dict.fromkeys(covering.values())), notes

    def listed(self, ids: Iterable[str]) -> list[Message]:
        """Rows as a message names them."""
        return [Message("component.row", id=row, name=self._names[row]) for row in ids]

    @cached_property
    def _rows(self) -> dict[str, list[str]]:
        rows: dict[str, list[str]] = {}
        for row, name in self._names.items():
            called = [
                row,
                *(name.text(language) for language in LANGUAGES),
                *self._everyday.get(row, "").split("|"),
            ]
            for words in dict.fromkeys(filter(None, map(_words, called))):
                rows.setdefault(words, []).append(row)
        return rows


def _words(text: str) -> str:
    """Lower-case words and numbers, without a plural's s.

    >>> _words("AR.03"), _words("Cable-trays")
    ('ar 3', 'cable tray')
    """
    words = re.findall(r"[^\W\d_]+|[1-9][0-9]*", text.casefold())
    return " ".join(word.removesuffix("s") if len(word) > 3 else word for word in words)
