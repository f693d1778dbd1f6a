"""A spectrum's working: which clauses gave its parameters and its ordinates, with the numbers put in."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sni1726._core.working import Step
from sni1726.editions import rules_of
from sni1726.messages import Message

from . import curve, curve_2002
from .coefficients import coefficient_step
from .parameters import one_second_design, one_second_mcer, short_period_design, short_period_mcer, site_pga

if TYPE_CHECKING:
    from .design import Spectrum


def ordinate_step(spectrum: Spectrum, period: float) -> Step:
    """The working of Sa at one period, in s."""
    edition = spectrum.edition
    if rules_of(spectrum.edition).zoned:
        if period < spectrum.t0:
            return curve_2002.ramp.step(edition, period, spectrum.a0, spectrum.sds)
        if period <= spectrum.ts:
            return curve_2002.plateau.step(edition, period, spectrum.sds)
        return curve_2002.descent.step(edition, period, spectrum.sd1)
    if period < spectrum.t0:
        return curve.ramp.step(edition, period, spectrum.sds, spectrum.t0)
    if period <= spectrum.ts:
        return curve.plateau.step(edition, period, spectrum.sds)
    if spectrum.tl is None or period <= spectrum.tl:
        return curve.descent.step(edition, period, spectrum.sd1)
    return curve.tail.step(edition, period, spectrum.sd1, spectrum.tl)


def zone_steps(spectrum: Spectrum) -> list[Step]:
    """The four figures that 2002 reads from its tables."""
    where = {"zone": spectrum.hazard.zone, "soil": Message(f"spectrum.class_{spectrum.site_class}")}
    return [
        Step(Message("spectrum.a0_2002", **where), "A0", spectrum.a0, "g", "Tabel 5"),
        Step(Message("spectrum.am_2002", **where), "Am", spectrum.sds, "g", "Tabel 6"),
        Step(Message("spectrum.ar_2002", **where), "Ar", spectrum.sd1, "g·s", "Tabel 6"),
        Step(Message("spectrum.tc_2002", **where), "Tc", spectrum.ts, "s", "Tabel 6"),
    ]


def mapped_steps(spectrum: Spectrum) -> list[Step]:
    """The working of 2012 and 2019, from the site coefficients on."""
    edition, hazard, soil = spectrum.edition, spectrum.hazard, spectrum.soil or ""
    steps = []
    if spectrum.fa and hazard.ss and hazard.s1:
        steps += [
            coefficient_step("fa", edition, soil, hazard.ss),
            coefficient_step("fv", edition, soil, hazard.s1),
        ]
    steps += parameter_steps(spectrum)
    if spectrum.fpga and hazard.pga:
        steps += [
            coefficient_step("fpga", edition, soil, hazard.pga),
            site_pga.step(edition, spectrum.fpga, hazard.pga),
        ]
    return steps


def parameter_steps(spectrum: Spectrum) -> list[Step]:
    """The working from Fa and Fv, where the spectrum has them, to T0 and Ts."""
    edition, hazard = spectrum.edition, spectrum.hazard
    steps = []
    if spectrum.fa and spectrum.fv and spectrum.sms and spectrum.sm1 and hazard.ss and hazard.s1:
        steps += [
            short_period_mcer.step(edition, spectrum.fa, hazard.ss),
            one_second_mcer.step(edition, spectrum.fv, hazard.s1),
            short_period_design.step(edition, spectrum.sms),
            one_second_design.step(edition, spectrum.sm1),
        ]
    return [
        *steps,
        curve.plateau_start.step(edition, spectrum.sds, spectrum.sd1),
        curve.plateau_end.step(edition, spectrum.sds, spectrum.sd1),
    ]
