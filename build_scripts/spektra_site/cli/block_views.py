"""A result's blocks as text. Charts are left out: their figures are in the tables and in the JSON."""

from __future__ import annotations

from collections.abc import Iterable

from spektra_app.results.blocks import (
    Block,
    Cell,
    Conclusion,
    Figure,
    Figures,
    Heading,
    Paragraph,
    Table,
    Title,
    Verdict,
    Verdicts,
    Working,
    in_line,
    remarks_on,
    text_columns,
    written,
)

from .sheet import Sheet

_ABREAST = 4
_BULLETS = {"plain": "", "info": "- ", "warning": "! "}
_SIGNS = {True: "[v]", False: "[X]", None: "[?]"}


def show_blocks(sheet: Sheet, blocks: Iterable[Block]) -> None:
    """Add blocks to a sheet."""
    before: Block | None = None
    for block in blocks:
        count = len(sheet.blocks)
        match block:
            case Title():
                sheet.paragraphs(*(sheet.cell(line) for line in (block.above, block.text, block.below)))
            case Heading():
                title = sheet.cell(block.text)
                sheet.blocks.append(f"{title}\n{('=' if block.level == 1 else '-') * len(title)}")
            case Paragraph():
                sheet.paragraphs(sheet.cell(block.text), bullet=_BULLETS[block.tone])
            case Verdicts() if block.items:
                sheet.blocks.append("\n".join(_verdict(sheet, item) for item in block.items))
            case Conclusion():
                lines = (_verdict(sheet, item) for item in block.items)
                sheet.blocks.append("\n".join([block.text, *lines, block.scope]))
            case Figures():
                _figures(sheet, block)
            case Table() if block.rows:
                rows = [[_cell(sheet, cell) for cell in row] for row in (block.head, *block.rows)]
                sheet.grid(rows, left=text_columns(block))
                sheet.blocks[-1] = f"{sheet.cell(block.caption)}\n{sheet.blocks[-1]}".lstrip("\n")
            case Working() if block.steps:
                lines = (f"{step['label']} [{step['clause']}]\n    {step['line']}" for step in block.steps)
                sheet.blocks.append("\n".join(lines))
        if len(sheet.blocks) > count:
            if isinstance(before, Heading) or getattr(before, "tone", 0) == getattr(block, "tone", 1):
                sheet.blocks[-2:] = ["\n".join(sheet.blocks[-2:])]
            before = block


def _cell(sheet: Sheet, cell: Cell) -> str:
    return sheet.cell(written(cell, sheet.language))


def _verdict(sheet: Sheet, item: Verdict) -> str:
    clause = f" [{item.clause}]" if item.clause else ""
    said = [item.detail, item.needs]
    if stated := item.statement:
        said.append(f"“{stated.text}”: --{stated.option} {stated.value}")
    detail = sheet.cell(" ".join(filter(None, said)))
    line = f"{_SIGNS[item.mark.passed]} {sheet.cell(item.label)}: {_cell(sheet, item.mark)}{clause}"
    return f"{line}\n    {detail}" if detail else line


def _figures(sheet: Sheet, block: Figures) -> None:
    if block.style == "line":
        return sheet.paragraphs(sheet.cell(in_line(block, sheet.language)))
    rows = [_figure(sheet, item) for item in block.items]
    if block.style == "list":
        return sheet.grid(rows, left=(0, 1, 2))
    if block.style == "headline" or any(remark for *_, remark in rows):
        return sheet.grid(rows, left=(0, 2))
    cells = [cell for label, value, _ in rows for cell in (label, f"{value}  ")]
    width = 2 * _ABREAST
    cells += [""] * (-len(cells) % width)
    return sheet.grid([cells[at : at + width] for at in range(0, len(cells), width)], range(0, width, 2))


def _figure(sheet: Sheet, item: Figure) -> list[str]:
    label = item.label + (f" ({item.unit})" if item.unit else "")
    return [sheet.cell(label), _cell(sheet, item.value), sheet.cell(remarks_on(item, sheet.language))]
