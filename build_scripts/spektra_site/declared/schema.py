"""A command's declared result as a JSON Schema."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import is_dataclass
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NotRequired,
    Required,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)

from spektra_app import commands
from spektra_app.declare import Command
from spektra_app.inputs.site.keys import DesignResult, SiteResult
from spektra_app.results.keys import Result

Schema = dict[str, Any]

DEFINITIONS = "#/$defs/"
_PLAIN: dict[object, Schema] = {
    NoneType: {"type": "null"},
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    float: {"type": "number"},
    str: {"type": "string"},
    bytes: {"contentMediaType": "application/octet-stream"},
    Any: {},
    object: {},
}


class Definitions:
    """The schema of each ``TypedDict`` or dataclass met so far, by its name."""

    def __init__(self) -> None:
        self.schemas: dict[str, Schema] = {}
        self.classes: dict[str, type] = {}

    def of(self, hint: Any) -> Schema:
        """The schema of a type. A ``TypedDict`` or a dataclass is defined once, and referred to."""
        origin, parts = get_origin(hint), get_args(hint)
        if origin is Annotated:
            return {**self.of(parts[0]), "description": parts[1]}
        if origin in (Required, NotRequired):
            return self.of(parts[0])
        if origin in (Union, UnionType):
            return {"anyOf": [self.of(part) for part in parts]}
        if origin is Literal:
            return {"enum": list(parts)}
        if origin is tuple and Ellipsis not in parts:
            return {"type": "array", "prefixItems": [self.of(part) for part in parts]}
        if origin in (list, tuple, Sequence):
            return {"type": "array", "items": self.of(parts[0])}
        if origin in (dict, Mapping):
            return {"type": "object", "additionalProperties": self.of(parts[1])}
        if is_typeddict(hint) or is_dataclass(hint):
            self._define(hint)
            return {"$ref": DEFINITIONS + hint.__name__}
        return _PLAIN[hint]

    def _define(self, shape: Any) -> None:
        name = shape.__name__
        if self.classes.setdefault(name, shape) is not shape:
            raise TypeError(f"{shape.__module__} and {self.classes[name].__module__} both declare {name}")
        if name in self.schemas:
            return
        schema: Schema = {"type": "object", "description": (shape.__doc__ or "").strip().partition("\n\n")[0]}
        self.schemas[name] = schema
        hints = get_type_hints(shape, include_extras=True)
        schema["properties"] = {key: self.of(hint) for key, hint in hints.items()}
        schema["required"] = [key for key, hint in hints.items() if _required(shape, key, hint)]


def _required(shape: Any, key: str, hint: Any) -> bool:
    """``__optional_keys__`` cannot see a ``NotRequired`` in an annotation that is still text."""
    inner = get_args(hint)[0] if get_origin(hint) is Annotated else hint
    marker = get_origin(inner)
    optional = key in getattr(shape, "__optional_keys__", ()) or marker is NotRequired
    return marker is Required or not optional


def result_schema(command: Command) -> Schema:
    """The whole schema of one command's ``--json``."""
    definitions = Definitions()
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"spektra {command.name}",
        **definitions.of(command.result),
        "$defs": definitions.schemas,
    }


def all_definitions() -> Definitions:
    """Every shape that any command's result has."""
    definitions = Definitions()
    for shape in (
        Result,
        SiteResult,
        DesignResult,
        *(commands.command(name).result for name in commands.NAMES),
    ):
        definitions.of(shape)
    return definitions
