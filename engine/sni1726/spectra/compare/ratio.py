"""A ratio between two editions, its interval, and what may be claimed from it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

NO_CHANGE = 0.005
"""A ratio this close to 1 prints as 1.00, and is called neither a rise nor a fall."""

Verdict = Literal["rise", "fall", "same", "unclear"]
Bounded = tuple[float, float, float]
"""A value, with the least and the greatest that it may be."""


@dataclass(frozen=True, slots=True)
class Ratio:
    """New over old, and its least and greatest value over the intervals of the two.

    It is not ``telling`` where one of the two was estimated from another edition, or is only the stand-in
    for a printed map's lowest band.
    """

    value: float
    low: float
    high: float
    telling: bool = True

    @classmethod
    def of(cls, new: Bounded, old: Bounded, telling: bool = True) -> Ratio:
        """The interval takes the two at their opposite ends, so it holds whenever both of theirs do.

        >>> Ratio.of((1.5, 1.2, 1.8), (1.0, 0.9, 1.2))
        Ratio(value=1.5, low=1.0, high=2.0, telling=True)
        """
        return cls(new[0] / old[0], new[1] / old[2], new[2] / old[1], telling)

    @property
    def verdict(self) -> Verdict:
        """A rise or a fall only where the whole interval agrees."""
        if not self.telling:
            return "unclear"
        if self.low > 1 + NO_CHANGE:
            return "rise"
        if self.high < 1 - NO_CHANGE:
            return "fall"
        return "same" if self.low >= 1 - NO_CHANGE and self.high <= 1 + NO_CHANGE else "unclear"

    def to_json(self) -> dict[str, float | str]:
        """The ratio, its interval and its verdict."""
        return {"ratio": self.value, "low": self.low, "high": self.high, "verdict": self.verdict}


class Split(NamedTuple):
    """The ratio of SDS or of SD1, as the map's share times the tables' share. None is not known."""

    ratio: Ratio | None
    map: Ratio | None
    tables: Ratio | None


def category_verdict(old: tuple[str, str], new: tuple[str, str]) -> Verdict:
    """Whether the KDS changed for certain, from the mildest and the most severe under each edition.

    >>> category_verdict(("B", "C"), ("D", "D")), category_verdict(("C", "D"), ("D", "D"))
    ('rise', 'unclear')
    """
    if new[0] > old[1] or new[1] < old[0]:
        return "rise" if new[0] > old[1] else "fall"
    return "same" if len({*old, *new}) == 1 else "unclear"
