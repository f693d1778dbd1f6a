"""A workbook's sheets as plain text that reads as the workbook does, for a link or a project to hold.

Each sheet starts with a line ``# sheet: NAME``. Its rows follow with tabs between the cells, and then a line
for each kind of mark, such as ``# merged: B2:B4``.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from spektra_app.readers.table.cells import Cell, Marks, Row, shown

_START = "# sheet:"
_MARK = re.compile(r"# (merged|hidden rows|hidden columns|hidden sheets|other sheets|notes|formats): (.*)")
_NUMBER = re.compile(r"-?\d{1,17}(?:\.\d{1,25})?(?:e[+-]\d{1,2})?")


def is_sheet_text(text: str) -> bool:
    """Whether the text is in this form."""
    return text.startswith(_START)


def write_sheet(name: str, rows: Iterable[Row], marks: Marks) -> str:
    r"""One sheet.

    >>> write_sheet("A", [["z", "N"], [1.125, 4.0]], {"merged": ["B2:B3"]})
    '# sheet: A\nz\tN\n1.1250\t4\n# merged: B2:B3'
    """
    lines = ["\t".join(map(_written, row)).rstrip("\t") for row in rows]
    said = [f"# {kind}: {' '.join('; '.join(items).split())}" for kind, items in marks.items() if items]
    return "\n".join([f"{_START} {name}", *lines, *said])


def split_sheets(text: str) -> Iterator[tuple[str, list[str], Marks]]:
    """Each sheet's name, lines and marks."""
    for section in re.split(f"^{_START}", text, flags=re.MULTILINE)[1:]:
        name, *lines = section.rstrip().replace("\r\n", "\n").split("\n")
        marks = {mark[1]: mark[2].split("; ") for mark in map(_MARK.fullmatch, lines) if mark}
        yield name.strip(), [line for line in lines if not _MARK.fullmatch(line)], marks


def read_rows(lines: list[str]) -> Iterator[Row]:
    """The cells of a sheet's lines. What is written as a workbook's number is one again."""
    for line in lines:
        cells = [cell.strip() for cell in line.split("\t")]
        yield [
            float(cell) if _NUMBER.fullmatch(cell) and _written(float(cell)) == cell else cell
            for cell in cells
        ]


def _written(cell: Cell) -> str:
    if isinstance(cell, str):
        return " ".join(cell.split())
    # With exactly three decimals a number could be read as thousands.
    return re.sub(r"\.\d{3}$", r"\g<0>0", shown(cell))
