"""Figures of the ground against depth, as charts and tables."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import groupby

from sni1726.site.cone.correlations import CLAY_LIKE

from .blocks import Chart, Series, Stratum
from .describing import Fields, Voice

DEPTH = ("Kedalaman (m)", "Depth (m)")
MEGAPASCALS = 0.001

_COLOURS = {"cohesive": "se", "cohesionless": "2012", "peat": "sb", "rock": "sa"}
_MOST_ROWS = 110
_THINNEST_NAMED = 0.04
"""Of the whole depth. A thinner stratum has no room for its name."""


def line(
    layers: Sequence[Fields], key: str, label: str = "", scale: float = 1, most: float = math.inf
) -> Series:
    """One figure of each layer, cut off at ``most``: in steps, or point to point where they are many."""
    ends = ("top", "bottom") if len(layers) <= 2 * _MOST_ROWS else ("bottom",)
    values = [math.nan if layer[key] is None else min(layer[key] * scale, most) for layer in layers]
    return Series(label, [x for x in values for _ in ends], [layer[end] for layer in layers for end in ends])


def limit(layers: Sequence[Fields], value: float, label: str = "") -> Series:
    """An upright line at a value that decides something."""
    return Series(label, [value, value], [0, layers[-1]["bottom"]], "dashed", "error")


def chart(
    caption: str,
    x_label: str,
    series: Sequence[Series],
    layers: Sequence[Fields],
    say: Voice,
    *,
    named: bool = True,
) -> Chart:
    """Lines against depth, over the strata of soil."""
    strata = []
    for (name, kind), group in groupby(layers, lambda layer: (layer["soil"], layer["kind"])):
        alike = list(group)
        top, bottom = alike[0]["top"], alike[-1]["bottom"]
        room = named and bottom - top >= _THINNEST_NAMED * layers[-1]["bottom"]
        strata.append(Stratum(top, bottom, name if name and room else "", _COLOURS.get(kind, "line")))
    return Chart(caption, x_label, say(*DEPTH), series, "depth", strata=strata)


def cone_charts(layers: Sequence[Fields], say: Voice) -> list[Chart]:
    """A sounding's resistance, and its soil type."""
    qc = line(layers, "qc", scale=MEGAPASCALS)
    index = [line(layers, "ic"), limit(layers, CLAY_LIKE)]
    return [
        chart(say.title("Perlawanan konus", "Cone resistance"), "qc (MPa)", [qc], layers, say, named=False),
        chart(
            say.title("Jenis tanah (lempung di kanan garis)", "Soil type (clay right of the line)"),
            "Ic",
            index,
            layers,
            say,
        ),
    ]


def thinned(layers: Sequence[Fields], lowest: Callable[[Fields], float]) -> Sequence[Fields]:
    """Few enough layers for a table: all of them, or the lowest of each run."""
    run = math.ceil(len(layers) / _MOST_ROWS)
    return [min(layers[start : start + run], key=lowest) for start in range(0, len(layers), run)]
