"""The report of a command that is about many sites: its own description, between a title and the notes."""

from __future__ import annotations

from itertools import takewhile
from typing import TYPE_CHECKING, NamedTuple

from sni1726.editions import EDITIONS
from sni1726.messages import in_language
from spektra_app.declare import Command
from spektra_app.options import Options
from spektra_app.report.frame import framed
from spektra_app.results.blocks import Block, Heading
from spektra_app.results.describing import Fields, Voice

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class ManySites(NamedTuple):
    """What the report is about. The blocks before the description's first heading are its summary."""

    command: Command
    options: Options
    result: Fields
    locator: Locator

    @property
    def footer(self) -> str:
        """What each page says, with the weakest grade of the hazard if the result gives one."""
        grade = self.result.get("evidence_label")
        graded = grade and Voice(self.options.language)(
            "Status nilai gempa terlemah: {grade}", "Weakest grade of the hazard: {grade}", grade=grade
        )
        return " · ".join(filter(None, ("Atlas Spektra", "SNI 1726", graded)))

    def blocks(self) -> list[Block]:
        """The report."""
        command, language = self.command, self.options.language
        own = [*command.describe(self.result, language)] if command.describe else []
        summary = [*takewhile(lambda block: not isinstance(block, Heading), own)]
        return framed(
            self.options,
            self.locator,
            name=in_language(command.tool.title if command.tool else command.about, language),
            place="",
            editions=self.result.get("editions") or EDITIONS,
            summary=summary,
            chapters=own[len(summary) :],
            notes=self.result["notes"],
        )
