"""What each type of irregularity requires in each design category (2019 7.3.3, Tabel 13 and 14)."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from sni1726._core.formula import clause
from sni1726.building.model import IRREGULARITIES, choice_name
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Language, text


class Rule(NamedTuple):
    """A requirement: its clause in 2019, and the categories in which each type brings it."""

    clause: str
    categories: Mapping[str, str]


# The tables stop at KDS D for H1b and V1b, which are prohibited beyond it. They keep their other
# requirements there too, so that a building never loses one by being worse.
RULES = {
    "prohibited": Rule("7.3.3.1", {"H1b": "EF", "V1b": "EF", "V5a": "EF", "V5b": "DEF"}),
    "two_storeys": Rule("7.3.3.2", {"V5b": "BC"}),
    "supports": Rule("7.3.3.3", {"H4": "BCDEF", "V4": "BCDEF"}),
    "collectors": Rule("7.3.3.4", dict.fromkeys(("H1a", "H1b", "H2", "H3", "H4", "V4"), "DEF")),
    "redundancy": Rule("7.3.4.2", {"H1b": "DEF"}),
    "two_directions": Rule("7.5.3", {"H5": "CDEF"}),
    "no_static": Rule("7.6, Tabel 16", dict.fromkeys(("H1a", "H1b", "V1a", "V1b", "V2", "V3"), "DEF")),
    "static_height": Rule(
        "7.6, Tabel 16", dict.fromkeys(("H2", "H3", "H4", "H5", "V4", "V5a", "V5b"), "DEF")
    ),
    "model_3d": Rule("7.7.3", dict.fromkeys(("H1a", "H1b", "H4", "H5"), "BCDEF")),
    "accidental_torsion": Rule("7.8.4.2", {"H1a": "CDEF", "H1b": "BCDEF"}),
    "amplified_torsion": Rule("7.8.4.3", {"H1a": "CDEF", "H1b": "CDEF"}),
    "edge_drift": Rule("7.8.6, 7.12.1", {"H1a": "CDEF", "H1b": "CDEF"}),
    "transfer": Rule("7.10.1.1", {"H4": "BCDEF"}),
}
"""Each rule's wording is the message of the same name in ``consequences``."""


class Consequence(NamedTuple):
    """One requirement of one irregularity. The rule is ``none`` where the category asks nothing of it."""

    irregularity: str
    storeys: Sequence[str]
    rule: str
    clause: str

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        """An item of a result's ``consequences``."""
        return {
            **self._asdict(),
            "storeys": list(self.storeys),
            "name": choice_name("irregularities", self.irregularity).text(language),
            "text": text(f"consequences.{self.rule}", language),
        }


def kinds_under(rule: str, kds: str) -> frozenset[str]:
    """The types that bring a rule in a category.

    >>> kinds_under("prohibited", "D")
    frozenset({'V5b'})
    """
    return frozenset(kind for kind, categories in RULES[rule].categories.items() if kds in categories)


@clause("loads.consequences", {2019: "7.3.3, Tabel 13, Tabel 14", 2012: "7.3.3, Tabel 10, Tabel 11"})
def consequences(
    kinds: Collection[str], kds: str, found: Mapping[str, Sequence[str]], edition: int = DEFAULT_EDITION
) -> list[Consequence]:
    """Every requirement of the types present, in the order of the tables."""
    listed, own = [], _own_wordings(edition)
    for kind in (kind for kind in IRREGULARITIES if kind in kinds):
        rules = {name: rule.clause for name, rule in RULES.items() if kind in kinds_under(name, kds)}
        if kind == "H1a" and kds != "A" and rules_of(edition).accidental_torsion_always:
            rules["accidental_torsion"] = RULES["accidental_torsion"].clause
        for name, where in (rules or {"none": "7.3.2.1" if kind[0] == "H" else "7.3.2.2"}).items():
            number = rules_of(edition).clauses["static_method"] if "static" in name else where
            listed.append(Consequence(kind, found.get(kind, ()), own.get(name, name), number))
    return listed


def _own_wordings(edition: int) -> dict[str, str]:
    """The rules that an edition states otherwise, each with the name of its own."""
    rules = rules_of(edition)
    differing = (
        ("static_height", "static_period", rules.static_height is None),
        ("no_static", "no_static_but_light", rules.light_frames_static),
        ("redundancy", "redundancy_by_reading", not rules.h1b_sets_rho),
        ("transfer", "transfer_by_rho", not rules.transfer_overstrength),
    )
    return {name: own for name, own, differs in differing if differs}
