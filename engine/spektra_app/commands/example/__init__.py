"""The command ``example``: inputs that show another command at work, for the calculator to load."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.messages import InputError
from spektra_app import commands
from spektra_app.declare import Command, Group, Text
from spektra_app.inputs.site import SITE, read_edition
from spektra_app.options import Options
from spektra_app.results.keys import Result, result

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

OF = Text("of", ("Perintah", "Command"))


class ExampleFile(TypedDict):
    """One of an example's files."""

    option: Annotated[str, "The option that takes it"]
    name: Annotated[str, "Its name"]
    text: Annotated[str, "Its content"]


class ExampleResult(Result):
    """The inputs of an example."""

    site: Annotated[dict[str, str], "The options that name its site"]
    options: Annotated[dict[str, str], "Its other options"]
    files: Annotated[list[ExampleFile], "Its files, which are all text"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The example of the command that ``of`` names, in the reader's language."""
    command = commands.command(OF.read(options) or "")
    if command.example is None:
        raise InputError("commands.no_example", field="of", command=command.name)
    example = command.example(options.language)
    of_site = {option.name for option in SITE.options if command.at_one_site}
    values = {name: example.text(name) or "" for name in example.values}
    fields = {
        "edition": read_edition(example),
        "site": {name: value for name, value in values.items() if name in of_site},
        "options": {name: value for name, value in values.items() if name not in of_site},
        "files": [
            {"option": option, "name": file.name, "text": file.data.decode("utf-8-sig")}
            for option, file in example.files.items()
        ],
    }
    return result(fields, (), (), options.language)


COMMAND = Command(
    name="example",
    about=("contoh masukan suatu perintah", "example inputs for a command"),
    usage="",
    groups=(Group(("Masukan", "Input"), (OF,)),),
    result=ExampleResult,
    run=run,
)
