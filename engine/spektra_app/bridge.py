"""The commands as JSON text in and JSON text out, for the browser's worker."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from sni1726.messages import InputError, Language, naming_options

from . import commands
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
    with naming_options(partial(commands.option_label, command)):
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
