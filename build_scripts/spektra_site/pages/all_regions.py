"""The table of all regions. The page holds every figure; its script only sorts, hides and copies them."""

from __future__ import annotations

from collections.abc import Iterator

from sni1726.editions import SOILS
from sni1726.spectra.hazard import GRADES

from ..texts import Text
from . import Page, Site
from .province import provinces


def pages(site: Site) -> Iterator[Page]:
    """The one page."""
    regions = site.regions
    grades = {hazard.evidence for region in regions for hazard in region.hazards.values()}
    yield Page(
        path="wilayah/",
        title=Text("all_regions.title"),
        description=Text("all_regions.description", count=len(regions)),
        template="national/all_regions.html",
        scripts=("national/regions",),
        values={
            "regions": regions,
            "provinces": provinces(site),
            "soils": SOILS,
            "grades": [grade for grade in GRADES if grade in grades - {"none"}],
        },
    )
