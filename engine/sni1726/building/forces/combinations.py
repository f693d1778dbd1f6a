"""The seismic load combinations written out, with Ev, ρ and 100/30 (2019 4.2.2.3, 4.2.3.3, 7.4, 7.5.3)."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

from sni1726._core.formula import clause
from sni1726._core.numeric import at_most
from sni1726.building.model import Building
from sni1726.building.record import Record
from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, InputError, Language, Message, Note, format_number
from sni1726.spectra.design import Spectrum
from sni1726.spectra.vertical import vertical_spectrum

from .static import Static

ORTHOGONAL_SHARE = 0.3

FULL_LIVE_LOAD = {
    **dict.fromkeys(("assembly", "cinema", "stadium", "worship", "shelter"), "assembly"),
    "emergency-service": "garage",
    **dict.fromkeys(("warehouse", "factory"), "heavy"),
}
"""The uses that rule out 0.5 L, and why."""

# The factors on D, Ev, Eh and L.
_STRENGTH = ((1.2, 1.0, 1.0, 1.0), (0.9, -1.0, 1.0, 0.0))
_ALLOWABLE = ((1.0, 0.7, 0.7, 0.0), (1.0, 0.525, 0.525, 0.75), (0.6, -0.7, 0.7, 0.0))


class Combination(NamedTuple):
    """Factors on dead load, live load, and the earthquake QE along x and y."""

    method: str
    name: str
    dead: float
    live: float
    ex: float
    ey: float

    def text(self, language: Language) -> str:
        """The combination as an engineer writes it.

        >>> Combination("strength", "U1", 0.706, 0.0, -1.3, 0.39).text("en")
        '0.706 D − 1.3 Ex + 0.39 Ey'
        """
        terms = zip((self.dead, self.live, self.ex, self.ey), ("D", "L", "Ex", "Ey"), strict=True)
        return " ".join(
            f"{'−' if factor < 0 else '+'} {format_number(abs(factor), language, '.4g')} {load}"
            for factor, load in terms
            if factor
        ).removeprefix("+ ")

    def to_json(self, language: Language, edition: int = DEFAULT_EDITION) -> dict[str, Any]:
        """The combination as an item of a result's ``combinations``."""
        factors = {"d": self.dead, "l": self.live, "ex": self.ex, "ey": self.ey}
        names = {"method": self.method, "name": self.name}
        foundation = ("overstrength" in self.method) == rules_of(edition).foundation_overstrength
        return {**names, **factors, "text": self.text(language), "foundation": foundation}


@clause("loads.ev", {2019: "7.4.2.2 (25)", 2012: "7.4.2.2 (17)"}, "Ev/D", of=("SDS",))
def vertical_factor(sds: float) -> float:
    """Ev as a share of the dead load, from SDS in g (2019 7.4.2.2, eq 25)."""
    return 0.2 * sds


@clause("loads.ev_spectrum", {2019: "7.4.2.2 (26)"}, "Ev/D", of=("Sav",))
def vertical_factor_by_spectrum(sav: float) -> float:
    """Ev as a share of the dead load, from the vertical spectrum's Sav in g (2019 7.4.2.2, eq 26)."""
    return 0.3 * sav


def vertical_effect(building: Building, spectrum: Spectrum, static: Static, record: Record) -> float:
    """Ev as a factor on the dead load: 0.2 SDS (eq 25), or 0.3 Sav at a given vertical period (eq 26)."""
    period = building.vertical_period
    if period is not None and (
        not rules_of(record.edition).has_vertical_spectrum or static.kds in ("A", "B")
    ):
        record.say(Note("checks.vertical_unused"))
    elif period is not None:
        vertical = vertical_spectrum(spectrum)
        if vertical is None or (sav := vertical.sa(period)) is None:
            raise InputError("checks.vertical_needs_ss", field="vertical-period")
        record.state("sav", {2019: "6.11"}, "Sav", sav, "g", period=period)
        record.say(Caution("checks.vertical_used"))
        return record.work(vertical_factor_by_spectrum, sav)
    sds = static.sds_used if rules_of(record.edition).low_rise_caps_sds and static.sds_used else spectrum.sds
    if static.kds == "B" and rules_of(record.edition).ev_optional_sds is None:
        record.say(Note("checks.ev_optional"))
    elif (limit := rules_of(record.edition).ev_optional_sds) and at_most(sds, limit):
        record.say(Note("checks.ev_optional_by_sds", limit=limit))
    return record.work(vertical_factor, sds)


def half_live_holds(building: Building, record: Record) -> bool:
    """Whether L takes 0.5: on the user's word, unless the use rules it out (2019 4.2.2.3)."""
    if not building.half_live:
        return False
    rules = rules_of(record.edition)
    if building.use and (kind := FULL_LIVE_LOAD.get(building.use.id)):
        why = Message(f"checks.full_live_{kind}", limit=rules.half_live_limit)
        record.say(Caution("checks.half_live_refused", use=building.use.name, why=why, at=rules.clauses))
        return False
    record.say(Caution("checks.half_live", limit=rules.half_live_limit))
    return True


@clause(
    "loads.combinations",
    {2019: "4.2.2.3, 4.2.3.3, 7.4.2, 7.4.3, 7.5.3", 2012: "4.2.2, 4.2.3, 7.4.2.3, 7.4.3.2, 7.5.3"},
)
def load_combinations(
    ev: float, rho: float, omega0: float | None, half_live: bool = False
) -> list[Combination]:
    """Every sign of 100/30 for strength (U), allowable stress (A) and, with Ω0, each with it (O, AO)."""
    live = 0.5 if half_live else 1.0
    strength = [(dead, on_ev, on_eh, live * on_live) for dead, on_ev, on_eh, on_live in _STRENGTH]
    groups = [("strength", "U", strength, rho), ("allowable", "A", list(_ALLOWABLE), rho)]
    if omega0 is not None:
        groups += [
            ("overstrength", "O", strength, omega0),
            ("allowable-overstrength", "AO", list(_ALLOWABLE), omega0),
        ]
    return [
        Combination(
            method, f"{letter}{number}", dead + on_ev * ev, on_live, on_eh * on_qe * x, on_eh * on_qe * y
        )
        for method, letter, rows, on_qe in groups
        for number, ((dead, on_ev, on_eh, on_live), (x, y)) in enumerate(
            product(rows, _directions()), start=1
        )
    ]


def _directions() -> Iterator[tuple[float, float]]:
    for x, y in ((1.0, ORTHOGONAL_SHARE), (ORTHOGONAL_SHARE, 1.0)):
        yield from product((x, -x), (y, -y))
