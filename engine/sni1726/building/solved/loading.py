"""Whether a model was loaded with this site's spectrum, and its results at the scale that the checks use."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from sni1726._core.formula import clause
from sni1726._core.numeric import G, checked
from sni1726.building.analysis import static_analysis
from sni1726.building.checks.plausibility import LEAST_OF_USUAL, USUAL_MASS
from sni1726.building.forces.static import Static
from sni1726.building.modal.scaling import initial_scale_factor
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.messages import Caution, Message, Note
from sni1726.spectra.design import Spectrum

from .model import Axis, Direction, Run, SolvedModel
from .participation import fundamental_mode, modal_base_shear

SCALE_RANGE = (0.05, 50.0)
FAR = 0.1
"""A base shear that differs from the expected one by more than this share is far from it."""
NEAR = 0.03
"""The modes give a spectrum case's base shear to within this share, whatever its eccentricity."""
CLOSE = 0.002
"""A base shear that falls short by this share or less is only rounded, as an exported period is."""

_ENOUGH_MODES = 0.6
"""Modes that reach less of the mass than this cannot tell what the base shear should be."""
_SPREAD = 0.05
"""A static case's storey shears may fall this far under those of the static method."""


def typed_scale(factor: float) -> float:
    """A scale factor rounded up to four decimals, so that a model run with it does reach the shear.

    >>> typed_scale(1.40251), typed_scale(1.25)
    (1.4026, 1.25)
    """
    return math.ceil(round(factor * 1e4, 6)) / 1e4


@clause("model_checks.vt_unscaled", {2019: "7.9.1.2", 2012: "7.9.2"}, "Vt", "kN", of=("Vm", "SF0", "SFm"))
def unscaled_shear(shear: float, initial: float, scale: float) -> float:
    """Vt at the scale g Ie / R (``initial``), from the base shear of a model run at another ``scale``."""
    return shear * initial / scale


@dataclass(frozen=True, slots=True, kw_only=True)
class Loading:
    """What one direction's cases should give. Shears are in kN, and scale factors in m/s².

    ``static`` is the static procedure at the model's ``period``. ``scale`` is the model's own factor, and
    ``modal_shear`` what its modes give with that factor and this spectrum. ``usual_shear`` is a rough
    figure for that, which needs no modes. ``drift_shear`` is the least static base shear for drift.
    """

    period: float | None
    static: Static
    initial: float
    scale: float
    modal_shear: float | None
    usual_shear: float
    drift_shear: float

    def raised(self, along: Direction) -> float:
        """How many times g Ie / R the modes show a factor to be that was not stated; 1 if they show none."""
        shear = along.modal and along.modal.base_shear
        ratio = shear / self.modal_shear if shear and self.modal_shear and along.scale is None else 1.0
        return ratio if ratio > 1 + NEAR else 1.0

    def low_set(self, static: Run) -> float:
        """How many times a static case's storey shears should be, beside its base shear (2019 7.8.3)."""
        if not (static.shears and all(static.shears)):
            return 1.0
        pairs = zip(self.static.loads.shears, static.shears, strict=True)
        ratio = max(due / shear for due, shear in pairs) * static.shears[0] / self.static.v
        return ratio if ratio > 1 + _SPREAD else 1.0

    def unscaled(self, modal: Run) -> Run:
        """A spectrum case's results at the scale g Ie / R."""
        return modal.scaled(self.initial / self.scale)


def expected_loading(model: SolvedModel, axis: Axis, building: Building, spectrum: Spectrum) -> Loading:
    """The loading along one axis. Only the model's storeys, modes, period and scale are used."""
    along, mode = model.along(axis), fundamental_mode(model.modes, axis)
    period = along.period or (mode.period if mode else None)
    static = static_analysis(replace(building, storeys=tuple(model.storeys), period=period), spectrum).static
    initial = initial_scale_factor(static.ie, static.factors.r)
    scale = checked(
        initial if along.scale is None else along.scale,
        Message("model_checks.name_scale"),
        *SCALE_RANGE,
        "m/s²",
        f"scale-{axis}",
    )
    weight, shear = model.modal_weight or sum(storey.weight for storey in model.storeys), None
    if sum(each.share(axis) for each in model.modes) >= _ENOUGH_MODES:
        shear = modal_base_shear(model.modes, axis, weight, spectrum, scale)
    return Loading(
        period=period,
        static=static,
        initial=initial,
        scale=scale,
        modal_shear=shear,
        usual_shear=USUAL_MASS * weight / G * spectrum.sa(period or static.period.t or 0.0) * scale,
        drift_shear=_drift_shear(static, period),
    )


def _drift_shear(static: Static, period: float | None) -> float:
    """For drift, the period needs no cap and Cs no floor but that by S1 (2019 7.8.6.1, 7.8.6.2)."""
    bounds, used = static.cs.bounds, static.period.t
    uncapped = (bounds["upper"] or 0.0) * (used / period if used and period else 1.0)
    return static.v * max(min(bounds["basic"] or 0.0, uncapped), bounds["lower_s1"] or 0.0) / static.cs.value


def compare_loads(model: SolvedModel, axis: Axis, loading: Loading, used: float, record: Record) -> None:
    """Warn where a case's base shear is far from what this spectrum gives, or cannot be compared with it.

    ``used`` is the largest share of its limit that a drift takes.
    """
    along, name, option = model.along(axis), axis.upper(), f"scale-{axis}"
    static, modal = (run and run.base_shear for run in (along.static, along.modal))
    if static and abs(static / loading.static.v - 1) > FAR:
        record.say(Caution("model_checks.static_far", axis=name, shear=static, v=loading.static.v))
    if along.modal and along.scale is None:
        record.say(Note("model_checks.scale_assumed", axis=name, scale=loading.scale, option=option))
    if modal and along.scale is not None:
        record.work(unscaled_shear, modal, loading.initial, loading.scale)
    elif modal and (raised := loading.raised(along)) > 1:
        record.work(unscaled_shear, modal, loading.initial, raised * loading.scale)
    if modal and loading.modal_shear and abs(modal / loading.modal_shear - 1) > FAR:
        said = {"axis": name, "shear": modal, "expected": loading.modal_shear, "scale": loading.scale}
        implied = loading.scale * modal / loading.modal_shear
        record.say(Caution("model_checks.modal_far", **said, implied=implied, option=option))
    if (run := along.modal or along.static) and not run.base_shear:
        record.say(Caution("model_checks.load_unknown", axis=name))
    mode = fundamental_mode(model.modes, axis)
    if mode and along.period and along.period > (1 + NEAR) * mode.period:
        record.say(Caution("model_checks.period_differs", axis=name, typed=along.period, period=mode.period))

    if modal and loading.modal_shear:
        share, least = modal / loading.modal_shear, 1 - FAR
    elif modal:
        share, least = modal / loading.usual_shear, max(LEAST_OF_USUAL, min(used, 1.0))
    elif static and along.static and not along.modal:
        share, least = static / loading.static.v / loading.low_set(along.static), 1 - NEAR
    else:
        return
    if share < least:
        record.say(Caution("model_checks.load_short", axis=name, share=share))
