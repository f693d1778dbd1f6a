"""The calculator. Its whole form is in the page, so that it can be filled in while Python loads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from sni1726.editions import EDITIONS, RULES, SITE_CLASSES, TITLES, editions_with
from sni1726.messages import Language, in_language, text
from sni1726.spectra.category import RISKS
from sni1726.spectra.hazard import GRADES, ZONES
from sni1726.version import __version__
from spektra_app import commands
from spektra_app.declare import File, Files, Flag, Group, Name, Number, Numbers, Option
from spektra_app.inputs import building as building
from spektra_app.inputs.site.describe import outline
from spektra_app.options import Options
from spektra_app.report.options import OF_A_REPORT as OF_A_REPORT
from spektra_app.results.describing import Voice

from ..texts import Text
from . import Page, Site

TOOLS = {name: tool for name in commands.NAMES if (tool := commands.command(name).tool)}
"""The commands that have a step made from their declaration."""

_OF_A_TABLE = ("sheet", "columns")


def pages(site: Site) -> Iterator[Page]:
    """The one page."""
    yield Page(
        path="kalkulator/",
        title=Text("calculator.title"),
        description=Text("calculator.description"),
        template="calculator/page.html",
        values={"titles": TITLES, "site_classes": (*SITE_CLASSES, "SF"), "risks": RISKS, "zones": ZONES},
        scripts=("calculator/main",),
    )


def tool_heading(command: str, language: Language) -> list[str]:
    """The title and the summary of a command's step."""
    return [in_language(words, language) for words in TOOLS[command]]


def option(command: str, name: str) -> Option[Any]:
    """One of a command's declared options."""
    return commands.command(command).options[name]


def at_one_site(command: str) -> bool:
    """Whether a command's step starts from the calculator's site."""
    return commands.command(command).at_one_site


def tool_groups(command: str, without: Sequence[str] = ()) -> list[Group]:
    """A command's groups of options, less those that the site's steps already ask for."""
    of_site = commands.command("spectrum").options.keys() - {"periods"} if at_one_site(command) else ()
    groups = (group.without(*of_site, *without) for group in commands.command(command).groups)
    return [group for group in groups if group.options]


def kind(declared: Option[Any]) -> str:
    """Which control an option takes. A table's own options sit with the table, so take none."""
    if isinstance(declared, File | Files):
        return "files" if isinstance(declared, Files) else "table"
    if declared.name in _OF_A_TABLE:
        return "none"
    if isinstance(declared, Name):
        return "suggest"
    if declared.listed:
        return "ticks" if declared.several else "select"
    return "flag" if isinstance(declared, Flag) else "number" if isinstance(declared, Number) else "text"


def hint(declared: Option[Any], language: Language) -> str:
    """The line under an option's field."""
    if declared.help:
        return in_language(declared.help, language)
    return text("calculator.list_hint", language) if isinstance(declared, Numbers) else ""


def building_lists(site: Site, language: Language) -> dict[str, Any]:
    """The systems, uses and other choices of the building's form."""
    return commands.run("systems", Options({}, language=language), site.locator)


def facts(site: Site, language: Language) -> dict[str, object]:
    """What the scripts must know before the engine is there to ask."""
    return {
        "version": __version__,
        "data_version": site.locator.data_version,
        "doi": site.extra.get("doi") or "",
        "titles": TITLES,
        "outlines": {edition: outline(edition, Voice(language)) for edition in TITLES},
        "classes": {name: text(f"spectrum.class_{name}", language) for name in (*SITE_CLASSES, "SF")},
        "grades": {
            grade: {
                "label": text(f"evidence.{grade}", language),
                "meaning": text(f"evidence.{grade}_meaning", language),
            }
            for grade in GRADES
        },
    }


def having(rule: str = "") -> str:
    """The editions that have a rule, or else those that map Ss and S1, as ``data-editions`` lists them."""
    return " ".join(map(str, editions_with(rule) if rule else RULES))


def with_others(mapped: bool = False) -> list[tuple[int, str]]:
    """Each edition, or each mapped one, with the editions under which it is one of the others."""
    return [
        (year, " ".join(str(other) for other in EDITIONS if other != year))
        for year in (RULES if mapped else EDITIONS)
    ]
