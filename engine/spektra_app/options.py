"""The options of a calculation, as the command line and the calculator's address give them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from sni1726.messages import InputError, Language

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|[+-]?(nan|inf|infinity)", re.IGNORECASE | re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., ])\d{3}(\1\d{3})*(?:(?!\1)[.,]\d+)?", re.ASCII)
_ONE_GROUP = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_YES = frozenset({"1", "true", "yes", "ya", "on"})
_NO = frozenset({"0", "false", "no", "tidak", "off"})


def parse_number(typed: str, option: str, *, up_to: float = 0.0) -> float:
    """Read one typed number, with a decimal comma or point.

    A lone mark is the decimal mark. For a quantity that can run ``up_to`` 15476 or more, a number
    such as ``15.476`` could be thousands too, and is refused.

    >>> parse_number("0,786", "ss"), parse_number("15.476,35", "weight")
    (0.786, 15476.35)
    """
    plain = " ".join(typed.replace("−", "-").split())
    if _ONE_GROUP.fullmatch(plain):
        whole = re.sub("[.,]", "", plain)
        if abs(int(whole)) <= up_to:
            raise InputError("input.ambiguous", field=option, option=option, value=plain, whole=whole)
    elif grouped := _GROUPED.fullmatch(plain):
        plain = plain.replace(grouped[1], "")
    plain = plain.replace(",", ".")
    if not _NUMBER.fullmatch(plain):
        raise InputError("input.not_number", field=option, option=option, value=typed[:40])
    return float(plain)


@dataclass(frozen=True, slots=True)
class Upload:
    """A user's file, or text pasted in its place."""

    name: str
    data: bytes


@dataclass(frozen=True, slots=True)
class Options:
    """Typed text by option name (``site-class``), files by option name, and the reader's language.

    An empty text counts as not given. A program may give a number, a truth value or a list for the text.
    """

    values: Mapping[str, Any]
    files: Mapping[str, Upload] = field(default_factory=dict)
    language: Language = "en"

    def text(self, option: str) -> str | None:
        """The option as typed, trimmed."""
        value = self.values.get(option)
        return None if value is None else _written(value).strip() or None

    def number(self, option: str, *, up_to: float = 0.0) -> float | None:
        """The option as a number."""
        typed = self.text(option)
        ambiguous_to = up_to if isinstance(self.values.get(option), str) else 0.0
        return None if typed is None else parse_number(typed, option, up_to=ambiguous_to)

    def numbers(self, option: str, *, up_to: float = 0.0) -> list[float] | None:
        """The option as a list: ``0.5,1,2``, or with decimal commas ``0,5; 1; 2`` or ``0,5 1 2``."""
        typed = self.text(option)
        if typed is None:
            return None
        # No number starts as 004 does, so the comma of 0,004 is its decimal mark.
        by_space = re.search(r"[;\s]|^\d+,0\d+$", typed)
        ambiguous_to = up_to if isinstance(self.values.get(option), str) else 0.0
        parts = re.split(r"[;\s]+" if by_space else ",", re.sub(r",\s", " ", typed))
        return [parse_number(part, option, up_to=ambiguous_to) for part in parts if part]

    def choice(self, option: str, choices: Collection[str]) -> str | None:
        """The one of ``choices`` that the option names, in any case."""
        typed = self.text(option)
        if typed is None:
            return None
        for choice in choices:
            if choice.casefold() == typed.casefold():
                return choice
        raise InputError("input.choice", field=option, option=option, value=typed[:40], choices=list(choices))

    def flag(self, option: str) -> bool:
        """Whether a yes-or-no option is set."""
        typed = (self.text(option) or "0").casefold()
        if typed not in _YES | _NO:
            raise InputError(
                "input.choice", field=option, option=option, value=typed[:40], choices=["1", "0"]
            )
        return typed in _YES

    def replace(self, changes: Mapping[str, str]) -> Options:
        """The same options with some changed."""
        return Options({**self.values, **changes}, self.files, self.language)


def _written(value: object) -> str:
    """A program's value as it would be typed."""
    if isinstance(value, str):
        return value
    if isinstance(value, Iterable):
        return "; ".join(map(_written, value))
    return str(value).removesuffix(".0")
