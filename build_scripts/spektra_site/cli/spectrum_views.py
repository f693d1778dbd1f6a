"""A spectrum and its export, as text."""

from __future__ import annotations

from sni1726.spectra.vertical import CORNERS as VERTICAL_CORNERS

from . import building_views
from .sheet import Figure, Result, Sheet

_TABULATED = (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 20)


def _parameters(sheet: Sheet, edition: int) -> list[Figure]:
    opening = [("site_class", sheet.say("site_class"), ""), ("zone", sheet.say("zone"), "d")]
    if edition == 2002:
        named = {"a0": "A0 (g)", "sds": "Am (g)", "sd1": "Ar (g s)", "ts": "Tc (s)"}
        return opening + [(key, heading, ".2f") for key, heading in named.items()]
    named = {"ss": "Ss (g)", "s1": "S1 (g)", "pga": "PGA (g)", "fa": "Fa", "fv": "Fv", "fpga": "FPGA"}
    named |= {"pga_m": "PGAM (g)", "sms": "SMS (g)", "sm1": "SM1 (g)", "sds": "SDS (g)", "sd1": "SD1 (g)"}
    named |= {"t0": "T0 (s)", "ts": "Ts (s)"}
    return [
        *opening,
        *((key, heading, ".3f") for key, heading in named.items()),
        ("tl", "TL (s)", "g"),
        ("risk", sheet.say("risk"), ""),
        ("ie", "Ie", ".2f"),
        ("kds", "KDS", ""),
    ]


def _ordinates(sheet: Sheet, curve: Result, kept: set[float] | None, columns: list[Figure]) -> None:
    rows = [
        {key: curve[key][i] for key, _, _ in columns if curve.get(key)}
        for i, period in enumerate(curve["periods"])
        if kept is None or period in kept
    ]
    sheet.table(rows, columns, left=())


def spectrum(sheet: Sheet, result: Result) -> None:
    """The parameters, the ordinates and the nearest official points."""
    if result["sa"] is None:
        return
    sheet.figures(result, _parameters(sheet, result["edition"]))
    sheet.paragraphs(result["frames"] and sheet.say("frames", frames=result["frames"]))
    asked = result["periods_asked"]
    columns = [("periods", "T (s)", ".3f"), ("sa", "Sa (g)", ".4f"), ("sa_low", sheet.say("low"), ".4f")]
    columns += [("sa_high", sheet.say("high"), ".4f"), ("sa_mcer", "MCER (g)", ".4f")]
    _ordinates(
        sheet, result, None if asked else {*_TABULATED, result["t0"], result["ts"], result["tl"]}, columns
    )
    if study := result["site_study"]:
        columns = [
            ("periods", "T (s)", ".3f"),
            ("sa_mcer", "SaM (g)", ".4f"),
            ("sa_study", "2/3 SaM (g)", ".4f"),
        ]
        _ordinates(
            sheet, study, None, [*columns, ("sa_floor", "80% Sa,6.4 (g)", ".4f"), ("sa", "Sa (g)", ".4f")]
        )
    if vertical := result["vertical"]:
        columns = [("periods", "Tv (s)", ".3f"), ("sa", "Sav (g)", ".4f"), ("sa_mcer", "SaMv (g)", ".4f")]
        _ordinates(sheet, vertical, None if asked else {*_TABULATED, *VERTICAL_CORNERS}, columns)
    points = [{**point, "suspect": point["suspect"] or None} for point in result["nearest_points"] or ()]
    columns = [("source", sheet.say("official_point"), ""), ("name", "", ""), ("distance_km", "km", ".1f")]
    columns += [("ss", "Ss (g)", ".3f"), ("s1", "S1 (g)", ".3f"), ("suspect", sheet.say("suspect"), "")]
    sheet.table(points, columns, left=(0, 1))


def export(sheet: Sheet, result: Result) -> None:
    """The parameters, and where the file went."""
    sheet.figures(result, [*_parameters(sheet, result["edition"]), building_views.scale_factor(sheet)])
    path = result["file"]["path"]
    sheet.paragraphs(path and sheet.say("saved", name=path), result["usage"])
