"""What the ground's liquefaction means for a design: that it liquefies, that it does not, or a doubt."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.classification import SiteClass
from sni1726.site.liquefaction.screening import Safety, screen
from sni1726.site.liquefaction.triggering import INDEX_DEPTH
from sni1726.spectra.design import Spectrum
from sni1726.spectra.hazard import Hazard
from spektra_app.options import Options

from .classes import Ground, Point
from .liquefaction import NOT_GIVEN, Assessment, assess, is_tested, profile_of
from .options import PGA_M

_HINTS = ("soil.loose_sand", "cone.may_liquefy")
"""What a log or a sounding says of liquefaction by itself. The finding takes their place."""

_GREATEST_MAGNITUDE, _GREATEST_PGA = 9.0, 3.0
_FIRM_VS = 250.0
_DENSE = 1.0
"""The CRR1 of a sand with an (N1)60cs of about 35."""


class Finding(NamedTuple):
    """The screening of a site, or else what it still lacks."""

    ground: Ground
    options: Options
    found: Assessment | Message

    @property
    def liquefies(self) -> bool:
        """Whether the screening makes the site SF."""
        return isinstance(self.found, Assessment) and self.found.worst.liquefiable is True

    def notes(self, spectrum: Spectrum, *, allowed_for: bool) -> list[Note]:
        """The ground's warnings and the outcome. No doubt remains where liquefaction is ``allowed_for``."""
        moot = (*_HINTS, "cone.spans") if allowed_for else _HINTS
        said = [note for note in self.ground.notes if note.level == "warning" and _code(note) not in moot]
        if not isinstance(self.found, Assessment):
            doubt = not allowed_for and self._may_liquefy(spectrum)
            return [*said, Caution("ground.unscreened", why=self.found)] if doubt else said
        worst = self.found.worst
        figures = {"magnitude": worst.found.magnitude, "pga_m": worst.found.pga_m}
        if worst.liquefiable:
            return [
                Caution("liquefaction.found", fs=worst.found.fs_min, lpi=worst.found.lpi, **figures),
                *said,
            ]
        if worst.liquefiable is None:
            return said if allowed_for else [*said, Caution("ground.undecided", why=worst.lacks[0])]
        water = [note for note in self.found.notes if _code(note) == "ground.water_differs"]
        return [*said, *water, Note("liquefaction.cleared", **figures)]

    def _may_liquefy(self, spectrum: Spectrum) -> bool:
        """Whether the data fail to clear the site in the worst earthquake. SDS is more than a usual PGAM."""
        pga = min(max(spectrum.sds, spectrum.pga_m or 0.0, PGA_M.read(self.options) or 0.0), _GREATEST_PGA)
        tested = [each for each in self.ground.points if is_tested(each)]
        if not tested:
            return _any_soft_sand(self.ground.points)
        found = [screen(profile_of(each, self.options), pga, _GREATEST_MAGNITUDE) for each in tested]
        lacking = [bool(each.profile.lacks) for each in found if each.profile.test != "sondir"] or [True]
        return any(lacking) or any(_is_loose(layer) for each in found for layer in each.layers)


def find(options: Options, ground: Ground, hazard: Hazard) -> Finding:
    """Screen the ground, if all is given that this needs."""
    try:
        return Finding(ground, options, assess(options, ground, hazard))
    except InputError as error:
        if error.code not in NOT_GIVEN:
            raise
        return Finding(ground, options, error.message)


def _code(note: Message) -> str:
    """A note's code, or that of the note which it quotes under a borehole's name."""
    said = note.values.get("said")
    return _code(said) if isinstance(said, Message) else note.code


def _is_loose(layer: Safety) -> bool:
    """Whether a shallow layer liquefies and is not dense."""
    soil = layer.level.strength
    return layer.liquefies and layer.level.top < INDEX_DEPTH and soil is not None and soil.reference < _DENSE


def _any_soft_sand(points: Sequence[Point]) -> bool:
    """Of logs with no N: whether some shallow soil is neither known to be clay or rock, nor firm."""
    layers = (layer for each in points if isinstance(each.found, SiteClass) for layer in each.found.layers)
    shallow = (layer for layer in layers if layer.top < INDEX_DEPTH)
    return any(layer.kind in (None, "cohesionless") and (layer.vs or 0.0) < _FIRM_VS for layer in shallow)
