"""What a region's page tells beside the figures: notes, sources, points nearby, and its kecamatan."""

from __future__ import annotations

from functools import cache
from itertools import groupby, product

from sni1726.messages import Note
from sni1726.spectra.category import allowed_frames, design_category
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from spektra_app.places.location import Location, NearbyPoint
from spektra_app.places.locator import Locator
from spektra_atlas.records import RegionRecord
from spektra_atlas.regions import Area, districts

from .comparison import RISK_GROUPS

_NEAREST = 8

# The page says these in its own words, beside the figures that they concern.
_SAID_ELSEWHERE = frozenset(
    {"geo.estimated", "geo.seat", "geo.fault", "geo.near_fault", "geo.estimated_2012", "geo.likely_zones"}
    | {"geo.listed", "geo.listed_above", "geo.listed_pga_above", "geo.nearest_tl", "geo.digitised"}
)


def edition_notes(region: RegionRecord) -> dict[int, list[Note]]:
    """The notes of each edition's hazard and spectra, each once."""
    notes = {}
    for edition, hazard in region.hazards.items():
        found = list(hazard.notes)
        for site_class in region.figures[edition]:
            found += design_spectrum(hazard, edition, site_class).notes
        notes[edition] = [note for note in dict.fromkeys(found) if note.code not in _SAID_ELSEWHERE]
    return notes


def category_notes(region: RegionRecord) -> dict[int, dict[Note, list[str]]]:
    """Each edition's notes on the KDS, such as why it is A, with the classes and risks that they concern."""
    notes: dict[int, dict[Note, list[str]]] = {edition: {} for edition in region.hazards}
    for edition, hazard in region.hazards.items():
        for site_class, (risks, risk) in product(region.figures[edition], RISK_GROUPS.items()):
            category = design_category(design_spectrum(hazard, edition, site_class), risk)
            for note in category.notes if category else ():
                notes[edition].setdefault(note, []).append(f"{site_class} ({risks})")
    return notes


def nearest_points(locator: Locator, region: RegionRecord) -> list[NearbyPoint]:
    """The official 2019 points nearest the seat, suspect ones among them."""
    return locator.nearest_points(region.location, _NEAREST)


def district_hazards(locator: Locator, region: RegionRecord) -> list[tuple[Area, Hazard]]:
    """The 2019 hazard at the centre of each kecamatan, in order of name."""
    return [
        (area, locator.hazard(Location(name=area.name, lat=area.lat, lon=area.lon, code=area.code), 2019))
        for area in sorted(_districts().get(region.code, ()), key=lambda area: area.name)
    ]


@cache
def frames_by_category() -> list[tuple[list[str], tuple[str, ...]]]:
    """The categories that allow the same concrete moment frames, with those frames."""
    return [(list(letters), frames) for frames, letters in groupby("ABCDEF", allowed_frames)]


@cache
def _districts() -> dict[str, list[Area]]:
    return {code: list(areas) for code, areas in groupby(districts(), lambda area: area.parent)}
