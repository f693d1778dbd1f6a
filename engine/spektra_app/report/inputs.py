"""The tables of what was given: each value in the form's own words, and where the user says it came from."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sni1726.messages import InputError, Language
from spektra_app.declare import File, Files, Flag, Number, Numbers, Option
from spektra_app.options import Options
from spektra_app.results.blocks import Block, Cell, Detail, Table, Term, number
from spektra_app.results.describing import Column, Fields, Voice, section, tabulated
from spektra_app.results.table_read import reading_detail

from .options import source_of

_SAID_ELSEWHERE = frozenset(
    {"edition", "place", "lat", "lon", "coordinates", "risk", "confirm", "sheet", "format"}
)


def coordinates(location: Fields, language: Language) -> str:
    """Latitude and longitude.

    >>> coordinates({"lat": -2.990934, "lon": 104.75}, "id")
    '-2,990934; 104,75'
    """
    return "; ".join(number(round(location[key], 6), ".10g", language) for key in ("lat", "lon"))


def inputs_chapter(
    declared: Iterable[Option[Any]], options: Options, spectrum: Fields, storeys: Fields | None
) -> list[Block]:
    """The site, the values that were typed, and the table of storeys."""
    say = Voice(options.language)
    known = [("risk", say("Kategori risiko", "Risk category"), spectrum["risk"])]
    if location := spectrum["location"]:
        label = say("Lintang; bujur", "Latitude; longitude")
        known.insert(0, ("coordinates", label, coordinates(location, say.language)))
    tables: list[Table | Detail] = [given(declared, options, say("Data masukan", "The inputs"), known)]
    if storeys:
        columns = [
            Column("name", say("Tingkat", "Storey")),
            Column("elevation", say("Elevasi (m)", "Elevation (m)"), ".2f"),
            Column("weight", "w (kN)", ".2f"),
            Column("stiffness", "k (kN/m)", ".0f"),
            Column("displacement", "δ (m)", ".6f"),
            Column("gravity", "P (kN)", ".2f"),
        ]
        tables += [
            tabulated(say("Data tingkat", "The storeys"), storeys["storeys"][::-1], columns, keyed=False),
            reading_detail(storeys["reading"], say.language)._replace(place=""),
        ]
    return section(say("Data perencanaan", "Design data"), *tables, level=1)


def given(
    declared: Iterable[Option[Any]],
    options: Options,
    caption: str,
    known: Iterable[tuple[str, str, str]] = (),
) -> Table:
    """The values that were typed, after some ``known`` ones, each as its option's name, label and text.

    They are grouped by source, in the order of their declaration, so the way they were typed changes nothing.
    """
    say = Voice(options.language)
    lines = [
        (option.name, option.title(say.language), value)
        for option in declared
        if option.name not in _SAID_ELSEWHERE
        and not option.name.endswith("columns")
        and (value := _value(option, options, say))
    ]
    by_source: dict[Option[Any], list[list[Cell]]] = {}
    for name, label, value in (*known, *lines):
        by_source.setdefault(source_of(name), []).append([Term(label), value])
    head = [say("Uraian", "Item"), say("Nilai", "Value")]
    if not any(source.read(options) for source in by_source):
        return Table(caption, head, [row for rows in by_source.values() for row in rows])
    stated: list[list[Cell]] = []
    for source, rows in by_source.items():
        words = source.read(options)
        stated += [[*row, say("sda.", "as above") if n and words else words] for n, row in enumerate(rows)]
    return Table(caption, [*head, say("Sumber", "Source")], stated)


def _value(option: Option[Any], options: Options, say: Voice) -> str | None:
    if isinstance(option, File | Files):
        return say("dari berkas", "from a file") if option.read(options) else None
    typed = options.text(option.name)
    if typed is None:
        return None
    if isinstance(option, Flag):
        return say("ya", "yes") if option.read(options) else None
    if isinstance(option, Number | Numbers):
        try:
            read = option.read(options)
        except InputError:
            return typed
        return "; ".join(
            number(each, ".10g", say.language) for each in (read if isinstance(read, tuple) else [read])
        )
    names = {value.casefold(): name for value, name in option.listing(say.language).items()}
    parts = typed.replace(",", " ").replace(";", " ").split() if option.several else [typed]
    return "; ".join(names.get(part.casefold(), part) for part in parts)
