"""The command ``export``: a site's spectrum as a file, with the scale factor to type beside it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any

from sni1726.building.forces.factors import response_modification
from sni1726.building.framing.systems import find_system
from sni1726.building.framing.uses import EXISTING_2002, IMPORTANCE_2002
from sni1726.building.modal.scaling import initial_scale_factor
from sni1726.editions import rules_of
from sni1726.messages import Note
from sni1726.spectra.category import importance_factor
from spektra_app.declare import Choice, Command, Group, same
from spektra_app.exports import CURVES, FORMS, spectrum_file
from spektra_app.inputs.building import read_use
from spektra_app.inputs.building.options import ADVANCED, BASIC
from spektra_app.inputs.site import SITE, design
from spektra_app.inputs.site.keys import DesignResult
from spektra_app.options import Options
from spektra_app.results.keys import MadeFile, result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class ExportResult(DesignResult):
    """A spectrum as a file."""

    r: Annotated[float | None, "R, if it was given"]
    export: Annotated[str, "The file's format"]
    curve: Annotated[str, "The curve that the file holds"]
    points: Annotated[int, "How many points it has"]
    scale_factor: Annotated[float | None, "g Ie / R, m/s²"]
    usage: Annotated[str, "What to type in the analysis program"]
    file: Annotated[MadeFile, "The file"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The file, and g Ie / R where R is known and the curve is the horizontal design spectrum."""
    form, curve = options.choice("export", FORMS) or "csv", options.choice("curve", CURVES) or "design"
    _, risk, notes = read_use(options)
    found = design(options.replace({"risk": risk}), locator)
    site = found.site
    ie, r = _importance(options, site.edition, risk), _response_modification(options, site.edition)
    scale_factor = initial_scale_factor(ie, r) if ie and r and curve == "design" else None
    file = spectrum_file(
        found.spectrum,
        form,
        place=site.location.name if site.location else None,
        language=options.language,
        curve=curve,
        ie=ie,
        r=r,
        sources=[str(locator.source(source, options.language)["citation"]) for source in site.hazard.sources],
        notes=[Note("spectrum.vertical_scope")] if curve == "vertical" else [],
    )
    fields = {
        **found.to_json(options.language),
        "ie": ie,
        "r": r,
        "export": form,
        "curve": curve,
        "points": file.points,
        "scale_factor": scale_factor,
        "usage": file.usage,
        "file": {"name": file.name, "media_type": file.media_type, "data": file.data},
    }
    notes += [Note("exports.before_scaling")] if scale_factor else []
    return result(fields, [*found.notes, *notes], found.steps(), options.language)


def _importance(options: Options, edition: int, risk: str) -> float | None:
    """Ie. The I of 2002 goes by other classes, so for all but ordinary buildings it must be named."""
    if not rules_of(edition).zoned:
        return importance_factor(risk)
    ordinary = risk in ("I", "II") and not options.text("use")
    kind = options.choice("importance", IMPORTANCE_2002) or ("general" if ordinary else None)
    return IMPORTANCE_2002[kind] * (EXISTING_2002 if options.flag("existing") else 1.0) if kind else None


def _response_modification(options: Options, edition: int) -> float | None:
    system, r = options.text("system"), options.number("r")
    mu = options.number("mu") if rules_of(edition).zoned else None
    if system is None and r is None and mu is None:
        return None
    return response_modification(edition, find_system(system) if system else None, r, mu)


COMMAND = Command(
    name="export",
    about=(
        "spektrum sebagai berkas untuk program analisis",
        "the spectrum as a file for an analysis program",
    ),
    usage="",
    groups=(
        SITE,
        Group(
            ("ekspor", "export"),
            (
                Choice(
                    "export",
                    same("Format"),
                    ("Tulis spektrum sebagai berkas", "Write the spectrum as a file"),
                    listed=lambda: {form: form for form in FORMS},
                ),
                Choice(
                    "curve",
                    ("Spektrum", "Spectrum"),
                    ("Kurva yang diekspor; bawaannya design", "The curve to export; design by default"),
                    listed=lambda: {curve: curve for curve in CURVES},
                ),
            ),
        ),
        Group(
            ("faktor skala ekspor, g Ie/R", "the export's scale factor, g Ie/R"),
            (
                *BASIC.only("system", "r", "use", "mu").options,
                *ADVANCED.only("importance", "existing").options,
            ),
        ),
    ),
    result=ExportResult,
    run=run,
    describe=describe,
)
