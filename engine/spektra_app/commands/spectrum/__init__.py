"""The command ``spectrum``: the design spectrum and design category of a site."""

from __future__ import annotations

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.messages import Note
from sni1726.spectra.category import RISKS, Governs, design_category
from sni1726.spectra.design import Spectrum, unknown_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.periods import DRAWN_TO, drawing_periods
from sni1726.spectra.ranges import band, spectrum_range
from sni1726.spectra.vertical import CORNERS, LONGEST, VerticalSpectrum, vertical_spectrum
from spektra_app.declare import Command, Flag, Group
from spektra_app.inputs.site import PERIODS, SITE, Design, Site, as_note, design_at, read_risk, resolve
from spektra_app.inputs.site.keys import DesignResult, SourceItem
from spektra_app.options import Options
from spektra_app.places.location import NearbyPoint
from spektra_app.results.keys import result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_NEAREST_POINTS = 5
_MOST_PERIODS_WORKED = 12


class VerticalItem(TypedDict):
    """The vertical spectrum of 2019."""

    cv: Annotated[float, "The vertical coefficient"]
    periods: Annotated[list[float], "Vertical periods, s"]
    sa: Annotated[list[float | None], "The design ordinates, g; null beyond 2 s"]
    sa_mcer: Annotated[list[float | None], "The MCER ordinates, g; null beyond 2 s"]


class StudyItem(TypedDict):
    """A site study's table as it was read."""

    periods: Annotated[list[float], "Its periods, s"]
    sa_mcer: Annotated[list[float], "Its own MCER ordinates, g"]
    sa_study: Annotated[list[float], "Two thirds of those, g"]
    sa_floor: Annotated[list[float], "80% of the standard's design spectrum, g"]
    sa: Annotated[list[float], "The design ordinates: the greater of the two, g"]
    floor_curve: Annotated[list[float], "The floor at the result's own periods, for drawing, g"]
    reading: Annotated[dict[str, Any], "The table as it was understood, shaped like any other `reading`"]


class SpectrumResult(DesignResult):
    """A site's spectrum. Where the hazard is not known under the edition, the figures are null."""

    kds_sds: Annotated[str | None, "The category by the SDS table"]
    kds_sd1: Annotated[str | None, "The category by the SD1 table"]
    kds_governs: Annotated[Governs | None, "The rule that sets the category"]
    kds_by_risk: Annotated[dict[str, str] | None, "The category for risk categories I to IV"]
    frames: Annotated[list[str] | None, "The concrete moment frames that the category allows"]
    kds_low: Annotated[str | None, "The mildest category within an estimate's 90% interval"]
    kds_high: Annotated[str | None, "The most severe one"]
    sds_low: Annotated[float | None, "The least SDS within that interval, g"]
    sds_high: Annotated[float | None, "The greatest SDS, g"]
    sd1_low: Annotated[float | None, "The least SD1, g"]
    sd1_high: Annotated[float | None, "The greatest SD1, g"]
    periods: Annotated[list[float] | None, "The periods asked for, or enough to draw the curve, s"]
    sa: Annotated[list[float] | None, "The design ordinates, g"]
    sa_low: Annotated[list[float] | None, "The least ordinates within an estimate's interval, g"]
    sa_high: Annotated[list[float] | None, "The greatest ones, g"]
    sa_mcer: Annotated[list[float] | None, "The MCER ordinates, g; 2002 has none"]
    vertical: Annotated[VerticalItem | None, "The vertical spectrum, with --vertical"]
    site_study: Annotated[StudyItem | None, "The table of --site-study, and the floor"]
    sources: Annotated[list[SourceItem], "Where the hazard values come from"]
    nearest_points: Annotated[list[NearbyPoint] | None, "The nearest known points, with --nearest"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The spectrum at ``periods``, or at enough periods to draw it.

    Where the place's hazard is not known under the edition, the figures are null and a note says why.
    """
    site, risk, language = resolve(options, locator), read_risk(options), options.language
    asked = options.numbers("periods")
    fields = {
        **dict.fromkeys(SpectrumResult.__annotations__),
        **site.to_json(language),
        **unknown_spectrum(),
        "risk": risk,
        "sources": [locator.source(source, language) for source in site.hazard.sources],
        "nearest_points": _nearest(site, locator) if options.flag("nearest") else None,
    }
    if site.hazard.evidence == "none":
        return result(fields, [as_note(site.unknown().message), *site.hazard.notes], [], language)

    design = design_at(site, options.text("site-class"), risk)
    spectrum, notes, steps = design.spectrum, list(design.notes), design.steps()
    periods = asked or drawing_periods([spectrum], max(spectrum.tl + 2, 10.0) if spectrum.tl else DRAWN_TO)
    fields |= design.to_json(language) | _category(design)
    fields |= _interval(site.hazard, spectrum, periods) if spectrum.TABULATED else {}
    fields |= site.special.to_json(spectrum, periods, language) if site.special else {}
    fields |= {"periods": periods, "sa": spectrum.ordinates(periods), "sa_mcer": spectrum.mcer(periods)}
    notes += spectrum.tl_notes(max(asked or [0.0]))
    if asked and len(asked) <= _MOST_PERIODS_WORKED:
        steps += [spectrum.step_at(period) for period in asked]
    if options.flag("vertical"):
        vertical = vertical_spectrum(spectrum)
        notes.append(Note("spectrum.vertical_scope" if vertical else "spectrum.no_vertical"))
        if vertical:
            fields["vertical"] = _vertical(vertical, asked)
            steps += vertical.steps()
    return result(fields, notes, steps, language)


def _nearest(site: Site, locator: Locator) -> list[dict[str, Any]]:
    points = locator.nearest_points(site.location, _NEAREST_POINTS) if site.location else []
    return [asdict(point) for point in points]


def _category(design: Design) -> dict[str, Any]:
    if design.category is None:
        return {}
    low, high = design.kds_range or (None, None)
    by_risk = {
        risk: design_category(design.spectrum, risk, tables_only=design.site.tables_only) for risk in RISKS
    }
    return {
        "kds_sds": design.category.by_sds,
        "kds_sd1": design.category.by_sd1,
        "kds_governs": design.category.governs,
        "kds_by_risk": {risk: category.kds for risk, category in by_risk.items() if category},
        "frames": list(design.category.frames),
        "kds_low": low,
        "kds_high": high,
    }


def _interval(hazard: Hazard, spectrum: Spectrum, periods: list[float]) -> dict[str, Any]:
    extremes = spectrum_range(hazard, spectrum.edition, spectrum.soil) if spectrum.soil else None
    if extremes is None:
        return {}
    low, high = extremes
    sa_low, sa_high = band(low, high, periods)
    return {
        "sds_low": low.sds,
        "sds_high": high.sds,
        "sd1_low": low.sd1,
        "sd1_high": high.sd1,
        "sa_low": sa_low,
        "sa_high": sa_high,
    }


def _vertical(vertical: VerticalSpectrum, asked: list[float] | None) -> dict[str, Any]:
    periods = asked or sorted({*drawing_periods([vertical.horizontal], LONGEST), *CORNERS})
    return {
        "cv": vertical.cv,
        "periods": periods,
        "sa": vertical.ordinates(periods),
        "sa_mcer": [vertical.mcer(period) for period in periods],
    }


COMMAND = Command(
    name="spectrum",
    about=("spektrum desain dan KDS suatu situs", "the design spectrum and KDS of a site"),
    usage="SITE --site-class C [--edition E] [--periods 0.5,1,2] [--export FORMAT]",
    sample='--place "Kota Padang" --site-class SD --risk II',
    groups=(
        SITE,
        Group(
            ("spektrum", "spectrum"),
            (
                PERIODS,
                Flag(
                    "vertical",
                    ("Vertikal", "Vertical"),
                    ("Sertakan spektrum vertikal 2019", "Add the vertical spectrum of 2019"),
                ),
                Flag(
                    "nearest",
                    ("Titik resmi terdekat", "Nearest official points"),
                    ("Sertakan titik resmi terdekat", "Add the nearest official points"),
                ),
            ),
        ),
    ),
    result=SpectrumResult,
    run=run,
    describe=describe,
    writes="always",
)
