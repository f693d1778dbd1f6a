"""The columns of a sounding, and telling a sounding's table from a borehole log's."""

from __future__ import annotations

import re
from itertools import islice

from sni1726._core.numeric import G
from sni1726.messages import InputError
from spektra_app.readers.borehole.conditions import UNIT_WEIGHT, WATER_TABLE
from spektra_app.readers.files.sheets import Limits, Sheet
from spektra_app.readers.load import HEADER_WITHIN, Search
from spektra_app.readers.table.cells import is_blank, words
from spektra_app.readers.table.choices import parse_choice
from spektra_app.readers.table.headers import Column, find_header, unit_in
from spektra_app.readers.table.inference import Hint, by_hint, drop_rivals
from spektra_app.readers.table.numbers import starts_as_figure
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import LENGTH, PERCENT, STRESS

KG_PER_CM2, KG_PER_CM = 10 * G, G / 10
RESISTANCES = ("qc", "qt", "gauge")
FRICTIONS = ("fs", "jhp", "step", "fr", "jp", "hl")
"""The columns that give local friction, the most direct first."""

LIMITS = Limits(rows=50_000)

CONE_STRESS = {**STRESS, "mn m ?2|m pa": 1000.0, "k pa": 1.0, "kpa (?:x ?)?100|(?:x ?)?100 ?kpa": 100.0}
_PER_LENGTH = {"kgf? cm ?1?": KG_PER_CM, "kn m ?1?|kpa m|kpa cm 100": 1.0, "(?:t|ton) m ?1?": G}
_OF_STRESS, _OF_LENGTH = ("kg/cm²", "MPa", "kPa", "t/m²", "tsf"), ("kg/cm", "kN/m")
_READING = "(?:(?:pem)?bacaan|manometer|(?:pem)?bacaan manometer|reading|gauge)"
_SLEEVE = "(?:hambatan|perlawanan|tahanan) (?:pe)?lekat|hl|hp"
_LOCAL = "(?:hambatan|perlawanan|tahanan|gesekan|friksi)(?: (?:pe)?lekat| geser| gesek)? (?:setempat|lokal)"
_MOST_TESTS = 60
"""A column of N, vs or su with more figures than this was worked out from the cone, not measured."""

COLUMNS = (
    Column(
        "depth",
        "(?:(?:test|corrected|penetration) )?(?:depth|kedalaman|dalam|z)(?: tanah| sondir| konus| bgl)?"
        "|penetration(?: length)?|scpt dpth",
        LENGTH,
        label=("Kedalaman", "Depth"),
    ),
    Column(
        "qc",
        "q ?c|pk|hk|ppk|nk|(?:(?:nilai|perlawanan|hambatan|tekanan|tahanan)(?: penetrasi| ujung)? )?[kc]onus"
        "|(?:tahanan|perlawanan) ujung|scpt res"
        "|(?:measured )?(?:cone(?: tip)?|conus|tip) (?:resistance|stress|value)",
        CONE_STRESS,
        label=("Perlawanan konus qc", "Cone resistance qc"),
        offered=_OF_STRESS,
    ),
    Column(
        "qt",
        "q ?t|corrected (?:cone|tip) (?:resistance|stress)",
        CONE_STRESS,
        label=("Perlawanan terkoreksi qt", "Corrected resistance qt"),
        offered=_OF_STRESS,
    ),
    Column(
        "gauge",
        f"cw|m ?1|r ?1|{_READING} (?:1|i|pertama|[kc]onus|qc)",
        CONE_STRESS,
        label=("Bacaan manometer 1 (konus)", "First gauge reading (cone)"),
        offered=_OF_STRESS,
    ),
    Column(
        "jp",
        "jp|jh|tw|m ?2|r ?2|(?:jumlah|jml|total) (?:perlawanan|hambatan|tekanan|resistance)|qc (?:fs?|hl)"
        f"|(?:perlawanan|hambatan) total"
        f"|(?:{_READING} |perlawanan )?[kc]onus (?:dan )?(?:geser|gesek|lekat|selimut)"
        f"|{_READING} (?:2|ii|kedua|total)",
        CONE_STRESS,
        label=("Jumlah perlawanan JP", "Total reading JP"),
        offered=_OF_STRESS,
    ),
    Column(
        "fs",
        f"f ?s?|hs|lf|{_LOCAL}|(?:local|sleeve|unit sleeve|side) (?:friction|resistance)|friction(?: sleeve)?"
        f"|(?:{_SLEEVE}|perlawanan geser) fs|(?:gesekan|hambatan|tahanan) selimut|scpt fres",
        CONE_STRESS,
        label=("Hambatan setempat fs", "Local friction fs"),
        offered=_OF_STRESS,
    ),
    Column(
        "hl",
        f"{_SLEEVE}|kw|perlawanan gese[kr]|jp (?:pk|qc)|jh hk|tw cw|m2 m1",
        CONE_STRESS,
        label=("Hambatan lekat HL = JP − qc", "Sleeve's reading HL = JP − qc"),
        offered=_OF_STRESS,
    ),
    Column(
        "step",
        f"(?:{_SLEEVE}|fs|lf)(?: ?x? ?20(?: 10| ?cm)?)?",
        _PER_LENGTH,
        label=("Hambatan lekat per bacaan", "Friction of one step"),
        offered=_OF_LENGTH,
    ),
    Column(
        "jhp",
        f"jhp|jhl|tf|tsf|(?:jumlah|jml|total) (?:{_SLEEVE}|gesekan|friksi)|geseran total"
        "|(?:total|cumulative)(?: skin| sleeve)? friction",
        # Forms often head it kg/cm², which it cannot be.
        {**_PER_LENGTH, "kgf? cm ?2": KG_PER_CM},
        label=("Jumlah hambatan pelekat JHP", "Running total of friction JHP"),
        offered=_OF_LENGTH,
    ),
    Column(
        "fr",
        "fr|rf|friction ratio|rasio (?:gesekan|friksi|geser)|angka banding geser|(?:fs|hs|lf) (?:qc|pk)",
        PERCENT,
        label=("Rasio gesekan FR", "Friction ratio FR"),
    ),
    Column(
        "u2",
        "u ?2?|pwp ?2?|pore(?: water)? pressure|tekanan (?:air )?pori|scpt pwp2",
        CONE_STRESS,
        label=("Tekanan air pori u2", "Pore pressure u2"),
        offered=_OF_STRESS,
    ),
    UNIT_WEIGHT,
    WATER_TABLE,
    Column(
        "sounding",
        "(?:(?:nama|no|nomor|kode|id) )?(?:titik(?: sondir| uji)?|sondir|sounding|cpt|loca|location|lokasi)"
        "(?: (?:id|no|name))?",
        label=("Titik sondir", "Sounding"),
    ),
    Column("measured", "(?:nilai )?(?:n ?spt|spt(?: n)?|n(?: ?60)?|v ?s|[sc] ?u)"),
)
_HINTS = (
    Hint("depth", "depth|kedalaman", r"water|\bair\b"),
    Hint("qc", "qc", "net|norm|1n", unit_needed=True),
    Hint("fs", "fs", "safety", unit_needed=True),
)


def search() -> Search:
    """What a sounding is looked for by."""
    return Search(COLUMNS, (("depth",), RESISTANCES), "log", LIMITS, "sounding.wanted", infer=_infer)


def meanings_in(choice: str | None) -> set[str] | None:
    """The meanings that the option ``columns`` gives; None if it is not about a sounding."""
    try:
        return {entry.column.key for entry in parse_choice(choice, COLUMNS).entries if entry.column}
    except InputError:
        return None


def holds_sounding(sheet: Sheet) -> bool:
    """Whether a sheet has a cone's resistance, and is not a log that has it beside its own tests."""
    head = [row[: LIMITS.columns] for row in islice(sheet.rows(), HEADER_WITHIN)]
    header = find_header(head, COLUMNS)
    if header is None or "depth" not in header.keys or header.keys.isdisjoint(("qc", "qt", "jp", "jhp")):
        return False
    rows = list(islice(sheet.rows(), header.end, 5 * _MOST_TESTS + header.end))
    counts = {
        at: sum(starts_as_figure(cell) for row in rows for cell in row[at : at + 1]) for at in header.matches
    }
    tests = [counts[at] for at, match in header.matches.items() if match.column.key == "measured"]
    return not any(0 < count <= _MOST_TESTS for count in tests)


def _infer(table: Table) -> None:
    for position, match in list(table.matches.items()):
        label = table.labels[position]
        if match.column.key == "measured" or all(map(is_blank, table.at(position))):
            del table.matches[position]
        elif match.by == "header" and (own := _by_symbol(label)) and own is not match.column:
            # "Hambatan lekat (fs)": the symbol says more than the name.
            table.matches[position] = unit_in(label, own)
    for position in table.unnamed():
        # The cone and anything else, read together, is the total reading.
        cone, plus, _ = table.labels[position].partition("+")
        if plus and any(each.key == "qc" and each.is_named(words(cone)) for each in COLUMNS):
            table.assign(position, "jp", sure=True)
    for hint in _HINTS:
        if not table.has(hint.key):
            by_hint(table, hint)
    if len(table.positions("depth")) == 1:
        for key in (*RESISTANCES, *FRICTIONS, "u2"):
            drop_rivals(table, key)


def _by_symbol(label: str) -> Column | None:
    asides = [words(aside) for aside in re.findall(r"\(([^()]*)\)", label)]
    named = (each for each in COLUMNS if any(re.fullmatch(each.pattern, aside) for aside in asides))
    return next((each for each in named if unit_in(label, each).factor is not None), None)
