"""The clause of each step of a building's working, by the step's name. It serves ``Record.clause``."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from functools import cache

from sni1726._core.formula import Clause

from . import analysis
from .forces.static import WEIGHT
from .framing.factors import WHERE_2002
from .framing.systems import TABLE
from .modal.response import combine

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
