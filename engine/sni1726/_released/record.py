"""The methods by which a ``Record`` took an equation of the caller's own."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from functools import cache

from sni1726._core.formula import Clause
from sni1726._core.working import Step
from sni1726.building import analysis
from sni1726.building.forces.factors import WHERE_2002
from sni1726.building.forces.static import WEIGHT
from sni1726.building.framing.systems import TABLE
from sni1726.building.modal.response import combine
from sni1726.building.record import Record
from sni1726.messages import Message

_STATED = {
    "weight": WEIGHT,
    **dict.fromkeys(("r", "omega0"), TABLE | WHERE_2002),
    **dict.fromkeys(("cd", "height_limit"), TABLE),
    **dict.fromkeys(("v_srss", "v_cqc"), combine.where),
    "moments": {2019: "7.8.3 (41)", 2012: "7.8.3", 2002: "6.1.3"},
    "sav": {2019: "6.11"},
    "t": {2002: "6.2"},
}
"""Figures that are given or summed, and so have no function under ``@clause``."""


@cache
def citations() -> dict[str, Mapping[int, str]]:
    """Each step's clause by edition. Importing ``analysis`` has loaded every module that has a step."""
    found: dict[str, Mapping[int, str]] = dict(_STATED)
    for path, module in list(sys.modules.items()):
        if path.startswith(f"{analysis.__package__}."):
            for each in vars(module).values():
                if isinstance(each, Clause):
                    name = each.label.removeprefix("loads.")
                    found[name] = {**each.where, **found.get(name, {})}
    return found


def step(
    self: Record,
    name: str,
    symbol: str,
    value: float,
    unit: str = "",
    equation: str = "",
    operands: Mapping[str, float] | None = None,
    **label: object,
) -> float:
    """Write down a figure with an equation of the caller's own, and hand the figure back."""
    said = Message(f"loads.{name}", **label)
    self.steps.append(Step(said, symbol, value, unit, clause(self, name), equation, operands or {}))
    return value


def clause(self: Record, name: str) -> str:
    """The clause, in this edition, of the step whose label is ``loads.<name>``; empty if it has none."""
    return citations()[name].get(self.edition, "")
