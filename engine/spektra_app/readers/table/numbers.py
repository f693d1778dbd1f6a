"""Numbers written with either decimal mark, with or without thousands separators."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .cells import Cell, plain, shown, words
from .units import is_unit

DIGITS = r"(?:\d+(?:[.,]\d+)*\.?|[.,]\d+)"
"""An unsigned number, for patterns that find one inside a cell."""

MONTHS = (
    "jan",
    "feb|peb",
    "mar",
    "apr",
    "may|mei",
    "jun",
    "jul",
    "aug|agu|ags|agt",
    "sep",
    "oct|okt",
    "nov|nop",
    "dec|des",
)

_FIGURE = re.compile(
    r"(?:(?:el|ele?v|ffl|peil)\.? ?(?=[+±-]))?"  # a level as drawings mark it
    rf"([+±-]? ?(?:\d{{1,3}}(?:[ ']\d{{3}})+(?:[.,]\d+)?|{DIGITS})(?:e[+-]?\d+)?) ?(.*)",
    re.A,
)
_SIMPLE = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?", re.A)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.A)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", re.A)
_START = re.compile(r"(?:(?:el|ele?v|ffl|peil)\.? ?(?=[+±-]))?[\W_]{0,9}\d")
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?/\d\d?/\d{2,4}|\d\d?[- ]{month}(?:[- ]\d{2,4})?|{month}[- ]\d\d".replace(
        "{month}", f"(?:{'|'.join(MONTHS)})"
    )
)
_RANGE = re.compile(
    rf"[±+-]? ?({DIGITS}) ?([a-z]*?) ?(?:-+|s/d|s\.?d\.?|sampai|hingga|to|~) ?[+-]? ?({DIGITS}) ?([a-z]*)"
)
_MARKED = re.compile(
    r"(?:~|≈|@|ca\.? )? ?(.*?)(?: ?\*+\)?| ?\(\*+\)| ?†| [a-d]\)| ?\[\d\]| ?\(([a-z][a-z .,]*)\))?"
)
_CHANGES_MEANING = re.compile(
    r"total|jumlah|kum|cum|ribu|juta|thousand|tip|typ|\bper\b|tiap|each|kosong|empty|belum|excl"
)
_LONGEST = 60
_SPACING = str.maketrans("", "", " '±")
_OTHER = {".": ",", ",": "."}


def unmarked(cell: Cell) -> str:
    """A cell without a footnote's mark, or a remark in brackets that cannot change its figure.

    >>> unmarked("9*)"), unmarked("> 50 (keras)"), unmarked("320 (ton)"), unmarked("9 (total)")
    ('9', '> 50', '320 ton', '9 (total)')
    """
    text = plain(cell)
    marked = _MARKED.fullmatch(text) if len(text) <= _LONGEST and not text.isdecimal() else None
    if not marked or not marked[1] or _CHANGES_MEANING.search(marked[2] or ""):
        return text
    return f"{marked[1]} {marked[2]}" if is_unit(words(marked[2] or "")) else marked[1]


def split_figure(cell: Cell) -> tuple[str, str] | None:
    """The number that a cell starts with, and what follows it.

    >>> split_figure("1 961,33 kN")
    ('1961,33', 'kn')
    """
    match = None
    if len(shown(cell)) <= _LONGEST and ((match := _FIGURE.fullmatch(plain(cell))) is None or match[2]):
        match = _FIGURE.fullmatch(unmarked(cell))
    return (match[1].translate(_SPACING), match[2]) if match else None


def is_number(cell: Cell) -> bool:
    """Whether the cell is a number and nothing else."""
    figure = split_figure(cell)
    return figure is not None and not figure[1]


def starts_as_figure(cell: Cell) -> bool:
    """Whether the cell begins with a digit, after any sign or bracket."""
    return _START.match(plain(cell)) is not None


def is_date(cell: Cell) -> bool:
    """Whether the cell is a date, as a spreadsheet writes one."""
    return _DATE.fullmatch(plain(cell)) is not None


def split_range(cell: Cell) -> tuple[str, str] | None:
    """The two ends of a range, each with its unit and without a sign.

    >>> split_range("1,5 s/d 3 m"), split_range("3")
    (('1,5 m', '3 m'), None)
    """
    span = _RANGE.fullmatch(unmarked(cell)) if len(shown(cell)) <= _LONGEST else None
    return (f"{span[1]} {span[2] or span[4]}".strip(), f"{span[3]} {span[4]}".strip()) if span else None


def readings(figure: str) -> dict[str, float]:
    """What a figure can mean, by the decimal mark that each meaning implies (``""`` for neither).

    >>> readings("12"), readings("1,5"), readings("1.234,5")
    ({'': 12.0}, {',': 1.5}, {',': 1234.5})
    >>> readings("1.234"), readings("1.2.3")
    ({'.': 1.234, ',': 1234.0}, {})
    """
    found = {}
    if _SIMPLE.fullmatch(figure):
        found["," if "," in figure else "." if "." in figure else ""] = float(figure.replace(",", "."))
        if not _EITHER.fullmatch(figure):
            return found
    if grouped := _GROUPED.fullmatch(figure):
        found[_OTHER[grouped[1]]] = float(figure.replace(grouped[1], "").replace(",", "."))
    return found


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that some cell of text proves to be in use."""
    marks: set[str] = set()
    for cell in cells:
        if isinstance(cell, str) and (figure := split_figure(cell)):
            meanings = readings(figure[0])
            if len(meanings) == 1 and not figure[0].endswith("."):
                marks.update(meanings)
    return marks - {""}
