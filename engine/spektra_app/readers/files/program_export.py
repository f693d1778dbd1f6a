"""Telling an analysis program's export from a plain table, without loading the code that reads one."""

from __future__ import annotations

from spektra_app.options import Upload
from spektra_app.readers.table.cells import shown

from .sheets import Limits, decode, is_workbook

_LIMITS = Limits(size=60_000_000)
_SIGNS = ("TABLE:", "Master Story")


def may_be_export(upload: Upload) -> bool:
    """Whether a text, or the first cell of some sheet, has a title or a header as ETABS writes them."""
    if len(upload.data) > _LIMITS.size:
        return False
    if not is_workbook(upload):
        text = decode(upload.data)
        return any(sign in text for sign in _SIGNS)
    from .xlsx import Workbook

    book = Workbook(upload.data, _LIMITS.unpacked, _LIMITS.rows, _LIMITS.columns)
    return any(shown(book.first_cell(name)).startswith(_SIGNS) for name in book.parts)
