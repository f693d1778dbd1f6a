"""The cells of an XLSX workbook (ECMA-376), read as a stream. Only the sheets asked for are unpacked."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from datetime import date, timedelta
from functools import cached_property
from itertools import islice

from sni1726.messages import InputError
from spektra_app.readers.table.cells import MOST_SHEETS, Cell, Marks, Row, column_index, column_letters

from .xlsx_parts import Archive, Attributes

_DATE_FORMATS = {str(number) for number in (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))}
_PERCENT_FORMATS = {"9", "10"}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', re.IGNORECASE)
_UNIT_SHOWN = re.compile(r'[^;"]*[0#] ?(?:\\ )?(?:"([^"]{1,12})"|((?:\\[a-zA-Z]){1,5}))(?:;.*)?')
"""A format that writes a unit after the number. One with a comma there shows thousands, and is not meant."""

_MERGE = re.compile(rb"mergeCell\s{1,9}ref=[\"']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})[\"']")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")
_LONGEST_TEXT = 32_767
_LONGEST_FORMAT = 255
_LONG_SHEET, _FEW_ROWS = 1000, 200_000
_PEEK = 1 << 15


class Workbook:
    """A workbook's visible sheets. ``parts`` maps each one's name to its place in the archive.

    ``marks`` holds, for each sheet that was read to its end, what its cells alone do not show.
    """

    def __init__(self, data: bytes, unpacked: int, rows: int, columns: int) -> None:
        self._most_rows, self._most_columns = rows, columns
        self._archive = Archive(data, unpacked)
        main = dict(self._archive.links("").values()).get("officeDocument", "xl/workbook.xml")
        if main not in self._archive or main.endswith(".bin"):
            raise InputError("tables.not_table")
        self.parts: dict[str, str] = {}
        self.hidden: list[str] = []
        self.marks: dict[str, Marks] = {}
        self._epoch = date(1899, 12, 30)
        self._calculated = False
        self._long: dict[str, int] = {}
        links = self._archive.links(main)
        self._shared = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"} | dict(
            links.values()
        )
        self._read_index(main, links)

    def size(self, name: str) -> int:
        """The bytes that a sheet unpacks to, as a measure of the time it takes to read."""
        return self._archive.size(self.parts[name])

    def first_cell(self, name: str) -> Cell:
        """The first cell of a sheet that holds anything, without unpacking the rest."""
        rows = self._filled_rows(self._archive.read(self.parts[name], _PEEK), {}, {}, whole=False)
        return next((cells[min(cells)] for _, cells in rows), "")

    def rows(self, name: str) -> Iterator[Row]:
        """The rows of a sheet from row 1. A cell merged over several rows stands in each of them."""
        xml = self._archive.read(self.parts[name])
        merges: dict[int, dict[int, int]] = {}
        for merge in _MERGE.finditer(xml):
            self._archive.spend(0, 2)
            if int(merge[3]) > int(merge[2]):
                merges.setdefault(int(merge[2]), {})[column_index(merge[1].decode())] = int(merge[3])
        marks: Marks = {"hidden sheets": self.hidden} if self.hidden else {}
        carried: dict[int, tuple[Cell, int]] = {}
        given = 0
        units: dict[tuple[int, str], list[int]] = {}
        for number, cells in self._filled_rows(xml, marks, units):
            if given < _LONG_SHEET <= number:
                # A sheet that is read this far is wanted whole, and counting its rows is quick.
                self._long[name] = xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>")
            if number > self._most_rows or sum(self._long.values()) > max(self._most_rows, _FEW_ROWS):
                raise InputError("tables.too_many_rows", limit=self._most_rows)
            if number <= given:
                raise InputError("tables.damaged")
            for column, end in merges.get(number, {}).items():
                if column in cells:
                    carried[column] = (cells[column], end)
                    letters = column_letters(column)
                    marks.setdefault("merged", []).append(f"{letters}{number}:{letters}{end}")
            if carried:
                carried = {column: held for column, held in carried.items() if number <= held[1]}
                cells |= {column: cell for column, (cell, _) in carried.items()}
            width = max(cells) + 1
            if width > self._most_columns:
                raise InputError("tables.too_many_columns", limit=self._most_columns)
            self._archive.spend(0, width // 8)
            yield from ([] for _ in range(number - given - 1))
            yield [cells.get(column, "") for column in range(width)]
            given = number
        for (column, unit), (first, last) in units.items():
            marks.setdefault("formats", []).append(f"{column_letters(column)}{first}:{last} {unit}")
        self.marks[name] = marks

    def _filled_rows(
        self, xml: bytes, marks: Marks, units: dict[tuple[int, str], list[int]], whole: bool = True
    ) -> Iterator[tuple[int, dict[int, Cell]]]:
        """``units`` gets the first and last row in which a column's format shows each unit."""
        done: list[tuple[int, dict[int, Cell]]] = []
        cells: dict[int, Cell] = {}
        texts: list[str] = []
        row: Attributes = {}
        cell: Attributes = {}
        number, column, value, formula, before = 0, -1, "", "", ""

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal row, cell, before
            texts.clear()
            if ":" in tag:
                tag = tag.rpartition(":")[2]
            if tag == "c":
                cell = attributes
            elif tag == "row":
                row = attributes
            elif tag == "rPh":
                before = value
            elif tag == "col" and attributes.get("hidden") in _TRUE:
                hidden = range(int(attributes["min"]) - 1, int(attributes["max"]))
                self._archive.spend(0, self._most_columns)
                marks.setdefault("hidden columns", []).extend(map(column_letters, islice(hidden, 26)))

        def end(tag: str) -> None:
            nonlocal cells, number, column, value, formula
            if ":" in tag:
                tag = tag.rpartition(":")[2]
            if tag in ("v", "t"):
                value += "".join(texts)
                if len(value) > _LONGEST_TEXT:
                    raise InputError("tables.too_intricate")
            elif tag == "c":
                column = column_index(cell["r"].rstrip("0123456789")) if "r" in cell else column + 1
                if (value or formula) and (held := self._cell(cell, value, formula)) != "":
                    cells[column] = held
                    if "s" in cell and (style := self._formats.get(cell["s"], "")).startswith(" "):
                        line = int(row.get("r", number + 1))
                        units.setdefault((column, style.strip()), [line, line])[1] = line
                value = formula = ""
            elif tag == "f":
                formula = "=" + "".join(texts)[:_LONGEST_FORMAT]
            elif tag == "rPh":
                value = before
            elif tag == "row":
                number = int(row.get("r", number + 1))
                if cells:
                    done.append((number, cells))
                    if row.get("hidden") in _TRUE:
                        marks.setdefault("hidden rows", []).append(str(number))
                cells, column = {}, -1

        for _ in self._archive.parse(xml, start, end, texts.append, whole):
            yield from done
            done.clear()

    def _cell(self, attributes: Attributes, value: str, formula: str) -> Cell:
        kind = attributes.get("t", "n")
        if not value:
            # A formula that was never calculated must not pass for an empty cell.
            return "" if kind == "str" and self._calculated else formula
        if kind == "s":
            text = self._strings[int(value)]
            self._archive.spend(len(text))
            return text
        if kind == "b":
            return "TRUE" if value in _TRUE else "FALSE"
        if kind != "n" or not math.isfinite(number := float(value)):
            return _text(value)
        if formula and number == 0 and not self._calculated:
            return formula
        style = self._formats.get(attributes.get("s", "0"))
        if style == "date" and 0 <= number < 1e6:
            return (self._epoch + timedelta(days=number)).isoformat()
        return f"{100 * number:.12g}%" if style == "percent" else number

    def _read_index(self, main: str, links: dict[str, tuple[str, str]]) -> None:
        tag = ""
        for tag, attributes, _ in self._archive.elements(main):
            if tag == "workbookPr" and attributes.get("date1904") in _TRUE:
                self._epoch = date(1904, 1, 1)
            elif tag == "calcPr":
                # A program that writes formulas saves 0 for each, and asks for them to be worked out.
                self._calculated = attributes.get("fullCalcOnLoad") not in _TRUE
            elif tag == "sheet":
                name = " ".join(attributes.get("name", "")[:_LONGEST_FORMAT].splitlines())
                link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
                if attributes.get("state", "visible") == "visible":
                    self.parts[name] = links.get(link, ("", ""))[1]
                else:
                    self.hidden.append(name)
                if len(self.parts) + len(self.hidden) > MOST_SHEETS:
                    raise InputError("tables.too_intricate")
        if tag != "workbook":
            raise InputError("tables.not_table")

    @cached_property
    def _strings(self) -> list[str]:
        strings: list[str] = []
        runs: list[str] = []
        for tag, _, text in self._archive.elements(self._shared["sharedStrings"]):
            if tag == "t":
                runs.append(text)
            elif tag == "rPh":
                del runs[-1:]
            elif tag == "si":
                strings.append(_text("".join(runs)[:_LONGEST_TEXT]))
                runs = []
        return strings

    @cached_property
    def _formats(self) -> dict[str, str]:
        """Which cell styles show a number as a date, as a percentage, or with a unit (after a blank)."""
        kinds = dict.fromkeys(_DATE_FORMATS, "date") | dict.fromkeys(_PERCENT_FORMATS, "percent")
        styles: list[str] = []
        part = self._shared["styles"]
        for tag, attributes, _ in self._archive.elements(part) if part in self._archive else ():
            if tag == "numFmt":
                whole = attributes.get("formatCode", "")[:_LONGEST_FORMAT]
                code, unit = _LITERALS.sub("", whole).lower(), _UNIT_SHOWN.fullmatch(whole)
                after = " " + (unit[1] or unit[2].replace("\\", "")) if unit else ""
                dated = re.search("[dmyh]", code) and not re.search("[0#]", code)
                kinds[attributes.get("numFmtId", "")] = (
                    "date" if dated else "percent" if "%" in code else after
                )
            elif tag == "xf":
                styles.append(attributes.get("numFmtId", "0"))
            elif tag == "cellStyleXfs":
                styles = []
            elif tag == "cellXfs":
                break
        return {str(index): kinds.get(style, "") for index, style in enumerate(styles)}


def _text(stored: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), stored).strip()
