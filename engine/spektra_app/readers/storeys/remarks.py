"""What the words beside and around a storey table say of its rows and their weights."""

from __future__ import annotations

import math
import re
from itertools import pairwise

from sni1726.building.storeys import MAX_STOREYS
from sni1726.messages import Message
from spektra_app.readers.table.cells import is_blank, plain, shown, words
from spektra_app.readers.table.inference import heading, holds_figures
from spektra_app.readers.table.numbers import is_number, starts_as_figure
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import factor

from .floors import SPAN, TIMES, TYPICAL, rank

_FLOOR = r"(?:lantai|lt|floors?|levels?|store?ys?|stories|tingkat)"
_UP_TO = re.compile(
    rf"(?:s/d|s\.?d\.?|sampai(?: dengan)?|hingga|up to|through|to) {_FLOOR}\.? ?(\d{{1,3}})\b"
)
_COUNTED = re.compile(rf"(?<![\d.,])(\d{{1,3}}) (?:\w+ )?{_FLOOR}\b(?!\.? ?\d)")
_REPEATED = re.compile(
    r"\b(?:tipikal|typ\w*|ulang|diulang|berulang|repeat\w*|sama|same|identi\w+|berlaku|mewakili)\b"
)
_OF_A_PART = re.compile(
    r"void|lift|tangga|stair|ramp|kolom|column|tinggi|atrium|mekanis|tandon|dinding|wall|shaft"
)
_FLOOR_NAME = re.compile(rf"(?:{_FLOOR} ?|l ?)?(?:\d+\w{{0,2}}|[ivx]+|atap|roof|dak)(?: {_FLOOR})?")
_SPELT = ("dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan", "sepuluh")
_OPEN_ENDED = re.compile(
    r"(?:tipikal|typ\w*|sama|berulang) .*(?:sampai|hingga|s/d|ke atas|seterusnya|dst|up to)"
)
_LIKE = re.compile(r"(?:sama(?: dengan| dgn| seperti)?|seperti|idem|same as|as|=|tipikal|typ\.?|lihat) ?(.+)")
_COUNTS = re.compile(
    r"ulang|repe|tipikal|typ|kali|multipl|qty|^(?:jumlah|jml|jlh|banyak\w*|n|x)$|(?:jumlah|jml) l|n l"
    r"|lapis|susun"
)
_OTHER_COUNTS = re.compile(
    r"kolom|balok|column|beam|tangga|lift|wall|dinding|zona|zone|tipe|type|gr[ou]+p|diaph"
)
_AMOUNT = r"\d ?(?:kn|kgf?|tonf?|t)\b(?!/)"
_CHANGES_WEIGHT = re.compile(
    rf"(?:(?:belum|tidak|tak) termasuk|di ?luar|exclud\w+|excl\.|not includ\w+|^\+"
    rf"|(?<!sudah )(?<!telah )\b(?:ditambah|tambahkan|plus|add)\b).*{_AMOUNT}"
    rf"|{_AMOUNT}.*(?:belum (?:termasuk|dihitung|dimasukkan)|not included)"
    r"|(?:berat|beban|weights?)(?: lantai| dalam| in)?(?: \w+)? ?(?:per|/) ?(?:m2|meter persegi"
    r"|satuan luas)(?!.*\d)"
    r"|dalam (?:ratusan|puluhan|k[uw]intal)|in hundreds|(?:berat|angka|nilai) dikali(?:kan)? (?!1[.,]?000)\d"
    r"|(?:untuk|per|tiap|for) (?:satu |1 |one )?(?:portal|frame)|setengah (?:gedung|bangunan)"
    r"|(?:berat|weights?) (?:\w+ ){0,3}(?:harus|perlu|belum|to be|must be) (?:dikali|multiplied)"
)
_CANCELLED = re.compile(
    r"\b(?:batal|dibatalkan|dihapus|cancell?ed|deleted|tidak (?:dipakai|dibangun|dihitung|jadi))$"
)
_TALL = re.compile(
    r"(?:gedung|bangunan|hotel|rusun\w*|apartemen|kantor|ruko)[a-z ]* (\d{1,3}) lantai|(\d{1,3}) store?y"
)


def find_count(table: Table) -> None:
    """A column of whole numbers that is 1 at one end, and more somewhere, counts the like storeys."""
    for position in [] if table.has("count") else table.unnamed():
        cells = [shown(cell).rstrip("x× ").lstrip("x× ") for cell in table.at(position) if not is_blank(cell)]
        counts, name = (
            [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 4],
            heading(table, position),
        )
        numbering = len(counts) > 2 and {b - a for a, b in pairwise(counts)} in ({1}, {-1})
        if not counts or len(counts) < len(cells) or max(counts) < 2 or _OTHER_COUNTS.search(name):
            continue
        if _COUNTS.search(name) and (min(counts) == 1 or len(counts) < len(table.rows) or "ulang" in name):
            if all(column.key != "count" for column in table.meanings):
                raise table.refusal("storeys.perhaps_count", column=table.named(position))
            if not numbering or name != "n":
                table.assign(position, "count")
                _drop_products(table, position)
                return
        elif (
            counts[0] == counts[-1] == 1
            and max(counts) <= MAX_STOREYS
            and not (table.has("elevation") or re.match(r"(?:jumlah|jml|number of) \w", name))
        ):
            raise table.refusal("storeys.perhaps_count", column=table.named(position))
    for position in table.positions("count")[:1]:
        _drop_products(table, position)


def _drop_products(table: Table, count: int) -> None:
    """Leave out a column that is another times the count: the weight or height of all the like storeys."""

    def figures(at: int) -> list[float]:
        digits = (
            re.sub(r"[.,](?=\d{3}\b)|[^\d.,]", "", shown(cell)).replace(",", ".") for cell in table.at(at)
        )
        return [float(each) if re.fullmatch(r"\d+(?:\.\d+)?", each) else 0.0 for each in digits]

    columns = {at: figures(at) for at in range(min(len(table.labels), 30)) if holds_figures(table, at)}
    times = columns.pop(count, [])
    for at, whole in columns.items():
        for own in columns.values():
            rows = [(a, b * n) for a, b, n in zip(whole, own, times, strict=False) if n]
            product = max(times, default=0) > 1 and all(
                a and math.isclose(a, b, rel_tol=2e-3) for a, b in rows
            )
            if product and not (at in table.matches and table.matches[at].by == "user"):
                table.leave_out(at, Message("storeys.why_product"))


def copy_like_rows(table: Table, positions: list[int]) -> None:
    """Fill in "same as level 3". A level with any other words for its figures is refused, not passed over."""
    names = table.texts("name")
    given = [
        index for index, row in enumerate(table.rows) if any(starts_as_figure(row[at]) for at in positions)
    ]
    for index, (name, row) in enumerate(zip(names, table.rows, strict=True)):
        place = rank(name)
        if place is None or not _FLOOR_NAME.fullmatch(words(name)) or name[0] in "*(#":
            continue
        said = [
            plain(cell)
            for cell in row
            if cell != name and isinstance(cell, str) and not starts_as_figure(cell)
        ]
        likes = [rank(like[1]) for text in said if (like := _LIKE.fullmatch(text))]
        models = [
            at for at in given if at != index and rank(names[at]) in likes and rank(names[at]) is not None
        ]
        if not likes and index and any(TYPICAL.fullmatch(words(text)) for text in said):
            models = [index - 1]
        for at in positions if models else ():
            row[at] = row[at] if starts_as_figure(row[at]) else table.rows[models[0]][at]
        inside = bool(given) and given[0] < index < given[-1]
        wordy = not all(is_blank(row[at]) for at in positions) and place > 1 and not re.search("[:=]", name)
        if index not in given and not models and (inside or (wordy and given and index == given[-1] + 1)):
            raise table.error("storeys.no_figures", index, "name")


def spread_names(table: Table, names: list[str]) -> list[str]:
    """The names, each with the range or the count that a remark, a title or a footnote gives its row."""
    ranks = [rank(name) for name in names]
    names = [_in_figures(name) for name in names]
    spread = list(names)
    remarks = [at for at in table.unnamed() if not holds_figures(table, at) or "ket" in heading(table, at)]
    for index, (name, row) in enumerate(zip(names, table.rows, strict=True)):
        if SPAN.search(plain(name)) or TIMES.search(plain(name)):
            continue
        own = [
            text for at in remarks if _REPEATED.search(text := plain(row[at])) or not _OF_A_PART.search(text)
        ]
        about = [plain(line) for line in table.captions if _REPEATED.search(plain(line))]
        marked = [line for line in about if line[0] == "*" and any("*" in shown(cell) for cell in row)]
        others = [place for at, place in enumerate(ranks) if at != index and place is not None]
        for text in (*own, *about):
            after = re.search(rf"(?:sama|same)\D+{_FLOOR}\.? ?(\d+)$", text)
            mine = text in own or text in marked or bool(TYPICAL.search(words(name)))
            mine = mine or bool(after and int(after[1]) == ranks[index])
            low, high = _floors(text, ranks[index] if mine else None)
            free = low < high and not any(low <= place <= high for place in others)
            if free and (low <= (ranks[index] or -1) <= high or (mine and ranks[index] is None)):
                spread[index] = f"{re.split(r'[0-9]', name)[0].strip()} {low}-{high}"
            elif mine and not high and (count := _count(text)):
                spread[index] = f"{name} x{count}"
            if spread[index] != name:
                break
        followed = ranks[index] is not None and (ranks[index] or 0) + 1 in others
        if (
            spread[index] == name
            and not followed
            and any(map(_OPEN_ENDED.search, own))
            and not table.chosen("name")
        ):
            raise table.refusal("storeys.typical_count", row=table.lines[index])
    for at in remarks if spread != names else ():
        table.used.add(at)
    return spread


def _in_figures(name: str) -> str:
    """A range of Roman numerals, as figures."""
    roman = re.fullmatch(r"(.*?)\b([IVX]+)( ?(?:-|s/d|s\.?d\.?|sampai) ?)([IVX]+)", name)
    low, high = (rank(roman[2]), rank(roman[4])) if roman else (None, None)
    return f"{roman[1]}{low}{roman[3]}{high}" if roman and low and high else name


def _floors(text: str, own: float | None) -> tuple[int, int]:
    """The range of floors in a remark; (0, 0) if it has none."""
    if (span := SPAN.search(text)) and (re.search(rf"\b{_FLOOR}", text) or _REPEATED.search(text)):
        low, high = sorted(map(int, span.groups()))
        # "Same for levels 4-8" stands beside level 3.
        return (low - 1 if own == low - 1 and _REPEATED.search(text) else low), high
    listed = re.search(rf"{_FLOOR}\.? ?(\d{{1,3}}(?:(?:,|,? dan|,? and| &) ?\d{{1,3}})+)", text)
    if listed and _REPEATED.search(text):
        numbers = list(map(int, re.findall(r"\d+", listed[1])))
        if numbers == list(range(numbers[0], numbers[-1] + 1)):
            return numbers[0] - (own == numbers[0] - 1), numbers[-1]
    upto = _UP_TO.search(text)
    return (int(own), int(upto[1])) if upto and own and math.isfinite(own) else (0, 0)


def _count(text: str) -> int | None:
    if re.search(r"\d ?[x×] ?\d", text):  # the size of a member
        return None
    text = " ".join(str(rank(word)) if word in _SPELT else word for word in text.split())
    found = _COUNTED.search(text) or re.search(r"(\d{1,3}) (?:kali|times)\b", text)
    if not found and (_REPEATED.search(text) or len(text) < 6):
        found = TIMES.search(text)
    return int(found[found.lastindex or 1]) if found else None


def heed_weight_remarks(table: Table, key: str | None) -> None:
    """Give a row the unit that its remark names, and refuse words that change the weights or the rows."""
    if key is None or table.chosen(key):
        return
    position, units = table.positions(key)[0], table.match(key).column.units
    texts = [at for at in table.unnamed() if not holds_figures(table, at) or "ket" in heading(table, at)]
    remarks = [(row, shown(row[at])) for row in table.rows for at in texts if row[at] != ""]
    for row, text in remarks:
        unit = re.sub("^(?:berat )?(?:dalam|satuan|in) ", "", words(text))
        if len(unit) > 1 and factor(unit, units) is not None and is_number(row[position]):
            row[position] = f"{shown(row[position])} {unit}"
    for text in (*table.captions, *(text for _, text in remarks)):
        cancelled = text not in table.captions and _CANCELLED.search(plain(text))
        if cancelled or _CHANGES_WEIGHT.search(plain(text)):
            raise table.refusal("storeys.remark", line=text[:80], column=table.named(position))


def check_stated_count(table: Table, count: int) -> None:
    """Refuse a table with far fewer storeys than its title states. The ground floor may be one of those."""
    for line in table.captions:
        if (said := _TALL.search(words(line))) and int(said[1] or said[2]) > count + 1:
            raise table.refusal("storeys.fewer_than_stated", line=line[:80], count=count)
