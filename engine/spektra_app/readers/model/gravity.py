"""A model's gravity cases: the load on each level, and whether its masses hold all that W must."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sni1726.building.distribution import forces_from_shears
from sni1726.building.storeys import Storey
from sni1726.messages import Caution, Note
from spektra_app.readers.table.cells import some

from .cases import Case
from .choice import gravity_kind, names_in
from .levels import Levels
from .read import Choices

_LEAST_GRAVITY = 0.9
"""Gravity cases that add up to less than this share of W lack a dead load."""
_DEAD_ONLY = 1.05
"""Dead load alone comes to about W, so a share under this has no live load in it."""
_MOST_GRAVITY = 2.5
_ROUNDING = 0.01
_AT_THE_BASE, _OF_A_LEVEL = 0.15, 0.3
"""Dead load holds a storey's whole columns and walls, and mass only half. These shares allow for it."""
_PERMANENT = re.compile(r"partit|partisi|equip|peralatan|mesin|tank|tandon|garden|taman", re.IGNORECASE)
_STORAGE = re.compile(r"stor(?:age|e\b)|gudang|warehouse|arsip|archive|simpan", re.IGNORECASE)
_STORAGE_SHARE = 0.25
_LEAST_STORAGE = 0.05
"""A quarter of the live load in storage belongs to W, unless it adds no more than this share (2019 7.7.2)."""


def with_gravity(storeys: list[Storey], cases: Sequence[Case], notes: list[Note]) -> list[Storey]:
    """The storeys with the load on each level, if the cases hold the whole of it."""
    totals = [sum(loads) for loads in zip(*filter(None, (case.gravity() for case in cases)), strict=True)]
    if not totals:
        return storeys
    weight, loads = sum(storey.weight for storey in storeys), forces_from_shears(totals)
    said = {"cases": some(case.name for case in cases), "load": totals[0], "weight": weight}
    if totals[0] < _LEAST_GRAVITY * weight:
        notes.append(Caution("model.gravity_light", **said))
        return storeys
    if min(loads) < 0.01:
        notes.append(Caution("model.gravity_falls", storey=storeys[loads.index(min(loads))].name))
        return storeys
    if totals[0] < _DEAD_ONLY * weight:
        notes.append(Caution("model.gravity_no_live", **said))
    if totals[0] > _MOST_GRAVITY * weight:
        notes.append(Caution("model.gravity_heavy", **said))
    return [replace(storey, gravity=load) for storey, load in zip(storeys, loads, strict=True)]


def weight_doubts(levels: Levels, cases: Sequence[Case], choices: Choices) -> Iterator[Caution]:
    """Warn where the masses fall short of the model's dead load. A load of unknown kind counts as dead."""
    weight = levels.weight
    loads = {case.name: case.vertical() or 0.0 for case in cases}
    if levels.raised:
        weight = sum(storey.weight for storey in levels.storeys)
        loads = {case.name: sum(case.gravity()[:1]) for case in cases}
    kinds = {name: "dead" if _PERMANENT.search(name) else gravity_kind(name) or "dead" for name in loads}
    for kind in ("live", "dead"):
        named = {name.casefold() for name in names_in(choices.get(kind) or "")}
        kinds |= {name: kind for name in loads if name.casefold() in named}
    dead = {name: load for name, load in loads.items() if kinds[name] == "dead"}
    stored = _STORAGE_SHARE * sum(
        load
        for name, load in loads.items()
        if kinds[name] == "live" and (choices.get("use") == "warehouse" or _STORAGE.search(name))
    )
    at_base = 0.0 if levels.raised else levels.base_weight
    most, due = (
        (1 + _ROUNDING) * weight + (at_base or _AT_THE_BASE * levels.storeys[0].weight),
        sum(dead.values()),
    )
    if due > most:
        yield Caution("model.weight_under_dead", weight=weight, load=due, cases=some(dead))
    elif short := list(_short_levels(levels.storeys, [case for case in cases if case.name in dead])):
        yield Caution("model.level_under_dead", storeys=some(short))
    elif stored > _LEAST_STORAGE * due and due + stored > most:
        yield Caution("model.weight_under_storage", weight=weight, load=due + stored)
    elif not levels.whole and due < _LEAST_GRAVITY * weight:
        yield Caution("model.weight_unproven")


def _short_levels(storeys: Sequence[Storey], dead: Sequence[Case]) -> Iterator[str]:
    totals = [sum(loads) for loads in zip(*filter(None, (case.gravity() for case in dead)), strict=True)]
    for i, load in enumerate(forces_from_shears(totals) if totals else ()):
        if load - storeys[i].weight > _OF_A_LEVEL * max(
            each.weight for each in storeys[max(i - 1, 0) : i + 1]
        ):
            yield storeys[i].name
