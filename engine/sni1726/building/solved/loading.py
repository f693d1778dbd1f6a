"""Whether a model was loaded with this site's spectrum, and its results at the scale that the checks use."""

from __future__ import annotations

from dataclasses import dataclass, replace

from sni1726._core.formula import clause
from sni1726._core.numeric import checked
from sni1726.building.analysis import static_analysis
from sni1726.building.forces.static import Static
from sni1726.building.modal.scaling import initial_scale_factor
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.messages import Caution, Message, Note
from sni1726.spectra.design import Spectrum

from .model import Axis, Run, SolvedModel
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


@clause("model_checks.vt_unscaled", {2019: "7.9.1.2", 2012: "7.9.2"}, "Vt", "kN", of=("Vm", "SF0", "SFm"))
def unscaled_shear(shear: float, initial: float, scale: float) -> float:
    """Vt at the scale g Ie / R (``initial``), from the base shear of a model run at another ``scale``."""
    return shear * initial / scale


@dataclass(frozen=True, slots=True, kw_only=True)
class Loading:
    """What one direction's cases should give. Shears are in kN, and scale factors in m/s².

    ``static`` is the static procedure at the model's ``period``. ``scale`` is the model's own factor, and
    ``modal_shear`` what its modes give with that factor and this spectrum.
    """

    period: float | None
    static: Static
    initial: float
    scale: float
    modal_shear: float | None

    @property
    def drift_shear(self) -> float:
        """The least static base shear for drift, where the period needs no cap (2019 7.8.6.2)."""
        bounds, used = self.static.cs.bounds, self.static.period.t
        uncapped = (bounds["upper"] or 0.0) * (used / self.period if used and self.period else 1.0)
        cs = max(min(bounds["basic"] or 0.0, uncapped), bounds["lower"] or 0.0, bounds["lower_s1"] or 0.0)
        return self.static.v * cs / self.static.cs.value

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
    shear = None
    if sum(each.share(axis) for each in model.modes) >= _ENOUGH_MODES:
        weight = model.modal_weight or sum(storey.weight for storey in model.storeys)
        shear = modal_base_shear(model.modes, axis, weight, spectrum, scale)
    return Loading(period=period, static=static, initial=initial, scale=scale, modal_shear=shear)


def compare_loads(model: SolvedModel, axis: Axis, loading: Loading, record: Record) -> None:
    """Warn where a case's base shear is far from what this spectrum gives, or cannot be compared with it."""
    along, name = model.along(axis), axis.upper()
    static, modal = (run and run.base_shear for run in (along.static, along.modal))
    if static and abs(static / loading.static.v - 1) > FAR:
        record.say(Caution("model_checks.static_far", axis=name, shear=static, v=loading.static.v))
    if along.modal and along.scale is None:
        record.say(Note("model_checks.scale_assumed", axis=name, scale=loading.scale, option=f"scale-{axis}"))
    if modal and along.scale is not None:
        record.work(unscaled_shear, modal, loading.initial, loading.scale)
    if modal and loading.modal_shear and abs(modal / loading.modal_shear - 1) > FAR:
        said = {"axis": name, "shear": modal, "expected": loading.modal_shear, "scale": loading.scale}
        implied = loading.scale * modal / loading.modal_shear
        record.say(Caution("model_checks.modal_far", **said, implied=implied, option=f"scale-{axis}"))
    if (run := along.modal or along.static) and run.base_shear is None:
        record.say(Caution("model_checks.load_unknown", axis=name))
