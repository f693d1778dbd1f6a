"""Each level's height above the base, from a column of elevations or of storey heights."""

from __future__ import annotations

from dataclasses import replace
from itertools import accumulate, pairwise
from statistics import median

from sni1726.messages import Caution, Note
from spektra_app.readers.table.cells import is_blank, shown, words
from spektra_app.readers.table.rows import Table

from .base import base_level
from .floors import (
    BASE,
    HIGHEST,
    LOWEST_STOREY,
    USUAL_LEVEL,
    check_one_row_each,
    named_order,
    note_skipped_numbers,
    rank,
)

KEYS = ("elevation", "storey_height", "height_above", "height")


def read_elevations(table: Table, key: str, names: list[str], weights: list[float | None]) -> list[float]:
    """Each row's height above the base, in the file's order. The base's own row gets 0."""
    rising = named_order(names)
    top = {True: len(names) - 1, False: 0, None: None}[rising]
    levels = []
    for index, level in enumerate(table.numbers(key, -HIGHEST, HIGHEST, usual=USUAL_LEVEL)):
        roof = (
            key != "elevation"
            and index == top
            and (
                key == "height_above"
                or (rank(names[-1 - index]) in (0, 1) and rank(names[index]) == float("inf"))
            )
        )
        if level is None and not (roof or BASE.fullmatch(words(names[index]))):
            raise table.error("tables.blank", index, key)
        levels.append(level or 0.0)
    if (
        key == "elevation"
        or (not table.chosen(key) and _are_elevations(levels, rising, key))
        or (key == "height" and _are_elevations(levels, rising, key))
    ):
        if key != "elevation":
            table.notes.append(Caution("storeys.read_as_elevations", column=table.label(key)))
        return _above_base(table, key, levels, names, weights)
    check_one_row_each(table, names)
    spread = max(levels) - min(filter(None, levels), default=0)
    if len(levels) > 1 and (key == "height" or spread >= LOWEST_STOREY):
        table.notes.append(Note("storeys.read_as_heights", column=table.label(key)))
    if rising is None and 0 in (levels[0], levels[-1]):
        rising = (levels[0] == 0) != (key == "height_above")
    if rising is None and any(row != table.rows[0] for row in table.rows):
        raise table.refusal("storeys.order_unknown", column=table.label(key))
    note_skipped_numbers(table, names)
    step = -1 if rising is False else 1
    return _stacked(table, key, levels[::step], names[::step], list(range(len(levels)))[::step])[::step]


def _stacked(
    table: Table, key: str, heights: list[float], names: list[str], indices: list[int]
) -> list[float]:
    """The elevations that storey heights add up to, from the bottom.

    A height is that of the storey below its level. Where the roof has none, it is that of the storey above.
    """
    if key == "height_above" or (len(heights) > 1 and heights[0] > 0 and heights[-1] == 0):
        table.notes.append(Caution("storeys.from_the_ground", row=table.lines[indices[0]]))
        heights, indices = [0.0, *heights[:-1]], [indices[0], *indices[:-1]]
    elif heights[0] and BASE.fullmatch(words(names[0])) and not table.chosen(key):
        table.notes.append(Caution("storeys.ground_as_level", row=table.lines[indices[0]], height=heights[0]))
    for place, (index, height) in enumerate(zip(indices, heights, strict=True)):
        if height < 0 or (height == 0 and place > 0):
            raise table.error("storeys.not_positive", index, key)
    return [round(total, 9) for total in accumulate(heights)]


def _are_elevations(levels: list[float], rising: bool | None, key: str) -> bool:
    """Whether a column called "height" climbs by a storey from row to row."""
    steps = [upper - lower for lower, upper in pairwise(levels)]
    if len([level for level in levels if level]) < (2 if key == "height" else 3):
        return False
    usual = sorted(map(abs, steps))[len(steps) // 2] >= LOWEST_STOREY
    climbs = all(step > 0 for step in steps) and rising is not False
    falls = all(step < 0 for step in steps) and rising is not True
    # With many rows, steps of a storey mean elevations even if one is mistyped or the names run backwards.
    return usual and (climbs or falls or (len(steps) > 2 and max(levels) > 5 * LOWEST_STOREY))


def _above_base(
    table: Table, key: str, levels: list[float], names: list[str], weights: list[float | None]
) -> list[float]:
    rising = levels[-1] >= levels[0]
    for index, (before, level) in enumerate(pairwise(levels), 1):
        if level == before or (level > before) != rising:
            raise table.error("storeys.out_of_order", index, key, curable=True)
    base = base_level(table, key, levels, names, weights)
    return [round(level - base, 9) for level in levels]


def unit_by_size(table: Table, key: str) -> None:
    """Storeys of 350 or 3500 with no unit are in cm or mm: in no other unit are they those of a building."""
    match, position = table.match(key), table.positions(key)[0]
    cells = [shown(cell).lstrip("+") for cell in table.at(position) if not is_blank(cell)]
    if (
        match.factor is not None
        or match.strange
        or not all(cell.isdecimal() and len(cell) < 8 for cell in cells)
    ):
        return
    sizes = sorted(map(int, cells))
    steps = [b - a for a, b in pairwise([0, *sizes])] if sizes and sizes[-1] > 2 * sizes[0] else sizes
    for unit, scale in (("cm", 0.01), ("mm", 0.001)):
        if sum(map(bool, steps)) > 1 and 2.5 <= scale * median(filter(None, steps)) <= 7:
            table.matches[position] = replace(match, factor=scale, unit=unit)
            table.notes.append(Caution("storeys.unit_by_size", column=table.named(position), unit=unit))
