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
        """The last part of the note's code, and an item of a result's ``unverified``."""
        return f"{self.topic}_{self.edition}"

    def note(self) -> Note:
        """What a result that rests on it says."""
        return Note(f"provisions.{self.id}", mark=Message(f"provisions.{self.kind}"))


PROVISIONS = (
    Provision("row_b24", 2019, "interpretation"),
    Provision("raised_limit", 2019, "interpretation"),
    Provision("omega0_b10", 2019, "interpretation"),
    Provision("light_frame_limit", 2019, "interpretation"),
    Provision("dual_braced_period", 2019, "interpretation"),
    Provision("cu_between", 2019, "interpretation"),
    Provision("system", 2012, "unverified"),
    Provision("limits_relaxed", 2012, "unverified"),
    Provision("use", 2012, "unverified"),
    Provision("ct", 2012, "unverified"),
    Provision("cu", 2012, "unverified"),
    Provision("wall_period", 2012, "unverified"),
    Provision("low_rise_cap", 2012, "unverified"),
    Provision("kds_a", 2012, "unverified"),
    Provision("regularity", 2012, "unverified"),
    Provision("drift_scale", 2012, "unverified"),
    Provision("mass", 2012, "unverified"),
    Provision("drift", 2012, "unverified"),
    Provision("diaphragm", 2012, "unverified"),
    Provision("combinations", 2012, "unverified"),
    Provision("zeta", 2002, "unverified"),
    Provision("psi", 2002, "unverified"),
    Provision("mass", 2002, "unverified"),
    Provision("drift", 2002, "unverified"),
    Provision("use", 2002, "interpretation"),
    Provision("short_period", 2002, "interpretation"),
)
