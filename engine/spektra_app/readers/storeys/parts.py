"""A storey's weight that is given in parts: in columns of dead and live load, or in a row for each member."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from itertools import accumulate

from sni1726.messages import Note
from spektra_app.readers.table.cells import is_blank, plain, shown, some, words
from spektra_app.readers.table.headers import unit_in
from spektra_app.readers.table.inference import heading
from spektra_app.readers.table.rows import Table, is_total

PART = (
    r"\b(?:mati|hidup|sendiri|tambahan|dinding|balok|kolom|pe?lat|tangga|plafon|finishing|partisi|dead|live"
    r"|self|selfweight|superimposed|imposed|walls?|beams?|columns?|slabs?|cladding|partitions?|finishes|mep"
    r"|w? ?(?:dl|ll|sdl|sidl|adl)|w ?[dl]|muerta|viva)\b"
)
LIVE = r"hidup|live|(?<!super)imposed|\bw? ?ll\b|\bw ?l\b|viva"

_OWN = re.compile(r"sendiri|self|struktur|structur|pe?lat|slab")
_ADDED = re.compile(r"tambah|super|add|\b(?:si?dl|adl)\b")
_DEAD = re.compile(r"\b(?:mati|dead|w? ?dl?)\b")
_REDUCED = re.compile(r"tereduksi|reduced|^(?:\d\d percent|0 \d\d?) ")
_SHARE = r"(?:(\d\d) ?%|(0[.,]\d\d?))"
_LIVE_SHARE = re.compile(
    rf"{_SHARE} ?[x×*]? ?(?:beban )?(?:hidup|live|w?ll?\b)|(?:hidup|live load|\bll\b)[a-z :=]{{1,25}}{_SHARE}"
)


def add_columns(table: Table, positions: list[int]) -> bool:
    """Make these columns the parts of the weight, if each is a dead load or has a stated share."""
    names = {at: heading(table, at) for at in positions}
    live = [at for at, name in names.items() if re.search(LIVE, name)]
    dead = [name for at, name in names.items() if at not in live and not _ADDED.search(name)]
    shares = {
        float(percent) / 100 if percent else float(part.replace(",", "."))
        for line in table.captions
        for found in _LIVE_SHARE.findall(plain(line))
        for percent, part in [(found[0] or found[2], found[1] or found[3])]
    }
    whole = len(dead) == 1 and _DEAD.search(dead[0])
    members = any(map(_OWN.search, dead)) and not any(map(_DEAD.search, dead))
    column = next(column for column in table.meanings if column.key == "weight_part")
    unreduced = [at for at in live if not _REDUCED.search(names[at])]
    # "Live load 25%" may be the load that is to be reduced, or the one that has been.
    settled = not unreduced or (len(shares) == 1 and not any(re.search(r"\d", names[at]) for at in unreduced))
    if len(positions) < 2 or not (whole or members) or not settled or len(live) > 1:
        return False
    if not all(re.search(rf"{PART}|struktur|structur|arsitek", name) for name in names.values()):
        return False
    if any(unit_in(table.labels[at], column).factor is None for at in positions):
        return False
    for position in positions:
        table.assign(position, column.key)
    for position in unreduced:
        match, share = table.matches[position], min(shares)
        unit = f"{share:g} {match.spelling}"
        table.matches[position] = replace(match, factor=share * (match.factor or 1.0), unit=unit)
        table.notes.append(Note("storeys.live_share", column=table.named(position), share=share))
    return True


def add_rows(table: Table, level_key: str, weight_key: str, weights: list[float | None]) -> bool:
    """Join the rows of one level's slabs, beams and columns. A live load among them is refused."""
    members = [
        at
        for at in table.unnamed()
        if 2 * sum(bool(re.search(PART, words(cell))) for cell in table.at(at)) > len(weights)
    ]
    names, levels = table.texts("name"), table.cells(level_key)
    firsts: list[int] = []
    for index, (name, level) in enumerate(zip(names, levels, strict=True)):
        first = firsts[-1] if firsts else index
        same = name in ("", names[first]) and names[first] and (is_blank(level) or level == levels[first])
        firsts.append(first if same else index)
    if not members or len(set(firsts)) == len(firsts) or len(table.positions(weight_key)) > 1:
        return False
    for index, (first, cell) in enumerate(zip(firsts, table.at(members[0]), strict=True)):
        said = words(shown(cell))
        if weights[index] is None or (re.search(LIVE, said) and not _REDUCED.search(said)):
            raise table.error("storeys.repeated", index, weight_key, row=table.lines[first])
    subtotals = _subtotals(table, members[0], firsts, [weight or 0.0 for weight in weights], weight_key)
    weights = [None if index in subtotals else weight for index, weight in enumerate(weights)]
    match, position = table.match(weight_key), table.positions(weight_key)[0]
    for first in set(firsts):
        total = sum(weight or 0.0 for own, weight in zip(firsts, weights, strict=True) if own == first)
        table.rows[first][position] = total / (match.factor or 1.0)
    joined = [line for index, line in enumerate(table.lines) if index not in (firsts[index], *subtotals)]
    table.notes.append(Note("storeys.rows_added", rows=some(joined)))
    table.keep((first == index for index, first in enumerate(firsts)), "storeys.why_part")
    return True


def _subtotals(table: Table, members: int, firsts: list[int], weights: list[float], key: str) -> list[int]:
    """The rows that add up the rest of their level. One that says so, and does not, is refused."""
    found = []
    for index, (first, cell) in enumerate(zip(firsts, table.at(members), strict=True)):
        rest = [weights[at] for at, own in enumerate(firsts) if own == first and at != index]
        called = is_total([cell]) and not re.search(PART, words(cell))
        adds_up = math.isclose(sum(rest), weights[index], rel_tol=2e-3)
        if adds_up and (called or (rest[1:] and not re.search(PART, words(cell)))):
            found.append(index)
        elif rest and (called or (is_total([cell]) and _sums_some(weights[first:index], weights[index]))):
            raise table.error("storeys.repeated", index, key, row=table.lines[first])
    table.notes += (
        [Note("tables.totals_skipped", rows=some(table.lines[at] for at in found))] if found else []
    )
    return found


def _sums_some(above: list[float], weight: float) -> bool:
    """Whether a weight adds up the rows just above it, as "Total dead load" does among a level's members."""
    return any(math.isclose(total, weight, rel_tol=2e-3) for total in [*accumulate(reversed(above))][1:])
