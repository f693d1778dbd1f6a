"""From the options that name a site to its hazard, spectrum and design category."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import TYPE_CHECKING, Any

from sni1726._core.working import Step
from sni1726.editions import DEFAULT_EDITION, EDITIONS, TITLES, ZONED_EDITION, rules_of
from sni1726.messages import Caution, InputError, Language, Message, Note, text
from sni1726.spectra.category import Category, design_category, importance_factor, parse_risk
from sni1726.spectra.design import Spectrum, design_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.ranges import category_span, pga_m_range
from spektra_app.inputs.edition import read_edition as read_edition
from spektra_app.options import Options
from spektra_app.places.location import Location

from .hazard import read_hazard, require_both
from .options import EDITION as EDITION
from .options import HAZARD_OPTIONS as HAZARD_OPTIONS
from .options import MODERN as MODERN
from .options import OTHER_EDITION_OPTIONS as OTHER_EDITION_OPTIONS
from .options import OTHER_EDITIONS as OTHER_EDITIONS
from .options import PERIODS as PERIODS
from .options import PLACE_OPTIONS as PLACE_OPTIONS
from .options import RISK as RISK
from .options import SITE as SITE
from .options import SITE_CLASS as SITE_CLASS
from .options import SPECIAL as SPECIAL
from .options import TABLES_ONLY_KDS as TABLES_ONLY_KDS

if TYPE_CHECKING:
    from spektra_app.places.hazard.faults import NearestFault
    from spektra_app.places.locator import Locator

    from .special import Special


@dataclass(frozen=True, slots=True)
class Site:
    """A hazard under one edition, and the place that it is for, if one was named.

    ``tables_only`` says that the relief of KDS A is declined. ``fault`` is the mapped trace nearest the
    place. ``special`` has a log, a site study, or the reasons why the site is SF.
    """

    edition: int
    location: Location | None
    hazard: Hazard
    tables_only: bool = False
    fault: NearestFault | None = None
    special: Special | None = None

    def unknown(self) -> InputError:
        """What to tell the reader where the hazard's grade is ``none``."""
        place = self.location.name if self.location else ""
        if rules_of(self.edition).zoned:
            return InputError("site.unknown_2002", field="zone", place=place)
        return InputError("site.unknown", field="ss", title=TITLES[self.edition], place=place)

    def to_json(self, language: Language) -> dict[str, Any]:
        """The edition, the location, and the hazard's keys with its grade in words."""
        return {
            "edition": self.edition,
            "location": asdict(self.location) if self.location else None,
            "fault": asdict(self.fault) if self.fault else None,
            **self.hazard.to_json(),
            "evidence_label": text(f"evidence.{self.hazard.evidence}", language),
            "evidence_meaning": text(f"evidence.{self.hazard.evidence}_meaning", language),
        }


@dataclass(frozen=True, slots=True)
class Design:
    """A site with its spectrum and design category: where every further calculation starts."""

    site: Site
    spectrum: Spectrum
    risk: str
    category: Category | None

    @property
    def kds_range(self) -> tuple[str, str] | None:
        """The categories at the two ends of an estimate's interval."""
        return category_span(self.spectrum, self.risk, tables_only=self.site.tables_only)

    @property
    def notes(self) -> tuple[Note, ...]:
        """The notes of the hazard, the spectrum and the category."""
        notes = [
            *self.site.hazard.notes,
            *self.spectrum.notes,
            *(self.category.notes if self.category else ()),
        ]
        if (ends := self.kds_range) and ends[0] != ends[1]:
            notes.append(Caution("category.spans", low=ends[0], high=ends[1]))
        return tuple(notes)

    def steps(self) -> list[Step]:
        """The working of the spectrum and the category."""
        return self.spectrum.steps() + (self.category.steps() if self.category else [])

    def to_json(self, language: Language) -> dict[str, Any]:
        """The scalar keys that every result for a site has."""
        soil = self.spectrum.soil
        pga_m = (
            pga_m_range(self.site.hazard, self.site.edition, soil) if soil and self.spectrum.fpga else None
        )
        return {
            **self.site.to_json(language),
            **self.spectrum.to_json(),
            "pga_m_low": pga_m and pga_m[0],
            "pga_m_high": pga_m and pga_m[1],
            "tl": self.spectrum.tl,
            "risk": self.risk,
            "ie": importance_factor(self.risk) if self.category else None,
            "kds": self.category.kds if self.category else None,
        }


def read_risk(options: Options) -> str:
    """The risk category asked for: II unless told."""
    return parse_risk(options.text("risk") or "II")


def locate(options: Options, locator: Locator) -> Location | None:
    """The place that the options name, by name or by coordinates."""
    place, lat, lon, pair = (options.text(option) for option in PLACE_OPTIONS)
    ways = [
        name for name, given in (("place", place), ("lat, lon", lat or lon), ("coordinates", pair)) if given
    ]
    if len(ways) > 1:
        raise InputError("site.conflict", field="place", first=ways[0], second=ways[1])
    if place:
        return locator.find(place)
    if not ways:
        return None
    from spektra_app.places.coordinates import locate_pair, parse_latitude, parse_longitude

    if pair:
        return locate_pair(pair, locator)
    require_both({"lat": lat, "lon": lon})
    return locator.at(parse_latitude(lat or ""), parse_longitude(lon or ""))


def resolve(options: Options, locator: Locator) -> Site:
    """The site's hazard. A whole typed hazard counts before a place, which is then only a label."""
    edition, location = read_edition(options), locate(options, locator)
    hazard = read_hazard(options, edition, location, locator)
    if hazard is None:
        raise InputError("site.missing", field="place")
    return _site(options, edition, location, hazard, locator)


def _site(
    options: Options, edition: int, location: Location | None, hazard: Hazard, locator: Locator
) -> Site:
    """A site. A typed hazard gets the word on faults too, if its place is named."""
    fault = locator.nearest_fault(location) if location else None
    if fault and not rules_of(edition).zoned and fault.note_under(edition) not in hazard.notes:
        hazard = replace(hazard, notes=(*hazard.notes, fault.note_under(edition)))
    return Site(edition, location, hazard, TABLES_ONLY_KDS.read(options), fault, _special(options))


def resolve_editions(options: Options, locator: Locator) -> dict[int, Site]:
    """The site under every edition, graded ``none`` where neither typed nor on hand.

    Plain ``ss``, ``s1``, ``sds``, ``sd1`` and ``pga`` belong to the option ``edition``; ``ss-2012`` and
    the like to the edition that they name; ``zone`` to 2002 and ``tl`` to 2019.
    """
    location, plain = locate(options, locator), read_edition(options)
    mapped = DEFAULT_EDITION if rules_of(plain).zoned else plain
    owners = {"zone": ZONED_EDITION, "tl": mapped if rules_of(mapped).has_tl else DEFAULT_EDITION}
    hazards = {}
    for edition in EDITIONS:
        own = {
            key: options.text(f"{key}-{edition}")
            or (options.text(key) if owners.get(key, mapped) == edition else None)
            or ""
            for key in HAZARD_OPTIONS
        }
        try:
            hazards[edition] = read_hazard(options.replace(own), edition, location, locator)
        except InputError as error:
            if edition != plain and f"{error.field}-{edition}" in OTHER_EDITION_OPTIONS:
                error.field = f"{error.field}-{edition}"
            raise
    if not any(hazards.values()):
        raise InputError("site.missing", field="place")
    return {
        edition: _site(options, edition, location, hazard or Hazard(evidence="none"), locator)
        for edition, hazard in hazards.items()
    }


def design(options: Options, locator: Locator) -> Design:
    """The spectrum and category that the options ask for."""
    return design_at(resolve(options, locator), options.text("site-class"), read_risk(options))


def design_at(site: Site, site_class: str | None, risk: str) -> Design:
    """The spectrum and category at a site. A hazard that is not known is refused."""
    if site.hazard.evidence == "none":
        raise site.unknown()
    if site.special:
        spectrum = site.special.spectrum(site.hazard, site.edition, site_class)
        site = replace(site, hazard=spectrum.hazard)
    else:
        spectrum = design_spectrum(site.hazard, site.edition, site_class)
    category = design_category(spectrum, risk, tables_only=site.tables_only)
    return Design(site, spectrum, risk, category)


def as_note(message: Message) -> Caution:
    """A refusal's message as a note, for a result that goes on without the figures."""
    return Caution(message.code, **message.values)


def _special(options: Options) -> Special | None:
    typed = any(map(options.text, ("sf-reason", "pi", "vs30", "liquefiable", "magnitude")))
    if not typed and options.files.keys().isdisjoint(("site-study", "log")):
        return None
    from .special import read_special

    return read_special(options)
