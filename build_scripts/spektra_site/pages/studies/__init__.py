"""The published studies: a page a paper, with its printed figures beside ours."""

from __future__ import annotations

from collections.abc import Iterator
from urllib.parse import urlencode

from sni1726.editions import SOILS
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.periods import drawing_periods

from ...charts import LONGEST_PERIOD, Chart, Curve
from ...texts import Text
from .. import Page, Site
from .printed import STUDIES, Study, Table, read_study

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
        yield Page(
            path=f"studi/{study.id}/",
            title=Text(f"papers.{study.id}_title"),
            description=Text(f"papers.{study.id}_about"),
            template="national/study.html",
            scripts=_STYLE,
            wide=False,
            values={
                "study": study,
                "region": regions.get(study.region or ""),
                "charts": _charts(study),
                "repeats": _repeats,
            },
        )


def _charts(study: Study) -> dict[str, Chart]:
    """The spectra of the paper's inputs: its editions overlaid on each soil, or its one edition's soils."""
    hazards = {edition: Hazard(**values) for edition, values in study.inputs.items()}
    if len(hazards) == 1:
        ((edition, hazard),) = hazards.items()
        curves = [_curve(soil, hazard, edition, soil) for soil in SOILS]
        return {str(edition): Chart(curves=curves, tag=str(edition))}
    # SDS and SD1 that are given outright belong to one soil: Banda Aceh's medium soil.
    soils = ("SD",) if any(hazard.sds for hazard in hazards.values()) else SOILS
    return {
        soil: Chart(curves=[_curve(str(year), own, year, soil) for year, own in hazards.items()], tag=soil)
        for soil in soils
        if hazards
    }


def _curve(label: str, hazard: Hazard, edition: int, soil: str) -> Curve:
    spectrum = design_spectrum(hazard, edition, soil)
    periods = drawing_periods((spectrum,), LONGEST_PERIOD)
    return Curve(label, label, periods, spectrum.ordinates(periods))


def _repeats(table: Table) -> dict[str, str]:
    """By column, the calculator's query that repeats it, where the whole column is one calculation."""
    if table.measure not in ("spectrum", "base_shear") or any(row.options for row in table.rows):
        return {}
    first = zip(table.columns, table.rows[0].figures, strict=True)
    return {column: urlencode(figure.case.command_options()) for column, figure in first if figure}
