"""What every warning means for a verdict: the input that it puts in doubt, or why it cannot change a check.

A warning that is in neither table counts as a doubt about the reading, and fails a test. ``topic.*`` stands
for the codes of a topic that have no entry of their own.
"""

from __future__ import annotations

from sni1726.messages import Message, Note

_SWAY = ("drift", "p_delta", "neighbour", "setback")
_FORCES = ("static_load", "modal_load", "scaling", *_SWAY)
_CATEGORY = ("system", "prohibited", "method", *_FORCES)

RESTING = {
    "hazard": ("hazard", *_CATEGORY),
    "site_class": ("site_class", *_CATEGORY),
    "band": ("band", *_CATEGORY),
    "special_soil": ("special_soil", *_CATEGORY),
    "reading": ("reading", "torsion", "soft_storey", "mass", *_CATEGORY),
    "storeys": ("storeys", "soft_storey", "mass", *_CATEGORY),
    "weight": ("weight", "mass", *_FORCES),
    "period": ("period", *_FORCES),
    "load": ("load", *_FORCES),
    "redundancy": ("redundancy", "drift"),
    "frames": ("frames",),
    "sway": ("torsion", "soft_storey", *_SWAY),
    "gravity": ("p_delta",),
    "ax": ("drift",),
    "accidental": ("accidental", "torsion", "prohibited", "method", "drift"),
    "modes": _SWAY,
    "material": ("system",),
    "distance": ("neighbour",),
}
"""The checks that rest on each input. One that lists itself leaves the design forces in doubt, and so is a
check of its own even where nothing else was checked."""

DOUBTS = {
    "hazard": """
        spectrum.s1_over_ss spectrum.out_of_proportion spectrum.sd1_over_sds spectrum.typed_under
        site.far_from_atlas spectrum.typed_over site.mixed special.estimate_beyond study.coarse
        study.all_floor study.far_above study.ends_early study.level_unstated geo.guessed geo.offshore
        geo.offshore_minus geo.map_gap geo.listed_above place.namesake place.village place.view maps.differs
        maps.unchecked maps.few_points
    """,
    "site_class": """
        soil.extended soil.filled soil.one_parameter soil.soft_clay_unchecked soil.soft_clay_by_blows
        study.vs30_softer analysis.low_rise_soil site.softer_class sounding.* log.* cone.*
    """,
    "band": "cone.spans",
    "special_soil": """
        soil.loose_sand soil.peat_named soil.may_be_thick_clay soil.ends_in_soft_clay soil.soft_clay_goes_on
        cone.may_be_peat cone.may_be_thick_clay cone.may_liquefy liquefaction.* log.special_hint
        site.special_soil ground.* spectrum.sf_typed study.pi_alone study.reasons_left_out
    """,
    "reading": "tables.* storeys.* model.example_left model.rows model.repeated model.incomplete",
    "storeys": """
        verdict.basement building.table_counts model.base_assumed model.low_first model.massless_top
        model.unknown_storeys storeys.ground_as_level storeys.numbers_skipped storeys.unnamed
        storeys.typical_once storeys.massless storeys.odd_heights storeys.high_start storeys.gap
    """,
    "weight": """
        verdict.weight_under_gravity model.weight_under_dead model.weight_under_storage
        model.weight_unproven model.level_under_dead model.light storeys.light storeys.heavy storeys.running
        storeys.no_unit nonbuilding.weights_differ
    """,
    "period": """
        analysis.period_implausible analysis.far_from_rayleigh verdict.period_over_sway
        model_checks.period_differs model.several_modal_cases nonbuilding.period_long
    """,
    "load": """
        analysis.modal_shear_implausible model_checks.load_short model_checks.load_unknown model.not_a_case
        verdict.modal_shear_small check.typed_differs
    """,
    "redundancy": "checks.rho_plan_irregular",
    "frames": "model_checks.frames_short model_checks.walls_short",
    "sway": """
        checks.displacements_turn analysis.drifts_not_scaled verdict.sway_small
        verdict.drifts_under_displacements verdict.sway_under_stiffness storeys.perhaps_drifts storeys.delta
        storeys.odd_stiffness storeys.one_direction model.stiffness_x model.displacements_fall model.gap
    """,
    "gravity": "verdict.gravity_under_weight model.gravity_no_live",
    "ax": "model_checks.ax_decides verdict.edge_drift",
    "accidental": "model_checks.eccentricity_decides",
    "modes": "verdict.close_modes",
    "material": "nonbuilding.plain_wall",
    "distance": "model_checks.gap_large",
}
"""The warnings that put each input in doubt."""

HARMLESS = {
    "It repeats what a check says, and that check counts by itself.": """
        checks.irregular checks.prohibited checks.weak_storey checks.drift_exceeded checks.unstable
        checks.static_if_regular checks.static_too_tall checks.static_irregular checks.no_cd
        systems.not_allowed analysis.too_flexible model_checks.amplify
        category.active_fault_2019 category.active_fault_2012
        model_checks.static_far model_checks.modal_far model.none_chosen model.gravity_light
        model.gravity_falls nonbuilding.barred nonbuilding.too_tall nonbuilding.tank
        nonbuilding.tank_by_reference verdict.if_s1 verdict.if_interval liquefaction.found
    """,
    "The checks are made again under the harsher hazard that it leaves possible.": """
        category.spans category.s1_unknown analysis.s1_unknown analysis.s1_interval nonbuilding.s1_unknown
        nonbuilding.s1_interval check.interval_changes geo.estimated geo.estimated_2012 geo.estimated_s1
        site.upper_bound geo.digitised geo.digitised_s1
    """,
    "It records what the user has stated, and the figures do not contradict that.": """
        checks.rho_claimed checks.beta_claimed checks.half_live checks.weak_storey_claimed
        checks.vertical_used checks.displacements_modal analysis.short_period_used analysis.low_rise_used
        analysis.existing systems.used_raised_limit systems.used_one_storey_exception special.used
        study.typed_reference
    """,
    "The stricter value or the worse case is the one in use.": """
        checks.rho_forced checks.row_masonry checks.row_low_rise checks.half_live_refused checks.p_delta
        analysis.short_period_refused analysis.low_rise_refused analysis.importance_by_use
        analysis.drifts_scaled building.risk_differs model_checks.one_kds model_checks.worse_by_modes
        model_checks.torsion_by_modes model.chosen_among model.masses_differ model.gravity_heavy
        model.massless_between spectrum.unknown_soil_2019 spectrum.unknown_soil_2012
        spectrum.unmeasured_rock_2019 spectrum.unmeasured_rock_2012 cone.short liquefaction.unnamed
        spectrum.unknown_soil_2002 study.floor_governs soil.zero soil.soil_over_rock soil.soft_clay
        log.range_of_n geo.lowest_band spectrum.tl_needed
    """,
    "It is the standard's own rule, or the one reading of it that holds.": """
        category.shortcut analysis.under_s1_shear special.only_short storeys.base_weight
        nonbuilding.misprint_rayleigh nonbuilding.misprint_masonry
    """,
    "It is a step of the design, and no check here rests on it.": """
        checks.torsion checks.foundation_no_omega0 checks.diaphragm_analysis_force analysis.drifts_to_scale
        geo.listed_pga_above study.without_liquefaction geo.near_fault category.fault_nearby
        check.not_combined check.no_case check.one_of_several
    """,
    "An input has no effect, and the checks use what the standard gives instead.": """
        analysis.factors_from_system special.pi_unused study.vs30_unused model_checks.not_dual
    """,
    "The file itself proves the reading, by its sums or its words.": """
        storeys.total_row storeys.typical storeys.from_the_ground storeys.datum storeys.datum_by_height
        storeys.datum_stated storeys.read_as_elevations tables.unit_from_text log.total_row
        log.test_intervals log.pits storeys.unit_by_size
    """,
    "A stricter warning or check is given wherever it matters.": """
        model_checks.accidental model.diaphragm_masses soil.sf_liquefiable soil.sf_peat soil.sf_plastic
        soil.sf_thick_clay
    """,
    "The hazard is that of the place that the result names, with its grade.": """
        place.no_centre place.street place.former_code geo.city_point geo.city_district geo.beside_empty
        maps.covers report.map_missing
    """,
    "It is given only under an edition whose checks never all pass.": "analysis.no_plan_width",
    "It belongs to a result that has no verdict.": """
        batch.* study.not_compared compare.* records.* motions.* component.* components.* exports.*
        analysis.change_estimated analysis.change_needs_period existing.* compare_sites.*
    """,
}
"""Why each of the other warnings cannot change a check."""

TIES: dict[str, str | None] = {
    **{code: None for codes in HARMLESS.values() for code in codes.split()},
    **{code: about for about, codes in DOUBTS.items() for code in codes.split()},
}


def doubted_input(note: Note) -> str | None:
    """The input that a note puts in doubt. One that only quotes a warning counts as that warning."""
    said: Message = note
    while said.code in ("log.of_borehole", "study.about_table") and isinstance(
        inner := said.values["said"], Message
    ):
        said = inner
    if note.level != "warning":
        return None
    return TIES.get(said.code, TIES.get(f"{said.code.partition('.')[0]}.*", "reading"))
