"""The whole report, from page one to the citation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app.declare import Option
from spektra_app.exports.citation import AUTHOR
from spektra_app.inputs.site.describe import symbol_under
from spektra_app.options import Options
from spektra_app.places.location import title_of
from spektra_app.results.blocks import (
    Amount,
    Block,
    Figure,
    Figures,
    Heading,
    Link,
    Paragraph,
    Term,
    Title,
    Verdicts,
    Working,
    split_details,
    with_appendix,
)

from .inputs import inputs_chapter
from .parts import Result, Voice, figures, grade, said, stamp
from .soil import class_name, soil_chapter

_LONGEST_PRINTED_LINK = 1500
"""A longer link is no use to type from paper; in a PDF it can still be pressed."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Report:
    """What a report is about. ``results`` are those that its ``opening`` and ``chapters`` describe."""

    options: Options
    declared: Sequence[Option[Any]]
    spectrum: Result
    citation: Result
    site: tuple[Sequence[Block], Sequence[Block]]
    soil: Result | None = None
    storeys: Result | None = None
    results: Sequence[Result] = ()
    opening: Sequence[Block] = ()
    chapters: Sequence[Block] = ()
    notes: Sequence[Result] = ()
    date: str = ""

    @property
    def footer(self) -> str:
        """What each page says, so that one that strays from the others still gives the hazard's grade."""
        return (
            f"Atlas Spektra · {TITLES[self.spectrum['edition']]} · {stamp(self.spectrum, in_full=True).text}"
        )

    def blocks(self) -> list[Block]:
        """The report."""
        language, spectrum = self.options.language, self.spectrum
        say = Voice(language)
        sources = [spectrum, *filter(None, [self.soil]), *self.results]
        notes = said([*self.notes, *(note for source in sources for note in source["notes"])])
        body = [
            *inputs_chapter(self.declared, self.options, spectrum, self.storeys),
            *self.site[0],
            *soil_chapter(self.soil, spectrum["site_class"], language),
            *self.site[1],
            *self.chapters,
        ]
        chapters = [
            self._title(say),
            *say.section("summary", *self._summary(say), *self.opening, level=1),
            *say.section("cautions", *(note for note in notes if note.tone == "warning")),
            *body,
            *say.section("working", _remaining([spectrum, *self.results], body)),
            *say.section("notes", *(note for note in notes if note.tone != "warning"), level=1),
            *say.section("versions", *_colophon(self.citation, say), level=1),
        ]
        return with_appendix(chapters, language)

    def _title(self, say: Voice) -> Title:
        project, author = self.options.text("project"), self.options.text("author")
        location, standard = self.spectrum["location"], TITLES[self.spectrum["edition"]]
        below = (
            location and title_of(location, self.options.language),
            author and say("by", author=author),
            self.date,
        )
        above = f"{say('title')} · {standard}" if project else standard
        return Title(project or say("title"), above, " · ".join(filter(None, below)))

    def _summary(self, say: Voice) -> list[Block]:
        spectrum, first = self.spectrum, self.results[0] if self.results else {}
        edition, site_class, kds = (
            spectrum["edition"],
            spectrum["site_class"],
            first.get("kds") or spectrum["kds"],
        )
        headline = figures(
            spectrum, *((key, symbol_under(key.upper(), edition), ".3f", "g") for key in ("sds", "sd1"))
        )
        low, high = spectrum["kds_low"], spectrum["kds_high"]
        spans = (low, high) if kds == spectrum["kds"] and low != high else None
        headline += [Figure("kds", "KDS", kds, interval=spans)] if kds else []
        headline += figures(spectrum, ("zone", say("zone"), "d", "")) if edition == 2002 else []
        if not any(isinstance(block, Figures) for block in self.opening):
            headline += figures(first, ("v", say("v"), ".1f", "kN"))
            for axis, one in first.get("directions", {}).items():
                headline.append(Figure(f"v_{axis}", f"V, {axis.upper()}", Amount(one["v"], ".1f"), "kN"))
        facts = [
            Figure(
                "", say("grade"), grade(spectrum["evidence"], say.language), "", spectrum["evidence_meaning"]
            )
        ]
        if site_class:
            facts.append(
                Figure("site_class", say("soil"), Term(class_name(site_class, say.language), site_class))
            )
        return [Figures(facts, "list"), Figures(headline, "headline")]


def described(blocks: Sequence[Block], title: str) -> tuple[list[Block], list[Block]]:
    """A command's own blocks: those for page one, and chapters. ``title`` heads any that have none."""
    opening: list[Block] = []
    rest: list[Block] = []
    headed = False
    for block in blocks:
        headed = headed or isinstance(block, Heading)
        opens = isinstance(block, Verdicts) or (isinstance(block, Figures) and block.style == "headline")
        (opening if opens and not headed else rest).append(block)
    own_title = rest and isinstance(rest[0], Heading) and rest[0].level == 1
    return opening, rest if own_title else [Heading(title), *rest]


def long_date(year: int, month: int, day: int, language: Language) -> str:
    """A date in words.

    >>> long_date(2026, 8, 17, "id")
    '17 Agustus 2026'
    """
    return f"{day} {Voice(language)('months').split()[month - 1]} {year}"


def _remaining(results: Sequence[Result], shown: Sequence[Block]) -> Working:
    """The steps that no chapter has given."""
    body, details = split_details(shown)
    every = [*body, *(block for detail in details for block in detail.blocks)]
    seen = {step["line"] for block in every if isinstance(block, Working) for step in block.steps}
    return Working([step for result in results for step in result["working"] if step["line"] not in seen])


def _colophon(citation: Result, say: Voice) -> list[Block]:
    checksum, address, reference = (
        citation["data_checksum"],
        citation["address"],
        citation["citations"][0]["text"],
    )
    reference = reference.replace(AUTHOR, say("contributors"))
    lines = [
        Figure("", "Atlas Spektra", citation["version"]),
        Figure(
            "",
            say("data_version"),
            citation["data_version"],
            remark=f"SHA-256 {checksum}" if checksum else "",
        ),
    ]
    if address:
        shown = address if len(address) <= _LONGEST_PRINTED_LINK else say("long_link")
        lines.append(Figure("", say("repeat"), Link(shown, address)))
        reference = reference.replace(address, say("link_above"))
    return [Figures([*lines, Figure("", say("citation"), reference)], "list"), Paragraph(say("disclaimer"))]
