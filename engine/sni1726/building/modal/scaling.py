"""Scaling a modal analysis up to the static base shear (2019 7.9.1.4; 2012 7.9.4; 2002 7.1.3)."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from sni1726._core.formula import clause, greatest
from sni1726._core.numeric import G, at_least
from sni1726.editions import rules_of
from sni1726.messages import Caution, Note

if TYPE_CHECKING:
    from sni1726.building.forces.static import Static
    from sni1726.building.record import Record

_FORCES = {2019: "7.9.1.4.1", 2012: "7.9.4.1", 2002: "7.1.3"}
_PLAUSIBLE = (0.2, 2.5)
"""A modal base shear outside these multiples of V points to a wrong scale factor or unit."""


class Scaling(NamedTuple):
    """Named as in a result. Shears are in kN and scale factors, for a spectrum in g, in m/s²."""

    modal_share: float
    v_modal_min: float
    scale_factor_initial: float
    scale_factor: float
    v_modal: float | None = None
    modal_scale: float | None = None
    drift_scale: float | None = None
    v_design: float | None = None


@clause(
    "loads.scale_factor",
    {2019: "7.9.1.2", 2012: "7.9.2", 2002: "7.2"},
    "SF",
    "m/s²",
    of=("g", "Ie", "R", "f"),
)
def program_factor(g: float, ie: float, r: float, scale: float | None = None) -> float:
    """What an analysis program multiplies a spectrum in g by (m/s²), with the scale for forces if any."""
    factor = g * ie / r
    return factor * scale if scale else factor


def initial_scale_factor(ie: float, r: float) -> float:
    """g Ie / R (m/s²): the program's factor before any scaling to V."""
    return program_factor(G, ie, r)


@clause("loads.v_modal_min", _FORCES, "Vmin", "kN", of=("", "V"))
def least_modal_shear(share: float, v: float) -> float:
    """The base shear that a modal analysis must reach, kN (2019 7.9.1.4.1)."""
    return share * v


@clause("loads.modal_scale", _FORCES, "f", of=("Vmin", "Vt"))
def force_scale(least: float, modal_shear: float) -> float:
    """The factor on modal forces, from two base shears in kN (2019 7.9.1.4.1)."""
    return greatest(1.0, least / modal_shear)


@clause("loads.v_design", _FORCES, "Vd", "kN", of=("f", "Vt"))
def scaled_shear(scale: float, modal_shear: float) -> float:
    """The modal base shear after scaling, kN (2019 7.9.1.4.1)."""
    return scale * modal_shear


@clause("loads.drift_scale", {2019: "7.9.1.4.1", 2012: "7.9.4.2"}, "fΔ", of=("f",))
def drift_scale(scale: float, governs: str) -> float:
    """The factor on modal drifts: that of the forces where eq 35 sets Cs, else 1.

    The 2019 text numbers this clause 7.9.1.4.1, the same as the one before it.
    """
    return scale if governs == "lower_s1" else 1.0


@clause("loads.drift_scale_by_s1", {2012: "7.9.4.2"}, "fΔ", of=("", "Cs,S1", "W", "Vt"))
def drift_scale_by_s1(share: float, cs: float, weight: float, modal_shear: float) -> float:
    """The factor on modal drifts wherever the bound by S1 applies, whichever bound sets Cs (2012 7.9.4.2)."""
    return greatest(1.0, share * cs * weight / modal_shear)


def scales_drifts(static: Static, edition: int) -> bool:
    """Whether modal drifts are scaled up where Vt is low enough."""
    if rules_of(edition).drift_scale_if_s1_governs:
        return static.cs.governs == "lower_s1"
    return static.cs.bounds.get("lower_s1") is not None


def modal_scaling(static: Static, modal_shear: float | None, record: Record) -> Scaling:
    """The factors on forces and drifts for a modal base shear Vt (kN) found with g Ie / R."""
    share, ie, r = rules_of(record.edition).modal_share, static.ie, static.factors.r
    initial = initial_scale_factor(ie, r)
    least = record.work(least_modal_shear, share, static.v)
    if modal_shear is None:
        record.work(program_factor.about(mm=1000 * initial), G, ie, r)
        record.say(Note("analysis.unscaled", least=least))
        return Scaling(share, least, initial, initial)

    scale = record.work(force_scale, least, modal_shear)
    design = record.work(scaled_shear, scale, modal_shear)
    factor = record.work(program_factor.about(mm=1000 * initial * scale), G, ie, r, scale)
    if not _PLAUSIBLE[0] <= modal_shear / static.v <= _PLAUSIBLE[1]:
        record.say(Caution("analysis.modal_shear_implausible", vt=modal_shear, v=static.v, initial=initial))
    # In 2002 the drifts always follow the forces.
    on_drifts = scale if rules_of(record.edition).zoned else _drift_scale(static, scale, modal_shear, record)
    return Scaling(share, least, initial, factor, modal_shear, scale, on_drifts, design)


def _drift_scale(static: Static, scale: float, modal_shear: float, record: Record) -> float:
    """The factor on drifts, with a caution where Vt is under the shear of eq 35 but they are not scaled."""
    cs, rules = static.cs, rules_of(record.edition)
    if not rules.drift_scale_if_s1_governs and (bound := cs.bounds["lower_s1"]):
        record.rests_on("drift_scale")
        return record.work(drift_scale_by_s1, rules.modal_share, bound, static.v / cs.value, modal_shear)
    by_s1 = least_modal_shear(rules.modal_share, (cs.bounds["lower_s1"] or 0.0) * static.v / cs.value)
    if cs.governs != "lower_s1" and not at_least(modal_shear, by_s1):
        record.say(Caution("analysis.under_s1_shear", vt=modal_shear, shear=by_s1, scale=by_s1 / modal_shear))
    return record.work(drift_scale, scale, cs.governs)
