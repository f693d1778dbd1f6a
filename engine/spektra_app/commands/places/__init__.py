"""The places that a partly typed name may mean, for a search box."""

from __future__ import annotations

from dataclasses import asdict
from typing import Annotated, Any

from sni1726._core.numeric import checked
from sni1726.messages import InputError
from spektra_app.declare import Command, Group, Number, Text
from spektra_app.inputs.site import EDITION, read_edition
from spektra_app.inputs.site.keys import LocationItem
from spektra_app.options import Options
from spektra_app.places.coordinates import parse_pair
from spektra_app.places.locator import Locator
from spektra_app.results.keys import Result, result

DEFAULT_LIMIT, MAX_LIMIT = 10, 100


class PlacesResult(Result):
    """The places that a text may mean."""

    places: Annotated[list[LocationItem], "The places, the likeliest first"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The likeliest places first. A query that is a pair of coordinates gives that one point."""
    query, limit = options.text("query") or "", options.number("limit")
    count = DEFAULT_LIMIT if limit is None else int(checked(limit, "limit", 1, MAX_LIMIT, "", "limit"))
    places = locator.search(query, count)
    if not places:
        try:
            point = parse_pair(query)
        except InputError:
            pass  # a name that is not known, or coordinates still being typed
        else:
            places = [locator.at(*point)]
    fields = {"edition": read_edition(options), "places": [asdict(place) for place in places]}
    return result(fields, (), (), options.language)


COMMAND = Command(
    name="places",
    about=("tempat yang cocok dengan sebuah nama", "the places that a name may mean"),
    usage="",
    groups=(
        Group(
            ("masukan", "input"),
            (
                Text("query", ("Nama tempat", "Name of a place")),
                Number("limit", ("Jumlah hasil", "Number of results")),
                EDITION,
            ),
        ),
    ),
    result=PlacesResult,
    run=run,
)
