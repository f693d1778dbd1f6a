"""The files beside a region's page, which need no script. The calculator makes the other forms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sni1726.editions import SOILS
from sni1726.messages import Language
from sni1726.spectra.design import design_spectrum
from spektra_app.exports import spectrum_file
from spektra_app.exports.delimited import write_csv
from spektra_atlas.records import PERIODS, RegionRecord

from .. import LANGUAGE_FOLDERS, Site


@dataclass(frozen=True, slots=True)
class Downloads:
    """The names of the T–Sa table, and of the ETABS files by edition, soil and language."""

    table: str
    etabs: dict[tuple[int, str, Language], str]


def write_downloads(site: Site, region: RegionRecord, path: str) -> Downloads:
    """Write the files into the page's folder of each language; the table, which has none, only once.

    An Ss read from a printed map, or estimated from another edition, is too rough to hand out ready-made as
    an analysis program's input.
    """
    downloads = Downloads(f"{region.slug}-spectra.csv", {})
    site.write(path + downloads.table, write_csv(zip(*_columns(region), strict=True)))
    for edition in (edition for edition, figures in region.figures.items() if figures):
        hazard = region.hazards[edition]
        if hazard.from_edition or hazard.grade_of("ss") == "digitised":
            continue
        for soil in SOILS:
            spectrum = design_spectrum(hazard, edition, soil)
            for language, folder in LANGUAGE_FOLDERS.items():
                citations = [
                    site.locator.source(name, language)["citation"] or name for name in hazard.sources
                ]
                file = spectrum_file(
                    spectrum, "etabs", place=region.name, language=language, sources=citations
                )
                site.write(folder + path + file.name, file.data)
                downloads.etabs[edition, soil, language] = file.name
    return downloads


def _columns(region: RegionRecord) -> Iterator[Sequence[str | float]]:
    """The periods, then each known spectrum, headed with its grade. Stand-ins stay out."""
    yield ["T (s)", *PERIODS]
    for edition in sorted(region.figures, reverse=True):
        for site_class, figures in region.figures[edition].items():
            for key, values in (("sa", figures.sa), ("sa_low", figures.sa_low), ("sa_high", figures.sa_high)):
                if values:
                    head = f"{key} {edition} {site_class} {region.hazards[edition].evidence} (g)"
                    yield [head, *(round(value, 6) for value in values)]
