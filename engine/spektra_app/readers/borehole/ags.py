"""An AGS4 file's strata and tests, laid out as one table of layers.

A test stands for the part of its own stratum that is nearer to it than to any other test of its kind.
"""

from __future__ import annotations

import csv
import re
from bisect import bisect
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from sni1726.messages import Caution, InputError, Note
from spektra_app.readers.files.as_text import write_sheet
from spektra_app.readers.files.sheets import Limits
from spektra_app.readers.table.cells import Cell, Row, answer, shown, some, words
from spektra_app.readers.table.units import LENGTH, PERCENT, STRESS, VELOCITY, Units, factor

SHEET = "AGS4"
OF_CONES = ("SCPG", "SCPT")

_HEADER: Row = ["Borehole", "From (m)", "To (m)", "Soil", "N", "vs (m/s)", "su (kPa)", "PI (%)", "w (%)"]
_SAMPLE = ("SPEC_DPTH", "SAMP_TOP")
_SEATING, _FULL_DRIVE = 150.0, 450.0
_FEWEST_TO_STOP = 25
_SHALLOWEST = 1.0
_UNCLEAR = "?"
_OPENING = re.compile(r'\s*"?(?:GROUP|HEADING|UNIT|TYPE|DATA)"?,')
_FIGURE = re.compile(r"[<>]? ?(-?\d{1,9}(?:[.,]\d{1,20})?)")


class _Test(NamedTuple):
    """Where a group keeps a result, and the column of the table that it fills."""

    column: str
    depths: tuple[str, ...]
    result: str
    units: Units


_TESTS = {
    "ISPT": _Test("N", ("ISPT_TOP",), "ISPT_NVAL", {}),
    "ISTA": _Test("vs (m/s)", ("ISTA_DPTH", "ISTA_TOP"), "ISTA_WVL", VELOCITY),
    "IVAN": _Test("su (kPa)", ("IVAN_DPTH",), "IVAN_IVAN", STRESS),
    "TRIT": _Test("su (kPa)", _SAMPLE, "TRIT_CU", STRESS),
    "LVAN": _Test("su (kPa)", _SAMPLE, "LVAN_VNPK", STRESS),
    "LLPL": _Test("PI (%)", _SAMPLE, "LLPL_PI", PERCENT),
    "LNMC": _Test("w (%)", _SAMPLE, "LNMC_MC", PERCENT),
}
_READ = ("GEOL", *_TESTS)
_ABOUT_THE_FILE = ("PROJ", "TRAN", "ABBR", "DICT", "FILE", "TYPE", "UNIT", "LOCA", "SAMP")

_Stratum = tuple[float, float, str]
_Results = dict[str, dict[float, Cell]]


class Record(NamedTuple):
    """One line of data."""

    line: int
    group: str
    fields: dict[str, str]
    units: dict[str, str]

    def number(self, heading: str, units: Units | None = None) -> float | None:
        """A field in its standard unit, None where it is empty."""
        typed, unit = self.fields.get(heading, "").strip(), words(self.units.get(heading, ""))
        figure, scale = _FIGURE.fullmatch(typed), factor(unit, units) if unit and units else 1.0
        if typed and (figure is None or scale is None):
            raise self.error(heading, f"{typed} {unit}".strip())
        return float(figure[1].replace(",", ".")) * scale if figure and scale else None

    def depth(self, *headings: str) -> float:
        """The first of these depths that is given, in m."""
        for heading in headings:
            if (depth := self.number(heading, LENGTH)) is not None and depth >= 0:
                return depth
        raise self.error(headings[0], self.fields.get(headings[0], ""))

    def error(self, heading: str, value: str) -> InputError:
        """An error about one field."""
        return InputError("log.ags_value", field="log", line=self.line, heading=heading, value=value[:40])


def is_ags(text: str) -> bool:
    """Whether the text is an AGS file, of version 4 or older."""
    return re.match(r'\s*(?:"?GROUP"?,"?[A-Z]{4}\b|"\*\*[A-Z]{4})', text[:200]) is not None


def trimmed(text: str) -> str:
    """The file with only the names of the groups that are not read."""
    kept, group = [], ""
    for line in text.splitlines():
        if opening := re.match(r'"?GROUP"?,"?(\w+)', line):
            group = opening[1]
        kept += [line] if opening or group in (*_READ, *OF_CONES) else []
    return "\n".join(kept) or text


def as_table(text: str) -> tuple[str, list[Note]]:
    """Every borehole that has a test, as the text of one sheet, with notes on what was not read."""
    strata: dict[str, list[_Stratum]] = {}
    results: dict[str, _Results] = {}
    groups: dict[str, None] = {}
    unclear: list[int] = []
    invalid: list[int] = []
    for count, record in enumerate(records(text, _READ, groups)):
        if count > Limits().rows:
            raise InputError("tables.too_many_rows", field="log", limit=Limits().rows)
        hole = record.fields.get("LOCA_ID", "")
        described = " ".join(record.fields.get("GEOL_DESC", "").split())
        if record.group == "GEOL":
            if not described and not record.fields.get("GEOL_BASE"):
                continue
            strata.setdefault(hole, []).append(
                (record.depth("GEOL_TOP"), record.depth("GEOL_BASE"), described)
            )
        elif answer(record.fields.get(f"{record.group}_IVAL", "")):
            invalid.append(record.line)
        elif (value := _result(record)) == _UNCLEAR:
            unclear.append(record.line)
        elif value is not None:
            test = _TESTS[record.group]
            found, depth = (
                results.setdefault(hole, {}).setdefault(test.column, {}),
                record.depth(*test.depths),
            )
            before = found.get(depth, value)
            found[depth] = (
                min(before, value) if isinstance(before, float) and isinstance(value, float) else before
            )
    tested = {hole: found for hole, found in results.items() if found.keys() - {"PI (%)", "w (%)"}}
    if not tested:
        raise InputError("log.ags_empty", field="log")
    layers = {hole: list(_layers(strata.get(hole, []), found)) for hole, found in tested.items()}
    pits = [hole for hole, own in layers.items() if float(own[-1][1]) < _SHALLOWEST]
    pits = pits if len(pits) < len(layers) else []
    rows = [[hole, *row] for hole, own in layers.items() if hole not in pits for row in own]
    notes: list[Note] = [Note("log.ags"), *([Caution("log.pits", names=some(pits))] if pits else [])]
    notes += [Caution("log.ags_unclear", lines=some(unclear))] if unclear else []
    notes += [Note("log.ags_invalid", lines=some(invalid))] if invalid else []
    if untested := [hole for hole in strata if hole not in tested]:
        notes.append(Caution("log.untested", names=some(untested)))
    if unread := [group for group in groups if group not in (*_READ, *OF_CONES, *_ABOUT_THE_FILE)]:
        notes.append(Note("log.ags_unread", groups=some(unread, 20)))
    return write_sheet(SHEET, [_HEADER, *rows], {}), notes


def records(text: str, wanted: Collection[str], groups: dict[str, None]) -> Iterator[Record]:
    """The data lines of some groups. ``groups`` is filled with the name of every group that is met."""
    if text.lstrip().startswith('"**'):
        raise InputError("log.ags_3", field="log")
    group, headings = "", [""]
    units: dict[str, str] = {}
    for number, line in _lines(text):
        try:
            kind, *fields = next(csv.reader([line])) or [""]
        except csv.Error as error:
            raise InputError("log.ags_line", field="log", line=number) from error
        if kind == "GROUP" and fields:
            group, headings, units = fields[0][:20], [], {}
            groups[group] = None
        elif group not in wanted or kind in ("", "TYPE"):
            continue
        elif kind == "HEADING":
            headings = fields
        elif kind not in ("UNIT", "DATA") or len(fields) != len(headings):
            raise InputError("log.ags_line", field="log", line=number)
        elif kind == "UNIT":
            units = dict(zip(headings, fields, strict=True))
        else:
            yield Record(number, group, dict(zip(headings, fields, strict=True)), units)


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line with its number. AGS4 allows no break inside a field, but descriptions often have one."""
    start, held = 1, [""]
    for number, line in enumerate(text.splitlines(), 1):
        if _OPENING.match(line) or (line.strip() and held[-1].endswith('"') and held[-1] != '"'):
            yield start, " ".join(held)
            start, held = number, [line.strip()]
        elif line.strip():
            held.append(line.strip())
    yield start, " ".join(held)


def _result(record: Record) -> Cell | None:
    test = _TESTS[record.group]
    if record.group == "ISPT":
        return _blows(record)
    if record.group == "ISTA" and not record.fields.get("ISTA_WVTY", "").upper().startswith("S"):
        return None
    return (
        0.0 if words(record.fields.get(test.result, "")) == "np" else record.number(test.result, test.units)
    )


def _blows(record: Record) -> Cell | None:
    """N; for a test that was stopped short, the blows over the penetration of its main drive."""
    n, main, driven = (record.number(f"ISPT_{name}") for name in ("NVAL", "MAIN", "NPEN"))
    if main is not None and driven and n in (None, main) and _SEATING < driven < _FULL_DRIVE and main >= 50:
        return f"{main:.0f}/{driven - _SEATING:.0f} mm"
    if not n and not main and driven and driven <= _SEATING and (seating := record.number("ISPT_SEAT")):
        return f"{seating:.0f}/{driven:.0f} mm" if seating >= _FEWEST_TO_STOP else _UNCLEAR
    if record.fields.get("ISPT_NVAL", "").lstrip().startswith(">"):
        return f">{n:g}"
    report = record.fields.get("ISPT_REP", "").strip()[:200]
    blows = sum(map(int, re.findall(r"\b\d{1,3}\b(?! ?mm)", report)))
    if (
        not n
        and not main
        and blows >= _FEWEST_TO_STOP
        and re.search(r"\d ?mm|N ?>|^\d\d ?/ ?\d+\*?$", report)
    ):
        # A test that was stopped in its seating drive has no blows in its main one.
        stopped = re.search(r"\b([5-9]\d|1\d\d) ?(?:BLOWS |blows )?(?:/|for) ?(\d{1,3}) ?mm\)?$", report)
        return f"{stopped[1]}/{stopped[2]} mm" if stopped else "refusal"
    if n is not None or main is not None or not report:
        return main if n is None else n
    if stated := re.search(r"\bN ?= ?(\d{1,3})\b(?! ?/)", report):
        return float(stated[1])
    return _UNCLEAR


def _layers(strata: list[_Stratum], results: _Results) -> Iterator[Row]:
    """One borehole's rows. What no stratum covers is a stratum with no description."""
    deepest = max(depth for found in results.values() for depth in found) + _FULL_DRIVE / 1000
    joints = sorted({0.0, *(depth for top, base, _ in strata for depth in (top, base))})
    if deepest - _FULL_DRIVE / 1000 > joints[-1] or not joints[1:]:
        joints.append(round(deepest, 6))
    depths = {column: sorted(found) for column, found in results.items()}
    for top, base in pairwise(joints):
        soil = "; ".join(
            [said for upper, lower, said in strata if upper <= top and base <= lower and said][:3]
        )
        last = base == joints[-1]
        own = {
            column: [depth for depth in found if top <= depth < base or (last and depth == base)]
            for column, found in depths.items()
        }
        middles = {column: [round((a + b) / 2, 6) for a, b in pairwise(at)] for column, at in own.items()}
        for upper, lower in pairwise(sorted({top, base}.union(*middles.values()))):
            values = {
                column: results[column][at[bisect(middles[column], upper)]]
                for column, at in own.items()
                if at
            }
            yield [
                upper,
                lower,
                soil[:300] or "-",
                *(values.get(shown(column), "") for column in _HEADER[4:]),
            ]
