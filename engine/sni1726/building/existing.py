"""Today's design force on an existing building, over that of its time.

This compares demands, and knows nothing of strength. What is not known is never guessed: every possibility is
worked out, and the ratio's range holds them all.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from sni1726.editions import DEFAULT_EDITION, EDITIONS, SOILS, TC_2002, ZONES_2002, rules_of
from sni1726.spectra.category import importance_factor
from sni1726.spectra.hazard import ZONES, Hazard
from sni1726.spectra.ranges import design_value_bounds

from .edition_2002.static import response_factor, shear_coefficient
from .forces.coefficient import (
    basic_coefficient,
    bounded_coefficient,
    lower_bound,
    near_fault_bound,
    upper_bound,
)
from .forces.period import MOMENT_FRAMES, PERIOD_COEFFICIENTS, period_by_height, period_by_storeys
from .framing.systems import R_2002, System
from .framing.uses import IMPORTANCE_2002, Use

OVERLAP = 3
"""For so many years after an edition's own, a building may still have been designed to the one before."""
STOREY_HEIGHT = 3.5
"""In m, where only the storeys are known and T = 0.1 N does not apply."""
ANY_PERIOD = (0.1, 1.0)
"""The periods (s) that stand for a building of unknown size: one to ten storeys."""


class Span(NamedTuple):
    """A figure to order by, with the least and the greatest that it may be. None is not known."""

    middle: float | None = None
    low: float | None = None
    high: float | None = None


class Existing(NamedTuple):
    """What is known of a building. Each sequence holds everything that is possible.

    ``uses`` carry their risk category. ``period`` is None where the size is not known.
    """

    editions: Sequence[int]
    uses: Sequence[Use]
    soils: Sequence[str] = SOILS
    period: float | None = None
    system: System | None = None


class Demands(NamedTuple):
    """``today`` is Sa Ie in g. ``spectrum`` has the ratio's ends without the importance factors and R."""

    today: Span
    ratio: Span = Span()
    spectrum: tuple[float, float] | None = None


def editions_of(first: int, last: int | None = None) -> tuple[int, ...]:
    """The editions that a building of a year, or of a span of years, may have been designed to.

    >>> editions_of(1998), editions_of(2008), editions_of(2014), editions_of(2023)
    ((), (2002,), (2002, 2012), (2019,))
    """
    ends = (*(year + OVERLAP for year in EDITIONS[1:]), math.inf)
    spans = zip(EDITIONS, ends, strict=True)
    return tuple(year for year, end in spans if year <= (last or first) and first <= end)


def rough_period(height: float | None, storeys: int | None, system: System | None) -> float | None:
    """Ta (s) by the height in m (2019 eq 36), or else by the storeys (eq 37).

    >>> round(rough_period(12.0, 3, None), 3), rough_period(None, 2, None)
    (0.315, 0.2)
    """
    if height is None and storeys is not None:
        if system is None or system.frame in MOMENT_FRAMES:
            return period_by_storeys(storeys)
        height = storeys * STOREY_HEIGHT
    ct, x = PERIOD_COEFFICIENTS[system.frame if system else "other"]
    return None if height is None else period_by_height(ct, height, x)


def importance_under(edition: int, use: Use) -> float:
    """An edition's own importance factor for a use."""
    if rules_of(edition).zoned:
        return IMPORTANCE_2002[use.importance]
    return importance_factor(use.under(edition).risk)


def reduction_under(edition: int, system: System) -> float | None:
    """An edition's R for a system; None where its row is not on hand."""
    return R_2002.get(system.id) if rules_of(edition).zoned else float(system.r)


def possible_zones(hazard: Hazard) -> tuple[int, ...]:
    """The zone of 2002 if it is known, else the three likely ones, else all six."""
    return (hazard.zone,) if hazard.zone else hazard.likely_zones or ZONES


def is_mapped(hazard: Hazard) -> bool:
    """Whether a hazard has both Ss and S1."""
    return hazard.ss is not None and hazard.s1 is not None


def compare_demands(building: Existing, hazards: Mapping[int, Hazard]) -> Demands:
    """The ratio over every possibility. ``hazards`` has today's, and those of the building's editions.

    The middle is the geometric mean of the least and the greatest ratio at the hazards' central values. The
    ends take the two hazards' intervals at their opposite ends. Where an older map is only known to be in its
    lowest band, only the low end is known.

    >>> from sni1726.building.framing.uses import USES
    >>> school = Existing((2002,), [USES["school"]], ["SD"], 0.2)
    >>> round(compare_demands(school, {2002: Hazard(zone=4), 2019: Hazard(ss=1.5, s1=0.6)}).ratio.middle, 3)
    2.143
    """
    system, today = building.system, hazards[DEFAULT_EDITION]
    mapped = [hazards[year] for year in building.editions if not rules_of(year).zoned]
    editions = building.editions if all(map(is_mapped, mapped)) else ()
    demands, ratios, spectra = [], [], []
    periods = (building.period,) if building.period else ANY_PERIOD
    for soil in building.soils:
        values = {
            year: design_value_bounds(hazards[year], year, soil)
            for year in {DEFAULT_EDITION, *editions}
            if not rules_of(year).zoned
        }
        for period, use in product(periods, building.uses):
            ie = importance_under(DEFAULT_EDITION, use)
            demands.append([ie * min(a, b / period) for a, b in zip(*values[DEFAULT_EDITION], strict=True)])
            for year in editions:
                if year == DEFAULT_EDITION:
                    ratios.append([1.0] * 3)
                    spectra.append(1.0)
                    continue
                r = reduction_under(DEFAULT_EDITION, system) if system else None
                old_ie, old_r = importance_under(year, use), (system and reduction_under(year, system)) or r
                new = _coefficients(today, values[DEFAULT_EDITION], period, ie, r)
                if rules_of(year).zoned:
                    zones = possible_zones(hazards[year])
                    olds = [[_zone_coefficient(zone, soil, period, old_ie, old_r)] * 3 for zone in zones]
                else:
                    olds = [_coefficients(hazards[year], values[year], period, old_ie, old_r)]
                factors = ie / old_ie * (old_r or 1) / (r or 1)
                ratios += [[new[0] / old[0], new[1] / old[2], new[2] / old[1]] for old in olds]
                spectra += [new[0] / old[0] / factors for old in olds]
    if not ratios:
        return Demands(_span(demands))
    if any(hazard.lowest_band for hazard in mapped):
        return Demands(_span(demands), Span(low=_span(ratios).low))
    return Demands(_span(demands), _span(ratios), (min(spectra), max(spectra)))


def _coefficients(
    hazard: Hazard, values: tuple[list[float], list[float]], period: float, ie: float, r: float | None
) -> list[float]:
    """Cs, then its least and greatest. With no R it is Cs R, less the bound in which R does not cancel."""
    s1s = (hazard.s1, hazard.s1_low or hazard.s1, hazard.s1_high or hazard.s1)
    return [
        bounded_coefficient(
            basic_coefficient(sds, r or 1, ie),
            upper_bound(sd1, period, r or 1, ie),
            lower_bound(sds, ie) if r else 0.0,
            near_fault_bound(s1, r or 1, ie),
        )
        for sds, sd1, s1 in zip(*values, s1s, strict=True)
    ]


def _zone_coefficient(zone: int, soil: str, period: float, importance: float, r: float | None) -> float:
    """2002 has no rock, which falls under its hard soil."""
    row, cells = soil if soil in SOILS else SOILS[0], ZONES_2002[zone]
    return shear_coefficient(
        response_factor(cells.am[row], cells.ar[row], period, TC_2002[row]), importance, r or 1
    )


def _span(cases: Iterable[Sequence[float]]) -> Span:
    central, lows, highs = zip(*cases, strict=True)
    least, most = min(central), max(central)
    return Span(least if least == most else math.sqrt(least * most), min(lows), max(highs))
