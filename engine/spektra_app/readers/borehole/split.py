"""Telling apart the boreholes of one table: by a column of names, by blocks of rows, or side by side."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from sni1726.messages import Note
from spektra_app.readers.table.cells import column_letters, is_blank, plain, shown, words
from spektra_app.readers.table.headers import find_header
from spektra_app.readers.table.inference import LOOKED_AT, holds_figures
from spektra_app.readers.table.numbers import readings, split_figure, starts_as_figure
from spektra_app.readers.table.rows import Table, is_total

from .depths import KEYS

TESTS = ("n", "n2", "n60", "vs", "su")
NAME = (
    r"(?:bh|db|bm|bd|bor|boring|bore ?hole|hole|titik(?: bor)?|lubang(?: bor)?|sondeo|masw)"
    r" ?(?:no )?(?:\d{1,4}[a-z]?|(?<= )(?:[ivx]{1,4}|[a-l]))|b ?\d{1,3}"
)
"""A borehole's name, as words."""

_TYPED_NAME = re.compile(rf"\b(?:{NAME.replace(' ?', '[ _.:#-]*').replace('(?<= )', '(?<![a-z])')})\b", re.I)
_MOST_BLOWS = 100

Named = tuple[str, Table]


def name_in(text: str) -> str | None:
    """The last borehole that a text names.

    >>> name_in("N-SPT (BH-02)"), name_in("Titik bor: DB 1"), name_in("Bore log")
    ('BH-02', 'DB 1', None)
    """
    return next(reversed(_TYPED_NAME.findall(text[:200].replace("_", " "))), None)


def infer(table: Table) -> None:
    """Find a column of boreholes' names, and columns that are headed by one."""
    for position in table.unnamed():
        cells = [shown(cell) for cell in table.at(position, LOOKED_AT) if not is_blank(cell)]
        if not table.has("borehole") and all(_TYPED_NAME.fullmatch(cell) for cell in cells):
            table.assign(position, "borehole", sure=True)
        elif _column_name(table, position) and holds_figures(table, position):
            _name_test(table, position)


def split(table: Table) -> list[Named]:
    """Each borehole with its name, which is empty if the table gives none."""
    return [
        (" ".join(filter(None, (name, own))), part)
        for name, rows in _by_rows(table)
        for own, part in _by_columns(rows)
    ]


def _name_test(table: Table, position: int) -> None:
    """What a column that is headed by a borehole holds: its other words say, or the title, or its figures."""
    rest = [_TYPED_NAME.sub(" ", text.replace("_", " ")).strip(" -:,") for text in table.stacks[position]]
    rest = [text for text in rest if words(text)]
    for texts in (rest, rest[-1:]):
        header = find_header([[" ".join(texts)]], table.meanings)
        if header:
            table.matches[position] = header.matches[0]
            return
    if _TYPED_NAME.fullmatch(table.stacks[position][-1]):
        above = words(" ".join([*table.titles, *rest]))
        sizes = [
            max(readings((split_figure(cell) or ("",))[0]).values(), default=0) for cell in table.at(position)
        ]
        if re.search(r"\b(?:vs|velocity|kecepatan)\b", above):
            table.assign(position, "vs")
        elif re.search("spt", above) or max(sizes) <= _MOST_BLOWS:
            table.assign(position, "n")


def _column_name(table: Table, position: int) -> str | None:
    stack = table.stacks[position] if position < len(table.stacks) else ()
    return next(filter(None, map(name_in, reversed(stack))), None)


def _by_rows(table: Table) -> list[Named]:
    names = _from_column(table) or _from_headings(table)
    groups: dict[str, list[int]] = {}
    for index, name in enumerate(names):
        if name is not None:
            groups.setdefault(name, []).append(index)
    return [(name, table.part(indices)) for name, indices in groups.items()]


def _from_column(table: Table) -> list[str | None]:
    """The names in the column of boreholes, each holding until the next. One for every row names tests."""
    if not table.first("borehole"):
        return []
    spelt: dict[str, str] = {}
    names: list[str | None] = []
    tests = [at for key in (*KEYS, *TESTS) for at in table.positions(key)]
    for row in table.rows:
        cell = row[table.positions("borehole")[0]]
        remark = is_total(row) or not (name_in(shown(cell)) or any(starts_as_figure(row[at]) for at in tests))
        if is_blank(cell) or remark or plain(cell) in ('"', "idem", "sda"):
            names.append(names[-1] if names else "")
        else:
            names.append(spelt.setdefault(words(cell).replace(" ", ""), shown(cell)[:40]))
    if len(set(names)) == len(names) > 1 and not table.chosen("borehole"):
        return []
    table.used.add(table.positions("borehole")[0])
    for line, row in zip(table.lines, table.rows, strict=True):
        if sum(cell != "" for cell in row) == 1 and row[table.positions("borehole")[0]] != "":
            table.row_reasons[line] = "log.why_name"
    return [
        None if line in table.row_reasons else name for line, name in zip(table.lines, names, strict=True)
    ]


def _from_headings(table: Table) -> list[str | None]:
    """The blocks of rows: a row that names a borehole starts one, and so does a depth that starts again."""
    tests = [at for key in TESTS for at in table.positions(key)]
    depths = [at for key in KEYS for at in table.positions(key)]
    above = [*table.titles, *(text for stack in table.stacks[:1] for text in stack[:-1])]
    name = next(filter(None, map(name_in, reversed(above))), "")
    names: list[str | None] = []
    restarts, blocks, fresh, closed = _restarts(table), 1, True, False
    for index, row in enumerate(table.rows):
        figures = any(starts_as_figure(row[at]) for at in depths) and not is_total(row)
        named = not figures and not is_total(row) and name_in(" ".join(map(shown, row)))
        if named and not any(starts_as_figure(row[at]) and row[at] == row[0] for at in tests):
            name, blocks, fresh, closed = named, blocks + any(n is not None for n in names), True, False
            table.row_reasons[table.lines[index]] = "log.why_name"
            names.append(None)
            continue
        if figures and not fresh and (index in restarts or closed):
            blocks += 1
            name = f"#{blocks}"
        fresh = fresh and not figures
        closed = not table.first("bottom", "depth", "top") and (is_total(row) or (closed and not figures))
        names.append(name)
    return [name or ("#1" if blocks > 1 and name is not None else name) for name in names]


def _depths(table: Table, key: str) -> list[tuple[int, float]]:
    """The rows that have a depth, each with the figure that it starts with."""
    return [
        (index, abs(min(found.values())))
        for index, cell in enumerate(table.at(table.positions(key)[0]))
        if (found := readings((split_figure(cell) or ("",))[0]))
    ]


def _restarts(table: Table) -> set[int]:
    """The rows where, after a break in the table, the depth goes back to the start."""
    key = table.first("bottom", "depth", "top")
    if key is None:
        return set()
    depths = _depths(table, key)
    if len(depths) < 3 or depths[1][1] < depths[0][1]:
        return set()
    return {
        index
        for (before, deep), (index, depth) in pairwise(depths)
        if depth < deep / 2 and table.lines[index] > table.lines[before] + 1
    }


def _by_columns(table: Table) -> list[Named]:
    key = next((key for key in TESTS if len(table.positions(key)) > 1), None)
    owners = _owners(table, sorted(table.positions(key))) if key else _named_owners(table)
    if len(set(owners.values())) < 2:
        return [("", table)]
    parts: list[Named] = []
    for name in dict.fromkeys(owners.values()):
        own = [at for at, owner in owners.items() if owner == name]
        keys = {table.matches[at].column.key for at in own}
        shared = [
            at for at, match in table.matches.items() if at not in owners and match.column.key not in keys
        ]
        filled = [i for i, row in enumerate(table.rows) if not all(is_blank(row[at]) for at in own)]
        rows = filled if keys & set(KEYS) else range(max(filled, default=0) + 1)
        part = table.part(rows or [0], sorted([*shared, *own]))
        # A row that one borehole does not use may serve another.
        part.row_reasons = {}
        if parts and not any(_column_name(table, at) for at in own) and _goes_on(parts[-1][1], part):
            parts[-1][1].go_on_with(part)
            parts[-1][1].notes.append(Note("log.joined", column=part.named(min(part.matches))))
        else:
            parts.append((name, part))
    return parts if parts[1:] else [("", parts[0][1])]


def _goes_on(above: Table, below: Table) -> bool:
    """Whether a block of columns continues the one beside it, as when a long log is set in two halves."""
    key = above.first("bottom", "depth")
    alike = [(m.column.key, m.factor) for m in above.matches.values()] == [
        (m.column.key, m.factor) for m in below.matches.values()
    ]
    return bool(key and alike and above.positions(key) != below.positions(key) and _deeper(above, below, key))


def next_page(above: Table, below: Table) -> bool:
    """Whether a sheet holds the deeper part of the borehole on the sheet before it."""
    first, second = (
        words(name_in(" ".join([*part.titles, part.sheet])[-200:]) or "") for part in (above, below)
    )
    key = above.first("bottom", "depth")
    return bool(key and second in ("", first) and not above.has("borehole") and _deeper(above, below, key))


def _deeper(above: Table, below: Table, key: str) -> bool:
    upper, lower = ([depth for _, depth in _depths(part, key)] for part in (above, below))
    return bool(upper[1:] and lower) and lower[0] >= upper[-1] > upper[0]


def _named_owners(table: Table) -> dict[int, str]:
    """The borehole that each column's header names, if the tests' columns name several."""
    names = {at: name for at in sorted(table.matches) if (name := _column_name(table, at))}
    tested = {name for at, name in names.items() if table.matches[at].column.key in TESTS}
    first = [at for at, name in names.items() if name == next(iter(names.values()))]
    # A title that names the first borehole may stand over a depth that all share.
    lone = [
        at for key in KEYS if len(table.positions(key)) == 1 for at in table.positions(key) if at in first
    ]
    return {at: name for at, name in names.items() if name in tested and at not in lone}


def _owners(table: Table, tests: Sequence[int]) -> dict[int, str]:
    """Which borehole each column belongs to, where one test has several columns."""
    depth = next((key for key in ("top", *KEYS) if len(table.positions(key)) == len(tests)), None)
    if depth is None:
        named = _named_owners(table)
        if len({named.get(at) for at in tests} - {None}) == len(tests):
            return named
        chosen = all(table.matches[at].by != "header" for at in tests)
        return {at: table.named(at) for at in tests} if chosen else {}
    starts = sorted(table.positions(depth))
    lead = starts[0] - min(
        at for at, match in table.matches.items() if len(table.positions(match.column.key)) > 1
    )
    edges = [start - lead for start in starts]
    owners: dict[int, str] = {}
    for start, end in pairwise([*edges, len(table.labels)]):
        block = [at for at in sorted(table.matches) if start <= at < end]
        name = next(filter(None, (_column_name(table, at) for at in reversed(block))), None)
        if name is None or name in owners.values():
            name = f"{column_letters(start)}–{column_letters(max(block, default=start))}"
        owners |= dict.fromkeys(block, name)
    return owners
