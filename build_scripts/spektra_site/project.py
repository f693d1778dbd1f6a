"""Where the build finds the manual and the site's settings, in a checkout or an installed wheel."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import yaml

from spektra_app.exports.citation import parse_doi

PACKAGE = Path(__file__).parent
PROJECT = PACKAGE / "_project" if (PACKAGE / "_project").is_dir() else PACKAGE.parent.parent
DOCS = PROJECT / "docs"
SETTINGS = PROJECT / "mkdocs.yml"


class BuildError(RuntimeError):
    """The build could not finish, for a reason that its message names."""


def read_settings() -> dict[str, Any]:
    """``mkdocs.yml``, with the DOI of ``SPEKTRA_DOI`` where that is set."""
    settings: dict[str, Any] = yaml.safe_load(SETTINGS.read_text(encoding="utf-8"))
    if doi := os.environ.get("SPEKTRA_DOI") or settings["extra"]["doi"]:
        settings["extra"]["doi"] = parse_doi(str(doi))
    return settings
