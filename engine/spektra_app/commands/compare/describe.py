"""A comparison as blocks: the headline over its own table, the spectra overlaid, and the rest on request."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal

from sni1726.messages import Language, text
from sni1726.spectra.compare import DESIGN_VALUES, Split
from sni1726.spectra.hazard import INEXACT, LOWEST_BAND, Evidence, weakest
from spektra_app.inputs.site.describe import symbol_under
from spektra_app.results.blocks import (
    Amount,
    Block,
    Cell,
    Chart,
    Detail,
    Heading,
    Paragraph,
    Part,
    Series,
    Table,
    Term,
    number,
)
from spektra_app.results.describing import Column, Fields, Voice, cited, grade, section, tabulated

_SECONDS = 4.0
_LINES: tuple[Literal["solid", "dashed", "dotted"], ...] = ("solid", "dashed", "dotted")
_SYMBOLS = ("Ss", "S1", "Fa", "Fv", "SMS", "SM1", "SDS", "SD1", "T0", "Ts")


def describe(result: Fields, language: Language) -> list[Block]:
    """The blocks. The part ``changes`` is what the calculator sets under its own chart."""
    say, changes, zones = Voice(language), result["changes"], result["zone_range"]
    readings = [reading for reading in result["editions"].values() if reading]
    first = None if result["headline"] is None else changes[result["headline"]]
    answer: list[Block] = [Paragraph(result["sentence"])]
    if first:
        answer += _shares(first, say)
        answer += [Paragraph(text("compare.shares", language), "info")] if first["shares"] else []
    if zones:
        answer.append(Paragraph(zones["sentence"]))
    am_ar = [Paragraph(text("compare.am_ar", language), "info")]
    named = zones or any(reading["zone"] for reading in readings)
    others: list[Block] = []
    for change in reversed(changes):
        if change is not first:
            others += Paragraph(change["sentence"]), *_shares(change, say)
    stand_ins: list[Block] = (
        [_stand_ins(result["stand_ins"], say), *([] if named else am_ar)] if result["stand_ins"] else []
    )
    caption = say(
        "Spektrum desain tiap edisi, {site_class}", "Each edition's design spectrum, {site_class}", **result
    )
    return [
        Part("changes", [*answer, *(am_ar if named else [])]),
        _values(readings, result["site_class"], say),
        overlaid(caption, result["periods"], readings, say),
        Part("changes", section(say("Pasangan edisi lain", "The other pairs of editions"), *others)),
        Detail(
            say("Rasio menurut periode dan parameter", "Ratios by period and parameter"),
            [*_details(changes, say)],
        ),
        Detail(
            say("Pengganti untuk edisi yang tidak diketahui", "Stand-ins for the editions not known"),
            stand_ins,
        ),
        Detail(say("Sumber", "Sources"), [cited(result["sources"], say)]),
    ]


def interval(low: float | None, high: float | None, say: Voice, spec: str = ".2f") -> Cell:
    """An interval in a cell; nothing where its ends print alike."""
    least, greatest = (number(end, spec, say.language) for end in (low, high))
    return None if least == greatest else f"{least}–{greatest}"


def verdict_of(verdict: str | None, say: Voice) -> Cell:
    """A rise or a fall in a cell."""
    return verdict and Term(text(f"compare.verdict_{verdict}", say.language), verdict, "verdict")


def _pair(change: Fields) -> str:
    return f"{change['to']} / {change['from']}"


def _shares(change: Fields, say: Voice) -> list[Block]:
    """Each design value's ratio and its two shares, with their intervals, and then the KDS."""
    rows = []
    for key in DESIGN_VALUES:
        row: list[Cell] = [Term(key.upper())]
        for name in (f"{key}_{part}" for part in Split._fields):
            row += (
                Amount(change[name], ".2f", name),
                interval(change[f"{name}_low"], change[f"{name}_high"], say),
            )
        rows.append([*row, verdict_of(change[f"{key}_verdict"], say)])
    span = say("Rentang", "Interval")
    head = [_pair(change), say("Rasio", "Ratio"), span, say("Peta", "Map"), span]
    head += [say("Tabel", "Tables"), span, say("Simpulan", "Finding")]
    hooks = [{"from": change["from"], "to": change["to"]}] * len(rows)
    table, kds = _without_empty_columns(Table("", head, rows, hooks)), change["kds"]
    if not (kds["verdict"] and change["map_known"]):
        return [table]
    verdict = text(f"compare.verdict_{kds['verdict']}", say.language)
    return [table, Paragraph(f"KDS: {kds['from']} → {kds['to']} ({verdict})")]


def _values(readings: Sequence[Fields], site_class: str, say: Voice) -> Table:
    """A column for each edition. Ss and S1 each stand over their own grade."""

    def mapped(reading: Fields, key: str) -> Cell:
        if key in (reading["lowest_band"] or ()):
            return f"< {number(LOWEST_BAND, 'g', say.language)}"
        return Amount(reading[key], ".3f")

    def graded(evidence: str) -> Cell:
        return None if evidence == "none" else grade(evidence, say.language)

    def ends(key: str) -> list[Cell]:
        return [
            "  " + say("rentang", "interval"),
            *(interval(each[f"{key}_low"], each[f"{key}_high"], say) for each in readings),
        ]

    rows: list[list[Cell]] = [
        [say("Status", "Grade"), *(graded(each["evidence"]) for each in readings)],
        [say("Wilayah gempa", "Zone"), *(Amount(each["zone"], "d") for each in readings)],
    ]
    mixed = any(each["ss"] and each["ss_evidence"] != each["s1_evidence"] for each in readings)
    for key in ("ss", "s1"):
        rows += [Term(f"{key.capitalize()} (g)"), *(mapped(each, key) for each in readings)], ends(key)
        if mixed:
            rows.append(
                ["  " + say("status", "grade"), *(graded(each[f"{key}_evidence"]) for each in readings)]
            )
    for key in DESIGN_VALUES:
        label = f"{symbol_under(key.upper(), *(each['edition'] for each in readings))} (g)"
        rows.append([Term(label), *(Amount(each[key], ".3f") for each in readings)])
    rows.append(["KDS", *map(kds_span, readings)])
    head = [site_class, *(str(each["edition"]) for each in readings)]
    return Table("", head, [row for row in rows if any(map(_has_value, row[1:]))])


def kds_span(reading: Fields) -> Cell:
    """The KDS, with the span of categories over the hazard's interval."""
    kds, low, high = reading["kds"], reading["kds_low"], reading["kds_high"]
    return kds if low == high else f"{kds} ({low}–{high})"


def overlaid(caption: str, periods: Sequence[float], readings: Sequence[Fields], say: Voice) -> Chart:
    """The editions' spectra in one chart. Each edition has a line of its own kind, for black and white."""
    series = [
        Series(
            f"{each['edition']} ({text('evidence.' + each['evidence'], say.language).lower()})",
            periods,
            each["sa"],
            _LINES[len(readings) - 1 - n],
            str(each["edition"]),
            (each["sa_low"], each["sa_high"]) if each["sa_low"] else None,
        )
        for n, each in enumerate(readings)
    ]
    stamp = stamp_of(weakest(*(each["evidence"] for each in readings)), say)
    x_label, band = say("Periode T (s)", "Period T (s)"), say("Rentang", "Interval")
    return Chart(caption, x_label, "Sa (g)", series, stamp=stamp, x_max=_SECONDS, band=band)


def stamp_of(evidence: Evidence, say: Voice) -> Paragraph | None:
    """What a chart says of itself where its weakest grade is inexact."""
    words = say("Memuat nilai yang bukan resmi", "Has values that are not official")
    return Paragraph(words, "warning") if evidence in INEXACT else None


def _details(changes: Sequence[Fields], say: Voice) -> Iterator[Block]:
    for change in reversed(changes):
        if not (change["map_known"] and any(change["ratios"].values())):
            continue
        measures = {
            "T = 0": change["zero"],
            say("Bagian datar", "The plateau"): change["plateau"],
            "T = 1 s": change["one_second"],
        }
        for at in change["storeys"]:
            measures[
                say("{storeys} lantai, T = {period:.1f} s", "{storeys} storeys, T = {period:.1f} s", **at)
            ] = at
        rows: list[list[Cell]] = [
            [
                where,
                Amount(at["ratio"], ".2f"),
                interval(at["low"], at["high"], say),
                verdict_of(at["verdict"], say),
            ]
            for where, at in measures.items()
            if at["ratio"]
        ]
        head = ["Sa", say("Rasio", "Ratio"), say("Rentang", "Interval"), say("Simpulan", "Finding")]
        yield Heading(_pair(change), 3)
        yield _without_empty_columns(Table("", head, rows))
        columns = (Column(symbol.lower(), symbol, ".2f") for symbol in _SYMBOLS)
        yield tabulated("", [change["ratios"]], columns, keyed=False)


def _stand_ins(stand_ins: Sequence[Fields], say: Voice) -> Table:
    likely = text("compare.likely", say.language)
    columns = (
        Column("name", ""),
        Column("sds", "SDS, Am (g)", ".3f"),
        Column("sd1", "SD1, Ar (g)", ".3f"),
        Column("zero", "T = 0", ".2f"),
        Column("plateau", say("Datar", "Plateau"), ".2f"),
        Column("one_second", "T = 1 s", ".2f"),
        Column("likely", ""),
    )
    caption = say(
        "Nilai pengganti, dan rasio spektrum 2019 terhadapnya", "Each stand-in, and the 2019 spectrum over it"
    )
    rows = [{**each, "likely": likely if each["likely"] else ""} for each in stand_ins]
    return tabulated(caption, rows, columns, keyed=False)


def _has_value(cell: Cell) -> bool:
    return (cell.value if isinstance(cell, Amount) else cell) is not None


def _without_empty_columns(table: Table) -> Table:
    kept = [i for i in range(len(table.head)) if any(_has_value(row[i]) for row in table.rows)]
    return table._replace(
        head=[table.head[i] for i in kept], rows=[[row[i] for i in kept] for row in table.rows]
    )
