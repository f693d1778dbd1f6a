"""Reading ``regions.nc``, so that what the pages show is what readers download."""

from __future__ import annotations

import json
from itertools import compress
from math import isnan
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sni1726.editions import rules_of
from sni1726.messages import Caution, Note
from sni1726.spectra.hazard import MAPPED, Hazard
from spektra_app.places.hazard.faults import NearestFault

from ..records import Figures, Range, RegionRecord, Spread
from .datasets import open_dataset
from .regions_layout import ENDS, FIGURES, HAZARD, LABELS, SPREAD, SPREAD_BY_CLASS, STAND_IN_2012

Index = tuple[int, ...]

_NOTES = {kind.level: kind for kind in (Note, Caution)}


def read_regions(path: Path | str) -> list[RegionRecord]:
    """The records that a ``regions.nc`` holds, in order of code."""
    with open_dataset(path) as dataset:
        values = {str(name): variable.to_numpy() for name, variable in dataset.variables.items()}
        arrays = _Arrays(values, dataset.attrs["data_version"])
    return [arrays.record(region) for region in range(len(arrays.axis("region")))]


class _Arrays:
    def __init__(self, arrays: dict[str, NDArray[Any]], data_version: str) -> None:
        self._arrays, self._data_version = arrays, data_version

    def axis(self, name: str) -> list[Any]:
        return list(self._arrays[name].tolist())

    def record(self, region: int) -> RegionRecord:
        editions = {edition: (region, i) for i, edition in enumerate(self.axis("edition"))}
        return RegionRecord(
            code=self._value("region", (region,)),
            **{name: self._value(name, (region,)) for name in LABELS},
            data_version=self._data_version,
            hazards={edition: self._hazard(edition, at) for edition, at in editions.items()},
            figures={edition: self._figures("", at) for edition, at in editions.items()},
            spread={edition: spread for edition, at in editions.items() if (spread := self._spread(at))},
            stand_in_2012=self._figures(STAND_IN_2012, (region,)),
            fault=self._fault((region,)),
        )

    def _value(self, name: str, at: Index) -> Any:
        """A number or text, a curve, or the categories by risk. None for NaN, or where a file is too old."""
        if name not in self._arrays:
            return None
        value = np.asarray(self._arrays[name][at]).tolist()
        if not isinstance(value, list):
            return None if isinstance(value, float) and isnan(value) else value
        if isinstance(value[0], str):
            return {risk: kds for risk, kds in zip(self.axis("risk"), value, strict=True) if kds}
        return None if isnan(value[0]) else tuple(value)

    def _hazard(self, edition: int, at: Index) -> Hazard:
        values = {name: self._value(name, at) for name in (*HAZARD, "evidence")}
        values |= {name: values[name] and int(values[name]) for name in ("zone", "from_edition")}
        if rules_of(edition).zoned and (marks := self._value("likely_zone", at[:1])):
            values["likely_zones"] = tuple(compress(self.axis("zone_number"), marks))
        for name in (f"{key}_evidence" for key in MAPPED):
            if (grade := self._value(name, at)) not in ("none", values["evidence"]):
                values[name] = grade
        cited, notes = self._value("sources", at), json.loads(self._value("notes", at))
        return Hazard(
            **values,
            sources=(cited,) if values["evidence"] == "official" else tuple(cited.split()),
            notes=tuple(_NOTES[level](code, **arguments) for level, code, arguments in notes),
        )

    def _fault(self, at: Index) -> NearestFault | None:
        km, name, kind = (self._value(f"fault_{key}", at) for key in ("km", "name", "kind"))
        return None if km is None else NearestFault(km, name or None, kind)

    def _figures(self, prefix: str, at: Index) -> dict[str, Figures]:
        return {
            site_class: Figures(**{name: self._value(prefix + name, (*at, i)) for name in FIGURES})
            for i, site_class in enumerate(self.axis("site_class"))
            if self._value(prefix + "sds", (*at, i)) is not None
        }

    def _spread(self, at: Index) -> Spread | None:
        classes = list(enumerate(self.axis("site_class")))
        values: dict[str, Any] = {name: self._range(name, at) for name in SPREAD}
        for name in SPREAD_BY_CLASS:
            values[name] = {key: ends for i, key in classes if (ends := self._range(name, (*at, i)))}
        return Spread(**values) if values["sds"] else None

    def _range(self, name: str, at: Index) -> Range | None:
        least, greatest = (self._value(name + end, at) for end in ENDS)
        return None if least is None else (least, greatest)
