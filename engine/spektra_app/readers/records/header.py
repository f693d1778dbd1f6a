"""What the text above a record's figures says about them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from sni1726._core.numeric import G

UNITS = {
    "g": 1.0,
    "m/s2": 1 / G,
    "cm/s2": 0.01 / G,
    "mm/s2": 0.001 / G,
    "in/s2": 0.0254 / G,
    "ft/s2": 0.3048 / G,
}
"""Each unit of acceleration, in g."""

AT2_LINES = 4

_NUMBER = r"(\d{0,9}[.,]?\d{1,12}(?:e[+-]?\d{1,2})?)"
_SECOND = "(?:sec|s|detik|det|dtk|dt)"
_UNIT = re.compile(
    rf"(?<![a-z/%])(?:(mm|cm|m|in|ft)[ _]?(?:/ ?{_SECOND}(?: ?(?:\^|\*\*)? ?2|/{_SECOND})|[ ._]?s\^?-2|_s2)"
    r"|(gals?)|g)(?![a-z0-9/.])"
)
_NAMES_G = re.compile(
    r"(?:[(\[_]|\b(?:units?|satuan|of|in|dalam)\b[ :=,;\t]*|^[ ,;\t\"]*(?:s|sec)?[ ,;\t\"]*) ?$"
)
_MULTIPLE = re.compile(r"(?:\d|%|\bmill?i|\bmicro|\bpercent(?: of)?) ?[*x×]? ?$")
_STEP = re.compile(
    r"(?:\bdt|\bdelta[ _]?t|δt|\btime[ _]?(?:step|interval|increment)|\bsampling[ _]interval(?:_s)?"
    rf"|\b(?:langkah|interval|selang) waktu)(?: ?\({_SECOND}\))?[ \t:=;]+{_NUMBER}(?![\d/]) ?(ms\b|msec)?"
)
_COUNT = re.compile(r"\b(?:npts|ndata)[ \t:=]+(\d{1,9})\b")
_OLD_AT2 = re.compile(rf" *(\d{{1,9}})[ ,]+{_NUMBER} +npts *, *dt")
_MILLISECONDS = re.compile(r"\b(?:time|waktu|t)[ _]?[(\[_](?:ms|msec)\b")
_ACCELERATION = re.compile(r"\bacc|percepatan|akselerasi")
_OTHER_QUANTITY = re.compile(r"\b(?:velocity|displacement|kecepatan|perpindahan|vel\b|disp\b|period)")
_VERTICAL = re.compile(r"up|dwn|down|u-?d\d?|v|ver|vrt|vert|vertical|vertikal|z|[bhe][hnl]z")


class Header(NamedTuple):
    """What a header states. ``source`` and ``component`` are an AT2 file's second line, in its two parts."""

    unit: str | None
    step: float | None
    stated_count: int | None
    milliseconds: bool
    other_quantity: bool
    synthetic: bool
    source: str = ""
    component: str = ""


def is_at2(lines: Sequence[str]) -> bool:
    """Whether the fourth line has the count and the step, in PEER's old or new way, and figures follow."""
    fourth, fifth = (_plain(line) for line in [*lines[3:5], "", ""][:2])
    return "npts" in fourth and "dt" in fourth and not re.search("[a-cf-z]", fifth)


def read_header(lines: Sequence[str], *, at2: bool) -> Header:
    """Only what is stated plainly counts: a peak of ``0.3 g`` says nothing of the figures' unit.

    >>> read_header(["PGA 0.3 g, dt = 0,01", "Percepatan (cm/det²)"], at2=False)[:2]
    ('cm/s2', 0.01)
    """
    plain = [_plain(line) for line in lines]
    whole = "\n".join(plain)
    described = "\n".join(plain[2:3] if at2 else plain[-2:])
    old, step, count = _OLD_AT2.match(plain[3]) if at2 else None, _STEP.search(whole), _COUNT.search(whole)
    seconds = old[2] if old else step and step[1]
    source, _, component = lines[1][:300].rpartition(",") if at2 else ("", "", "")
    return Header(
        unit=_unit(plain[2:3] if at2 else plain),
        step=float(seconds.replace(",", ".")) / (1000 if step and step[2] else 1) if seconds else None,
        stated_count=int(stated[1]) if (stated := old or count) else None,
        milliseconds=bool(_MILLISECONDS.search(whole)),
        other_quantity=bool(_OTHER_QUANTITY.search(described)) and not _ACCELERATION.search(described),
        synthetic="synthetic" in whole or "sintetis" in whole,
        source=" ".join(source.split()),
        component=re.sub(r"\(.*", "", component).strip() if source else "",
    )


def is_vertical(component: str) -> bool:
    """Whether a component's name, such as UP or HNZ, is that of a vertical one."""
    return _VERTICAL.fullmatch(component.casefold()) is not None


def _plain(line: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", line[:300]).replace("−", "-").casefold().split())


def _unit(lines: Sequence[str]) -> str | None:
    """The unit on the last line that names one, unless that line names two."""
    for line in reversed(lines):
        found = set()
        for match in _UNIT.finditer(re.sub(r"\.(?= |$)", " ", line)):
            before = line[: match.start()]
            if not _MULTIPLE.search(before) and (match[0] != "g" or _NAMES_G.search(before)):
                found.add("cm/s2" if match[2] else f"{match[1]}/s2" if match[1] else "g")
        if found:
            return found.pop() if len(found) == 1 else None
    return None
