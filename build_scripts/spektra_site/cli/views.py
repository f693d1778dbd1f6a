"""Each command's result as text."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app import commands
from spektra_app.results.blocks import Verdicts

from . import batch_views, building_views, compare_views, spectrum_views, table_views
from .block_views import show_blocks
from .sheet import Result, Sheet


def show(command: str, result: Result, arguments: Mapping[str, object], language: Language) -> str:
    """The heading with the grade, the verdicts, the cautions, the figures, other notes, and the working."""
    sheet = Sheet(language)
    location = result.get("location")
    place = f"{location['name']}" if location else None
    title = None if command in ("compare", "editions") else TITLES.get(result["edition"])
    grade = result.get("evidence_label") if title else None
    sheet.paragraphs(
        ", ".join(filter(None, (title, place))),
        grade and sheet.say("grade", grade=grade.upper(), meaning=result["evidence_meaning"]),
    )
    describe = None if command in _VIEWS else commands.command(command).describe
    blocks = list(describe(result, language)) if describe else []
    if describe:
        show_blocks(sheet, [block for block in blocks if isinstance(block, Verdicts)])
    elif "permitted" in result:
        building_views.verdict(sheet, result)
    sheet.paragraphs(
        *(note["message"] for note in result["notes"] if note["level"] == "warning"), bullet="! "
    )
    if describe:
        show_blocks(sheet, [block for block in blocks if not isinstance(block, Verdicts)])
        path = (result.get("file") or {}).get("path")
        sheet.paragraphs(path and sheet.say("saved", name=path))
    else:
        asked = {"periods_asked": "periods" in arguments, "in_full": "working" in arguments}
        _VIEWS[command](sheet, {**result, **asked})
    sheet.paragraphs(
        *(note["message"] for note in result["notes"] if note["level"] != "warning"), bullet="- "
    )
    sheet.paragraphs(*(sheet.say("source", citation=s["citation"]) for s in result.get("sources") or ()))
    if "working" in arguments:
        steps = (f"{step['label']} [{step['clause']}]\n    {step['line']}" for step in result["working"])
        sheet.blocks.append("\n".join([sheet.say("working"), *steps]))
    return str(sheet)


_VIEWS: Mapping[str, Callable[[Sheet, Result], None]] = {
    "spectrum": spectrum_views.spectrum,
    "export": spectrum_views.export,
    "compare": compare_views.compare,
    "site-class": table_views.site_class,
    "batch": batch_views.batch,
    "systems": building_views.systems,
    "base-shear": building_views.base_shear,
    "modal": building_views.modal,
    "editions": building_views.editions,
}
