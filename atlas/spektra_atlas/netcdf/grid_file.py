"""``grid_<edition>.nc``: an edition's hazard and design spectra at every node of a grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from sni1726.editions import TITLES, rules_of

from ..records import site_classes
from ..spectra import Array, design_parameters, ordinates, zone_spectra
from .datasets import attributes, axes, credits_for, open_dataset, variable, write

GRID_PERIODS = (0.0, 0.1, 0.2, 0.3, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0)
SA_BITS = 14
"""The bits of each Sa's mantissa that are kept, so that it compresses. It is then good to 0.004%."""

NODE_GRADES = ("none", "estimated", "digitised", "official")
"""What the numbers 0 to 3 mean in the variable ``grade``, which a grid of 2012 has."""

_SUMMARIES = {
    "digitised": "Read from the colour bands of the standard's printed maps: not official values. _low and "
    "_high are the limits of that reading, not a 90% interval. A value of 0.05 whose _low is less only "
    "stands in for the lowest band: take no ratio to it. The variable grade is that of each node. Where the "
    "maps show nothing, a node is a rough estimate from the 2019 one with a 90% interval, and no evidence "
    "of how the map changed. Read bilinearly between four digitised nodes. Cities that have values of "
    "their own are in regions.nc.",
    "estimated": "An estimate from the official values at scattered points, with 90% intervals: not the "
    "official map. It covers land and near shore. Read Ss and S1 bilinearly between the nodes.",
    "official": "The official map that was supplied to the build. Read Ss and S1 bilinearly between the "
    "nodes, and TL and the zone from the nearest node.",
}
_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_CRS = {
    "long_name": "WGS 84",
    "grid_mapping_name": "latitude_longitude",
    "longitude_of_prime_meridian": 0.0,
    "semi_major_axis": 6378137.0,
    "inverse_flattening": 298.257223563,
    "crs_wkt": _WGS84,
}


@dataclass(frozen=True, slots=True, kw_only=True)
class GridRecord:
    """A grid's values by name, as ``[lat, lon]`` with NaN where there is none.

    Read from a file, ``values`` also has ``sds`` and ``sd1`` as ``[site class, lat, lon]``.
    ``from_edition`` is the edition from whose map all values were estimated, as in data version 2026.2.
    """

    edition: int
    evidence: str
    sources: str
    data_version: str
    lat: Array
    lon: Array
    values: Mapping[str, Array]
    from_edition: int | None = None

    def graded(self, evidence: str) -> GridRecord:
        """The same grid, with no value at the nodes of any other grade."""
        if "grade" not in self.values:
            return self
        kept = self.values["grade"] == NODE_GRADES.index(evidence)
        return replace(
            self, values={name: np.where(kept, each, np.nan) for name, each in self.values.items()}
        )

    @property
    def site_classes(self) -> tuple[str, ...]:
        """The site classes along the first axis of ``sds`` and ``sd1``."""
        return site_classes(self.edition)


def grid_dataset(grid: GridRecord) -> xr.Dataset:
    """A grid's mapped values exactly, and its spectra as 32-bit numbers."""
    coordinates = axes(lat=grid.lat, lon=grid.lon, site_class=grid.site_classes, period=GRID_PERIODS)
    coordinates["lat"].attrs["axis"], coordinates["lon"].attrs["axis"] = "Y", "X"
    coordinates["site_class"].attrs["comment"] = f"A GIS numbers these from 1: {', '.join(grid.site_classes)}"
    filled = np.isfinite(grid.values["zone" if rules_of(grid.edition).zoned else "ss"])
    nodes = {name: layer[filled] for name, layer in grid.values.items()}
    by_class = [_spectra(grid.edition, site_class, nodes) for site_class in grid.site_classes]
    sds, sd1, sa = (np.array(parts, np.float32) for parts in zip(*by_class, strict=True))
    variables = {
        "crs": xr.Variable((), np.int32(0), _CRS),
        **{name: _mapped(name, layer) for name, layer in grid.values.items()},
        "sds": _layers("sds", ("site_class",), _on_grid(sds, filled)),
        "sd1": _layers("sd1", ("site_class",), _on_grid(sd1, filled)),
        "sa": _layers("sa", ("site_class", "period"), _on_grid(_rounded(sa), filled)),
    }
    return xr.Dataset(coordinates | variables, attrs=_attributes(grid))


def write_grid(path: Path, grid: GridRecord) -> None:
    """Write a grid's dataset."""
    write(grid_dataset(grid), path)


def read_grid(path: Path | str) -> GridRecord:
    """All that a grid's file holds but ``sa``."""
    with open_dataset(path) as dataset:
        about, layers = dataset.attrs, dataset.drop_vars(["crs", "sa"], errors="ignore")
        return GridRecord(
            edition=int(about["edition"]),
            evidence=about["evidence"],
            sources=about["sources"],
            data_version=about["data_version"],
            lat=dataset["lat"].to_numpy(),
            lon=dataset["lon"].to_numpy(),
            values={str(name): np.asarray(layer, float) for name, layer in layers.items()},
            from_edition=int(about["from_edition"]) if "from_edition" in about else None,
        )


def _attributes(grid: GridRecord) -> dict[str, Any]:
    title = f"Atlas Spektra: hazard and design spectra of {TITLES[grid.edition]} on a grid ({grid.evidence})"
    found = attributes(title, _SUMMARIES[grid.evidence], grid.data_version)
    found |= {"edition": np.int32(grid.edition), "evidence": grid.evidence, "sources": grid.sources}
    if grid.evidence != "official":
        found |= credits_for(grid.sources.split())
    if grid.from_edition:
        found["from_edition"] = np.int32(grid.from_edition)
    return found


def _spectra(edition: int, site_class: str, nodes: Mapping[str, Array]) -> Sequence[Array]:
    if rules_of(edition).zoned:
        return zone_spectra(site_class, nodes["zone"], GRID_PERIODS)
    sds, sd1 = design_parameters(edition, site_class, nodes["ss"], nodes["s1"])
    return sds, sd1, ordinates(sds, sd1, GRID_PERIODS, nodes.get("tl"))


def _on_grid(values: NDArray[np.float32], filled: NDArray[np.bool_]) -> NDArray[np.float32]:
    layers = np.full((*values.shape[:-1], *filled.shape), np.nan, np.float32)
    for index in np.ndindex(values.shape[:-1]):
        layers[index][filled] = values[index]
    return layers


def _rounded(values: NDArray[np.float32]) -> NDArray[np.float32]:
    dropped = np.finfo(np.float32).nmant - SA_BITS
    return ((values.view(np.uint32) + (1 << (dropped - 1))) >> dropped << dropped).view(np.float32)


def _mapped(name: str, values: Array) -> xr.Variable:
    if name != "grade":
        return _layers(name, (), values)
    grades = _layers(name, (), values.astype(np.int32))
    grades.attrs["flag_values"] = np.arange(len(NODE_GRADES), dtype=np.int32)
    grades.attrs["flag_meanings"] = " ".join(NODE_GRADES)
    return grades


def _layers(name: str, leading: tuple[str, ...], values: NDArray[np.number]) -> xr.Variable:
    """A variable stored a map at a time, which is how a GIS reads it."""
    chunks = (*(1 for _ in leading), *values.shape[-2:])
    layers = variable(name, (*leading, "lat", "lon"), values, shuffle=name == "sa", chunksizes=chunks)
    layers.attrs["grid_mapping"] = "crs"
    return layers
