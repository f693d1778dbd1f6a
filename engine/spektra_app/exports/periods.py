"""The points of an exported spectrum: so close that straight lines between them stay within 0.1% of it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from sni1726.spectra.curve import LONGEST_PERIOD
from sni1726.spectra.design import Spectrum

DECIMALS = 6
"""Of a period, in s."""

_Curve = Callable[[Sequence[float]], Sequence[float]]

_SHARES = (0.1, 0.3, 0.5, 0.7, 0.9)
_SHORTEST_TABLE = 10.0
_GROWTH = 1.0499
_CLOSENESS = 0.0008
_JUMP = 1e-5
"""The step, in s, in which a curve crosses a jump: the 2002 tables round Am and Ar apart at Tc."""


@lru_cache(8)
def export_periods(spectrum: Spectrum) -> tuple[float, ...]:
    """From 0 to 10 s or TL, whichever is later, with T0, Ts and TL, growing by under 5% a step beyond Ts."""
    end = min(max(_SHORTEST_TABLE, spectrum.tl or 0.0, 2 * spectrum.ts), LONGEST_PERIOD)
    corners = [*spectrum.corners, 1.0]
    if not math.isclose(spectrum.sa(min(spectrum.ts + _JUMP, end)), spectrum.sds, rel_tol=_CLOSENESS):
        corners.append(spectrum.ts + _JUMP)
    return tuple(close_periods(spectrum.ordinates, corners, spectrum.ts, end))


def close_periods(sa: _Curve, corners: Iterable[float], bend: float, end: float) -> list[float]:
    """Periods from 0 to ``end`` for a curve that is straight between its corners up to ``bend``."""
    fixed = sorted({round(period, DECIMALS) for period in (0.0, *corners, end) if period <= end})
    periods = fixed[:1]
    for corner in fixed[1:]:
        while periods[-1] >= round(bend, DECIMALS) and periods[-1] < (step := _grown(periods[-1])) < corner:
            periods.append(step)
        periods.append(corner)
    return [0.0, *(period for pair in pairwise(periods) for period in _refined(sa, *pair))]


def _grown(period: float) -> float:
    """The next period, cut to three figures."""
    scale = 10.0 ** (2 - math.floor(math.log10(period * _GROWTH or 1)))
    return round(math.floor(period * _GROWTH * scale) / scale, DECIMALS)


def _refined(sa: _Curve, start: float, end: float) -> Iterator[float]:
    """The periods after ``start`` up to ``end``, halving the step while its chord strays from the curve."""
    first, last, *between = sa([start, end, *(start + share * (end - start) for share in _SHARES)])
    close = all(
        math.isclose(first + share * (last - first), exact, rel_tol=_CLOSENESS)
        for share, exact in zip(_SHARES, between, strict=True)
    )
    if close or end - start < 1.5 * _JUMP:
        yield end
    else:
        middle = round((start + end) / 2, DECIMALS)
        yield from _refined(sa, start, middle)
        yield from _refined(sa, middle, end)
