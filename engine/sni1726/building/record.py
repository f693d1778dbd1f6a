"""The working and the notes that a building's calculation leaves as it goes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import ParamSpec

from sni1726._core.formula import Clause
from sni1726._core.working import Step, Where
from sni1726.messages import Message, Note

from .provisions import PROVISIONS, Provision

_Arguments = ParamSpec("_Arguments")


@dataclass(slots=True)
class Record:
    """Steps, notes and doubtful provisions, in the order in which they came up."""

    edition: int
    steps: list[Step] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    provisions: list[Provision] = field(default_factory=list)

    def work(
        self, clause: Clause[_Arguments, float], *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> float:
        """Apply a clause, write down its working, and hand its figure back."""
        step = clause.step(self.edition, *args, **kwargs)
        self.steps.append(step)
        return float(step.value)

    def state(
        self,
        name: str,
        where: Mapping[int, str],
        symbol: str,
        value: float,
        unit: str = "",
        summed: str = "",
        **label: object,
    ) -> float:
        """Write down a figure that was given or read from a table, with its clause by edition.

        ``summed`` shows, in symbols, a sum over storeys or modes that is too long to show with its numbers.
        """
        self.steps.append(
            Step(Message(f"loads.{name}", **label), symbol, value, unit, Where(where)[self.edition], summed)
        )
        return value

    def say(self, note: Note) -> None:
        """Add a note, once."""
        if note not in self.notes:
            self.notes.append(note)

    def rests_on(self, topic: str, edition: int | None = None) -> None:
        """Say so if this edition's provision on a topic is unverified or interpreted."""
        for provision in PROVISIONS:
            if provision[:2] == (topic, edition or self.edition) and provision not in self.provisions:
                self.provisions.append(provision)
                self.notes.append(provision.note())

    @property
    def unverified(self) -> list[str]:
        """The ids of the unverified provisions that the result rests on."""
        return [provision.id for provision in self.provisions if provision.kind == "unverified"]
