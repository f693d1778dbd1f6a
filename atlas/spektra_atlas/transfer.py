"""What the 2019 estimate can say of the older editions, learnt from the cities whose values are on hand.

It is rough. It holds only from the lowest 2019 Ss among those cities upward, and since it starts from the
2019 map it says nothing of how the map changed.
"""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from sni1726.spectra.hazard import RANGES, ZONES
from spektra_app.places.hazard.zones import likeliest_zone, likely_zones

from .grid import UNITS_PER_G, EstimatedGrid
from .older import Calibration, calibrate
from .packaged import read_rows
from .points import Array

AtSeat = Callable[[str], Mapping[str, float]]
"""Gives the 2019 estimate at a region's seat, by the region's code."""

_ENDS = ("", "_low", "_high")


class City(NamedTuple):
    """A city's value under an older edition, and the 2019 estimate at its seat with its interval's ends."""

    older: float
    estimate: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Transfer:
    """How a 2012 value follows from a 2019 one. ``top`` is the highest 2019 value among the cities, in g."""

    calibration: Calibration
    top: float

    @classmethod
    def learn(cls, known: Sequence[City]) -> Transfer:
        """From the ratio of 2012 to 2019 in each city."""
        ratios = [city.older / city.estimate[0] for city in known]
        return cls(calibrate(ratios), max(city.estimate[0] for city in known))

    def estimate(self, rows: Array) -> Array:
        """Rows of a 2012 value and its 90% interval's ends, from those of 2019, all in g.

        The interval joins the scatter between the editions and the 2019 estimate's own interval. Above
        ``top`` the 2019 map has peaks beside faults that the 2012 map may not have known, so the low end
        gets no credit for the excess. The high end is never cut off at the highest value seen.
        """
        value, low, high = np.log(rows * self.calibration.bias)
        scatter, excess = math.log(self.calibration.spread), np.maximum(np.log(rows[0] / self.top), 0.0)
        logs = [
            value,
            value - excess - np.hypot(value - low, scatter),
            value + np.hypot(high - value, scatter),
        ]
        return np.asarray(np.rint(np.exp(logs) * UNITS_PER_G) / UNITS_PER_G)


def cities(edition: int, column: str, at_seat: AtSeat) -> list[City]:
    """The cities that have an ``ss`` or ``s1`` of 2012, or a ``zone`` of 2002. Each counts once."""
    field = "ss" if column == "zone" else column
    return [
        City(float(row[column]), tuple(at_seat(row["region_codes"].split()[0])[field + end] for end in _ENDS))
        for row in read_rows(f"cities_{edition}.csv")
        if row[column]
    ]


def lowest_ss(at_seat: AtSeat) -> float:
    """The 2019 Ss in g below which nothing is said of the older editions."""
    return min(city.estimate[0] for city in cities(2012, "ss", at_seat))


def grid_2012(grid: EstimatedGrid, at_seat: AtSeat) -> EstimatedGrid:
    """The 2012 Ss and S1 at every node of the 2019 grid, those below ``lowest_ss`` included."""
    values: dict[str, Array] = {}
    for field in ("ss", "s1"):
        names = [field + end for end in _ENDS]
        transfer = Transfer.learn(cities(2012, field, at_seat))
        rows = transfer.estimate(np.array([grid.values[name] for name in names]))
        values |= dict(zip(names, np.clip(rows, *RANGES[field][1:]), strict=True))
    return EstimatedGrid(grid.lat, grid.lon, values)


def hold_out_2012(field: str, at_seat: AtSeat) -> Array:
    """Rows of each city's 2012 value, and of the estimate and interval that the other cities give it."""
    known = cities(2012, field, at_seat)
    found = [Transfer.learn(others).estimate(np.array(city.estimate)) for city, others in _left_out(known)]
    return np.vstack([[city.older for city in known], np.transpose(found)])


def zone_limits(known: Sequence[City]) -> list[float]:
    """The 2019 Ss at which the likeliest zone of 2002 passes from 1 to 2, from 2 to 3 and so on.

    They come from a least-squares line of the zone against the logarithm of Ss.
    """
    slope, intercept = statistics.linear_regression(
        [math.log(city.estimate[0]) for city in known], [city.older for city in known]
    )
    return [round(math.exp((zone + 0.5 - intercept) / slope), 4) for zone in ZONES[:-1]]


def hold_out_2002(at_seat: AtSeat) -> dict[str, int]:
    """For how many cities the others give the very zone, and for how many it is among the likely three."""
    known = cities(2002, "zone", at_seat)
    tried = [(city.older, city.estimate[0], zone_limits(others)) for city, others in _left_out(known)]
    return {
        "cities": len(known),
        "exact": sum(zone == likeliest_zone(ss, limits) for zone, ss, limits in tried),
        "hits": sum(zone in likely_zones(ss, limits) for zone, ss, limits in tried),
    }


def summary(at_seat: AtSeat) -> dict[str, Any]:
    """What the locator needs beside the 2012 grid, to use it and to say how rough it is."""
    ss, s1 = (Transfer.learn(cities(2012, field, at_seat)).calibration for field in ("ss", "s1"))
    tested = hold_out_2002(at_seat)
    return {
        "lowest_ss": lowest_ss(at_seat),
        "sources": sources_2012(),
        "roughness": {"cities": ss.count, "ss_factor": round(ss.spread, 2), "s1_factor": round(s1.spread, 2)},
        "zone_limits": zone_limits(cities(2002, "zone", at_seat)),
        "zone_test": {key: tested[key] for key in ("hits", "cities")},
    }


def sources_2012() -> list[str]:
    """The sources of the cities' 2012 values."""
    return list(dict.fromkeys(name for row in read_rows("cities_2012.csv") for name in row["source"].split()))


def _left_out(known: Sequence[City]) -> list[tuple[City, list[City]]]:
    return [(city, [*known[:i], *known[i + 1 :]]) for i, city in enumerate(known)]
