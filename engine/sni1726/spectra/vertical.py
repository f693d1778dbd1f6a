"""The vertical spectrum of 2019 (6.11, Tabel 11, equations 17 to 20)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, overload

from sni1726._core.display import Shown
from sni1726._core.formula import clause, greatest
from sni1726._core.numeric import at_most
from sni1726._core.working import Step
from sni1726.editions import Table, rules_of

from .coefficients import table_reading
from .curve import as_periods
from .design import Spectrum
from .parameters import mcer_ordinate

_ROCK, _SOFT = (0.7, 0.8, 0.9, 0.9, 0.9), (0.7, 0.9, 1.1, 1.3, 1.5)
CV = Table(
    "Tabel 11",
    (0.2, 0.3, 0.6, 1.0, 2.0),
    {"SA": _ROCK, "SB": _ROCK, "SC": (0.7, 0.8, 1.0, 1.1, 1.3), "SD": _SOFT, "SE": _SOFT, "SF": _SOFT},
)
CORNERS = (0.025, 0.05, 0.15)
LONGEST = 2.0
"""Beyond this vertical period, in s, the standard asks for a site-specific analysis."""


@clause("spectrum.cv", {2019: "6.11.2, Tabel 11"}, "Cv")
def vertical_coefficient(site_class: str, ss: float) -> float:
    """Cv at Ss in g (2019: Tabel 11)."""
    return CV.read(site_class, ss)


@clause("spectrum.samv_short", {2019: "6.11.2 (17)"}, "SaMv", "g", of=("Cv", "SMS"))
def shortest(cv: float, sms: float) -> float:
    """SaMv in g up to 0.025 s (2019: 6.11.2, equation 17)."""
    return 0.3 * cv * sms


@clause("spectrum.samv_ramp", {2019: "6.11.2 (18)"}, "SaMv", "g", of=("Cv", "SMS", "Tv"))
def ramp(cv: float, sms: float, period: float) -> float:
    """SaMv in g from 0.025 to 0.05 s (2019: 6.11.2, equation 18)."""
    return 20 * cv * sms * (period - 0.025) + 0.3 * cv * sms


@clause("spectrum.samv_plateau", {2019: "6.11.2 (19)"}, "SaMv", "g", of=("Cv", "SMS"))
def plateau(cv: float, sms: float) -> float:
    """SaMv in g from 0.05 to 0.15 s (2019: 6.11.2, equation 19)."""
    return 0.8 * cv * sms


@clause("spectrum.samv_descent", {2019: "6.11.2 (20)"}, "SaMv", "g", of=("Cv", "SMS", "Tv"))
def descent(cv: float, sms: float, period: float) -> float:
    """SaMv in g from 0.15 to 2 s (2019: 6.11.2, equation 20)."""
    decay: float = (0.15 / period) ** 0.75
    return 0.8 * cv * sms * decay


@clause("spectrum.samv_floor", {2019: "6.11.2"}, "SaMv", "g", of=("SaMv", "SaM"))
def floored(samv: float, horizontal: float) -> float:
    """SaMv in g, at least half the horizontal MCER ordinate (2019: 6.11.2)."""
    return greatest(samv, 0.5 * horizontal)


@clause("spectrum.sav", {2019: "6.11.3"}, "Sav", "g", of=("SaMv",))
def design_value(samv: float) -> float:
    """Sav in g (2019: 6.11.3)."""
    return 2 / 3 * samv


@dataclass(frozen=True, slots=True, repr=False)
class VerticalSpectrum(Shown):
    """The vertical spectrum that goes with a horizontal one, in g and s."""

    SHOWN: ClassVar = {"site_class": "", "ss": "g", "cv": ""}

    horizontal: Spectrum
    site_class: str
    ss: float

    @property
    def cv(self) -> float:
        """The vertical coefficient."""
        return vertical_coefficient(self.site_class, self.ss)

    def mcer(self, period: float) -> float | None:
        """SaMv, at least half the horizontal MCER ordinate; None beyond 2 s."""
        horizontal = mcer_ordinate(self.horizontal.sa(period))
        cv, sms = self.cv, mcer_ordinate(self.horizontal.sds)
        if period <= CORNERS[0]:
            return floored(shortest(cv, sms), horizontal)
        if period <= CORNERS[1]:
            return floored(ramp(cv, sms, period), horizontal)
        if period <= CORNERS[2]:
            return floored(plateau(cv, sms), horizontal)
        return floored(descent(cv, sms, period), horizontal) if at_most(period, LONGEST) else None

    @overload
    def sa(self, period: float) -> float | None: ...
    @overload
    def sa(self, period: Iterable[float]) -> list[float | None]: ...
    def sa(self, period: Any) -> Any:
        """The design value Sav, two thirds of SaMv; None beyond 2 s. Several periods give a list."""
        if isinstance(period, Iterable) and getattr(period, "shape", None) != ():
            return self.ordinates(period)
        mcer = self.mcer(period)
        return None if mcer is None else design_value(mcer)

    def ordinates(self, periods: Iterable[float]) -> list[float | None]:
        """Sav at each period."""
        return [self.sa(period) for period in as_periods(periods)]

    def steps(self) -> list[Step]:
        """The working of Cv and of the plateau."""
        equation, operands = table_reading(CV, self.site_class, self.ss, "Cv", "Ss")
        peak = plateau.step(self.horizontal.edition, self.cv, mcer_ordinate(self.horizontal.sds))
        return [
            replace(
                vertical_coefficient.step(self.horizontal.edition, self.site_class, self.ss),
                equation=equation,
                operands=operands,
            ),
            peak,
            design_value.step(self.horizontal.edition, float(peak.value)),
        ]


def vertical_spectrum(horizontal: Spectrum) -> VerticalSpectrum | None:
    """The vertical spectrum; None before 2019, or where Ss or the site class is not known."""
    if (
        not rules_of(horizontal.edition).has_vertical_spectrum
        or horizontal.hazard.ss is None
        or horizontal.site_class is None
    ):
        return None
    return VerticalSpectrum(horizontal, horizontal.site_class, horizontal.hazard.ss)
