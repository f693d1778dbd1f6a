"""The document's styles and numbering. Word's own names are used, so an office's template takes them over."""

from __future__ import annotations

from sni1726.messages import Language

from .markup import COLOURS, FONT, LOCALES, TEXT_WIDTH, WORD

_KEEP = "<w:keepNext/><w:keepLines/>"
_CHAPTERS, _BULLETS = 1, 2


def styles(language: Language) -> str:
    """``styles.xml``, which also sets the language that Word checks the spelling in."""
    fonts = f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:eastAsia="{FONT}" w:cs="{FONT}"/>'
    defaults = (
        f'<w:docDefaults><w:rPrDefault><w:rPr>{fonts}<w:sz w:val="20"/><w:lang w:val="{LOCALES[language]}"/>'
        "</w:rPr></w:rPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        "</w:style>"
    )
    return f"<w:styles {WORD}>{defaults}{_paragraph_styles()}{_character_styles()}{_table_style()}</w:styles>"


def numbering() -> str:
    """``numbering.xml``: the chapters' numbers, and bullets."""
    chapters = "".join(
        _level(level, "decimal", f"Heading{level + 1}", mark, 709 if level < 2 else 850)
        for level, mark in enumerate(("%1", "%1.%2", "%1.%2.%3"))
    )
    kinds = {_CHAPTERS: chapters, _BULLETS: _level(0, "bullet", "ListBullet", "•", 284)}
    abstract = "".join(
        f'<w:abstractNum w:abstractNumId="{n}"><w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>'
        for n, levels in kinds.items()
    )
    used = "".join(f'<w:num w:numId="{n}"><w:abstractNumId w:val="{n}"/></w:num>' for n in kinds)
    return f"<w:numbering {WORD}>{abstract}{used}</w:numbering>"


def _level(level: int, kind: str, style: str, mark: str, indent: int) -> str:
    return (
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:pStyle w:val="{style}"/>'
        f'<w:lvlText w:val="{mark}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr></w:lvl>'
    )


def _paragraph_styles() -> str:
    right, centre = '<w:jc w:val="right"/>', '<w:jc w:val="center"/>'
    boxed = (
        f"<w:keepLines/><w:pBdr>{_rule('left', 'warning', 18, 6)}</w:pBdr>{shade('warning-surface')}"
        f'{_spacing(40, 60)}<w:ind w:left="170"/>'
    )
    foot = f'<w:tabs><w:tab w:val="right" w:pos="{TEXT_WIDTH}"/></w:tabs>'
    listed = (
        '<w:tabs><w:tab w:val="left" w:pos="425"/>'
        f'<w:tab w:val="right" w:leader="dot" w:pos="{TEXT_WIDTH}"/></w:tabs>'
    )
    own = {
        "Table Signature": (_spacing(560, 30), _type(8.5)),
        "Verdict": (_KEEP + _spacing(100, 60), _type(11, bold=True)),
        "Small Text": (_spacing(0, 60), _type(9)),
        "Warning": (boxed, _type(8.5)),
        "Figure": (_KEEP + _spacing(120, 0) + centre + '<w:textAlignment w:val="top"/>', ""),
        "Table Text": (_spacing(30, 30), _type(8.5)),
        "Table Number": (_spacing(30, 30) + right, _type(8.5)),
        "Table Centre": (_spacing(30, 30) + centre, _type(8.5)),
        "Table Headline": (_spacing(40, 40) + centre, _type(13, bold=True)),
        "After Table": ('<w:spacing w:line="140" w:lineRule="exact"/>', _type(4)),
    }
    built_in = {
        "Title": (_KEEP + _spacing(0, 100), _type(16, bold=True)),
        "TOC Heading": (_KEEP + _spacing(300, 100), _type(13, "accent", bold=True)),
        "toc 1": (listed + _spacing(0, 30), _type(9)),
        "heading 1": (_heading(0, 300), _type(13, "accent", bold=True)),
        "heading 2": (_heading(1, 200), _type(11, bold=True)),
        "heading 3": (_heading(2, 160), _type(10, bold=True)),
        "Body Text": (_spacing(0, 120), ""),
        "List Bullet": (_numbered(_BULLETS, 0) + _spacing(0, 60), _type(9)),
        "caption": ("<w:keepLines/>" + _spacing(100, 80), _type(9, bold=True)),
        "footer": (foot, _type(7.5, "muted")),
    }
    return "".join(
        f'<w:style w:type="paragraph" w:customStyle="{name in own:d}" w:styleId="{_id(name)}">'
        f'<w:name w:val="{name}"/><w:basedOn w:val="Normal"/><w:qFormat/>'
        f"<w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
        for name, (layout, look) in (built_in | own).items()
    )


def _character_styles() -> str:
    looks = {
        "Strong": "<w:b/>",
        "Hyperlink": _colour("accent") + '<w:u w:val="single"/>',
        "Quiet": _colour("muted"),
        "Met": _colour("sd"),
        "Not Met": "<w:b/>" + _colour("error"),
        "Not Checked": "<w:i/>" + _colour("warning"),
    }
    return "".join(
        f'<w:style w:type="character" w:styleId="{_id(name)}"><w:name w:val="{name}"/>'
        f"<w:rPr>{look}</w:rPr></w:style>"
        for name, look in looks.items()
    )


def _table_style() -> str:
    rules = _rule("top", "muted", 6) + _rule("bottom", "muted", 6) + _rule("insideH", "line", 4)
    grid = "".join(
        _rule(side, "muted", 6) for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    margins = '<w:left w:w="90" w:type="dxa"/><w:right w:w="90" w:type="dxa"/>'
    return "".join(
        f'<w:style w:type="table" w:customStyle="1" w:styleId="{_id(name)}"><w:name w:val="{name}"/>'
        f"<w:tblPr><w:tblBorders>{lines}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        '<w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr>'
        f"<w:tcPr>{shade('surface')}</w:tcPr></w:tblStylePr></w:style>"
        for name, lines in {"Report Table": rules, "Title Block": grid}.items()
    )


def shade(colour: str) -> str:
    """A background."""
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{COLOURS[colour]}"/>'


def _id(name: str) -> str:
    return name.title().replace(" ", "")


def _heading(level: int, before: int) -> str:
    return f'{_KEEP}{_numbered(_CHAPTERS, level)}{_spacing(before, 100)}<w:outlineLvl w:val="{level}"/>'


def _numbered(kind: int, level: int) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{kind}"/></w:numPr>'


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}"/>'


def _rule(side: str, colour: str, eighths: int, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{COLOURS[colour]}"/>'


def _colour(name: str) -> str:
    return f'<w:color w:val="{COLOURS[name]}"/>'


def _type(points: float, colour: str = "", *, bold: bool = False) -> str:
    return (
        ("<w:b/>" if bold else "") + (_colour(colour) if colour else "") + f'<w:sz w:val="{points * 2:.0f}"/>'
    )
