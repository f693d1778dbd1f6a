"""One door to every calculation, for the command line and the browser alike.

Each command is a module of this package. It takes typed text and files, and gives a mapping that is ready
for JSON, with its texts in the reader's language.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sni1726.messages import InputError
from spektra_app.declare import Command
from spektra_app.options import Options

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

ON_THE_LINE = (
    *("spectrum", "compare", "site-class", "systems", "base-shear", "modal", "editions"),
    *("check", "template", "records", "component", "nonbuilding", "batch"),
)
"""The commands of ``spektra``, in the order of its help."""

NAMES = (*ON_THE_LINE, "export", "report", "storeys", "cells", "places", "map", "cite", "example")


def command(name: str) -> Command:
    """The table of commands. A command's code loads only when it is asked for."""
    match name.replace("_", "-"):
        case "spectrum":
            from .spectrum import COMMAND
        case "compare":
            from .compare import COMMAND
        case "site-class":
            from .site_class import COMMAND
        case "systems":
            from .systems import COMMAND
        case "base-shear":
            from .base_shear import COMMAND
        case "modal":
            from .modal import COMMAND
        case "editions":
            from .editions import COMMAND
        case "check":
            from .check import COMMAND
        case "template":
            from .template import COMMAND
        case "records":
            from .records import COMMAND
        case "component":
            from .component import COMMAND
        case "nonbuilding":
            from .nonbuilding import COMMAND
        case "batch":
            from .batch import COMMAND
        case "export":
            from .export import COMMAND
        case "report":
            from .report import COMMAND
        case "storeys":
            from .storeys import COMMAND
        case "cells":
            from .cells import COMMAND
        case "places":
            from .places import COMMAND
        case "map":
            from .map import COMMAND
        case "cite":
            from .cite import COMMAND
        case "example":
            from .example import COMMAND
        case _:
            raise InputError("site.bad_command", value=name)
    return COMMAND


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
    given = {*options.values, *(key.partition(".")[0] for key in options.files)}
    if strange := given - own.options.keys():
        strange -= {option for other in NAMES for option in command(other).options}
    if strange:
        from difflib import get_close_matches

        typed = min(strange)
        close = get_close_matches(typed, own.options, n=1)
        code = "commands.did_you_mean" if close else "commands.no_option"
        raise InputError(code, field=typed, value=typed[:40], close=close, command=own.name)
    return own
