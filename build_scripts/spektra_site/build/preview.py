"""MkDocs hooks, with which ``mkdocs serve`` at the root previews one language.

That is Indonesian, unless ``SPEKTRA_LANGUAGE`` is ``en``. The generated pages are made only at the start;
edits to the manual and the theme show as they are saved.
"""

from __future__ import annotations

import atexit
import os
import shutil
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer

from sni1726.messages import Language
from spektra_site import bundle
from spektra_site.build.generate import generate
from spektra_site.build.manual import stage_manual
from spektra_site.build.selection import Selection
from spektra_site.build.theme import language_settings
from spektra_site.build.workers import Workers
from spektra_site.pages import Site
from spektra_site.project import DOCS, PACKAGE

_LANGUAGE: Language = "en" if os.environ.get("SPEKTRA_LANGUAGE") == "en" else "id"


def on_config(config: MkDocsConfig) -> None:
    """Point MkDocs at the staged Markdown."""
    site, sources = _generated()
    stage_manual(site, _LANGUAGE, sources / _LANGUAGE)
    config.update(language_settings(site, _LANGUAGE, sources))
    config.theme["language"] = _LANGUAGE


def on_post_build(config: MkDocsConfig) -> None:
    """Add the files that the languages share."""
    shutil.copytree(_generated()[0].folder, config.site_dir, dirs_exist_ok=True)
    bundle.write_offline(Path(config.site_dir))


def on_serve(server: LiveReloadServer, config: MkDocsConfig, builder: Callable[[], None]) -> None:
    """Watch the manual's own files, and not their staged copies, which each rebuild writes."""
    server.unwatch(config.docs_dir)
    server.watch(str(DOCS))
    server.watch(str(PACKAGE / "theme"))


@cache
def _generated() -> tuple[Site, Path]:
    scratch = Path(tempfile.mkdtemp(prefix="spektra-preview-"))
    atexit.register(shutil.rmtree, scratch, ignore_errors=True)
    sources = scratch / "markdown"
    with Workers(None, parallel=True) as workers:
        return generate(
            scratch / "site", sources, None, {}, Selection(languages=(_LANGUAGE,)), workers
        ), sources
