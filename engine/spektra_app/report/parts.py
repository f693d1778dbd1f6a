"""What the report's chapters are made with."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sni1726.messages import Language, text
from spektra_app.results.blocks import Amount, Block, Cell, Figure, Heading, Paragraph, Table, Term

Result = Mapping[str, Any]
MILLIMETRES = 1000


class Voice(NamedTuple):
    """The report's texts in one language. ``about``, such as a direction, follows headings and captions."""

    language: Language
    about: str = ""

    def __call__(self, code: str, /, **values: object) -> str:
        return text(f"report.{code}", self.language, **values)

    def title(self, code: str, /, **values: object) -> str:
        """A heading, a caption or a verdict's label."""
        return ", ".join(filter(None, (self(code, **values), self.about)))

    def section(self, code: str, *content: Block | None, level: int = 2) -> list[Block]:
        """Blocks under a heading; nothing if they are all empty."""
        shown = [block for block in content if block and not _is_empty(block)]
        return [Heading(self.title(code), level), *shown] if shown else []


class Column(NamedTuple):
    """A key of some records, its heading, and its format. Its figures are multiplied by ``scale``."""

    key: str
    head: str
    spec: str = ""
    scale: float = 1

    def cell(self, record: Result, keyed: bool) -> Cell:
        """The record's value under this key."""
        value = record.get(self.key)
        if value is None or not self.spec:
            return value
        return Amount(value * self.scale, self.spec, self.key if keyed and self.scale == 1 else "")


def tabulated(
    caption: str, records: Sequence[Result], columns: Iterable[Column], *, keyed: bool = True
) -> Table:
    """A record a row. Columns that are null throughout are left out.

    Without ``keyed`` its figures carry no keys, so that none is taken for the result of that name.
    """
    shown = [column for column in columns if any(record.get(column.key) is not None for record in records)]
    rows = [[column.cell(record, keyed) for column in shown] for record in records]
    return Table(caption, [column.head for column in shown], rows)


def figures(result: Result, *wanted: tuple[str, str, str, str]) -> list[Figure]:
    """Those of some keys that have a value, each with its label, format and unit, and any interval."""
    found = []
    for key, label, spec, unit in wanted:
        if result.get(key) is not None:
            low, high = result.get(f"{key}_low"), result.get(f"{key}_high")
            interval = None if low is None else (Amount(low, ".2f"), Amount(high, ".2f"))
            found.append(Figure(key, label, Amount(result[key], spec), unit, interval=interval))
    return found


def grade(evidence: str, language: Language) -> Term:
    """The grade of some hazard values, in a cell."""
    return Term(text(f"evidence.{evidence}", language), evidence, "evidence")


def stamp(result: Result, *, in_full: bool = False) -> Paragraph:
    """The grade of a result's hazard, for a chart or a page."""
    words = result["evidence_label"] + (f": {result['evidence_meaning']}" if in_full else "")
    return Paragraph(words, "warning" if result["evidence"] == "estimated" else "plain")


def said(notes: Iterable[Result]) -> list[Paragraph]:
    """Notes as paragraphs, each once."""
    return list(
        {note["message"]: Paragraph(note["message"], note["level"], note["code"]) for note in notes}.values()
    )


def _is_empty(block: Block) -> bool:
    return any(not getattr(block, part, True) for part in ("items", "rows", "steps"))
