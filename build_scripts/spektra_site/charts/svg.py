"""A chart as an SVG file: its frame, with the curves and the legend stamped in."""

from __future__ import annotations

import contextlib
import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from pathlib import Path

import numpy as np

from sni1726.messages import Language

from . import LONGEST_PERIOD, Chart, Curve
from .frame import BOTTOM, FONT_SIZE, HEIGHT, LEFT, RIGHT, TOP, WIDTH, Frame, frame_markup, frame_of
from .styles import STYLES, palette

_LEGEND_LINE, _LEGEND_Y, _LETTER = 22, 13, 7.4
_REMARK_LINE = 13
_X_SCALE = (RIGHT - LEFT) / LONGEST_PERIOD
_LEVEL_RUN = re.compile(r"(,([\d.]+) )(?:[\d.]+,\2 )+([\d.]+,\2 )")
"""Three or more points at one height, of which only the ends are needed."""


def write_chart(chart: Chart, folder: Path, language: Language = "en") -> str:
    """Write a chart under a name made from its content, unless it is there already, and return the name."""
    data = chart_svg(chart, language).encode()
    name = f"{hashlib.sha256(data).hexdigest()[:16]}.svg"
    folder.mkdir(exist_ok=True)
    with contextlib.suppress(FileExistsError), (folder / name).open("xb") as file:
        file.write(data)
    return name


def chart_svg(chart: Chart, language: Language = "en") -> str:
    """The chart, in the light palette, and in the dark one where the page that shows it is dark."""
    frame, curves = _stamped(chart)
    # Spectra leave the upper right corner empty, and ratios the lower.
    top = BOTTOM - _REMARK_LINE * len(chart.remarks) if chart.ratio else TOP + 9
    look = ' text-anchor="end" font-size="10.5"'
    remarks = "".join(
        _text(remark.text(language), "warning", RIGHT - 3, top + _REMARK_LINE * i, look)
        for i, remark in enumerate(chart.remarks)
    )
    axes = frame_markup(frame, language)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-size="{FONT_SIZE}" '
        'font-family="system-ui,Roboto,Arial,sans-serif" stroke-linejoin="round">'
        f'<style>{_dark_rules()}</style><g id="frame">{axes}</g>{curves}{remarks}</svg>'
    )


@lru_cache(maxsize=32)
def _stamped(chart: Chart) -> tuple[Frame, str]:
    """The frame, and the markup that both languages share."""
    frame, parts = frame_of(chart), []
    for band in chart.bands:
        outline = _points([*band.xs, *reversed(band.xs)], [*band.highs, *reversed(band.lows)], frame)
        parts.append(f'<path {_paint("fill", STYLES[band.style].colour)} opacity=".14" d="M{outline}z"/>')
    if chart.ratio:
        level = _points((0, LONGEST_PERIOD), (1, 1), frame)
        parts.append(f'<path {_paint("stroke", "ink")} d="M{level}"/>')
    parts += [_line(curve.style, _points(curve.xs, curve.ys, frame)) for curve in chart.curves]
    parts += _legend([curve for curve in chart.curves if not _is_zone(curve)], chart.tag)
    parts += [_zone_label(curve, frame, i) for i, curve in enumerate(filter(_is_zone, chart.curves))]
    return frame, "".join(parts)


def _points(xs: Iterable[float], ys: Iterable[float], frame: Frame) -> str:
    y_scale = (BOTTOM - TOP) / frame.top
    flat = [each for x, y in zip(xs, ys, strict=True) for each in (LEFT + x * _X_SCALE, BOTTOM - y * y_scale)]
    return _LEVEL_RUN.sub(r"\1\3", "%.1f,%.1f " * (len(flat) // 2) % tuple(flat))[:-1].replace(",", " ")


def _line(style: str, points: str) -> str:
    colour, dashes, width = STYLES[style]
    dashed = f' stroke-dasharray="{" ".join(map(str, dashes))}"' if dashes else ""
    return f'<path {_paint("stroke", colour)} fill="none" stroke-width="{width}"{dashed} d="M{points}"/>'


def _legend(curves: Sequence[Curve], tag: str) -> Iterator[str]:
    """One row over the axes: the curves from the right edge, and the tag at the left."""
    if tag:
        yield _text(tag, "ink", LEFT, _LEGEND_Y, ' font-weight="700"')
    x = float(RIGHT + 4)
    for curve in reversed(curves):
        x -= len(curve.label) * _LETTER + 4
        yield _text(curve.label, "ink", x, _LEGEND_Y)
        x -= _LEGEND_LINE + 4
        yield _line(curve.style, f"{x:.1f} {_LEGEND_Y}h{_LEGEND_LINE}")
        x -= 3


def _is_zone(curve: Curve) -> bool:
    return curve.style.startswith("Z")


def _zone_label(curve: Curve, frame: Frame, place: int) -> str:
    """A zone's name on its own curve. The labels step to the right, since the curves lie close."""
    period = 0.3 + 0.14 * place
    across, down = map(
        float, _points([period], [float(np.interp(period, curve.xs, curve.ys))], frame).split()
    )
    box = f'x="{across - 4.5:.1f}" y="{down - 5:.1f}" width="9" height="10" rx="3"'
    halo = f"<rect {_paint('fill', 'page')} {box}/>"
    return halo + _text(
        curve.label, STYLES[curve.style].colour, across, down, ' text-anchor="middle" font-size="11"'
    )


def _text(text: str, colour: str, x: float, middle: float, more: str = "") -> str:
    return f'<text {_paint("fill", colour)} x="{x:.1f}" y="{middle + 4:.1f}"{more}>{escape(text)}</text>'


def _paint(part: str, colour: str) -> str:
    return f'class="c{colour}" color="{palette()[colour]}" {part}="currentColor"'


@cache
def _dark_rules() -> str:
    dark = palette(dark=True)
    names = sorted({"ink", "page", "warning", *(style.colour for style in STYLES.values())})
    return (
        "@media screen and (prefers-color-scheme:dark){"
        f"#frame path{{stroke:{dark['line']}!important}}#frame text{{fill:{dark['muted']}!important}}"
        f"#frame #paper path{{fill:{dark['page']}!important;stroke:none!important}}"
        f"{''.join(f'.c{name}{{color:{dark[name]}}}' for name in names)}}}"
    )
