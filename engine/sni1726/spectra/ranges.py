"""What the 90% interval of an estimated hazard means for the spectrum, PGAM and the design category."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from sni1726.editions import RULES, Table, parse_site_class
from sni1726.messages import InputError

from .category import design_category, governing_category
from .coefficients import Kind, site_coefficient, tabulated_class
from .curve import corners
from .design import Spectrum, design_spectrum
from .hazard import Hazard
from .parameters import one_second_design, short_period_design


@lru_cache(maxsize=64)
def spectrum_range(hazard: Hazard, edition: int, site_class: str) -> tuple[Spectrum, Spectrum] | None:
    """The spectra with the least and the greatest SDS and SD1 over the interval; None without one.

    On soft soil Fa can fall faster than Ss rises, so the extremes need not lie at the interval's ends.
    """
    ends = interval_ends(hazard)
    if ends is None or edition not in RULES:
        return None
    soil = parse_site_class(site_class)
    ss = _extremes("fa", edition, soil, ends[0][0], ends[1][0])
    s1 = _extremes("fv", edition, soil, ends[0][1], ends[1][1])
    low, high = (
        design_spectrum(replace(hazard, ss=ss[i].mapped, s1=s1[i].mapped), edition, soil) for i in (0, 1)
    )
    return low, high


def design_value_bounds(hazard: Hazard, edition: int, soil: str) -> tuple[list[float], list[float]]:
    """SDS and SD1 in g, each with its least and greatest value. It makes no spectra, so it suits long lists.

    >>> [round(sds, 3) for sds in design_value_bounds(Hazard(ss=0.3, s1=0.25), 2019, "SD")[0]]
    [0.312, 0.312, 0.312]
    """
    coefficient = site_coefficient.function

    def at_site(kind: Kind, mapped: float, low: float | None, high: float | None) -> list[float]:
        inside = [x for x in turns(kind, edition, soil) if low < x < high] if low and high else []
        found = [coefficient(kind, edition, soil, x) * x for x in (mapped, low, high, *inside) if x]
        return [found[0], min(found), max(found)]

    sms = at_site("fa", hazard.ss or 0.0, hazard.ss_low, hazard.ss_high)
    sm1 = at_site("fv", hazard.s1 or 0.0, hazard.s1_low, hazard.s1_high)
    return [*map(short_period_design, sms)], [*map(one_second_design, sm1)]


def band(low: Spectrum, high: Spectrum, periods: Sequence[float]) -> tuple[list[float], list[float]]:
    """The least and greatest ordinate at each period, for any SDS and SD1 between the two spectra's.

    A greater SD1 moves T0 out and so lowers the ramp: ``low`` and ``high`` alone do not bound it.
    """
    lows = list(map(min, low.ordinates(periods), _with_sd1(low, high.sd1).ordinates(periods)))
    early = _with_sd1(high, low.sd1)
    highs = [
        early.sa(t) if t < early.t0 else high.sds if t <= high.ts else sa
        for t, sa in zip(periods, high.ordinates(periods), strict=True)
    ]
    return lows, highs


def pga_m_range(hazard: Hazard, edition: int, site_class: str) -> tuple[float, float] | None:
    """The least and the greatest PGAM in g over an estimated PGA's interval; None without one."""
    if hazard.pga_low is None or hazard.pga_high is None or edition not in RULES:
        return None
    soil = parse_site_class(site_class)
    low, high = _extremes("fpga", edition, soil, hazard.pga_low, hazard.pga_high)
    return low.value, high.value


def category_range(
    hazard: Hazard, edition: int, site_class: str, risk: str, *, tables_only: bool = False
) -> tuple[str, str] | None:
    """The mildest and the most severe KDS over the interval; None without an interval.

    ``tables_only`` declines the relief of KDS A.
    """
    ends = interval_ends(hazard)
    if ends is None or edition not in RULES:
        return None
    # Whole spectra are not made here, since a list of sites asks this for each of its rows.
    soil = parse_site_class(site_class)
    sms = _extremes("fa", edition, soil, ends[0][0], ends[1][0])
    sm1 = _extremes("fv", edition, soil, ends[0][1], ends[1][1])
    found = []
    for short, long, (ss, s1) in zip(sms, sm1, ends, strict=True):
        sds, sd1 = hazard.sds or short_period_design(short.value), hazard.sd1 or one_second_design(long.value)
        # The KDS A shortcut and categories E and F go by Ss and S1 themselves.
        found.append(governing_category(sds, sd1, ss, s1, risk, tables_only=tables_only)[0])
    return found[0], found[1]


def category_span(spectrum: Spectrum, risk: str, *, tables_only: bool = False) -> tuple[str, str] | None:
    """The mildest and the most severe KDS over the hazard's 90% interval; None without an interval.

    A spectrum that is not the tabulated one is made again at each end of the interval where it still holds.
    """
    if spectrum.TABULATED:
        hazard, soil = spectrum.hazard, spectrum.soil
        return category_range(hazard, spectrum.edition, soil, risk, tables_only=tables_only) if soil else None
    ends = at_ends(spectrum.hazard)
    spectra = [spectrum] if ends else []
    for hazard in ends:
        with suppress(InputError):
            spectra.append(spectrum.remade(hazard))
    found = [each.kds for one in spectra if (each := design_category(one, risk, tables_only=tables_only))]
    return (min(found), max(found)) if found else None


def at_ends(hazard: Hazard) -> list[Hazard]:
    """The hazard at the low and at the high end of its interval, each with no interval of its own."""
    return [
        replace(hazard, ss=ss, s1=s1, ss_low=None, ss_high=None, s1_low=None, s1_high=None)
        for ss, s1 in interval_ends(hazard) or ()
    ]


def interval_ends(hazard: Hazard) -> tuple[tuple[float, float], tuple[float, float]] | None:
    """(Ss, S1) at the low and at the high end. A value with no interval of its own stands at both."""
    if hazard.ss is None or hazard.s1 is None or (hazard.ss_low is None and hazard.s1_low is None):
        return None
    return (
        (hazard.ss_low or hazard.ss, hazard.s1_low or hazard.s1),
        (hazard.ss_high or hazard.ss, hazard.s1_high or hazard.s1),
    )


class _AtSite(NamedTuple):
    """A mapped acceleration times its site coefficient, and that acceleration, in g."""

    value: float
    mapped: float


def _extremes(kind: Kind, edition: int, soil: str, low: float, high: float) -> tuple[_AtSite, _AtSite]:
    """Where coefficient × acceleration is least and greatest: at an end, or at a turn between the ends."""
    candidates = [low, high, *[x for x in turns(kind, edition, soil) if low < x < high]]
    found = [_AtSite(site_coefficient(kind, edition, soil, x) * x, x) for x in candidates]
    return min(found), max(found)


@cache
def turns(kind: Kind, edition: int, soil: str) -> tuple[float, ...]:
    """Where coefficient × acceleration may turn: at a column of the table, or at a parabola's top."""
    table: Table = getattr(RULES[edition], kind)
    row = table.rows[tabulated_class(edition, soil)]
    tops = [
        (x0 - y0 * (x1 - x0) / (y1 - y0)) / 2
        for (x0, y0), (x1, y1) in pairwise(zip(table.columns, row, strict=True))
        if y1 < y0
    ]
    return *table.columns, *tops


def _with_sd1(spectrum: Spectrum, sd1: float) -> Spectrum:
    _, t0, ts = corners(spectrum.sds, sd1)
    return replace(spectrum, sd1=sd1, t0=t0, ts=ts)
