"""Word tables whose first row repeats on each page, with columns as wide as their text needs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .markup import TEXT_WIDTH, paragraph

_CHARACTER, _PADDING = 100, 210
"""About the width of a character of a table's text, and a cell's margins, in twentieths of a point."""

_LONGEST_WORD, _LONGEST_LINE = 22, 70
_KEPT_WHOLE = 9
"""A table of at most so many rows is not split between pages."""


class Box(NamedTuple):
    """A cell: its runs, their plain text for measuring, and its paragraph's style."""

    runs: str
    text: str
    style: str = "TableText"


def table(
    head: Sequence[Box],
    rows: Sequence[Sequence[Box]],
    shares: Sequence[float] = (),
    style: str = "ReportTable",
) -> str:
    """A table as wide as the text. ``shares`` fixes the proportions of its columns."""
    shares = shares or _needed(head, rows)
    widths = [round(TEXT_WIDTH * share / sum(shares)) for share in shares]
    whole = len(rows) <= _KEPT_WHOLE and all(len(box.text) <= _LONGEST_LINE for row in rows for box in row)
    lines = [_row(head, widths, "<w:tblHeader/>", keep=True)] if head else []
    lines += [_row(row, widths, "", keep=whole and n < len(rows)) for n, row in enumerate(rows, 1)]
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    look = f'w:val="{"0620" if head else "0600"}" w:firstRow="{bool(head):d}" w:noHBand="1" w:noVBand="1"'
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblLook {look}/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        f"{''.join(lines)}</w:tbl>{paragraph('AfterTable')}"
    )


def _row(boxes: Sequence[Box], widths: Sequence[int], repeated: str, *, keep: bool) -> str:
    foot = '<w:vAlign w:val="bottom"/>' if repeated else ""
    cells = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{foot}</w:tcPr>'
        f"{paragraph(box.style, box.runs, keep=keep)}</w:tc>"
        for box, width in zip(boxes, widths, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{cells}</w:tr>"


def _needed(head: Sequence[Box], rows: Sequence[Sequence[Box]]) -> list[float]:
    """Each column gets room for its longest word, and the rest goes to those whose text would wrap."""
    least, most = [], []
    for column in zip(*([head] if head else []), *rows, strict=True):
        word = max((len(word) for box in column for word in box.text.split()), default=1)
        line = max(len(box.text) for box in column)
        least.append(_PADDING + _CHARACTER * min(word, _LONGEST_WORD))
        most.append(_PADDING + _CHARACTER * min(max(line, word), _LONGEST_LINE))
    spare, wanted = max(0, TEXT_WIDTH - sum(least)), sum(most) - sum(least)
    part = min(1, spare / wanted) if wanted else 0
    return [low + (high - low) * part for low, high in zip(least, most, strict=True)]
