"""The working behind a figure: its clause, its equation, and the numbers put in."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import ClassVar

from sni1726.messages import Language, Message, format_number

_TOKEN = re.compile(r"\{([^{}]+)\}|\d+\.\d+")


class Where(dict[int, str]):
    """A clause's number by edition. An edition that is not named may borrow that of the one it follows."""

    BORROWED: ClassVar[dict[int, tuple[int, Mapping[str, str]]]] = {}
    """For each such edition, the one it follows, and the citations of that one which it numbers otherwise."""

    def __missing__(self, edition: int) -> str:
        source, renumbered = self.BORROWED[edition]
        return renumbered.get(self[source], self[source])


@dataclass(frozen=True, slots=True)
class Step:
    """One line of a calculation.

    The equation is written once, with its operands in braces. Arguments of ``min`` and ``max`` are
    separated by semicolons, since the comma is Indonesian's decimal mark.

    >>> operands = {"Fa": 1.3, "Ss": 0.3}
    >>> step = Step(Message("spectrum.sms"), "SMS", 0.39, "g", "6.2 (7)", "{Fa} × {Ss}", operands)
    >>> step.line("id")
    'SMS = Fa × Ss = 1,3 × 0,3 = 0,39 g'
    """

    label: Message
    symbol: str
    value: float | str
    unit: str
    clause: str
    equation: str = ""
    operands: Mapping[str, float] = field(default_factory=dict)

    def line(self, language: Language = "en") -> str:
        """The step on one line, from symbol to result."""
        result = self.value if isinstance(self.value, str) else _figure(self.value, language)
        parts = [self.symbol, self._written(language, False), self._written(language, True), result]
        distinct = [part for i, part in enumerate(parts) if part and part not in parts[i + 1 :]]
        return f"{' = '.join(distinct)} {self.unit}".rstrip()

    def to_json(self, language: Language = "en") -> dict[str, float | str]:
        """The step as an item of a result's ``working``."""
        return {
            "label": self.label.text(language),
            "symbol": self.symbol,
            "clause": self.clause,
            "equation": self._written(language, False),
            "numbers": self._written(language, True),
            "value": self.value,
            "unit": self.unit,
            "line": self.line(language),
        }

    def _written(self, language: Language, numbers: bool) -> str:
        def replace(match: re.Match[str]) -> str:
            name = match[1]
            if name is None:
                return match[0].replace(".", ",") if language == "id" else match[0]
            return _figure(self.operands[name], language) if numbers else name

        return _TOKEN.sub(replace, self.equation)


def _figure(value: float, language: Language) -> str:
    """Four significant figures, or two decimals from 100 up, and never an exponent for a real load."""
    if abs(value) < 100:
        return format_number(value, language, ".4g")
    return format_number(value, language, ".2f").rstrip("0").rstrip(".,")
