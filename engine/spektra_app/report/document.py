"""The report on one site and what stands on it: the first page, the chapters and the working."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import TYPE_CHECKING, NamedTuple

from sni1726.editions import TITLES
from sni1726.spectra.hazard import INEXACT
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
    Verdict,
    Verdicts,
    Working,
    split_details,
)
from spektra_app.results.describing import Fields, Voice, grade, section, stamp

from .frame import framed, is_reserved
from .options import HAZARD_SOURCE

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

GRADE = ("Status nilai gempa", "Grade of the hazard")


class Analysis(NamedTuple):
    """A command's result in a report, with the blocks that describe it."""

    title: str
    result: Fields
    blocks: Sequence[Block]

    @property
    def answer(self) -> list[Block]:
        """The blocks before its first heading."""
        return list(takewhile(lambda block: not isinstance(block, Heading), self.blocks))

    @property
    def verdicts(self) -> list[Conclusion | Verdicts]:
        """Its verdicts."""
        return [block for block in self.answer if isinstance(block, Conclusion | Verdicts)]

    def chapters(self, moved: Sequence[Block] = ()) -> list[Block]:
        """What has not been moved to page one, under the title unless it begins with a chapter of its own."""
        rest = [block for block in self.blocks if not any(block is each for each in moved)]
        titled = rest and isinstance(rest[0], Heading) and rest[0].level == 1
        return rest if titled else [Heading(self.title), *rest]


@dataclass(frozen=True, slots=True, kw_only=True)
class Report:
    """What a report is about. The first of the ``analyses`` is its subject."""

    options: Options
    locator: Locator
    editions: Sequence[int]
    inputs: Sequence[Block]
    ground: Sequence[Analysis]
    site: Analysis
    analyses: Sequence[Analysis]
    notes: Sequence[Fields]

    @property
    def footer(self) -> str:
        """What each page says, so that one that strays from the others still gives the hazard's grade."""
        spectrum, say = self.site.result, Voice(self.options.language)
        graded = stamp(spectrum, in_full=spectrum["evidence"] in INEXACT).text
        hazard = say("Nilai gempa: {grade}", "Hazard: {grade}", grade=graded)
        return f"Atlas Spektra · {TITLES[spectrum['edition']]} · {hazard}"

    def blocks(self) -> list[Block]:
        """The report."""
        say, location = Voice(self.options.language), self.site.result["location"]
        parts = [*self.ground, self.site, *self.analyses]
        judged = [each for each in self.analyses or self.ground if each.verdicts]
        leading = [
            block
            for each in self.analyses[:1]
            for block in each.answer
            if isinstance(block, Figures) and block.style == "headline"
        ]
        moved = [*leading, *(block for each in judged for block in each.verdicts)]
        summary, later, others = self._basis(say), list[Block](), list[Block]()
        for each in judged:
            first, rest = _sorted_out(each.verdicts, say)
            if each is judged[0]:
                summary += first
                others += [rest] * bool(rest.items)
            else:
                later += section(each.title, *first)
                others += section(each.title, rest)
        values = [self._design_values(say), *leading]
        chapters = [
            *self.inputs,
            *section(say("Pemeriksaan lainnya", "The other checks"), *others, level=1),
            *(block for each in parts for block in each.chapters(moved)),
        ]
        return framed(
            self.options,
            self.locator,
            name=say("Laporan perhitungan beban gempa", "Seismic load calculation report"),
            place=title_of(location, say.language) if location else "",
            editions=self.editions,
            summary=summary,
            after=[*later, *section(say("Nilai desain", "Design values"), *values)] if later else values,
            chapters=[*chapters, _working(parts, say)],
            notes=[*self.notes, *(note for each in parts for note in each.result["notes"])],
        )

    def _basis(self, say: Voice) -> list[Block]:
        """What the subject is, and the hazard that it is judged under."""
        spectrum, source = self.site.result, HAZARD_SOURCE.read(self.options)
        shown = [block for each in self.analyses[:1] for block in split_details(each.blocks)[0]]
        facts = [Figure("", say(*GRADE), grade(spectrum["evidence"], say.language))]
        facts += [Figure("", say("Sumber", "Source"), source)] if source else []
        subject = [block for block in shown if isinstance(block, Figures) and block.subject]
        return [*subject, Figures([*facts, *class_of(spectrum, say)], "line")]

    def _design_values(self, say: Voice) -> Figures:
        """The site's, with the design category that the subject is judged in."""
        spectrum = self.site.result
        kds = self.analyses[0].result.get("kds") if self.analyses else None
        if kds and kds != spectrum["kds"]:
            spectrum = {**spectrum, "kds": kds, "kds_low": None, "kds_high": None}
        return headline(spectrum, say)._replace(caption=say("Nilai desain utama", "The main design values"))


def _sorted_out(verdicts: Sequence[Conclusion | Verdicts], say: Voice) -> tuple[list[Block], Verdicts]:
    """The verdicts with only the lines that page one needs, and the other lines.

    The checks that merely wait on a doubt share one line there.
    """
    first: list[Block] = []
    others: list[Verdict] = []
    for block in verdicts:
        lines = [item for item in block.items if _is_first(item, block)]
        rest = [item for item in block.items if item not in lines]
        if waiting := [item for item in rest if not item.passed]:
            label = say("Menunggu keraguan di atas", "Waiting on the doubts above")
            lines.append(
                Verdict(label, None, "; ".join(item.label for item in waiting), word=waiting[0].word)
            )
        first.append(block._replace(items=lines))
        others += [item._replace(minor=False) for item in rest if item.detail or item.passed]
    return first, Verdicts(others)


def _is_first(item: Verdict, among: Conclusion | Verdicts) -> bool:
    if item.passed and (item.minor or (isinstance(among, Verdicts) and len(among.items) > 1)):
        return is_reserved(item.detail)
    return not item.minor


def _working(parts: Sequence[Analysis], say: Voice) -> Detail:
    """Each result's steps, less those that a description or an earlier result has given."""
    seen = {step["line"] for each in parts for step in _steps(each.blocks)}
    blocks: list[Block] = []
    for each in parts:
        steps = each.result["working"]
        blocks += section(each.title, Working([step for step in steps if step["line"] not in seen]))
        seen |= {step["line"] for step in steps}
    return Detail(say("Langkah perhitungan", "The working"), blocks)


def _steps(blocks: Sequence[Block]) -> Iterator[Fields]:
    for block in blocks:
        if isinstance(block, Working):
            yield from block.steps
        elif isinstance(block, Detail):
            yield from _steps(block.blocks)
