"""The readers' limits, and a sample citation."""

from __future__ import annotations

from sni1726.building.storeys import MAX_STOREYS
from sni1726.messages import Language
from spektra_app.readers.files.sheets import Limits
from spektra_app.readers.sites import read as sites

from ...texts import Text
from .. import Page, Site
from ..cite import page_citations
from . import Cell, table

_MB = 1e6


def limits(site: Site, language: Language) -> str:
    """The largest log, storey table and list of sites that are read."""
    usual = Limits()
    kinds = (
        ("log", usual, usual.rows),
        ("storeys", usual, MAX_STOREYS),
        ("sites", sites.LIMITS, sites.LIMITS.rows),
    )
    rows: list[list[Cell]] = [
        [Text(f"manual.file_{kind}"), most.size / _MB, (count, ",d"), most.columns]
        for kind, most, count in kinds
    ]
    head: list[Cell] = [Text("manual.file"), "MB", Text("manual.rows"), Text("manual.columns")]
    return table(language, Text("manual.limits"), head, rows)


def citation(site: Site, language: Language, code: str) -> str:
    """The APA reference to a region's page, as that page gives it."""
    region = next(region for region in site.regions if region.code == code)
    title = Text("region.title", name=region.name)
    page = Page(path=f"wilayah/{region.slug}/", title=title, description=title, template="region/page.html")
    return f"```text\n{page_citations(site, page, region.slug, language)[0].text}\n```"
