"""A layer as a figure for print: one SVG file that carries its own title, grade, scale and credit."""

from __future__ import annotations

from functools import cache

from sni1726.messages import Language, Message
from spektra_atlas.geography.faults import CREDIT

from ...bundle.layers import SAME, UNCLEAR, Legend
from ...charts.styles import palette
from ...texts import Text
from .drawing import COAST, FINE, FONT, INDONESIA, LOOKS, NO_VALUE, Picture, dots, ground, points, scale, text

_MARGIN, _HEAD, _FOOT = 10, 58, 128
WIDTH, HEIGHT = INDONESIA.width + 2 * _MARGIN, _HEAD + INDONESIA.height + _FOOT


def figure_path(layer: Legend, language: Language) -> str:
    """From the site's root."""
    return f"maps/{layer.id}.{language}.svg"


def quantity_name(layer: Legend) -> Message:
    """What a layer shows, whatever its soil."""
    if layer.over:
        key, _, part = layer.quantity.partition("-")
        return Text(f"maps.change_{part}", symbol=key.upper(), new=layer.edition, old=layer.over)
    return Text("maps.quantity", name=Text(f"maps.{layer.quantity}"), edition=layer.edition)


def layer_name(layer: Legend) -> Message:
    """What a layer shows, and on which soil."""
    if layer.soil is None:
        return quantity_name(layer)
    soil = Text(f"spectrum.class_{layer.soil}")
    return Text("maps.on_soil", name=quantity_name(layer), soil=soil, site_class=layer.soil)


def grade_line(layer: Legend) -> Message:
    """The grade in words, which no copy of the figure may lose."""
    return Text(f"maps.figure_{layer.basis}")


def figure_svg(shown: Picture, language: Language, data_version: str) -> str:
    """The figure. An estimate shows the official points that it rests on."""
    layer, view = shown.layer, INDONESIA
    estimated = layer.evidence == "estimated" and not layer.over
    title, foot = layer_name(layer).text(language), _HEAD + view.height
    small_print = (
        Text("maps.caveat").text(language),
        Text("maps.caveat_faults").text(language),
        Text("maps.credit", version=data_version).text(language),
        Text("maps.credit_lines", faults=CREDIT).text(language),
    )
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="{FONT}">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="{palette()["page"]}"/>',
        text(title, _MARGIN, 25, 19, 'font-weight="700"'),
        text(
            grade_line(layer).text(language),
            _MARGIN,
            47,
            15,
            'font-weight="600"',
            "ink" if layer.evidence == "official" else "warning",
        ),
        f'<svg x="{_MARGIN}" y="{_HEAD}" width="{view.width}" height="{view.height}">',
        ground(view, shown.placed(view), _points() if estimated else ""),
        _graticule(language),
        "</svg>",
        scale(layer, language, _MARGIN, foot + 10, 420, 14),
        _key(language, foot + 15, with_points=estimated, ratio=bool(layer.over)),
        *(text(line, _MARGIN, foot + 76 + 15 * i, 11, colour="muted") for i, line in enumerate(small_print)),
    ]
    return "".join([*parts, "</svg>"])


@cache
def _points() -> str:
    return points(INDONESIA, 1.7)


def _key(language: Language, top: float, *, with_points: bool, ratio: bool) -> str:
    """Two columns of symbols, each drawn about its own origin."""
    symbols = {
        "fault": f'<path {LOOKS["faults"].format(5)} d="M-36 0h72"/>',
        "plate": f'<path {LOOKS["plates"].format(5)} d="M-36 0h72"/>',
        "border": f'<path {LOOKS["provinces"].format(3)} d="M-36 0h72"/>',
    }
    fills = {"no_value": NO_VALUE} | ({"same": SAME, "unclear": UNCLEAR} if ratio else {})
    for name, fill in fills.items():
        symbols[name] = f'<path fill="{fill}" stroke="{COAST}" stroke-width="2" d="M-30-20h60v40h-60z"/>'
    if with_points:
        symbols |= {"point": dots([(0, 0)], 3, False), "suspect": dots([(0, 0)], 2, True)}
    parts = []
    for i, (name, symbol) in enumerate(symbols.items()):
        x, y = 480 + 230 * (i // 3), top + 17 * (i % 3)
        parts.append(f'<g transform="translate({x} {y})scale({1 / FINE})">{symbol}</g>')
        parts.append(text(Text(f"maps.{name}").text(language), x + 15, y + 4, 12))
    return "".join(parts)


def _graticule(language: Language) -> str:
    """Ticks along the top and the left, every ten degrees east and five north."""
    view, parts = INDONESIA, []
    for lon in range(100, 141, 10):
        x = (lon - view.west) * view.scale
        label = Text("maps.east", degrees=lon).text(language)
        parts.append(f'<path stroke="{palette()["muted"]}" d="M{x:g} 0v6"/>')
        parts.append(text(label, x - 4, 13, 11, 'text-anchor="end"', "muted"))
    for lat in (0, -5, -10):
        y = (view.north - lat) * view.scale
        label = Text("maps.south", degrees=-lat).text(language) if lat else "0°"
        parts.append(f'<path stroke="{palette()["muted"]}" d="M0 {y:g}h6"/>')
        parts.append(text(label, 9, y + 4, 11, colour="muted"))
    return "".join(parts)
