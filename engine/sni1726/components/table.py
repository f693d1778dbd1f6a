"""The non-structural components, as 2019 has them in Tabel 25 and 27. The ids are the atlas's own.

An edition's ``Rules`` say which rows it lacks or changes.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from sni1726._core.row_names import RowNames
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.messages.structures.component_names import EVERYDAY


class Component(NamedTuple):
    """One row. ``remark`` names what more there is to know of it, and ``called`` another name for it."""

    id: str
    ap: float
    rp: float
    omega0: float | None
    remark: str = ""
    called: str = ""

    @property
    def name(self) -> Message:
        """The row's name."""
        return Message(f"component_names.{self.called or self.id}")

    @property
    def architectural(self) -> bool:
        """Whether it is in Tabel 25. The others are mechanical or electrical."""
        return self.id.startswith("AR")

    @property
    def isolated(self) -> bool:
        """Whether it stands on vibration isolators."""
        return self.id in ("ME.13", "ME.14", "ME.15", "ME.16")

    @property
    def distribution(self) -> bool:
        """Whether it is a run of pipe, duct or the like."""
        return not self.architectural and 17 <= int(self.id[3:]) <= 28


COMPONENTS = (
    Component("AR.1", 1, 1.5, 1.5, "flexible_diaphragm"),
    Component("AR.2", 1, 2.5, 2, "flexible_diaphragm"),
    Component("AR.3", 2.5, 2.5, 2),
    Component("AR.4", 2.5, 2.5, 2),
    Component("AR.5", 1, 2.5, 2),
    Component("AR.6", 1, 2.5, 2),
    Component("AR.7", 1, 2.5, 2, "flexible_diaphragm"),
    Component("AR.8", 1, 2.5, None),
    Component("AR.9", 1, 2.5, None),
    Component("AR.10", 1.25, 1, 1),
    Component("AR.11", 1, 2.5, 2),
    Component("AR.12", 1, 1.5, 2),
    Component("AR.13", 2.5, 3.5, 2),
    Component("AR.14", 1, 2.5, 2, "ceiling"),
    Component("AR.15", 1, 2.5, 2),
    Component("AR.16", 1, 2.5, 2),
    Component("AR.17", 1, 2.5, 2),
    Component("AR.18", 1, 2.5, 2, "access_floor"),
    Component("AR.19", 1, 1.5, 1.5),
    Component("AR.20", 2.5, 2.5, 2),
    Component("AR.21", 2.5, 3, 2),
    Component("AR.22", 1, 3.5, 2),
    Component("AR.23", 1, 2.5, 2),
    Component("AR.24", 1, 1.5, 1.5),
    Component("AR.25", 2.5, 3.5, 2.5),
    Component("AR.26", 2.5, 2.5, 2.5),
    Component("AR.27", 2.5, 1.5, 1.5),
    Component("AR.28", 1, 2.5, 2),
    Component("AR.29", 2.5, 2.5, 2.5),
    Component("ME.1", 2.5, 6, 2, "steel_framed"),
    Component("ME.2", 1, 2.5, 2),
    Component("ME.3", 2.5, 3, 1.5),
    Component("ME.4", 1, 2.5, 2, "skirt"),
    Component("ME.5", 2.5, 2.5, 2, "skirt"),
    Component("ME.6", 1, 2.5, 2),
    Component("ME.7", 1, 2.5, 2),
    Component("ME.8", 2.5, 6, 2, "steel_framed"),
    Component("ME.9", 1, 2.5, 2),
    Component("ME.10", 2.5, 3, 2),
    Component("ME.11", 1, 2.5, 2),
    Component("ME.12", 1, 1.5, 2),
    Component("ME.13", 2.5, 2.5, 2),
    Component("ME.14", 2.5, 2, 2),
    Component("ME.15", 2.5, 2, 2),
    Component("ME.16", 2.5, 2.5, 2),
    Component("ME.17", 2.5, 12, 2, "piping_code"),
    Component("ME.18", 2.5, 6, 2, "piping_code"),
    Component("ME.19", 2.5, 9, 2, "piping_code"),
    Component("ME.20", 2.5, 4.5, 2),
    Component("ME.21", 2.5, 3, 2),
    Component("ME.22", 2.5, 9, 2),
    Component("ME.23", 2.5, 6, 2),
    Component("ME.24", 2.5, 3, 2),
    Component("ME.25", 2.5, 6, 2),
    Component("ME.26", 1, 2.5, 2),
    Component("ME.27", 1, 2.5, 2),
    Component("ME.28", 2.5, 6, 2, "conveyor"),
    Component("ME.29", 1, 1.5, None),
)

_NAMES = RowNames({component.id: component.name for component in COMPONENTS}, EVERYDAY)


def components_of(edition: int) -> dict[str, Component]:
    """The rows of an edition's two tables, by id."""
    rules = rules_of(edition)
    without: dict[str, Any] = {} if rules.has_anchor_overstrength else {"omega0": None}
    return {
        row.id: row._replace(**{**without, **rules.changed_rows.get(row.id, {})})
        for row in COMPONENTS
        if row.id not in rules.absent_rows
    }


def find_component(typed: str, edition: int = DEFAULT_EDITION) -> tuple[Component, list[Note]]:
    """The row with an id or an everyday name. Of several that fit, the one with the largest force is taken.

    >>> [find_component(name)[0].id for name in ("ar3", "Plafon", "Genset 500 kVA", "parapet")]
    ['AR.3', 'AR.14', 'ME.7', 'AR.3']
    """
    found = _NAMES.find(typed)
    if not found.ids:
        code = "component.unknown_near" if found.near else "component.unknown"
        raise InputError(code, field="component", value=typed[:60], near=_NAMES.listed(found.near))
    rules, rows = rules_of(edition), components_of(edition)
    ids, notes = _NAMES.present(found.ids, rules.absent_rows, rules.title, "component")
    chosen = max((rows[each] for each in ids), key=lambda row: row.ap / row.rp)
    about = {"value": typed[:60], "row": _NAMES.listed([chosen.id])}
    if others := [each for each in ids if each != chosen.id]:
        return chosen, [*notes, Caution("component.several", **about, others=_NAMES.listed(others))]
    return chosen, [*notes, Caution("component.read_as", **about)] if found.loose else notes
