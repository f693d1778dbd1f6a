"""A list of sites with their results, as blocks."""

from __future__ import annotations

from sni1726.messages import Language, text
from spektra_app.inputs.site.describe import category
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Part, Table
from spektra_app.results.describing import Column, Fields, Voice, grade, tabulated
from spektra_app.results.table_read import reading_detail


def describe(result: Fields, language: Language) -> list[Block]:
    """How many sites have a result, why the others have none, and the first rows."""
    say = Voice(language)
    counts = [
        Figure("count", say("Lokasi", "Sites"), Amount(result["count"], "d")),
        Figure("failed", say("Tanpa hasil", "With no result"), Amount(result["failed"], "d")),
    ]
    errors = [Column("row", say("Baris", "Row"), "d"), Column("message", say("Sebab", "Why"))]
    return [
        Part("counts", [Figures(counts, "line")]),
        tabulated(say("Baris tanpa hasil", "The rows with no result"), result["errors"], errors, keyed=False),
        _first_rows(result, say),
        reading_detail(result["reading"], language),
    ]


def _first_rows(result: Fields, say: Voice) -> Table:
    """The sites' names, or else the list's first column, and the usual results.

    A result hides an input column of the same name.
    """
    named = (column["header"] for column in result["reading"]["columns"] if column["meaning"] == "name")
    at = next((result["columns"].index(header) for header in named if header in result["columns"]), 0)
    rows = []
    for cells in result["preview"]:
        row = dict(zip(result["columns"], cells, strict=True))
        rows.append(
            {
                **row,
                "first": cells[at] if isinstance(cells[at], str | None) else Amount(cells[at], ".12g"),
                "location": text("place.near", say.language, name=row["near"])
                if row["near"]
                else row["location"],
                "evidence": row["evidence"] and grade(row["evidence"], say.language, key=""),
                "kds": category(row["kds"]),
            }
        )
    columns = [
        Column("first", result["columns"][at]),
        Column("location", say("Lokasi yang dipakai", "Location used")),
        Column("evidence", say("Status", "Grade")),
        Column("ss", "Ss (g)", ".3f"),
        Column("s1", "S1 (g)", ".3f"),
        Column("zone", say("Wilayah gempa", "Zone"), "d"),
        Column("site_class", say("Kelas", "Class")),
        Column("sds", "SDS (g)", ".3f"),
        Column("sd1", "SD1 (g)", ".3f"),
        Column("kds", "KDS"),
        Column("warnings", say("Peringatan", "Warnings")),
    ]
    whole = len(rows) == result["count"]
    first = say(
        "{count} lokasi pertama; berkasnya memuat semua",
        "The first {count} sites; the file has all",
        count=len(rows),
    )
    return tabulated(say("Hasil", "Results") if whole else first, rows, columns, keyed=False)
