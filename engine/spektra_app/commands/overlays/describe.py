"""Several spectra on one chart, and their design values side by side."""

from __future__ import annotations

from sni1726.editions import EDITIONS
from sni1726.messages import Language
from spektra_app.commands.compare.describe import describe as describe_comparison
from spektra_app.commands.spectrum.describe import chart
from spektra_app.inputs.site.describe import category, symbol_under
from spektra_app.results.blocks import Block, Chart, Paragraph, Part, Series, Table, placed
from spektra_app.results.describing import Column, Fields, Voice, grade, tabulated


def describe(result: Fields, language: Language) -> list[Block]:
    """The chart, each curve's figures, and what changed between the editions."""
    say, spectrum, comparison = Voice(language), result["spectrum"], result["comparison"]
    readings = comparison["editions"].values() if comparison else ()
    editions = [each for each in readings if each and each["edition"] != spectrum["edition"]]
    others = [*result["soils"], *editions]
    blocks: list[Block] = [Part("chart", [_chart(result, editions, say)])]
    if others:
        blocks.append(_curves([spectrum, *others], say))
    if comparison:
        blocks += placed(describe_comparison(comparison, language), "changes")
        if missing := [str(year) for year in EDITIONS if not comparison["editions"].get(str(year))]:
            blocks.append(
                Paragraph(
                    say(
                        "Edisi {years} tidak tergambar karena nilai gempanya tidak tersedia.",
                        "Not drawn, for lack of hazard values: {years}.",
                        years=missing,
                    ),
                    "info",
                )
            )
    return blocks


def _chart(result: Fields, editions: list[Fields], say: Voice) -> Chart:
    spectrum, comparison = result["spectrum"], result["comparison"]
    alone = chart(spectrum, say)
    own, *rest = alone.series
    if comparison:
        own = own._replace(label=f"{spectrum['edition']} {own.label}", colour=str(spectrum["edition"]))
    if result["soils"]:
        own = own._replace(colour=spectrum["site_class"].lower())
    lines = [
        Series(soil["site_class"], soil["periods"], soil["sa"], colour=soil["site_class"].lower())
        for soil in result["soils"]
    ]
    for each in editions:
        label = f"{each['edition']} ({grade(each['evidence'], say.language).text.lower()})"
        band = (each["sa_low"], each["sa_high"]) if each["sa_low"] else None
        lines.append(Series(label, comparison["periods"], each["sa"], "dashed", str(each["edition"]), band))
    if "mcer" in result["shown"] and spectrum["sa_mcer"]:
        lines.append(Series("MCER", spectrum["periods"], spectrum["sa_mcer"], "dotted", "ink"))
    return alone._replace(
        series=[own, *lines, *rest], x_max=None if "long" in result["shown"] else alone.x_max
    )


def _curves(spectra: list[Fields], say: Voice) -> Table:
    editions = [each["edition"] for each in spectra]
    rows = [
        {
            **each,
            "name": f"{each['edition']}\xa0{each['site_class'] or ''}",
            "kds": category(each["kds"]),
            "evidence": grade(each["evidence"], say.language),
            "hooks": {"edition": each["edition"], "site-class": each["site_class"] or ""},
        }
        for each in spectra
    ]
    columns = [
        Column("name", say("Kurva", "Curve")),
        *(Column(key, f"{symbol_under(key.upper(), *editions)} (g)", ".3f") for key in ("sds", "sd1")),
        Column("kds", "KDS"),
        Column("evidence", say("Status", "Grade")),
    ]
    return tabulated(say("Parameter setiap kurva", "The parameters of each curve"), rows, columns)
