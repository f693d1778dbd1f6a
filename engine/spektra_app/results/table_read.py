"""A user's table as it was read, as blocks."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sni1726.messages import Language, text

from .blocks import Block, Cell, Detail, Paragraph, Table

if TYPE_CHECKING:
    from spektra_app.readers.table.read_back import Reading


def reading_blocks(reading: Reading, language: Language) -> list[Block]:
    """Each column's meaning and unit, and the rows left out."""
    labels = {meaning["key"]: meaning["label"] for meaning in reading["meanings"]}
    columns: list[list[Cell]] = [
        [
            column["letter"],
            column["header"],
            text("tables.left_out", language, why=why)
            if (why := column["left_out"])
            else labels.get(column["meaning"] or "", column["meaning"]),
            None if why else column["unit"],
        ]
        for column in reading["columns"]
    ]
    head = [text(f"tables.head_{name}", language) for name in ("column", "header", "meaning", "unit")]
    caption = text("tables.as_read", language) + (f" ({reading['sheet']})" if reading["sheet"] else "")
    blocks: list[Block] = [Table(caption, head, columns)]
    reasons: dict[str, list[int]] = {}
    for row in reading["rows"]:
        if row["left_out"]:
            reasons.setdefault(row["left_out"], []).append(row["line"])
    said = [text("tables.rows_left_out", language, rows=lines, why=why) for why, lines in reasons.items()]
    return [*blocks, Paragraph(" ".join(said))] if said else blocks


def reading_detail(reading: Reading | None, language: Language) -> Detail:
    """The same as detail, for the place ``reading``: the calculator shows it beside the table itself."""
    blocks = reading_blocks(reading, language) if reading else []
    return Detail(text("tables.as_read", language), blocks, "reading")
