"""The base shear and the height limit of a non-building structure (chapter 10 of 2019 and 2012)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, cast

from sni1726._core.formula import clause, greatest, least, sqrt
from sni1726._core.numeric import G, at_least, at_most, checked
from sni1726._core.working import Step
from sni1726.building.checks.ground import liquefaction_checks, refuse_period
from sni1726.building.checks.harsher import harsher_spectra
from sni1726.building.checks.ties import RESTING
from sni1726.building.checks.verdict import Check, either_way, judge
from sni1726.building.forces.coefficient import NEAR_FAULT_S1, response_coefficient
from sni1726.building.framing.systems import CATEGORIES, NL, NP
from sni1726.building.model import parse_codes
from sni1726.building.record import Record
from sni1726.editions import Rules, mapped_rules, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.spectra.category import design_category, importance_factor
from sni1726.spectra.design import Spectrum

from .table import Structure, find_structure

RIGID_PERIOD = 0.06
PIPE_RACKS = ("any", "end-plates")
Governs = Literal["rigid", "basic", "upper", "lower", "lower_s1"]

_CONCRETE_CHIMNEY, _UNREINFORCED, _FENCE = "NN.14", "NN.13", "NN.33"
_CONCRETE_TANKS = ("NN.6", "NN.7", "NN.8", "NN.18", "NN.19")
# Tabel 28, notes f, h and i: a pipe rack's height (m) in KDS D to F, without and with bolted end plates.
_PIPE_RACK_LIMITS = {"NB.10": (20, 20), "NB.15": (10, 20), "NB.21": (10, 20), "NB.22": (10, 20)}
_MOST_SWAY = 0.1
"""An elastic deflection beyond this share of the height was not typed in metres."""
_USUAL_PERIOD = (1.0, 0.15)
"""Hardly a structure has a longer period than this many seconds, and this many more for each metre."""
_MOST_APART = 0.2


class Level(NamedTuple):
    """A mass for Rayleigh's formula: its weight (kN), a lateral force on it (kN), and its deflection (m)."""

    weight: float
    force: float
    deflection: float


@dataclass(frozen=True, slots=True, kw_only=True)
class NonbuildingShear:
    """A structure's base shear (kN), and whether it is permitted: None if that is not decided.

    ``checks`` are as they stand before the doubts among the ``notes`` are weighed.
    """

    structure: Structure = field(repr=False)
    kds: str
    ie: float
    t: float
    cs: float
    governs: Governs
    v: float
    v_kds_a: float | None = field(repr=False)
    height_limit: float
    permitted: bool | None
    verdict: Message = field(repr=False)
    checks: tuple[Check, ...] = field(default=(), repr=False)
    notes: tuple[Note, ...] = field(repr=False)
    steps: tuple[Step, ...] = field(repr=False)


@clause(
    "nonbuilding.rayleigh",
    {2019: "10.3.4 (106)", 2012: "10.2.5 (76)"},
    "T",
    "s",
    of=("Σ wi δi²", "Σ fi δi", "g", "π"),
)
def rayleigh_period(inertia: float, work: float, g: float = G, pi: float = math.pi) -> float:
    """SNI 1726:2019, eq 106 with weights in its numerator: the period (s), from sums in kN and m."""
    return 2 * pi * sqrt(inertia / (g * work))


@clause("nonbuilding.rigid", {2019: "10.3.2 (105)", 2012: "10.2.3 (75)"}, "Cs", of=("SDS", "Ie"))
def rigid_coefficient(sds: float, ie: float) -> float:
    """SNI 1726:2019, eq 105: V / W of a structure whose period is under 0.06 s, from SDS (g)."""
    return 0.3 * sds * ie


@clause("nonbuilding.lower", {2019: "10.3.1 (101)", 2012: "10.2.1 (73)"}, "Cs,min", of=("SDS", "Ie"))
def least_coefficient(sds: float, ie: float) -> float:
    """SNI 1726:2019, eq 101: the least Cs of a structure of Tabel 29, from SDS (g)."""
    return greatest(0.044 * sds * ie, 0.03)


@clause("nonbuilding.lower_s1", {2019: "10.3.1 (102)", 2012: "10.2.1 (73)"}, "Cs,S1", of=("S1", "R", "Ie"))
def near_fault_coefficient(s1: float, r: float, ie: float) -> float:
    """SNI 1726:2019, eq 102: the least Cs of a structure of Tabel 29 where S1 is 0.6 g or more."""
    return 0.8 * s1 / (r / ie)


@clause("nonbuilding.lower_reference", {2019: "10.3.1 (103)"}, "Cs,min", of=("SDS", "Ie"))
def least_reference_coefficient(sds: float, ie: float) -> float:
    """SNI 1726:2019, eq 103: eq 101 for tanks to AWWA or API, and chimneys to ACI 307."""
    return greatest(0.044 * sds * ie, 0.01)


@clause("nonbuilding.lower_s1_reference", {2019: "10.3.1 (104)"}, "Cs,S1", of=("S1", "R", "Ie"))
def near_fault_reference_coefficient(s1: float, r: float, ie: float) -> float:
    """SNI 1726:2019, eq 104: eq 102 for tanks to AWWA or API, and chimneys to ACI 307."""
    return 0.5 * s1 / (r / ie)


@clause(
    "nonbuilding.cs",
    {2019: "7.8.1.1, 10.3.1", 2012: "7.8.1.1, 10.2.1"},
    "Cs",
    of=("Cs,0", "Cs,max", "Cs,min", "Cs,S1"),
)
def bounded_coefficient(basic: float, upper: float, lower: float, lower_s1: float | None = None) -> float:
    """SNI 1726:2019, 10.3.1: Cs between the upper bound of 7.8.1.1 and the structure's own lower bounds."""
    return greatest(least(basic, upper), lower, *([] if lower_s1 is None else [lower_s1]))


@clause("nonbuilding.v", {2019: "10.3.1, 7.8.1 (30)", 2012: "10.2.1, 7.8.1 (21)"}, "V", "kN", of=("Cs", "W"))
def shear(cs: float, w: float) -> float:
    """SNI 1726:2019, 10.3.1: the base shear (kN), from the operating weight (kN)."""
    return cs * w


@clause("nonbuilding.v_kds_a", {2019: "6.6.3 (14)", 2012: "6.6.3 (11)"}, "V", "kN", of=("W",))
def category_a_shear(w: float) -> float:
    """SNI 1726:2019, eq 14: all the lateral force (kN) that KDS A asks for, from the weight (kN)."""
    return 0.01 * w


@clause("nonbuilding.height_limit", {2019: "10.3.1, Tabel 28, Tabel 29", 2012: "10.2.1, Tabel 20, Tabel 21"})
def height_limit(structure: Structure, kds: str, pipe_rack: str | None = None) -> float:
    """SNI 1726:2019, Tabel 28 and 29: the greatest height (m); infinite for no limit, 0 if barred."""
    if kds == "A":
        return NL
    limit = structure.limits[CATEGORIES.index(kds)]
    if pipe_rack and structure.id in _PIPE_RACK_LIMITS:
        return max(limit, _PIPE_RACK_LIMITS[structure.id][PIPE_RACKS.index(pipe_rack)])
    return limit


def nonbuilding_shear(
    spectrum: Spectrum,
    structure: str,
    *,
    weight: float,
    height: float,
    period: float | None = None,
    risk: str = "II",
    kds: str | None = None,
    levels: Sequence[Level] = (),
    reference_standard: bool = False,
    pipe_rack: str | None = None,
    confirm: str | Iterable[str] = (),
) -> NonbuildingShear:
    """The base shear of a structure on the ground, of an operating weight (kN) and a height (m).

    The period (s) comes from an analysis, or from ``levels``. ``reference_standard`` says that a tank is
    designed to AWWA D100 or D103, or API 650 or 620. ``pipe_rack`` is ``any`` or ``end-plates``.
    ``confirm`` has the codes of the warnings whose doubts the user has settled.

    >>> from sni1726 import Hazard, design_spectrum
    >>> spectrum = design_spectrum(Hazard(sds=0.75, sd1=0.5, s1=0.4), 2019, None)
    >>> round(nonbuilding_shear(spectrum, "NN.15", weight=600, height=3, period=0.04, risk="III").v, 2)
    168.75
    """
    rules = mapped_rules(spectrum.edition, Message("nonbuilding.what"))
    category = design_category(spectrum, risk)
    kds = kds or (category.kds if category else "")
    row, notes = find_structure(structure, rules.year)
    checked(weight, "W", 0.01, 1e8, "kN", "weight")
    checked(height, "hn", 0.1, 1000, "m", "height")
    _check_reliefs(rules, row, reference_standard, pipe_rack)
    record, ie = Record(rules.year, notes=notes), importance_factor(risk)
    for name, symbol, value in (("r", "R", row.r), ("omega0", "Ω0", row.omega0), ("cd", "Cd", row.cd)):
        record.steps.append(Step(Message(f"nonbuilding.{name}"), symbol, value, "", f"Tabel {row.table}"))
    t = _period(period, levels, height, record)
    if t > _USUAL_PERIOD[0] + _USUAL_PERIOD[1] * height:
        record.say(Caution("nonbuilding.period_long", t=t, height=height))
    if levels and abs((total := sum(level.weight for level in levels)) / weight - 1) > _MOST_APART:
        record.say(Caution("nonbuilding.weights_differ", total=total, weight=weight))
    refuse_period(spectrum, t)
    governs: Governs = "rigid"
    if at_least(t, RIGID_PERIOD):
        by_reference = rules.has_tank_rules and (reference_standard or row.id == _CONCRETE_CHIMNEY)
        cs, governs = _coefficient(spectrum, row, t, ie, by_reference, record)
    else:
        cs = record.work(rigid_coefficient, spectrum.sds, ie)
    v = record.work(shear, cs, weight)
    if spectrum.site_class == "SF" and rules.bars_shallow_foundations:
        record.say(Note("nonbuilding.shallow_foundation"))
    v_kds_a = record.work(category_a_shear, weight) if kds == "A" else None
    checks = [_permission(row, kds, height, pipe_rack)]
    for why, harsher in harsher_spectra(spectrum):
        if worse := design_category(harsher, risk):
            checks = either_way(checks, [_permission(row, worse.kds, height, pipe_rack)], why, worse.kds)
    said = checks[0].detail or Message("verdict.undecided")
    notes = [
        *([] if checks[0].passed else [Caution(said.code, **said.values)]),
        *record.notes,
        *_remarks(row, kds),
    ]
    checks += liquefaction_checks(spectrum, t)
    if row.tank:
        checks.append(Check("sloshing", None, "", Message("nonbuilding.sloshing"), "open"))
    every_note = [*spectrum.hazard.notes, *spectrum.notes, *notes]
    verdict = judge(checks, every_note, parse_codes(confirm), spectrum.site_class)
    return NonbuildingShear(
        structure=row,
        kds=kds,
        ie=ie,
        t=t,
        cs=cs,
        governs=governs,
        v=v,
        v_kds_a=v_kds_a,
        height_limit=height_limit(row, kds, pipe_rack),
        permitted=verdict.permitted,
        verdict=said if verdict.permitted else verdict.reasons[0].message,
        checks=tuple(checks),
        notes=tuple(notes),
        steps=tuple(record.steps),
    )


def _check_reliefs(rules: Rules, row: Structure, reference_standard: bool, pipe_rack: str | None) -> None:
    if reference_standard and not rules.has_tank_rules:
        raise InputError("nonbuilding.no_lower_minimum", field="reference-standard", at=rules.clauses)
    steel_tank = row.tank and row.id not in _CONCRETE_TANKS
    if reference_standard and not steel_tank and row.id != _CONCRETE_CHIMNEY:
        raise InputError("nonbuilding.no_reference", field="reference-standard", id=row.id)
    if pipe_rack not in (None, *PIPE_RACKS):
        raise InputError(
            "input.choice", field="pipe-rack", option="pipe-rack", value=pipe_rack, choices=PIPE_RACKS
        )
    if pipe_rack and row.id not in _PIPE_RACK_LIMITS:
        raise InputError(
            "nonbuilding.no_pipe_rack", field="pipe-rack", rows=list(_PIPE_RACK_LIMITS), at=rules.clauses
        )


def _period(period: float | None, levels: Sequence[Level], height: float, record: Record) -> float:
    at = rules_of(record.edition).clauses
    if (period is None) == (not levels):
        raise InputError(
            "nonbuilding.two_periods" if levels else "nonbuilding.no_period", field="period", at=at
        )
    if period is not None:
        checked(period, "T", 0, 20, "s", "period")
        record.steps.append(Step(Message("nonbuilding.t"), "T", period, "s", at["nonbuilding_period"]))
        return period
    for level in levels:
        checked(level.weight, "wi", 1e-4, 1e8, "kN", "level-weights")
        checked(level.force, "fi", 0, 1e8, "kN", "level-forces")
        if level.deflection > _MOST_SWAY * height:
            said = {"deflection": level.deflection, "height": height}
            raise InputError("nonbuilding.too_far", field="level-deflections", **said)
        checked(level.deflection, "δi", 1e-9, 100, "m", "level-deflections")
    work = checked(
        sum(level.force * level.deflection for level in levels),
        "Σ fi δi",
        1e-12,
        1e12,
        "kN·m",
        "level-forces",
    )
    record.say(Caution("nonbuilding.misprint_rayleigh", at=at))
    t = record.work(
        rayleigh_period, sum(level.weight * level.deflection**2 for level in levels), work, G, math.pi
    )
    return checked(t, "T", 0, 20, "s", "level-deflections")


def _coefficient(
    spectrum: Spectrum, row: Structure, t: float, ie: float, by_reference: bool, record: Record
) -> tuple[float, Governs]:
    """Cs by 7.8.1.1, where a structure of Tabel 29 has lower bounds of its own."""
    usual = record if row.like_building else Record(record.edition)
    found = response_coefficient(spectrum, spectrum.sds, t, row.r, ie, usual)
    if usual is record:
        return found.value, cast("Governs", found.governs)
    record.notes += spectrum.tl_notes(t)
    record.steps += [step for step in usual.steps if step.symbol in ("Cs,0", "Cs,max")]
    basic, upper = (float(step.value) for step in record.steps[-2:])
    floor, near_fault = least_coefficient, near_fault_coefficient
    if by_reference:
        floor, near_fault = least_reference_coefficient, near_fault_reference_coefficient
        record.say(Note("nonbuilding.reference_minimum"))
    s1, s1_high = spectrum.hazard.s1, spectrum.hazard.s1_high
    lower = record.work(floor, spectrum.sds, ie)
    lower_s1 = record.work(near_fault, s1, row.r, ie) if s1 and at_least(s1, NEAR_FAULT_S1) else None
    cs = record.work(bounded_coefficient, basic, upper, lower, lower_s1)
    if s1 is None:
        record.say(Caution("nonbuilding.s1_unknown"))
    elif (
        not lower_s1 and s1_high and at_least(s1_high, NEAR_FAULT_S1) and near_fault(s1_high, row.r, ie) > cs
    ):
        record.say(Caution("nonbuilding.s1_interval", high=s1_high, cs=near_fault(s1_high, row.r, ie)))
    bounds: dict[Governs, float | None] = {
        "basic": basic,
        "upper": upper,
        "lower": lower,
        "lower_s1": lower_s1,
    }
    return cs, next(name for name, bound in bounds.items() if bound == cs)


def _permission(row: Structure, kds: str, height: float, pipe_rack: str | None) -> Check:
    limit = height_limit(row, kds, pipe_rack)
    within = at_most(height, limit)
    code = {NL: "unlimited", NP: "barred"}.get(limit, "within" if within else "too_tall")
    detail = Message(f"nonbuilding.{code}", id=row.id, kds=kds, limit=limit, height=height)
    figures = (height, None if limit == NL else limit, "m")
    anywhere = RESTING.keys() - {"material"} if set(row.limits) == {NL} else ()
    return Check(
        "system", within, height_limit.where[row.edition], detail, "rule", *figures, despite=anywhere
    )


def _remarks(row: Structure, kds: str) -> list[Note]:
    rules = rules_of(row.edition)
    notes: list[Note] = []
    if row.tank and rules.has_tank_rules:
        notes += [Caution("nonbuilding.tank"), Note("nonbuilding.tank_details")]
    elif row.tank:
        notes.append(Caution("nonbuilding.tank_by_reference", at=rules.clauses))
    if row.id == _UNREINFORCED and kds >= "D" and height_limit(row, kds) == NP:
        notes.append(Caution("nonbuilding.misprint_masonry"))
    if row.id == _FENCE and kds >= "C":
        notes.append(Caution("nonbuilding.plain_wall", kds=kds, at=rules.clauses))
    if row.remark:
        notes.append(Note(f"nonbuilding.{row.remark}", at=rules.clauses))
    if kds == "A":
        notes.append(Note("nonbuilding.kds_a"))
    return [
        *notes,
        Note("nonbuilding.like_building" if row.like_building else "nonbuilding.rho_one", at=rules.clauses),
        Note("nonbuilding.scope", at=rules.clauses),
    ]
