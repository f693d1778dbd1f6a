"""Two reliefs that lower the demand. Each needs the user's word, and figures that do not contradict it."""

from __future__ import annotations

from sni1726._core.formula import clause, greatest
from sni1726._core.numeric import at_least, at_most
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.editions import rules_of
from sni1726.messages import Caution, Message, Note
from sni1726.spectra.category import S1_SEVERE, Category
from sni1726.spectra.design import Spectrum


@clause("loads.kds_short", {2019: "6.5, Tabel 8", 2012: "6.5, Tabel 6"}, "KDS")
def category_by_short_period(category: Category) -> str:
    """The KDS of a building that meets the conditions of 6.5: that of the table of SDS alone."""
    return category.by_sds


@clause("loads.sds_capped", {2019: "7.8.1.3"}, "SDS′", "g", of=("SDS",))
def capped_sds(sds: float) -> float:
    """SDS (g) for a low regular building: 1.0, but not under 70% of itself (2019 7.8.1.3)."""
    return greatest(1.0, 0.7 * sds)


@clause("loads.sds_capped", {2012: "7.8.1.3"}, "SDS′", "g", of=("SDS", "Ss"))
def sds_at_capped_ss(sds: float, ss: float) -> float:
    """SDS (g) with Ss capped at 1.5 g, beyond which Fa no longer changes (2012 7.8.1.3)."""
    return sds * 1.5 / ss


def short_period_category(
    building: Building,
    spectrum: Spectrum,
    category: Category,
    ta: float,
    computed: float | None,
    record: Record,
) -> str:
    """The KDS, by SDS alone where the exception of 6.5 is claimed and holds.

    Both periods lie below Ts then, so the upper bound on Cs cannot govern, as the clause demands.
    """
    s1 = spectrum.hazard.s1
    unmet = _unmet(
        s1_below=s1 is not None and not at_least(s1, S1_SEVERE),
        ta_short=not at_least(ta, 0.8 * spectrum.ts),
        t_short=not at_least(computed or ta, spectrum.ts),
    )
    lower = category.by_sds < category.kds
    if not building.short_period_kds:
        if lower and not unmet:
            record.say(Note("analysis.short_period_offer", kds=category.by_sds))
    elif unmet:
        record.say(Caution("analysis.short_period_refused", unmet=unmet))
    elif not lower:
        record.say(Note("analysis.short_period_no_gain"))
    else:
        record.say(Caution("analysis.short_period_used", kds=category.by_sds, instead=category.kds))
        record.steps.append(category_by_short_period.step(record.edition, category))
        return category_by_short_period(category)
    return category.kds


def low_rise_sds(
    building: Building,
    spectrum: Spectrum,
    irregularities: frozenset[str] | None,
    t: float,
    rho: float,
    record: Record,
) -> float:
    """The SDS (g) for Cs, lowered where the cap of 7.8.1.3 is claimed and holds."""
    sds, ss = spectrum.sds, spectrum.hazard.ss
    if not building.low_rise_cap:
        return sds
    unmet = _unmet(
        regular=irregularities == frozenset(),
        five_storeys=building.storey_count is not None and building.storey_count <= 5,
        half_second=at_most(t, 0.5),
    )
    if rules_of(record.edition).low_rise_caps_sds:
        unmet += _unmet(
            rho_one=rho == 1,
            not_soft=spectrum.site_class not in ("SE", "SF"),
            low_risk=building.risk in ("I", "II"),
        )
        step = capped_sds.step(record.edition, sds)
    else:
        unmet += _unmet(ss_known=ss is not None)
        step = sds_at_capped_ss.step(record.edition, sds, ss or 1.5)
    capped = float(step.value)
    if unmet:
        record.say(Caution("analysis.low_rise_refused", unmet=unmet))
        return sds
    if capped >= sds:
        record.say(Note("analysis.low_rise_no_gain"))
        return sds
    record.say(Caution("analysis.low_rise_used", capped=capped, sds=sds))
    if rules_of(record.edition).low_rise_caps_sds and spectrum.site_class is None:
        record.say(Caution("analysis.low_rise_soil"))
    record.steps.append(step)
    return capped


def _unmet(**conditions: bool) -> list[Message]:
    return [Message(f"analysis.needs_{name}") for name, met in conditions.items() if not met]
