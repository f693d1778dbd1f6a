"""One door to every calculation, for the command line and the browser alike.

Each command is a folder of this package. It takes typed text and files, and gives a mapping that is ready
for JSON, with its texts in the reader's language.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sni1726.messages import InputError, Language, in_language
from spektra_app.declare import Command
from spektra_app.options import Options

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

ON_THE_LINE = (
    "spectrum",
    "compare",
    "compare-sites",
    "site-class",
    "liquefaction",
    "systems",
    "base-shear",
    "modal",
    "editions",
    "check",
    "template",
    "records",
    "component",
    "nonbuilding",
    "batch",
    "existing",
)
"""The commands of ``spektra``, in the order of its help. Each one's ``COMMAND`` says all else about it."""

NAMES = (*ON_THE_LINE, "export", "overlays", "report", "storeys", "cells", "places", "map", "cite", "example")
"""Those, and the commands that only the calculator and programs call."""


def command(name: str) -> Command:
    """A command by its name. Its code loads only when it is asked for."""
    if name.replace("_", "-") not in NAMES:
        raise InputError("site.bad_command", value=name)
    found: Command = import_module(f".{name.replace('-', '_')}", __name__).COMMAND
    return found


def option_label(name: str, option: str, language: Language) -> str:
    """An option by its field's label, for a reader who has never seen the command line."""
    takers = (command(each).options for each in (name, *NAMES))
    found = next((taker[option] for taker in takers if option in taker), None)
    return f"“{in_language(found.label, language)}”" if found else option


def run(command: str, options: Options, locator: Locator | None = None) -> dict[str, Any]:
    """Run a command such as ``spectrum`` or ``base-shear``. Bad input raises ``InputError``.

    Without a ``locator`` there are no places, and the hazard must be given as figures.
    """
    return _spelt(command, options).run(options, locator or _nowhere())


def _nowhere() -> Locator:
    from spektra_app.places.locator import Locator

    def read(name: str) -> bytes:
        raise InputError("commands.no_atlas", field="place")

    return Locator(read)


def _spelt(name: str, options: Options) -> Command:
    """The command, once no option is misspelt. Another command's option is not, so one set serves several."""
    own = command(name)
    keys = (key.split(".") for key in (*options.values, *options.files))
    # In a report, `component.weight` is an option of another command; `records.0` is a file of several.
    given = {key[1] if key[1:] and key[0] in NAMES and not key[1].isdigit() else key[0] for key in keys}
    if strange := given - own.options.keys():
        strange -= {option for other in NAMES for option in command(other).options}
    if strange:
        from difflib import get_close_matches

        typed = min(strange)
        close = get_close_matches(typed, own.options, n=1)
        code = "commands.did_you_mean" if close else "commands.no_option"
        raise InputError(code, field=typed, value=typed[:40], close=close, command=own.name)
    return own
