"""What each command does. Heavy modules load only for the command that needs them."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sni1726 import EDITIONS
from sni1726.messages import Language
from spektra_app import commands
from spektra_app.declare import Command, File, Files
from spektra_app.inputs.site import SITE
from spektra_app.options import Options, Upload
from spektra_app.progress import reporting
from spektra_app.report.options import ALONGSIDE, OF_A_REPORT

from ..declared.usage import export_groups
from ..texts import Text, refusal
from .disk import read_upload, read_uploads, save
from .parser import parse
from .progress import ProgressLine
from .views import show

if TYPE_CHECKING:
    from spektra_app.places.hazard.maps import HazardMap

Arguments = Mapping[str, Any]
SITE_FOLDER = "site"
PORT = "8000"


def calculate(arguments: Arguments, language: Language) -> int:
    """Run one of the engine's commands, save the file that it makes, and print its result."""
    from spektra_atlas.lookup import locator

    command, out = arguments["command"], arguments.get("out")
    if command == "spectrum" and "export" in arguments:
        command = "export"
    elif command == "spectrum":
        of_export = {"out", *(option.name for group in export_groups() for option in group.options)}
        if stray := sorted(of_export & arguments.keys()):
            raise refusal("cli.needs_export", "export", option=stray[0])
    document = arguments.get("report")
    if document and not document.lower().endswith(".docx"):
        raise refusal("cli.ending", "report", option="report", name=document, ending=".docx")
    declared, maps = commands.command(command), _maps(arguments, language)
    ending = Path(out or "").suffix.lower().lstrip(".")
    if "format" in declared.options and ending in declared.options["format"].listing(language):
        arguments = {"format": ending, **arguments}
    if out is not None and "workbook" in declared.options:
        arguments = {**arguments, "workbook": "1"}
    options, atlas = _options(declared, arguments, language), locator(maps)
    with reporting(partial(_show_progress, ProgressLine(language))):
        result, inputs = declared.run(options, atlas), _input_files(declared, arguments)
    if document:
        about, read = _of_the_report(options, arguments)
        inputs += read
        data = commands.command("report").run(about, atlas)["file"]["data"]
        save(data, "report.docx", document, inputs=inputs, option="report")
        print(Text("cli.saved", name=document).text(language), file=sys.stderr)
    if (folder := arguments.get("charts")) and declared.describe:
        from .charts import save_charts

        save_charts(declared.describe(result, language), folder, language, inputs)
        print(Text("cli.saved", name=folder).text(language), file=sys.stderr)
    if "json" in arguments:  # a program that reads the object never sees standard error
        result["notes"] += [note.to_json(language) for one in maps.values() for note in one.notes]
    if declared.writes == "on_request" and out is None:
        result["file"] = None
    if made := result.get("file"):
        if command not in ("export", "batch"):  # released programs may give these two any name
            _check_ending(out, made["name"])
        path = save(made.pop("data"), made["name"], out, inputs=[*inputs, document or ""])
        made["path"] = None if path is None else str(path)
    report = json.dumps(result, allow_nan=False) if "json" in arguments else None
    print(
        report or show(command, result, arguments, language),
        file=sys.stderr if out == "-" else sys.stdout,
    )
    return 0


def _of_the_report(options: Options, arguments: Arguments) -> tuple[Options, list[str]]:
    """A command's options as those of its report, and the files that each ``--with`` reads."""
    names = (option.name for group in OF_A_REPORT for option in group.options)
    values = {**options.values, **{name: arguments.get(name, "") for name in names}}
    of_site = {option.name for option in SITE.options}
    files, read, joined = dict(options.files), [], set()
    for line in arguments.get("with", ()):
        # A backslash is part of a path on Windows, so only quotes group words.
        words = [word.strip("\"'") for word in re.findall(r"""\"[^"]*"|'[^']*'|\S+""", line)]
        name = words[0] if words else ""
        if name not in ALONGSIDE or name in joined:
            raise refusal("cli.bad_with", "with", value=name, choices=list(ALONGSIDE))
        joined.add(name)
        command, own = commands.command(name), parse(words, options.language)
        if stray := sorted(own.keys() - {"command"} - (command.options.keys() - of_site)):
            raise refusal("cli.not_in_with", "with", option=stray[0])
        given = _options(command, own, options.language)
        values |= {f"{name}.{key}": value for key, value in {"sheet": "", **given.values}.items()}
        files |= {f"{name}.{key}": file for key, file in given.files.items()}
        read += _input_files(command, own)
    values |= {"of": arguments["command"], "format": "docx"}
    return Options(values, files, options.language), read


def _show_progress(line: ProgressLine, done: int, total: int) -> None:
    if sys.stderr.isatty():
        line(Text("cli.working_sites"), done, total)
        if done == total:
            line.close()


def _check_ending(out: str | None, made: str) -> None:
    """Refuse a name whose ending would send the file to the wrong program."""
    path, ending = Path(out or "."), Path(made).suffix
    if path.suffix.lower() not in ("", ending) and not path.is_dir():
        raise refusal("cli.ending", "out", option="out", name=out, ending=ending)


def batch(arguments: Arguments, language: Language) -> int:
    """Work a list of sites into a file of the kind that ``--out`` names."""
    out = Path(arguments.get("out", "."))
    if out.suffix.lower() in (".xls", ".ods", ".json") and not out.is_dir():
        raise refusal("cli.batch_format", "out", name=str(out))
    if "out" in arguments and not out.is_dir():
        arguments = {**arguments, "format": "xlsx" if out.suffix.lower() == ".xlsx" else "csv"}
    return calculate(arguments, language)


def build(arguments: Arguments, language: Language) -> int:
    """Build the data files and the site."""
    from ..build import BuildError, build_site

    out, progress = Path(arguments.get("out", SITE_FOLDER)), ProgressLine(language)
    try:
        changed = build_site(out, arguments.get("site-url"), _maps(arguments, language), progress)
    except BuildError as error:
        progress.close()
        print(f"spektra: {error}", file=sys.stderr)
        return 1
    progress.close()
    print(Text("cli.built" if changed else "cli.unchanged", folder=str(out)).text(language))
    return 0


def serve(arguments: Arguments, language: Language) -> int:
    """Serve the built site on this computer until interrupted."""
    from ..serve import serve as serve_folder

    port = arguments.get("port", PORT)
    if not (port.isascii() and port.isdigit() and int(port) <= 65535):
        raise refusal("cli.bad_port", "port", value=port)

    def announce(address: str) -> None:
        print(Text("cli.serving", address=address).text(language), flush=True)

    serve_folder(Path(arguments.get("out", SITE_FOLDER)), int(port), announce)
    return 0


def validate(arguments: Arguments, language: Language) -> int:
    """Print how well the estimates do at points that were left out."""
    from spektra_atlas.estimator import validation

    print(json.dumps(validation.figures()) if "json" in arguments else validation.report(language))
    return 0


ACTIONS: Mapping[str, Callable[[Arguments, Language], int]] = {
    "batch": batch,
    "build": build,
    "serve": serve,
    "validate": validate,
}


def _options(command: Command, arguments: Arguments, language: Language) -> Options:
    """The arguments that are the engine's, with each named file read."""
    values: dict[str, str] = {}
    files: dict[str, Upload] = {}
    for name, option in command.options.items():
        if name not in arguments:
            continue
        if isinstance(option, Files):
            files |= {f"{name}.{i}": upload for i, upload in enumerate(read_uploads(arguments[name], name))}
        elif isinstance(option, File):
            files[name] = read_upload(arguments[name], name)
        else:
            values[name] = arguments[name]
    return Options(values, files, language)


def _input_files(command: Command, arguments: Arguments) -> list[str]:
    """The name of every file that the command reads."""
    maps = [] if "map" in command.options else arguments.get("map", ())
    names = [str(Path(given.partition("=")[2]).expanduser()) for given in maps]
    for name in (name for name, option in command.options.items() if isinstance(option, File | Files)):
        given = arguments.get(name, [])
        names += [given] if isinstance(given, str) else given
    return ["/dev/stdin" if name == "-" else name for name in names]


def _maps(arguments: Arguments, language: Language) -> dict[int, HazardMap]:
    """Read each ``--map``, and print how it agrees with the points on hand."""
    maps: dict[int, HazardMap] = {}
    for given in arguments.get("map", ()):
        from spektra_atlas.supplied import read_map

        year, _, name = given.partition("=")
        if year not in map(str, EDITIONS) or not name:
            raise refusal("cli.bad_map", "map", value=given)
        if int(year) in maps:
            raise refusal("cli.two_maps", "map", edition=year)
        maps[int(year)] = read_map(int(year), Path(name).expanduser())
        for note in maps[int(year)].notes:
            print(note.text(language), file=sys.stderr)
    return maps
