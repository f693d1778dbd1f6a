"""The hazard at a site under one edition, with the grade of its evidence."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, get_args

from sni1726._core.numeric import G, checked, keep_plain
from sni1726.messages import InputError, Note

Evidence = Literal["official", "entered", "published", "derived", "digitised", "estimated", "none"]
GRADES: tuple[Evidence, ...] = get_args(Evidence)
"""The grades, strongest first."""
INEXACT: tuple[Evidence, ...] = ("digitised", "estimated")
"""The grades whose values have an interval, and must never pass for official ones."""

MAPPED = ("ss", "s1", "pga")
"""The accelerations that a map gives. Each can have a grade of its own."""
LOWEST_BAND = 0.05
"""Where the lowest band of a printed map ends, in g. It stands in for any value inside that band."""

RANGES = {
    "ss": ("Ss", 0.0001, 5.0),
    "s1": ("S1", 0.0001, 2.5),
    "pga": ("PGA", 0.0001, 2.5),
    "sds": ("SDS", 0.0001, 4.0),
    "sd1": ("SD1", 0.0001, 3.5),
}
"""Symbol and accepted range, in g, of each acceleration. The maps stay well inside these."""

TL_RANGE = (4.0, 30.0)
ZONES = (1, 2, 3, 4, 5, 6)

_FIGURES = (*RANGES, "tl", "zone", "ss_low", "ss_high", "s1_low", "s1_high", "pga_low", "pga_high")
_KEYS = (
    *("evidence", "ss", "s1", "ss_low", "ss_high", "s1_low", "s1_high"),
    *("pga", "tl", "zone", "pga_low", "pga_high", "from_edition"),
)


def weakest(*grades: Evidence) -> Evidence:
    """The grade that a result takes from its inputs.

    >>> weakest("entered", "estimated")
    'estimated'
    """
    return max(grades, key=GRADES.index)


@dataclass(frozen=True, slots=True, kw_only=True)
class Hazard:
    """Ss and S1, or SDS and SD1, or a 2002 zone. Accelerations are in g and TL in s.

    The fields that end in ``_low`` and ``_high`` are the ends of the 90% interval of an estimated value, or
    the limits of a reading from a printed map. ``evidence`` is the weaker grade of Ss and S1. A field that
    ends in ``_evidence`` is set where that value has another grade: ask ``grade_of``.
    ``from_edition`` is the edition from whose map the values were estimated, if not from their own: such
    values say nothing of how the map changed. ``likely_zones`` are the likely zones of 2002 where the zone
    is not known. ``sources`` holds the ids of the atlas's source list, or a supplied map's name.
    """

    evidence: Evidence = "entered"
    ss: float | None = None
    s1: float | None = None
    ss_low: float | None = None
    ss_high: float | None = None
    s1_low: float | None = None
    s1_high: float | None = None
    pga: float | None = None
    tl: float | None = None
    zone: int | None = None
    sds: float | None = None
    sd1: float | None = None
    sources: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    pga_low: float | None = None
    pga_high: float | None = None
    from_edition: int | None = None
    likely_zones: tuple[int, ...] = ()
    ss_evidence: Evidence | None = None
    s1_evidence: Evidence | None = None
    pga_evidence: Evidence | None = None

    def __post_init__(self) -> None:
        if self.evidence not in GRADES:
            raise InputError("input.grade", field="evidence", value=str(self.evidence)[:40], choices=GRADES)
        keep_plain(self, _FIGURES)
        for key in RANGES:
            if (value := getattr(self, key)) is not None:
                check_acceleration(key, value)
        if self.tl is not None:
            checked(self.tl, "TL", *TL_RANGE, "s", "tl")
        if self.zone is not None and self.zone not in ZONES:
            raise InputError("input.zone", field="zone", value=self.zone)

    def grade_of(self, key: str) -> Evidence:
        """The grade of ``ss``, ``s1`` or ``pga`` alone."""
        return "none" if getattr(self, key) is None else getattr(self, f"{key}_evidence") or self.evidence

    @property
    def lowest_band(self) -> tuple[str, ...]:
        """Which of ``ss``, ``s1`` and ``pga`` are only known to be below 0.05 g. No ratio to them holds.

        >>> Hazard(evidence="digitised", ss=0.07, ss_low=0.05, s1=0.05, s1_low=0.01).lowest_band
        ('s1',)
        """
        return tuple(
            key
            for key in MAPPED
            if self.grade_of(key) == "digitised"
            and getattr(self, key) <= LOWEST_BAND
            and (getattr(self, f"{key}_low") or LOWEST_BAND) < LOWEST_BAND
        )

    def to_json(self) -> dict[str, Any]:
        """The hazard's keys of a result."""
        return {
            **{key: getattr(self, key) for key in _KEYS},
            "likely_zones": list(self.likely_zones) or None,
            **{f"{key}_evidence": self.grade_of(key) for key in MAPPED},
            "lowest_band": list(self.lowest_band) or None,
        }


def check_acceleration(key: str, value: float) -> float:
    """Refuse an acceleration outside its range, saying so if it looks typed in percent or gal."""
    name, low, high = RANGES[key]
    if low <= value <= high:
        return float(value)
    if high < value <= high * 100 * G:
        code = "input.percent_or_gal" if value <= 100 * high else "input.gal"
        as_g = {"percent": value / 100, "gal": value / (100 * G)}
        raise InputError(code, field=key, name=name, value=value, low=low, high=high, **as_g)
    return checked(value, name, low, high, "g", key)
