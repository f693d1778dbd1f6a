"""The notes on soft clay and special soil: what the rules found, and what a log only hints at."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from sni1726.editions import rules_of
from sni1726.messages import Caution, Note

from . import class_rules as rules
from .layers import Layer, over, total_thickness, upper

_LOOSE_N = 15.0
_FIRM_N, _SOFT_N, _FIRM_VS = 8.0, 4.0, 175.0
"""The su of clay is usually under 50 kPa below N = 8 or vs = 175 m/s, and under 25 kPa below N = 4."""

_MAY_GO_ON = 20.0
"""A log that ends in soft clay after this much of it, in m, may well have over 35 m."""

_PEAT = re.compile(r"\b(?:peat|gambut)", re.IGNORECASE)


def soft_clay(layers: Sequence[Layer]) -> Caution | None:
    """Why the site is SE, if over 3 m in all has PI > 20, w ≥ 40% and su < 25 kPa."""
    thickness = rules.soft_clay_thickness(layers)
    return Caution("soil.soft_clay", thickness=thickness) if thickness else None


def special_soil(layers: Sequence[Layer], edition: int, liquefiable: bool) -> list[Note]:
    """Each reason why the site is SF, over the whole depth of the log, with any way out."""
    found = rules.special_soils(layers, liquefiable)
    ways_out = rules_of(edition).sf_exceptions
    notes: list[Note] = []
    if "liquefiable" in found:
        notes.append(Caution("soil.sf_liquefiable"))
        if "liquefiable" in ways_out:
            own = rules_of(edition).liquefiable_keeps_class
            notes.append(Note("soil.liquefiable_own_class" if own else "soil.liquefiable_exception"))
    if "peat" in found:
        notes.append(Caution("soil.sf_peat", thickness=total_thickness(found["peat"])))
    if "plastic-clay" in found:
        pi = max(layer.pi or 0.0 for layer in found["plastic-clay"])
        notes.append(Caution("soil.sf_plastic", thickness=total_thickness(found["plastic-clay"])))
        if "plastic-clay" in ways_out:
            notes.append(Note("soil.plastic_exception", pi=pi, factor=rules.plasticity_factor(pi)))
    if "thick-clay" in found:
        notes.append(Caution("soil.sf_thick_clay", thickness=total_thickness(found["thick-clay"])))
        notes += [Note("soil.thick_clay_exception")] if "thick-clay" in ways_out else []
    if found and ways_out:
        excepted = set(found).issubset(ways_out)
        notes.append(Note("soil.sf_next", reasons=list(found)) if excepted else Note("soil.sf_study"))
    return [*notes, Note("soil.sf_unverified_2002")] if notes and rules_of(edition).zoned else notes


def warnings(layers: Sequence[Layer], site_class: str) -> Iterator[Note]:
    """What the log hints at but cannot settle. On an SF site, that is any further reason for SF."""
    yield from _deep_clay(layers)
    if named := [layer for layer in layers if layer.kind is None and _PEAT.search(layer.soil or "")]:
        yield Caution("soil.peat_named", depth=float(named[0].top))
    if site_class == "SF":
        return
    top = upper(layers)
    doubtful = [layer for layer in top if rules.may_be_soft(layer)]
    by_blows = [layer for layer in top if layer.kind == "cohesive" and _few_blows(layer, _SOFT_N)]
    if site_class != "SE" and over(doubtful, rules.SOFT_CLAY_THICKNESS):
        yield Caution("soil.soft_clay_unchecked", thickness=total_thickness(doubtful))
    elif site_class != "SE" and over([*doubtful, *by_blows], rules.SOFT_CLAY_THICKNESS):
        yield Caution("soil.soft_clay_by_blows", thickness=total_thickness([*doubtful, *by_blows]), n=_SOFT_N)
    loose = [
        layer for layer in top if layer.kind == "cohesionless" and layer.n is not None and layer.n < _LOOSE_N
    ]
    if loose:
        yield Caution("soil.loose_sand", thickness=total_thickness(loose), n=_LOOSE_N)
    yield Note("soil.sf_unchecked")


def _deep_clay(layers: Sequence[Layer]) -> Iterator[Note]:
    """Soft to firm clay that may be over 35 m thick, though the measured su does not show it."""
    measured = [layer for layer in layers if rules.weaker(layer, rules.THICK_CLAY_SU)]
    if over(measured, rules.THICK_CLAY_THICKNESS):
        return
    weak = [layer for layer in layers if layer in measured or _seems_weak(layer)]
    thickness = total_thickness(weak)
    if over(weak, rules.THICK_CLAY_THICKNESS):
        yield Caution("soil.may_be_thick_clay", thickness=thickness, n=_FIRM_N, vs=_FIRM_VS)
    elif layers[-1] in measured:
        yield (Caution if over(weak, _MAY_GO_ON) else Note)("soil.ends_in_soft_clay")
    elif layers[-1] in weak and over(weak, _MAY_GO_ON):
        yield Caution("soil.soft_clay_goes_on", thickness=thickness)


def _seems_weak(layer: Layer) -> bool:
    """Whether a layer with no su may be clay, and has the N or the vs of a soft to firm one."""
    if layer.kind in ("cohesionless", "rock") or layer.su is not None:
        return False
    return _few_blows(layer, _FIRM_N) or (layer.vs is not None and layer.vs < _FIRM_VS)


def _few_blows(layer: Layer, n: float) -> bool:
    return layer.su is None and layer.n is not None and layer.n < n
