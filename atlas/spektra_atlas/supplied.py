"""Official maps that the builder supplies as files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from sni1726.editions import check_edition
from sni1726.messages import InputError, cause_of
from spektra_app.options import Upload
from spektra_app.places.hazard.maps import HazardMap
from spektra_app.readers.maps.arrays import Variable, grid_from_arrays, is_used
from spektra_app.readers.maps.files import check_size, checked_map, is_netcdf, read_upload
from spektra_app.readers.maps.nodes import MAX_NODES

from .lookup import locator


def read_map(edition: int, path: Path | str) -> HazardMap:
    """The map in a CSV, XLSX, NetCDF, GeoJSON or ``TABVAL.BIN`` file.

    Its ``notes`` tell how it agrees with the values on hand. One that plainly does not raises ``InputError``.
    """
    check_edition(edition)
    path = Path(path)
    try:
        check_size(path.stat().st_size)
        data = path.read_bytes()
    except OSError as error:
        raise InputError("maps.unreadable", field="map", path=str(path), cause=cause_of(error)) from None
    if is_netcdf(data):
        return checked_map(edition, path.name, grid_from_arrays(edition, _variables(data)), locator())[0]
    return read_upload(edition, Upload(path.name, data), locator())[0]


def _variables(data: bytes) -> dict[str, Variable]:
    """The numeric variables of a NetCDF file that a map can use, unpacked and with fill values as None."""
    import netCDF4

    try:
        with netCDF4.Dataset("map", memory=data) as file:
            return {
                name: _variable(variable)
                for name, variable in file.variables.items()
                if is_used(name, variable.__dict__) and getattr(variable.dtype, "kind", "") in ("f", "i", "u")
            }
    except (OSError, RuntimeError):
        raise InputError("maps.bad_netcdf", field="map") from None


def _variable(variable: Any) -> Variable:
    import numpy as np

    if variable.size > MAX_NODES:
        raise InputError("maps.too_many_nodes", field="map", limit=MAX_NODES)
    values = np.ma.ravel(variable[:]).tolist()
    return Variable(variable.dimensions, values, {"units": getattr(variable, "units", "")})
