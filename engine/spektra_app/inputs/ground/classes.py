"""The class of each borehole and sounding in a user's file. The softest governs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from sni1726.editions import UNKNOWN_SOIL
from sni1726.messages import Caution, InputError, Note
from sni1726.site.class_rules import SOIL_RULES, special_soils
from sni1726.site.classification import SiteClass, classify
from sni1726.site.cone.estimate import ConeClass, classify_cone
from spektra_app.inputs.edition import read_edition
from spektra_app.options import Options
from spektra_app.readers.borehole.conditions import read_water_table
from spektra_app.readers.borehole.logs import Borehole, naming
from spektra_app.readers.cone.soundings import Probe
from spektra_app.readers.ground import read_points
from spektra_app.readers.table.cells import some

from .options import FOUNDATION_DEPTH, LIQUEFIABLE, LOG, SLEEVE_RATIO, UNIT_WEIGHT, WATER_TABLE


class Point(NamedTuple):
    """A borehole or a sounding, with its class. ``water_table`` is the user's, or else the file's, in m."""

    read: Borehole | Probe
    found: SiteClass | ConeClass
    water_table: float | None
    water_notes: Sequence[Note]

    @property
    def means(self) -> dict[str, float]:
        """The means of the top 30 m, by ``vs``, ``n``, ``nch`` and ``su``."""
        return {"vs": self.found.vs_mean} if isinstance(self.found, ConeClass) else dict(self.found.means)

    @property
    def soil(self) -> str:
        """The class to give a spectrum: ``unknown`` where a short sounding leaves only the default."""
        return UNKNOWN_SOIL if self.found.governs == "short_sounding" else self.found.site_class

    @property
    def possible(self) -> tuple[str, ...]:
        """Every class that the data leave open."""
        return self.found.possible if isinstance(self.found, ConeClass) else (self.found.site_class,)


class Ground(NamedTuple):
    """Every point of a file, and the notes about all of it. ``stated`` is the option ``liquefiable``."""

    points: Sequence[Point]
    file_notes: Sequence[Note]
    stated: bool

    @property
    def softest(self) -> Point:
        """The point that sets the site's class."""
        return max(self.points, key=_softness)

    @property
    def site_class(self) -> str:
        """SA to SF."""
        return "SF" if self.stated else self.softest.found.site_class

    @property
    def soil(self) -> str:
        """The class to give a spectrum."""
        return "SF" if self.stated else self.softest.soil

    @property
    def possible(self) -> list[str]:
        """Every class that the softest point may have, given each cone's band."""
        hardest = max(each.possible[0] for each in self.points)
        return sorted({own for each in self.points for own in each.possible if own >= hardest})

    @property
    def sf_reasons(self) -> list[str]:
        """Why any of the points is SF, as the option ``sf-reason`` names it."""
        logs = [each.found.layers for each in self.points if isinstance(each.found, SiteClass)]
        return sorted({why for layers in logs or [()] for why in special_soils(layers, self.stated)})

    @property
    def notes(self) -> list[Note]:
        """The notes of the softest point and of the file, and the warnings about the other points."""
        softest, notes = self.softest, []
        if self.points[1:]:
            classes = some((f"{each.read.name} {each.found.site_class}" for each in self.points), 20)
            notes.append(Note("log.softest", count=len(self.points), name=softest.read.name, classes=classes))
        if self.stated and isinstance(softest.found, ConeClass):
            notes.append(Caution("soil.sf_liquefiable"))
        notes += [*_notes_of(softest), *self.file_notes]
        return with_warnings_of(notes, ((each.read.name, _notes_of(each)) for each in self.points))


def read_ground(options: Options, *, columns: str | None = None, sheet: str | None = None) -> Ground:
    """The ground that the option ``log`` holds. ``columns`` and ``sheet`` are those meant for that file."""
    upload, edition = LOG.read(options), read_edition(options)
    if upload is None:
        raise InputError("log.missing", field="log")
    read, notes = read_points(upload, sheet, columns, SLEEVE_RATIO.read(options))
    depth, stated = FOUNDATION_DEPTH.read(options) or 0.0, LIQUEFIABLE.read(options)
    points = []
    for each in read:
        found: SiteClass | ConeClass
        with about(each, several=bool(read[1:])):
            water, said = _water_table(WATER_TABLE.read(options), read_water_table(each.table))
            if isinstance(each, Probe):
                weight = UNIT_WEIGHT.read(options)
                found = classify_cone(each.sounding, edition, water_table=water, unit_weight=weight)
            else:
                found = classify(each.layers, edition, foundation_depth=depth, liquefiable=stated)
        points.append(Point(each, found, water, said))
    return Ground(points, notes, stated)


@contextmanager
def about(point: Borehole | Probe, *, several: bool) -> Iterator[None]:
    """Have an error carry a point's table, and its name if it is one of several."""
    with naming(point.name if several else ""), point.table.refusing():
        yield


def with_warnings_of(said: Sequence[Note], others: Iterable[tuple[str, Iterable[Note]]]) -> list[Note]:
    """Some notes, then the further warnings about named points. One of those may be worse than it seems."""
    names: dict[Note, list[str]] = {}
    for name, notes in others:
        for note in notes:
            if note.level == "warning" and note not in said:
                names.setdefault(note, []).append(name)
    return [*said, *(Caution("log.of_borehole", name=some(own), said=note) for note, own in names.items())]


def _water_table(typed: float | None, written: float | None) -> tuple[float | None, list[Note]]:
    if typed is None:
        return written, [] if written is None else [Note("ground.water_written", depth=written)]
    shallower = written is not None and written < typed
    return typed, [Caution("ground.water_differs", written=written, typed=typed)] if shallower else []


def _notes_of(point: Point) -> list[Note]:
    water = point.water_notes if isinstance(point.read, Probe) else ()
    return [*point.found.notes, *water, *point.read.notes]


def _softness(point: Point) -> tuple[str, bool, float]:
    """The class; within it the default, whose Fa is higher; then the lowest mean over its limit for SE."""
    bounds = SOIL_RULES[point.found.edition].bounds
    shares = (mean / bounds[key.removesuffix("ch")][-1][1] for key, mean in point.means.items())
    return point.found.site_class, point.soil == UNKNOWN_SOIL, -min(shares)
