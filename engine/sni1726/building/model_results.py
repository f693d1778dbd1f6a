"""What a model of the whole structure, solved in another program, gave in one direction."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sni1726.messages import InputError

RUNS = ("static", "modal")
_BY_STOREY = ("drifts", "shears", "displacements", "centre_drifts", "torsion_ratios", "ax")


class Account(NamedTuple):
    """One account of the storeys' stiffnesses, with the drift ratios that go with it. Only ratios matter."""

    stiffnesses: Sequence[float]
    drift_ratios: Sequence[float]


class Evidence(NamedTuple):
    """What one direction shows: every account of stiffness, and each storey's torsion ratio."""

    accounts: Sequence[Account]
    torsion: Sequence[float | None]


@dataclass(frozen=True, slots=True, kw_only=True)
class ModelResults:
    """Each list has one entry for each storey, from the bottom up, and is empty where it is not known.

    ``drifts`` are elastic storey drifts at the worst point (m), from a ``static`` or a ``modal`` run.
    ``shears`` (kN), ``displacements`` and ``centre_drifts`` (m, without torsion) come from the same run.
    A modal run must be at the scale g Ie / R, like the building's ``modal_shear``. P-delta is checked only
    where there are ``shears`` and the storeys have gravity loads.

    ``irregularities`` has the types that were found elsewhere, each with the names of its storeys.
    ``unchecked`` has the types that were neither found nor ruled out; None leaves that to the building's
    own ``irregularities``. With ``search`` off, the storeys are not searched for soft and heavy ones.
    ``evidence`` has every direction of the model, to be searched in place of this one alone.
    """

    run: str = "static"
    drifts: Sequence[float] = ()
    shears: Sequence[float] = ()
    displacements: Sequence[float] = ()
    centre_drifts: Sequence[float] = ()
    torsion_ratios: Sequence[float | None] = ()
    ax: Sequence[float | None] = ()
    irregularities: Mapping[str, Sequence[str]] = field(default_factory=dict)
    unchecked: Collection[str] | None = None
    search: bool = True
    evidence: Sequence[Evidence] = ()

    def check(self, storey_count: int) -> None:
        """Refuse lists that do not fit the storeys."""
        for name in _BY_STOREY:
            values = getattr(self, name)
            finite = all(value is None or math.isfinite(value) for value in values)
            if len(values) not in (0, storey_count) or not finite:
                raise InputError("building.model_length", field="model", name=name, count=storey_count)
        if 0 in self.shears:
            raise InputError("building.model_shear", field="model")
