"""Text as WordprocessingML. Whatever it holds, it stays text."""

from __future__ import annotations

import re

SCHEMAS = "http://schemas.openxmlformats.org"
RELATION = f"{SCHEMAS}/officeDocument/2006/relationships"
WORD = f'xmlns:w="{SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{RELATION}"'
DRAWING = f'xmlns:a="{SCHEMAS}/drawingml/2006/main"'
CHART = f"{SCHEMAS}/drawingml/2006/chart"

LOCALES = {"id": "id-ID", "en": "en-GB"}
FONT = "Arial"
TEXT_WIDTH = 9355
"""Between the margins of an A4 page, in twentieths of a point."""

COLOURS = {
    "ink": "18262B",
    "muted": "51626A",
    "line": "D6DFE2",
    "surface": "F3F7F8",
    "accent": "0A6676",
    "warning": "7A4B00",
    "warning-surface": "FDF3DC",
    "error": "B3261E",
    "sa": "51626A",
    "sb": "A8508A",
    "sc": "0072B2",
    "sd": "00845F",
    "se": "BD4F00",
    "2002": "A8508A",
    "2012": "B47800",
    "2019": "0A6676",
}
"""The site's light theme, by the names that blocks use."""

TAB = "<w:r><w:tab/></w:r>"

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
# What XML forbids, other controls, and the marks that would turn the direction of the text that follows.
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_SUBSCRIPTED = (
    "S(?:DS|D1|MS|M1|av|[as1])|F(?:PGA|px|[apvx])|T(?:max|[0aLcs])|C[dstuv]|A[0mrx]|V(?:min|[dtx])|I[ep]|Ev"
    "|[hw][nix]|hsx|wpx|[RWa]p"
)
_QUALIFIER = ",(?:[ab0v]|max|min|S1|SRSS|CQC)"
_POWER = r"\^(?:\d+(?:[.,]\d+)?|[a-z])"
SYMBOL = re.compile(rf"\b(?:{_SUBSCRIPTED})(?:{_QUALIFIER})?\b|Ω0|θmax|{_POWER}", re.ASCII)


def escaped(text: str) -> str:
    """Text that is safe inside an element or an attribute.

    >>> escaped('<b>\\0"')
    '&lt;b&gt; &quot;'
    """
    return _UNPRINTABLE.sub(" ", text).translate(_ESCAPES)


def run(text: str, style: str = "", raised: str = "") -> str:
    """Text in a character style. ``raised`` is ``subscript`` or ``superscript``."""
    look = (f'<w:rStyle w:val="{style}"/>' if style else "") + (
        f'<w:vertAlign w:val="{raised}"/>' if raised else ""
    )
    look = f"<w:rPr>{look}</w:rPr>" if look else ""
    return f'<w:r>{look}<w:t xml:space="preserve">{escaped(text)}</w:t></w:r>' if text else ""


def symbols(text: str, style: str = "") -> str:
    """Text with the subscripts and powers of the standard's symbols set. Not for a user's own text."""
    runs, end = [], 0
    for match in SYMBOL.finditer(text):
        power = match[0].startswith("^")
        runs.append(run(text[end : match.start() + (not power)], style))
        runs.append(run(match[0][1:], style, "superscript" if power else "subscript"))
        end = match.end()
    return "".join(runs) + run(text[end:], style)


def paragraph(
    style: str, *runs: str, keep: bool = False, centred: bool = False, new_page: bool = False
) -> str:
    """A paragraph in a style. With ``keep`` it stays on the page of the next one."""
    look = "<w:keepNext/>" * keep + "<w:pageBreakBefore/>" * new_page + '<w:jc w:val="center"/>' * centred
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{look}</w:pPr>{"".join(runs)}</w:p>'


def field(instruction: str, shown: str) -> str:
    """A field that Word keeps up to date, with what it shows until then."""
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end")
    )
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return begin + code + separate + run(shown) + end
