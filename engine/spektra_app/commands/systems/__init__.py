"""``systems``: the structural systems, which of them a site and height allow, and the uses of buildings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.building.framing.limits import Situation, permission, record_doubts, system_json
from sni1726.building.framing.systems import CATEGORIES, FAMILIES, SYSTEMS
from sni1726.building.framing.uses import USES
from sni1726.building.model import IRREGULARITIES, check_figure, choice_name
from sni1726.building.record import Record
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import InputError, Language, Note, text
from sni1726.spectra.hazard import Evidence
from spektra_app.declare import Choice, Command, Group, same
from spektra_app.inputs.building import read_irregularities, read_storey_count, read_use
from spektra_app.inputs.building.keys import SystemItem
from spektra_app.inputs.building.options import ADVANCED, BASIC, CHOICES, REGULARITY
from spektra_app.inputs.site import HAZARD_OPTIONS, PLACE_OPTIONS, SITE, design_at, read_edition, resolve
from spektra_app.options import Options
from spektra_app.results.keys import Result, result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class NamedChoice(TypedDict):
    """Something to choose."""

    id: Annotated[str, "What an option takes"]
    name: Annotated[str, "Its name in words"]


class UseItem(NamedChoice):
    """A use of a building."""

    risk: Annotated[str, "Its risk category"]
    importance: Annotated[str, "Its class of importance under 2002"]


class SystemsResult(Result):
    """The structural systems, and the lists that a form offers."""

    evidence: Annotated[Evidence | None, "The grade of the hazard values, where a site was given"]
    kds: Annotated[str | None, "The seismic design category that the systems are judged in"]
    risk: Annotated[str, "The risk category"]
    height: Annotated[float | None, "The height that they are judged at, m"]
    systems: Annotated[list[SystemItem], "Every row of the table"]
    families: Annotated[list[NamedChoice], "The table's groups"]
    uses: Annotated[list[UseItem], "The uses of buildings"]
    choices: Annotated[dict[str, list[NamedChoice]], "The choices of the building's other options"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """Every system, judged where a site or a KDS is given."""
    edition, language = read_edition(options), options.language
    use, risk, notes = read_use(options)
    height, kds = options.number("height"), options.choice("kds", ("A", *CATEGORIES))
    if height is not None:
        check_figure("height", height)
    record = Record(edition)
    evidence = None
    if rules_of(edition).zoned:
        kds = None
        record.say(Note("systems.none_for_2002"))
    elif any(options.text(name) for name in (*PLACE_OPTIONS, *HAZARD_OPTIONS)):
        if kds:
            raise InputError("systems.kds_and_site", field="kds")
        design = design_at(resolve(options, locator), options.text("site-class"), risk)
        kds, evidence = design.category.kds if design.category else None, design.site.hazard.evidence
        notes += design.notes
        record.steps += design.steps()
    if use:
        record.rests_on("use")

    situation = Situation(
        kds=kds or "A",
        height=height,
        storey_count=read_storey_count(options),
        irregularities=read_irregularities(options),
        raised_limit=options.flag("raised-limit"),
        one_storey_exception=options.flag("one-storey-exception"),
        use=use,
    )
    systems = []
    for system in SYSTEMS:
        verdict = permission(system, situation)
        record_doubts(system, verdict, record)
        systems.append(
            system_json(
                system,
                verdict if kds else None,
                language,
                DEFAULT_EDITION if rules_of(edition).zoned else edition,
            )
        )
    if kds and kds != "A" and height is None:
        record.say(Note("systems.no_height"))
    fields = {"edition": edition, "evidence": evidence, "kds": kds, "risk": risk, "height": height}
    return result(
        {**fields, "systems": systems, **_lists(edition, language)},
        notes + record.notes,
        record.steps,
        language,
    )


def _lists(edition: int, language: Language) -> dict[str, Any]:
    """What a form offers to choose from."""
    return {
        "families": [{"id": key, "name": text(f"system_names.family_{key}", language)} for key in FAMILIES],
        "uses": [use.under(edition)._asdict() | {"name": use.name.text(language)} for use in USES.values()],
        "choices": {
            option: [{"id": choice, "name": choice_name(option, choice).text(language)} for choice in choices]
            for option, choices in {"irregularities": IRREGULARITIES, **CHOICES}.items()
        },
    }


COMMAND = Command(
    name="systems",
    about=("sistem struktur, dan mana yang diizinkan", "the structural systems, and which are allowed"),
    usage="[SITE --site-class C | --kds D] [--height M]",
    sample="--kds D --height 40",
    groups=(
        SITE,
        Group(
            same("KDS"),
            (
                Choice(
                    "kds",
                    same("KDS"),
                    (
                        "Kategori desain seismik, pengganti lokasi",
                        "Seismic design category, in place of a site",
                    ),
                    listed=lambda: {kds: kds for kds in ("A", *CATEGORIES)},
                ),
            ),
        ),
        BASIC.only("height", "storey-count", "use"),
        REGULARITY.only("irregularities"),
        ADVANCED.only("raised-limit", "one-storey-exception"),
    ),
    result=SystemsResult,
    run=run,
    describe=describe,
)
