"""The queue of existing buildings, as blocks: the head of it, where they are, and the method."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Literal

from sni1726.building.existing import OVERLAP, STOREY_HEIGHT
from sni1726.messages import Language, text
from sni1726.spectra.hazard import INEXACT
from spektra_app.results.blocks import (
    Amount,
    Block,
    Chart,
    Detail,
    Figure,
    Figures,
    Paragraph,
    Series,
    Table,
    number,
)
from spektra_app.results.describing import Column, Fields, Voice, cited, section, tabulated
from spektra_app.results.table_read import reading_detail

from .keys import GROUPS
from .ranking import KINDS, kind_of

_LEADING, _LISTED = 5, 10
"""How many buildings of each group the summary names, and how many get their reasons. The file has all."""
_MOST_AREAS = 40
_MARKS: dict[str, tuple[Literal["circle", "square", "triangle", "diamond"], str]] = {
    "older": ("square", "error"),
    "rise": ("triangle", "2012"),
    "unclear": ("diamond", "sc"),
    "no_rise": ("circle", "muted"),
    "open": ("circle", "sb"),
}


def describe(result: Fields, language: Language) -> list[Block]:
    """What the queue is not, the counts and its head; then three chapters."""
    say, buildings = Voice(language), result["buildings"]
    groups = {group: [each for each in buildings if each["group"] == group] for group in GROUPS}
    kinds = Counter(map(kind_of, buildings))
    counts = [
        Figure("count", say("Bangunan", "Buildings"), Amount(result["count"], "d")),
        *(Figure("", _label(kind, say), Amount(kinds[kind], "d")) for kind in KINDS),
        Figure("failed", say("Baris gagal", "Failed rows"), Amount(result["failed"], "d")),
    ]
    leading = [*groups["older"][:_LEADING], *groups["ranked"][:_LEADING]] or groups["open"][:_LEADING]
    errors = [Column("row", say("Baris", "Row"), "d"), Column("message", say("Sebab", "Why"))]
    queue = [
        *(_with_reasons(group, own, say) for group, own in groups.items()),
        tabulated(
            say("Baris yang gagal", "The rows that failed"),
            result["errors"][:_MOST_AREAS],
            errors,
            keyed=False,
        ),
    ]
    return [
        Paragraph(result["scope"], "warning"),
        Figures(counts),
        Paragraph(text("existing.order", language)),
        _leading(leading, say),
        *section(say("Antrean dan alasannya", "The queue, with reasons"), *queue, level=1),
        *section(say("Sebaran", "Where they are"), _map(result, say), _areas(result, say), level=1),
        *section(say("Metode", "Method"), *map(Paragraph, method(say)), level=1),
        Detail(say("Sumber nilai gempa", "Sources of the hazard"), [cited(result["sources"], say)]),
        reading_detail(result["reading"], language),
    ]


def method(say: Voice) -> list[str]:
    """How the ratio is made, for the report and the workbook."""
    parts = ("editions", "force", "period", "range")
    return [
        text(f"existing.method_{part}", say.language, years=OVERLAP, height=STOREY_HEIGHT) for part in parts
    ]


def _label(kind: str, say: Voice) -> str:
    return text(f"existing.kind_{kind}", say.language)


def _ranged(building: Fields, key: str, say: Voice) -> str | None:
    """A figure with its range, or as much of that as is known."""
    middle, low, high = (
        None if (value := building[key + end]) is None else number(value, ".2f", say.language)
        for end in ("", "_low", "_high")
    )
    if low is None or low == high:
        return middle
    return f"≥ {low}" if high is None else f"{middle or ''} ({low}–{high})".strip()


def _rows(buildings: Sequence[Fields], say: Voice) -> list[Fields]:
    return [
        {
            **each,
            "hooks": {"building": each["name"]},
            "where": f"{each['name']}, {each['region']}",
            "ratio": _ranged(each, "ratio", say),
            "demand": _ranged(each, "demand", say),
            "reason": " ".join(filter(None, (each["reason"], each["warnings"]))),
        }
        for each in buildings
    ]


def _columns(say: Voice) -> list[Column]:
    return [
        Column("rank", "No.", "d"),
        Column("where", say("Bangunan", "Building")),
        Column("year", say("Tahun", "Year"), "d"),
        Column("ratio", say("Rasio (rentang)", "Ratio (range)")),
        Column("demand", say("Tuntutan kini, g (rentang)", "Demand today, g (range)")),
    ]


def _leading(buildings: Sequence[Fields], say: Voice) -> Table:
    caption = say("Yang terdepan di tiap kelompok", "The first of each group")
    return tabulated(caption, _rows(buildings, say), _columns(say), keyed=False)


def _with_reasons(group: str, buildings: Sequence[Fields], say: Voice) -> Table:
    caption = text(f"existing.group_{group}", say.language)
    if len(buildings) > _LISTED:
        caption += say(
            ": {shown} pertama dari {count}; berkas hasil memuat semua",
            ": the first {shown} of {count}; the workbook has all",
            shown=_LISTED,
            count=len(buildings),
        )
    columns = [each for each in _columns(say) if (group, each.key) != ("ranked", "demand")]
    columns.append(Column("reason", say("Alasan", "Reason")))
    return tabulated(caption, _rows(buildings[:_LISTED], say), columns, keyed=False)


def _areas(result: Fields, say: Voice) -> Table:
    """By regency and city, or by province where those are too many to read."""
    few = len(result["regions"]) <= _MOST_AREAS
    area = say("Kabupaten atau kota", "Regency or city") if few else say("Provinsi", "Province")
    columns = [Column("name", area), Column("count", say("Jumlah", "All"), "d")]
    columns += [Column(kind, _label(kind, say), "d") for kind in KINDS]
    caption = say("Jumlah bangunan menurut {area}", "Buildings by {area}", area=area.lower())
    return tabulated(caption, result["regions" if few else "provinces"], columns, keyed=False)


def _map(result: Fields, say: Voice) -> Chart | None:
    if not result["frame"]:
        return None
    west, east, south, north = result["frame"]
    cell = (east - west) / 150
    # The queue is in order, so of the buildings on one spot the most pressing is the last to be put there.
    spots = {(each["lon"] // cell, each["lat"] // cell): each for each in result["buildings"][::-1]}
    coast = [point for line in result["coast"] for point in (*line, (math.nan, math.nan))]
    series = []
    for kind, (style, colour) in _MARKS.items():
        if own := [each for each in spots.values() if kind_of(each) == kind]:
            lons, lats = ([each[axis] for each in own] for axis in ("lon", "lat"))
            series.append(Series(_label(kind, say), lons, lats, style, colour))
    series.append(Series("", [x for x, _ in coast], [y for _, y in coast], "faint"))
    graded = f"{say('Status nilai gempa', 'Grade of the hazard')}: {result['evidence_label']}"
    return Chart(
        say(
            "Peta bangunan. Bila beberapa bertumpuk, yang tampak adalah yang terdepan dalam antrean",
            "Map of the buildings. Where several share a spot, the first in the queue is shown",
        ),
        say("Bujur (°)", "Longitude (°)"),
        say("Lintang (°)", "Latitude (°)"),
        series,
        stamp=Paragraph(graded, "warning" if result["evidence"] in INEXACT else "plain"),
        frame=(west, east, south, north),
    )
