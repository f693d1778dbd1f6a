"""The command ``cite``: a calculation as a reference, in every style."""

from __future__ import annotations

from dataclasses import asdict
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any

from sni1726.editions import TITLES
from sni1726.messages import InputError, Message, Note
from sni1726.version import __version__
from spektra_app.declare import Command, Group, Text, same
from spektra_app.exports.citation import Citation, Date, Work, citations
from spektra_app.inputs.site import SITE, locate, read_edition
from spektra_app.options import Options
from spektra_app.results.keys import Result, result

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class CiteResult(Result):
    """A calculation as a reference."""

    version: Annotated[str, "The version of the code"]
    data_version: Annotated[str, "The version of the data"]
    data_checksum: Annotated[str | None, "The checksum of that data, once it is released"]
    address: Annotated[str | None, "The address that is cited"]
    citations: Annotated[list[Citation], "The reference in each style"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The references. Of the calculation's own options only the edition and the place are read."""
    edition, location = read_edition(options), locate(options, locator)
    title = Message("citation.title", standard=TITLES[edition])
    if location:
        title = Message("citation.title_place", title=title, place=location.name)
    if project := options.text("project"):
        title = Message("citation.title_project", title=title, project=project)
    own_map = locator.maps.get(edition)
    work = Work(
        title=title,
        label=f"{location.slug} sni{edition}" if location else f"sni{edition}",
        data_version=locator.data_version,
        data_checksum=locator.data_checksum,
        address=options.text("address"),
        doi=options.text("doi"),
        accessed=_date(options.text("accessed")),
        remarks=(Message("citation.own_map", name=own_map.name),) if own_map else (),
    )
    fields = {
        "edition": edition,
        "version": __version__,
        "data_version": work.data_version,
        "data_checksum": work.data_checksum,
        "address": work.address,
        "citations": [asdict(citation) for citation in citations(work, options.language)],
    }
    return result(fields, [] if work.address else [Note("citation.no_address")], [], options.language)


def _date(typed: str | None) -> Date | None:
    if typed is None:
        return None
    try:
        day = date.fromisoformat(typed)
    except ValueError:
        raise InputError("citation.bad_date", field="accessed", value=typed[:40]) from None
    return day.year, day.month, day.day


COMMAND = Command(
    name="cite",
    about=("sitasi suatu perhitungan", "a calculation as a reference"),
    usage="",
    groups=(
        SITE.only("edition", "place", "lat", "lon", "coordinates"),
        Group(
            ("Sitasi", "Cite"),
            (
                Text("address", ("Alamat halaman", "Address of the page")),
                Text("doi", same("DOI")),
                Text("project", ("Nama proyek", "Project name")),
                Text("accessed", ("Tanggal akses", "Date of access")),
            ),
        ),
    ),
    result=CiteResult,
    run=run,
)
