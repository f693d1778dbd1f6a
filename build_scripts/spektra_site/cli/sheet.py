"""Blocks as plain text. Charts are left out: their figures are in the tables and in the JSON."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Collection, Iterable, Iterator, Sequence

from sni1726.messages import Language
from spektra_app.results.blocks import (
    Block,
    Conclusion,
    Figures,
    Heading,
    Paragraph,
    Table,
    Verdict,
    Verdicts,
    Working,
    in_line,
    remarks_on,
    text_columns,
    written,
)

_ABREAST = 4
_UNLIMITED = 10_000
_NARROWEST = 20
_BULLETS = {"plain": "", "info": "- ", "warning": "! "}
_SIGNS = {True: "[v] ", False: "[X] ", None: "[?] "}


def as_text(blocks: Iterable[Block], language: Language) -> str:
    """The blocks with an empty line between them, but for after a heading and within a list."""
    lines: list[str] = []
    before: Block | None = None
    for block in blocks:
        if own := list(_lines(block, language)):
            listed = (
                isinstance(before, Paragraph) and isinstance(block, Paragraph) and before.tone == block.tone
            )
            lines += own if listed or isinstance(before, Heading | None) else ["", *own]
            before = block
    return "\n".join(lines)


def _lines(block: Block, language: Language) -> Iterator[str]:
    match block:
        case Heading():
            yield from (_inert(block.text), ("=" if block.level == 1 else "-") * len(block.text))
        case Paragraph():
            yield from _wrapped(block.text, _BULLETS[block.tone])
        case Verdicts():
            yield from (line for item in block.items for line in _verdict(item, language))
        case Conclusion():
            yield from _wrapped(block.text)
            yield from _lines(Verdicts(block.items), language)
            yield from _wrapped(block.scope)
        case Figures():
            yield from _figures(block, language)
        case Table() if block.rows:
            yield from _wrapped(block.caption)
            rows = [[written(cell, language) for cell in row] for row in (block.head, *block.rows)]
            yield from _grid(rows, text_columns(block))
        case Working():
            for step in block.steps:
                yield from (f"{step['label']} [{step['clause']}]", f"    {step['line']}")


def _verdict(item: Verdict, language: Language) -> list[str]:
    outcome = f"{item.label}: {written(item.mark, language)}" + (f" [{item.clause}]" if item.clause else "")
    said = [item.detail, item.needs]
    if stated := item.statement:
        said.append(f"--{stated.option} {stated.value}: “{stated.text}”")
    return _wrapped(outcome, _SIGNS[item.mark.passed]) + _wrapped(" ".join(filter(None, said)), "    ")


def _figures(block: Figures, language: Language) -> list[str]:
    if block.style == "line":
        return _wrapped(in_line(block, language))
    rows = [
        [
            item.label + (f" ({item.unit})" if item.unit else ""),
            written(item.value, language),
            remarks_on(item, language),
        ]
        for item in block.items
    ]
    if block.style != "figures" or any(remark for *_, remark in rows):
        return _grid(rows, (0, 1, 2) if block.style == "list" else (0, 2))
    cells, width = [cell for label, value, _ in rows for cell in (label, f"{value}  ")], 2 * _ABREAST
    cells += [""] * (-len(cells) % width)
    return _grid([cells[at : at + width] for at in range(0, len(cells), width)], range(0, width, 2))


def _grid(rows: Sequence[Sequence[str]], left: Collection[int]) -> list[str]:
    """Columns, set right but for those in ``left``. The widest wraps where the terminal is too narrow."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    if not widths:
        return []
    widest = widths.index(max(widths))
    room = _columns() - sum(width + 2 for width in widths) + widths[widest]
    widths[widest] = min(widths[widest], max(room, _NARROWEST))
    lines = []
    for row in rows:
        cells = [_inert(cell) for cell in row]
        whole = cells[widest]
        for part in [whole] if len(whole) <= widths[widest] else textwrap.wrap(whole, widths[widest]):
            cells[widest] = part
            laid = (
                cell.ljust(widths[i]) if i in left else cell.rjust(widths[i]) for i, cell in enumerate(cells)
            )
            lines.append("  ".join(laid).rstrip())
            cells = [""] * len(cells)
    return lines


def _wrapped(words: str, bullet: str = "") -> list[str]:
    indent = " " * len(bullet)
    return textwrap.wrap(
        _inert(words), _columns(), initial_indent=bullet, subsequent_indent=indent, break_on_hyphens=False
    )


def _inert(words: str) -> str:
    """A user's text cannot send codes to the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in words)


def _columns() -> int:
    return shutil.get_terminal_size((_UNLIMITED, 0)).columns
