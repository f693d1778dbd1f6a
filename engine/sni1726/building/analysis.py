"""A building's whole calculation, by the static method or by its modes."""

from __future__ import annotations

from dataclasses import replace
from itertools import accumulate
from operator import mul

from sni1726._core.numeric import G
from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.curve import LONGEST_PERIOD
from sni1726.spectra.design import Spectrum

from .checks.ground import refuse_period
from .checks.plausibility import mode_doubts, size_doubts, sway_doubts
from .deformation.drift import check_drift
from .deformation.sway import Sway, given_sway, scaled_sway
from .distribution import Loads, forces_from_shears
from .edition_2002.drift import check_drift_2002
from .edition_2002.static import equivalent_static_load, vertical_coefficient
from .forces.combinations import half_live_holds, load_combinations, vertical_effect
from .forces.diaphragm import diaphragm_forces
from .forces.period import misprint_factor
from .forces.static import Static, equivalent_lateral_force
from .modal.eigen import natural_modes
from .modal.response import COMBINATIONS, Response, combine, modal_base_shear, modal_response
from .modal.scaling import Scaling, modal_scaling
from .model import Building
from .model_results import ModelResults
from .record import Record
from .result import Analysis as Analysis
from .storeys import column, differences

_MODES_IN_WORKING = 10


def static_analysis(building: Building, spectrum: Spectrum) -> Analysis:
    """The equivalent lateral force and its checks, with the scaling for a modal analysis run elsewhere.

    >>> from sni1726 import Hazard, design_spectrum
    >>> school = Building(system="C.5", use="school", height=24, weight=15476.354, period=1.5)
    >>> analysis = static_analysis(school, design_spectrum(Hazard(sds=0.97, sd1=0.66), 2019))
    >>> round(analysis.t, 3), round(analysis.v)
    (1.139, 1681)
    """
    building, record = building.under(spectrum.edition), Record(spectrum.edition)
    static = _static(building, spectrum, building.period, record)
    if static.method_note:
        record.say(static.method_note)
    scaling = modal_scaling(static, building.modal_shear, record)
    sway = given_sway(building, static.loads.shears, scaling, record)
    return _checked(building, spectrum, static, scaling, static.loads, sway, None, record)


def carried_over(building: Building, spectrum: Spectrum, source: Analysis) -> Analysis:
    """The static analysis under another edition, of a building whose displacements are those of ``source``.

    Displacements belong to the forces that made them, so each drift is scaled by its storey's shear.
    """
    building = replace(building, displacements="static").under(spectrum.edition)
    displacements = column(building.storeys, "displacement")
    if not displacements:
        return static_analysis(building, spectrum)
    old, new = source.static, _static(building, spectrum, building.period, Record(spectrum.edition))
    base = source.scaling.v_modal if source.building.displacements == "modal" else None
    shears = zip(new.loads.shears, old.loads.shears, strict=True)
    ratios = [ours / theirs * old.v / (base or old.v) for ours, theirs in shears]
    scaled = accumulate(map(mul, differences(displacements), ratios))
    storeys = [
        replace(storey, displacement=each) for storey, each in zip(building.storeys, scaled, strict=True)
    ]
    analysis = static_analysis(replace(building, storeys=storeys), spectrum)
    analysis.record.say(Note("analysis.displacements_carried", edition=source.edition))
    return analysis


def modal_analysis(building: Building, spectrum: Spectrum, combination: str = "cqc") -> Analysis:
    """All the modes of the storeys as a shear building, combined, scaled to V and checked."""
    if combination not in COMBINATIONS:
        raise InputError(
            "input.choice", field="combination", option="combination", value=combination, choices=COMBINATIONS
        )
    building = building.under(spectrum.edition)
    storeys, record = building.storeys, Record(spectrum.edition)
    stiffnesses = column(storeys, "stiffness")
    if not stiffnesses:
        raise InputError("building.no_stiffness", field="storeys")
    modes = natural_modes([storey.weight / G for storey in storeys], stiffnesses)
    if modes[0].period > LONGEST_PERIOD:
        raise InputError("building.too_soft", field="storeys", period=modes[0].period, high=LONGEST_PERIOD)
    record.say(Note("analysis.shear_building"))
    record.rests_on("mass")
    if building.period or building.modal_shear or column(storeys, "displacement"):
        record.say(Note("analysis.own_modes"))

    first = _static(building, spectrum, modes[0].period, Record(spectrum.edition))
    response = modal_response(storeys, modes, spectrum, first.ie / first.factors.r, combination)
    # The modal shears are searched for irregularities too, as those of a model are.
    searched = replace(building, model=building.model or ModelResults(shears=response.shears))
    static = _static(searched, spectrum, modes[0].period, record)
    _record_response(response, building.weight, static, record)
    scaling = modal_scaling(static, response.base_shear, record)
    scale = scaling.modal_scale or 1.0
    shears = [shear * scale for shear in response.shears]
    loads = Loads(forces_from_shears(shears), shears, [moment * scale for moment in response.moments])
    sway = Sway(response.displacements, response.drifts, response.shears, run="modal")
    sway = scaled_sway(sway, scaling.drift_scale or 1.0, record)
    return _checked(building, spectrum, static, scaling, loads, sway, response, record)


def _rerun(source: Analysis, spectrum: Spectrum) -> Analysis:
    """The same analysis under another spectrum. Results of the user's own runs grow with their load."""
    building = source.building
    if source.response:
        return modal_analysis(building, spectrum, source.response.combination)
    period = building.period or source.t or 0.0
    modal = spectrum.sa(period) / source.spectrum.sa(period)
    static = _static(building, spectrum, building.period, Record(spectrum.edition)).v / source.v
    scale, model = modal if source.run == "modal" else static, building.model
    storeys = [
        replace(each, displacement=each.displacement and scale * each.displacement)
        for each in building.storeys
    ]
    if model:
        model = replace(
            model,
            drifts=[scale * each for each in model.drifts],
            shears=[scale * each for each in model.shears],
        )
    shear = building.modal_shear and modal * building.modal_shear
    return static_analysis(replace(building, storeys=storeys, modal_shear=shear, model=model), spectrum)


def _static(building: Building, spectrum: Spectrum, computed: float | None, record: Record) -> Static:
    procedure = equivalent_static_load if rules_of(record.edition).zoned else equivalent_lateral_force
    static = procedure(building, spectrum, computed, record)
    true_t = (static.period.t or 0.0) * misprint_factor(building, record.edition)
    if period := static.period.t_computed or true_t:
        refuse_period(spectrum, period)
        for note in spectrum.tl_notes(period):
            record.say(note)
    return static


def _record_response(response: Response, weight: float, static: Static, record: Record) -> None:
    for i, mode in enumerate(response.modes[:_MODES_IN_WORKING]):
        shear = modal_base_shear.about(f"V{i + 1}", mode=i + 1, period=mode.period)
        record.work(shear, mode.mass_ratio, weight, response.accelerations[i], static.ie / static.factors.r)
    record.state("v_srss", combine.where, "Vt,SRSS", response.v_srss, "kN", "√(Σ Vi²)")
    record.state("v_cqc", combine.where, "Vt,CQC", response.v_cqc, "kN", "√(Σ Σ ρij Vi Vj)")


def _checked(
    building: Building,
    spectrum: Spectrum,
    static: Static,
    scaling: Scaling,
    loads: Loads,
    sway: Sway | None,
    response: Response | None,
    record: Record,
) -> Analysis:
    """Add the drift checks, the diaphragms and the load combinations to the loads."""
    ev = cv = None
    record.notes += size_doubts(building, spectrum, static)
    combinations, diaphragms = [], []
    if rules_of(record.edition).zoned:
        scale = scaling.modal_scale if sway and sway.run == "modal" and scaling.modal_scale else 1.0
        drift = check_drift_2002(building, static.factors.r, sway, scale, record)
        cv = vertical_coefficient(spectrum, static.ie, record)
    else:
        drift = check_drift(building, static, sway, record)
        record.notes += sway_doubts(building, static, sway, drift) if sway else ()
        record.notes += mode_doubts(response) if response else ()
        ev, omega0 = vertical_effect(building, spectrum, static, record), static.factors.omega0
        combinations = load_combinations(ev, static.rho or 1.0, omega0, half_live_holds(building, record))
        if rules_of(record.edition).foundation_overstrength:
            record.say(Note("checks.foundation") if omega0 else Caution("checks.foundation_no_omega0"))
        else:
            record.say(Note("checks.foundation_ordinary"))
        if rules_of(record.edition).h5_includes_asymmetry and "H5" not in (static.irregularities or ()):
            record.say(Note("checks.h5_asymmetry"))
        diaphragms = diaphragm_forces(building.storeys, loads, spectrum.sds, static.ie, record)
    return Analysis(
        building=building,
        static=static,
        scaling=scaling,
        loads=loads,
        drift=drift,
        ev=ev,
        cv=cv,
        combinations=combinations,
        response=response,
        record=record,
        spectrum=spectrum,
        diaphragms=diaphragms,
        run=sway.run if sway and drift.storeys else None,
        rerun=_rerun,
    )
