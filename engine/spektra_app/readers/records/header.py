"""What the text above a record's figures says about them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from sni1726._core.numeric import G

from .directions import horizontal_word, name_words, vertical_word

UNITS = {
    "g": 1.0,
    "%g": 0.01,
    "mg": 0.001,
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
    r"|(gals?)|(?<=[(\[])% ?g|m?g)(?![a-z0-9/.])"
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
_MILLISECONDS = re.compile(r"\b(?:time|waktu|t)[ _]?[(\[_](?:ms|msec)\b|^[(\[]ms(?:ec)?[)\]]", re.MULTILINE)
_ACCELERATION = re.compile(r"\bacc|percepatan|akselerasi")
_OTHER_QUANTITY = re.compile(r"\b(?:velocity|displacement|kecepatan|perpindahan|vel\b|disp\b|period)")
_RATE = re.compile(
    rf"(?:\bsampl(?:e|ing)[ _]?(?:rate|freq\w*)?|(?:frekuensi|laju) (?:sampling|sampel|cuplik\w*)|\bfs)"
    rf"(?: ?\((?:hz|sps)\)|_hz)?[ \t:=;,]+{_NUMBER} ?(?:hz|sps|samples|$)|{_NUMBER} ?(?:sps|samples/s)",
    re.MULTILINE,
)
_DIRECTION = re.compile(
    r"\b(?:[ck]omponent?|comp|stream|channel|chan|kanal|direction|dir|arah|orienta(?:tion|si))\b\.?"
    r"[ :=;,]+(?:\d\d?: ?)?([^,;(]+)"
)
_SOURCE = re.compile(
    r"\W*(?:nama |kode )?(?:event|earthquake|gempa|station|stasiun)[\w ]{0,24}[:=;,] ?(\w.*)"
)
_FACTOR = re.compile(
    rf"(?:scal(?:e|ing)[ _]factor|faktor (?:skala|pengali)|multipl\w+(?: by)?"
    rf"|(?:di)?kalikan(?: dengan)?)[ :=;,]+{_NUMBER}"
    rf"|\) ?[x×*] ?{_NUMBER}"
)
_APPLIED = re.compile("already|applied|sudah|telah")
_LABEL = re.compile(r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])*|[(\[][^)\]]*[)\]]")


class Header(NamedTuple):
    """What a header states. ``source`` is the earthquake and station, and ``component`` the direction."""

    unit: str | None
    step: float | None
    stated_count: int | None = None
    milliseconds: bool = False
    other_quantity: bool = False
    synthetic: bool = False
    source: str = ""
    component: str = ""
    factor: str = ""
    """The words by which it says that its figures are to be multiplied."""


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
    described = "\n".join(plain[2:3] if at2 else [*plain[-2:], *re.findall("data_type:.*", whole)])
    old, step, count = _OLD_AT2.match(plain[3]) if at2 else None, _STEP.search(whole), _COUNT.search(whole)
    seconds = old[2] if old else step and step[1]
    source, _, component = lines[1][:300].rpartition(",") if at2 else (_source(plain), "", _direction(plain))
    rate = _RATE.search(whole)
    hertz = float((rate[1] or rate[2]).replace(",", ".")) if rate else 0.0
    return Header(
        unit=_unit(plain[2:3] if at2 else plain),
        step=float(seconds.replace(",", ".")) / (1000 if step and step[2] else 1)
        if seconds
        else 1 / hertz
        if hertz
        else None,
        stated_count=int(stated[1]) if (stated := old or count) else None,
        milliseconds=bool(_MILLISECONDS.search(whole)),
        other_quantity=bool(_OTHER_QUANTITY.search(described)) and not _ACCELERATION.search(described),
        synthetic="synthetic" in whole or "sintetis" in whole,
        source=" ".join(source.split()),
        component=re.sub(r"\(.*", "", component).strip(),
        factor="" if at2 else _factor(plain),
    )


def column_labels(lines: Sequence[str], width: int) -> list[str]:
    """Each column's header, from the last lines above the figures that have a cell for every column.

    >>> column_labels(["Kobe 1995", "# t  N-S  E-W", "(s) (gal) (gal)"], 3)
    ['t (s)', 'N-S (gal)', 'E-W (gal)']
    """
    rows: list[list[str]] = []
    for line in reversed([line.lstrip("#%! ") for line in lines if re.search(r"\w", line)][-3:]):
        splits = [
            *(line.split(mark) for mark in "\t;,|"),
            re.split(" {2,}", line.strip()),
            _LABEL.findall(line),
        ]
        cells = next((cells for cells in splits if len(cells) >= width and not any(cells[width:])), None)
        if cells is None or (rows and sum(map(bool, cells)) < 2):
            break
        rows.insert(0, [cell.strip(' "') for cell in cells[:width]])
    return [" ".join(filter(None, column)) for column in zip(*rows, strict=True)] or [""] * width


def of_column(header: Header, label: str) -> Header:
    """The header of one of several columns, whose label has the last word on its unit and direction."""
    plain = _plain(label)
    name = re.sub(r"[(\[]s(?:ec)?[)\]]", "", _UNIT.sub(" ", plain))
    direction = vertical_word(name) or horizontal_word(name) or ""
    own = [
        word for word in name_words(name) if word != direction.casefold() and not _ACCELERATION.match(word)
    ]
    other = _OTHER_QUANTITY.search(plain) or re.search(r"[(\[][cm]?m(?:/(?:s|sec|det|detik))?[)\]]", plain)
    return header._replace(
        unit=_unit([plain]) or _unit(plain.split()[-1:]) or (None if _UNIT.search(plain) else header.unit),
        other_quantity=bool(other) and not _ACCELERATION.search(plain),
        source=" ".join(own),
        component=direction,
    )


def _factor(lines: Sequence[str]) -> str:
    found = [said for line in lines for said in _FACTOR.finditer(line) if not _APPLIED.search(line)]
    return next((said[0] for said in found if float(said[said.lastindex or 1].replace(",", ".")) != 1), "")


def _source(lines: Sequence[str]) -> str:
    """The values of the lines that name an earthquake or a station, unless they name a direction too."""
    named = [found[1] for line in lines if (found := _SOURCE.fullmatch(line))]
    return " ".join(_DIRECTION.sub("", value).strip(" ,;") for value in named)


def _direction(lines: Sequence[str]) -> str:
    """The direction that a line states, or that the column's header or the title has among its words."""
    stated = [found[1].strip() for line in lines for found in _DIRECTION.finditer(line)]
    for name in stated:
        if word := vertical_word(name) or horizontal_word(name):
            return name.upper() if len(name) < 6 else word
    if lines and (word := vertical_word(_UNIT.sub(" ", lines[-1]))):
        return word
    whole = " ".join(lines)
    said = re.search(r"\b(?:verti[ck]al|u-?d|up-down|[bhe][hnl]z)\b", whole)
    return said[0].upper() if said and not re.search("hori[sz]ontal", whole) else ""


def _plain(line: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", line[:300]).replace("−", "-").casefold().split())


def _unit(lines: Sequence[str]) -> str | None:
    """The unit on the last line that names one, unless that line names two."""
    for line in reversed(lines):
        found = set()
        for match in _UNIT.finditer(re.sub(r"\.(?= |$)", " ", line)):
            before = line[: match.start()]
            if not _MULTIPLE.search(before) and (match[0] not in ("g", "mg") or _NAMES_G.search(before)):
                found.add(
                    "cm/s2" if match[2] else f"{match[1]}/s2" if match[1] else match[0].replace(" ", "")
                )
        if found:
            return found.pop() if len(found) == 1 else None
    return None
