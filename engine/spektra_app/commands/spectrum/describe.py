"""A spectrum as blocks. The calculator has a place for each part."""

from __future__ import annotations

import math

from sni1726.editions import TITLES
from sni1726.messages import Language, text
from spektra_app.inputs.site.describe import category, class_of, headline, parameters
from spektra_app.results.blocks import (
    Block,
    Chart,
    Detail,
    Figure,
    Figures,
    Paragraph,
    Part,
    Series,
    Table,
    Term,
    number,
)
from spektra_app.results.describing import Column, Fields, Voice, cited, grade, records, stamp, tabulated

_STUDIED = ("2/3 hasil studi", "2/3 of the study")
_FLOOR = ("Batas bawah 80%", "80% floor")
_USUAL_SECONDS = 4.0
_FEWEST_DRAWN = 60
"""So many periods are there to draw the curve, and were not asked for one by one."""


def describe(result: Fields, language: Language) -> list[Block]:
    """The design values, the curve, its ordinates and its sources. Nothing where the hazard is not known."""
    if result["sa"] is None:
        return []
    say = Voice(language)
    ordinates = _ordinates(result, say)
    am_ar = [Paragraph(text("compare.am_ar", language), "info")] if result["zone"] else []
    return [
        Part("class", [Figures(class_of(result, say), "line")]),
        Part("headline", [headline(result, say)]),
        Part("chart", [chart(result, say)]),
        Part("parameters", [parameters(result, say), *_categories(result, say), *am_ar]),
        Part("periods", ordinates)
        if len(result["periods"]) < _FEWEST_DRAWN
        else Detail(say("Tabel T dan Sa", "Table of T and Sa"), ordinates, "periods"),
        Part("study", _study(result["site_study"], say) if result["site_study"] else []),
        Part("nearest", [_nearest(result, say)]),
        Part("sources", [cited(result["sources"], say)]),
    ]


def chart(result: Fields, say: Voice) -> Chart:
    """The design spectrum within its interval, with a site study's curves and the vertical one."""
    periods, site_class = result["periods"], result["site_class"]
    band = (result["sa_low"], result["sa_high"]) if result["sa_low"] else None
    series = [
        Series(site_class or say("Desain", "Design"), periods, result["sa"], colour="accent", band=band)
    ]
    if study := result["site_study"]:
        series.append(Series(say(*_STUDIED), study["periods"], study["sa_study"], "dashed", "sc"))
        series.append(Series(say(*_FLOOR), periods, study["floor_curve"], "dashed", "error"))
    if vertical := result["vertical"]:
        known = [math.nan if sa is None else sa for sa in vertical["sa"]]
        series.append(Series(say("Vertikal", "Vertical"), vertical["periods"], known, "dashed", "muted"))
    caption = ", ".join(
        filter(
            None,
            (
                say("Spektrum respons desain", "Design response spectrum"),
                TITLES[result["edition"]],
                site_class,
            ),
        )
    )
    limits = say("Rentang", "Range") if result["evidence"] == "digitised" else ""
    graded = stamp(result, in_full=True)
    return Chart(
        caption,
        say("Periode T (s)", "Period T (s)"),
        "Sa (g)",
        series,
        stamp=graded,
        x_max=_USUAL_SECONDS,
        band=limits,
    )


def _categories(result: Fields, say: Voice) -> list[Block]:
    lead = say("KDS menurut kategori risiko: ", "KDS by risk category: ")
    by_risk = [
        Figure("", ("" if n else lead) + risk, category(kds))
        for n, (risk, kds) in enumerate((result["kds_by_risk"] or {}).items())
    ]
    allowed = say("Rangka momen beton yang diizinkan", "Concrete moment frames allowed")
    frames = [Figure("", allowed, ", ".join(result["frames"]))] if result["frames"] else []
    return [Figures(by_risk, "line"), Figures(frames, "line")]


def _ordinates(result: Fields, say: Voice) -> list[Block]:
    rows = [
        {**row, "t": row["periods"], "hooks": {"period": row["periods"]}}
        for row in records(result, "periods", "sa", "sa_low", "sa_high", "sa_mcer")
    ]
    columns = [
        Column("t", "T (s)", ".3f", keyed=False),
        Column("sa", "Sa (g)", ".4f"),
        Column("sa_low", say("Batas bawah (g)", "Low end (g)"), ".4f"),
        Column("sa_high", say("Batas atas (g)", "High end (g)"), ".4f"),
        Column("sa_mcer", "MCER (g)", ".4f"),
    ]
    vertical = records(result["vertical"], "periods", "sa", "sa_mcer") if result["vertical"] else []
    upright = [
        Column("periods", "Tv (s)", ".3f"),
        Column("sa", "Sav (g)", ".4f"),
        Column("sa_mcer", "SaMv (g)", ".4f"),
    ]
    return [
        tabulated(say("Ordinat spektrum", "Ordinates"), rows, columns),
        tabulated(say("Spektrum vertikal", "The vertical spectrum"), vertical, upright, keyed=False),
    ]


def _study(study: Fields, say: Voice) -> list[Block]:
    """A site study's spectrum, its floor, the design values that come of the two, and how it was read."""
    from spektra_app.results.table_read import reading_detail  # late, so that a first spectrum needs less

    columns = [
        Column("periods", "T (s)", ".3f"),
        Column("sa_mcer", "MCER (g)", ".3f"),
        Column("sa_study", f"{say(*_STUDIED)} (g)", ".3f"),
        Column("sa_floor", f"{say(*_FLOOR)} (g)", ".3f"),
        Column("sa", say("Desain (g)", "Design (g)"), ".3f"),
    ]
    rows = records(study, *(column.key for column in columns))
    return [
        tabulated(say("Spektrum spesifik situs", "The site-specific spectrum"), rows, columns, keyed=False),
        reading_detail(study["reading"], say.language),
    ]


def _nearest(result: Fields, say: Voice) -> Table:
    suspect = Term(say("Diragukan", "Suspect"), "suspect", look="grade")
    rows = [
        {
            **point,
            "name": point["name"]
            or "; ".join(number(point[key], ".3f", say.language) for key in ("lat", "lon")),
            "evidence": suspect if point["suspect"] else grade(point["evidence"], say.language, key=""),
        }
        for point in result["nearest_points"] or ()
    ]
    columns = [
        Column("name", say("Titik", "Point")),
        Column("distance_km", say("Jarak (km)", "Distance (km)"), ".1f"),
        Column("ss", "Ss (g)", ".3f"),
        Column("s1", "S1 (g)", ".3f"),
        Column("evidence", say("Status", "Grade")),
        Column("source", say("Sumber", "Source")),
    ]
    return tabulated(
        say("Titik resmi 2019 terdekat", "Nearest official points of 2019"), rows, columns, keyed=False
    )
