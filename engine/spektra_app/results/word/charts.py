"""A chart as Word's own kind, with its numbers in an embedded workbook."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from operator import sub
from typing import NamedTuple

from sni1726.messages import Language, text
from spektra_app.readers.table.cells import column_letters
from spektra_app.results.blocks import Chart, colours, number, shades
from spektra_app.results.workbook import Value, write_xlsx

from .markup import CHART, COLOURS, DRAWING, FONT, LOCALES, RELATION, escaped

POINT = 12_700
"""A point in DrawingML's unit."""

_SHEET = "Data"
_LINE = 11
"""The height of a line of a chart's text, in points."""

_CHARACTER = 4.3
_TALLEST = 620
_LOCALE_CODES = {"id": "421", "en": "809"}
_MARKS = ("circle", "square", "triangle", "diamond")
_NO_LINE = "<a:ln><a:noFill/></a:ln>"


class Drawn(NamedTuple):
    """A chart's part, its workbook, and its size in points."""

    xml: str
    workbook: bytes
    width: float
    height: float


class _Axis(NamedTuple):
    low: float
    high: float
    step: float

    @property
    def ticks(self) -> list[float]:
        return [self.low + n * self.step for n in range(int((self.high - self.low) / self.step + 1e-6) + 1)]

    @property
    def decimals(self) -> int:
        return max(0, -math.floor(math.log10(self.step) + 1e-9))


class _Line(NamedTuple):
    label: str
    points: Sequence[tuple[float, float] | None]
    pen: str = _NO_LINE
    labels: str = ""
    marker: str = '<c:symbol val="none"/>'


def draw(chart: Chart, width: float, mark: str, language: Language) -> Drawn:
    """A chart so many points wide. ``mark`` tells it from those beside it."""
    if chart.bars:
        return _bars(chart, width, language)
    lines = _lines(chart, language)
    points = [point for line in lines for point in line.points if point]
    area = 170 if chart.shape == "wide" else 160
    across = _axis([x for x, _ in points], int(width // 42), chart.x_max)
    up = _axis([y for _, y in points], 6, None)
    if chart.frame:
        west, east, south, north = chart.frame
        step = max(1, _axis([east - west], 10, None).step)
        across, up = _Axis(west, east, step), _Axis(south, north, step)
        area = round((width - 54) * (north - south) / (east - west))
    down = chart.shape == "depth"
    named = [line.label for line in lines if line.label]
    legend_rows = math.ceil(sum(len(label) * _CHARACTER + 44 for label in named) / width) * (len(lines) > 1)
    title = " ".join(filter(None, (mark, chart.stamp and chart.stamp.text)))
    top = 10 + (6 + _LINE * math.ceil(len(title) * _CHARACTER / (0.8 * width)) if title else 0)
    height = top + area + 3.2 * _LINE + legend_rows * (_LINE + 4)
    left = 2.4 * _LINE + _CHARACTER * max(len(number(tick, f".{up.decimals}f", "en")) for tick in up.ticks)

    lines += _tick_labels(across, up, down, language)
    # LibreOffice loses the first line if a later one has more points.
    missing = max(len(line.points) for line in lines) - len(lines[0].points)
    lines[0] = lines[0]._replace(points=[*lines[0].points, *[None] * missing])
    unnamed = "".join(
        f'<c:legendEntry><c:idx val="{n}"/><c:delete val="1"/></c:legendEntry>'
        for n, line in enumerate(lines)
        if not line.label
    )
    keys = (legend_rows * (_LINE + 4)) / height
    legend = (
        f'<c:legend><c:legendPos val="b"/>{unnamed}{_layout("", 0.01, 1 - keys, 0.98, keys)}'
        '<c:overlay val="0"/></c:legend>'
    )
    inner = _layout("inner", left / width, top / height, (width - left - 14) / width, area / height)
    x_title = (left + width - 14 - len(chart.x_label) * _CHARACTER) / 2 / width, (top + area + 17) / height
    y_title = 0.002, max(0, top + (area - len(chart.y_label) * _CHARACTER) / 2) / height
    plot = (
        f'{inner}<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>'
        f'{"".join(_series(n, line) for n, line in enumerate(lines))}<c:axId val="1"/><c:axId val="2"/>'
        f"</c:scatterChart>{_scale(1, across, _title(chart.x_label, at=x_title), labels_opposite=down)}"
        f"{_scale(2, up, _title(chart.y_label, at=y_title, turned=True), reverse=down)}"
    )
    xml = _space(chart, title, plot, legend if legend_rows else "", language)
    return Drawn(xml, _workbook(chart, lines), width, height)


def _bars(chart: Chart, width: float, language: Language) -> Drawn:
    """Groups of level bars, from the top down. Their axis is written with the computer's decimal mark."""
    count, series = len(chart.bars), chart.series
    ends = (each.band[1] if each.band else each.x for each in series)
    across = _axis([x for lengths in ends for x in lengths if math.isfinite(x)], 8, None)
    names = "".join(f'<c:pt idx="{n}"><c:v>{escaped(name)}</c:v></c:pt>' for n, name in enumerate(chart.bars))
    groups = (
        f"<c:cat><c:strRef><c:f>{_SHEET}!$A$2:$A${count + 1}</c:f>"
        f'<c:strCache><c:ptCount val="{count}"/>{names}</c:strCache></c:strRef></c:cat>'
    )
    columns: list[Sequence[Value]] = [["", *chart.bars]]

    def column(head: str, values: Iterable[float]) -> str:
        points = [(_short(value), 0.0) if math.isfinite(value) else None for value in values]
        columns.append([head, *(point and point[0] for point in points)])
        return _values(column_letters(len(columns) - 1), _Line(head, points), 0)

    parts = []
    for n, (each, colour, shade) in enumerate(zip(series, colours(chart), shades(chart), strict=True)):
        name, lengths = _name(column_letters(len(columns)), each.label), column(each.label, each.x)
        whiskers = each.band and (
            '<c:errBars><c:errBarType val="both"/><c:errValType val="cust"/><c:noEndCap val="0"/>'
            f"<c:plus>{column('+', map(sub, each.band[1], each.x))}</c:plus>"
            f"<c:minus>{column('−', map(sub, each.x, each.band[0]))}</c:minus>"
            f"<c:spPr>{_pen('ink', 0.75)}</c:spPr></c:errBars>"
        )
        tint = "".join(f"{round(255 - (255 - part) * shade):02X}" for part in bytes.fromhex(COLOURS[colour]))
        parts.append(
            f'<c:ser><c:idx val="{n}"/><c:order val="{n}"/>{name}<c:spPr><a:solidFill>'
            f'<a:srgbClr val="{tint}"/></a:solidFill>{_pen(colour, 0.75)}</c:spPr>'
            f'<c:invertIfNegative val="0"/>{whiskers or ""}{groups}<c:val>{lengths}</c:val></c:ser>'
        )
    shown = f"[$-{_LOCALE_CODES[language]}]0" + "." * bool(across.decimals) + "0" * across.decimals
    plot = (
        '<c:barChart><c:barDir val="bar"/><c:grouping val="clustered"/><c:varyColors val="0"/>'
        f'{"".join(parts)}<c:gapWidth val="70"/><c:axId val="2"/><c:axId val="1"/></c:barChart>'
        '<c:catAx><c:axId val="2"/><c:scaling><c:orientation val="maxMin"/></c:scaling><c:delete val="0"/>'
        '<c:axPos val="l"/><c:majorTickMark val="none"/><c:minorTickMark val="none"/>'
        '<c:tickLblPos val="low"/><c:crossAx val="1"/><c:crosses val="autoZero"/>'
        '<c:tickLblSkip val="1"/></c:catAx>'
        f"{_scale(1, across, _title(chart.x_label), bars=shown)}"
    )
    legend = '<c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend>'
    xml = _space(chart, chart.stamp.text if chart.stamp else "", plot, legend, language)
    height = min(_TALLEST, 7 * _LINE + count * (4 + 5.5 * max(len(series), 2)))
    return Drawn(xml, write_xlsx({_SHEET: zip(*columns, strict=True)}), width, height)


def _space(chart: Chart, title: str, plot: str, legend: str, language: Language) -> str:
    warns = chart.stamp is not None and chart.stamp.tone == "warning"
    return (
        f'<c:chartSpace xmlns:c="{CHART}" {DRAWING} xmlns:r="{RELATION}"><c:lang val="{LOCALES[language]}"/>'
        '<c:roundedCorners val="0"/><c:chart>'
        f"{_title(title, 'warning' if warns else 'muted') if title else ''}"
        f'<c:autoTitleDeleted val="{not title:d}"/><c:plotArea>{plot}</c:plotArea>'
        f'{legend}<c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart>'
        f"<c:spPr><a:noFill/>{_NO_LINE}</c:spPr>"
        f"<c:txPr><a:bodyPr/><a:p><a:pPr>{_type('defRPr')}</a:pPr></a:p></c:txPr>"
        '<c:externalData r:id="rId1"><c:autoUpdate val="0"/></c:externalData></c:chartSpace>'
    )


def _lines(chart: Chart, language: Language) -> list[_Line]:
    """The chart's lines, those with no label first so that they lie beneath. A band becomes its two edges."""
    main = next((series for series in chart.series if series.style == "solid"), None)
    lines = []
    for series, colour in zip(chart.series, colours(chart), strict=True):
        weight = 2 if series is main else 0.25 if series.style == "faint" else 1.25
        pen = _pen(colour, weight, series.style)
        line = _Line(series.label, _points(series.x, series.y, chart.x_max), pen)
        if series.style in _MARKS:
            look = f'<c:size val="5"/><c:spPr>{_fill(colour)}{_NO_LINE}</c:spPr>'
            line = line._replace(pen=_NO_LINE, marker=f'<c:symbol val="{series.style}"/>{look}')
        lines.append(line)
        for edge, label in zip(
            series.band or (), (chart.band or text("blocks.band", language), ""), strict=False
        ):
            lines.append(_Line(label, _points(series.x, edge, chart.x_max), _pen(colour, 0.75, "dotted")))
    return sorted(lines, key=lambda line: bool(line.label))


def _points(xs: Sequence[float], ys: Sequence[float], end: float | None) -> list[tuple[float, float] | None]:
    pairs = ((x, y) for x, y in zip(xs, ys, strict=True) if end is None or not x > end + 1e-9)
    return [(_short(x), _short(y)) if math.isfinite(x + y) else None for x, y in pairs]


def _short(value: float) -> float:
    """Six figures, so that the last bit of a machine's arithmetic does not change the file."""
    return float(f"{value:.6g}") + 0.0


def _axis(values: Iterable[float], count: int, end: float | None) -> _Axis:
    """Round ticks over zero and the values."""
    known = [0.0, *values]
    low, high = min(known), end or max(known) or 1.0
    rough = (high - low) / max(count, 2)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough * (1 - 1e-9))
    return _Axis(math.floor(low / step + 1e-9) * step, end or math.ceil(high / step - 1e-9) * step, step)


def _tick_labels(across: _Axis, up: _Axis, down: bool, language: Language) -> list[_Line]:
    """Word writes an axis with the computer's decimal mark, so fractions are labels of unseen points."""
    lines = []
    for axis, side in ((across, "b"), (up, "l")):
        if not axis.decimals:
            continue
        foot = up.high if down else up.low
        places = [(tick, foot) if side == "b" else (across.low, tick) for tick in axis.ticks]
        shown = f'<c:dLblPos val="{side}"/>' + "".join(
            f'<c:show{part} val="{part == "Val":d}"/>'
            for part in ("LegendKey", "Val", "CatName", "SerName", "Percent", "BubbleSize")
        )
        labels = "".join(
            f'<c:dLbl><c:idx val="{n}"/>{_rich(number(tick, f".{axis.decimals}f", language))}{shown}</c:dLbl>'
            for n, tick in enumerate(axis.ticks)
        )
        points = [(_short(x), _short(y)) for x, y in places]
        lines.append(_Line("", points, labels=f"<c:dLbls>{labels}{shown}</c:dLbls>"))
    return lines


def _series(n: int, line: _Line) -> str:
    x, y = column_letters(2 * n), column_letters(2 * n + 1)
    name = _name(y, line.label)
    return (
        f'<c:ser><c:idx val="{n}"/><c:order val="{n}"/>{name}<c:spPr>{line.pen}</c:spPr>'
        f"<c:marker>{line.marker}</c:marker>{line.labels}<c:xVal>{_values(x, line, 0)}</c:xVal>"
        f'<c:yVal>{_values(y, line, 1)}</c:yVal><c:smooth val="0"/></c:ser>'
    )


def _name(column: str, label: str) -> str:
    return (
        f"<c:tx><c:strRef><c:f>{_SHEET}!${column}$1</c:f><c:strCache>"
        f'<c:ptCount val="1"/><c:pt idx="0"><c:v>{escaped(label)}</c:v></c:pt>'
        "</c:strCache></c:strRef></c:tx>"
    )


def _values(column: str, line: _Line, which: int) -> str:
    count = len(line.points)
    cached = "".join(
        f'<c:pt idx="{n}"><c:v>{point[which]}</c:v></c:pt>' for n, point in enumerate(line.points) if point
    )
    return (
        f"<c:numRef><c:f>{_SHEET}!${column}$2:${column}${count + 1}</c:f><c:numCache>"
        f'<c:formatCode>General</c:formatCode><c:ptCount val="{count}"/>{cached}</c:numCache></c:numRef>'
    )


def _workbook(chart: Chart, lines: Sequence[_Line]) -> bytes:
    head = [cell for line in lines for cell in (chart.x_label, line.label)]
    rows = [
        [cell for line in lines for cell in (n < len(line.points) and line.points[n]) or (None, None)]
        for n in range(max((len(line.points) for line in lines), default=0))
    ]
    return write_xlsx({_SHEET: [head, *rows]})


def _scale(
    n: int, axis: _Axis, title: str, *, reverse: bool = False, labels_opposite: bool = False, bars: str = ""
) -> str:
    """An axis of values. One under bars has its own labels, in the format ``bars``."""
    labels = "nextTo" if bars else "none" if axis.decimals else "high" if labels_opposite else "low"
    return (
        f'<c:valAx><c:axId val="{n}"/><c:scaling><c:orientation val="{"maxMin" if reverse else "minMax"}"/>'
        f'<c:max val="{_short(axis.high)}"/><c:min val="{_short(axis.low)}"/></c:scaling><c:delete val="0"/>'
        f'<c:axPos val="{"b" if n == 1 else "l"}"/>'
        f"<c:majorGridlines><c:spPr>{_pen('line', 0.5)}</c:spPr></c:majorGridlines>{title}"
        f'<c:numFmt formatCode="{bars or 0}" sourceLinked="0"/>'
        '<c:majorTickMark val="none"/><c:minorTickMark val="none"/>'
        f'<c:tickLblPos val="{labels}"/>'
        f'<c:spPr>{_pen("muted", 0.75)}</c:spPr><c:crossAx val="{3 - n}"/>'
        f'<c:crosses val="{"max" if bars else "autoZero"}"/>'
        f'<c:crossBetween val="{"between" if bars else "midCat"}"/>'
        f'<c:majorUnit val="{_short(axis.step)}"/></c:valAx>'
    )


def _layout(target: str, *place: float) -> str:
    edges = "".join(f'<c:{name} val="{value:.4f}"/>' for name, value in zip("xywh", place, strict=False))
    aimed = f'<c:layoutTarget val="{target}"/>' if target else ""
    modes = '<c:xMode val="edge"/><c:yMode val="edge"/>'
    return f"<c:layout><c:manualLayout>{aimed}{modes}{edges}</c:manualLayout></c:layout>"


def _title(words: str, colour: str = "muted", at: Sequence[float] = (), *, turned: bool = False) -> str:
    place = _layout("", *at) if at else ""
    return f'<c:title>{_rich(words, colour, turned=turned)}{place}<c:overlay val="0"/></c:title>'


def _rich(words: str, colour: str = "muted", *, turned: bool = False) -> str:
    body = '<a:bodyPr rot="-5400000" vert="horz"/>' if turned else "<a:bodyPr/>"
    run = f"<a:r>{_type('rPr', colour)}<a:t>{escaped(words)}</a:t></a:r>"
    return f"<c:tx><c:rich>{body}<a:p><a:pPr>{_type('defRPr', colour)}</a:pPr>{run}</a:p></c:rich></c:tx>"


def _type(tag: str, colour: str = "muted") -> str:
    return f'<a:{tag} sz="800" b="0">{_fill(colour)}<a:latin typeface="{FONT}"/></a:{tag}>'


def _pen(colour: str, points: float, style: str = "solid") -> str:
    dash = {"dashed": "dash", "dotted": "sysDash"}.get(style, "solid")
    return f'<a:ln w="{points * POINT:.0f}">{_fill(colour)}<a:prstDash val="{dash}"/><a:round/></a:ln>'


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{COLOURS[colour]}"/></a:solidFill>'
