"""A list of sites: each row as the options of one calculation."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from sni1726.editions import DEFAULT_EDITION
from sni1726.messages import Caution, InputError, Message
from sni1726.site.class_rules import class_by
from spektra_app.options import Upload
from spektra_app.places.addresses import Address, Code, written_code
from spektra_app.places.coordinates import parse_pair
from spektra_app.places.names import KINDS
from spektra_app.readers.files.sheets import SPACES, Limits
from spektra_app.readers.load import Search
from spektra_app.readers.table.cells import Cell, Row, is_blank, shown, some, words
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.rows import Table

from .columns import ACCELERATIONS, AREAS, CODES, NEEDS
from .columns import COLUMNS as COLUMNS
from .context import areas_of_rows, fill_groups, stated_for_all
from .coordinates import (
    check_coordinates,
    find_coordinates,
    heading,
    is_pair,
    joined_angle,
    like_coordinates,
    longitude_first,
    mostly,
    sample,
)
from .values import drop_other_zones, find_areas, find_classes, find_codes

if TYPE_CHECKING:
    from spektra_app.places.gazetteer import Gazetteer

LIMITS = Limits(size=30_000_000, rows=200_000)
INPUT_PREFIX = "input_"
"""Put before the name of an input column that a column of results also has."""

_OWN = ("name", *AREAS, *CODES)
_PARTS = ("minutes", "seconds", "hemisphere")
_SOUTH = re.compile(r"\bls\b|\bs$|selatan|south")
_NORTH = re.compile(r"\b(?:lu|n|u|utara|north)\b")
_HEMISPHERE = r"\bl[su]\b|(?<=lintang )(?:selatan|utara)|(?:south|north)(?= lat)|(?<=degrees )(?:south|north)"
_RISKS = {1.0: "II", 1.25: "III", 1.5: "IV"}
"""By Ie (Table 4). Categories I and II share theirs, and have the same KDS."""

_UNSIGNED = re.compile(r"\d[^a-zA-Z]*")
_ZERO = re.compile(r"[0.,; ]*")
_LIKE_HAZARD = r"\b(?:ss|s1|sds|sd1|pga|tl|zona|zone|r[ie]siko|risk|vs ?(?:30)?|n? ?spt)\b"


@dataclass(frozen=True, slots=True)
class SiteRow:
    """One row: its number in the file, its cells, and its options or why it has none.

    ``address`` has the names and codes in the row. They give its place where ``options`` has the key
    ``place``, and otherwise check its coordinates.
    """

    line: int
    cells: Sequence[Cell]
    options: dict[str, str]
    error: InputError | None = None
    address: Address = Address()  # noqa: RUF009 - a tuple


class SiteList(NamedTuple):
    """The table as read, the names of the columns to write back, and the rows."""

    table: Table
    labels: list[str]
    rows: list[SiteRow]

    @property
    def has_coordinates(self) -> bool:
        """Whether the list has columns for coordinates."""
        return self.table.has("lat") or self.table.has("coordinates")

    @property
    def marks(self) -> tuple[str, str]:
        """The separator and decimal mark of a CSV file that opens as the list itself did."""
        table = self.table
        positions = [
            at for key in ("lat", "lon", "lon-seconds", *ACCELERATIONS) for at in table.positions(key)
        ]
        texts = [text for at in (*positions, *table.positions("coordinates")) for text in sample(table, at)]
        points, commas = (sum(bool(re.search(rf"\d[{mark}]\d", text)) for text in texts) for mark in ".,")
        decimal = table.decimal or ("," if commas > points else "." if points else None)
        if table.separator == ";":
            return ";", decimal or ","
        return (";", ",") if table.separator == "\t" and decimal == "," else (",", ".")


def read_site_list(
    upload: Upload,
    results: Sequence[str],
    sheet: str | None = None,
    choice: str | None = None,
    areas: Gazetteer | None = None,
    *,
    columns: Sequence[Column] = COLUMNS,
    field: str = "sites",
    wanted: str = "batch.wanted",
) -> SiteList:
    """Read a list. With ``areas``, columns of place names are known by their values too.

    ``results`` names the columns that will follow. A file that already has them is an earlier output: they
    are dropped, so that its estimates do not come back as typed values. A list of another kind brings its
    own ``columns``, whose cells join each row's options, the option that it came by, and its ``wanted``.
    """
    guess, infer = partial(_guess, areas), partial(_infer, results, areas)
    looked_for = Search(columns, NEEDS, field, LIMITS, wanted, guess, infer, _more_sites)
    table = looked_for.table(upload, sheet, choice)
    with table.refusing():
        table.drop_totals("lon", "coordinates", "ss", "sds", *AREAS)
        table.keep((not _is_footnote(row) for row in table.rows), "tables.why_footer")
        check_coordinates(table)
        within = areas_of_rows(table, areas) if areas else {}
        if not any(map(table.has, ("lat", "coordinates", *ACCELERATIONS, "zone"))):
            fill_groups(table)
        earlier = _earlier_results(table.labels, results)
        kept = [at for at in range(len(table.labels)) if at not in earlier]
        rows = list(_Rows(table, kept, within).read())
    _note_unread(table, rows)
    labels = [table.labels[at].removeprefix(INPUT_PREFIX if earlier else "") for at in kept]
    return SiteList(table, [INPUT_PREFIX + label if label in results else label for label in labels], rows)


def search() -> Search:
    """What tells the sheet with a list of sites from a workbook's others."""
    return Search(
        COLUMNS, NEEDS, "sites", LIMITS, "batch.wanted", infer=partial(_infer, (), None), goes_on=_more_sites
    )


def _more_sites(above: Table, below: Table) -> bool:
    """Whether a sheet lists other sites on the same terms. Names alone may depend on the sheet's region."""
    positions = [at for key in ("lat", "lon", "coordinates") for at in above.positions(key)]
    first, second = ({tuple(row[at] for at in positions) for row in part.rows} for part in (above, below))
    said = [[text for text in part.captions if text != part.sheet] for part in (above, below)]
    alike = said[0] == said[1] and stated_for_all(above.part(())) == stated_for_all(below.part(()))
    return alike and bool(positions) and not any(map(any, first & second))


def _infer(results: Sequence[str], areas: Gazetteer | None, table: Table) -> None:
    for position in _earlier_results(table.labels, results):
        table.ignored.add(position)
        table.leave_out(position, Message("batch.why_earlier"))
    find_coordinates(table)
    if table.separator == SPACES and not any(map(table.has, ("lat", "coordinates", *ACCELERATIONS, "zone"))):
        raise InputError("batch.no_header")  # names have blanks of their own: "Kota Palu" is no two columns
    drop_other_zones(table)
    find_classes(table)
    find_codes(table)
    if areas:
        find_areas(table, areas)


def _guess(areas: Gazetteer | None, rows: list[Row]) -> list[str] | None:
    """A header for a bare column of regions' names."""
    names = [shown(row[0]).partition(",")[0] for row in rows]
    known = areas and len(rows[0]) == 1 and areas.exactly(names[0]) and mostly(names, areas.exactly)
    return ["place"] if known and not any(re.search(r"\d|;", shown(row[0])) for row in rows) else None


def _earlier_results(labels: list[str], results: Sequence[str]) -> range:
    """Where the results of an earlier run stand. Those of an older release end at ``error``."""
    least = list(results[: results.index("error") + 1] if "error" in results else results)
    start = next((at for at in range(len(labels)) if least and labels[at : at + len(least)] == least), None)
    if start is None:
        return range(0)
    same = [label == result for label, result in zip(labels[start:], results, strict=False)]
    return range(start, start + [*same, False].index(False))


def _is_footnote(row: Row) -> bool:
    return len(row) > 1 and shown(row[0]).startswith("*") and not any(row[1:])


def _note_unread(table: Table, rows: list[SiteRow]) -> None:
    """What looks like coordinates is a warning wherever a site was placed by name instead."""
    if any("place" in row.options for row in rows) and (
        doubted := [at for at in table.unnamed() if like_coordinates(table, at)]
    ):
        table.notes.append(Caution("batch.unread_coordinates", columns=some(map(table.named, doubted))))
    table.notes += [Caution("batch.by_vs30")] if table.has("vs30") and not table.has("site-class") else []
    table.note_unread(_LIKE_HAZARD)


class _Rows:
    """Turns a table's rows into options."""

    def __init__(self, table: Table, kept: list[int], within: dict[int, str]) -> None:
        self.table, self.kept, self.within, self.for_all = table, kept, within, stated_for_all(table)
        keys = {match.column.key for match in table.matches.values()}
        self.columns = {key: table.cells(key) for key in sorted(keys.difference(_OWN))}
        self.accelerations = [key for key in ACCELERATIONS if key in keys]
        self.split = [axis for axis in ("lat", "lon") if any(f"{axis}-{part}" in keys for part in _PARTS)]
        label = heading(table, table.positions("lat")[0]) if "lat" in keys else ""
        said = [words(line) for line in table.captions if re.search(r"lintang|latitude|\bls\b", words(line))]
        label = (
            label
            if _SOUTH.search(label) or _NORTH.search(label)
            else " ".join(re.findall(_HEMISPHERE, " ".join(said)))
        )
        self.south = bool(_SOUTH.search(label)) and not _NORTH.search(label)
        self.turned = "coordinates" in keys and longitude_first(table, table.positions("coordinates")[0])
        named = keys.intersection(_OWN) - {"name"} if keys.intersection(_OWN) - {"name", "province"} else keys
        self.names = [
            (key, at, self._system(key, at), table.named(at))
            for key in _OWN
            for at in table.positions(key)[: None if key in ("place", "region", *CODES) else 1]
            if key in named
        ]
        self.regencies = any(_names_regencies(table, at) for at in table.positions("region"))
        table.used.update(table.positions("name"), (at for _, at, _, _ in self.names))

    def read(self) -> Iterator[SiteRow]:
        """Each row, with its error if it has one."""
        table, whole = self.table, len(self.kept) == len(self.table.labels)
        for index, (line, row) in enumerate(zip(table.lines, table.rows, strict=True)):
            cells = row[: len(self.kept)] if whole else [row[at] for at in self.kept]
            try:
                if line in table.spilled:
                    raise InputError("tables.spilled", row=line)
                options = self._options(index)
                address = self._address(row, options, self.within.get(line, ""))
                yield SiteRow(line, cells, options, None, address)
            except InputError as error:
                yield SiteRow(line, cells, {}, error)

    def _options(self, index: int) -> dict[str, str]:
        given = {key: column[index] for key, column in self.columns.items() if not is_blank(column[index])}
        options = {key: shown(cell).lstrip("'").rstrip("*") for key, cell in given.items()}
        for key in self.accelerations:
            if key in given:
                # Only in gal could 1.234 be thousands.
                highest = math.inf if self.table.match(key).factor not in (None, 1) else 999
                options[key] = repr(self.table.number(given[key], index, key, -math.inf, highest))
        if options.pop("ie", None) and "risk" not in options:
            if (risk := _RISKS.get(self.table.number(given["ie"], index, "ie", 0, 9) or 0)) is None:
                raise self.table.error("batch.bad_ie", index, "ie")
            options["risk"] = risk
        if options.pop("vs30", None) and "site-class" not in options:
            speed = self.table.number(given["vs30"], index, "vs30", 30, 5000) or 0.0
            options["site-class"] = class_by("vs", speed, DEFAULT_EDITION)
        options = self.for_all | options
        for axis in self.split:
            parts = [options.pop(f"{axis}-{part}", "") for part in _PARTS]
            if axis in options:
                options[axis] = joined_angle(options[axis], *parts)
        if _ZERO.fullmatch(options.get("lon", "")) and _ZERO.fullmatch(options.get("lat", "")):
            options.pop("lat", None), options.pop("lon", None)
            if _ZERO.fullmatch(pair := options.get("coordinates", "")):
                options.pop("coordinates", None)
            elif self.turned and is_pair(pair):
                options["coordinates"] = "{:.8f}; {:.8f}".format(*sorted(parse_pair(pair)))
        else:
            options.pop("coordinates", None)
            if self.south and _UNSIGNED.fullmatch(options.get("lat", "")):
                options["lat"] += " LS"
        return options

    def _address(self, row: Sequence[Cell], options: dict[str, str], within: str) -> Address:
        """The row's names and its best code. If nothing else places the row, ``options`` gets its place."""
        placed = "lat" in options or "lon" in options or "coordinates" in options
        names: dict[str, str] = {}
        places, codes = [], []
        for key, position, system, column in self.names:
            if is_blank(row[position]):
                continue
            text = shown(row[position]).lstrip("'")
            if key != "province" and not (key == "name" and placed) and (code := written_code(text)):
                codes.append(Code(code, column, system))
            elif not placed and key in ("name", "place") and is_pair(text):
                options["coordinates"], placed = text, True
            elif key in ("place", "region"):
                places.append(text)
            elif key not in CODES:
                names[key] = text
        longest = max(codes, key=_usefulness) if codes else None
        address = Address(
            **names, places=tuple(dict.fromkeys(places)), code=longest, regency=self.regencies, within=within
        )
        if not placed and not ("ss" in options or "sds" in options or "zone" in options):
            options["place"] = (
                next(address.texts())[0] if address.has_names else longest.text if longest else ""
            )
        return address

    def _system(self, key: str, position: int) -> str:
        """Whose codes a column holds, if the user or the header says."""
        label = heading(self.table, position)
        if key == "code" and self.table.matches[position].by == "user":
            return "kemendagri"
        return "bps" if key == "bps" or "bps" in label else "kemendagri" if "dagri" in label else ""


def _names_regencies(table: Table, position: int) -> bool:
    """Whether a name with no title is a regency: the header says so, or only the cities have titles."""
    titles = {KINDS.get(words(cell).partition(" ")[0]) for cell in set(table.at(position))}
    label = heading(table, position)
    said = "kab" in label and "kot" not in label
    return "kabupaten" not in titles and (said or ("kota" in titles and "kab" in label))


def _usefulness(code: Code) -> tuple[bool, int]:
    return code.system != "bps", len(code.text.replace(".", ""))
