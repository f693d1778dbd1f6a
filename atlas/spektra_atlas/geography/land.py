"""The outlines of Indonesia and its neighbours (Natural Earth 1:10m, simplified)."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..packaged import DATA

FILE = "coastlines.geojson"


@dataclass(frozen=True, slots=True)
class Outline:
    """An island, or a country's part of one: a closed, anticlockwise ring of (lon, lat) rows."""

    country: str
    ring: NDArray[np.float64]

    @property
    def indonesian(self) -> bool:
        return self.country == "Indonesia"


def geojson() -> bytes:
    """The outlines as GeoJSON: one MultiPolygon a country, with the property ``name``."""
    return (DATA / FILE).read_bytes()


@cache
def coastlines() -> tuple[Outline, ...]:
    """Every outline from 90° to 146° E and from 15° S to 11° N."""
    return tuple(
        Outline(feature["properties"]["name"], np.array(ring, dtype=np.float64))
        for feature in json.loads(geojson())["features"]
        for (ring,) in feature["geometry"]["coordinates"]
    )
