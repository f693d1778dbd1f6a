"""The equivalent static load of SNI 03-1726-2002 (6.1, 6.2)."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from sni1726._core.formula import clause, sqrt
from sni1726._core.numeric import at_least, at_most
from sni1726.building.distribution import distribute, vertical_shares
from sni1726.building.forces.coefficient import Coefficient
from sni1726.building.forces.factors import factors_2002
from sni1726.building.forces.period import Period
from sni1726.building.forces.static import Static, base_shear
from sni1726.building.framing.uses import EXISTING_2002, IMPORTANCE_2002
from sni1726.building.model import Building, choice_name
from sni1726.building.record import Record
from sni1726.building.storeys import Storey, column, sums_from_top
from sni1726.messages import Caution, Message, Note
from sni1726.spectra.design import Spectrum

ZETA = {1: 0.20, 2: 0.19, 3: 0.18, 4: 0.17, 5: 0.16, 6: 0.15}
"""T1 must stay under ζ times the number of storeys, by zone (Tabel 8)."""

PSI = {1: 0.5, 2: 0.5, 3: 0.5, 4: 0.6, 5: 0.7, 6: 0.8}
"""The vertical coefficient's ψ, by zone (Tabel 7)."""

SLENDER = 3.0
TOP_SHARE = 0.1
"""The share of V that goes to the top level where height over width is ``SLENDER`` or more."""

_IMPORTANCE = {2002: "4.1.2, Tabel 1"}


@clause("loads.importance", _IMPORTANCE, "I", of=("I1 I2",))
def importance_of_existing(importance: float) -> float:
    """I of a building whose permit predates the 2002 edition (4.1.2)."""
    return EXISTING_2002 * importance


@clause("loads.c1", {2002: "4.7, 6.1.2"}, "C1", "g", of=("Am", "Ar", "T"))
def response_factor(am: float, ar: float, t: float | None, tc: float) -> float:
    """C1 (g): the plateau up to the corner period Tc or with no period, and then Ar / T (4.7)."""
    return ar / t if t is not None and t > tc else am


@clause("loads.cs", {2002: "6.1.2"}, "Cs", of=("C1", "I", "R"))
def shear_coefficient(c1: float, importance: float, r: float) -> float:
    """The base shear over the weight (6.1.2)."""
    return c1 * importance / r


@clause("loads.rayleigh", {2002: "6.2"}, "TR", "s", of=("Σ Wi di²", "Σ Fi di"))
def rayleigh_formula(inertia: float, work: float) -> float:
    """T1 (s), from sums over the levels in kN·m² and kN·m, with the standard's g of 9.81 m/s² (6.2)."""
    return 6.3 * sqrt(inertia / (9.81 * work))


@clause("loads.t_max", {2002: "5.6, Tabel 8"}, "Tmax", "s", of=("ζ", "n"))
def flexibility_limit(zeta: float, count: float) -> float:
    """The period that a building must stay under, s (5.6)."""
    return zeta * count


@clause("loads.cv", {2002: "4.8, Tabel 7"}, "Cv", of=("ψ", "A0", "I"))
def vertical_response(psi: float, a0: float, importance: float) -> float:
    """The vertical coefficient, from A0 in g (4.8)."""
    return psi * a0 * importance


def equivalent_static_load(
    building: Building, spectrum: Spectrum, computed: float | None, record: Record
) -> Static:
    """V = C1 I Wt / R and its distribution. With no period, from any source, C1 is the plateau's."""
    importance = _importance(building, record)
    factors = factors_2002(building, record)
    top = _top_share(building, record)
    period = _period(building, spectrum.hazard.zone or 0, computed, top, record)
    t = period.t
    falling = t is not None and t > spectrum.ts
    if t is not None and t < spectrum.t0:
        record.rests_on("short_period")
    c1 = record.work(response_factor, spectrum.sds, spectrum.sd1, t, spectrum.ts)
    governs = "upper" if falling else "basic"
    cs = record.work(
        shear_coefficient.about(governs=Message(f"loads.governs_{governs}")), c1, importance, factors.r
    )
    bounds = dict.fromkeys(("basic", "upper", "lower", "lower_s1")) | {governs: cs}
    v = base_shear(building, cs, record)
    return Static(
        ie=importance,
        factors=factors,
        period=period,
        cs=Coefficient(cs, governs, bounds),
        v=v,
        k=1.0,
        loads=distribute(building.storeys, v, 1.0, record, top),
        irregularities=building.irregularities,
        method_note=Note("analysis.unchecked_2002"),
    )


def vertical_coefficient(spectrum: Spectrum, importance: float, record: Record) -> float:
    """Cv with its working (4.8)."""
    record.rests_on("psi")
    return record.work(vertical_response, PSI[spectrum.hazard.zone or 0], spectrum.a0, importance)


def _rayleigh_sums(storeys: Sequence[Storey], top: float, shear: float) -> tuple[float, float]:
    forces = [shear * share for share in vertical_shares(storeys, 1.0, top)]
    stiffnesses = column(storeys, "stiffness")
    sways = list(accumulate(v / k for v, k in zip(sums_from_top(forces), stiffnesses, strict=True)))
    inertia = sum(storey.weight * d**2 for storey, d in zip(storeys, sways, strict=True))
    work = sum(force * d for force, d in zip(forces, sways, strict=True))
    return inertia, work


def _importance(building: Building, record: Record) -> float:
    """I (Tabel 1): as chosen, else by the nearest class to the risk category; never less than the use's."""
    kind = building.importance
    if kind is None:
        by_risk = "post-earthquake" if building.risk == "IV" else "general"
        kind = building.use.importance if building.use and building.use.risk == building.risk else by_risk
        if building.use and IMPORTANCE_2002[building.use.importance] > IMPORTANCE_2002[kind]:
            kind = building.use.importance
        if building.risk in ("III", "IV"):
            record.rests_on("use")
    elif building.use and IMPORTANCE_2002[building.use.importance] > IMPORTANCE_2002[kind]:
        kind = building.use.importance
        record.say(Caution("analysis.importance_by_use", use=building.use.name, value=IMPORTANCE_2002[kind]))
    label = choice_name("importance", kind)
    value = IMPORTANCE_2002[kind]
    if not building.existing:
        return record.state("importance", _IMPORTANCE, "I", value, kind=label)
    record.say(Caution("analysis.existing"))
    return record.work(importance_of_existing.about(kind=label), value)


def _top_share(building: Building, record: Record) -> float:
    if not building.storeys:
        return 0.0
    if building.plan_width is None:
        record.say(Caution("analysis.no_plan_width"))
    elif at_least(slenderness := building.height / building.plan_width, SLENDER):
        record.say(Note("analysis.slender", ratio=slenderness))
        return TOP_SHARE
    return 0.0


def _period(building: Building, zone: int, computed: float | None, top: float, record: Record) -> Period:
    rayleigh = None
    if column(building.storeys, "stiffness"):
        rayleigh = record.work(rayleigh_formula, *_rayleigh_sums(building.storeys, top, building.weight))
        if computed is not None and not at_most(abs(computed / rayleigh - 1), 0.2):
            record.say(Caution("analysis.far_from_rayleigh", period=computed, rayleigh=rayleigh))
    t = computed or rayleigh
    if t is None:
        record.say(Note("analysis.no_period_2002"))
        return Period(None, None, None, None, None)
    record.state("t", {2002: "6.2"}, "T", t, "s")
    if building.storey_count is None:
        record.say(Note("analysis.zeta_unchecked"))
        return Period(None, None, None, t, t)
    t_max = record.work(flexibility_limit, ZETA[zone], building.storey_count)
    record.rests_on("zeta")
    if at_least(t, t_max):
        record.say(Caution("analysis.too_flexible", period=t, t_max=t_max))
    return Period(None, None, t_max, t, t)
