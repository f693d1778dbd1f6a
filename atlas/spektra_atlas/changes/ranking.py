"""The engine's comparison at every seat, with each region's rank."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations, product
from typing import Any

from sni1726.editions import EDITIONS, SOILS
from sni1726.spectra.compare import DESIGN_VALUES, Split, ZoneRange, category_verdict, compare_editions

from ..records import RegionRecord

PAIRS = tuple(combinations(EDITIONS, 2))
CATEGORY_RISKS = {"kds": "II", "kds_iv": "IV"}
"""Risk categories I to III always share a KDS."""

RATIOS = tuple(
    f"{key}_{part}{end}" for key in DESIGN_VALUES for part in Split._fields for end in ("", "_low", "_high")
)
RANKS = tuple(f"{key}_rank" for key in DESIGN_VALUES)
VERDICTS = tuple(f"{key}_verdict" for key in (*DESIGN_VALUES, *CATEGORY_RISKS))

Row = dict[str, Any]
"""A region's ``RATIOS``, ``RANKS`` and ``VERDICTS``. What is not known is None, or left out."""

Rankings = dict[tuple[int, int, str], dict[str, Row]]
"""By the earlier edition, the later one and the soil, and then by the region's code."""


def compare_regions(records: Sequence[RegionRecord]) -> tuple[Rankings, dict[tuple[str, str], ZoneRange]]:
    """Every change, and by code and soil the range over the likely zones of 2002, which is never ranked."""
    rankings: Rankings = defaultdict(dict)
    zone_ranges = {}
    for record, soil in product(records, SOILS):
        comparison = compare_editions(record.hazards, soil)
        if zones := comparison.zone_range:
            zone_ranges[record.code, soil] = zones
        for change in comparison.changes:
            row = change.figures()
            old, new = (record.figures[row[end]][soil] for end in ("from", "to"))
            for key, risk in CATEGORY_RISKS.items() if old.kds and change.map_known else ():
                row[f"{key}_verdict"] = category_verdict(old.kds_range(risk), new.kds_range(risk))
            rankings[row["from"], row["to"], soil][record.code] = row
    for rows, key in product(rankings.values(), DESIGN_VALUES):
        _rank([row for row in rows.values() if row[f"{key}_ratio"]], key)
    return rankings, zone_ranges


def _rank(rows: Sequence[Row], key: str) -> None:
    """The greatest ratio is first, and equal ones share a rank."""
    # Rounded, so that a tie does not hang on the last bit of one machine's arithmetic.
    ratios = [-round(row[f"{key}_ratio"], 9) for row in rows]
    order = sorted(ratios)
    for row, ratio in zip(rows, ratios, strict=True):
        row[f"{key}_rank"] = 1 + bisect_left(order, ratio)
