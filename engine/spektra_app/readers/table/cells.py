"""What a cell holds."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

Cell = str | float
"""Trimmed text, or a number that a workbook stored as one. An empty cell is ``""``."""

Row = list[Cell]

Marks = dict[str, list[str]]
"""What a sheet's cells do not show, by kind, such as ``merged`` or ``hidden rows``."""

MOST_SHEETS = 1000

_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—", "-") | dict.fromkeys("\u200b\u200e\u200f\ufeff", ""))
_BLANKS = frozenset({"", "-", "--", "---", "n/a", "n.a.", "na", "nan", "null", "none", "#n/a"})
_FOOTNOTE = re.compile(r"(?<![x×*(\[]10)(?<![x×*] 10)(?<=[\d)])[¹²³⁴]\)?|(?<=[^\W\d])¹\)?|^[¹²³⁴]\)?")
"""A raised figure that marks a footnote. Made ordinary, it would be one more digit of the number."""

_NO = re.compile(
    r"(?:0|n|t|nl)$|(?:no|not|non\w*|none|tidak|tdk|tak|bukan|false|salah|aman|safe|nihil|unlikely)\b"
)
_YES = re.compile(
    r"(?:1|y|v|l)$|(?:yes|i?ya|true|benar|ada|terjadi|(?:sangat )?(?:(?:ber)?poten[st]i\w*|rentan|tinggi)"
    r"|rawan|high"
    r"|likely|susceptible|(?:ter)?li[kq]u[ie]f\w+|gambut|peat|sensiti\w+)\b"
)
_NOT_WORD = re.compile(r"[\W_]+")


def shown(cell: Cell) -> str:
    """The cell as a spreadsheet shows it.

    >>> shown(3.0), shown(0.1 + 0.2)
    ('3', '0.3')
    """
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def plain(cell: Cell) -> str:
    """The cell in lower case, with ordinary digits, dashes and spaces."""
    text = shown(cell)
    if not text.isascii():
        text = " ".join(unicodedata.normalize("NFKC", _FOOTNOTE.sub("*", text)).translate(_DASHES).split())
    return text.lower()


def words(cell: Cell) -> str:
    """The cell's words, without case or punctuation.

    >>> words("Kuat_geser, Cu (kg/cm²)"), words("w %")
    ('kuat geser cu kg cm2', 'w percent')
    """
    return _NOT_WORD.sub(" ", plain(cell).replace("%", " percent ").replace("°", " deg ")).strip()


def is_blank(cell: Cell) -> bool:
    """Whether the cell is empty, or holds one of the usual marks for "no value"."""
    return isinstance(cell, str) and len(cell) < 6 and plain(cell) in _BLANKS


def column_letters(index: int) -> str:
    """A spreadsheet's name for a column counted from 0.

    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@lru_cache(maxsize=1024)
def column_index(letters: str) -> int:
    """A column's number, from 0. Anything but one to three capitals raises ``ValueError``.

    >>> column_index("A"), column_index("AB")
    (0, 27)
    """
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters[:10])
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(letters[::-1])) - 1


def some(items: Iterable[object], most: int = 8) -> list[object]:
    """The first few of a list, for a message.

    >>> some(range(5), 2)
    [0, 1, '…']
    """
    listed = list(items)
    return listed if len(listed) <= most else [*listed[:most], "…"]


def answer(cell: Cell) -> bool | None:
    """A cell of a yes-or-no column; None if it says neither.

    >>> [answer(cell) for cell in ("Berpotensi", "Tidak berpotensi", "✓", "-", "mungkin")]
    [True, False, True, False, None]
    """
    said = words(cell)
    if shown(cell) in ("✓", "✔", "√", "☑", "+"):
        return True
    if said in ("tidak aman", "not safe", "unsafe"):
        return True
    if not said or is_blank(cell) or _NO.match(said):
        return False
    return True if _YES.match(said) else None
