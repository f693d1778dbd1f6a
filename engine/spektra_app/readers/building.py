"""A building's storeys from a file, which may be a storey table or an export of ETABS."""

from __future__ import annotations

from sni1726.building.storeys import Storey
from sni1726.messages import InputError
from spektra_app.options import Upload

from .files.program_export import may_be_export
from .storeys.read import COLUMNS, could_matter, search, storeys_in
from .table.cells import Row
from .table.headers import header_by_shape
from .table.rows import Table


def read_storey_table(
    upload: Upload, sheet: str | None = None, choice: str | None = None
) -> tuple[list[Storey], Table]:
    """The storeys, and the table with its notes and its reading. ``choice`` is the option ``columns``."""
    if exported := None if sheet or choice else _from_export(upload):
        return exported
    table = search().table(upload, sheet, choice)
    with table.refusing():
        storeys, _ = storeys_in(table)
    table.note_unread(doubt=lambda position: could_matter(table, position))
    return storeys, table


def _from_export(upload: Upload) -> tuple[list[Storey], Table] | None:
    """The storeys of an export of ETABS. They come from several of its tables, so they are shown as one."""
    try:
        if not may_be_export(upload):
            return None
    except InputError as error:
        error.field = "storeys"
        raise
    from .model import storeys_of

    if (found := storeys_of(upload)) is None:
        return None
    storeys, notes = found
    labels: Row = [
        "Story",
        "Elevation (m)",
        "Weight (kN)",
        "Stiffness (kN/m)" if storeys[0].stiffness else "",
    ]
    rows: list[Row] = [[s.name, s.elevation, s.weight, s.stiffness or ""] for s in storeys]
    table = Table(header_by_shape([labels], COLUMNS), rows, list(range(1, len(rows) + 1)), "storeys", None)
    table.notes, table.used, table.sheet = notes, set(table.matches), "ETABS"
    return storeys, table
