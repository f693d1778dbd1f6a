"""What regularity decides: a weak storey's limit, redundancy, and the static method (2019 7.3, 7.6)."""

from __future__ import annotations

from collections.abc import Collection

from sni1726._core.formula import clause
from sni1726._core.numeric import at_least, at_most
from sni1726.building.model import IRREGULARITIES, Building
from sni1726.building.record import Record
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, Message, Note

from .consequences import kinds_under

HIGH_CATEGORIES = ("D", "E", "F")

REDUNDANCY_SHARE = 0.35
"""A storey that carries more than this share of the base shear must be redundant for ρ = 1."""


@clause("loads.weak_storey", {2019: "7.3.3.2", 2012: "7.3.3.2"})
def within_weak_storey_limit(building: Building) -> bool | None:
    """Whether a building has at most two storeys and 9 m (2019 7.3.3.2); None where its count decides."""
    if not at_most(building.height, 9):
        return False
    return None if building.storey_count is None else building.storey_count <= 2


@clause("loads.rho", {2019: "7.3.4", 2012: "7.3.4"}, "ρ")
def redundancy_factor(kds: str, claimed: float | None, extreme_torsion: bool) -> float:
    """ρ (2019 7.3.4): 1.3 in KDS D to F unless the user asserts 1.0, which extreme torsion overrules."""
    if kds not in HIGH_CATEGORIES:
        return claimed or 1.0
    return 1.3 if extreme_torsion else claimed or 1.3


def redundancy(building: Building, kds: str, irregularities: frozenset[str] | None, record: Record) -> float:
    """ρ with its working, and what it rests on."""
    rho = record.work(redundancy_factor, kds, building.rho, "H1b" in (irregularities or ()))
    if kds in HIGH_CATEGORIES and "H1b" in (irregularities or ()):
        record.rests_on("rho_torsion")
    if kds in HIGH_CATEGORIES and building.rho is None:
        record.say(Note("checks.rho_default", kds=kds))
    elif kds in HIGH_CATEGORIES and building.rho == 1:
        record.say(Caution("checks.rho_claimed", kds=kds) if rho == 1 else Caution("checks.rho_forced"))
        if rho == 1 and (in_plan := sorted(kind for kind in irregularities or () if kind[0] == "H")):
            record.say(
                Caution("checks.rho_plan_irregular", kinds=in_plan, at=rules_of(record.edition).clauses)
            )
    return rho


@clause("loads.static_method", {2019: "7.6, Tabel 16", 2012: "7.6, Tabel 13"})
def static_method(
    building: Building,
    kds: str,
    irregularities: frozenset[str] | None,
    t: float,
    ts: float,
    unchecked: Collection[str] = (),
    edition: int = DEFAULT_EDITION,
) -> tuple[bool | None, Note]:
    """Whether the edition allows the static method, and why. None where that hangs on unstated regularity."""
    if kds not in HIGH_CATEGORIES:
        return True, Note("checks.static_low_category", kds=kds)
    count = building.storey_count
    if building.risk in ("I", "II") and count is not None and count <= 2:
        return True, Note("checks.static_two_storeys")
    rules = rules_of(edition)
    if rules.light_frames_static and building.system and building.system.light_frame:
        return True, Note("checks.static_light_frame")
    height = rules.static_height
    low = height is not None and at_most(building.height, height)
    if not low and at_least(t, 3.5 * ts):
        tall = Message("checks.static_over", height=height) if height else ""
        return False, Caution("checks.static_too_tall", tall=tall, t=t, limit=3.5 * ts)
    if irregularities is None:
        return None, Caution("checks.static_if_regular")
    barring = kinds_under("no_static", kds) if low or height is None else frozenset(IRREGULARITIES)
    if present := sorted(irregularities & barring):
        return False, Caution("checks.static_irregular", kinds=present)
    if barring.intersection(unchecked):
        return None, Caution("checks.static_if_regular")
    if height is None:
        return True, Note("checks.static_short_period", t=t, limit=3.5 * ts)
    return True, Note("checks.static_harmless" if irregularities else "checks.static_regular", height=height)
