"""A study's records: each place on each soil under each edition, and each pair of editions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from sni1726.editions import SOILS, rules_of
from sni1726.messages import Caution, InputError, Message, Note, text
from sni1726.spectra.compare import Change, Comparison, Ratio, compare_editions
from sni1726.spectra.hazard import INEXACT, Hazard, weakest
from sni1726.spectra.periods import drawing_periods
from spektra_app.inputs.building import read_use
from spektra_app.inputs.site import TABLES_ONLY_KDS, read_risk, resolve_editions
from spektra_app.options import Options
from spektra_app.places.location import title_of
from spektra_app.readers.table.cells import some

from .findings import certain_size, findings
from .forces import Subject, shear_ratio
from .options import read_soils
from .places import Place

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

MOST_SHOWN = 40
"""So many places have tables and figures, which is enough for any province. The workbook has them all."""

_SECONDS = 4.0
_SAID_ONCE = ("geo.estimated", "geo.digitised")
_MOST_DOUBTS = 8


class Study:
    """Gathers the records of one place after another."""

    def __init__(
        self, options: Options, editions: Sequence[int], subject: Subject | None, locator: Locator
    ) -> None:
        self._language, self._editions, self._subject = options.language, editions, subject
        self._locator, self._soils = locator, read_soils(options)
        _, self._risk, self._notes = read_use(options)
        bound = options.choice("bound", ("central", "upper"))
        self._bound = {"bound": bound} if bound else {}
        self._tables_only = TABLES_ONLY_KDS.read(options)
        self._places: dict[str, dict[str, Any]] = {}
        self._failures: list[tuple[Place, InputError]] = []
        self._comparisons: dict[tuple[str, str], Comparison] = {}
        self._asked: dict[str, tuple[object, ...]] = {}
        self._values: list[dict[str, Any]] = []
        self._changes: list[dict[str, Any]] = []
        self._forces: list[dict[str, Any]] = []
        self._sources: dict[str, None] = {}
        self._gaps: dict[int, InputError] = {}
        self._doubts: list[Note] = []

    def add(self, place: Place) -> None:
        """Work a place out, or keep the reason why it cannot be."""
        try:
            if place.error:
                raise place.error
            self._add(place, Options({**self._bound, **place.options}))
        except InputError as error:
            self._failures.append((place, error))

    def _add(self, place: Place, own: Options) -> None:
        sites = resolve_editions(own, self._locator)
        hazards = {edition: sites[edition].hazard for edition in self._editions}
        location, soils = sites[self._editions[0]].location, self._soils or place.soils or SOILS
        risk = read_risk(own) if own.text("risk") else self._risk
        if len(soils) > 1 and any(hazard.sds for hazard in hazards.values()):
            raise InputError("compare_sites.one_soil", field="site-classes")
        compared = [compare_editions(hazards, soil, risk, tables_only=self._tables_only) for soil in soils]
        if not any(each.readings for each in compared):
            rock = InputError("spectrum.no_rock_2002", field="site-classes", site_class=soils[0])
            raise (
                sites[self._editions[-1]].unknown()
                if hazards[self._editions[-1]].evidence == "none"
                else rock
            )
        at = asdict(location) if location else None
        name = place.name or (title_of(at, self._language) if at else "")
        asked = (location and (location.lat, location.lon), risk, *map(_figures, hazards.values()))
        if not name or self._asked.setdefault(name, asked) != asked:
            said = {"name": name or Message("compare_sites.site"), "row": place.row or len(self._places) + 1}
            name = text("compare_sites.of_row", self._language, **said)
        doubts = [*place.notes, *(self._locator.gazetteer.how_found(location) if location else ())]
        doubts += [
            note for each in hazards.values() for note in each.notes if note.code == "site.far_from_atlas"
        ]
        self._doubts += (
            Caution("compare_sites.at", name=name, note=note) for note in doubts if note.level == "warning"
        )
        notes = [*doubts, *(note for hazard in hazards.values() for note in hazard.notes)]
        for each in compared:
            if self._comparisons.setdefault((name, each.site_class), each) is each:
                notes += [note for reading in each.readings.values() for note in reading.spectrum.notes]
                self._record(name, each, risk if own.text("risk") else None)
        warnings = dict.fromkeys(n for n in notes if n.level == "warning" and n.code not in _SAID_ONCE)
        unknown = {year: hazard for year, hazard in hazards.items() if hazard.evidence == "none"}
        self._sources |= dict.fromkeys(source for hazard in hazards.values() for source in hazard.sources)
        self._places[name] = {
            "name": name,
            "location": at,
            "risk": risk,
            "unknown": [*unknown],
            "likely_zones": [zone for hazard in unknown.values() for zone in hazard.likely_zones] or None,
            "warnings": [note.to_json(self._language) for note in warnings],
        }

    def _record(self, name: str, comparison: Comparison, risk: str | None) -> None:
        case = {"name": name, "site_class": comparison.site_class}
        for reading in comparison.readings.values():
            (sa,), (low,), (high,) = reading.bounds((1.0,))
            self._values.append(
                {**case, **reading.figures(), **case, "sa1": sa, "sa1_low": low, "sa1_high": high}
            )
        forces = self._subject.forces(comparison, risk, self._gaps) if self._subject else {}
        self._forces += ({**case, **each} for each in forces.values())
        self._changes += ({**case, **_changed(change, forces)} for change in comparison.changes)

    def check(self) -> None:
        """Refuse a study in which no place has a result, or whose building has no forces anywhere."""
        if not self._places:
            raise (
                self._failures[0][1]
                if self._failures
                else InputError("compare_sites.missing", field="places")
            )
        if self._gaps and not self._forces:
            raise self._gaps[max(self._gaps)]

    @property
    def notes(self) -> list[Note]:
        """What must be said of the study as a whole."""
        grades = {each[key] for each in self._values for key in ("ss_evidence", "s1_evidence")}
        notes = [*self._doubts[:_MOST_DOUBTS], *self._notes]
        notes += [Caution("compare_sites.inexact")] if grades & {*INEXACT} else []
        for edition in self._editions:
            if names := [name for name, place in self._places.items() if edition in place["unknown"]]:
                code = "no_zone" if rules_of(edition).zoned else "no_values"
                said = {"edition": edition, "count": len(names), "names": some(names, 4)}
                notes.append(Caution(f"compare_sites.{code}", **said))
        if count := sum(bool(place["warnings"]) for place in self._places.values()):
            notes.append(Caution("compare_sites.warned", count=count))
        if self._subject:
            notes += (
                *self._subject.building.notes,
                *(self._subject.table.notes if self._subject.table else ()),
            )
            notes += (
                Caution("compare_sites.no_forces", edition=year, why=error.message)
                for year, error in self._gaps.items()
            )
            barred = dict.fromkeys(each["name"] for each in self._forces if each["system_allowed"] is False)
            notes += [Caution("compare_sites.barred", names=some(barred, 4))] if barred else []
            notes.append(Note("compare_sites.forces_only"))
            if len({rules_of(each["edition"]).zoned for each in self._forces}) > 1:
                notes.append(Note("analysis.nominal_2002"))
        return notes

    def to_json(self) -> dict[str, Any]:
        """The result's keys."""
        language, shown = self._language, self._shown()
        evidence = weakest(*(each["evidence"] for each in self._values))
        building = self._subject and self._subject.building
        return {
            "edition": self._editions[-1],
            "editions": sorted({each["edition"] for each in self._values}),
            "site_classes": sorted({each["site_class"] for each in self._values}),
            "evidence": evidence,
            "evidence_label": text(f"evidence.{evidence}", language),
            "places": [*self._places.values()],
            "values": self._values,
            "changes": self._changes,
            "findings": [each.text(language) for each in findings(self._changes)],
            "building": building
            and {
                "system": building.system and building.system.id,
                "height": building.height,
                "weight": building.weight,
                "period": building.period,
            },
            "forces": self._forces,
            "shown": shown,
            "spectra": [
                _curves(name, each)
                for (name, _), each in self._comparisons.items()
                if name in shown and each.readings
            ],
            "errors": [
                {
                    "row": place.row,
                    "name": place.name or place.options.get("place") or place.options.get("coordinates", ""),
                    "message": error.message.text(language),
                }
                for place, error in self._failures
            ],
            "sources": [self._locator.source(source, language) for source in self._sources],
        }

    def _shown(self) -> list[str]:
        """The places in their own order; of too many, those with the largest changes that are certain."""
        if len(self._places) <= MOST_SHOWN:
            return [*self._places]
        ranked = sorted(
            self._changes, key=lambda each: -max(certain_size(each, key) for key in ("sds", "sd1"))
        )
        return [*dict.fromkeys([*(each["name"] for each in ranked), *self._places])][:MOST_SHOWN]


def _figures(hazard: Hazard) -> tuple[float | None, ...]:
    return hazard.ss, hazard.s1, hazard.sds, hazard.sd1, hazard.zone


def _changed(change: Change, forces: Mapping[int, Mapping[str, Any]]) -> dict[str, Any]:
    return {
        **change.figures(),
        **_ratio("sa1", change.at((1.0,))[0] if change.curve_known else None),
        **_ratio("v", shear_ratio(change, forces)),
        "ratios": change.ratios,
        "kds": {"from": change.old.kds, "to": change.new.kds, "verdict": change.kds_verdict},
    }


def _ratio(key: str, ratio: Ratio | None) -> dict[str, Any]:
    figures = (ratio.value, ratio.low, ratio.high, ratio.verdict) if ratio else (None,) * 4
    return dict(
        zip((f"{key}_ratio", f"{key}_ratio_low", f"{key}_ratio_high", f"{key}_verdict"), figures, strict=True)
    )


def _curves(name: str, comparison: Comparison) -> dict[str, Any]:
    periods = drawing_periods((each.spectrum for each in comparison.readings.values()), _SECONDS)
    readings = (each.to_json(periods) for each in comparison.readings.values())
    kept = ("edition", "evidence", "sa", "sa_low", "sa_high")
    curves = [{key: each[key] for key in kept} for each in readings]
    return {"name": name, "site_class": comparison.site_class, "periods": periods, "curves": curves}
