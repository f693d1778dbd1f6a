"""A profile in one earthquake: the factor of safety at each depth, the index, and whether it liquefies."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import ClassVar, NamedTuple

from sni1726._core.display import Shown
from sni1726._core.formula import LITERATURE
from sni1726._core.numeric import checked
from sni1726._core.working import Step
from sni1726.messages import Caution, Message, Note
from sni1726.site.cone.estimate import at_depth

from . import triggering as method
from .profile import Level, Profile
from .triggering import INDEX_DEPTH

HIGH_INDEX, VERY_HIGH_INDEX = 5.0, 15.0


class Safety(NamedTuple):
    """A level's demand, and unless it is skipped its resistance and their ratio."""

    level: Level
    csr: float
    crr: float | None
    fs: float | None

    @property
    def liquefies(self) -> bool:
        """Whether the factor of safety is under 1."""
        return self.fs is not None and self.fs < 1


@dataclass(frozen=True, repr=False)
class Screening(Shown):
    """The outcome at one borehole or sounding. ``pga_m`` is in g."""

    SHOWN: ClassVar = {"magnitude": "", "lpi": "", "fs_min": "", "liquefiable": ""}

    profile: Profile
    pga_m: float
    magnitude: float
    layers: tuple[Safety, ...]

    @cached_property
    def weakest(self) -> Safety | None:
        """The layer with the lowest factor of safety, if any has one."""
        judged = [each for each in self.layers if each.fs is not None]
        return min(judged, key=attrgetter("fs"), default=None)

    @property
    def fs_min(self) -> float | None:
        """The lowest factor of safety."""
        weakest = self.weakest
        return weakest.fs if weakest else None

    @cached_property
    def liquefiable(self) -> bool | None:
        """True if any layer liquefies. Otherwise None where the test is not enough to clear the site."""
        return any(each.liquefies for each in self.layers) or (None if self.profile.lacks else False)

    @cached_property
    def thickness(self) -> float:
        """How much of the soil under water liquefies, in m."""
        levels = (each.level for each in self.layers if each.liquefies)
        return sum((level.bottom - max(level.top, self.profile.water_table) for level in levels), 0.0)

    @cached_property
    def lpi(self) -> float:
        """The liquefaction potential index (Iwasaki and others 1982): over 5 is high, over 15 very high."""
        share = method.index_share.function
        return sum((share(_factor(x), *self._counted(x.level)) for x in self.layers if x.liquefies), 0.0)

    @property
    def notes(self) -> tuple[Note, ...]:
        """What the test lacks, the defaults that were taken, and the limits of the method."""
        notes = [*self.profile.lacks, *self.profile.notes]
        if deep := [x for x in self.layers if x.fs is not None and x.level.depth > INDEX_DEPTH]:
            notes.append((Caution if any(x.liquefies for x in deep) else Note)("liquefaction.deep"))
        if any(level.skipped == "clay" for level in self.profile.levels):
            notes.append(Note("liquefaction.clay"))
        return (*notes, Note("liquefaction.scope"))

    def steps(self) -> list[Step]:
        """The working of the weakest layer."""
        weakest = self.weakest
        if weakest is None:
            return []
        return at_depth(weakest.level.depth, *self.profile.working(weakest.level), *self._steps(weakest))

    def _steps(self, layer: Safety) -> Iterator[Step]:
        level, procedure = layer.level, self.profile.procedure
        clean, effective = level.strength.clean if level.strength else 0.0, level.effective
        yield (m := procedure.exponent.step(LITERATURE, clean))
        yield (cn := method.overburden_correction.step(LITERATURE, effective, float(m.value)))
        yield procedure.clean_sand.step(LITERATURE, float(cn.value), level.measured or 0.0, level.fines)
        yield (reference := procedure.resistance.step(LITERATURE, clean))
        yield (most := procedure.most_scaling.step(LITERATURE, clean))
        yield (msf := method.magnitude_scaling.step(LITERATURE, float(most.value), self.magnitude))
        yield (c_sigma := procedure.stress_coefficient.step(LITERATURE, clean))
        yield (k_sigma := method.overburden_factor.step(LITERATURE, float(c_sigma.value), effective))
        factors = (float(step.value) for step in (reference, msf, k_sigma))
        yield method.cyclic_resistance_ratio.step(LITERATURE, *factors)
        yield (rd := method.stress_reduction.step(LITERATURE, level.depth, self.magnitude))
        yield method.cyclic_stress_ratio.step(LITERATURE, self.pga_m, level.total, effective, float(rd.value))
        yield method.factor_of_safety.step(LITERATURE, layer.crr or 0.0, layer.csr)
        yield method.index_share.step(LITERATURE, _factor(layer), *self._counted(level))

    def _counted(self, level: Level) -> tuple[float, float]:
        """The middle and the thickness of a level's part between the water table and 20 m."""
        bottom = min(level.bottom, INDEX_DEPTH)
        top = min(max(level.top, self.profile.water_table), bottom)
        return (top + bottom) / 2, bottom - top


def screen(profile: Profile, pga_m: float, magnitude: float) -> Screening:
    """Judge each level under a peak ground acceleration in g, from an earthquake of a moment magnitude.

    >>> from sni1726.site.layers import Layer
    >>> from sni1726.site.liquefaction.profile import spt_profile
    >>> screen(spt_profile([Layer(0, 10, n=8), Layer(10, 20, n=45)], water_table=1), 0.3, 7.5).liquefiable
    True
    """
    checked(pga_m, "PGAM", 0.001, 3.0, "g", "pga-m")
    checked(magnitude, Message("liquefaction.magnitude"), 5.0, 9.5, "", "magnitude")
    layers = []
    for level in profile.levels:
        rd = method.stress_reduction.function(level.depth, magnitude)
        csr = method.cyclic_stress_ratio.function(pga_m, level.total, level.effective, rd)
        if (soil := level.strength) is None:
            layers.append(Safety(level, csr, None, None))
            continue
        msf = method.magnitude_scaling.function(soil.most_scaling, magnitude)
        crr = method.cyclic_resistance_ratio.function(soil.reference, msf, soil.k_sigma)
        layers.append(Safety(level, csr, crr, method.factor_of_safety.function(crr, csr)))
    return Screening(profile, pga_m, magnitude, tuple(layers))


def _factor(layer: Safety) -> float:
    return layer.fs or 0.0
