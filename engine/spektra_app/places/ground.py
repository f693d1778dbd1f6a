"""Whether a point is in Indonesia, in another country or at sea."""

from __future__ import annotations

from .geometry.shapes import Shapes

SEA, FOREIGN, INDONESIA = 0, 1, 2
"""The values of the land's polygons."""

SOUTH, NORTH, WEST, EAST = -12.0, 8.0, 94.0, 142.0
"""The frame of the official map, which holds all of Indonesia."""

_BORDER, _SHORE = 0.02, 0.045
"""How far off the simplified borders and shores may be, in degrees: about 2 and 5 km."""
_COMPASS = ((0, 1), (0, -1), (1, 0), (-1, 0), (0.7, 0.7), (0.7, -0.7), (-0.7, 0.7), (-0.7, -0.7))


def in_frame(lat: float, lon: float) -> bool:
    """Whether a point is in the frame of the official map."""
    return SOUTH <= lat <= NORTH and WEST <= lon <= EAST


def ground_at(land: Shapes, lat: float, lon: float) -> int:
    """What is at a point. Where the outlines are too coarse to tell, it is land, and Indonesia's."""
    found = land.value_at(lat, lon)
    for reach, settled in ((_BORDER, INDONESIA), (_SHORE, FOREIGN)):
        if found >= settled:
            break
        around = (land.value_at(lat + north * reach, lon + east * reach) for north, east in _COMPASS)
        found = max(found, *around)
    return found
