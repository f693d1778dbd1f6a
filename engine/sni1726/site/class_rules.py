"""Every rule of the site class (2019: chapter 5 and Tabel 5; 2012: 5.3 and Tabel 3; 2002: Tabel 4).

In order: the kinds of layer, the means, the table, and the rules that override it.
``classification.classify`` applies them to a log, and adds the working and the notes.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sni1726._core.formula import clause, least
from sni1726._core.numeric import at_least, at_most
from sni1726._core.working import Where
from sni1726.editions import EDITIONS, check_edition, rules_of

from .layers import Kind, Layer, over, total_thickness, upper

_Bounds = tuple[tuple[str, float, bool], ...]
_OVER, _FROM = False, True

# Tabel 5. A class holds over its bound, or from it. What is left is SE.
_VS: _Bounds = (("SA", 1500.0, _OVER), ("SB", 750.0, _OVER), ("SC", 350.0, _OVER), ("SD", 175.0, _FROM))
_N: _Bounds = (("SC", 50.0, _OVER), ("SD", 15.0, _FROM))
_SU: _Bounds = (("SC", 100.0, _FROM), ("SD", 50.0, _FROM))

_TABLE = Where({2019: "5.3, Tabel 5", 2012: "5.3, Tabel 3", 2002: "Tabel 4"})

# Thicknesses are in m, su in kPa, and PI and w in percent.
SU_CAP = 250.0
COHESIVE_PI = 20.0
ROCK_VS = 750.0
SOIL_OVER_ROCK = 3.0
SOFT_CLAY_THICKNESS, SOFT_CLAY_SU, SOFT_CLAY_W = 3.0, 25.0, 40.0
PEAT_THICKNESS = 3.0
PLASTIC_THICKNESS, PLASTIC_PI = 7.5, 75.0
THICK_CLAY_THICKNESS, THICK_CLAY_SU = 35.0, 50.0


@dataclass(frozen=True, slots=True)
class SoilRules:
    """An edition's table and its cap on N, in blows per metre.

    ``bounds`` gives, for each parameter and from the hardest class down, the class, its lower bound and
    whether the bound itself belongs to it. Below the last bound lies SE.
    """

    bounds: Mapping[str, _Bounds]
    n_cap: float
    clauses: Mapping[str, str]


_BOUNDS = {"vs": _VS, "n": _N, "su": _SU}
_ZONED_BOUNDS = {"vs": (("SC", 350.0, _FROM), _VS[-1]), "n": (("SC", 50.0, _FROM), _N[-1]), "su": _SU}
SOIL_RULES = {
    rules.year: SoilRules(
        _ZONED_BOUNDS if rules.zoned else _BOUNDS, rules.blows_cap, {"class": _TABLE[rules.year]}
    )
    for rules in map(rules_of, EDITIONS)
}


@clause("soil.cohesive", {2019: "5.3.3", 2012: "5.3.3"})
def is_cohesive(pi: float) -> bool:
    """Whether a layer counts for su and not for Nch, by its plasticity index (2019: 5.3.3)."""
    return at_least(pi, COHESIVE_PI)


def with_kinds(layers: Sequence[Layer]) -> list[Layer]:
    """Sort layers into cohesive and cohesionless (5.3.3): by PI, else by description, else by having su."""
    any_su = any(layer.su is not None for layer in layers)

    def kind(layer: Layer) -> Kind | None:
        if layer.kind in ("peat", "rock"):
            return layer.kind
        if layer.su is not None and layer.n is None:
            return "cohesive"
        if layer.pi is not None:
            return "cohesive" if is_cohesive(layer.pi) else "cohesionless"
        if layer.kind is None and any_su:
            return "cohesionless" if layer.su is None else "cohesive"
        return layer.kind

    return [replace(layer, kind=kind(layer)) for layer in layers]


def layers_of_means(profile: list[Layer]) -> Iterator[tuple[str, list[Layer]]]:
    """Each mean with the layers that it runs over (2019: 5.4)."""
    cohesive = [layer for layer in profile if layer.kind in ("cohesive", "peat")]
    cohesionless = [layer for layer in profile if layer.kind == "cohesionless"]
    # With su in the clays and N in the sands only, there is no N to average over the whole depth.
    split = any(layer.su for layer in upper(cohesive)) and all(layer.n is None for layer in cohesive)
    yield "vs", profile
    if not (split and any(layer.n is not None for layer in upper(cohesionless))):
        yield "n", profile
    yield "nch", cohesionless
    yield "su", cohesive


@clause("soil.caps", {2019: "5.4.2, 5.4.3", 2012: "5.4.2, 5.4.3"})
def cap(parameter: str, edition: int) -> float:
    """The most that one layer counts for: N in blows per 0.3 m, su in kPa (2019: 5.4.2, 5.4.3)."""
    return {"n": 0.3 * SOIL_RULES[edition].n_cap, "su": SU_CAP}.get(parameter, float("inf"))


def sum_of_ratios(thicknesses: Sequence[float], values: Sequence[float]) -> float:
    """Σ(d / x). One layer with a value of zero makes it infinite."""
    if 0 in values:
        return float("inf")
    return sum(d / value for d, value in zip(thicknesses, values, strict=True))


def harmonic_mean(thicknesses: Sequence[float], values: Sequence[float]) -> float:
    """Σd / Σ(d / x). One layer with a value of zero makes it zero.

    >>> harmonic_mean([10, 20], [5, 20]), harmonic_mean([1, 29], [0, 50])
    (10.0, 0.0)
    """
    return sum(thicknesses) / sum_of_ratios(thicknesses, values)


@clause("soil.mean_vs", {**_TABLE, 2019: "5.4.1 (1)", 2012: "5.4.1 (1)"}, "v̄s", "m/s", of=("Σd", "Σ(d/vs)"))
def mean_velocity(thickness: float, ratios: float) -> float:
    """The mean vs in m/s, over all layers of the top 30 m (2019: 5.4.1, equation 1)."""
    return thickness / ratios


@clause("soil.mean_n", {**_TABLE, 2019: "5.4.2 (2)", 2012: "5.4.2 (2)"}, "N̄", of=("Σd", "Σ(d/N)"))
def mean_blows(thickness: float, ratios: float) -> float:
    """The mean N, over all layers of the top 30 m (2019: 5.4.2, equation 2)."""
    return thickness / ratios


@clause("soil.mean_nch", {**_TABLE, 2019: "5.4.2 (3)", 2012: "5.4.2 (3)"}, "N̄ch", of=("Σd", "Σ(d/N)"))
def mean_cohesionless_blows(thickness: float, ratios: float) -> float:
    """The mean N, over the cohesionless layers of the top 30 m (2019: 5.4.2, equation 3)."""
    return thickness / ratios


@clause("soil.mean_su", {**_TABLE, 2019: "5.4.3 (4)", 2012: "5.4.3 (4)"}, "s̄u", "kPa", of=("Σd", "Σ(d/su)"))
def mean_strength(thickness: float, ratios: float) -> float:
    """The mean su in kPa, over the cohesive layers of the top 30 m (2019: 5.4.3, equation 4)."""
    return thickness / ratios


@clause("soil.table", _TABLE)
def class_by(parameter: str, mean: float, edition: int) -> str:
    """The class that one mean gives: ``vs`` in m/s, ``n`` or ``nch`` in blows per 0.3 m, ``su`` in kPa.

    >>> class_by("vs", 350, 2019), class_by("vs", 350, 2002), class_by("n", 14.9, 2012)
    ('SD', 'SC', 'SE')
    """
    table = SOIL_RULES[check_edition(edition)].bounds
    for site_class, bound, included in table["n" if parameter == "nch" else parameter]:
        if at_least(mean, bound) if included else not at_most(mean, bound):
            return site_class
    return "SE"


@clause("soil.poorest_class", {2019: "5.1, 5.3.3", 2012: "5.1, 5.3.3"})
def poorest(classes: Mapping[str, str]) -> str:
    """The poorest of the classes that the parameters give (2019: 5.1, 5.3.3).

    N and su stop at SC, so an SC of theirs does not deny the rock that vs shows.
    """
    others = {site_class for parameter, site_class in classes.items() if parameter != "vs"}
    if classes.get("vs") in ("SA", "SB") and others == {"SC"}:
        return classes["vs"]
    return max(classes.values())


@clause("soil.cover", {2019: "5.1", 2012: "5.1"})
def soil_over_rock(layers: Sequence[Layer], foundation_depth: float) -> float | None:
    """The soil between foundation and rock in m, if over 3 m, which bars SA and SB (2019: 5.1).

    Rock is a layer that is so described, or has the vs of SB.
    """
    rock = [
        layer.top
        for layer in layers
        if layer.bottom > foundation_depth and (layer.kind == "rock" or at_least(layer.vs or 0, ROCK_VS))
    ]
    cover = float(min(rock, default=layers[-1].bottom) - foundation_depth)
    return None if at_most(cover, SOIL_OVER_ROCK) else cover


@clause("soil.soft_clay_rule", {**_TABLE, 2019: "5.3.2", 2012: "5.3.2"})
def soft_clay_thickness(layers: Sequence[Layer]) -> float | None:
    """The clay with PI > 20, w ≥ 40% and su < 25 kPa in m, if over 3 m, which gives SE (2019: 5.3.2)."""
    soft = [layer for layer in layers if layer.pi is not None and layer.w is not None and may_be_soft(layer)]
    return total_thickness(soft) if over(soft, SOFT_CLAY_THICKNESS) else None


@clause("soil.special_rule", {**_TABLE, 2019: "5.3.1", 2012: "5.3.1"})
def special_soils(layers: Sequence[Layer], liquefiable: bool) -> dict[str, list[Layer]]:
    """Each reason why the site is SF, with its layers, over the whole depth of the log (2019: 5.3.1)."""
    unstable = [layer for layer in layers if layer.liquefiable]
    peat = [layer for layer in layers if layer.kind == "peat"]
    plastic = [layer for layer in layers if not at_most(layer.pi or 0, PLASTIC_PI)]
    weak = [layer for layer in layers if weaker(layer, THICK_CLAY_SU)]
    reasons = (
        ("liquefiable", unstable, liquefiable or bool(unstable)),
        ("peat", peat, over(peat, PEAT_THICKNESS)),
        ("plastic-clay", plastic, over(plastic, PLASTIC_THICKNESS)),
        ("thick-clay", weak, over(weak, THICK_CLAY_THICKNESS)),
    )
    return {reason: found for reason, found, holds in reasons if holds}


@clause("soil.site_class", _TABLE)
def governing_class(
    classes: Mapping[str, str], layers: Sequence[Layer], foundation_depth: float, liquefiable: bool
) -> tuple[str, tuple[str, ...]]:
    """The site class, and the parameters that set it or the rule that overrode them (2019: 5.1, 5.3)."""
    if special_soils(layers, liquefiable):
        return "SF", ("special_soil",)
    if soft_clay_thickness(upper(layers)):
        return "SE", ("soft_clay",)
    site_class = poorest(classes)
    if site_class in ("SA", "SB") and soil_over_rock(layers, foundation_depth):
        return "SC", ("soil_over_rock",)
    return site_class, tuple(parameter for parameter in classes if classes[parameter] == site_class)


def weaker(layer: Layer, su: float) -> bool:
    """Whether a layer is clay or peat with a measured strength under ``su`` kPa."""
    return layer.kind in ("cohesive", "peat") and layer.su is not None and not at_least(layer.su, su)


def may_be_soft(layer: Layer) -> bool:
    """Whether su makes it soft clay, and neither PI nor w says otherwise."""
    plastic = layer.pi is None or not at_most(layer.pi, COHESIVE_PI)
    return weaker(layer, SOFT_CLAY_SU) and plastic and (layer.w is None or at_least(layer.w, SOFT_CLAY_W))


@clause("special.plasticity", {2019: "5.3.1"}, "fPI", of=("PI",))
def plasticity_factor(pi: float) -> float:
    """The factor on Fa and Fv: 1.0 at a PI of 75, rising to 1.3 at 125 and beyond (2019: 5.3.1, item 3)."""
    return least(1 + 0.3 * (pi - 75) / 50, 1.3)
