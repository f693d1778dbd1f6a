"""What the names of a building's levels say: their order, and rows that stand for several or for none."""

from __future__ import annotations

import math
import re
from itertools import pairwise
from statistics import median

from sni1726.building.storeys import MAX_STOREYS
from sni1726.messages import Caution, InputError
from spektra_app.readers.table.cells import Cell, plain, some, words
from spektra_app.readers.table.numbers import is_date, split_range
from spektra_app.readers.table.rows import Table

HIGHEST = 1000.0
LOWEST_STOREY = 2.0
USUAL_LEVEL = (0.5, HIGHEST)

BASE = re.compile(
    r"base|(?:lantai |lt |l )?dasar|[pf]ondasi|foundation|ground(?: floor| level)?|gf|g"
    r"|(?:taraf )?(?:pen)?jepit(?:an)?(?: lateral)?|sloof|(?:top (?:of )?)?(?:pile ?cap|tie ?beam)"
)
_ROOF = re.compile(r"\b(?:roof|rooftop|atap|dak|top|ring ?bal[ok]+|rf|bumbung)\b")
_ROOF_SHARE = 0.65
"""About what a roof weighs beside a floor, in judging whether a row's weight is that of several."""

_BASEMENT = re.compile(r"(?:b|basemen|basement) ?(\d{0,2})")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_ORDINAL = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
_COUNTED = ("satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan", "sepuluh")
_NUMBERED = r"(?<![\d.,])(\d{1,3})(?:st|nd|rd|th|f)?"
_AGAIN = r"(?:[a-z]{1,6}\.? ?)?"
SPAN = re.compile(
    rf"{_NUMBERED} ?(?:-+|~|\.\.+|s/d|s\.?d\.?|sampai(?: dengan)?|hingga|to|thru|through) ?"
    rf"{_AGAIN}{_NUMBERED}(?![\d.,])"
)
_LIST = re.compile(rf"\d{{1,3}}(?: ?(?:, ?dan|, ?and|,|&|\+|dan|and) ?{_AGAIN}\d{{1,3}})+")
TIMES = re.compile(
    r"(?:^|[ (])[x×] ?(\d{1,3})\b|\b(\d{1,3}) ?[x×](?![a-z]| ?\d)|\((\d{1,3}) (?:lantai|floors|store?ys"
    r"|stories)\)"
)
TYPICAL = re.compile(r"\b(?:tipikal|typical|typ|tip)\b")


def rank(name: str) -> float | None:
    """A level's place in a building, by its name.

    >>> [rank(name) for name in ("B2", "Lt. Dasar", "Lantai III", "Story12", "Roof", "Wt")]
    [-2.0, 0, 3, 12.0, inf, None]
    """
    said = words(name)
    if _ROOF.search(said) and not BASE.fullmatch(said):
        return math.inf
    if BASE.fullmatch(said):
        return -math.inf if said == "base" or "ondasi" in said else 0
    if basement := _BASEMENT.fullmatch(said):
        return -float(basement[1] or 1)
    if (last := said.rpartition(" ")[2]) in _ROMAN:
        return _ROMAN.index(last) + 1
    if (word := last.removeprefix("ke").replace("pertama", "satu")) in _COUNTED:
        return _COUNTED.index(word) + 1
    if (first := said.partition(" ")[0]) in _ORDINAL:
        return _ORDINAL.index(first) + 1
    number = re.search(r"(?:^-)?\d{1,9}", name)
    return float(number[0]) if number else None


def named_order(names: list[str]) -> bool | None:
    """Whether the names run from the ground up; None if they do not tell."""
    ranks = [found for name in names if (found := rank(name)) is not None]
    steps = {upper > lower for lower, upper in pairwise(ranks) if upper != lower}
    if len(steps) == 1:
        return steps.pop()
    ends = [rank(name) for name in (names[0], names[-1])]
    if not steps and ends[0] != ends[1] and (math.inf in ends or 0 in ends):
        return ends[1] == math.inf or ends[0] == 0
    return None


def note_skipped_numbers(table: Table, names: list[str]) -> None:
    """With storey heights, a level that has no row is lost without trace. A tower may have no 4 or 13."""
    numbers = sorted({int(found) for name in names if (found := rank(name)) and 0 < found <= MAX_STOREYS})
    missing = [n for lower, upper in pairwise(numbers) for n in range(lower + 1, upper)]
    counted = any(names.count(name) > 1 for name in names)
    explained = max(numbers, default=0) > 13 or re.search(r"\b(?:4|13)\b", " ".join(table.captions))
    if (
        not counted
        and any(not explained or (n != 13 and n % 10 != 4) for n in missing)
        and not table.chosen("name")
    ):
        raise table.refusal("storeys.numbers_skipped", numbers=some(missing))
    if missing and not counted:
        table.notes.append(Caution("storeys.numbers_skipped", numbers=some(missing)))


def check_one_row_each(table: Table, names: list[str]) -> None:
    """With storey heights, a second block of rows or a level's parts would be stacked as more storeys."""
    seen: dict[str, int] = {}
    for index, (name, line) in enumerate(zip(names, table.lines, strict=True)):
        if rank(name) is not None and (first := seen.setdefault(name.casefold(), line)) != line:
            raise table.error("storeys.repeated", index, "name", row=first)
    if seen and (unnamed := [line for name, line in zip(names, table.lines, strict=True) if not name]):
        table.notes.append(Caution("storeys.unnamed", rows=some(unnamed)))


def drop_summed_row(table: Table, level_key: str, weights: list[float | None]) -> bool:
    """Leave out a first or last row that only adds up the others, whatever it is called."""
    names, cells = table.texts("name"), table.cells(level_key)
    for end in (len(weights) - 1, 0):
        others = [index for index in range(len(weights)) if index != end]
        parts = [weight for index in others if (weight := weights[index])]
        if len(parts) < 2 or not math.isclose(sum(parts), weights[end] or 0, rel_tol=2e-3):
            continue
        levels = [_level(table, level_key, index) for index in others]
        level, known = _level(table, level_key, end), list(filter(None, levels))
        no_storey = not level or level in known if level_key == "elevation" else not level
        summed = math.isclose(sum(known), level or 0, rel_tol=1e-3)
        unnamed = rank(names[end]) is None and any(rank(names[index]) is not None for index in others)
        floor = rank(names[end]) is not None
        if (no_storey and not floor) or (summed and (unnamed or (level_key != "elevation" and not floor))):
            level_said = Caution("storeys.total_row", row=table.lines[end])
            table.notes += [level_said] if names[end] or (cells[end] != "" and not unnamed) else []
            table.keep((index != end for index in range(len(weights))), "tables.why_total")
            return True
    return False


def repeat_typical(table: Table, level_key: str, weights: list[float | None], names: list[str]) -> bool:
    """Give each level a row of its own, where one row stands for several: "Lt. 3-5", or a count."""
    labels = _levels_named(table, names)
    vague = [
        line
        for line, name, own in zip(table.lines, names, labels, strict=True)
        if TYPICAL.search(words(name)) and not own[1:]
    ]
    unnumbered = [
        line for line, name in zip(table.lines, names, strict=True) if line in vague and rank(name) is None
    ]
    if len(unnumbered) == 1 and not (
        table.first("count") or table.chosen("name") or level_key == "elevation"
    ):
        raise table.refusal("storeys.typical_count", row=unnumbered[0])
    table.notes += (
        [Caution("storeys.typical_once", rows=some(vague))] if vague and not table.first("count") else []
    )
    if all(len(own) == 1 for own in labels):
        return False
    if sum(map(len, labels)) > MAX_STOREYS + 1:
        raise InputError("storeys.too_many", field="storeys", limit=MAX_STOREYS)
    singles = [
        weight / (_ROOF_SHARE if rank(own[0]) == math.inf else 1)
        for weight, own in zip(weights, labels, strict=True)
        if weight and not own[1:]
    ]
    if any(
        re.search(r"\b(?:per|tiap|each)\b", words(table.label(key)))
        for key in ("weight", "mass")
        if table.has(key)
    ):
        singles = []
    falling = named_order(names) is False
    rows, lines = [], []
    for index, (row, line, own) in enumerate(zip(table.rows, table.lines, labels, strict=True)):
        levels: list[Cell] = [row[table.positions(level_key)[0]]] * len(own)
        if own[1:]:
            summed = singles and (weights[index] or 0) > (0.45 + 0.55 * len(own)) * max(singles)
            if summed or table.first("displacement", "displacement_y"):
                raise table.error("storeys.typical_unclear", index, _count_key(table), count=len(own))
            levels = _typical_levels(table, level_key, index, labels, falling) or levels
            table.notes.append(Caution("storeys.typical", row=line, name=names[index][:40], count=len(own)))
        for name, level in list(zip(own, levels, strict=True))[:: -1 if falling else 1]:
            changed: dict[int, Cell] = dict.fromkeys(table.positions("name"), name)
            changed |= dict.fromkeys(table.positions(level_key), level)
            rows.append([changed.get(position, cell) for position, cell in enumerate(row)])
            lines.append(line)
    table.rows, table.lines = rows, lines
    return True


def _count_key(table: Table) -> str:
    return table.first("count") or "name"


def _level(table: Table, key: str, index: int) -> float | None:
    """A row's elevation or height; of a range, its far end."""
    cell = table.rows[index][table.positions(key)[0]]
    return table.number((split_range(cell) or (cell,))[-1], index, key, -HIGHEST, HIGHEST, USUAL_LEVEL)


def _levels_named(table: Table, names: list[str]) -> list[list[str]]:
    """For each row, the names of the levels that it stands for, from the lowest."""
    spans = [SPAN.search(plain(name)) for name in names]
    ends = [sorted(map(int, span.groups())) for span in spans if span]
    # In "1-2, 2-3, 3-4" each row is the one storey between two floors.
    between = any(first[1] == second[0] for first, second in pairwise(sorted(ends)))
    labels = []
    for index, (name, span, count) in enumerate(
        zip(names, spans, table.numbers("count", 1, MAX_STOREYS), strict=True)
    ):
        if is_date(name):
            raise table.error("tables.date", index, "name")
        numbers = _numbers(name, span, between)
        times = TIMES.search(plain(name))
        count = count or (int(times[times.lastindex or 1]) if times else len(numbers) or 1)
        if count % 1 or not 1 <= count <= MAX_STOREYS or (numbers and len(numbers) != count):
            raise table.error("storeys.typical_unclear", index, _count_key(table), count=int(count))
        stem = re.split(r"\d", name)[0]
        labels.append([f"{stem}{n}" for n in numbers] if numbers[1:] else [name] * int(count))
    return labels


def _numbers(name: str, span: re.Match[str] | None, between: bool) -> list[int]:
    if span:
        low, high = sorted(map(int, span.groups()))
        return list(range(low + between, high + 1))
    listed = _LIST.search(plain(name))
    numbers = [int(number) for number in re.findall(r"\d+", listed[0])] if listed else []
    # "3,5" is a half level, and "1 +4" a level with its elevation.
    return (
        numbers
        if all(upper == lower + 1 for lower, upper in pairwise(numbers)) and not re.search(r" \+\d", name)
        else []
    )


def _typical_levels(table: Table, key: str, index: int, labels: list[list[str]], falling: bool) -> list[Cell]:
    """The elevations of a row's levels, from the lowest; none where the row gives a storey's own height."""
    count, cell = len(labels[index]), table.cells(key)[index]
    level = _level(table, key, index) or 0.0
    singles = [height for at, own in enumerate(labels) if not own[1:] and (height := _level(table, key, at))]
    climbs = len(singles) > 1 and all(b - a >= LOWEST_STOREY for a, b in pairwise(sorted(singles)))
    if key != "elevation" and not (key == "height" and climbs):
        if singles and level > (0.45 + 0.55 * count) * median(singles):
            raise table.error("storeys.typical_unclear", index, _count_key(table), count=count)
        return []
    under = index + (1 if falling else -1)
    below = (_level(table, key, under) or 0.0) if 0 <= under < len(labels) else 0.0
    first = below + (level - below) / count
    if ends := split_range(cell):
        first, level = sorted((table.number(ends[0], index, key, -HIGHEST, HIGHEST) or 0.0, level))
    elif 0 <= (over := 2 * index - under) < len(labels) and not labels[over][1:]:
        # The row's elevation is that of its lowest level, if the storeys then fill the gap to the next row.
        step = ((_level(table, key, over) or 0.0) - level) / count
        if step >= 1.25 * LOWEST_STOREY > (level - below) / count:
            first, level = level, level + step * (count - 1)
    if min(first - below, (level - first) / (count - 1)) < 1.25 * LOWEST_STOREY:
        raise table.error("storeys.typical_unclear", index, _count_key(table), count=count)
    scale = table.match(key).factor or 1.0
    return [round(first + (level - first) * n / (count - 1), 9) / scale for n in range(count)]
