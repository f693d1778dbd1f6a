"""The keys that every result for a site has."""

from __future__ import annotations

from typing import Annotated, NotRequired, TypedDict

from sni1726.spectra.hazard import Evidence
from spektra_app.results.keys import Result


class LocationItem(TypedDict):
    """A place."""

    name: Annotated[str, "Its name, or its coordinates in words"]
    lat: Annotated[float, "Latitude, south negative"]
    lon: Annotated[float, "Longitude"]
    code: Annotated[str | None, "The Kemendagri code of a place that was asked for by name"]
    region: Annotated[str | None, "The regency or city that it lies in"]
    slug: Annotated[str | None, "That region's name in the site's addresses"]
    typed: NotRequired[Annotated[str, "What was typed, where a note says how it led to this place"]]
    near: NotRequired[Annotated[str, "For coordinates, the kecamatan or seat whose centre is nearest"]]


class FaultItem(TypedDict):
    """A mapped fault trace. The traces are not the official ones, and miss most of Java's."""

    distance_km: Annotated[float, "Its distance from the place, km"]
    name: Annotated[str | None, "Its name, if the catalogue gives one"]
    kind: Annotated[str, "crust, trench, or boundary for a schematic plate boundary"]


class SourceItem(TypedDict):
    """Where a hazard value comes from."""

    id: Annotated[str, "Its id in the list of sources"]
    citation: Annotated[str, "The source in words"]
    address: Annotated[str | None, "Where it can be found"]


class HazardKeys(TypedDict):
    """The hazard under one edition."""

    evidence: Annotated[Evidence, "The grade of the hazard values"]
    ss: Annotated[float | None, "Ss, g"]
    s1: Annotated[float | None, "S1, g"]
    ss_low: Annotated[float | None, "Low end of Ss's interval: 90% if estimated, the reading's if digitised"]
    ss_high: Annotated[float | None, "Its high end, g"]
    s1_low: Annotated[float | None, "Low end of S1's interval, g"]
    s1_high: Annotated[float | None, "Its high end, g"]
    pga: Annotated[float | None, "PGA, g"]
    pga_low: Annotated[float | None, "Low end of PGA's interval, g"]
    pga_high: Annotated[float | None, "Its high end, g"]
    tl: Annotated[float | None, "TL, s"]
    zone: Annotated[int | None, "The zone of 2002"]
    from_edition: Annotated[int | None, "The edition from whose map the values were estimated, if another's"]
    likely_zones: Annotated[list[int] | None, "The three likely zones of 2002, where the zone is not known"]
    ss_evidence: Annotated[Evidence, "The grade of Ss alone"]
    s1_evidence: Annotated[Evidence, "The grade of S1 alone"]
    pga_evidence: Annotated[Evidence, "The grade of PGA alone, and so of PGAM"]
    lowest_band: Annotated[list[str] | None, "Which of ss, s1 and pga are below 0.05 g, and given as 0.05"]


class SpectrumKeys(TypedDict):
    """A spectrum's parameters."""

    site_class: Annotated[str | None, "The class whose coefficients were used"]
    fa: Annotated[float | None, "Fa"]
    fv: Annotated[float | None, "Fv"]
    fpga: Annotated[float | None, "FPGA"]
    pga_m: Annotated[float | None, "PGAM, g"]
    sms: Annotated[float | None, "SMS, g"]
    sm1: Annotated[float | None, "SM1, g"]
    sds: Annotated[float | None, "SDS, g; Am under 2002"]
    sd1: Annotated[float | None, "SD1, g; Ar under 2002"]
    t0: Annotated[float | None, "T0, s"]
    ts: Annotated[float | None, "Ts, s; Tc under 2002"]
    a0: Annotated[float | None, "Sa at T = 0, g"]


class SiteResult(Result, HazardKeys):
    """A place and its hazard."""

    location: Annotated[LocationItem | None, "The place, if one was given"]
    fault: Annotated[FaultItem | None, "The mapped fault trace nearest that place"]
    evidence_label: Annotated[str, "The grade in words"]
    evidence_meaning: Annotated[str, "What the grade means"]


class DesignResult(SiteResult, SpectrumKeys):
    """A site with its spectrum and design category."""

    pga_m_low: Annotated[float | None, "The least PGAM within PGA's interval, g"]
    pga_m_high: Annotated[float | None, "The greatest, g"]
    risk: Annotated[str, "The risk category"]
    ie: Annotated[float | None, "The importance factor"]
    kds: Annotated[str | None, "The seismic design category; 2002 has none"]
