"""The places of a study: typed, by province, or from a list whose rows may bring their own values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from sni1726.editions import DEFAULT_EDITION, RULES, ZONED_EDITION, parse_site_class, rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.hazard import RANGES
from spektra_app.inputs.site import OTHER_EDITION_OPTIONS, PLACE_OPTIONS, locate, read_edition
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options, Upload
from spektra_app.places.addresses import AddressBook
from spektra_app.places.gazetteer import Guess
from spektra_app.places.location import Location
from spektra_app.places.names import words
from spektra_app.readers.sites import read as lists
from spektra_app.readers.sites.coordinates import is_pair
from spektra_app.readers.table.cells import shown, some
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.rows import Table

from .options import PLACES, PROVINCES, SITES, read_soils

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

OWN_VALUES = ("zone", *OTHER_EDITION_OPTIONS, "tl")
"""The options by which a row gives an edition's hazard."""

_PLAIN = ("ss", "s1", "sds", "sd1")
_EVERYWHERE = ("indonesia", "all", "semua")


def _of_edition(name: str, year: int) -> str:
    """A header's words for one edition's value. The year may be left to brackets, as in "Ss (2012)"."""
    edition = f"(?:(?:edisi|edition|sni|gempa|03|1726) )*{year}"
    return f"(?:{name})(?: ?{edition})?|{edition} (?:{name})"


_COLUMNS = (
    *lists.COLUMNS,
    Column("zone", _of_edition("zone|zona(?: gempa)?|wilayah gempa|wg", ZONED_EDITION)),
    *(
        Column(f"{key}-{year}", _of_edition(key, year), {"g": 1.0}, label=(label, label), offered=("g",))
        for year in RULES
        for key in _PLAIN
        for label in [f"{RANGES[key][0]} {year}"]
    ),
)


@dataclass(slots=True)
class Place:
    """A place as it was asked for. ``row`` is its number in the file. ``soils`` are its own, if any."""

    name: str
    options: dict[str, str] = field(default_factory=dict)
    row: int | None = None
    soils: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    error: InputError | None = None


class Chosen(NamedTuple):
    """Every place, those of them that came from the list, the list as it was read, and what to say of it."""

    places: list[Place]
    listed: list[Place]
    table: Table | None
    notes: list[Note]


def read_places(options: Options, editions: Sequence[int], locator: Locator) -> Chosen:
    """The typed places, then the provinces', then the list's."""
    typed = [*_typed(options, locator)]
    if not (upload := SITES.read(options)):
        return Chosen(typed, [], None, [])
    listed, table, notes = _listed(upload, options, editions, locator)
    return Chosen([*typed, *listed], listed, table, notes)


def _typed(options: Options, locator: Locator) -> Iterator[Place]:
    for name in _items(PLACES.read(options)):
        yield Place("", {"coordinates" if is_pair(name) else "place": name})
    areas = locator.gazetteer
    for name in _items(PROVINCES.read(options)):
        codes = [code for code in (name, *areas.exactly(name, "provinsi")) if code in areas.provinces]
        if not (codes or name.casefold() in _EVERYWHERE):
            near = [areas.provinces[code] for code in areas.holders(words(name), 2) if len(code) == 2]
            choices = near or sorted(areas.provinces.values())
            error = InputError("compare_sites.no_province", field="provinces", name=name, choices=choices)
            yield Place(name, error=error)
            continue
        for code in areas.regions:
            if code.startswith(tuple(codes) or ""):
                yield Place("", {"place": code})


def _items(typed: str | None) -> list[str]:
    return [item.strip() for item in re.split(r"[;\n]", typed or "") if item.strip()]


def _listed(
    upload: Upload, options: Options, editions: Sequence[int], locator: Locator
) -> tuple[list[Place], Table, list[Note]]:
    sheet, choice = SHEET.read(options), COLUMNS.read(options)
    sites = lists.read_site_list(upload, (), sheet, choice, locator.gazetteer, columns=_COLUMNS)
    table, book = sites.table, AddressBook(locator, (site.address for site in sites.rows))
    newest = max((year for year in editions if year in RULES), default=DEFAULT_EDITION)
    notes: list[Note] = [*table.notes]
    places: list[Place] = []
    by_edition: dict[tuple[object, ...], Place] = {}
    for site in sites.rows:
        names = (" ".join(shown(site.cells[at]).split()) for at in table.positions("name"))
        place = Place(next(names, ""), row=site.line)
        try:
            _fill(place, site, newest, book, locator)
        except InputError as error:
            place.name, place.error = place.name or next(site.address.texts())[0], error
        if "edition" not in site.options and site.options.keys() & _PLAIN:
            notes.append(Caution("compare_sites.plain_values", edition=newest))
        where = (place.name, *place.soils, *map(place.options.get, (*PLACE_OPTIONS, "risk")))
        if "edition" in site.options and not place.error:  # a row for each edition of one place
            first = by_edition.setdefault(where, place)
            if first is not place and not first.options.keys() & place.options.keys() & {*OWN_VALUES}:
                first.options |= place.options
                continue
        places.append(place)
    given = {key for place in places for key in place.options if key in OWN_VALUES and key != "tl"}
    if idle := sorted({int(key.partition("-")[2] or ZONED_EDITION) for key in given} - {*editions}):
        notes.append(Caution("compare_sites.idle_values", editions=idle))
    if read_soils(options) and any(place.soils for place in places):
        notes.append(Caution("compare_sites.idle_classes"))
    if book.unproven:
        notes.append(Caution("batch.codes_unproven", columns=some(sorted(book.unproven))))
    return places, table, notes


def _fill(place: Place, site: lists.SiteRow, newest: int, book: AddressBook, locator: Locator) -> None:
    """Give a place its row's options. Values with no year are of the row's edition, else of ``newest``."""
    if site.error:
        raise site.error
    given = site.options
    year = read_edition(Options(given)) if "edition" in given else newest
    kept = (*PLACE_OPTIONS[1:], *OWN_VALUES, "risk")
    place.options = {key: value for key, value in given.items() if key in kept}
    for key in given.keys() & _PLAIN:
        if rules_of(year).zoned:
            raise InputError("spectrum.needs_zone", field="zone")
        if place.options.setdefault(f"{key}-{year}", given[key]) != given[key]:
            symbol = RANGES[key][0]
            raise InputError("site.conflict", field=key, first=symbol, second=f"{symbol} {year}")
    place.soils = [parse_site_class(given["site-class"])] if "site-class" in given else []
    located: Location | None = locate(Options(place.options), locator)
    if located and (note := book.disagreement(site.address, located)):
        if note.code == "batch.disagrees_minus":
            raise InputError(note.code, field="lat", **note.values)
        place.notes.append(note)
    elif not located and (site.address.has_names or site.address.code):
        has_values = not place.options.keys().isdisjoint(OWN_VALUES)
        try:
            found, said = book.find(site.address)
            if has_values and isinstance(locator.find(found), Guess):  # its name may be only a label
                raise InputError("compare_sites.no_such_place", name=found)
            place.options["place"] = found
            place.notes += said
        except InputError as error:
            if not has_values:
                raise
            place.name = place.name or next(site.address.texts())[0]
            place.notes.append(Caution("compare_sites.own_values_only", why=error.message))
