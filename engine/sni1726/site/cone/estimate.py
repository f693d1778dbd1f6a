"""The site class that a sounding suggests, with its band. The limits here are ours, not the standard's."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from sni1726._core.display import Shown
from sni1726._core.formula import LITERATURE
from sni1726._core.numeric import at_least, at_most
from sni1726._core.working import Step
from sni1726.editions import TITLES, check_edition
from sni1726.messages import Caution, Message, Note
from sni1726.site import class_rules as rules
from sni1726.site.layers import DEPTH

from .correlations import CLAY_LIKE, soil_type, velocity
from .sounding import MOST_PER_READING, ConeLayer, Sounding, interpret

BAND = 1.3
"""The true mean vs is taken to lie within this factor of the estimate, either way."""

SHORTEST = 15.0
_CARRIED = 2.0
_CONE_FACTOR = 14.0
"""The net resistance of a clay over its su, roughly."""


@dataclass(frozen=True, slots=True, repr=False)
class ConeClass(Shown):
    """A class from a sounding. ``governs`` is ``vs``, ``cone_limit``, or ``short_sounding`` for the default.

    ``possible`` has every class that the sounding leaves open, its own among them, from hard to soft.
    """

    SHOWN: ClassVar = {"edition": "", "site_class": "", "vs_mean": "m/s"}

    edition: int
    site_class: str
    vs_mean: float
    governs: str
    possible: tuple[str, ...]
    layers: tuple[ConeLayer, ...]
    notes: tuple[Note, ...]
    steps: tuple[Step, ...]


def classify_cone(
    sounding: Sounding,
    edition: int | str,
    *,
    water_table: float | None = None,
    unit_weight: float | None = None,
) -> ConeClass:
    """Estimate the class from the mean vs. With no ``water_table``, in m, the water is at the surface.

    >>> from sni1726.site.cone.sounding import ConeReading
    >>> classify_cone(Sounding([ConeReading(z, 8000, 80) for z in range(1, 21)], True), 2019).site_class
    'SD'
    """
    edition = check_edition(edition)
    layers = interpret(sounding, water_table or 0.0, unit_weight)
    depth, carried = layers[-1].bottom, _mean_of_last(layers)
    ratios = _travel_time(layers, 0.0, DEPTH) + max(DEPTH - depth, 0.0) / carried
    mean = rules.mean_velocity.step(edition, DEPTH, ratios)
    vs, best = float(mean.value), "SD" if sounding.mechanical else "SC"
    by_vs, hard, soft = (rules.class_by("vs", vs * factor, edition) for factor in (1, BAND, 1 / BAND))
    length = sum(min(layer.thickness, MOST_PER_READING) for layer in layers)

    notes: list[Note] = [Caution("cone.estimate", title=TITLES[edition]), Note("cone.untested")]
    if not at_least(length, SHORTEST):
        site_class, governs, possible = "SE", "short_sounding", {"SE"}
        notes.append(Caution("cone.short", length=round(length, 2), shortest=SHORTEST))
    else:
        site_class, possible = max(by_vs, best), {max(each, best) for each in (hard, by_vs, soft)}
        governs = "vs" if site_class == by_vs else "cone_limit"
        if len(possible) > 1:
            notes.append(Caution("cone.spans", low=vs / BAND, high=vs * BAND, classes=sorted(possible)))
        if governs == "cone_limit":
            notes.append(Note("cone.limit", by_vs=by_vs, best=best))
    for other, note in _special(layers, site_class):
        possible.add(other)
        notes.append(note)
    notes += [] if at_least(depth, DEPTH) else [Caution("cone.carried", depth=depth, vs=carried)]
    notes += [Note("cone.water_assumed")] if water_table is None else []
    notes += gaps(layers)
    if any(layer.ic <= CLAY_LIKE and layer.bottom > (water_table or 0.0) for layer in layers):
        notes.append(Caution("cone.may_liquefy"))

    shown = min(layers, key=lambda layer: abs(layer.bottom - min(depth, DEPTH) / 2))
    steps = (
        *at_depth(shown.bottom, *shown.steps(water_table or 0.0)),
        *at_depth(shown.bottom, velocity.step(LITERATURE, shown.ic, shown.net)),
        mean,
        Step(Message("cone.site_class"), "", site_class, "", rules.class_by.where[edition]),
    )
    found = tuple(sorted(possible))
    return ConeClass(edition, site_class, vs, governs, found, tuple(layers), tuple(notes), steps)


def at_depth(depth: float, *steps: Step) -> list[Step]:
    """The working of one layer, each step labelled with its depth."""
    return [replace(step, label=Message("cone.at_depth", what=step.label, depth=depth)) for step in steps]


def gaps(layers: Sequence[ConeLayer]) -> list[Caution]:
    """A warning of the first stretch with no readings, if there is one."""
    unseen = (layer for layer in layers if not at_most(layer.thickness, MOST_PER_READING))
    return [Caution("cone.gap", top=layer.top, bottom=layer.bottom) for layer in unseen][:1]


def _travel_time(layers: Sequence[ConeLayer], top: float, bottom: float) -> float:
    return sum(max(min(each.bottom, bottom) - max(each.top, top), 0.0) / each.vs for each in layers)


def _mean_of_last(layers: Sequence[ConeLayer]) -> float:
    depth = layers[-1].bottom
    return min(_CARRIED, depth) / _travel_time(layers, depth - _CARRIED, depth)


def _special(layers: Sequence[ConeLayer], site_class: str) -> Iterator[tuple[str, Note]]:
    """The classes that the rules on soft clay and peat might give, whatever the mean."""
    seen = [each for each in layers if at_most(each.thickness, MOST_PER_READING)]

    def clay(su: float, within: float) -> float:
        soft = (each for each in seen if each.ic > CLAY_LIKE and each.net < _CONE_FACTOR * su)
        return sum(each.thickness for each in soft if each.top < within)

    if (organic := sum(x.thickness for x in seen if soil_type(x.ic) == "organic")) > rules.PEAT_THICKNESS:
        yield "SF", Caution("cone.may_be_peat", thickness=organic)
    if (thick := clay(rules.THICK_CLAY_SU, layers[-1].bottom)) > rules.THICK_CLAY_THICKNESS:
        yield "SF", Caution("cone.may_be_thick_clay", thickness=thick)
    if (soft := clay(rules.SOFT_CLAY_SU, DEPTH)) > rules.SOFT_CLAY_THICKNESS and site_class != "SE":
        yield "SE", Caution("cone.may_be_soft_clay", thickness=soft)
