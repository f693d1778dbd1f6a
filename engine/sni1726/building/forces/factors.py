"""R, Ω0 and Cd of a building, from its system or as typed."""

from __future__ import annotations

from typing import NamedTuple

from sni1726._core.formula import clause
from sni1726._core.numeric import checked
from sni1726.building.framing.systems import OVERSTRENGTH_2002, R_2002, TABLE, System
from sni1726.building.model import Building, check_figure
from sni1726.building.record import Record
from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Note

F1 = 1.6
"""The overstrength of loads and materials in SNI 03-1726-2002: R = f1 μ."""

WHERE_2002 = {2002: "4.3"}
_FULL_DUCTILITY = (5.3, 8.5)
"""μ and R in the last row of the 2002 Tabel 2, which rounds 1.6 × 5.3 up."""


class Factors(NamedTuple):
    """The response modification, overstrength and deflection amplification factors."""

    r: float
    omega0: float | None
    cd: float | None


@clause("loads.r", WHERE_2002, "R", of=("μ",))
def reduction_by_ductility(mu: float) -> float:
    """R = f1 μ (2002 4.3)."""
    return F1 * mu


def response_modification(
    edition: int, system: System | None, r: float | None, mu: float | None = None
) -> float:
    """R from a system or as typed. In 2002 a typed R or μ comes before the system's.

    >>> response_modification(2002, None, None, mu=2.5)
    4.0
    """
    if not rules_of(edition).zoned:
        if system and r is not None:
            raise InputError("building.system_and_r", field="r")
        if system:
            return float(system.r)
        if r is None:
            raise InputError("building.no_system", field="system")
        return checked(r, "R", 1.0, 8.0, "", "r")
    if r is not None and mu is not None:
        raise InputError("building.r_and_mu", field="mu")
    if mu is not None:
        return (
            _FULL_DUCTILITY[1] if mu == _FULL_DUCTILITY[0] else reduction_by_ductility(check_figure("mu", mu))
        )
    if r is not None:
        return checked(r, "R", F1, _FULL_DUCTILITY[1], "", "r")
    if system is None or system.id not in R_2002:
        raise InputError("building.no_r_2002", field="mu")
    return R_2002[system.id]


def system_factors(building: Building, record: Record) -> Factors:
    """The three factors with their working (2019 and 2012)."""
    system = building.system
    r = record.state("r", TABLE, "R", response_modification(record.edition, system, building.r))
    omega0, cd = (system.omega0, system.cd) if system else (building.omega0, building.cd)
    if system is None:
        record.say(Note("analysis.bare_r"))
    elif building.omega0 not in (None, omega0) or building.cd not in (None, cd):
        record.say(Caution("analysis.factors_from_system", id=system.id))
    for name, symbol, value in (("omega0", "Ω0", omega0), ("cd", "Cd", cd)):
        if value is not None:
            record.state(name, TABLE, symbol, value)
    return Factors(r, omega0, cd)


def factors_2002(building: Building, record: Record) -> Factors:
    """R with its working, and the overstrength where it is known (SNI 03-1726-2002 4.3)."""
    mu = building.mu
    r = response_modification(record.edition, building.system, building.r, mu)
    if mu is None or mu == _FULL_DUCTILITY[0]:
        record.state("r", WHERE_2002, "R", r)
    else:
        record.work(reduction_by_ductility, mu)
    from_table = building.r is None and mu is None
    return Factors(
        r, record.state("omega0", WHERE_2002, "f", OVERSTRENGTH_2002) if from_table else None, None
    )
