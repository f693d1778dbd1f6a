"""A list of non-structural components, from a table of their kinds, weights and elevations."""

from __future__ import annotations

import re
from typing import NamedTuple

from sni1726.messages import Caution, Message, Note
from spektra_app.options import Upload

from .files.sheets import Limits
from .load import Search
from .storeys.base import moves_base
from .storeys.floors import rank
from .table.cells import answer, is_blank, shown, words
from .table.headers import Column, unit_in
from .table.inference import Hint, by_hint, heading, holds_figures
from .table.numbers import is_number
from .table.rows import Table
from .table.units import LENGTH, WEIGHT

_THING = "(?:komponen|components?|elemen|elements?|peralatan|alat|equipment|items?)"
_BUILDING = "(?:gedung|bangunan|atap|building|roof)"
COLUMNS = (
    Column("name", f"(?:nama|name)(?: {_THING})?|{_THING} name|tag|label", label=("Nama", "Name")),
    Column(
        "component",
        f"(?:jenis|tipe|type|kind)(?: of)?(?: {_THING})?|{_THING} (?:type|kind)",
        label=("Jenis komponen", "Kind of component"),
    ),
    Column("item", f"{_THING}|uraian|deskripsi|description"),
    Column(
        "weight",
        f"(?:{_THING} |operating |unit )?(?:weight|berat|bobot|mass|massa)"
        f"(?: operasi(?:onal)?| satuan| (?:per )?(?:unit|buah)| {_THING})?|wp|w",
        WEIGHT,
        label=("Berat Wp", "Weight Wp"),
    ),
    Column(
        "elevation",
        "(?:elevasi|elevation|elev|ketinggian|z)(?: pemasangan| tambatan)?"
        "|tinggi (?:pemasangan|tambatan)|(?:attachment|mounting) (?:height|elevation)",
        LENGTH,
        label=("Elevasi tambatan z", "Elevation of the attachment z"),
    ),
    Column(
        "height", f"tinggi {_BUILDING}|{_BUILDING} height", LENGTH, label=("Tinggi atap h", "Roof height h")
    ),
    Column(
        "contents",
        "(?:berat |weight of )?(?:isi (?:air|cairan|bbm|solar)|air|cairan|muatan|contents?|water|fluid"
        "|liquid)(?: weight)?|isi",
        WEIGHT,
        unit_needed=True,
        label=("Berat isi (ditambahkan)", "Weight of the contents (added)"),
    ),
    Column(
        "floor",
        "(?:elevasi|elev|peil|level) lantai|floor (?:elevation|level)|ffl",
        LENGTH,
        label=("Elevasi lantai (ditambahkan)", "Elevation of the floor (added)"),
    ),
    Column("ip", "ip|faktor keutamaan(?: komponen)?|importance(?: factor)?", label=("Ip", "Ip")),
    Column("ap", "ap", label=("ap", "ap")),
    Column("rp", "rp", label=("Rp", "Rp")),
    Column("omega0", "(?:ω|omega) ?[0o]?", label=("Ω0", "Ω0")),
)
_NEEDS = (("component", "item", "name", "ap"), ("weight",), ("elevation",))
_RANGES = {"weight": (1e-4, 1e5), "elevation": (-100, 1000), "height": (0.5, 1000)}
_FACTORS = {"ip": (1, 1.5), "ap": (1, 2.5), "rp": (1, 12), "omega0": (1, 3)}
_HINTS = (
    Hint("weight", "operasi|operasional|operating|penuh|full", r"\bfp\b|gaya|force", unit_needed=True),
    Hint(
        "weight",
        "berat|bobot|weight|mass|massa|wp",
        r"kosong|empty|dry|kering|total|jenis|\bfp\b",
        unit_needed=True,
    ),
    Hint("elevation", "elevasi|elevation|elev|z|ketinggian|level", f"{_BUILDING}|lantai|floor"),
    Hint("ip", "ip|keutamaan|importance", r"\bie\b|rating|proteksi"),
)
_WHOLE = re.compile(r"operasi|operating|penuh|full|total|\bwp\b")
_NO_PART = re.compile(r"\bf[pv]\w*|gaya|force|total|angkat|angkur|anchor|tarik|geser|shear|tension")
_HOLDS = re.compile(r"\b(?:liter|litres?|ltr|l|m3)$")
_FILLED = re.compile(
    r"\b(?:berat kosong|empty weight|dry weight|(?:belum termasuk|tanpa) (?:isi|air))\b|^kosong\b"
)
_ABOVE_FLOOR = re.compile(r"(?:dari|atas|above|from)(?: the)? (?:lantai|floor|ffl)|\baff\b")
_SAFETY = re.compile(r"keselamatan|life safety|berbahaya|hazardous|esensial|essential")
_FOR_ESCAPE = re.compile(
    r"spring?kle?r|pemercik|h[iy]dran|pemadam|fire (?:pump|main|protection|fighting)"
    r"|tangga (?:darurat|kebakaran|evakuasi)|(?:egress|escape|emergency|fire|exit) stair"
)
_LOWEST_STOREY = 2.0
_ID = re.compile(r"(?:AR|ME)\W?\d\d?", re.IGNORECASE)
_MOST = 2000


class Listed(NamedTuple):
    """One row: its label, what names its kind, and its figures in kN and m by ``component_force``'s names."""

    name: str
    component: str | None
    figures: dict[str, float]


def read_components(
    upload: Upload, sheet: str | None = None, choice: str | None = None
) -> tuple[list[Listed], Table]:
    """The components, and the table with its notes and its reading. ``choice`` is the option ``columns``."""
    search = Search(COLUMNS, _NEEDS, "components", Limits(rows=_MOST), "components.wanted", infer=_infer)
    table = search.table(upload, sheet, choice)
    table.refuse_spilled()
    with table.refusing():
        return _components(table), table


def kind_column(table: Table) -> str:
    """The key of the column that says what each component is."""
    return table.first(*_NEEDS[0]) or next(filter(table.has, _NEEDS[0]))


def _infer(table: Table) -> None:
    _find_ids(table)
    for hint in _HINTS:
        if not table.has(hint.key):
            by_hint(table, hint)
    if table.has("contents") and not table.has("weight"):
        by_hint(table, Hint("weight", "kosong|empty|dry|kering", unit_needed=True))
    for position in table.unnamed() if not table.has("elevation") else ():
        if _ABOVE_FLOOR.search(heading(table, position)) and table.has("floor"):
            table.assign(position, "elevation")
    if not table.has("elevation") and table.has("floor") and not table.chosen("floor"):
        table.assign(table.positions("floor")[0], "elevation", sure=True)


def _operating_weights(table: Table, weights: list[float | None]) -> list[float | None]:
    """Wp is the weight in service. Contents are added; any other weight or volume beside it is refused."""
    position = table.positions("weight")[0]
    if _WHOLE.search(heading(table, position)) and not table.chosen("contents"):
        return weights
    for other in () if table.chosen("weight") or table.has("contents") else table.unnamed():
        name = heading(table, other)
        weighs = unit_in(table.labels[other], table.match("weight").column).factor is not None
        more = (weighs or _HOLDS.search(name)) and not _NO_PART.search(name) and holds_figures(table, other)
        if more or any(_FILLED.search(words(cell)) for cell in table.at(other)):
            raise table.refusal("tables.more_weight", column=table.named(other), weight=table.named(position))
    return _added(table, "weight", weights, "contents")


def _elevations(table: Table, heights: list[float | None]) -> list[float | None]:
    """z is measured from the base. A height that is under its own floor's is measured from that floor."""
    if not table.chosen("elevation") and (line := next(filter(moves_base, table.captions), None)):
        raise table.refusal("tables.other_base", line=line[:80])
    floors = table.numbers("floor", *_RANGES["elevation"])
    under = any(
        z is not None and floor and z < floor - _LOWEST_STOREY
        for z, floor in zip(heights, floors, strict=True)
    )
    if under or table.chosen("floor") or _ABOVE_FLOOR.search(heading(table, table.positions("elevation")[0])):
        heights = _added(table, "elevation", heights, "floor")
    for position in () if table.chosen("elevation") else table.unnamed():
        if re.search(r"lantai|\blt\b|floor|level|store?y|lokasi|location", heading(table, position)):
            for index, (cell, z) in enumerate(zip(table.at(position), heights, strict=True)):
                named = (is_number(cell) and len(shown(cell)) < 3) or re.match(
                    r"(?:lantai|lt|floor|level|atap|roof|dak)\b", words(cell)
                )
                place = (rank(shown(cell)) or 0) if named else 0
                if z is not None and z < _LOWEST_STOREY * (min(place, 2) - 1 if place > 300 else place - 1):
                    raise table.error(
                        "tables.under_floor", index, "elevation", curable=True, floor=shown(cell)[:30]
                    )
    return heights


def _added(table: Table, key: str, values: list[float | None], other: str) -> list[float | None]:
    if not table.has(other):
        return values
    table.notes.append(
        Note("tables.added", columns=[table.named(table.positions(each)[0]) for each in (key, other)])
    )
    more = table.numbers(other, min(0, _RANGES[key][0]), _RANGES[key][1])
    return [None if own is None else own + (extra or 0.0) for own, extra in zip(values, more, strict=True)]


def _importances(table: Table, names: list[str], factors: list[float | None]) -> list[float | None]:
    """A column that says a component is for life safety, or holds dangerous matter, makes Ip 1.5.

    So does a name or a remark that speaks of fire protection or of an escape stair (9.1.1).
    """
    for index, row in enumerate(table.rows):
        if factors[index] != 1.5 and any(_FOR_ESCAPE.search(words(cell)) for cell in row):
            note = (Caution if factors[index] else Note)("component.life_safety")
            table.notes.append(type(note)("components.of_rows", names=[names[index] or index + 1], note=note))
            factors[index] = 1.5
    for position in table.unnamed():
        answers = [answer(cell) for cell in table.at(position)]
        if _SAFETY.search(heading(table, position)) and None not in answers and not table.has("ip"):
            factors = [1.5 if yes else own for yes, own in zip(answers, factors, strict=True)]
            table.leave_out(position, Message("tables.why_importance"))
    return factors


def _find_ids(table: Table) -> None:
    """A column of the tables' ids is the kind, whatever its header. Tags such as ME-01 may look the same."""
    if table.has("component"):
        return
    for position in table.unnamed():
        cells = [shown(cell) for cell in table.at(position) if not is_blank(cell)]
        if all(_ID.fullmatch(cell) and cell[2] == "." for cell in cells):
            table.assign(position, "component")
            return


def _components(table: Table) -> list[Listed]:
    table.drop_remarks("weight", "elevation")
    key = kind_column(table)
    names = table.texts(table.first("name", "item") or key) if key != "ap" else [""] * len(table.rows)
    kinds = table.texts(key) if key != "ap" else names
    columns = {name: table.numbers(name, *ends) for name, ends in (_RANGES | _FACTORS).items()}
    columns["weight"] = _operating_weights(table, columns["weight"])
    columns["elevation"] = _elevations(table, columns["elevation"])
    columns["ip"] = _importances(table, names, columns["ip"])
    if table.match("weight").factor is None and any(map(is_number, table.cells("weight"))):
        table.notes.append(Caution("components.no_unit", column=table.label("weight")))
    listed = []
    for index, (name, kind) in enumerate(zip(names, kinds, strict=True)):
        figures = {
            column: value for column, values in columns.items() if (value := values[index]) is not None
        }
        for needed in ("weight", "elevation"):
            if needed not in figures:
                raise table.error("tables.blank", index, needed)
        own_factors = "ap" in figures or "rp" in figures
        label = " ".join((name or kind).split()) or str(index + 1)
        listed.append(Listed(label, None if own_factors else kind or None, figures))
    if any(kind and row.component is None for kind, row in zip(kinds, listed, strict=True)):
        table.notes.append(Caution("components.factors_count"))
    table.note_unread("jumlah|qty|quantity|berat|weight|mass|tinggi|height|^h$")
    return listed
