"""The equivalent lateral force procedure of SNI 1726:2019 and 2012 (7.8)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sni1726._core.formula import clause
from sni1726.building.distribution import Loads, distribute, distribution_exponent
from sni1726.building.framing.limits import Permission, Situation, judge_system
from sni1726.building.irregularity.method import redundancy, static_method
from sni1726.building.irregularity.search import Regularity, survey, warn_of
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.messages import Note
from sni1726.spectra.category import design_category, importance_factor
from sni1726.spectra.design import Spectrum

from .coefficient import Coefficient, response_coefficient
from .factors import Factors, system_factors
from .period import Period, approximate_period, design_period, misprint_factor, period_used
from .reliefs import low_rise_sds, short_period_category

WEIGHT = {2019: "7.7.2", 2012: "7.7.2", 2002: "6.1.2"}
"""The clause of the effective seismic weight."""

KDS_A_SHARE = 0.01
"""The lateral force that KDS A asks of each level, as a share of its weight (2019 6.6.3)."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Static:
    """The static base shear ``v`` (kN) and all that led to it. 2002 leaves the optional fields empty.

    ``found`` has the storeys of each irregularity that was found, and ``unchecked`` the types not known.
    """

    ie: float
    factors: Factors
    period: Period
    cs: Coefficient
    v: float
    k: float
    loads: Loads
    irregularities: frozenset[str] | None
    sds_used: float | None = None
    kds: str | None = None
    rho: float | None = None
    permission: Permission | None = None
    allowed: bool | None = None
    method_note: Note | None = None
    v_kds_a: float | None = None
    found: Mapping[str, Sequence[str]] = field(default_factory=dict)
    unchecked: frozenset[str] = frozenset()
    regularity: Regularity | None = None


@clause("loads.v", {2019: "7.8.1 (30)", 2012: "7.8.1 (21)", 2002: "6.1.2"}, "V", "kN", of=("Cs", "W"))
def static_shear(cs: float, weight: float) -> float:
    """The static base shear, from the effective seismic weight, in kN (2019 7.8.1, eq 30)."""
    return cs * weight


@clause("loads.v_kds_a", {2019: "6.6.3 (14)", 2012: "6.6.3 (11)"}, "VA", "kN", of=("W",))
def least_lateral_force(weight: float) -> float:
    """The lateral force that KDS A asks of a level or of the whole building, kN (2019 6.6.3, eq 14)."""
    return KDS_A_SHARE * weight


def equivalent_lateral_force(
    building: Building, spectrum: Spectrum, computed: float | None, record: Record
) -> Static:
    """V and its distribution, for a period ``computed`` by analysis (s) or with none."""
    category = design_category(spectrum, building.risk, tables_only=building.tables_only_kds)
    assert category is not None
    ie = importance_factor(building.risk)
    factors = system_factors(building, record)
    ta = approximate_period(building, record)
    misprint = misprint_factor(building, record.edition)
    period = design_period(ta, spectrum.sd1, computed, record, misprint)
    t = period.t or ta
    true_t = period_used(misprint * ta, misprint * (period.t_max or ta), computed)
    k = distribution_exponent(true_t)
    kds = short_period_category(building, spectrum, category, misprint * ta, computed, record)
    regularity = survey(building, kds, k)
    warn_of(regularity, building, kds, record)
    irregularities, found, unchecked = regularity[:3]
    system, situation = building.system, _situation(building, kds, irregularities)
    verdict = judge_system(system, situation, record) if system else None
    rho = redundancy(building, kds, irregularities, record)
    # The uncapped period is the safe one for a condition that a short period meets.
    allowed, method_note = static_method(
        building, kds, irregularities, computed or true_t, spectrum.ts, unchecked, record.edition
    )

    sds = low_rise_sds(
        building, spectrum, None if unchecked and not irregularities else irregularities, true_t, rho, record
    )
    cs = response_coefficient(spectrum, sds, t, factors.r, ie, record)
    v = base_shear(building, cs.value, record)
    record.work(distribution_exponent, true_t)
    return Static(
        ie=ie,
        factors=factors,
        period=period,
        cs=cs,
        v=v,
        k=k,
        loads=distribute(building.storeys, v, k, record),
        irregularities=irregularities,
        sds_used=sds,
        kds=kds,
        rho=rho,
        permission=verdict,
        allowed=allowed,
        method_note=method_note,
        v_kds_a=_kds_a_force(building.weight, record) if kds == "A" else None,
        found=found,
        unchecked=unchecked,
        regularity=regularity,
    )


def base_shear(building: Building, cs: float, record: Record) -> float:
    """V (kN), with the working of W."""
    weight = record.state("weight", WEIGHT, "W", building.weight, "kN", "Σ wi" if building.storeys else "")
    return record.work(static_shear, cs, weight)


def _kds_a_force(weight: float, record: Record) -> float:
    force = record.work(least_lateral_force, weight)
    record.say(Note("analysis.kds_a", force=force))
    return force


def _situation(building: Building, kds: str, irregularities: frozenset[str] | None) -> Situation:
    """A building's situation in a KDS."""
    return Situation(
        kds=kds,
        height=building.height,
        storey_count=building.storey_count,
        irregularities=irregularities,
        raised_limit=building.raised_limit,
        one_storey_exception=building.one_storey_exception,
        use=building.use,
    )
