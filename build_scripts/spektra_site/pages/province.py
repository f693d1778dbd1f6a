"""A province's page: its regencies and cities in one table, and ranked by their change."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from sni1726.editions import SOILS
from spektra_atlas.changes.ranking import PAIRS
from spektra_atlas.records import RegionRecord

from ..texts import Text
from . import Page, Site
from .maps.province import province_map
from .ranking.rows import changed_categories, compared


@dataclass(frozen=True, slots=True)
class Province:
    """A province, with its regions in order of name."""

    code: str
    name: str
    slug: str
    regions: Sequence[RegionRecord]


def provinces(site: Site) -> list[Province]:
    """The provinces, in order of code, which runs from west to east."""
    grouped = groupby(
        site.regions, lambda region: (region.province_code, region.province, region.province_slug)
    )
    return [Province(*key, sorted(regions, key=lambda region: region.name)) for key, regions in grouped]


def pages(site: Site) -> Iterator[Page]:
    """One page a province."""
    national = {soil: compared(site, *PAIRS[-1], soil) for soil in SOILS}
    for province in provinces(site):
        own = {
            soil: [row for row in rows if row.region.province_code == province.code]
            for soil, rows in national.items()
        }
        yield Page(
            path=f"provinsi/{province.slug}/",
            title=Text("province.title", name=province.name),
            description=Text("province.description", name=province.name, count=len(province.regions)),
            template="province.html",
            values={
                "province": province,
                "soils": SOILS,
                "pair": PAIRS[-1],
                "compared": own,
                "categories": changed_categories,
                "map": province_map(site, province.code, province.regions),
            },
        )
