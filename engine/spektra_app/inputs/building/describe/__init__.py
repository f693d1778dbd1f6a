"""A building's analysis in one direction as blocks, for ``base-shear``, ``modal`` and ``check``."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter

from sni1726.editions import rules_of
from sni1726.messages import Language
from spektra_app.inputs.site.describe import category
from spektra_app.results.blocks import Amount, Block, Detail, Figure, Figures, Mark, Part, Table, Term, number
from spektra_app.results.describing import (
    MILLIMETRES,
    Column,
    Fields,
    Voice,
    figures,
    grade,
    section,
    tabulated,
)
from spektra_app.results.table_read import reading_detail

from . import storeys
from .verdict import conclusion

GOVERNS = {
    "basic": ("nilai dasar menentukan", "the basic value governs"),
    "upper": ("batas atas menentukan", "the upper bound governs"),
    "lower": ("batas bawah menentukan", "the lower bound governs"),
    "lower_s1": ("batas bawah dari S1 menentukan", "the lower bound from S1 governs"),
    "rigid": ("struktur kaku", "a rigid structure"),
}
_STATES = {
    "present": (False, ("Ada", "Present")),
    "absent": (True, ("Tidak ada", "Absent")),
    "unchecked": (None, ("Belum diperiksa", "Not checked")),
}
_BASES = {
    "results": ("Dihitung", "Calculated"),
    "waiver": ("Pengecualian 7.3.2.2", "Waived by 7.3.2.2"),
    "user": ("Dinyatakan", "Stated"),
}
_BELOW_THE_LIMIT = ("V1a", "V1b", "V5a", "V5b")
_METHODS = {
    "strength": ("Metode ultimit", "Strength design"),
    "allowable": ("Metode tegangan izin", "Allowable stress design"),
    "overstrength": ("Metode ultimit dengan kuat lebih", "Strength design with overstrength"),
    "allowable-overstrength": ("Tegangan izin dengan kuat lebih", "Allowable stress with overstrength"),
}


def describe(result: Fields, language: Language) -> list[Block]:
    """The verdict, the governing figures, and each storey. ``structure`` is the same in any analysis."""
    say = Voice(language)
    combined = combinations(result, [Column("text", say("Kombinasi", "Combination"))], say)
    return [
        conclusion(result, say),
        Part("structure", system(result, say)),
        *answer(result, say),
        *storeys.sections(result, say),
        Part("structure", irregularities(result, say)),
        Detail(say("Kombinasi pembebanan", "Load combinations"), combined, "combinations"),
        reading_detail(result["reading"], language),
    ]


def system(result: Fields, say: Voice) -> list[Block]:
    """The structural system, and what it is judged under."""
    chosen = result["system"]
    under = [
        Figure("", say("Kategori risiko", "Risk category"), result["risk"]),
        *([Figure("", "KDS", category(result["kds"]))] if result["kds"] else []),
        Figure("", say("Nilai gempa", "Hazard"), grade(result["evidence"], say.language, key="")),
    ]
    label = say.title("Sistem struktur", "Structural system")
    name = [Figure("", label, f"{chosen['id']} {chosen['full_name']}")] if chosen else []
    return [Figures(name, "line", subject=True), Figures(under, "line")]


def answer(result: Fields, say: Voice) -> list[Block]:
    """The base shear and the factor to type into the analysis program, then the figures behind them."""
    by_modes = "shapes" in result
    method = say("statik, pada periode ragam 1", "static, at the first mode's period")
    if not by_modes:
        method = say("statik ekivalen", "equivalent static")
    leading = [
        Figure("v", say("Geser dasar V", "Base shear V"), Amount(result["v"], ".1f"), "kN", method),
        Figure(
            "cs",
            say("Koefisien Cs", "Coefficient Cs"),
            Amount(result["cs"], ".4f"),
            "",
            say(*GOVERNS[result["cs_governs"]]),
        ),
        *figures(result, ("t", say("Periode T", "Period T"), ".3f", "s")),
        _scale_factor(result, say),
    ]
    behind = figures(
        result,
        ("r", "R", ".2f", ""),
        ("omega0", "Ω0", ".2f", ""),
        ("cd", "Cd", ".2f", ""),
        ("ie", "I" if rules_of(result["edition"]).zoned else "Ie", ".2f", ""),
        ("rho", "ρ", ".1f", ""),
        ("height", "hn", ".2f", "m"),
        ("weight", "W", ".1f", "kN"),
        ("ta", "Ta", ".3f", "s"),
        ("cu", "Cu", ".2f", ""),
        ("t_max", "Tmax", ".3f", "s"),
        ("t_computed", say("T analisis", "T computed"), ".3f", "s"),
        ("k", "k", ".3f", ""),
        ("cv", "Cv", ".3f", ""),
        ("overturning", "M", ".0f", "kN·m"),
        ("v_kds_a", "V, KDS A", ".1f", "kN"),
        ("v_srss", "Vt,SRSS", ".1f", "kN"),
        ("v_cqc", "Vt,CQC", ".1f", "kN"),
        ("v_modal_min", "Vmin", ".1f", "kN"),
        ("v_modal", "Vt", ".1f", "kN"),
        ("modal_scale", say("Pengali Vt", "Vt multiplier"), ".4f", ""),
        ("v_design", "Vd", ".1f", "kN"),
    )
    caption = say.title("Parameter gaya geser dasar", "The figures behind the base shear")
    return [
        Figures(leading, "headline", say.title("Gaya geser dasar", "The base shear")),
        Figures(behind, caption=caption),
    ]


def irregularities(result: Fields, say: Voice) -> list[Block]:
    """Every type of irregularity, and what those that are present require in this design category."""
    rows = []
    for kind, group in groupby(result["consequences"], itemgetter("irregularity")):
        for n, each in enumerate(group):
            rows.append(
                {
                    **each,
                    "type": "" if n else f"{each['name']} ({kind})",
                    "storeys": ("" if n else ", ".join(each["storeys"])) if each["storeys"] else None,
                    "text": Term(each["text"]),
                    "hooks": {"consequence": f"{kind} {each['rule']}"},
                }
            )
    columns = [
        Column("type", say("Ketidakberaturan", "Irregularity")),
        Column("storeys", say("Tingkat", "Storey")),
        Column("text", say("Konsekuensi", "Consequence")),
        Column("clause", say("Pasal", "Clause")),
    ]
    caption = say("Persyaratan pada KDS {kds}", "The requirements in KDS {kds}", kds=result["kds"])
    return section(
        say("Ketidakberaturan dan konsekuensinya", "Irregularities and their consequences"),
        _every_type(result, say) if result["regularity"] else None,
        tabulated(caption, rows, columns),
    )


def _every_type(result: Fields, say: Voice) -> Table:
    rows = []
    for each in result["regularity"]:
        passed, words = _STATES[each["state"]]
        sense = "<" if each["type"] in _BELOW_THE_LIMIT else ">"
        basis = each["basis"] and say(*_BASES[each["basis"]])
        rows.append(
            {
                **each,
                "name": each["name"].partition(": ")[2].capitalize(),
                "state": Mark(passed, say(*words)),
                "limit": each["limit"] and f"{sense}\xa0{number(each['limit'], '.2f', say.language)}",
                "basis": ": ".join(filter(None, (basis, ", ".join(each["storeys"])))) or None,
            }
        )
    columns = [
        Column("type", say("Tipe", "Type")),
        Column("name", say("Ketidakberaturan", "Irregularity")),
        Column("state", say("Hasil", "Outcome")),
        Column("figure", say("Rasio terburuk", "Worst ratio"), ".3f"),
        Column("limit", say("Ada bila", "Exists if")),
        Column("basis", say("Dasar", "Basis")),
    ]
    clause = rules_of(result["edition"]).clauses["irregularities"]
    caption = say(
        "Setiap tipe ketidakberaturan ({clause}); untuk V1, yang terburuk dari dua ujinya",
        "Every type of irregularity ({clause}); for V1, the worse of its two tests",
        clause=clause,
    )
    return tabulated(caption, rows, columns, keyed=False)


def _scale_factor(result: Fields, say: Voice) -> Figure:
    """The first factor until Vt is known, then the final one."""
    factor, share = result["scale_factor"], 100 * result["modal_share"]
    stage = say("faktor awal, g Ie/R, sebelum Vt diketahui", "the first factor, g Ie/R, before Vt is known")
    if result["v_modal"] is not None:
        stage = say(
            "faktor akhir, agar Vt paling sedikit {share:g}% dari V",
            "the final factor, so that Vt is at least {share:g}% of V",
            share=share,
        )
    remark = say("{mm:.2f} mm/s²; {stage}", "{mm:.2f} mm/s²; {stage}", mm=factor * MILLIMETRES, stage=stage)
    return Figure("scale_factor", say("Faktor skala", "Scale factor"), Amount(factor, ".4f"), "m/s²", remark)


def combinations(result: Fields, columns: Sequence[Column], say: Voice) -> list[Block]:
    """The load combinations, a table for each method."""
    tables: list[Block] = []
    for method, words in _METHODS.items():
        rows = [each for each in result["combinations"] if each["method"] == method]
        caption = say(*words)
        if all(each["foundation"] for each in rows):
            caption += say(", termasuk untuk fondasi", ", foundations included")
        tables.append(tabulated(caption, rows, [Column("name", "No."), *columns], keyed=False))
    return tables
