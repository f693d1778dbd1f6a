"""A spectrum as a file, for an analysis program or for people."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sni1726.messages import InputError, Language, Note, text
from sni1726.spectra import vertical
from sni1726.spectra.design import Spectrum

from .description import Description
from .periods import close_periods, export_periods
from .programs import PROGRAMS, Contents, Points, figure, one_line

FORMS = (*PROGRAMS, "csv", "xlsx")
CURVES = ("design", "mcer", "vertical")


class ExportFile(NamedTuple):
    """A file to save, with the number of its points and a sentence on how to use it."""

    name: str
    media_type: str
    data: bytes
    points: int
    usage: str


def spectrum_file(
    spectrum: Spectrum,
    form: str,
    *,
    place: str | None = None,
    language: Language = "en",
    curve: str = "design",
    ie: float | None = None,
    r: float | None = None,
    sources: Iterable[str] = (),
    notes: Iterable[Note] = (),
) -> ExportFile:
    """One of ``CURVES`` in one of ``FORMS``. ``ie`` and ``r`` only go into the words: no value is reduced.

    >>> from sni1726.spectra.hazard import Hazard
    >>> from sni1726.spectra.design import design_spectrum
    >>> spectrum_file(design_spectrum(Hazard(zone=4), 2002, "SD"), "midas", place="Kota Bandung").name
    'kota-bandung_2002_SD_entered_midas.sgs'
    """
    for option, value, choices in (("export", form, FORMS), ("curve", curve, CURVES)):
        if value not in choices:
            raise InputError("input.choice", field=option, option=option, value=value[:40], choices=choices)
    points = curve_points(spectrum, curve)
    factors = (ie, r) if ie and r and curve == "design" else None
    said = tuple(dict.fromkeys((*spectrum.hazard.notes, *spectrum.notes, *notes)))
    about = Description(spectrum, curve, place, factors, tuple(sources), said, language)
    extension = PROGRAMS[form][0] if form in PROGRAMS else form
    media_type, data = (_for_program if form in PROGRAMS else _for_people)(form, points, about)
    return ExportFile(about.file_name(form, extension), media_type, data, len(points), about.usage(form))


def curve_points(spectrum: Spectrum, curve: str) -> Points:
    """Period in s and Sa in g."""
    if curve == "vertical":
        upright = vertical.vertical_spectrum(spectrum)
        if upright is None:
            raise InputError("spectrum.no_vertical", field="curve")

        def sav(periods: Sequence[float]) -> list[float]:
            return [sa or 0.0 for sa in upright.ordinates(periods)]

        corners = (*vertical.CORNERS, spectrum.t0, spectrum.ts)
        short = close_periods(sav, corners, vertical.CORNERS[-1], vertical.LONGEST)
        return list(zip(short, sav(short), strict=True))
    periods = export_periods(spectrum)
    # Ts as written may fall a hair past the true one, where the 2002 curve has already jumped.
    exact = [spectrum.ts if abs(period - spectrum.ts) < 1e-6 else period for period in periods]
    ordinates = spectrum.mcer(exact) if curve == "mcer" else spectrum.ordinates(exact)
    if ordinates is None:
        raise InputError("exports.no_mcer", field="curve")
    return list(zip(periods, ordinates, strict=True))


def _for_program(form: str, points: Points, about: Description) -> tuple[str, bytes]:
    parameters = [f"{name} = {value:.6g}" for name, value in about.parameters()]
    comments = [about.title, about.grade, *parameters, *about.remarks(form)]
    lines = PROGRAMS[form][1](Contents(points, comments, about.curve == "vertical"))
    return "text/plain", "".join(f"{line}\r\n" for line in lines).encode("ascii")


def _for_people(form: str, points: Points, about: Description) -> tuple[str, bytes]:
    def say(name: str) -> str:
        return text(f"exports.{name}", about.language)

    if form == "csv":
        from . import delimited

        # CSV has no comments, so the curve's name and grade go into its column's header.
        heading = one_line(f"Sa (g): {about.title} - {about.grade}").replace(",", "")
        rows = [(f"{period:.6f}", figure(sa)) for period, sa in points]
        return delimited.MEDIA_TYPE, delimited.write_csv([(say("period"), heading), *rows])
    from spektra_app.results import workbook

    facts = [(about.title,), (about.grade,), *about.parameters(), *((line,) for line in about.remarks(form))]
    curve = [(say("period"), "Sa (g)", None, f"{about.title} - {about.grade}"), *points]
    return workbook.MEDIA_TYPE, workbook.write_xlsx({say("sheet_curve"): curve, say("sheet_about"): facts})
