"""The files behind the zoomable map: an SVG a layer, and one JSON of lines, cities and points."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import sni1726.spectra.category
import spektra_atlas.changes.grid
from sni1726.editions import SOILS
from sni1726.messages import LANGUAGES, text
from sni1726.spectra.hazard import GRADES
from spektra_atlas.geography import faults, land
from spektra_atlas.geography.outlines import outlines
from spektra_atlas.points import official_points
from spektra_atlas.regions import provinces, regions

from ..texts import Text
from .contours import rings_from, smooth_path, softened
from .layers import UNCLEAR, Layer, Legend, read_layers
from .toolchain import cached, digest, folder_digest, write_hashed

_INDEX = "index.json"
_STEPS_PER_DEGREE = 500
_SPACING = 0.06
"""In degrees, between the vertices of an estimated layer's contours."""
_LABELLED_FIRST = ("12", "31", "35", "73", "91")
"""The provinces of Medan, Jakarta, Surabaya, Makassar and Jayapura."""
_SHARED_TEXTS = ("border", "fault", "plate", "no_value", "same", "unclear", "caveat", "caveat_faults")


def map_files(data: Path) -> tuple[dict[str, Path], dict[str, Any]]:
    """The files to publish in ``app/`` by name, and the value that the map imports to find them."""
    features = json.dumps(_features(), ensure_ascii=False, separators=(",", ":")).encode()

    def make(folder: Path) -> None:
        index = {
            "features": f"app/{write_hashed(folder, 'features.json', features)}",
            "layers": [_write_layer(folder, layer) for layer in read_layers(data)],
        }
        (folder / _INDEX).write_text(json.dumps(index), encoding="utf-8")

    used = (
        Path(each.__file__ or "").read_bytes()
        for each in (sni1726.spectra.category, spektra_atlas.changes.grid)
    )
    code = digest(folder_digest(Path(__file__).parent, "*.py"), *used)
    folder = cached("map", (code, features, folder_digest(data, "grid_*.nc")), make)
    files = {path.name: path for path in folder.iterdir() if path.name != _INDEX}
    words = {grade: f"evidence.{grade}" for grade in GRADES} | {
        soil: f"spectrum.class_{soil}" for soil in SOILS
    }
    names = {key: [text(code, language) for language in LANGUAGES] for key, code in words.items()}
    index = json.loads((folder / _INDEX).read_bytes())
    quantities = (layer["quantity"] for layer in index["layers"] if not layer["over"])
    keys = sorted({*_SHARED_TEXTS, *quantities, *(layer["basis"] for layer in index["layers"])})
    texts = {key: [Text(f"maps.{key}").text(language) for language in LANGUAGES] for key in keys}
    return files, index | {"names": names, "texts": texts, "credit": faults.CREDIT}


def picture(layer: Layer) -> tuple[bytes, list[list[float]]]:
    """An SVG of the classes with smoothed edges, and its own edges ``[[south, west], [north, east]]``."""
    (south, north), (west, east) = (axis[[0, -1]].tolist() for axis in (layer.lat, layer.lon))
    # The atlas's grids reach well out to sea, so their edges may be thinned. A supplied map keeps them.
    spacing = 0 if layer.evidence == "official" else _SPACING
    if layer.values is not None:
        classes = rings_from(layer.lon, layer.lat, layer.values, (-1.0, *layer.breaks), spacing)
    else:
        known, numbers = layer.classes > 0, range(1, len(layer.colours) + 1)
        reached = (softened(layer.classes >= number, known) for number in numbers)
        classes = [rings_from(layer.lon, layer.lat, field, [0.5], spacing)[0] for field in reached]
    colours = layer.colours
    if layer.doubt is not None:
        classes += rings_from(layer.lon, layer.lat, layer.doubt, [0.0], spacing)
        colours += (UNCLEAR,)
    scale = np.array([_STEPS_PER_DEGREE, -_STEPS_PER_DEGREE])
    paths = "".join(
        f'<path fill="{colour}" d="{smooth_path([(ring - (west, north)) * scale for ring in rings])}"/>'
        for colour, rings in zip(colours, classes, strict=True)
        if rings
    )
    width, height = (np.array([east - west, south - north]) * scale).tolist()
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:g} {height:g}" '
        f'preserveAspectRatio="none" fill-rule="evenodd">{paths}</svg>'
    )
    return svg.encode(), [[south, west], [north, east]]


def fault_lines() -> dict[str, list[ArrayLike]]:
    """The schematic ``plates``, and the ``faults``. Trenches are among these: some so classed lie on land."""
    return {
        "plates": [trace.line for trace in faults.traces() if trace.kind == "boundary"],
        "faults": [trace.line for trace in faults.traces() if trace.kind != "boundary"],
    }


def _write_layer(folder: Path, layer: Layer) -> dict[str, Any]:
    svg, bounds = picture(layer)
    names = ("id", "basis", *(field.name for field in fields(Legend)))
    image = write_hashed(folder, f"layer-{layer.id}.svg", svg)
    return {name: getattr(layer, name) for name in names} | {"image": f"app/{image}", "bounds": bounds}


def _packed(lines: Iterable[ArrayLike]) -> list[list[int]]:
    """Each line of (lon, lat) as longitude and latitude in turn, in steps from the point before."""
    rounded = (np.rint(np.multiply(line, _STEPS_PER_DEGREE)).astype(int) for line in lines)
    return [np.diff(line, axis=0, prepend=0).ravel().tolist() for line in rounded]


def _features() -> dict[str, Any]:
    """Cities and points are at (lat, lon). Cities come in the order in which they get room for a label."""
    capitals = sorted(provinces(), key=lambda province: province.code not in _LABELLED_FIRST)
    seats = sorted(regions(), key=lambda region: not region.name.startswith("Kota"))
    return {
        "steps_per_degree": _STEPS_PER_DEGREE,
        "lines": {
            "land": _packed(outlines().land),
            "neighbours": _packed(each.ring for each in land.coastlines() if not each.indonesian),
            "provinces": _packed(outlines().province_borders),
            "regions": _packed(outlines().region_borders),
            **{kind: _packed(lines) for kind, lines in fault_lines().items()},
        },
        "capitals": [(area.capital, area.lat, area.lon) for area in capitals],
        "seats": [(area.capital, area.lat, area.lon) for area in seats],
        "points": [
            [point.name, point.lat, point.lon, round(point.ss, 3), round(point.s1, 3), point.suspect]
            for point in official_points()
        ],
    }
