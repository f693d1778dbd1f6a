"""Freeze the figures that the code now gives as a release."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from spektra_app.exports.delimited import write_csv
from spektra_atlas.dataset import write_dataset
from spektra_atlas.grid import UNITS_PER_G
from spektra_atlas.lookup import open_lookup
from spektra_atlas.netcdf import open_dataset, read_regions
from spektra_atlas.netcdf.datasets import write

from ..downloads.table import region_rows, source_rows
from ..project import BuildError
from . import VERSION, store_release
from .seal import seal

SEAL = "seal.json"
_PACKED = {"dtype": "int32", "scale_factor": 1 / UNITS_PER_G, "_FillValue": 0, "zlib": True, "complevel": 9}


def freeze(folder: Path, data: Path | None = None) -> None:
    """Write the release that ``folder`` is named for, from a data folder or from the packaged values.

    A version that is there already is refused, since it may have been cited.
    """
    if not VERSION.fullmatch(folder.name):
        raise BuildError(f"A data version is a year and a number, such as 2026.1, not {folder.name}.")
    if folder.exists():
        raise BuildError(
            f"Data version {folder.name} is frozen already, and a cited release must not change. "
            "Raise DATA_VERSION in spektra_atlas/version.py to freeze new figures."
        )
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        if data is None:
            write_dataset(data := scratch)
        regions = read_regions(data / "regions.nc")
        files = {
            "regions.csv": write_csv(region_rows(regions)),
            "sources.csv": write_csv(source_rows(regions, open_lookup(data / "lookup"))),
            **{f"hazard_{year}.nc": _hazard(data / f"grid_{year}.nc", scratch) for year in (2019, 2012)},
        }
        sealed = json.dumps(seal(data), indent=1) + "\n"
    store_release(folder, files)
    (folder / SEAL).write_bytes(sealed.encode())


def _hazard(grid: Path, scratch: Path) -> bytes:
    """The grid without the spectra, which follow from it: a twentieth of its size, and nothing rounded."""
    with open_dataset(grid) as source:
        hazard = source.drop_dims(["site_class", "period"]).load().drop_encoding()
    about = hazard.attrs
    about["title"] = f"Atlas Spektra: {about['evidence']} hazard of SNI 1726:{about['edition']}"
    for name, variable in hazard.variables.items():
        variable.encoding = {"_FillValue": None} if name in ("lat", "lon", "crs") else dict(_PACKED)
    if "grade" in hazard:
        hazard["grade"].encoding = {"zlib": True, "complevel": 9}
    write(hazard, scratch / "hazard.nc")
    return (scratch / "hazard.nc").read_bytes()
