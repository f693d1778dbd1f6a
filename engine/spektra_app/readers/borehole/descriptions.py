"""What a log's description of a soil says, in Indonesian, English or USCS symbols."""

from __future__ import annotations

import re

from sni1726.messages import Caution, Note
from sni1726.site.layers import Kind
from spektra_app.readers.table.cells import is_blank, plain, shown, some, words
from spektra_app.readers.table.rows import Table

_NOUNS: tuple[tuple[Kind | None, str], ...] = (
    ("peat", "gambut|peats?|pt(?=$| (?:gambut|peat))|turba|turfa|tourbe|torf|veen|泥炭土?"),
    (
        "rock",
        r"batu(?:an|pasir|lempung|lanau|gamping)?|\w*rock|\w+stone|andesite?|breksi|breccia|granite?|basalt?",
    ),
    ("cohesive", "lempung|liat|clays?|arcilla|argile|klei|cohesive|kohesif|cl|ch|mh|oh"),
    (
        "cohesionless",
        "pasir|kerikil|kerakal|sands?|gravels?|arena|grava|sable|zand"
        "|cohesionless|granular|non ?kohesif|non ?cohesive|[sg][wpmc]",
    ),
    (None, "lanau|silt|ml"),
)
_NOUN = re.compile(r"\b(?:" + "|".join(f"({nouns})" for _, nouns in _NOUNS) + r")\b")
_PEAT = re.compile(
    r"sangat organik|organik tinggi|highly organic|organi[ck].* pt$|^(?:lempung|lanau|clay|silt) (?:gambut"
    r"|peat)"
)
_DENIED = re.compile(
    r"\b(?:no|not|non|without|tanpa|bukan|bebas|tidak(?: ada| ditemukan| mengandung)?) "
    r"(?:peat|gambut|organi[ck])\w*|\binorgani[ck]|\banorganik"
    r"|\b(?:no|not|non|tidak|tdk|tak|bebas|aman)(?: \w+){0,3}? (?:ter)?li[kq]u[ie]f\w+"
    r"|li[kq]u[ie]f\w+ (?:tidak|no|not|aman)\b"
)
_MINOR = re.compile(
    r"\b(?:with|traces?|lens\w*|pockets?|thin|bands?|some|sisipan|sedikit|dengan|tipis|campur\w*)\b"
)
_SUSPECT = re.compile(
    r"organi[ck]|gambut|peat|humus|\bmuck|\bo[lh]\b|\bpt$|sensiti|li[kq]u[ie]fa"
    r"|tersementasi lemah|weakly cemented"
)
_LIQUEFIES = re.compile(
    r"\b(?:berpotensi|rentan|rawan|mudah|potentially|prone to"
    r"|susceptible to)(?: \w+){0,2}? (?:ter)?li[kq]u[ie]f"
    r"|^liku[ie]faksi$|liku[ie]faksi tinggi|\bliquefiable|\bterliku|sangat sensitif|quick clay|(?:highly"
    r"|very) sensitive|tersementasi lemah"
    r"|weakly cemented"
)
_UNSURE = re.compile(
    r"\b(?:rendah|kecil|low|cek|evaluasi|analis\w+|kajian|studi|identifikasi|assessment|periksa|check"
    r"|perlu|mungkin|may|possibl\w|apakah)\b"
)
_SAME_SOIL = re.compile(r'|s\.?d\.?a\.?|idem|ditto|as above|"')
_LONGEST = 500


def soil_kind(description: str) -> Kind | None:
    """The kind that the description's main noun names. Silt may be either, and gives None.

    >>> [soil_kind(text) for text in ("Lempung berpasir", "clayey SAND", "Batu pasir", "Lanau kepasiran")]
    ['cohesive', 'cohesionless', 'rock', None]
    """
    text = _said(description)
    if _PEAT.search(text):
        return "peat"
    noun = _NOUN.search(text)
    return _NOUNS[noun.lastindex - 1][0] if noun and noun.lastindex else None


def hints_at_special_soil(description: str) -> bool:
    """Whether it speaks of organic, sensitive, weakly cemented or liquefiable soil."""
    return _SUSPECT.search(_said(description)) is not None


def says_unstable(description: str) -> bool:
    """Whether it states outright that the soil may fail in an earthquake.

    >>> [says_unstable(f"Pasir, {text} likuifaksi") for text in ("berpotensi", "tidak berpotensi", "cek")]
    [True, False, False]
    """
    text = _said(description)
    return _LIQUEFIES.search(text) is not None and not _UNSURE.search(text)


def read_unstable(table: Table) -> list[bool]:
    """Whether any of each row's descriptions and remarks says so."""
    positions = [at for key in ("soil", "remark") for at in table.positions(key)]
    return [any(says_unstable(shown(row[at])) for at in positions) for row in table.rows]


def _said(description: str) -> str:
    return _DENIED.sub("", words(description[:_LONGEST])).strip()


def infer(table: Table) -> None:
    """Take as a description any other column of text that names soils, or that names peat even once."""
    for position in table.unnamed():
        texts = {shown(cell) for cell in table.at(position) if not is_blank(cell)}
        told = sum(_NOUN.search(_said(text)) is not None for text in texts)
        classes = all(re.fullmatch("S[A-F]", text) for text in texts)
        if (2 * told >= len(texts) and not classes) or any(map(hints_at_special_soil, texts)):
            table.assign(position, "soil", sure=True)


def read_soils(table: Table) -> list[str]:
    """Each row's soil, from the column that names the most. Peat counts in whichever column names it.

    A log names a soil where it begins, so an empty cell or "idem" repeats it.
    """
    positions = [at for key in ("soil", "remark") for at in table.positions(key)]
    table.used.update(positions)
    columns = {at: [" ".join(shown(cell).split()) for cell in table.at(at)] for at in positions}
    remarks = set(table.positions("remark"))
    told = {at: sum(_NOUN.search(_said(text)) is not None for text in columns[at]) for at in positions}
    order = sorted(
        positions,
        key=lambda at: (
            at in remarks and any(told[other] for other in positions if other not in remarks),
            -told[at],
        ),
    )
    soils, assumed, hinted, disputed = [""], [], [], []
    for index, line in enumerate(table.lines):
        main, *others = [columns[at][index] for at in order] or [""]
        soil = (
            main
            if main
            and not is_blank(main)
            and (order[0] not in remarks or soil_kind(main) or hints_at_special_soil(main))
            else ""
        )
        if repeats := _SAME_SOIL.fullmatch(plain(main)):
            soil = soils[-1]
        peat = next(
            (text for text in others if soil_kind(text) == "peat" and not _MINOR.search(_said(text))), ""
        )
        named = next((text for text in others if soil_kind(text) not in (None, "peat")), "")
        if peat and soil_kind(soil) != "peat":
            disputed += [line] if _NOUN.search(_said(main)) else []
            soil = peat
        elif named and not _NOUN.search(_said(soil)):
            soil = named
        elif repeats and soil and not main:
            assumed.append(line)
        doubted = any(map(hints_at_special_soil, (soil, *others))) and soil_kind(soil) != "peat"
        if doubted and not any(map(says_unstable, (soil, *others))):
            hinted.append(line)
        soils.append(soil)
    for kind, code, lines in (
        (Note, "log.soil_repeated", assumed),
        (Caution, "log.special_hint", hinted),
        (Caution, "log.peat_disputed", disputed),
    ):
        table.notes += [kind(code, rows=some(lines))] if lines else []
    return soils[1:]
