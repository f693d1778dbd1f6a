"""Units as headers and cells spell them, each with its factor to m, kN, kPa and m/s.

A key is a regular expression for the unit's words (``cells.words``), so ``kN/m`` is ``kn m``.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from sni1726._core.numeric import G

Units = Mapping[str, float]

_FOOT = 0.3048
_POUND = 0.45359237 * G / 1000
SECOND = "(?:s|sec|d|dt|dtk|det|detik)"

LENGTH: Units = {
    "m|meters?|metres?|mtr|m ?(?:bgl|dpl|asl|msl)": 1.0,
    "cm|[cs]entimet(?:er|re)s?": 0.01,
    "mm|mill?imet(?:er|re)s?": 0.001,
    "km|kilomet(?:er|re)s?": 1000.0,
    "ft|feet|foot|kaki": _FOOT,
    "in|inch|inches|inci": _FOOT / 12,
}
FORCE: Units = {
    "k ?n|kilo ?newtons?": 1.0,
    "n|newtons?": 0.001,
    "dan": 0.01,
    "mn": 1000.0,
    "kg|kgf|kg f|kilograms?|kilo": G / 1000,
    "t|tf|(?:metri[ck] )?tons?|tonf|ton f|tonnes?|tonnef": G,
    "kips?": 1000 * _POUND,
    "lbs?|lbf": _POUND,
}


def _over_length(between: str, scale: float) -> Units:
    return {
        f"(?:{force}){between} ?(?:per )?(?:{length})": scale * kilonewtons / metres
        for force, kilonewtons in FORCE.items()
        for length, metres in LENGTH.items()
    }


STIFFNESS = _over_length("", 1.0)
_THOUSAND = "(?:x ?)?(?:1 ?000|10 ?3)|000|ribu(?:an)?|thousands?(?: of)?"
_THOUSANDS = {
    f"(?:{_THOUSAND}) ?(?:{name})|(?:{name}) x ?(?:1 ?000|10 ?3)": 1000 * kn for name, kn in FORCE.items()
}
WEIGHT: Units = {**FORCE, **_THOUSANDS, **_over_length(f" ?{SECOND} ?2", G)}
"""A force, or a mass (kg, t, kN·s²/m) with the factor that gives its weight."""

STRESS: Units = {
    "kpa|kn m ?2": 1.0,
    "mpa|n mm ?2": 1000.0,
    "kgf? cm ?2|ksc": 10 * G,
    "(?:t|tf|ton|tonf) m ?2": G,
    "kgf? m ?2": G / 1000,
    "pa|n m ?2": 0.001,
    "bar": 100.0,
    "psf|lbf? ft ?2": _POUND / _FOOT**2,
    "ksf|kips? ft ?2": 1000 * _POUND / _FOOT**2,
    "tsf": 2000 * _POUND / _FOOT**2,
    "psi": 144 * _POUND / _FOOT**2,
}
VELOCITY: Units = {
    f"m (?:per )?{SECOND}(?: 1)?|ms(?: 1)?|mps": 1.0,
    f"km {SECOND}": 1000.0,
    f"cm {SECOND}": 0.01,
    f"ft {SECOND}|fps": _FOOT,
}
PERCENT: Units = {"percent|persen|pct": 1.0}

_BLOW = "(?:blows?|pukulan|pkl|n)"
BLOWS: Units = {
    f"{_BLOW}|(?:{_BLOW} )?(?:per )?(?:ft|feet|foot|kaki|30 ?cm|300 ?mm|0 30? ?m)|bpf": 1.0,
    f"{_BLOW} (?:per )?(?:m|meter|metre)": 0.3,
}

_ANY = (LENGTH, FORCE, STRESS, VELOCITY, PERCENT, BLOWS)
_OTHERS = "g|gr|gal|deg|derajat|degrees?|pcf|ksi|cc|knm|dm|yd|(?:s|sec|det|detik|m|cm|mm|ft) ?[23]?"
_WORD = "|".join([*(name for units in _ANY for name in units), _OTHERS])
_UNIT_LIKE = re.compile(f"(?:(?:{_WORD})(?: per)?(?: |$)){{1,4}}")

SPELLINGS = (
    *("m", "cm", "mm", "km", "ft", "in", "kN", "N", "MN", "kgf", "kg", "tonf", "ton", "kip", "lb", "kN·s²/m"),
    *("kN/m", "kN/cm", "kN/mm", "N/m", "N/mm", "kgf/m", "kgf/cm", "kgf/mm", "tonf/m", "tonf/cm", "tonf/mm"),
    *("kip/in", "kip/ft", "kPa", "MPa", "kg/cm²", "t/m²", "psf", "ksf", "tsf", "psi"),
    *("m/s", "km/s", "ft/s", "g", "gal", "m/s²", "%", "s", "deg"),
)
"""Units as a drop-down offers them. A column offers those that are among its own."""


def factor(spelling: str, units: Units) -> float | None:
    """The factor of a unit given as words, if it is one of ``units``.

    >>> factor("kn mm", STIFFNESS), factor("ton", LENGTH)
    (1000.0, None)
    """
    return next((value for name, value in units.items() if re.fullmatch(name, spelling)), None)


def is_unit(spelling: str) -> bool:
    """Whether the words look like a unit of any quantity."""
    return _UNIT_LIKE.fullmatch(spelling) is not None
