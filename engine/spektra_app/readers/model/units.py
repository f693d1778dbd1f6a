"""Units as ETABS writes them, each with its factor to m, kN and kN/m. A mass gives its weight."""

from __future__ import annotations

import re

from spektra_app.readers.table.cells import words
from spektra_app.readers.table.units import FORCE, LENGTH, STIFFNESS, WEIGHT, Units, factor

from .layouts import Quantity

MEASURED: dict[Quantity, Units] = {"length": LENGTH, "force": FORCE, "mass": WEIGHT, "stiffness": STIFFNESS}
STANDARD: dict[Quantity, str] = {"length": "m", "force": "kN", "mass": "kN", "stiffness": "kN/m"}

# The ² of kN-s²/m is the first thing that a wrong code page spoils.
_SQUARED = re.compile(r"-s[^/]{1,4}/")
_INCH = re.compile(r"\bin\b")


def unit_factor(unit: str, quantity: Quantity) -> float | None:
    """The factor of a unit, if it is one of this quantity's.

    >>> unit_factor("N-s²/mm", "mass"), unit_factor("in", "length"), unit_factor("mm", "mass")
    (9.80665, 0.0254, None)
    """
    found = factor(_INCH.sub("inch", words(_SQUARED.sub("-s2/", unit))), MEASURED[quantity])
    return found and float(f"{found:.12g}")
