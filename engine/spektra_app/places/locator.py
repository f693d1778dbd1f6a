"""From a name or coordinates to a location, and from there to the hazard under each edition."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, cast

from sni1726.editions import DEFAULT_EDITION, EDITIONS, PREVIOUS_EDITION, rules_of
from sni1726.messages import Caution, InputError, Language, Note, in_language
from sni1726.spectra.hazard import INEXACT, Hazard

from .gazetteer import Gazetteer
from .geometry.distance import distance_km
from .geometry.grid import Grid
from .geometry.nearest import PointIndex
from .geometry.shapes import Shapes
from .ground import FOREIGN, INDONESIA, SEA, ground_at, in_frame
from .hazard.digitised import completed, digitised_2012
from .hazard.estimates import estimate_2019, estimate_older, unknown
from .hazard.faults import FaultIndex, NearestFault
from .hazard.maps import HazardMap
from .hazard.towns import TownList
from .location import Location, NearbyPoint, Point
from .store import Store

CENTRE_REACH = {SEA: 0.1, FOREIGN: 0.06}
"""The outlines lack islets and cut corners at borders. Whatever they say, a point within this many degrees
of a seat or a kecamatan centre is on Indonesia's land."""
CITY_REACH, CITY_MARGIN = 0.05, 3.0
"""A point is clearly in a city within this many degrees of its seat or one of its kecamatan centres, if
those of all other regions are this many times as far."""


class Locator:
    """Answers from the lookup files, which ``read`` gives by name, and from supplied maps.

    ``maps`` may be changed at any time. They come ahead of any map that the files were built with.
    """

    def __init__(self, read: Callable[[str], bytes], maps: Mapping[int, HazardMap] | None = None) -> None:
        self.maps = dict(maps or {})
        self.store = Store(read)
        self.gazetteer = Gazetteer(self.store.load)
        self._find = lru_cache(16_384)(self.gazetteer.find)
        self._ground = lru_cache(16)(self._ground_at)
        self._fault = lru_cache(16)(lambda lat, lon: self._faults.nearest(lat, lon))

    @property
    def data_version(self) -> str:
        """The version of the atlas's figures."""
        return str(self.store.index()["data_version"])

    @property
    def data_checksum(self) -> str | None:
        """The checksum by which those figures are cited; None before their version is released."""
        checksum: str | None = self.store.index()["data_checksum"]
        return checksum

    def find(self, name: str) -> Location:
        """The seat, or the centre of a kecamatan or village, that a name, code or slug stands for."""
        return self._find(name)

    def search(self, text: str, limit: int = 10) -> list[Location]:
        """The places that a partly typed name may mean, the likeliest first."""
        return self.gazetteer.search(text, limit)

    def at(self, lat: float, lon: float) -> Location:
        """The location at some coordinates, or an error that names what seems wrong with them."""
        if in_frame(lon, lat):
            raise InputError("geo.swapped", field="lat", lat=float(lat), lon=float(lon))
        ground = self._ground(lat, lon) if in_frame(lat, lon) else FOREIGN
        if ground == FOREIGN or (ground == SEA and self._estimate.read(lat, lon) is None):
            if self._mirror_is_land(lat, lon):
                at_sea = abs(lat) <= 11 and self._ground(lat, lon) == SEA
                code = "geo.stray_minus" if lat < 0 else "geo.lost_minus" if at_sea else "geo.outside_minus"
                raise InputError(code, field="lat", lat=float(lat), lon=float(lon), mirrored=-float(lat))
            if ground == FOREIGN or not any(self._supplied(year, lat, lon)[0] for year in EDITIONS):
                code = "geo.at_sea" if ground == SEA else "geo.outside"
                raise InputError(code, field="lat", lat=float(lat), lon=float(lon))
        near = self.gazetteer.location(next(self._centres.by_distance(lat, lon))[1])
        name = f"{round(lat, 6):.10g}, {round(lon, 6):.10g}"
        return Point(name=name, lat=lat, lon=lon, region=near.region, slug=near.slug, near=near.name)

    def hazard(self, location: Location, edition: int) -> Hazard:
        """The hazard at a location, with its grade. Where it is not known the grade is ``none``."""
        hazard, gaps = self._supplied(edition, location.lat, location.lon)
        if hazard is None and edition == DEFAULT_EDITION:
            hazard = estimate_2019(self.store, self._towns, location.lat, location.lon)
        elif hazard is None:
            hazard = self._older(location, edition) if edition < DEFAULT_EDITION else unknown(edition)
        notes = [*self.gazetteer.how_found(location), *gaps, *hazard.notes]
        if hazard.evidence == "official" or hazard.grade_of("ss") in INEXACT:
            notes += self._point_notes(location)
        if not rules_of(edition).zoned:
            notes.append(self.nearest_fault(location).note_under(edition))
        return replace(hazard, notes=tuple(notes))

    def nearest_fault(self, location: Location) -> NearestFault:
        """The nearest mapped fault trace. The traces are not the official ones, and miss most of Java's."""
        return self._fault(location.lat, location.lon)

    def nearest_points(self, location: Location, count: int = 5) -> list[NearbyPoint]:
        """The nearest places whose official 2019 values are on hand, suspect ones included and marked."""
        points = self.official_points
        away = [distance_km(location.lat, location.lon, point["lat"], point["lon"]) for point in points]
        nearest = sorted(range(len(points)), key=away.__getitem__)[:count]
        return [NearbyPoint(**points[i], distance_km=away[i]) for i in nearest]

    @cached_property
    def official_points(self) -> list[dict[str, Any]]:
        """Every official 2019 point, with the fields of ``NearbyPoint`` but the distance."""
        fields, *rows = self.store.load("points.json")
        return [dict(zip(fields, row, strict=True)) for row in rows]

    def source(self, source_id: str, language: Language = "en") -> dict[str, str | None]:
        """A source's citation and web address. A supplied map is known by its name alone."""
        english, address, indonesian = self.store.load("sources.json").get(source_id, (source_id, None, None))
        citation = in_language((indonesian or english, english), language)
        return {"id": source_id, "citation": citation, "address": address}

    def _supplied(self, edition: int, lat: float, lon: float) -> tuple[Hazard | None, list[Note]]:
        """The hazard from the first supplied map that has a value here, and a word on each that has none."""
        maps = [self.maps[edition]] if edition in self.maps else []
        if name := self.store.index()["maps"].get(str(edition)):
            maps.append(HazardMap(edition, name, self.store.layer(f"map-{edition}")))
        gaps: list[Note] = []
        for supplied in maps:
            if hazard := supplied.hazard(lat, lon):
                return hazard, gaps
            gaps.append(Caution("geo.map_gap", name=supplied.name))
        return None, gaps

    def _older(self, location: Location, edition: int) -> Hazard:
        cities = self.store.load(f"cities-{edition}.json")
        city = cities.get(location.region)
        if city is None:
            return self._off_the_cities(location, edition)
        notes: list[Note] = []
        if location.code is None:
            if not self._clearly_in(
                location, {code for code in cities if cities[code]["city"] == city["city"]}
            ):
                found = self._off_the_cities(location, edition)
                own = [note for note in found.notes if note.code != "geo.none"]
                return replace(found, notes=(Note("geo.near_city", edition=edition, city=city["city"]), *own))
            notes.append(Caution("geo.city_point", edition=edition, city=city["city"]))
        elif location.code != location.region:
            notes.append(Caution("geo.city_district", edition=edition, city=city["city"]))
        else:
            notes.append(Note("geo.city", edition=edition, city=city["city"]))
        if city["basis"]:
            notes.append(Note("geo.basis", **city["basis"]))
        hazard = Hazard(**city["hazard"], sources=tuple(city["sources"]), notes=tuple(notes))
        seat = self.gazetteer.regions[
            location.region or ""
        ]  # for a city's islands, which the map does not show
        read = self._digitised(edition, location.lat, location.lon) or self._digitised(
            edition, seat.lat, seat.lon
        )
        return completed(hazard, read) if read else hazard

    def _off_the_cities(self, location: Location, edition: int) -> Hazard:
        lat, lon = location.lat, location.lon
        return self._digitised(edition, lat, lon) or estimate_older(self.store, edition, lat, lon)

    def _digitised(self, edition: int, lat: float, lon: float) -> Hazard | None:
        return digitised_2012(self.store, lat, lon) if edition == PREVIOUS_EDITION else None

    def _clearly_in(self, location: Location, regions: set[str]) -> bool:
        """Whether a point is well inside some regions, judged by centres since no outlines are on hand."""
        centres = self._centres.by_distance(location.lat, location.lon)
        inside, code = next(centres)
        if inside > CITY_REACH or code[:5] not in regions:
            return False
        return next(away for away, code in centres if code[:5] not in regions) >= CITY_MARGIN * inside

    def _point_notes(self, location: Location) -> list[Note]:
        """Which point of a named area the values are for, or that bare coordinates are off the shore."""
        lat, lon = location.lat, location.lon
        if location.code is None:
            if self._ground(lat, lon) != SEA:
                return []
            if lat > 0 and self._mirror_is_land(lat, lon):
                return [Caution("geo.offshore_minus", mirrored=-float(lat))]
            return [Caution("geo.offshore")]
        return [self.gazetteer.which_point(location.code)]

    def _mirror_is_land(self, lat: float, lon: float) -> bool:
        return in_frame(-lat, lon) and self._ground(-lat, lon) == INDONESIA

    def _ground_at(self, lat: float, lon: float) -> int:
        ground = ground_at(cast(Shapes, self.store.layer("land")), lat, lon)
        if ground != INDONESIA and next(self._centres.by_distance(lat, lon, CENTRE_REACH[ground]), None):
            return INDONESIA
        return ground

    @property
    def _estimate(self) -> Grid:
        return cast(Grid, self.store.layer("estimate"))

    @cached_property
    def _faults(self) -> FaultIndex:
        return FaultIndex(self.store.load("faults.json"))

    @cached_property
    def _towns(self) -> TownList:
        return TownList(self.store.index()["listed_towns"])

    @cached_property
    def _centres(self) -> PointIndex:
        areas = self.gazetteer.regions | self.gazetteer.districts
        return PointIndex((code, entry.lat, entry.lon) for code, entry in areas.items())
