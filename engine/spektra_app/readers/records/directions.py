"""What the name of a component, a column or a file says of the direction of its motion."""

from __future__ import annotations

import re

_WORD = re.compile(r"(?<![a-z])(?:n[-_]s|e[-_]w|u[-_][ds]|b[-_]t|t[-_]b|h[12])(?![a-z])|\d+|[^\W\d_]+")
_VERTICAL = re.compile(r"up|dwn|down|ud|atas|ver|vrt|vert|verti[ck]al|z|[bhes][hnlg]z|(?:a|acc)z")
_AXES = (
    (
        r"n|s|ns|us|north|south|utara|selatan|[bhes][hnlg]n",
        r"e|w|ew|bt|tb|east|west|timur|barat|[bhes][hnlg]e",
    ),
    (r"(?:a|acc|arah)?x", r"(?:a|acc|arah)?y"),
    ("h1", "h2"),
    ("fn|normal", "fp|parallel"),
    ("l|lon|long|longitudinal", "t|tran|trans|transverse|transversal"),
)
_PLAIN = re.compile(r"x|y|ns|ew|h[12]|hn[ne]")
_BEARING = re.compile(r"([ns]) ?(\d\d?) ?([ew])")
_SKEW = 5
"""Degrees by which two components may miss a right angle."""


def name_words(name: str) -> list[str]:
    """The words and numbers of a name.

    >>> name_words("Kobe_N-S (CLS090)")
    ['kobe', 'ns', 'cls', '090']
    """
    return [re.sub("[-_]", "", word) for word in _WORD.findall(name.casefold())]


def vertical_word(name: str) -> str | None:
    """The word by which a name is that of a vertical component. A V counts only as its last word.

    >>> vertical_word("XX.TST..HNZ.D"), vertical_word("Acc V"), vertical_word("CE1 V2")
    ('HNZ', 'V', None)
    """
    words = name_words(name)
    found = [word for word in words if _VERTICAL.fullmatch(word)] + [
        word for word in words[-1:] if word == "v"
    ]
    return found[0].upper() if found else None


def horizontal_word(name: str) -> str | None:
    """The last word by which a name is that of a horizontal component."""
    found = [
        word for word in name_words(name) if _axis(word) or (len(word) == 3 and _azimuth(word) is not None)
    ]
    return found[-1].upper() if found else None


def crosswise(first: str, second: str) -> bool | None:
    """Whether two directions are at right angles; None where their names do not tell.

    >>> crosswise("N28W", "S62W"), crosswise("ns", "ew"), crosswise("45", "225"), crosswise("a", "b")
    (True, True, False, None)
    """
    one, other = _azimuth(first), _azimuth(second)
    if one is not None and other is not None:
        return abs((one - other) % 180 - 90) <= _SKEW
    axis, across = (_axis("".join(name_words(name))) for name in (first, second))
    return axis != across if axis and across and axis[0] == across[0] else None


def same_axis(first: str, second: str) -> bool:
    """Whether two names give one direction, in a word that can hardly mean anything else.

    >>> same_axis("X_a.txt", "X_b.txt"), same_axis("X_a.txt", "Y_a.txt")
    (True, False)
    """
    one, other = ({word for word in name_words(name) if _PLAIN.fullmatch(word)} for name in (first, second))
    return len(one) == 1 and one == other


def _axis(word: str) -> tuple[int, int] | None:
    """Which naming of two axes a word belongs to, and which of the two it is."""
    found = ((n, side) for n, two in enumerate(_AXES) for side in (0, 1) if re.fullmatch(two[side], word))
    return next(found, None)


def _azimuth(name: str) -> int | None:
    if bearing := _BEARING.fullmatch(name.casefold()):
        return int(bearing[2]) * (1 if bearing[1] + bearing[3] in ("ne", "sw") else -1)
    return int(name) if re.fullmatch("[0-9]{1,3}", name) and int(name) <= 360 else None
