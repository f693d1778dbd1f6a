"""A model's storeys: their heights from one table of an export and their weights from another."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from itertools import accumulate, pairwise
from typing import NamedTuple

from sni1726.building.storeys import MAX_STOREYS, Storey
from sni1726.messages import Caution, InputError, Note
from spektra_app.readers.table.cells import some, words

from .export import Export, Record
from .layouts import LAYOUTS

MASS_TABLES = ("storey_masses", "centres", "diaphragm_masses")
"""The tables that have masses, the most complete first."""

_LEVEL_TABLES = ("displacements", "drifts", "diaphragm_drifts")
_TOTAL = re.compile(r"(?:grand )?(?:total|sum|jumlah|σ|w)(?: .*)?|")
_NUMBERED = re.compile(r"(?:story|storey|level|lantai|lt) ?(\d+)")
_NO_MASS = 0.01
_LIGHT = 10.0
_LOW_STOREY = 2.0


class Part(NamedTuple):
    """A storey of the model, and its height (m)."""

    name: str
    height: float


class Levels(NamedTuple):
    """The storeys that carry mass, bottom up.

    Each has its ``parts``: itself, after any storeys without mass below it. ``bases`` are the levels that
    could be the base. ``weight`` includes any levels below the base, and ``raised`` says that there are some.
    ``base_weight`` is the weight at the base itself, and ``whole`` says that no mass can be lacking.
    """

    storeys: list[Storey]
    parts: list[list[Part]]
    bases: list[str]
    base: str
    weight: float
    raised: bool
    base_weight: float
    whole: bool
    notes: list[Note]


def read_levels(export: Export, base: str | None = None) -> Levels:
    """The storeys above the model's base, or above the level called ``base``."""
    notes: list[Note] = []
    mass_table = next((key for key in MASS_TABLES if export.rows(key)), None)
    if mass_table is None:
        raise InputError("model.no_masses", field="model")
    base_name, parts = _defined(export) if export.rows("storeys") else _from_results(export, notes)
    if len(parts) > MAX_STOREYS:
        raise InputError("model.too_many", field="model", limit=MAX_STOREYS)
    names = [part.name for part in parts]
    weights = _weights(export.rows(mass_table), names, base_name, LAYOUTS[mass_table].title, notes)
    if mass_table != "storey_masses":
        notes.append(Caution("model.diaphragm_masses", table=LAYOUTS[mass_table].title))
    start = _start(names, base_name, base)
    if start:
        notes.append(Note("model.base_raised", base=names[start - 1], storeys=some(names[:start])))
    storeys, groups = _with_mass(parts[start:], weights, notes)
    if len(storeys) > 1 and storeys[0].elevation < _LOW_STOREY:
        notes.append(Caution("model.low_first", storey=storeys[0].name, height=storeys[0].elevation))
    if light := [storey.name for storey in storeys if storey.weight < _LIGHT]:
        notes.append(Caution("model.light", storeys=some(light), limit=_LIGHT))
    known = [*names, base_name]
    if strangers := _strangers(export, known):
        notes.append(Caution("model.unknown_storeys", storeys=some(strangers)))
    total = math.fsum(weights.values())
    at_base = sum(
        max(row.figures.values()) for row in export.rows(mass_table) if _is_base(row.storey, base_name)
    )
    bases, whole = [base_name, *names[:-1]], mass_table == "storey_masses"
    return Levels(storeys, groups, bases, known[start - 1], total, start > 0, at_base, whole, notes)


def _is_base(name: str, base: str) -> bool:
    return name == base or name.casefold() == "base"


def _elevations(export: Export) -> dict[str, float]:
    """Each level's Z in the first table of results that has it. A worst point may lie below its level."""
    found: dict[str, float] = {}
    for key in _LEVEL_TABLES:
        here: dict[str, float] = {}
        for row in export.rows(key):
            if "z" in row.figures:
                here[row.storey] = max(row.figures["z"], here.get(row.storey, -math.inf))
        found = here | found
    return found


def _defined(export: Export) -> tuple[str, list[Part]]:
    """The base's name and the storeys, from the table of storeys."""
    rows = _once(export.rows("storeys"), LAYOUTS["storeys"].title)
    if len(towers := list(dict.fromkeys(row.texts["tower"] for row in rows if "tower" in row.texts))) > 1:
        raise InputError("model.towers", field="model", towers=some(towers))
    rows = [row for row in rows if not _TOTAL.fullmatch(words(row.storey)) or "elevation" in row.figures]
    bases = [row for row in rows if row.figures["height"] == 0]
    base = next((row.storey for row in (*bases, *export.rows("base"))), "Base")
    parts = [Part(row.storey, row.figures["height"]) for row in reversed(rows) if row not in bases]
    stated = {row.storey: row.figures["elevation"] for row in rows if "elevation" in row.figures}
    numbers = {part.name: int(n[1]) for part in parts if (n := _NUMBERED.fullmatch(words(part.name)))}
    # ETABS lists them from the top down, but someone may have sorted the sheet.
    for ranks in (stated, _elevations(export), numbers):
        if all(part.name in ranks for part in parts):
            parts = [part for _, part in sorted((ranks[part.name], part) for part in parts)]
            break
    else:
        if bases and rows[0] is bases[0]:
            parts.reverse()
    _check_heights(parts, stated, 0.01)
    # The worst point of a drift may lie some way below its level.
    _check_heights(parts, _elevations(export), 1.0)
    return base, parts


def _check_heights(parts: list[Part], elevations: dict[str, float], slack: float) -> None:
    """Refuse heights that differ from the steps in elevation by more than a share of the taller storey."""
    for lower, upper in pairwise(parts):
        if lower.name in elevations and upper.name in elevations:
            step = elevations[upper.name] - elevations[lower.name]
            if abs(step - upper.height) > slack * max(lower.height, upper.height):
                raise InputError("model.heights_differ", field="model", storey=upper.name)


def _from_results(export: Export, notes: list[Note]) -> tuple[str, list[Part]]:
    """The base's name and the storeys, from the Z of displacements or drifts."""
    elevations = _elevations(export)
    stated = export.rows("base")
    base = stated[0].storey if stated else "Base"
    at_base = [elevations.pop(name) for name in list(elevations) if _is_base(name, base)]
    if not elevations:
        raise InputError("model.no_heights", field="model")
    datum = stated[0].figures["elevation"] if stated else at_base[0] if at_base else 0.0
    names = sorted(elevations, key=elevations.__getitem__)
    heights = [round(upper - lower, 6) for lower, upper in pairwise([datum, *sorted(elevations.values())])]
    if min(heights) <= 0:
        raise InputError("model.no_heights", field="model")
    if not stated and not at_base:
        odd = len(heights) > 1 and not 0.5 <= heights[0] / heights[1] <= 2
        notes.append((Caution if odd else Note)("model.base_assumed", storey=names[0], height=heights[0]))
    return base, [Part(*pair) for pair in zip(names, heights, strict=True)]


def _once(rows: Iterable[Record], table: str) -> list[Record]:
    """The rows without repeats. Two that differ for one storey and diaphragm are refused."""
    unique: dict[tuple[str, ...], Record] = {}
    for row in rows:
        if unique.setdefault(tuple(row.texts.values()), row).figures != row.figures:
            raise InputError("model.twice", field="model", table=table, storey=row.storey)
    return list(unique.values())


def _weights(
    rows: list[Record], names: list[str], base: str, table: str, notes: list[Note]
) -> dict[str, float]:
    """The weight of each storey: that of all its diaphragms, and the larger of X and Y."""
    weights: dict[str, float] = {}
    strangers = []
    for row in _once(rows, table):
        weight = max(row.figures.values())
        if min(row.figures.values()) < 0:
            raise InputError("model.negative_mass", field="model", table=table, storey=row.storey)
        if row.storey in names:
            weights[row.storey] = weights.get(row.storey, 0.0) + weight
            if 0 < min(row.figures.values()) < 0.999 * weight:
                notes.append(Caution("model.masses_differ"))
        elif not _is_base(row.storey, base):
            strangers.append((row.storey, weight))
        elif weight:
            notes.append(Note("model.base_mass", storey=row.storey, weight=weight))
    total = sum(weights.values())
    for name, weight in strangers:
        if weight and not (_TOTAL.fullmatch(words(name)) or math.isclose(weight, total, rel_tol=1e-4)):
            raise InputError("model.no_height_for", field="model", table=table, storey=name)
    if strangers:
        notes.append(Note("model.not_storeys", table=table, rows=some(name for name, _ in strangers)))
    if table == LAYOUTS["storey_masses"].title and (lost := [name for name in names if name not in weights]):
        raise InputError("model.no_mass_for", field="model", table=table, storey=lost[0])
    return weights


def _start(names: list[str], base_name: str, chosen: str | None) -> int:
    """How many storeys lie at or below the chosen base."""
    choices = [base_name, *names[:-1]]
    folded = [name.casefold() for name in choices]
    if chosen is not None and chosen.casefold() not in folded:
        named = {"option": "base", "value": chosen[:40], "choices": some(choices, 12)}
        raise InputError("input.choice", field="base", **named)
    return folded.index(chosen.casefold()) if chosen else 0


def _with_mass(
    parts: list[Part], weights: dict[str, float], notes: list[Note]
) -> tuple[list[Storey], list[list[Part]]]:
    storeys, groups, waiting = [], [], []
    for part, elevation in zip(parts, accumulate(part.height for part in parts), strict=True):
        waiting.append(part)
        if weights.get(part.name, 0.0) >= _NO_MASS:
            storeys.append(Storey(part.name, round(elevation, 6), weights[part.name]))
            groups.append(waiting)
            waiting = []
    if not storeys:
        raise InputError("model.no_masses", field="model")
    if between := [part.name for group in groups for part in group[:-1]]:
        notes.append(Caution("model.massless_between", storeys=some(between)))
    if waiting:
        notes.append(Caution("model.massless_top", storeys=some(part.name for part in waiting)))
    return storeys, groups


def _strangers(export: Export, known: list[str]) -> list[str]:
    """The levels that results name and the model's storeys do not."""
    named = (row.storey for key, layout in LAYOUTS.items() if layout.by_case for row in export.rows(key))
    return [name for name in dict.fromkeys(named) if name and name not in known and not _is_base(name, "")]
