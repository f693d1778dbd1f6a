"""The verdict of each check on a solved model. A check that could not be made says what it needs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sni1726._core.numeric import at_least, at_most
from sni1726.building.checks.verdict import Reason, Verdict
from sni1726.building.deformation.separation import inelastic_displacement, separation
from sni1726.building.framing.dual import LEAST_FRAME_SHARE, frame_share
from sni1726.building.irregularity.torsion import torsion_amplification, torsion_type
from sni1726.messages import Message

from .directions import CheckedDirection, CheckedModel
from .findings import CHECKLIST, SOFT_TYPES, TORSION_TYPES
from .loading import CLOSE, FAR
from .model import AXES, Axis, Direction
from .participation import enough_mass, twists
from .surroundings import is_dual

CHECKS = (
    *("system", "period", "participation", "first_mode", "static_load", "modal_load", "scaling"),
    *("drift", "p_delta", "torsion", "soft_storey", "mass", "checklist", "method"),
    *("dual", "neighbour", "setback"),
)
"""The checks, in the order of a report."""

_CLAUSES = {
    "system": {2019: "7.2.1, Tabel 12", 2012: "7.2.1, Tabel 9"},
    "period": {2019: "7.8.2", 2012: "7.8.2"},
    "participation": enough_mass.where,
    "static_load": {2019: "7.8.1", 2012: "7.8.1"},
    "modal_load": {2019: "7.9.1.2", 2012: "7.9.2"},
    "scaling": {2019: "7.9.1.4.1", 2012: "7.9.4.1"},
    "drift": {2019: "7.12.1, Tabel 20", 2012: "7.12.1, Tabel 16"},
    "p_delta": {2019: "7.8.7", 2012: "7.8.7"},
    "torsion": torsion_type.where,
    "soft_storey": {2019: "7.3.2.2, Tabel 14", 2012: "7.3.2.2, Tabel 11"},
    "mass": {2019: "7.3.2.2, Tabel 14", 2012: "7.3.2.2, Tabel 11"},
    "checklist": {2019: "7.3.2", 2012: "7.3.2"},
    "method": {2019: "7.6, Tabel 16", 2012: "7.6, Tabel 13"},
    "dual": frame_share.where,
    "neighbour": separation.where,
    "setback": inelastic_displacement.where,
}
_MOST_NAMED = 6
_BARRING = ("neighbour", "setback")
_CONDITIONS = ("participation", "static_load", "modal_load", "scaling", "dual")
_LEFT_OPEN = ("torsion", "soft_storey", "dual")
"""Checks that bar nothing by themselves, and that the verdict names when they were not made."""


class Check(NamedTuple):
    """One check, along an ``axis`` or of the whole structure. ``passed`` is None where it was not made.

    ``needs`` then names what is lacking, such as ``drifts``. For an irregularity, False means that it exists.
    """

    key: str
    axis: Axis | None
    passed: bool | None
    detail: Message | None
    needs: Sequence[str] = ()

    def clause(self, edition: int) -> str:
        """The clause that asks for it; empty for what is only good practice."""
        return _CLAUSES.get(self.key, {}).get(edition, "")


def model_checks(checked: CheckedModel) -> list[Check]:
    """Every check that applies to the model."""
    checks = list(_of_structure(checked))
    for axis in AXES:
        along, outcome = checked.model.along(axis), checked.directions[axis]
        for part in (_of_system, _of_loads, _of_sway, _of_surroundings):
            checks += [check._replace(axis=axis) for check in part(along, outcome)]
    if checked.needs_ax:
        checks = [_provided(each, "ax") if each.key == "drift" else each for each in checks]
    return sorted(checks, key=lambda check: CHECKS.index(check.key))


def model_verdict(checked: CheckedModel, checks: Sequence[Check]) -> Verdict:
    """Whether the structure is permitted: the reasons of both directions and of the model's own checks.

    Drift and stability can bar it, so it is undecided while the model lacks what they need.
    """
    by_axis = {axis: each.analysis.verdict.reasons for axis, each in checked.directions.items()}
    reasons = [
        reason if all(reason in each for each in by_axis.values()) else _along(reason, axis)
        for axis in AXES
        for reason in by_axis[axis]
    ]
    reasons = [each._replace(effect="unknown") if each.effect == "unchecked" else each for each in reasons]
    edition = checked.spectrum.edition
    if checked.needs_ax:
        reasons.append(
            Reason("condition", torsion_amplification.where[edition], Message("model_checks.amplify"))
        )
    for check in checks:
        if reason := _reason(check, edition):
            reasons.append(_along(reason, check.axis) if check.axis else reason)
    return Verdict.of(reasons)


def _reason(check: Check, edition: int) -> Reason | None:
    clause = check.clause(edition)
    if check.passed is None and check.key in _LEFT_OPEN:
        return Reason("unchecked", clause, Message(f"model_checks.open_{check.key}"))
    if check.detail is None:
        return None
    if check.passed is False and check.key in (*_BARRING, *_CONDITIONS):
        return Reason("bars" if check.key in _BARRING else "condition", clause, check.detail)
    in_doubt = check.passed is None and check.key in ("drift", *_BARRING) and not check.needs
    return Reason("unknown", clause, check.detail) if in_doubt else None


def typed_scale(factor: float) -> float:
    """A scale factor rounded up to four decimals, so that a model run with it does reach the shear.

    >>> typed_scale(1.40251), typed_scale(1.25)
    (1.4026, 1.25)
    """
    return math.ceil(round(factor * 1e4, 6)) / 1e4


def _along(reason: Reason, axis: Axis) -> Reason:
    return reason._replace(message=Message("model_checks.along", axis=axis.upper(), said=reason.message))


def _made(key: str, passed: bool | None, code: str = "", /, *needs: str, **values: object) -> Check:
    return Check(key, None, passed, Message(f"model_checks.is_{code or key}", **values), needs)


def _lacking(key: str, *needs: str) -> Check:
    return Check(key, None, None, None, needs)


def _provided(check: Check, proviso: str) -> Check:
    """A check that is met, with what that rests on and the results cannot show."""
    if not check.passed:
        return check
    return check._replace(detail=Message(f"model_checks.if_{proviso}", said=check.detail))


def _of_structure(checked: CheckedModel) -> Iterator[Check]:
    findings, modes = checked.findings, checked.model.modes
    stated = checked.buildings["x"].irregularities
    twisting = twists(modes[0]) if modes and modes[0].number == 1 else None
    if twisting is None:
        yield _lacking("first_mode", "modes")
    else:
        shares = {"x": modes[0].x, "y": modes[0].y, "torsion": modes[0].torsion}
        yield _made("first_mode", not twisting, "twisting" if twisting else "swaying", **shares)

    def irregular(key: str, types: Sequence[str], absent: Check, *needs: str) -> Check:
        known = [kind for kind in types if kind in findings.found or kind in (stated or ())]
        present = [_where(kind, findings.found.get(kind), len(checked.model.storeys)) for kind in known]
        lacking = needs if findings.unchecked.intersection(types) else ()
        if present:
            return _made(key, False, "irregular", *lacking, types=present)
        return _lacking(key, *needs) if lacking else absent

    ratio = max(
        (each or 0.0 for torsion in findings.torsion.values() for each in torsion.ratios), default=0.0
    )
    regular = _made("torsion", True, "flexible" if checked.model.flexible_diaphragms else "", ratio=ratio)
    torsion = irregular("torsion", TORSION_TYPES, regular, "edge_drifts")
    if torsion.passed is None and findings.untwisted:
        torsion = _made("torsion", None, "untwisted", *torsion.needs, ratio=ratio)
    yield torsion
    waived = f"waived_{findings.waiver}" if findings.waiver else ""
    stiff = all(each.stiffnesses and not any(each.types) for each in findings.softness.values())
    yield irregular(
        "soft_storey", SOFT_TYPES, _made("soft_storey", True, "" if stiff else waived), "stiffness"
    )
    yield irregular("mass", ("V2",), _made("mass", True, waived if any(findings.heavy) else ""))
    answered = _lacking("checklist", "checklist") if stated is None else _made("checklist", True)
    yield irregular("checklist", CHECKLIST, answered)


def _where(kind: str, storeys: Sequence[str] | None, count: int) -> Message:
    if not storeys:
        return Message(f"model_checks.type_{'stated' if storeys is None else 'by_displacements'}", kind=kind)
    if len(storeys) == count > 2:
        return Message("model_checks.type_throughout", kind=kind)
    named = [*storeys[:_MOST_NAMED], "…"] if len(storeys) > _MOST_NAMED else list(storeys)
    return Message("model_checks.type_at", kind=kind, storeys=named)


def _of_system(along: Direction, outcome: CheckedDirection) -> Iterator[Check]:
    building, static = outcome.analysis.building, outcome.analysis.static
    if building.system and static.permission:
        allowed = static.permission.allowed
        code = {True: "system", False: "system_barred", None: "system_open"}[allowed]
        yield _made(
            "system", allowed, code, system=building.system.id, kds=static.kds, height=building.height
        )
    period = static.period
    if period.t_computed is None:
        yield _lacking("period", "period")
    else:
        capped = not at_most(period.t_computed, period.t_max or math.inf)
        yield _made("period", True, "period_capped" if capped else "", **period._asdict())
    if along.participation is None:
        yield _lacking("participation", "participation")
    else:
        enough = enough_mass(along.participation)
        yield _made("participation", enough, "" if enough else "few_modes", share=along.participation)
    if static.allowed:
        yield _made("method", True, "static_allowed")
    elif along.modal:
        yield _made("method", True, "modal_needed" if static.allowed is False else "modal_used")
    else:
        yield _made(
            "method", static.allowed, "static_open" if static.allowed is None else "static_barred", "modal"
        )


def _of_loads(along: Direction, outcome: CheckedDirection) -> Iterator[Check]:
    v, scaling, loading = outcome.analysis.static.v, outcome.analysis.scaling, outcome.loading
    if along.static and along.static.base_shear:
        reached = along.static.base_shear >= (1 - CLOSE) * v
        yield _made(
            "static_load", reached, "" if reached else "static_short", shear=along.static.base_shear, v=v
        )
    elif along.static or not along.modal:
        yield _lacking("static_load", "static_shear")
    shear = along.modal.base_shear if along.modal else None
    if not shear:
        yield _lacking("scaling", "modal_shear")
        return
    if loading.modal_shear:
        near = abs(shear / loading.modal_shear - 1) <= FAR
        said = {"shear": shear, "expected": loading.modal_shear}
        yield _made("modal_load", near, "" if near else "modal_far", **said)
    else:
        yield _lacking("modal_load", "modes")
    reached = shear >= (1 - CLOSE) * scaling.v_modal_min
    said = {"shear": shear, "least": scaling.v_modal_min, "scale": typed_scale(scaling.scale_factor)}
    yield _made("scaling", reached, "" if reached else "rescale", **said, old=loading.scale)


def _of_sway(along: Direction, outcome: CheckedDirection) -> Iterator[Check]:
    drift, storeys = outcome.analysis.drift, outcome.analysis.building.storeys
    rows = list(zip(drift.storeys, storeys, strict=False))
    if drift.drift_ok is None:
        yield _lacking("drift", "drifts")
    elif drift.limit_ratio is None:
        yield _made("drift", True, "no_drift_limit")
    else:
        row, storey = max(rows, key=lambda pair: pair[0].drift_ratio or 0.0)
        said = {
            "drift": 1000 * (row.drift or 0),
            "limit": 1000 * (row.drift_limit or 0),
            "storey": storey.name,
        }
        shortfall = outcome.shortfall
        if not drift.drift_ok:
            yield _made("drift", False, "drift_exceeded", **said)
        elif shortfall is None:
            yield _made("drift", None, "drift_unscaled", "modal_shear", **said)
        elif not at_most(shortfall * (row.drift_ratio or 0.0), drift.limit_ratio):
            yield _made("drift", None, "drift_underloaded", **said, share=1 / shortfall)
        else:
            met = _made("drift", True, **said)
            yield met if outcome.run.base_shear else _provided(met, "loaded")
    if drift.stable is None:
        run = outcome.run
        lacks = {"drifts": not run.drifts, "shears": not run.shears, "gravity": storeys[0].gravity is None}
        yield _lacking("p_delta", *([need for need, lacking in lacks.items() if lacking] or ["shears"]))
    else:
        row, storey = max(rows, key=lambda pair: pair[0].theta or 0.0)
        said = {"theta": row.theta or 0.0, "limit": drift.theta_max or 0.0, "storey": storey.name}
        yield _made("p_delta", drift.stable, f"p_delta_{row.p_delta}", **said)


def _of_surroundings(along: Direction, outcome: CheckedDirection) -> Iterator[Check]:
    building, room = outcome.analysis.building, outcome.clearance
    if outcome.frames:
        row, storey = min(zip(outcome.frames, building.storeys, strict=False), key=lambda pair: pair[0].share)
        met = at_least(row.share, LEAST_FRAME_SHARE)
        yield _made(
            "dual", met, "" if met else "dual_short", share=row.share, factor=row.factor, storey=storey.name
        )
    elif is_dual(building.system):
        yield _lacking("dual", "frames")
    if room is None:
        yield from (_lacking(key, "displacements") for key in ("neighbour", "setback"))
        return
    if along.gap is not None and (room.needed or not at_least(along.gap, room.beside)):
        yield _distance("neighbour", along.gap, room.needed or room.beside, outcome)
    elif room.needed:
        yield _made("neighbour", None, "least_distance", "gap", needed=room.needed)
    else:
        needs = ("gap", "neighbour") if along.gap is None else ("neighbour",)
        yield _made("neighbour", None, "own_sway", *needs, own=room.beside)
    if along.setback is None:
        yield _made("setback", None, "least_distance", "setback", needed=room.own)
    else:
        yield _distance("setback", along.setback, room.own, outcome)


def _distance(key: str, distance: float, needed: float, outcome: CheckedDirection) -> Check:
    """A distance is enough only if it still would be under the whole of the due load."""
    check, shortfall = (
        _made(key, at_least(distance, needed), distance=distance, needed=needed),
        outcome.shortfall,
    )
    if check.passed and shortfall is None:
        return _lacking(key, "modal_shear")
    if check.passed and shortfall and not at_least(distance, shortfall * needed):
        return _made(key, None, "distance_underloaded", said=check.detail, share=1 / shortfall)
    return check if outcome.run.base_shear else _provided(check, "loaded")
