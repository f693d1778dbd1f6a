"""The page of maps, and its figures for print."""

from __future__ import annotations

from collections.abc import Iterator

from sni1726.messages import LANGUAGES
from spektra_app.places.store import json_bytes
from spektra_atlas.regions import districts

from ...bundle.layers import Legend
from ...texts import Text
from .. import Page, Site
from . import figure
from .drawing import pictures

_CENTRES = "maps/centres.json"
_STEPS_PER_DEGREE = 100


def files(site: Site) -> None:
    """Write each layer's figure in each language, and what a click on the map is looked up in."""
    shown = pictures(site.folder / "data")
    for picture in shown.values():
        for language in LANGUAGES:
            svg = figure.figure_svg(picture, language, site.locator.data_version)
            site.write(figure.figure_path(picture.layer, language), svg)
    site.write(_CENTRES, json_bytes(_centres(site)))


def pages(site: Site) -> Iterator[Page]:
    """The page."""
    layers = [picture.layer for picture in pictures(site.folder / "data").values()]
    by_quantity: dict[tuple[int, str], list[Legend]] = {}
    for layer in layers:
        by_quantity.setdefault((layer.edition, layer.quantity), []).append(layer)
    yield Page(
        path="peta/",
        title=Text("maps.title"),
        description=Text("maps.description"),
        template="national/maps.html",
        scripts=("national/maps/main",),
        values={"first": layers[0], "groups": by_quantity.values(), "figure": figure, "centres": _CENTRES},
    )


def _centres(site: Site) -> dict[str, object]:
    """Each region's name and slug, then latitude and longitude in turn of its seat and kecamatan centres."""
    inside = {region.code: [region.lat, region.lon] for region in site.regions}
    for district in districts():
        inside[district.parent] += (district.lat, district.lon)
    return {
        "steps_per_degree": _STEPS_PER_DEGREE,
        "regions": [
            [
                region.name,
                region.slug,
                [round(degrees * _STEPS_PER_DEGREE) for degrees in inside[region.code]],
            ]
            for region in site.regions
        ],
    }
