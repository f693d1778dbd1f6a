"""The atlas's estimated hazard at a point, under each edition, read from the lookup files."""

from __future__ import annotations

from functools import partial
from typing import Any, cast

from sni1726.editions import DEFAULT_EDITION, rules_of
from sni1726.messages import Caution, Note
from sni1726.spectra.hazard import Hazard
from spektra_app.places.geometry.grid import Grid
from spektra_app.places.store import Store

from .towns import SOURCE, TownList
from .zones import likely_zones


def point_key(lat: float, lon: float) -> str:
    """A point's name in the lookup files, which is the same within about 10 m."""
    return f"{lat:.4f},{lon:.4f}"


def estimate_2019(store: Store, towns: TownList, lat: float, lon: float) -> Hazard:
    """Ss, S1 and PGA with their intervals. At a point whose PGA is published, that PGA stands.

    The listed towns give the relation behind PGA, the nearest TL, and a second opinion.
    """
    values, index = _read(store, "estimate", lat, lon), store.index()
    if not values:
        return unknown(DEFAULT_EDITION)
    on_pga = Note("geo.estimated_pga")
    if published := index["published_pga"].get(point_key(lat, lon)):
        values |= {"pga": published, "pga_low": None, "pga_high": None, "pga_evidence": "published"}
        on_pga = Note("geo.published_pga")
    notes = (Caution("geo.estimated"), on_pga, *towns.notes(lat, lon, partial(_read, store, "estimate")))
    return Hazard(evidence="estimated", **values, sources=(*_sources(store, lat, lon), SOURCE), notes=notes)


def estimate_older(store: Store, edition: int, lat: float, lon: float) -> Hazard:
    """What the 2019 estimate says of 2012 or 2002, where it is within the range of the cities on hand.

    For 2002 that is never a zone, only the three likely ones.
    """
    ss, transfer = _read(store, "estimate", lat, lon).get("ss"), store.load("transfer.json")
    if ss is None or ss < transfer["lowest_ss"]:
        return unknown(edition)
    if rules_of(edition).zoned:
        zones = likely_zones(ss, transfer["zone_limits"])
        likely = Note("geo.likely_zones", zones=list(zones), **transfer["zone_test"])
        return Hazard(evidence="none", likely_zones=zones, notes=(*unknown(edition).notes, likely))
    return Hazard(
        evidence="estimated",
        **_read(store, "estimate-2012", lat, lon),
        from_edition=DEFAULT_EDITION,
        sources=(*transfer["sources"], *_sources(store, lat, lon)),
        notes=(Caution("geo.estimated_2012", **transfer["roughness"]), Note("geo.official_2012")),
    )


def _sources(store: Store, lat: float, lon: float) -> tuple[str, ...]:
    """What the 2019 estimate rests on at a point. A source of a few points counts only near them."""
    boxes = store.index()["source_boxes"]
    return tuple(
        name
        for name in store.index()["estimate_sources"]
        if (box := boxes.get(name)) is None or (box[0] <= lat <= box[1] and box[2] <= lon <= box[3])
    )


def _read(store: Store, layer: str, lat: float, lon: float) -> dict[str, Any]:
    reading = cast(Grid, store.layer(layer)).read(lat, lon)
    return reading.values if reading else {}


def unknown(edition: int) -> Hazard:
    """The hazard of an edition whose values are not on hand at a place."""
    return Hazard(evidence="none", notes=(Note("geo.none", edition=edition),))
