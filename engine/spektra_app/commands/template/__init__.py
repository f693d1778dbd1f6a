"""``template``: the plain table that ``check`` takes from any analysis program, to fill in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any

from sni1726.editions import DEFAULT_EDITION
from sni1726.messages import Language, text
from spektra_app.declare import Command
from spektra_app.options import Options
from spektra_app.readers.model.template import template_rows
from spektra_app.results.blocks import Block, Paragraph
from spektra_app.results.keys import MadeFile, Result, result
from spektra_app.results.workbook import MEDIA_TYPE, write_xlsx

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class TemplateResult(Result):
    """The plain table."""

    file: Annotated[MadeFile, "A workbook with every column, filled in for an example"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The table, with its headers in the reader's language."""
    data = write_xlsx({"Model": template_rows(options.language)})
    made = {"name": "model.xlsx", "media_type": MEDIA_TYPE, "data": data}
    return result({"edition": DEFAULT_EDITION, "file": made}, (), (), options.language)


def describe(made: Mapping[str, Any], language: Language) -> Sequence[Block]:
    """How to fill it in."""
    return [Paragraph(text("check.template_use", language))]


COMMAND = Command(
    name="template",
    about=("templat tabel hasil model untuk check", "a template of a model's results, for check"),
    usage="",
    sample="--out model.xlsx",
    groups=(),
    result=TemplateResult,
    run=run,
    describe=describe,
    writes="always",
)
