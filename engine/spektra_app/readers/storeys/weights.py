"""Which of a storey table's columns is the weight: the total or the sum of the parts, never one part."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from itertools import accumulate, combinations, islice, pairwise, product

from sni1726.messages import Caution, InputError, Message, Note
from spektra_app.readers.table.cells import plain, some, words
from spektra_app.readers.table.headers import Match, unit_in
from spektra_app.readers.table.inference import LOOKED_AT, heading, holds_figures
from spektra_app.readers.table.numbers import is_number
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import is_unit

from .parts import LIVE, PART, add_columns

KEYS = ("weight", "mass", "weight_part")
USUAL = (10.0, 1e6)
"""A storey's weight in kN, outside which a figure is more likely misread than true."""

OF_THE_ANALYSIS = (
    r"\b(?:f[ixy]*|v[ixy]*|gaya|geser|force|shear|momen|moment|cvx?|angin|wind|reaksi|reaction|aksial|axial"
    r"|p[ux]?|w[ix]? ?x? ?[hz][ix]?k?|k)\b"
)
_WHOLE = r"\b(?:total|jumlah|sum|seismi[ck]|efektif|effective|gempa|wt)\b|σ|∑"
_NO_LOAD = re.compile(
    r"^(?:jumlah|jml|banyak\w*|number of|no of|n) (?!berat|beban|w|mass|total|dl|ll)\w"
    r"|\b(?:tebal|dimensi|ukuran|panjang|lebar|tinggi|mutu|volume|thickness|size|length|count|qty)\b"
)
_OF_A_MEMBER = re.compile(r"[cm]?m ?[23]?|mpa|buah|bh|pcs|unit|orang")
"""Units in which a column about beams or walls is no load."""

_FORMULA = re.compile(r"(?:w[tix]?|berat|bobot|beban|weight|massa?|dl?)\b(?!.*1[.,][24]).*\+")
"""A header that spells out the sum, as "W = D + 0.25 L" does. A factored combination is not the weight."""

_NO_PART = re.compile(r"\b(?:eq?[xy]|eq|rs[xy]?|spec[xy]?|lateral|statik|dinamik|besi|tulangan|rebar)\b")
_REVISED = re.compile(r"revisi|revised|koreksi|corrected|baru|new|final|update")
_SUPERSEDED = re.compile(r"\b(?:lama|awal|semula|sebelum\w*|old|original|previous)\b")
_LIVE_SHARES = (1.0, 0.25, 0.3, 0.5)
_HEAVIEST = 1e7
_MOST_COLUMNS = 12
_MOST_SUMS = 3000

_Figures = dict[int, list[float]]


def settle_weight(table: Table) -> None:
    """Leave one column as the weight, or several as its parts. A choice of the user's stands."""
    if any(map(table.chosen, KEYS)):
        for position in [at for key in KEYS for at in table.positions(key)]:
            if table.matches[position].by != "user":
                table.leave_out(position, Message("tables.why_replaced"))
        return
    for position in range(len(table.labels)):
        label, match = plain(table.labels[position]), table.matches.get(position)
        free = match.strange if match else position not in table.column_reasons
        if free and _FORMULA.match(label) and _as_weight(table, position, anew=True).factor:
            table.assign(position, "weight", sure=True)
    named = table.positions("weight") or table.positions("mass")
    beside = [at for at in table.unnamed() if holds_figures(table, at) and _may_weigh(table, at)]
    if len(named) + len(beside) < 2:
        return
    current = [at for at in (*named, *beside) if not _SUPERSEDED.search(heading(table, at))]
    if len(current) == 1 and re.search(r"\brevis", heading(table, current[0])):
        for position in {*named, *beside} - {*current}:
            table.leave_out(position, Message("tables.why_unneeded"))
        table.assign(current[0], "weight")
        return
    figures = _figures(table, [*named, *beside][:_MOST_COLUMNS])
    for position in named:
        if any(_runs_up(figures, position, other) for other in figures if other != position):
            table.leave_out(position, Message("storeys.why_running"))
            del figures[position]
    named = [position for position in named if position in table.matches]
    if not _take_total(table, figures, named):
        _weigh_parts(table, {at: [] for at in beside} | figures, named)


def read_weights(table: Table) -> tuple[str, list[float | None]]:
    """The key of the weight's column, and each row's weight in kN. Parts are added up."""
    key = table.first(*KEYS) or next(filter(table.has, KEYS))
    added = (
        [at for each in KEYS for at in table.positions(each)]
        if table.chosen(key) or key == "weight_part"
        else []
    )
    parts = [table.part(range(len(table.rows)), [at]) for at in added] if len(added) > 1 else [table]
    columns = []
    for part in parts:
        own = next(filter(part.has, (key, *KEYS)))
        columns.append(part.numbers(own, 0, _HEAVIEST, usual=USUAL))
        if part.match(own).factor is None and any(map(is_number, part.cells(own))):
            part.notes.append(Caution("storeys.no_unit", column=part.label(own)))
    if len(parts) == 1:
        return key, columns[0]
    table.notes += [note for part in parts for note in part.notes]
    table.notes.append(Note("storeys.parts_added", columns=[table.named(at) for at in sorted(added)]))
    rows = zip(*columns, strict=True)
    return key, [None if set(row) == {None} else sum(filter(None, row), 0.0) for row in rows]


def check_weights(table: Table, key: str, weights: list[float], lines: list[int]) -> None:
    """Catch weights, from the bottom up, that no building has."""
    column, trusted = table.named(table.positions(key)[0]), table.chosen(key)
    if not trusted and not USUAL[0] <= max(weights) <= 2 * USUAL[1]:
        raise table.refusal("storeys.odd_weights", column=column, weight=max(weights))
    lightest, heaviest = weights.index(min(weights)), weights.index(max(weights))
    if min(weights) < max(USUAL[0], max(weights) / 200):
        table.notes.append(Caution("storeys.light", row=lines[lightest], weight=min(weights)))
    rest = sum(weights) - max(weights)
    if max(weights) > USUAL[1] / 5 or (len(weights) > 3 and max(weights) > 0.95 * rest):
        if max(weights) > USUAL[1] / 5 and table.match(key).factor is None and not trusted:
            raise table.refusal("storeys.odd_weights", column=column, weight=max(weights))
        table.notes.append(Caution("storeys.heavy", row=lines[heaviest], weight=max(weights)))
    if is_running(weights):
        if not trusted and re.search(r"[kc]umulati", words(" ".join(table.captions))):
            raise table.refusal("storeys.running", column=column)
        if not trusted and re.search(_WHOLE, heading(table, table.positions(key)[0])) and len(weights) > 3:
            raise table.refusal("storeys.running", column=column)
        table.notes.append(Caution("storeys.running", column=column))


def is_running(loads: list[float]) -> bool:
    """Whether each load exceeds the next by about a whole storey's, as a running total does.

    >>> is_running([7800, 4800, 1800]), is_running([3200, 3000, 1800])
    (True, False)
    """
    rising = sorted(loads)
    steady = len(loads) > 2 and rising in (loads, loads[::-1])
    return steady and all(more - less >= 0.55 * rising[0] for less, more in pairwise(rising))


def could_be_weight(table: Table, position: int) -> bool:
    """Whether a column that was left out is in a unit of weight, and is not a result of the analysis."""
    known = position in table.matches or position in table.column_reasons
    stated = _as_weight(table, position).factor is not None or re.search(PART, heading(table, position))
    repeats = any(table.at(position) == table.at(at) for key in KEYS for at in table.positions(key))
    return (
        bool(stated or not table.labels[position])
        and not known
        and not repeats
        and _may_weigh(table, position)
    )


def _as_weight(table: Table, position: int, *, anew: bool = False) -> Match:
    column = next(column for column in table.meanings if column.key == "weight")
    return (not anew and table.matches.get(position)) or unit_in(table.labels[position], column)


def _may_weigh(table: Table, position: int) -> bool:
    name = heading(table, position)
    match = _as_weight(table, position)
    other = re.search(rf"{OF_THE_ANALYSIS}|^(?:no|nomor)$|luas|area|kum|cum", name)
    if other or (match.factor is None and _NO_LOAD.search(name)):
        return False
    return not match.strange or (bool(re.search(PART, name)) and not _OF_A_MEMBER.fullmatch(match.strange))


def _figures(table: Table, positions: list[int], least: float = USUAL[0]) -> _Figures:
    """The columns' bare figures, without those that cannot be read.

    They are only compared with each other, so if any could be thousands, all such are taken as thousands.
    """
    figures = {}
    probe = table.part(range(min(len(table.rows), LOOKED_AT)))
    probe.used, probe.understood, probe.row_reasons = set(), {}, {}
    for position in positions:
        match = _as_weight(table, position)
        probe.matches = {position: replace(match, factor=1.0, strange="")}
        try:
            found = probe.numbers(match.column.key, 0, math.inf, usual=(least, math.inf))
        except InputError as error:
            if error.code == "tables.ambiguous" and least < 1000:
                return _figures(table, positions, 1000)
            continue
        figures[position] = [value or 0.0 for value in found]
    return figures


def _agree(first: list[float], second: list[float]) -> bool:
    return any(first) and all(math.isclose(a, b, rel_tol=2e-3) for a, b in zip(first, second, strict=True))


def _runs_up(figures: _Figures, position: int, other: int) -> bool:
    """Whether one column is the running total of another, from either end."""
    totals, own = figures.get(position, []), figures.get(other, [])
    several = len(totals) == len(own) and sum(map(bool, own)) > 1
    return several and any(_agree(totals[::step], list(accumulate(own[::step]))) for step in (1, -1))


def _parts_of(table: Table, figures: _Figures, total: int) -> tuple[int, ...]:
    """The most columns that add up to this one in every row, the live load perhaps in part."""
    whole = figures[total]
    lesser = [at for at, own in figures.items() if at != total and any(own) and sum(own) < sum(whole)]
    shares = {at: _LIVE_SHARES if re.search(LIVE, heading(table, at)) else (1.0,) for at in lesser}
    sums = (
        (parts, factors)
        for size in range(len(lesser), 1, -1)
        for parts in combinations(lesser, size)
        for factors in product(*(shares[at] for at in parts))
    )
    for parts, factors in islice(sums, _MOST_SUMS):
        terms = list(zip(parts, factors, strict=True))
        added = (sum(figures[at][row] * share for at, share in terms) for row in range(len(whole)))
        if all(math.isclose(a, b, rel_tol=2e-3) for a, b in zip(added, whole, strict=True)):
            return parts
    return ()


def _take_total(table: Table, figures: _Figures, named: list[int]) -> bool:
    """Make the weight the column that adds up the others. One that is headed as the whole weight stays."""
    declared = [at for at in named if re.search(_WHOLE, heading(table, at))]
    for total in sorted(figures, key=lambda at: (at not in declared, -sum(figures[at]))):
        parts = _parts_of(table, figures, total)
        if not parts or set(declared) & set(parts) or (named and not {total, *parts} & set(named)):
            continue
        stated = [match for at in (total, *parts) if (match := _as_weight(table, at)).factor is not None]
        if total not in named:
            if not stated and not named:
                continue
            table.assign(total, "weight", sure=True)
        if stated:
            table.matches[total] = replace(table.matches[total], factor=stated[0].factor, unit=stated[0].unit)
        for position in parts:
            table.leave_out(position, Message("storeys.why_part"))
        columns = some(map(table.named, sorted(parts)))
        table.notes.append(Note("storeys.total_used", column=table.named(total), columns=columns))
        return True
    return False


def _is_more_weight(table: Table, figures: _Figures, position: int, named: list[int]) -> bool:
    """Whether a column that is not understood is in a unit of weight, and is no multiple of the weight."""
    if _NO_PART.search(heading(table, position)):
        return False
    own, whole = figures[position], figures.get(named[0], []) if named else []
    ratios = [a / b for a, b in zip(own, whole, strict=False) if b]
    multiple = len(ratios) > 1 and max(ratios) <= 1.005 * min(ratios) and len(set(whole)) > 1
    stated = _as_weight(table, position).factor is not None or _REVISED.search(heading(table, position))
    return bool(stated) and max(own, default=0) > (0 if stated is True else USUAL[0]) and not multiple


def _weigh_parts(table: Table, figures: _Figures, named: list[int]) -> None:
    """No column adds up the others. Refuse to take what may be one part of the weight for all of it."""
    parts = [at for at in figures if at not in named and re.search(PART, heading(table, at))]
    declared = [at for at in figures if at not in parts and re.search(_WHOLE, heading(table, at))]
    if named:  # beside a weight, a member's size or a load on a square metre is no part of it
        sizes = [at for at in parts if not (figures[at] or _as_weight(table, at).factor)]
        parts = [at for at in parts if at not in sizes and not is_unit(_as_weight(table, at).strange)]
    if not declared:
        parts += [
            at for at in figures if at not in (*named, *parts) and _is_more_weight(table, figures, at, named)
        ]
    if set(figures) <= {*named, *parts} and add_columns(table, sorted([*named, *parts])):
        return
    if len(declared) == 1 and (len(named) > 1 or parts):
        total = declared[0]
        if all(sum(figures[total]) >= sum(figures[at]) for at in (*named, *parts) if at in figures):
            for position in set(named) - {total}:
                del table.matches[position]
            if total not in named:
                table.assign(total, "weight")
            return
    if not parts:
        return
    others = sum(sum(figures[at]) for at in parts)
    if not (
        named and named[0] > max(parts) and sum(figures.get(named[0], ())) >= 0.7 * others > 0 and parts[1:]
    ):
        raise table.refusal("storeys.parts", columns=some(map(table.named, sorted([*named, *parts]))))
