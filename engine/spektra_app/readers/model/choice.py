"""Telling from their results which cases are the earthquake along each axis, and which are gravity."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from sni1726._core.numeric import G
from sni1726.building.distribution import vertical_shares
from sni1726.building.solved.model import AXES, Axis
from sni1726.building.storeys import Storey, sums_from_top
from sni1726.messages import Caution, InputError, Note
from spektra_app.readers.table.cells import some

from .cases import Case

Role = Literal["static", "spectrum", "gravity", "combination", "other"]

NO_CASE = "none"
"""What the user types to do without a case."""

_SOME_SHEAR = 0.003
_SOME_GRAVITY = 0.002
_MUCH_GRAVITY = 0.2
"""Shares of W: the least load that counts as lateral or as gravity, and the gravity in a combination."""
_ONE_WAY = 0.25
"""A case whose cross response is under this share of its main one is not a 100/30 pair."""
_SLIGHT = 0.1
_SHAPE_TOLERANCE = 0.04
_STEP = re.compile(r" \d+$")
_FACTORED = re.compile(r"\+|^\W*\d*[.,]\d|\bcomb|\bkomb|\benv|^u?d(?:con|stl|wal|slb|cmp)", re.IGNORECASE)
_WIND = re.compile(r"wind|angin|^wl?[ _]?[+-]?[xy]", re.IGNORECASE)
_GRAVITIES = {
    "dead": r"dead|mati|self|sendiri|^(?:d|dl|sw|sd|sdl|sidl|adl)(?![a-z])",
    "roof": r"roof|atap|rain|hujan|snow|^(?:lr|r)$",
    "live": r"live|hidup|^ll?(?![a-z])",
}
_SAME = 0.01
"""Results that differ by less than this share are the same."""


class Seen(NamedTuple):
    """What a case's results show it to be.

    ``size`` is its base shear (kN) along its ``axis``. Where no table has forces it is not ``measured``, but
    inferred from the displacements. ``cross`` is the response across the axis over that along it.
    """

    case: Case
    role: Role
    axis: Axis | None = None
    size: float = 0.0
    measured: bool = False
    cross: float = 0.0


def gravity_kind(name: str) -> str | None:
    """``dead``, ``live`` or ``roof``. Results do not tell one gravity load from another, but names do.

    >>> [gravity_kind(name) for name in ("SIDL", "Beban hidup", "Live roof", "Dead roof", "Finishing")]
    ['dead', 'live', 'roof', 'dead', None]
    """
    return next((kind for kind, words in _GRAVITIES.items() if re.search(words, name, re.IGNORECASE)), None)


def stem(name: str) -> str:
    """A case's name without the number of its step."""
    return _STEP.sub("", name)


def classify(cases: Sequence[Case], storeys: Sequence[Storey], periods: Mapping[Axis, float]) -> list[Seen]:
    """The role and direction of each case. ``periods`` are the fundamental ones (s), if roughly."""
    weight = sum(storey.weight for storey in storeys)
    seen, carried = [], 0.0
    for case in cases:
        each = _seen(case, storeys, periods, weight)
        if each.role == "gravity":
            load = case.vertical() or 0.0
            # Before version 18 nothing marks a combination. It comes after the cases and holds the dead load.
            holds_dead = carried > 0.8 * weight and load > 0.7 * weight and gravity_kind(case.name) != "live"
            if case.kind is None and (holds_dead or _FACTORED.search(case.name)):
                each = Seen(case, "combination")
            else:
                carried += load
        seen.append(each)
    # With no forces to go by, the slight sway under gravity must not pass for a lateral case.
    slight = _SLIGHT * max((each.size for each in seen), default=0.0)
    return [
        Seen(each.case, "other")
        if each.role == "static" and not each.measured and each.size < slight
        else each
        for each in seen
    ]


def _seen(case: Case, storeys: Sequence[Storey], periods: Mapping[Axis, float], weight: float) -> Seen:
    if case.kind in ("combination", "other"):
        return Seen(case, "combination" if case.kind == "combination" else "other")
    shears = {axis: case.run(axis).base_shear for axis in AXES}
    measured = None not in shears.values()
    sizes = {
        axis: shears[axis] or 0.0 if measured else _inertia(case, axis, storeys, periods) for axis in AXES
    }
    axis = max(AXES, key=sizes.__getitem__)
    lateral, vertical = sizes[axis] > _SOME_SHEAR * weight, (case.vertical() or 0.0) / weight
    if vertical > _MUCH_GRAVITY and lateral and measured and case.kind != "spectrum":
        return Seen(case, "combination")
    if case.kind == "spectrum" and vertical > 3 * _MUCH_GRAVITY:
        return Seen(case, "combination")
    if case.kind != "spectrum" and vertical > _SOME_GRAVITY and vertical * weight > sizes[axis]:
        downward = (case.gravity() or [1.0])[0] > 0
        return Seen(case, "gravity" if downward else "other")
    if not lateral and not (case.kind == "spectrum" and sizes[axis] > 1e-6 * weight):
        return Seen(case, "other")
    role: Role = "spectrum" if case.kind == "spectrum" else "static"
    return Seen(case, role, axis, sizes[axis], measured, min(sizes.values()) / sizes[axis])


def _inertia(case: Case, axis: Axis, storeys: Sequence[Storey], periods: Mapping[Axis, float]) -> float:
    """The base shear that goes with a sway in the shape of the first mode: ω² Σ m u."""
    moved = sum(storey.weight * sway for storey, sway in zip(storeys, case.sway(axis), strict=False))
    return (math.tau / periods[axis]) ** 2 * moved / G


def lateral_cases(
    seen: Sequence[Seen], role: Role, axis: Axis, storeys: Sequence[Storey], expected: float | None
) -> list[Case]:
    """The case whose base shear is nearest to ``expected`` (kN), then every other earthquake case.

    A case that is only a multiple of the first shows nothing new, and is left out.
    """

    def distance(each: Seen) -> float:
        return abs(math.log(each.size / expected)) if expected else -each.size

    def could_be_earthquake(each: Seen) -> bool:
        if role == "spectrum":
            return True
        # Low buildings give wind the shape of an earthquake. Only V itself overrules such a name.
        if _WIND.search(each.case.name) and not abs(distance(each)) < _SAME:
            return False
        if not each.measured:
            return each.size > (0.25 * expected if expected else 0.0)
        return _has_seismic_shape(each.case.run(axis).shears, storeys)

    candidates = [
        each for each in seen if (each.role, each.axis) == (role, axis) and could_be_earthquake(each)
    ]
    candidates = [each for each in candidates if each.cross < _ONE_WAY] or candidates
    if not candidates:
        return []
    best = min(candidates, key=distance)

    def alike(each: Seen) -> bool:
        if each.measured:
            return abs(each.size / best.size - 1) <= _SAME or not _multiple(each, best, axis)
        # An eccentricity leaves the base shear as it is, but not the displacements.
        steps = stem(each.case.name) == stem(best.case.name)
        return abs(each.size / best.size - 1) <= (0.25 if steps else 0.05)

    far = [each for each in candidates if abs(each.size / best.size - 1) > _SAME]
    return [each.case for each in (*(each for each in candidates if each not in far), *far) if alike(each)]


def _multiple(one: Seen, other: Seen, axis: Axis) -> bool:
    """Whether one case's drifts and torsion are those of another at a different scale."""

    def shape(seen: Seen) -> list[float]:
        run = seen.case.run(axis)
        twists = (pair.mean / pair.largest for pair in run.edge_drifts if pair and pair.largest)
        return [*(drift / seen.size for drift in run.drifts), *twists]

    ours, theirs = shape(one), shape(other)
    return len(ours) == len(theirs) and all(
        math.isclose(*pair, rel_tol=_SAME / 2) for pair in zip(ours, theirs, strict=True)
    )


def _has_seismic_shape(shears: Sequence[float], storeys: Sequence[Storey]) -> bool:
    """Whether storey shears follow w h^k for a k from 1 to 2, as those of wind or soil do not."""
    if not shears or not shears[0]:
        return True
    low, high = (sums_from_top(vertical_shares(storeys, k)) for k in (1.0, 2.0))
    return all(
        least - _SHAPE_TOLERANCE <= shear / shears[0] <= most + 3 * _SHAPE_TOLERANCE
        for least, shear, most in zip(low, shears, high, strict=True)
    )


def names_in(typed: str) -> list[str]:
    """All the names that typed text could mean: the whole of it, or its parts."""
    whole = " ".join(typed.split())
    return [whole, *(part.strip() for mark in ";," for part in whole.split(mark))]


def named_cases(seen: Sequence[Seen], typed: str, option: str) -> list[Seen]:
    """The cases that the user names, separated by semicolons. A case's name stands for all of its steps."""

    def called(name: str) -> list[Seen]:
        name = name.strip().casefold()
        steps = re.compile(rf"{re.escape(name)} \d+")
        exact = [each for each in seen if name in (folded := each.case.name.casefold(), f"{folded} max")]
        return exact or [each for each in seen if steps.fullmatch(each.case.name.casefold())]

    whole = " ".join(typed.split())
    for parts in ([whole], whole.split(";"), whole.split(",")):
        if all(found := [called(part) for part in parts]):
            return list({each.case.name: each for group in found for each in group}.values())
    if whole.casefold() == NO_CASE:
        return []
    choices = some([NO_CASE, *(each.case.name for each in seen)], 20)
    raise InputError("input.choice", field=option, option=option, value=typed[:40], choices=choices)


def checked_choice(chosen: Sequence[Seen], role: Role, axis: Axis | None, option: str) -> list[Note]:
    """Refuse named cases that cannot play their role, and warn of those that carry factors."""
    notes: list[Note] = []
    for each in chosen:
        if each.role in ("combination", "other"):
            notes.append(Caution("model.not_a_case", case=each.case.name, option=option))
        elif each.role != role:
            raise InputError(f"model.is_{each.role}", field=option, case=each.case.name, option=option)
        elif each.axis != axis and each.cross < _ONE_WAY:
            across = (each.axis or "").upper()
            raise InputError(
                "model.other_axis", field=option, case=each.case.name, option=option, axis=across
            )
    return notes
