"""Run MkDocs on one language's staged Markdown."""

from __future__ import annotations

import io
import logging
import os
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

import yaml

from sni1726.messages import LANGUAGES, Language
from sni1726.version import __version__

from ..pages import LANGUAGE_FOLDERS, Site
from ..pages.registry import NAV
from ..project import PACKAGE, SETTINGS, BuildError, read_settings
from ..texts import catalogue
from .manual import page_path


def staged_pages(staged: Path) -> dict[str, str]:
    """The Markdown file of each page path."""
    names = sorted(file.relative_to(staged).as_posix() for file in staged.rglob("*.md"))
    return {page_path(name): name for name in names}


def language_settings(site: Site, language: Language, sources: Path) -> dict[str, Any]:
    """The MkDocs settings that differ by language. ``sources`` holds a folder of Markdown for each."""
    found = {each: staged_pages(sources / each) for each in LANGUAGES}
    return {
        "docs_dir": str(sources / language),
        "nav": _navigation(found[language], language),
        "extra": {
            **site.extra,
            "atlas": {
                "url": site.url or "",
                "version": __version__,
                "language": language,
                "folders": dict(LANGUAGE_FOLDERS),
                "paths": {each: dict.fromkeys(paths, True) for each, paths in found.items()},
                "menus": {},
                "offline": site.app.tags("offline/register", "{root}"),
                "texts": catalogue("theme", language),
            },
        },
    }


def build_language(site: Site, language: Language, sources: Path, out: Path) -> None:
    """Build one language's pages into ``out``."""
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    # The theme's notice about its future is for this project's maintainers, who see it with `mkdocs serve`.
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    settings = read_settings()
    del settings["hooks"]
    settings["theme"] |= {"language": language, "custom_dir": str(PACKAGE / "theme")}
    logging.getLogger("mkdocs").setLevel(logging.WARNING)
    try:
        config = load_config(
            io.StringIO(yaml.safe_dump(settings)),
            config_file_path=str(SETTINGS),
            site_dir=str(out),
            **language_settings(site, language, sources),
        )
        config.plugins.on_startup(command="build", dirty=False)
        build(config)
    except MkDocsException as error:
        raise BuildError(f"MkDocs: {error.message}") from error


def _navigation(found: dict[str, str], language: Language) -> list[dict[str, str | list[str]]]:
    navigation: list[dict[str, str | list[str]]] = []
    for tab in NAV:
        matches = (
            name for pattern in tab.pages for path, name in found.items() if fnmatchcase(path, pattern)
        )
        if names := list(dict.fromkeys(matches)):
            label = tab.indonesian if language == "id" else tab.english
            navigation.append({label: names if len(names) > 1 else names[0]})
    return navigation
