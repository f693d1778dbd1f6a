"""The result of ``liquefaction`` as blocks."""

from __future__ import annotations

import math
from collections.abc import Sequence

from sni1726.messages import Language
from sni1726.site.liquefaction.screening import HIGH_INDEX, VERY_HIGH_INDEX
from spektra_app.results import profiles
from spektra_app.results.blocks import (
    Amount,
    Block,
    Chart,
    Detail,
    Figure,
    Figures,
    Mark,
    Part,
    Table,
    Verdict,
    Verdicts,
)
from spektra_app.results.describing import Column, Fields, Voice, stamp, tabulated
from spektra_app.results.table_read import reading_detail

_LIQUEFACTION = ("Likuifaksi", "Liquefaction")
_LOWEST = ("FS terendah", "Lowest FS")
_OUTCOMES = {
    True: ("terlikuifaksi", "liquefies"),
    False: ("tidak terlikuifaksi", "does not liquefy"),
    None: ("belum pasti", "undecided"),
}
_SKIPPED = {
    "dry": ("di atas air", "above water"),
    "clay": ("berperilaku lempung", "clay-like"),
    "untested": ("tanpa N", "no N"),
}
_MOST_FS, _MOST_RATIO = 2.0, 1.0
"""Where the charts end."""


def describe(result: Fields, language: Language) -> list[Block]:
    """The outcome and its figures; then the other points and magnitudes, the profiles, and every layer."""
    say, points = Voice(language), result["boreholes"]
    voices = [Voice(language, each["name"] if points[1:] else "") for each in points]
    named = list(zip(points, voices, strict=True))
    charts = next(_charts(each, result, voice) for each, voice in named if each["governing"])
    others = [_safety(each["layers"], result, voice) for each, voice in named if not each["governing"]]
    by_point = _outcomes(say("Tiap titik", "Each point"), points, Column("name", say("Titik", "Point")), say)
    by_magnitude = _outcomes(
        say("Dengan magnitudo lain", "Under other magnitudes"),
        result["magnitudes"],
        Column("magnitude", "Mw", "g"),
        say,
    )
    return [
        Verdicts([_verdict(result, say)]),
        Figures(_headline(result, say), "headline"),
        Figures(_given(result, say), "list"),
        *([by_point] if points[1:] else []),
        *charts,
        *others,
        by_magnitude,
        Detail(
            say("Faktor keamanan tiap lapisan", "Each layer's factor of safety"), [_layers(*x) for x in named]
        ),
        reading_detail(result["reading"], language),
    ]


def _mark(liquefiable: bool | None, say: Voice) -> Mark:
    return Mark(None if liquefiable is None else not liquefiable, say(*_OUTCOMES[liquefiable]))


def _verdict(result: Fields, say: Voice) -> Verdict:
    passed, word = _mark(result["liquefiable"], say)
    if result["liquefiable"]:
        detail = say(
            "Situs ini SF dan memerlukan analisis respons situs, kecuali untuk bangunan dengan T ≤ 0,5 s.",
            "The site is SF, and needs a site response analysis, except for a building with T ≤ 0.5 s.",
        )
    else:
        detail = say("Tidak ada lapisan dengan FS < 1.", "No layer has FS < 1.")
        detail += say(" Itu belum cukup: lihat peringatan.", " That is not enough: see the warning.") * (
            not passed
        )
    return Verdict(say(*_LIQUEFACTION), passed, detail, word=word)


def _headline(result: Fields, say: Voice) -> list[Figure]:
    lpi, depth = result["lpi"], result["fs_min_depth"]
    grade = say("tinggi", "high") if lpi > HIGH_INDEX else say("rendah", "low") if lpi else ""
    grade = say("sangat tinggi", "very high") if lpi > VERY_HIGH_INDEX else grade
    where = say("pada {depth:g} m", "at {depth:g} m", depth=depth) if depth else ""
    return [
        Figure("fs_min", say(*_LOWEST), Amount(result["fs_min"], ".2f"), remark=where),
        Figure("lpi", "LPI", Amount(lpi, ".1f"), remark=grade),
        Figure(
            "thickness",
            say("Tebal terlikuifaksi", "Liquefied thickness"),
            Amount(result["thickness"], ".1f"),
            "m",
        ),
    ]


def _given(result: Fields, say: Voice) -> list[Figure]:
    return [
        Figure("", say("Metode", "Method"), result["method"]),
        Figure("pga_m", "PGAM", Amount(result["pga_m"], ".3f"), "g", result["evidence_label"]),
        Figure("magnitude", "Mw", Amount(result["magnitude"])),
        Figure("water_table", say("Muka air tanah", "Water table"), Amount(result["water_table"]), "m"),
    ]


def _outcomes(caption: str, records: Sequence[Fields], first: Column, say: Voice) -> Table:
    rows = [{**each, "outcome": _mark(each["liquefiable"], say)} for each in records]
    columns = [
        first,
        Column("outcome", say(*_LIQUEFACTION)),
        Column("fs_min", say(*_LOWEST), ".2f"),
        Column("lpi", "LPI", ".1f"),
    ]
    return tabulated(caption, rows, columns, keyed=False)


def _charts(point: Fields, result: Fields, say: Voice) -> list[Block]:
    layers = point["layers"]
    if point["test"] == "spt":
        caption = say.title("N-SPT dan jenis tanah", "SPT N and soil type")
        measured = [profiles.chart(caption, "N-SPT", [profiles.line(layers, "n")], layers, say)]
    else:
        measured = profiles.cone_charts(layers, say)
    ratios = [profiles.line(layers, key, key.upper(), most=_MOST_RATIO) for key in ("csr", "crr")]
    caption = say.title("CSR dan CRR, digambar sampai 1", "CSR and CRR, drawn up to 1")
    demand = profiles.chart(caption, "CSR, CRR", ratios, layers, say, named=False)
    # Beside the site class, the soil's own charts would be shown twice.
    return [Part("measured", measured), demand._replace(stamp=stamp(result)), _safety(layers, result, say)]


def _safety(layers: Sequence[Fields], result: Fields, say: Voice) -> Chart:
    lines = [profiles.line(layers, "fs", most=_MOST_FS), profiles.limit(layers, 1.0)]
    caption = say.title("Faktor keamanan, digambar sampai 2", "Factor of safety, drawn up to 2")
    chart = profiles.chart(caption, "FS", lines, layers, say, named=False)
    return chart._replace(x_max=_MOST_FS, stamp=stamp(result))


def _layers(point: Fields, say: Voice) -> Table:
    every = point["layers"]
    layers = profiles.thinned(every, lambda layer: layer["fs"] or math.inf)
    rows = [{**each, "why": each["skipped"] and say(*_SKIPPED[each["skipped"]])} for each in layers]
    caption = say.title("Lapisan", "Layers")
    if len(layers) < len(every):
        counts = {"shown": len(layers), "count": len(every)}
        caption += say(
            " ({shown} terlemah dari {count})", " (the weakest {shown}, spread over {count})", **counts
        )
    columns = [
        Column("depth", "z (m)", ".2f"),
        Column("soil", say("Jenis tanah", "Soil")),
        Column("n", "N", ".4g"),
        Column("qc", "qc (MPa)", ".2f", profiles.MEGAPASCALS),
        Column("fines", "FC (%)", ".0f"),
        Column("clean_sand", "(N1)60cs" if point["test"] == "spt" else "qc1Ncs", ".1f"),
        Column("csr", "CSR", ".3f"),
        Column("crr", "CRR", ".3f"),
        Column("fs", "FS", ".2f"),
        Column("why", say("Tidak dinilai", "Not judged")),
    ]
    return tabulated(caption, rows, columns, keyed=False)
