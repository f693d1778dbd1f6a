"""The spectrum's curve (2019 and 2012: 6.4): a ramp, a plateau, a 1/T branch and, beyond TL, a 1/T² branch.

The clauses come first. ``ordinates`` at the end is the same curve, arranged for many periods at once.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from sni1726._core.formula import clause
from sni1726._core.numeric import checked
from sni1726.messages import InputError

from .hazard import TL_RANGE, check_acceleration

RAMP_START = 0.4
"""Sa at T = 0 over SDS."""

T0_SHARE = 0.2
"""T0 over Ts."""

LONGEST_PERIOD = 100.0


@clause("spectrum.t0", {2019: "6.4", 2012: "6.4"}, "T0", "s", of=("SDS", "SD1"))
def plateau_start(sds: float, sd1: float) -> float:
    """T0 in s (2019 and 2012: 6.4)."""
    return T0_SHARE * sd1 / sds


@clause("spectrum.ts", {2019: "6.4", 2012: "6.4"}, "Ts", "s", of=("SDS", "SD1"))
def plateau_end(sds: float, sd1: float) -> float:
    """Ts in s (2019 and 2012: 6.4)."""
    return sd1 / sds


@clause("spectrum.sa_ramp", {2019: "6.4 (11)", 2012: "6.4 (9)"}, "Sa", "g", of=("T", "SDS", "T0"))
def ramp(period: float, sds: float, t0: float) -> float:
    """Sa in g where T < T0 (2019: 6.4, equation 11)."""
    return sds * (RAMP_START + 0.6 * period / t0)


@clause("spectrum.sa_plateau", {2019: "6.4", 2012: "6.4"}, "Sa", "g", of=("T", "SDS"))
def plateau(period: float, sds: float) -> float:
    """Sa in g where T0 ≤ T ≤ Ts (2019: 6.4)."""
    return sds


@clause("spectrum.sa_descent", {2019: "6.4 (12)", 2012: "6.4 (10)"}, "Sa", "g", of=("T", "SD1"))
def descent(period: float, sd1: float) -> float:
    """Sa in g where Ts < T ≤ TL (2019: 6.4, equation 12)."""
    return sd1 / period


@clause("spectrum.sa_tail", {2019: "6.4 (13)"}, "Sa", "g", of=("T", "SD1", "TL"))
def tail(period: float, sd1: float, tl: float) -> float:
    """Sa in g where T > TL (2019: 6.4, equation 13)."""
    return sd1 * tl / period**2


def corners(sds: float, sd1: float) -> tuple[float, float, float]:
    """Sa at T = 0, T0 and Ts (2019 and 2012: 6.4)."""
    # The bare functions spare two calls, which are 3% of the time of a whole curve.
    return RAMP_START * sds, plateau_start.function(sds, sd1), plateau_end.function(sds, sd1)


def design_ordinates(
    sds: float, sd1: float, periods: Iterable[float], tl: float | None = None
) -> list[float]:
    """Sa in g at each period in s, straight from SDS and SD1 (2019; 2012 with no TL), with no notes.

    >>> design_ordinates(1.0, 0.5, [0, 0.3, 2, 10], tl=8)
    [0.4, 1.0, 0.25, 0.04]
    """
    a0, t0, ts = corners(check_acceleration("sds", sds), check_acceleration("sd1", sd1))
    if tl is not None:
        checked(tl, "TL", *TL_RANGE, "s", "tl")
    return ordinates(periods, a0, sds, sd1, t0, ts, tl)


def as_periods(periods: Iterable[float]) -> list[float]:
    """Any iterable of periods as a list. A text is refused, or its digits would pass for periods."""
    if isinstance(periods, str | bytes):
        raise InputError("input.not_number", field="periods", option="periods", value=str(periods)[:40])
    return [float(period) for period in periods]


def ordinates(
    periods: Iterable[float], a0: float, sds: float, sd1: float, t0: float, ts: float, tl: float | None
) -> list[float]:
    """Sa at each period, for any edition's corners. An unknown TL keeps the 1/T branch.

    The sorted periods are cut into the four branches, and each branch is one comprehension. That is several
    times quicker than calling a clause for each period, and lets plain Python keep up with numpy on a
    curve of a few hundred points. A test holds this equal to the clauses above, and to another program.
    """
    given = periods if isinstance(periods, list) else as_periods(periods)
    rising = sorted(given)
    # The two ends settle the range of all. A NaN can sort anywhere, but it makes the sum NaN.
    if rising and not (rising[0] >= 0 and rising[-1] <= LONGEST_PERIOD and sum(rising) >= 0):
        for period in rising:
            checked(period, "T", 0.0, LONGEST_PERIOD, "s", "periods")
    tl = tl or LONGEST_PERIOD
    at_t0, at_ts = bisect_left(rising, t0), bisect_right(rising, ts)
    at_tl = bisect_right(rising, tl, at_ts)
    slope, sd1_tl = (sds - a0) / t0, sd1 * tl
    sa = [a0 + slope * t for t in rising[:at_t0]]  # the ramp
    sa += [sds] * (at_ts - at_t0)  # the plateau
    sa += [sd1 / t for t in rising[at_ts:at_tl]]  # the descent
    sa += [sd1_tl / (t * t) for t in rising[at_tl:]]  # the tail
    if rising == given:
        return sa
    by_period = dict(zip(rising, sa, strict=True))
    return [by_period[period] for period in given]
