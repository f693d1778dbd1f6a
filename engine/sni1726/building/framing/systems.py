"""The 85 seismic force-resisting systems (SNI 1726:2019 Tabel 12; Tabel 9 of 2012)."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from sni1726._core.working import Where
from sni1726.messages import InputError, Message

NL = math.inf
"""No limit on height."""
NP = 0.0
"""Not permitted."""

TABLE = Where({2019: "7.2.1, Tabel 12", 2012: "7.2.1, Tabel 9"})
"""Where each edition has the table."""

CATEGORIES = ("B", "C", "D", "E", "F")
FAMILIES = ("A", "B", "C", "D", "E", "F", "G", "H")

R_2002 = {"C.1": 8.5, "C.2": 6.5, "C.3": 6.0, "C.4": 4.5}
"""Rm of the steel moment frames in SNI 03-1726-2002, the only rows of its Tabel 3 on hand."""
OVERSTRENGTH_2002 = 2.8

_SHORT_NAMES = {"SRPMK": "C.5", "SRPMM": "C.6", "SRPMB": "C.7"}
_FRAMES = {
    **dict.fromkeys(("C.1", "C.2", "C.3", "C.4", "C.12"), "steel-moment"),
    **dict.fromkeys(("C.5", "C.6", "C.7"), "concrete-moment"),
    **dict.fromkeys(("B.1", "B.25", "D.1", "D.12"), "steel-braced"),
}


class System(NamedTuple):
    """One row. ``limits`` are heights in metres for KDS B to F, and ``footnotes`` the table's letters."""

    id: str
    kind: str
    r: float
    omega0: float
    cd: float
    limits: tuple[float, float, float, float, float]
    footnotes: str = ""

    @property
    def family(self) -> str:
        """The letter of the table's group: C is the moment frames."""
        return self.id[0]

    @property
    def name(self) -> Message:
        """The row's name within its family."""
        return Message(f"system_names.{self.kind}")

    @property
    def full_name(self) -> Message:
        """Its name, after that of its family where several families have rows of the same name."""
        family = Message(f"system_names.family_{self.family}")
        return (
            Message("system_names.full", family=family, name=self.name)
            if self.family in "ABDE"
            else self.name
        )

    @property
    def frame(self) -> str:
        """The row of the table of Ct and x that the system falls in."""
        return _FRAMES.get(self.id, "other")

    @property
    def light_frame(self) -> bool:
        """Whether it is of light-frame construction."""
        return self.kind.endswith("light_frame")

    @property
    def masonry(self) -> bool:
        """Whether it has masonry shear walls, which are allowed less drift."""
        return self.kind.endswith("masonry_wall")

    @property
    def concrete_or_masonry_walls(self) -> bool:
        """Whether its period may come from the areas of its walls (eq 38)."""
        return self.masonry or self.kind.endswith(("rc_wall", "plain_wall", "precast_wall"))


# B.24 is printed as unlimited in KDS E and F though KDS D stops at 10 m. It is held here as not permitted.
SYSTEMS = (
    System("A.1", "special_rc_wall", 5, 2.5, 5, (NL, NL, 48, 48, 30), "gh"),
    System("A.2", "ordinary_rc_wall", 4, 2.5, 4, (NL, NL, NP, NP, NP), "g"),
    System("A.3", "detailed_plain_wall", 2, 2.5, 2, (NL, NP, NP, NP, NP), "g"),
    System("A.4", "ordinary_plain_wall", 1.5, 2.5, 1.5, (NL, NP, NP, NP, NP), "g"),
    System("A.5", "intermediate_precast_wall", 4, 2.5, 4, (NL, NL, 12, 12, 12), "gi"),
    System("A.6", "ordinary_precast_wall", 3, 2.5, 3, (NL, NP, NP, NP, NP), "g"),
    System("A.7", "special_masonry_wall", 5, 2.5, 3.5, (NL, NL, 48, 48, 30)),
    System("A.8", "intermediate_masonry_wall", 3.5, 2.5, 2.25, (NL, NL, NP, NP, NP)),
    System("A.9", "ordinary_masonry_wall", 2, 2.5, 1.75, (NL, 48, NP, NP, NP)),
    System("A.10", "detailed_plain_masonry_wall", 2, 2.5, 1.75, (NL, NP, NP, NP, NP)),
    System("A.11", "plain_masonry_wall", 1.5, 2.5, 1.25, (NL, NP, NP, NP, NP)),
    System("A.12", "prestressed_masonry_wall", 1.5, 2.5, 1.75, (NL, NP, NP, NP, NP)),
    System("A.13", "aac_masonry_wall", 2, 2.5, 2, (NL, 10, NP, NP, NP)),
    System("A.14", "plain_aac_masonry_wall", 1.5, 2.5, 1.5, (NL, NP, NP, NP, NP)),
    System("A.15", "timber_light_frame", 6.5, 3, 4, (NL, NL, 20, 20, 20)),
    System("A.16", "steel_light_frame", 6.5, 3, 4, (NL, NL, 20, 20, 20)),
    System("A.17", "other_light_frame", 2, 2.5, 2, (NL, NL, 10, NP, NP)),
    System("A.18", "strapped_light_frame", 4, 2, 3.5, (NL, NL, 20, 20, 20)),
    System("B.1", "steel_ebf", 8, 2, 4, (NL, NL, 48, 48, 30)),
    System("B.2", "steel_special_cbf", 6, 2, 5, (NL, NL, 48, 48, 30)),
    System("B.3", "steel_ordinary_cbf", 3.25, 2, 3.25, (NL, NL, 10, 10, NP), "j"),
    System("B.4", "special_rc_wall", 6, 2.5, 5, (NL, NL, 48, 48, 30), "gh"),
    System("B.5", "ordinary_rc_wall", 5, 2.5, 4.5, (NL, NL, NP, NP, NP), "g"),
    System("B.6", "detailed_plain_wall", 2, 2.5, 2, (NL, NP, NP, NP, NP), "g"),
    System("B.7", "ordinary_plain_wall", 1.5, 2.5, 1.5, (NL, NP, NP, NP, NP), "g"),
    System("B.8", "intermediate_precast_wall", 5, 2.5, 4.5, (NL, NL, 12, 12, 12), "gi"),
    System("B.9", "ordinary_precast_wall", 4, 2.5, 4, (NL, NP, NP, NP, NP), "g"),
    System("B.10", "composite_ebf", 8, 2, 4, (NL, NL, 48, 48, 30)),
    System("B.11", "composite_special_cbf", 5, 2, 4.5, (NL, NL, 48, 48, 30)),
    System("B.12", "composite_ordinary_braced", 3, 2, 3, (NL, NL, NP, NP, NP)),
    System("B.13", "composite_plate_wall", 6.5, 2.5, 5.5, (NL, NL, 48, 48, 30)),
    System("B.14", "composite_special_wall", 6, 2.5, 5, (NL, NL, 48, 48, 30)),
    System("B.15", "composite_ordinary_wall", 5, 2.5, 4.5, (NL, NL, NP, NP, NP)),
    System("B.16", "special_masonry_wall", 5.5, 2.5, 4, (NL, NL, 48, 48, 30)),
    System("B.17", "intermediate_masonry_wall", 4, 2.5, 4, (NL, NL, NP, NP, NP)),
    System("B.18", "ordinary_masonry_wall", 2, 2.5, 2, (NL, 48, NP, NP, NP)),
    System("B.19", "detailed_plain_masonry_wall", 2, 2.5, 2, (NL, NP, NP, NP, NP)),
    System("B.20", "plain_masonry_wall", 1.5, 2.5, 1.25, (NL, NP, NP, NP, NP)),
    System("B.21", "prestressed_masonry_wall", 1.5, 2.5, 1.75, (NL, NP, NP, NP, NP)),
    System("B.22", "timber_light_frame", 7, 2.5, 4.5, (NL, NL, 22, 22, 22)),
    System("B.23", "steel_light_frame", 7, 2.5, 4.5, (NL, NL, 22, 22, 22)),
    System("B.24", "other_light_frame", 2.5, 2.5, 2.5, (NL, NL, 10, NP, NP)),
    System("B.25", "steel_brbf", 8, 2.5, 5, (NL, NL, 48, 48, 30)),
    System("B.26", "steel_plate_wall", 7, 2, 6, (NL, NL, 48, 48, 30)),
    System("C.1", "steel_special_mf", 8, 3, 5.5, (NL, NL, NL, NL, NL)),
    System("C.2", "steel_truss_mf", 7, 3, 5.5, (NL, NL, 48, 30, NP)),
    System("C.3", "steel_intermediate_mf", 4.5, 3, 4, (NL, NL, 10, NP, NP), "k"),
    System("C.4", "steel_ordinary_mf", 3.5, 3, 3, (NL, NL, NP, NP, NP), "l"),
    System("C.5", "rc_special_mf", 8, 3, 5.5, (NL, NL, NL, NL, NL), "m"),
    System("C.6", "rc_intermediate_mf", 5, 3, 4.5, (NL, NL, NP, NP, NP)),
    System("C.7", "rc_ordinary_mf", 3, 3, 2.5, (NL, NP, NP, NP, NP)),
    System("C.8", "composite_special_mf", 8, 3, 5.5, (NL, NL, NL, NL, NL)),
    System("C.9", "composite_intermediate_mf", 5, 3, 4.5, (NL, NL, NP, NP, NP)),
    System("C.10", "composite_partial_mf", 6, 3, 5.5, (48, 48, 30, NP, NP)),
    System("C.11", "composite_ordinary_mf", 3, 3, 2.5, (NL, NP, NP, NP, NP)),
    System("C.12", "steel_bolted_mf", 3.5, 3, 3.5, (10, 10, 10, 10, 10), "no"),
    System("D.1", "steel_ebf", 8, 2.5, 4, (NL, NL, NL, NL, NL)),
    System("D.2", "steel_special_cbf", 7, 2.5, 5.5, (NL, NL, NL, NL, NL)),
    System("D.3", "special_rc_wall", 7, 2.5, 5.5, (NL, NL, NL, NL, NL), "gh"),
    System("D.4", "ordinary_rc_wall", 6, 2.5, 5, (NL, NL, NP, NP, NP), "g"),
    System("D.5", "composite_ebf", 8, 2.5, 4, (NL, NL, NL, NL, NL)),
    System("D.6", "composite_special_cbf", 6, 2.5, 5, (NL, NL, NL, NL, NL)),
    System("D.7", "composite_plate_wall", 7.5, 2.5, 6, (NL, NL, NL, NL, NL)),
    System("D.8", "composite_special_wall", 7, 2.5, 6, (NL, NL, NL, NL, NL)),
    System("D.9", "composite_ordinary_wall", 6, 2.5, 5, (NL, NL, NP, NP, NP)),
    System("D.10", "special_masonry_wall", 5.5, 3, 5, (NL, NL, NL, NL, NL)),
    System("D.11", "intermediate_masonry_wall", 4, 3, 3.5, (NL, NL, NP, NP, NP)),
    System("D.12", "steel_brbf", 8, 2.5, 5, (NL, NL, NL, NL, NL)),
    System("D.13", "steel_plate_wall", 8, 2.5, 6.5, (NL, NL, NL, NL, NL)),
    System("E.1", "steel_special_cbf", 6, 2.5, 5, (NL, NL, 10, NP, NP), "p"),
    System("E.2", "special_rc_wall", 6.5, 2.5, 5, (NL, NL, 48, 30, 30), "gh"),
    System("E.3", "ordinary_masonry_wall", 3, 3, 2.5, (NL, 48, NP, NP, NP)),
    System("E.4", "intermediate_masonry_wall", 3.5, 3, 3, (NL, NL, NP, NP, NP)),
    System("E.5", "composite_special_cbf", 5.5, 2.5, 4.5, (NL, NL, 48, 30, NP)),
    System("E.6", "composite_ordinary_braced", 3.5, 2.5, 3, (NL, NL, NP, NP, NP)),
    System("E.7", "composite_ordinary_wall", 5, 3, 4.5, (NL, NL, NP, NP, NP)),
    System("E.8", "ordinary_rc_wall", 5.5, 2.5, 4.5, (NL, NL, NP, NP, NP), "g"),
    System("F.1", "rc_wall_frame", 4.5, 2.5, 4, (NL, NP, NP, NP, NP), "g"),
    System("G.1", "steel_special_column", 2.5, 1.25, 2.5, (10, 10, 10, 10, 10)),
    System("G.2", "steel_ordinary_column", 1.25, 1.25, 1.25, (10, 10, NP, NP, NP), "l"),
    System("G.3", "rc_special_column", 2.5, 1.25, 2.5, (10, 10, 10, 10, 10), "m"),
    System("G.4", "rc_intermediate_column", 1.5, 1.25, 1.5, (10, 10, NP, NP, NP)),
    System("G.5", "rc_ordinary_column", 1, 1.25, 1, (10, NP, NP, NP, NP)),
    System("G.6", "timber_column", 1.5, 1.5, 1.5, (10, 10, 10, NP, NP)),
    System("H.1", "steel_undetailed", 3, 3, 3, (NL, NL, NP, NP, NP)),
)

_BY_ID = {system.id: system for system in SYSTEMS}


def find_system(typed: str) -> System:
    """The system with a row number, or a concrete moment frame by its short name.

    >>> find_system("c5") == find_system("SRPMK"), find_system("C.5").r
    (True, 8)
    """
    plain = typed.strip().upper()
    match = re.fullmatch(r"([A-H])[ .,-]?([0-9]{1,2})", plain)
    key = f"{match[1]}.{int(match[2])}" if match else _SHORT_NAMES.get(plain, plain)
    if key not in _BY_ID:
        raise InputError("systems.unknown", field="system", value=typed[:40])
    return _BY_ID[key]
