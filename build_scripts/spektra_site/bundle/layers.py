"""Hazard layers: the published grids sorted into coloured classes, for the zoomable and the printed maps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex
from numpy.typing import NDArray

from sni1726._core.numeric import TOLERANCE
from sni1726.editions import EDITIONS, RULES, SOILS, rules_of
from sni1726.spectra import category
from sni1726.spectra.compare import DESIGN_VALUES, NO_CHANGE
from sni1726.spectra.hazard import GRADES, LOWEST_BAND, MAPPED, ZONES
from spektra_atlas.changes.grid import split_fields
from spektra_atlas.netcdf import GridRecord, read_grid

Field = NDArray[np.float64]

SHORT_BREAKS = (0.1, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0)
LONG_BREAKS = (0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75, 1.0)
PGA_BREAKS = (0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8)
UNCERTAINTY_BREAKS = (5.0, 10.0, 15.0, 20.0, 30.0, 50.0)
"""In percent: half the width of the 90% interval, over the estimate."""

RATIO_BREAKS = (0.5, 0.67, 0.8, 1 - NO_CHANGE, 1 + NO_CHANGE, 1.25, 1.5, 2.0)
SAME, UNCLEAR = "#fff6b8", "#9da3a6"
"""The colours of no change, and of a change that cannot be told."""
RATIO_COLOURS = (
    *("#08306b", "#2166ac", "#4f9ed0", "#a8d4ea", SAME),
    *("#fbbd94", "#ee7a54", "#c1272d", "#6d0a20"),
)

KDS_COLOURS = {"A": "#fbf3d5", "B": "#fbdf9d", "C": "#f6b96b", "D": "#ec8a55", "E": "#b93a32", "F": "#7a1a3c"}
KDS_RISKS = {"kds": "II", "kds4": "IV"}
"""Risk categories I to III share one map."""

_STRIPE_NODES, _MOST_DOUBTED = 2.0, 0.35
_HAZARD_RAMP, _PALEST = colormaps["YlOrRd"], 0.04


@dataclass(frozen=True, slots=True, kw_only=True)
class Legend:
    """What a layer shows, and in which colours.

    A scale has ``breaks``, each the lower bound of the next class; categories and zones have ``labels``
    instead. A ratio is that of ``edition`` to the edition ``over``.
    """

    edition: int
    evidence: str
    quantity: str
    soil: str | None
    colours: tuple[str, ...]
    breaks: tuple[float, ...] = ()
    labels: tuple[str, ...] = ()
    over: int | None = None

    @property
    def id(self) -> str:
        """Such as ``2019-ss`` or ``2019-sds-SD``."""
        return "-".join(filter(None, (str(self.edition), self.quantity, self.soil)))

    @property
    def basis(self) -> str:
        """What the values rest on, which names the text ``maps.<basis>``."""
        if self.over and self.evidence != "official":
            return "change"
        if self.evidence != "estimated":
            return self.evidence
        if self.quantity.endswith("uncertainty"):
            return "uncertainty"
        return "estimated_pga" if self.quantity == "pga" else "estimated"


@dataclass(frozen=True, slots=True, kw_only=True)
class Layer(Legend):
    """One quantity of one edition.

    ``classes[lat, lon]`` counts from 1 into ``colours``, and is 0 where there is no value. A scale also has
    the ``values`` that were sorted into them. No change can be told where ``doubt`` is above 0.
    """

    lat: Field
    lon: Field
    classes: NDArray[np.uint8]
    values: Field | None = None
    doubt: Field | None = None


def read_layers(data: Path) -> list[Layer]:
    """The layers of each ``grid_<edition>.nc`` in a data folder, the newest first, then their ratios."""
    paths = (data / f"grid_{edition}.nc" for edition in sorted(EDITIONS, reverse=True))
    grids = [read_grid(path) for path in paths if path.exists()]
    mapped = [grid for grid in grids if grid.edition in RULES]
    return [*(layer for grid in grids for layer in grid_layers(grid)), *change_layers(mapped[1], mapped[0])]


def change_layers(old: GridRecord, new: GridRecord) -> Iterator[Layer]:
    """The ratios of SDS and SD1 and their two shares. A node that was estimated from another has no ratio."""
    grids = {old.edition: _on_nodes_of(new, old.graded(old.evidence)), new.edition: new.values}
    for key, soil in product(DESIGN_VALUES, SOILS):
        for part, (value, low, high) in split_fields(grids, soil, key).items():
            beyond = np.maximum(low - 1 - NO_CHANGE, 1 - NO_CHANGE - high)
            within = np.minimum(low - 1 + NO_CHANGE, 1 + NO_CHANGE - high)
            doubt = np.where(np.isnan(value), np.nan, -np.maximum(beyond, within))
            yield replace(
                _scale(new, f"{key}-{part}", soil, value, RATIO_BREAKS),
                evidence=new.evidence
                if part == "tables"
                else max(old.evidence, new.evidence, key=GRADES.index),
                colours=RATIO_COLOURS,
                over=old.edition,
                doubt=_without_stripes(doubt) if old.evidence == "digitised" and part != "tables" else doubt,
            )


def grid_layers(grid: GridRecord) -> Iterator[Layer]:
    """The layers that one grid has values for. They show only the nodes of the grid's own grade."""
    own = grid.graded(grid.evidence).values
    values = {name: field for name, field in own.items() if np.isfinite(field).any()}
    digitised = grid.evidence == "digitised"
    if rules_of(grid.edition).zoned:
        zones = {str(zone): colour for zone, colour in zip(ZONES, _ramp("YlOrRd", len(ZONES)), strict=True)}
        yield _named(grid, "zone", None, np.nan_to_num(values["zone"]), zones)
        return
    for name in MAPPED if digitised else ():  # the stand-in for the lowest band belongs below its limit
        values[name] = np.where(values[name] > LOWEST_BAND, values[name], 0.98 * values[name])
    ss, s1 = values["ss"], values["s1"]
    yield _scale(grid, "ss", None, ss, SHORT_BREAKS)
    yield _scale(grid, "s1", None, s1, LONG_BREAKS)
    if "pga" in values:
        yield _scale(grid, "pga", None, values["pga"], PGA_BREAKS)
    for soil in SOILS:
        sds, sd1 = (values[name][grid.site_classes.index(soil)] for name in ("sds", "sd1"))
        yield _scale(grid, "sds", soil, sds, SHORT_BREAKS)
        yield _scale(grid, "sd1", soil, sd1, LONG_BREAKS)
        # A reading of colour bands is too rough for a map of categories, which shows no interval.
        for quantity, risk in () if digitised else KDS_RISKS.items():
            yield _named(grid, quantity, soil, design_categories(ss, s1, sds, sd1, risk), KDS_COLOURS)
    for name in ("ss", "s1"):
        if f"{name}_high" in values and not digitised:
            percent = 100 * (values[f"{name}_high"] - values[f"{name}_low"]) / 2 / values[name]
            yield _scale(grid, f"{name}-uncertainty", None, percent, UNCERTAINTY_BREAKS, "Purples")


def design_categories(ss: Field, s1: Field, sds: Field, sd1: Field, risk: str) -> NDArray[np.uint8]:
    """``design_category`` for arrays: 1 to 6 for A to F, and 0 where there is no value."""
    number = {letter: i for i, letter in enumerate(KDS_COLOURS, 1)}
    rows = np.array([number[letter] for letter in category.ROWS[risk]], dtype=np.uint8)
    kds = rows[np.maximum(_reached(sds, category.SDS_LIMITS), _reached(sd1, category.SD1_LIMITS))]
    kds[(ss <= category.SS_SHORTCUT + TOLERANCE) & (s1 <= category.S1_SHORTCUT + TOLERANCE)] = number["A"]
    kds[_reached(s1, [category.S1_SEVERE]) == 1] = number["F" if risk == "IV" else "E"]
    kds[np.isnan(sds)] = 0
    return kds


def _without_stripes(doubt: Field) -> Field:
    """Doubt by the share of nodes around that have it.

    A reading's limits jump from one printed band to the next, so node by node a marginal change can be told
    in stripes along the bands. Leaning to doubt, this colours few nodes whose own interval includes 1.
    """
    from scipy.ndimage import gaussian_filter

    known = np.isfinite(doubt)
    doubted, around = (gaussian_filter(each.astype(np.float32), _STRIPE_NODES) for each in (doubt > 0, known))
    return np.where(known, doubted / np.where(known, around, 1.0) - _MOST_DOUBTED, np.nan)


def _on_nodes_of(nodes: GridRecord, grid: GridRecord) -> Mapping[str, Field]:
    """A grid's Ss and S1 at another's nodes, read bilinearly. Only a supplied map has nodes of its own."""
    if np.array_equal(grid.lat, nodes.lat) and np.array_equal(grid.lon, nodes.lon):
        return grid.values
    from scipy.interpolate import interpn

    at = tuple(np.meshgrid(nodes.lat, nodes.lon, indexing="ij"))
    names = (f"{key}{end}" for key in ("ss", "s1") for end in ("", "_low", "_high"))
    return {name: interpn((grid.lat, grid.lon), grid.values[name], at, bounds_error=False) for name in names}


def _reached(field: Field, limits: Sequence[float]) -> NDArray[np.intp]:
    """How many of the limits each value has reached."""
    return np.digitize(field + TOLERANCE, limits)


def _scale(
    grid: GridRecord,
    quantity: str,
    soil: str | None,
    field: Field,
    breaks: tuple[float, ...],
    ramp: str = "YlOrRd",
) -> Layer:
    classes = np.where(np.isnan(field), 0, 1 + _reached(field, breaks))
    layer = _layer(grid, quantity, soil, classes, _ramp(ramp, len(breaks) + 1))
    return replace(layer, breaks=breaks, values=field)


def _named(
    grid: GridRecord, quantity: str, soil: str | None, classes: NDArray[np.number], colours: Mapping[str, str]
) -> Layer:
    return replace(_layer(grid, quantity, soil, classes, tuple(colours.values())), labels=tuple(colours))


def _layer(
    grid: GridRecord, quantity: str, soil: str | None, classes: NDArray[np.number], colours: tuple[str, ...]
) -> Layer:
    return Layer(
        edition=grid.edition,
        evidence=grid.evidence,
        quantity=quantity,
        soil=soil,
        lat=grid.lat,
        lon=grid.lon,
        classes=classes.astype(np.uint8),
        colours=colours,
    )


def short_colour(value: float) -> str:
    """The colour of an Ss in g on a continuous scale, which passes through the colours of its classes."""
    edges = np.array([0, *SHORT_BREAKS, 2 * SHORT_BREAKS[-1] - SHORT_BREAKS[-2]])
    share = np.interp(value, (edges[1:] + edges[:-1]) / 2, np.linspace(_PALEST, 1, len(edges) - 1))
    return to_hex(_HAZARD_RAMP(share))


def _ramp(name: str, count: int) -> tuple[str, ...]:
    return tuple(to_hex(colormaps[name](share)) for share in np.linspace(_PALEST, 1, count))
