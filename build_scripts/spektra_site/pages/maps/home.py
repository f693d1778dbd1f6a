"""The map on the home page: the 2019 Ss, with each province as a link."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from spektra_atlas.geography.outlines import outlines
from spektra_atlas.regions import Area, provinces

from ...bundle.layers import Legend
from .. import Site
from .drawing import INDONESIA, Lines, View, ground, image, pictures

_LAYER, _PATH = "2019-ss", "maps/areas/indonesia.svg"
_SPECK = 0.12
"""In degrees: an island less wide than this is left out of a province's link."""
_NAMED = {"12": -1, "16": 1, "31": -1, "35": 1, "61": 1, "71": -1, "73": -1, "81": 1, "91": -1, "53": 1}
"""The provinces whose capital is named: to the west of it (-1), or to the east."""


@dataclass(frozen=True, slots=True)
class HomeMap:
    """The image at ``path`` from the site's root, the provinces' outlines, and the capitals' labels.

    A label has its text, the name and the page of the place that it opens, and (x, y, side).
    """

    path: str
    view: View
    layer: Legend
    shapes: list[tuple[Area, str]]
    capitals: list[tuple[str, str, str, int, int, int]]


def home_map(site: Site) -> HomeMap:
    """Write the map's image, and return what the page lays over it."""
    view, shown = INDONESIA, pictures(site.folder / "data")[_LAYER]
    site.write(_PATH, image(view, ground(view, shown.placed(view))))
    shapes, capitals = [], []
    for province in provinces():
        rings = [ring for ring in outlines().areas[province.code] if np.ptp(ring, axis=0).max() > _SPECK]
        shapes.append((province, Lines(rings).path(view, spacing=2.5)))
        if side := _NAMED.get(province.code):
            ((x, y),) = view.place([(province.lon, province.lat)]).tolist()
            city = f"Kota {province.capital}"
            slugs = [region.slug for region in site.regions if region.name == city]
            # Jakarta is five cities, so its label opens the province.
            place = (city, f"wilayah/{slugs[0]}/") if slugs else (province.name, f"provinsi/{province.slug}/")
            capitals.append((province.capital, *place, round(x), round(y), side))
    return HomeMap(_PATH, view, shown.layer, shapes, capitals)
