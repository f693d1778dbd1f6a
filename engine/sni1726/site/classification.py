"""The site class of a borehole log, with its working and notes. Every rule is in ``site_class_rules``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from math import isfinite
from typing import ClassVar, get_args

from sni1726._core.display import Shown
from sni1726._core.numeric import at_least, at_most, checked
from sni1726._core.working import Step
from sni1726.editions import TITLES, check_edition, rules_of
from sni1726.messages import Caution, InputError, Message, Note

from . import class_rules as rules
from .class_rules import SOIL_RULES as SOIL_RULES
from .class_rules import SoilRules as SoilRules
from .class_rules import class_by as class_by
from .layers import DEPTH, Kind, Layer, extended, filled, total_thickness, upper
from .soil_notes import soft_clay, special_soil, warnings

_MEANS = {
    "vs": rules.mean_velocity,
    "n": rules.mean_blows,
    "nch": rules.mean_cohesionless_blows,
    "su": rules.mean_strength,
}
_IN_TWO_CLASSES = {("vs", 350.0), ("vs", 750.0), ("su", 100.0)}
_LEAST_N_OF_SC = 50.0


@dataclass(frozen=True, slots=True, repr=False)
class SiteClass(Shown):
    """A site's class. ``means`` and ``classes`` go by ``vs``, ``n``, ``nch`` and ``su``, where measured.

    ``governs`` names the parameters that set the class, or the rule that overrode them.
    """

    SHOWN: ClassVar = {"edition": "", "site_class": "", "governs": ""}

    edition: int
    site_class: str
    means: Mapping[str, float]
    classes: Mapping[str, str]
    governs: tuple[str, ...]
    layers: tuple[Layer, ...]
    notes: tuple[Note, ...]
    steps: tuple[Step, ...]


def classify(
    layers: Iterable[Layer], edition: int | str, *, foundation_depth: float = 0.0, liquefiable: bool = False
) -> SiteClass:
    """Class a site from layers that follow each other down from the ground.

    >>> classify([Layer(0, 10, n=5, vs=200), Layer(10, 30, n=20, vs=300)], 2019)
    <SiteClass edition=2019, site_class='SE', governs=('n',)>
    """
    edition = check_edition(edition)
    checked(foundation_depth, Message("soil.foundation_depth"), 0.0, DEPTH, "m", "foundation-depth")
    logged = rules.with_kinds(_checked_layers(list(layers)))
    profile = extended(logged)
    notes: list[Note] = []
    if not at_least(logged[-1].bottom, DEPTH):
        notes.append(Caution("soil.extended", depth=float(logged[-1].bottom)))
    steps = {
        key: step
        for key, part in rules.layers_of_means(profile)
        if (step := _mean(key, part, edition, notes))
    }
    means = {key: float(step.value) for key, step in steps.items()}
    if not means:
        raise InputError("soil.nothing_measured", field="log")
    classes = _classes(means, upper(profile), edition, notes)
    site_class, governs = rules.governing_class(classes, profile, foundation_depth, liquefiable)

    notes += _among_parameters(classes, profile, foundation_depth)
    notes += filter(None, [soft_clay(upper(profile))])
    notes += special_soil(profile, edition, liquefiable)
    notes += warnings(profile, site_class)
    notes += _standing(classes, edition)
    working = (*steps.values(), *_class_steps(classes, site_class, governs[0], edition))
    return SiteClass(edition, site_class, means, classes, governs, tuple(logged), tuple(notes), working)


def _checked_layers(layers: list[Layer]) -> list[Layer]:
    depth = 0.0
    for layer in layers:
        values = (layer.thickness, layer.n, layer.vs, layer.su, layer.pi, layer.w)
        sound = all(isfinite(value) and value >= 0 for value in values if value is not None)
        if not (at_most(abs(layer.top - depth), 0) and layer.thickness > 0 and sound):
            raise InputError("soil.bad_layer", field="log", top=float(layer.top), bottom=float(layer.bottom))
        if layer.kind not in (None, *get_args(Kind)):
            raise InputError("soil.bad_kind", field="log", kind=layer.kind, kinds=get_args(Kind))
        depth = layer.bottom
    if not layers:
        raise InputError("soil.nothing_measured", field="log")
    return layers


def _mean(key: str, part: list[Layer], edition: int, notes: list[Note]) -> Step | None:
    """One mean over the top 30 m with its working; None where it was not measured there."""
    mean, name = _MEANS[key], key.removesuffix("ch")
    layers, measured = upper(part), [getattr(layer, name) for layer in part]
    if all(value is None for value in measured[: len(layers)]):
        return None
    if gaps := [layer for layer, value in zip(layers, measured, strict=False) if value is None]:
        where = {"name": "N" if name == "n" else name, "depth": float(gaps[0].top)}
        notes.append(Caution("soil.filled", thickness=total_thickness(gaps), **where))
    values = filled(measured)[: len(layers)]
    cap = rules.cap(name, edition)
    if not at_most(max(values), cap):
        notes.append(Note(f"soil.{name}_capped", cap=cap, per_metre=SOIL_RULES[edition].n_cap))
        if rules_of(edition).zoned:
            notes.append(Note("soil.cap_unverified_2002"))
    thicknesses, values = [layer.thickness for layer in layers], [min(value, cap) for value in values]
    if round(rules.harmonic_mean(thicknesses, values), 6) == 0:
        notes.append(Caution("soil.zero", depth=float(layers[values.index(min(values))].top)))
        return Step(Message(mean.label), mean.symbol, 0.0, mean.unit, mean.where[edition])
    return mean.step(edition, sum(thicknesses), rules.sum_of_ratios(thicknesses, values))


def _classes(means: Mapping[str, float], top: list[Layer], edition: int, notes: list[Note]) -> dict[str, str]:
    """The class by each parameter. Nch counts only beside su, as part of that method (5.3.3)."""
    classes = {
        key: class_by(key, mean, edition) for key, mean in means.items() if key != "nch" or "su" in means
    }
    for key in classes:
        mean = round(means[key], 6)
        if not rules_of(edition).zoned and (key, mean) in _IN_TWO_CLASSES:
            notes.append(
                Note("soil.on_limit", symbol=_MEANS[key].symbol, value=mean, site_class=classes[key])
            )
        refused = any(layer.refusal and (key == "n" or layer.kind == "cohesionless") for layer in top)
        if key in ("n", "nch") and mean == _LEAST_N_OF_SC and refused and classes[key] != "SC":
            notes.append(Note("soil.above_fifty"))
            classes[key] = "SC"
    if "nch" in classes:
        notes.append(Note("soil.cohesive_split"))
    return classes


def _among_parameters(
    classes: Mapping[str, str], profile: list[Layer], foundation_depth: float
) -> Iterator[Note]:
    """How parameters that differ were settled, and why rock is barred."""
    poorest = rules.poorest(classes)
    if poorest != max(classes.values()):
        yield Note("soil.rock_by_velocity")
    elif len(set(classes.values())) > 1:
        found = [f"{_MEANS[key].symbol}: {site_class}" for key, site_class in classes.items()]
        yield Note("soil.poorest", classes=found, site_class=poorest)
    if poorest in ("SA", "SB") and (cover := rules.soil_over_rock(profile, foundation_depth)):
        yield Caution("soil.soil_over_rock", site_class=poorest, thickness=cover)


def _class_steps(classes: Mapping[str, str], site_class: str, governs: str, edition: int) -> Iterator[Step]:
    table = class_by.where[edition]
    for key, by_mean in classes.items():
        yield Step(Message("soil.class_by", symbol=_MEANS[key].symbol), "", by_mean, "", table)
    overriding = {
        "special_soil": rules.special_soils.where,
        "soft_clay": rules.soft_clay_thickness.where,
        "soil_over_rock": rules.soil_over_rock.where,
    }
    yield Step(
        Message("soil.site_class"),
        "",
        site_class,
        "",
        overriding.get(governs, class_by.where).get(edition, table),
    )


def _standing(classes: Mapping[str, str], edition: int) -> Iterator[Note]:
    """What the result lacks, or rests on, to count under the standard."""
    measured = {key.removesuffix("ch") for key in classes}
    if len(measured) == 1 and classes.get("vs") not in ("SA", "SB"):
        yield Caution(
            "soil.one_parameter", name="N" if "n" in measured else min(measured), title=TITLES[edition]
        )
    if rules_of(edition).zoned and measured != {"vs"}:
        yield Note("soil.limits_unverified_2002")
    if not rules_of(edition).zoned and "vs" not in measured and set(classes.values()) == {"SC"}:
        yield Note("soil.rock_needs_velocity")
