"""The data page: the downloads, the API, the releases, examples, and the licences."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app.exports.citation import AUTHOR
from spektra_atlas.netcdf import open_dataset
from spektra_atlas.releases import SUMS
from spektra_atlas.sources import sources

from ..downloads.table import COLUMN_GROUPS
from ..texts import Text
from . import Page, Site
from .releases import ROOT

_PATH = "unduh/"
_MEDIA_TYPES = {
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".csv": "text/csv",
    ".geojson": "application/geo+json",
    ".nc": "application/x-netcdf",
}


@dataclass(frozen=True, slots=True)
class Download:
    """A file of ``data/``. A NetCDF file has its variables, each as name, dimensions and meaning."""

    name: str
    size: int
    checksum: str
    about: Text
    variables: Sequence[tuple[str, str, str]]


def pages(site: Site) -> Iterator[Page]:
    """The page. It lists what the modules ``downloads`` and ``releases`` wrote."""
    folder = site.folder / "data"
    lines = (folder / SUMS).read_text(encoding="utf-8").splitlines()
    downloads = [_download(folder / name, checksum) for checksum, name in map(str.split, lines)]
    downloads.sort(key=lambda each: list(_MEDIA_TYPES).index(Path(each.name).suffix))
    yield Page(
        path=_PATH,
        title=Text("data.title"),
        description=Text("data.description"),
        template="data/page.html",
        head="region/head.html",
        values={
            "downloads": downloads,
            "columns": COLUMN_GROUPS,
            "releases": json.loads((site.folder / ROOT / "index.json").read_bytes())["releases"][::-1],
            "sources": list(sources().values()),
            "dataset": partial(_dataset, site, downloads),
        },
    )


def _download(path: Path, checksum: str) -> Download:
    about, variables = Text(f"data.file_{path.name.replace('.', '_')}"), []
    if path.suffix == ".nc":
        with open_dataset(path) as dataset:
            if path.name.startswith("grid_"):
                kind = dataset.attrs["evidence"]
                about = Text(f"data.grid_{kind}", standard=TITLES[int(dataset.attrs["edition"])])
            for name, variable in dataset.variables.items():
                variables.append((str(name), ", ".join(map(str, variable.dims)), variable.attrs["long_name"]))
    return Download(path.name, path.stat().st_size, checksum, about, variables)


def _dataset(site: Site, downloads: Sequence[Download], language: Language) -> dict[str, Any]:
    """The whole atlas as a schema.org Dataset. What needs the site's address or a DOI waits for one."""
    doi, version = site.extra.get("doi"), site.locator.data_version
    files = [
        {
            "@type": "DataDownload",
            "encodingFormat": _MEDIA_TYPES[Path(each.name).suffix],
            "contentUrl": f"{site.url}data/{each.name}",
            "sha256": each.checksum,
        }
        for each in downloads
    ]
    described = {
        "@context": "https://schema.org",
        "@type": "Dataset",
        "name": Text("data.title").text(language),
        "description": Text("data.description").text(language),
        "inLanguage": language,
        "version": version,
        "datePublished": version[:4],
        "creator": {"@type": "Organization", "name": AUTHOR},
        "isAccessibleForFree": True,
        "license": "https://creativecommons.org/licenses/by-sa/4.0/",
        "keywords": list(TITLES.values()),
        "spatialCoverage": {"@type": "Place", "name": "Indonesia"},
        "identifier": doi and f"https://doi.org/{doi}",
        "url": site.address(_PATH, language),
        "distribution": site.url and files,
    }
    return {key: value for key, value in described.items() if value}
