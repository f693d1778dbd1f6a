"""The whole report, from page one to the citation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, NamedTuple

from sni1726.editions import TITLES
from spektra_app.declare import Option
from spektra_app.exports.citation import AUTHOR
from spektra_app.inputs.site.describe import class_of, headline
from spektra_app.options import Options
from spektra_app.places.location import title_of
from spektra_app.results.blocks import (
    Block,
    Conclusion,
    Detail,
    Figure,
    Figures,
    Heading,
    Link,
    Paragraph,
    Verdicts,
    Working,
    split_details,
)
from spektra_app.results.describing import Fields, Voice, grade, said, section, stamp

from .frame import framed
from .inputs import inputs_chapter

GRADE = ("Status nilai gempa", "Grade of the hazard")
_LONGEST_PRINTED_LINK = 1500
"""A longer link is no use to type from paper; in a PDF it can still be pressed."""


class Analysis(NamedTuple):
    """A command's result in a report, with the blocks that describe it."""

    title: str
    result: Fields
    blocks: Sequence[Block]

    @property
    def opening(self) -> list[Block]:
        """Its verdicts and leading figures, which go on page one."""
        answer = takewhile(lambda block: not isinstance(block, Heading), self.blocks)
        return [
            block
            for block in answer
            if isinstance(block, Conclusion | Verdicts)
            or (isinstance(block, Figures) and block.style == "headline")
        ]

    @property
    def chapters(self) -> list[Block]:
        """The rest, under the title unless it begins with a chapter of its own."""
        opening = self.opening
        rest = [block for block in self.blocks if block not in opening]
        titled = rest and isinstance(rest[0], Heading) and rest[0].level == 1
        return rest if titled else [Heading(self.title), *rest]


@dataclass(frozen=True, slots=True, kw_only=True)
class Report:
    """What a report is about. ``site`` has the chapters on the hazard, the soil and the spectrum."""

    options: Options
    declared: Sequence[Option[Any]]
    spectrum: Fields
    citation: Fields
    site: Sequence[Block]
    soil: Fields | None = None
    storeys: Fields | None = None
    analyses: Sequence[Analysis] = ()
    notes: Sequence[Fields] = ()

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
        sources = [spectrum, *filter(None, [self.soil]), *(each.result for each in self.analyses)]
        notes = said([*self.notes, *(note for source in sources for note in source["notes"])])
        body = [
            *inputs_chapter(self.declared, self.options, spectrum, self.storeys),
            *self.site,
            *(block for each in self.analyses for block in each.chapters),
        ]
        warnings = section(say("Perhatian", "Cautions"), *(note for note in notes if note.tone == "warning"))
        return framed(
            self.options,
            name=say("Laporan perhitungan beban gempa", "Seismic load calculation report"),
            place=title_of(spectrum["location"], language) if spectrum["location"] else "",
            editions=[spectrum["edition"]],
            summary=[*self._summary(say), *warnings],
            chapters=[*body, *self._working(body, say)],
            notes=[note for note in notes if note.tone != "warning"],
            provenance=_colophon(self.citation, say),
        )

    def _summary(self, say: Voice) -> list[Block]:
        """The grade and the site's design values, then each analysis's verdict and leading figures."""
        spectrum = self.spectrum
        kds = self.analyses[0].result.get("kds") if self.analyses else None
        if kds and kds != spectrum["kds"]:
            spectrum = {**spectrum, "kds": kds, "kds_low": None, "kds_high": None}
        graded = grade(spectrum["evidence"], say.language)
        facts = [Figure("", say(*GRADE), graded, "", spectrum["evidence_meaning"]), *class_of(spectrum, say)]
        openings = {each.title: each.opening for each in self.analyses if each.opening}
        blocks: list[Block] = [Figures(facts, "list"), headline(spectrum, say)]
        for title, opening in openings.items():
            blocks += section(title, *opening) if len(openings) > 1 else opening
        return blocks

    def _working(self, body: Sequence[Block], say: Voice) -> list[Block]:
        """The steps of the spectrum and of each analysis, less those that have been given before."""
        shown, details = split_details(body)
        every = [*shown, *(block for detail in details for block in detail.blocks)]
        seen = {step["line"] for block in every if isinstance(block, Working) for step in block.steps}
        parts: list[Block] = []
        worked = {
            say("Kelas situs", "Site class"): self.soil or {"working": []},
            say("Spektrum respons desain", "Design response spectrum"): self.spectrum,
            **{each.title: each.result for each in self.analyses},
        }
        for title, result in worked.items():
            parts += section(title, Working([step for step in result["working"] if step["line"] not in seen]))
            seen |= {step["line"] for step in result["working"]}
        return [Detail(say("Langkah perhitungan", "The working"), parts)]


def _colophon(citation: Fields, say: Voice) -> list[Block]:
    checksum, address, reference = (
        citation["data_checksum"],
        citation["address"],
        citation["citations"][0]["text"],
    )
    reference = reference.replace(AUTHOR, say("Kontributor Atlas Spektra", "Atlas Spektra contributors"))
    lines = [
        Figure("", "Atlas Spektra", citation["version"]),
        Figure(
            "",
            say("Versi data", "Data version"),
            citation["data_version"],
            remark=f"SHA-256 {checksum}" if checksum else "",
        ),
    ]
    if address:
        shown = (
            address
            if len(address) <= _LONGEST_PRINTED_LINK
            else say(
                "Buka perhitungan ini (tautan terlalu panjang untuk dicetak; simpan juga berkas proyeknya)",
                "Open this calculation (the link is too long to print; keep the project file too)",
            )
        )
        lines.append(Figure("", say("Ulangi perhitungan", "Repeat the calculation"), Link(shown, address)))
        reference = reference.replace(address, say("[tautan di atas]", "[the link above]"))
    return [
        Figures([*lines, Figure("", say("Sitasi", "Citation"), reference)], "list"),
        Paragraph(
            say(
                "Laporan ini bukan terbitan resmi BSN atau Kementerian PU. Pastikan nilai desain pada "
                "sumber resminya.",
                "This report is not an official publication of BSN or the Ministry of Public Works. "
                "Confirm design values at their official source.",
            )
        ),
    ]
