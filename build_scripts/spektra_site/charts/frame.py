"""A chart's axes, drawn by matplotlib once for all the charts that share them."""

from __future__ import annotations

import io
import itertools
import re
from dataclasses import dataclass, replace
from functools import cache

import matplotlib as mpl
import matplotlib.style
from matplotlib.figure import Figure

from sni1726.messages import Language, format_number
from sni1726.spectra.compare import PERIOD_PER_STOREY

from . import LONGEST_PERIOD, Chart
from .styles import palette

WIDTH, HEIGHT = 360, 240
"""In points, which a phone shows one to a pixel."""

LEFT, RIGHT, TOP, BOTTOM = 50, 348, 28, 202
FONT_SIZE = 12

_MOST_STEPS = 6
_HEADROOM = 1.03
_LEVEL = re.compile(r"@(\d+)@")
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))


@dataclass(frozen=True, slots=True)
class Frame:
    """Axes whose ordinate rises from 0 by ``steps`` steps of ``step``."""

    y_label: str
    step: float
    steps: int
    ratio: bool

    @property
    def top(self) -> float:
        """The ordinate at the top."""
        return self.step * self.steps


def frame_of(chart: Chart) -> Frame:
    """The tightest frame of round steps that holds a chart."""
    peak = chart.peak * _HEADROOM
    round_steps = (digit * 10.0**power for power in itertools.count(-3) for digit in (1, 2, 5))
    step = next(step for step in round_steps if step * _MOST_STEPS >= peak)
    return Frame(chart.y_label, step, int(peak / step) + 1, chart.ratio)


def draw_frame(frame: Frame) -> Figure:
    """A new figure with the empty axes."""
    colours = palette()
    figure = Figure(figsize=(WIDTH / 72, HEIGHT / 72), dpi=72, facecolor=colours["page"])
    figure.patch.set_gid("paper")
    axes = figure.add_axes(
        (LEFT / WIDTH, 1 - BOTTOM / HEIGHT, (RIGHT - LEFT) / WIDTH, (BOTTOM - TOP) / HEIGHT)
    )
    axes.set(xlim=(0, LONGEST_PERIOD), ylim=(0, frame.top), frame_on=False, axisbelow=True)
    periods = [half / 2 for half in range(int(2 * LONGEST_PERIOD) + 1)]
    axes.set_xticks(
        periods, [_period_label(period, frame) if period.is_integer() else "" for period in periods]
    )
    levels = [frame.step * count for count in range(frame.steps + 1)]
    axes.set_yticks(levels, [f"{level:.3g}" for level in levels])
    axes.tick_params(length=0, pad=5, labelcolor=colours["muted"], labelsize=FONT_SIZE)
    axes.grid(color=colours["line"], linewidth=0.7, clip_on=False)
    text = {"color": colours["muted"], "fontsize": FONT_SIZE, "ha": "center"}
    if not frame.ratio:
        figure.text((LEFT + RIGHT) / 2 / WIDTH, 6 / HEIGHT, "T (s)", text)
    figure.text(7 / WIDTH, 1 - (TOP + BOTTOM) / 2 / HEIGHT, frame.y_label, text, va="center", rotation=90)
    return figure


def to_svg(figure: Figure) -> str:
    """A figure as SVG with its text as text: the same bytes every time."""
    written = io.StringIO()
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "atlas-spektra"}):
        figure.savefig(written, format="svg", metadata=_NO_METADATA)
    return written.getvalue()


@cache
def frame_markup(frame: Frame, language: Language = "en") -> str:
    """What lies inside the frame's ``<svg>`` element, with the language's decimal mark."""
    markup = _drawn_markup(replace(frame, step=1))
    return _LEVEL.sub(lambda found: format_number(int(found[1]) * frame.step, language, ".3g"), markup)


@cache
def _drawn_markup(frame: Frame) -> str:
    """Less the markup that changes nothing, and with ``@n@`` for the label of the ordinate's nth step."""
    with mpl.style.context("default"):
        figure = draw_frame(frame)
        figure.axes[0].set_yticklabels([f"@{count}@" for count in range(frame.steps + 1)])
        svg = to_svg(figure)
    inner = svg[svg.index('<g id="figure_1">') : svg.rindex("</svg>")]
    for unneeded in (r' id="(?!paper)[^"]*"', r"font-family: [^;\"]*;? ?", r' transform="rotate\(-0 [^"]*"'):
        inner = re.sub(unneeded, "", inner)
    inner = re.sub(r"(\.\d\d)\d+", r"\1", inner)
    return _flattened(" ".join(inner.split()).replace("> <", "><"))


def _flattened(markup: str) -> str:
    """The paper, the grid as one path, and the labels, with no other group. Ten thousand charts repeat it."""
    (paper, paper_style), *lines = re.findall(r'<path d="([^"]*) " style="([^"]*)"', markup)
    grid = f'<path d="{"".join(line for line, _ in lines)}" style="{lines[0][1]}"/>'
    labels = "".join(re.findall(r"<text.*?</text>", markup)).replace(f"font-size: {FONT_SIZE}px; ", "")
    return f'<g id="paper"><path d="{paper}" style="{paper_style}"/></g>{grid}{labels}'


def _period_label(period: float, frame: Frame) -> str:
    """A ratio's axis gives the number of storeys in the place of its title."""
    if not frame.ratio:
        return f"{period:g}"
    storeys = f"\nN = {period / PERIOD_PER_STOREY:g}" if 0 < period < LONGEST_PERIOD else ""
    return f"{period:g} s{storeys}"
