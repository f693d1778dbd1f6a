"""Where each layer of a log ends, from bottoms, ranges, from-to pairs or thicknesses."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from statistics import median

from sni1726.messages import Caution, Note
from sni1726.site.layers import DEPTH
from spektra_app.readers.table.cells import Cell, plain
from spektra_app.readers.table.headers import Match
from spektra_app.readers.table.inference import heading
from spektra_app.readers.table.numbers import MONTHS, is_number, split_range
from spektra_app.readers.table.rows import Table

from .profiles import ends_in_half_space, half_space_bottom

KEYS = ("bottom", "depth", "thickness", "top", "span")

_GROUND = re.compile(
    r"(?:(?:permukaan|muka) tanah(?: asli)?|ground (?:level|surface|elevation)|elevasi (?:tanah"
    r"|titik)(?: bor)?)"
    r"(?:[ :=±]|\(m\)|pada|elevasi|el\.)*([+-]? ?\d{1,4}(?:[.,]\d{1,3})?)"
)
_DEEPEST = 500.0
_USUAL = (0.1, _DEEPEST)
_SLACK = 0.11
"""Layers written as 0-2 and 2.1-4 still follow each other."""

_LONGEST_TEST = 1.0
_TOPSOIL = 2.0
_THICK_FIRST, _THICKEST_FIRST = 6.0, 50.0
_USUAL_BORING = 20.0
_SHALLOWEST = 1.0


def read_bottoms(table: Table, measured: Sequence[bool]) -> list[float]:
    """The depth at which each row's layer ends, in m. ``measured`` says which rows hold a test result.

    A row at the surface ends at 0. The rows may run upwards.
    """
    _pair_columns(table)
    key = table.first(*KEYS) or next(filter(table.has, KEYS))
    if ends_in_half_space(table, key):
        if key == "span" and is_number(table.cells(key)[-1]):
            # Only a thickness can be 0 or 999 in the last row.
            _rename(table, table.positions(key)[0], table.match(key), "thickness")
            key = "thickness"
        above = table.part(range(len(table.rows) - 1))
        bottoms = _bottoms(above, key, measured)
        table.notes += [*above.notes, Note("log.half_space", row=table.lines[-1], top=max(bottoms))]
        known, bottoms = max(bottoms), [*bottoms, half_space_bottom(max(bottoms))]
    else:
        bottoms = _bottoms(table, key, measured)
        known = max(bottoms)
    if known < _SHALLOWEST and not table.chosen(key):
        raise table.refusal("log.too_shallow", column=table.named(table.positions(key)[0]), depth=known)
    return bottoms


def depths_from_elevations(table: Table) -> None:
    """A log with only elevations gets its depths from the ground's level in the text around it."""
    found = [at for at in table.unnamed() if re.search(r"\b(?:elev|rl\b|peil)", heading(table, at))]
    stated = {said for line in table.captions for said in _GROUND.findall(plain(line))}
    if any(map(table.has, KEYS)) or len(found) != 1 or len(stated) != 1:
        return
    table.assign(found[0], "depth")
    ground, scale = float(stated.pop().replace(",", ".").replace(" ", "")), table.match("depth").factor or 1.0
    for index, row in enumerate(table.rows):
        if is_number(row[found[0]]):
            level = table.number(row[found[0]], index, "depth", -_DEEPEST, 5000, _USUAL) or 0.0
            row[found[0]] = round(ground - level, 6) / scale
    table.notes.append(Note("log.from_elevations", ground=ground))


def read_test_depths(table: Table, bottoms: Sequence[float]) -> list[float | None]:
    """Where each row's test was made: at its depth, or amid the range written. None for a layer's middle."""
    key = table.first(*KEYS)
    if key not in ("bottom", "depth") or ends_in_half_space(table, key) or table.first("thickness"):
        return [None] * len(bottoms)
    tops = _intervals(table, key)[0]
    return [
        (top + bottom) / 2 if top is not None else bottom if key == "depth" else None
        for top, bottom in zip(tops, bottoms, strict=True)
    ]


def _bottoms(table: Table, key: str, measured: Sequence[bool]) -> list[float]:
    if key in ("thickness", "span"):
        return _from_thicknesses(table, key)
    tops, bottoms = _intervals(table, key)
    order = list(range(len(bottoms)))
    if len(bottoms) > 2 and all(upper > lower for upper, lower in pairwise(bottoms)):
        order.reverse()
    for above, index in pairwise(order):
        if bottoms[index] <= bottoms[above]:
            raise table.error("log.not_deeper", index, key, curable=True, above=bottoms[above])
    if len(order) > 1 and bottoms[order[0]] >= _THICKEST_FIRST and table.match(key).factor is None:
        raise table.error("tables.range_unit", order[0], key, low=0.0, high=_THICKEST_FIRST)
    if key == "top":
        return _from_tops(table, bottoms, order)
    if key == "depth" and bottoms[order[0]] == 0 and measured[order[0]]:
        if not table.first("thickness"):
            raise table.error("log.tops_or_bottoms", order[0], key, curable=True)
        tops, bottoms = (
            [*bottoms],
            [top + d for top, d in zip(bottoms, _required(table, "thickness"), strict=True)],
        )
    _check_joints(table, key, tops, bottoms, order)
    first, *deeper = (bottoms[index] for index in order)
    steps = [lower - upper for upper, lower in pairwise([first, *deeper])]
    if tops[order[0]] is None and steps[1:] and first > max(_THICK_FIRST, 3 * median(steps)):
        table.notes.append(Caution("log.starts_deep", depth=first))
    return bottoms


def _pair_columns(table: Table) -> None:
    """Read one "depth" header over two or three columns (from, a dash, to) as a pair."""
    if len(table.positions("depth")) != 1 or table.has("bottom") or table.has("top"):
        return
    start, match = table.positions("depth")[0], table.match("depth")
    for position in range(start + 1, min(start + 3, len(table.labels))):
        if table.labels[position] not in ("", table.labels[start]):
            return
        if (
            position not in table.matches.keys() - table.positions("depth")
            and position not in table.ignored
            and all(is_number(row[position]) for row in table.rows)
        ):
            for at, key in ((start, "top"), (position, "bottom")):
                _rename(table, at, match, key)
            return


def _rename(table: Table, position: int, match: Match, key: str) -> None:
    table.name_column(position, replace(match, column=replace(match.column, key=key)))


def _deepest(table: Table, key: str) -> float:
    """A velocity model in km may reach into the crust."""
    return _DEEPEST * max(1.0, table.match(key).factor or 1.0)


def _required(table: Table, key: str) -> list[float]:
    values = []
    for index, value in enumerate(table.numbers(key, 0, _deepest(table, key), _USUAL)):
        if value is None:
            raise table.error("tables.blank", index, key)
        values.append(value)
    return values


def _from_thicknesses(table: Table, key: str) -> list[float]:
    _refuse_merged(table, key)
    thicknesses = _required(table, key)
    steps = {round(lower - upper, 6) for upper, lower in pairwise([0.0, *thicknesses])}
    deep = sum(thicknesses) > 2 * thicknesses[-1] >= 2 * _USUAL_BORING and not table.first("vs")
    if key == "thickness" and len(thicknesses) > 3 and min(steps) > 0 and (len(steps) == 1 or deep):
        table.notes.append(Caution("log.perhaps_depths", column=table.named(table.positions(key)[0])))
    if (
        key == "span"
        and not table.chosen(key)
        and (len(thicknesses) > 2 or (thicknesses[1:] and thicknesses[-1] >= DEPTH))
        and all(a < b for a, b in pairwise(thicknesses))
    ):
        raise table.error("log.depth_or_thickness", 0, key, curable=True)
    bottoms = [round(depth, 9) for depth in accumulate(thicknesses)]
    if table.first("top"):
        _check_joints(table, "top", [*_intervals(table, "top")[1]], bottoms, range(len(bottoms)))
    return bottoms


def _refuse_merged(table: Table, key: str) -> None:
    """Refuse a thickness that is merged over several rows: it may be that of each, or of all together."""
    for index, line in enumerate(table.lines):
        if (line, table.positions(key)[0]) in table.merged:
            raise table.error("log.merged_thickness", index, key)


def _from_tops(table: Table, tops: list[float], order: list[int]) -> list[float]:
    """Each layer ends where the next begins. The last is given the thickness of the one above it."""
    depths = [tops[index] for index in order]
    last = depths[-1] + (depths[-1] - depths[-2] if depths[1:] else 1.0)
    if depths[0] > _SLACK:
        raise table.error("log.gap", order[0], "top", top=depths[0], above=0.0)
    table.notes.append(Note("log.tops", depth=last))
    ends = dict(zip(order, [*depths[1:], last], strict=True))
    return [ends[index] for index in range(len(tops))]


def _intervals(table: Table, key: str) -> tuple[list[float | None], list[float]]:
    """Each row's top, where written, and its bottom. Depths written as negative count downwards."""
    paired = key != "top" and table.first("top")
    tops: list[float | None] = (
        table.numbers("top", -_deepest(table, "top"), _deepest(table, "top"), _USUAL)
        if paired
        else [None] * len(table.rows)
    )
    bottoms: list[float] = []
    deepest = _deepest(table, key)
    for index, cell in enumerate(table.cells(key)):
        ends = _ends(cell, abs(bottoms[-1]) if bottoms else 0.0)
        *top, bottom = (table.number(end, index, key, -deepest, deepest, _USUAL) for end in ends)
        if bottom is None:
            raise table.error("tables.blank", index, key)
        if len(ends) == 1 and bottom * next(filter(None, bottoms), 0.0) < 0:
            raise table.error("log.mixed_signs", index, key)
        tops[index] = top[0] if top else tops[index]
        bottoms.append(bottom)
    return [top and abs(top) for top in tops], [abs(bottom) for bottom in bottoms]


def _ends(cell: Cell, above: float) -> tuple[Cell, ...]:
    """The two ends of a range, or the cell alone.

    Excel turns a range such as 2-4 into a date. It is taken back only if it follows on from the layer above.

    >>> _ends("1,5 s/d 3 m", 0), _ends("4-Feb", 2), _ends("2014-12-01", 12), _ends("4-Feb", 0)
    (('1,5 m', '3 m'), (2.0, 4.0), (12.0, 14.0), ('4-Feb',))
    """
    text = plain(cell)
    if span := split_range(cell):
        return span
    for month, names in enumerate(MONTHS, 1):
        text = re.sub(rf"\b(?:{names})\b", str(month), text)
    pairs = []
    if stored := re.fullmatch(r"\d\d(\d\d)-(\d\d)-(\d\d)", text):
        pairs = [stored.group(2, 3), stored.group(2, 1)] if stored[3] == "01" else [stored.group(2, 3)]
    elif written := re.fullmatch(r"(\d\d?)[-/ ](\d\d?)(?:[-/]\d{2,4})?", text):
        pairs = [written.group(1, 2)]
    for top, bottom in (sorted(map(float, pair)) for pair in pairs):
        if top == above < bottom and (stored or text != plain(cell) or text.count("/") == 2):
            return top, bottom
    return (cell,)


def _check_joints(
    table: Table, key: str, tops: list[float | None], bottoms: list[float], order: Sequence[int]
) -> None:
    """Refuse overlaps and gaps, but for short test intervals, which stand for the soil above them."""
    aboves = dict(zip(order, [0.0, *(bottoms[index] for index in order)], strict=False))
    written = [(index, top) for index in order if (top := tops[index]) is not None]
    gaps = [(index, top) for index, top in written if top - aboves[index] > _SLACK]
    for index, top in written:
        if top > bottoms[index] or aboves[index] - top > _SLACK:
            raise table.error("log.overlap", index, key, top=top, bottom=bottoms[index], above=aboves[index])
    if 2 * len(gaps) > len(written) and all(bottoms[i] - top <= _LONGEST_TEST for i, top in gaps):
        table.notes.append(Caution("log.test_intervals"))
    elif [index for index, _ in gaps] == [order[0]] and gaps[0][1] <= _TOPSOIL:
        table.notes.append(Caution("log.starts_below", top=gaps[0][1]))
    elif gaps:
        raise table.error("log.gap", gaps[0][0], key, top=gaps[0][1], above=aboves[gaps[0][0]])
    else:
        for index, thickness in enumerate(table.numbers("thickness", 0, _deepest(table, key), _USUAL)):
            shared = (
                {(line, table.positions("thickness")[0]) for line in table.lines[index : index + 2]}
                if thickness
                else set()
            )
            if (
                thickness is not None
                and not shared & table.merged
                and abs(bottoms[index] - aboves[index] - thickness) > _SLACK
            ):
                raise table.error(
                    "log.thickness_differs", index, "thickness", top=aboves[index], bottom=bottoms[index]
                )
