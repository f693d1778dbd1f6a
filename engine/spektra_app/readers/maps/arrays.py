"""A map as named arrays, which is what a NetCDF library gives, in Python or in the browser."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import isfinite
from typing import Any

from sni1726.messages import InputError
from spektra_app.places.geometry.grid import WholeGrid

from .nodes import MAX_NODES, NAMES, grid_from_nodes, known_fields, needed_fields

_AXIS_UNITS = {"lat": "degrees north", "lon": "degrees east"}
_NOT_G = re.compile(r"(?:c?m|ft) ?(?:s|sec)\b.*|c?m ?s2|m?gal|percent.*|.*%.*")


@dataclass(frozen=True, slots=True)
class Variable:
    """Values in one flat list, the last dimension running fastest. None is a missing value.

    Of the attributes, ``units``, ``_FillValue``, ``missing_value``, ``scale_factor`` and ``add_offset``
    are heeded.
    """

    dimensions: Sequence[str]
    values: Sequence[float | None]
    attributes: Mapping[str, Any] = field(default_factory=dict)

    def unpacked(self) -> list[float | None]:
        """The values as they are meant."""
        missing = [self.attributes.get(key) for key in ("_FillValue", "missing_value")]
        scale, offset = self.attributes.get("scale_factor", 1.0), self.attributes.get("add_offset", 0.0)
        return [
            None if value is None or value in missing else value * scale + offset for value in self.values
        ]


def is_used(name: str, attributes: Mapping[str, Any]) -> bool:
    """Whether a variable can matter to ``grid_from_arrays``, so that the others need not be loaded."""
    return name == "ss_low" or any(_is(key, name, attributes) for key in NAMES)


def grid_from_arrays(edition: int, variables: Mapping[str, Variable]) -> WholeGrid:
    """The grid in some arrays: over a latitude and a longitude axis, or one value a node."""
    if "ss_low" in variables and any(value and value > 0 for value in variables["ss_low"].unpacked()):
        raise InputError("maps.is_estimate", field="map")
    found = {}
    for key in ("lat", "lon", *known_fields(edition)):
        names = [name for name, one in variables.items() if _is(key, name, one.attributes)]
        if names:  # a longer name is the surer: "lon" before "x"
            found[key] = variables[max(names, key=len)]
    if lacking := [key for key in ("lon", "lat", *needed_fields(edition)) if key not in found]:
        raise InputError("maps.no_variable", field="map", lacking=lacking)
    lat, lon = found.pop("lat"), found.pop("lon")
    lats, lons = _coordinates(lat), _coordinates(lon)
    if list(lat.dimensions) == list(lon.dimensions):
        if len(lats) != len(lons):
            raise InputError("maps.bad_shape", field="map", name="lon")
        columns = {key: _column(key, one, lat.dimensions, len(lats)) for key, one in found.items()}
        return grid_from_nodes(edition, lats, lons, columns, whole=False)
    if len(lats) * len(lons) > MAX_NODES:
        raise InputError("maps.too_many_nodes", field="map", limit=MAX_NODES)
    columns = {key: _layer(key, one, lat, lon) for key, one in found.items()}
    return grid_from_nodes(edition, [at for at in lats for _ in lons], lons * len(lats), columns, whole=True)


def _is(key: str, name: str, attributes: Mapping[str, Any]) -> bool:
    by_units = _plain(attributes.get("units", "")) == _AXIS_UNITS.get(key) and "bnds" not in name
    return by_units or re.fullmatch(NAMES[key], _plain(name)) is not None


def _plain(text: object) -> str:
    return " ".join(re.sub(r"[_/^*-]", " ", str(text).lower()).split())


def _coordinates(axis: Variable) -> list[float]:
    values = [value for value in axis.unpacked() if value is not None and isfinite(value)]
    if not values or len(values) < len(axis.values):
        raise InputError("maps.bad_axis", field="map")
    return values


def _layer(key: str, variable: Variable, lat: Variable, lon: Variable) -> list[float | None]:
    """A variable's values by latitude and then longitude, whichever way it is stored."""
    rows, axes = len(lat.values), [*lat.dimensions, *lon.dimensions]
    if len(axes) != 2:
        raise InputError("maps.bad_axis", field="map")
    values = _column(key, variable, axes, rows * len(lon.values))
    if [name for name in variable.dimensions if name in axes] == axes:
        return values
    return [value for row in range(rows) for value in values[row::rows]]


def _column(key: str, variable: Variable, dimensions: Sequence[str], count: int) -> list[float | None]:
    """A variable over these dimensions. Any other that it has must be one long."""
    if len(variable.values) != count or not set(dimensions) <= set(variable.dimensions):
        raise InputError("maps.bad_shape", field="map", name=key)
    units = variable.attributes.get("units", "")
    if key not in ("tl", "zone") and _NOT_G.fullmatch(_plain(units)):
        raise InputError("maps.not_g", field="map", name=key, units=str(units)[:40])
    return variable.unpacked()
