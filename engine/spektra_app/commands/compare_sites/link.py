"""The address that opens a study in the calculator."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from spektra_app.declare import File
from spektra_app.exports.delimited import write_csv
from spektra_app.inputs.site import PLACE_OPTIONS
from spektra_app.options import Options

from .forces import Subject
from .options import GROUPS, SITE_URL
from .places import OWN_VALUES, Place

_STEP = "compare-sites"
_SERVED = "http://127.0.0.1:8000/"
_NOT_LINKED = ("sheet", "columns", "storeys-columns", SITE_URL.name)
_LONGEST = 30_000
"""A cell of a workbook holds little more."""


def calculator_path(values: Mapping[str, str], tables: Mapping[str, str]) -> str:
    """A study's address from a language's root. Tables go in the fragment, which no server limits.

    >>> calculator_path({"places": "Kota Palu"}, {})
    'kalkulator/?show=compare-sites&compare-sites.places=Kota+Palu'
    """
    query, fragment = (
        "&".join(f"{_STEP}.{name}={_quoted(value)}" for name, value in part.items())
        for part in (values, tables)
    )
    return f"kalkulator/?show={_STEP}&{query}".rstrip("&") + (fragment and f"#{fragment}")


def reopening(options: Options, listed: Sequence[Place], subject: Subject | None) -> str | None:
    """The address, with the tables as they were understood; None if it would be too long."""
    names = (
        each.name
        for group in GROUPS
        for each in group.without(*_NOT_LINKED).options
        if not isinstance(each, File)
    )
    tables = {}
    rows = [
        {"name": each.name, **each.options, "site-class": "".join(each.soils)}
        for each in listed
        if not each.error
    ]
    if keys := [
        key
        for key in ("name", *PLACE_OPTIONS, "site-class", "risk", *OWN_VALUES)
        if any(row.get(key) for row in rows)
    ]:
        cells = ([row.get(key) for key in keys] for row in rows)
        tables["sites"] = _text([keys, *cells])
    if subject and subject.building.storeys:
        levels = [(each.name, each.elevation, each.weight) for each in subject.building.storeys]
        tables["storeys"] = _text([("Storey", "Elevation (m)", "Weight (kN)"), *levels])
    root = (SITE_URL.read(options) or _SERVED).rstrip("/") + ("/" if options.language == "id" else "/en/")
    link = root + calculator_path({name: typed for name in names if (typed := options.text(name))}, tables)
    return link if len(link) <= _LONGEST else None


def _quoted(value: str) -> str:
    escaped = re.sub(rb"[^\w .~-]", lambda byte: b"%%%02X" % ord(byte[0]), value.encode(errors="replace"))
    return escaped.decode().replace(" ", "+")


def _text(rows: Sequence[Sequence[str | float | None]]) -> str:
    return write_csv(rows).decode("utf-8-sig").replace("\r\n", "\n")
