"""A site on the map, and the official points around it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from sni1726.messages import Language, text
from sni1726.spectra.hazard import Evidence


@dataclass(frozen=True, slots=True, kw_only=True)
class Location:
    """A point in decimal degrees, south negative.

    ``code`` is the Kemendagri code of the region or kecamatan that was asked for by name, and is None
    for bare coordinates. ``region`` and ``slug`` name the regency or city: for coordinates, that of the
    nearest kecamatan centre.
    """

    name: str
    lat: float
    lon: float
    code: str | None = None
    region: str | None = None
    slug: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Point(Location):
    """Bare coordinates. ``near`` names the area whose centre is nearest, which need not hold them."""

    near: str


def title_of(location: Mapping[str, Any], language: Language) -> str:
    """The name of a result's location, for a reader: coordinates come with the place that they are near."""
    near = location.get("near")
    return (
        f"{location['name']} ({text('place.near', language, name=near)})" if near else str(location["name"])
    )


@dataclass(frozen=True, slots=True, kw_only=True)
class NearbyPoint:
    """A place where the official 2019 values are on hand, and how far it is from a site."""

    name: Annotated[str, "Its name"]
    lat: Annotated[float, "Latitude, south negative"]
    lon: Annotated[float, "Longitude"]
    distance_km: Annotated[float, "Its distance from the site, km"]
    ss: Annotated[float, "Ss, g"]
    s1: Annotated[float, "S1, g"]
    pga: Annotated[float | None, "PGA, g"]
    tl: Annotated[float | None, "TL, s"]
    evidence: Annotated[Evidence, "The grade of its values"]
    source: Annotated[str, "The id of its source"]
    suspect: Annotated[bool, "Whether its values are in doubt"]
