"""The commands as JSON text in and JSON text out, for the browser's worker."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from sni1726.messages import InputError, Language, in_language, naming_options

from . import commands
from .declare import Command
from .options import Options, Upload

if TYPE_CHECKING:
    from .places.locator import Locator


def call(
    locator: Locator, command: str, values: str, files: Mapping[str, Upload], language: Language
) -> tuple[str, bytes | None]:
    """Give ``{"result": ...}`` or ``{"error": ...}`` as JSON, and the bytes of the file made, if any."""
    try:
        declared = commands.command(command)
    except InputError as error:
        return json.dumps({"error": error.to_json(language)}), None
    with naming_options(partial(_label, declared)):
        try:
            # One form serves every command, so options that this one does not take are no mistake.
            result = declared.run(Options(json.loads(values), files, language), locator)
        except InputError as error:
            return json.dumps({"error": error.to_json(language)}), None
        if declared.describe:
            from .results.blocks import to_json

            result["blocks"] = to_json(declared.describe(result, language), language)
    data = result["file"].pop("data") if result.get("file") else None
    return json.dumps({"result": result}, allow_nan=False), data


def _label(command: Command, name: str, language: Language) -> str:
    """An option as the calculator's reader knows it: by its field's label."""
    takers = (command if other is None else commands.command(other) for other in (None, *commands.NAMES))
    option = next((taker.options[name] for taker in takers if name in taker.options), None)
    return f"“{in_language(option.label, language)}”" if option else name
