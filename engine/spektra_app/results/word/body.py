"""Blocks as the body of a Word document."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from string import ascii_lowercase

from sni1726.messages import Language, text
from spektra_app.results.blocks import (
    Block,
    Cell,
    Chart,
    Conclusion,
    Figure,
    Figures,
    Heading,
    Link,
    Mark,
    Paragraph,
    Table,
    Term,
    Title,
    Verdict,
    Verdicts,
    Working,
    in_line,
    is_empty,
    remarks_on,
    text_columns,
    with_appendix,
    written,
)

from .charts import POINT, Drawn, draw
from .markup import CHART, DRAWING, TAB, TEXT_WIDTH, escaped, field, paragraph, run, symbols
from .tables import Box, table

_TONES = {"plain": "BodyText", "info": "ListBullet", "warning": "Warning"}
_MARKS = {True: ("✓", "Met"), False: ("✕", "NotMet"), None: ("?", "NotChecked")}
_WEB_ADDRESS = re.compile(r"https?://[A-Za-z0-9.-]+(?::\d+)?(?:[/?#][\w\-.~:/?#@!$&'()*+,;=%]*)?", re.ASCII)
_LONGEST_ADDRESS = 2000
"""Word takes a file with a longer link for a damaged one."""

_CONTENTS = "<contents/>"
_CHARTS_ABREAST = 3
_FIGURES_ABREAST = 9
_SHORT_LABEL = 16


class Body:
    """The body's XML, with the charts and the links that it refers to by their numbers."""

    def __init__(self, blocks: Iterable[Block], language: Language) -> None:
        self.language: Language = language
        self.charts: list[Drawn] = []
        self.links: list[str] = []
        self._counts = {"table": 0, "figure": 0}
        self._chapters: list[str] = []
        self._heading = ""
        self._in_figures = False
        parts = []
        for narrow, group in groupby(
            with_appendix(blocks, language), lambda block: isinstance(block, Chart) and block.shape != "wide"
        ):
            if narrow:
                self._in_figures = False
                charts = [block for block in group if isinstance(block, Chart)]
                starts = range(0, len(charts), _CHARTS_ABREAST)
                parts += [self._charts(charts[start : start + _CHARTS_ABREAST]) for start in starts]
            else:
                parts += map(self._block, group)
        self.xml = "".join(parts).replace(_CONTENTS, self._contents())

    def _block(self, block: Block) -> str:
        """Figures that follow figures go on under the same caption, unless they have their own."""
        if is_empty(block):
            return ""
        tabled = isinstance(block, Figures) and block.style != "line"
        continued, self._in_figures = self._in_figures, tabled
        match block:
            case Title():
                return self._title(block)
            case Heading():
                self._heading = block.text
                if block.level == 1:
                    return self._chapter(block.text)
                return paragraph(f"Heading{min(block.level, 3)}", run(block.text))
            case Paragraph():
                return paragraph(_TONES[block.tone], run(block.text))
            case Verdicts():
                return self._verdicts(block, self._heading)
            case Conclusion():
                sign, look = _MARKS[block.permitted]
                verdict = paragraph("Verdict", run(f"{sign}\xa0{block.text}", look), keep=True)
                checks = self._verdicts(block, text("blocks.grounds", self.language)) if block.items else ""
                return verdict + checks + (block.scope and paragraph("SmallText", run(block.scope)))
            case Figures() if not tabled:
                return paragraph("SmallText", run(in_line(block, self.language)))
            case Figures():
                words = block.caption or ("" if continued else self._heading)
                return (words and self._caption("table", words)) + self._figures(block)
            case Table():
                return self._table(block)
            case Chart():
                return self._charts([block])
            case Working():
                rows = [[_words(step[key]) for key in ("label", "line", "clause")] for step in block.steps]
                head = self._head("step", "calculation", "clause")
                return self._caption("table", self._heading) + table(head, rows, (31, 54, 15))
        return ""

    def _title(self, block: Title) -> str:
        hint = text("blocks.signed", self.language)
        facts = [Box(run(words), words) for _, words in block.facts]
        names = [Box(run(name) or run(hint, "Quiet"), name, "TableSignature") for _, name in block.signers]
        return paragraph("Title", run(block.text)) + "".join(
            table([_words(label) for label, _ in pairs], [row], shares, "TitleBlock")
            for pairs, row, shares in (
                (block.facts, facts, (5, 5, 3.5, 1.5)),
                (block.signers, names, (1, 1, 1)),
            )
            if pairs
        )

    def _chapter(self, words: str) -> str:
        """The contents follow the first chapter. The appendix starts a page, so that it can be taken off."""
        self._chapters.append(words)
        n = len(self._chapters)
        marked = f'<w:bookmarkStart w:id="{n}" w:name="_Toc{n}"/>{run(words)}<w:bookmarkEnd w:id="{n}"/>'
        appended = words == text("blocks.appendix", self.language)
        return _CONTENTS * (n == 2) + paragraph("Heading1", marked, new_page=appended)

    def _contents(self) -> str:
        """Only the program that lays the pages out knows their numbers, so it fills them in."""
        lines = [
            f'<w:hyperlink w:anchor="_Toc{n}">{run(str(n))}{TAB}{run(words)}{TAB}'
            + field(rf"PAGEREF _Toc{n} \h", "")
            + "</w:hyperlink>"
            for n, words in enumerate(self._chapters, 1)
        ]
        title = paragraph("TocHeading", run(text("blocks.contents", self.language)))
        return title + "".join(paragraph("Toc1", line, keep=line != lines[-1]) for line in lines)

    def _head(self, *names: str) -> list[Box]:
        return [_words(text(f"blocks.{name}", self.language)) for name in names]

    def _box(self, cell: Cell, style: str = "TableText") -> Box:
        shown = written(cell, self.language)
        if isinstance(cell, Mark):
            sign, look = _MARKS[cell.passed]
            return Box(run(f"{sign}\xa0{shown}", look), f"{sign}_{shown}", style)
        if isinstance(cell, Link) and _can_link(cell.address):
            self.links.append(cell.address)
            linked = f'<w:hyperlink r:id="link{len(self.links)}">{run(shown, "Hyperlink")}</w:hyperlink>'
            return Box(linked, shown, style)
        if isinstance(cell, Term):
            return Box(symbols(shown, "Strong" if cell.look == "grade" else ""), shown, style)
        return Box(run(shown), shown, style)

    def _verdicts(self, block: Verdicts | Conclusion, caption: str) -> str:
        rows = [
            [
                Box(symbols(item.label, "Strong"), item.label),
                self._box(item.mark),
                self._box(" ".join(filter(None, (item.detail, item.needs, _stated(item))))),
                self._box(item.clause),
            ]
            for item in block.items
        ]
        head = self._head("check", "outcome", "detail", "clause")
        return self._caption("table", caption) + table(head, rows, (17, 15, 56, 12))

    def _figures(self, block: Figures) -> str:
        short = all(len(item.label) <= _SHORT_LABEL and not item.remark for item in block.items)
        if block.style == "headline" and len(block.items) <= _FIGURES_ABREAST // 2 + 1:
            return self._strip(block.items, "TableHeadline")
        if block.style == "figures" and short:
            rows = -(-len(block.items) // _FIGURES_ABREAST)
            size = -(-len(block.items) // rows)
            return "".join(self._strip(block.items[n * size :][:size], "TableCentre") for n in range(rows))
        lines = []
        for item in block.items:
            value, remarks = self._box(item.value), remarks_on(item, self.language)
            after = run(f"\xa0{item.unit}" if item.unit else "") + run(remarks and f" ({remarks})", "Quiet")
            lines.append([_words(item.label), value._replace(runs=value.runs + after)])
        return table(self._head("item", "value"), lines, (32, 68))

    def _strip(self, items: Sequence[Figure], style: str) -> str:
        """Figures side by side, each under its label."""
        head = [
            _words(item.label + (f" ({item.unit})" if item.unit else ""), "TableCentre") for item in items
        ]
        rows = [[self._box(item.value, style) for item in items]]
        remarks = [remarks_on(item, self.language) for item in items]
        if any(remarks):
            rows.append([Box(run(remark, "Quiet"), remark, "TableCentre") for remark in remarks])
        return table(head, rows, [1] * len(items))

    def _table(self, block: Table) -> str:
        left = text_columns(block)
        looks = ["TableText" if column in left else "TableNumber" for column in range(len(block.head))]
        head = [_words(*each) for each in zip(block.head, looks, strict=True)]
        rows = [[self._box(*each) for each in zip(row, looks, strict=True)] for row in block.rows]
        return self._caption("table", block.caption or self._heading) + table(head, rows)

    def _charts(self, charts: Sequence[Chart]) -> str:
        """One figure: a wide chart, or narrow ones side by side."""
        share = 1 if charts[0].shape == "wide" else max(len(charts), 2)
        marks = [f"({letter})" for letter in ascii_lowercase] if len(charts) > 1 else [""]
        runs, captions = [], []
        for chart, mark in zip(charts, marks, strict=False):
            self.charts.append(draw(chart, TEXT_WIDTH // 20 // share - 1, mark, self.language))
            runs.append(_inline(len(self.charts), self.charts[-1], chart.caption))
            captions.append(f"{mark} {chart.caption}".strip())
        return paragraph("Figure", *runs) + self._caption("figure", "; ".join(captions))

    def _caption(self, kind: str, words: str) -> str:
        self._counts[kind] += 1
        name = text(f"blocks.{kind}", self.language)
        counter = field(rf"SEQ {name} \* ARABIC", str(self._counts[kind]))
        runs = (run(f"{name} "), counter, symbols(f". {words}"))
        return paragraph("Caption", *runs, keep=kind == "table", centred=kind == "figure")


def _stated(item: Verdict) -> str:
    return f"“{item.statement.text}”" if item.statement and item.statement.made else ""


def _can_link(address: str) -> bool:
    return len(address) <= _LONGEST_ADDRESS and _WEB_ADDRESS.fullmatch(address) is not None


def _words(words: str, style: str = "TableText") -> Box:
    return Box(symbols(words), words, style)


def _inline(n: int, chart: Drawn, description: str) -> str:
    return (
        "<w:r><w:drawing><wp:inline>"
        f'<wp:extent cx="{chart.width * POINT:.0f}" cy="{chart.height * POINT:.0f}"/>'
        f'<wp:docPr id="{n}" name="{n}" descr="{escaped(description)}"/><wp:cNvGraphicFramePr/>'
        f'<a:graphic {DRAWING}><a:graphicData uri="{CHART}"><c:chart xmlns:c="{CHART}" r:id="chart{n}"/>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
