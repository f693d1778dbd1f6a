"""The frozen data of each release, and the version and checksum by which a build's data is cited."""

from __future__ import annotations

import hashlib
import struct
from collections.abc import Mapping

from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.geometry.shapes import Shapes
from spektra_app.places.hazard.maps import HazardMap
from spektra_app.places.store import json_bytes

from .packaged import DATA
from .version import DATA_VERSION

RELEASES = DATA / "releases"
"""A folder a data version. ``python -m spektra_site.releases`` adds one, and nothing changes it after."""

SUMS = "SHA256SUMS"


def data_identity(maps: Mapping[int, HazardMap] | None = None) -> tuple[str, str | None]:
    """The data's version and checksum: the SHA-256 of that version's ``SHA256SUMS``, None until frozen.

    Supplied maps change the figures, so they give another version, such as ``2026.1-map.1a2b3c4d``, and a
    checksum that takes in their values.
    """
    sums = RELEASES / DATA_VERSION / SUMS
    checksum = hashlib.sha256(sums.read_bytes()).hexdigest() if sums.is_file() else None
    if not maps:
        return DATA_VERSION, checksum
    parts = [DATA_VERSION, checksum, *((edition, _digest(maps[edition])) for edition in sorted(maps))]
    checksum = hashlib.sha256(json_bytes(parts)).hexdigest()
    return f"{DATA_VERSION}-map.{checksum[:8]}", checksum


def _digest(supplied: HazardMap) -> str:
    layer = supplied.layer
    if isinstance(layer, Shapes):
        content = json_bytes([layer.strip(latitude) for latitude in sorted(layer.latitudes)])
    elif isinstance(layer, WholeGrid):
        axes = json_bytes([list(layer.lats), list(layer.lons), list(layer.fields), layer.divisor])
        content = axes + struct.pack(f"<{len(layer.numbers)}d", *layer.numbers)
    else:
        raise TypeError("Only a map that is whole in memory has a checksum.")
    return hashlib.sha256(content).hexdigest()
