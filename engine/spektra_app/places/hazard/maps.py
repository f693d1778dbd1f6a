"""An official map that the builder or the reader supplied."""

from __future__ import annotations

from dataclasses import dataclass

from sni1726.messages import Caution, Note
from sni1726.spectra.hazard import Hazard
from spektra_app.places.geometry.grid import Grid
from spektra_app.places.geometry.shapes import Shapes


@dataclass(frozen=True, slots=True)
class HazardMap:
    """One edition's grid, or the 2002 zones as polygons. ``notes`` tell how it fits the values on hand."""

    edition: int
    name: str
    layer: Grid | Shapes
    notes: tuple[Note, ...] = ()

    def hazard(self, lat: float, lon: float) -> Hazard | None:
        """The hazard at a point, graded official, or None where the map has no value."""
        notes = [Note("geo.official", name=self.name)]
        if isinstance(self.layer, Shapes):
            zone = self.layer.value_at(lat, lon)
            values: dict[str, float] = {"zone": zone} if zone else {}
        else:
            values, beside_empty = self.layer.read(lat, lon) or ({}, False)
            notes += [Caution("geo.beside_empty")] * beside_empty
        if not values:
            return None
        return Hazard(
            evidence="official",
            ss=values.get("ss"),
            s1=values.get("s1"),
            pga=values.get("pga"),
            tl=values.get("tl"),
            zone=int(values["zone"]) if "zone" in values else None,
            sources=(self.name,),
            notes=tuple(notes),
        )
