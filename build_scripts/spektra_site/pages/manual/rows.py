"""The rows of the standard's tables of components and of non-building structures, as the engine has them."""

from __future__ import annotations

from sni1726.building.framing.systems import CATEGORIES
from sni1726.components.table import components_of
from sni1726.editions import rules_of
from sni1726.messages import Language, Message
from sni1726.nonbuilding.table import structures_of

from ...texts import Text
from .. import Site
from . import Cell, table
from .standard import LIMITS


def components(site: Site, language: Language, kind: str, edition: str) -> str:
    """An edition's table of ``architectural`` or of ``mechanical`` components."""
    rows: list[list[Cell]] = [
        [f"{row.id} {row.name.text(language)}", row.ap, row.rp, row.omega0]
        for row in components_of(int(edition)).values()
        if row.architectural == (kind == "architectural")
    ]
    head: list[Cell] = [Message("components.name"), "ap", "Rp", "Ω0"]
    return table(language, _caption(kind, int(edition)), head, rows, folded=True)


def structures(site: Site, language: Language, kind: str, edition: str) -> str:
    """An edition's table of structures ``like`` or ``unlike`` buildings."""
    rows: list[list[Cell]] = [
        [
            f"{row.id} {row.name.text(language)}",
            *(row.r, row.omega0, row.cd),
            *(LIMITS.get(limit, limit) for limit in row.limits),
        ]
        for row in structures_of(int(edition)).values()
        if row.like_building == (kind == "like")
    ]
    head: list[Cell] = [Text("manual.structure"), "R", "Ω0", "Cd", *CATEGORIES]
    return table(language, _caption(kind, int(edition)), head, rows, folded=True)


def _caption(kind: str, edition: int) -> Message:
    rules = rules_of(edition)
    return Message(f"component.{kind}_table", table=f"{rules.title}, {rules.clauses[f'{kind}_table']}")
