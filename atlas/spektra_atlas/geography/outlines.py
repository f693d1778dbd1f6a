"""Approximate outlines of the regions and provinces, for drawing only: no value is looked up in them.

``scripts/make_outlines.py`` draws them from the centres of the villages. Lines are rows of (lon, lat).
"""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..packaged import DATA

FILE = "outlines.topojson"

Line = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Outlines:
    """``areas`` holds the closed rings of each region and province by code, and ``land`` those of them all.

    A ring inside another of the same area is a hole. The borders are those on land, each drawn once.
    """

    areas: Mapping[str, list[Line]]
    land: list[Line]
    province_borders: list[Line]
    region_borders: list[Line]


@cache
def outlines() -> Outlines:
    """The packaged outlines."""
    topology = json.loads((DATA / FILE).read_bytes())
    arcs = [np.cumsum(arc, axis=0) * topology["transform"]["scale"][0] for arc in topology["arcs"]]
    rings = {
        name: {
            shape["id"]: [ring for polygon in shape["arcs"] for ring in polygon]
            for shape in collection["geometries"]
        }
        for name, collection in topology["objects"].items()
    }

    def joined(ring: list[int]) -> Line:
        first, *rest = (arcs[i] if i >= 0 else arcs[~i][::-1] for i in ring)
        return np.concatenate([first, *(arc[1:] for arc in rest)])

    def shared(name: str) -> set[int]:
        uses = Counter(max(i, ~i) for area in rings[name].values() for ring in area for i in ring)
        return {i for i, count in uses.items() if count > 1}

    between_provinces = shared("provinces")
    areas = rings["regions"] | rings["provinces"]
    return Outlines(
        areas={code: [joined(ring) for ring in area] for code, area in areas.items()},
        land=[joined(ring) for ring in rings["country"]["ID"]],
        province_borders=[arcs[i] for i in sorted(between_provinces)],
        region_borders=[arcs[i] for i in sorted(shared("regions") - between_provinces)],
    )
