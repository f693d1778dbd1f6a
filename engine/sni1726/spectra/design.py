"""A site's horizontal design spectrum: from Ss and S1, from SDS and SD1, or from a zone of 2002.

The equations are in ``coefficients``, ``parameters`` and ``curve``.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, ClassVar, overload

from sni1726._core.display import Shown
from sni1726._core.working import Step
from sni1726.editions import (
    DISPUTED_A0_2002,
    PLATEAU_START_2002,
    RULES,
    SOILS,
    TC_2002,
    TITLES,
    UNKNOWN_SOIL,
    ZONES_2002,
    check_edition,
    parse_site_class,
    rules_of,
)
from sni1726.messages import Caution, InputError, Note

from . import curve
from .coefficients import site_coefficient, soil_notes, tabulated_class
from .consistency import design_value_doubts, mapped_doubts
from .hazard import TL_RANGE, Evidence, Hazard
from .parameters import MCER_FACTOR as MCER_FACTOR
from .parameters import mcer_ordinate as mcer_ordinate
from .parameters import one_second_design as one_second_design
from .parameters import one_second_mcer as one_second_mcer
from .parameters import short_period_design as short_period_design
from .parameters import short_period_mcer as short_period_mcer
from .parameters import site_pga
from .steps import mapped_steps, ordinate_step, zone_steps
from .steps import parameter_steps as parameter_steps

SHORTEST_TL = TL_RANGE[0]
"""The shortest TL in s among the official values on hand."""

_KEYS = ("site_class", "fa", "fv", "fpga", "pga_m", "sms", "sm1", "sds", "sd1", "t0", "ts", "a0")


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Spectrum(Shown):
    """A design spectrum, in g and s.

    Under 2002, ``sds`` is Am, ``sd1`` is Ar, ``ts`` is Tc and ``a0`` is A0. ``soil`` is the class as it
    was asked for, which may be ``unknown``; ``site_class`` is the row of the tables that was used.
    """

    SHOWN: ClassVar = {"edition": "", "site_class": "", "sds": "g", "sd1": "g", "ts": "s", "evidence": ""}
    TABULATED: ClassVar[bool] = True
    """False for a spectrum that follows a site study or an exception for class SF."""

    edition: int
    hazard: Hazard
    sds: float
    sd1: float
    t0: float
    ts: float
    a0: float
    tl: float | None = None
    soil: str | None = None
    site_class: str | None = None
    fa: float | None = None
    fv: float | None = None
    fpga: float | None = None
    pga_m: float | None = None
    sms: float | None = None
    sm1: float | None = None
    notes: tuple[Note, ...] = ()

    @property
    def evidence(self) -> Evidence:
        """The grade of the hazard values."""
        return self.hazard.evidence

    @property
    def corners(self) -> tuple[float, ...]:
        """The periods at which the curve has a kink."""
        return self.t0, self.ts, self.tl or 0.0

    @overload
    def sa(self, period: float) -> float: ...
    @overload
    def sa(self, period: Iterable[float]) -> Any: ...
    def sa(self, period: Any) -> Any:
        """The design spectral acceleration at a period. An array gives an array, another iterable a list."""
        if getattr(period, "shape", ()):
            values = period.__array__().astype(float)
            values.flat = self.ordinates(values.flat)
            # Adding to the argument keeps what it carries, such as a pandas index.
            return 0.0 * period + values
        if isinstance(period, Iterable) and not isinstance(period, str) and not hasattr(period, "shape"):
            return self.ordinates(period)
        return self.ordinates((period,))[0]

    def ordinates(self, periods: Iterable[float]) -> list[float]:
        """The design spectral acceleration at each period. An unknown TL keeps the 1/T branch."""
        return curve.ordinates(periods, self.a0, self.sds, self.sd1, self.t0, self.ts, self.tl)

    def mcer(self, periods: Iterable[float]) -> list[float] | None:
        """The MCER spectral acceleration at each period; None under 2002, which has no such level."""
        return None if rules_of(self.edition).zoned else [mcer_ordinate(sa) for sa in self.ordinates(periods)]

    def remade(self, hazard: Hazard) -> Spectrum:
        """The same kind of spectrum, on the same soil, for another hazard."""
        return design_spectrum(hazard, self.edition, self.soil)

    def check_period(self, period: float) -> None:
        """Refuse a structure whose fundamental period, in s, this spectrum does not hold for.

        The tabulated spectrum holds for any. One that takes an exception for class SF may not.
        """

    def tl_notes(self, period: float) -> list[Note]:
        """The request for TL, where it is not known and a period in s passes the shortest that is mapped."""
        needed = self.tl is None and period > SHORTEST_TL and rules_of(self.edition).has_tl
        return [Caution("spectrum.tl_needed", shortest=SHORTEST_TL)] if needed else []

    def steps(self) -> list[Step]:
        """The working, from the mapped values to the corner periods."""
        return zone_steps(self) if rules_of(self.edition).zoned else mapped_steps(self)

    def step_at(self, period: float) -> Step:
        """The working of the ordinate at one period."""
        self.sa(period)  # Refuses a period that is out of range.
        return ordinate_step(self, float(period))

    def to_json(self) -> dict[str, float | str | None]:
        """The spectrum's scalar keys of a result, with the grade of its hazard."""
        return {key: getattr(self, key) for key in (*_KEYS, "evidence")}


def unknown_spectrum() -> dict[str, float | str | None]:
    """The spectrum's scalar keys where the hazard is not known."""
    return dict.fromkeys(_KEYS)


def design_spectrum(hazard: Hazard, edition: int | str, site_class: str | None = None) -> Spectrum:
    """The design spectrum at a site. A hazard given as SDS and SD1 needs no site class.

    >>> spectrum = design_spectrum(Hazard(ss=0.3, s1=0.25), 2019, "SD")
    >>> round(spectrum.sds, 3), round(spectrum.sd1, 3), round(spectrum.sa(2.0), 3)
    (0.312, 0.35, 0.175)
    """
    edition = check_edition(edition)
    soil = None if site_class is None else parse_site_class(site_class)
    if rules_of(edition).zoned:
        if hazard.zone is None:
            raise InputError("spectrum.needs_zone", field="zone")
        return _from_zone(hazard, edition, hazard.zone, _required(soil))
    if hazard.sds is not None and hazard.sd1 is not None:
        return _from_design_values(hazard, edition, soil, hazard.sds, hazard.sd1)
    if hazard.sds is not None or hazard.sd1 is not None:
        raise InputError("spectrum.needs_sds_sd1", field="sds" if hazard.sds is None else "sd1")
    if hazard.ss is None or hazard.s1 is None:
        field = "ss" if hazard.ss is None else "s1"
        raise InputError("spectrum.needs_ss_s1", field=field, title=TITLES[edition])
    return _from_mapped_values(hazard, edition, _required(soil), hazard.ss, hazard.s1)


def _required(soil: str | None) -> str:
    if soil is None:
        raise InputError("spectrum.needs_site_class", field="site-class")
    return soil


def long_period(hazard: Hazard, edition: int) -> tuple[float | None, list[Note]]:
    """TL in s, where the edition has one and it is known, with what must be said of it."""
    if RULES[edition].has_tl:
        return hazard.tl, [Note("spectrum.tl_unknown")] if hazard.tl is None else []
    return None, [] if hazard.tl is None else [Note("spectrum.tl_unused", title=TITLES[edition])]


def _from_mapped_values(hazard: Hazard, edition: int, soil: str, ss: float, s1: float) -> Spectrum:
    fa, fv = site_coefficient("fa", edition, soil, ss), site_coefficient("fv", edition, soil, s1)
    sms, sm1 = short_period_mcer(fa, ss), one_second_mcer(fv, s1)
    sds, sd1 = short_period_design(sms), one_second_design(sm1)
    a0, t0, ts = curve.corners(sds, sd1)
    tl, tl_notes = long_period(hazard, edition)
    notes = mapped_doubts(hazard, ss, s1) + soil_notes(edition, soil) + tl_notes
    fpga = pga_m = None
    if hazard.pga is not None:
        fpga = site_coefficient("fpga", edition, soil, hazard.pga)
        pga_m = site_pga(fpga, hazard.pga)
    return Spectrum(
        edition=edition,
        hazard=hazard,
        soil=soil,
        site_class=tabulated_class(edition, soil),
        fa=fa,
        fv=fv,
        fpga=fpga,
        pga_m=pga_m,
        sms=sms,
        sm1=sm1,
        sds=sds,
        sd1=sd1,
        a0=a0,
        t0=t0,
        ts=ts,
        tl=tl,
        notes=tuple(notes),
    )


def _from_design_values(hazard: Hazard, edition: int, soil: str | None, sds: float, sd1: float) -> Spectrum:
    # Typed design values may come from a site response analysis, so SF is no obstacle here.
    site_class = soil if soil in (None, "SF") else tabulated_class(edition, soil or "")
    a0, t0, ts = curve.corners(sds, sd1)
    tl, tl_notes = long_period(hazard, edition)
    notes = design_value_doubts(hazard, edition, soil, sds, sd1, short_period_design) + tl_notes
    if soil == "SF":
        notes.insert(0, Caution("spectrum.sf_typed"))
    return Spectrum(
        edition=edition,
        hazard=hazard,
        soil=soil,
        site_class=site_class,
        sms=mcer_ordinate(sds),
        sm1=mcer_ordinate(sd1),
        sds=sds,
        sd1=sd1,
        a0=a0,
        t0=t0,
        ts=ts,
        tl=tl,
        notes=tuple(notes),
    )


def _from_zone(hazard: Hazard, edition: int, number: int, soil: str) -> Spectrum:
    site_class = tabulated_class(edition, soil)
    if site_class not in SOILS:
        raise InputError("spectrum.no_rock_2002", field="site-class", site_class=site_class)
    zone = ZONES_2002[number]
    notes: list[Note] = [Caution("spectrum.unknown_soil_2002")] if soil == UNKNOWN_SOIL else []
    if number == 1:
        notes.append(Note("spectrum.zone_1_unverified"))
    if other := DISPUTED_A0_2002.get((number, site_class)):
        notes.append(Note("spectrum.a0_unverified", a0=zone.a0[site_class], other=other))
    if hazard.tl is not None:
        notes.append(Note("spectrum.tl_unused", title=TITLES[edition]))
    return Spectrum(
        edition=edition,
        hazard=hazard,
        soil=soil,
        site_class=site_class,
        sds=zone.am[site_class],
        sd1=zone.ar[site_class],
        a0=zone.a0[site_class],
        t0=PLATEAU_START_2002,
        ts=TC_2002[site_class],
        notes=tuple(notes),
    )
