"""CSV files that a spreadsheet opens without running any of their text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence

MEDIA_TYPE = "text/csv"

_FORMULA = re.compile(r"\s*[=+@-]|[\t\r]")
_SIGNED_NUMBER = re.compile(r"[+-]\d[\d.,]*(?:[eE][+-]?\d+)?|-")


def write_csv(
    rows: Iterable[Sequence[str | float | None]], separator: str = ",", decimal: str = "."
) -> bytes:
    """UTF-8 with the mark that Excel needs. Numbers are written with the ``decimal`` mark.

    Text that would start a formula gets a leading apostrophe; a signed number does not.

    >>> write_csv([["=A1", "-6.2", 0.5, None]]).decode("utf-8-sig")
    "'=A1,-6.2,0.5,\\r\\n"
    """
    if decimal != ".":
        rows = ([repr(c).replace(".", decimal) if isinstance(c, float) else c for c in row] for row in rows)
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(
        [_inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return out.getvalue().encode("utf-8-sig", "replace")


def _inert(cell: str) -> str:
    return "'" + cell if _FORMULA.match(cell) and not _SIGNED_NUMBER.fullmatch(cell) else cell
