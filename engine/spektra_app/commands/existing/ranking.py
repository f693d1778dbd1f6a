"""Each building's ratio with its reason, and the order that they give."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from sni1726.building.existing import (
    OVERLAP,
    Demands,
    Existing,
    compare_demands,
    editions_of,
    importance_under,
    is_mapped,
    possible_zones,
    reduction_under,
    rough_period,
)
from sni1726.building.framing.uses import USES, Use
from sni1726.editions import DEFAULT_EDITION, EDITIONS, SITE_CLASSES, SOILS, UNMEASURED_ROCK, ZONED_EDITION
from sni1726.messages import Caution, InputError, Language, Note, format_number, text
from sni1726.spectra.category import RISKS
from sni1726.spectra.compare.ratio import NO_CHANGE
from sni1726.spectra.hazard import Hazard, weakest
from spektra_app.inputs.site import locate
from spektra_app.options import Options
from spektra_app.places.addresses import AddressBook
from spektra_app.places.location import Location
from spektra_app.readers.sites.buildings import Listed
from spektra_app.readers.sites.read import SiteRow
from spektra_app.results.describing import Fields

from .keys import GROUPS

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

KINDS = ("older", "rise", "unclear", "no_rise", "open")
_OF_THE_PLACE = ("geo.offshore", "geo.map_gap", "geo.listed_above")


class Assessor:
    """Works out the buildings of one list, and keeps what must be said of them all."""

    def __init__(
        self,
        listed: Sequence[Listed],
        soil: str | None,
        use: str | None,
        locator: Locator,
        language: Language,
    ) -> None:
        self.soil, self.use, self.locator, self.language = soil, use, locator, language
        self.book = AddressBook(locator, (each.site.address for each in listed))
        self.tally: Counter[str] = Counter()
        self.sources: dict[str, None] = {}
        self.zone_test: Note | None = None
        self._hazard = lru_cache(4096)(locator.hazard)
        self._say = lru_cache(4096)(lambda code, **values: text(f"existing.{code}", language, **values))

    def assess(self, listed: Listed) -> dict[str, Any]:
        """A building's keys, but for its rank. Raises ``InputError`` if it cannot be placed."""
        place, doubts = self._place(listed.site)
        soil = listed.soil if listed.soil in (*SITE_CLASSES, UNMEASURED_ROCK, "SF") else self.soil
        editions, group = _editions(listed)
        period = rough_period(listed.height, listed.storeys, listed.system)
        uses, basis = self._uses(listed)
        compared = () if group == "older" or soil == "SF" else editions
        soils = {None: SOILS, "SF": SOILS[-1:]}.get(soil, (soil or "",))
        building = Existing(compared, uses, soils, period, listed.system)
        hazards = {year: self._hazard(place, year) for year in (DEFAULT_EDITION, *compared)}
        if listed.zone and ZONED_EDITION in hazards:
            hazards[ZONED_EDITION] = Hazard(zone=listed.zone)
        if not is_mapped(hazards[DEFAULT_EDITION]):
            raise InputError("existing.no_hazard", place=place.name)
        found = compare_demands(building, hazards)
        borrowed = any(hazard.from_edition for hazard in hazards.values())
        group = "open" if group == "ranked" and (borrowed or found.ratio.middle is None) else group
        reasons = [
            *self._age(listed, editions),
            *self._factors(building, found, basis),
            *self._gaps(building, hazards, soil),
        ]
        doubts += [
            *listed.unread,
            *(n for n in hazards[DEFAULT_EDITION].notes if n.code.startswith(_OF_THE_PLACE)),
        ]
        self.tally.update({"warned": bool(doubts), "by_name": bool(place.code), basis: 1})
        self.sources.update((source, None) for hazard in hazards.values() for source in hazard.sources)
        areas, region = self.locator.gazetteer, place.region or ""
        return {
            "group": group,
            "name": listed.name or self._say("row", row=listed.site.line),
            "region": areas.regions[region].name,
            "province": areas.provinces[region[:2]],
            "year": listed.years and listed.years[0],
            "editions": list(editions),
            "period": period,
            "ratio": found.ratio.middle if group == "ranked" else None,
            "ratio_low": found.ratio.low,
            "ratio_high": found.ratio.high,
            **dict(zip(("demand", "demand_low", "demand_high"), found.today, strict=True)),
            "evidence": weakest(*(each.evidence for each in hazards.values() if each.evidence != "none")),
            "reason": " ".join(reasons),
            "warnings": " ".join(note.text(self.language) for note in doubts) or None,
            "lat": place.lat,
            "lon": place.lon,
            "row": listed.site.line,
        }

    def _place(self, site: SiteRow) -> tuple[Location, list[Note]]:
        if site.error:
            raise site.error
        if site.options.get("place"):
            name, notes = self.book.find(site.address)
            return self.locator.find(name), [*notes]
        if (place := locate(Options(site.options), self.locator)) is None:
            raise InputError("existing.no_place")
        note = self.book.disagreement(site.address, place)
        if note and note.code == "batch.disagrees_minus":
            raise InputError(note.code, field="buildings", **note.values)
        return place, [note] if note else []

    def _uses(self, listed: Listed) -> tuple[list[Use], str]:
        """The possible uses, and the code of what they go by. A stated category can only raise a use's."""
        names, basis, risk = listed.uses, "use_by_name" if listed.use_by_name else "use_given", listed.risk
        if listed.use_by_name and self.use:
            names, basis = (self.use,), "use_given"
        uses = [USES[name] for name in names]
        if risk and listed.use_by_name and not any(use.risk == risk for use in uses):
            classes = {use.importance for use in USES.values() if use.risk == risk}
            return [Use("other", risk, each) for each in sorted(classes)], "use_by_risk"
        if not uses:
            return [USES["other"]], "use_unknown"
        return [use._replace(risk=max(use.risk, risk or use.risk, key=RISKS.index)) for use in uses], basis

    def _age(self, listed: Listed, editions: Sequence[int]) -> Iterator[str]:
        """Which editions, and why."""
        names = self._say("or").join(map(str, editions))
        if listed.edition:
            yield self._say("drawn" if editions else "drawn_older", edition=listed.edition)
        elif not listed.years:
            self.tally["no_year"] += 1
            yield self._say("why_no_year")
        elif not editions:
            yield self._say("older")
        else:
            yield self._say("by_year", editions=names)
            if listed.years[0] <= EDITIONS[0] + OVERLAP:
                yield self._say("may_be_older")

    def _factors(self, building: Existing, found: Demands, basis: str) -> Iterator[str]:
        """What the ratio is made of."""
        if tuple(building.editions) == (DEFAULT_EDITION,):
            yield self._say("current")
            return

        def ends(values: Collection[float], spec: str) -> str:
            both = (format_number(end(values), self.language, spec) for end in (min, max))
            return "–".join(dict.fromkeys(both))

        uses, system = building.uses, building.system
        names = (_short_name(use.id, self.language) for use in uses)
        named = self._say(basis, use=self._say("or").join(names), risk=uses[0].risk)
        new = ends({importance_under(DEFAULT_EDITION, use) for use in uses}, "g")
        if found.spectrum is None:
            yield self._say("importance_today", new=new, use=named)
            return
        old = ends({importance_under(year, use) for year in building.editions for use in uses}, "g")
        yield self._say("spectrum", times=ends(found.spectrum, ".2f"))
        yield self._say("importance_today" if old == new else "importance", old=old, new=new, use=named)
        if system and ZONED_EDITION in building.editions:
            then = reduction_under(ZONED_EDITION, system)
            yield self._say("r" if then else "r_unknown", old=then, new=float(system.r))

    def _gaps(self, building: Existing, hazards: Mapping[int, Hazard], soil: str | None) -> Iterator[str]:
        """What is not known, and what stands in its place."""
        if tuple(building.editions) == (DEFAULT_EDITION,):
            return
        unknown = [self._say("gap_soil")] if soil is None else []
        unknown += [self._say("gap_size")] if building.period is None else []
        for year in building.editions:
            hazard = hazards[year]
            if year == ZONED_EDITION and hazard.zone:
                yield self._say(
                    "zone", zone=hazard.zone, grade=text(f"evidence.{hazard.evidence}", self.language).lower()
                )
            elif year == ZONED_EDITION:
                zones = possible_zones(hazard)
                unknown.insert(0, self._say("gap_zone", first=zones[0], last=zones[-1]))
                self.tally["no_zone"] += 1
                self.zone_test = self.zone_test or next(
                    (n for n in hazard.notes if n.code == "geo.likely_zones"), None
                )
            elif hazard.lowest_band or hazard.from_edition or not is_mapped(hazard):
                code = "lowest_band" if hazard.lowest_band else "borrowed" if is_mapped(hazard) else "no_map"
                yield self._say(code, edition=year)
        if soil == "SF":
            yield self._say("special_soil")
        elif soil and soil not in SOILS and ZONED_EDITION in building.editions:
            yield self._say("rock")
        if unknown:
            yield self._say("gaps", gaps=", ".join(unknown))

    def notes(self, buildings: Sequence[Fields]) -> list[Note]:
        """What must be said of the list as a whole."""
        tally = self.tally + Counter(f"grade_{each['evidence']}" for each in buildings)
        tally["inexact"] = tally["grade_estimated"] + tally["grade_digitised"]
        cautions = ("inexact", "no_year", "use_unknown", "warned")
        notes: list[Note] = [
            Caution(f"existing.all_{key}", count=tally[key]) for key in cautions if tally[key]
        ]
        notes += [
            Note(f"existing.all_{key}", count=tally[key])
            for key in ("no_zone", "use_by_name", "by_name")
            if tally[key]
        ]
        if self.zone_test:
            notes.append(Note("existing.likely_zones", **self.zone_test.values))
        if self.book.unproven:
            notes.append(Caution("batch.codes_unproven", columns=sorted(self.book.unproven)))
        return notes


@cache
def _short_name(use: str, language: Language) -> str:
    """A use by the first of the things that its name lists."""
    name = USES[use].name.text(language)
    return (re.split(" (?:or|dan|atau) ", name)[0] if use in ("school", "hospital") else name).lower()


def _editions(listed: Listed) -> tuple[tuple[int, ...], str]:
    """The editions and the group. The drawings count before the year."""
    if listed.edition:
        return ((listed.edition,), "ranked") if listed.edition in EDITIONS else ((), "older")
    if listed.years is None:
        return EDITIONS, "open"
    return (editions_of(*listed.years), "ranked") if listed.years[0] >= EDITIONS[0] else ((), "older")


def in_order(buildings: Iterable[Fields]) -> list[dict[str, Any]]:
    """The buildings by group, then by ratio, then by today's demand, each with its rank."""
    ordered = sorted(
        buildings, key=lambda each: (GROUPS.index(each["group"]), -(each["ratio"] or 0), -each["demand"])
    )
    return [{"rank": None if each["group"] == "open" else n, **each} for n, each in enumerate(ordered, 1)]


def kind_of(building: Fields) -> str:
    """One of ``KINDS``. A rise is claimed only where the whole range agrees."""
    if building["group"] != "ranked":
        return str(building["group"])
    if building["ratio_low"] > 1 + NO_CHANGE:
        return "rise"
    return "unclear" if building["ratio_high"] > 1 + NO_CHANGE else "no_rise"


def counted(buildings: Iterable[Fields], area: str) -> list[dict[str, Any]]:
    """The counts by ``region`` or ``province``, led by the areas with the most old or risen buildings."""
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    for each in buildings:
        kinds[each[area]][kind_of(each)] += 1
    ordered = sorted(kinds.items(), key=lambda item: -item[1]["older"] - item[1]["rise"])
    return [
        {"name": name, "count": own.total(), **{kind: own[kind] for kind in KINDS}} for name, own in ordered
    ]
