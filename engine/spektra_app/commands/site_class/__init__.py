"""The command ``site-class``: the site class from a borehole log."""

from __future__ import annotations

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726._core.numeric import at_least
from sni1726.editions import DEFAULT_EDITION
from sni1726.messages import Caution, InputError, Language, Note, text
from sni1726.site.class_rules import special_soils
from sni1726.site.classification import SOIL_RULES, SiteClass, classify
from sni1726.site.layers import DEPTH, Kind
from spektra_app.declare import Command, File, Flag, Group, Number
from spektra_app.inputs.site import EDITION, read_edition
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options
from spektra_app.readers.borehole.logs import Borehole, naming, read_boreholes
from spektra_app.readers.table.cells import some
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import Result, result

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_SOFT = {
    key: SOIL_RULES[DEFAULT_EDITION].bounds[key.removesuffix("ch")][-1][1] for key in ("vs", "n", "nch", "su")
}
"""The mean of each parameter below which a site is SE."""


class LayerItem(TypedDict):
    """One layer of a log."""

    top: Annotated[float, "Its top, m below the ground"]
    bottom: Annotated[float, "Its bottom, m below the ground"]
    n: Annotated[float | None, "N, blows per 0.3 m"]
    vs: Annotated[float | None, "vs, m/s"]
    su: Annotated[float | None, "su, kPa"]
    pi: Annotated[float | None, "The plasticity index, %"]
    w: Annotated[float | None, "The water content, %"]
    soil: Annotated[str | None, "Its description"]
    kind: Annotated[Kind | None, "The kind of soil that it counts as"]
    refusal: Annotated[bool, "Whether the true N is above `n`"]
    liquefiable: Annotated[bool, "Whether it is marked liquefiable, very sensitive or weakly cemented"]
    fines: Annotated[float | None, "The fines content, %"]
    unit_weight: Annotated[float | None, "The unit weight, kN/m³"]
    test_depth: Annotated[float | None, "The depth of its test, m; null for its middle"]


class ClassByParameter(TypedDict):
    """The class that each mean gives."""

    vs: Annotated[str | None, "By vs"]
    n: Annotated[str | None, "By N"]
    nch: Annotated[str | None, "By Nch"]
    su: Annotated[str | None, "By su"]


class LogKeys(TypedDict):
    """What one borehole gives."""

    site_class: Annotated[str, "SA to SF"]
    site_class_name: Annotated[str, "The class in words"]
    vs_mean: Annotated[float | None, "Mean vs of the top 30 m, m/s"]
    n_mean: Annotated[float | None, "Mean N of the top 30 m"]
    nch_mean: Annotated[float | None, "Mean N of its cohesionless layers"]
    su_mean: Annotated[float | None, "Mean su of its cohesive layers, kPa"]
    classes: Annotated[ClassByParameter, "The class by each mean"]
    governs: Annotated[list[str], "The means that set the class, or the rule that overrode them"]
    depth: Annotated[float, "The depth of the log, m"]
    extended: Annotated[bool, "Whether its last layer was carried down to 30 m"]
    layers: Annotated[list[LayerItem], "The layers as read"]


class BoreholeItem(LogKeys):
    """One borehole of a file."""

    name: Annotated[str, "Its name; empty if the file gives none"]
    governing: Annotated[bool, "Whether it sets the site's class"]


class SiteClassResult(Result, LogKeys):
    """A site's class. Of several boreholes, the means and layers are those of the softest."""

    sf_reasons: Annotated[list[str], "Why any of the boreholes is SF, as `sf-reason` names it"]
    boreholes: Annotated[list[BoreholeItem], "Every borehole in the file"]
    reading: Annotated[Reading, "The softest borehole's table as it was understood"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The class, the means behind it, and the layers as they were read."""
    edition, language = read_edition(options), options.language
    if "log" not in options.files:
        raise InputError("log.missing", field="log")
    boreholes, notes = read_boreholes(options.files["log"], SHEET.read(options), COLUMNS.read(options))
    depth, liquefiable = options.number("foundation-depth") or 0.0, options.flag("liquefiable")
    classed = []
    for each in boreholes:
        with naming(each.name if boreholes[1:] else ""), each.table.refusing():
            classed.append(
                (each, classify(each.layers, edition, foundation_depth=depth, liquefiable=liquefiable))
            )
    softest, found = max(classed, key=lambda pair: _softness(pair[1]))
    fields = {
        "edition": edition,
        **_log_keys(softest, found, language),
        "sf_reasons": sorted({why for _, own in classed for why in special_soils(own.layers, liquefiable)}),
        "boreholes": [
            {"name": each.name, "governing": each is softest, **_log_keys(each, own, language)}
            for each, own in classed
        ],
        "reading": softest.table.reading(language),
    }
    notes = [*found.notes, *softest.notes, *notes]
    if boreholes[1:]:
        classes = some((f"{each.name} {own.site_class}" for each, own in classed), 20)
        summary = Note("log.softest", count=len(classed), name=softest.name, classes=classes)
        notes = [summary, *notes, *_of_the_others(classed, notes)]
    return result(fields, notes, found.steps, language)


def _softness(found: SiteClass) -> tuple[str, float]:
    """The class, and within a class the lowest mean as a share of its limit for SE."""
    return found.site_class, -min(mean / _SOFT[key] for key, mean in found.means.items())


def _of_the_others(classed: list[tuple[Borehole, SiteClass]], said: list[Note]) -> list[Note]:
    """The warnings about the other boreholes, under their names. One of them may be softer than it seems."""
    names: dict[Note, list[str]] = {}
    for each, found in classed:
        for note in (*found.notes, *each.notes):
            if note.level == "warning" and note not in said:
                names.setdefault(note, []).append(each.name)
    return [Caution("log.of_borehole", name=some(own), said=note) for note, own in names.items()]


def _log_keys(borehole: Borehole, found: SiteClass, language: Language) -> dict[str, Any]:
    return {
        "site_class": found.site_class,
        "site_class_name": text(f"spectrum.class_{found.site_class}", language),
        **{f"{key}_mean": found.means.get(key) for key in _SOFT},
        "classes": {key: found.classes.get(key) for key in _SOFT},
        "governs": list(found.governs),
        "depth": borehole.layers[-1].bottom,
        "extended": not at_least(borehole.layers[-1].bottom, DEPTH),
        "layers": [asdict(layer) for layer in found.layers],
    }


COMMAND = Command(
    name="site-class",
    about=("kelas situs dari log bor", "the site class from a borehole log"),
    usage="LOG [--edition E]",
    groups=(
        Group(
            ("log bor", "borehole log"),
            (
                File(
                    "log",
                    ("Log bor", "Borehole log"),
                    (
                        "Log bor: CSV, XLSX, AGS4, atau - untuk masukan standar",
                        "The log: CSV, XLSX, AGS4, or - for standard input",
                    ),
                    positional=True,
                ),
                SHEET,
                COLUMNS,
                EDITION,
                Number(
                    "foundation-depth",
                    ("Kedalaman dasar fondasi", "Depth of the foundation"),
                    ("Untuk syarat SA dan SB; bawaannya 0", "For the bar on SA and SB; 0 by default"),
                    unit="m",
                ),
                Flag(
                    "liquefiable",
                    ("Tanah berpotensi likuifaksi", "The soil may liquefy"),
                    (
                        "Tanah berpotensi likuifaksi, sangat sensitif atau tersementasi lemah",
                        "The soil is liquefiable, very sensitive or weakly cemented",
                    ),
                ),
            ),
        ),
    ),
    result=SiteClassResult,
    run=run,
)
