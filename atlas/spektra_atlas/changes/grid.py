"""The engine's ratios between two editions, for whole grids at once. A test holds the two equal."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce

import numpy as np

from sni1726.editions import RULES, Table
from sni1726.spectra.compare import DESIGN_VALUES
from sni1726.spectra.hazard import LOWEST_BAND
from sni1726.spectra.ranges import turns

from ..spectra import Array

Fields = tuple[Array, Array, Array]
"""A value, with the least and the greatest that it may be."""


def split_fields(grids: Mapping[int, Mapping[str, Array]], soil: str, key: str) -> dict[str, Fields]:
    """The ``ratio`` of ``sds`` or ``sd1``, and the shares of the ``map`` and the ``tables``.

    ``grids`` has the mapped values of two editions on the same nodes. NaN is where there is no ratio.
    """
    (mapped, kind), (old, new) = DESIGN_VALUES[key], sorted(grids)
    before, after = (_mapped(grids[edition], mapped) for edition in (old, new))
    tables: dict[int, Table] = {edition: getattr(RULES[edition], kind) for edition in grids}

    def coefficient(edition: int, x: Array) -> Array:
        return np.interp(x, tables[edition].columns, tables[edition].rows[soil])

    def at_site(edition: int, ends: Fields) -> Fields:
        return _extremes([coefficient(edition, x) * x for x in _candidates(ends, turns(kind, edition, soil))])

    value, low, high = at_site(old, before)
    value = np.where((before[0] <= LOWEST_BAND) & (before[1] < LOWEST_BAND), np.nan, value)
    overs = {"ratio": at_site(new, after), "map": at_site(old, after)}
    candidates = _candidates(after, tuple({*tables[old].columns, *tables[new].columns}))
    return {
        **{part: (over[0] / value, over[1] / high, over[2] / low) for part, over in overs.items()},
        "tables": _extremes([coefficient(new, x) / coefficient(old, x) for x in candidates]),
    }


def _mapped(grid: Mapping[str, Array], key: str) -> Fields:
    """A supplied map has no interval, so its value stands at both ends."""
    value = grid[key]
    return value, np.fmin(grid[f"{key}_low"], value), np.fmax(grid[f"{key}_high"], value)


def _candidates(ends: Fields, between: tuple[float, ...]) -> list[Array]:
    return [*ends, *(np.clip(x, ends[1], ends[2]) for x in between)]


def _extremes(values: list[Array]) -> Fields:
    return values[0], reduce(np.minimum, values), reduce(np.maximum, values)
