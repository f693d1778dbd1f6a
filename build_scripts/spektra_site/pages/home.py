"""The home page: a map, a search, and every region by province for readers without scripts."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from ..texts import Text
from . import Page, Site
from .maps.home import home_map
from .province import provinces

_EXAMPLES = ("31.71", "35.78", "32.73", "12.71", "13.71", "34.71", "73.71", "72.71")

_ISLANDS = {
    "1": "sumatra",
    "2": "sumatra",
    "3": "java",
    "5": "lesser_sunda",
    "6": "kalimantan",
    "7": "sulawesi",
    "8": "maluku",
    "9": "papua",
}
"""The group of islands, by the first digit of a province's code."""


def pages(site: Site) -> Iterator[Page]:
    """The home page."""
    by_code = {region.code: region for region in site.regions}
    by_island = groupby(provinces(site), lambda province: _ISLANDS[province.code[0]])
    yield Page(
        path="",
        title=Text("home.title"),
        description=Text("theme.description"),
        template="home.html",
        scripts=("pages/home",),
        values={
            "islands": [(island, list(group)) for island, group in by_island],
            "examples": [by_code[code] for code in _EXAMPLES],
            "map": home_map(site),
            "estimated": any(region.hazards[2019].evidence == "estimated" for region in site.regions),
        },
    )
