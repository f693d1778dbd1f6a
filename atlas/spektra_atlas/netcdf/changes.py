"""The rankings in ``regions.nc``: variables by region, pair of editions and site class."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from math import isnan
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from sni1726.editions import SITE_CLASSES, SOILS
from sni1726.spectra.compare import ZoneRange

from ..changes.ranking import PAIRS, RANKS, RATIOS, VERDICTS, Rankings, compare_regions
from ..records import RegionRecord
from .datasets import axes, open_dataset, variable

_NAMES = (*RATIOS, *RANKS, *VERDICTS)


def change_variables(records: Sequence[RegionRecord]) -> dict[str, xr.Variable]:
    """The variables, with the coordinate ``pair``. Rock is not compared."""
    rankings, zone_ranges = compare_regions(records)
    codes = [record.code for record in records]
    rows = [rankings[*pair, soil].get(code, {}) for code, pair, soil in product(codes, PAIRS, SITE_CLASSES)]
    variables = axes(pair=[f"{old}-{new}" for old, new in PAIRS])
    for name in _NAMES:
        values = np.array([row.get(name) or ("" if name in VERDICTS else np.nan) for row in rows])
        shaped = values.reshape(len(codes), len(PAIRS), -1)
        variables[name] = variable(name, ("region", "pair", "site_class"), shaped)
    for end in ZoneRange._fields[1:]:
        ends = [
            [getattr(zone_ranges.get((code, soil)), end, np.nan) for soil in SITE_CLASSES] for code in codes
        ]
        variables[f"likely_2002_{end}"] = variable(f"likely_2002_{end}", ("region", "site_class"), ends)
    return variables


def read_rankings(path: Path | str) -> Rankings:
    """The rankings of a ``regions.nc``. A region is in one if it has a ratio, a share or a verdict there."""
    with open_dataset(path) as dataset:
        codes = dataset["region"].to_numpy().tolist()
        arrays = {name: dataset[name].to_numpy() for name in _NAMES}
    rankings: Rankings = {}
    for (i, pair), soil in product(enumerate(PAIRS), SOILS):
        columns = [_known(name, arrays[name][:, i, SITE_CLASSES.index(soil)].tolist()) for name in _NAMES]
        rows = zip(codes, zip(*columns, strict=True), strict=True)
        rankings[*pair, soil] = {code: dict(zip(_NAMES, row, strict=True)) for code, row in rows if any(row)}
    return rankings


def _known(name: str, values: list[Any]) -> list[Any]:
    if name in VERDICTS:
        return [value or None for value in values]
    return [None if isnan(value) else int(value) if name in RANKS else value for value in values]
