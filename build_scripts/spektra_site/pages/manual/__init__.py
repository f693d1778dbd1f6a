"""The manual's generated tables and figures.

A line ``<!-- generated: manual.module.function arguments -->`` in ``docs/`` is replaced by what that function
returns for the site, the language and the arguments.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable

from sni1726.messages import Language, Message, format_number

from ..render import environment

Cell = Message | str | float | tuple[float | None, str] | None
"""Words, a number as short as it is, or a number with its format."""


def written(cell: Cell, language: Language) -> str:
    """A cell as text.

    >>> written((1680.776, ",.1f"), "id"), written(0.25, "id"), written(None, "en")
    ('1.680,8', '0,25', '–')
    """
    if isinstance(cell, Message):
        return cell.text(language)
    if isinstance(cell, str):
        return cell
    value, spec = cell if isinstance(cell, tuple) else (cell, "g")
    return "–" if value is None else format_number(value, language, spec)


def table(
    language: Language,
    caption: Message | str,
    head: Iterable[Cell],
    rows: Iterable[Iterable[Cell]],
    *,
    words: Collection[int] = (),
    folded: bool = False,
) -> str:
    """A table whose first column names its rows. ``words`` are the other columns that hold text."""
    return (
        environment(language)
        .get_template("manual/table.html")
        .render(
            caption=caption,
            head=[written(cell, language) for cell in head],
            rows=[[written(cell, language) for cell in row] for row in rows],
            words={0, *words},
            folded=folded,
        )
    )


def figure(path: str, alt: str, width: int, height: int, kind: str = "") -> str:
    """A picture that the site holds, with its size so that the page does not shift as it loads.

    A ``map`` takes the page's whole width, and a ``square`` less than a chart does.
    """
    image = f"![{alt}](site:{path}){{ width={width} height={height} }}"
    classes = f"chart chart--{kind}" if kind else "chart"
    return f'<figure class="{classes}" markdown="span">{image}</figure>'
