"""A region's page. Its figures are those of ``regions.nc``; its curves and comparisons are the engine's."""

from __future__ import annotations

from collections.abc import Iterator

from sni1726._core.numeric import G
from sni1726.editions import TITLES
from spektra_atlas.records import PERIODS, RegionRecord

from ...texts import Text
from .. import Page, Site
from ..maps.region import region_map
from . import downloads, facts, metadata
from .charts import region_charts
from .comparison import by_period, category_changes, compare_soils, known_changes, pairs


def region_pages(site: Site, region: RegionRecord) -> Iterator[Page]:
    """The page, with its map, charts and downloads."""
    path = f"wilayah/{region.slug}/"
    comparisons = compare_soils(region)
    curves = {soil: known_changes(each) for soil, each in comparisons.items()}
    nearest = facts.nearest_points(site.locator, region)
    medium = region.figures[2019]["SD"]
    description = Text(
        "region.description",
        name=region.name,
        province=region.province,
        sds=medium.sds,
        sd1=medium.sd1,
        kds=medium.kds["II"],
        grade=Text(f"evidence.{region.hazards[2019].evidence}"),
    )
    title = Text("region.title", name=region.name)
    yield Page(
        path=path,
        title=title,
        description=description,
        template="region/page.html",
        head="region/head.html",
        values={
            "region": region,
            "titles": TITLES,
            "gravity": G,
            "frames_by_category": facts.frames_by_category(),
            "category_changes": category_changes(region),
            "periods": PERIODS,
            "comparisons": comparisons,
            "pairs": pairs(comparisons),
            "zone_ranges": {soil: each.zone_range for soil, each in comparisons.items()},
            "curves": curves,
            "by_period": {soil: by_period(changes) for soil, changes in curves.items()},
            "charts": region_charts(region, comparisons),
            "map": region_map(site, region, nearest),
            "notes": facts.edition_notes(region),
            "category_notes": facts.category_notes(region),
            "nearest": nearest,
            "districts": facts.district_hazards(site.locator, region),
            "downloads": downloads.write_downloads(site, region, path),
            "dataset": lambda language: metadata.dataset(site, region, path, description, language),
        },
    )
