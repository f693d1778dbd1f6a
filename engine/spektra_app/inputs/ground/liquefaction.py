"""The screening of every point in a user's file, and what they say of the site together."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sni1726._core.numeric import at_least
from sni1726.messages import Caution, InputError, Note
from sni1726.site.cone.estimate import ConeClass
from sni1726.site.liquefaction.profile import LOW_ENERGY, USUAL_ENERGY, Profile, cone_profile, spt_profile
from sni1726.site.liquefaction.screening import Screening, screen
from sni1726.spectra.hazard import Hazard
from spektra_app.options import Options
from spektra_app.readers.cone.soundings import Probe
from spektra_app.readers.table.cells import some

from .classes import Ground, Point, about, with_warnings_of
from .options import ENERGY_RATIO, UNIT_WEIGHT
from .shaking import Shaking, read_earthquake_magnitude, read_shaking

NOT_GIVEN = ("liquefaction.no_blows", "ground.needs_water", "ground.needs_magnitude", "ground.needs_pga")
"""The refusals which say only that something is missing."""


class Screened(NamedTuple):
    """One point's screening. ``weaker`` is its profile with a donut hammer, where the energy is assumed."""

    point: Point
    found: Screening
    highest: float
    weaker: Profile | None

    def at(self, magnitude: float) -> Screened:
        """The same point under another magnitude."""
        return self._replace(found=screen(self.found.profile, self.found.pga_m, magnitude))

    @property
    def doubts(self) -> list[Note]:
        """Where no layer liquefies, each input that is in doubt and might make one do so."""
        found = self.found
        if found.fs_min is None or found.liquefiable:
            return []
        more = self.highest / found.pga_m
        if not at_least(found.fs_min / more, 1.0):
            return [Caution("ground.if_stronger", highest=self.highest)]
        if self.weaker and screen(self.weaker, self.highest, found.magnitude).liquefiable:
            return [Caution("ground.if_weaker_hammer", low=LOW_ENERGY)]
        return []

    @property
    def liquefiable(self) -> bool | None:
        """None where the test cannot clear the site, or a doubt could change the outcome."""
        return None if self.doubts else self.found.liquefiable

    @property
    def lacks(self) -> list[Note]:
        """What keeps it from clearing the site."""
        return [*self.doubts, *self.found.profile.lacks]

    @property
    def notes(self) -> list[Note]:
        """Everything about this point."""
        return [*self.doubts, *self.found.notes, *self.point.water_notes, *self.point.read.notes]


class Assessment(NamedTuple):
    """The screening of a site. ``said`` has the notes that are about no one point."""

    points: Sequence[Screened]
    shaking: Shaking
    said: Sequence[Note]

    def at(self, magnitude: float) -> Assessment:
        """The same site under another magnitude."""
        return self._replace(points=[each.at(magnitude) for each in self.points])

    @property
    def worst(self) -> Screened:
        """The point that governs. A sondir in which nothing liquefies gives way to a test that can decide."""
        return max(self.points, key=_badness)

    @property
    def notes(self) -> list[Note]:
        """The notes of the worst point and of the site, and the warnings about the other points."""
        worst = self.worst
        notes = [*worst.notes, *self.shaking.notes, *self.said]
        if worst.liquefiable:
            # What keeps a test from clearing a site does not keep it from condemning one.
            lacks = worst.found.profile.lacks
            notes = [Note(each.code, **each.values) if each in lacks else each for each in notes]
        others = (each for each in self.points if each is not worst)
        named = ((x.point.read.name, [n for n in x.notes if n.code != "liquefaction.sondir"]) for x in others)
        return with_warnings_of(notes, named)


def assess(options: Options, ground: Ground, hazard: Hazard | None) -> Assessment:
    """Screen every point that has blow counts or cone readings. What is missing is refused, never assumed."""
    tested = [each for each in ground.points if is_tested(each)]
    if not tested:
        raise InputError("liquefaction.no_blows", field="log")
    if any(each.water_table is None for each in tested):
        raise InputError("ground.needs_water", field="water-table")
    magnitude, notes = read_earthquake_magnitude(options, ground)
    if magnitude is None:
        raise InputError("ground.needs_magnitude", field="magnitude")
    shaking, points = read_shaking(options, ground, hazard), []
    for each in tested:
        with about(each.read, several=bool(ground.points[1:])):
            profile = profile_of(each, options)
            assumed = any(note.code == "liquefaction.usual_energy" for note in profile.notes)
            weaker = profile_of(each, options.replace({"energy-ratio": str(LOW_ENERGY)})) if assumed else None
            points.append(Screened(each, screen(profile, shaking.pga_m, magnitude), shaking.highest, weaker))
    if others := [each.read.name for each in ground.points if not is_tested(each)]:
        notes.append(Note("ground.not_screened", names=some(others)))
    if ENERGY_RATIO.read(options) is not None and not any(map(_by_hammer, tested)):
        notes.append(Note("ground.energy_unused"))
    return Assessment(points, shaking, [*notes, *ground.file_notes])


def is_tested(point: Point) -> bool:
    """Whether a point has what liquefaction is judged from."""
    return isinstance(point.read, Probe) or any(layer.n is not None for layer in point.read.layers)


def profile_of(point: Point, options: Options) -> Profile:
    """A tested point's profile. With no water table, the water is at the surface."""
    water, weight = point.water_table or 0.0, UNIT_WEIGHT.read(options)
    if isinstance(point.read, Probe):
        known = point.found.layers if isinstance(point.found, ConeClass) else ()
        return cone_profile(point.read.sounding, water, weight, known)
    energy = ENERGY_RATIO.read(options) if _by_hammer(point) else USUAL_ENERGY
    return spt_profile(point.read.layers, water, energy, weight)


def _by_hammer(point: Point) -> bool:
    """Whether it has blows as they were counted. A column N60 has the hammer's energy in it already."""
    return not isinstance(point.read, Probe) and all(note.code != "log.n60" for note in point.read.notes)


def _badness(each: Screened) -> tuple[int, float, float]:
    outcome, found = each.liquefiable, each.found
    silent = found.profile.test == "sondir" and not each.doubts
    rank = 3 if outcome else 0 if silent else 2 if outcome is None else 1
    return rank, found.lpi, -(found.fs_min or float("inf"))
