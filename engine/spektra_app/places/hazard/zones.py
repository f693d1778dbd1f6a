"""Which zones of 2002 are likely at a place, going by its 2019 Ss."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence

from sni1726.spectra.hazard import ZONES


def likeliest_zone(ss: float, limits: Sequence[float]) -> int:
    """The zone at an Ss, given the Ss at which each next zone begins. It is too often wrong to be shown."""
    return ZONES[bisect_right(limits, ss)]


def likely_zones(ss: float, limits: Sequence[float]) -> tuple[int, ...]:
    """The three zones nearest the likeliest.

    >>> likely_zones(0.7, [0.1, 0.3, 0.6, 1.2, 2.4]), likely_zones(3.0, [0.1, 0.3, 0.6, 1.2, 2.4])
    ((3, 4, 5), (4, 5, 6))
    """
    middle = min(max(likeliest_zone(ss, limits), ZONES[1]), ZONES[-2])
    return middle - 1, middle, middle + 1
