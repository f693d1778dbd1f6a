"""The papers' printed figures, each beside ours. ``papers/README.md`` gives the files' format."""

from __future__ import annotations

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from sni1726._core.numeric import at_most
from spektra_atlas.sources import Source, sources

from .measures import MEASURES, Case

STUDIES = ("lima-belas-kota", "palembang-2019", "palembang-kds", "bengkulu", "banda-aceh")
_USED = "used"


@dataclass(frozen=True, slots=True)
class Figure:
    """A printed figure and ours. One that was ``used`` to derive the atlas's values proves nothing."""

    case: Case
    printed: str
    ours: float | str
    used: bool
    why: str | None

    @property
    def decimals(self) -> int:
        """How many the paper prints."""
        return len(self.printed.partition(".")[2])

    @property
    def agrees(self) -> bool:
        """Whether ours is within half of the last printed digit."""
        if isinstance(self.ours, str):
            return self.ours == self.printed
        return at_most(abs(self.ours - float(self.printed)), 0.5 * 10.0**-self.decimals)


@dataclass(frozen=True, slots=True)
class Row:
    """One quantity, with the options that set it apart, and a figure for each column that prints one."""

    key: str
    options: Mapping[str, str]
    figures: Sequence[Figure | None]


@dataclass(frozen=True, slots=True)
class Table:
    """Figures that belong together. ``where`` is their place in the paper."""

    title: str
    where: str
    measure: str
    columns: Sequence[str]
    rows: Sequence[Row]

    @property
    def figures(self) -> list[Figure]:
        """Row by row."""
        return [figure for row in self.rows for figure in row.figures if figure]


@dataclass(frozen=True, slots=True)
class Study:
    """A paper. ``region`` is a region's code, and ``inputs`` are by edition.

    ``options`` are those with which ``compare-sites`` repeats it.
    """

    id: str
    source: Source
    region: str | None
    inputs: Mapping[int, Mapping[str, Any]]
    tables: Sequence[Table]
    options: Mapping[str, str] = field(default_factory=dict)

    @property
    def figures(self) -> list[Figure]:
        """Table by table."""
        return [figure for table in self.tables for figure in table.figures]

    @property
    def explanations(self) -> list[str]:
        """Their codes, in order of first use."""
        return list(dict.fromkeys(figure.why for figure in self.figures if figure.why))


@cache
def read_study(name: str) -> Study:
    """Read a paper's file, and work out each of its figures."""
    paper = tomllib.loads((Path(__file__).parent / "papers" / f"{name}.toml").read_text(encoding="utf-8"))
    inputs = _inputs(paper)
    tables = [_table(table, _inputs(table) or inputs) for table in paper["tables"]]
    return Study(name, sources()[paper["source"]], paper.get("region"), inputs, tables, paper["study"])


def _inputs(holder: Mapping[str, Any]) -> dict[int, Mapping[str, Any]]:
    return {int(edition): values for edition, values in holder.get("inputs", {}).items()}


def _table(table: Mapping[str, Any], inputs: Mapping[int, Mapping[str, Any]]) -> Table:
    rows = []
    for name, cells in table["rows"].items():
        key = " ".join(word for word in name.split() if "=" not in word)
        own = dict(word.split("=") for word in name.split() if "=" in word)
        figures = []
        for column, cell in zip(table["columns"], cells, strict=True):
            options = {**table.get("options", {}), "edition" if column.isdigit() else "site-class": column}
            figures.append(_figure(cell, table["measure"], Case(key, options | own, inputs)))
        rows.append(Row(key, own, figures))
    return Table(table["title"], table["where"], table["measure"], table["columns"], rows)


def _figure(cell: str, measure: str, case: Case) -> Figure | None:
    if not cell:
        return None
    printed, *marks = cell.split()
    why = next((mark for mark in marks if mark != _USED), None)
    return Figure(case, printed, MEASURES[measure](case), _USED in marks, why)
