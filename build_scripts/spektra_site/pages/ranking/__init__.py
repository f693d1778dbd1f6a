"""Places ranked by their change. Each pair of editions and soil has a page, so no script is needed."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from sni1726.editions import SOILS, rules_of
from sni1726.spectra.compare import DESIGN_VALUES
from sni1726.spectra.hazard import GRADES
from spektra_atlas.changes.ranking import PAIRS
from spektra_atlas.regions import provinces

from ...texts import Text
from .. import Page, Site
from ..maps import figure
from ..maps.drawing import pictures
from .rows import Row, changed_categories, compared

CHARTED = 22
"""The bar charts show this many rows, enough for all with a zone of 2002. A longer table gets filters."""

FARTHEST = 4
"""A ratio's bar stops at this factor either way, so that one extreme place does not flatten the rest."""


def view_path(pair: tuple[int, int], soil: str) -> str:
    """The page of one ranking.

    >>> view_path((2002, 2012), "SC")
    'perubahan/2002-2012-sc/'
    """
    return f"perubahan/{pair[0]}-{pair[1]}-{soil.lower()}/"


def pages(site: Site) -> Iterator[Page]:
    """The nine rankings. The latest change on medium soil is also the section's first page."""
    layers = [picture.layer for picture in pictures(site.folder / "data").values()]
    for (old, new), soil in product(PAIRS, SOILS):
        both = compared(site, old, new, soil)
        rows = [row for row in both if row.figures["sds_rank"] or row.figures["sd1_rank"]]
        words = {"old": old, "new": new, "soil": Text(f"spectrum.class_{soil}")}
        grades = {row.region.hazards[edition].evidence for row in rows for edition in (old, new)}
        page = Page(
            path=view_path((old, new), soil),
            title=Text("ranking.title", **words),
            description=Text("ranking.description", count=len(rows), **words),
            template="national/ranking.html",
            scripts=("national/ranking",),
            values={
                "pair": (old, new),
                "zoned": rules_of(old).zoned,
                "soil": soil,
                "pairs": PAIRS[::-1],
                "soils": SOILS,
                "view_path": view_path,
                "figure": figure,
                "maps": [each for each in layers if (each.over, each.edition, each.soil) == (old, new, soil)],
                "rows": rows,
                "unranked": len(site.regions) - len(rows),
                "charted": rows[:CHARTED],
                "categories": changed_categories(both),
                "provinces": provinces(),
                "grades": [grade for grade in GRADES if grade in grades],
                "verdicts": {
                    key: Counter(row.figures[f"{key}_verdict"] for row in rows) for key in DESIGN_VALUES
                },
                "longest": _longest_bar(rows[:CHARTED]),
                "farthest": FARTHEST,
                "along": _along,
            },
        )
        yield page
        if ((old, new), soil) == (PAIRS[-1], "SD"):
            yield replace(page, path="perubahan/")


def _longest_bar(rows: Sequence[Row]) -> float:
    """In g. Both charts share it, so that their bars compare."""
    levels = [figures[row.soil] for row in rows for figures in row.region.figures.values() if figures]
    return max(max(each.sds_high or each.sds, each.sd1_high or each.sd1) for each in levels)


def _along(ratio: float) -> int:
    """Where a ratio lies along its cell, in percent: 1 in the middle, a doubling as long as a halving."""
    return round(50 + 50 * max(-1, min(1, math.log(ratio, FARTHEST))))
