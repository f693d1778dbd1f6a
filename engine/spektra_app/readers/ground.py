"""Every borehole and sounding in a file, which may hold both."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from sni1726.messages import Caution, InputError, Note
from spektra_app.options import Upload

from .borehole import ags
from .borehole.logs import Borehole, read_boreholes
from .cone import ags_cones, columns
from .cone.soundings import Probe, read_soundings
from .files.as_text import write_sheet
from .files.sheets import Sheet, decode, read_sheets
from .table.cells import some
from .table.numbers import is_number
from .table.read_back import Refusal

_NO_LOG = ("log.wanted", "log.ags_empty", "tables.no_rows")


def read_points(
    upload: Upload, sheet: str | None = None, choice: str | None = None, sleeve: float | None = None
) -> tuple[list[Borehole | Probe], list[Note]]:
    """The boreholes and the soundings, and the notes about the whole file.

    ``choice`` is the option ``columns``. In a file of both kinds it is about the kind whose columns it names.
    """
    chosen = (columns.meanings_in(choice) or set()) & {*columns.RESISTANCES, *columns.FRICTIONS}
    cones, rest = _sorted_out(upload, sheet, bool(chosen))
    if cones is None:
        try:
            boreholes, notes = read_boreholes(upload, sheet, choice)
        except Refusal as refusal:
            # A table that nobody foresaw may be a sounding too, so those meanings are offered as well.
            refusal.table.meanings = [*refusal.table.meanings, *columns.COLUMNS]
            raise
        return [*boreholes], notes
    for_cones = rest is None or columns.meanings_in(choice) is not None
    points: list[Borehole | Probe] = [*read_soundings(cones, None, choice if for_cones else None, sleeve)]
    if rest is None:
        return points, []
    try:
        boreholes, notes = read_boreholes(rest, None, None if for_cones else choice)
    except InputError as error:
        if error.code not in _NO_LOG:
            raise
        return points, [] if rest is upload else _unread(read_sheets(rest, columns.LIMITS))
    return [each._replace(name=each.name or each.table.sheet) for each in (*boreholes, *points)], notes


def chosen_sheets(sheets: Iterable[Sheet], name: str | None) -> list[Sheet]:
    """The sheet that the user named, or else all of them."""
    return [each for each in sheets if name is None or each.name.strip().casefold() == name.casefold()]


def sounding_sheets(sheets: Iterable[Sheet]) -> list[Sheet]:
    """Those of a file's sheets that hold a sounding."""
    return [each for each in sheets if columns.holds_sounding(each)]


def _sorted_out(upload: Upload, sheet: str | None, chosen: bool) -> tuple[Upload | None, Upload | None]:
    """The part of a file that holds soundings, and the rest of it."""
    try:
        if len(upload.data) <= columns.LIMITS.size and ags.is_ags(decode(upload.data[:800])):
            table = ags_cones.as_table(decode(upload.data))
            return replace(upload, data=table.encode(errors="replace")) if table else None, upload
        sheets = read_sheets(upload, columns.LIMITS)
        if any(each.separator for each in sheets):
            return upload if chosen or any(map(columns.holds_sounding, sheets)) else None, None
        asked = chosen_sheets(sheets, sheet)
        cones = sounding_sheets(asked) or (asked if chosen else [])
        others = [each for each in asked if each not in cones]
        return (_of(upload, cones), _of(upload, others)) if cones else (None, None)
    except InputError as error:
        error.field = error.field or "log"
        raise


def _of(upload: Upload, sheets: list[Sheet]) -> Upload | None:
    text = "\n".join(write_sheet(each.name, list(each.rows()), each.marks()) for each in sheets)
    return replace(upload, data=text.encode(errors="replace")) if sheets else None


def _unread(sheets: Iterable[Sheet]) -> list[Note]:
    names = [each.name for each in sheets if sum(any(map(is_number, row)) for row in each.rows()) > 1]
    return [Caution("tables.other_sheets", items=some(names))] if names else []
