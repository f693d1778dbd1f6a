"""A solved 3D model checked along both axes, each with its own system (2019 and 2012)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sni1726._core.numeric import at_most
from sni1726.building.analysis import Analysis, static_analysis
from sni1726.building.irregularity.consequences import kinds_under
from sni1726.building.irregularity.method import static_method
from sni1726.building.irregularity.search import GROUPS
from sni1726.building.irregularity.torsion import torsion_amplification, torsion_type
from sni1726.building.modal.scaling import scales_drifts
from sni1726.building.model import Building
from sni1726.building.model_results import Evidence, ModelResults
from sni1726.building.record import Record
from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.design import Spectrum

from .evidence import Torsion, accounts_of, torsion_of
from .loading import CLOSE, NEAR, Loading, compare_loads, expected_loading
from .model import AXES, Axis, Run, SolvedModel
from .participation import accidental_twist
from .surroundings import Clearance, Frames, clearance, dual_frames, share_doubts

_UNTWISTED = (1.001, 1.005)
"""A 5% eccentricity twists any plan beyond the first ratio along both axes, and the second along one."""


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckedDirection:
    """One direction's analysis, ``by_modes`` if its drifts are a spectrum case's. ``record`` has the rest.

    ``run`` is the case that the drifts come from, as the model has it.
    """

    analysis: Analysis
    loading: Loading
    by_modes: bool
    run: Run
    torsion: Torsion
    evidence: Evidence
    frames: Sequence[Frames]
    clearance: Clearance | None
    record: Record

    @property
    def shortfall(self) -> float | None:
        """How many times the load behind the drifts should have been. None where their scale is unknown."""
        loading, shear = self.loading, self.run.base_shear
        if not self.by_modes:
            return (
                max(1.0, (1 - CLOSE) * loading.drift_shear / shear * loading.low_set(self.run))
                if shear
                else 1.0
            )
        if not shear:
            return None if scales_drifts(loading.static, self.analysis.edition) else 1.0
        ratio = (loading.modal_shear or shear) / shear
        return 1.0 if ratio <= 1 + NEAR else max(1.0, ratio / (self.analysis.scaling.drift_scale or 1.0))


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckedModel:
    """A model, what it was checked with, and the outcome along each axis.

    ``untwisted`` cases twist so little that they cannot have had accidental torsion, and rule nothing out.
    """

    model: SolvedModel
    spectrum: Spectrum
    buildings: Mapping[Axis, Building]
    untwisted: bool
    directions: Mapping[Axis, CheckedDirection]
    notes: Sequence[Note]


def refuse_2002(edition: int) -> None:
    """Refuse the edition that has no design categories and none of these checks."""
    if rules_of(edition).zoned:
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
    torsion = {axis: torsion_of(model.along(axis), model.storeys, records[axis]) for axis in AXES}
    complete = all(each.complete for each in torsion.values())
    twists = [max(filter(None, each.governing), default=0.0) for each in torsion.values()]
    untwisted = complete and (min(twists) < _UNTWISTED[0] or max(twists) < _UNTWISTED[1])
    rigid = not model.flexible_diaphragms
    if not rigid:
        notes.append(Note("model_checks.flexible"))
    elif any(each.run for each in torsion.values()):
        notes.append(Caution("model_checks.accidental"))
    # Displacements are sums of drifts, so some storey twists at least as much as they do.
    unseen = [each.sway for each in torsion.values() if rigid and not each.complete]
    stated = building.irregularities
    unchecked = [
        *GROUPS["soft_storey"],
        *(GROUPS["torsion"] if rigid and (untwisted or not complete) else ()),
        *(GROUPS["checklist"] if stated is None else ()),
    ]
    shared = ModelResults(
        irregularities={kind: () for kind in map(torsion_type, unseen) if kind},
        unchecked=unchecked,
        evidence=[
            Evidence(
                accounts_of(model.along(axis), model.storeys, loadings[axis].static.loads.shears),
                torsion[axis].governing if rigid else (),
            )
            for axis in AXES
        ],
    )
    directions = {
        axis: _direction(
            model,
            axis,
            replace(buildings[axis], model=shared),
            spectrum,
            loadings[axis],
            torsion[axis],
            records[axis],
        )
        for axis in AXES
    }
    if rigid and complete and not untwisted:
        for axis, ratio in zip(AXES, twists, strict=True):
            worse = ratio + accidental_twist(model.modes, axis)
            if not model.along(axis).both_sides and _twist_decides(directions, axis, ratio, worse):
                said = {"axis": axis.upper(), "ratio": ratio, "worse": worse}
                notes.append(Caution("model_checks.eccentricity_decides", **said))
    return CheckedModel(
        model=model,
        spectrum=spectrum,
        buildings=buildings,
        untwisted=untwisted,
        directions=directions,
        notes=notes,
    )


def _direction(
    model: SolvedModel,
    axis: Axis,
    building: Building,
    spectrum: Spectrum,
    loading: Loading,
    torsion: Torsion,
    record: Record,
) -> CheckedDirection:
    along, name = model.along(axis), axis.upper()
    modal = loading.unscaled(along.modal) if along.modal else None
    by_modes = modal is not None and bool(modal.drifts or not (along.static and along.static.drifts))
    run = (modal if by_modes else along.static) or Run()
    results = replace(
        building.model or ModelResults(),
        run="modal" if by_modes else "static",
        drifts=run.drifts,
        shears=run.shears if all(run.shears) else (),
        displacements=run.displacements,
        torsion_ratios=torsion.ratios,
        ax=torsion.ax,
    )
    shear = modal and modal.base_shear and modal.base_shear / loading.raised(along)
    own = replace(
        building,
        storeys=tuple(model.storeys),
        period=loading.period,
        modal_shear=shear or None,
        model=results,
    )
    analysis = static_analysis(own, spectrum)
    compare_loads(model, axis, loading, analysis.drift.used, record)
    if not model.flexible_diaphragms:
        _warn_of_torsion(analysis, torsion, name, record)
    frames = dual_frames(along, axis, model.storeys, record)
    if frames and building.system:
        record.notes += share_doubts(frames, building.system, name, record.edition)
    for_drift = run.scaled(analysis.scaling.drift_scale or 1.0) if by_modes else run
    return CheckedDirection(
        analysis=analysis,
        loading=loading,
        by_modes=by_modes,
        run=(along.modal if by_modes else along.static) or Run(),
        torsion=torsion,
        evidence=results.evidence[AXES.index(axis)],
        frames=frames,
        clearance=clearance(along, axis, for_drift, analysis, record),
        record=record,
    )


def _twist_decides(
    directions: Mapping[Axis, CheckedDirection], axis: Axis, ratio: float, worse: float
) -> bool:
    """Whether a ``worse`` torsion ratio would bar the building, its static drifts, or its edge drift."""
    analysis, kind = directions[axis].analysis, torsion_type(worse)
    kds, used = analysis.kds or "A", analysis.drift.used
    if kind is None or kind == torsion_type(ratio):
        return False
    allowed, _ = static_method(
        analysis.building,
        kds,
        frozenset([kind]),
        analysis.t or 0.0,
        analysis.spectrum.ts,
        (),
        analysis.edition,
    )
    return (
        kind in kinds_under("prohibited", kds)
        or not (allowed or all(each.by_modes for each in directions.values()))
        or (kind in kinds_under("edge_drift", kds) and used * worse / ratio > 1)
    )


def _warn_of_torsion(analysis: Analysis, torsion: Torsion, axis: str, record: Record) -> None:
    shown, ratio = (max(filter(None, ratios), default=1.0) for ratios in (torsion.ratios, torsion.governing))
    if torsion.run == "modal":
        record.say(Caution("model_checks.torsion_by_modes", axis=axis))
    if torsion_type(ratio) != torsion_type(shown):
        record.say(Caution("model_checks.worse_by_modes", axis=axis, ratio=ratio))
    if kinds_under("amplified_torsion", analysis.kds or "A") & (analysis.static.irregularities or set()):
        # At most, all of an edge's drift beyond the mean comes from the accidental torsion.
        ax = float(torsion_amplification(torsion.sway or ratio, 1.0))
        if analysis.drift_ok and not at_most(analysis.drift.used * (1 + (ratio - 1) * ax) / ratio, 1):
            record.say(Caution("model_checks.ax_decides", axis=axis, ax=ax))
