"""The downloads beside the NetCDF files, their checksums, and the static JSON API."""

from __future__ import annotations

from sni1726.messages import LANGUAGES
from spektra_app.exports.delimited import write_csv
from spektra_app.places.store import json_bytes
from spektra_app.results.workbook import write_xlsx
from spektra_atlas.geography import faults
from spektra_atlas.releases import SUMS

from ..downloads import api, sha256sums
from ..downloads.geojson import feature_collection
from ..downloads.table import COLUMN_GROUPS, Row, region_rows, source_rows
from ..texts import Text
from . import Site
from .ranking.rows import table_rows


def files(site: Site) -> None:
    """Write them from ``regions.nc``."""
    regions, sources = region_rows(site.regions), source_rows(site.regions, site.locator)
    written = {
        "regions.csv": write_csv(regions),
        "changes.csv": write_csv(table_rows(site)),
        "regions.xlsx": write_xlsx({"regions": regions, "sources": sources, "about": _about(site)}),
        "regions.geojson": json_bytes(feature_collection(site.regions)),
        "faults.geojson": faults.geojson(),
        "sources.csv": write_csv(sources),
    }
    netcdf = {path.name: path.read_bytes() for path in (site.folder / "data").glob("*.nc")}
    for name, data in {**written, SUMS: sha256sums(written | netcdf)}.items():
        site.write(f"data/{name}", data)
    for name, data in api.api_files(site.regions, site.locator):
        site.write(api.ROOT + name, data)


def _about(site: Site) -> list[Row]:
    """What a workbook must say for itself once it has left the site."""
    grades = dict.fromkeys(hazard.evidence for region in site.regions for hazard in region.hazards.values())
    said = {
        "Atlas Spektra": Text("data.not_official"),
        **{f"evidence = {grade}": Text(f"evidence.{grade}_meaning") for grade in sorted(grades)},
        **{name: Text(f"data.column_{code}") for code, name in COLUMN_GROUPS.items()},
        "CC BY-SA 4.0": Text("data.licence_estimates"),
    }
    return [
        ["", "Bahasa Indonesia", "English"],
        ["data_version", site.locator.data_version],
        ["data_checksum", site.locator.data_checksum],
        *([name, *(message.text(language) for language in LANGUAGES)] for name, message in said.items()),
    ]
