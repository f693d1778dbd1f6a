"""The places whose change between two editions is known, in order of that change."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from sni1726.spectra.compare import Change, Ratio, compare_editions
from sni1726.spectra.hazard import Evidence
from spektra_atlas.packaged import read_rows
from spektra_atlas.records import RegionRecord

MEASURES = ("plateau", "one_second")


@dataclass(frozen=True, slots=True)
class Level:
    """One edition's ordinate in g, between the ends of its interval."""

    value: float
    low: float
    high: float
    evidence: Evidence


@dataclass(frozen=True, slots=True)
class Row:
    """A place's change. ``ratios`` are by measure, and ``levels`` by measure and then by edition.

    A city of several regions with one older value between them has one row, at the first region's seat.
    ``parts`` then holds the row of each.
    """

    name: str
    region: RegionRecord
    change: Change
    ratios: Mapping[str, Ratio]
    levels: Mapping[str, Mapping[int, Level]]
    parts: Sequence[Row] = ()


def ranked(regions: Sequence[RegionRecord], old: int, new: int, soil: str) -> list[Row]:
    """The greatest rise on the plateau first. A place where either edition is not known has no row."""
    cities: dict[str, list[Row]] = {}
    for region in regions:
        if _is_known(region, old) and _is_known(region, new):
            cities.setdefault(_shared_city(region, (old, new)) or region.name, []).append(
                _row(region, old, new, soil)
            )
    rows = [
        replace(parts[0], name=name, parts=parts) if len(parts) > 1 else parts[0]
        for name, parts in cities.items()
    ]
    return sorted(rows, key=lambda row: -row.ratios["plateau"].value)


def _is_known(region: RegionRecord, edition: int) -> bool:
    """A value that was estimated from another edition says nothing on how the map changed."""
    return bool(region.figures[edition]) and region.hazards[edition].from_edition is None


def _row(region: RegionRecord, old: int, new: int, soil: str) -> Row:
    known = {edition: hazard for edition, hazard in region.hazards.items() if _is_known(region, edition)}
    readings = compare_editions(known, soil).readings
    change = Change(readings[old], readings[new])
    levels: dict[str, dict[int, Level]] = {measure: {} for measure in MEASURES}
    for edition, reading in readings.items():
        evidence = region.hazards[edition].evidence
        low, high = reading.extremes or (reading.spectrum, reading.spectrum)
        levels["plateau"][edition] = Level(reading.spectrum.sds, low.sds, high.sds, evidence)
        (value,), (least,), (greatest,) = reading.bounds([1.0])
        levels["one_second"][edition] = Level(value, least, greatest, evidence)
    ratios = {"plateau": change.plateau, "one_second": change.at([1.0])[0]}
    return Row(region.name, region, change, ratios, levels)


def _shared_city(region: RegionRecord, editions: Sequence[int]) -> str | None:
    """The city whose one value this region shares, unless supplied maps give it values of its own."""
    printed = (year for year in editions if year != 2019 and region.hazards[year].evidence != "official")
    return next(filter(None, (_shared(year).get(region.code) for year in printed)), None)


@cache
def _shared(edition: int) -> dict[str, str]:
    cities = {row["place"]: row["region_codes"].split() for row in read_rows(f"cities_{edition}.csv")}
    return {code: city for city, codes in cities.items() if len(codes) > 1 for code in codes}
