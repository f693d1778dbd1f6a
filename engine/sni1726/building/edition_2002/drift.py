"""Service and ultimate drift in SNI 03-1726-2002 (8.1, 8.2)."""

from __future__ import annotations

from sni1726._core.formula import clause, least
from sni1726._core.numeric import at_most
from sni1726.building.deformation.sway import DriftCheck, StoreyDrift, Sway
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.building.storeys import storey_heights
from sni1726.messages import Caution

ULTIMATE_DRIFT_2002 = 0.02


@clause("loads.drift", {2002: "8.2"}, "Δ", "m", of=("R", "Δe", "f"))
def ultimate_drift(r: float, elastic: float, scale: float | None = None) -> float:
    """The ultimate drift (m). An irregular building's is divided by the scale of its modal forces."""
    drift = 0.7 * r * elastic
    return drift / scale if scale else drift


@clause("loads.ultimate_limit", {2002: "8.2"}, "Δa", "m", of=("hsx",))
def ultimate_limit(height: float) -> float:
    """The limit on a storey's ultimate drift, from its height, in metres (2002 8.2)."""
    return ULTIMATE_DRIFT_2002 * height


@clause("loads.service_limit", {2002: "8.1"}, "Δs", "m", of=("hsx", "R"))
def service_limit(height: float, r: float) -> float:
    """The limit on a storey's elastic drift, from its height, in metres (2002 8.1)."""
    return least(0.03 * height / r, 0.030)


@clause("loads.separation", {2002: "8.2"}, "s", "m", of=("H",))
def least_separation(height: float) -> float:
    """The least distance to the next building, from this one's height, in metres (2002 8.2)."""
    return 0.025 * height


def check_drift_2002(
    building: Building, r: float, sway: Sway | None, scale: float, record: Record
) -> DriftCheck:
    """Service and ultimate drift in 2002. An irregular building's ultimate drift is divided by ``scale``."""
    record.work(least_separation, building.height)
    if sway is None:
        return DriftCheck(ULTIMATE_DRIFT_2002, None)
    record.rests_on("drift")
    divisor = scale if building.irregularities and scale > 1 else None
    storeys, heights, rows = building.storeys, storey_heights(building.storeys), []
    for i, (elastic, height) in enumerate(zip(sway.drifts, heights, strict=True)):
        drift, limit, service = (
            ultimate_drift(r, elastic, divisor),
            ultimate_limit(height),
            service_limit(height, r),
        )
        rows.append(
            StoreyDrift(
                displacement=ultimate_drift(r, sway.displacements[i], divisor)
                if sway.displacements
                else None,
                drift_elastic=elastic,
                drift=drift,
                drift_ratio=drift / height,
                drift_limit=limit,
                drift_ok=at_most(drift, limit) and at_most(elastic, service),
                service_limit=service,
            )
        )
    worst = max(range(len(rows)), key=lambda i: sway.drifts[i] / heights[i])
    record.work(ultimate_drift.about(storey=storeys[worst].name), r, sway.drifts[worst], divisor)
    record.work(ultimate_limit, heights[worst])
    record.work(service_limit, heights[worst], r)
    if names := [storey.name for storey, row in zip(storeys, rows, strict=True) if not row.drift_ok]:
        record.say(Caution("checks.drift_exceeded", storeys=names))
    return DriftCheck(ULTIMATE_DRIFT_2002, None, rows)
