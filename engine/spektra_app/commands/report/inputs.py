"""The results that a report needs, from the options of the calculation that it is about."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from typing import TYPE_CHECKING, Any

from sni1726.editions import EDITIONS
from sni1726.messages import Caution, InputError, Language, Message, Note, in_language
from spektra_app import commands
from spektra_app.commands import overlays
from spektra_app.commands.overlays.describe import describe as describe_overlays
from spektra_app.commands.spectrum.describe import describe as describe_spectrum
from spektra_app.declare import Option
from spektra_app.inputs.site import OTHER_EDITIONS
from spektra_app.options import Options
from spektra_app.report.analyses import building_chapters, building_verdicts, editions_chapter, told_apart
from spektra_app.report.document import Report, described, long_date
from spektra_app.report.parts import Result, Voice
from spektra_app.results.blocks import Block, Paragraph, Verdicts, placed
from spektra_app.results.describing import Voice as Pairs
from spektra_app.results.describing import cited, said, section

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_FROM_A_MODEL = ("period", "modal-shear", "p-delta-included", "displacements")


def of_command(name: str, options: Options, result: Result, locator: Locator) -> Report:
    """The report on one command's result. That of ``base-shear`` is the calculator's."""
    if name == "base-shear":
        return of_calculator(options, locator, result)
    command, language = commands.command(name), options.language
    if command.describe:
        about = in_language(command.about, language)
        opening, chapters = described(command.describe(result, language), about[0].upper() + about[1:])
    elif name == "modal":
        opening = [Verdicts(building_verdicts(None, result, language))]
        chapters = building_chapters(None, result, language)
    else:
        raise InputError("report.no_report", field="of", command=name)
    storeys = _storeys(options, locator) if name == "modal" else None
    declared = command.options.values()
    return _report(options, locator, declared, [result], opening=opening, chapters=chapters, storeys=storeys)


def of_calculator(options: Options, locator: Locator, static: Result | None = None) -> Report:
    """The report on a site, and on a building if there is one, with whatever ``show`` adds.

    Where the storey table has stiffnesses, the modal analysis follows the static one.
    """
    language, shown = options.language, overlays.shown(options)
    own = overlays.under_its_edition(options) if static is None else options
    storeys = _storeys(options, locator)
    if static is None and (storeys or options.text("height") or options.text("weight")):
        static = _run("base-shear", own, locator)
    modal = None
    if storeys and any(storey["stiffness"] is not None for storey in storeys["storeys"]):
        modal = _run("modal", _without(own, _FROM_A_MODEL), locator)
    opening = [Verdicts(building_verdicts(static, modal, language))] if static else []
    chapters = building_chapters(static, modal, language) if static else []
    declared = list(commands.command("base-shear").options.values())
    if static and "side-by-side" in shown:
        chapters += editions_chapter(_run("editions", options, locator), language)
        declared = list(commands.command("editions").options.values())
    elif "editions" in shown:
        declared += OTHER_EDITIONS.options
    results = told_apart(static, modal, language) if static and modal else [static] if static else []
    parts = {"opening": opening, "chapters": chapters, "storeys": storeys}
    return _report(own, locator, declared, results, every_edition=options, **parts)


def _report(
    options: Options,
    locator: Locator,
    declared: Iterable[Option[Any]],
    results: Sequence[Result],
    every_edition: Options | None = None,
    **parts: Any,
) -> Report:
    language = options.language
    asked = {"nearest": "1"} | ({"risk": results[0]["risk"]} if results and "risk" in results[0] else {})
    overlaid = _run("overlays", (every_edition or options).replace(asked), locator)
    spectrum = overlaid["spectrum"]
    if spectrum["evidence"] == "none":
        raise InputError("report.no_hazard", field="ss")
    soil = _soil(options, locator)
    notes = _map_notes(options, locator)
    chosen = (options.text("site-class") or "").upper()
    if soil and chosen != soil["site_class"]:
        notes.insert(
            0,
            Caution(
                "report.class_overridden", found=soil["site_class"], chosen=spectrum["site_class"] or "–"
            ),
        )
    if soil and spectrum["site_class"] == "SF" and spectrum["fa"] is not None:
        named = (options.text("sf-reason") or "").casefold()
        if missed := [Message(f"special.{why}") for why in soil["sf_reasons"] if why not in named]:
            notes.insert(0, Caution("study.reasons_left_out", reasons=missed))
    citation = _run("cite", options, locator)
    day = options.text("accessed")
    return Report(
        options=options,
        declared=[*declared, *(_soil_options() if soil else ())],
        spectrum=spectrum,
        citation=citation,
        site=_site(overlaid, language),
        soil=soil,
        results=results,
        notes=[note.to_json(language) for note in notes],
        date=long_date(*date.fromisoformat(day).timetuple()[:3], language) if day else "",
        **parts,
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


def _site(overlaid: Result, language: Language) -> tuple[list[Block], list[Block]]:
    """The chapters on the hazard and on the spectrum."""
    say, spectrum, comparison = Voice(language), overlaid["spectrum"], overlaid["comparison"]
    own, curves = describe_spectrum(spectrum, language), describe_overlays(overlaid, language)
    sources = {each["id"]: each for result in (spectrum, comparison) if result for each in result["sources"]}
    graded = Paragraph(f"{say('grade')}: {spectrum['evidence_label']}. {spectrum['evidence_meaning']}")
    notes = said(note for note in overlaid["notes"] if note not in spectrum["notes"])
    return (
        section(
            say("hazard"), graded, *placed(own, "nearest"), cited(sources.values(), Pairs(language)), level=1
        ),
        section(say("spectrum"), *placed(own, "parameters"), *curves, *placed(own, "study"), *notes, level=1),
    )


def _soil(options: Options, locator: Locator) -> Result | None:
    if "log" not in options.files:
        return None
    own = {"columns": options.text("log-columns") or "", "sheet": ""}
    return _run("site-class", options.replace(own), locator)


def _soil_options() -> list[Option[Any]]:
    return list(commands.command("site-class").options.values())


def _storeys(options: Options, locator: Locator) -> Result | None:
    return _run("storeys", options, locator) if "storeys" in options.files else None


def _run(name: str, options: Options, locator: Locator) -> Result:
    return commands.command(name).run(options, locator)


def _without(options: Options, names: Iterable[str]) -> Options:
    return options.replace(dict.fromkeys(names, ""))
