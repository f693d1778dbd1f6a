"""The ground as the screening sees it, before any earthquake: stresses and resistance at each depth."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

from sni1726._core.formula import LITERATURE
from sni1726._core.numeric import at_least, at_most, checked
from sni1726._core.working import Step
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.cone.correlations import CLAY_LIKE
from sni1726.site.cone.estimate import gaps
from sni1726.site.cone.sounding import ConeLayer, Sounding, interpret
from sni1726.site.layers import Layer
from sni1726.site.stresses import check_ground, effective_stress, total_stress

from .triggering import CONE, INDEX_DEPTH, SPT, Procedure, Strength, cone_fines, rod_factor, standard_blows

Test = Literal["spt", "sondir", "cone"]
Skipped = Literal["dry", "clay", "untested"]

USUAL_ENERGY, LOW_ENERGY = 60.0, 45.0
"""The share of the hammer's energy that reaches the rods, in percent: as assumed, and of a donut hammer."""

USUAL_WEIGHT = 18.0
_PLASTIC_PI, _MOSTLY_FINES = 7.0, 50.0
_SILT = re.compile(r"\b(?:lanau|silt|ml)\b")
_WITH_FINES = re.compile(
    r"(?<!slightly )(?<!sedikit )(?<![pw]-)\b(?:silty|clayey|[sg][mc]|(?:ber|ke)(?:lanau|lempung)(?:an)?"
    r"|(?:lanau|lempung)an|(?<=pasir )(?:lanau|lempung))\b"
)


class Level(NamedTuple):
    """A row of a log or a sounding, judged at ``depth``. ``measured`` is N60, or qt in kPa.

    It has a ``strength`` unless it is ``skipped``.
    """

    top: float
    bottom: float
    depth: float
    total: float
    effective: float
    measured: float | None
    fines: float
    strength: Strength | None
    skipped: Skipped | None
    source: Layer | ConeLayer


class Profile(NamedTuple):
    """Every row, with the defaults that were taken (``notes``) and the reasons why it cannot clear a site.

    ``working`` gives the steps from a row as read to its stresses and its ``measured``.
    """

    test: Test
    procedure: Procedure
    water_table: float
    levels: Sequence[Level]
    notes: Sequence[Note]
    lacks: Sequence[Note]
    working: Callable[[Level], list[Step]]


def cone_profile(
    sounding: Sounding, water_table: float, unit_weight: float | None = None, layers: Sequence[ConeLayer] = ()
) -> Profile:
    """The profile of a sondir or an electric cone. ``layers`` spares interpreting it so a second time."""
    layers, levels = layers or interpret(sounding, water_table, unit_weight), []
    for layer in layers:
        skipped = _skipped(layer.bottom, water_table, layer.ic > CLAY_LIKE)
        fines, stresses = cone_fines(layer.ic), (layer.total, layer.effective)
        strength = None if skipped else CONE.strength(layer.qt, fines, layer.effective)
        depths = (layer.top, layer.bottom, layer.bottom)
        levels.append(Level(*depths, *stresses, layer.qt, fines, strength, skipped, layer))

    def working(level: Level) -> list[Step]:
        layer = layers[levels.index(level)]
        return [*layer.steps(water_table), cone_fines.step(LITERATURE, layer.ic)]

    notes = [Note("liquefaction.cone_fines")]
    if unit_weight is None and not all(reading.unit_weight for reading in sounding.readings):
        notes.append(Note("liquefaction.cone_weight"))
    lacks: list[Note] = [Caution("liquefaction.sondir")] if sounding.mechanical else []
    lacks += gaps([layer for layer in layers if layer.bottom > water_table and layer.top < INDEX_DEPTH])
    lacks += _too_short(levels)
    test: Test = "sondir" if sounding.mechanical else "cone"
    return Profile(test, CONE, water_table, levels, notes, lacks, working)


def spt_profile(
    layers: Sequence[Layer],
    water_table: float,
    energy_ratio: float | None = None,
    unit_weight: float | None = None,
) -> Profile:
    """The profile of a borehole. ``energy_ratio`` is in percent: give 60 where the counts are N60."""
    check_ground(water_table, unit_weight)
    energy = USUAL_ENERGY if energy_ratio is None else energy_ratio
    checked(energy, Message("liquefaction.energy_ratio"), 25.0, 100.0, "%", "energy-ratio")
    if all(layer.n is None for layer in layers):
        raise InputError("liquefaction.no_blows", field="log")
    levels, steps, above = [], {}, 0.0
    for layer, n in zip(layers, _counts(layers), strict=True):
        weight, depth = layer.unit_weight or unit_weight or USUAL_WEIGHT, _judged_at(layer, water_table)
        total = total_stress(above, weight, depth, layer.top)
        effective = effective_stress(total, depth, water_table)
        fines = usual_fines(layer) if layer.fines is None else layer.fines
        n60 = None if n is None else standard_blows(n, energy, rod_factor(depth))
        skipped = _skipped(depth, water_table, clay_like(layer, fines)) or ("untested" if n is None else None)
        strength = None if skipped or n60 is None else SPT.strength(n60, fines, effective)
        levels.append(
            Level(layer.top, layer.bottom, depth, total, effective, n60, fines, strength, skipped, layer)
        )
        steps[depth] = (above, weight, n or 0.0)
        above += weight * layer.thickness

    def working(level: Level) -> list[Step]:
        at_top, weight, n = steps[level.depth]
        return [
            total_stress.step(LITERATURE, at_top, weight, level.depth, level.top),
            effective_stress.step(LITERATURE, level.total, level.depth, water_table),
            standard_blows.step(LITERATURE, n, energy, rod_factor(level.depth)),
        ]

    judged = [layer for layer, level in zip(layers, levels, strict=True) if not level.skipped]
    defaults = (
        (Caution("liquefaction.usual_energy", ratio=energy, low=LOW_ENERGY), energy_ratio is None),
        (Caution("liquefaction.unnamed"), any(not _named(x) and x.pi is None is x.fines for x in judged)),
        (Note("liquefaction.usual_fines"), any(layer.fines is None for layer in judged)),
        (
            Note("liquefaction.usual_weight", weight=USUAL_WEIGHT),
            unit_weight is None and not all(layer.unit_weight for layer in layers),
        ),
        (Note("liquefaction.rods"), True),
    )
    untested = [level for level in levels if level.skipped == "untested" and level.top < INDEX_DEPTH]
    lacks: list[Note] = [Caution("liquefaction.untested", top=x.top, bottom=x.bottom) for x in untested[:1]]
    lacks += [Caution("liquefaction.marked")] if any(layer.liquefiable for layer in layers) else []
    notes = [note for note, taken in defaults if taken]
    return Profile("spt", SPT, water_table, levels, notes, [*lacks, *_too_short(levels)], working)


def usual_fines(layer: Layer) -> float:
    """The fines content in percent that a layer's name suggests, or with no name its PI.

    >>> names = ("Pasir berlanau", "SAND, trace of silt", "SP-SM")
    >>> [usual_fines(Layer(0, 1, soil=name, kind="cohesionless")) for name in names]
    [15.0, 5.0, 5.0]
    """
    if layer.kind == "cohesionless":
        return 15.0 if _WITH_FINES.search((layer.soil or "").lower()) else 5.0
    return _MOSTLY_FINES if _named(layer) or at_least(layer.pi or 0.0, _PLASTIC_PI) else 5.0


def clay_like(layer: Layer, fines: float) -> bool:
    """Whether a layer is too plastic to liquefy: by its PI and its fines, or else by its name."""
    if layer.pi is None or layer.kind in ("peat", "rock"):
        return layer.kind in ("cohesive", "peat", "rock")
    return at_least(layer.pi, _PLASTIC_PI) and at_least(fines, _MOSTLY_FINES)


def _named(layer: Layer) -> bool:
    return layer.kind is not None or _SILT.search((layer.soil or "").lower()) is not None


def _skipped(depth: float, water_table: float, clay: bool) -> Skipped | None:
    return "dry" if at_most(depth, water_table) else "clay" if clay else None


def _judged_at(layer: Layer, water_table: float) -> float:
    """The depth of its test. A layer that is wet only below that is judged in the middle of its wet part."""
    depth = layer.test_depth or (layer.top + layer.bottom) / 2
    return (water_table + layer.bottom) / 2 if depth <= water_table < layer.bottom else depth


def _counts(layers: Sequence[Layer]) -> Iterator[float | None]:
    """Each layer's N. One with no test takes the lower N of the tests next to it in the same soil."""
    for index, layer in enumerate(layers):
        if layer.n is not None:
            yield layer.n
            continue
        sides = (reversed(layers[:index]), layers[index + 1 :])
        ends = (next((x for x in side if x.n is not None or x.soil != layer.soil), layer) for side in sides)
        yield min((x.n for x in ends if x.n is not None and x.soil == layer.soil), default=None)


def _too_short(levels: Sequence[Level]) -> list[Note]:
    depth = levels[-1].bottom
    short = Caution("liquefaction.short", depth=float(depth), needed=INDEX_DEPTH)
    return [] if at_least(depth, INDEX_DEPTH) else [short]
