"""The atlas's data as the engine's lookup files.

The command line makes each file in memory when it is asked for, and the site publishes the same bytes, so
that both give one answer. NumPy loads only with the files that need it.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.geometry.shapes import Shapes, cut_strips
from spektra_app.places.ground import FOREIGN, INDONESIA
from spektra_app.places.hazard.estimates import point_key
from spektra_app.places.hazard.faults import encode_trace
from spektra_app.places.hazard.maps import HazardMap
from spektra_app.places.locator import Locator
from spektra_app.places.store import FORMAT, json_bytes, layer_files

from . import older
from .geography import villages
from .geography.faults import traces
from .geography.towns import seat_towns
from .packaged import read_rows
from .regions import districts, provinces, regions
from .releases import data_identity
from .sources import sources

if TYPE_CHECKING:
    from .grid import EstimatedGrid

Maps = Mapping[int, HazardMap]

_REACH = 1.0
"""In degrees: about three times the range of the estimator's local term."""
_POINT_FIELDS = ("name", "lat", "lon", "ss", "s1", "pga", "tl", "evidence", "source", "suspect")


def locator(maps: Maps | None = None) -> Locator:
    """A locator over the packaged data, and over any supplied maps by edition.

    >>> locator().find("Jogja").name
    'Kota Yogyakarta'
    """
    return Locator(_packaged_file, maps)


def open_lookup(folder: Path) -> Locator:
    """A locator over written lookup files, with the maps that they were built from."""
    return Locator(lambda name: (folder / name).read_bytes())


def lookup_files(maps: Maps | None = None) -> Iterator[tuple[str, bytes]]:
    """Every lookup file, as its name and bytes. Names may hold one ``/``."""
    maps = dict(sorted((maps or {}).items()))
    yield "index.json", json_bytes(_index(maps))
    for name in (*_TABLES, *(name for layer in _LAYERS for name in _layer_files(layer))):
        yield name, _packaged_file(name)
    for name in villages.file_names():
        yield name, villages.lookup_file(name)
    for edition, supplied in maps.items():
        for name, make in layer_files(f"map-{edition}", supplied.layer).items():
            yield name, make()


@cache
def seat_2019(code: str) -> Mapping[str, float]:
    """The 2019 estimate at a region's seat, by the names of the grid's fields."""
    seat = next(region for region in regions() if region.code == code)
    reading = _estimate().read(seat.lat, seat.lon)
    if reading is None:
        raise LookupError(f"The estimated grid has no value at the seat of {seat.name}.")
    return reading.values


@cache
def estimate_sources() -> tuple[str, ...]:
    """The sources of the official points, faults and earthquakes that the estimated grid rests on."""
    points = ["stations", *(row["source"] for row in read_rows("points_2019.csv"))]
    return (*dict.fromkeys(points), "gem-faults", "usgs-earthquakes")


@cache
def _packaged_file(name: str) -> bytes:
    if name == "index.json":
        return json_bytes(_index({}))
    if villages.makes(name):
        return villages.lookup_file(name)
    if name in _TABLES:
        return json_bytes(_TABLES[name]())
    return _layer_files(name.partition("/")[0].removesuffix(".json"))[name]()


@cache
def _layer_files(layer: str) -> dict[str, Callable[[], bytes]]:
    return layer_files(layer, _LAYERS[layer]())


def _index(maps: Maps) -> dict[str, Any]:
    version, checksum = data_identity(maps)
    names = {edition: supplied.name for edition, supplied in maps.items()}
    return {
        "format": FORMAT,
        "data_version": version,
        "data_checksum": checksum,
        "estimate_sources": estimate_sources(),
        "source_boxes": _source_boxes(),
        "listed_towns": list(seat_towns().values()),
        "published_pga": {
            point_key(float(row["lat"]), float(row["lon"])): float(row["pga"])
            for row in read_rows("points_2019.csv")
            if row["pga"]
        },
        "maps": names,
    }


def _source_boxes() -> dict[str, list[float]]:
    """South, north, west and east of where each source of printed points bears on the estimate."""
    places: dict[str, list[tuple[float, float]]] = {}
    for row in read_rows("points_2019.csv"):
        places.setdefault(row["source"], []).append((float(row["lat"]), float(row["lon"])))
    return {
        name: [end for axis in zip(*points, strict=True) for end in (min(axis) - _REACH, max(axis) + _REACH)]
        for name, points in places.items()
    }


def _regions() -> dict[str, Any]:
    return {
        "provinces": {area.code: area.name for area in provinces()},
        "regions": {area.code: (area.name, area.lat, area.lon, area.capital) for area in regions()},
        "aliases": {row["code"]: row["aliases"].split(";") for row in read_rows("aliases.csv")},
    }


def _points() -> list[Any]:
    from .points import official_points

    return [
        _POINT_FIELDS,
        *([getattr(point, field) for field in _POINT_FIELDS] for point in official_points()),
    ]


def _transfer() -> dict[str, Any]:
    from .transfer import summary

    return summary(seat_2019)


@cache
def _estimate() -> WholeGrid:
    from .grid import load_grid

    return _in_whole_units(load_grid())


def _estimate_2012() -> WholeGrid:
    from .grid import load_grid
    from .transfer import grid_2012

    return _in_whole_units(grid_2012(load_grid(), seat_2019))


def _digitised_2012() -> WholeGrid:
    from .grid import load_grid_2012

    return _in_whole_units(load_grid_2012())


def _in_whole_units(grid: EstimatedGrid) -> WholeGrid:
    import numpy as np

    from .grid import UNITS_PER_G

    layers = [np.rint(np.fmax(layer, 0) * UNITS_PER_G).astype(np.uint16) for layer in grid.values.values()]
    numbers = array("H", np.stack(layers, axis=-1).tobytes())
    return WholeGrid(grid.lat.tolist(), grid.lon.tolist(), list(grid.values), numbers, UNITS_PER_G)


def _land() -> Shapes:
    from .geography.land import coastlines

    strips = cut_strips(
        (INDONESIA if part.indonesian else FOREIGN, [part.ring.tolist()]) for part in coastlines()
    )
    return Shapes(strips, strips.__getitem__)


def _outline() -> list[list[list[float]]]:
    from .geography.land import coastlines

    return [part.ring.round(2).tolist() for part in coastlines() if part.indonesian]


_TABLES: dict[str, Callable[[], object]] = {
    "regions.json": _regions,
    "districts.json": lambda: {area.code: (area.name, area.lat, area.lon) for area in districts()},
    "cities-2012.json": lambda: older.cities(2012),
    "cities-2002.json": lambda: older.cities(2002),
    "transfer.json": _transfer,
    "faults.json": lambda: [encode_trace(trace.name, trace.kind, trace.line) for trace in traces()],
    "points.json": _points,
    "outline/indonesia.json": _outline,
    "sources.json": lambda: {
        key: (one.citation, one.address, one.indonesian) for key, one in sources().items()
    },
}
_LAYERS: dict[str, Callable[[], WholeGrid | Shapes]] = {
    "estimate": _estimate,
    "estimate-2012": _estimate_2012,
    "digitised-2012": _digitised_2012,
    "land": _land,
}
