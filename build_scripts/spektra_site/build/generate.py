"""Everything before MkDocs: the data, the web bundle, shared files, and each language's Markdown."""

from __future__ import annotations

import shutil
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sni1726.messages import Language

from .. import bundle
from ..bundle.toolchain import cached
from ..fingerprint import data_fingerprint
from ..pages import Page, Site, write_file
from ..pages.render import page_module, render
from ..project import BuildError, read_settings
from ..texts import Text
from .manual import stage_manual
from .selection import MANUAL, Selection
from .workers import Task, Workers

if TYPE_CHECKING:
    from spektra_app.places.hazard.maps import HazardMap

_REGION_TASKS = 32
"""Enough for steady progress, and for the workers to finish together."""


def generate(
    folder: Path,
    sources: Path,
    url: str | None,
    maps: Mapping[int, HazardMap],
    selection: Selection,
    workers: Workers,
) -> Site:
    """Write the files that the languages share into ``folder``, and their Markdown into ``sources``."""
    write_data = _reuse_data if selection.quick else _write_data
    first: list[Task] = [partial(write_data, folder / "data", maps), bundle.prepare]
    try:
        workers.run(Text("build.data"), first, meanwhile=partial(_prepare, selection))
        (app,) = workers.run(Text("build.app"), [partial(bundle.build, folder)])
    except bundle.BundleError as error:
        raise BuildError(str(error)) from error
    site = Site(folder, app, url, read_settings()["extra"])

    for language in selection.languages:
        (sources / language).mkdir(parents=True)
    tasks: list[Task] = [partial(_write_files, name, site) for name in selection.modules]
    tasks += [partial(_stage_regions, share, site, selection, sources) for share in range(_REGION_TASKS)]
    workers.run(Text("build.files"), tasks)
    workers.finish()
    tasks = [partial(_stage_pages, name, site, selection, sources) for name in selection.modules]
    if MANUAL in selection.parts:
        tasks += [partial(stage_manual, site, each, sources / each) for each in selection.languages]
    workers.run(Text("build.pages"), tasks)
    return site


def _write_data(folder: Path, maps: Mapping[int, HazardMap]) -> None:
    from spektra_atlas.dataset import write_dataset

    write_dataset(folder, maps)


def _reuse_data(folder: Path, maps: Mapping[int, HazardMap]) -> None:
    """Writing the data is most of a partial build's time, so that keeps it in the user's cache."""
    kept = cached("data", [data_fingerprint(maps)], partial(_write_data, maps=maps))
    shutil.copytree(kept, folder)


def _prepare(selection: Selection) -> None:
    for name in selection.modules:
        if prepare := getattr(page_module(name), "prepare", None):
            prepare()


def _write_files(name: str, site: Site) -> None:
    if write := getattr(page_module(name), "files", None):
        write(site)


def _stage_pages(name: str, site: Site, selection: Selection, sources: Path) -> None:
    if make := getattr(page_module(name), "pages", None):
        _stage(make(site), site, selection.languages, sources)


def _stage_regions(share: int, site: Site, selection: Selection, sources: Path) -> None:
    for name in selection.modules:
        if make := getattr(page_module(name), "region_pages", None):
            for region in site.regions[share::_REGION_TASKS]:
                if selection.regions is None or region.code in selection.regions:
                    _stage(make(site, region), site, selection.languages, sources)


def _stage(pages: Iterable[Page], site: Site, languages: Sequence[Language], sources: Path) -> None:
    for page in pages:
        for language in languages:
            write_file(sources / language / page.path / "index.md", render(page, site, language))
