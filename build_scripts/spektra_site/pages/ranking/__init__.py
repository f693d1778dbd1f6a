"""Places ranked by their change. Each pair of editions and soil has a page, so no script is needed."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product

from sni1726.editions import SOILS
from sni1726.spectra.hazard import GRADES

from ...texts import Text
from .. import Page, Site
from ..province import provinces
from .rows import MEASURES, Row, ranked

PAIRS = ((2002, 2019), (2012, 2019), (2002, 2012))
CHARTED = 20
"""The bar charts show this many of the top rows. A longer table gets filters."""

FARTHEST = 4
"""A ratio's bar stops at this factor either way, so that one extreme place does not flatten the rest."""


def view_path(pair: tuple[int, int], soil: str) -> str:
    """The page of one ranking. The whole span on medium soil comes first.

    >>> view_path((2002, 2019), "SD"), view_path((2002, 2012), "SC")
    ('perubahan/', 'perubahan/2002-2012-sc/')
    """
    first = (pair, soil) == (PAIRS[0], "SD")
    return "perubahan/" if first else f"perubahan/{pair[0]}-{pair[1]}-{soil.lower()}/"


def pages(site: Site) -> Iterator[Page]:
    """The nine rankings."""
    for (old, new), soil in product(PAIRS, SOILS):
        rows = ranked(site.regions, old, new, soil)
        words = {"old": old, "new": new, "soil": Text(f"spectrum.class_{soil}")}
        grades = {level.evidence for row in rows for level in row.levels["plateau"].values()}
        yield Page(
            path=view_path((old, new), soil),
            title=Text("ranking.title", **words),
            description=Text("ranking.description", count=len(rows), **words),
            template="national/ranking.html",
            scripts=("national/ranking",),
            values={
                "pair": (old, new),
                "soil": soil,
                "pairs": PAIRS,
                "soils": SOILS,
                "view_path": view_path,
                "rows": rows,
                "charted": rows[:CHARTED],
                "provinces": provinces(site),
                "grades": [grade for grade in GRADES if grade in grades],
                "verdicts": {key: Counter(row.ratios[key].verdict for row in rows) for key in MEASURES},
                "longest": _longest_bar(rows[:CHARTED]),
                "farthest": FARTHEST,
                "along": _RatioAxis(rows),
            },
        )


def _longest_bar(rows: Sequence[Row]) -> float:
    """In g. Both charts share it, so that their bars compare."""
    return max(level.high for row in rows for levels in row.levels.values() for level in levels.values())


class _RatioAxis:
    """Where a ratio lies along its cell, in percent: 1 in the middle, a doubling as long as a halving."""

    def __init__(self, rows: Sequence[Row]) -> None:
        ends = (end for row in rows for ratio in row.ratios.values() for end in (ratio.low, ratio.high))
        self._reach = min(math.log(FARTHEST), max(math.log(2), *(abs(math.log(end)) for end in ends)))

    def __call__(self, ratio: float) -> float:
        return round(50 + 50 * max(-1, min(1, math.log(ratio) / self._reach)), 1)
