"""What a list of sites says only once: in its title, in a heading, or in a group's first row."""

from __future__ import annotations

import re
from collections import Counter
from typing import TYPE_CHECKING

from sni1726.messages import Caution
from spektra_app.readers.table.cells import Row, is_blank, plain, shown, some, words
from spektra_app.readers.table.rows import Table

from .coordinates import mostly, sample

if TYPE_CHECKING:
    from spektra_app.places.gazetteer import Gazetteer

_TITLES = {
    "kabupaten": None,
    "kab": None,
    "kota": None,
    "provinsi": "provinsi",
    "propinsi": "provinsi",
    "prov": "provinsi",
}
_FOR_ALL = {
    "site-class": re.compile(
        r"(?:kelas situs|site class|kelas tanah|jenis tanah)(?: [a-z]+){0,4}? (s[a-f])\b"
    ),
    "risk": re.compile(r"(?:kategori r[ie]siko|risk category)(?: [a-z]+){0,4}? (iv|i{1,3}|[1-4])\b"),
}
_EXCEPTED = re.compile(r"kecuali|except|\bno \d|\bbaris\b|\brow\b|^\W*\*")
_LONGEST_NAME = 5


def fill_groups(table: Table) -> None:
    """An area that is written once for each group of rows holds for the blank cells under it.

    Where some name stands in two rows running, blanks are not written for repeats, and stay unknown.
    """
    starts: set[int] = set()
    for key in ("province", "region", "district"):
        for position in table.positions(key):
            cells = table.at(position)
            given = [index for index, cell in enumerate(cells) if cell != ""]
            repeats = any(cells[index] == cells[index - 1] for index in given if index)
            if given and not repeats and 3 * len(given) < 2 * len(cells) and given[0] < 3:
                above, lines = cells[0], []
                for index, (row, line) in enumerate(zip(table.rows, table.lines, strict=True)):
                    above = row[position] if row[position] != "" or index in starts else above
                    if row[position] != above:
                        row[position] = above
                        lines.append(line)
                if lines:
                    table.notes.append(
                        Caution("batch.filled", column=table.named(position), rows=some(lines))
                    )
            starts.update(index for index in given if index == 0 or cells[index] != cells[index - 1])


def areas_of_rows(table: Table, areas: Gazetteer) -> dict[int, str]:
    """The region or province that each line lies in by the title, or by the last heading above it."""
    title = next(filter(None, (_area_in(line, areas) for line in reversed(table.titles))), None)
    over = [stack[0] for stack in table.stacks[:1] if stack[1:]]
    title = title or next(filter(None, (_area_in(line, areas) for line in over)), None)
    headings = {
        line: area
        for line, row in zip(table.lines, table.rows, strict=True)
        if (area := _heading(row, areas))
    }
    if (
        2 * len(headings) > len(table.rows)
        or sum(map(bool, table.labels)) < 2
        or not _are_headings(table, headings)
    ):
        headings = {}
    if title and _lists_other_regions(table, areas, title):
        title = None
    title = title or (None if headings else _common_region(table, areas))
    found: dict[int, str] = {}
    area = title
    for line in table.lines:
        area = headings.get(line, area)
        found |= {line: area} if area else {}
    if headings:
        table.keep((line not in headings for line in table.lines), "batch.why_heading")
    if found and not any(map(table.has, ("lat", "coordinates"))):
        table.notes.append(Caution("batch.within", names=some(dict.fromkeys(found.values()))))
    return found


def stated_for_all(table: Table) -> dict[str, str]:
    """The site class and risk category that a title or a footnote gives to rows without their own."""
    found = {}
    for key, pattern in _FOR_ALL.items():
        said = {(value, line) for line in table.captions for value in pattern.findall(words(line))}
        if len(said) == 1:
            [(value, line)] = said
            if (
                not _EXCEPTED.search(plain(line))
                and len(re.findall(r"\b(?:s[a-f]|iv|iii?)\b", words(line))) < 3
            ):
                found[key] = value.upper()
                table.notes.append(Caution("batch.from_title", value=value.upper(), line=line[:80]))
                continue
        if said:
            table.notes.append(Caution("batch.title_unused", line=min(said)[1][:80]))
    return found


def _common_region(table: Table, areas: Gazetteer) -> str | None:
    """The region that has a kecamatan of nearly every name in a list."""
    if any(map(table.has, ("lat", "coordinates", "region", "province"))):
        return None
    for position in (at for key in ("district", "place", "name") for at in table.positions(key)):
        names = set(sample(table, position))
        held = Counter(
            region for name in names for region in {code[:5] for code in areas.exactly(name, "kecamatan")}
        )
        regions = [region for region, count in held.items() if count >= max(3, 0.75 * len(names))]
        if len(regions) == 1:
            return areas.regions[regions[0]].name
    return None


def _area_in(text: str, areas: Gazetteer) -> str | None:
    """The one region that a text names with its title, or failing that the one province."""
    said = words(text).split()[:60]
    found: dict[str | None, set[str]] = {None: set(), "provinsi": set()}
    for at, word in enumerate(said):
        if word in _TITLES:
            names = (" ".join(said[at : at + size]) for size in range(_LONGEST_NAME, 1, -1))
            if name := next((name for name in names if areas.exactly(name, _TITLES[word])), None):
                found[_TITLES[word]].add(name.title())
    named = found[None] or found["provinsi"]
    return named.pop() if len(named) == 1 else None


def _heading(row: Row, areas: Gazetteer) -> str | None:
    """The area in a row that holds nothing else but its letter or numeral: "A. KABUPATEN BANTUL"."""
    if row.count("") < len(row) - 2:
        return None
    text = re.sub(r"^(?:[a-z]|[ivx]+) ", "", words(" ".join(map(shown, row))))
    area = _area_in(text, areas) if text.partition(" ")[0] in _TITLES else None
    return area if area and words(area) == text else None


def _are_headings(table: Table, headings: dict[int, str]) -> bool:
    """A heading has rows under it that are filled more fully than itself."""
    rows = table.rows
    return all(
        index + 1 < len(rows)
        and table.lines[index + 1] not in headings
        and sum(map(bool, rows[index + 1])) > 1
        for index, line in enumerate(table.lines)
        if line in headings
    )


def _lists_other_regions(table: Table, areas: Gazetteer, title: str) -> bool:
    """Whether the title only names the office that made a list of regions elsewhere."""
    own = tuple(areas.exactly(title) or areas.exactly(title, "provinsi"))

    def elsewhere(text: str) -> bool:
        inside = [*areas.exactly(text), *areas.exactly(text, "kecamatan")]
        return bool(areas.exactly(text)) and not any(code.startswith(own) for code in inside)

    positions = [at for key in ("name", "place") for at in table.positions(key)]
    return any(
        mostly(sample(table, at), elsewhere) for at in positions if not all(map(is_blank, table.at(at, 5)))
    )
