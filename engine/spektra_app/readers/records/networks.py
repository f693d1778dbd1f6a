"""The files of the strong-motion networks: K-NET and KiK-net, CSMIP, COSMOS, SMC and GeoNet.

Each is a header of text and of numbered fields, then figures in fields of a fixed width, which may touch.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from sni1726.messages import InputError

from .header import Header

Format = Literal["at2", "text", "knet", "csmip", "cosmos", "smc", "geonet"]

_FIGURE = r"(\d*\.?\d+(?:e[+-]?\d+)?)"
_COSMOS_UNITS = {2: "g", 4: "cm/s2"}
_COSMOS_VERTICAL = (400, 401, 402)
_MOST_CHANNELS = 100


class Channel(NamedTuple):
    """One series in the unit of its header. A ``raw`` one has not been filtered by its network."""

    header: Header
    values: list[float]
    raw: bool = False


def read_network(lines: list[str]) -> tuple[Format, list[Channel]] | None:
    """The accelerations of a file in one of these formats; None for any other file."""
    for form, opening, read in _FORMATS:
        if re.match(opening, "\n".join(line[:200] for line in lines[:14]).lstrip("\n"), re.IGNORECASE):
            try:
                channels = list(read(lines[next(n for n, line in enumerate(lines) if line) :]))
            except InputError:
                raise
            except (ValueError, IndexError, ZeroDivisionError):
                raise InputError("records.bad_header", format=form.upper()) from None
            if not channels:
                raise InputError("records.not_acceleration")
            return form, channels
    return None


def _knet(lines: list[str]) -> Iterator[Channel]:
    """Counts with an offset. KiK-net numbers its directions, 1 to 3 in the borehole and 4 to 6 above it."""
    head = "\n".join(lines[:17])
    gal, counts = _search(rf"scale factor\s+{_FIGURE} ?\(gal\) ?/ ?{_FIGURE}", head).groups()
    rate = float(_search(rf"sampling freq\(hz\)\s+{_FIGURE}", head)[1])
    direction = _search(r"\ndir\.\s+(\S+)", head)[1]
    source = [lines[0][11:], _search(r"station code\s+(\S+)", head)[1]]
    if direction.isdecimal():
        source += ["borehole"] if int(direction) < 4 else []
        direction = ("U-D", "N-S", "E-W")[int(direction) % 3]
    values = [_finite(word, lines, n) for n in range(17, len(lines)) for word in lines[n].split()]
    stated = round(rate * float(_search(rf"duration time\(s\)\s+{_FIGURE}", head)[1]))
    if len(values) < stated - rate:  # the duration is in whole seconds
        raise InputError("records.truncated", count=len(values), stated=stated)
    scale = float(gal) / float(counts)
    yield _channel([scale * value for value in values], "cm/s2", 1 / rate, source, direction, raw=True)


def _csmip(lines: list[str]) -> Iterator[Channel]:
    """Volume 2 is corrected. Of volume 1, only the newer form has even steps."""
    for start, end in _sections(lines, r"(?:un)?corrected accelerogram", apart=3):
        head = "\n".join(lines[start : start + 13])
        opening = r" *(\d+) (?:points of accel data|accelerogram points at)"
        at = next((n for n in range(start, end) if re.match(opening, lines[n], re.IGNORECASE)), None)
        if at is None:
            raise InputError("records.uncorrected")
        line = lines[at].lower()
        raw = "pts/sec" in line
        figure = float(_search(rf"at +{_FIGURE}", line)[1])
        _search(r"units of g *\.?(?![/\w])" if raw else "cm/sec(?:2|/sec)", line)
        width = re.search(r"\(\d+[fe](\d+)\.", line)
        values = _fields(lines, at + 1, int(line.split()[0]), int(width[1]) if width else 10)
        station = _search(r"(?m)^(.*)\n(station (?:no|id)\.? *\S+)", head)
        source = [station[1][:26], station[2]]
        direction = _search(r"(?m)^chan +\d+: *(\w+)", head)[1]
        yield _channel(values, "g" if raw else "cm/s2", 1 / figure if raw else figure, source, direction, raw)


def _cosmos(lines: list[str]) -> Iterator[Channel]:
    """Version 1.20. Integers 1 to 3 are the volume, the quantity and the unit, and 54 the azimuth."""
    for start, _ in _sections(lines, r".{0,40}\(format v0?1\.\d+ with"):
        at = start + int(_search(r"with +(\d+) text", lines[start])[1])
        integers, at = _cosmos_block(lines, at)
        reals, at = _cosmos_block(lines, at)
        if integers[1] != 1:
            continue
        if integers[2] not in _COSMOS_UNITS:
            raise InputError("records.uncorrected")
        values, _ = _cosmos_block(lines, at + 1 + int(lines[at].split()[0]))
        named = re.search(r"(?i)sta cha[^:]*: *(\w+)", lines[start + 8])
        azimuth = int(integers[53])  # 1 to 360: some vertical channels have 0
        direction = "UP" if azimuth in _COSMOS_VERTICAL else str(azimuth) if 0 < azimuth <= 360 else ""
        place = lines[start + 8].partition("Location:")[2]
        source = [lines[start + 3], lines[start + 4], place]
        # Real 62 is the series' step in ms, and 34 the recorder's in s, which processing may have changed.
        step = reals[61] / 1000 if reals[61] > 0 else reals[33]
        unit = _COSMOS_UNITS[int(integers[2])]
        yield _channel(values, unit, step, source, direction or (named[1] if named else ""), integers[0] < 2)


def _cosmos_block(lines: list[str], at: int) -> tuple[list[float], int]:
    """The figures that a line announces, and the line after them."""
    count = int(lines[at].split()[0])
    across, width = map(int, _search(r"format *= *\((\d+)[a-z]+(\d+)", lines[at]).groups())
    return _fields(lines, at + 1, count, width), at + 1 + math.ceil(count / across)


def _smc(lines: list[str]) -> Iterator[Channel]:
    """Integer 13 is the angle from straight up, 14 the azimuth, 16 and 17 the counts; real 2 is the rate."""
    if "accelerogram" not in lines[0].lower():
        return
    integers, reals = _fields(lines, 11, 48, 10), _fields(lines, 17, 50, 15)
    if not 0 < reals[1] < 1e30:
        raise InputError("records.uncorrected")
    station, _, named = lines[5].partition("component=")
    tilt, azimuth = int(integers[12]), int(integers[13])
    direction = "UP" if tilt in (0, 180) else named.strip() or (str(azimuth) if azimuth >= 0 else "")
    values = _fields(lines, 27 + max(0, int(integers[15])), int(integers[16]), 10)
    yield _channel(values, "cm/s2", 1 / reals[1], [lines[3], station], direction, lines[0].strip()[0] == "1")


def _geonet(lines: list[str]) -> Iterator[Channel]:
    """V1A and V2A: 16 lines of text and 10 of numbered fields, then the accelerations in mm/s²."""
    for start, _ in _sections(lines, r"(?:un)?corrected accelerogram"):
        head = "\n".join(lines[start : start + 16])
        count = int(_search(r"number of points +(\d+)", head)[1])
        step = _search(rf"at +{_FIGURE} +sec intervals|intervals of +{_FIGURE}", head)
        scale = re.search(rf"(?i)in units of +{_FIGURE} +mm/s/s", head)
        values = [value * (float(scale[1]) if scale else 1) for value in _fields(lines, start + 26, count, 8)]
        source = [lines[start + 7], *lines[start + 1].split()[:2]]
        direction = _search(r"\ncomponent +(\S+)", head)[1]
        raw = lines[start].lower().startswith("un")
        yield _channel(values, "mm/s2", float(step[1] or step[2]), source, direction, raw)


_FORMATS: tuple[tuple[Format, str, Callable[[list[str]], Iterator[Channel]]], ...] = (
    ("knet", r"origin time .*\nlat\.", _knet),
    ("cosmos", r".*\(format v0?1\.\d+ with", _cosmos),
    ("geonet", r"(?:un)?corrected accelerogram.*\nsite ", _geonet),
    ("csmip", r"(?s)(?:un)?corrected accelerogram.*\nchan +\d+:", _csmip),
    ("smc", r"(?s) *\d (?:(?:un)?corrected accelerogram|velocity|displacement).*component=", _smc),
)


def _channel(
    values: list[float], unit: str, step: float, source: list[str], direction: str, raw: bool
) -> Channel:
    """An instrument's zero is not the ground's, so a raw series loses its mean."""
    offset = sum(values) / len(values) if raw else 0.0
    header = Header(unit, step, source=" ".join(" ".join(source).split())[:200], component=direction[:20])
    return Channel(header, [value - offset for value in values], raw)


def _sections(lines: list[str], opening: str, apart: int = 1) -> Iterator[tuple[int, int]]:
    """Where each channel starts and ends. An opening within ``apart`` lines of another is part of it."""
    opens = re.compile(opening, re.IGNORECASE).match
    found = [n for n, line in enumerate(lines) if opens(line)]
    starts = [n for before, n in pairwise([-apart, *found]) if n - before >= apart]
    if len(starts) > _MOST_CHANNELS:
        raise ValueError(len(starts))
    return pairwise([*starts, len(lines)])


def _search(pattern: str, text: str) -> re.Match[str]:
    if found := re.search(pattern, text[:3000], re.IGNORECASE):
        return found
    raise ValueError(pattern)


def _fields(lines: list[str], start: int, count: int, width: int) -> list[float]:
    """So many figures, each in a field of its own, from a line on."""
    values: list[float] = []
    for n in range(start, len(lines)):
        line = lines[n].rstrip()
        if len(values) >= count or re.search("[a-df-z]{2}", line, re.IGNORECASE):
            break
        if len(line) % width and n == len(lines) - 1:
            raise InputError("records.cut_off", line=n + 1)
        fields = (
            line.split()
            if len(line) % width
            else [line[at : at + width] for at in range(0, len(line), width)]
        )
        values += [_finite(field, lines, n) for field in fields]
    if len(values) < count:
        raise InputError("records.truncated", count=len(values), stated=count)
    return values[:count]


def _finite(field: str, lines: list[str], n: int) -> float:
    try:
        value = float(field)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError("records.not_number", line=n + 1, text=lines[n].strip()[:60])
    return value
