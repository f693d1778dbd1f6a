"""The official 2019 values that are listed for towns by name alone.

With no coordinates they must never enter the estimate of Ss and S1, which makes them its blind test.
"""

from __future__ import annotations

from functools import cache

from spektra_app.places.hazard.towns import Town

from ..packaged import read_rows
from ..regions import regions


@cache
def listed_rows() -> list[dict[str, str]]:
    """The list, without the rows that are flagged as misprinted or mistaken."""
    return [row for row in read_rows("towns_2019.csv") if not row["flag"]]


@cache
def seat_towns() -> dict[str, Town]:
    """The listed towns that are a region's seat, by the region's code, each placed at that seat."""
    seats = {region.code: (region.lat, region.lon) for region in regions()}
    return {
        row["seat_of"]: Town(
            row["name"].title(),
            *seats[row["seat_of"]],
            ss=float(row["ss"]),
            s1=float(row["s1"]),
            pga=float(row["pga"]),
            tl=float(row["tl"]) if row["tl"] else None,
        )
        for row in listed_rows()
        if row["seat_of"]
    }
