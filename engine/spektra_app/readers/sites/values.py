"""What the other columns of a list of sites hold, judged by their values: names, codes and soil."""

from __future__ import annotations

import re

from sni1726.messages import InputError, Message
from spektra_app.places.addresses import written_code
from spektra_app.places.gazetteer import Gazetteer, as_code
from spektra_app.readers.table.cells import words
from spektra_app.readers.table.rows import Table

from .columns import AREAS, CODES
from .coordinates import doubt, heading, mostly, sample

_CLASS = re.compile(r"s[a-f]|(?:s[a-f] )?tanah (?:keras|sedang|lunak|khusus)(?: s[a-f])?")
_FIRMNESS = re.compile(r"keras|sedang|lunak|khusus|hard|medium|soft")
_SOIL_HINT = re.compile(r"(?!.*(?:luas|status|harga|hak|milik|area)).*\b(?:tanah|soil|situs)\b")
_USE_HINT = re.compile(r"fungsi|peruntukan|occupancy|\buse\b|r[ie]s[ie]?k")
_PLACE_HINTS = (re.compile(r"lokasi|location|tempat|letak"), re.compile(r"alamat|address"))
_CLASS_HINT = re.compile(r"kelas|class|situs|site|tanah|soil")
_RISK_HINT = re.compile(r"r[ie]s[ie]?k")
_CODE_HINT = re.compile(r"bps|dagri|wil|kab|kec|desa|adm|region")
_CODE = ("kode", "code", "kd")
_HINTS = {
    "district": re.compile(r"kec|distri[ck]|wadmkc|adm3"),
    "village": re.compile(r"desa|\bkel|village|wadmkd|adm4"),
}


def find_classes(table: Table) -> None:
    """Find the site class and risk category. SD alone needs a fitting header: it is also a primary school."""
    for position in table.unnamed():
        texts, label = [words(text) for text in sample(table, position)], heading(table, position)
        if not table.has("site-class") and mostly(texts, _CLASS.fullmatch):
            if _CLASS_HINT.search(label) or (all(map(_CLASS.fullmatch, texts)) and set(texts) != {"sd"}):
                table.assign(position, "site-class")
        elif not table.has("site-class") and _SOIL_HINT.match(label):
            if mostly(texts, _FIRMNESS.fullmatch):
                table.assign(position, "site-class")
            else:
                doubt(table, position, "site-class")
        elif not (table.has("risk") or table.has("ie")):
            roman = set(texts) <= {"i", "ii", "iii", "iv"}
            if _RISK_HINT.search(label) and (roman or set(texts) <= {"1", "2", "3", "4"}):
                table.assign(position, "risk")
            elif roman or _USE_HINT.search(label):
                doubt(table, position, "risk")


def drop_other_zones(table: Table) -> None:
    """A column "Zona" may be of UTM, or of a firm's own districts. The zones of 2002 run from 1 to 6."""
    for position in table.positions("zone"):
        texts = sample(table, position)
        if not table.chosen("zone") and texts and not any(re.search(r"\b0?[1-6]\b", t) for t in texts):
            table.leave_out(position, Message("batch.why_other_zone"))


def find_codes(table: Table) -> None:
    """Find the columns of region codes, and those that say that they are BPS's."""
    named = [at for key in (*AREAS[:-1], "code") for at in table.positions(key)]
    for position in (*named, *table.unnamed()):
        match, label = table.matches.get(position), heading(table, position)
        texts = sample(table, position)
        if (match and match.by == "user") or not mostly(texts, written_code):
            continue
        dotted = mostly(texts, re.compile(r"\d\d\.\d\d\.\d\d(?:\.\d{4})?").fullmatch)
        alone = label in _CODE and not any(map(table.has, ("lat", "coordinates", *AREAS, *CODES)))
        if (
            match
            or dotted
            or (alone and not table.has("name"))
            or (_CODE_HINT.search(label) and "pos" not in label)
        ):
            stated = label if "dagri" in label else words(" ".join([label, *table.titles]))
            key = "bps" if "bps" in stated else "code"
            if not match or match.column.key != key:
                table.assign(position, key, sure=match is not None or "bps" in label)


def find_areas(table: Table, areas: Gazetteer) -> None:
    """Find the columns of provinces, regions, kecamatan and villages. Beside coordinates they only check."""
    located = table.has("lat") or table.has("coordinates")
    for position in table.unnamed():
        key = _area_kind(table, position, areas)
        if key and not table.has(key) and not (key == "region" and table.has("place")):
            if areas.exactly(table.labels[position]):
                raise InputError("batch.no_header")
            table.assign(position, key, sure=located)
        elif key == "region" and not located:
            doubt(table, position, "place")
    # Of "Nama" and "Lokasi", the second names the place, unless the first plainly does.
    own, *others = table.positions("name") or [0]
    settled = located or table.chosen("name") or any(map(table.has, (*AREAS[:-1], *CODES)))
    if settled or (table.has("name") and mostly(sample(table, own), areas.exactly)):
        return
    for position in table.unnamed():
        codes = [written_code(text) for text in sample(table, position)]
        if heading(table, position) in _CODE and all(
            code and areas.exists(as_code(code) or "") for code in codes
        ):
            table.assign(position, "code")
            return
    hinted = [at for hint in _PLACE_HINTS for at in table.unnamed() if hint.search(heading(table, at))]
    worded = [at for at in hinted if mostly(sample(table, at), re.compile("[A-Za-z]{3}").search)]
    if others or worded:
        table.assign([*others, *worded][0], "place", sure=bool(others))


def _area_kind(table: Table, position: int, areas: Gazetteer) -> str | None:
    texts, label = sample(table, position), heading(table, position)
    if not mostly(texts, re.compile(r"[^\d@/]{3,50}").fullmatch):
        return None
    if hinted := next((key for key, hint in _HINTS.items() if hint.search(label)), None):
        known = hinted == "village" or mostly(texts, lambda text: areas.exactly(text, "kecamatan"))
        return (
            hinted if known and not re.search("kepala|status|jenis|kelas|kelamin|kelompok", label) else None
        )
    if mostly(texts, lambda text: areas.exactly(text, "provinsi")):
        return "province"
    return "region" if mostly(texts, lambda text: areas.exactly(text.partition(",")[0])) else None
