"""Take in an official map for one edition, or put it away again."""

from __future__ import annotations

from dataclasses import asdict
from typing import Annotated, Any, Literal, TypedDict

from sni1726.messages import InputError
from spektra_app.declare import Command, File, Flag, Group
from spektra_app.inputs.site import EDITION, read_edition
from spektra_app.options import Options
from spektra_app.places.geometry.shapes import Shapes
from spektra_app.places.hazard.maps import HazardMap
from spektra_app.places.locator import Locator
from spektra_app.readers.maps.agreement import Agreement
from spektra_app.readers.maps.files import read_upload
from spektra_app.results.keys import Result, result


class MapItem(TypedDict):
    """A supplied map."""

    name: Annotated[str, "Its file's name"]
    kind: Annotated[Literal["grid", "zones"], "Whether it holds a grid of values or the outlines of zones"]
    south: Annotated[float, "Its least latitude"]
    north: Annotated[float, "Its greatest latitude"]
    west: Annotated[float, "Its least longitude"]
    east: Annotated[float, "Its greatest longitude"]


class MapResult(Result):
    """The map now in use."""

    map: Annotated[MapItem | None, "The map; null once it is put away"]
    agreement: Annotated[Agreement | None, "Its agreement with the values on hand"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """Put the file's map in ``locator.maps``. A map that is refused leaves the one before it in place."""
    edition = read_edition(options)
    if options.flag("remove"):
        locator.maps.pop(edition, None)
        return result({"edition": edition, "map": None, "agreement": None}, (), (), options.language)
    if "map" not in options.files:
        raise InputError("maps.missing", field="map")
    supplied, agreement = read_upload(edition, options.files["map"], locator)
    locator.maps[edition] = supplied
    fields = {"edition": edition, "map": _described(supplied), "agreement": asdict(agreement)}
    return result(fields, supplied.notes, (), options.language)


def _described(supplied: HazardMap) -> dict[str, Any]:
    layer = supplied.layer
    if isinstance(layer, Shapes):
        edges = [edge for key in layer.latitudes for _, found in layer.strip(key) for edge in found]
        kind, lats, lons = "zones", [y for e in edges for y in e[1::2]], [x for e in edges for x in e[::2]]
    else:
        kind, lats, lons = "grid", list(layer.lats), list(layer.lons)
    extent = {"south": min(lats), "north": max(lats), "west": min(lons), "east": max(lons)}
    return {"name": supplied.name, "kind": kind, **extent}


COMMAND = Command(
    name="map",
    about=("pakai peta resmi untuk satu edisi", "use an official map for one edition"),
    usage="",
    groups=(
        Group(
            ("masukan", "input"),
            (
                File("map", ("Berkas peta", "Map file")),
                Flag("remove", ("Lepaskan peta", "Put the map away")),
                EDITION,
            ),
        ),
    ),
    result=MapResult,
    run=run,
)
