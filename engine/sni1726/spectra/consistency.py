"""Warnings for typed values that cannot go together. These are not rules of the standard.

The bounds on ratios lie outside everything in the atlas's 2019 grid and its official points.
"""

from __future__ import annotations

from collections.abc import Callable

from sni1726.editions import SITE_CLASSES
from sni1726.messages import Caution, Message, Note

from .coefficients import Kind, site_coefficient
from .hazard import MAPPED, RANGES, Hazard

STUDY_FLOOR = 0.8
"""The least share of the tabulated spectrum that a site study may give (2019: 6.10.3, 6.10.4)."""

_ROUNDING, _SLACK = 0.005, 0.02
"""A typed value may have been rounded to two decimals, in g; and a coefficient read a little off."""

_SMALL = 0.1
_LEAST_RATIO = 0.15
_S1_THAT_CANNOT_PASS_SS = 0.3
_PGA_OVER_SS = (0.25, 0.8)
_SD1_THAT_BOUNDS_TS = 0.4
_LONGEST_TS = {"SA": 1.0, "SB": 1.0, "SC": 1.0, "SD": 1.25}
_LONGEST_TS_ON_SOFT_SOIL = 1.8

_FAR, _FAR_BY = 1.5, 0.04
"""A typed value is far from a place's when beyond its interval by this factor, and by this much in g."""
_FOLLOWS = {
    "ss": ("ss", 1.0, 1.0),
    "s1": ("s1", 1.0, 1.0),
    "pga": ("pga", 1.0, 1.0),
    "sds": ("ss", 0.53, 1.67),
    "sd1": ("s1", 0.53, 2.8),
}
"""The mapped value that each typed one follows, and the least and the most times it that any soil gives."""


def far_from(place: Hazard, typed: Hazard) -> list[Note]:
    """Where a typed value is far from what is known of its place, as a slipped decimal mark makes it."""
    notes: list[Note] = []
    for key, (source, least, most) in _FOLLOWS.items():
        value, known = getattr(typed, key), getattr(place, source)
        if value is None or known is None:
            continue
        low = least * (getattr(place, f"{source}_low") or known)
        high = most * (getattr(place, f"{source}_high") or known)
        if value < min(low / _FAR, least * known - _FAR_BY) or value > max(high * _FAR, high + _FAR_BY):
            names = {"name": RANGES[key][0], "source": RANGES[source][0]}
            notes.append(Caution("site.far_from_atlas", value=value, atlas=known, **names))
    return notes


def mapped_doubts(hazard: Hazard, ss: float, s1: float) -> list[Note]:
    """Where Ss, S1 and PGA are out of all proportion, unless that is what the printed map shows."""
    notes: list[Note] = []
    if hazard.evidence == "entered" and s1 > max(ss, _S1_THAT_CANNOT_PASS_SS):
        notes.append(Caution("spectrum.s1_over_ss", ss=ss, s1=s1))
    read = {
        key for key in MAPPED if hazard.grade_of(key) == "digitised" and hazard.grade_of("ss") != "entered"
    }
    if ss > _SMALL and "s1" not in read and s1 < _LEAST_RATIO * ss:
        notes.append(Caution("spectrum.out_of_proportion", name="S1", value=s1, other="Ss", beside=ss))
    pga = None if "pga" in read else hazard.pga
    if ss > _SMALL and pga and not _PGA_OVER_SS[0] <= pga / ss <= _PGA_OVER_SS[1]:
        notes.append(Caution("spectrum.out_of_proportion", name="PGA", value=pga, other="Ss", beside=ss))
    return notes


def design_value_doubts(
    hazard: Hazard, edition: int, soil: str | None, sds: float, sd1: float, design: Callable[[float], float]
) -> list[Note]:
    """Where typed SDS and SD1 do not fit each other, or the Ss, S1 and site class given with them.

    ``design`` turns an MCER value into a design value.
    """
    notes: list[Note] = []
    if sds > _SMALL and sd1 < _LEAST_RATIO * sds:
        notes.append(Caution("spectrum.out_of_proportion", name="SD1", value=sd1, other="SDS", beside=sds))
    if sd1 > _SD1_THAT_BOUNDS_TS and sd1 > _LONGEST_TS.get(soil or "", _LONGEST_TS_ON_SOFT_SOIL) * sds:
        notes.append(Caution("spectrum.sd1_over_sds", sds=sds, sd1=sd1))
    pairs: tuple[tuple[Kind, str, float, str, float | None], ...] = (
        ("fa", "SDS", sds, "Ss", hazard.ss),
        ("fv", "SD1", sd1, "S1", hazard.s1),
    )
    for kind, name, typed, source, mapped in pairs:
        if mapped is None:
            continue
        rows = SITE_CLASSES if soil is None else ("SE" if soil == "SF" else soil,)
        tabulated = [design(site_coefficient(kind, edition, row, mapped) * mapped) for row in rows]
        margin = _ROUNDING + _SLACK * typed + _ROUNDING * max(tabulated) / mapped
        low, high = min(tabulated) * (STUDY_FLOOR if soil == "SF" else 1.0), max(tabulated)
        basis = "any" if soil is None else "sf" if soil == "SF" else "class"
        values = {"name": name, "value": typed, "source": source, "mapped": mapped}
        where = Message(f"spectrum.on_{basis}", site_class=soil)
        if typed < low - margin:
            notes.append(Caution("spectrum.typed_under", bound=low, where=where, **values))
        elif typed > high + margin and soil != "SF":
            notes.append(Caution("spectrum.typed_over", bound=high, where=where, **values))
    return notes
