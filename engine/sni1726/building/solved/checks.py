"""The checks on a solved model: those on a building along each axis, and those that only a model has."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from sni1726._core.numeric import at_least, at_most
from sni1726.building.checks.verdict import IRREGULAR, Check, Role
from sni1726.building.deformation.separation import inelastic_displacement, separation
from sni1726.building.forces.period import period_used
from sni1726.building.forces.static import static_shear
from sni1726.building.framing.dual import LEAST_FRAME_SHARE, frame_share
from sni1726.building.modal.scaling import force_scale
from sni1726.messages import Message

from .directions import CheckedDirection, CheckedModel
from .loading import CLOSE, FAR, typed_scale, unscaled_shear
from .model import AXES, Axis, Direction
from .participation import LEAST_PARTICIPATION, enough_mass, twists

Need = Callable[[Axis, str], Message]
"""How to supply something that is lacking, such as ``drifts``. That depends on the kind of file."""
_Lack = Callable[[str], Message]

_OF_THE_WHOLE = (*IRREGULAR, "prohibited", "weak_storey", "accidental", "fault")
_LACKS = {"torsion": "edge_drifts", "soft_storey": "stiffness", "dual": "frames", "method": "modal"}


def model_checks(checked: CheckedModel, need: Need) -> list[Check]:
    """Every check that applies to the model."""
    checks: dict[tuple[str, str | None], Check] = {}
    for axis in AXES:
        along, outcome, lack = checked.model.along(axis), checked.directions[axis], partial(need, axis)
        own = {check.key: _completed(check, checked, outcome, lack) for check in outcome.analysis.own_checks}
        for part in (_of_modes, _of_loads, _of_surroundings):
            own |= {check.key: check for check in part(along, outcome, lack)}
        for key, check in own.items():
            where = None if key in _OF_THE_WHOLE else axis
            checks[key, where] = check._replace(axis=where)
    modes = checked.model.modes
    first = Check("first_mode", None, "", None, "finding", needs=[need("x", "modes")])
    if modes and modes[0].number == 1 and (twisting := twists(modes[0])) is not None:
        detail = _is("twisting" if twisting else "swaying", **modes[0]._asdict())
        first = first._replace(passed=not twisting, detail=detail, needs=())
    return [first, *checks.values()]


def _is(code: str, /, **values: object) -> Message:
    return Message(f"model_checks.is_{code}", **values)


def _completed(check: Check, checked: CheckedModel, outcome: CheckedDirection, lack: _Lack) -> Check:
    """A check on a building, with what a model must have for it. Results that are given in part decide."""
    run, storeys = outcome.run, checked.model.storeys
    if check.role == "open" and check.key in ("drift", "p_delta"):
        lacks = {"drifts": not run.drifts}
        if check.key == "p_delta":
            lacks |= {"shears": not (run.shears and all(run.shears)), "gravity": storeys[0].gravity is None}
        return check.undecided(check.detail, *(lack(what) for what, lacking in lacks.items() if lacking))
    if check.key == "dual" and any(each.frames for each in checked.directions.values()):
        check = check._replace(role="rule")
    if check.key == "drift":
        return _under_due_load(check, outcome, lack)
    if check.key == "torsion" and checked.model.flexible_diaphragms and check.passed:
        return check._replace(detail=_is("flexible"))
    if (
        check.key == "torsion"
        and check.passed is None
        and any(each.torsion.run for each in checked.directions.values())
    ):
        detail = _is("untwisted") if checked.untwisted else check.detail
        check = check._replace(detail=detail, role="open" if outcome.analysis.kds == "A" else "rule")
    return (
        check._replace(needs=[lack(_LACKS[check.key])])
        if check.key in _LACKS and check.passed is None
        else check
    )


def _under_due_load(check: Check, outcome: CheckedDirection, lack: _Lack) -> Check:
    """A movement keeps to its limit only if it still would under the whole of the due load."""
    if not check.passed or check.demand is None or check.limit is None:
        return check
    if outcome.shortfall is None:
        return check.undecided(_is("unscaled", said=check.detail), lack("modal_shear"))
    if not at_most(outcome.shortfall * check.demand, check.limit):
        return check.undecided(_is("underloaded", said=check.detail, share=1 / outcome.shortfall))
    return check


def _of_modes(along: Direction, outcome: CheckedDirection, lack: _Lack) -> Iterator[Check]:
    edition, share = outcome.analysis.edition, along.participation
    if outcome.loading.period is None:
        yield Check("period", None, period_used.where[edition], None, "finding", needs=[lack("period")])
    where = enough_mass.where[edition]
    if share is None:
        role: Role = "open" if along.modal else "finding"
        yield Check("participation", None, where, _is("mass_unchecked"), role, needs=[lack("participation")])
    else:
        enough, role = enough_mass(share), "rule" if along.modal else "step"
        detail = _is("participation" if enough else "few_modes", share=share)
        yield Check("participation", enough, where, detail, role, LEAST_PARTICIPATION, share)


def _of_loads(along: Direction, outcome: CheckedDirection, lack: _Lack) -> Iterator[Check]:
    analysis, loading = outcome.analysis, outcome.loading
    v, least, edition = analysis.v, analysis.scaling.v_modal_min, analysis.edition
    where = static_shear.where[edition]
    if along.static and (shear := along.static.base_shear):
        reached = shear >= (1 - CLOSE) * v
        detail = _is("static_load" if reached else "static_short", shear=shear, v=v)
        yield Check("static_load", reached, where, detail, "step", v, shear, "kN")
    elif along.static or not along.modal:
        yield Check("static_load", None, where, None, "finding", needs=[lack("static_shear")])
    where = force_scale.where[edition]
    if not (along.modal and (shear := along.modal.base_shear)):
        yield Check("scaling", None, where, None, "finding", needs=[lack("modal_shear")])
        return
    reached, scale = shear >= (1 - CLOSE) * least, typed_scale(analysis.scaling.scale_factor)
    detail = _is(
        "scaling" if reached else "rescale", shear=shear, least=least, scale=scale, factor=least / shear
    )
    yield Check("scaling", reached, where, detail, "step", least, shear, "kN")
    where = unscaled_shear.where[edition]
    if expected := loading.modal_shear:
        near = abs(shear / expected - 1) <= FAR
        detail = _is("modal_load" if near else "modal_far", shear=shear, expected=expected)
        yield Check("modal_load", near, where, detail, "step", expected, shear, "kN")
    else:
        yield Check("modal_load", None, where, None, "finding", needs=[lack("modes")])


def _of_surroundings(along: Direction, outcome: CheckedDirection, lack: _Lack) -> Iterator[Check]:
    building, room, edition = outcome.analysis.building, outcome.clearance, outcome.analysis.edition
    if outcome.frames:
        row, storey = min(zip(outcome.frames, building.storeys, strict=False), key=lambda pair: pair[0].share)
        met = at_least(row.share, LEAST_FRAME_SHARE)
        detail = _is("dual" if met else "dual_short", share=row.share, factor=row.factor, storey=storey.name)
        yield Check("dual", met, frame_share.where[edition], detail, "step", LEAST_FRAME_SHARE, row.share)
    for key, where, distance, needed, unknown in (
        (
            "neighbour",
            separation.where,
            along.gap,
            room and (room.needed or room.beside),
            along.neighbour is None,
        ),
        ("setback", inelastic_displacement.where, along.setback, room and room.own, False),
    ):
        given = distance is not None or (key == "neighbour" and not unknown)
        check = Check(key, None, where[edition], None, "rule" if given else "finding", needed, distance, "m")
        needs = [lack("gap" if key == "neighbour" else key)] * (distance is None) + [lack(key)] * unknown
        if needed is None:
            yield check._replace(detail=_is("no_sway"), needs=[lack("displacements")])
        elif distance is None or (unknown and at_least(distance, needed)):
            detail = _is("own_sway" if unknown else "least_distance", needed=needed)
            yield check._replace(detail=detail, needs=needs)
        else:
            detail = _is(key, distance=distance, needed=needed)
            yield _under_due_load(
                check._replace(passed=at_least(distance, needed), detail=detail), outcome, lack
            )
