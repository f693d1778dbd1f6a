"""SPT blow counts as drillers write them."""

from __future__ import annotations

import re
from typing import NamedTuple

from sni1726.messages import Caution, Note
from spektra_app.readers.table.cells import Cell, is_blank, plain, words
from spektra_app.readers.table.headers import Match
from spektra_app.readers.table.numbers import DIGITS, is_date, is_number, starts_as_figure, unmarked
from spektra_app.readers.table.rows import Table, some

INCREMENTS = ("n1", "n2", "n3")

_DRIVES = (["15"] * 3, ["15", "30", "45"])
_DRIVE = 30.0
_LONGEST = 60
_MOST_TYPED = 500.0
_MOST_EXTRAPOLATED = 100.0
"""Above the cap of every edition, so that only the cap decides."""

_REFUSAL = 50.0
_OVER = re.compile(rf"(?:>=?|≥|lebih dari) ?({DIGITS})|({DIGITS}) ?[+>]")
_PARTIAL = re.compile(r">? ?(\d+) ?/ ?(\d+(?:[.,]\d+)?) ?(cm|mm|\"|''|”|in|inch)?")
_THREE = re.compile(r"\d+ ?([/+-]|, ?| ) ?(\d+) ?\1 ?(\d+)")
_RANGE = re.compile(r"(\d\d?) ?(?:-|~|s/d|s\.?d\.?|to) ?(\d\d?)")
_AS_DATE = re.compile(r".*(?<!\d)(?:0\d|\d{4})(?!\d).*")
"""No driller writes a count with a leading zero or four digits, as a date has them."""

_STATED = re.compile(
    r"(?:[\d/+, ()-]+?)? ?\(?(?:n ?)?= ?([>\d][\d/]*)\)?(?: ?\([\d/+, -]+\))?"
    r"|(\d+) ?\((?:\d+[/+, -]+){2,5}\d+\)|(?:\d+[/+, -]+){2}\d+ ?\((\d+)\)"
)
"""N written beside its drives: ``4/6/9 N=15``, ``15 (4/6/9)`` or ``4/6/9 (15)``."""

_WORD_AFTER = re.compile(
    r"^n ?(?=[>≥])|(?<=\d)(?:,| -)? (?:pukulan|blows?|refusal|ref\.?|keras|padat|lunak|sedang|kaku|hard"
    r"|dense|stop)$"
)
_DAY_NUMBERS = (20_000, 80_000)
_FEWEST_TO_STOP = 20
_SELF_WEIGHT = re.compile(r"w\.?o?\.?[hr]\.?|self ?weight|berat sendiri|< ?1")
_REFUSED = re.compile(r"r|ref\.?|refusal|mental|memantul|rebound|tidak tembus")
_SAMPLE = re.compile(
    r"u?ds ?[-.]?\d*|core|coring|tidak (?:diuji|ada(?: data)?|dilakukan)|no data|no test|not tested"
)


class Count(NamedTuple):
    """Blows, the penetration in cm where it is written, and whether more blows were needed."""

    blows: float
    penetration: float | None = None
    refusal: bool = False

    @property
    def n(self) -> float:
        """Blows per 30 cm.

        >>> Count(50, 20).n, Count(50).n
        (75.0, 50)
        """
        if self.penetration is None:
            return self.blows
        return min(self.blows * _DRIVE / max(self.penetration, 1.0), max(self.blows, _MOST_EXTRAPOLATED))


def find_drives(table: Table) -> None:
    """Forms put 15, 15, 15 or 15, 30, 45 under the header of the three drives."""
    labels = [re.sub(r"^n |pukulan | ?cm", "", words(label)) for label in table.labels]
    for at in range(len(labels) - 2):
        if labels[at : at + 3] in _DRIVES and {at, at + 1, at + 2} <= set(table.unnamed()):
            for position, key in enumerate(INCREMENTS, at):
                table.name_column(
                    position, Match(next(each for each in table.meanings if each.key == key), by="values")
                )
    first = table.rows[0][: len(table.labels)]
    filled = [(at, plain(cell)) for at, cell in enumerate(first) if starts_as_figure(cell)]
    positions = [at for at, _ in filled]
    if [text for _, text in filled] not in _DRIVES or not table.rows[1:]:
        return
    held = [table.matches[at] for at in positions if at in table.matches]
    if positions[2] - positions[0] == 2 and all(match.column.key in ("n", *INCREMENTS) for match in held):
        table.keep((index > 0 for index in range(len(table.rows))), "tables.why_repeated")
        if all(match.by != "user" for match in held) and table.ignored.isdisjoint(positions):
            for position, key in zip(positions, INCREMENTS, strict=True):
                table.assign(position, key, sure=True)


def read_counts(table: Table) -> list[Count | None]:
    """Each row's count: from the column N, or else the sum of the second and third 15 cm."""
    key = table.first("n") or (None if table.first("n2") and table.first("n3") else table.first("n60"))
    counts = _column(table, key or "n")
    if key == "n60":
        table.notes.append(Note("log.n60"))
    if table.first("n2") and table.has("n3"):
        drives = list(zip(*(_column(table, key) for key in INCREMENTS), strict=True))
        differing = [
            line
            for line, count, (_, second, third) in zip(table.lines, counts, drives, strict=True)
            if count
            and second
            and third
            and count.blows < _REFUSAL
            and abs(second.blows + third.blows - count.blows) > 1
        ]
        table.notes += [Caution("log.drives_differ", rows=some(differing))] if differing else []
        counts = [
            count or _summed(table, i, *part)
            for i, (count, part) in enumerate(zip(counts, drives, strict=True))
        ]
        table.notes += [] if key else [Note("log.increments")]
    elif key and table.first("penetration"):
        counts = _over_penetration(table, counts)
    table.understand(key or "n", [count.n if count else None for count in counts])
    cells = zip(table.lines, table.cells(key or "n"), strict=True)
    if rows := [line for line, cell in cells if _RANGE.fullmatch(plain(cell))]:
        table.notes.append(Caution("log.range_of_n", rows=some(rows)))
    numbered = [(line, count) for line, count in zip(table.lines, counts, strict=True) if count]
    if rows := [line for line, count in numbered if count.penetration not in (None, _DRIVE)]:
        table.notes.append(Note("log.partial_drive", rows=some(rows)))
    if rows := [line for line, count in numbered if count.refusal and count.penetration is None]:
        table.notes.append(Note("log.refusal", rows=some(rows)))
    return counts


def _over_penetration(table: Table, counts: list[Count | None]) -> list[Count | None]:
    """Blows beside a column of the length driven, where its full length is N's 30 cm."""
    scale = 100 if table.match("penetration").factor else 1
    lengths = [length and length * scale for length in table.numbers("penetration", 0, 1000)]
    longest = max(filter(None, lengths), default=_DRIVE)
    # With no unit, 300 is in mm.
    lengths = [length and length / (10 if longest > 2 * _DRIVE else 1) for length in lengths]
    if abs(max(filter(None, lengths), default=0) - _DRIVE) > 1:
        return counts
    return [
        Count(count.blows, length, True)
        if count and count.penetration is None and length and length < _DRIVE - 1
        else count
        for count, length in zip(counts, lengths, strict=True)
    ]


def _column(table: Table, key: str) -> list[Count | None]:
    return [_count(table, key, index, cell) for index, cell in enumerate(table.cells(key))]


def _count(table: Table, key: str, index: int, cell: Cell) -> Count | None:
    text = plain(cell)[:_LONGEST]
    text = _WORD_AFTER.sub("", unmarked(text))
    cell = cell if text == plain(cell)[:_LONGEST] else text
    if stated := _STATED.fullmatch(text):
        cell = text = stated[stated.lastindex or 1]
    if is_blank(cell) or _SAMPLE.fullmatch(text):
        return None
    if _SELF_WEIGHT.fullmatch(text):
        return Count(0.0)
    if _REFUSED.fullmatch(text):
        return Count(_REFUSAL, refusal=True)
    if partial := _PARTIAL.fullmatch(text):
        blows, length, unit = float(partial[1]), float(partial[2].replace(",", ".")), partial[3]
        # No sampler is driven over 60 cm, so a longer bare figure is in mm.
        scale = {"cm": 1.0, "mm": 0.1, None: 0.1 if length > 2 * _DRIVE else 1.0}.get(unit, 2.54)
        if blows < _FEWEST_TO_STOP and key not in INCREMENTS and not unit and length < _DRIVE / 2:
            raise table.error("log.drives_or_penetration", index, key)
        if blows <= _MOST_TYPED:
            return Count(
                blows, length * scale, length * scale < (_DRIVE / 2 if key in INCREMENTS else _DRIVE)
            )
    three = _THREE.fullmatch(text)
    day = is_number(cell) and text.isdecimal() and _DAY_NUMBERS[0] < int(text) < _DAY_NUMBERS[1]
    if day or (_AS_DATE.fullmatch(text) if three else is_date(text)):
        raise table.error("tables.date", index, key)
    if key not in INCREMENTS and (two := re.fullmatch(r"(\d\d?) ?\+ ?(\d\d?)", text)):
        return Count(float(two[1]) + float(two[2]))
    if three and len(text) <= 12:
        return Count(float(three[2]) + float(three[3]))
    if key not in INCREMENTS and (span := _RANGE.fullmatch(text)) and int(span[1]) < int(span[2]):
        return Count(float(span[1]))
    over = _OVER.fullmatch(text)
    number = table.number(over[1] or over[2] if over else cell, index, key, 0, _MOST_TYPED)
    return Count(number or 0.0, refusal=over is not None)


def _summed(
    table: Table, index: int, seating: Count | None, second: Count | None, third: Count | None
) -> Count | None:
    """N from the three drives of 15 cm. A test that met refusal ends early."""
    driven = [count for count in (second, third) if count] or ([seating] if seating else [])
    if not driven:
        return None
    blows = sum(count.blows for count in driven)
    refusal = any(count.refusal for count in driven) or (third is None and blows >= _REFUSAL)
    if not (second and (third or refusal)) and not (refusal and third is None):
        raise table.error("tables.blank", index, "n3" if second else "n2")
    if all(count.penetration is None for count in driven):
        return Count(blows, refusal=refusal)
    lengths = [_DRIVE / 2 if count.penetration is None else count.penetration for count in driven]
    return Count(blows, sum(lengths), refusal)
