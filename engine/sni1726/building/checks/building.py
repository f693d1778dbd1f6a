"""The checks on a building in one direction, whether its figures come from a table or from a model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sni1726._core.numeric import at_least, at_most
from sni1726.building.deformation.drift import NEGLIGIBLE_THETA, p_delta_verdict, tabulated_limit
from sni1726.building.deformation.sway import DriftCheck, StoreyDrift
from sni1726.building.edition_2002.static import flexibility_limit
from sni1726.building.forces.period import period_used
from sni1726.building.forces.static import Static
from sni1726.building.framing.dual import DUAL_FAMILIES, frame_share
from sni1726.building.framing.systems import NL, NP, TABLE
from sni1726.building.irregularity.consequences import RULES, kinds_under
from sni1726.building.irregularity.method import static_method, within_weak_storey_limit
from sni1726.building.irregularity.search import GROUPS, Regularity, soft_storey
from sni1726.building.irregularity.torsion import torsion_amplification, torsion_type
from sni1726.building.modal.scaling import Scaling, drift_scale, force_scale, scales_drifts
from sni1726.building.model import Building
from sni1726.building.storeys import column
from sni1726.editions import rules_of
from sni1726.messages import Message

from .ties import RESTING
from .verdict import Check

_LIVE_ALLOWANCE = 1.5
"""Dead and live load together seldom come to more than this multiple of the seismic weight."""
_MOST_NAMED = 6


def building_checks(
    building: Building, edition: int, static: Static, scaling: Scaling, drift: DriftCheck, run: str | None
) -> list[Check]:
    """Every check that applies. ``run`` says whether the drifts are ``static`` or ``modal`` ones."""
    if static.kds is None or static.regularity is None:
        return [*_of_zoned(static, edition), _drift(building, drift, "8.1, 8.2")]
    drifts = _drift(building, drift, tabulated_limit.where[edition])
    if drifts.passed and run == "modal" and scaling.v_modal is None and scales_drifts(static, edition):
        unknown = Message("verdict.drift_scale_unknown")
        drifts = drifts.undecided(unknown)._replace(clause=drift_scale.where[edition])
    checks = [*_of_analysis(static, scaling, run, edition), drifts, _p_delta(building, drift, edition)]
    checks += [_irregular(key, static.regularity, building, edition) for key in GROUPS]
    if static.kds != "A":
        checks += _of_system(building, static, edition)
        checks += _of_irregularities(building, static.regularity, static.kds, edition)
    return checks


def _said(code: str, /, **values: object) -> Message:
    return Message(f"verdict.{code}", **values)


def _of_zoned(static: Static, edition: int) -> Iterator[Check]:
    yield Check("system", None, "4.3", _said("systems_2002"))
    t, t_max = static.period.t, static.period.t_max
    if t and t_max:
        stiff = not at_least(t, t_max)
        detail = _said("stiff_enough" if stiff else "too_flexible", period=t, t_max=t_max)
        yield Check(
            "period", stiff, flexibility_limit.where[edition], detail, demand=t, limit=t_max, unit="s"
        )


def _of_system(building: Building, static: Static, edition: int) -> Iterator[Check]:
    system, allowed, where = building.system, static.permission, TABLE[edition]
    if static.kds in ("E", "F"):
        yield Check("fault", None, "6.7.1", _said("active_fault", kds=static.kds), "step")
    if system is None or allowed is None:
        yield Check("system", None, where, _said("no_system"))
        return
    limit = None if allowed.limit == NL else 0.0 if allowed.limit == NP else allowed.limit
    detail = _said("system_allowed", id=system.id, kds=static.kds, height=building.height)
    check = Check("system", True, where, detail, demand=building.height, limit=limit, unit="m")
    if allowed.refusal:
        yield check._replace(passed=False, detail=_said("system", id=system.id, reason=allowed.refusal))
    elif "n" in system.footnotes and building.storey_count is None:
        yield check.undecided(_said("one_storey_only", id=system.id))
    else:
        yield check._replace(despite=RESTING if set(system.limits) == {NL} else ())
    if allowed.relief:
        claim = Message(f"systems.used_{allowed.relief}", limit=allowed.limit)
        yield Check("relief", None, "7.2.5.4" if allowed.relief == "raised_limit" else where, claim, "step")
    if system.family in DUAL_FAMILIES:
        yield Check("dual", None, frame_share.where[edition], _said("open_dual"), "open")
    elif system.family == "F":
        walls = rules_of(edition).interactive_wall_share
        shares = _said("interactive_walls" if walls else "interactive", walls=walls)
        yield Check("frames", None, "7.2.5.8", shares, "step")
    elif system.family == "G":
        yield Check("cantilever", None, "7.2.5.2", Message("systems.footnote_cantilever"), "step")


def _of_analysis(static: Static, scaling: Scaling, run: str | None, edition: int) -> Iterator[Check]:
    period, where = static.period, static_method.where[edition]
    if period.t_computed and period.t_max:
        detail = _said("period" if at_most(period.t_computed, period.t_max) else "capped", **period._asdict())
        yield Check(
            "period", True, period_used.where[edition], detail, "finding", period.t, period.t_max, "s"
        )
    if shear := scaling.v_modal:
        reached, least = at_least(shear, scaling.v_modal_min), scaling.v_modal_min
        detail = _said("scaling" if reached else "scaled", shear=shear, least=least, factor=least / shear)
        yield Check("scaling", reached, force_scale.where[edition], detail, "step", least, shear, "kN")
    if static.allowed:
        yield Check("method", True, where, _said("static_allowed"))
    elif run == "modal" or (shear and not run):
        detail = _said("modal_used" if static.allowed is None else "modal_needed")
        yield Check("method", True, where, detail, despite=RESTING)
    elif static.allowed is None:
        yield Check("method", None, where, _said("static_open"), "rule" if run else "open")
    elif run:
        yield Check("method", None, where, _said("static_drifts"), needs=[_said("give_modal")])
    else:
        yield Check("method", False, where, _said("dynamic"), "step")


def _drift(building: Building, drift: DriftCheck, where: str) -> Check:
    if drift.drift_ok is None:
        return Check("drift", None, where, _said("drift_unchecked"), "open", needs=[_said("give_sway")])
    if drift.limit_ratio is None:
        return Check("drift", True, where, _said("no_drift_limit"), despite=RESTING)
    rows = list(zip(drift.storeys, building.storeys, strict=True))
    demand, limit, name = max(
        ((*pair, storey.name) for row, storey in rows for pair in _against_limits(row)),
        key=lambda each: each[0] / each[1],
    )
    over = _some([storey.name for row, storey in rows if not row.drift_ok])
    figures = {"drift": 1000 * demand, "limit": 1000 * limit, "storey": name}
    detail = _said("drift", storeys=over, **figures) if over else _said("drift_within", **figures)
    return Check("drift", not over, where, detail, demand=demand, limit=limit, unit="m")


def _against_limits(row: StoreyDrift) -> list[tuple[float, float]]:
    pairs = ((row.drift, row.drift_limit), (row.drift_elastic, row.service_limit))
    return [(drift or 0.0, limit) for drift, limit in pairs if limit]


def _p_delta(building: Building, drift: DriftCheck, edition: int) -> Check:
    where, limit = p_delta_verdict.where[edition], drift.theta_max
    if drift.stable is None or limit is None:
        return Check("p_delta", None, where, _said("stability_unchecked"), "open", needs=[_said("give_sway")])
    rows = list(zip(drift.storeys, building.storeys, strict=True))
    row, storey = max(rows, key=lambda pair: pair[0].theta or 0.0)
    theta, over = row.theta or 0.0, _some([storey.name for row, storey in rows if row.p_delta == "unstable"])
    detail = _said(str(row.p_delta), theta=theta, limit=limit, storey=storey.name, storeys=over)
    check = Check("p_delta", drift.stable, where, detail, demand=theta, limit=limit)
    if not drift.stable or all(_holds_with_live_load(row, limit) for row in drift.storeys):
        return check._replace(despite=("gravity",))
    if column(building.storeys, "gravity"):
        return check
    return check.undecided(_said("live_load_unchecked"), _said("give_gravity"))


def _holds_with_live_load(row: StoreyDrift, theta_max: float) -> bool:
    """Whether θ, and the drift that it amplifies, would keep to their limits under more gravity load."""
    theta = _LIVE_ALLOWANCE * (row.theta or 0.0)
    if theta > theta_max:
        return False
    drift = (row.drift or 0.0) / (row.p_delta_factor or 1.0) / (1 - theta)
    return theta <= NEGLIGIBLE_THETA or not row.drift_limit or drift <= row.drift_limit


def _irregular(key: str, regularity: Regularity, building: Building, edition: int) -> Check:
    """Whether any type of a group exists."""
    kinds, where = GROUPS[key], (torsion_type if key == "torsion" else soft_storey).where[edition]
    figure, limit = regularity.figures.get(kinds[0], (None, None))
    check = Check(key, True, "7.3.2" if key == "checklist" else where, None, "finding", figure, limit)
    if present := [kind for kind in kinds if kind in (regularity.kinds or ())]:
        places = [_where(kind, regularity.found.get(kind), len(building.storeys)) for kind in present]
        return check._replace(passed=False, detail=_said("irregular", types=places))
    if regularity.unchecked.intersection(kinds):
        lacking = [_said("give_irregularities")]
        return check._replace(passed=None, detail=_said(f"open_{key}"), role="open", needs=lacking)
    basis = regularity.basis(kinds[0])
    if basis == "waiver":
        return check._replace(detail=_said(f"waived_{regularity.waiver}"))
    if basis == "user":
        return check._replace(detail=_said("as_stated"), despite=RESTING)
    return check._replace(detail=_said(f"no_{key}", ratio=figure))


def _some(names: Sequence[str]) -> list[str]:
    return [*names[:_MOST_NAMED], "…"] if len(names) > _MOST_NAMED else list(names)


def _where(kind: str, storeys: Sequence[str] | None, count: int) -> Message:
    if not storeys:
        return _said("type_stated" if storeys is None else "type_by_displacements", kind=kind)
    return _said(
        "type_throughout" if len(storeys) == count > 2 else "type_at", kind=kind, storeys=_some(storeys)
    )


def _of_irregularities(building: Building, regularity: Regularity, kds: str, edition: int) -> Iterator[Check]:
    """What a KDS bars, limits or asks of the irregularities."""
    present, unchecked = regularity.kinds or frozenset(), regularity.unchecked
    if kinds := kinds_under("prohibited", kds):
        barred, unknown = sorted(present & kinds), sorted(unchecked & kinds)
        code = "prohibited" if barred else "maybe_prohibited" if unknown else "none_prohibited"
        detail = _said(code, kinds=barred or unknown or sorted(kinds), kds=kds)
        yield Check(
            "prohibited", False if barred else None if unknown else True, RULES["prohibited"].clause, detail
        )

    weak, within = kinds_under("two_storeys", kds), within_weak_storey_limit(building)
    if not within and weak & (present | unchecked):
        check = Check("weak_storey", None, RULES["two_storeys"].clause, _said("maybe_weak_storey"))
        if building.weak_storey_overstrength:
            check = check._replace(detail=_said("weak_storey_claimed"), role="step")
        elif weak & present:
            check = check._replace(passed=within, detail=_said("weak_storey"))
        yield check

    if present & kinds_under("amplified_torsion", kds):
        yield Check(
            "accidental", None, torsion_amplification.where[edition], Message("model_checks.amplify"), "step"
        )
    elif present & kinds_under("accidental_torsion", kds) or rules_of(edition).accidental_torsion_always:
        yield Check("accidental", None, "7.8.4.2", _said("accidental"), "step")
