"""The layers of each borehole in a table of depths and test results."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.layers import Layer
from spektra_app.options import Upload
from spektra_app.readers.files.sheets import Limits, decode
from spektra_app.readers.load import Search
from spektra_app.readers.table.cells import Row, plain, shown, some, words
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.inference import Hint, by_hint, heading, holds_figures
from spektra_app.readers.table.numbers import is_number
from spektra_app.readers.table.read_back import Refusal
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import BLOWS, LENGTH, PERCENT, STRESS, VELOCITY

from . import ags, descriptions, laboratory, lookalikes
from . import split as boreholes
from .blows import find_drives, read_counts
from .conditions import UNIT_WEIGHT, WATER_TABLE, optional, read_unit_weights
from .depths import KEYS, depths_from_elevations, read_bottoms, read_test_depths
from .profiles import drop_steps, drop_summed_row
from .split import TESTS

_DEPTH = "(?:depths?|kedalaman|z)"
_OF = "(?:layer|lapisan|lapis|tanah|soil|spt|test|uji|sample|sampel|bor|pengujian)"
_MEAN = "rata rata|rata2|rerata|average"
_HOW = f"(?: (?:lab|lapangan|field|terukur|measured|uncorrected|{_MEAN}|{boreholes.NAME}))?"
_PER_DRIVE = {"(?:(?:blows?|pukulan) )?(?:per )?(?:15 ?cm|150 ?mm)": 1.0, **BLOWS}
_OF_N = ("per 30 cm", "N/m")
_SPT = "(?:n ?spt|spt|n|blows?|pukulan)"


def _named(nouns: str) -> str:
    return f"(?:{_OF} )?(?:{nouns})(?: {_OF}){{0,2}}"


def _end(sides: str) -> str:
    return _named(f"(?:{_DEPTH} ?)?(?:batas )?(?:{sides})(?: of)?(?: {_DEPTH})?")


def _increment(number: int) -> str:
    roman, ordinal = ("i", "ii", "iii")[number - 1], ("1st", "2nd", "3rd")[number - 1]
    span = f"{15 * number - 15} {15 * number}(?: ?cm)?"
    numbered = f"(?:jumlah )?{_SPT} (?:{number}|{roman})"
    return f"(?:{_SPT} ){{0,2}}(?:n ?{number}|{span}|{ordinal}(?: 15 ?cm)?)|{numbered}"


COLUMNS = (
    Column(
        "top",
        _end("from|dari|van|von|desde|(?:to )?top|atas|awal|start|mulai"),
        LENGTH,
        label=("Batas atas", "Top"),
    ),
    Column(
        "bottom",
        _end("to|tot|bis|hasta|sampai|hingga|s d|ke|(?:to )?(?:bottom|base)|bawah|dasar|akhir|end"),
        LENGTH,
        label=("Batas bawah", "Bottom"),
    ),
    Column(
        "depth",
        _named(f"(?:interval |rentang )?{_DEPTH}(?: range| interval| below ground| bgl)?|interval"),
        LENGTH,
        label=("Kedalaman", "Depth"),
    ),
    Column(
        "thickness",
        _named("thickness|thick|tebal|ketebalan") + "|tebal (?:d|di|h|hi|t|ti)",
        LENGTH,
        label=("Tebal", "Thickness"),
    ),
    Column("span", "d|di|h|hi|t|ti", LENGTH, label=("Tebal (d)", "Thickness (d)")),
    *(
        Column(
            f"n{number}",
            _increment(number),
            _PER_DRIVE,
            label=(f"N{number} (15 cm)", f"N{number} (15 cm)"),
            offered=("per 15 cm",),
        )
        for number in (1, 2, 3)
    ),
    Column(
        "n",
        f"(?:nilai |jumlah |field )?{_SPT}(?: n)?(?: values?| counts?| total)?{_HOW}|ni|n30|(?:n )?n2 n3",
        BLOWS,
        label=("N-SPT", "SPT N"),
        offered=_OF_N,
    ),
    Column("penetration", "penetra(?:si|tion)", LENGTH, label=("Penetrasi", "Penetration")),
    Column("n60", "(?:spt )?n ?60", BLOWS, label=("N60", "N60"), offered=_OF_N),
    Column(
        "vs",
        f"v ?si?{_HOW}|shear(?: wave)? velocity|(?:kecepatan|cepat)(?: rambat)?(?: gelombang)? geser",
        VELOCITY,
        label=("vs", "vs"),
    ),
    Column(
        "su",
        f"(?:nilai )?[sc] ?ui?{_HOW}|(?:undrained )?shear strength|undrained (?:strength|cohesion)"
        "|(?:kuat geser|kohesi) (?:niralir|undrained|(?:tak|tidak) (?:ter)?drainase)|kuat geser",
        STRESS,
        label=("su", "su"),
    ),
    Column(
        "pi",
        "pi|ip|plasticity(?: index)?|(?:indeks|index) plasti(?:s|sitas)",
        PERCENT,
        label=("Indeks plastisitas", "Plasticity index"),
    ),
    Column("ll", "ll|wl|liquid limit|batas cair", PERCENT, label=("Batas cair", "Liquid limit")),
    Column("pl", "pl|wp|plastic limit|batas plastis", PERCENT, label=("Batas plastis", "Plastic limit")),
    Column(
        "qu",
        "qu|uc[st]|kuat tekan bebas|unconfined(?: compressi(?:on|ve))?(?: strength)?",
        STRESS,
        label=("Kuat tekan bebas qu", "Unconfined strength qu"),
    ),
    Column(
        "w",
        "w|wn|wc|(?:natural )?(?:water|moisture)(?: content)?|kadar air(?: alami| asli)?",
        PERCENT,
        label=("Kadar air", "Water content"),
    ),
    Column(
        "fines",
        "fc|fines?(?: content)?|(?:percent|persen) (?:fines|halus)"
        "|(?:kadar )?(?:butir(?:an)?|fraksi|kadar) halus"
        "|(?:percent )?(?:passing|lolos)(?: saringan| ayakan| sieve)?(?: no)? 200",
        PERCENT,
        label=("Kadar butir halus", "Fines content"),
    ),
    UNIT_WEIGHT,
    WATER_TABLE,
    Column(
        "soil",
        _named("jenis|deskripsi|description|type|tipe|uraian|klasifikasi|litologi|lithology|material|uscs")
        + "|soil|tanah",
        label=("Jenis tanah", "Soil description"),
        repeats=True,
    ),
    Column(
        "peat",
        "(?:is )?(?:peat|gambut|(?:highly )?organic|(?:sangat )?organik)",
        label=("Gambut (ya/tidak)", "Peat (yes/no)"),
    ),
    Column(
        "liquefiable",
        "(?:is |potensi )?(?:liquefiable|liquefaction|liku[ie]faksi|sensitive|sensitif)",
        label=("Likuifaksi (ya/tidak)", "Liquefiable (yes/no)"),
    ),
    Column("remark", "keterangan|ket|remarks?|catatan|notes?", label=("Keterangan", "Remarks"), repeats=True),
    Column(
        "borehole",
        "(?:(?:nama|no|nomor|kode|id) )?(?:titik(?: bor| uji)?|lubang bor|bor|bh"
        "|boring|bore ?hole|hole|loca|location|lokasi|sta)(?: (?:id|no|name|number|ref))?",
        label=("Titik bor", "Borehole"),
    ),
)
MOST_BOREHOLES = 100

_NOT_MEASURED = r"\b(?:[dht]i? (?:n|vs|su)i?|vs ?30|bar|avg)\b"
_HINTS = (
    (
        Hint(
            "depth",
            "depths?|kedalaman|profundidade?|profondeur|tiefe|teufe|diepte",
            r"water|\bair\b|\bgw|\bmat\b|casing|final|total",
        ),
        KEYS,
    ),
    (Hint("thickness", "thickness|tebal|ketebalan|espesor|.paisseur|dikte|m.chtigkeit", "total"), KEYS),
    (
        Hint(
            "n",
            "n|spt|nspt|blows?|pukulan|tumbukan|golpes|coups",
            rf"{_NOT_MEASURED}|corr|koreksi|60|depth|kedalaman|energ"
            r"|\b(?:no|nomor|dcp|cpt|poros\w+|seat\w*|penetra\w+)\b",
            several="(?:n ?)?spt ",
        ),
        ("n2", "n60"),
    ),
    (Hint("vs", "vs|s wave|shear wave|gelombang (?:s|geser)", _NOT_MEASURED), ()),
    (
        Hint(
            "su",
            "su|cu|undrained|niralir|uu|(?:tor)?vane|baling",
            f"{_NOT_MEASURED}|remo|resid",
            unit_needed=True,
        ),
        (),
    ),
    (Hint("pi", r"pi|ip|i p|p i|plast\w*|plasti\w+", "batas|limit|cair|liquid"), ()),
    (Hint("w", "kadar air|k air|moisture|water content|wn|wc|mc", r"optimum|\bomc|\bopt"), ()),
    (Hint("ll", "ll|cair|liquid limit"), ()),
    (Hint("pl", "pl|batas plastis|plastic limit"), ()),
)
_LIKELY = re.compile(
    r"^(?:c\b|kohesi|cohesion|qu\b)"
    r"|(?<!\b[dht] )(?<!\b[dht]i )\b(?:vs|su|cu|pi|n|n ?spt|spt|blows?|pukulan)\b"
)
_PEAT = re.compile(r"gambut|\bpeat")
_OF_SHEAR_WAVES = re.compile(r"\b(?:masw|sasw|vs|vs30|geser|shear|mikrotremor|hvsr)\b")
_FRICTION = re.compile(r"[φϕøθ]|phi|sudut|friction|\bc['′’]")
_FAST_SOIL = 400.0
_DEPTHS = re.compile(
    r"\d ?m?(?: ?- ?| s/d | s\.?d\.? | sampai | hingga | to )\d|(?:tebal|thick\w*) \d|\d ?m thick"
)


class Borehole(NamedTuple):
    """One borehole: its name, its layers from the ground down, and the notes that are about it alone."""

    name: str
    layers: list[Layer]
    notes: list[Note]
    table: Table


def read_boreholes(
    upload: Upload, sheet: str | None = None, choice: str | None = None
) -> tuple[list[Borehole], list[Note]]:
    """Every borehole in a file's rows, columns and sheets, and the notes about the whole file."""
    upload, notes = _from_ags(upload)
    looked_for = search()
    first, *rest = looked_for.tables(upload, sheet, choice)
    # Columns that the user named by letter mean the same only on a sheet with the same header.
    tables = [
        first,
        *(t for t in rest if not choice or t.sheet in looked_for.fitting or t.labels == first.labels),
    ]
    found: list[Borehole] = []
    for table in tables:
        with naming(table.sheet if rest else ""):
            own = _boreholes(table)
        for each in own:
            name = each.name if not tables[1:] else f"{table.sheet}: {each.name}" if own[1:] else table.sheet
            found.append(
                each._replace(name=name, notes=[*table.notes, *each.notes] if tables[1:] else each.notes)
            )
    notes += [] if tables[1:] else first.notes
    if len(found) > MOST_BOREHOLES:
        raise InputError("log.too_many", field="log", limit=MOST_BOREHOLES)
    tested = [each for each in found if any((x.n, x.vs, x.su) != (None,) * 3 for x in each.layers)]
    if tested and len(tested) < len(found):
        notes.append(Caution("log.untested", names=some(each.name for each in found if each not in tested)))
    return tested or found[:1], [*notes, *looked_for.unread([table.sheet for table in tables])]


def search() -> Search:
    """What a log is looked for by."""
    return Search(
        COLUMNS,
        (KEYS, TESTS),
        "log",
        wanted="log.wanted",
        guess=_guess,
        infer=_infer,
        goes_on=boreholes.next_page,
    )


def _from_ags(upload: Upload) -> tuple[Upload, list[Note]]:
    if len(upload.data) > Limits().size or not ags.is_ags(decode(upload.data[:800])):
        return upload, []
    text, notes = ags.as_table(decode(upload.data))
    return Upload(upload.name, text.encode(errors="replace")), notes


def _infer(table: Table) -> None:
    lookalikes.set_aside(table)
    find_drives(table)
    boreholes.infer(table)
    laboratory.split_limits(table)
    for hint, rivals in _HINTS:
        if not any(map(table.has, (hint.key, *rivals))):
            by_hint(table, hint)
    for position in (*table.positions("peat"), *table.positions("penetration")):
        figures = not laboratory.may_be_flags(table, position)
        if table.matches[position].by != "user" and figures == (position in table.positions("peat")):
            del table.matches[position]
    for key, word in (("liquefiable", r"li[kq]u[ie]f"), ("peat", r"gambut|\bpeat")):
        found = [at for at in table.unnamed() if re.search(word, heading(table, at))]
        found = [at for at in found if laboratory.may_be_flags(table, at)]
        if found and not table.has(key):
            table.assign(min(found, key=lambda at: holds_figures(table, at)), key)
    if not any(map(table.has, TESTS)) and _OF_SHEAR_WAVES.search(words(" ".join(table.captions))):
        by_hint(table, Hint("vs", "kecepatan|velocity|v", r"\bv?p\b|primer|tekan", unit_needed=True))
    # Beside an angle of friction, a cohesion is not the undrained strength.
    if not any(map(table.has, ("su", "qu"))) and not _FRICTION.search(plain(" ".join(table.labels))):
        by_hint(table, Hint("su", "kohesi|cohesion|^c", "efe[kc]tif|effective|direct|langsung|[cr]d", True))
    depths_from_elevations(table)
    descriptions.infer(table)


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Have an error say which sheet or borehole it is about."""
    try:
        yield
    except InputError as error:
        error.message = Message("log.of_borehole", name=name, said=error.message) if name else error.message
        raise


def _boreholes(table: Table) -> list[Borehole]:
    with table.refusing():
        parts = boreholes.split(table)
        if not parts or len(parts) > MOST_BOREHOLES:
            raise InputError("log.too_many" if parts else "tables.no_rows", limit=MOST_BOREHOLES)
    found = []
    for name, part in parts:
        with naming(name if parts[1:] else ""), table.refusing():
            layers = _layers(part)
        found.append(Borehole(name, layers, part.notes, table))
        table.matches.update(part.matches)
    _refuse_noted_soil(table, [layer for each in found for layer in each.layers])
    unread = [line for line, why in table.row_reasons.items() if why != "tables.why_repeated"]
    said = [line for line in unread if _PEAT.search(words(" ".join(map(shown, table.every_row[line]))))]
    if said and not any(layer.kind == "peat" for each in found for layer in each.layers):
        table.notes.append(Caution("log.special_hint", rows=some(sorted(said))))
    table.used.update(table.positions(WATER_TABLE.key))
    table.note_unread(doubt=lambda position: _could_matter(table, position))
    return found


def _refuse_noted_soil(table: Table, layers: list[Layer]) -> None:
    """A title or a footnote may give depths of peat or of liquefiable soil that no row has."""
    peaty, unstable = (
        any(layer.kind == "peat" for layer in layers),
        any(layer.liquefiable for layer in layers),
    )
    for line in table.captions:
        peat = (
            not peaty
            and _PEAT.search(re.sub(r"kec\w* gambut", "", words(line)))
            and descriptions.hints_at_special_soil(line)
        )
        heads_rows = line not in (*table.titles, table.sheet) and words(line).startswith(("gambut", "peat"))
        if (peat and (heads_rows or _DEPTHS.search(plain(line)))) or (
            not unstable and descriptions.says_unstable(line)
        ):
            raise Refusal(InputError("log.noted_soil", field="log", line=line[:100]), table)


def _could_matter(table: Table, position: int) -> bool:
    name = heading(table, position)
    hinted = _LIKELY.search(name) or not name or boreholes.name_in(name)
    limit = position in table.positions("ll") and not table.has("pi")
    return limit or (position not in table.matches and bool(hinted))


def _layers(table: Table) -> list[Layer]:
    if not any(map(table.has, KEYS)):
        raise table.refusal("log.wanted", found=some(filter(None, table.labels)))
    table.drop_footer(KEYS, TESTS)
    table.drop_remarks(*KEYS, *TESTS)
    table.refuse_spilled()
    _refuse_shared_header(table)
    drop_summed_row(table, TESTS)
    drop_steps(table, TESTS)
    counts = read_counts(table)
    velocities, strengths = _velocities(table), laboratory.read_strengths(table)
    plasticity, water = laboratory.read_plasticity(table), laboratory.read_percentages(table, "w")
    soils, peat, liquefiable = (
        descriptions.read_soils(table),
        laboratory.read_flags(table, "peat"),
        laboratory.read_flags(table, "liquefiable"),
    )
    unstable = descriptions.read_unstable(table)
    if not (table.first("peat", "liquefiable") or "peat" in map(descriptions.soil_kind, soils)):
        laboratory.refuse_unread_signs(table)
    measured = [
        bool((count and count.blows) or vs or su)
        for count, vs, su in zip(counts, velocities, strengths, strict=True)
    ]
    bottoms = read_bottoms(table, measured)
    for_liquefaction = list(
        zip(_fines(table), read_unit_weights(table), read_test_depths(table, bottoms), strict=True)
    )
    layers: list[Layer] = []
    for index in sorted(range(len(bottoms)), key=bottoms.__getitem__):
        top, count, soil = layers[-1].bottom if layers else 0.0, counts[index], soils[index]
        if bottoms[index] > top:
            tests = (count and count.n, velocities[index], strengths[index], plasticity[index], water[index])
            kind = "peat" if peat[index] else descriptions.soil_kind(soil)
            marks = (bool(count and count.refusal), liquefiable[index] or unstable[index])
            layers.append(
                Layer(top, bottoms[index], *tests, soil or None, kind, *marks, *for_liquefaction[index])
            )
        else:
            table.row_reasons[table.lines[index]] = "log.why_thin"
            table.notes += [Caution("log.no_thickness", row=table.lines[index])] if measured[index] else []
    if not layers:
        raise InputError("tables.no_rows", field="log")
    return layers


def _velocities(table: Table) -> list[float | None]:
    velocities = table.numbers("vs", 10, 6000)
    # Soil at the surface is seldom this fast in m/s, but often in ft/s.
    if min(filter(None, velocities), default=0) > _FAST_SOIL and table.match("vs").factor is None:
        table.notes.append(Caution("log.fast", column=table.named(table.positions("vs")[0])))
    return velocities


def _refuse_shared_header(table: Table) -> None:
    """One "N-SPT" over several columns of counts does not say which of them is N."""
    for position in table.positions("n"):
        unlabelled = table.labels[position + 1 : position + 2] == [""]
        settled = table.chosen("n") or position + 1 in table.ignored
        if (
            unlabelled
            and not settled
            and 2 * sum(is_number(row[position + 1]) for row in table.rows) > len(table.rows)
        ):
            raise table.error("log.shared_header", 0, "n", curable=True)


def _fines(table: Table) -> list[float | None]:
    """The fines in percent. A column that is no such thing is left out, since the class does not need it."""
    with optional(table, "fines"):
        fines = table.numbers("fines", 0, 100)
        if 0 < max(filter(None, fines), default=0) <= 1:
            raise table.error("log.fraction", fines.index(max(filter(None, fines))), "fines")
        return fines
    return [None] * len(table.rows)


def _guess(rows: list[Row]) -> list[str] | None:
    """A header for a paste without one: depths, then counts too small to be velocities."""
    counts = all(re.fullmatch(r">? ?\d\d?(?:/\d+)?", plain(row[-1])) for row in rows)
    return (
        ["depth (m)", "N-SPT"] if len(rows[0]) == 2 and counts and shown(rows[0][0])[:1].isdigit() else None
    )
