"""Build the site: data, then the web bundle, then pages as Markdown, then MkDocs once a language."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..fingerprint import fingerprint
from ..pages import LANGUAGE_FOLDERS
from ..project import BuildError
from ..texts import Text, refusal
from . import output
from .selection import Selection
from .workers import Progress, Workers

if TYPE_CHECKING:
    from spektra_app.places.hazard.maps import HazardMap

__all__ = ["BuildError", "Progress", "Selection", "build_site"]

_SITE_URL = re.compile(r"https?://[^\s/?#<>\"'\\]+(/[^\s?#<>\"'\\]*)?")


def build_site(
    out: Path,
    site_url: str | None = None,
    maps: Mapping[int, HazardMap] | None = None,
    progress: Progress | None = None,
    selection: Selection | None = None,
) -> bool:
    """Write the site to ``out``, and return False if it was up to date already.

    ``maps`` holds official maps by edition. The last site stays in place until the new one is whole.
    """
    out, maps, selection = out.resolve(), dict(maps or {}), selection or Selection()
    url = None if site_url is None else _checked_url(site_url)
    output.check_folder(out)
    inputs = fingerprint(url, sorted(maps.items()), selection)
    if output.is_current(out, inputs):
        return False
    with output.workshop(out) as scratch:
        output.replace_site(_make(scratch, url, maps, progress, selection), out, inputs)
    return True


def _make(
    scratch: Path,
    url: str | None,
    maps: Mapping[int, HazardMap],
    progress: Progress | None,
    selection: Selection,
) -> Path:
    # Imported here, so that a build with nothing to do does not wait for numpy and Jinja.
    from .. import bundle
    from .generate import generate
    from .root_files import write_root_files
    from .theme import build_language

    sources, built = scratch / "markdown", scratch / "built"
    with Workers(progress, parallel=not selection.quick) as workers:
        site = generate(scratch / "site", sources, url, maps, selection, workers)
        tasks = [partial(build_language, site, each, sources, built / each) for each in selection.languages]
        workers.run(Text("build.theme"), tasks)
    for language in selection.languages:
        _move_into(built / language, site.folder / LANGUAGE_FOLDERS[language])
    write_root_files(site, sources)
    bundle.write_offline(site.folder)
    return site.folder


def _move_into(source: Path, target: Path) -> None:
    target.mkdir(exist_ok=True)
    for entry in source.iterdir():
        if entry.is_dir() and (target / entry.name).is_dir():
            _move_into(entry, target / entry.name)
        else:
            entry.replace(target / entry.name)


def _checked_url(typed: str) -> str:
    if not _SITE_URL.fullmatch(typed):
        raise refusal("build.site_url", "site-url", url=typed)
    return typed.rstrip("/") + "/"
