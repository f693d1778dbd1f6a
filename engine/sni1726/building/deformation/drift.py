"""Storey drift and P-delta (SNI 1726:2019 and 2012: 7.8.6, 7.8.7, 7.12.1)."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from sni1726._core.formula import clause, least
from sni1726._core.numeric import at_most
from sni1726.building.forces.static import Static
from sni1726.building.irregularity.method import HIGH_CATEGORIES
from sni1726.building.model import Building, choice_name
from sni1726.building.record import Record
from sni1726.building.storeys import column, storey_heights, sums_from_top
from sni1726.messages import Caution, Note

from .sway import DriftCheck, StoreyDrift, Sway

ALLOWABLE_DRIFT = {
    "low-rise": {"I": 0.025, "II": 0.025, "III": 0.020, "IV": 0.015},
    "masonry-cantilever": {"I": 0.010, "II": 0.010, "III": 0.010, "IV": 0.010},
    "masonry": {"I": 0.007, "II": 0.007, "III": 0.007, "IV": 0.007},
    "other": {"I": 0.020, "II": 0.020, "III": 0.015, "IV": 0.010},
}
"""Allowable drift over storey height, by kind of structure and risk category (2019 Tabel 20)."""

NEGLIGIBLE_THETA = 0.10


@clause("loads.drift", {2019: "7.8.6 (44)", 2012: "7.8.6 (34)"}, "Δ", "m", of=("Cd", "Δe", "Ie"))
def design_drift(cd: float, elastic: float, ie: float) -> float:
    """A design drift or displacement from the elastic one, in metres (2019 7.8.6, eq 44)."""
    return cd * elastic / ie


@clause("loads.drift_limit", {2019: "7.12.1, Tabel 20", 2012: "7.12.1, Tabel 16"}, "Δa/hsx")
def tabulated_limit(structure: str, risk: str) -> float:
    """The allowable drift as a share of the storey's height (2019 7.12.1, Tabel 20)."""
    return ALLOWABLE_DRIFT[structure][risk]


@clause("loads.drift_limit_frames", {2019: "7.12.1.1", 2012: "7.12.1.1"}, "Δa/(ρ hsx)", of=("Δa/hsx", "ρ"))
def limit_for_moment_frames(ratio: float, rho: float) -> float:
    """The limit for a system of moment frames alone in KDS D to F (2019 7.12.1.1)."""
    return ratio / rho


@clause("loads.theta", {2019: "7.8.7 (45)", 2012: "7.8.7 (35)"}, "θ", of=("Px", "Δ", "Ie", "Vx", "hsx", "Cd"))
def stability_coefficient(
    load: float, drift: float, ie: float, shear: float, height: float, cd: float
) -> float:
    """θ, from the gravity load and the shear (kN), and the design drift and the height (m) (2019 eq 45)."""
    return load * drift * ie / (shear * height * cd)


@clause("loads.theta_reduced", {2019: "7.8.7", 2012: "7.8.7"}, "θ", of=("θ0",))
def reduced_coefficient(theta: float) -> float:
    """The θ to check, where the drifts already include P-delta (2019 7.8.7)."""
    return theta / (1 + theta)


@clause("loads.theta_max", {2019: "7.8.7 (46)", 2012: "7.8.7 (36)"}, "θmax", of=("Cd", "β"))
def stability_limit(cd: float, beta: float = 1.0) -> float:
    """θmax (2019 7.8.7, eq 46).

    >>> stability_limit(4.0), stability_limit(1.5)
    (0.125, 0.25)
    """
    return least(0.5 / (beta * cd), 0.25)


@clause("loads.p_delta", {2019: "7.8.7", 2012: "7.8.7"})
def p_delta_verdict(theta: float, theta_max: float) -> str:
    """``unstable`` over θmax, which may be under 0.10; else ``negligible`` up to 0.10, or ``amplify``."""
    if not at_most(theta, theta_max):
        return "unstable"
    return "negligible" if at_most(theta, NEGLIGIBLE_THETA) else "amplify"


@clause("loads.drift_amplified", {2019: "7.8.7", 2012: "7.8.7"}, "Δ′", "m", of=("Δ", "θ"))
def with_p_delta(drift: float, theta: float) -> float:
    """A drift (m) with the effect of P-delta, where θ is over 0.10 (2019 7.8.7)."""
    return drift / (1 - theta)


def with_amplified_drifts(moves: Sequence[float], rows: Sequence[StoreyDrift]) -> list[float]:
    """Displacements raised by P-delta, each by as much as the drifts beneath it are (2019 7.8.7)."""
    drifts = accumulate(row.drift_elastic or 0.0 for row in rows)
    raised = accumulate((row.drift_elastic or 0.0) * (row.p_delta_factor or 1.0) for row in rows)
    return [move * (new / old if old else 1.0) for move, new, old in zip(moves, raised, drifts, strict=True)]


def allowable_drift(building: Building, static: Static, record: Record) -> float | None:
    """The limit as a share of storey height; None for the one-storey buildings that have none."""
    row = _drift_row(building, record)
    if row == "low-rise" and building.storey_count == 1:
        record.say(Note("checks.no_drift_limit"))
        return None
    ratio = record.work(tabulated_limit.about(row=choice_name("drift-row", row)), row, building.risk)
    system = building.system
    # With a bare R and no frame named, it may be a moment frame.
    only_frames = system.family == "C" if system else building.frame not in ("steel-braced", "other")
    if not only_frames or static.kds not in HIGH_CATEGORIES or static.rho is None:
        return ratio
    if system is None and building.frame is None:
        record.say(Note("checks.frames_assumed"))
    return record.work(limit_for_moment_frames, ratio, static.rho)


def _drift_row(building: Building, record: Record) -> str:
    masonry = building.system is not None and building.system.masonry
    default = "masonry" if masonry else "other"
    row = building.drift_row or default
    too_tall = row == "low-rise" and (building.storey_count is None or building.storey_count > 4)
    if too_tall or (masonry and not row.startswith("masonry")):
        record.say(Caution("checks.row_masonry" if masonry else "checks.row_low_rise"))
        return default
    return row


def check_drift(building: Building, static: Static, sway: Sway | None, record: Record) -> DriftCheck:
    """Drift and stability of each storey (2019 and 2012), with the working of the worst."""
    limit, cd, ie = allowable_drift(building, static, record), static.factors.cd, static.ie
    if cd is None:
        if sway:
            record.say(Caution("checks.no_cd"))
        return DriftCheck(limit, None)
    theta_max = record.work(stability_limit, cd, building.beta)
    if building.beta < 1:
        record.say(Caution("checks.beta_claimed", beta=building.beta))
    if sway is None:
        return DriftCheck(limit, theta_max)

    rows = []
    thetas = _stability_coefficients(building, sway, cd, ie, record)
    for i, height in enumerate(storey_heights(building.storeys)):
        drift, theta = design_drift(cd, sway.drifts[i], ie), thetas[i] if thetas else None
        verdict = None if theta is None else p_delta_verdict(theta, theta_max)
        factor = with_p_delta(1.0, thetas[i]) if verdict == "amplify" and not sway.second_order else 1.0
        rows.append(
            StoreyDrift(
                drift_elastic=sway.drifts[i],
                drift=drift * factor,
                drift_ratio=drift * factor / height,
                drift_limit=None if limit is None else limit * height,
                drift_ok=limit is None or at_most(drift * factor / height, limit),
                theta=theta,
                p_delta=verdict,
                p_delta_factor=None if verdict in (None, "unstable") else factor,
            )
        )
    if sway.displacements:
        moves = zip(rows, with_amplified_drifts(sway.displacements, rows), strict=True)
        rows = [row._replace(displacement=design_drift(cd, move, ie)) for row, move in moves]
    worst = max(range(len(rows)), key=lambda i: rows[i].drift_ratio or 0.0)
    drift = record.work(design_drift.about(storey=building.storeys[worst].name), cd, sway.drifts[worst], ie)
    if (rows[worst].p_delta_factor or 1) > 1:
        record.work(with_p_delta, drift, thetas[worst])
    _report(building, rows, record)
    return DriftCheck(limit, theta_max, rows)


def _stability_coefficients(
    building: Building, sway: Sway, cd: float, ie: float, record: Record
) -> list[float]:
    """Each storey's θ, with the working of the largest. Empty where a model lacks what it needs."""
    storeys, gravity = building.storeys, column(building.storeys, "gravity")
    if not sway.shears or (building.model and not gravity):
        return []
    if not gravity:
        record.say(Note("checks.no_gravity"))
    loads = sums_from_top(gravity or [storey.weight for storey in storeys])
    figures = [
        (load, design_drift(cd, elastic, ie), ie, shear, height, cd)
        for load, elastic, shear, height in zip(
            loads, sway.drifts, sway.shears, storey_heights(storeys), strict=True
        )
    ]
    thetas = [stability_coefficient(*each) for each in figures]
    i = thetas.index(max(thetas))
    record.work(
        stability_coefficient.about("θ0" if sway.second_order else "θ", storey=storeys[i].name), *figures[i]
    )
    if not sway.second_order:
        return thetas
    record.work(reduced_coefficient, thetas[i])
    return [reduced_coefficient(theta) for theta in thetas]


def _report(building: Building, rows: Sequence[StoreyDrift], record: Record) -> None:
    for code, failing in (
        ("checks.drift_exceeded", [not row.drift_ok for row in rows]),
        ("checks.unstable", [row.p_delta == "unstable" for row in rows]),
        ("checks.p_delta", [(row.p_delta_factor or 1) > 1 for row in rows]),
    ):
        if names := [storey.name for storey, fails in zip(building.storeys, failing, strict=True) if fails]:
            record.say(Caution(code, storeys=names))
