"""From a map's file, in whichever format, to a checked map."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sni1726.messages import Caution, InputError, Note
from spektra_app.options import Upload
from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.geometry.shapes import Shapes
from spektra_app.places.hazard.maps import HazardMap
from spektra_app.places.locator import Locator
from spektra_app.readers.files.sheets import decode

from . import tabval
from .agreement import Agreement, check_agreement
from .arrays import Variable, grid_from_arrays
from .table import grid_from_table
from .zones import zones_from_geojson

MAX_BYTES = 100_000_000

_MOST_CORNERS, _MOST_VALUES = 500_000, 12_000_000
_NETCDF_STARTS = (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF\r\n\x1a\n")


def is_netcdf(data: bytes) -> bool:
    """Whether a file starts as NetCDF does. The engine cannot decode that: see ``grid_from_arrays``."""
    return data.startswith(_NETCDF_STARTS)


def check_size(size: int) -> None:
    """Refuse a file of too many bytes."""
    if size > MAX_BYTES:
        raise InputError("maps.too_big", field="map", size=size / 1e6, limit=MAX_BYTES / 1e6)


def read_upload(edition: int, upload: Upload, locator: Locator) -> tuple[HazardMap, Agreement]:
    """The map in a table, GeoJSON, ``TABVAL.BIN``, or JSON with a decoded NetCDF file's ``variables``."""
    data = upload.data
    check_size(len(data))
    if is_netcdf(data):
        raise InputError("maps.netcdf_undecoded", field="map")
    if upload.name.lower().endswith(".bin") or (len(data) == tabval.SIZE and bytes(16) in data):
        grid = tabval.grid_from_tabval(edition, data)
        return checked_map(edition, upload.name, grid, locator, [Note("maps.tabval_layout")])
    if decode(data[:400]).lstrip().startswith("{") and not data.startswith(b"{\\rtf"):
        return checked_map(edition, upload.name, _from_json(edition, data), locator)
    grid, notes = grid_from_table(edition, upload)
    return checked_map(edition, upload.name, grid, locator, notes)


def checked_map(
    edition: int, name: str, layer: WholeGrid | Shapes, locator: Locator, file_notes: Sequence[Note] = ()
) -> tuple[HazardMap, Agreement]:
    """A map with notes on what it covers and how it agrees with the values on hand."""
    supplied = HazardMap(edition, " ".join(name.split()) or f"map-{edition}", layer)
    agreement, notes = check_agreement(supplied, locator)
    seats = locator.gazetteer.regions.values()
    covered = sum(supplied.hazard(seat.lat, seat.lon) is not None for seat in seats)
    counts = {"name": supplied.name, "edition": edition, "covered": covered, "seats": len(seats)}
    coverage = (
        Note("maps.covers_all", **counts) if covered == len(seats) else Caution("maps.covers", **counts)
    )
    return replace(supplied, notes=(coverage, *notes, *file_notes)), agreement


def _from_json(edition: int, data: bytes) -> WholeGrid | Shapes:
    # Decoded, a list takes thirty times the memory of its text.
    if data.count(b"[") + data.count(b"{") > _MOST_CORNERS or data.count(b",") > _MOST_VALUES:
        raise InputError("maps.too_detailed", field="map", corners=_MOST_CORNERS, values=_MOST_VALUES)
    try:
        document = json.loads(decode(data))
    except json.JSONDecodeError as error:
        raise InputError("maps.bad_json", field="map", line=error.lineno, column=error.colno) from None
    except (RecursionError, ValueError):
        raise InputError("maps.not_map", field="map") from None
    if document.get("type") in ("FeatureCollection", "Feature"):
        return zones_from_geojson(edition, document)
    try:
        return grid_from_arrays(
            edition, {name: _variable(one) for name, one in document["variables"].items()}
        )
    except (AttributeError, KeyError, OverflowError, TypeError):
        raise InputError("maps.not_map", field="map") from None


def _variable(described: dict[str, Any]) -> Variable:
    return Variable(described["dimensions"], described["values"], described.get("attributes") or {})
