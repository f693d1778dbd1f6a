"""The readers that gave their notes in place of the table as it was read."""

from collections.abc import Sequence

from sni1726.building.storeys import Storey
from sni1726.messages import InputError, Note
from sni1726.site.layers import Layer
from spektra_app.options import Upload
from spektra_app.readers.borehole.logs import _boreholes, _from_ags, search
from spektra_app.readers.building import read_storey_table
from spektra_app.readers.files.sheets import Limits
from spektra_app.readers.load import _USUAL_LIMITS, Guess, Infer, Needs, Search
from spektra_app.readers.sites.read import SiteRow, read_site_list
from spektra_app.readers.table.cells import some
from spektra_app.readers.table.headers import Column, Header, find_header
from spektra_app.readers.table.rows import Table


def read_log(upload: Upload, sheet: str | None = None) -> tuple[list[Layer], list[Note]]:
    """The layers of one borehole from the ground down, and notes on how the table was read.

    Of several sheets the first is read. For several boreholes, use ``read_boreholes``.
    """
    upload, notes = _from_ags(upload)
    table = search().table(upload, sheet)
    first, *others = _boreholes(table)
    if others:
        raise InputError("log.several", field="log", names=some(each.name for each in (first, *others)))
    return first.layers, [*notes, *table.notes, *first.notes]


def read_sites(
    upload: Upload, results: Sequence[str], sheet: str | None = None
) -> tuple[list[str], list[SiteRow], list[Note]]:
    """The input's column names, its rows, and notes on how it was read."""
    table, labels, rows = read_site_list(upload, results, sheet)
    return labels, rows, table.notes


def read_storeys(upload: Upload, sheet: str | None = None) -> tuple[list[Storey], list[Note]]:
    """The storeys from the bottom up, in m and kN, and notes on how the table was read."""
    storeys, table = read_storey_table(upload, sheet)
    return storeys, table.notes


def relabelled(self: Table, labels: list[str], columns: Sequence[Column]) -> Table:
    """The table's first columns, under other labels."""
    header = find_header([[*labels]], columns) or Header(0, 1, labels, {})
    table = Table(header, [row[: len(labels)] for row in self.rows], self.lines, self.field, self.separator)
    table.notes, table.spilled = self.notes, self.spilled
    table.sheet, table.meanings, table.decimal = self.sheet, columns, self.decimal
    for position in self.ignored.intersection(range(len(labels))):
        table.ignored.add(position)
        table.leave_out(position, self.column_reasons[position])
    table.matches |= {at: m for at, m in self.matches.items() if m.by == "user" and at < len(labels)}
    return table


def read_table(
    upload: Upload,
    columns: Sequence[Column],
    needs: Needs,
    field: str,
    *,
    limits: Limits = _USUAL_LIMITS,
    sheet: str | None = None,
    wanted: str = "tables.no_header",
    guess: Guess | None = None,
    ragged: bool = False,
    choice: str | None = None,
    infer: Infer | None = None,
) -> Table:
    """Find the table in a file. Errors name the option ``field``. With ``ragged``, long rows are left in."""
    table = Search(columns, needs, field, limits, wanted, guess, infer).table(upload, sheet, choice)
    if not ragged:
        table.refuse_spilled()
    return table
