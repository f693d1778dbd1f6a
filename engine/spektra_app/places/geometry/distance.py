"""Distance over the Earth's surface."""

from __future__ import annotations

from math import asin, cos, radians, sin, sqrt

EARTH_RADIUS_KM = 6371.0088


def distance_km(lat1: float, lon1: float, lat2: float, lon2: float) -> float:
    """The great-circle distance between two points given in degrees.

    >>> round(distance_km(0, 100, 0, 101), 1)
    111.2
    """
    north, east = sin(radians(lat2 - lat1) / 2), sin(radians(lon2 - lon1) / 2)
    return 2 * EARTH_RADIUS_KM * asin(sqrt(north**2 + cos(radians(lat1)) * cos(radians(lat2)) * east**2))
