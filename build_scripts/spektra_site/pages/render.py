"""Turn a page into the Markdown file that MkDocs builds."""

from __future__ import annotations

import importlib
import json
import math
import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from sni1726.editions import rules_of
from sni1726.messages import Language, Message, format_number
from sni1726.spectra.compare import Ratio

from .. import pages
from ..texts import Text
from . import LANGUAGE_FOLDERS, Page, Site, way_up

_TEMPLATES = Path(__file__).parent.parent / "templates"
_SYMBOL = re.compile(
    r"\b(S(?=(?:DS|D1|MS|M1|s|1|a)\b)|F(?=(?:a|v|PGA)\b)|T(?=[0sLc]\b)|A(?=[0mr]\b)|PGA(?=M\b))(\w+)"
)


def page_module(name: str) -> ModuleType:
    """A module of ``spektra_site.pages``."""
    return importlib.import_module(f"{pages.__name__}.{name}")


def render(page: Page, site: Site, language: Language) -> str:
    """The page as Markdown with front matter.

    An HTML template's output rides in the front matter, where the theme picks it up: tables of figures
    would otherwise go through three HTML parsers in pure Python. The Markdown is then a heading, for
    the search and the skip link.
    """
    root = way_up(LANGUAGE_FOLDERS[language] + page.path)
    scope = {
        **page.values,
        "page": page,
        "site": site,
        "home": way_up(page.path),
        "root": root,
        "script": lambda entry: Markup(site.app.tags(entry, root)),
    }
    templates = environment(language)
    body = templates.get_template(page.template).render(scope)
    head = templates.get_template(page.head).render(scope) if page.head else ""
    title = _say(page.title, language)
    meta: dict[str, object] = {
        "title": title,
        "description": _say(page.description, language),
        "head": head + "".join(site.app.tags(entry, root) for entry in page.scripts),
        "hide": ["navigation"] if page.wide else [],
    }
    if page.template.endswith(".html"):
        meta |= {"html": body, "hide": ["navigation", "toc"] if page.wide else ["toc"]}
        body = f"# {escape(title)} {{#content}}"
    front = "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in meta.items())
    return f"---\n{front}---\n\n{body}\n"


@cache
def environment(language: Language) -> Environment:
    """The templates, with the functions and filters that speak one language."""

    def number(value: float | None, spec: str = ".3f") -> str:
        if value is None or math.isnan(value):
            return "–"
        return format_number(value, language, spec).replace("-", "−")

    # These write most of a region's page, and a template's macros are several times slower.
    def result(key: str, value: float | None, spec: str = ".3f") -> str:
        if value is None:
            return "–"
        return Markup(f'<span data-result="{key}" data-value="{value}">{number(value, spec)}</span>')

    def verdict(found: str) -> str:
        return Markup(
            f'<span class="verdict verdict--{found}">{remembered(f"compare.verdict_{found}")}</span>'
        )

    def ratio(item: Ratio | None, key: str = "ratio") -> str:
        """A ratio over its interval. Only a whole ratio, and no share of one, gets its verdict in words."""
        if item is None:
            return "–"
        value, low, high = (number(each, ".2f") for each in (item.value, item.low, item.high))
        under = ([] if low == high else [f"{low}–{high}"]) + (
            [verdict(item.verdict)] if key == "ratio" else []
        )
        marks = f'data-result="{key}" data-value="{item.value}" data-verdict="{item.verdict}"'
        return Markup(f"<span {marks}>{value}</span><small>{'<br>'.join(under)}</small>")

    def spectrum_rows(periods: Sequence[float], columns: Sequence[Sequence[float]]) -> str:
        row = '<tr><th scope="row">%g</th>' + "<td>%.4f</td>" * len(columns) + "</tr>\n"
        rows = "".join([row % values for values in zip(periods, *columns, strict=True)])
        return Markup(rows.replace(".", format_number(0.5, language)[1]))

    @lru_cache(maxsize=2048)
    def remembered(code: str, /, **values: str) -> str:
        return Text(code, **values).text(language)

    def say(code: str, /, **values: Any) -> str:
        if values and not all(type(value) is str for value in values.values()):
            return Text(code, **values).text(language)
        return remembered(code, **values)

    templates = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        auto_reload=False,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value.text(language) if isinstance(value, Message) else value,
    )
    templates.globals.update(
        language=language,
        t=say,
        result=result,
        rules_of=rules_of,
        ratio=ratio,
        verdict=verdict,
        spectrum_rows=spectrum_rows,
        use=page_module,
        official_app=pages.OFFICIAL_APP,
    )
    templates.filters.update(number=number, symbol=_symbol, say=lambda message: _say(message, language))
    return templates


def _say(message: Message | str, language: Language) -> str:
    return message if isinstance(message, str) else message.text(language)


@cache
def _symbol(text: str) -> Markup:
    """Set the subscripts of the standard's symbols: ``SDS`` becomes S<sub>DS</sub>."""
    return Markup(_SYMBOL.sub(r"\1<sub>\2</sub>", str(escape(text))))
