"""The chapter on what was given: the site, the options in the form's own words, and the tables as read."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sni1726.messages import InputError, Language
from spektra_app.declare import Flag, Number, Numbers, Option
from spektra_app.options import Options
from spektra_app.places.location import title_of
from spektra_app.results.blocks import Block, Figure, Figures, number
from spektra_app.results.describing import Column, Fields, Voice, section, tabulated
from spektra_app.results.table_read import reading_blocks

_SAID_ELSEWHERE = frozenset(
    {"edition", "place", "lat", "lon", "coordinates", "site-class", "risk", "sheet", "columns"}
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
    """The options in the order of their declaration, so that the way they were typed changes nothing."""
    language = options.language
    say, lines = Voice(language), []
    if location := spectrum["location"]:
        lines += [
            (say("Lokasi", "Site"), title_of(location, language)),
            (say("Lintang; bujur", "Latitude; longitude"), coordinates(location, language)),
        ]
    lines.append((say("Kategori risiko", "Risk category"), spectrum["risk"]))
    for option in declared:
        if option.name not in _SAID_ELSEWHERE and (value := _value(option, options, say)):
            lines.append((option.title(language), value))
    table: list[Block] = []
    if storeys:
        columns = [
            Column("name", say("Tingkat", "Storey")),
            Column("elevation", say("Elevasi (m)", "Elevation (m)"), ".2f"),
            Column("weight", "w (kN)", ".2f"),
            Column("stiffness", "k (kN/m)", ".0f"),
            Column("displacement", "δ (m)", ".6f"),
            Column("gravity", "P (kN)", ".2f"),
        ]
        table = [
            tabulated(say("Data tingkat", "The storeys"), storeys["storeys"][::-1], columns, keyed=False)
        ]
        table += reading_blocks(storeys["reading"], language) if storeys["reading"] else []
    return section(
        say("Lokasi dan masukan", "Site and inputs"),
        Figures([Figure("", *line) for line in lines], "list"),
        *table,
        level=1,
    )


def _value(option: Option[Any], options: Options, say: Voice) -> str | None:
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
