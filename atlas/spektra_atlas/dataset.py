"""The atlas's data files, written from the packaged values and any supplied maps."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from sni1726.editions import PREVIOUS_EDITION, rules_of
from sni1726.spectra.hazard import LOWEST_BAND, MAPPED
from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.geometry.shapes import Shapes
from spektra_app.places.ground import EAST, NORTH, SOUTH, WEST
from spektra_app.places.hazard import digitised, towns
from spektra_app.places.hazard.maps import HazardMap

from . import transfer
from .grid import FIELDS, NODES_PER_DEGREE, PGA_FIELDS, load_grid, load_grid_2012
from .lookup import Maps, estimate_sources, lookup_files, open_lookup, seat_2019
from .netcdf import GridRecord, write_grid, write_regions
from .netcdf.grid_file import NODE_GRADES
from .records import region_records
from .spectra import Array


def write_dataset(folder: Path, maps: Maps | None = None) -> None:
    """Write ``lookup/``, ``regions.nc`` and a ``grid_<edition>.nc`` for 2019, for 2012 and for each map.

    The regions are worked out from the written lookup files, which the calculator reads too. Beside a map
    the atlas's own grid, which answers where that map has no value, is ``grid_<edition>_estimated.nc``.
    """
    maps = maps or {}
    for name, data in lookup_files(maps):
        path = folder / "lookup" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    written = open_lookup(folder / "lookup")
    write_regions(folder / "regions.nc", region_records(written))
    for estimate in _packaged_grids(written.data_version):
        suffix = "_estimated" if estimate.edition in maps else ""
        write_grid(folder / f"grid_{estimate.edition}{suffix}.nc", estimate)
    for edition, supplied in maps.items():
        write_grid(folder / f"grid_{edition}.nc", _supplied_grid(supplied, written.data_version))


def _packaged_grids(data_version: str) -> tuple[GridRecord, GridRecord]:
    grid = load_grid()
    newer = GridRecord(
        edition=2019,
        evidence="estimated",
        sources=" ".join([*estimate_sources(), towns.SOURCE]),
        data_version=data_version,
        lat=grid.lat,
        lon=grid.lon,
        values=grid.values,
    )
    sources = " ".join([digitised.SOURCE, *transfer.sources_2012(), *estimate_sources()])
    return newer, replace(newer, edition=2012, evidence="digitised", sources=sources, values=_values_2012())


def _values_2012() -> dict[str, Array]:
    """The printed maps, and at the nodes that they do not show, the estimate from 2019 where it holds."""
    grid, read = load_grid(), load_grid_2012().values
    shown = np.isfinite(read["ss"])
    estimated = ~shown & (grid.values["ss"] >= transfer.lowest_ss(seat_2019))
    estimate = transfer.grid_2012(grid, seat_2019).values
    values = {
        name: np.where(
            estimated, estimate.get(name, np.nan), np.maximum(layer, LOWEST_BAND) if name in MAPPED else layer
        )
        for name, layer in read.items()
    }
    grades = shown * NODE_GRADES.index("digitised") + estimated * NODE_GRADES.index("estimated")
    return values | {"grade": grades.astype(float)}


def _supplied_grid(supplied: HazardMap, data_version: str) -> GridRecord:
    layer = supplied.layer
    if isinstance(layer, WholeGrid):
        lat, lon = np.array(layer.lats), np.array(layer.lons)
        nodes = np.reshape(layer.numbers, (len(lat), len(lon), -1)) / layer.divisor
        values = {name: nodes[..., i] for i, name in enumerate(layer.fields)}
    elif isinstance(layer, Shapes):
        lat, lon = _axis(SOUTH, NORTH), _axis(WEST, EAST)
        values = {"zone": _rasterised(layer, lat, lon)}
    else:
        raise TypeError("Only a map that is whole in memory can be written as a grid.")
    values = {name: np.where(layer > 0, layer, np.nan) for name, layer in values.items()}
    if not rules_of(supplied.edition).zoned:  # a map has no intervals, but the file keeps its variables
        values = {name: np.full_like(values["ss"], np.nan) for name in (*FIELDS, *PGA_FIELDS)} | values
    if supplied.edition == PREVIOUS_EDITION:
        values["grade"] = np.isfinite(values["ss"]) * float(NODE_GRADES.index("official"))
    return GridRecord(
        edition=supplied.edition,
        evidence="official",
        sources=supplied.name,
        data_version=data_version,
        lat=lat,
        lon=lon,
        values=values,
    )


def _axis(first: float, last: float) -> Array:
    return np.arange(first * NODES_PER_DEGREE, last * NODES_PER_DEGREE + 1) / NODES_PER_DEGREE


def _rasterised(zones: Shapes, lat: Array, lon: Array) -> Array:
    """The zone at each node, or 0: a node is in a polygon if an odd number of its edges pass east of it."""
    raster = np.zeros((len(lat), len(lon)))
    for row, at in zip(raster, lat.tolist(), strict=True):
        for zone, crossings in zones.crossings(at):
            east = len(crossings) - np.searchsorted(np.sort(crossings), lon, side="right")
            np.maximum(row, zone * (east % 2), out=row)
    return raster
