"""Mapped traces of active faults: GEM Global Active Faults (Styron and Pagani 2020), CC BY-SA 4.0.

They are not the traces behind the official maps, and they lack the Mentawai fault and most of Java's.
"""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from typing import Literal

from ..packaged import DATA

FILE = "faults.geojson"
CREDIT = "GEM Global Active Faults (Styron & Pagani 2020), Bird (2003), CC BY-SA 4.0"
"""To be shown with any drawing of the traces."""


@dataclass(frozen=True, slots=True)
class Trace:
    """A line of (lon, lat) points.

    ``kind`` is ``crust`` for a crustal fault, ``trench`` for a subduction thrust, and ``boundary`` for one
    of Bird's plate boundaries, which are schematic and often run beside a trace of the other kinds.
    ``id`` is the catalogue's own. It gives a ``name`` only to traces in the Philippines and Australia.
    """

    id: str
    name: str | None
    kind: Literal["crust", "trench", "boundary"]
    line: tuple[tuple[float, float], ...]


def geojson() -> bytes:
    """The traces as GeoJSON: LineStrings with the properties ``id``, ``name`` and ``kind``."""
    return (DATA / FILE).read_bytes()


@cache
def traces() -> tuple[Trace, ...]:
    """Every trace with a point from 91° to 145° E and from 14° S to 9° N."""
    return tuple(
        Trace(**feature["properties"], line=tuple((x, y) for x, y in feature["geometry"]["coordinates"]))
        for feature in json.loads(geojson())["features"]
    )
