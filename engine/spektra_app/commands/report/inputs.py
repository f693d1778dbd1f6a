"""The results that a report needs, from the options of the calculation that it is about."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from sni1726.editions import EDITIONS
from sni1726.messages import Caution, InputError, Language, Note, in_language
from sni1726.spectra.hazard import INEXACT
from spektra_app import commands
from spektra_app.commands import overlays
from spektra_app.commands.overlays.describe import describe as describe_overlays
from spektra_app.commands.spectrum.describe import describe as describe_spectrum
from spektra_app.declare import Option
from spektra_app.inputs.site import OTHER_EDITIONS, SITE
from spektra_app.inputs.site.describe import parameters
from spektra_app.options import Options
from spektra_app.report.document import GRADE, Analysis, Report
from spektra_app.report.frame import is_reserved
from spektra_app.report.inputs import given, inputs_chapter
from spektra_app.report.options import ALONGSIDE, SOURCES
from spektra_app.results.blocks import Detail, Paragraph, placed, without
from spektra_app.results.describing import Fields, Voice, cited, said

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_Value = TypeVar("_Value")
_OF_STOREYS = ("base-shear", "modal", "editions")
_FROM_A_MODEL = ("period", "modal-shear", "p-delta-included", "displacements")
_UNTIL_SCREENED = ("soil.loose_sand", "cone.may_liquefy")
_TITLES = {
    "site-class": ("Kelas situs", "Site class"),
    "liquefaction": ("Likuifaksi", "Liquefaction"),
    "base-shear": ("Gaya lateral ekivalen", "Equivalent lateral force"),
    "modal": ("Analisis ragam spektrum respons", "Modal response spectrum analysis"),
    "editions": ("Perbandingan edisi", "The editions side by side"),
    "check": ("Struktur gedung", "The building's structure"),
    "records": ("Rekaman gempa", "Ground motion records"),
    "component": ("Komponen nonstruktural", "Nonstructural components"),
    "nonbuilding": ("Struktur nongedung", "Non-building structure"),
}


def of_command(name: str, options: Options, locator: Locator) -> Report:
    """The report on one command's result."""
    part = _described(name, _run(name, options, locator), options.language)
    storeys = _storeys(options, locator) if name in _OF_STOREYS else None
    others = () if name in ALONGSIDE else ALONGSIDE
    return _report(options, locator, commands.command(name).options.values(), [part], storeys, others)


def of_calculator(options: Options, locator: Locator) -> Report:
    """The report on all that the calculator shows of a site and of any building on it.

    Where the storey table has stiffnesses, the modal analysis follows the static one.
    """
    language, shown = options.language, overlays.shown(options)
    own, storeys, parts = overlays.under_its_edition(options), _storeys(options, locator), []
    declared = list(commands.command("base-shear").options.values())
    if storeys or options.text("height") or options.text("weight"):
        static = _run("base-shear", own, locator)
        parts.append(_described("base-shear", static, language))
        if storeys and any(storey["stiffness"] is not None for storey in storeys["storeys"]):
            modal = _run("modal", own.replace(dict.fromkeys(_FROM_A_MODEL, "")), locator)
            parts.append(_modal_beside(static, modal, language))
    if parts and "side-by-side" in shown:
        parts.append(_described("editions", _run("editions", options, locator), language))
        declared = list(commands.command("editions").options.values())
    elif "editions" in shown:
        declared += OTHER_EDITIONS.options
    return _report(own, locator, declared, parts, storeys, ALONGSIDE, every_edition=options)


def _described(name: str, result: Fields, language: Language, *omitted: str) -> Analysis:
    """A command's result as a part of the report. How a storey table was read goes with the inputs."""
    command = commands.command(name)
    blocks = command.describe(result, language) if command.describe else []
    title = in_language(_TITLES.get(name, command.about), language)
    return Analysis(title, result, without(blocks, *omitted, *(["reading"] if name in _OF_STOREYS else [])))


def _modal_beside(static: Fields, modal: Fields, language: Language) -> Analysis:
    """The modal analysis less what it shares with the static one, and with its name on its own warnings."""
    title = in_language(_TITLES["modal"], language)
    notes = [
        {**note, "message": f"{title}: {note['message']}"} if note["level"] == "warning" else note
        for note in modal["notes"]
        if note not in static["notes"]
    ]
    checks = [check for check in modal["checks"] if not check["passed"] or check not in static["checks"]]
    own = {**modal, "notes": notes, "checks": checks, "never_checked": ""}
    return _described("modal", own, language, "structure", "diaphragms", "combinations")


def _report(
    options: Options,
    locator: Locator,
    declared: Iterable[Option[Any]],
    analyses: Sequence[Analysis],
    storeys: Fields | None,
    others: Sequence[str],
    every_edition: Options | None = None,
) -> Report:
    first = analyses[0].result if analyses else {}
    risk = {"risk": first["risk"]} if "risk" in first else {}
    overlaid = _run("overlays", (every_edition or options).replace({"nearest": "1", **risk}), locator)
    spectrum = overlaid["spectrum"]
    if spectrum["evidence"] == "none":
        raise InputError("report.no_hazard", field="ss")
    compared = overlaid["comparison"] or any("editions" in each.result for each in analyses)
    return Report(
        options=options,
        locator=locator,
        editions=EDITIONS if compared else [spectrum["edition"]],
        inputs=inputs_chapter({each.name: each for each in declared}.values(), options, spectrum, storeys),
        ground=list(_ground(options, locator)),
        site=_site(overlaid, options.language),
        analyses=[*analyses, *_alongside(others, options.replace(risk), locator, spectrum["notes"])],
        notes=[note.to_json(options.language) for note in _map_notes(options, locator)],
    )


def _alongside(
    names: Iterable[str], options: Options, locator: Locator, of_site: Sequence[Fields]
) -> Iterator[Analysis]:
    """The project's other results, each at the report's own site with its own inputs and notes."""
    say = Voice(options.language)
    shared = {option.name for group in (SITE, SOURCES) for option in group.options}
    for name in names:
        values, files = _under(name, options.values), _under(name, options.files)
        if values or files:
            values |= {key: value for key, value in options.values.items() if key in shared}
            files |= {key: file for key, file in options.files.items() if key in shared}
            own = Options(values, files, say.language)
            part = _described(name, _run(name, own, locator), say.language)
            declared = (each for each in commands.command(name).options.values() if each.name not in shared)
            caption = say("Data masukan: {title}", "The inputs: {title}", title=part.title.lower())
            reserved = [note for note in part.result["notes"] if is_reserved(note["message"])]
            notes = said(note for note in part.result["notes"] if note not in (*reserved, *of_site))
            blocks = [given(declared, own, caption), *part.blocks, *notes]
            yield Analysis(part.title, {**part.result, "notes": reserved}, blocks)


def _under(name: str, entries: Mapping[str, _Value]) -> dict[str, _Value]:
    return {key.partition(".")[2]: each for key, each in entries.items() if key.startswith(f"{name}.")}


def _map_notes(options: Options, locator: Locator) -> list[Note]:
    """The reader's own maps, and any that a link or a project names but that is not at hand."""
    notes: list[Note] = []
    for edition in EDITIONS:
        if supplied := locator.maps.get(edition):
            notes += [Note("report.own_map", edition=edition, name=supplied.name), *supplied.notes]
        elif name := options.text(f"map-{edition}"):
            notes.append(Caution("report.map_missing", edition=edition, name=name))
    return notes


def _site(overlaid: Fields, language: Language) -> Analysis:
    """The hazard and the spectrum. The points round the site are listed only where it is an estimate."""
    say, spectrum, comparison = Voice(language), overlaid["spectrum"], overlaid["comparison"]
    own = describe_spectrum(spectrum, language)
    sources = {each["id"]: each for result in (spectrum, comparison) if result for each in result["sources"]}
    nearest = placed(own, "nearest") if spectrum["evidence"] in INEXACT else []
    blocks = [
        Paragraph(f"{say(*GRADE)}: {spectrum['evidence_label']}. {spectrum['evidence_meaning']}"),
        cited(sources.values(), say)._replace(caption=say("Sumber nilai gempa", "The sources of the hazard")),
        parameters(spectrum, say)._replace(caption=say("Parameter spektrum", "The spectrum's parameters")),
        *(block for block in placed(own, "parameters") if isinstance(block, Paragraph)),
        *describe_overlays(overlaid, language),
        *placed(own, "study"),
        *said(note for note in overlaid["notes"] if note not in spectrum["notes"]),
        Detail(say("Titik di sekitar lokasi", "The points round the site"), nearest),
    ]
    return Analysis(say("Spektrum respons desain", "Design response spectrum"), spectrum, blocks)


def _ground(options: Options, locator: Locator) -> Iterator[Analysis]:
    """A log's site class, and its liquefaction unless the verdict says what that still needs."""
    if "log" not in options.files:
        return
    from spektra_app.inputs.ground.liquefaction import NOT_GIVEN

    own = options.replace({"columns": options.text("log-columns") or "", "sheet": ""})
    soil = _run("site-class", own, locator)
    try:
        found = _run("liquefaction", own, locator)
    except InputError as error:
        if error.code not in NOT_GIVEN:
            raise
        yield _described("site-class", soil, options.language)
    else:
        notes = [note for note in soil["notes"] if note["code"] not in _UNTIL_SCREENED]
        yield _described("site-class", {**soil, "notes": notes}, options.language)
        yield _described("liquefaction", found, options.language, "measured", "reading")


def _storeys(options: Options, locator: Locator) -> Fields | None:
    return _run("storeys", options, locator) if "storeys" in options.files else None


def _run(name: str, options: Options, locator: Locator) -> Fields:
    return commands.command(name).run(options, locator)
