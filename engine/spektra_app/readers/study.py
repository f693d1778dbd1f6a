"""A site study's MCER spectrum, from a table of periods and accelerations."""

from __future__ import annotations

import re
from itertools import product

from sni1726._core.numeric import G
from sni1726.messages import Caution
from sni1726.spectra.curve import LONGEST_PERIOD
from spektra_app.options import Upload

from .load import Search
from .table.cells import is_blank, words
from .table.headers import Column
from .table.inference import Hint, by_hint
from .table.numbers import is_number
from .table.rows import Table
from .table.units import SECOND, Units

_SECONDS: Units = {f"{SECOND}|seconds?": 1.0}
_SQUARED = f"{SECOND}(?: ?2| {SECOND})"
_ACCELERATION: Units = {"g": 1.0, f"m {_SQUARED}": 1 / G, f"gal|cm {_SQUARED}": 0.01 / G}
_UNITS = ("g", "m/s2", "gal")
_SA = (
    "(?:p?sa(?: t)?|spe[ck]tr(?:um|a|al)|percepatan|acc(?:el(?:eration)?)?|response?|respons"
    "|site|situs|specific|spesifik|surface|permukaan)"
)
COLUMNS = (
    Column("period", "t|period[ea]?s?|waktu getar", _SECONDS, label=("Periode", "Period"), offered=("s",)),
    Column(
        "mcer",
        f"(?:{_SA} )*(?:mce ?r?|sa ?m)(?: {_SA})*",
        _ACCELERATION,
        label=("Percepatan MCER", "MCER acceleration"),
        offered=_UNITS,
    ),
    Column("sa", f"{_SA}(?: {_SA})*", _ACCELERATION),
)
_NEEDS = (("period",), ("mcer", "sa"))
_OTHER_SPECTRA = {
    "study.design_level": "desain|design|rencana|dbe|2 ?/ ?3|⅔",
    "study.bedrock": r"bedrock|batuan|\brock\b|outcrop",
}


def search() -> Search:
    """What a study's table is looked for by."""
    return Search(COLUMNS, _NEEDS, "site-study", wanted="study.wanted", infer=_infer)


def read_study(upload: Upload, choice: str | None = None) -> tuple[list[float], list[float], Table]:
    """The periods in s, the MCER ordinates in g, and the table with its notes and its reading."""
    table = search().table(upload, None, choice)
    table.refuse_spilled()
    with table.refusing():
        key = table.first("mcer", "sa") or "mcer"
        _check_headings(table, key)
        for row, at in product(table.rows[:1], table.positions("period")):
            row[at] = 0.0 if words(row[at]) == "pga" else row[at]
        table.drop_remarks("period", key)
        periods, ordinates = _filled(table, "period", LONGEST_PERIOD), _filled(table, key, 10.0)
        table.note_unread(doubt=lambda position: True)
    return periods, ordinates, table


def _check_headings(table: Table, key: str) -> None:
    """Refuse what the headers say is another quantity, and doubt a spectrum that does not name its level."""
    periods, spectrum = (_heading(table, each) for each in ("period", key))
    if periods and re.search(r"fre[kq]|\bhz\b", periods, re.IGNORECASE):
        raise table.refusal("study.frequency", column=periods[:40])
    if spectrum is None:
        return
    for code, pattern in _OTHER_SPECTRA.items():
        if re.search(pattern, spectrum, re.IGNORECASE):
            raise table.refusal(code, column=spectrum[:40])
    if not re.search(r"mce|\bsa ?m\b", words(spectrum)):
        table.notes.append(Caution("study.level_unstated", column=table.label(key)))


def _heading(table: Table, key: str) -> str | None:
    """A column's header, unless the user has said what the column holds."""
    if not table.has(key) or table.chosen(key):
        return None
    return " ".join(table.stacks[table.positions(key)[0]])


def _infer(table: Table) -> None:
    """Of just two columns of figures, the first holds the periods and the second the accelerations."""
    if not table.has("mcer") and not table.has("sa"):
        by_hint(table, Hint("mcer", "mce ?r?", "|".join([*_OTHER_SPECTRA.values(), "code|sni|peta|map|80"])))
    missing = [
        key for key in ("period", "mcer") if not table.has(key) and (key == "period" or not table.has("sa"))
    ]
    figured = [
        position
        for position in table.unnamed()
        if 2 * sum(map(is_number, cells := table.at(position))) > sum(not is_blank(cell) for cell in cells)
    ]
    if len(figured) == len(missing):
        for position, key in zip(figured, missing, strict=True):
            table.assign(position, key)


def _filled(table: Table, key: str, high: float) -> list[float]:
    values = table.numbers(key, 0.0, high)
    if None in values:
        raise table.error("tables.blank", values.index(None), key)
    return [value or 0.0 for value in values]
