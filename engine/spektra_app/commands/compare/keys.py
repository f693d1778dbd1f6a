"""The keys of the result of ``compare``."""

from __future__ import annotations

from typing import Annotated, NotRequired, TypedDict

from sni1726.spectra.compare import Verdict
from sni1726.spectra.hazard import Evidence
from spektra_app.inputs.site.keys import HazardKeys, SiteResult, SourceItem, SpectrumKeys
from spektra_app.results.keys import MadeFile


class EditionFigures(HazardKeys, SpectrumKeys):
    """One edition's hazard and the parameters of its spectrum."""

    edition: Annotated[int, "2002, 2012 or 2019"]
    kds: Annotated[str | None, "The seismic design category; 2002 has none"]
    kds_low: Annotated[str | None, "The mildest KDS over the hazard's interval"]
    kds_high: Annotated[str | None, "The most severe"]
    sds_low: Annotated[float | None, "The least SDS over that interval, g"]
    sds_high: Annotated[float | None, "The greatest, g"]
    sd1_low: Annotated[float | None, "The least SD1 over that interval, g"]
    sd1_high: Annotated[float | None, "The greatest, g"]


class EditionReading(EditionFigures):
    """One edition's hazard and spectrum."""

    sa: Annotated[list[float], "Sa at each of the periods, g"]
    sa_low: Annotated[list[float] | None, "Its least value over the hazard's interval, g"]
    sa_high: Annotated[list[float] | None, "Its greatest, g"]


class RatioItem(TypedDict):
    """The later edition's Sa over the earlier one's."""

    ratio: Annotated[float | None, "The ratio; null if it would rest on a printed map's lowest band"]
    low: Annotated[float | None, "Its least value over the two editions' intervals"]
    high: Annotated[float | None, "Its greatest"]
    verdict: Annotated[Verdict, "A rise or a fall only where the whole interval agrees"]


class StoreysRatio(RatioItem):
    """The ratio for a building of some height."""

    storeys: Annotated[int, "The number of storeys"]
    period: Annotated[float, "The period that stands for them, s"]


class ShareItem(TypedDict):
    """A ratio as the product of two factors."""

    map: Annotated[float | None, "What the change of map did; null where that is unknown"]
    tables: Annotated[float, "What the change of tables did"]


KdsChange = TypedDict(
    "KdsChange",
    {
        "from": Annotated[str | None, "The earlier KDS"],
        "to": Annotated[str | None, "The later KDS"],
        "verdict": Annotated[Verdict | None, "Whether it changed for certain; null against 2002"],
    },
)
KdsChange.__doc__ = "The seismic design category under two editions."

_Pair = TypedDict(
    "_Pair", {"from": Annotated[int, "The earlier edition"], "to": Annotated[int, "The later edition"]}
)


class ChangeFigures(_Pair):
    """The ratios of SDS and SD1 between two editions, each split between the map and the tables."""

    evidence: Annotated[Evidence, "The weaker of the two grades"]
    sds_ratio: Annotated[float | None, "Later over earlier SDS; null where no change can be known"]
    sds_ratio_low: Annotated[float | None, "Its least value over the intervals"]
    sds_ratio_high: Annotated[float | None, "Its greatest"]
    sds_map: Annotated[float | None, "The map's share of that ratio"]
    sds_map_low: Annotated[float | None, "Its least value over the intervals"]
    sds_map_high: Annotated[float | None, "Its greatest"]
    sds_tables: Annotated[float | None, "The tables' share"]
    sds_tables_low: Annotated[float | None, "Its least value over the intervals"]
    sds_tables_high: Annotated[float | None, "Its greatest"]
    sds_verdict: Annotated[Verdict | None, "A rise or a fall of SDS only where the interval leaves out 1"]
    sd1_ratio: Annotated[float | None, "Later over earlier SD1; null where no change can be known"]
    sd1_ratio_low: Annotated[float | None, "Its least value over the intervals"]
    sd1_ratio_high: Annotated[float | None, "Its greatest"]
    sd1_map: Annotated[float | None, "The map's share of that ratio"]
    sd1_map_low: Annotated[float | None, "Its least value over the intervals"]
    sd1_map_high: Annotated[float | None, "Its greatest"]
    sd1_tables: Annotated[float | None, "The tables' share"]
    sd1_tables_low: Annotated[float | None, "Its least value over the intervals"]
    sd1_tables_high: Annotated[float | None, "Its greatest"]
    sd1_verdict: Annotated[Verdict | None, "A rise or a fall of SD1 only where the interval leaves out 1"]


class EditionChange(ChangeFigures):
    """A later edition against an earlier one."""

    map_known: Annotated[
        bool,
        "False where one hazard was estimated from another edition's map. Then only the tables' share "
        "means anything, and every verdict is unclear",
    ]
    ratios: Annotated[dict[str, float | None], "Later over earlier for each parameter, where that is known"]
    zero: Annotated[RatioItem, "At T = 0"]
    plateau: Annotated[RatioItem, "On the plateau"]
    one_second: Annotated[RatioItem, "At T = 1 s"]
    storeys: Annotated[list[StoreysRatio], "By the number of storeys"]
    ratio: Annotated[list[float], "The ratio at each of the periods; empty for the lowest band"]
    ratio_low: Annotated[list[float], "Its least value over the intervals"]
    ratio_high: Annotated[list[float], "Its greatest"]
    kds: Annotated[KdsChange, "The seismic design category"]
    shares: Annotated[dict[str, ShareItem], "The ratios of sds and sd1, split between map and tables"]
    sentence: Annotated[str, "The change in words"]


class StandInItem(EditionReading):
    """What is shown for an edition whose hazard here is not known. It is not that edition's value."""

    name: Annotated[str, "What it stands for, in words"]
    likely: Annotated[bool, "Whether it is one of the three likely zones of 2002"]
    ratios: Annotated[dict[str, float | None], "2019 over the stand-in, for each parameter"]
    zero: Annotated[float, "That ratio at T = 0"]
    plateau: Annotated[float, "On the plateau"]
    one_second: Annotated[float, "At T = 1 s"]


class ZoneRangeItem(TypedDict):
    """Today's SDS and SD1 over Am and Ar, across the likely zones of 2002. It supports no verdict."""

    zones: Annotated[list[int], "The likely zones"]
    sds_ratio_low: Annotated[float, "The least SDS / Am over those zones and today's interval"]
    sds_ratio_high: Annotated[float, "The greatest"]
    sd1_ratio_low: Annotated[float, "The least SD1 / Ar"]
    sd1_ratio_high: Annotated[float, "The greatest"]
    sentence: Annotated[str, "The range in words"]


class CompareResult(SiteResult):
    """A site under every edition. The hazard's keys are those of the newest edition known."""

    site_class: Annotated[str, "The class whose coefficients were used"]
    risk: Annotated[str, "The risk category"]
    periods: Annotated[list[float], "The periods of the curves, s"]
    editions: Annotated[dict[str, EditionReading | None], "By year; null where the hazard is not known"]
    changes: Annotated[list[EditionChange], "Each pair of the editions that have a spectrum"]
    stand_ins: Annotated[list[StandInItem], "Stand-ins for the editions that have none"]
    zone_range: Annotated[ZoneRangeItem | None, "Where the zone of 2002 is not known but some are likely"]
    headline: Annotated[int | None, "The index in changes of the latest one whose map's change is known"]
    sentence: Annotated[str, "That change in words"]
    sources: Annotated[list[SourceItem], "Where the hazard values come from"]
    file: NotRequired[Annotated[MadeFile | None, "The workbook, if it was asked for"]]
