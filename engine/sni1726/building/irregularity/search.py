"""The one search for irregularities, in a table of storeys or in a model's results (2019 7.3.2)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from sni1726._core.formula import clause
from sni1726._core.numeric import at_least, at_most
from sni1726.building.distribution import vertical_shares
from sni1726.building.model import IRREGULARITIES, Building, choice_name
from sni1726.building.model_results import Account, Evidence, ModelResults
from sni1726.building.record import Record
from sni1726.building.storeys import Storey, column, differences, storey_heights, sums_from_top
from sni1726.messages import Caution, Language

from .consequences import kinds_under
from .method import within_weak_storey_limit
from .torsion import TORSION_LIMITS, torsion_type

GROUPS = {
    "torsion": ("H1a", "H1b"),
    "soft_storey": ("V1a", "V1b"),
    "mass": ("V2",),
    "checklist": ("H2", "H3", "H4", "H5", "V3", "V4", "V5a", "V5b"),
}
"""The types under each check. No table of results can show those of the checklist."""

SOFT_LIMITS = {"V1b": (0.6, 0.7), "V1a": (0.7, 0.8)}
"""The least share of the stiffness of the storey above, and of the mean of the three above."""
HEAVY = 1.5
_CHECKLIST_LIMITS = {"H2": 0.15, "H3": 0.5, "V3": 1.3, "V5a": 0.8, "V5b": 0.65}
_WAIVED = ("V1a", "V1b", "V2")


class Regularity(NamedTuple):
    """The types present, the storeys of those that were found, and the types that nobody has checked.

    ``kinds`` is None where nothing was stated and nothing was found. ``figures`` has the worst ratio and
    its limit for each type that the results could test. ``waiver`` says why V1a, V1b and V2 do not apply.
    """

    kinds: frozenset[str] | None
    found: Mapping[str, Sequence[str]]
    unchecked: frozenset[str]
    figures: Mapping[str, tuple[float, float]]
    waiver: Literal["low", "even"] | None

    def basis(self, kind: str) -> str:
        """What says whether a type exists: the ``results``, the ``waiver``, or the ``user``."""
        if kind in (self.kinds or ()):
            return "results" if kind in self.found else "user"
        figure, limit = self.figures.get(kind, (None, 0.0))
        clear = figure is not None and (at_least if kind in SOFT_LIMITS else at_most)(figure, limit)
        if self.waiver and kind in _WAIVED and not clear:
            return "waiver"
        return "user" if figure is None else "results"

    def to_json(self, language: Language = "en") -> list[dict[str, Any]]:
        """A result's ``regularity``: every type of both tables."""
        states = dict.fromkeys(self.unchecked, "unchecked") | dict.fromkeys(self.kinds or (), "present")
        limits = _CHECKLIST_LIMITS | TORSION_LIMITS | {"V2": HEAVY}
        limits |= {kind: of_next for kind, (of_next, _) in SOFT_LIMITS.items()}
        return [
            {
                "type": kind,
                "name": choice_name("irregularities", kind).text(language),
                "state": states.get(kind, "absent"),
                "basis": None if kind in self.unchecked else self.basis(kind),
                "figure": self.figures[kind][0] if kind in self.figures else None,
                "limit": self.figures[kind][1] if kind in self.figures else limits.get(kind),
                "storeys": list(self.found.get(kind, ())),
            }
            for kind in IRREGULARITIES
        ]


@clause("loads.soft_storey", {2019: "7.3.2.2, Tabel 14", 2012: "7.3.2.2, Tabel 11"})
def soft_storey(stiffness: float, above: Sequence[float]) -> str | None:
    """V1b, V1a or None for a storey, given the stiffnesses above it, nearest first (2019 Tabel 14).

    >>> soft_storey(65, [100]), soft_storey(70, [100])
    ('V1a', None)
    """
    soft = (kind for kind in SOFT_LIMITS for pair in _softness(stiffness, above, kind) if not at_least(*pair))
    return next(soft, None)


def _softness(stiffness: float, above: Sequence[float], kind: str) -> Iterator[tuple[float, float]]:
    """A storey's ratio in each of a type's two tests, with its limit."""
    for count, limit in zip((1, 3), SOFT_LIMITS[kind], strict=True):
        if len(above) >= count:
            yield stiffness * count / sum(above[:count]), limit


@clause("loads.heavy_storey", {2019: "7.3.2.2, Tabel 14", 2012: "7.3.2.2, Tabel 11"})
def heavy_storeys(weights: Sequence[float]) -> list[int]:
    """The levels over 150% of a neighbour's weight (2019 Tabel 14, V2). A light roof is no neighbour.

    >>> heavy_storeys([100, 160, 100, 20])
    [1]
    """
    return [i for i, ratio in enumerate(_mass_ratios(weights)) if not at_most(ratio, HEAVY)]


def _mass_ratios(weights: Sequence[float]) -> list[float]:
    floors = range(len(weights) - 1)
    return [
        max((weight / weights[j] for j in (i - 1, i + 1) if j in floors), default=0.0)
        for i, weight in enumerate(weights)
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


def accounts(
    storeys: Sequence[Storey], shears: Sequence[float], stiffnesses: Sequence[float], drifts: Sequence[float]
) -> Iterator[Account]:
    """The storeys' stiffness as it is given, and as shear over drift. Either list may be empty."""
    heights = storey_heights(storeys)
    if stiffnesses:
        yield Account(stiffnesses, [v / k / h for v, k, h in zip(shears, stiffnesses, heights, strict=True)])
    if any(drifts):
        # A storey that does not drift is as good as rigid.
        least = math.ulp(max(map(abs, drifts)))
        drifts = [max(abs(drift), least) for drift in drifts]
        yield Account(
            [abs(shear) / drift for shear, drift in zip(shears, drifts, strict=True)],
            [drift / height for drift, height in zip(drifts, heights, strict=True)],
        )


def soft_types(stiffnesses: Sequence[float]) -> list[str | None]:
    """Each storey's type, before any waiver."""
    return [soft_storey(stiffness, stiffnesses[i + 1 : i + 4]) for i, stiffness in enumerate(stiffnesses)]


def survey(building: Building, kds: str, k: float) -> Regularity:
    """What is known of a building's irregularities in a KDS: declared, found in its results, or neither.

    Every account of every direction is tested, and all of them must earn a waiver.
    """
    storeys, model, declared = building.storeys, building.model or ModelResults(), building.irregularities
    searched = storeys if model.search else ()
    sides = model.evidence or ([_evidence(storeys, k, model)] if searched else [])
    every = [account for side in sides for account in side.accounts]
    both_ways = bool(sides) and all(side.accounts for side in sides)
    waiver: Literal["low", "even"] | None = None
    if too_few_storeys(building.storey_count or 0, kds):
        waiver = "low"
    elif both_ways and all(drifts_are_even(account.drift_ratios) for account in every):
        waiver = "even"

    masses = _mass_ratios([storey.weight for storey in searched])
    types = [[torsion_type(ratio or 0.0) for ratio in side.torsion] for side in sides]
    if not waiver:
        types += [soft_types(account.stiffnesses) for account in every]
        types.append([None if at_most(ratio, HEAVY) else "V2" for ratio in masses])
    found: dict[str, list[str]] = {}
    for i, storey in enumerate(storeys):
        here = {each[i] for each in types if each}
        for kinds in GROUPS.values():
            if worst := max(here.intersection(kinds), key=str, default=None):
                found.setdefault(worst, []).append(storey.name)
    for kind, names in model.irregularities.items():
        found[kind] = list(dict.fromkeys((*found.get(kind, ()), *names)))

    unchecked = (
        set(IRREGULARITIES if declared is None else ()) if model.unchecked is None else set(model.unchecked)
    )
    unchecked -= {*(_WAIVED if waiver else ()), *(["V2"] if masses else ())}
    unchecked -= {
        *(SOFT_LIMITS if both_ways else ()),
        *(("V3", "V5a", "V5b") if building.storey_count == 1 else ()),
    }
    present = frozenset(found).union(declared or ())
    nothing_known = declared is None and not found and bool(unchecked)
    figures = _figures(sides, every, masses)
    return Regularity(
        None if nothing_known else present, found, frozenset(unchecked - present), figures, waiver
    )


def _evidence(storeys: Sequence[Storey], k: float, model: ModelResults) -> Evidence:
    """What a building's own table and results show in its one direction."""
    static, stiffnesses = sums_from_top(vertical_shares(storeys, k)), column(storeys, "stiffness")
    drifts = model.centre_drifts or model.drifts or differences(column(storeys, "displacement"))
    own = accounts(storeys, [abs(shear) for shear in model.shears] or static, stiffnesses, drifts)
    return Evidence([*accounts(storeys, static, stiffnesses, ()), *own], model.torsion_ratios)


def _figures(
    sides: Sequence[Evidence], every: Sequence[Account], masses: Sequence[float]
) -> dict[str, tuple[float, float]]:
    figures = {"V2": (max(masses), HEAVY)} if masses[1:] else {}
    if twists := [ratio for side in sides for ratio in side.torsion if ratio]:
        figures |= {kind: (max(twists), limit) for kind, limit in TORSION_LIMITS.items()}
    for kind in SOFT_LIMITS:
        pairs = [
            pair
            for stiffnesses, _ in every
            for i, stiffness in enumerate(stiffnesses)
            for pair in _softness(stiffness, stiffnesses[i + 1 : i + 4], kind)
        ]
        if pairs:
            figures[kind] = min(pairs, key=lambda pair: pair[0] / pair[1])
    return figures


def warn_of(regularity: Regularity, building: Building, kds: str, record: Record) -> None:
    """A caution for each irregularity that was found, and for any that is barred."""
    kinds, found = regularity.kinds, regularity.found
    for kind, names in found.items():
        if names:
            record.say(Caution("checks.irregular", kind=choice_name("irregularities", kind), storeys=names))
    if not kinds:
        return
    if barred := sorted(kinds & kinds_under("prohibited", kds)):
        record.say(Caution("checks.prohibited", kinds=barred, kds=kds))
    elif kinds & kinds_under("two_storeys", kds) and within_weak_storey_limit(building) is not True:
        claimed = building.weak_storey_overstrength
        record.say(Caution("checks.weak_storey_claimed" if claimed else "checks.weak_storey"))
    if kinds & {"H1a", "H1b"} and kds != "A" and not (building.model and building.model.torsion_ratios):
        record.say(Caution("checks.torsion"))
