"""The estimated 2019 grid and the digitised 2012 one, as the package stores them.

The estimate is kept as data so that cited figures do not depend on the builder's linear algebra library.
``python -m spektra_atlas.estimator`` writes it anew. A file is a NumPy archive: ``format``; ``origin``,
the south-west node in steps from 0° N 0° E; ``filled``, true at the nodes that have values; and for each
field those nodes' values in units of 0.0001 g, row by row, each less the one before. Zero is no value.
"""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from .packaged import DATA

FILE = "estimate_2019.npz"
FILE_2012 = "digitised_2012.npz"
FORMAT = 1
FIELDS = ("ss", "ss_low", "ss_high", "s1", "s1_low", "s1_high")
PGA_FIELDS = ("pga", "pga_low", "pga_high")
NODES_PER_DEGREE = 20
UNITS_PER_G = 10_000


@dataclass(frozen=True, slots=True)
class EstimatedGrid:
    """Values and their intervals, in g, as ``values[field][lat, lon]``; NaN away from Indonesia."""

    lat: NDArray[np.float64]
    lon: NDArray[np.float64]
    values: Mapping[str, NDArray[np.float64]]


@cache
def load_grid() -> EstimatedGrid:
    """The packaged grid. Its arrays are shared, and so read-only."""
    return decode((DATA / FILE).read_bytes())


@cache
def load_grid_2012() -> EstimatedGrid:
    """The 2012 maps on the same nodes. A value below 0.05 g only places the edge of the lowest band."""
    return decode((DATA / FILE_2012).read_bytes())


def decode(data: bytes) -> EstimatedGrid:
    """The grid that a file holds."""
    with np.load(io.BytesIO(data)) as archive:
        if (found := int(archive["format"])) != FORMAT:
            raise ValueError(f"The grid file has format {found}; this version reads format {FORMAT}.")
        filled = archive["filled"]
        lat, lon = (
            (first + np.arange(count)) / NODES_PER_DEGREE
            for first, count in zip(archive["origin"], filled.shape, strict=True)
        )
        values = {
            field: np.full(filled.shape, np.nan) for field in (*FIELDS, *PGA_FIELDS) if field in archive
        }
        for field, layer in values.items():
            units = np.cumsum(archive[field], dtype=np.int32)
            layer[filled] = np.where(units > 0, units / UNITS_PER_G, np.nan)
    for array in (lat, lon, *values.values()):
        array.setflags(write=False)
    return EstimatedGrid(lat, lon, values)


def encode(grid: EstimatedGrid) -> bytes:
    """A grid's file, the same bytes each time."""
    filled = np.isfinite(grid.values["ss"])
    origin = np.rint(np.array([grid.lat[0], grid.lon[0]]) * NODES_PER_DEGREE)
    arrays = {"format": np.array(FORMAT, "<i2"), "origin": origin.astype("<i2"), "filled": filled}
    for field in (*FIELDS, *PGA_FIELDS):
        if field in grid.values:
            units = np.rint(np.nan_to_num(grid.values[field][filled]) * UNITS_PER_G)
            arrays[field] = np.diff(units, prepend=0).astype("<i4")
    return pack(arrays)


def pack(arrays: Mapping[str, NDArray[np.generic]]) -> bytes:
    """A compressed NumPy archive that records no date."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, array in arrays.items():
            member = io.BytesIO()
            np.save(member, array)
            entry = zipfile.ZipInfo(f"{name}.npy")
            entry.create_system = 3  # as on Unix, whichever system writes it
            archive.writestr(entry, member.getvalue(), zipfile.ZIP_DEFLATED, compresslevel=9)
    return buffer.getvalue()
