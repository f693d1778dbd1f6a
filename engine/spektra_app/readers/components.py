"""A list of non-structural components, from a table of their kinds, weights and elevations."""

from __future__ import annotations

import re
from typing import NamedTuple

from sni1726.messages import Caution
from spektra_app.options import Upload

from .files.sheets import Limits
from .table.cells import is_blank, shown
from .table.headers import Column
from .table.load import read_table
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
        f"(?: operasi(?:onal)?| satuan| per unit| {_THING})?|wp|w",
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
    Column("ip", "ip|faktor keutamaan|importance(?: factor)?", label=("Ip", "Ip")),
    Column("ap", "ap", label=("ap", "ap")),
    Column("rp", "rp", label=("Rp", "Rp")),
    Column("omega0", "(?:ω|omega) ?[0o]?", label=("Ω0", "Ω0")),
)
_NEEDS = (("component", "item", "name", "ap"), ("weight",), ("elevation",))
_RANGES = {"weight": (1e-4, 1e5), "elevation": (-100, 1000), "height": (0.5, 1000)}
_FACTORS = {"ip": (1, 1.5), "ap": (1, 2.5), "rp": (1, 12), "omega0": (1, 3)}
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
    table = read_table(
        upload,
        COLUMNS,
        _NEEDS,
        "components",
        limits=Limits(rows=_MOST),
        sheet=sheet,
        wanted="components.wanted",
        choice=choice,
        infer=_find_ids,
    )
    with table.refusing():
        return _components(table), table


def kind_column(table: Table) -> str:
    """The key of the column that says what each component is."""
    return table.first(*_NEEDS[0]) or next(filter(table.has, _NEEDS[0]))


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
