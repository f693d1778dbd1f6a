"""Arithmetic that every clause shares: table look-up, comparing with a limit, checking a range."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import SupportsFloat, SupportsIndex

from sni1726.messages import InputError, Message

G = 9.80665
"""Standard gravity, m/s²."""

TOLERANCE = 1e-9
"""Values this close to a limit count as on it: two thirds of 0.3 falls short of 0.2 in floating point."""


def at_least(value: float, limit: float) -> bool:
    """Whether ``value >= limit``, within the tolerance."""
    return value >= limit - TOLERANCE * max(1.0, abs(limit))


def at_most(value: float, limit: float) -> bool:
    """Whether ``value <= limit``, within the tolerance."""
    return value <= limit + TOLERANCE * max(1.0, abs(limit))


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Read a table linearly between its columns, and flat beyond its ends.

    >>> interpolate(0.25, (0.0, 1.0), (2.0, 4.0))
    2.5
    """
    if x <= xs[0]:
        return ys[0]
    if x >= xs[-1]:
        return ys[-1]
    i = bisect_right(xs, x)
    return linear(x, xs[i - 1], xs[i], ys[i - 1], ys[i])


def linear(x: float, x0: float, x1: float, y0: float, y1: float) -> float:
    """The straight line through two points."""
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def checked(value: float, name: str | Message, low: float, high: float, unit: str, field: str) -> float:
    """Return ``value`` if it lies from ``low`` to ``high``; else refuse it, naming it and its range."""
    if not low <= value <= high:
        raise InputError(
            "input.range", field=field, name=name, value=value, low=low, high=high, unit=f" {unit}".rstrip()
        )
    return float(value)


def keep_plain(record: object, names: Iterable[str], field: str = "") -> None:
    """Turn a frozen record's figures, and tuples of them, into Python's own numbers.

    A number from numpy would otherwise carry its precision through the calculation, and into results that
    JSON cannot hold. Anything that is no number is refused, under ``field`` or else under its own name.
    """
    for name in names:
        value = getattr(record, name)
        if value is not None and type(value) not in (float, int):
            option = field or name.replace("_", "-")
            several = isinstance(value, tuple)
            plain = tuple(_plain(each, option) for each in value) if several else _plain(value, option)
            object.__setattr__(record, name, plain)


def _plain(value: object, option: str) -> float:
    if isinstance(value, str | bool) or not isinstance(value, SupportsFloat):
        raise InputError("input.not_number", field=option, option=option, value=str(value)[:40])
    number = float(value)
    return int(number) if isinstance(value, SupportsIndex) and number.is_integer() else number
