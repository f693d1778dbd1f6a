"""Releases of the data: frozen once into the atlas package, then published unchanged by every build.

A release's folder holds ``regions.csv`` and ``sources.csv`` (both gzipped), a ``hazard_<edition>.nc``
for each grid, and their ``SHA256SUMS``; and ``seal.json``, against which the tests hold every
figure that the code now gives.
"""

from __future__ import annotations

import csv
import gzip
import io
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from sni1726.spectra.category import RISKS
from spektra_app.places.store import json_bytes
from spektra_atlas.releases import SUMS

from ..downloads import sha256sums
from ..project import BuildError

VERSION = re.compile(r"\d{4}\.\d+", re.ASCII)
"""A data version: the year, which citations print, and a number within it."""

# These fix the bytes of every past release's files under regions/: do not change them.
_HAZARD = ("ss", "ss_low", "ss_high", "s1", "s1_low", "s1_high", "zone")
_SPECTRUM = ("sds", "sds_low", "sds_high", "sd1", "sd1_low", "sd1_high")
_SINCE_2026_2 = ("pga", "pga_low", "pga_high")


def versions(releases: Path) -> list[str]:
    """The frozen versions, oldest first."""
    names = [path.parent.name for path in releases.glob(f"*/{SUMS}") if VERSION.fullmatch(path.parent.name)]
    return sorted(names, key=lambda name: [int(part) for part in name.split(".")])


def store_release(folder: Path, files: Mapping[str, bytes]) -> None:
    """Keep a release's files with their checksums."""
    folder.mkdir(parents=True)
    for name, data in files.items():
        _stored(folder, name).write_bytes(gzip.compress(data, mtime=0) if name.endswith(".csv") else data)
    (folder / SUMS).write_bytes(sha256sums(files))


def read_release(folder: Path) -> dict[str, bytes]:
    """A release's files and its ``SHA256SUMS``. One that has been changed is refused."""
    sums = (folder / SUMS).read_bytes()
    stored = {name: _stored(folder, name).read_bytes() for name in sums.decode().split()[1::2]}
    files = {name: gzip.decompress(data) if name.endswith(".csv") else data for name, data in stored.items()}
    if sha256sums(files) != sums:
        raise BuildError(f"The frozen release in {folder} no longer matches its {SUMS}. Restore it from git.")
    return files | {SUMS: sums}


def published_files(folder: Path) -> Iterator[tuple[str, bytes]]:
    """A release's files, and a small one a region for cited links, shaped like a part of the API's."""
    files = read_release(folder)
    yield from files.items()
    regions: dict[str, dict[str, Any]] = {}
    for row in csv.DictReader(io.StringIO(files["regions.csv"].decode("utf-8-sig"), newline="")):
        hazard: dict[str, Any] = {"evidence": row["evidence"], **_numbers(row, _HAZARD)}
        if "pga_low" in row:
            hazard |= _numbers(row, _SINCE_2026_2)
        editions = regions.setdefault(row["code"], {})
        edition = editions.setdefault(row["edition"], {**hazard, "site_classes": {}})
        if row["evidence"] != "none":
            by_risk = {risk: row[f"kds_{risk.lower()}"] for risk in RISKS} if row["kds_ii"] else None
            edition["site_classes"][row["site_class"]] = {**_numbers(row, _SPECTRUM), "kds_by_risk": by_risk}
    for code, editions in regions.items():
        region = {"data_version": folder.name, "code": code, "editions": editions}
        yield f"regions/{code}.json", json_bytes(region)


def _stored(folder: Path, name: str) -> Path:
    return folder / (f"{name}.gz" if name.endswith(".csv") else name)


def _numbers(row: Mapping[str, str], keys: tuple[str, ...]) -> dict[str, float | None]:
    return {key: float(row[key]) if row[key] else None for key in keys}
