"""The command ``cells``: a user's file as text that reads the same, for a link or a project to hold."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Annotated, Any

from sni1726.messages import InputError
from spektra_app.declare import Choice, Command, File, Group
from spektra_app.inputs.site import EDITION, read_edition
from spektra_app.inputs.tables import SHEET
from spektra_app.options import Options, Upload
from spektra_app.readers.borehole import ags
from spektra_app.readers.files.as_text import write_sheet
from spektra_app.readers.files.program_export import may_be_export
from spektra_app.readers.files.sheets import Sheet, decode, read_sheets
from spektra_app.readers.load import Search
from spektra_app.readers.table.read_back import Refusal
from spektra_app.results.keys import Result, result

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_MOST_CHARACTERS = 500_000

TABLE = File("table", ("Tabel", "Table"), ("Berkas CSV, XLSX atau AGS4", "A CSV, XLSX or AGS4 file"))
KIND = Choice(
    "kind",
    ("Jenis tabel", "Kind of table"),
    ("Menentukan lembar yang disimpan", "Decides which sheets are kept"),
    listed=lambda: {
        "log": ("Log bor", "Borehole log"),
        "storeys": ("Tabel tingkat", "Storey table"),
        "sites": ("Daftar lokasi", "List of sites"),
        "site-study": ("Spektrum studi spesifik-situs", "Site study's spectrum"),
    },
)


class CellsResult(Result):
    """A file's cells as text."""

    text: Annotated[str, "Text that the readers take as they would the file"]
    sheets: Annotated[list[str], "The names of a workbook's visible sheets"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The text. Only the sheets with the table are kept, so that a link gives no others away."""
    upload = TABLE.read(options)
    if upload is None:
        raise InputError("tables.empty", field="table")
    names: list[str] = []
    kind = KIND.read(options)
    search = _search(kind)
    text = _export(upload) if kind == "storeys" and not SHEET.read(options) else None
    if text is None:
        sheets = read_sheets(upload, search.limits)
        names = [sheet.name for sheet in sheets if sheet.separator is None]
        text = _workbook(upload, sheets, search, options) if names else decode(upload.data)
    text = ags.trimmed(text) if ags.is_ags(text) else text.replace("\r\n", "\n").replace("\r", "\n")
    if len(text) > (search.limits.size if kind == "sites" else _MOST_CHARACTERS):
        raise InputError("tables.too_long", field="table")
    return result({"edition": read_edition(options), "text": text, "sheets": names}, [], [], options.language)


def _search(kind: str | None) -> Search:
    """What the reader of this kind of table looks for. Only that reader's code is loaded."""
    match kind:
        case "log":
            from spektra_app.readers.borehole.logs import search
            from spektra_app.readers.cone.columns import LIMITS

            return replace(search(), limits=LIMITS)
        case "storeys":
            from spektra_app.readers.storeys.read import search
        case "sites":
            from spektra_app.readers.sites.read import search
        case "site-study":
            from spektra_app.readers.study import search
        case _:
            return Search((), (), "table")
    return search()


def _export(upload: Upload) -> str | None:
    """An export of ETABS cut down to the tables in use. None for any other file."""
    if not may_be_export(upload):
        return None
    from spektra_app.readers.model import read_model, storeys_of

    return read_model(upload).text if storeys_of(upload) else None


def _workbook(upload: Upload, sheets: list[Sheet], search: Search, options: Options) -> str:
    kind, chosen = KIND.read(options), SHEET.read(options)
    kept = _of_soundings(sheets, chosen) if kind == "log" else []
    try:
        kept += [table.sheet for table in islice(search.tables(upload, chosen), None if kind == "log" else 1)]
    except InputError as refusal:
        if kept:
            return _written(sheets, [*kept, *search.fitting], search)
        if not isinstance(refusal, Refusal):
            raise
        # Its columns are for the user to name. Sheets under the same header go with it.
        alike = [
            name for name, labels in search.labels.items() if labels == search.labels[refusal.table.sheet]
        ]
        kept = [*search.fitting, *alike] if kind == "log" else [refusal.table.sheet]
    return _written(sheets, kept, search)


def _of_soundings(sheets: list[Sheet], name: str | None) -> list[str]:
    from spektra_app.readers.ground import chosen_sheets, sounding_sheets

    return [sheet.name for sheet in sounding_sheets(chosen_sheets(sheets, name))]


def _written(sheets: list[Sheet], kept: list[str], search: Search) -> str:
    written, kept = [], [*kept, *search.joined]
    for sheet in (sheet for sheet in sheets if sheet.name in kept):
        rows = list(sheet.rows())
        others = [name for name in dict.fromkeys([*search.fitting, *search.figured]) if name not in kept]
        written.append(write_sheet(sheet.name, rows, {**sheet.marks(), "other sheets": others}))
    return "\n".join(written)


COMMAND = Command(
    name="cells",
    about=("isi berkas tabel sebagai teks", "a table file's cells as text"),
    usage="",
    groups=(Group(("masukan", "input"), (TABLE, KIND, SHEET, EDITION)),),
    result=CellsResult,
    run=run,
)
