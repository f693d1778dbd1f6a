"""A model as it was read, with what the user needs to see and to change of the reading."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from sni1726.building.solved.model import SolvedModel
from sni1726.messages import Note

if TYPE_CHECKING:
    from spektra_app.readers.table.rows import Table

    from .choice import Seen

Choices = Mapping[str, str | None]
"""What the user typed, by option: ``static-x`` and the like, ``gravity``, ``modes``, ``base``."""

Expect = Callable[[SolvedModel], Mapping[str, float | None]]
"""From a model's storeys and modes to the base shear (kN) that ``static-x`` and the like should have."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ReadModel:
    """The model, and ``text`` that reads back to it.

    ``chosen`` has the names in use for each option of ``Choices``, and ``offered`` the names that it could
    have. ``tables`` are the titles of an export's tables, and ``table`` is a plain table instead.
    """

    model: SolvedModel
    text: str
    storey_notes: Sequence[Note]
    notes: Sequence[Note] = ()
    cases: Sequence[Seen] = ()
    chosen: Mapping[str, Sequence[str]] = field(default_factory=dict)
    offered: Mapping[str, Sequence[str]] = field(default_factory=dict)
    tables: Sequence[str] = ()
    table: Table | None = None
