"""What a log and a sounding may both state: the unit weight, the water table and the magnitude."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from sni1726._core.numeric import G
from sni1726.messages import InputError, Message, Note
from sni1726.site.stresses import UNIT_WEIGHTS
from spektra_app.readers.table.cells import plain, shown
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import LENGTH, factor

_WATER = r"muka air(?: tanah)?|m\W?a\W?t|g\W?w\W?[lt]|(?:ground ?)?water (?:table|level)|ground ?water"
_FIGURE = r"(\d{1,3}(?:[.,]\d{1,3})?)(?![\d/])"
_STATED_WATER = re.compile(
    rf"(elev\w*\W+)?\b(?:{_WATER})\b(?: depth)?\.?(?: ?\((?:{_WATER})\))?(?: ?\((\w+)\))?"
    rf"(?:[ :=±-]|\bpada\b|\bkedalaman\b|\bat\b)*{_FIGURE} ?([a-z]*)"
)
_STATED_MAGNITUDE = re.compile(rf"\b(?:mw|magnitud[eo](?: momen| gempa)?)\)?[ :=]+{_FIGURE}")

WATER_TABLE = Column(
    "water_table",
    f"(?:kedalaman |depth (?:to|of) )?(?:{_WATER})(?: depth)?",
    LENGTH,
    label=("Muka air tanah", "Water table"),
)
UNIT_WEIGHT = Column(
    "unit_weight",
    "(?:(?:total|bulk|wet|saturated) )?(?:unit weight|density)|berat (?:isi|volume)(?: tanah| basah| jenuh)?"
    "|(?:γ|gamma) ?(?:t|b|m|n|sat|wet|basah)?",
    {"kn m ?3": 1.0, "(?:t|tf|ton|mg) m ?3|gr?(?:am)? (?:cm ?3|cc)": G, "kg m ?3": G / 1000, "pcf": 0.1571},
    label=("Berat isi", "Unit weight"),
    offered=("kN/m³", "t/m³", "g/cm³", "kg/m³"),
)


def read_unit_weights(table: Table) -> list[float | None]:
    """Each row's unit weight in kN/m³. With no unit, figures such as 1.8 are in t/m³. A 0 is no value."""
    with optional(table, "unit_weight"):
        weights = table.numbers("unit_weight", 0, UNIT_WEIGHTS[1])
        if any(weights) and table.match("unit_weight").factor is None and max(filter(None, weights)) < 3:
            weights = [weight and weight * G for weight in weights]
        for index, weight in enumerate(weights):
            if weight and weight < UNIT_WEIGHTS[0]:
                low, high = (end / (table.match("unit_weight").factor or 1) for end in UNIT_WEIGHTS)
                raise table.error("tables.range", index, "unit_weight", low=low, high=high)
        return [weight or None for weight in weights]
    return [None] * len(table.rows)


def read_water_table(table: Table) -> float | None:
    """The shallowest water table in m that a column, or the text around the table, gives."""
    depths: list[float] = []
    with optional(table, "water_table"):
        depths += [abs(depth) for depth in table.numbers("water_table", -200, 200) if depth is not None]
    for elevation, before, figure, after in _STATED_WATER.findall(_around(table)):
        scale = factor(after, LENGTH) or factor(before, LENGTH) or 1.0
        depths += [] if elevation else [float(figure.replace(",", ".")) * scale]
    return min(depths, default=None)


def read_magnitude(table: Table) -> float | None:
    """The greatest magnitude that the text around the table gives."""
    return max(
        (float(said.replace(",", ".")) for said in _STATED_MAGNITUDE.findall(_around(table))), default=None
    )


def _around(table: Table) -> str:
    """The rows above the header and those that were left out, a line each."""
    rows = (" ".join(map(shown, table.every_row[line])) for line in sorted(table.row_reasons)[:200])
    above = dict.fromkeys(text for stack in table.stacks for text in stack[:-1])
    return "\n".join(plain(" ".join(line.split())[:300]) for line in (*rows, " ".join(above)))


@contextmanager
def optional(table: Table, key: str) -> Iterator[None]:
    """A fault in a column that has a default leaves the column out, with a note, unless it was chosen."""
    try:
        yield
    except InputError as error:
        if table.chosen(key):
            raise
        table.notes.append(Note("sounding.column_unused", why=error.message))
        for position in table.positions(key):
            table.leave_out(position, Message("sounding.why_faulty"))
