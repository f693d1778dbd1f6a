"""The 2012 hazard as it was read from the standard's printed maps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

from sni1726.messages import Caution, Note
from sni1726.spectra.hazard import LOWEST_BAND, MAPPED, RANGES, Hazard
from spektra_app.places.geometry.grid import Grid
from spektra_app.places.store import Store

SOURCE = "map-2012"


def digitised_2012(store: Store, lat: float, lon: float) -> Hazard | None:
    """Ss, S1 and PGA with the limits of their reading. None unless the map has all four nodes around."""
    reading = cast(Grid, store.layer("digitised-2012")).read(lat, lon)
    if reading is None or reading.beside_empty:
        return None
    values: dict[str, Any] = {
        name: max(value, LOWEST_BAND) if name in MAPPED else value for name, value in reading.values.items()
    }
    hazard = Hazard(evidence="digitised", **values, sources=(SOURCE,))
    notes = (Caution("geo.digitised"), *lowest_band_notes(hazard), Note("geo.official_2012"))
    return replace(hazard, notes=notes)


def completed(city: Hazard, read: Hazard) -> Hazard:
    """A city's own values, with the map's S1 and PGA where it has none."""
    lacking = [key for key in MAPPED if getattr(city, key) is None and getattr(read, key) is not None]
    if not lacking:
        return city
    values = {key + end: getattr(read, key + end) for key in lacking for end in ("", "_low", "_high")}
    if "s1" in lacking:
        values |= {"evidence": read.evidence, "ss_evidence": city.evidence}
        values["pga_evidence"] = None if city.pga is None else city.evidence
        note: Note = Caution("geo.digitised_s1")
    else:
        values["pga_evidence"], note = read.evidence, Note("geo.digitised_pga")
    return replace(city, **values, sources=(*city.sources, *read.sources), notes=(note, *city.notes))


def lowest_band_notes(hazard: Hazard) -> tuple[Note, ...]:
    """The word on values that only stand in for the map's lowest band, if there are any."""
    names = ", ".join(RANGES[key][0] for key in hazard.lowest_band)
    return (Caution("geo.lowest_band", names=names, limit=LOWEST_BAND),) if names else ()
