"""The one way from a user's file to a table."""

from __future__ import annotations

import dataclasses
import re
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, zip_longest

from sni1726.messages import Caution, InputError, Message, Note
from spektra_app.options import Upload

from .files.sheets import SPACES, Limits, Sheet, read_sheets
from .table.captions import stated_units
from .table.cells import Marks, Row, column_index, column_letters, is_blank, shown, some
from .table.choices import Choice, parse_choice
from .table.headers import Column, Header, find_header, header_by_shape
from .table.numbers import is_number, split_figure
from .table.read_back import Refusal
from .table.rows import Table

HEADER_WITHIN = 60
"""The header must stand within this many rows of the top."""

Needs = Sequence[Sequence[str]]
Guess = Callable[[list[Row]], Sequence[str] | None]
Infer = Callable[[Table], None]
GoesOn = Callable[[Table, Table], bool]
"""Whether the second table continues the first, which has the same header and is on the sheet before it."""

_USUAL_LIMITS = Limits()
_MOST_TRIED = 30
_MOST_CAPTIONS = 200
_SUPERSEDED = re.compile(
    r"\b(?:lama|old|contoh|example|backup|draft|salah|batal|obsolete|superseded)\b", re.I
)
_LABEL = re.compile(
    r"[:=]$|^\W+$|^(?:catatan|ket|keterangan|notes?|nb|satuan|units?|muka air|mat|gwl|taraf)\b", re.I
)
_NOTES = re.compile(r"(?:catatan|keterangan|ket|notes?|nb|remarks?|sumber|source)\W*(?:$|:)", re.I)
_DITTO_WORDS = (
    "sda",
    "s.d.a",
    "s.d.a.",
    "sda.",
    "idem",
    "idem.",
    "-idem-",
    "-sda-",
    "ditto.",
    "ditto",
    "-do-",
    "do.",
    "sama",
    "same",
    "as above",
)
_DITTO = frozenset(
    {'"', "''", "”", "“", "〃", '-"-', ",,", "-,,-", "sama dengan di atas", "same as above"}
    | {spelt(word) for word in _DITTO_WORDS for spelt in (str.lower, str.capitalize, str.upper)}
)
_MERGE = re.compile(r"([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")


@dataclass(slots=True)
class Search:
    """What a reader looks for. Errors name the option ``field``.

    Of each group of keys in ``needs``, one must be there; ``wanted`` is the message for when it is not.
    ``infer`` may give meanings to columns from their values, and ``guess`` a header to rows that have none.
    ``choice`` is the option ``columns`` as typed. Rows with more cells than the header are left for the
    caller to deal with (``Table.spilled``).

    A search fills ``fitting`` with the sheets whose header has it, ``figured`` with all that hold figures,
    ``joined`` with those that continue another, and ``labels`` with the header of each sheet that it tried.
    """

    columns: Sequence[Column]
    needs: Needs
    field: str
    limits: Limits = _USUAL_LIMITS
    wanted: str = "tables.no_header"
    guess: Guess | None = None
    infer: Infer | None = None
    goes_on: GoesOn | None = None
    joined: Sequence[str] = ()
    fitting: Sequence[str] = ()
    figured: Sequence[str] = ()
    labels: dict[str, list[str]] = dataclasses.field(default_factory=dict)

    def table(self, upload: Upload, sheet: str | None = None, choice: str | None = None) -> Table:
        """The best table, with a warning of any other sheet that might have been meant."""
        table = next(self.tables(upload, sheet, choice))
        if alike := [name for name in self.fitting if name not in (table.sheet, *self.joined)]:
            table.notes.append(Caution("tables.several_sheets", sheet=table.sheet, others=some(alike)))
        table.notes += self.unread([table.sheet, *self.fitting])
        return table

    def unread(self, read: Collection[str]) -> list[Note]:
        """A warning of the sheets of figures that are not among these."""
        others = [name for name in self.figured if name not in (*read, *self.joined)]
        return [Caution("tables.other_sheets", items=some(others))] if others else []

    def tables(self, upload: Upload, sheet: str | None = None, choice: str | None = None) -> Iterator[Table]:
        """The table of each sheet that has one, best first. There is at least one, or a refusal."""
        try:
            yield from self._tables(_chosen(read_sheets(upload, self.limits), sheet), choice)
        except InputError as error:
            error.field = error.field or self.field
            raise

    def _tables(self, sheets: list[Sheet], typed: str | None) -> Iterator[Table]:
        heads = [[row[: self.limits.columns] for row in islice(one.rows(), HEADER_WITHIN)] for one in sheets]
        headers = [find_header(head, self.columns) for head in heads]
        found = _fitting(sheets, headers, self.needs)
        notes: list[Note] = []
        if not found and self.needs[1:] and (found := _turned(sheets, heads, self.columns, self.needs)):
            notes.append(Note("tables.across"))
        self.fitting = [source.name for source, _ in found if source.separator is None]
        self.figured = [
            source.name
            for source, head in zip(sheets, heads, strict=True)
            if source.separator is None and sum(any(map(is_number, row)) for row in head) > 1
        ]
        headed = any(header and one.separator != SPACES for one, header in zip(sheets, headers, strict=True))
        if (
            self.guess
            and not (headed or notes)
            and (guessed := _guessed(sheets, heads, self.columns, self.guess))
        ):
            found = guessed
            notes += [Caution("tables.header_guessed", columns=header.labels) for _, header in found]
        if any(source.separator for source in sheets):
            found = found[:1]
        rest = [] if found and sheets[0].separator else _by_shape(sheets, heads, headers, self.columns)
        rest = [pair for pair in rest if pair[0].name not in self.fitting]
        self.labels = {source.name: header.labels for source, header in [*found, *rest]}
        refusals: list[InputError] = []
        given = False
        for index, (source, header) in enumerate([*found, *rest], 1):
            if source.name in self.joined:
                continue
            try:
                table = self._table(source, header, typed)
            except InputError as error:
                # A sheet of notes is passed over. One whose header fits is not, unless it is empty.
                if source.name in self.fitting and error.code != "tables.no_rows":
                    raise
                refusals.append(error)
                continue
            self._continue(table, header, found[index:], typed)
            table.notes += notes
            given = True
            yield table
        if not given:
            raise refusals[0] if refusals else InputError(self.wanted, found=[], needed=self._needed)

    def _continue(
        self, table: Table, header: Header, later: list[tuple[Sheet, Header]], typed: str | None
    ) -> None:
        """Add the following sheets for as long as they go on with the table, in its columns and units."""
        for source, own in later:
            if not self.goes_on or own.labels != header.labels or _age(source.name) != _age(table.sheet):
                return
            try:
                more = self._table(source, own, typed)
            except InputError:
                return
            if (more.labels, more.matches) != (table.labels, table.matches) or not self.goes_on(table, more):
                return
            table.append(more)
            if len(table.rows) > self.limits.rows:
                raise InputError("tables.too_many_rows", limit=self.limits.rows)
            self.joined = [*self.joined, source.name]

    def _table(self, source: Sheet, header: Header, typed: str | None) -> Table:
        """A sheet's name is a title too, and so is what the workbook's sheets of notes say of units."""
        table, marks = _body(source, header, self.field, self.limits), source.marks()
        table.captions += [text[:300] for text in (source.name, *marks.get("notes", ())[:60]) if text]
        table.meanings = self.columns
        try:
            _apply(parse_choice(typed, self.columns), replace(header, labels=table.labels), table)
        except InputError as error:
            raise Refusal(error, table) from error
        if self.infer:
            with table.refusing():
                self.infer(table)
        stated_units(table, marks.get("formats", ()))
        if not all(any(map(table.has, keys)) for keys in self.needs):
            cells = table.labels if any(table.labels) else table.rows[0]
            seen = some(" ".join(shown(cell).split())[:30] for cell in cells if cell != "")
            raise table.refusal(self.wanted, found=seen, needed=self._needed)
        _note_marks(table, marks)
        return table

    @property
    def _needed(self) -> list[str]:
        return [" / ".join(keys) for keys in self.needs]


def _apply(choice: Choice, header: Header, table: Table) -> None:
    """Give the columns the user's meanings. A header that claims one of these meanings gives way."""
    chosen = choice.applied(header)
    keys = {entry.column.key for entry in choice.entries if entry.column}
    for position, match in list(table.matches.items()):
        if match.column.key in keys and position not in chosen and not match.column.repeats:
            table.leave_out(position, Message("tables.why_replaced"))
    for position, given in chosen.items():
        if given:
            table.matches[position] = given
        else:
            table.ignored.add(position)
            table.leave_out(position, Message("tables.why_ignored"))
    table.decimal = choice.decimal


def _note_marks(table: Table, marks: Marks) -> None:
    """Say what a workbook holds that its cells do not show, where that touches the table."""
    lines, merges = set(table.lines), []
    for merge in filter(None, map(_MERGE.fullmatch, marks.get("merged", ()))):
        position, top = column_index(merge[1]), int(merge[2])
        if top in lines and position in table.matches:
            under = table.lines[bisect(table.lines, top) : bisect(table.lines, int(merge[3]))]
            table.merged.update((line, position) for line in under)
            merges += [merge[0]] if under and is_number(table.every_row[top][position]) else []
    letters = set(map(column_letters, table.matches))
    for kind, code, items in (
        (Caution, "tables.merged", merges),
        (Caution, "tables.hidden_rows", [n for n in marks.get("hidden rows", ()) if _is_among(n, lines)]),
        (Caution, "tables.hidden_columns", [at for at in marks.get("hidden columns", ()) if at in letters]),
        (Note, "tables.hidden_sheets", marks.get("hidden sheets", [])),
        (Caution, "tables.other_sheets", marks.get("other sheets", [])),
    ):
        table.notes += [kind(code, items=some(items))] if items else []


def _is_among(number: str, lines: set[int]) -> bool:
    return number.isdecimal() and len(number) < 9 and int(number) in lines


def _chosen(sheets: list[Sheet], name: str | None) -> list[Sheet]:
    if name is None or any(sheet.separator for sheet in sheets):
        return sheets
    named = [sheet for sheet in sheets if sheet.name.strip().casefold() == name.casefold()]
    if not named:
        names = some((sheet.name for sheet in sheets), 20)
        raise InputError("input.choice", field="sheet", option="sheet", value=name[:40], choices=names)
    return named


def _fitting(sheets: list[Sheet], headers: list[Header | None], needs: Needs) -> list[tuple[Sheet, Header]]:
    """The sheets whose header has what is needed, best first. Splitting at blanks is the last resort."""
    parted = any(header and len(header.labels) > 1 for header in headers[:-1])
    found = [
        (sheet, header)
        for sheet, header in zip(sheets, headers, strict=True)
        if header
        and all(header.keys.intersection(keys) for keys in needs)
        and not (parted and sheet.separator == SPACES)
    ]
    # Unsplit, "Nama;Lokasi" is a header too.
    found.sort(key=lambda pair: pair[0].separator is not None and len(pair[1].matches) == 1)
    return sorted(
        found,
        key=lambda pair: (
            pair[0].separator == SPACES,
            _age(pair[0].name),
            -len(pair[1].keys),
        ),
    )


def _age(name: str) -> int:
    """Of sheets that hold the same table, the last revision comes first and a superseded one last."""
    revision = re.search(
        r"\brev(?:isi|ision)?\W*(\d{0,3})\b|\b(final|terbaru)\b", name.replace("_", " "), re.I
    )
    if _SUPERSEDED.search(name) or not revision:
        return int(bool(_SUPERSEDED.search(name)))
    return -1000 if revision[2] else -int(revision[1] or 1)


def _turned(
    sheets: list[Sheet], heads: list[list[Row]], columns: Sequence[Column], needs: Needs
) -> list[tuple[Sheet, Header]]:
    """A table that runs across, with its headers in the first column, turned to run down."""
    for sheet, head in zip(sheets, heads, strict=True):
        filled = [sum(cell != "" for cell in row) for row in head]
        if sheet.separator == SPACES or len(head) >= HEADER_WITHIN or max(filled, default=0) < 3:
            continue
        titles = [row for row, count in zip(head, filled, strict=True) if count == 1]
        across = [row for row, count in zip(head, filled, strict=True) if count > 1]
        rows: list[Row] = [*titles, [""], *(list(cells) for cells in zip_longest(*across, fillvalue=""))]
        header = find_header(rows[:HEADER_WITHIN], columns)
        if header and all(header.keys.intersection(keys) for keys in needs) and len(header.labels) > 1:
            notes = {"notes": sheet.marks().get("notes", [])}
            return [(replace(sheet, rows=partial(map, list, rows), marks=notes.copy), header)]
    return []


def _guessed(
    sheets: list[Sheet], heads: list[list[Row]], columns: Sequence[Column], guess: Guess
) -> list[tuple[Sheet, Header]]:
    for sheet, head in zip(sheets, heads, strict=True):
        rows = [row for row in head if any(row)]
        labels = guess(rows) if len(rows) > 1 and len(set(map(len, rows))) == 1 else None
        if labels and (header := find_header([[*labels]], columns)):
            return [(sheet, replace(header, start=0, end=0))]
    return []


def _by_shape(
    sheets: list[Sheet], heads: list[list[Row]], headers: list[Header | None], columns: Sequence[Column]
) -> list[tuple[Sheet, Header]]:
    """The sheets, or the one way to split a text, that look most like a table, whatever their words."""

    def rank(index: int) -> tuple[int, ...]:
        header = headers[index]
        if sheets[index].separator is None:
            return len(header.keys) if header else 0, sum(any(map(is_number, row)) for row in heads[index])
        widths = Counter(len(row) for row in heads[index] if len(row) > 1)
        even = max(widths.values(), default=0) / max(1, sum(map(any, heads[index])))
        return (round(4 * even) - 3 * (sheets[index].separator == SPACES) * (even > 0),)

    order = sorted((index for index, head in enumerate(heads) if any(head)), key=rank, reverse=True)
    found = []
    for index in order[: 1 if sheets and sheets[0].separator else _MOST_TRIED]:
        header, shaped = headers[index], header_by_shape(heads[index], columns)
        named = header and (len(header.keys) > 1 or (header.start, header.end) == (shaped.start, shaped.end))
        found.append((sheets[index], header if header and named else shaped))
    return found


def _body(sheet: Sheet, header: Header, field: str, limits: Limits) -> Table:
    width = len(header.labels)
    heading: list[Row] = []
    rows, lines, spilled, titles = [], [], set(), []
    passed: dict[int, tuple[Row, str]] = {}
    for line, row in enumerate(sheet.rows(), 1):
        if len(row) > limits.columns and any(row[limits.columns :]):
            raise InputError("tables.too_many_columns", limit=limits.columns)
        if line > limits.rows + HEADER_WITHIN:
            raise InputError("tables.too_many_rows", limit=limits.rows)
        if row.count("") == len(row):
            continue
        if line <= header.start:
            titles.append(" ".join(shown(cell) for cell in row if cell != ""))
            passed[line] = row, "tables.why_title"
        elif line <= header.end:
            heading.append(row)
        elif row in heading or _is_comment(row):
            passed[line] = row, "tables.why_repeated" if row in heading else "tables.why_no_figures"
        else:
            if len(row) != width:
                if sheet.separator == SPACES or (sheet.separator and any(row[width:])):
                    spilled.add(line)
                row += [""] * (width - len(row))
            rows.append(row)
            lines.append(line)
    if len(rows) > 1 and _numbers_the_columns(*rows[:2]):
        passed[lines.pop(0)] = rows.pop(0), "tables.why_numbering"
    noted = _notes_at_end(rows) if width > 1 else 0
    footer = lines[len(lines) - noted :]
    for _ in range(noted):
        passed[lines.pop()] = rows.pop(), "tables.why_footer"
    if not rows:
        raise InputError("tables.no_rows")
    if len(rows) > limits.rows:
        raise InputError("tables.too_many_rows", limit=limits.rows)
    if sheet.separator is None:
        width = max(map(len, rows))
        header = replace(header, labels=header.labels + [""] * (width - len(header.labels)))
        rows = [row + [""] * (width - len(row)) for row in rows]
    table = Table(header, rows, lines, field, sheet.separator)
    table.notes += [Caution("tables.footer", rows=some(footer))] if footer else []
    _fill_dittos(table)
    over = [
        stack[0]
        for stack in header.stacks
        if stack[1:] and all(stack[0] in other for other in header.stacks if other)
    ]
    worded = [row for row in (*rows[:_MOST_CAPTIONS], *rows[_MOST_CAPTIONS:][-20:]) if _is_caption(row)]
    comments = [row for _, (row, why) in sorted(passed.items()) if why.endswith(("no_figures", "footer"))]
    texts = [
        *titles,
        *over,
        *(" ".join(shown(cell) for cell in row if cell != "") for row in (*comments, *worded)),
    ]
    table.captions = [text[:300] for text in dict.fromkeys(texts)][:_MOST_CAPTIONS]
    table.spilled, table.sheet, table.titles = spilled, sheet.name, titles
    for line, (row, reason) in passed.items():
        table.every_row[line], table.row_reasons[line] = row + [""] * (width - len(row)), reason
    return table


def _notes_at_end(rows: list[Row]) -> int:
    """How many of the last rows are notes under their own heading. Numbered, they would pass for data."""
    for count, row in enumerate(reversed(rows[1:][-_MOST_CAPTIONS:]), 1):
        if not _is_caption(row):
            break
        if _NOTES.match(shown(next(cell for cell in row if cell != ""))):
            return count
    return 0


def _fill_dittos(table: Table) -> None:
    """Give "sda", "idem" and the ditto mark the cell above. In capitals, SDA may also be a name."""
    lines = []
    for above, row, line in zip(table.rows, table.rows[1:], table.lines[1:], strict=False):
        for at in () if _DITTO.isdisjoint(row) else range(min(len(row), len(above))):
            if (
                row[at] in _DITTO
                and not is_blank(above[at])
                and (row[at] != "SDA" or split_figure(above[at]))
            ):
                row[at] = above[at]
                lines.append(line)
    table.notes += [Note("tables.ditto", rows=some(dict.fromkeys(lines)))] if lines else []


def _is_caption(row: Row) -> bool:
    """Whether a row is one line of words, or a label such as "Catatan" with what it says."""
    first, *rest = [cell for cell in row if cell != ""]
    figure = split_figure(first)
    if figure and len(figure[1]) < 8 and not (len(figure[1].split()) > 1 and not rest):
        return len(rest) == 1 and len(shown(rest[0]).split()) > 3  # a numbered note
    return not rest or (len(rest) < 4 and _LABEL.search(shown(first)) is not None)


def _is_comment(row: Row) -> bool:
    """A line such as ``# source``, a code fence, or the rule under a Markdown header."""
    first = row[0]
    if first == "" and len(row) > 2:
        return all(isinstance(cell, str) and "---" in cell for cell in row[1:-1])
    return isinstance(first, str) and first.startswith(("# ", "```")) and not any(row[1:])


def _numbers_the_columns(row: Row, below: Row) -> bool:
    """Whether the row is the 1, 2, 3, 4 that reports put under a header, and not the first of a count."""
    cells = [shown(cell) for cell in row if cell != ""]
    following = next(shown(cell) for cell in below if cell != "")
    return len(cells) >= 4 and cells == [str(n + 1) for n in range(len(cells))] and following != "2"
