"""What a command's ``describe`` makes its blocks with."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sni1726.messages import Language, fill, in_language, text
from sni1726.spectra.hazard import INEXACT

from .blocks import Amount, Block, Cell, Figure, Figures, Heading, Link, Paragraph, Table, Term, is_empty

Fields = Mapping[str, Any]
"""A result, or one of its records."""

Wanted = tuple[str, str, str, str]
"""A result's key, with its label, its format if it is a number, and its unit."""

MILLIMETRES = 1000


class Voice(NamedTuple):
    """Says a pair of words in one language. ``about``, such as a direction, follows headings and captions.

    >>> Voice("id")("Batas {limit:.1f} mm", "Limit {limit:.1f} mm", limit=2.5)
    'Batas 2,5 mm'
    """

    language: Language
    about: str = ""

    def __call__(self, indonesian: str, english: str, /, **values: object) -> str:
        return fill(in_language((indonesian, english), self.language), self.language, values)

    def title(self, indonesian: str, english: str, /, **values: object) -> str:
        """A heading or a caption."""
        return ", ".join(filter(None, (self(indonesian, english, **values), self.about)))


def section(title: str, *content: Block | None, level: int = 2) -> list[Block]:
    """Blocks under a heading; nothing if they are all empty."""
    shown = [block for block in content if block and not is_empty(block)]
    return [Heading(title, level), *shown] if shown else []


class Column(NamedTuple):
    """A key of some records, its heading, and its format. Its figures are multiplied by ``scale``.

    ``keyed`` is false where the key is not the result's own.
    """

    key: str
    head: str
    spec: str = ""
    scale: float = 1
    keyed: bool = True

    def cell(self, record: Fields, keyed: bool) -> Cell:
        """The record's value under this key."""
        value = record.get(self.key)
        if value is None or not self.spec:
            return value
        return Amount(
            value * self.scale, self.spec, self.key if keyed and self.keyed and self.scale == 1 else ""
        )


def tabulated(
    caption: str, records: Sequence[Fields], columns: Iterable[Column], *, keyed: bool = True
) -> Table:
    """A record a row, with its ``hooks`` if it has that key. Columns that are null throughout are left out.

    Without ``keyed`` its figures carry no keys, so that none is taken for the result of that name.
    """
    shown = [column for column in columns if any(record.get(column.key) is not None for record in records)]
    rows = [[column.cell(record, keyed) for column in shown] for record in records]
    return Table(
        caption, [column.head for column in shown], rows, [each.get("hooks", {}) for each in records]
    )


def records(lists: Fields, *keys: str) -> list[dict[str, Any]]:
    """Lists of one length as a record an item. A list that is null is left out.

    >>> records({"t": [0, 1], "sa": [0.4, 0.5], "low": None}, "t", "sa", "low")
    [{'t': 0, 'sa': 0.4}, {'t': 1, 'sa': 0.5}]
    """
    given = [key for key in keys if lists[key]]
    return [dict(zip(given, row, strict=True)) for row in zip(*(lists[key] for key in given), strict=True)]


def figures(result: Fields, *wanted: Wanted) -> list[Figure]:
    """Those of some keys that have a value, each with any interval."""
    found = []
    for key, label, spec, unit in wanted:
        if (value := result.get(key)) is not None:
            low, high = result.get(f"{key}_low"), result.get(f"{key}_high")
            ends = (Amount(low, ".2f"), Amount(high, ".2f")) if spec else (low, high)
            cell = Amount(value, spec, ceiling=key in (result.get("lowest_band") or ())) if spec else value
            own = result.get("pga_evidence" if key == "pga_m" else f"{key}_evidence")
            estimated = (own or result.get("evidence")) != "digitised"
            found.append(Figure(key, label, cell, unit, "", None if low == high else ends, estimated))
    return found


def grade(evidence: str, language: Language, key: str = "evidence") -> Term:
    """The grade of some hazard values, in a cell."""
    return Term(text(f"evidence.{evidence}", language), evidence, key, "grade")


def cited(sources: Iterable[Fields], say: Voice) -> Figures:
    """Where some hazard values come from."""
    links = [
        Link(each["citation"], each["address"]) if each["address"] else each["citation"] for each in sources
    ]
    names = (say("Sumber {n}", "Source {n}", n=n) for n, _ in enumerate(links, 1))
    return Figures([Figure("", *pair) for pair in zip(names, links, strict=True)], "list")


def stamp(result: Fields, *, in_full: bool = False) -> Paragraph:
    """The grade of a result's hazard, for a chart or a page."""
    words = result["evidence_label"] + (f": {result['evidence_meaning']}" if in_full else "")
    return Paragraph(words, "warning" if result["evidence"] in INEXACT else "plain")


def said(notes: Iterable[Fields]) -> list[Paragraph]:
    """Notes as paragraphs, each once. One that was all prompt is empty in a report, and left out."""
    shown = {note["message"]: Paragraph(note["message"], note["level"], note["code"]) for note in notes}
    return [paragraph for words, paragraph in shown.items() if words]
