"""The editions compared at a region's seat."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sni1726.editions import SOILS
from sni1726.messages import Message
from sni1726.spectra.compare import (
    PERIOD_PER_STOREY,
    Change,
    Comparison,
    Ratio,
    Verdict,
    category_verdict,
    compare_editions,
)
from spektra_atlas.changes.ranking import PAIRS
from spektra_atlas.records import RegionRecord

from ...texts import Text

STOREYS = (2, 4, 8, 15, 30)
"""The buildings whose change the page tabulates."""

RISK_GROUPS = {"I–III": "II", "IV": "IV"}
"""The risk categories that always share a KDS, and one of each."""


def compare_soils(region: RegionRecord) -> dict[str, Comparison]:
    """The comparison on hard, medium and soft soil."""
    return {soil: compare_editions(region.hazards, soil) for soil in SOILS}


def pairs(comparisons: Mapping[str, Comparison]) -> list[dict[str, Change]]:
    """Each pair of editions by soil, the latest first. A stand-in gives the tables' share alone."""
    changes = [each.changes[::-1] or [each.stand_ins[0].change] for each in comparisons.values()]
    return [dict(zip(comparisons, by_soil, strict=True)) for by_soil in zip(*changes, strict=True)]


def known_changes(comparison: Comparison) -> list[Change]:
    """The changes that can be drawn against the period, the latest first."""
    return [change for change in reversed(comparison.changes) if change.curve_known]


def by_period(changes: Sequence[Change]) -> list[tuple[str, Message | str, Sequence[Ratio]]]:
    """The rows of the table of ratios: each one's name, its label, and its ratio under each change."""
    periods = {count: count * PERIOD_PER_STOREY for count in STOREYS}
    labels: dict[str, Message | str] = {
        "plateau": Text("change.plateau"),
        "zero": "T = 0",
        "one-second": "T = 1 s",
    }
    labels |= {
        f"storeys-{count}": Text("change.storeys", count=count, period=at) for count, at in periods.items()
    }
    columns = [[change.plateau, *change.at((0.0, 1.0, *periods.values()))] for change in changes]
    return [(*label, [column[i] for column in columns]) for i, label in enumerate(labels.items())]


def category_changes(region: RegionRecord) -> dict[str, dict[str, tuple[str, str, Verdict]]]:
    """By soil and group of risk categories: the KDS of 2012 and of 2019, and whether it changed."""
    old, new = (region.figures[edition] for edition in PAIRS[-1])
    if not old or region.hazards[PAIRS[-1][0]].from_edition:
        return {}
    return {
        soil: {
            group: (
                old[soil].kds[risk],
                new[soil].kds[risk],
                category_verdict(old[soil].kds_range(risk), new[soil].kds_range(risk)),
            )
            for group, risk in RISK_GROUPS.items()
        }
        for soil in SOILS
    }
