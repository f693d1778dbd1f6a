"""The editions compared at a region's seat."""

from __future__ import annotations

from sni1726.editions import SOILS
from sni1726.spectra.compare import PERIOD_PER_STOREY, Change, Comparison, compare_editions
from spektra_atlas.records import RegionRecord

STOREYS = tuple((count, count * PERIOD_PER_STOREY) for count in (2, 4, 8, 15, 30))
"""The buildings whose change the page tabulates: storeys, and period in s."""

RISK_GROUPS = {"I–III": "II", "IV": "IV"}
"""The risk categories that always share a KDS, and one of each."""


def compare_soils(region: RegionRecord) -> dict[str, Comparison]:
    """The comparison on hard, medium and soft soil."""
    return {soil: compare_editions(region.hazards, soil) for soil in SOILS}


def known_changes(comparison: Comparison) -> list[Change]:
    """The changes that can be stated: an edition that was estimated from another tells of none."""
    return [change for change in comparison.changes if change.map_known]


def tables_alone(comparison: Comparison) -> dict[str, float]:
    """The 2019 rules over those of 2012 on one map, for SDS and SD1. Empty where the 2012 map is known."""
    for stand_in in comparison.stand_ins:
        if stand_in.change.old.spectrum.edition == 2012:
            return _tables(stand_in.change)
    change = Change(comparison.readings[2012], comparison.readings[2019])
    return {} if change.map_known else _tables(change)


def _tables(change: Change) -> dict[str, float]:
    return {key: factor for key, shares in change.shares.items() if (factor := shares["tables"]) is not None}


def category_changes(region: RegionRecord) -> dict[str, list[tuple[str, Change]]]:
    """By soil, the change from 2012 to 2019 for each group of risk categories that share a KDS."""
    hazards = {edition: region.hazards[edition] for edition in (2012, 2019)}
    risks = RISK_GROUPS if region.figures[2012] and not hazards[2012].from_edition else {}
    return {
        soil: [(group, compare_editions(hazards, soil, risk).changes[0]) for group, risk in risks.items()]
        for soil in SOILS
    }
