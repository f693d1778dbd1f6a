"""The 2002 zones as GeoJSON polygons."""

from __future__ import annotations

import re
from math import isfinite
from typing import Any

from sni1726.editions import rules_of
from sni1726.messages import InputError
from sni1726.spectra.hazard import ZONES
from spektra_app.places.geometry.shapes import Ring, Shapes, cut_strips

from .nodes import NAMES, check_extent

_WRITTEN = {
    text: zone
    for zone, roman in zip(ZONES, ("i", "ii", "iii", "iv", "v", "vi"), strict=True)
    for text in (str(zone), f"{zone}.0", roman)
}


def zones_from_geojson(edition: int, document: dict[str, Any]) -> Shapes:
    """The polygons of a feature or a collection, each with its zone in a property such as ``zone``."""
    if not rules_of(edition).zoned:
        raise InputError("maps.zones_edition", field="map", edition=edition)
    features = document.get("features", [document])
    polygons = []
    for number, feature in enumerate(features if isinstance(features, list) else [features], 1):
        try:
            if feature["geometry"] is not None and (zone := _zone(number, feature.get("properties") or {})):
                polygons += [(zone, rings) for rings in _polygons(feature["geometry"])]
        except InputError:
            raise
        except (AttributeError, LookupError, OverflowError, TypeError, ValueError):
            raise InputError("maps.bad_feature", field="map", number=number) from None
    corners = [position for _, rings in polygons for ring in rings for position in ring]
    if not corners:
        raise InputError("maps.empty", field="map")
    lons, lats = zip(*corners, strict=True)
    check_extent(min(lats), max(lats), min(lons), max(lons))
    if not (strips := cut_strips(polygons)):
        raise InputError("maps.empty", field="map")
    return Shapes(strips, strips.__getitem__)


def _zone(number: int, properties: dict[str, Any]) -> int | None:
    """A feature's zone, from 3, "3", "III" or "Wilayah 3"; None where it is left blank."""
    values = [value for key, value in properties.items() if re.fullmatch(NAMES["zone"], _plain(key))]
    if values and all(value in (None, "", 0) for value in values):
        return None
    zones = {
        _WRITTEN.get(re.sub(f"^(?:{NAMES['zone']}) ?(?=[\\div])", "", _plain(value))) for value in values
    }
    if len(zones - {None}) != 1:
        raise InputError("maps.feature_zone", field="map", number=number)
    return (zones - {None}).pop()


def _plain(text: object) -> str:
    return " ".join(str(text).lower().replace("_", " ").split())


def _polygons(geometry: dict[str, Any]) -> list[list[Ring]]:
    """A geometry's polygons, each an outline and its holes. Anything else raises a built-in error."""
    if geometry["type"] == "GeometryCollection":
        return [polygon for part in geometry["geometries"] for polygon in _polygons(part)]
    coordinates = geometry["coordinates"]
    polygons: list[list[Ring]] = [
        [[(float(lon), float(lat)) for lon, lat, *_ in ring] for ring in rings]
        for rings in {"Polygon": [coordinates], "MultiPolygon": coordinates}[geometry["type"]]
    ]
    for ring in (ring for rings in polygons for ring in rings):
        if len(ring) < 3 or not all(isfinite(lon + lat) for lon, lat in ring):
            raise ValueError(ring)
    return polygons
