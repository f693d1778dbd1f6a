"""The rows under a header, read a column at a time, with errors that name row, column and cause."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from itertools import compress

from sni1726.messages import Caution, InputError, Language, Message, Note

from .cells import Cell, Row, column_letters, is_blank, plain, shown, words
from .cells import some as some
from .headers import Column, Header, Match, unit_in
from .numbers import decimal_marks, is_date, is_number, readings, split_figure, starts_as_figure
from .read_back import MOST_ROWS, Reading, Refusal, reading_of
from .units import factor, is_unit

_TOTAL = re.compile(
    r"(?:(?:grand|sub|n|nilai|berat|w) ?)?"
    r"(?:total|jumlah|sum|σ|∑|rata ?(?:rata|2)|rerata|average|mean|vs ?30)(?: .*)?|[σ∑] ?\w{1,4}"
)
_COUNTER = re.compile(r"no|nomor|number|id|")
_CURABLE = {f"tables.{code}" for code in ("twice", "strange_unit", "no_unit", "range_unit", "ambiguous")}
_NOISE = 1e-12
"""A spreadsheet's arithmetic leaves less than this where it means zero."""

Span = tuple[float, float]


class Table:
    """Data rows, all as wide as the header, and the number that each has in the file (``lines``)."""

    def __init__(
        self, header: Header, rows: list[Row], lines: list[int], field: str, separator: str | None
    ) -> None:
        self.labels = header.labels
        self.rows = rows
        self.lines = lines
        self.field = field
        self.notes: list[Note] = []
        self.spilled: set[int] = set()
        """The lines that have more cells than the header, so that their columns cannot be trusted."""
        self.sheet = ""
        self.meanings: Sequence[Column] = ()
        self.matches = dict(header.matches)
        self.stacks = header.stacks
        self.decimal: str | None = None
        """The decimal mark, where the user stated it."""
        self.titles: list[str] = []
        """The text above the header."""
        self.captions: list[str] = []
        """That text, and each line of words among or under the rows: footnotes, and the headings of parts."""
        self.merged: set[tuple[int, int]] = set()
        """The line and position of each cell that only continues a merged cell above it."""
        self.every_row = dict(zip(lines, rows, strict=True))
        self.used: set[int] = set()
        self.ignored: set[int] = set()
        self.column_reasons: dict[int, Message] = {}
        self.row_reasons: dict[int, str] = {}
        self.understood: dict[tuple[int, int], Cell] = {}
        self.separator = separator
        self._marks: dict[int, set[str]] = {}

    def reading(self, language: Language) -> Reading:
        """The table as understood, for a result's key ``reading``. Ask once every column is read."""
        return reading_of(self, language)

    @contextmanager
    def refusing(self) -> Iterator[None]:
        """An ``InputError`` raised inside the block carries this table, for the user to put right."""
        try:
            yield
        except Refusal:
            raise
        except InputError as error:
            if error.field not in (None, self.field):
                raise
            raise Refusal(error, self) from error

    def refusal(self, code: str, /, **values: object) -> InputError:
        """An error that the user can cure by saying what the columns hold. Its message says so."""
        return Refusal(InputError(code, field=self.field, **values), self, curable=True)

    def unnamed(self) -> list[int]:
        """The positions of the columns that hold something, have no meaning yet, and were not ruled out."""
        taken = self.matches.keys() | self.column_reasons.keys()
        free = [position for position in range(len(self.labels)) if position not in taken]
        return [position for position in free if any(not is_blank(row[position]) for row in self.rows)]

    def at(self, position: int, most: int | None = None) -> list[Cell]:
        """The cells at a position, or the first few, to look at without counting the column as used."""
        return [row[position] for row in self.rows[:most]]

    def assign(self, position: int, key: str, *, sure: bool = False) -> None:
        """Give a column the meaning that its values show. That is a warning, or a note if it is ``sure``."""
        column = next(column for column in self.meanings if column.key == key)
        self.matches[position] = replace(unit_in(self.labels[position], column), by="values")
        label = Message("tables.words", id=column.label[0], en=column.label[1]) if column.label else key
        self.notes.append(
            (Note if sure else Caution)("tables.by_values", column=self.named(position), meaning=label)
        )

    def leave_out(self, position: int, reason: Message) -> None:
        """Take a column's meaning away, and say why."""
        self.matches.pop(position, None)
        self.column_reasons[position] = reason

    def chosen(self, key: str) -> bool:
        """Whether the user gave a column this meaning."""
        return any(self.matches[position].by == "user" for position in self.positions(key))

    def part(self, indices: Iterable[int], positions: Iterable[int] | None = None) -> Table:
        """Some rows and columns as a table with notes of its own. What it uses counts as used here too."""
        part, kept = copy(self), list(indices)
        part.rows, part.lines = [self.rows[i] for i in kept], [self.lines[i] for i in kept]
        wanted = self.matches if positions is None else positions
        part.matches, part.notes = {at: self.matches[at] for at in wanted}, []
        return part

    def append(self, other: Table) -> None:
        """Add the rows of a sheet that continues this one. They are numbered on from this one's last."""
        last = max(self.every_row)
        self.rows += other.rows
        self.lines += [last + line for line in other.lines]
        self.every_row |= {last + line: row for line, row in other.every_row.items()}
        self.row_reasons |= {last + line: why for line, why in other.row_reasons.items()}
        self.merged |= {(last + line, position) for line, position in other.merged}
        self.captions += [text for text in other.captions if text not in (*self.captions, other.sheet)]
        self.notes += [note for note in other.notes if note not in self.notes]
        self.notes.append(Caution("tables.continued", sheet=other.sheet, first=self.sheet, row=last + 1))

    def go_on_with(self, beside: Table) -> None:
        """Move the rows of a block of columns under these. The reading then shows both as they were typed."""
        moved = dict(zip(self.matches, beside.matches, strict=True))
        self.rows += [[row[moved.get(at, at)] for at in range(len(row))] for row in beside.rows]
        self.lines += beside.lines
        self.understood = {}
        self.used.update(beside.matches)

    def understand(self, key: str, values: Sequence[float | None]) -> None:
        """Record a column's figures, given in its standard unit, for the reading to show."""
        for position in self.positions(key):
            scale = self.matches[position].factor or 1.0
            for line, value in zip(self.lines[:MOST_ROWS], values, strict=False):
                if value is not None:
                    self.understood[line, position] = float(f"{value / scale:.12g}")

    def has(self, key: str) -> bool:
        """Whether the header names this column."""
        return bool(self.positions(key))

    def first(self, *keys: str) -> str | None:
        """The first of these columns that is there and holds something. The user's choice comes first."""
        for key in sorted(keys, key=lambda key: not self.chosen(key)):
            if any(not is_blank(row[position]) for position in self.positions(key) for row in self.rows):
                return key
        return None

    def positions(self, key: str) -> list[int]:
        """Where the columns with this key stand."""
        return [position for position, match in self.matches.items() if match.column.key == key]

    def label(self, key: str) -> str:
        """The column's header as the file has it."""
        return self.labels[self.positions(key)[0]]

    def match(self, key: str) -> Match:
        """The column as the header names it, with its unit."""
        return self.matches[self.positions(key)[0]]

    def name_column(self, position: int, match: Match) -> None:
        """Say what a column holds, where its place tells more than its header."""
        self.matches[position] = match

    def cells(self, key: str) -> list[Cell]:
        """The column's cells; all empty if there is no such column. Refuses two columns that differ."""
        positions = self.positions(key)
        self.used.update(positions)
        columns = [[row[position] for row in self.rows] for position in positions]
        if any(column != columns[0] for column in columns[1:]):
            names = [self.named(position) for position in positions]
            raise self.refusal("tables.twice", columns=names)
        return columns[0] if columns else [""] * len(self.rows)

    def texts(self, key: str) -> list[str]:
        """The column as text. Of several with one key, the first counts."""
        positions = self.positions(key)
        self.used.update(positions[:1])
        return [shown(row[positions[0]]) if positions else "" for row in self.rows]

    def numbers(
        self, key: str, low: float = -math.inf, high: float = math.inf, usual: Span | None = None
    ) -> list[float | None]:
        """The column in its standard unit, None where a cell is blank. ``usual`` is its everyday range."""
        if not self.has(key):
            return [None] * len(self.rows)
        cells = self.cells(key)
        known: dict[Cell, float | None] = {}
        for index, cell in enumerate(cells):
            if cell not in known:
                known[cell] = self.number(cell, index, key, low, high, usual)
        values = [known[cell] for cell in cells]
        self.understand(key, values)
        return values

    def number(
        self, cell: Cell, index: int, key: str, low: float, high: float, usual: Span | None = None
    ) -> float | None:
        """Read a cell, or a part of one, as a number of the column ``key`` from ``low`` to ``high``.

        A figure such as 1.234 is settled by the range, else by the decimal marks of its column, else by
        the ``usual`` range with a warning, else by the marks of the whole table. Failing all, it is refused.
        """
        if is_blank(cell):
            return None
        figure, unit = split_figure(cell) or ("", "")
        meanings = readings(figure) if isinstance(cell, str) else {"": cell}
        scale = self._scale(key, unit)
        if not meanings or scale is None:
            code = "date" if is_date(cell) else "formula" if plain(cell)[0] == "=" else "not_number"
            raise self.error(f"tables.{code}", index, key)
        if isinstance(cell, str) and "*" in plain(cell) and (footnote := self._footnote(key)):
            raise self.error("tables.footnoted", index, key, line=footnote[:80])
        values = {mark: value * scale if abs(value) > _NOISE else 0.0 for mark, value in meanings.items()}
        fitting = [value for value in values.values() if low <= value <= high and math.isfinite(value)]
        if not fitting:
            code = "tables.range_unit" if self.match(key).column.units else "tables.range"
            raise self.error(code, index, key, low=low / scale, high=high / scale)
        if len(fitting) == 1 and not (self.decimal and len(values) > 1):
            return fitting[0]
        mark = self._decimal_mark(key, meanings)
        if usual and not self.decimal and not self._marks[self.positions(key)[0]]:
            mark = self._likelier_mark(
                key, mark, figure, [m for m, v in values.items() if usual[0] <= abs(v) <= usual[1]]
            )
        if mark is None:
            raise self.error("tables.ambiguous", index, key, whole=re.sub("[.,]", "", figure), figure=figure)
        if values[mark] not in fitting:
            raise self.error("tables.range", index, key, low=low / scale, high=high / scale)
        return values[mark]

    def error(
        self, code: str, index: int, key: str, *, curable: bool = False, **values: object
    ) -> InputError:
        """An error about one cell. Its message may use ``{where}`` and ``{cell}``."""
        position = self.positions(key)[0]
        where = Message("tables.where", row=self.lines[index], column=self.named(position))
        cell = shown(self.rows[index][position])[:40]
        error = InputError(code, field=self.field, where=where, cell=cell, **values)
        return Refusal(error, self, curable or code in _CURABLE)

    def keep(self, wanted: Iterable[bool], reason: str = "tables.why_skipped") -> None:
        """Keep only some rows. ``reason`` is the code of the text that says why the others are left out."""
        kept = [index for index, keep in enumerate(wanted) if keep]
        if not kept:
            raise Refusal(InputError("tables.no_rows"), self)
        self.row_reasons.update(dict.fromkeys(set(self.lines) - {self.lines[i] for i in kept}, reason))
        self.rows = [self.rows[index] for index in kept]
        self.lines = [self.lines[index] for index in kept]

    def drop_totals(self, *own: str) -> None:
        """Leave out the rows that say "Total" or "Average" and otherwise hold only figures.

        No sum has a value in the columns ``own``, so a row that has one is only named so: "Total Teknik".
        """
        positions = [position for key in own for position in self.positions(key)]
        totals = [is_total(row) and not _only_named_so(row, positions) for row in self.rows]
        if any(totals):
            self.notes.append(Note("tables.totals_skipped", rows=some(compress(self.lines, totals))))
            self.keep((not total for total in totals), "tables.why_total")

    def drop_remarks(self, *keys: str) -> None:
        """Leave out total rows, and the rows that have no figure in any of these columns."""
        self.drop_totals()
        positions = [position for key in keys for position in self.positions(key)]
        figures = [any(_is_figure(row[at]) for at in positions) for row in self.rows]
        if not figures[0]:
            self._doubt_units(self.rows[0], positions)
        if skipped := [line for line, found in zip(self.lines, figures, strict=True) if not found]:
            self.notes.append(Caution("tables.rows_skipped", rows=some(skipped)))
        self.keep(figures, "tables.why_no_figures")

    def drop_footer(self, *needs: Sequence[str]) -> None:
        """Leave out working under the table: after an empty row, a word and not all the needed figures."""
        groups = [[position for key in keys for position in self.positions(key)] for keys in needs]
        start = len(self.rows)
        for index in range(len(self.rows) - 1, 0, -1):
            row = self.rows[index]
            complete = all(any(_is_figure(row[at]) for at in group) for group in groups)
            if complete or _is_figure(next(cell for cell in row if cell != "")):
                break
            start = index if self.lines[index] - 1 not in self.every_row else start
        if lines := [self.lines[i] for i in range(start, len(self.rows)) if not is_total(self.rows[i])]:
            self.notes.append(Caution("tables.footer", rows=some(lines)))
            self.keep((line not in lines for line in self.lines), "tables.why_footer")

    def _doubt_units(self, row: Row, positions: list[int]) -> None:
        """Words under two columns of figures, straight below the header, are units that are not known."""
        said = {at: words(row[at]) for at in positions if not is_blank(row[at])}
        for position, unit in said.items() if len(said) > 1 else ():
            if self.matches[position].factor is None:
                self.matches[position] = replace(self.matches[position], strange=unit)

    def refuse_spilled(self) -> None:
        """Refuse the table if a row has more cells than the header."""
        if spilled := self.spilled.intersection(self.lines):
            raise Refusal(InputError("tables.spilled", row=min(spilled)), self)

    def note_unread(self, likely: str | None = None, doubt: Callable[[int], bool] | None = None) -> None:
        """Say which columns of numbers were not used.

        That is a warning if a label matches ``likely``, or if ``doubt(position)`` says that one of them could
        have changed the answer.
        """
        unread = [
            position
            for position, label in enumerate(self.labels)
            if position not in self.used
            and position not in self.column_reasons
            and not (label and _COUNTER.fullmatch(words(label)))
            and any(is_number(row[position]) for row in self.rows[:200])
        ]
        if unread:
            urgent = likely and any(re.search(likely, words(self.labels[at])) for at in unread)
            urgent = urgent or (doubt and any(map(doubt, unread)))
            columns = some(map(self.named, unread))
            self.notes.append((Caution if urgent else Note)("tables.columns_unread", columns=columns))

    def named(self, position: int) -> str:
        """A column as a message names it: its letter and its header."""
        label = " ".join(self.labels[position].split())[:40]
        return f"{column_letters(position)} ({label})" if label else column_letters(position)

    def _footnote(self, key: str) -> str | None:
        """A footnote that gives its figures another unit or a factor."""
        match = self.match(key)
        for line in self.captions:
            said = re.findall(r"(?:dalam|satuan|in|unit) (\w+)", words(line)) if line[0] in "*¹²³" else []
            if {factor(unit, match.column.units) for unit in said} - {None, match.factor or 1.0}:
                return line
        return None

    def _scale(self, key: str, unit: str) -> float | None:
        """The factor of the unit typed in a cell, or else of the header's. None for what is no unit."""
        match = self.match(key)
        if unit:
            unit = "ft" if unit in ("'", "′") else unit
            return factor(words(unit), match.column.units) if unit[0].isalpha() or unit == "%" else None
        if not match.usable:
            code = "tables.strange_unit" if match.strange else "tables.no_unit"
            raise self.refusal(code, column=self.named(self.positions(key)[0]))
        return match.factor or 1.0

    def _decimal_mark(self, key: str, meanings: dict[str, float]) -> str | None:
        if self.decimal:
            return self.decimal
        for positions in (self.positions(key), range(len(self.labels))):
            marks: set[str] = set()
            for position in positions:
                if position not in self._marks:
                    self._marks[position] = self._marks_of(position)
                marks |= self._marks[position]
            if marks:
                return marks.pop() if len(marks) == 1 else None
        # Between commas, 980.665 is a program's output; 1.961 may still be a person's thousands.
        return (
            "." if self.separator == "," and 100 <= abs(meanings["."]) < 1000 and meanings["."] % 1 else None
        )

    def _likelier_mark(self, key: str, mark: str | None, figure: str, usual: list[str]) -> str | None:
        """Weigh the decimal mark of the other columns against the marks that give a usual value."""
        position = self.positions(key)[0]
        if len(usual) == 1 and mark != usual[0]:
            mark = usual[0] if len(self.rows) > 1 else None
        elif not (mark and mark in figure and len(usual) > 1):
            return mark
        code = "tables.as_decimals" if mark and mark in figure else "tables.as_thousands"
        if mark and (note := Caution(code, column=self.named(position))) not in self.notes:
            self.notes.append(note)
        return mark

    def _marks_of(self, position: int) -> set[str]:
        """The decimal marks of a column of measurements. Names and codes such as 1.1 prove nothing."""
        match = self.matches.get(position)
        if (match and match.column.key == "name") or _COUNTER.fullmatch(words(self.labels[position])):
            return set()
        return decimal_marks({row[position] for row in self.rows})


def _is_figure(cell: Cell) -> bool:
    """Whether a figure was meant, though it may be a formula, an error or a date."""
    return starts_as_figure(cell) or is_date(cell) or re.match(r"=|#[a-z/0]+[!?]", plain(cell)) is not None


def _only_named_so(row: Row, positions: list[int]) -> bool:
    name = words(next(cell for cell in row if cell != ""))
    return not re.fullmatch(r"\w*|.*(?:rata|average|mean).*", name) and any(row[at] != "" for at in positions)


def is_total(row: Row) -> bool:
    """Whether a row says "Total" or "Average", and otherwise holds only figures."""
    first, *rest = [cell for cell in row if cell != ""] or [""]
    named = _TOTAL.fullmatch(words(first) or plain(first)) is not None or shown(first).endswith("=")
    return named and all(split_figure(cell) or is_blank(cell) or is_unit(words(cell)) for cell in rest)
