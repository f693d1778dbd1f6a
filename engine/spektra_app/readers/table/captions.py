"""The units that the text above and below a table gives to its columns."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sni1726.messages import Caution, Message

from .cells import column_index, is_blank, plain, shown, words
from .headers import Column, Match
from .inference import LOOKED_AT
from .numbers import is_number, readings, split_figure, starts_as_figure
from .rows import Table, is_total
from .units import factor, is_unit

_CLAUSES = re.compile(r"[;|]|\.(?: |$)|(?:,| dan| and) (?=[^,]{2,40}?(?: dalam | in |[:=(]))")
_MARKER = re.compile(r"[:=(\[]|\b(?:dalam(?: satuan)?|dlm|satuan|units?(?: are| in)?|in)\b")
_ANY_SUBJECT = re.compile(
    r"(?:(?:catatan|keterangan|ket|n ?b|notes?|semua|seluruh|all|nilai|angka|values|figures|are|dinyatakan"
    r"|ukuran|dimensions?|panjang|length|gaya|forces?|beban|loads?|given|\d) ?)*"
)
_OTHER_SUBJECT = re.compile(
    r"\b(?:palu|hammer|diameter|casing|jatuh|drop|mat|air|water|gwl|kolom|balok|pe?lat|tebal pelat"
    r"|penetra\w+)\b"
)
_MULTIPLE = re.compile(
    r"(?:dalam|dlm|in|satuan) (ribu|thousand|juta|million)|(?<![\d.,] )(?<!sudah )(?<![\w.,])(?:[x×]"
    r"|dikali(?:kan)?) ?(1[.,]?000"
    r"|10 ?\^?3)\b(?![.,]\d)"
)
_OF_THE_RIG = re.compile(r"hammer|palu|drop|jatuh|tiap|every|interval|sampler|\brods?\b")
_FORMAT = re.compile(r"([A-Z]{1,3})(\d{1,7}):(\d{1,7}) (.+)")
_FOOT = 0.3048
_FEET = re.compile(r"\d ?(?:ft|feet)\b|customary|(?:imperial|english|us) units")


def stated_units(table: Table, formats: Sequence[str] = ()) -> None:
    """Give a column with no unit the one in the column beside it, or in a line such as "Units: kgf, cm".

    ``formats`` has the units that a workbook shows after its numbers, such as ``C2:6 ton``.
    """
    _units_of_formats(table, formats)
    measured = [at for at, match in table.matches.items() if match.column.units and not match.strange]
    for position in measured:
        match = table.matches[position]
        bare = match.factor is None and factor("deg", match.column.units) is None
        if bare and not _unit_beside(table, position) and not _unit_of_one_row(table, position):
            _unit_in_text(table, position)
        if factor("ribu kg", match.column.units) and match.by != "user":
            _multiple_in_text(table, position)


def _units_of_formats(table: Table, formats: Sequence[str]) -> None:
    """A column's unit is the one that most of its cells show. Two different ones are refused."""
    shows: dict[int, dict[float, tuple[int, str]]] = {}
    for found in filter(None, map(_FORMAT.fullmatch, formats)):
        match = table.matches.get(position := column_index(found[1]))
        if match and match.factor is None and (scale := factor(words(found[4]), match.column.units)):
            rows = sum(int(found[2]) <= line <= int(found[3]) for line in table.lines)
            shows.setdefault(position, {}).update({scale: (rows, found[4])} if rows else {})
    for position, units in shows.items():
        if len(units) > 1:
            raise table.refusal("tables.mixed_units", column=table.named(position))
        for scale, (rows, unit) in units.items():
            if 2 * rows > sum(map(is_number, table.at(position))):
                table.matches[position] = replace(table.matches[position], factor=scale, unit=words(unit))


def _unit_beside(table: Table, position: int) -> bool:
    beside = position + 1
    if beside >= len(table.labels) or beside in table.matches or beside in table.ignored:
        return False
    match = table.matches[position]
    if all(factor(words(cell), match.column.units) is None for cell in table.at(beside, 3)):
        return False
    units = {words(row[beside]) for row in table.rows if starts_as_figure(row[position])} - {""}
    scales = {factor(unit, match.column.units) for unit in units}
    if None in scales:
        raise table.refusal("tables.mixed_units", column=table.named(beside))
    if len(scales) > 1:
        for row in table.rows:
            if starts_as_figure(row[position]) and not is_blank(row[beside]):
                row[position] = f"{plain(row[position])} {row[beside]}"
        table.matches[position] = replace(match, strange="?")
    else:
        table.matches[position] = replace(match, factor=scales.pop(), unit=min(units))
    table.leave_out(beside, Message("tables.why_unit"))
    return True


def _unit_of_one_row(table: Table, position: int) -> bool:
    """A unit may be written only once: after the first figure, or in the row of the total."""
    match = table.matches[position]
    for row in (table.rows[0], *filter(is_total, table.rows[-6:])):
        said = [(split_figure(row[position]) or ("", ""))[1]]
        said += re.findall(r"\((.*?)\)", plain(row[0])) if is_total(row) else []
        for unit in map(words, filter(None, said)):
            if (scale := factor(unit, match.column.units)) not in (None, 1) and any(
                map(is_number, table.at(position, LOOKED_AT))
            ):
                line = " ".join(shown(cell) for cell in row if cell != "")
                _restate(table, position, replace(match, factor=scale, unit=unit), line)
                return True
    return False


def _unit_in_text(table: Table, position: int) -> None:
    """A unit that is given for this column counts before one that is given for everything."""
    match = table.matches[position]
    found = [
        (named, unit, line) for line in table.captions for named, unit in _units(table, match.column, line)
    ]
    feet = [
        line for line in table.captions if _FEET.search(plain(line)) and not _OF_THE_RIG.search(plain(line))
    ]
    if feet and not any(re.search(r"\d ?m\b", plain(line)) for line in table.captions):
        found += [(False, "ft", feet[0])] if factor("ft", match.column.units) == _FOOT else []
    if factor("ft", match.column.units) == _FOOT:
        # "All dimensions in mm" is about the drawings, if it would leave every length under a metre.
        figures = [split_figure(cell) for cell in table.at(position, LOOKED_AT)]
        most = max(
            (abs(value) for each in figures if each for value in readings(each[0]).values()), default=0
        )
        short = match.column.key.startswith("disp")
        found = [
            one for one in found if one[0] or short or most * (factor(one[1], match.column.units) or 1) >= 1
        ]
    if found:
        _, unit, line = max(found, key=lambda three: three[0])
        _restate(table, position, replace(match, factor=factor(unit, match.column.units), unit=unit), line)


def _units(table: Table, column: Column, line: str) -> Iterator[tuple[bool, str]]:
    """Each unit of the column's that a line gives it, and whether the line names the column."""
    for clause in _CLAUSES.split(plain(line)):
        for marker in _MARKER.finditer(clause):
            said = re.split(r"[)\]]", clause[marker.end() :])
            subject = _MARKER.sub(" ", clause[: marker.start()])
            listed = re.sub(r"\b(?:dan|and|satuan) | c$", "", words(said[0]))
            # "Final depth (m): 30" gives the unit of its own figure.
            if starts_as_figure("".join(said[1:])) or _OTHER_SUBJECT.search(subject):
                continue
            named = _names(column, subject)
            near = re.split(r"[(\[,]| - ", clause[: marker.start()])[-1]
            general = _ANY_SUBJECT.fullmatch(words(_MARKER.sub(" ", near))) or re.search(
                "satuan|unit", clause
            )
            if named or (
                general and not any(_names(other, subject) for other in table.meanings if other.units)
            ):
                units = [listed, *(listed.split() if is_unit(listed) and "/" not in said[0] else ())]
                units += re.findall(r"^ ?([a-z]{2,})(?= (?!per)[a-z]{4})", said[0]) if named else []
                yield from ((named, unit) for unit in units if factor(unit, column.units) is not None)


def _names(column: Column, subject: str) -> bool:
    """Whether a word or two of the subject name the column. One letter names nothing in a title."""
    said = [word.removesuffix("s") if len(word) > 5 else word for word in words(subject).split()]
    pairs = [" ".join(said[at : at + 2]) for at in range(len(said))]
    if any(column.is_named(name) for name in (*said, *pairs) if len(name) > 1 or len(said) == 1):
        return True
    return any(word in said and column.is_named(like) for word, like in _ALIKE)


_ALIKE = (
    ("tinggi", "tinggi tingkat"),
    ("elevasi", "tinggi tingkat"),
    ("massa", "berat"),
    ("berat", "weight part"),
    ("kedalaman", "dari"),
    ("kedalaman", "sampai"),
    ("kedalaman", "tebal"),
    ("depth", "from"),
    ("depth", "to"),
    ("height", "storey height"),
)
"""A word of a title, and the name of another column that it holds for."""


def _multiple_in_text(table: Table, position: int) -> None:
    """Weights "in thousands". Money is not meant, nor a header that has its own multiple."""
    match = table.matches[position]
    if re.search(r"\d{3}|10 3|ribu|thousand", match.unit):
        return
    for line in table.captions:
        for clause in _CLAUSES.split(plain(line)):
            if (said := _MULTIPLE.search(clause)) and not re.search(
                r"\brp\b|rupiah|biaya|cost|kekakuan|stiff", clause
            ):
                times = 1e6 if said[1] in ("juta", "million") else 1e3
                unit = f"{times:.0f} {match.spelling}"
                _restate(
                    table, position, replace(match, factor=times * (match.factor or 1.0), unit=unit), line
                )
                return


def _restate(table: Table, position: int, match: Match, line: str) -> None:
    table.matches[position] = match
    if match.factor != 1:
        said = {"column": table.named(position), "unit": match.spelling, "line": line[:60]}
        table.notes.append(Caution("tables.unit_from_text", **said))
