"""The non-building structures, as 2019 has them in Tabel 28 and 29. The ids are the atlas's own.

An edition's ``Rules`` say which rows it lacks or changes.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from sni1726._core.row_names import RowNames
from sni1726.building.framing.systems import NL, NP, find_system
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.messages.structures.nonbuilding_names import EVERYDAY

_TANKS = frozenset(f"NN.{n}" for n in (*range(1, 10), 16, 17, 18, 19, 35))
_TABLES = {"NB": "like_table", "NN": "unlike_table"}


class Structure(NamedTuple):
    """One row. ``limits`` are heights in metres for KDS B to F; ``remark`` names a note on it."""

    id: str
    r: float
    omega0: float
    cd: float
    limits: tuple[float, float, float, float, float]
    remark: str = ""
    called: str = ""
    """Another name for it, where its edition words it otherwise."""
    edition: int = DEFAULT_EDITION

    @property
    def table(self) -> int:
        """The number, in its edition, of the table that has it."""
        name = _TABLES.get(self.id[:2], "systems_table")
        return int(rules_of(self.edition).clauses[name].removeprefix("Tabel "))

    @property
    def like_building(self) -> bool:
        """Whether it is like a building, as a building's own system is too."""
        return not self.id.startswith("NN")

    @property
    def name(self) -> Message:
        """The row's name."""
        if self.id[:2] not in _TABLES:
            return find_system(self.id).name
        return Message(f"nonbuilding_names.{self.called or self.id}")

    @property
    def tank(self) -> bool:
        """Whether it is, or may be, a tank or a vessel."""
        return self.id in _TANKS


# NN.13 is printed as 15 m in KDS D to F though KDS C bars it. It is held here as not permitted.
STRUCTURES = (
    Structure("NB.1", 4, 2, 3.5, (NL, NL, NL, NL, NL), "rack"),
    Structure("NB.2", 3, 3, 3, (NL, NL, NP, NP, NP)),
    Structure("NB.3", 2.5, 2, 2.5, (NL, NL, NL, NL, NL), "column_base"),
    Structure("NB.4", 3, 3, 3, (NL, NL, NP, NP, NP)),
    Structure("NB.5", 3.25, 2, 3.25, (NL, NL, NL, NL, NL), "column_base"),
    Structure("NB.6", 3, 3, 3, (NL, NL, NP, NP, NP)),
    Structure("NB.7", 1, 1, 1, (NL, NL, NL, NL, NL)),
    Structure("NB.8", 3, 3, 3, (NL, NL, NP, NP, NP)),
    Structure("NB.9", 6, 2, 5, (NL, NL, 48, 48, 30), "raised_limit"),
    Structure("NB.10", 3.25, 2, 3.25, (NL, NL, 10, 10, NP)),
    Structure("NB.11", 2.5, 2, 2.5, (NL, NL, 48, 48, 30)),
    Structure("NB.12", 1.5, 1, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NB.13", 8, 3, 5.5, (NL, NL, NL, NL, NL)),
    Structure("NB.14", 8, 3, 5.5, (NL, NL, NL, NL, NL)),
    Structure("NB.15", 4.5, 3, 4, (NL, NL, 10, NP, NP)),
    Structure("NB.16", 2.5, 2, 2.5, (NL, NL, 48, 48, 30)),
    Structure("NB.17", 1.5, 1, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NB.18", 5, 3, 4.5, (NL, NL, NP, NP, NP)),
    Structure("NB.19", 3, 2, 2.5, (NL, NL, 15, 15, 15)),
    Structure("NB.20", 0.8, 1, 1, (NL, NL, NL, NL, NL)),
    Structure("NB.21", 3.5, 3, 3, (NL, NL, NP, NP, NP)),
    Structure("NB.22", 2.5, 2, 2.5, (NL, NL, 30, 30, NP)),
    Structure("NB.23", 1, 1, 1, (NL, NL, NL, NL, NL)),
    Structure("NB.24", 3, 3, 2.5, (NL, NP, NP, NP, NP)),
    Structure("NB.25", 0.8, 1, 1, (NL, NL, 15, 15, 15)),
    Structure("NN.1", 3, 2, 2.5, (NL, NL, 48, 30, 30)),
    Structure("NN.2", 2, 2, 2.5, (NL, NL, 30, 18, 18)),
    Structure("NN.3", 3, 2, 2.5, (NL, NL, NL, NL, NL)),
    Structure("NN.4", 3, 2, 2.5, (NL, NL, NL, NL, NL)),
    Structure("NN.5", 2.5, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.6", 2, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.7", 3.25, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.8", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.9", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.10", 3, 1.75, 3, (NL, NL, NL, NL, NL)),
    Structure("NN.11", 3, 2, 2.5, (NL, NL, 15, 15, 15), "complete_frame"),
    Structure("NN.12", 2, 2.5, 1.75, (NL, 48, NP, NP, NP)),
    Structure("NN.13", 1.25, 2, 1.5, (NL, NP, NP, NP, NP)),
    Structure("NN.14", 2, 1.5, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.15", 2, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.16", 2, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.17", 3, 2, 2, (NL, NL, NL, NL, NL), "buckling"),
    Structure("NN.18", 2, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.19", 3, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.20", 3, 2, 2.5, (NL, NL, NL, NL, NL)),
    Structure("NN.21", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.22", 3.5, 1.75, 3, (NL, NL, NL, NL, NL)),
    Structure("NN.23", 3.5, 3, 3, (NL, NL, NL, 15, 15)),
    Structure("NN.24", 3, 1.5, 3, (NL, NL, NL, NL, NL)),
    Structure("NN.25", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.26", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.27", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.28", 3, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.29", 1.5, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.30", 2, 1.5, 1.5, (NL, NL, NL, NL, NL)),
    Structure("NN.31", 2, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.32", 2, 2, 2, (NL, NL, NL, NL, NL)),
    Structure("NN.33", 1.25, 2, 2.5, (NL, NL, NL, NL, NL)),
    Structure("NN.34", 3, 1.75, 3, (NL, NL, NL, NL, NL)),
    Structure("NN.35", 1.25, 2, 2.5, (NL, NL, 15, 15, 15)),
)

_NAMES = RowNames({structure.id: structure.name for structure in STRUCTURES}, EVERYDAY)


def structures_of(edition: int) -> dict[str, Structure]:
    """The rows of an edition's two tables, by id."""
    rules = rules_of(edition)
    return {
        row.id: row._replace(edition=edition, **rules.changed_rows.get(row.id, {}))
        for row in STRUCTURES
        if row.id not in rules.absent_rows
    }


def find_structure(typed: str, edition: int = DEFAULT_EDITION) -> tuple[Structure, list[Note]]:
    """The row with an id, or with an everyday name that fits no other. A building's system serves too.

    >>> [find_structure(name)[0].id for name in ("nn15", "cerobong baja", "C.5")]
    ['NN.15', 'NN.15', 'C.5']
    """
    if re.fullmatch(r"[A-Ha-h][ .,-]?[0-9]{1,2}", typed.strip()):
        try:
            system = find_system(typed)
        except InputError as error:
            error.field = "structure"
            raise
        factors = system.r, system.omega0, system.cd
        return Structure(system.id, *factors, system.limits, "tabel_12", edition=edition), []
    found, rules = _NAMES.find(typed), rules_of(edition)
    ids, notes = (
        _NAMES.present(found.ids, rules.absent_rows, rules.title, "structure") if found.ids else ([], [])
    )
    rows = _NAMES.listed(ids or found.near)
    if len(ids) != 1:
        code = "nonbuilding.several" if rows else "nonbuilding.unknown"
        raise InputError(code, field="structure", value=typed[:60], rows=rows, at=rules.clauses)
    if found.loose:
        notes.append(Caution("component.read_as", value=typed[:60], row=rows))
    return structures_of(edition)[ids[0]], notes
