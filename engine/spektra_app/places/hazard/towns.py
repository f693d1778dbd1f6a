"""A second opinion on the 2019 estimate, from the official values that are listed for some towns."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import repeat
from math import dist
from typing import Any, NamedTuple

from sni1726.messages import Caution, Note
from sni1726.spectra.hazard import MAPPED, RANGES
from spektra_app.places.geometry.distance import distance_km

SOURCE = "towns"
TOWN_KM = 10.0
"""A site this near a listed town's seat is told that town's values."""
ROUNDING = 0.005
"""Half the list's last digit, in g."""

Estimate = Callable[[float, float], Mapping[str, float]]
"""Gives the estimate and the ends of its intervals at a latitude and longitude."""


class Town(NamedTuple):
    """Accelerations in g and TL in s. The list does not say where in the town, so the point is its seat."""

    name: str
    lat: float
    lon: float
    ss: float
    s1: float
    pga: float
    tl: float | None


class TownList:
    """Towns, each given as the fields of a ``Town``."""

    def __init__(self, rows: Iterable[Sequence[Any]]) -> None:
        self._towns = [Town(*row) for row in rows]
        self._points = [(town.lat, town.lon) for town in self._towns]
        self._without_tl = [i for i, town in enumerate(self._towns) if town.tl is None]

    def notes(self, lat: float, lon: float, estimate: Estimate) -> list[Note]:
        """The values of the town that a site is in, if it is listed, and the nearest listed TL."""
        away = list(map(dist, self._points, repeat((lat, lon))))
        town = self._towns[away.index(min(away))]
        inside = distance_km(lat, lon, town.lat, town.lon) <= TOWN_KM
        notes = [_opinion(town, estimate(lat, lon), estimate(town.lat, town.lon))] if inside else []
        for i in self._without_tl:
            away[i] = float("inf")
        town = self._towns[away.index(min(away))]
        km = round(distance_km(lat, lon, town.lat, town.lon))
        return [*notes, Note("geo.nearest_tl", tl=town.tl, town=town.name, km=km)]


def _opinion(town: Town, *estimates: Mapping[str, float]) -> Note:
    """A warning where a listed value is above the interval both at the site and at the seat."""
    listed = {key: getattr(town, key) for key in MAPPED}
    above = [key for key in MAPPED if all(listed[key] - ROUNDING > each[f"{key}_high"] for each in estimates)]
    if not above:
        return Note("geo.listed", town=town.name, **listed)
    code = "geo.listed_pga_above" if above == ["pga"] else "geo.listed_above"
    return Caution(code, town=town.name, names=", ".join(RANGES[key][0] for key in above), **listed)
