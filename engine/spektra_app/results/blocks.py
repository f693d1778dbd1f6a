"""A result described for a reader, once. The terminal, the page and the Word file are drawn from these.

All text is plain and already in the reader's language. Numbers stay numbers, with a format such as ``.3f``.
Labels, captions and headings get the standard's subscripts (SDS, Ta). Text in a cell or a paragraph does
not, so that is where a user's own text belongs.

A description has three depths. What stands before the first ``Heading`` is the answer, which every medium
shows at once. Headed sections follow, as far as there is room. ``Detail`` is shown only on request.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from sni1726.messages import Language, format_number, text

NOTHING = "–"
_OUTCOMES = {True: "blocks.met", False: "blocks.not_met", None: "blocks.not_checked"}


class Amount(NamedTuple):
    """A number and its format. None is shown as a dash. ``key`` is its key in the JSON result, if any.

    One that is a ``ceiling`` only says that the true value is less.
    """

    value: float | None
    spec: str = "g"
    key: str = ""
    ceiling: bool = False


class Mark(NamedTuple):
    """A check's outcome in a cell: met, not met, or None for not checked. ``word`` replaces the usual one."""

    passed: bool | None
    word: str = ""


class Term(NamedTuple):
    """The product's own words in a cell, which may hold symbols, and the result's value that they name.

    With a ``look``, the page draws it as the badge of that grade or design category.
    """

    text: str
    value: str | None = None
    key: str = ""
    look: Literal["", "grade", "kds"] = ""


class Link(NamedTuple):
    """Text that leads to a web address."""

    text: str
    address: str


class Pick(NamedTuple):
    """Text that, in the calculator, is a button which gives an option a value."""

    text: str
    option: str
    value: str


Cell = str | Amount | Mark | Term | Link | Pick | None


class Title(NamedTuple):
    """A report's title block: its name, some facts, and who signs it. Each of those is a label and a text."""

    text: str
    facts: Sequence[tuple[str, str]] = ()
    signers: Sequence[tuple[str, str]] = ()


class Heading(NamedTuple):
    """The title of a section (level 1), or of a part of one (levels 2 and 3)."""

    text: str
    level: int = 1


class Paragraph(NamedTuple):
    """Prose, a remark, or a warning. ``code`` is that of the note which it shows."""

    text: str
    tone: Literal["plain", "info", "warning"] = "plain"
    code: str = ""


class Statement(NamedTuple):
    """What the user can say to settle a doubt, by adding ``value`` to the list in ``option``."""

    text: str
    option: str
    value: str
    made: bool


class Verdict(NamedTuple):
    """One check. ``passed`` is None where it is not decided: ``needs`` then says what would decide it.

    ``word`` replaces the usual word for the outcome, and ``key`` is the outcome's key in the JSON result.
    The calculator puts the field of each option in ``settle`` beside it, and a box to tick for a
    ``statement``. A ``minor`` one needs no attention, so a short form only names it.
    """

    label: str
    passed: bool | None
    detail: str = ""
    clause: str = ""
    word: str = ""
    key: str = ""
    needs: str = ""
    settle: Sequence[str] = ()
    statement: Statement | None = None
    decides: bool = True
    minor: bool = False

    @property
    def mark(self) -> Mark:
        """The outcome. What does not decide is never marked as a failure."""
        return Mark(self.passed if self.decides else self.passed or None, self.word)


class Verdicts(NamedTuple):
    """A list of checks. Those among a command's blocks open its report."""

    items: Sequence[Verdict]


class Conclusion(NamedTuple):
    """Whether a structure is permitted, the checks that this rests on, and what is never checked."""

    permitted: bool | None
    text: str
    items: Sequence[Verdict]
    scope: str = ""


class Figure(NamedTuple):
    """A named value. ``key`` is its key in the JSON result.

    ``interval`` has the ends of its 90% interval or, if it is not ``estimated``, the limits of a reading.
    """

    key: str
    label: str
    value: Cell
    unit: str = ""
    remark: str = ""
    interval: tuple[Cell, Cell] | None = None
    estimated: bool = True


class Figures(NamedTuple):
    """Named values: many small ones, a few large (``headline``), one a line (``list``), or a ``line``.

    Word sets them as a table, under ``caption`` or else under the words of the last heading. Those that
    name the ``subject`` of a result are repeated at the top of its report.
    """

    items: Sequence[Figure]
    style: Literal["figures", "headline", "list", "line"] = "figures"
    caption: str = ""
    subject: bool = False


class Table(NamedTuple):
    """A table with a caption and one row of headings.

    ``hooks`` has each row's ``data-`` attributes for the page, such as ``{"storey": "Roof"}``.
    """

    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    hooks: Sequence[Mapping[str, object]] = ()


class Series(NamedTuple):
    """One line of a chart; NaN breaks it. A line with no label is left out of the legend.

    A ``style`` that names a shape puts that mark at each point, and no line.

    ``band`` has the low and the high values round the line. ``colour`` is a name of the theme's, such as
    ``error`` for a limit; without one, the lines take the usual colours in turn.
    """

    label: str
    x: Sequence[float]
    y: Sequence[float]
    style: Literal["solid", "dashed", "dotted", "faint", "circle", "square", "triangle", "diamond"] = "solid"
    colour: str = ""
    band: tuple[Sequence[float], Sequence[float]] | None = None


class Stratum(NamedTuple):
    """A shaded stretch of a chart's vertical axis."""

    top: float
    bottom: float
    label: str
    colour: str


class Chart(NamedTuple):
    """Lines on two axes. A ``height`` or ``depth`` chart is narrow, and stands beside its neighbours.

    ``stamp`` is written on the chart, so that the grade of the hazard travels with a copy of it.
    ``band`` names the lines' bands, where they are not 90% intervals. A ``frame`` makes it a map, with one
    scale on both axes: it has the west, east, south and north edges, in whole degrees.

    With ``bars`` it has a group of level bars under each of those names, one for each series: ``x`` has their
    lengths, and ``band`` their whiskers. Their shades go from white to solid, to read in black and white.
    """

    caption: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    shape: Literal["wide", "height", "depth"] = "wide"
    stamp: Paragraph | None = None
    x_max: float | None = None
    strata: Sequence[Stratum] = ()
    band: str = ""
    frame: tuple[int, int, int, int] | None = None
    bars: Sequence[str] = ()


class Working(NamedTuple):
    """Items of a result's ``working``."""

    steps: Sequence[Mapping[str, Any]]


class Detail(NamedTuple):
    """Blocks for the reader who asks: a fold on the page, ``--working`` in the terminal, an appendix in Word.

    ``place`` is as in ``Part``.
    """

    title: str
    blocks: Sequence[Block]
    place: str = ""


class Part(NamedTuple):
    """Blocks that the calculator's page may have a place of its own for. Other media show them in line."""

    place: str
    blocks: Sequence[Block]


Block = (
    Title | Heading | Paragraph | Verdicts | Conclusion | Figures | Table | Chart | Working | Detail | Part
)


def placed(blocks: Iterable[Block], place: str) -> list[Block]:
    """The blocks that are marked for one place."""
    marked = (block for block in blocks if isinstance(block, Detail | Part) and block.place == place)
    return [block for each in marked for block in each.blocks]


def without(blocks: Iterable[Block], *places: str) -> list[Block]:
    """The blocks but for those of some places."""
    return [block for block in blocks if not (isinstance(block, Detail | Part) and block.place in places)]


def split_details(blocks: Iterable[Block]) -> tuple[list[Block], list[Detail]]:
    """The blocks that are always shown, with each ``Part`` opened, and the details among them."""
    shown: list[Block] = []
    details: list[Detail] = []
    for block in blocks:
        if isinstance(block, Detail | Part):
            own, inner = split_details(block.blocks)
            if isinstance(block, Part):
                shown += own
            elif not all(map(is_empty, own)):
                details.append(block._replace(blocks=own))
            details += inner
        else:
            shown.append(block)
    return shown, details


def with_appendix(blocks: Iterable[Block], language: Language) -> list[Block]:
    """The blocks of a document, with every ``Detail`` moved to a last chapter."""
    shown, details = split_details(blocks)
    if details:
        shown.append(Heading(text("blocks.appendix", language)))
    for detail in details:
        shown.append(Heading(detail.title, 2))
        shown += [each._replace(level=3) if isinstance(each, Heading) else each for each in detail.blocks]
    return shown


def is_empty(block: Block) -> bool:
    """Whether a block has nothing to show."""
    if isinstance(block, Detail | Part):
        return all(map(is_empty, block.blocks))
    return not isinstance(block, Conclusion) and any(
        not getattr(block, part, True) for part in ("items", "rows", "steps")
    )


def number(value: float | None, spec: str, language: Language) -> str:
    """A number as the working writes it too: the language's decimal mark, no thousands mark, no exponent.

    >>> number(1680.776, ",.1f", "id"), number(-0.0004, ".2f", "en"), number(2.5e6, "g", "en")
    ('1680,8', '0.00', '2500000')
    """
    if value is None or not math.isfinite(value):
        return NOTHING
    spec = spec.replace(",", "") or "g"
    if spec.endswith("g"):
        digits, _, exponent = format(value, spec).partition("e")
        spec = f".{max(0, len(digits.partition('.')[2]) - int(exponent or 0))}f"
    shown = format_number(value, language, spec)
    return shown if shown.strip("-0.,%") else shown.lstrip("-")


def written(cell: Cell, language: Language) -> str:
    """A cell as text."""
    match cell:
        case None:
            return NOTHING
        case Amount():
            return "< " * cell.ceiling + number(cell.value, cell.spec, language)
        case Mark():
            return cell.word or text(_OUTCOMES[cell.passed], language)
        case Term() | Link() | Pick():
            return cell.text
    return cell


def remarks_on(figure: Figure, language: Language) -> str:
    """A figure's remark and its interval, as text."""
    ends = dict(zip(("low", "high"), (written(end, language) for end in figure.interval or ()), strict=False))
    interval = ends and text("blocks.interval" if figure.estimated else "blocks.limits", language, **ends)
    return "; ".join(filter(None, (figure.remark, interval or "")))


def in_line(block: Figures, language: Language) -> str:
    """Figures as one line of text."""
    parts = (f"{item.label}: {written(item.value, language)} {item.unit}" for item in block.items)
    return " · ".join(part.removeprefix(": ").strip() for part in parts)


def text_columns(table: Table) -> list[int]:
    """The columns that are set left: the first, and those with no number in them."""
    return [
        column
        for column in range(len(table.head))
        if column == 0 or not any(isinstance(row[column], Amount) for row in table.rows)
    ]


def colours(chart: Chart) -> list[str]:
    """The theme's name for the colour of each line."""
    usual = ("accent", "se", "sc", "sb", "sd", "2012")
    names: list[str] = []
    taken = 0
    for series in chart.series:
        if series.colour or series.style == "faint":
            names.append(series.colour or "muted")
        else:
            names.append(usual[taken % len(usual)])
            taken += 1
    return names


def shades(chart: Chart) -> list[float]:
    """How solid each series' bars are filled, from 0 for the oldest to 1.

    >>> shades(Chart("", "", "", [Series("", [], [])] * 3))
    [0.0, 0.5, 1.0]
    """
    last = len(chart.series) - 1
    return [n / last if last else 1.0 for n in range(last + 1)]


def to_json(blocks: Iterable[Block], language: Language) -> list[dict[str, Any]]:
    """Blocks for the calculator's ``views/blocks.ts``. Each number has its value and its written form.

    >>> to_json([Figures([Figure("v", "V", Amount(1680.776, ".1f"), "kN")])], "id")[0]["items"][0]["value"]
    {'kind': 'amount', 'text': '1680,8', 'value': 1680.776, 'key': 'v'}
    """
    shown = (block for block in blocks if not is_empty(block))
    return [{"kind": type(block).__name__.lower(), **_fields(block, language)} for block in shown]


def _fields(block: Block, language: Language) -> dict[str, Any]:
    match block:
        case Verdicts() | Conclusion():
            return {**block._asdict(), "items": [_verdict(item, language) for item in block.items]}
        case Figures():
            return {"style": block.style, "items": [_figure(item, language) for item in block.items]}
        case Table():
            rows = [[_cell(cell, language) for cell in row] for row in block.rows]
            return {
                "caption": block.caption,
                "head": [*block.head],
                "rows": rows,
                "left": text_columns(block),
                "hooks": [dict(hook) for hook in block.hooks],
            }
        case Chart():
            return {
                **block._asdict(),
                "series": [_line(*each) for each in zip(block.series, colours(block), strict=True)],
                "stamp": block.stamp and block.stamp._asdict(),
                "strata": [stratum._asdict() for stratum in block.strata],
            }
        case Working():
            return {"steps": [dict(step) for step in block.steps]}
        case Detail() | Part():
            return {**block._asdict(), "blocks": to_json(block.blocks, language)}
    return block._asdict()


def _verdict(item: Verdict, language: Language) -> dict[str, Any]:
    statement = item.statement and item.statement._asdict()
    return {**item._asdict(), "word": written(item.mark, language), "statement": statement}


def _figure(figure: Figure, language: Language) -> dict[str, Any]:
    ends = zip(figure.interval or (), ("_low", "_high"), strict=False)
    return {
        **figure._asdict(),
        "value": _cell(figure.value, language, figure.key),
        "interval": [_cell(end, language, figure.key and figure.key + suffix) for end, suffix in ends]
        or None,
    }


def _cell(cell: Cell, language: Language, key: str = "") -> dict[str, Any]:
    value: float | str | None
    match cell:
        case None | str():
            return {"kind": "text", "text": written(cell, language), "value": cell, "key": key}
        case Amount():
            value, key = _finite(cell.value), cell.key or key
        case Term():
            value, key = cell.value, cell.key or key
        case Mark():
            value = cell.passed
        case Link():
            value = cell.address
        case Pick():
            value, key = cell.value, cell.option
    shown = {"kind": type(cell).__name__.lower(), "text": written(cell, language), "value": value, "key": key}
    return {**shown, "look": cell.look} if isinstance(cell, Term) else shown


def _line(series: Series, colour: str) -> dict[str, Any]:
    return {
        **series._asdict(),
        "x": [_finite(value) for value in series.x],
        "y": [_finite(value) for value in series.y],
        "colour": colour,
        "band": series.band and [[_finite(value) for value in edge] for edge in series.band],
    }


def _finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None
