"""The rows of the standard's tables of components and of non-building structures, as the engine has them."""

from __future__ import annotations

from sni1726.building.framing.systems import CATEGORIES, NL, NP
from sni1726.components.table import COMPONENTS
from sni1726.messages import Language, Message
from sni1726.nonbuilding.table import STRUCTURES

from ...texts import Text
from .. import Site
from . import Cell, table

_LIMITS = {NL: Text("manual.no_limit"), NP: Text("manual.not_permitted")}


def components(site: Site, language: Language, number: str) -> str:
    """Tabel 25 or 27."""
    rows: list[list[Cell]] = [
        [f"{row.id} {row.name.text(language)}", row.ap, row.rp, row.omega0]
        for row in COMPONENTS
        if row.architectural == (number == "25")
    ]
    head: list[Cell] = [Message("components.name"), "ap", "Rp", "Ω0"]
    return table(language, Message(f"components.tabel_{number}"), head, rows, folded=True)


def structures(site: Site, language: Language, number: str) -> str:
    """Tabel 28 or 29."""
    rows: list[list[Cell]] = [
        [
            f"{row.id} {row.name.text(language)}",
            *(row.r, row.omega0, row.cd),
            *(_LIMITS.get(limit, limit) for limit in row.limits),
        ]
        for row in STRUCTURES
        if row.table == int(number)
    ]
    head: list[Cell] = [Text("manual.structure"), "R", "Ω0", "Cd", *CATEGORIES]
    return table(language, Message(f"components.tabel_{number}"), head, rows, folded=True)
