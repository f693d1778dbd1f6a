"""What the user says about a building, checked once."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, fields, replace
from typing import Any, Generic, TypeVar

from sni1726._core.numeric import checked, keep_plain
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.spectra.category import parse_risk

from .framing.systems import System, find_system
from .framing.uses import IMPORTANCE_2002, Use, find_use, risk_category, risk_notes
from .model_results import RUNS
from .model_results import ModelResults as ModelResults
from .storeys import HEIGHT_RANGE, MAX_STOREYS, WEIGHT_RANGE, Storey, check_storeys

FRAMES = ("steel-moment", "concrete-moment", "steel-braced", "other")
TA_METHODS = ("height", "storeys", "walls")
DRIFT_ROWS = ("other", "low-rise", "masonry-cantilever", "masonry")
IRREGULARITIES = ("H1a", "H1b", "H2", "H3", "H4", "H5", "V1a", "V1b", "V2", "V3", "V4", "V5a", "V5b")
REDUNDANCIES = (1.0, 1.3)

RANGES = {
    "height": (*HEIGHT_RANGE, "m"),
    "weight": (*WEIGHT_RANGE, "kN"),
    "storey_count": (1, MAX_STOREYS, ""),
    "period": (0.01, 30.0, "s"),
    "modal_shear": (0.001, WEIGHT_RANGE[1], "kN"),
    "cd": (1.0, 6.5, ""),
    "omega0": (1.0, 3.0, ""),
    "mu": (1.0, 5.3, ""),
    "beta": (0.1, 1.0, ""),
    "plan_width": (0.5, 1000.0, "m"),
    "vertical_period": (0.0, 2.0, "s"),
    "base_area": (1.0, 1e6, "m²"),
    "wall_areas": (0.01, 200.0, "m²"),
    "wall_lengths": (0.1, 300.0, "m"),
    "wall_heights": (*HEIGHT_RANGE, "m"),
}
"""Accepted range and unit of each figure. R is checked with its edition."""

_REGULAR = frozenset({"none", "regular", "beraturan", "tidak ada"})
_Given = TypeVar("_Given")
_Kept = TypeVar("_Kept")


def check_figure(name: str, value: float, option: str | None = None) -> float:
    """Refuse one of a building's figures outside its range."""
    option = option or name.replace("_", "-")
    checked(value, Message(f"building.name_{name}"), *RANGES[name], option)
    if name == "storey_count" and value != int(value):
        raise InputError("building.not_whole", field=option, value=value)
    return value


def choice_name(option: str, choice: str) -> Message:
    """One of an option's choices in words."""
    return Message(f"choices.{option}_{choice}".replace("-", "_"))


def parse_irregularities(given: str | Iterable[str] | None) -> frozenset[str] | None:
    """The types in a list or a text: empty for ``none``, and None where nothing is said.

    >>> sorted(parse_irregularities("h1a, V2")), parse_irregularities("none")
    (['H1a', 'V2'], frozenset())
    """
    if given is None:
        return None
    typed = given.strip() if isinstance(given, str) else ",".join(given) or "none"
    if typed.casefold() in _REGULAR:
        return frozenset()
    known = {kind.casefold(): kind for kind in IRREGULARITIES}
    parts = re.findall(r"[^\s,;]+", typed) or [typed]
    for part in parts:
        if part.casefold() not in known:
            named = {"option": "irregularities", "value": part[:40], "choices": ["none", *IRREGULARITIES]}
            raise InputError("input.choice", field="irregularities", **named)
    return frozenset(known[part.casefold()] for part in parts)


def parse_codes(given: str | Iterable[str]) -> frozenset[str]:
    """The codes of the warnings that the user settles, from a list or a text."""
    return frozenset(re.findall(r"[^\s,;]+", given.lower()) if isinstance(given, str) else given)


class _Converted(Generic[_Given, _Kept]):
    """A field that takes several forms and keeps one, so that both sides of it have exact types."""

    def __init__(self, convert: Callable[[_Given], _Kept], default: _Kept) -> None:
        self.convert, self.default = convert, default

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, instance: object, owner: type | None = None) -> _Kept:
        kept: _Kept = self.default if instance is None else vars(instance)[self.name]
        return kept

    def __set__(self, instance: object, value: _Given) -> None:
        vars(instance)[self.name] = self.convert(value)


def _as_system(system: System | str | None) -> System | None:
    return find_system(system) if isinstance(system, str) else system


def _as_use(use: Use | str | None) -> Use | None:
    return find_use(use) if isinstance(use, str) else use


class _Risk(str):
    """A risk category that remembers the one stated, so that a copy of the building can tell them apart."""

    stated: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Building:
    """A building in one direction of loading. Units are m, kN and s.

    Give ``storeys``, or ``height`` and ``weight``; and ``system``, or ``r`` (for 2002, ``r`` or ``mu``).
    A system or a use may be given by name. ``risk`` becomes the higher of the one stated and the use's, or
    II where there is neither. ``irregularities`` is None where the user has not said, and empty or ``none``
    for a regular building. ``displacements`` names the run that the storeys' displacements came from.
    Each flag asserts the conditions of a relief, which is still withheld where the rest contradicts them.
    ``confirm`` has the codes of the warnings whose doubts the user has settled.

    >>> Building(system="SRPMK", use="hospital", height=8, weight=1000)
    Building(height=8, weight=1000, risk='IV', use='hospital', system='C.5')
    """

    height: float = math.nan
    weight: float = math.nan
    storeys: _Converted[Iterable[Storey], tuple[Storey, ...]] = _Converted(tuple, ())
    storey_count: int | None = None
    risk: str = ""
    use: _Converted[Use | str | None, Use | None] = _Converted(_as_use, None)
    system: _Converted[System | str | None, System | None] = _Converted(_as_system, None)
    r: float | None = None
    cd: float | None = None
    omega0: float | None = None
    frame: str | None = None
    period: float | None = None
    modal_shear: float | None = None
    irregularities: _Converted[str | Iterable[str] | None, frozenset[str] | None] = _Converted(
        parse_irregularities, None
    )
    rho: float | None = None
    ta_method: str = "height"
    base_area: float | None = None
    wall_areas: _Converted[Iterable[float], tuple[float, ...]] = _Converted(tuple, ())
    wall_lengths: _Converted[Iterable[float], tuple[float, ...]] = _Converted(tuple, ())
    wall_heights: _Converted[Iterable[float], tuple[float, ...]] = _Converted(tuple, ())
    drift_row: str | None = None
    beta: float = 1.0
    vertical_period: float | None = None
    mu: float | None = None
    plan_width: float | None = None
    importance: str | None = None
    low_rise_cap: bool = False
    short_period_kds: bool = False
    raised_limit: bool = False
    one_storey_exception: bool = False
    half_live: bool = False
    p_delta_included: bool = False
    existing: bool = False
    displacements: str = "static"
    tables_only_kds: bool = False
    weak_storey_overstrength: bool = False
    model: ModelResults | None = None
    confirm: _Converted[str | Iterable[str], frozenset[str]] = _Converted(parse_codes, frozenset())
    notes: tuple[Note, ...] = field(default=(), init=False, compare=False)

    def __post_init__(self) -> None:
        keep_plain(self, (*RANGES, "r", "rho"))
        self._check_flags()
        stated = parse_risk(str(self.risk)) if self.risk else None
        stated = self.risk.stated if isinstance(self.risk, _Risk) and self.use else stated
        risk = _Risk(risk_category(self.use, stated))
        risk.stated = stated
        object.__setattr__(self, "risk", risk if self.use else str(risk))
        object.__setattr__(self, "notes", (*risk_notes(self.use, stated), *self._take_size_from_storeys()))
        for name in RANGES:
            given = getattr(self, name)
            for value in given if isinstance(given, tuple) else () if given is None else (given,):
                check_figure(name, value)
        model = self.model or ModelResults()
        model.check(len(self.storeys))
        for option, chosen, choices in (
            ("frame", self.frame, FRAMES),
            ("rho", self.rho, REDUNDANCIES),
            ("ta-method", self.ta_method, TA_METHODS),
            ("drift-row", self.drift_row, DRIFT_ROWS),
            ("importance", self.importance, tuple(IMPORTANCE_2002)),
            *(("displacements", run, RUNS) for run in (self.displacements, model.run)),
            *(
                ("irregularities", kind, IRREGULARITIES)
                for kind in (*model.irregularities, *(model.unchecked or ()))
            ),
        ):
            if chosen is not None and chosen not in choices:
                raise InputError("input.choice", field=option, option=option, value=chosen, choices=choices)

    def under(self, edition: int) -> Building:
        """The building with the risk category that an edition gives its use.

        >>> Building(r=8, use="worship", height=8, weight=1000).under(2012).risk
        'III'
        """
        if self.use is None or (use := self.use.under(edition)) == self.use:
            return self
        return replace(self, use=use)

    def _check_flags(self) -> None:
        """Refuse a text for a flag: to Python, "no" is true, and it would claim the relief."""
        for each in fields(self):
            if each.type == "bool" and (value := getattr(self, each.name)) not in (True, False, None):
                option, choices = each.name.replace("_", "-"), ["True", "False"]
                raise InputError("input.choice", field=option, option=option, value=value, choices=choices)

    def _take_size_from_storeys(self) -> list[Note]:
        """The storeys overrule a typed height, weight or count, with a caution where they differ."""
        if not self.storeys:
            for name in ("height", "weight"):
                if getattr(self, name) is None or math.isnan(getattr(self, name)):
                    raise InputError("building.no_size", field=name)
            return []
        check_storeys(self.storeys)
        notes: list[Note] = []
        for name, used in (
            ("height", self.storeys[-1].elevation),
            ("weight", math.fsum(storey.weight for storey in self.storeys)),
            ("storey_count", len(self.storeys)),
        ):
            typed = getattr(self, name)
            if typed is not None and abs(typed - used) > 1e-3 * used:
                notes.append(
                    Caution("building.table_counts", option=name.replace("_", "-"), typed=typed, used=used)
                )
            object.__setattr__(self, name, used)
        return notes

    def __repr__(self) -> str:
        main: dict[str, Any] = {
            "height": self.height,
            "weight": self.weight,
            "storey_count": self.storey_count,
            "risk": self.risk,
            "use": self.use and self.use.id,
            "system": self.system and self.system.id,
            "r": self.r,
        }
        return f"Building({', '.join(f'{name}={value!r}' for name, value in main.items() if value)})"
