"""A result's charts as SVG and PNG files, numbered in their order."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from sni1726.messages import Language, cause_of
from spektra_app.results.blocks import Block, Chart, colours, number, shades, split_details
from spektra_app.results.word.markup import COLOURS

from ..texts import refusal
from .disk import save

_STYLE = {"font.size": 9, "svg.hashsalt": "spektra", "text.parse_math": False, "axes.axisbelow": True}
_INCHES = 6.3, 3.7
_DOTS = 200
_GROUP = 0.76
"""How much of its row a group of bars fills."""


def save_charts(blocks: Iterable[Block], folder: str, language: Language, inputs: Sequence[str]) -> None:
    """Write each chart twice into a folder, which is made if need be."""
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal("cli.unwritable", "charts", name=folder, cause=cause_of(error)) from None
    charts = [block for block in split_details(blocks)[0] if isinstance(block, Chart)]
    with matplotlib.style.context(["default", _STYLE]):
        for n, chart in enumerate(charts, 1):
            stem = "-".join([f"{n:02d}", *re.findall("[a-z0-9]+", chart.caption.lower())])[:100]
            figure = _figure(chart, language)
            for ending in ("svg", "png"):
                data = io.BytesIO()
                figure.savefig(data, format=ending, dpi=_DOTS, metadata={"Date": None})
                figure.set_layout_engine("none")
                path = str(Path(folder, f"{stem}.{ending}"))
                save(data.getvalue(), "", path, inputs=inputs, option="charts")


def _figure(chart: Chart, language: Language) -> Figure:
    rows = len(chart.bars) * (0.08 + 0.09 * len(chart.series))
    figure = Figure((_INCHES[0], 1.6 + rows if rows else _INCHES[1]), layout="constrained")
    axes = figure.subplots()
    (_bars if chart.bars else _lines)(axes, chart)
    axes.set(xlabel=chart.x_label, ylabel=chart.y_label, xlim=(0, chart.x_max))
    for axis in (axes.xaxis,) if chart.bars else (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda tick, _: number(tick, "g", language))
        axis.grid(color=f"#{COLOURS['line']}")
    figure.suptitle(chart.caption, fontsize=10, wrap=True)
    if chart.stamp:
        axes.set_title(chart.stamp.text, fontsize=8, color=f"#{COLOURS['warning']}")
    keys, labels = axes.get_legend_handles_labels()
    named = dict(zip(labels, keys, strict=True))
    figure.legend(named.values(), named, loc="outside lower center", ncols=4, frameon=False, fontsize=8)
    return figure


def _lines(axes: Axes, chart: Chart) -> None:
    for series, name in zip(chart.series, colours(chart), strict=True):
        colour = f"#{COLOURS[name]}"
        axes.plot(series.x, series.y, color=colour, linestyle=series.style, label=series.label)
        if series.band:
            axes.fill_between(series.x, *series.band, color=colour, alpha=0.15, lw=0, label=chart.band)
    axes.set_ylim(0)


def _bars(axes: Axes, chart: Chart) -> None:
    thick = _GROUP / len(chart.series)
    for n, (series, name, shade) in enumerate(zip(chart.series, colours(chart), shades(chart), strict=True)):
        edge = to_rgb(f"#{COLOURS[name]}")
        rows = [row + (n + 0.5) * thick - _GROUP / 2 for row in series.y]
        fill = [[1 - (1 - part) * shade for part in edge]]
        axes.barh(rows, series.x, thick, color=fill, edgecolor=edge, label=series.label)
        for row, low, high in zip(rows, *series.band, strict=True) if series.band else ():
            if math.isfinite(low) and low < high:
                axes.plot((low, high), (row, row), "k|-", linewidth=0.8, markersize=4, label=chart.band)
    axes.set_yticks(range(len(chart.bars)), chart.bars)
    axes.set_ylim(len(chart.bars) - 0.5, -0.5)
