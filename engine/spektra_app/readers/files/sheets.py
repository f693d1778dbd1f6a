"""From a file's bytes to sheets of rows, whatever its name says it is."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import islice

from sni1726.messages import InputError
from spektra_app.options import Upload
from spektra_app.readers.table.cells import MOST_SHEETS, Marks, Row, shown
from spektra_app.readers.table.numbers import is_number

from .as_text import is_sheet_text, read_rows, split_sheets

SPACES = " "
"""The separator of text whose columns are separated by runs of blanks."""

_SEPARATORS = ("\t", ";", ",", "|")
_MARKS = (
    (b"\xff\xfe\0\0", "utf-32"),
    (b"\0\0\xfe\xff", "utf-32"),
    (b"\xff\xfe", "utf-16"),
    (b"\xfe\xff", "utf-16"),
)
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_SPACED_CELL = re.compile(r"(?i:(?:lantai|lt\.?|store?y|level) (?=\d+\s))?\S+(?:\s+[(\[]\S*)*")
"""Between blanks, a floor keeps its number and a header its unit."""

_FEW_LINES, _LONGEST_LINE, _MOST_CELLS = 100_000, 1_000_000, 8_000_000
_BROKEN_CELL = re.compile(r'(?<=[,;\t|])"[^"\n,;\t|][^"\n]*\n[^"]*"')
_CONTROL = re.compile("[\x01-\x08\x0e-\x19]")
_OF_UNITS = re.compile(r"\b(?:satuan|units?|(?:semua|all) .{0,40}(?:dalam|in))\b", re.I)
_NOTES_WITHIN, _MOST_NOTES = 60, 20


@dataclass(frozen=True, slots=True)
class Limits:
    """The most that a reader takes: bytes of the file, rows and columns of a sheet."""

    size: int = 10_000_000
    rows: int = 5_000
    columns: int = 500

    @property
    def unpacked(self) -> int:
        """The most that a workbook's sheets may unpack to, in bytes."""
        return 5 * self.size


@dataclass(frozen=True, slots=True)
class Sheet:
    """A workbook's sheet, or text split at one separator. ``rows()`` starts at row 1 and reads lazily."""

    name: str
    rows: Callable[[], Iterator[Row]]
    separator: str | None = None
    marks: Callable[[], Marks] = dict
    """What the cells do not show. It is known once the rows have been read to their end."""


def is_workbook(upload: Upload) -> bool:
    """Whether the file is a zip archive, as an XLSX workbook is."""
    return upload.data.startswith(b"PK\x03\x04")


def read_sheets(upload: Upload, limits: Limits) -> list[Sheet]:
    """The visible sheets of a workbook; or, for text, one sheet for each way of splitting it."""
    if len(upload.data) > limits.size:
        raise InputError("tables.too_big", size=len(upload.data) / 1e6, limit=limits.size / 1e6)
    if is_workbook(upload):
        from .xlsx import Workbook

        book = Workbook(upload.data, limits.unpacked, limits.rows, limits.columns)
        return _with_notes(
            Sheet(name, partial(book.rows, name), None, partial(book.marks.setdefault, name, {}))
            for name in book.parts
        )
    if upload.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("tables.old_excel")
    text = decode(upload.data)
    start = text[:4000].lstrip()
    if (
        start.startswith(("%PDF", "<?xml", "<html", "<!DOCTYPE", "{\\rtf"))
        or len(_CONTROL.findall(start)) > 3
    ):
        raise InputError("tables.not_table")
    _check_lines(text.rstrip(" \t\r\n;,"), limits)
    if is_sheet_text(start):
        return _with_notes(
            Sheet(name, partial(read_rows, lines), None, marks.copy)
            for name, lines, marks in islice(split_sheets(text.lstrip()), MOST_SHEETS)
        )
    text = text.rstrip(" \t\r\n;,")
    if not text:
        raise InputError("tables.empty")
    return [Sheet("", partial(_split, text, mark), mark) for mark in (*_SEPARATORS, SPACES)]


def _with_notes(given: Iterable[Sheet]) -> list[Sheet]:
    """Mark each sheet with what the sheets of notes say of units, so that it reads the same on its own."""
    sheets = list(given)
    said = cache(lambda: [(sheet.name, text) for sheet in sheets for text in _notes_of(sheet)][:_MOST_NOTES])

    def marks(sheet: Sheet) -> Marks:
        own, notes = sheet.marks(), [text for name, text in said() if name != sheet.name]
        return {**own, "notes": [*own.get("notes", ()), *notes]} if notes else own

    return [replace(sheet, marks=partial(marks, sheet)) for sheet in sheets] if sheets[1:] else sheets


def _notes_of(sheet: Sheet) -> list[str]:
    """What a sheet says of units, unless it holds figures of its own."""
    said, figures = [], 0
    with suppress(InputError):
        for row in islice(sheet.rows(), _NOTES_WITHIN):
            if (figures := figures + sum(map(is_number, row))) > 1:
                return []
            said += [text[:300] for text in map(shown, row) if _OF_UNITS.search(text)]
    return said


def _check_lines(text: str, limits: Limits) -> None:
    """Refuse at once what would fill the memory as it is split. A quoted cell may hold line breaks."""
    breaks, most = max(text.count("\n"), text.count("\r")), max(_FEW_LINES, limits.rows + 100)
    if breaks <= 2 * most and max(map(text.count, _SEPARATORS)) > _MOST_CELLS:
        raise InputError("tables.too_many_cells", limit=_MOST_CELLS)
    if most < breaks <= 2 * most:
        breaks -= sum(cell[0].count("\n") for cell in _BROKEN_CELL.finditer(text))
    if breaks > most:
        raise InputError("tables.too_many_rows", limit=limits.rows)
    start = 0
    while start + _LONGEST_LINE < len(text):
        start = 1 + max(text.rfind(end, start, start + _LONGEST_LINE + 1) for end in "\r\n")
        if not start:
            raise InputError("tables.long_line", limit=_LONGEST_LINE)


def decode(data: bytes) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or Windows-1252. Stray Windows-1252 bytes in UTF-8 are read too.

    >>> decode(b"2\\xb0 LS"), decode("2° LS".encode("utf-16-le"))
    ('2° LS', '2° LS')
    """
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:400]
    if encoding is None and start.count(0) > len(start) / 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8", "replace" if encoding else "strict")
    except UnicodeDecodeError:
        text = data.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252)
    return text.replace("\0", "").lstrip("\ufeff").rstrip("\x1a")


def _split(text: str, separator: str) -> Iterator[Row]:
    lines = io.StringIO(text, newline=None)
    if separator == SPACES:
        yield from (_SPACED_CELL.findall(line) or [""] for line in lines)
        return
    records = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        start = lines.tell()
        try:
            record = next(records)
        except StopIteration:
            return
        except csv.Error:
            # A quote that is never closed must not swallow the rows after it.
            lines.seek(start)
            record = _loosely(lines.readline(), separator)
        yield [cell.strip() for cell in record]


def _loosely(line: str, separator: str) -> list[str]:
    if line.count('"') % 2 or len(line) >= csv.field_size_limit():
        return line.split(separator)
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
