"""Whether a system is allowed for a design category and a height (2019 Tabel 12, its footnotes, 7.2.5)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from sni1726._core.formula import clause
from sni1726._core.numeric import at_most
from sni1726.building.record import Record
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, Language, Message, Note

from .systems import CATEGORIES, NL, NP, R_2002, TABLE, System
from .uses import Use

RAISED_SYSTEMS = frozenset({"A.1", "B.1", "B.2", "B.4", "B.25", "B.26"})
RAISED_LIMITS = {"D": 72.0, "E": 72.0, "F": 48.0}
"""Heights (m) under 7.2.5.4: those of the table's notes, which are lower than the clause's 75 and 50 m."""

ONE_STOREY_LIMITS = {"A.5": 13.7, "B.8": 13.7, "B.3": 18.0, "C.3": 20.0, "C.4": 20.0}
"""Heights (m) in KDS D to F for the one-storey buildings of footnotes i to l."""

_DEFINITIONS = ("g", "h", "m")
_READINGS = {
    "B.10": "omega0_b10",
    "B.22": "light_frame_limit",
    "B.23": "light_frame_limit",
    "B.24": "row_b24",
}


@dataclass(frozen=True, slots=True, kw_only=True)
class Situation:
    """What the limits depend on. The two flags assert the conditions of 7.2.5.4 and of footnotes i to l."""

    kds: str
    height: float | None = None
    storey_count: int | None = None
    irregularities: frozenset[str] | None = None
    raised_limit: bool = False
    one_storey_exception: bool = False
    use: Use | None = None


@dataclass(frozen=True, slots=True)
class Permission:
    """The height limit that applies (m), why the system is not allowed, and the relief behind the limit."""

    limit: float
    refusal: Message | None = None
    relief: str | None = None

    @property
    def allowed(self) -> bool:
        """Whether nothing known about the building bars the system."""
        return self.refusal is None


@clause("loads.permission", TABLE)
def permission(system: System, situation: Situation) -> Permission:
    """Judge a system. KDS A limits none; with no height, only the category is judged."""
    kds, height = situation.kds, situation.height
    if kds == "A":
        return Permission(NL)
    limit, relief = system.limits[CATEGORIES.index(kds)], None
    way_out: Message | str = ""
    if offer := _relief(system, situation):
        name, higher = offer
        if getattr(situation, name):
            limit, relief = higher, name
        elif height is None or at_most(height, higher):
            way_out = Message(f"systems.offer_{name}", limit=higher)
    refusal = None
    if limit == NP:
        refusal = Message("systems.not_permitted", kds=kds, way_out=way_out)
    elif height is not None and not at_most(height, limit):
        refusal = Message("systems.too_tall", kds=kds, height=height, limit=limit, way_out=way_out)
    elif "n" in system.footnotes and (situation.storey_count or 1) > 1:
        refusal = Message("systems.footnote_n")
    return Permission(limit, refusal, relief)


def _relief(system: System, situation: Situation) -> tuple[str, float] | None:
    """The relief that is open to a system here, and the height that it allows."""
    if situation.kds not in RAISED_LIMITS:
        return None
    if system.id in RAISED_SYSTEMS and "H1b" not in (situation.irregularities or ()):
        return "raised_limit", RAISED_LIMITS[situation.kds]
    if "i" in system.footnotes and situation.use and situation.use.id != "warehouse":
        return None
    if system.id in ONE_STOREY_LIMITS and situation.storey_count in (None, 1):
        return "one_storey_exception", ONE_STOREY_LIMITS[system.id]
    return None


def footnotes(system: System, skip: tuple[str, ...] = (), edition: int = DEFAULT_EDITION) -> list[Message]:
    """The conditions that the table and 7.2.5 attach to a system."""
    shares = "interactive" if rules_of(edition).interactive_wall_share else "interactive_frames"
    family = {"D": "dual", "E": "dual", "F": shares, "G": "cantilever"}.get(system.family)
    names = [family, *system.footnotes, "raised" if system.id in RAISED_SYSTEMS else None]
    return [Message(f"systems.footnote_{name}") for name in names if name and name not in skip]


def record_doubts(system: System, verdict: Permission, record: Record) -> None:
    """Say where a row, or the relief that was applied to it, is misprinted."""
    if system.id in _READINGS:
        record.rests_on(_READINGS[system.id])
    if verdict.relief == "raised_limit":
        record.rests_on("raised_limit")


def judge_system(system: System, situation: Situation, record: Record) -> Permission:
    """Judge the building's own system, with the working and every remark that goes with it."""
    verdict = permission(system, situation)
    if verdict.limit not in (NL, NP):
        record.state("height_limit", TABLE, "hn,max", verdict.limit, "m", kds=situation.kds)
    if verdict.refusal:
        record.say(
            Caution("systems.not_allowed", id=system.id, name=system.full_name, reason=verdict.refusal)
        )
    for relief in ("raised_limit", "one_storey_exception"):
        if relief == verdict.relief:
            record.say(Caution(f"systems.used_{relief}", limit=verdict.limit))
        elif getattr(situation, relief):
            record.say(Note(f"systems.unused_{relief}"))
    for condition in footnotes(system, _DEFINITIONS, record.edition):
        record.say(Note("systems.condition", id=system.id, condition=condition))
    record_doubts(system, verdict, record)
    return verdict


def system_json(
    system: System, verdict: Permission | None, language: Language, edition: int = DEFAULT_EDITION
) -> dict[str, Any]:
    """A system as results list it."""
    limits = [{NL: "NL", NP: "NP"}.get(limit, limit) for limit in system.limits]
    return {
        "id": system.id,
        "family": system.family,
        "family_name": Message(f"system_names.family_{system.family}").text(language),
        "name": system.name.text(language),
        "full_name": system.full_name.text(language),
        "r": system.r,
        "omega0": system.omega0,
        "cd": system.cd,
        "r_2002": R_2002.get(system.id),
        "limits": dict(zip(CATEGORIES, limits, strict=True)),
        "footnotes": [footnote.text(language) for footnote in footnotes(system, edition=edition)],
        "allowed": verdict.allowed if verdict else None,
        "limit": verdict.limit if verdict and verdict.limit not in (NL, NP) else None,
        "reason": verdict.refusal.text(language) if verdict and verdict.refusal else None,
    }
