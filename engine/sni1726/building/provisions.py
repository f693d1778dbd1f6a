"""The provisions for buildings that no source confirms, and those that had to be interpreted."""

from __future__ import annotations

from typing import Literal, NamedTuple

from sni1726.editions import DEFAULT_EDITION, EDITIONS, rules_of
from sni1726.messages import Message, Note

Kind = Literal["unverified", "interpretation"]


class Provision(NamedTuple):
    """One such provision. Its id is its topic and the edition that it belongs to."""

    topic: str
    edition: int
    kind: Kind

    @property
    def id(self) -> str:
        """An item of a result's ``unverified``."""
        return f"{self.topic}_{self.edition}"

    @property
    def worded_for(self) -> int:
        """The edition whose text it has. A reading shared with the default edition has that one's."""
        shared = Provision(self.topic, DEFAULT_EDITION, self.kind) in PROVISIONS
        return DEFAULT_EDITION if shared else self.edition

    def note(self) -> Note:
        """What a result that rests on it says."""
        return Note(f"provisions.{self.topic}_{self.worded_for}", mark=Message(f"provisions.{self.kind}"))


_KINDS: dict[Kind, str] = {"interpretation": "interpreted", "unverified": "unverified"}
PROVISIONS = tuple(
    Provision(topic, edition, kind)
    for edition in EDITIONS
    for kind, listed in _KINDS.items()
    for topic in getattr(rules_of(edition), listed)
)
