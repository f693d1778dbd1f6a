"""The keys of a building's result."""

from __future__ import annotations

from typing import Annotated, Literal, TypedDict

from sni1726.building.result import StoreyResult
from spektra_app.inputs.site.keys import DesignResult
from spektra_app.readers.table.read_back import Reading


class ReasonItem(TypedDict):
    """One thing that the verdict rests on."""

    code: Annotated[str, "What it is about. Match on this, never on the text"]
    effect: Annotated[
        Literal["bars", "unknown", "condition", "unchecked"],
        "It bars the structure, might bar it, must be met by the design, or is a check not yet made",
    ]
    clause: Annotated[str, "The clause of the standard; empty for a doubt or a statement"]
    message: Annotated[str, "The reason in the reader's language"]


class CheckItem(TypedDict):
    """One rule that the structure must meet."""

    key: Annotated[str, "Which check it is, such as `drift`"]
    direction: Annotated[Literal["x", "y"] | None, "Its direction in a model; else null"]
    passed: Annotated[
        bool | None, "Null where it is not decided. For an irregularity, false says that it exists"
    ]
    decides: Annotated[bool, "Whether `permitted` rests on it"]
    label: Annotated[str, "Its name"]
    outcome: Annotated[str, "Its outcome in a word"]
    clause: Annotated[str, "Its clause; empty where it has none of its own"]
    demand: Annotated[float | None, "What is asked of the structure"]
    limit: Annotated[float | None, "What is allowed or on hand"]
    unit: Annotated[str, "The unit of both"]
    detail: Annotated[str, "The figures that decide it"]
    needs: Annotated[str, "The table to export or the option to give, where something is lacking"]
    settle: Annotated[list[str], "The options that would settle it"]


class DoubtItem(TypedDict):
    """A warning that keeps checks from passing until it is settled."""

    code: Annotated[str, "The warning's code. Giving it in `confirm` settles the doubt"]
    message: Annotated[str, "The warning"]
    statement: Annotated[str, "What the user states in settling it"]
    checks: Annotated[list[str], "The keys of the checks that rest on it"]
    settled: Annotated[bool, "Whether the user has made that statement"]


class RegularityItem(TypedDict):
    """One type of irregularity."""

    type: Annotated[str, "H1a to V5b"]
    name: Annotated[str, "The type in words"]
    state: Annotated[Literal["present", "absent", "unchecked"], "Whether the structure has it"]
    basis: Annotated[Literal["results", "waiver", "user"] | None, "What says so"]
    figure: Annotated[float | None, "The worst ratio in the results, before any waiver"]
    limit: Annotated[float | None, "The ratio beyond which it exists"]
    storeys: Annotated[list[str], "The storeys where it was found"]


class VerdictKeys(TypedDict):
    """The overall verdict."""

    permitted: Annotated[
        bool | None, "False if a check that decides has failed, else null if one is undecided, else true"
    ]
    verdict: Annotated[str, "The same in one sentence"]
    needs: Annotated[str, "What would decide an undecided verdict; else empty"]
    reasons: Annotated[list[ReasonItem], "What the verdict rests on, the gravest first"]
    checks: Annotated[list[CheckItem], "Each check"]
    doubts: Annotated[list[DoubtItem], "The warnings that bear on the checks"]
    never_checked: Annotated[str, "What no result ever covers"]


class ConsequenceItem(TypedDict):
    """One requirement of one irregularity in this KDS."""

    irregularity: Annotated[str, "The type, H1a to V5b"]
    name: Annotated[str, "The type in words"]
    storeys: Annotated[list[str], "The storeys where it was found; empty if it was only declared"]
    rule: Annotated[str, "The requirement's code; none where this KDS asks nothing"]
    clause: Annotated[str, "The clause of the standard"]
    text: Annotated[str, "The requirement in the reader's language"]


class SystemItem(TypedDict):
    """A row of the table of structural systems."""

    id: Annotated[str, "Its row, such as C.5"]
    family: Annotated[str, "The letter of its group"]
    family_name: Annotated[str, "That group in words"]
    name: Annotated[str, "Its name"]
    full_name: Annotated[str, "The same, with its group where that tells it from another row"]
    r: Annotated[float, "R"]
    omega0: Annotated[float, "Ω0"]
    cd: Annotated[float, "Cd"]
    r_2002: Annotated[float | None, "Its R under 2002, where known"]
    limits: Annotated[dict[str, float | str], "Height limit by KDS, m; NL for no limit, NP for not permitted"]
    footnotes: Annotated[list[str], "The conditions attached to it"]
    allowed: Annotated[bool | None, "Whether the table allows it here"]
    limit: Annotated[float | None, "The height limit that applies, m"]
    reason: Annotated[str | None, "Why it is not allowed"]


class CsBounds(TypedDict):
    """The bounds on Cs, each null where it does not apply."""

    basic: Annotated[float | None, "Eq 31"]
    upper: Annotated[float | None, "Eq 32 or 33"]
    lower: Annotated[float | None, "Eq 34"]
    lower_s1: Annotated[float | None, "Eq 35"]


class CombinationItem(TypedDict):
    """A seismic load combination."""

    method: Annotated[
        Literal["strength", "allowable", "overstrength", "allowable-overstrength"],
        "The design method, with or without overstrength",
    ]
    name: Annotated[str, "Its name, such as U1"]
    d: Annotated[float, "Factor on dead load, Ev included"]
    l: Annotated[float, "Factor on live load"]  # noqa: E741
    ex: Annotated[float, "Factor on the earthquake along x"]
    ey: Annotated[float, "Factor on the earthquake along y"]
    text: Annotated[str, "The combination written out"]
    foundation: Annotated[bool, "Whether foundations take it: with overstrength in 2019, without it in 2012"]


class BaseShearResult(DesignResult, VerdictKeys):
    """A building's loads and checks in one direction."""

    use: Annotated[str | None, "The building's use"]
    height: Annotated[float, "Height above the base, m"]
    weight: Annotated[float, "Effective seismic weight W, kN"]
    storey_count: Annotated[int | None, "The number of storeys"]
    reading: Annotated[Reading | None, "The storey table as it was read"]
    system: Annotated[SystemItem | None, "The structural system"]
    system_allowed: Annotated[
        bool | None, "Whether the table of systems allows it. For the whole verdict, see permitted"
    ]
    r: Annotated[float, "R"]
    omega0: Annotated[float | None, "Ω0"]
    cd: Annotated[float | None, "Cd"]
    rho: Annotated[float | None, "The redundancy factor ρ"]
    irregularities: Annotated[list[str] | None, "The types declared or found; null where nothing is known"]
    unchecked_irregularities: Annotated[list[str], "The types that are neither present nor ruled out"]
    regularity: Annotated[list[RegularityItem], "Every type of irregularity; empty under 2002"]
    consequences: Annotated[list[ConsequenceItem], "What each irregularity requires in this KDS"]
    ta: Annotated[float | None, "The approximate period Ta, s"]
    cu: Annotated[float | None, "Cu"]
    t_max: Annotated[float | None, "The limit on the period, s"]
    t_computed: Annotated[float | None, "The period from an analysis, s"]
    t: Annotated[float | None, "The period used, s"]
    sds_used: Annotated[float | None, "The SDS used for Cs, g"]
    cs: Annotated[float, "The seismic response coefficient"]
    cs_governs: Annotated[Literal["basic", "upper", "lower", "lower_s1"], "The bound that sets it"]
    cs_bounds: Annotated[CsBounds, "All of its bounds"]
    v: Annotated[float, "The static base shear V, kN"]
    v_kds_a: Annotated[float | None, "The least lateral force in KDS A, kN"]
    k: Annotated[float, "The exponent of the vertical distribution"]
    overturning: Annotated[float | None, "The overturning moment at the base, kN·m"]
    static_allowed: Annotated[bool | None, "Whether the static method may be used; null if that is not known"]
    modal_share: Annotated[float, "The share of V that a modal analysis must reach"]
    v_modal_min: Annotated[float, "That base shear, kN"]
    scale_factor_initial: Annotated[float, "g Ie / R, m/s²"]
    scale_factor: Annotated[float, "The factor to type into the model, m/s²"]
    v_modal: Annotated[float | None, "The modal base shear Vt, kN"]
    modal_scale: Annotated[float | None, "The factor on modal forces"]
    drift_scale: Annotated[float | None, "The factor on modal drifts"]
    v_design: Annotated[float | None, "The modal base shear after scaling, kN"]
    storeys: Annotated[list[StoreyResult], "The storeys, from the bottom up"]
    displacements: Annotated[
        Literal["static", "modal"] | None, "The run behind the drifts; only modal ones take drift_scale"
    ]
    drift_limit_ratio: Annotated[float | None, "Allowable drift over storey height"]
    drift_ok: Annotated[bool | None, "Whether every drift is within its limit; null if not checked"]
    theta_max: Annotated[float | None, "The limit on θ"]
    stable: Annotated[bool | None, "Whether every θ is within it; null if not checked"]
    ev: Annotated[float | None, "Ev as a share of the dead load"]
    cv: Annotated[float | None, "The vertical coefficient of 2002"]
    combinations: Annotated[list[CombinationItem], "The seismic load combinations"]
    unverified: Annotated[list[str], "The unverified provisions that the result rests on"]


class ModalResult(BaseShearResult):
    """A building's loads and checks from its modes, the longest period first."""

    periods: Annotated[list[float], "Each mode's period, s"]
    mass_ratios: Annotated[list[float], "Its share of the mass"]
    cumulative_mass_ratios: Annotated[list[float], "The running total of those shares"]
    modes_for_90: Annotated[int, "How many modes reach 90% of the mass"]
    participation_factors: Annotated[list[float], "Each mode's participation factor"]
    shapes: Annotated[list[list[float]], "Its shape, from the bottom up, with a largest entry of 1"]
    modal_sa: Annotated[list[float], "Its spectral acceleration, g"]
    modal_shears: Annotated[list[float], "Its base shear, kN"]
    v_srss: Annotated[float, "Their combination by SRSS, kN"]
    v_cqc: Annotated[float, "Their combination by CQC, kN"]
    combination: Annotated[Literal["cqc", "srss"], "The combination used"]
