"""The readings of each sounding in a table or a workbook."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.cone.sounding import ConeReading, Sounding
from spektra_app.options import Upload
from spektra_app.readers.borehole.conditions import read_unit_weights
from spektra_app.readers.borehole.descriptions import soil_kind
from spektra_app.readers.borehole.logs import MOST_BOREHOLES, naming
from spektra_app.readers.table.cells import Cell, is_blank, shown, some, words
from spektra_app.readers.table.numbers import is_number
from spektra_app.readers.table.rows import Table

from .columns import FRICTIONS, KG_PER_CM, KG_PER_CM2, RESISTANCES, search
from .friction import check_sleeve, read_friction
from .split import complete_depths, depth_in, next_page, split

_DEEPEST, _SHALLOWEST = 200.0, 0.5
_MOST_QC = 1.5e5
_LIKELY_QC = (50.0, 6e4)
"""The median qc of a sounding, in kPa."""

_SONDIR_STEP = 0.199
_SLIP = 0.05
"""An electric cone may log a depth twice, or go back by this much in m, when a rod is added."""

_OF_A_SONDIR = ("gauge", "jp", "hl", "step", "jhp")
_VOID = re.compile(r"-(?:9{3,}(?:[.,][09]*)?|3276[78](?:\.0*)?)|#div/0!")
_PEAT = re.compile("gambut|peat", re.IGNORECASE)


class Probe(NamedTuple):
    """One sounding: its name, its readings, and the notes that are about it alone."""

    name: str
    sounding: Sounding
    notes: list[Note]
    table: Table


def read_soundings(
    upload: Upload, sheet: str | None = None, choice: str | None = None, sleeve: float | None = None
) -> list[Probe]:
    """Every sounding in a file's rows, columns and sheets. ``sleeve`` is a sondir's ratio of areas."""
    check_sleeve(sleeve)
    tables = list(replace(search(), goes_on=next_page).tables(upload, sheet, choice))
    found: list[Probe] = []
    for table in tables:
        complete_depths(table)
        parts, own = split(table), []
        if len(found) + len(parts) > MOST_BOREHOLES:
            raise InputError("log.too_many", field="log", limit=MOST_BOREHOLES)
        for name, part in parts:
            if tables[1:]:
                name = f"{table.sheet}: {name}" if parts[1:] else table.sheet
            with naming(name if tables[1:] or parts[1:] else ""), table.refusing():
                own.append(Probe(name, _sounding(part, sleeve), part.notes, table))
            table.matches.update(part.matches)
        _note_peat(table)
        table.used.update(table.positions("water_table"))
        for position in table.matches.keys() - table.used:
            table.column_reasons[position] = Message("tables.why_unneeded")
        table.note_unread()
        found += [each._replace(notes=[*table.notes, *each.notes]) for each in own]
    return found


def _sounding(table: Table, sleeve: float | None) -> Sounding:
    key = table.first(*RESISTANCES) or next(filter(table.has, RESISTANCES))
    _drop_other_rows(table, key)
    table.refuse_spilled()
    _settle_units(table, key)
    depths, qc = _readings(table, key)
    typical = median(qc)
    if not _LIKELY_QC[0] <= typical <= _LIKELY_QC[1]:
        raise table.refusal("sounding.odd_resistance", column=_named(table, key), qc=typical / 1000)
    if depths[-1] < _SHALLOWEST:
        raise table.refusal("sounding.too_shallow", column=_named(table, "depth"), depth=depths[-1])
    friction = read_friction(table, depths, qc, sleeve)
    wet = table.has("u2") and any(map(depth_in, table.at(table.positions("u2")[0])))
    # qt has the pore pressure in it already.
    u2 = table.numbers("u2", -1e3, 2e4) if wet and key != "qt" else [None] * len(qc)
    step = median([lower - upper for upper, lower in pairwise(depths)] or depths)
    in_kg = table.match(key).factor == KG_PER_CM2
    mechanical = in_kg or any(map(table.has, _OF_A_SONDIR)) or (step > _SONDIR_STEP and not wet)
    table.notes.append(Note("sounding.as_sondir" if mechanical else "sounding.as_electric"))
    rows = zip(depths, qc, friction, (each or 0.0 for each in u2), read_unit_weights(table), strict=True)
    return Sounding([ConeReading(*row) for row in rows], mechanical)


def _drop_other_rows(table: Table, key: str) -> None:
    """Leave out titles and remarks among the readings. A reading with no depth is refused."""
    depth, cone = table.positions("depth")[0], table.positions(key)[0]
    figures = [at for each in (*RESISTANCES, *FRICTIONS, "u2") for at in table.positions(each)]
    table.rows = [
        [_bare(cell) if at in figures else cell for at, cell in enumerate(row)] for row in table.rows
    ]
    wanted = [depth_in(row[depth]) is not None for row in table.rows]
    for index, row in enumerate(table.rows):
        amid = not wanted[index] and any(wanted[index:]) and not any(map(_is_word, row[:depth]))
        if amid and is_number(row[cone]) and sum(is_number(row[at]) for at in figures) > 1:
            raise table.error("tables.blank" if is_blank(row[depth]) else "tables.not_number", index, "depth")
    table.keep(wanted, "tables.why_no_figures")


def _is_word(cell: Cell) -> bool:
    return not is_blank(cell) and not is_number(cell)


def _is_bare_figure(cell: Cell) -> bool:
    return is_number(cell) and bool(depth_in(cell))


def _bare(cell: Cell) -> Cell:
    """A gauge at its end reads ">250", and a logger writes -9999 for no value."""
    if _VOID.fullmatch(shown(cell).lower()):
        return ""
    return cell.lstrip(">≥ ") if isinstance(cell, str) else cell


def _settle_units(table: Table, key: str) -> None:
    """A sondir's columns are in kg/cm² unless they say otherwise. An electric cone's must name their unit."""
    factor = table.match(key).factor
    by_name = any(map(table.has, _OF_A_SONDIR)) or "onus" in words(table.label(key))
    sondir, assumed = factor == KG_PER_CM2 or (factor is None and by_name), []
    for position, match in list(table.matches.items()):
        own = match.column.key
        if own not in (*RESISTANCES, *FRICTIONS, "u2") or own == "fr" or match.factor or match.strange:
            continue
        if sondir and own != "u2":
            scale, unit = (KG_PER_CM, "kg cm") if own in ("jhp", "step") else (KG_PER_CM2, "kg cm2")
            table.matches[position] = replace(match, factor=scale, unit=unit)
            assumed.append(table.named(position))
        elif own in (key, table.first(*FRICTIONS), "u2") and any(map(_is_bare_figure, table.at(position))):
            raise table.refusal("sounding.no_unit", column=table.named(position))
    table.notes += [Note("sounding.unit_assumed", columns=assumed)] if assumed else []


def _readings(table: Table, key: str) -> tuple[list[float], list[float]]:
    """Depth and resistance. Rows before the first reading and after the last are a form's empty lines."""
    depths = [abs(depth or 0.0) for depth in table.numbers("depth", -_DEEPEST, _DEEPEST)]
    qc = table.numbers(key, -_LIKELY_QC[0] * 10, _MOST_QC)
    read = [index for index, value in enumerate(qc) if depths[index] and value and value > 0]
    kept: list[int] = []
    missing = []
    for index in range(read[0], read[-1] + 1) if read else ():
        above = depths[kept[-1]] if kept else 0.0
        if depths[index] < above - _SLIP:
            raise table.error("sounding.not_deeper", index, "depth", curable=True, above=above)
        if qc[index] is None:
            missing.append(table.lines[index])
        elif depths[index] > above:
            kept.append(index)
    reasons = {
        line: "sounding.why_surface" if not depth else "sounding.why_repeated"
        for line, depth, value in zip(table.lines, depths, qc, strict=True)
        if value or not depth
    }
    table.notes += [Note("sounding.rows_without", rows=some(missing))] if missing else []
    wanted, lines = set(kept), table.lines
    table.keep((index in wanted for index in range(len(qc))), "sounding.why_no_reading")
    table.row_reasons.update({line: reasons[line] for line in reasons.keys() - {lines[i] for i in kept}})
    return [depths[index] for index in kept], [max(qc[index] or 0.0, 0.0) for index in kept]


def _note_peat(table: Table) -> None:
    """A cone cannot tell peat from very soft clay, so a word on it in any cell counts."""
    said = [
        line
        for line, row in table.every_row.items()
        if any(isinstance(cell, str) and _PEAT.search(cell) and soil_kind(cell) == "peat" for cell in row)
    ]
    table.notes += [Caution("log.special_hint", rows=some(sorted(said)))] if said else []


def _named(table: Table, key: str) -> str:
    return table.named(table.positions(key)[0])
