"""The charts of a region's page."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import cache

from sni1726.editions import DEFAULT_EDITION, PREVIOUS_EDITION, SITE_CLASSES, SOILS
from sni1726.spectra.compare import Change, Comparison, Reading
from sni1726.spectra.design import Spectrum, design_spectrum
from sni1726.spectra.hazard import INEXACT, Hazard
from sni1726.spectra.periods import drawing_periods
from spektra_atlas.records import RegionRecord

from ...charts import LONGEST_PERIOD, Band, Chart, Curve
from ...texts import Text
from .comparison import known_changes

_ESTIMATED = Text("region.remark_estimated")


def region_charts(region: RegionRecord, comparisons: Mapping[str, Comparison]) -> dict[str, Chart]:
    """Every chart of the page, by the name that the template knows it by."""
    charts = {f"editions-{soil}": _editions(region, soil, each) for soil, each in comparisons.items()}
    for edition, figures in region.figures.items():
        if figures:
            hazard = region.hazards[edition]
            classes = [each for each in SITE_CLASSES if each in figures]
            curves = [_curve(each, each, design_spectrum(hazard, edition, each)) for each in classes]
            charts[str(edition)] = Chart(
                curves=curves, tag=_name(edition, hazard), remarks=_remarks([hazard])
            )
    if region.hazards[2012].evidence == "none":
        curves = [_curve(soil, soil, _stand_ins(comparisons[soil], 2012)[0]) for soil in SOILS]
        charts["stand-in-2012"] = Chart(curves=curves, tag="2012*", remarks=[Text("region.remark_stand_in")])
    for soil, comparison in comparisons.items():
        # The chart of the editions has the likely zones, where there are any.
        if (zones := _stand_ins(comparison, 2002)) and not region.hazards[2002].likely_zones:
            charts[f"zones-{soil}"] = _zones(soil, zones, comparison.readings[2019])
        if changes := known_changes(comparison):
            charts[f"ratios-{soil}"] = _ratios(soil, changes)
    return charts


def _name(edition: int, hazard: Hazard) -> str:
    return f"≈{edition}" if hazard.evidence in INEXACT else str(edition)


def _remarks(hazards: Collection[Hazard]) -> list[Text]:
    remarks = [_ESTIMATED] if any(hazard.evidence == "estimated" for hazard in hazards) else []
    remarks += [Text("region.remark_digitised") for hazard in hazards if hazard.evidence == "digitised"]
    return remarks + [Text("region.remark_rough") for hazard in hazards if hazard.from_edition]


def _stand_ins(comparison: Comparison, edition: int) -> list[Spectrum]:
    spectra = (stand_in.change.old.spectrum for stand_in in comparison.stand_ins)
    return [spectrum for spectrum in spectra if spectrum.edition == edition]


def _zones(soil: str, zones: Sequence[Spectrum], today: Reading) -> Chart:
    hazard = today.spectrum.hazard
    return Chart(
        curves=[*map(_zone_curve, zones), _curve(_name(2019, hazard), "2019", today.spectrum)],
        bands=[_band("2019", today)] if today.extremes else [],
        tag=f"{soil} · 2002* (1–6)",
        remarks=_remarks([hazard]),
    )


def _editions(region: RegionRecord, soil: str, comparison: Comparison) -> Chart:
    """The editions that have a value here, with the stand-in for 2012 or the likely zones of 2002."""
    readings, likely = comparison.readings, region.hazards[2002].likely_zones
    remarks = _remarks(region.hazards.values())
    curves = [_zone_curve(zone) for zone in _stand_ins(comparison, 2002) if zone.hazard.zone in likely]
    if curves:
        remarks.append(Text("region.remark_zones", first=likely[0], last=likely[-1]))
    for edition, hazard in sorted(region.hazards.items()):
        if edition in readings:
            curves.append(_curve(_name(edition, hazard), str(edition), readings[edition].spectrum))
        elif edition == PREVIOUS_EDITION:
            curves.append(_curve("2012*", "2012", _stand_ins(comparison, 2012)[0]))
            remarks.append(Text("region.remark_stand_in"))
    bands = [_band(str(edition), reading) for edition, reading in readings.items() if reading.extremes]
    return Chart(curves=curves, bands=bands, tag=soil, remarks=remarks)


def _ratios(soil: str, changes: Sequence[Change]) -> Chart:
    curves, bands = [], []
    for change in changes:
        old, new = change.old.spectrum, change.new.spectrum
        style = str(old.edition) if new.edition == DEFAULT_EDITION else "2002-2012"
        periods = drawing_periods((old, new), LONGEST_PERIOD)
        ratios = change.at(periods)
        curves.append(
            Curve(f"{new.edition}/{old.edition}", style, periods, [ratio.value for ratio in ratios])
        )
        if change.evidence in INEXACT:
            bands.append(
                Band(style, periods, [ratio.low for ratio in ratios], [ratio.high for ratio in ratios])
            )
    remarks = [_ESTIMATED] if bands else []
    return Chart(curves=curves, bands=bands, y_label=f"Sa / Sa ({soil})", ratio=True, remarks=remarks)


@cache
def _zone_curve(zone: Spectrum) -> Curve:
    return _curve(str(zone.hazard.zone), f"Z{zone.hazard.zone}", zone)


def _curve(label: str, style: str, spectrum: Spectrum) -> Curve:
    """The ramp and the plateau are straight, so they need only their corners."""
    periods = drawing_periods((spectrum,), LONGEST_PERIOD)
    drawn = [
        period for period in periods if period in (0, spectrum.t0) or period >= min(spectrum.ts, periods[-1])
    ]
    return Curve(label, style, drawn, spectrum.ordinates(drawn))


def _band(style: str, reading: Reading) -> Band:
    periods = drawing_periods(reading.extremes or (), LONGEST_PERIOD)
    return Band(style, periods, *reading.bounds(periods)[1:])
