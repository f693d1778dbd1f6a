"""The commands of ``spektra``: the engine's, with the options that only a command line has, and its own."""

from __future__ import annotations

from typing import Any, NamedTuple

from sni1726.messages import Words
from spektra_app import commands
from spektra_app.declare import Choice, File, Files, Flag, Group, Option, Text
from spektra_app.report.options import ALONGSIDE, SOURCES, TITLE_BLOCK

JSON = Flag("json", ("Cetak satu objek JSON tanpa pembulatan", "Print one JSON object, unrounded"))
WORKING = Flag(
    "working", ("Tampilkan pasal, persamaan, dan angkanya", "Show each clause, equation and its numbers")
)
MAP = Text(
    "map",
    (
        "Peta resmi: CSV, NetCDF, GeoJSON, atau TABVAL.BIN; satu untuk tiap edisi",
        "An official map: CSV, NetCDF, GeoJSON or TABVAL.BIN; one an edition",
    ),
    sample="EDITION=FILE",
)
OUT = Text(
    "out",
    (
        "Berkas, folder, atau - untuk keluaran standar (bawaan: folder ini)",
        "A file, a folder, or - for standard output (default: this folder)",
    ),
    sample="PATH",
)
REPORT = Text(
    "report",
    ("Tulis laporan perhitungan sebagai berkas Word", "Write the calculation report as a Word file"),
    sample="FILE.docx",
)
WITH = Text(
    "with",
    (
        "Hasil lain dari proyek yang sama, pada lokasi yang sama: records, component, atau nonbuilding "
        "beserta opsinya, dalam tanda kutip; boleh diulang",
        "Another result of the same project, at the same site: records, component or nonbuilding with its "
        "options, in quotes; may be repeated",
    ),
    sample='"COMMAND ..."',
)
CHARTS = Text(
    "charts",
    ("Simpan tiap grafik sebagai SVG dan PNG di folder ini", "Save each chart as SVG and PNG in this folder"),
    sample="DIR",
)
OUTPUT = ("Keluaran", "Output")


class Usage(NamedTuple):
    """What ``spektra NAME --help`` shows and accepts."""

    about: Words
    line: str
    groups: tuple[Group, ...]

    @property
    def options(self) -> dict[str, Option[Any]]:
        """Every option, by name."""
        return {option.name: option for group in self.groups for option in group.options}


_OWN = {
    "build": Usage(
        ("bangun berkas data dan situs web", "build the data files and the site"),
        "[--out DIR] [--site-url URL] [--map EDITION=FILE]...",
        (
            Group(
                OUTPUT,
                (
                    Text(
                        "out",
                        ("Folder situs (bawaan: site)", "The site's folder (default: site)"),
                        sample="DIR",
                    ),
                    Text(
                        "site-url",
                        (
                            "Alamat publik situs, untuk sitasi, tautan kanonis, dan peta situs",
                            "The site's public address, for citations, canonical links and the sitemap",
                        ),
                        sample="URL",
                    ),
                    MAP,
                ),
            ),
        ),
    ),
    "serve": Usage(
        ("sajikan situs web di komputer ini", "serve the built site on this computer"),
        "[--port N] [--out DIR]",
        (
            Group(
                OUTPUT,
                (
                    Text("port", ("Port (bawaan: 8000)", "The port (default: 8000)"), sample="N"),
                    Text(
                        "out",
                        (
                            "Folder hasil spektra build (bawaan: site)",
                            "The folder that was built (default: site)",
                        ),
                        sample="DIR",
                    ),
                ),
            ),
        ),
    ),
    "validate": Usage(
        ("validasi silang estimasi bahaya gempa", "cross-validate the hazard estimates"),
        "[--json]",
        (Group(OUTPUT, (JSON,)),),
    ),
}
COMMANDS = (*commands.ON_THE_LINE, *_OWN)


def usage(name: str) -> Usage:
    """A command's options on the command line. ``spectrum --export`` is the engine's command ``export``."""
    if name in _OWN:
        return _OWN[name]
    command = commands.command(name)
    groups = command.groups
    output: list[Option[Any]] = [JSON] if name in ("batch", "template") else [JSON, WORKING]
    if name == "spectrum":
        groups += export_groups()
    if command.writes != "never":
        output.append(OUT)
    if command.charted:
        output.append(CHARTS)
    if command.reported:
        joined = (WITH,) if command.at_one_site and name not in ALONGSIDE else ()
        groups += (TITLE_BLOCK._replace(options=(REPORT, *TITLE_BLOCK.options, *joined)), SOURCES)
    if name not in ("site-class", "template"):
        groups += (Group(("Peta resmi", "Official maps"), (MAP,)),)
    return Usage(command.about, command.usage, (*groups, Group(OUTPUT, tuple(output))))


def export_groups() -> tuple[Group, ...]:
    """The options that ``export`` has and ``spectrum`` has not."""
    shared = commands.command("spectrum").groups
    return tuple(group for group in commands.command("export").groups if group not in shared)


def placeholder(option: Option[Any]) -> str:
    """What stands for an option's value in the help."""
    if option.sample:
        return option.sample
    if isinstance(option, Choice):
        return "|".join(option.listing("en"))
    return "FILE" if isinstance(option, File | Files) else option.unit.upper() or "X"
