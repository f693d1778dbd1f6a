"""The command ``report``: a calculation as blocks for the printed page, or as a Word file."""

from __future__ import annotations

import re
import unicodedata
from functools import partial
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.editions import EDITIONS
from sni1726.messages import InputError, naming_options, text
from spektra_app import commands
from spektra_app.commands.overlays import SHOW
from spektra_app.declare import Choice, Command, Group, Text, same
from spektra_app.inputs.edition import read_edition
from spektra_app.options import Options
from spektra_app.report.document import Report
from spektra_app.report.options import OF_A_REPORT
from spektra_app.results.blocks import to_json
from spektra_app.results.keys import MadeFile, Result, result

from .inputs import of_calculator, of_command
from .many_sites import ManySites

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_OF_THE_PAGE = {"address": "", "doi": ""}
"""A Word file leaves these out, so that the calculator and the command line give the same one."""

OF = Text("of", ("Perintah", "Command"))
FORMAT = Choice("format", same("Format"), listed=lambda: {"blocks": "JSON", "docx": "Word"})


class ReportSheet(TypedDict):
    """A report for the page."""

    blocks: Annotated[list[dict[str, Any]], "Its headings, paragraphs, tables and charts"]
    footer: Annotated[str, "The line at the foot of each page"]


class ReportResult(Result):
    """A report."""

    sheet: Annotated[ReportSheet | None, "The report as blocks, unless a Word file was asked for"]
    file: Annotated[MadeFile | None, "The Word file"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The report on the command that ``of`` names, or else on the calculator's site, soil and building."""
    name, language, as_word = OF.read(options), options.language, FORMAT.read(options) == "docx"
    if name and not commands.command(name).reported:
        raise InputError("site.bad_command", field="of", value=name)
    options = options.replace(_OF_THE_PAGE) if as_word else options
    with naming_options(partial(commands.option_label, name or "base-shear"), prompts=False):
        report = _of(name, options.replace({FORMAT.name: ""}), locator)
        if as_word:
            made: dict[str, Any] = {"sheet": None, "file": _file(report)}
        else:
            made = {
                "sheet": {"blocks": to_json(report.blocks(), language), "footer": report.footer},
                "file": None,
            }
    return result({"edition": read_edition(options), **made}, (), (), language)


def _of(name: str | None, options: Options, locator: Locator) -> Report | ManySites:
    if not name:
        return of_calculator(options, locator)
    command = commands.command(name)
    if name == "compare":
        from spektra_app.commands.compare import study

        return ManySites(commands.command("compare-sites"), options, study(options, locator), locator)
    if command.at_one_site:
        return of_command(name, options, locator)
    return ManySites(command, options, command.run(options, locator), locator)


def _file(report: Report | ManySites) -> dict[str, Any]:
    from spektra_app.results.word.package import MEDIA_TYPE, write_docx

    options = report.options
    data = write_docx(
        report.blocks(), options.language, footer=report.footer, author=options.text("author") or ""
    )
    title = f"{text('report.file_name', options.language)} {options.text('project') or ''}"
    name = "-".join(re.findall("[a-z0-9]+", unicodedata.normalize("NFKD", title).lower()))[:80]
    return {"name": f"{name}.docx", "media_type": MEDIA_TYPE, "data": data}


COMMAND = Command(
    name="report",
    about=("laporan perhitungan", "the calculation report"),
    usage="",
    groups=(
        *OF_A_REPORT,
        Group(
            ("Isi laporan", "What it holds"),
            (
                OF,
                FORMAT,
                SHOW,
                *(Text(f"map-{year}", (f"Nama peta {year}", f"Name of the {year} map")) for year in EDITIONS),
            ),
        ),
    ),
    result=ReportResult,
    run=run,
)
