"""The static JSON API under ``api/v1/``. ``schemas/`` describes it, and keys are only ever added."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from sni1726.messages import LANGUAGES, Note
from sni1726.spectra.design import Spectrum
from sni1726.spectra.ranges import band, spectrum_range
from spektra_app.inputs.site import Site, design_at
from spektra_app.places.locator import Locator
from spektra_app.places.store import json_bytes
from spektra_atlas.records import PERIODS, Figures, RegionRecord

from . import rounded
from .table import PGA_M, PLACE, SPECTRUM

ROOT = "api/v1/"
SCHEMAS = Path(__file__).with_name("schemas")
_RISK = "II"
"""That of the ``spectrum`` command, unless it is told another."""


def region_path(code: str) -> str:
    """A region's file, from the API's root."""
    return f"regions/{code}.json"


def api_files(regions: Sequence[RegionRecord], locator: Locator) -> Iterator[tuple[str, bytes]]:
    """Every file, named from the API's root."""
    identity = {"data_version": locator.data_version, "data_checksum": locator.data_checksum}
    yield "index.json", json_bytes(identity | {"regions": [_listed(region) for region in regions]})
    for schema in sorted(SCHEMAS.glob("*.json")):
        yield schema.name, schema.read_text(encoding="utf-8").encode()
    for region in regions:
        editions = {edition: _edition(region, edition, locator) for edition in sorted(region.hazards)}
        own = {"editions": editions, "fault": asdict(region.fault) if region.fault else None}
        yield region_path(region.code), json_bytes(identity | _place(region) | own)


def _place(region: RegionRecord) -> dict[str, Any]:
    return {key: getattr(region, key) for key in (*PLACE, "slug")}


def _listed(region: RegionRecord) -> dict[str, Any]:
    grades = {edition: hazard.evidence for edition, hazard in sorted(region.hazards.items())}
    return _place(region) | {"evidence": grades, "path": region_path(region.code)}


def _edition(region: RegionRecord, edition: int, locator: Locator) -> dict[str, Any]:
    hazard = region.hazards[edition]
    site = Site(edition, None, hazard)
    return {
        "edition": edition,
        **hazard.to_json(),
        "sources": [locator.source(name) for name in hazard.sources],
        "notes": _notes(hazard.notes),
        "site_classes": {name: _class(site, name, each) for name, each in region.figures[edition].items()},
    }


def _class(site: Site, site_class: str, figures: Figures) -> dict[str, Any]:
    """The file's figures, with the few that it does not hold from the engine."""
    design = design_at(site, site_class, _RISK)
    scalars = design.to_json("en")
    for key in ("location", "fault", "evidence_label", "evidence_meaning"):
        del scalars[key]
    return {
        **scalars,
        **{key: getattr(figures, key) for key in (*SPECTRUM, *PGA_M)},
        "kds_low": figures.kds_low.get(_RISK),
        "kds_high": figures.kds_high.get(_RISK),
        "kds_by_risk": figures.kds or None,
        "kds_low_by_risk": figures.kds_low or None,
        "kds_high_by_risk": figures.kds_high or None,
        **_curves(design.spectrum, site_class, figures),
        "notes": _notes(note for note in design.notes if note not in site.hazard.notes),
    }


def _curves(spectrum: Spectrum, site_class: str, figures: Figures) -> dict[str, list[float] | None]:
    """The file's ordinates with the two corners put in, which a line through them would otherwise cut."""
    corners = rounded((figures.t0, figures.ts))
    periods, order = np.unique((*PERIODS, *corners), return_index=True)
    curves = {"sa": (*figures.sa, *spectrum.ordinates(corners))}
    extremes = spectrum_range(spectrum.hazard, spectrum.edition, site_class)
    if extremes and figures.sa_low and figures.sa_high:
        low, high = band(*extremes, corners)
        curves |= {"sa_low": (*figures.sa_low, *low), "sa_high": (*figures.sa_high, *high)}
    merged = {key: rounded(np.array(values)[order]) for key, values in curves.items()}
    return {"periods": periods.tolist(), **{key: merged.get(key) for key in ("sa", "sa_low", "sa_high")}}


def _notes(notes: Iterable[Note]) -> list[dict[str, Any]]:
    return [
        {"code": note.code, "level": note.level, "message": {each: note.text(each) for each in LANGUAGES}}
        for note in notes
    ]
