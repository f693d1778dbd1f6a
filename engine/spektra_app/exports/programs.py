"""A spectrum as each analysis program reads it. No file has Ie/R in it."""

from __future__ import annotations

import re
import textwrap
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from sni1726._core.numeric import G

from .periods import DECIMALS

Points = Sequence[tuple[float, float]]
"""Period in s and Sa in g."""

_WIDTH = 70
_SPELLED = str.maketrans({"’": "'", "×": "x", "≥": ">=", "≤": "<=", "–": "-", "−": "-", ";": ","})


class Contents(NamedTuple):
    """What goes into a file. The first two comments are its title and subtitle."""

    points: Points
    comments: Sequence[str]
    vertical: bool


def one_line(text: str) -> str:
    r"""Plain ASCII on one line, without the signs that end a comment or a command in some program.

    >>> one_line("Café;\r\n1.0 9.9 {x}\\")
    'Cafe, 1.0 9.9 x'
    """
    letters = unicodedata.normalize("NFKD", " ".join(text.split()).translate(_SPELLED))
    return re.sub(r"[^A-Za-z0-9 .,:/()%=<>+'_-]", "", letters).strip()


def figure(value: float) -> str:
    """Six decimals, or more for five significant figures, and never an exponent.

    >>> figure(0.8), figure(0.00001234567)
    ('0.800000', '0.000012346')
    """
    return f"{value:.{max(DECIMALS, 4 - int(f'{value:e}'.partition('e')[2]))}f}"


def _commented(mark: str, comments: Sequence[str]) -> list[str]:
    return [f"{mark} {line}".rstrip(" -") for text in comments for line in _wrapped(text)]


@lru_cache(64)
def _wrapped(text: str) -> tuple[str, ...]:
    """The files of one site share most of their comments."""
    # A hyphen at the end of a line would continue it in STAAD.
    return tuple(textwrap.wrap(one_line(text), _WIDTH, break_on_hyphens=False))


def _pairs(points: Points, between: str) -> list[str]:
    return [f"{period:.{DECIMALS}f}{between}{figure(sa)}" for period, sa in points]


def _csi(contents: Contents) -> list[str]:
    return [*_commented("$", contents.comments), *_pairs(contents.points, "\t")]


def _robot(contents: Contents) -> list[str]:
    return _pairs(contents.points, " ")


def _staad(contents: Contents) -> list[str]:
    pairs = _pairs(contents.points, " ")
    return [
        *_commented("*", contents.comments),
        f"SPECTRUM CQC {'Y' if contents.vertical else 'X'} 1.0 ACCELERATION SCALE {G} DAMP 0.05 LIN",
        *("; ".join(pairs[start : start + 3]) for start in range(0, len(pairs), 3)),
    ]


def _midas(contents: Contents) -> list[str]:
    return [
        "*SGSw",
        *(f"*TITLE, {one_line(title).replace(',', '')}" for title in contents.comments[:2]),
        "*X-AXIS, Period (sec)",
        "*Y-AXIS, Spectral Acceleration (g)",
        "*UNIT&TYPE, GRAV, ACCEL",
        "*FLAGS, 0, 0",
        "*DATA",
        *_pairs(contents.points, ", "),
        "*ENDDATA",
    ]


def _opensees(contents: Contents) -> list[str]:
    return [
        *_commented("#", contents.comments),
        "# responseSpectrumAnalysis $direction {*}$spectrum -mode $mode",
        "set spectrum {",
        "-Tn " + " ".join(f"{period:.{DECIMALS}f}" for period, _ in contents.points),
        "-Sa " + " ".join(figure(G * sa) for _, sa in contents.points),
        "}",
    ]


PROGRAMS: Mapping[str, tuple[str, Callable[[Contents], list[str]]]] = {
    "etabs": ("txt", _csi),
    "sap2000": ("txt", _csi),
    "staad": ("txt", _staad),
    "robot": ("txt", _robot),
    "midas": ("sgs", _midas),
    "opensees": ("tcl", _opensees),
}
"""Each program's file extension, and what writes its lines."""
