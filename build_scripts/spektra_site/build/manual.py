"""Stage the manual: fill in its generated parts, and resolve its links to the rest of the site."""

from __future__ import annotations

import re
from pathlib import Path, PurePosixPath

from sni1726.messages import Language

from ..pages import LANGUAGE_FOLDERS, Site, way_up, write_file
from ..pages.render import page_module
from ..project import DOCS

_FENCE = r"^(?P<fence>`{3,})(?s:.*?)^(?P=fence)"
_GENERATED = re.compile(rf"{_FENCE}|^<!-- generated: (?P<name>[\w.]+)(?P<arguments>.*?) -->$", re.MULTILINE)
_LINK = re.compile(rf"{_FENCE}|`[^`\n]+`|\]\((?P<base>site|page):", re.MULTILINE)


def stage_manual(site: Site, language: Language, staged: Path) -> None:
    """Copy ``docs/<language>`` into the folder that MkDocs reads."""
    for source in sorted((DOCS / language).rglob("*")):
        name = source.relative_to(DOCS / language).as_posix()
        if source.suffix == ".md":
            write_file(staged / name, expand(source.read_text(encoding="utf-8"), name, site, language))
        elif source.is_file():
            write_file(staged / name, source.read_bytes())


def expand(markdown: str, name: str, site: Site, language: Language) -> str:
    """Expand ``<!-- generated: module.function -->`` and ``site:`` and ``page:`` links, except in code."""

    def generate(match: re.Match[str]) -> str:
        if not match["name"]:
            return match[0]
        module, _, function = match["name"].rpartition(".")
        return str(getattr(page_module(module), function)(site, language, *match["arguments"].split()))

    path = page_path(name)
    bases = {"site": way_up(LANGUAGE_FOLDERS[language] + path), "page": way_up(path)}
    filled = _GENERATED.sub(generate, markdown)
    return _LINK.sub(lambda match: f"]({bases[match['base']]}" if match["base"] else match[0], filled)


def page_path(name: str) -> str:
    """The path of the page that a Markdown file becomes.

    >>> page_path("panduan/index.md"), page_path("panduan/istilah.md"), page_path("index.md")
    ('panduan/', 'panduan/istilah/', '')
    """
    return f"{PurePosixPath(name).with_suffix('')}/".removesuffix("index/")
