"""The keys of the result of ``liquefaction``."""

from __future__ import annotations

from typing import Annotated, TypedDict

from sni1726.site.layers import Kind
from sni1726.site.liquefaction.profile import Skipped, Test
from sni1726.spectra.hazard import Evidence
from spektra_app.inputs.site.keys import LocationItem
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import Result


class SafetyItem(TypedDict):
    """One row of a log, or one reading of a cone."""

    top: Annotated[float, "The top of the soil that it stands for, m"]
    bottom: Annotated[float, "Its bottom, m"]
    depth: Annotated[float, "The depth at which it is judged, m"]
    soil: Annotated[str | None, "Its description, or the soil type by the cone"]
    kind: Annotated[Kind | None, "The kind of soil that this names"]
    n: Annotated[float | None, "N as read"]
    qc: Annotated[float | None, "The cone's resistance, kPa"]
    ic: Annotated[float | None, "The soil behaviour type index"]
    fines: Annotated[float, "The fines content that was used, %"]
    effective_stress: Annotated[float, "The effective vertical stress, kPa"]
    clean_sand: Annotated[float | None, "(N1)60cs or qc1Ncs"]
    csr: Annotated[float, "The cyclic stress ratio"]
    crr: Annotated[float | None, "The cyclic resistance ratio, with MSF and Kσ"]
    fs: Annotated[float | None, "The factor of safety, with no cap"]
    skipped: Annotated[Skipped | None, "Why it has none: above the water, clay-like, or with no N"]


class Outcome(TypedDict):
    """What a screening finds."""

    liquefiable: Annotated[bool | None, "Whether any layer has a factor of safety under 1; null if undecided"]
    lpi: Annotated[float, "The liquefaction potential index: over 5 is high, and over 15 very high"]
    fs_min: Annotated[float | None, "The lowest factor of safety"]
    fs_min_depth: Annotated[float | None, "Its depth, m"]
    thickness: Annotated[float, "How much soil liquefies, m"]


class MagnitudeItem(Outcome):
    """The site under one magnitude."""

    magnitude: Annotated[float, "The moment magnitude"]


class ScreenedKeys(Outcome):
    """The screening of one borehole or sounding."""

    test: Annotated[Test, "The SPT, a sondir, or an electric cone"]
    water_table: Annotated[float, "The water table, m below the ground"]
    layers: Annotated[list[SafetyItem], "Every row, from the ground down"]


class ScreenedItem(ScreenedKeys):
    """One borehole or sounding of a file."""

    name: Annotated[str, "Its name; empty if the file gives none"]
    governing: Annotated[bool, "Whether it decides for the site"]


class LiquefactionResult(Result, ScreenedKeys):
    """A site's liquefaction. Of several points, the figures and layers are those of the worst."""

    method: Annotated[str, "The authors and the test"]
    needs: Annotated[str, "What would decide it, where it is undecided"]
    magnitude: Annotated[float, "The moment magnitude"]
    pga_m: Annotated[float, "PGAM, g"]
    pga_m_high: Annotated[float, "The most that PGAM may be, given an estimate's interval and the class, g"]
    pga_class: Annotated[str | None, "The class whose FPGA was used; null where PGAM was typed"]
    location: Annotated[LocationItem | None, "The place that PGAM is from"]
    evidence: Annotated[Evidence, "The grade of PGAM"]
    evidence_label: Annotated[str, "The grade in words"]
    evidence_meaning: Annotated[str, "What the grade means"]
    magnitudes: Annotated[list[MagnitudeItem], "The outcome under the chosen magnitude and a few others"]
    boreholes: Annotated[list[ScreenedItem], "Every borehole and sounding that was screened"]
    reading: Annotated[Reading, "The worst point's table as it was understood"]
