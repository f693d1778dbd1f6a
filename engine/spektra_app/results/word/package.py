"""The parts of a Word file, zipped."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping, Sequence

from sni1726.messages import Language
from spektra_app.results import workbook
from spektra_app.results.blocks import Block, Title

from .body import Body
from .markup import LOCALES, RELATION, SCHEMAS, TAB, WORD, escaped, field, paragraph, run
from .styles import numbering, styles

_OFFICE = "application/vnd.openxmlformats-officedocument"
_PACKAGE = "application/vnd.openxmlformats-package"
MEDIA_TYPE = f"{_OFFICE}.wordprocessingml.document"

_A4 = (
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1304" w:left="1417" '
    'w:header="567" w:footer="567" w:gutter="0"/>'
)
_SETTINGS = (
    f'<w:settings {WORD}><w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>'
)
_LONGEST_PROPERTY = 255


def write_docx(blocks: Sequence[Block], language: Language, *, footer: str = "", author: str = "") -> bytes:
    """A Word file of A4 pages, each with ``footer`` and its number. The same blocks give the same bytes."""
    body = Body(blocks, language)
    numbers = field("PAGE", "1") + run(" / ") + field("NUMPAGES", "1")
    beside = {
        "styles": styles(language),
        "numbering": numbering(),
        "settings": _SETTINGS,
        "footer": f"<w:ftr {WORD}>{paragraph('Footer', run(footer), TAB, numbers)}</w:ftr>",
    }
    charts = {f"chart{n}": chart for n, chart in enumerate(body.charts, 1)}
    types = {
        "word/document.xml": f"{MEDIA_TYPE}.main",
        "docProps/core.xml": f"{_PACKAGE}.core-properties",
        **{f"word/{name}.xml": f"{_OFFICE}.wordprocessingml.{name}" for name in beside},
        **{f"word/charts/{name}.xml": f"{_OFFICE}.drawingml.chart" for name in charts},
    }
    title = next((block.text for block in blocks if isinstance(block, Title)), "")
    parts: dict[str, str | bytes] = {
        "[Content_Types].xml": _content_types(types),
        "_rels/.rels": _relations(
            {
                "rId1": (f"{RELATION}/officeDocument", "word/document.xml"),
                "rId2": (
                    f"{SCHEMAS}/package/2006/relationships/metadata/core-properties",
                    "docProps/core.xml",
                ),
            }
        ),
        "docProps/core.xml": _properties(title=title, creator=author, language=LOCALES[language]),
        "word/document.xml": (
            f'<w:document {WORD} xmlns:wp="{SCHEMAS}/drawingml/2006/wordprocessingDrawing"><w:body>{body.xml}'
            f'<w:sectPr><w:footerReference w:type="default" r:id="footer"/>{_A4}</w:sectPr>'
            "</w:body></w:document>"
        ),
        "word/_rels/document.xml.rels": _relations(
            {
                **{name: (f"{RELATION}/{name}", f"{name}.xml") for name in beside},
                **{name: (f"{RELATION}/chart", f"charts/{name}.xml") for name in charts},
                **{f"link{n}": (f"{RELATION}/hyperlink", link) for n, link in enumerate(body.links, 1)},
            }
        ),
        **{f"word/{name}.xml": xml for name, xml in beside.items()},
    }
    for name, chart in charts.items():
        data = {"rId1": (f"{RELATION}/package", f"../embeddings/{name}.xlsx")}
        parts[f"word/charts/{name}.xml"] = chart.xml
        parts[f"word/charts/_rels/{name}.xml.rels"] = _relations(data)
        parts[f"word/embeddings/{name}.xlsx"] = chart.workbook
    return _zipped(parts)


def _content_types(types: Mapping[str, str]) -> str:
    by_ending = {
        "rels": f"{_PACKAGE}.relationships+xml",
        "xml": "application/xml",
        "xlsx": workbook.MEDIA_TYPE,
    }
    lines = [f'<Default Extension="{ending}" ContentType="{kind}"/>' for ending, kind in by_ending.items()]
    lines += [f'<Override PartName="/{part}" ContentType="{kind}+xml"/>' for part, kind in types.items()]
    return f'<Types xmlns="{SCHEMAS}/package/2006/content-types">{"".join(lines)}</Types>'


def _relations(links: Mapping[str, tuple[str, str]]) -> str:
    lines = (
        f'<Relationship Id="{name}" Type="{kind}" Target="{escaped(target)}"'
        + (' TargetMode="External"/>' if kind.endswith("hyperlink") else "/>")
        for name, (kind, target) in links.items()
    )
    return f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{"".join(lines)}</Relationships>'


def _properties(**values: str) -> str:
    lines = (f"<dc:{name}>{escaped(value[:_LONGEST_PROPERTY])}</dc:{name}>" for name, value in values.items())
    return (
        f'<cp:coreProperties xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/">{"".join(lines)}</cp:coreProperties>'
    )


def _zipped(parts: Mapping[str, str | bytes]) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
            data = declaration + content if isinstance(content, str) else content
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return out.getvalue()
