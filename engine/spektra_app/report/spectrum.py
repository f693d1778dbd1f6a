"""The chapters on the hazard and on the design spectrum."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app.results.blocks import (
    Amount,
    Block,
    Cell,
    Chart,
    Figure,
    Figures,
    Link,
    Paragraph,
    Series,
    Table,
    Working,
    number,
)
from spektra_app.results.table_read import reading_blocks

from .parts import Result, Voice, figures, grade, said, stamp

_USUAL_SECONDS = 4.0
_OLD_NAMES = {"SDS": "Am", "SD1": "Ar", "Ts": "Tc"}


class Overlays(NamedTuple):
    """What the reader has laid over the spectrum. ``gaps`` says why one that was asked for is missing."""

    soils: Sequence[Result] = ()
    comparison: Result | None = None
    mcer: bool = False
    long: bool = False
    gaps: Sequence[str] = ()


def symbol_under(edition: int, symbol: str) -> str:
    """The 2002 edition has its own names for the plateau, the 1/T branch and their corner."""
    return _OLD_NAMES.get(symbol, symbol) if edition == 2002 else symbol


def hazard_chapter(spectrum: Result, comparison: Result | None, language: Language) -> list[Block]:
    """The hazard values with their grade, the nearest official points, and the sources."""
    say = Voice(language)
    numbers = figures(
        spectrum,
        ("zone", say("zone"), "d", ""),
        ("ss", "Ss", ".3f", "g"),
        ("s1", "S1", ".3f", "g"),
        ("pga", "PGA", ".3f", "g"),
        ("tl", "TL", ".1f", "s"),
    )
    points: list[list[Cell]] = [
        [
            point["name"] or "; ".join(number(point[key], ".3f", language) for key in ("lat", "lon")),
            Amount(point["distance_km"], ".1f"),
            Amount(point["ss"], ".2f"),
            Amount(point["s1"], ".2f"),
            say("suspect") if point["suspect"] else grade(point["evidence"], language).text,
        ]
        for point in spectrum["nearest_points"] or ()
    ]
    sources = {
        each["id"]: each for each in (*spectrum["sources"], *(comparison["sources"] if comparison else ()))
    }
    cited = [
        Figure(
            "",
            say("source", n=n),
            Link(each["citation"], each["address"]) if each["address"] else each["citation"],
        )
        for n, each in enumerate(sources.values(), 1)
    ]
    return say.section(
        "hazard",
        Paragraph(f"{say('grade')}: {spectrum['evidence_label']}. {spectrum['evidence_meaning']}"),
        Figures(numbers),
        Table(say("nearest"), [say("point"), say("distance"), "Ss (g)", "S1 (g)", say("status")], points),
        Figures(cited, "list"),
        level=1,
    )


def spectrum_chapter(spectrum: Result, overlays: Overlays, language: Language) -> list[Block]:
    """The spectrum's parameters, their working, its chart, and the design category."""
    say, edition = Voice(language), spectrum["edition"]
    parameters = (
        *([("a0", "A0", "g")] if edition == 2002 else []),
        *(("fa", "Fa", ""), ("fv", "Fv", ""), ("sms", "SMS", "g"), ("sm1", "SM1", "g")),
        *(("sds", "SDS", "g"), ("sd1", "SD1", "g"), ("t0", "T0", "s"), ("ts", "Ts", "s")),
        *(("fpga", "FPGA", ""), ("pga_m", "PGAM", "g"), ("ie", "Ie", "")),
    )
    numbers = figures(
        spectrum, *((key, symbol_under(edition, name), ".3f", unit) for key, name, unit in parameters)
    )
    category = []
    if by_risk := spectrum["kds_by_risk"]:
        category.append(say("kds_by_risk", kds=[f"{risk}: {kds}" for risk, kds in by_risk.items()]))
    if spectrum["frames"]:
        category.append(say("frames", frames=spectrum["frames"]))
    return say.section(
        "spectrum",
        Figures([each._replace(interval=None) for each in numbers]),
        Working(spectrum["working"]),
        Paragraph(" ".join(category)) if category else None,
        _chart(spectrum, overlays, say),
        *(_study(spectrum["site_study"], say) if spectrum["site_study"] else ()),
        *_overlaid(spectrum, overlays, say),
        level=1,
    )


def _chart(spectrum: Result, overlays: Overlays, say: Voice) -> Chart:
    periods, site_class, comparison = spectrum["periods"], spectrum["site_class"], overlays.comparison
    own = " ".join(filter(None, (str(spectrum["edition"]) if comparison else "", site_class))) or say(
        "design"
    )
    colour = site_class.lower() if overlays.soils else str(spectrum["edition"]) if comparison else "accent"
    band = (spectrum["sa_low"], spectrum["sa_high"]) if spectrum["sa_low"] else None
    series = [Series(own, periods, spectrum["sa"], colour=colour, band=band)]
    for soil in overlays.soils:
        series.append(
            Series(soil["site_class"], soil["periods"], soil["sa"], colour=soil["site_class"].lower())
        )
    for each in _other_editions(spectrum, comparison):
        label = f"{each['edition']} ({grade(each['evidence'], say.language).text.lower()})"
        series.append(
            Series(label, (comparison or {})["periods"], each["sa"], "dashed", str(each["edition"]))
        )
    if study := spectrum["site_study"]:
        series.append(Series(say("study_curve"), study["periods"], study["sa_study"], "dashed", "sc"))
        series.append(Series(say("study_floor"), periods, study["floor_curve"], "dashed", "error"))
    if overlays.mcer and spectrum["sa_mcer"]:
        series.append(Series("MCER", periods, spectrum["sa_mcer"], "dashed", "ink"))
    if vertical := spectrum["vertical"]:
        series.append(Series(say("vertical_curve"), vertical["periods"], vertical["sa"], "dashed", "muted"))
    caption = ", ".join(filter(None, (say("spectrum"), TITLES[spectrum["edition"]], site_class)))
    end = None if overlays.long else _USUAL_SECONDS
    return Chart(
        caption, say("period_axis"), "Sa (g)", series, stamp=stamp(spectrum, in_full=True), x_max=end
    )


def _study(study: Result, say: Voice) -> list[Block]:
    """A site study's spectrum, its floor, the design values that come of the two, and how it was read."""
    columns = {
        "periods": "T (s)",
        "sa_mcer": "MCER (g)",
        "sa_study": f"{say('study_curve')} (g)",
        "sa_floor": f"{say('study_floor')} (g)",
        "sa": f"{say('design')} (g)",
    }
    rows = zip(*(study[key] for key in columns), strict=True)
    table = Table(
        say("study"), [*columns.values()], [[Amount(value, ".3f") for value in row] for row in rows]
    )
    return [table, *reading_blocks(study["reading"], say.language)]


def _overlaid(spectrum: Result, overlays: Overlays, say: Voice) -> list[Block]:
    """The other curves in figures, and what there is to say of them."""
    comparison = overlays.comparison
    others = [*overlays.soils, *_other_editions(spectrum, comparison)]
    rows: list[list[Cell]] = [
        [
            f"{each['edition']} {each['site_class'] or ''}",
            Amount(each["sds"], ".3f"),
            Amount(each["sd1"], ".3f"),
            each["kds"],
            grade(each["evidence"], say.language).text,
        ]
        for each in ([spectrum, *others] if others else ())
    ]
    old = any(each["edition"] == 2002 for each in (spectrum, *others))
    head = [
        say("curve"),
        *(f"{name}, {_OLD_NAMES[name]} (g)" if old else f"{name} (g)" for name in ("SDS", "SD1")),
    ]
    blocks: list[Block] = [Table(say("curves"), [*head, "KDS", say("status")], rows)]
    if comparison:
        blocks += [Paragraph(change["sentence"]) for change in comparison["changes"]]
        if missing := [str(year) for year in TITLES if not comparison["editions"].get(str(year))]:
            blocks.append(Paragraph(say("not_drawn", years=missing), "info"))
        own = f"{spectrum['edition']}:"
        blocks += said(
            note
            for note in comparison["notes"]
            if note["code"] != "compare.stand_ins" and not note["message"].startswith(own)
        )
    return blocks + [Paragraph(gap, "warning", "overlay") for gap in overlays.gaps]


def _other_editions(spectrum: Result, comparison: Result | None) -> list[Result]:
    readings = comparison["editions"].values() if comparison else ()
    return [each for each in readings if each and each["edition"] != spectrum["edition"]]
