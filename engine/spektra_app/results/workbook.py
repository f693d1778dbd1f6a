"""A small XLSX writer (ECMA-376): values only, and the same bytes for the same rows."""

from __future__ import annotations

import io
import math
import re
import zipfile
from collections.abc import Collection, Iterable, Mapping, Sequence

from spektra_app.readers.table.cells import column_letters

_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
MEDIA_TYPE = f"{_TYPE}.sheet"

Value = str | float | None

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767
# The cell styles: 0 plain, 1 bold, 2 text that stays text even when its cell is edited, 3 rounded.
_STYLES = (
    f'<styleSheet {_MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="0.000"/></numFmts>'
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="4"><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/><xf xfId="0" quotePrefix="1"/>'
    '<xf xfId="0" numFmtId="164" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
    "</styleSheet>"
)
_FROZEN = (
    '<sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
)


def write_xlsx(
    sheets: Mapping[str, Iterable[Sequence[Value]]],
    rounded: Collection[int] = (),
    folded: Collection[int] = (),
) -> bytes:
    """A workbook of these sheets, each with its first row bold and frozen. No text becomes a formula.

    Columns count from 0. The ``rounded`` show three decimals, and keep their values. The ``folded`` are
    grouped and closed, so that the button above them brings them back.
    """
    kinds = {f"worksheets/sheet{n}.xml": "worksheet" for n in range(1, len(sheets) + 1)}
    parts = {
        f"xl/{part}": _sheet(list(rows), rounded, folded)
        for part, rows in zip(kinds, sheets.values(), strict=True)
    }
    kinds["styles.xml"] = "styles"
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in {"workbook.xml": "sheet.main", **kinds}.items()
    )
    names = "".join(
        f'<sheet name="{_escaped(name)}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(sheets, 1)
    )
    index = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{names}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(kinds),
        "xl/styles.xml": _STYLES,
    }
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, xml in (index | parts).items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}', zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _relations(kinds: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{part}"/>'
        for n, (part, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _sheet(rows: list[Sequence[Value]], rounded: Collection[int], folded: Collection[int]) -> str:
    letters = [column_letters(index) for index in range(max(map(len, rows), default=0) or 1)]
    folds = {n + 1: ' collapsed="1"' for n in folded} | dict.fromkeys(folded, ' hidden="1" outlineLevel="1"')
    columns = "".join(
        f'<col min="{n + 1}" max="{n + 1}" width="{_width(rows, n)}" customWidth="1"{folds.get(n, "")}/>'
        for n in range(len(letters))
    )
    body = "".join(
        f'<row r="{line}">'
        + "".join(_cell(f"{letters[n]}{line}", value, line == 1, n in rounded) for n, value in enumerate(row))
        + "</row>"
        for line, row in enumerate(rows, 1)
    )
    # Without the extent, a program that streams the sheet gets a short row wherever its last cell is empty.
    outline = '<sheetFormatPr defaultRowHeight="15" outlineLevelCol="1"/>' if folded else ""
    head = f'<dimension ref="A1:{letters[-1]}{len(rows) or 1}"/>{_FROZEN}{outline}<cols>{columns}</cols>'
    return f"<worksheet {_MAIN}>{head}<sheetData>{body}</sheetData></worksheet>"


def _width(rows: list[Sequence[Value]], column: int) -> int:
    texts = [value for row in rows[:200] for value in row[column : column + 1] if isinstance(value, str)]
    return min(60, 2 + max([9, *map(len, texts)]))


def _cell(reference: str, value: Value, heading: bool, rounded: bool) -> str:
    if isinstance(value, bool):
        return f'<c r="{reference}" t="b"><v>{value:d}</v></c>'
    if isinstance(value, str) and value:
        style = 1 if heading else 2 if value[0] in "=+-@" else 0
        kept = "" if value == " ".join(value.split()) else ' xml:space="preserve"'
        text = f"<t{kept}>{_escaped(value[:_LONGEST_TEXT])}</t>"
        return f'<c r="{reference}" s="{style}" t="inlineStr"><is>{text}</is></c>'
    if value is None or isinstance(value, str) or not math.isfinite(value):
        return ""
    look = ' s="3"' if rounded and isinstance(value, float) else ""
    return f'<c r="{reference}"{look}><v>{value}</v></c>'


def _escaped(text: str) -> str:
    return _NOT_XML.sub(" ", text).translate(_ESCAPES)
