"""The elastic sway that the drift checks start from, and the shape of their results."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from sni1726.building.modal.scaling import Scaling
from sni1726.building.model import Building, ModelResults
from sni1726.building.record import Record
from sni1726.building.storeys import column, differences
from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Note


class Sway(NamedTuple):
    """Elastic displacements and drifts (m), and the storey shears (kN) that go with them, bottom up.

    ``second_order`` says that they come from an analysis that included P-delta, and ``run`` whether that
    was ``static`` or ``modal``. A model's results may lack the displacements or the shears.
    """

    displacements: Sequence[float]
    drifts: Sequence[float]
    shears: Sequence[float]
    second_order: bool = False
    run: str = "static"

    def times(self, factor: float) -> Sway:
        """The same sway under forces that are all multiplied by a factor."""
        displacements, drifts, shears = ([value * factor for value in values] for values in self[:3])
        return self._replace(displacements=displacements, drifts=drifts, shears=shears)


class StoreyDrift(NamedTuple):
    """One storey's check, named as in a result. Lengths are in metres."""

    displacement: float | None = None
    drift_elastic: float | None = None
    drift: float | None = None
    drift_ratio: float | None = None
    drift_limit: float | None = None
    drift_ok: bool | None = None
    service_limit: float | None = None
    theta: float | None = None
    p_delta: str | None = None
    p_delta_factor: float | None = None


class DriftCheck(NamedTuple):
    """The limits, and each storey's check where there is a sway to check."""

    limit_ratio: float | None
    theta_max: float | None
    storeys: Sequence[StoreyDrift] = ()

    @property
    def drift_ok(self) -> bool | None:
        """Whether every storey is within its limit."""
        return all(storey.drift_ok for storey in self.storeys) if self.storeys else None

    @property
    def used(self) -> float:
        """The largest share of its limit that a drift takes."""
        return max(
            ((row.drift or 0) / row.drift_limit for row in self.storeys if row.drift_limit), default=0.0
        )

    @property
    def stable(self) -> bool | None:
        """Whether θ stays within its limit in every storey."""
        verdicts = {storey.p_delta for storey in self.storeys} - {None}
        return "unstable" not in verdicts if verdicts else None


def given_sway(building: Building, shears: Sequence[float], scaling: Scaling, record: Record) -> Sway | None:
    """The sway that the user's model or table gives. ``shears`` are the static storey shears (kN)."""
    sway = _of_model(building, building.model) if building.model else static_sway(building, shears, record)
    scale = scaling.drift_scale or 1.0
    if sway is None or sway.run == "static":
        if scale > 1:
            code = "analysis.drifts_not_scaled" if sway else "analysis.drifts_to_scale"
            record.say(Caution(code, scale=scale))
        return sway
    if building.model is None:
        if scaling.v_modal is None:
            raise InputError("building.modal_needs_shear", field="modal-shear")
        # A table has no modal storey shears, so θ takes the static ones, brought to Vt at the base.
        sway = sway._replace(shears=[shear * scaling.v_modal / shears[0] for shear in shears])
    return scaled_sway(sway, scale, record)


def scaled_sway(sway: Sway, scale: float, record: Record) -> Sway:
    """A modal sway times its scale for drifts, which is then said."""
    if scale > 1:
        record.say(Caution("analysis.drifts_scaled", scale=scale))
    return sway.times(scale)


def static_sway(building: Building, shears: Sequence[float], record: Record) -> Sway | None:
    """The sway from the storey table: its displacements, or else static shear over stiffness."""
    if displacements := column(building.storeys, "displacement"):
        drifts, run = differences(displacements), building.displacements
        record.say(
            Note("checks.displacements_given")
            if run == "static"
            else Caution("checks.displacements_modal", at=rules_of(record.edition).clauses)
        )
        if min(drifts) < 0 < max(drifts):
            record.say(Caution("checks.displacements_turn"))
        return Sway(displacements, [abs(drift) for drift in drifts], shears, building.p_delta_included, run)
    if building.displacements == "modal" or building.p_delta_included:
        record.say(Note("checks.no_displacements"))
    if stiffnesses := column(building.storeys, "stiffness"):
        drifts = [shear / stiffness for shear, stiffness in zip(shears, stiffnesses, strict=True)]
        return Sway(list(accumulate(drifts)), drifts, shears)
    return None


def _of_model(building: Building, model: ModelResults) -> Sway | None:
    if not model.drifts:
        return None
    drifts, shears = ([abs(value) for value in values] for values in (model.drifts, model.shears))
    return Sway(model.displacements, drifts, shears, building.p_delta_included, model.run)
