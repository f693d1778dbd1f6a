"""The result of ``records`` as blocks."""

from __future__ import annotations

from sni1726.editions import rules_of
from sni1726.ground_motions.scaling import record_rules
from sni1726.messages import Language
from spektra_app.results.blocks import (
    Amount,
    Block,
    Chart,
    Figure,
    Figures,
    Paragraph,
    Series,
    Table,
    Verdict,
    Verdicts,
)
from spektra_app.results.describing import Column, Fields, Voice, stamp, tabulated

_TABULATED = 10
"""The table of spectra has one period in this many, and the one where the mean is weakest."""


def describe(result: Fields, language: Language) -> list[Block]:
    """The verdicts, the suite against the target, the factors, and the files as they were read."""
    say = Voice(language)
    rules, at = record_rules(result["edition"]), rules_of(result["edition"]).clauses
    aim = say("Target MCER", "MCER target") if rules.to_mcer else say("Target desain", "Design target")
    measure = "SRSS" if rules.srss else say("arah maksimum", "maximum-direction")
    turning = say(
        "Dekat sesar, putar tiap pasangan ke arah sejajar dan tegak lurus sesar. Di tempat lain, "
        "spektrum rata-rata tiap arah harus dalam ±10% dari rata-rata semua komponen.",
        "Near a fault, turn each pair along and across it. Elsewhere, each direction's mean "
        "spectrum must be within 10% of the mean of all components.",
    )
    if rules.fault_distance:
        turning = say(
            "Dalam {km:g} km dari sesar aktif, putar tiap pasangan ke arah sejajar dan tegak lurus sesar. "
            "Rata-rata komponen tegak lurusnya harus mencapai spektrum MCER.",
            "Within {km:g} km of an active fault, turn each pair along and across it. The mean of the "
            "fault-normal components must reach the MCER spectrum.",
            km=rules.fault_distance,
        )
    periods, target, pairs = result["periods"], result["target"], result["pairs"]
    ratios = {key: result[key] for key in ("ratio_mean", "ratio_min", "ratio_min_period")}
    counts = say(
        "{count}; disyaratkan sedikitnya {least}.",
        "{count}; at least {least} are needed.",
        count=result["distinct_pairs"],
        least=rules.fewest,
    )
    verdicts = [
        Verdict(
            say("Spektrum rata-rata terhadap target", "Mean spectrum against the target"),
            result["passes"],
            say(
                "Rata-rata {ratio_mean:.1%} dari target (syarat 100%); terendah {ratio_min:.1%} pada "
                "{ratio_min_period:.3f} s (syarat {floor:.0%}).",
                "{ratio_mean:.1%} of the target on average (100% is needed); {ratio_min:.1%} at its "
                "lowest, at {ratio_min_period:.3f} s ({floor:.0%} is needed).",
                floor=rules.floor,
                **ratios,
            ),
            at["records_scaling"],
            key="passes",
        ),
        Verdict(
            say("Jumlah pasangan", "Number of pairs"),
            result["enough_pairs"],
            counts,
            at["records_choice"],
            key="enough_pairs",
        ),
        Verdict(
            say("Pemilihan rekaman", "Choice of records"),
            None,
            say(
                "Rezim tektonik, magnitudo, jarak, dan efek dekat sesar harus sesuai dengan situs.",
                "The tectonic regime, magnitude, distance and near-fault effects must suit the site.",
            ),
            at["records_choice"],
        ),
        Verdict(
            say("Arah penerapan pada model", "Orientation on the model"),
            None,
            turning,
            at["records_orientation"],
        ),
    ]
    headline = [
        Figure("period_low", say("Awal rentang", "Range from"), Amount(result["period_low"], ".3f"), "s"),
        Figure("period_high", say("Akhir rentang", "Range to"), Amount(result["period_high"], ".3f"), "s"),
        Figure(
            "", say("Faktor terbesar", "Largest factor"), Amount(max(pair["scale"] for pair in pairs), ".3f")
        ),
    ]
    floor = [rules.floor * sa for sa in target]
    least = say("{floor:.0%} target", "{floor:.0%} of the target", floor=rules.floor)
    lines = [
        Series(say("Rata-rata", "Mean"), periods, result["mean"]),
        Series(aim, periods, target, colour="se"),
        *([Series(least, periods, floor, "dashed", "error")] if rules.floor < 1 else []),
        *(
            Series(
                "" if n else say("Tiap pasangan", "Each pair"),
                periods,
                [pair["scale"] * sa for sa in pair["sa"]],
                "faint",
            )
            for n, pair in enumerate(pairs)
        ),
    ]
    factors = [
        Column("name", say("Pasangan", "Pair")),
        Column("scale", say("Faktor skala", "Scale factor"), ".4f"),
        Column("pga", "PGA (g)", ".3f"),
        Column("pga_scaled", say("PGA terskala (g)", "Scaled PGA (g)"), ".3f"),
    ]
    files = [
        Column("name", say("Berkas", "File")),
        Column("pair", say("Pasangan", "Pair")),
        Column("component", say("Arah", "Direction")),
        Column("unit", say("Satuan", "Unit")),
        Column("time_step", "dt (s)", "g"),
        Column("count", say("Jumlah nilai", "Values"), "d"),
        Column("pga", "PGA (g)", ".3f"),
    ]
    scaled = [{**pair, "pga_scaled": pair["scale"] * pair["pga"]} for pair in pairs]
    read = [{**file, "pair": str(n)} for n, pair in enumerate(pairs, 1) for file in pair["files"]]
    shown = {*periods[::_TABULATED], periods[-1], result["ratio_min_period"]}
    rows = [
        [Amount(value, ".3f") for value in (period, wanted, mean, mean / wanted)]
        for period, wanted, mean in zip(periods, target, result["mean"], strict=True)
        if period in shown
    ]
    return [
        Verdicts(verdicts),
        Figures(headline, "headline"),
        Chart(
            say(
                "Spektrum {measure} setelah diskalakan, redaman 5%, terhadap target",
                "Scaled {measure} spectra, at 5% damping, against the target",
                measure=measure,
            ),
            "T (s)",
            "Sa (g)",
            lines,
            stamp=stamp(result),
        ),
        tabulated(
            say(
                "Faktor skala, sama untuk kedua komponen; PGA pada arah maksimum",
                "Scale factors, the same for both components; PGA is in the maximum direction",
            ),
            scaled,
            factors,
            keyed=False,
        ),
        Paragraph(
            say(
                "Tiap pasangan mula-mula diskalakan hingga rata-rata geometrik spektrumnya sama dengan "
                "rata-rata geometrik target pada {count} periode. Semuanya lalu dikalikan satu faktor "
                "bersama, yang terkecil yang memenuhi {clause}.",
                "Each pair is first scaled until its spectrum has the target's geometric mean over "
                "{count} periods. All are then multiplied by one common factor, the least that meets "
                "{clause}.",
                clause=at["records_scaling"],
                count=len(periods),
            )
        ),
        Table(
            say("Spektrum rata-rata pada beberapa periode", "The mean spectrum at some of the periods"),
            [
                "T (s)",
                f"{aim} (g)",
                say("Rata-rata (g)", "Mean (g)"),
                say("Rasio", "Ratio"),
            ],
            rows,
        ),
        tabulated(say("Berkas sebagaimana dibaca", "The files as they were read"), read, files, keyed=False),
    ]
