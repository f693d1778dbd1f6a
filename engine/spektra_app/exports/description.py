"""What an exported spectrum says about itself: place, edition, grade, parameters and use."""

from __future__ import annotations

import re
from dataclasses import dataclass

from sni1726._core.numeric import G
from sni1726.building.modal.scaling import initial_scale_factor
from sni1726.editions import TITLES, rules_of
from sni1726.messages import Language, Message, Note, in_language, text
from sni1726.spectra.design import Spectrum
from sni1726.spectra.hazard import INEXACT
from sni1726.version import __version__

from .programs import one_line

_LONGEST_PLACE = 60
_BASES = {
    "study.used": "study.basis",
    "special.used": "special.basis",
    "special.only_short": "special.basis_short",
}
"""The notes that even a file with no room for notes must carry, and the short form of each."""


@dataclass(frozen=True, slots=True)
class Description:
    """The facts that travel with a curve. ``factors`` are Ie and R, where they are known and apply."""

    spectrum: Spectrum
    curve: str
    place: str | None
    factors: tuple[float, float] | None
    sources: tuple[str, ...]
    notes: tuple[Note, ...]
    language: Language

    @property
    def title(self) -> str:
        """The curve, edition and place."""
        named = f"{self._say(f'curve_{self.curve}')} {TITLES[self.spectrum.edition]}"
        return f"{named} - {self.place[:_LONGEST_PLACE]}" if self.place else named

    @property
    def grade(self) -> str:
        """The site class, any site study or exception, and the grade of the hazard in a word."""
        soil = f"{self._say('site_class')} {self.spectrum.site_class} - " if self.spectrum.site_class else ""
        for note in self.notes:
            soil += (
                f"{text(_BASES[note.code], self.language, **note.values)} - " if note.code in _BASES else ""
            )
        evidence = self.spectrum.hazard.evidence
        word = text(f"evidence.{evidence}", self.language)
        return f"{soil}{self._say('grade')}: " + in_language((f"{word} ({evidence})", word), self.language)

    def parameters(self) -> list[tuple[str, float]]:
        """The figures that the curve comes from."""
        spectrum, hazard = self.spectrum, self.spectrum.hazard
        figures: dict[str, float | None] = {"Ss (g)": hazard.ss, "S1 (g)": hazard.s1}
        if hazard.evidence in INEXACT:
            ends = ("5%", "95%") if hazard.evidence == "estimated" else ("min", "max")
            for name, low, high in (
                ("Ss", hazard.ss_low, hazard.ss_high),
                ("S1", hazard.s1_low, hazard.s1_high),
            ):
                figures |= (
                    {f"{name} {ends[0]} (g)": low, f"{name} {ends[1]} (g)": high} if low != high else {}
                )
        figures |= {"Fa": spectrum.fa, "Fv": spectrum.fv, "SDS (g)": spectrum.sds, "SD1 (g)": spectrum.sd1}
        figures |= {"T0 (s)": spectrum.t0, "Ts (s)": spectrum.ts, "TL (s)": spectrum.tl}
        if rules_of(spectrum.edition).zoned:
            figures = {self._say("zone"): hazard.zone, "A0 (g)": spectrum.a0, "Am (g)": spectrum.sds}
            figures |= {"Ar (g s)": spectrum.sd1, "Tc (s)": spectrum.ts}
        if self.factors:
            figures |= dict(zip(("Ie", "R"), self.factors, strict=True))
            figures["g Ie/R (m/s²)"] = initial_scale_factor(*self.factors)
        return [(name, value) for name, value in figures.items() if value is not None]

    def usage(self, form: str) -> str:
        """How to load the file and which factor to type. Its figures always have a decimal point."""
        # STAAD and OpenSees get g in the file, and MIDAS supplies its own.
        with_g = form not in ("staad", "midas", "opensees")
        if self.curve != "design":
            factor = Message("exports.factor_g" if with_g else "exports.factor_one", g=str(G))
        elif self.factors is None:
            factor = Message("exports.factor_g_unknown" if with_g else "exports.factor_unknown", g=str(G))
        elif with_g:
            scale = initial_scale_factor(*self.factors)
            factor = Message("exports.factor_g_known", m=f"{scale:.6g}", mm=f"{1000 * scale:.6g}")
        else:
            factor = Message("exports.factor_known", value=f"{self.factors[0] / self.factors[1]:.6g}")
        kind = {"sap2000": "etabs", "xlsx": "table"}.get(form, form)
        return text(f"exports.usage_{kind}", self.language, factor=factor)

    def remarks(self, form: str) -> list[str]:
        """The grade's meaning, the use, the notes, the sources and the maker, a sentence each."""
        meaning = text(f"evidence.{self.spectrum.hazard.evidence}_meaning", self.language)
        return [
            f"{self._say('grade')}: {meaning}",
            self.usage(form),
            *(note.text(self.language) for note in self.notes),
            *(f"{self._say('source')}: {source}" for source in self.sources),
            text("exports.made_by", self.language, version=__version__),
        ]

    def file_name(self, form: str, extension: str) -> str:
        """Such as ``kota-padang_2019_SD_estimated_etabs.txt``."""
        place = re.sub(r"[^a-z0-9.]+", "-", re.sub(r"^-(?=\d)", "s", one_line(self.place or "").lower()))
        parts = (
            place[:_LONGEST_PLACE].strip("-.") or self._say("file"),
            str(self.spectrum.edition),
            self.spectrum.site_class,
            "study" if any(note.code == "study.used" for note in self.notes) else None,
            self.spectrum.hazard.evidence,
            "upper" if any(note.code == "site.upper_bound" for note in self.notes) else None,
            None if self.curve == "design" else self.curve,
            None if form == extension else form,
        )
        return f"{'_'.join(filter(None, parts))}.{extension}"

    def _say(self, name: str) -> str:
        return text(f"exports.{name}", self.language)
