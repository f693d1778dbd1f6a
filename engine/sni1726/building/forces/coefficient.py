"""The seismic response coefficient Cs and its bounds (SNI 1726:2019 and 2012, 7.8.1.1)."""

from __future__ import annotations

from typing import NamedTuple

from sni1726._core.formula import clause, greatest, least
from sni1726._core.numeric import at_least, at_most
from sni1726.building.record import Record
from sni1726.messages import Caution, Message
from sni1726.spectra.design import Spectrum

NEAR_FAULT_S1 = 0.6
"""From this S1 (g) up, eq 35 is a further lower bound."""


class Coefficient(NamedTuple):
    """Cs, the name of the bound that sets it, and all four bounds (None where one does not apply)."""

    value: float
    governs: str
    bounds: dict[str, float | None]


@clause("loads.cs_basic", {2019: "7.8.1.1 (31)", 2012: "7.8.1.1 (22)"}, "Cs,0", of=("SDS", "R", "Ie"))
def basic_coefficient(sds: float, r: float, ie: float) -> float:
    """Cs before its bounds, from SDS in g (2019 eq 31)."""
    return sds / (r / ie)


@clause("loads.cs_upper", {2019: "7.8.1.1 (32)", 2012: "7.8.1.1 (23)"}, "Cs,max", of=("SD1", "T", "R", "Ie"))
def upper_bound(sd1: float, t: float, r: float, ie: float) -> float:
    """The upper bound for a period up to TL, from SD1 in g and T in s (2019 eq 32)."""
    return sd1 / (t * (r / ie))


@clause("loads.cs_upper_long", {2019: "7.8.1.1 (33)"}, "Cs,max", of=("SD1", "TL", "T", "R", "Ie"))
def long_period_bound(sd1: float, tl: float, t: float, r: float, ie: float) -> float:
    """The upper bound for a period beyond TL, in s (2019 eq 33). 2012 has no TL."""
    return sd1 * tl / (t**2 * (r / ie))


@clause("loads.cs_lower", {2019: "7.8.1.1 (34)", 2012: "7.8.1.1 (24)"}, "Cs,min", of=("SDS", "Ie"))
def lower_bound(sds: float, ie: float) -> float:
    """The lower bound at every site, from SDS in g (2019 eq 34)."""
    return greatest(0.044 * sds * ie, 0.01)


@clause("loads.cs_lower_s1", {2019: "7.8.1.1 (35)", 2012: "7.8.1.1 (25)"}, "Cs,S1", of=("S1", "R", "Ie"))
def bound_by_s1(s1: float, r: float, ie: float) -> float:
    """The further lower bound where S1 is 0.6 g or more (2019 eq 35)."""
    return 0.5 * s1 / (r / ie)


@clause("loads.cs", {2019: "7.8.1.1", 2012: "7.8.1.1"}, "Cs", of=("Cs,0", "Cs,max", "Cs,min", "Cs,S1"))
def bounded_coefficient(basic: float, upper: float, lower: float, by_s1: float | None = None) -> float:
    """Cs within its bounds. The lower bounds overrule the upper one (2019 7.8.1.1)."""
    return greatest(least(basic, upper), lower, *([] if by_s1 is None else [by_s1]))


def near_fault_bound(s1: float | None, r: float, ie: float) -> float | None:
    """The lower bound of eq 35, where S1 (g) is known to reach 0.6.

    >>> near_fault_bound(0.8, 8, 1.0), near_fault_bound(0.5, 8, 1.0)
    (0.05, None)
    """
    return bound_by_s1(s1, r, ie) if s1 is not None and at_least(s1, NEAR_FAULT_S1) else None


def response_coefficient(
    spectrum: Spectrum, sds: float, t: float, r: float, ie: float, record: Record
) -> Coefficient:
    """Cs at a period (s). ``sds`` is the spectrum's, or less under the cap for low buildings."""
    basic = record.work(basic_coefficient, sds, r, ie)
    if spectrum.tl is not None and t > spectrum.tl:
        upper = record.work(long_period_bound, spectrum.sd1, spectrum.tl, t, r, ie)
    else:
        upper = record.work(upper_bound, spectrum.sd1, t, r, ie)
    for note in spectrum.tl_notes(t):
        record.say(note)
    lower = record.work(lower_bound, sds, ie)
    s1, s1_high = spectrum.hazard.s1, spectrum.hazard.s1_high
    by_s1 = near_fault_bound(s1, r, ie)
    if s1 is None:
        record.say(Caution("analysis.s1_unknown"))
    elif by_s1 is not None:
        record.work(bound_by_s1, s1, r, ie)

    governs = _governing(basic, upper, lower, by_s1)
    cs = record.work(
        bounded_coefficient.about(governs=Message(f"loads.governs_{governs}")), basic, upper, lower, by_s1
    )
    if by_s1 is None and (near_fault_bound(s1_high, r, ie) or 0.0) > cs:
        record.say(Caution("analysis.s1_interval", high=s1_high))
    return Coefficient(cs, governs, {"basic": basic, "upper": upper, "lower": lower, "lower_s1": by_s1})


def _governing(basic: float, upper: float, lower: float, by_s1: float | None) -> str:
    """The name of the bound that sets Cs. On a tie it is eq 35, since that alone makes modal drifts scale."""
    if by_s1 is not None and at_least(by_s1, bounded_coefficient(basic, upper, lower)):
        return "lower_s1"
    if not at_least(min(basic, upper), lower):
        return "lower"
    return "basic" if at_most(basic, upper) else "upper"
