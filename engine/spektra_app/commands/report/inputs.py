"""The results that a report needs, from the options of the calculation that it is about."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from sni1726.editions import EDITIONS
from sni1726.messages import Caution, InputError, Language, Note, in_language
from spektra_app import commands
from spektra_app.commands import overlays
from spektra_app.commands.overlays.describe import describe as describe_overlays
from spektra_app.commands.spectrum.describe import describe as describe_spectrum
from spektra_app.declare import Option
from spektra_app.inputs.site import OTHER_EDITIONS
from spektra_app.inputs.site.describe import class_of
from spektra_app.options import Options
from spektra_app.report.document import GRADE, Analysis, Report
from spektra_app.results.blocks import Block, Paragraph, Working, placed, without, written
from spektra_app.results.describing import Fields, Voice, cited, said, section

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_OF_STOREYS = ("base-shear", "modal", "editions")
_FROM_A_MODEL = ("period", "modal-shear", "p-delta-included", "displacements")


def of_command(name: str, options: Options, result: Fields, locator: Locator) -> Report:
    """The report on one command's result. That of ``base-shear`` is the calculator's."""
    if name == "base-shear":
        return of_calculator(options, locator, result)
    command = commands.command(name)
    about = in_language(command.about, options.language)
    part = _described(name, about[0].upper() + about[1:], result, options.language)
    storeys = _storeys(options, locator) if name == "modal" else None
    return _report(options, locator, command.options.values(), [part], storeys=storeys)


def of_calculator(options: Options, locator: Locator, static: Fields | None = None) -> Report:
    """The report on a site, and on a building if there is one, with whatever ``show`` adds.

    Where the storey table has stiffnesses, the modal analysis follows the static one.
    """
    language, shown = options.language, overlays.shown(options)
    own = overlays.under_its_edition(options) if static is None else options
    storeys = _storeys(options, locator)
    if static is None and (storeys or options.text("height") or options.text("weight")):
        static = _run("base-shear", own, locator)
    say, parts = Voice(language), []
    declared = list(commands.command("base-shear").options.values())
    if static:
        parts.append(
            _described(
                "base-shear", say("Gaya lateral ekivalen", "Equivalent lateral force"), static, language
            )
        )
    if static and storeys and any(storey["stiffness"] is not None for storey in storeys["storeys"]):
        parts.append(_modal_beside(static, _run("modal", _without(own, _FROM_A_MODEL), locator), say))
    if static and "side-by-side" in shown:
        parts.append(
            _described(
                "editions",
                say("Perbandingan edisi", "The editions side by side"),
                _run("editions", options, locator),
                language,
            )
        )
        declared = list(commands.command("editions").options.values())
    elif "editions" in shown:
        declared += OTHER_EDITIONS.options
    return _report(own, locator, declared, parts, every_edition=options, storeys=storeys)


def _described(name: str, title: str, result: Fields, language: Language, *omitted: str) -> Analysis:
    """A command's result as a part of the report. How a storey table was read goes with the inputs."""
    describe = commands.command(name).describe
    blocks = describe(result, language) if describe else []
    return Analysis(title, result, without(blocks, *omitted, *(["reading"] if name in _OF_STOREYS else [])))


def _modal_beside(static: Fields, modal: Fields, say: Voice) -> Analysis:
    """The modal analysis less what it shares with the static one, and with its name on its own warnings."""
    title = say("Analisis ragam spektrum respons", "Modal response spectrum analysis")
    notes = [
        {**note, "message": f"{title}: {note['message']}"} if note["level"] == "warning" else note
        for note in modal["notes"]
        if note not in static["notes"]
    ]
    checks = [check for check in modal["checks"] if not check["passed"] or check not in static["checks"]]
    own = {**modal, "notes": notes, "checks": checks, "never_checked": ""}
    return _described("modal", title, own, say.language, "structure", "diaphragms", "combinations")


def _report(
    options: Options,
    locator: Locator,
    declared: Iterable[Option[Any]],
    analyses: Sequence[Analysis],
    every_edition: Options | None = None,
    storeys: Fields | None = None,
) -> Report:
    language, first = options.language, analyses[0].result if analyses else {}
    asked = {"nearest": "1"} | ({"risk": first["risk"]} if "risk" in first else {})
    overlaid = _run("overlays", (every_edition or options).replace(asked), locator)
    spectrum = overlaid["spectrum"]
    if spectrum["evidence"] == "none":
        raise InputError("report.no_hazard", field="ss")
    soil = _soil(options, locator)
    notes = _map_notes(options, locator)
    citation = _run("cite", options, locator)
    return Report(
        options=options,
        declared=list({each.name: each for each in (*declared, *(_soil_options() if soil else ()))}.values()),
        spectrum=spectrum,
        citation=citation,
        site=_site(overlaid, soil, _liquefaction(options, locator) if soil else [], language),
        soil=soil,
        analyses=analyses,
        notes=[note.to_json(language) for note in notes],
        storeys=storeys,
    )


def _map_notes(options: Options, locator: Locator) -> list[Note]:
    """The reader's own maps, and any that a link or a project names but that is not at hand."""
    notes: list[Note] = []
    for edition in EDITIONS:
        if supplied := locator.maps.get(edition):
            notes += [Note("report.own_map", edition=edition, name=supplied.name), *supplied.notes]
        elif name := options.text(f"map-{edition}"):
            notes.append(Caution("report.map_missing", edition=edition, name=name))
    return notes


def _site(
    overlaid: Fields, soil: Fields | None, liquefaction: Sequence[Block], language: Language
) -> list[Block]:
    """The chapters on the hazard, the soil, its liquefaction and the spectrum."""
    say, spectrum, comparison = Voice(language), overlaid["spectrum"], overlaid["comparison"]
    own, curves = describe_spectrum(spectrum, language), describe_overlays(overlaid, language)
    sources = {each["id"]: each for result in (spectrum, comparison) if result for each in result["sources"]}
    graded = Paragraph(f"{say(*GRADE)}: {spectrum['evidence_label']}. {spectrum['evidence_meaning']}")
    notes = said(note for note in overlaid["notes"] if note not in spectrum["notes"])
    hazard = [graded, *placed(own, "nearest"), cited(sources.values(), say)]
    design = [*placed(own, "parameters"), *curves, *placed(own, "study"), *notes]
    title, origin = (
        say("Kelas situs", "Site class"),
        say(
            "SDS dan SD1 diisikan langsung, sehingga kelas situs tidak dipakai.",
            "SDS and SD1 were entered directly, so no site class is used.",
        ),
    )
    for used in class_of(spectrum, say):
        origin = say(
            "Kelas situs yang dipakai adalah {name}. Kelas ini tidak dihitung dari log bor dalam "
            "laporan ini.",
            "The site class used is {name}. It is not worked out from a borehole log in this report.",
            name=written(used.value, language),
        )
    ground = _described("site-class", title, soil, language).blocks if soil else [Paragraph(origin)]
    return [
        *section(say("Nilai gempa dan sumbernya", "Hazard values and their sources"), *hazard, level=1),
        *section(title, *ground, level=1),
        *section(say("Likuifaksi", "Liquefaction"), *liquefaction, level=1),
        *section(say("Spektrum respons desain", "Design response spectrum"), *design, level=1),
    ]


def _soil(options: Options, locator: Locator) -> Fields | None:
    if "log" not in options.files:
        return None
    return _run("site-class", _of_the_log(options), locator)


def _liquefaction(options: Options, locator: Locator) -> list[Block]:
    """The screening with its notes and working; nothing where the verdict says what it still needs."""
    from spektra_app.inputs.ground.liquefaction import NOT_GIVEN

    try:
        found = _run("liquefaction", _of_the_log(options), locator)
    except InputError as error:
        if error.code not in NOT_GIVEN:
            raise
        return []
    blocks = _described("liquefaction", "", found, options.language, "measured", "reading").blocks
    return [*blocks, *said(found["notes"]), Working(found["working"])]


def _of_the_log(options: Options) -> Options:
    return options.replace({"columns": options.text("log-columns") or "", "sheet": ""})


def _soil_options() -> list[Option[Any]]:
    return list(commands.command("site-class").options.values())


def _storeys(options: Options, locator: Locator) -> Fields | None:
    return _run("storeys", options, locator) if "storeys" in options.files else None


def _run(name: str, options: Options, locator: Locator) -> Fields:
    return commands.command(name).run(options, locator)


def _without(options: Options, names: Iterable[str]) -> Options:
    return options.replace(dict.fromkeys(names, ""))
