"""A solved 3D model checked along both axes, each with its own system (2019 and 2012)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sni1726.building.analysis import Analysis, static_analysis
from sni1726.building.irregularity.consequences import kinds_under
from sni1726.building.model import Building, ModelResults
from sni1726.building.record import Record
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.design import Spectrum

from .findings import CHECKLIST, Findings, find_irregularities, worse_by_modes
from .loading import CLOSE, NEAR, Loading, compare_loads, expected_loading
from .model import AXES, Axis, Run, SolvedModel
from .surroundings import Clearance, Frames, clearance, dual_frames, is_dual


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckedDirection:
    """One direction's analysis, ``by_modes`` if its drifts are a spectrum case's. ``record`` has the rest.

    ``run`` is the case that the drifts come from, as the model has it.
    """

    analysis: Analysis
    loading: Loading
    by_modes: bool
    run: Run
    frames: Sequence[Frames]
    clearance: Clearance | None
    record: Record

    @property
    def shortfall(self) -> float | None:
        """How many times the load behind the drifts should have been. None where their scale is unknown."""
        loading, shear = self.loading, self.run.base_shear
        if not self.by_modes:
            return max(1.0, (1 - CLOSE) * loading.drift_shear / shear) if shear else 1.0
        if not shear:
            return None if loading.static.cs.governs == "lower_s1" else 1.0
        ratio = (loading.modal_shear or shear) / shear
        return 1.0 if ratio <= 1 + NEAR else max(1.0, ratio / (self.analysis.scaling.drift_scale or 1.0))


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckedModel:
    """A model, what it was checked with, and the outcome along each axis."""

    model: SolvedModel
    spectrum: Spectrum
    buildings: Mapping[Axis, Building]
    findings: Findings
    directions: Mapping[Axis, CheckedDirection]
    notes: Sequence[Note]

    @property
    def needs_ax(self) -> bool:
        """Whether the design forces and drifts must include accidental torsion times Ax (2019 7.8.4.3)."""
        static = self.directions["x"].analysis.static
        return bool(kinds_under("amplified_torsion", static.kds or "A") & (static.irregularities or set()))


def refuse_2002(edition: int) -> None:
    """Refuse the edition that has no design categories and none of these checks."""
    if edition == 2002:
        raise InputError("model_checks.not_2002", field="edition")


def check_model(
    model: SolvedModel, spectrum: Spectrum, building: Building, building_y: Building | None = None
) -> CheckedModel:
    """Run a building's analysis along X and Y with the model's periods, shears and drifts.

    ``building`` has the system, the risk category and the irregularities that the user states;
    ``building_y`` replaces it along Y. Their storeys and periods are the model's.

    >>> from sni1726.building.solved.model import Direction, Run
    >>> from sni1726.building.storeys import Storey
    >>> from sni1726.spectra.hazard import Hazard
    >>> from sni1726.spectra.design import design_spectrum
    >>> storeys = (Storey("1", 4, 3000), Storey("2", 8, 2000))
    >>> x = Direction(period=0.4, static=Run(shears=[500, 286], drifts=[0.004, 0.003]))
    >>> spectrum = design_spectrum(Hazard(sds=0.8, sd1=0.5), 2019)
    >>> frames = Building(storeys=storeys, system="C.5")
    >>> checked = check_model(SolvedModel(storeys=storeys, x=x), spectrum, frames)
    >>> [(round(each.analysis.v), each.analysis.drift_ok) for each in checked.directions.values()]
    [(500, True), (500, None)]
    """
    refuse_2002(spectrum.edition)
    buildings: dict[Axis, Building] = {"x": building, "y": building_y or building}
    loadings = {axis: expected_loading(model, axis, buildings[axis], spectrum) for axis in AXES}
    notes: list[Note] = []
    if loadings["x"].static.kds != loadings["y"].static.kds:
        # The category by SDS alone needs short periods both ways.
        buildings = {axis: replace(each, short_period_kds=False) for axis, each in buildings.items()}
        loadings = {axis: expected_loading(model, axis, buildings[axis], spectrum) for axis in AXES}
        notes.append(Caution("model_checks.one_kds"))
    records = {axis: Record(spectrum.edition) for axis in AXES}
    shears = {axis: loadings[axis].static.loads.shears for axis in AXES}
    kds = loadings["x"].static.kds or ""
    findings = find_irregularities(model, kds, shears, records)
    if model.flexible_diaphragms:
        notes.append(Note("model_checks.flexible"))
    elif any(each.run for each in findings.torsion.values()):
        notes.append(Caution("model_checks.accidental"))
    directions = {
        axis: _direction(model, axis, buildings[axis], spectrum, loadings[axis], findings, records[axis])
        for axis in AXES
    }
    return CheckedModel(
        model=model,
        spectrum=spectrum,
        buildings=buildings,
        findings=findings,
        directions=directions,
        notes=notes,
    )


def _direction(
    model: SolvedModel,
    axis: Axis,
    building: Building,
    spectrum: Spectrum,
    loading: Loading,
    findings: Findings,
    record: Record,
) -> CheckedDirection:
    along, torsion = model.along(axis), findings.torsion[axis]
    compare_loads(model, axis, loading, record)
    modal = loading.unscaled(along.modal) if along.modal else None
    by_modes = modal is not None and bool(modal.drifts or not (along.static and along.static.drifts))
    run = (modal if by_modes else along.static) or Run()
    stated = building.irregularities
    results = ModelResults(
        run="modal" if by_modes else "static",
        drifts=run.drifts,
        shears=run.shears if all(run.shears) else (),
        displacements=run.displacements,
        torsion_ratios=torsion.ratios,
        ax=torsion.ax,
        irregularities=findings.found,
        unchecked=findings.unchecked.union(CHECKLIST if stated is None else ()).difference(stated or ()),
        search=False,
    )
    own = replace(
        building,
        storeys=tuple(model.storeys),
        period=loading.period,
        modal_shear=modal.base_shear or None if modal else None,
        model=results,
    )
    analysis = static_analysis(own, spectrum)
    if torsion.run == "modal" and not model.flexible_diaphragms:
        record.say(Caution("model_checks.torsion_by_modes", axis=axis.upper()))
    if not model.flexible_diaphragms and (ratio := worse_by_modes(along, torsion)):
        record.say(Caution("model_checks.worse_by_modes", axis=axis.upper(), ratio=ratio))
    frames = dual_frames(along, axis, model.storeys, record)
    if frames and building.system and not is_dual(building.system):
        record.say(Caution("model_checks.not_dual", axis=axis.upper(), system=building.system.id))
    for_drift = run.scaled(analysis.scaling.drift_scale or 1.0) if by_modes else run
    return CheckedDirection(
        analysis=analysis,
        loading=loading,
        by_modes=by_modes,
        run=(along.modal if by_modes else along.static) or Run(),
        frames=frames,
        clearance=clearance(along, axis, for_drift, model.storeys, analysis.static, record),
        record=record,
    )
