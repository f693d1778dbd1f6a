"""Where a building's base is among a table's elevations, which may be the drawings' or the survey's."""

from __future__ import annotations

import math
import re
from itertools import pairwise
from statistics import median

from sni1726.messages import Caution, InputError
from spektra_app.readers.table.cells import plain, words
from spektra_app.readers.table.rows import Table

from .floors import BASE, HIGHEST, LOWEST_STOREY, USUAL_LEVEL

_THEN_ITS_LEVEL = (
    r"(?:[ :=(),@]|\b(?:bangunan|gedung|struktur|lateral|asli|berada|terletak|ada|pada|di|adalah|diambil"
    r"|ditetapkan"
    r"|elevasi|elevation|ele?v|el|level|peil|kedalaman|is|at|taken|of the building|m"
    r"|mdpl)\b\.?)*(?=[+±-]? ?\d)"
)
_BASE = re.compile(
    rf"(?:jepit(?:an)?|fixity|\bbase|(?<!geser )(?<!lantai )\bdasar){_THEN_ITS_LEVEL}"
    r"|(?:jepit|dasar (?:bangunan|gedung|struktur))[^\d,;]{1,40}?(?=[+±-] ?\d)"
)
_GROUND = re.compile(rf"(?:muka tanah|ground(?: floor)?|lantai dasar|0[.,]00 ?=|datum){_THEN_ITS_LEVEL}")
_ALREADY = re.compile(r"(?:diukur|dihitung|terhadap|relati|measured|above|from|dari|di atas)\b")
_LEVEL = re.compile(r"(?<![\w.,])(?:[+±-] ?\d+(?:[.,]\d+)?|\d+[.,]\d+|\d+(?= ?[cm]?m\b))(?: ?[cm]?m\b)?")
_TALLEST_FIRST = 15.0


def base_level(
    table: Table, key: str, levels: list[float], names: list[str], weights: list[float | None]
) -> float:
    """The base's elevation: that of its row, or what the text or the storey heights say, or else zero."""
    lowest, *upper = sorted(range(len(levels)), key=levels.__getitem__)
    first, name = levels[lowest], words(names[lowest])
    steps = [b - a for a, b in pairwise(sorted(levels))]
    surveyed = bool(steps) and first > max(_TALLEST_FIRST, 4 * median(steps))
    for line in table.captions:
        if (stated := _stated(table, key, line, sorted(levels), surveyed)) is not None:
            table.notes += (
                [Caution("storeys.datum_stated", elevation=stated, line=line[:80])] if stated else []
            )
            return stated
    rows = [at for at in (lowest, *upper) if words(names[at]) == "base" or "jepit" in words(names[at])]
    ground = BASE.fullmatch(name)
    if (
        rows
        or (ground and (first < 0 or not weights[lowest]))
        or (surveyed and (ground or not weights[lowest]))
    ):
        row = rows[0] if rows else lowest
        if levels[row]:
            table.notes.append(Caution("storeys.datum", row=table.lines[row], elevation=levels[row]))
        return levels[row]
    own = _first_height(table, [lowest, *upper], steps, surveyed) if key == "elevation" and first else None
    if own and not math.isclose(own, first, abs_tol=0.02):
        table.notes.append(Caution("storeys.datum_by_height", elevation=first - own, row=table.lines[lowest]))
        return first - own
    if first < 0:
        raise table.error("storeys.below_base", lowest, key)
    if surveyed and not table.chosen(key):
        raise table.refusal("storeys.high_start", elevation=first)
    return 0.0


def moves_base(line: str) -> bool:
    """Whether a line puts the base or the ground at an elevation other than zero."""
    text = plain(line)
    said = _BASE.search(text) or _GROUND.search(text)
    level = said and not _ALREADY.search(text[: said.start()]) and _LEVEL.match(text, said.end())
    return bool(level and re.search("[1-9]", level[0]))


def _stated(table: Table, key: str, line: str, levels: list[float], surveyed: bool) -> float | None:
    """The base's level in a title or a footnote, unless the elevations are said to be measured from it."""
    for clause in re.split(r";|\. (?=[a-z]{3})", plain(line)):
        said = _BASE.search(clause) or (_GROUND.search(clause) if surveyed else None)
        if not said or (
            not surveyed and _ALREADY.search(clause[: said.start()] + " " + plain(table.label(key)))
        ):
            continue
        for found in _LEVEL.finditer(clause, said.end()):
            if found.start() > said.end() and not clause[: found.start()].rstrip().endswith(("=", "(")):
                break
            try:
                level = table.number(found[0], 0, key, -HIGHEST, HIGHEST, USUAL_LEVEL) or 0.0
            except InputError:
                continue
            under = re.match(r" ?(?:di ?bawah|below)", clause[found.end() :]) or "kedalaman" in clause
            level = -abs(level) if under else level
            if any(math.isclose(level, each, abs_tol=0.01) for each in levels[:-1]):
                return level
            if LOWEST_STOREY / 2 <= levels[0] - level <= _TALLEST_FIRST:
                return level
    return None


def _first_height(table: Table, order: list[int], steps: list[float], surveyed: bool) -> float | None:
    """The lowest storey's height, where a second column has the height of the storey under each level."""
    key = table.first("storey_height", "height")
    if key is None or len(table.positions(key)) > 1 or not steps:
        return None
    probe = table.part(order)
    probe.used, probe.understood = set(), {}
    try:
        heights = [height or 0.0 for height in probe.numbers(key, 0, HIGHEST, USUAL_LEVEL)]
    except InputError:
        return None
    below, above = (
        all(math.isclose(a, b, abs_tol=0.02) for a, b in zip(own, steps, strict=True))
        for own in (heights[1:], heights[:-1])
    )
    return heights[0] if below and (surveyed or not above) else None
