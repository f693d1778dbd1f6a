"""Natural modes of a shear building.

The stiffness matrix scaled by the masses is BᵀB, where B is bidiagonal with entries √(k/m). The circular
frequencies are B's singular values, found here by Golub and Kahan's shifted QR sweeps. Working on B never
adds a small stiffness to a large one, so a very soft storey beside a very stiff one keeps its digits.

Each shape then follows from its frequency in one pass up and one down, so the work grows with the square
of the number of storeys. That cannot tell apart two modes of almost the same frequency. Where there are
such, the sweeps are repeated on the shapes too, which is slower but keeps them orthogonal.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Sequence
from itertools import accumulate, pairwise
from operator import mul
from typing import NamedTuple

_SWEEPS_PER_MODE = 60
_EPSILON = sys.float_info.epsilon
_CLOSE = 1e-6
"""Two frequencies within this share of each other would cost their shapes more than six digits."""


class Mode(NamedTuple):
    """A period (s), a shape (bottom up, its largest entry 1), its participation factor and mass ratio."""

    period: float
    shape: list[float]
    participation: float
    mass_ratio: float


def natural_modes(masses: Sequence[float], stiffnesses: Sequence[float]) -> list[Mode]:
    """All modes, longest period first, from masses (t) and storey stiffnesses (kN/m) listed bottom up.

    >>> [round(mode.period, 4) for mode in natural_modes([1.0, 1.0], [100.0, 100.0])]
    [1.0166, 0.3883]
    """
    count = len(masses)
    omegas = sorted(_frequencies(masses, stiffnesses, []))
    if all(high - low > _CLOSE * high for low, high in pairwise(omegas)):
        return [_mode(omega, _shape(omega, masses, stiffnesses), masses) for omega in omegas]
    vectors = [[float(i == j) for j in range(count)] for i in reversed(range(count))]
    omegas = _frequencies(masses, stiffnesses, vectors)
    shapes = (
        [entry / math.sqrt(mass) for entry, mass in zip(vector, masses, strict=True)] for vector in vectors
    )
    modes = (_mode(omega, shape, masses) for omega, shape in zip(omegas, shapes, strict=True))
    return sorted(modes, key=lambda mode: -mode.period)


def _frequencies(
    masses: Sequence[float], stiffnesses: Sequence[float], vectors: list[list[float]]
) -> list[float]:
    # From the roof down, B is upper bidiagonal.
    levels = range(len(masses) - 1, -1, -1)
    diagonal = [math.sqrt(stiffnesses[i] / masses[i]) for i in levels]
    beside = [-math.sqrt(stiffnesses[i] / masses[i - 1]) for i in levels[:-1]]
    _diagonalise(diagonal, beside, vectors)
    return [abs(omega) for omega in diagonal]


def _shape(omega: float, masses: Sequence[float], stiffnesses: Sequence[float]) -> list[float]:
    """A mode's shape by Holzer's method, from both ends towards the level that moves most.

    At that level the dynamic stiffnesses of the parts above and below it cancel best, and working outwards
    from it never magnifies an error (Dhillon and Parlett's twisted factorisation).
    """
    inertias = [omega**2 * mass for mass in masses]
    below, downward = _dynamic_stiffnesses(stiffnesses[0], inertias, stiffnesses[1:])
    above, upward = _dynamic_stiffnesses(0.0, inertias[::-1], stiffnesses[:0:-1])
    misfits = [
        abs((a + b) / inertia - 1) for a, b, inertia in zip(reversed(above), below, inertias, strict=True)
    ]
    level = misfits.index(min(misfits))
    lower = list(accumulate(downward[:level][::-1], mul))
    return [*lower[::-1], *accumulate(upward[::-1][level:], mul, initial=1.0)]


def _dynamic_stiffnesses(
    first: float, inertias: Sequence[float], springs: Sequence[float]
) -> tuple[list[float], list[float]]:
    """From one end: the stiffness of all that lies behind each level, and its sway over the next level's."""
    behind, ratios = [first], []
    for inertia, spring in zip(inertias, springs, strict=False):
        own = behind[-1] - inertia
        ratio = spring / (spring + own or spring * _EPSILON)
        ratios.append(ratio)
        behind.append(own * ratio)
    return behind, ratios


def _mode(omega: float, shape: Sequence[float], masses: Sequence[float]) -> Mode:
    """A mode from its shape at any scale."""
    peak = max(shape, key=abs)
    unit = [entry / peak for entry in shape]
    moved = list(map(mul, unit, masses))
    excitation = math.fsum(moved)
    participation = excitation / sum(map(mul, moved, unit))
    return Mode(math.tau / omega, unit, participation, participation * excitation / math.fsum(masses))


def _diagonalise(d: list[float], e: list[float], vectors: list[list[float]]) -> None:
    """Drive the superdiagonal ``e`` to zero in place, turning any ``vectors`` into the singular vectors."""
    end = len(d) - 1
    for _ in range(_SWEEPS_PER_MODE * len(d)):
        while end > 0 and _negligible(d, e, end - 1):
            end -= 1
        if end == 0:
            return
        start = end - 1
        while start > 0 and not _negligible(d, e, start - 1):
            start -= 1
        if start > 0:
            e[start - 1] = 0.0
        _sweep(d, e, vectors, start, end)
    raise ArithmeticError("the modes did not converge")


def _negligible(d: Sequence[float], e: Sequence[float], i: int) -> bool:
    return abs(e[i]) <= _EPSILON * min(abs(d[i]), abs(d[i + 1]))


def _shift(a: float, b: float, c: float) -> float:
    """The smaller singular value of [[a, b], [0, c]], free of cancellation."""
    a, c = abs(a), abs(c)
    return 2 * a * c / (math.hypot(a + c, b) + math.hypot(a - c, b))


def _rotation(f: float, g: float) -> tuple[float, float, float]:
    """Cosine, sine and length of the rotation that turns (f, g) onto the first axis."""
    length = math.hypot(f, g)
    return (f / length, g / length, length) if length else (1.0, 0.0, 0.0)


def _sweep(d: list[float], e: list[float], vectors: list[list[float]], start: int, end: int) -> None:
    """One implicit QR step on the rows from ``start`` to ``end``, chasing the bulge down."""
    shift = _shift(d[end - 1], e[end - 1], d[end])
    f, g = (d[start] - shift) * (d[start] + shift) / d[start], e[start]
    for i in range(start, end):
        c, s, length = _rotation(f, g)
        if i > start:
            e[i - 1] = length
        f, e[i] = c * d[i] + s * e[i], c * e[i] - s * d[i]
        g, d[i + 1] = s * d[i + 1], c * d[i + 1]
        if vectors:
            first, second = vectors[i], vectors[i + 1]
            vectors[i] = [c * x + s * y for x, y in zip(first, second, strict=True)]
            vectors[i + 1] = [c * y - s * x for x, y in zip(first, second, strict=True)]

        c, s, d[i] = _rotation(f, g)
        f, d[i + 1] = c * e[i] + s * d[i + 1], c * d[i + 1] - s * e[i]
        if i + 1 < end:
            g, e[i + 1] = s * e[i + 1], c * e[i + 1]
    e[end - 1] = f
