"""The keys of the result of ``compare-sites``."""

from __future__ import annotations

from typing import Annotated, TypedDict

from sni1726.spectra.compare import Verdict
from sni1726.spectra.hazard import Evidence
from spektra_app.commands.compare.keys import ChangeFigures, EditionFigures, KdsChange
from spektra_app.inputs.site.keys import LocationItem, SourceItem
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import MadeFile, NoteItem, Result


class StudyPlace(TypedDict):
    """A place that has results."""

    name: Annotated[str, "Its name in the study, which no other place has"]
    location: Annotated[LocationItem | None, "Where it is; null if it has only its own values"]
    risk: Annotated[str, "The risk category of its KDS"]
    unknown: Annotated[list[int], "The editions whose hazard is not known here"]
    likely_zones: Annotated[list[int] | None, "The likely zones of 2002, which no figure rests on"]
    warnings: Annotated[list[NoteItem], "What must be known of its values"]


class StudyValue(EditionFigures):
    """A place on one soil under one edition."""

    name: Annotated[str, "The place"]
    sa1: Annotated[float, "Sa at T = 1 s, which is SDS where Ts is over 1 s, g"]
    sa1_low: Annotated[float, "Its least value over the hazard's interval, g"]
    sa1_high: Annotated[float, "Its greatest, g"]


class StudyChange(ChangeFigures):
    """A later edition against an earlier one, at a place on one soil."""

    name: Annotated[str, "The place"]
    site_class: Annotated[str, "The soil"]
    sa1_ratio: Annotated[float | None, "Later over earlier Sa at T = 1 s"]
    sa1_ratio_low: Annotated[float | None, "Its least value over the intervals"]
    sa1_ratio_high: Annotated[float | None, "Its greatest"]
    sa1_verdict: Annotated[Verdict | None, "A rise or a fall only where the interval leaves out 1"]
    v_ratio: Annotated[float | None, "Later over earlier base shear of the building"]
    v_ratio_low: Annotated[float | None, "Its least value over the intervals"]
    v_ratio_high: Annotated[float | None, "Its greatest"]
    v_verdict: Annotated[Verdict | None, "A rise or a fall only where the interval leaves out 1"]
    ratios: Annotated[dict[str, float | None], "Later over earlier for each parameter, where that is known"]
    kds: Annotated[KdsChange, "The seismic design category"]


class StudyBuilding(TypedDict):
    """The building that is set at every place."""

    system: Annotated[str | None, "Its structural system"]
    height: Annotated[float, "Its height, m"]
    weight: Annotated[float, "Its seismic weight, kN"]
    period: Annotated[float | None, "Its period from an analysis, s"]


class StudyStorey(TypedDict):
    """A level of the building."""

    name: Annotated[str, "Its name"]
    elevation: Annotated[float, "Height above the base, m"]
    force: Annotated[float, "Lateral force, kN"]
    shear: Annotated[float, "Storey shear, kN"]


class StudyForces(TypedDict):
    """The building at a place, on one soil, under one edition, by the static method."""

    name: Annotated[str, "The place"]
    site_class: Annotated[str, "The soil"]
    edition: Annotated[int, "2002, 2012 or 2019"]
    evidence: Annotated[Evidence, "The grade of the hazard"]
    risk: Annotated[str, "The risk category under this edition"]
    ie: Annotated[float, "The importance factor"]
    r: Annotated[float, "R"]
    t: Annotated[float, "The period used, s"]
    cs: Annotated[float, "Base shear over weight"]
    v: Annotated[float, "The base shear, kN"]
    v_low: Annotated[float, "Its least value over the hazard's interval, kN"]
    v_high: Annotated[float, "Its greatest, kN"]
    v_modal_min: Annotated[float, "The least base shear of a modal analysis, kN"]
    system_allowed: Annotated[bool | None, "Whether the system's table allows it in this KDS at this height"]
    storeys: Annotated[list[StudyStorey], "From the lowest level; empty without a storey table"]


class StudyCurve(TypedDict):
    """One edition's spectrum."""

    edition: Annotated[int, "2002, 2012 or 2019"]
    evidence: Annotated[Evidence, "The grade of the hazard"]
    sa: Annotated[list[float], "Sa at each of the periods, g"]
    sa_low: Annotated[list[float] | None, "Its least value over the hazard's interval, g"]
    sa_high: Annotated[list[float] | None, "Its greatest, g"]


class StudySpectra(TypedDict):
    """The spectra of a place on one soil."""

    name: Annotated[str, "The place"]
    site_class: Annotated[str, "The soil"]
    periods: Annotated[list[float], "The periods of the curves, s"]
    curves: Annotated[list[StudyCurve], "Each edition, the oldest first"]


class FailedPlace(TypedDict):
    """A place that has no result."""

    row: Annotated[int | None, "Its number in the file; null if it was typed"]
    name: Annotated[str, "What it was called"]
    message: Annotated[str, "Why it has none"]


class StudyResult(Result):
    """Many places, on each soil, under each edition."""

    editions: Annotated[list[int], "The editions that have values somewhere"]
    site_classes: Annotated[list[str], "The soils"]
    evidence: Annotated[Evidence, "The weakest grade of any value"]
    evidence_label: Annotated[str, "That grade in words"]
    count: Annotated[int, "How many places have results"]
    failed: Annotated[int, "How many have none"]
    places: Annotated[list[StudyPlace], "The places, in the order given"]
    values: Annotated[list[StudyValue], "Each place, soil and edition whose hazard is known"]
    changes: Annotated[list[StudyChange], "Each place, soil and pair of those editions"]
    findings: Annotated[list[str], "What follows from the changes, the largest first"]
    building: Annotated[StudyBuilding | None, "The building, if one was given"]
    forces: Annotated[list[StudyForces], "Its forces"]
    shown: Annotated[list[str], "The places that have tables and figures: at most 40"]
    spectra: Annotated[list[StudySpectra], "Their curves"]
    errors: Annotated[list[FailedPlace], "The places that have no result"]
    sources: Annotated[list[SourceItem], "Where the hazard values come from"]
    link: Annotated[str | None, "The address that opens the study in the calculator; null if too long"]
    reading: Annotated[Reading | None, "The list as it was read"]
    storeys_reading: Annotated[Reading | None, "The storey table as it was read"]
    file: Annotated[MadeFile | None, "The workbook"]
