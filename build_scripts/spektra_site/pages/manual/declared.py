"""The developer pages' reference tables, and the JSON Schema files, from the commands' declarations."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any

from sni1726.messages import Language, in_language
from spektra_app import commands
from spektra_app.declare import Flag, Option

from ...declared.schema import DEFINITIONS, Schema, all_definitions, result_schema
from ...declared.usage import placeholder, usage
from .. import Site

PRINTED = (*commands.ON_THE_LINE, "export")
"""The commands whose result ``--json`` prints."""


def files(site: Site) -> None:
    """A JSON Schema for each of them."""
    for name in PRINTED:
        schema = result_schema(commands.command(name))
        site.write(f"schemas/{name}.schema.json", json.dumps(schema, ensure_ascii=False, indent=1) + "\n")


def site_options(site: Site, language: Language) -> str:
    """The options that name a site, which most commands share."""
    return _options(commands.command("spectrum").groups[0].options, language)


def options(site: Site, language: Language, command: str, like: str = "") -> str:
    """A command's options beyond the site's, and beyond those of the command that it is ``like``."""
    shown = [*commands.command("spectrum").groups[0].options, *(usage(like).options.values() if like else ())]
    own = list(usage(command).options.values())
    whole_site = "place" in usage(command).options
    return _options((each for each in own if not (whole_site and each in shown)), language)


def results(site: Site, language: Language) -> str:
    """Every shape of a result: the commands' own first, each with what it adds to the shape it extends."""
    schemas = all_definitions().schemas
    tops = {commands.command(name).result.__name__: name for name in PRINTED}
    names = list(tops)
    for name in names:
        found = [_base(name, schemas), *_references(schemas[name])]
        names += [each for each in dict.fromkeys(found) if each and each not in names]
    return "\n\n".join(_shape(name, schemas, tops.get(name)) for name in names)


def _options(declared: Iterable[Option[Any]], language: Language) -> str:
    def typed(option: Option[Any]) -> str:
        if option.positional:
            return f"`{option.name.upper()}`"
        return f"`--{option.name}`" + ("" if isinstance(option, Flag) else f" {_code(placeholder(option))}")

    return _table(("Option", "Meaning"), ((typed(each), each.described(language)) for each in declared))


def _shape(name: str, schemas: dict[str, Schema], command: str | None) -> str:
    base = _base(name, schemas)
    inherited = schemas[base]["properties"] if base else {}
    own = [(key, field) for key, field in schemas[name]["properties"].items() if key not in inherited]
    sentences = [" ".join(schemas[name]["description"].replace("``", "`").split())]
    if command:
        about = in_language(commands.command(command).about, "en")
        sentences = [
            f"This is the result of `{command}`: {about} ([schema](site:schemas/{command}.schema.json))."
        ]
    if base:
        sentences.append(f"It has all the keys of {_link(base)}.")
    rows = ((f"`{key}`", _type(field), field.get("description", "")) for key, field in own)
    table = _table(("Key", "Type", "Holds"), rows) if own else ""
    return f"### {name}\n\n{' '.join(sentences)}\n\n{table}"


def _base(name: str, schemas: dict[str, Schema]) -> str | None:
    """The largest other shape that this one contains whole. A ``TypedDict`` does not keep its bases."""
    own = schemas[name]["properties"].items()
    within = [other for other, schema in schemas.items() if schema["properties"].items() < own]
    return max(within, key=lambda other: len(schemas[other]["properties"]), default=None)


def _references(schema: object) -> Iterator[str]:
    if isinstance(schema, dict) and isinstance(reference := schema.get("$ref"), str):
        yield reference.removeprefix(DEFINITIONS)
    for part in schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ():
        yield from _references(part)


def _type(schema: Schema) -> str:
    if "$ref" in schema:
        return _link(schema["$ref"].removeprefix(DEFINITIONS))
    if "anyOf" in schema:
        return " or ".join(map(_type, schema["anyOf"]))
    if "enum" in schema:
        return ", ".join(f"`{value}`" for value in schema["enum"])
    if inner := schema.get("items") or schema.get("additionalProperties"):
        return f"{'list' if 'items' in schema else 'map'} of {_type(inner)}"
    return str(schema.get("type", "bytes" if "contentMediaType" in schema else "any"))


def _link(name: str) -> str:
    return f"[{name}](#{name.lower()})"


def _code(text: str) -> str:
    return ", ".join(f"`{part}`" for part in text.split("|"))


def _table(head: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    lines = [head, ("---",) * len(head), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)
