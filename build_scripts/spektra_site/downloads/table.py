"""The regions as a table: a row for each region, edition and site class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from sni1726.spectra.category import RISKS
from sni1726.spectra.hazard import Hazard
from spektra_app.places.locator import Locator
from spektra_atlas.netcdf.grid_file import GRID_PERIODS
from spektra_atlas.records import PERIODS, RegionRecord, site_classes

from . import rounded

Row = Sequence[str | float | None]

PLACE = ("code", "name", "province_code", "province", "capital", "lat", "lon")
_HAZARD = ("ss", "ss_low", "ss_high", "s1", "s1_low", "s1_high", "pga", "tl", "zone")
SPECTRUM = ("fa", "fv", "sms", "sm1", "sds", "sds_low", "sds_high", "sd1", "sd1_low", "sd1_high", "t0", "ts")
PGA_M = ("fpga", "pga_m", "pga_m_low", "pga_m_high")
ENDS = ("", "_low", "_high")
_SA_INDICES = [PERIODS.index(period) for period in GRID_PERIODS]

COLUMNS = (
    *PLACE,
    *("edition", "site_class", "evidence"),
    *_HAZARD,
    *SPECTRUM,
    *(f"kds_{risk.lower()}{end}" for risk in RISKS for end in ENDS),
    *(f"sa_{period:g}" for period in GRID_PERIODS),
    *("sources", "data_version"),
    *("pga_low", "pga_high", *PGA_M, "from_edition", "likely_zones", "fault_km", "fault_name"),
    *("ss_evidence", "s1_evidence", "pga_evidence", "lowest_band"),
)
COLUMN_GROUPS = {
    "code": "code, province_code",
    "seat": "capital, lat, lon",
    "class": "edition, site_class",
    "evidence": "evidence, sources",
    "hazard": "ss, s1, pga, tl, zone",
    "spectrum": "fa, fv, sms, sm1, sds, sd1, t0, ts",
    "kds": "kds_i … kds_iv",
    "interval": "…_low, …_high",
    "sa": "sa_0 … sa_6",
    "pga_m": "fpga, pga_m",
    "from_edition": "from_edition",
    "likely_zones": "likely_zones",
    "fault": "fault_km, fault_name",
    "own_evidence": "ss_evidence, s1_evidence, pga_evidence",
    "lowest_band": "lowest_band",
}
"""The table's columns, by the code of the text that explains them."""


def region_rows(regions: Sequence[RegionRecord]) -> list[Row]:
    """The header and the rows. Where the grade is ``none`` the row is there, with no figures."""
    return [COLUMNS, *(row for region in regions for row in _rows(region))]


def source_rows(regions: Sequence[RegionRecord], locator: Locator) -> list[Row]:
    """The header and a row for each source that the regions name."""
    names = {name for region in regions for hazard in region.hazards.values() for name in hazard.sources}
    return [["id", "citation", "address"], *(list(locator.source(name).values()) for name in sorted(names))]


def fault_cells(region: RegionRecord) -> dict[str, Any]:
    """The distance from the seat to a mapped fault trace that is near enough to warn, and its name."""
    fault = region.fault
    return {"fault_km": fault.distance_km, "fault_name": fault.name} if fault and fault.near else {}


def hazard_cells(hazard: Hazard) -> dict[str, Any]:
    """A hazard's keys, each list as text separated by spaces."""
    lists = {
        "sources": hazard.sources,
        "likely_zones": hazard.likely_zones,
        "lowest_band": hazard.lowest_band,
    }
    return hazard.to_json() | {key: " ".join(map(str, items)) or None for key, items in lists.items()}


def _rows(region: RegionRecord) -> Iterator[Row]:
    place = {key: getattr(region, key) for key in (*PLACE, "data_version")} | fault_cells(region)
    for edition, hazard in sorted(region.hazards.items()):
        shared = place | hazard_cells(hazard) | {"edition": edition}
        for site_class in site_classes(edition):
            cells = shared | {"site_class": site_class}
            if figures := region.figures[edition].get(site_class):
                cells |= {key: getattr(figures, key) for key in (*SPECTRUM, *PGA_M)}
                for end in ENDS:
                    cells |= {f"kds_{k.lower()}{end}": v for k, v in getattr(figures, f"kds{end}").items()}
                ordinates = rounded([figures.sa[index] for index in _SA_INDICES])
                cells |= {f"sa_{period:g}": sa for period, sa in zip(GRID_PERIODS, ordinates, strict=True)}
            yield [cells.get(column) for column in COLUMNS]
