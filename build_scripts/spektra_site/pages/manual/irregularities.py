"""The manual's table of what irregularities require, printed from the engine's rules."""

from __future__ import annotations

from sni1726.building.irregularity.consequences import RULES, Rule
from sni1726.messages import Language, text

from ...texts import Text
from .. import Site
from . import Cell, table


def consequences(site: Site, language: Language) -> str:
    """Each requirement, with its clause and the types and categories that bring it."""
    head: list[Cell] = [
        Text("manual.clause"),
        Text("building_sheet.requirement"),
        Text("building_sheet.types"),
    ]
    rows = [
        (rule.clause, text(f"consequences.{name}", language), _types(rule)) for name, rule in RULES.items()
    ]
    return table(language, Text("building_sheet.consequences_table"), head, rows, words=[1, 2])


def _types(rule: Rule) -> str:
    by_categories: dict[str, list[str]] = {}
    for kind, categories in rule.categories.items():
        by_categories.setdefault(categories, []).append(kind)
    return "; ".join(f"{', '.join(kinds)} ({each[0]}–{each[-1]})" for each, kinds in by_categories.items())
