"""The lookup files: the atlas's data in small parts, each read only when it is needed.

``index.json`` has the format, the data's version and the names of the maps supplied to the build. A layer
(the estimated grid, the land, a map) is ``<name>.json`` with its tiles or strips in the folder ``<name>``.
"""

from __future__ import annotations

import json
import zlib
from collections.abc import Callable
from functools import partial
from typing import Any

from .geometry.grid import Grid, TiledGrid, WholeGrid
from .geometry.shapes import Shapes

FORMAT = 1


def json_bytes(value: object) -> bytes:
    """A value as a compact lookup file."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False).encode()


def layer_files(name: str, layer: Grid | Shapes) -> dict[str, Callable[[], bytes]]:
    """A layer's files by name, each made when it is called."""
    if isinstance(layer, Shapes):
        description = {"strips": layer.latitudes}
        parts = {f"{key}.json": partial(json_bytes, layer.strip(key)) for key in layer.latitudes}
    elif isinstance(layer, WholeGrid):
        description, tiles = layer.tiled()
        parts = {tile: partial(zlib.compress, data) for tile, data in tiles.items()}
    else:
        raise TypeError("Only a grid that is whole in memory can be cut into tiles.")
    return {f"{name}.json": partial(json_bytes, description)} | {f"{name}/{k}": v for k, v in parts.items()}


class Store:
    """The lookup files behind a function that gives a file's bytes. What fails to load is asked for again."""

    def __init__(self, read: Callable[[str], bytes]) -> None:
        self._read = read
        self._loaded: dict[str, Any] = {}
        self._layers: dict[str, Grid | Shapes] = {}

    def load(self, name: str) -> Any:
        """What a JSON file holds."""
        if name not in self._loaded:
            self._loaded[name] = json.loads(self._read(name))
        return self._loaded[name]

    def index(self) -> dict[str, Any]:
        """``index.json``, if its format is the one that this code reads."""
        index: dict[str, Any] = self.load("index.json")
        if index["format"] != FORMAT:
            raise ValueError(f"The lookup files have format {index['format']}; this version reads {FORMAT}.")
        return index

    def layer(self, name: str) -> Grid | Shapes:
        """A layer that ``layer_files`` wrote."""
        if name not in self._layers:
            description = self.load(f"{name}.json")
            self._layers[name] = (
                Shapes(description["strips"], lambda key: self.load(f"{name}/{key}.json"))
                if "strips" in description
                else TiledGrid(description, lambda tile: self._read(f"{name}/{tile}"))
            )
        return self._layers[name]
