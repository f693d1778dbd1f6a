"""A user's table as it was read, as blocks."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sni1726.messages import Language, text

from .blocks import Amount, Block, Cell, Detail, Paragraph, Table

if TYPE_CHECKING:
    from spektra_app.readers.table.read_back import Reading


def reading_blocks(reading: Reading, language: Language, *, rows: bool = False) -> list[Block]:
    """Each column's meaning and unit, and the rows left out. With ``rows``, the other rows too."""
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
    if rows:
        blocks.append(_rows(reading, language))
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


def _rows(reading: Reading, language: Language) -> Table:
    used = [at for at, column in enumerate(reading["columns"]) if not column["left_out"]]
    head = [
        " ".join(filter(None, (reading["columns"][at]["letter"], reading["columns"][at]["unit"])))
        for at in used
    ]
    body: list[list[Cell]] = [
        [str(row["line"]), *(_cell(row["cells"][at]) for at in used)]
        for row in reading["rows"]
        if not row["left_out"]
    ]
    caption = text("tables.rows_as_read", language, shown=len(reading["rows"]), count=reading["row_count"])
    return Table(caption, [text("tables.head_row", language), *head], body)


def _cell(cell: float | str) -> Cell:
    return cell if isinstance(cell, str) else Amount(cell, ".10g")
