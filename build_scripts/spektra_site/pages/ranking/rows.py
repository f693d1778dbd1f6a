"""The rankings of ``regions.nc``, beside the regions that they are of."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from sni1726.spectra.compare import Ratio
from sni1726.spectra.hazard import Evidence, weakest
from spektra_atlas.changes.ranking import CATEGORY_RISKS, RANKS, RATIOS, VERDICTS, Rankings
from spektra_atlas.netcdf import read_rankings
from spektra_atlas.records import RegionRecord

from .. import Site

_LETTERS = tuple(f"{key}_{end}" for key in CATEGORY_RISKS for end in ("from", "to"))
_PLACE = ("code", "name", "province")
COLUMNS = (
    *(*_PLACE, "from", "to", "site_class", "evidence_from", "evidence_to"),
    *(*RANKS, *RATIOS, *VERDICTS, *_LETTERS, "data_version"),
)


class Row(NamedTuple):
    """A region's change between two editions on one soil. ``figures`` are by their names in the NetCDF."""

    region: RegionRecord
    old: int
    new: int
    soil: str
    figures: Mapping[str, Any]

    @property
    def evidence(self) -> Evidence:
        """The weaker of the two grades."""
        return weakest(self.region.hazards[self.old].evidence, self.region.hazards[self.new].evidence)

    def ratio(self, name: str) -> Ratio | None:
        """``sds_ratio``, ``sd1_map`` or the like, with its interval."""
        value, low, high = (self.figures[name + end] for end in ("", "_low", "_high"))
        return None if value is None else Ratio(value, low, high)

    def categories(self, key: str) -> tuple[str | None, str | None]:
        """The earlier and the later ``kds`` or ``kds_iv``."""
        old, new = (self.region.figures[edition][self.soil].kds for edition in (self.old, self.new))
        return old.get(CATEGORY_RISKS[key]), new.get(CATEGORY_RISKS[key])


def compared(site: Site, old: int, new: int, soil: str) -> list[Row]:
    """The regions that have both editions: in order of the rank of SDS, and then those with no rank."""
    found = _rankings(site.folder)[old, new, soil]
    rows = [Row(each, old, new, soil, found[each.code]) for each in site.regions if each.code in found]
    return sorted(rows, key=lambda row: row.figures["sds_rank"] or len(rows))


def changed_categories(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """The rows whose KDS changed for certain in some risk category, and the others where it differs."""
    certain: list[Row] = []
    uncertain: list[Row] = []
    for row in rows:
        verdicts = {
            row.figures[f"{key}_verdict"] for key in CATEGORY_RISKS if len({*row.categories(key)}) > 1
        }
        if verdicts - {None}:
            (uncertain if verdicts == {"unclear"} else certain).append(row)
    return certain, uncertain


def table_rows(site: Site) -> Iterator[list[Any]]:
    """Every ranking as one table, under its header."""
    yield list(COLUMNS)
    for old, new, soil in reversed(_rankings(site.folder)):
        for row in compared(site, old, new, soil):
            cells = {key: getattr(row.region, key) for key in (*_PLACE, "data_version")}
            cells |= {"from": old, "to": new, "site_class": soil, **row.figures}
            cells |= {f"evidence_{end}": row.region.hazards[cells[end]].evidence for end in ("from", "to")}
            cells |= zip(
                _LETTERS, (kds for key in CATEGORY_RISKS for kds in row.categories(key)), strict=True
            )
            yield [cells[column] for column in COLUMNS]


@lru_cache(maxsize=1)
def _rankings(folder: Path) -> Rankings:
    return read_rankings(folder / "data" / "regions.nc")
