"""The fundamental period: its approximation, its cap and the value used (SNI 1726:2019 and 2012, 7.8.2)."""

from __future__ import annotations

from typing import NamedTuple

from sni1726._core.formula import clause, least, sqrt
from sni1726._core.numeric import at_least, at_most, interpolate
from sni1726.building.model import Building, choice_name
from sni1726.building.record import Record
from sni1726.building.storeys import storey_heights
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, InputError, Note

PERIOD_COEFFICIENTS = {
    "steel-moment": (0.0724, 0.8),
    "concrete-moment": (0.0466, 0.9),
    "steel-braced": (0.0731, 0.75),
    "other": (0.0488, 0.75),
}
"""Ct and x by kind of frame (2019 Tabel 18)."""

CU_COLUMNS = (0.1, 0.15, 0.2, 0.3, 0.4)
CU_VALUES = (1.7, 1.6, 1.5, 1.4, 1.4)
"""Cu by SD1 (2019 Tabel 17)."""

MOMENT_FRAMES = ("steel-moment", "concrete-moment")
_PLAUSIBLE = (0.2, 4.0)
"""A computed period outside these multiples of Ta points to a slip in the model or its units."""


class Period(NamedTuple):
    """Ta, Cu, the cap, the analysis's period and the one used (s). 2002 has no Ta or Cu."""

    ta: float | None
    cu: float | None
    t_max: float | None
    t_computed: float | None
    t: float | None


def frame_of(building: Building) -> str:
    """The building's row of Tabel 18. Any system may take ``other``: a frame held by stiff infill must."""
    system = building.system
    if system and building.frame not in (None, "other", system.frame):
        raise InputError("building.frame_conflict", field="frame", frame=building.frame, id=system.id)
    return building.frame or (system.frame if system else "other")


@clause(
    "loads.ta_height",
    {2019: "7.8.2.1 (36), Tabel 18", 2012: "7.8.2.1 (26), Tabel 15"},
    "Ta",
    "s",
    of=("Ct", "hn", "x"),
)
def period_by_height(ct: float, height: float, x: float) -> float:
    """Ta (s), from the height in metres (2019 7.8.2.1, eq 36)."""
    period: float = ct * height**x
    return period


@clause("loads.ta_storeys", {2019: "7.8.2.1 (37)", 2012: "7.8.2.1 (27)"}, "Ta", "s", of=("N",))
def period_by_storeys(count: float) -> float:
    """Ta (s) of a moment frame, from its number of storeys (2019 7.8.2.1, eq 37)."""
    return 0.1 * count


@clause("loads.ta_walls", {2019: "7.8.2.1 (38)", 2012: "7.8.2.1 (28)"}, "Ta", "s", of=("hn", "Cw"))
def period_by_walls(
    height: float, cw: float, constant: float = rules_of(DEFAULT_EDITION).wall_constant
) -> float:
    """Ta (s) of a building with shear walls, from its height in metres (2019 7.8.2.1, eq 38)."""
    return constant * height / sqrt(cw)


@clause("loads.wall_area", {2019: "7.8.2.1 (39)", 2012: "7.8.2.1 (29)"}, "Ae", "m²", of=("Ai", "hn", "Di"))
def effective_wall_area(area: float, height: float, length: float) -> float:
    """One wall's term in Cw (m²), from its web area (m²) and its length (m) (2019 7.8.2.1, eq 39)."""
    return area / (1 + 0.83 * (height / length) ** 2)


@clause("loads.wall_area", {2012: "7.8.2.1 (29)"}, "Ae", "m²", of=("Ai", "hn", "hi", "Di"))
def wall_area_by_own_height(area: float, height: float, own: float, length: float) -> float:
    """One wall's term in Cw (m²), with its own height (m) beside the building's (2012 7.8.2.1, eq 29)."""
    return (height / own) ** 2 * area / (1 + 0.83 * (own / length) ** 2)


@clause("loads.cw", {2019: "7.8.2.1 (39)", 2012: "7.8.2.1 (29)"}, "Cw", of=("AB", "ΣAe"))
def coefficient_of_walls(base_area: float, walls: float) -> float:
    """Cw, from the area of the base and the sum of the walls' terms, in m² (2019 7.8.2.1, eq 39)."""
    return 100 / base_area * walls


@clause("loads.t_max", {2019: "7.8.2", 2012: "7.8.2"}, "Tmax", "s", of=("Cu", "Ta"))
def period_limit(cu: float, ta: float) -> float:
    """The cap on a computed period, s (2019 7.8.2)."""
    return cu * ta


@clause("loads.t", {2019: "7.8.2", 2012: "7.8.2"}, "T", "s", of=("Ta", "Tmax", "Tc"))
def period_used(ta: float, t_max: float, computed: float | None) -> float:
    """The computed period up to its cap, or Ta where there is none, s (2019 7.8.2)."""
    return ta if computed is None else least(computed, t_max)


@clause("loads.cu", {2019: "7.8.2, Tabel 17", 2012: "7.8.2, Tabel 14"}, "Cu")
def upper_limit_coefficient(sd1: float) -> float:
    """Cu (2019 Tabel 17), read linearly between the rows.

    >>> upper_limit_coefficient(0.25)
    1.45
    """
    return interpolate(sd1, CU_COLUMNS, CU_VALUES)


def approximate_period(building: Building, record: Record) -> float:
    """Ta (s), by the formula that the user chose."""
    if building.ta_method == "storeys":
        return _by_storeys(building, record)
    if building.ta_method == "walls":
        return _by_walls(building, record)
    frame = frame_of(building)
    ct, x = PERIOD_COEFFICIENTS[frame]
    if building.system is None and building.frame is None:
        record.say(Note("analysis.frame_assumed"))
    if frame == "steel-braced" and building.system and building.system.family == "D":
        record.rests_on("dual_braced_period")
    return record.work(period_by_height.about(row=choice_name("frame", frame)), ct, building.height, x)


def _by_storeys(building: Building, record: Record) -> float:
    count = building.storey_count
    if count is None:
        raise InputError("building.no_storey_count", field="storey-count")
    every = rules_of(record.edition).every_storey_3_m
    lowest = min(storey_heights(building.storeys)) if every and building.storeys else building.height / count
    if frame_of(building) not in MOMENT_FRAMES or count > 12 or not at_least(lowest, 3):
        raise InputError(
            "building.ta_low_storey" if every else "building.ta_storeys_barred", field="ta-method"
        )
    if every and not building.storeys:
        record.say(Note("building.ta_every_storey"))
    return record.work(period_by_storeys, count)


def _by_walls(building: Building, record: Record) -> float:
    height, areas, lengths = building.height, building.wall_areas, building.wall_lengths
    system, rules = building.system, rules_of(record.edition)
    walled = system.concrete_or_masonry_walls if system else frame_of(building) == "other"
    if not walled:
        raise InputError("building.ta_walls_barred", field="ta-method")
    if rules.wall_period_height and not at_most(height, rules.wall_period_height):
        raise InputError("building.ta_walls_too_tall", field="ta-method", limit=rules.wall_period_height)
    if building.base_area is None:
        raise InputError("building.no_walls", field="base-area")
    if not areas or len(areas) != len(lengths):
        raise InputError("building.no_walls", field="wall-lengths" if areas else "wall-areas")
    heights = building.wall_heights if rules.has_wall_heights else ()
    if heights and (len(heights) != len(areas) or not at_most(max(heights), height)):
        raise InputError("building.bad_wall_heights", field="wall-heights", height=height)
    if building.wall_heights and not heights:
        record.say(Note("building.wall_heights_unused"))
    terms = []
    for i, (area, length) in enumerate(zip(areas, lengths, strict=True)):
        if heights:
            term = wall_area_by_own_height.about(f"Ae{i + 1}", wall=i + 1)
            terms.append(record.work(term, area, height, heights[i], length))
        else:
            terms.append(
                record.work(effective_wall_area.about(f"Ae{i + 1}", wall=i + 1), area, height, length)
            )
    cw = record.work(coefficient_of_walls, building.base_area, sum(terms))
    if rules.true_wall_constant:
        true_ta = period_by_walls(height, cw, rules.true_wall_constant)
        constants = {"printed": rules.wall_constant, "true": rules.true_wall_constant}
        record.say(Note("building.wall_misprint", ta=true_ta, **constants))
    return record.work(period_by_walls, height, cw, rules.wall_constant)


def misprint_factor(building: Building, edition: int) -> float:
    """How many times too short Ta is through a misprinted constant. It is 1 where Ta is sound.

    The short Ta is safe for V, but whatever favours a short period must go by the true one.
    """
    rules = rules_of(edition)
    if building.ta_method != "walls" or rules.true_wall_constant is None:
        return 1.0
    return rules.true_wall_constant / rules.wall_constant


def design_period(
    ta: float, sd1: float, computed: float | None, record: Record, misprint: float = 1.0
) -> Period:
    """The period for Cs and k: the computed one up to Cu Ta, or Ta where there is none."""
    cu = record.work(upper_limit_coefficient, sd1)
    t_max = record.work(period_limit, cu, ta)
    t = record.work(period_used, ta, t_max, computed)
    if computed is None:
        return Period(ta, cu, t_max, None, t)
    if not at_least(sd1, 0.3) and sd1 > CU_COLUMNS[0] and sd1 not in CU_COLUMNS:
        record.rests_on("cu_between")
    if not at_most(computed, t_max):
        record.say(Note("analysis.period_capped", computed=computed, t_max=t_max))
    elif not at_least(computed, ta):
        record.say(Note("analysis.period_below_ta", computed=computed, ta=ta))
    if not _PLAUSIBLE[0] <= computed / (ta * misprint) <= _PLAUSIBLE[1]:
        record.say(Caution("analysis.period_implausible", computed=computed, ta=ta))
    return Period(ta, cu, t_max, computed, t)
