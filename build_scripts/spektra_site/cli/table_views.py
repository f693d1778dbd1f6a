"""What was made of a user's table and of a borehole log, as text."""

from __future__ import annotations

from sni1726.messages import text
from spektra_app.results.table_read import reading_blocks

from .block_views import show_blocks
from .sheet import Result, Sheet


def table_as_read(sheet: Sheet, result: Result, *, rows: bool = False) -> None:
    """The result's ``reading``, if it has one: the columns, and with ``rows`` their figures too."""
    if result.get("reading"):
        show_blocks(sheet, reading_blocks(result["reading"], sheet.language, rows=rows))


def site_class(sheet: Sheet, result: Result) -> None:
    """The class, the means behind it, each borehole, and the table as read."""
    sheet.paragraphs(f"{sheet.say('site_class')}: {result['site_class']} ({result['site_class_name']})")
    names = {"vs": "vs (m/s)", "n": "N", "nch": "Nch", "su": "su (kPa)"}
    rows = [
        {"name": name, "mean": result[f"{key}_mean"], "class": result["classes"][key]}
        for key, name in names.items()
        if result[f"{key}_mean"] is not None
    ]
    sheet.table(
        rows, [("name", "", ""), ("mean", sheet.say("mean"), ".2f"), ("class", sheet.say("site_class"), "")]
    )
    if result["boreholes"][1:]:
        means = [(f"{key}_mean", name, ".2f") for key, name in names.items()]
        depth = ("depth", text("log.head_depth", sheet.language), "g")
        name = ("name", text("log.head_borehole", sheet.language), "")
        sheet.table(result["boreholes"], [name, depth, *means, ("site_class", sheet.say("site_class"), "")])
    table_as_read(sheet, result, rows=True)
