"""A site with more than a typed class: a log, a vs30, a site study, or an exception for class SF."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from sni1726.editions import SOILS, rules_of
from sni1726.messages import Caution, InputError, Language, Message, Note, option_name
from sni1726.site.class_rules import class_by
from sni1726.spectra.consistency import STUDY_FLOOR
from sni1726.spectra.design import MCER_FACTOR, Spectrum, design_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.site_study import StudySpectrum, site_study_spectrum
from sni1726.spectra.special_soil import checked_reasons, special_soil_spectrum
from spektra_app.inputs.ground.options import LIQUEFIABLE
from spektra_app.options import Options

if TYPE_CHECKING:
    from spektra_app.inputs.ground.findings import Finding
    from spektra_app.readers.table.rows import Table


@dataclass(frozen=True, slots=True)
class Special:
    """What the options say of special soil. ``study`` has the periods, the MCER ordinates and their table."""

    reasons: tuple[str, ...]
    pi: float | None
    vs30: float | None
    study: tuple[list[float], list[float], Table] | None
    options: Options

    def spectrum(self, hazard: Hazard, edition: int, site_class: str | None) -> Spectrum:
        """The study's spectrum if there is one, else that of the exceptions. A reason makes the site SF.

        A log gives the class where none is typed. Ground that is found to liquefy takes the exception.
        """
        finding = self._finding(edition, hazard)
        site_class = site_class or (finding.ground.soil if finding else None)
        if finding and finding.liquefies and self._may_be_excused(hazard, edition, finding):
            excused = replace(self, reasons=checked_reasons([*self.reasons, "liquefiable"]))
            if not rules_of(edition).liquefiable_keeps_class:
                return excused._spectrum(hazard, edition, "SF", finding)
            own = site_class if site_class in SOILS else finding.ground.site_class
            return excused._spectrum(hazard, edition, own, finding)
        return self._spectrum(hazard, edition, site_class, finding)

    def _may_be_excused(self, hazard: Hazard, edition: int, finding: Finding) -> bool:
        """Whether the exception can be worked out, and the log shows no further reason for SF."""
        mapped = hazard.ss is not None and hazard.sds is None and not rules_of(edition).zoned
        return mapped and not self.study and set(finding.ground.sf_reasons) <= set(self.reasons)

    def _spectrum(
        self, hazard: Hazard, edition: int, site_class: str | None, finding: Finding | None
    ) -> Spectrum:
        notes: list[Note] = [Caution("study.pi_alone")] if self.pi is not None and not self.reasons else []
        spectrum: Spectrum
        if self.study:
            periods, mcer, table = self.study
            soil = "SF" if self.reasons else site_class
            with table.refusing():
                spectrum = site_study_spectrum(hazard, edition, soil, periods, mcer, vs30=self.vs30)
            notes += [type(note)("study.about_table", said=_OfStudy(note)) for note in table.notes]
        elif self.reasons:
            soil = site_class or "SF"
            spectrum = special_soil_spectrum(hazard, edition, self.reasons, pi=self.pi, site_class=soil)
        else:
            spectrum = design_spectrum(hazard, edition, site_class)
        # A screening has its own PGAM, from the class that the site has apart from being SF.
        screened = finding is not None and finding.liquefies
        own = [note for note in spectrum.notes if not (screened and note.code == "special.no_pga")]
        return replace(spectrum, notes=(*own, *notes, *self._against(spectrum, finding)))

    def _finding(self, edition: int, hazard: Hazard) -> Finding | None:
        if "log" not in self.options.files:
            return None
        from spektra_app.inputs.ground.classes import read_ground
        from spektra_app.inputs.ground.findings import find

        options = self.options.replace({"edition": str(edition)})
        return find(options, read_ground(options, columns=options.text("log-columns")), hazard)

    def _against(self, spectrum: Spectrum, finding: Finding | None) -> Iterator[Note]:
        """Where the log or vs30 shows worse ground than the spectrum is for, and the log's own warnings."""
        used, ground = spectrum.site_class or "SE", finding.ground if finding else None
        if self.vs30 is not None and not self.study:
            found = class_by("vs", self.vs30, spectrum.edition)
            yield (
                Caution("site.softer_class", option="vs30", found=found, used=used)
                if found > used
                else Note("study.vs30_unused")
            )
        reasons = ground.sf_reasons if ground else ["liquefiable"] * LIQUEFIABLE.read(self.options)
        if missed := [Message(f"special.{why}") for why in reasons if why not in self.reasons]:
            if used != "SF":
                yield Caution("site.special_soil", reasons=missed, used=spectrum.site_class or "–")
            elif self.reasons and not self.study:
                yield Caution("study.reasons_left_out", reasons=missed)
        if not ground and self.options.text("magnitude"):
            yield Caution("ground.needs_log")
        if finding and ground:
            if used < ground.site_class < "SF":
                yield Caution("site.softer_class", option="log", found=ground.site_class, used=used)
            elif not self.options.text("site-class") and not finding.liquefies:
                yield Note("site.class_by_log", found=ground.site_class)
            yield from finding.notes(spectrum, allowed_for=bool(self.study) or "liquefiable" in self.reasons)

    def to_json(self, spectrum: Spectrum, periods: list[float], language: Language) -> dict[str, Any]:
        """The study as it was read, beside its floor, if the spectrum follows one."""
        if not self.study or not isinstance(spectrum, StudySpectrum):
            return {}
        study = spectrum.study
        table = {
            "periods": list(study.periods),
            "sa_mcer": list(study.sam),
            "sa_study": [sam / MCER_FACTOR for sam in study.sam],
            "sa_floor": [STUDY_FLOOR * sa for sa in study.reference.ordinates(study.periods)],
            "sa": spectrum.ordinates(study.periods),
            "floor_curve": [STUDY_FLOOR * sa for sa in study.reference.ordinates(periods)],
            "reading": self.study[2].reading(language),
        }
        return {"site_study": table}


def read_special(options: Options) -> Special:
    """The options for special soil, with the study's table read."""
    typed, study = options.text("sf-reason"), None
    reasons = checked_reasons(re.findall(r"[^,;\s]+", typed)) if typed else ()
    if upload := options.files.get("site-study"):
        from spektra_app.readers.study import read_study

        try:
            study = read_study(upload, options.text("site-study-columns"))
        except InputError as error:
            error.field, error.message = (
                "site-study",
                Message("study.about_table", said=_OfStudy(error.message)),
            )
            raise
    return Special(reasons, options.number("pi"), options.number("vs30", up_to=5000), study, options)


class _OfStudy(Message):
    """What the table reader says, naming the study's own option for its columns."""

    __slots__ = ()

    def __init__(self, message: Message) -> None:
        super().__init__(message.code, **message.values)

    def text(self, language: Language = "en") -> str:
        names = (option_name(option, language) for option in ("columns", "site-study-columns"))
        return super().text(language).replace(next(names), next(names))
