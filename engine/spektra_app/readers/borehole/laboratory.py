"""A log's laboratory results and its yes-or-no columns, which decide soft clay and class SF."""

from __future__ import annotations

import re
from collections.abc import Callable

from sni1726.messages import Caution, InputError, Message, Note
from spektra_app.readers.table.cells import answer, is_blank, shown, some, words
from spektra_app.readers.table.inference import heading
from spektra_app.readers.table.numbers import is_number, readings, split_figure
from spektra_app.readers.table.rows import Table

from . import ags

_NON_PLASTIC = re.compile(r"n ?p|non ?plasti[cs]")
_OF_SAFETY = re.compile(r"\b(?:fs|sf|fk|fl|fos)\b|keamanan|safety")
_SIGNS = {"organi[ck]": 20.0, "sensitiv|^st$": 8.0}
"""An organic content in % and a sensitivity from which a layer may be one of class SF."""

_SLIGHT = re.compile(r"(?:sangat |very )?(?:rendah|kecil|low)")


def read_strengths(table: Table) -> list[float | None]:
    """su in kPa, or else half of qu. Sheets put 0 for sand; bare figures all under 5 may be kg/cm²."""
    given, compressive = _stresses(table, "su"), _if_readable(table, "qu", _stresses)
    strengths = [su or (qu and qu / 2) for su, qu in zip(given, compressive, strict=True)]
    table.notes += [Note("log.from_qu")] if strengths != given else []
    return strengths


def _if_readable(
    table: Table, key: str, read: Callable[[Table, str], list[float | None]]
) -> list[float | None]:
    """A column that only fills another's gaps is left out, with a warning, if it has a fault."""
    try:
        return read(table, key)
    except InputError:
        if table.chosen(key):
            raise
        table.notes.append(
            Caution("tables.columns_unread", columns=[*map(table.named, table.positions(key))])
        )
        for position in table.positions(key):
            table.leave_out(position, Message("sounding.why_faulty"))
        return [None] * len(table.rows)


def may_be_flags(table: Table, position: int) -> bool:
    """Whether a column holds words, ones and zeros, or factors of safety, and not some other measurement."""
    measured = any(is_number(cell) and answer(cell) is None for cell in table.at(position))
    return not measured or bool(_OF_SAFETY.search(heading(table, position)))


def _stresses(table: Table, key: str) -> list[float | None]:
    stresses = [stress or None for stress in table.numbers(key, 0, 1e6 if key == "qu" else 1e5)]
    bare = all(is_number(cell) or is_blank(cell) for cell in table.cells(key))
    if 0 < max(filter(None, stresses), default=0) < 5 and bare and table.match(key).factor is None:
        raise table.refusal("tables.no_unit", column=table.label(key))
    return stresses


def split_limits(table: Table) -> None:
    """Of the Atterberg limits in one cell, as 120/33/87, keep the index."""
    for position in () if table.has("pi") else table.unnamed():
        if re.search(r"\bll pl (?:pi|ip)\b", heading(table, position)):
            for row in table.rows:
                row[position] = shown(row[position]).rpartition("/")[2].strip()
            table.assign(position, "pi", sure=True)


def read_plasticity(table: Table) -> list[float | None]:
    """PI in %, or else the liquid limit less the plastic limit."""
    given = read_percentages(table, "pi")
    if None not in given or not (table.has("ll") and table.has("pl")):
        return given
    rows = zip(given, *(_if_readable(table, key, read_percentages) for key in ("ll", "pl")), strict=True)
    found = [max(0.0, ll - pl) if pi is None and ll and pl else pi for pi, ll, pl in rows]
    table.notes += [Note("log.from_limits")] if found != given else []
    return found


def read_percentages(table: Table, key: str) -> list[float | None]:
    """A column in %. A spreadsheet stores 85% as 0.85."""
    values = [
        0.0 if _NON_PLASTIC.fullmatch(words(cell)) else table.number(cell, index, key, 0, 3000)
        for index, cell in enumerate(table.cells(key))
    ]
    given = list(filter(None, values))
    if not given or max(given) >= 2 or table.sheet == ags.SHEET:
        return values
    if min(given) >= 1 or any("%" in shown(cell) for cell in table.cells(key)):
        raise table.error("log.fraction", values.index(max(given)), key)
    table.notes.append(Caution("tables.as_fractions", column=table.named(table.positions(key)[0])))
    return [value and 100 * value for value in values]


def refuse_unread_signs(table: Table) -> None:
    """The standard gives no figure for "highly organic" or "very sensitive", so the user must judge one."""
    for position in table.unnamed():
        for word, usual in _SIGNS.items():
            cells = table.at(position) if re.search(word, heading(table, position)) else []
            figures = [
                min(readings(figure[0]).values(), default=0) for figure in map(split_figure, cells) if figure
            ]
            if max(figures, default=0) >= usual:
                raise table.refusal("tables.sign_of_sf", column=table.named(position), value=max(figures))


def read_flags(table: Table, key: str) -> list[bool]:
    """A yes-or-no column, or factors of safety. Any other word could mean class SF, and is refused."""
    flags, slight = [], []
    for index, cell in enumerate(table.cells(key)):
        said = answer(cell)
        if (
            _OF_SAFETY.search(heading(table, table.positions(key)[0]) if cell != "" else "")
            and said is not False
        ):
            safety = (
                table.number(shown(cell).lstrip(">≥ "), index, key, 0, 1000)
                if re.search(r"\d", shown(cell))
                else None
            )
            said = said if safety is None else safety < 1
        if _SLIGHT.fullmatch(words(cell)):
            said = False
            slight.append(table.lines[index])
        if said is None:
            raise table.error("log.yes_or_no", index, key, curable=True)
        flags.append(said)
    table.notes += [Caution("log.special_hint", rows=some(slight))] if slight else []
    return flags
