"""The published studies: a page a paper, with its printed figures beside ours."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from spektra_app.commands.compare_sites.link import calculator_path

from ...charts import Chart, Curve
from ...texts import Text
from .. import Page, Site
from .measures import listed, run_study
from .printed import STUDIES, read_study

_STYLE = ("national/studies",)


def pages(site: Site) -> Iterator[Page]:
    """The list of papers, and each one's page."""
    studies = [read_study(name) for name in STUDIES]
    regions = {region.code: region for region in site.regions}
    yield Page(
        path="studi/",
        title=Text("papers.title"),
        description=Text("papers.description"),
        template="national/studies.html",
        scripts=_STYLE,
        values={"studies": studies},
    )
    for study in studies:
        region = regions.get(study.region or "")
        sites = listed(study.inputs, region.name if region else "")
        yield Page(
            path=f"studi/{study.id}/",
            title=Text(f"papers.{study.id}_title"),
            description=Text(f"papers.{study.id}_about"),
            template="national/study.html",
            scripts=_STYLE,
            wide=False,
            values={
                "study": study,
                "region": region,
                "charts": _charts(run_study(sites, **study.options)) if study.inputs else {},
                "editable": calculator_path(study.options, {"sites": sites}),
            },
        )


def _charts(result: Mapping[str, Any]) -> dict[str, Chart]:
    """A study's spectra: its editions overlaid on each soil, or its one edition's soils."""
    by_soil = len(result["editions"]) > 1
    curves: dict[str, list[Curve]] = {}
    for case in result["spectra"]:
        for each in case["curves"]:
            soil, edition = case["site_class"], str(each["edition"])
            tag, label = (soil, edition) if by_soil else (edition, soil)
            curves.setdefault(tag, []).append(Curve(label, label, case["periods"], each["sa"]))
    return {tag: Chart(curves=own, tag=tag) for tag, own in curves.items()}
