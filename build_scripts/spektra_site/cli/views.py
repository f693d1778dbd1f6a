"""A result in the terminal: the answer on one screen, and everything with ``--working``."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app import commands
from spektra_app.places.location import title_of
from spektra_app.results.blocks import (
    Block,
    Conclusion,
    Detail,
    Heading,
    Paragraph,
    Table,
    Verdicts,
    Working,
    split_details,
)
from spektra_app.results.describing import Fields, Voice, said

from .sheet import as_text

SCREEN = 60
"""The most lines of a short result. Verdicts and cautions are never cut, so very many can run over."""

_FEWEST_ROWS = 3
_MOST_CHAPTERS = 3
"""A result with more is a document, whose opening is its short form."""


def show(command: str, result: Fields, arguments: Mapping[str, object], language: Language) -> str:
    """The grade, the verdicts, the cautions and the answer; then whatever else fits, or all of it."""
    say, describe = Voice(language), commands.command(command).describe
    shown, details = split_details(describe(result, language) if describe else ())
    opening, *sections = _sections(shown)
    notes = said(result["notes"])
    verdicts = [block for block in opening if isinstance(block, Conclusion | Verdicts)]
    doubts = {item.detail for block in verdicts for item in block.items}
    opening = [
        *_heading(result, say),
        *verdicts,
        *(note for note in notes if note.tone == "warning" and note.text not in doubts),
        *(block for block in opening if block not in verdicts),
    ]
    if path := (result.get("file") or {}).get("path"):
        opening.append(Paragraph(say("Disimpan: {name}", "Saved: {name}", name=path)))
    if remarks := [note for note in notes if note.tone != "warning"]:
        sections.append([Heading(say("Catatan", "Notes"), 2), *remarks])
    if result["working"]:
        details.append(Detail(say("Langkah perhitungan", "The working"), [Working(result["working"])]))
    folded: list[list[Block]] = [[Heading(detail.title), *detail.blocks] for detail in details]
    if "working" in arguments:
        return _text([opening, *sections, *folded], language)
    return _short(opening, sections, folded, say)


def _heading(result: Fields, say: Voice) -> list[Block]:
    """The edition, the place and the grade. A result under several editions has no one of either."""
    one, location = "editions" not in result, result.get("location")
    names = (TITLES.get(result["edition"]) if one else "", location and title_of(location, say.language))
    lines = [", ".join(filter(None, names))]
    if one and (label := result.get("evidence_label")):
        lines.append(f"{say('Status nilai', 'Grade')}: {label.upper()}. {result['evidence_meaning']}")
    return [Paragraph(line) for line in lines]


def _sections(blocks: Iterable[Block]) -> list[list[Block]]:
    """What stands before the first heading, then each of the highest headings with its blocks."""
    sections: list[list[Block]] = [[]]
    level = 3
    for block in blocks:
        if isinstance(block, Heading) and block.level <= level:
            level = block.level
            sections.append([])
        sections[-1].append(block)
    return sections


def _short(opening: list[Block], sections: list[list[Block]], folded: list[list[Block]], say: Voice) -> str:
    """The opening, with its tables cut if need be, and each section that still fits. The rest are named."""

    def text(first: Sequence[Block], kept: list[list[Block]]) -> str:
        left = [each[0] for each in (*sections, *folded) if each not in kept]
        titles = "; ".join(each.text for each in left if isinstance(each, Heading))
        hint = Paragraph(say("--working menambahkan: {titles}.", "--working adds: {titles}.", titles=titles))
        return _text([first, *kept, [hint] if titles else []], say.language)

    def fits(first: Sequence[Block], kept: list[list[Block]]) -> bool:
        return text(first, kept).count("\n") < SCREEN

    for rows in range(SCREEN, _FEWEST_ROWS - 1, -1):
        first = [each for block in opening for each in _cut(block, rows, say)]
        if fits(first, []):
            break
    kept: list[list[Block]] = []
    chapters = [each for each in sections if getattr(each[0], "level", 0) == 1]
    for section in sections:
        if (section not in chapters or len(chapters) <= _MOST_CHAPTERS) and fits(first, [*kept, section]):
            kept.append(section)
    return text(first, kept)


def _cut(block: Block, rows: int, say: Voice) -> list[Block]:
    """A block in short: a table's first rows, and only the names of the checks that need no attention."""
    if isinstance(block, Conclusion):
        minor = "; ".join(f"{item.label}: {item.word.lower()}" for item in block.items if item.minor)
        items = [item for item in block.items if not item.minor]
        return [block._replace(items=items, scope=f"{minor}. {block.scope}".lstrip(". "))]
    if not isinstance(block, Table) or len(block.rows) <= rows:
        return [block]
    count = len(block.rows) - rows
    more = say("… {count} baris lagi dengan --working.", "… {count} more rows with --working.", count=count)
    return [block._replace(rows=block.rows[:rows]), Paragraph(more)]


def _text(parts: Iterable[Sequence[Block]], language: Language) -> str:
    return as_text(chain.from_iterable(parts), language)
