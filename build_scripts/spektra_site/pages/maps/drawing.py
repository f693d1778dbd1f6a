"""What the still maps share, as SVG: the hazard under the coasts, borders and faults, and its scale."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cache, lru_cache
from html import escape
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sni1726.messages import Language, format_number
from spektra_atlas.geography.land import coastlines
from spektra_atlas.geography.outlines import outlines
from spektra_atlas.points import official_points

from ...bundle.layers import Legend
from ...bundle.map_files import fault_lines, map_files
from ...charts.styles import palette

FONT = "system-ui,Roboto,Arial,sans-serif"
SEA, NEIGHBOURS, COAST, NO_VALUE, FAULT = "#dfecf2", "#c9d0d2", "#52666e", "#eceeee", "#1747c9"
FINE = 4
"""Paths are written in whole numbers, this many to a unit."""

LOOKS = {
    "regions": 'stroke="#3b2a22" stroke-opacity=".5" stroke-width="{:g}"',
    "provinces": 'stroke="#3b2a22" stroke-opacity=".8" stroke-width="{:g}"',
    "plates": f'class="plate" stroke="{FAULT}" opacity=".6" stroke-width="{{:g}}" stroke-dasharray="14 12"',
    "faults": f'stroke="{FAULT}" stroke-width="{{:g}}"',
}
"""The attributes of each kind of line, given its width."""

_DARK = (
    "@media screen and (prefers-color-scheme:dark){.sea{fill:#15252d}.neighbours{fill:#35434a}"
    ".plate{stroke:#8fb0ff}}"
)
_OVERHANG = 60
"""How far outside the frame a line is cut off, so that the cut is never seen."""


@dataclass(frozen=True, slots=True)
class View:
    """A frame ``width`` units wide over a box in degrees, which are near square at the equator."""

    west: float
    south: float
    east: float
    north: float
    width: int

    @classmethod
    def around(cls, positions: ArrayLike, width: int, shapes: tuple[float, float], least: float) -> Self:
        """A view of some (lon, lat), at least ``least`` degrees each way.

        ``shapes`` are the least and the greatest height, over the width.
        """
        low, high = np.min(positions, axis=0), np.max(positions, axis=0)
        across, up = np.maximum((high - low) * 1.16, least).tolist()
        across = max(across, up / shapes[1])
        up = max(up, across * shapes[0])
        lon, lat = ((low + high) / 2).tolist()
        return cls(lon - across / 2, lat - up / 2, lon + across / 2, lat + up / 2, width)

    @property
    def scale(self) -> float:
        """Units to a degree."""
        return self.width / (self.east - self.west)

    @property
    def height(self) -> int:
        """In units."""
        return round((self.north - self.south) * self.scale)

    def place(self, positions: ArrayLike) -> NDArray[np.float64]:
        """Rows of (lon, lat) as rows of (x, y)."""
        return (np.asarray(positions, dtype=np.float64) - (self.west, self.north)) * (self.scale, -self.scale)


INDONESIA = View(west=94.5, south=-11.5, east=141.5, north=6.5, width=940)


class Lines:
    """Lines of (lon, lat), kept so that the part in a view is quick to draw."""

    def __init__(self, lines: Iterable[ArrayLike]) -> None:
        each = [np.asarray(line, np.float64) for line in lines]
        self._points = np.concatenate(each)
        self._lengths = np.array([len(line) for line in each])
        self._starts = np.cumsum(self._lengths) - self._lengths
        self._lows = np.minimum.reduceat(self._points, self._starts)
        self._highs = np.maximum.reduceat(self._points, self._starts)

    def path(self, view: View, *, cut: bool = True, spacing: float = 1.0) -> str:
        """SVG path data in fine units, with vertices about ``spacing`` units apart or more.

        With ``cut``, what lies far outside is pressed to the edge, which would bend a long straight line.
        """
        seen = ((self._highs > (view.west, view.south)) & (self._lows < (view.east, view.north))).all(axis=1)
        if not seen.any():
            return ""
        lengths = self._lengths[seen]
        starts = np.cumsum(lengths) - lengths
        points = view.place(
            self._points[np.repeat(self._starts[seen] - starts, lengths) + np.arange(lengths.sum())]
        )
        kept, on_edge = np.ones(len(points), bool), np.zeros(len(points), bool)
        if cut:
            limits = np.array([view.width, view.height]) + _OVERHANG
            points = np.clip(points, -_OVERHANG, limits)
            pressed = ((points == -_OVERHANG) | (points == limits))[1:-1]
            kept[1:-1] = ~(pressed & (points[1:-1] == points[:-2]) & (points[1:-1] == points[2:])).any(axis=1)
            cornered = pressed.all(axis=1) & (points[1:-1] != points[:-2]).any(axis=1)
            on_edge[1:-1] = cornered | (kept[1:-1] & pressed.any(axis=1))
        travelled = np.cumsum(np.hypot(*(points[1:] - points[:-1]).T)) // spacing
        kept[2:] &= travelled[1:] != travelled[:-1]
        kept |= on_edge  # without its ends and corners, a run along the edge would cut across the frame
        first = np.zeros(len(points), bool)
        first[starts] = True
        kept[starts] = kept[starts + lengths - 1] = True
        steps = np.diff(np.rint(points[kept] * FINE).astype(np.int32), axis=0, prepend=0)
        form = "".join(["m%d %d" if moves else " %d %d" for moves in first[kept].tolist()])
        return (form % tuple(steps.ravel().tolist())).replace(" -", "-")


@dataclass(frozen=True, slots=True)
class Picture:
    """A layer with its SVG, and that SVG's edges as ``[[south, west], [north, east]]``."""

    layer: Legend
    svg: bytes
    edges: list[list[float]]

    def placed(self, view: View) -> str:
        """The layer as markup, in fine units."""
        (south, west), (north, east) = self.edges
        (left, top), (right, bottom) = view.place([(west, north), (east, south)]) * FINE
        box = f'x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}"'
        return self.svg.decode().replace("<svg", f"<svg {box}", 1)


@lru_cache(maxsize=1)
def pictures(data: Path) -> dict[str, Picture]:
    """Every layer of a site's data folder, by id: the very pictures of the zoomable map."""
    files, index = map_files(data)
    return {
        layer["id"]: Picture(
            Legend(**{field.name: layer[field.name] for field in fields(Legend)}),
            files[Path(layer["image"]).name].read_bytes(),
            layer["bounds"],
        )
        for layer in index["layers"]
    }


def ground(view: View, hazard: str, over: str = "", *, area: str | None = None) -> str:
    """The markup of a map: ``hazard`` on the land, the borders, the faults, and then ``over``.

    Both are in fine units. ``area`` is the code of a region or province, which stands out from the rest.
    """
    return (
        f'<g transform="scale({1 / FINE})" fill="none" fill-rule="evenodd" stroke-linejoin="round">'
        f'<path fill="{NO_VALUE}" d="{_frame(view)}"/>{hazard}{_lines_over(view, area)}{over}</g>'
    )


def image(view: View, markup: str) -> str:
    """A map as a file with no words, which both languages share. Its sea darkens with the page."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {view.width} {view.height}">'
        f"<style>{_DARK}</style>{markup}</svg>"
    )


def points(view: View, size: float) -> str:
    """The official points in a view, as dots ``size`` units wide. A suspect one is a ring."""
    positions, suspect = _official_points()
    placed = view.place(positions)
    inside = ((placed > 0) & (placed < (view.width, view.height))).all(axis=1)
    return "".join(dots(placed[inside & (suspect == kind)].tolist(), size, kind) for kind in (False, True))


def dots(placed: Sequence[Sequence[float]], size: float, suspect: bool) -> str:
    """Official points at some (x, y), in fine units."""
    path = "".join(f"M{x * FINE:.0f} {y * FINE:.0f}h0" for x, y in placed)
    rings = (
        [(FAULT, size + 3.5), ("#fff", size + 0.5)] if suspect else [("#fff", 1.4 * size), ("#10191d", size)]
    )
    return "".join(
        f'<path stroke="{colour}" stroke-width="{width * FINE:g}" stroke-linecap="round" d="{path}"/>'
        for colour, width in rings
        if path
    )


def scale(layer: Legend, language: Language, left: float, top: float, width: float, size: int) -> str:
    """A strip of the classes. A break is written under the edge between two; a label, under its class."""
    step = width / len(layer.colours)
    parts = [
        f'<rect x="{left + i * step:.1f}" y="{top}" width="{step:.1f}" height="{size}" fill="{colour}" '
        f'stroke="{COAST}" stroke-width=".5"/>'
        for i, colour in enumerate(layer.colours)
    ]
    marks = [(i + 0.5, label) for i, label in enumerate(layer.labels)]
    marks += [(i + 1, format_number(value, language)) for i, value in enumerate(layer.breaks)]
    parts += [
        text(mark, left + at * step, top + 2.2 * size, size, 'text-anchor="middle"') for at, mark in marks
    ]
    return "".join(parts)


def text(words: str, x: float, y: float, size: int, more: str = "", colour: str = "ink") -> str:
    """A line of text, in a colour of the light palette."""
    look = f'font-size="{size}" fill="{palette()[colour]}" {more}'
    return f'<text x="{x:.1f}" y="{y:.1f}" {look}>{escape(words)}</text>'


def _frame(view: View) -> str:
    """A rectangle beyond every cut. It leaves the pen at the origin, for a path of ``Lines`` to follow."""
    edge = (_OVERHANG + 1) * FINE
    return f"M-{edge}-{edge}H{view.width * FINE + edge}V{view.height * FINE + edge}H-{edge}zM0 0"


@lru_cache(maxsize=1)
def _lines_over(view: View, area: str | None) -> str:
    lines, frame = _lines(), _frame(view)
    weight = FINE * (1 if area else 0.55)
    own = Lines(outlines().areas[area]).path(view) if area else ""

    def line(kind: str, width: float, *, cut: bool = True) -> str:
        path = lines[kind].path(view, cut=cut)
        halo = f'<path stroke="#fff" stroke-opacity=".6" stroke-width="{1.8 * width * weight:g}" d="{path}"/>'
        return (
            path
            and f'{halo if kind == "faults" else ""}<path {LOOKS[kind].format(width * weight)} d="{path}"/>'
        )

    return "".join(
        [
            own and f'<path fill="#fff" fill-opacity=".42" d="{frame}{own}"/>',
            line("regions", 0.7) if area else "",
            line("provinces", 1),
            f'<path class="sea" fill="{SEA}" stroke="{COAST}" stroke-width="{0.7 * weight:g}" '
            f'd="{frame}{lines["land"].path(view)}"/>',
            f'<path class="neighbours" fill="{NEIGHBOURS}" d="{lines["neighbours"].path(view)}"/>',
            own and f'<path stroke="#10191d" stroke-width="{1.4 * weight:g}" d="{own}"/>',
            line("plates", 1.2, cut=False),
            line("faults", 1.6, cut=False),
        ]
    )


@cache
def _lines() -> dict[str, Lines]:
    return {
        "land": Lines(outlines().land),
        "neighbours": Lines(outline.ring for outline in coastlines() if not outline.indonesian),
        "provinces": Lines(outlines().province_borders),
        "regions": Lines(outlines().region_borders),
        **{kind: Lines(lines) for kind, lines in fault_lines().items()},
    }


@cache
def _official_points() -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    found = official_points()
    return np.array([(each.lon, each.lat) for each in found]), np.array([each.suspect for each in found])
