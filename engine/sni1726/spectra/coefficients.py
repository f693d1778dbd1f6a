"""Site coefficients Fa, Fv and FPGA (2019: 6.1.3, 6.2, 6.7.3; 2012: 6.1.2, 6.2), with the special cases."""

from __future__ import annotations

from bisect import bisect_right
from typing import Literal

from sni1726._core.formula import Clause, clause
from sni1726._core.numeric import linear
from sni1726._core.working import Step
from sni1726.editions import RULES, TITLES, UNKNOWN_SOIL, UNMEASURED_ROCK, Table, rules_of
from sni1726.messages import Caution, InputError, Message, Note

Kind = Literal["fa", "fv", "fpga"]
SYMBOLS = {"fa": ("Fa", "Ss"), "fv": ("Fv", "S1"), "fpga": ("FPGA", "PGA")}
"""The symbol of each kind of coefficient, and of the acceleration that it is read at."""


def tabulated_class(edition: int, soil: str) -> str:
    """The row of the tables that ``soil`` uses. SF has none, and is refused."""
    if soil == "SF":
        where = rules_of(edition).clauses["sf"]
        ways = Message("spectrum.sf_ways") if rules_of(edition).sf_exceptions else ""
        raise InputError("spectrum.sf", field="site-class", title=TITLES[edition], clause=where, ways=ways)
    return {UNKNOWN_SOIL: "SE", UNMEASURED_ROCK: "SB"}.get(soil, soil)


@clause(
    "spectrum.coefficients",
    {2019: "6.2, Tabel 6, 7; 6.7.3, Tabel 10", 2012: "6.2, Tabel 4, 5; 6.7.3, Tabel 8"},
)
def site_coefficient(kind: Kind, edition: int, soil: str, acceleration: float) -> float:
    """Fa at Ss, Fv at S1 or FPGA at PGA, in g. ``soil`` is SA to SE, ``unknown`` or ``SB-unmeasured``.

    >>> site_coefficient("fa", 2019, "SE", 1.5), site_coefficient("fa", 2019, "unknown", 1.5)
    (0.8, 1.2)
    """
    if soil == UNMEASURED_ROCK:
        return 1.0
    table: Table = getattr(RULES[edition], kind)
    return max(table.read(tabulated_class(edition, soil), acceleration), _floor(kind, edition, soil))


def coefficient_step(kind: Kind, edition: int, soil: str, acceleration: float) -> Step:
    """The working of a site coefficient: the two columns that it lies between."""
    rules = RULES[edition]
    table: Table = getattr(rules, kind)
    symbol, argument = SYMBOLS[kind]
    site_class = tabulated_class(edition, soil)
    label = Message(f"spectrum.{kind}", site_class=site_class)
    value = site_coefficient(kind, edition, soil, acceleration)
    if soil == UNMEASURED_ROCK and rules.has_unmeasured_rock:
        return Step(label, symbol, value, "", rules.clauses["site_class"])
    equation, operands = table_reading(table, site_class, acceleration, symbol, argument)
    if floor := _floor(kind, edition, soil):
        equation = f"max({equation or format(table.read(site_class, acceleration), 'g')}; {floor})"
    return Step(label, symbol, value, "", table.name, equation, operands)


def table_reading(
    table: Table, site_class: str, x: float, symbol: str, argument: str
) -> tuple[str, dict[str, float]]:
    """The equation and operands of an interpolation; nothing where the table is read directly."""
    columns, row = table.columns, table.rows[site_class]
    i = bisect_right(columns, x)
    if i in (0, len(columns)) or x == columns[i - 1] or row[i - 1] == row[i]:
        return "", {}
    symbols = (argument, f"{argument},a", f"{argument},b", f"{symbol},a", f"{symbol},b")
    line = Clause(linear, site_coefficient.label, {0: table.name}, symbol, "", symbols)
    step = line.step(0, x, columns[i - 1], columns[i], row[i - 1], row[i])
    return step.equation, dict(step.operands)


def soil_notes(edition: int, soil: str) -> list[Note]:
    """What the standard attaches to using this class."""
    rules = RULES[edition]
    where = rules.clauses["site_class"]
    if soil == UNKNOWN_SOIL:
        code = "spectrum.unknown_soil_2019" if rules.unknown_soil_floor else "spectrum.unknown_soil_2012"
        return [Caution(code, clause=where)]
    notes = [Note("spectrum.rock_conditions")] if tabulated_class(edition, soil) in ("SA", "SB") else []
    if soil == UNMEASURED_ROCK:
        code = (
            "spectrum.unmeasured_rock_2019" if rules.has_unmeasured_rock else "spectrum.unmeasured_rock_2012"
        )
        notes.append(Note(code, clause=where))
    return notes


def _floor(kind: Kind, edition: int, soil: str) -> float:
    return (RULES[edition].unknown_soil_floor or 0.0) if soil == UNKNOWN_SOIL and kind != "fv" else 0.0
