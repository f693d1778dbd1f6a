"""The result of ``records`` as blocks."""

from __future__ import annotations

from sni1726.ground_motions.scaling import FEWEST_PAIRS, FLOOR
from sni1726.messages import Language, text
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

from .parts import Column, Result, stamp, tabulated

_TABULATED = 10
"""The table of spectra has one period in this many, and the one where the mean is weakest."""


def describe_records(result: Result, language: Language) -> list[Block]:
    """The verdicts, the suite against the target, the factors, and the files as they were read."""

    def say(code: str, /, **values: object) -> str:
        return text(f"records.{code}", language, **values)

    periods, target, pairs = result["periods"], result["target"], result["pairs"]
    ratios = {key: result[key] for key in ("ratio_mean", "ratio_min", "ratio_min_period")}
    counts = say("enough_detail", count=result["distinct_pairs"], least=FEWEST_PAIRS)
    verdicts = [
        Verdict(say("passes"), result["passes"], say("passes_detail", **ratios), "11.2.3.2", key="passes"),
        Verdict(say("enough"), result["enough_pairs"], counts, "11.2.2", key="enough_pairs"),
        Verdict(say("selection"), None, say("selection_detail"), "11.2.2"),
        Verdict(say("orientation"), None, say("orientation_detail"), "11.2.4"),
    ]
    headline = [
        Figure("period_low", say("period_low"), Amount(result["period_low"], ".3f"), "s"),
        Figure("period_high", say("period_high"), Amount(result["period_high"], ".3f"), "s"),
        Figure("", say("largest"), Amount(max(pair["scale"] for pair in pairs), ".3f")),
    ]
    lines = [
        Series(say("mean"), periods, result["mean"]),
        Series(say("target"), periods, target, colour="se"),
        Series(say("floor"), periods, [FLOOR * sa for sa in target], "dashed", "error"),
        *(
            Series("" if n else say("each"), periods, [pair["scale"] * sa for sa in pair["sa"]], "faint")
            for n, pair in enumerate(pairs)
        ),
    ]
    factors = [
        Column("name", say("pair")),
        Column("scale", say("scale"), ".4f"),
        Column("pga", "PGA (g)", ".3f"),
        Column("pga_scaled", say("pga_scaled"), ".3f"),
    ]
    files = [
        Column("name", say("file")),
        Column("pair", say("pair")),
        Column("component", say("component")),
        Column("unit", say("unit")),
        Column("time_step", "dt (s)", "g"),
        Column("count", say("count"), "d"),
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
        Chart(say("chart"), "T (s)", "Sa (g)", lines, stamp=stamp(result)),
        tabulated(say("factors"), scaled, factors, keyed=False),
        Paragraph(say("method", count=len(periods))),
        Table(say("spectra"), ["T (s)", f"{say('target')} (g)", f"{say('mean')} (g)", say("ratio")], rows),
        tabulated(say("files"), read, files, keyed=False),
    ]
