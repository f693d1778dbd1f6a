"""Irregularities, redundancy, and whether the static method may be used (2019 7.3.2, 7.3.4, 7.6)."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from sni1726._core.formula import clause
from sni1726._core.numeric import at_least, at_most
from sni1726.building.forces.distribution import vertical_shares
from sni1726.building.model import IRREGULARITIES, Building, ModelResults, choice_name
from sni1726.building.record import Record
from sni1726.building.storeys import Storey, column, differences, storey_heights, sums_from_top
from sni1726.messages import Caution, Note

from .consequences import kinds_under

HIGH_CATEGORIES = ("D", "E", "F")
STATIC_HEIGHT = 48.8
"""Up to this height (m) Tabel 16 asks nothing of the period."""

REDUNDANCY_SHARE = 0.35
"""A storey that carries more than this share of the base shear must be redundant for ρ = 1."""

_SOFT = frozenset({"V1a", "V1b"})
_BETWEEN_STOREYS = frozenset({"V1a", "V1b", "V2", "V3", "V5a", "V5b"})


class Regularity(NamedTuple):
    """The types present, the storeys of those that were found, and the types that nobody has checked.

    ``kinds`` is None where nothing was stated and nothing was found.
    """

    kinds: frozenset[str] | None
    found: Mapping[str, Sequence[str]]
    unchecked: frozenset[str]


@clause("loads.soft_storey", {2019: "7.3.2.2, Tabel 14", 2012: "7.3.2.2, Tabel 11"})
def soft_storey(stiffness: float, above: Sequence[float]) -> str | None:
    """V1b, V1a or None for a storey, given the stiffnesses above it, nearest first (2019 Tabel 14).

    >>> soft_storey(65, [100]), soft_storey(70, [100])
    ('V1a', None)
    """
    for kind, of_next, of_three in (("V1b", 0.6, 0.7), ("V1a", 0.7, 0.8)):
        if above and not at_least(stiffness / above[0], of_next):
            return kind
        if len(above) >= 3 and not at_least(stiffness / (sum(above[:3]) / 3), of_three):
            return kind
    return None


@clause("loads.heavy_storey", {2019: "7.3.2.2, Tabel 14", 2012: "7.3.2.2, Tabel 11"})
def heavy_storeys(weights: Sequence[float]) -> list[int]:
    """The levels over 150% of a neighbour's weight (2019 Tabel 14, V2). A light roof is no neighbour.

    >>> heavy_storeys([100, 160, 100, 20])
    [1]
    """
    floors = range(len(weights) - 1)
    return [
        i
        for i, weight in enumerate(weights)
        if any(not at_most(weight, 1.5 * weights[j]) for j in (i - 1, i + 1) if j in floors)
    ]


@clause("loads.even_drifts", {2019: "7.3.2.2", 2012: "7.3.2.2"})
def drifts_are_even(ratios: Sequence[float]) -> bool:
    """The first waiver of V1a, V1b and V2: no drift ratio is over 130% of the one above (2019 7.3.2.2).

    The top two storeys are not compared, unless there are no others.
    """
    compared = ratios[: max(2, len(ratios) - 1)]
    return all(upper > 0 and at_most(lower / upper, 1.3) for lower, upper in pairwise(compared))


@clause("loads.few_storeys", {2019: "7.3.2.2", 2012: "7.3.2.2"})
def too_few_storeys(count: int, kds: str) -> bool:
    """The second waiver of V1a, V1b and V2: one storey, or two outside KDS E and F (2019 7.3.2.2)."""
    return count == 1 or (count == 2 and kds not in ("E", "F"))


def storey_irregularities(
    storeys: Sequence[Storey], kds: str, k: float, model: ModelResults | None = None
) -> dict[str, list[str]]:
    """The soft and heavy storeys that the table reveals, by type, less the waivers of 7.3.2.2.

    Where the table has both stiffnesses and displacements, each is tested, and both must earn a waiver.
    """
    if not storeys or too_few_storeys(len(storeys), kds):
        return {}
    heights = storey_heights(storeys)
    readings = list(_stiffnesses_and_drifts(storeys, k, model or ModelResults()))
    uneven = [
        stiffnesses
        for stiffnesses, drifts in readings
        if not drifts_are_even([drift / height for drift, height in zip(drifts, heights, strict=True)])
    ]
    if readings and not uneven:
        return {}
    found: dict[str, list[str]] = {}
    for i, storey in enumerate(storeys):
        if kinds := [kind for each in uneven if (kind := soft_storey(each[i], each[i + 1 : i + 4]))]:
            found.setdefault(max(kinds), []).append(storey.name)
    if heavy := heavy_storeys([storey.weight for storey in storeys]):
        found["V2"] = [storeys[i].name for i in heavy]
    return found


def _stiffnesses_and_drifts(
    storeys: Sequence[Storey], k: float, model: ModelResults
) -> Iterator[tuple[list[float], list[float]]]:
    """Each account of the storeys' stiffnesses, with the drifts that go with it. Only ratios matter."""
    shears = [abs(shear) for shear in model.shears] or sums_from_top(vertical_shares(storeys, k))
    stiffnesses = column(storeys, "stiffness")
    measured = model.centre_drifts or model.drifts or differences(column(storeys, "displacement"))
    drifts = [abs(drift) for drift in measured]
    if stiffnesses and model.drifts:
        yield stiffnesses, drifts
        return
    if stiffnesses:
        yield stiffnesses, [shear / stiffness for shear, stiffness in zip(shears, stiffnesses, strict=True)]
    if any(drifts):
        # A storey that does not drift is as good as rigid.
        least = math.ulp(max(drifts))
        drifts = [max(drift, least) for drift in drifts]
        yield [shear / drift for shear, drift in zip(shears, drifts, strict=True)], drifts


def survey(building: Building, kds: str, k: float) -> Regularity:
    """What is known of a building's irregularities in a KDS: declared, found in its storeys, or neither."""
    storeys, model, declared = building.storeys, building.model or ModelResults(), building.irregularities
    found = storey_irregularities(storeys, kds, k, model) if model.search else {}
    for kind, names in model.irregularities.items():
        found[kind] = list(dict.fromkeys((*found.get(kind, ()), *names)))
    kinds = frozenset(found).union(declared or ())
    if model.unchecked is not None:
        unchecked = set(model.unchecked)
    else:
        unchecked = set(IRREGULARITIES if declared is None else ())
    if storeys and model.search:
        unchecked.discard("V2")
        if any(_stiffnesses_and_drifts(storeys, k, model)):
            unchecked -= _SOFT
    if too_few_storeys(building.storey_count or 0, kds):
        unchecked -= _BETWEEN_STOREYS if building.storey_count == 1 else {*_SOFT, "V2"}
    nothing_known = declared is None and not found and bool(unchecked)
    return Regularity(None if nothing_known else kinds, found, frozenset(unchecked - kinds))


def all_irregularities(building: Building, kds: str, k: float, record: Record) -> frozenset[str] | None:
    """Those declared and those found, with a caution for any that is barred. None where nothing is known."""
    kinds, found, _ = survey(building, kds, k)
    for kind, names in found.items():
        if names:
            record.say(Caution("checks.irregular", kind=choice_name("irregularities", kind), storeys=names))
    if not kinds:
        return kinds
    record.rests_on("regularity")
    if barred := sorted(kinds & kinds_under("prohibited", kds)):
        record.say(Caution("checks.prohibited", kinds=barred, kds=kds))
    elif kinds & kinds_under("two_storeys", kds) and within_weak_storey_limit(building) is not True:
        claimed = building.weak_storey_overstrength
        record.say(Caution("checks.weak_storey_claimed" if claimed else "checks.weak_storey"))
    if kinds & {"H1a", "H1b"} and kds != "A" and building.model is None:
        record.say(Caution("checks.torsion"))
    return kinds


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
    if kds in HIGH_CATEGORIES and building.rho is None:
        record.say(Note("checks.rho_default", kds=kds))
    elif kds in HIGH_CATEGORIES and building.rho == 1:
        record.say(Caution("checks.rho_claimed", kds=kds) if rho == 1 else Caution("checks.rho_forced"))
        if rho == 1 and (in_plan := sorted(kind for kind in irregularities or () if kind[0] == "H")):
            record.say(Caution("checks.rho_plan_irregular", kinds=in_plan))
    return rho


@clause("loads.static_method", {2019: "7.6, Tabel 16", 2012: "7.6, Tabel 13"})
def static_method(
    building: Building,
    kds: str,
    irregularities: frozenset[str] | None,
    t: float,
    ts: float,
    unchecked: Collection[str] = (),
) -> tuple[bool | None, Note]:
    """Whether Tabel 16 allows the static method, and why. None where that hangs on unstated regularity."""
    if kds not in HIGH_CATEGORIES:
        return True, Note("checks.static_low_category", kds=kds)
    count = building.storey_count
    if building.risk in ("I", "II") and count is not None and count <= 2:
        return True, Note("checks.static_two_storeys")
    low = at_most(building.height, STATIC_HEIGHT)
    if not low and at_least(t, 3.5 * ts):
        return False, Caution("checks.static_too_tall", t=t, limit=3.5 * ts)
    if irregularities is None:
        return None, Caution("checks.static_if_regular")
    barring = kinds_under("no_static", kds) if low else frozenset(IRREGULARITIES)
    if present := sorted(irregularities & barring):
        return False, Caution("checks.static_irregular", kinds=present)
    if barring.intersection(unchecked):
        return None, Caution("checks.static_if_regular")
    return True, Note("checks.static_harmless" if irregularities else "checks.static_regular")
