"""The result of ``check`` for a reader: the verdicts, and then a chapter on each part."""

from __future__ import annotations

from itertools import accumulate

from sni1726.building.solved.model import AXES
from sni1726.messages import Language
from spektra_app.inputs.building.describe import combinations, irregularities, system
from spektra_app.inputs.building.describe.storeys import ELEVATION, STOREY
from spektra_app.inputs.building.describe.verdict import conclusion
from spektra_app.results.blocks import (
    Amount,
    Block,
    Cell,
    Chart,
    Figure,
    Figures,
    Mark,
    Paragraph,
    Series,
    Table,
    Term,
)
from spektra_app.results.describing import Column, Fields, Voice, section, tabulated
from spektra_app.results.table_read import reading_detail

from . import regularity
from .direction import along, direction_chapter, to_type

_MODES_LISTED = 12
_CASES_LISTED = 20
_ENDS = {
    "low": ("Batas bawah", "Low end"),
    "central": ("Nilai yang dipakai", "In use"),
    "high": ("Batas atas", "High end"),
}
_ROLES = {
    "static": ("Lateral statik {axis}", "Static lateral, {axis}"),
    "spectrum": ("Spektrum respons {axis}", "Response spectrum, {axis}"),
    "gravity": ("Gravitasi", "Gravity"),
    "combination": ("Kombinasi", "Combination"),
    "other": ("Lainnya", "Other"),
}


def describe(result: Fields, language: Language) -> list[Block]:
    """The verdict, each direction's base shear and scale factor, and the chapters."""
    say = Voice(language)
    leading = [
        Figure(f"{key}_{axis}", f"{label}, {axis.upper()}", Amount(to_type(own)[key], spec), unit)
        for key, label, spec, unit in (
            ("v", "V", ".1f", "kN"),
            ("scale_factor", say("Faktor skala", "Scale factor"), ".4f", "m/s²"),
        )
        for axis, own in result["directions"].items()
    ]
    return [
        conclusion(result, say),
        Figures(leading, "headline"),
        *_interval(result, say),
        *_model(result, say),
        *_modes(result, say),
        *_structure(result, say),
        *(block for axis in AXES for block in direction_chapter(result, axis, say)),
        *_combinations(result, say),
    ]


def _interval(result: Fields, say: Voice) -> list[Block]:
    interval = result["interval"]
    if interval is None:
        return []
    central = {**result, **{f"v_{axis}": result["directions"][axis]["v"] for axis in AXES}}
    points = (interval["low"], central, interval["high"])
    rows: list[list[Cell]] = [
        [Term(label), *(Amount(point[key], spec) for point in points)]
        for key, label, spec in (
            ("sds", "SDS (g)", ".3f"),
            ("sd1", "SD1 (g)", ".3f"),
            ("v_x", "V, X (kN)", ".1f"),
            ("v_y", "V, Y (kN)", ".1f"),
        )
    ]
    rows.append(["KDS", *(Term(point["kds"]) for point in points)])
    ends = [say(*words) for words in _ENDS.values()]
    changes: list[list[Cell]] = [
        [
            ", ".join(filter(None, (change["label"], (change["direction"] or "").upper()))),
            *(Mark(change[end]) for end in _ENDS),
        ]
        for change in interval["changes"]
    ]
    return section(
        say("Pengaruh ketidakpastian estimasi", "What the estimate's uncertainty changes"),
        Paragraph(
            say(
                "Ss dan S1 lokasi ini adalah estimasi. Pemeriksaan diulang pada kedua ujung interval 90%,"
                " dengan hasil model diskalakan sebanding dengan gaya geser dasarnya.",
                "This site's Ss and S1 are estimates. The checks are repeated at both ends of the 90% "
                "interval, with the model's results scaled in proportion to their base shear.",
            )
        ),
        Table(
            say("Gaya geser dasar pada interval 90%", "The base shear over the 90% interval"),
            [say("Besaran", "Quantity"), *ends],
            rows,
        ),
        Table(
            say("Kesimpulan yang berubah di dalam interval", "The verdicts that change inside the interval"),
            [say("Pemeriksaan", "Check"), *ends],
            changes,
        )
        if changes
        else Paragraph(
            say(
                "Semua kesimpulan sama pada kedua ujung interval.",
                "Every verdict is the same at both ends of the interval.",
            )
        ),
        level=1,
    )


def _model(result: Fields, say: Voice) -> list[Block]:
    shown = sorted(result["cases"], key=lambda case: not case["used"])[:_CASES_LISTED]
    cases = [
        {
            **case,
            "role": say(*_ROLES[case["role"]], axis=(case["direction"] or "").upper()),
            "used": say("Ya", "Yes") if case["used"] else say("Tidak", "No"),
        }
        for case in shown
    ]
    case_columns = [
        Column("name", say("Kasus", "Case")),
        Column("role", say("Jenis", "Kind")),
        Column("load", say("Reaksi dasar (kN)", "Base reaction (kN)"), ".1f"),
        Column("used", say("Dipakai", "Used")),
    ]
    level_columns = [
        Column("name", say(*STOREY)),
        Column("elevation", say(*ELEVATION), ".2f"),
        Column("weight", "w (kN)", ".1f"),
        Column("gravity", say("Beban gravitasi kumulatif Px (kN)", "Cumulative gravity load Px (kN)"), ".1f"),
    ]
    size = say(
        "Model memiliki {count} tingkat, tinggi {height:g} m, dan berat seismik W = {weight:.1f} kN.",
        "This {count}-storey model is {height:g} m high, with a seismic weight W = {weight:.1f} kN.",
        count=result["storey_count"],
        height=result["height"],
        weight=result["weight"],
    )
    origin = say("Hasilnya dibaca dari tabel isian.", "Its results were read from a plain table.")
    if result["tables"]:
        origin = say(
            "Hasilnya dibaca dari tabel ETABS berikut: {tables}.",
            "Its results were read from these tables of ETABS: {tables}.",
            tables=result["tables"],
        )
    unlisted = len(result["cases"]) - len(shown)
    return section(
        say("Model struktur", "The structural model"),
        Paragraph(f"{size} {origin}"),
        tabulated(say("Lantai-lantai model", "The model's levels"), result["levels"][::-1], level_columns),
        tabulated(
            say("Kasus beban, dikenali dari hasilnya", "The load cases, as their results show them"),
            cases,
            case_columns,
        ),
        Paragraph(
            say(
                "Masih ada {count} kasus yang tidak dicantumkan.",
                "Cases not listed here: {count}.",
                count=unlisted,
            )
        )
        if unlisted
        else None,
        reading_detail(result["reading"], say.language),
        level=1,
    )


def _modes(result: Fields, say: Voice) -> list[Block]:
    modes = result["modes"]
    sums = {axis: list(accumulate(mode[axis] for mode in modes)) for axis in AXES}
    wanted = {result["directions"][axis]["model"]["mode"] for axis in AXES}
    rows = [
        {**mode, "number": str(mode["number"]), "sum_x": sums["x"][i], "sum_y": sums["y"][i]}
        for i, mode in enumerate(modes)
        if i < _MODES_LISTED or i == len(modes) - 1 or mode["number"] in wanted
    ]
    columns = [
        Column("number", say("Ragam", "Mode")),
        Column("period", "T (s)", ".3f"),
        *(Column(axis, f"{axis.upper()} (%)", ".1f", 100) for axis in AXES),
        Column("torsion", say("Torsi (%)", "Torsion (%)"), ".1f", 100),
        *(Column(f"sum_{axis}", f"Σ {axis.upper()} (%)", ".1f", 100) for axis in AXES),
    ]
    numbers = [0, *(mode["number"] for mode in modes)]
    lines = [Series(axis.upper(), numbers, [0, *(100 * total for total in sums[axis])]) for axis in AXES]
    limit = Series("90%", [0, numbers[-1]], [90, 90], "dashed", "error")
    return section(
        say("Ragam getar", "Modes of vibration"),
        tabulated(
            say("Periode dan partisipasi massa ragam", "The modes' periods and mass participation"),
            rows,
            columns,
        ),
        Chart(
            say("Partisipasi massa kumulatif", "Cumulative mass participation"),
            say("Ragam", "Mode"),
            say("Massa (%)", "Mass (%)"),
            [*lines, limit],
        )
        if len(modes) > 1
        else None,
        level=1,
    )


def _structure(result: Fields, say: Voice) -> list[Block]:
    x, y = (result["directions"][axis] for axis in AXES)
    systems = system(x, say)
    if x["system"] != y["system"]:
        systems = [system(x, along(say, "x"))[0], *system(y, along(say, "y"))]
    return section(
        say("Sistem dan ketidakberaturan", "System and irregularities"),
        *systems,
        *irregularities(x, say),
        *regularity.sections(result, say),
        level=1,
    )


def _combinations(result: Fields, say: Voice) -> list[Block]:
    tables = combinations(
        result, [Column(key, key.capitalize(), ".4f") for key in ("d", "l", "ex", "ey")], say
    )
    names = result["combination_cases"]
    return section(
        say("Kombinasi beban", "Load combinations"),
        Paragraph(
            say(
                "Tabel berikut memuat faktor tiap beban, sudah termasuk Ev, ρ atau Ω0 tiap arah, dan "
                "aturan 100% + 30%. D adalah {dead}; L adalah {live}; Ex adalah {x}; Ey adalah {y}. "
                "Ex dan Ey adalah kasus itu setelah diskalakan ke gaya geser dasar minimum, bila perlu. "
                "Kombinasi tanpa gempa tidak dicantumkan.",
                "The tables give each load's factor, with Ev, each direction's ρ or Ω0, and the rule of "
                "100% + 30%. D is {dead}; L is {live}; Ex is {x}; Ey is {y}. Ex and Ey are those cases "
                "after any scaling up to the least base shear. Combinations without the earthquake are "
                "not listed.",
                **names,
            )
            + (
                " "
                + say(
                    "Kasus spektrum respons cukup ditulis dengan satu tanda, karena program analisis "
                    "meninjau kedua tandanya.",
                    "A response spectrum case is written with one sign only, since the analysis program "
                    "takes both.",
                )
                if names["unsigned"]
                else ""
            )
        ),
        *tables,
        level=1,
    )
