"""The maximum-direction response spectrum of two perpendicular ground motions, at 5% damping.

The pair is one complex signal, x + iy. The oscillator's equation is real, so its response is complex in the
same way, and the response's greatest modulus is the peak over all directions (RotD100): no angle is tried.

The ground's acceleration is straight between samples, as analysis programs take it, and each step is solved
exactly. The step is halved for a short period, and doubled for a long one, which saves most of the time.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import chain, pairwise, repeat

DAMPING = 0.05

_FEWEST_STEPS = 12
"""Steps in a cycle that a parabola needs to find a peak between them to 0.2%."""

_SPARE_STEPS = 24
"""Steps in a cycle that must remain when the step is doubled."""

_LONGEST_DOUBLED = 0.0201
"""A step in s past which doubling would lose shaking that even a long period feels."""

_NEAR_PEAK = 0.9


def maximum_direction(ground: Sequence[complex], step: float, periods: Iterable[float]) -> list[float]:
    """The pseudo-acceleration at each period in s, in the unit of ``ground``, whose step is in s.

    At resonance the response to a circular motion tends to 1 / (2 × 0.05) times the motion:

    >>> turns = [2 * math.pi * n / 100 for n in range(5000)]
    >>> circle = [complex(math.cos(a), math.sin(a)) for a in turns]
    >>> [round(sa, 1) for sa in maximum_direction(circle, 0.01, [1])]
    [10.0]
    """
    by_doublings = {0: [0j, *ground, 0j]}

    def resampled(doublings: int) -> list[complex]:
        if doublings not in by_doublings:
            coarser = doublings > 0
            nearer = resampled(doublings - 1 if coarser else doublings + 1)
            by_doublings[doublings] = _coarser(nearer) if coarser else _finer(nearer)
        return by_doublings[doublings]

    chosen = ((period, _doublings(step, period)) for period in periods)
    return [_peak(resampled(count), step * 2.0**count / period) for period, count in chosen]


def _doublings(step: float, period: float) -> int:
    """How often to double the step for a period; negative to halve it."""
    if step * _FEWEST_STEPS > period:
        return math.floor(math.log2(period / _FEWEST_STEPS / step))
    return max(0, math.floor(math.log2(min(period / _SPARE_STEPS, _LONGEST_DOUBLED) / step)))


def _finer(ground: list[complex]) -> list[complex]:
    """The same broken line at half the step."""
    finer = [0j] * (2 * len(ground) - 1)
    finer[::2], finer[1::2] = ground, [(a + b) * 0.5 for a, b in pairwise(ground)]
    return finer


def _coarser(ground: list[complex]) -> list[complex]:
    """A broken line at twice the step, with the same slow content.

    The weights, (−1, 2, 6, 2, −1) / 8, remove what would alias and make up for the longer chords.
    """
    padded = [0j] * 4 + ground + [0j] * 4
    windows = zip(*(padded[start::2] for start in range(5)), strict=False)
    return [c * 0.75 + (b + d) * 0.25 - (a + e) * 0.125 for a, b, c, d, e in windows]


def _peak(ground: list[complex], cycles: float) -> float:
    """The peak response, with the free vibration after the record. ``cycles`` is the step over the period.

    The exact step is a recursion followed by a mean of three neighbours. That mean hardly moves a peak, so
    it is taken only where the recursion is near its own.
    """
    keep, lose, (now, last, earlier) = _exact_step(2 * math.pi * cycles)
    a, b = complex(keep), complex(-lose)
    swings = [0j, 0j]
    add, swing, before = swings.append, 0j, 0j
    for push in chain(ground, repeat(0j, int(0.6 / cycles) + 3)):
        swing, before = a * swing + b * before + push, swing
        add(swing)
    sizes = list(map(abs, swings))
    near, peak = _NEAR_PEAK * max(sizes), 0.0
    for n in [n for n, size in enumerate(sizes[:-2]) if size > near]:
        if sizes[n - 1] <= sizes[n] >= sizes[n + 1]:
            around = (
                now * swings[i + 1] + last * swings[i] + earlier * swings[i - 1] for i in (n - 1, n, n + 1)
            )
            peak = max(peak, _summit(*around))
    return peak


def _exact_step(angle: float) -> tuple[float, float, tuple[float, float, float]]:
    """The recursion's two factors and the three weights, for a step of this many radians.

    The weights follow from the response to one triangular pulse, which is three ramps added up.
    """
    damped = math.sqrt(1 - DAMPING**2)

    def ramp(steps: int) -> float:
        t = steps * angle
        free = 2 * DAMPING * math.cos(damped * t) + (2 * DAMPING**2 - 1) / damped * math.sin(damped * t)
        return (t - 2 * DAMPING + math.exp(-DAMPING * t) * free) / angle

    keep, lose = 2 * math.exp(-DAMPING * angle) * math.cos(damped * angle), math.exp(-2 * DAMPING * angle)
    first, second, third = ramp(1), ramp(2) - 2 * ramp(1), ramp(3) - 2 * ramp(2) + ramp(1)
    return keep, lose, (first, second - keep * first, third - keep * second + lose * first)


def _summit(before: complex, at: complex, after: complex) -> float:
    """The greatest modulus on the parabola through three points, to an eighth of a step."""
    slope, bend = (after - before) / 2, (after + before) / 2 - at
    return max(abs(at + (slope + bend * (n / 8)) * (n / 8)) for n in range(-8, 9))
