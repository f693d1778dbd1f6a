"""The provisions for buildings that no source confirms, and those that had to be interpreted."""

from __future__ import annotations

from typing import Literal, NamedTuple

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
    def code(self) -> str:
        """The last part of the note's code. Editions that share a reading share the text of the first."""
        return next(each.id for each in PROVISIONS if (each.topic, each.kind) == (self.topic, self.kind))

    def note(self) -> Note:
        """What a result that rests on it says."""
        return Note(f"provisions.{self.code}", mark=Message(f"provisions.{self.kind}"))


PROVISIONS = (
    Provision("row_b24", 2019, "interpretation"),
    Provision("row_b24", 2012, "interpretation"),
    Provision("raised_limit", 2019, "interpretation"),
    Provision("omega0_b10", 2019, "interpretation"),
    Provision("omega0_b10", 2012, "interpretation"),
    Provision("light_frame_limit", 2019, "interpretation"),
    Provision("light_frame_limit", 2012, "interpretation"),
    Provision("dual_braced_period", 2019, "interpretation"),
    Provision("dual_braced_period", 2012, "interpretation"),
    Provision("cu_between", 2019, "interpretation"),
    Provision("cu_between", 2012, "interpretation"),
    Provision("zeta", 2002, "unverified"),
    Provision("psi", 2002, "unverified"),
    Provision("mass", 2002, "unverified"),
    Provision("drift", 2002, "unverified"),
    Provision("use", 2002, "interpretation"),
    Provision("short_period", 2002, "interpretation"),
)
