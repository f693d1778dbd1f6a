"""``TABVAL.BIN``, the grid of the official 2019 desktop app, by a third party's description of it.

It has 481 longitudes (94 to 142) by 201 latitudes (-12 to 8) at 0.1 degree, longitude the outer loop, both
rising. A node is six little-endian doubles: PGA, Ss, S1, 0, 0, TL. Ss = 0 means no value.
"""

from __future__ import annotations

from array import array

from sni1726.editions import DEFAULT_EDITION
from sni1726.messages import InputError
from spektra_app.places.geometry.grid import WholeGrid, little_endian

from .nodes import grid_from_nodes

_LATS = [tenths / 10 for tenths in range(-120, 81)]
_LONS = [tenths / 10 for tenths in range(940, 1421)]
_PLACES = {"pga": 0, "ss": 1, "s1": 2, "tl": 5}
_WIDTH = 6

SIZE = len(_LATS) * len(_LONS) * _WIDTH * 8


def grid_from_tabval(edition: int, data: bytes) -> WholeGrid:
    """The grid in the file's bytes."""
    if edition != DEFAULT_EDITION:
        raise InputError("maps.tabval_edition", field="map", edition=edition)
    if len(data) != SIZE:
        raise InputError("maps.tabval_size", field="map", size=len(data), expected=SIZE)
    numbers = little_endian(array("d", data))
    filled = [ss > 0 for ss in numbers[_PLACES["ss"] :: _WIDTH]]
    columns = {
        key: [
            value if has_value else None
            for value, has_value in zip(numbers[place::_WIDTH], filled, strict=True)
        ]
        for key, place in _PLACES.items()
    }
    return grid_from_nodes(
        edition, _LATS * len(_LONS), [at for at in _LONS for _ in _LATS], columns, whole=True
    )
