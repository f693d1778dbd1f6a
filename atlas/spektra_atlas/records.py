"""All that the atlas publishes for a region: what ``regions.nc`` holds and the pages show.

Accelerations are in g and periods in s. None stands for what is not known or does not apply.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sni1726.editions import DEFAULT_EDITION, EDITIONS, SITE_CLASSES, SOILS, rules_of
from sni1726.spectra.category import RISKS, ROWS, design_category
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.ranges import band, category_range, pga_m_range, spectrum_range
from spektra_app.places.hazard.faults import NearestFault
from spektra_app.places.location import Location
from spektra_app.places.locator import Locator

from .regions import Area, districts, provinces, regions
from .spectra import Array, design_parameters, zone_spectra

PERIODS = (*(step / 20 for step in range(40)), *(step / 10 for step in range(20, 61)))
"""Every 0.05 s to 2 s, then every 0.1 s to 6 s. Where TL is not known, Sa beyond 4 s is an upper bound."""

Range = tuple[float, float]

_OF_SPECTRUM = ("fa", "fv", "fpga", "pga_m", "sms", "sm1", "sds", "sd1", "t0", "ts")
_JUDGED_AS = {risk: next(other for other in RISKS if ROWS[other] == ROWS[risk]) for risk in RISKS}
"""Risk categories that share a column of the KDS tables are worked out once."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Figures:
    """One edition's spectrum on one site class: ``sa`` at ``PERIODS``, and ``kds`` by risk category.

    ``_low`` and ``_high`` are the extremes over an estimate's 90% interval. Under 2002, ``sds`` is Am,
    ``sd1`` is Ar and ``ts`` is Tc, and there is no KDS.
    """

    fa: float | None
    fv: float | None
    sms: float | None
    sm1: float | None
    sds: float
    sd1: float
    t0: float
    ts: float
    sds_low: float | None = None
    sds_high: float | None = None
    sd1_low: float | None = None
    sd1_high: float | None = None
    sa: tuple[float, ...]
    sa_low: tuple[float, ...] | None = None
    sa_high: tuple[float, ...] | None = None
    kds: dict[str, str]
    kds_low: dict[str, str]
    kds_high: dict[str, str]
    fpga: float | None = None
    pga_m: float | None = None
    pga_m_low: float | None = None
    pga_m_high: float | None = None

    def kds_range(self, risk: str) -> tuple[str, str]:
        """The mildest and the most severe KDS, which are the same without an interval."""
        return self.kds_low.get(risk, self.kds[risk]), self.kds_high.get(risk, self.kds[risk])


@dataclass(frozen=True, slots=True, kw_only=True)
class Spread:
    """The least and greatest values over a region's seat and its kecamatan centres.

    Where the seat is official, kecamatan that the map does not cover are left out.
    """

    ss: Range | None
    s1: Range | None
    zone: Range | None
    sds: dict[str, Range]
    sd1: dict[str, Range]


@dataclass(frozen=True, slots=True, kw_only=True)
class RegionRecord:
    """A region with the values at its seat, by edition and then by site class.

    ``figures`` is empty for an edition graded ``none``. ``spread`` has 2019 and the editions that are read
    from a supplied map. ``stand_in_2012`` is the 2012 rules on the 2019 map, only where 2012 is not known or
    is itself estimated from 2019. ``fault`` is None only in a file of data version 2026.1.
    """

    code: str
    name: str
    slug: str
    capital: str
    lat: float
    lon: float
    province_code: str
    province: str
    province_slug: str
    districts: int
    data_version: str
    hazards: dict[int, Hazard]
    figures: dict[int, dict[str, Figures]]
    spread: dict[int, Spread]
    stand_in_2012: dict[str, Figures]
    fault: NearestFault | None = None

    @property
    def location(self) -> Location:
        """The seat."""
        return Location(
            name=self.name, lat=self.lat, lon=self.lon, code=self.code, region=self.code, slug=self.slug
        )


def site_classes(edition: int) -> tuple[str, ...]:
    """The site classes that an edition tabulates."""
    return SOILS if rules_of(edition).zoned else SITE_CLASSES


def region_records(locator: Locator) -> list[RegionRecord]:
    """Every region's record, worked out by the engine from the locator's hazard."""
    inside: dict[str, list[str]] = {}
    for district in districts():
        inside.setdefault(district.parent, []).append(district.code)
    province = {area.code: area for area in provinces()}
    return [_record(locator, area, province[area.parent], inside[area.code]) for area in regions()]


def _record(locator: Locator, region: Area, province: Area, district_codes: list[str]) -> RegionRecord:
    seat, *centres = (locator.gazetteer.location(code) for code in (region.code, *district_codes))
    hazards = {edition: locator.hazard(seat, edition) for edition in EDITIONS}
    return RegionRecord(
        code=region.code,
        name=region.name,
        slug=region.slug,
        capital=region.capital,
        lat=region.lat,
        lon=region.lon,
        province_code=province.code,
        province=province.name,
        province_slug=province.slug,
        districts=len(centres),
        data_version=locator.data_version,
        hazards=hazards,
        figures={edition: _by_site_class(hazard, edition) for edition, hazard in hazards.items()},
        spread={
            edition: _spread(edition, [hazard, *(locator.hazard(centre, edition) for centre in centres)])
            for edition, hazard in hazards.items()
            if edition == DEFAULT_EDITION or hazard.evidence == "official"
        },
        stand_in_2012=_stand_in_2012(hazards),
        fault=locator.nearest_fault(seat),
    )


def _stand_in_2012(hazards: dict[int, Hazard]) -> dict[str, Figures]:
    if hazards[2012].evidence != "none" and hazards[2012].from_edition is None:
        return {}
    return _by_site_class(replace(hazards[2019], pga=None, pga_low=None, pga_high=None), 2012)


def _by_site_class(hazard: Hazard, edition: int) -> dict[str, Figures]:
    if hazard.evidence == "none":
        return {}
    return {site_class: _figures(hazard, edition, site_class) for site_class in site_classes(edition)}


def _figures(hazard: Hazard, edition: int, site_class: str) -> Figures:
    spectrum = design_spectrum(hazard, edition, site_class)
    values = {key: getattr(spectrum, key) for key in _OF_SPECTRUM}
    if pga_m := pga_m_range(hazard, edition, site_class):
        values["pga_m_low"], values["pga_m_high"] = pga_m
    if extremes := spectrum_range(hazard, edition, site_class):
        low, high = extremes
        values |= {"sds_low": low.sds, "sds_high": high.sds, "sd1_low": low.sd1, "sd1_high": high.sd1}
        values["sa_low"], values["sa_high"] = map(tuple, band(low, high, PERIODS))
    risks = set(_JUDGED_AS.values())
    categories = {risk: design_category(spectrum, risk) for risk in risks}
    ranges = {risk: category_range(hazard, edition, site_class, risk) for risk in risks}
    ends = {risk: found for risk, alike in _JUDGED_AS.items() if (found := ranges[alike])}
    return Figures(
        **values,
        sa=tuple(spectrum.ordinates(PERIODS)),
        kds={risk: category.kds for risk, alike in _JUDGED_AS.items() if (category := categories[alike])},
        kds_low={risk: found[0] for risk, found in ends.items()},
        kds_high={risk: found[1] for risk, found in ends.items()},
    )


def _spread(edition: int, hazards: Sequence[Hazard]) -> Spread:
    """The spread over some hazards, the seat's first."""
    alike = [hazard for hazard in hazards if hazard.evidence in (hazards[0].evidence, "official")]
    ss, s1, zone = (np.array([getattr(one, key) for one in alike], float) for key in ("ss", "s1", "zone"))
    design = {
        name: zone_spectra(name, zone, ())[:2]
        if rules_of(edition).zoned
        else design_parameters(edition, name, ss, s1)
        for name in site_classes(edition)
    }
    return Spread(
        ss=None if rules_of(edition).zoned else _range(ss),
        s1=None if rules_of(edition).zoned else _range(s1),
        zone=_range(zone) if rules_of(edition).zoned else None,
        sds={name: _range(pair[0]) for name, pair in design.items()},
        sd1={name: _range(pair[1]) for name, pair in design.items()},
    )


def _range(values: Array) -> Range:
    return float(values.min()), float(values.max())
