"""All the editions at a site, each pair's change, and stand-ins for the editions that are not known."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations
from typing import Any, ClassVar, NamedTuple

from sni1726._core.display import Shown
from sni1726.editions import (
    DEFAULT_EDITION,
    EDITIONS,
    PREVIOUS_EDITION,
    SOILS,
    ZONED_EDITION,
    check_edition,
    parse_site_class,
    rules_of,
)
from sni1726.messages import Language, Message, Note
from sni1726.spectra.category import design_category, parse_risk
from sni1726.spectra.coefficients import tabulated_class
from sni1726.spectra.curve import as_periods
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import ZONES, Hazard
from sni1726.spectra.periods import drawing_periods
from sni1726.spectra.ranges import category_range, spectrum_range

from .change import DESIGN_VALUES, Change, Reading
from .ratio import Ratio


@dataclass(frozen=True, slots=True)
class StandIn:
    """What is shown, under its own name, for an edition whose hazard here is not known.

    It is no evidence of what that edition asked for, so it has ratios and never a verdict or a sentence.
    ``likely`` marks a zone of 2002 that is one of the likely three.
    """

    name: Message
    change: Change
    likely: bool = False

    def to_json(self, periods: Sequence[float], language: Language) -> dict[str, Any]:
        """The stand-in's spectrum, and today's over it."""
        zero, one_second = self.change.at((0.0, 1.0))
        return {
            "name": self.name.text(language),
            "likely": self.likely,
            **self.change.old.to_json(periods),
            "ratios": self.change.ratios,
            "zero": zero.value,
            "plateau": self.change.plateau.value,
            "one_second": one_second.value,
        }


class ZoneRange(NamedTuple):
    """Today's SDS and SD1 over Am and Ar, from the least to the greatest over the likely zones of 2002.

    The zones are guessed from today's map, so this has no verdict and enters no ranking.
    """

    zones: tuple[int, ...]
    sds_ratio_low: float
    sds_ratio_high: float
    sd1_ratio_low: float
    sd1_ratio_high: float

    @property
    def sentence(self) -> Message:
        """The range in words."""
        return Message("compare.zone_range", first=self.zones[0], last=self.zones[-1], **self._asdict())


@dataclass(frozen=True, slots=True, repr=False)
class Comparison(Shown):
    """The editions known at a site, each pair's change, and stand-ins for the editions not known."""

    site_class: str
    risk: str
    readings: Mapping[int, Reading]
    changes: tuple[Change, ...]
    stand_ins: tuple[StandIn, ...]

    SHOWN: ClassVar[Mapping[str, str]] = {"site_class": "", "risk": "", "editions": ""}

    @property
    def editions(self) -> tuple[int, ...]:
        """The editions that have a spectrum here."""
        return tuple(self.readings)

    @property
    def notes(self) -> tuple[Note, ...]:
        """Each change in a sentence."""
        sentences = [change.sentence for change in self.changes] or [self.sentence]
        return tuple(Note(sentence.code, **sentence.values) for sentence in sentences)

    @property
    def headline(self) -> Change | None:
        """The change to tell first: the latest one whose map's change is known, else the latest."""
        return max(reversed(self.changes), key=lambda change: change.map_known, default=None)

    @property
    def sentence(self) -> Message:
        """The one thing to say: the headline's sentence."""
        return self.headline.sentence if self.headline else Message("compare.nothing_known")

    @property
    def zone_range(self) -> ZoneRange | None:
        """None where the zone of 2002 is known, or no zone is likelier than another."""
        likely = [stand_in.change for stand_in in self.stand_ins if stand_in.likely]
        if not likely:
            return None
        ends: list[float] = []
        for key in DESIGN_VALUES:
            ratios = [Ratio.of(each.new.bounded(key), each.old.bounded(key)) for each in likely]
            ends += min(ratio.low for ratio in ratios), max(ratio.high for ratio in ratios)
        return ZoneRange(tuple(each.old.spectrum.hazard.zone or 0 for each in likely), *ends)

    def to_json(self, language: Language = "en", periods: Iterable[float] | None = None) -> dict[str, Any]:
        """The comparison, with curves at ``periods`` or at enough periods to draw them."""
        shown = [*self.readings.values(), *(stand_in.change.old for stand_in in self.stand_ins)]
        periods = as_periods(() if periods is None else periods) or list(
            drawing_periods(each.spectrum for each in shown)
        )
        headline, zones = self.headline, self.zone_range
        return {
            "site_class": self.site_class,
            "risk": self.risk,
            "periods": periods,
            "editions": {
                str(edition): self.readings[edition].to_json(periods) if edition in self.readings else None
                for edition in EDITIONS
            },
            "changes": [change.to_json(periods, language) for change in self.changes],
            "stand_ins": [stand_in.to_json(periods, language) for stand_in in self.stand_ins],
            "headline": self.changes.index(headline) if headline else None,
            "zone_range": zones
            and {**zones._asdict(), "zones": [*zones.zones], "sentence": zones.sentence.text(language)},
            "sentence": self.sentence.text(language),
        }


def compare_editions(
    hazards: Mapping[int, Hazard] | Mapping[str, Hazard],
    site_class: str,
    risk: str = "II",
    *,
    tables_only: bool = False,
) -> Comparison:
    """Compare the editions whose hazard is known. Rock has no 2002 spectrum, so 2002 is left out for it.

    ``tables_only`` declines the relief of KDS A.

    >>> hazards = {2002: Hazard(zone=4), 2012: Hazard(ss=1.962, s1=0.727)}
    >>> round(compare_editions(hazards, "SC").changes[0].plateau.value, 2)
    2.18
    """
    hazards = {check_edition(edition): hazard for edition, hazard in hazards.items()}
    soil, risk = parse_site_class(site_class), parse_risk(risk)
    row = tabulated_class(DEFAULT_EDITION, soil)
    possible = [edition for edition in EDITIONS if row in SOILS or not rules_of(edition).zoned]
    readings = {
        edition: _reading(hazards[edition], edition, soil, risk, tables_only)
        for edition in possible
        if edition in hazards and hazards[edition].evidence != "none"
    }
    changes = tuple(Change(old, new) for old, new in combinations(readings.values(), 2))
    stand_ins = []
    if today := readings.get(DEFAULT_EDITION):
        if PREVIOUS_EDITION not in readings and today.spectrum.fa is not None:
            borrowed = Hazard(evidence="none", ss=today.spectrum.hazard.ss, s1=today.spectrum.hazard.s1)
            old = _reading(borrowed, PREVIOUS_EDITION, soil, risk, tables_only)
            stand_ins.append(
                StandIn(Message("compare.rules_2012"), Change(old, replace(today, extremes=None)))
            )
        if ZONED_EDITION in possible and ZONED_EDITION not in readings:
            likely = hazards[ZONED_EDITION].likely_zones if ZONED_EDITION in hazards else ()
            for zone in ZONES:
                change = Change(_zone_reading(zone, soil), today)
                stand_ins.append(StandIn(Message("compare.zone", zone=zone), change, zone in likely))
    return Comparison(row, risk, readings, changes, tuple(stand_ins))


@cache
def _zone_reading(zone: int, soil: str) -> Reading:
    return Reading(design_spectrum(Hazard(evidence="none", zone=zone), ZONED_EDITION, soil), None, None, None)


def _reading(hazard: Hazard, edition: int, soil: str, risk: str, tables_only: bool) -> Reading:
    spectrum = design_spectrum(hazard, edition, soil)
    category = design_category(spectrum, risk, tables_only=tables_only)
    return Reading(
        spectrum,
        spectrum_range(hazard, edition, soil),
        category.kds if category else None,
        category_range(hazard, edition, soil, risk, tables_only=tables_only),
    )
