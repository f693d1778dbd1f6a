"""The exceptions (5.3.1) that let a site of class SF do without a site response analysis."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import ClassVar

from sni1726._core.formula import Clause, clause, greatest
from sni1726._core.numeric import at_most, checked
from sni1726._core.working import Step
from sni1726.editions import SOILS, mapped_rules, parse_site_class, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.class_rules import plasticity_factor

from .category import SD1_LIMITS, SDS_LIMITS
from .coefficients import SYMBOLS, Kind, coefficient_step, site_coefficient
from .consistency import mapped_doubts
from .curve import corners
from .design import (
    Spectrum,
    long_period,
    one_second_design,
    one_second_mcer,
    parameter_steps,
    short_period_design,
    short_period_mcer,
)
from .hazard import Hazard
from .ranges import at_ends

REASONS = ("liquefiable", "sensitive", "peat", "plastic-clay", "thick-clay")
"""Why a site may be SF. ``sensitive`` also covers weakly cemented soil."""

LIQUEFIABLE_PERIOD = 0.5


@clause("special.short_period", {2019: "5.3.1", 2012: "5.3.1"})
def short_enough(period: float) -> bool:
    """Whether a fundamental period in s allows the exception for liquefiable soil (2019: 5.3.1, item 1)."""
    return at_most(period, LIQUEFIABLE_PERIOD)


@clause("special.larger", {2019: "5.3.1"}, of=("F(SD)", "F(SE)"))
def larger_coefficient(of_sd: float, of_se: float) -> float:
    """Fa or Fv on liquefiable soil: the larger of those of SD and SE (2019: 5.3.1, item 1)."""
    return greatest(of_sd, of_se)


@clause("special.scaled", {2019: "5.3.1"}, of=("fPI", "F"))
def plastic_coefficient(factor: float, tabulated: float) -> float:
    """Fa or Fv on very plastic clay (2019: 5.3.1, item 3)."""
    return factor * tabulated


@clause("special.within_b", {2019: "5.3.1, Tabel 8, 9"})
def within_category_b(sds: float, sd1: float) -> bool:
    """Whether SDS and SD1, in g, stay within the upper limits of KDS B (2019: 5.3.1, items 3 and 4)."""
    return at_most(sds, SDS_LIMITS[1]) and at_most(sd1, SD1_LIMITS[1])


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class ExceptedSpectrum(Spectrum):
    """The design spectrum of a class SF site under the exceptions. ``reasons`` says why it is SF."""

    TABULATED: ClassVar = False

    reasons: tuple[str, ...]
    pi: float | None
    coefficient_steps: tuple[Step, ...]

    def remade(self, hazard: Hazard) -> Spectrum:
        """The same exceptions for another hazard. They are refused where they do not hold."""
        return special_soil_spectrum(
            hazard, self.edition, self.reasons, pi=self.pi, site_class=self.soil or "SF"
        )

    def check_period(self, period: float) -> None:
        """Refuse a structure whose fundamental period, in s, is too long for the exception."""
        if "liquefiable" in self.reasons and not short_enough(period):
            raise InputError("special.too_long", field="sf-reason", period=period, limit=LIQUEFIABLE_PERIOD)

    def steps(self) -> list[Step]:
        """The working, from the tables to the corner periods."""
        return [*self.coefficient_steps, *parameter_steps(self)]


def special_soil_spectrum(
    hazard: Hazard,
    edition: int | str,
    reasons: str | Iterable[str],
    *,
    pi: float | None = None,
    site_class: str = "SF",
) -> ExceptedSpectrum:
    """The design spectrum of a class SF site, if each reason why it is SF has an exception that holds.

    ``pi`` is the plasticity index of a very plastic clay. Its factor goes on the larger coefficients of SD
    and SE, unless ``site_class`` says which of the two the profile would otherwise be. Under 2012,
    liquefiable soil needs that class, and takes its coefficients.

    >>> spectrum = special_soil_spectrum(Hazard(ss=1.5, s1=0.6), 2019, "liquefiable")
    >>> spectrum.fa, spectrum.fv
    (1.0, 2.0)
    """
    rules = mapped_rules(edition, Message("special.name"))
    edition = rules.year
    reasons, soil = checked_reasons(reasons), parse_site_class(site_class)
    if barred := [Message(f"special.{reason}") for reason in reasons if reason not in rules.sf_exceptions]:
        raise InputError("special.no_exception", field="sf-reason", reasons=barred)
    if rules.liquefiable_keeps_class and soil not in SOILS:
        raise InputError("special.needs_class", field="site-class")
    if not rules.liquefiable_keeps_class and soil not in ("SD", "SE", "SF"):
        raise InputError("special.other_class", field="site-class", site_class=soil)
    if hazard.ss is None or hazard.s1 is None or hazard.sds is not None:
        raise InputError("special.needs_mapped", field="ss")
    steps = []
    if "plastic-clay" in reasons:
        if pi is None:
            raise InputError("special.needs_pi", field="pi")
        steps.append(plasticity_factor.step(edition, checked(pi, "PI", 75.0, 1000.0, "", "pi")))
    factor = float(steps[0].value) if steps else None
    of_fa = _coefficient("fa", edition, hazard.ss, reasons, soil, factor)
    of_fv = _coefficient("fv", edition, hazard.s1, reasons, soil, factor)
    fa, fv = float(of_fa[-1].value), float(of_fv[-1].value)
    sms, sm1 = short_period_mcer(fa, hazard.ss), one_second_mcer(fv, hazard.s1)
    sds, sd1 = short_period_design(sms), one_second_design(sm1)

    limits = {"sds": sds, "sd1": sd1, "sds_limit": SDS_LIMITS[1], "sd1_limit": SD1_LIMITS[1]}
    notes: list[Note] = [Caution("special.used", reasons=[Message(f"special.{each}") for each in reasons])]
    if "liquefiable" in reasons:
        notes.append(Caution("special.only_short", limit=LIQUEFIABLE_PERIOD, at=rules.clauses))
    if reasons != ("liquefiable",):
        if not within_category_b(sds, sd1):
            raise InputError("special.beyond_b", field="sf-reason", **limits)
        notes.append(Note("special.stays_in_b", **limits))
    if factor and soil not in ("SD", "SE"):
        notes.append(Note("special.larger_row"))
    if hazard.pga is not None:
        notes.append(Note("special.no_pga", table=rules.fpga.name))
    if pi is not None and not factor:
        notes.append(Caution("special.pi_unused"))
    a0, t0, ts = corners(sds, sd1)
    tl, tl_notes = long_period(hazard, edition)
    spectrum = ExceptedSpectrum(
        edition=edition,
        hazard=hazard,
        soil=soil,
        site_class="SF",
        fa=fa,
        fv=fv,
        sms=sms,
        sm1=sm1,
        sds=sds,
        sd1=sd1,
        a0=a0,
        t0=t0,
        ts=ts,
        tl=tl,
        notes=(*mapped_doubts(hazard, hazard.ss, hazard.s1), *notes, *tl_notes),
        reasons=reasons,
        pi=pi,
        coefficient_steps=(*steps, *of_fa, *of_fv),
    )
    try:
        for end in at_ends(hazard):
            spectrum.remade(end)
    except InputError:
        return replace(spectrum, notes=(*spectrum.notes, Caution("special.estimate_beyond")))
    return spectrum


def checked_reasons(reasons: str | Iterable[str]) -> tuple[str, ...]:
    """One or more of ``REASONS``, once each and in the standard's order."""
    given = {reason.strip().casefold() for reason in ([reasons] if isinstance(reasons, str) else reasons)}
    if not given or not given.issubset(REASONS):
        value = min(given.difference(REASONS), default="")[:40]
        raise InputError("input.choice", field="sf-reason", option="sf-reason", value=value, choices=REASONS)
    return tuple(reason for reason in REASONS if reason in given)


def _coefficient(
    kind: Kind, edition: int, acceleration: float, reasons: tuple[str, ...], soil: str, factor: float | None
) -> list[Step]:
    """The working of Fa or Fv. With several reasons, the last step meets the exception of each."""
    rows = {"SD", "SE"} if "liquefiable" in reasons else {"SE"} if "thick-clay" in reasons else set()
    if rules_of(edition).liquefiable_keeps_class:
        rows = {soil}
    if factor:
        rows |= {soil} if soil in ("SD", "SE") else {"SD", "SE"}
    steps = [coefficient_step(kind, edition, row, acceleration) for row in sorted(rows)]

    def add(rule: Clause[[float, float], float], first: float, second: float) -> None:
        steps.append(rule.about(SYMBOLS[kind][0]).step(edition, first, second))

    if len(rows) > 1:
        add(larger_coefficient, *(site_coefficient(kind, edition, row, acceleration) for row in ("SD", "SE")))
    if factor:
        add(plastic_coefficient, factor, float(steps[-1].value))
    return steps
