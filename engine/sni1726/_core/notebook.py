"""A result as HTML, for Jupyter and the like. Every text is escaped."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from html import escape

_LEFT = ' style="text-align:left"'


def as_html(result: object, figures: Mapping[str, str]) -> str:
    """The result's main figures, its grade, its verdict, its notes (warnings first) and its working."""
    evidence, steps = getattr(result, "evidence", None), getattr(result, "steps", ())
    notes = sorted(dict.fromkeys(getattr(result, "notes", ())), key=lambda note: note.level != "warning")
    working = [
        (step.label.text(), step.line(), step.clause) for step in (steps() if callable(steps) else steps)
    ]
    reasons = getattr(getattr(result, "verdict", None), "reasons", ())
    main = {**figures, "evidence": evidence} if evidence else figures
    tables = [
        _table(type(result).__name__, list(main.items())),
        _table(
            "Reasons for the verdict", [(each.effect, each.message.text(), each.clause) for each in reasons]
        ),
        _table("Notes", [(note.level, note.text()) for note in notes]),
        _table("Working", working),
    ]
    return "\n".join(table for table in tables if table)


def _table(caption: str, rows: Sequence[Iterable[str]]) -> str:
    body = "".join(f"<tr>{''.join(f'<td{_LEFT}>{escape(cell)}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table><caption{_LEFT}><b>{escape(caption)}</b></caption>{body}</table>" if rows else ""
