"""Everything that the engine says, as codes with arguments, in Indonesian and English.

The catalogue is one mapping, kept as one module a topic, in this package and in those that join it with
``add_catalogue``. Each module has ``TEXTS = {code: (indonesian, english)}``, and a code starts with its
module's name: ``spectrum.tl_unknown`` lives in ``messages/spectrum.py``. A topic loads when it is first used.

A text names an option as ``{--modal-shear}``, or as ``{option!o}`` where the name is an argument. The reader
then sees the flag on the command line, and the field's label in the calculator. Words between ``[[`` and
``]]`` are for whoever works the program, such as a prompt to give an option, and a report leaves them out.
"""

from __future__ import annotations

import importlib
import re
import string
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, Literal

Language = Literal["id", "en"]
LANGUAGES: tuple[Language, ...] = ("id", "en")

Words = tuple[str, str]
"""One text in Indonesian and in English."""

_CATALOGUES = [__name__, f"{__name__}.structures"]
_option_names: ContextVar[Callable[[str, Language], str] | None] = ContextVar("option_names", default=None)
_prompting = ContextVar("prompting", default=True)
_PROMPT = re.compile(r"\[\[(.*?)\]\]")
_INDONESIAN_MARKS = str.maketrans(".,", ",.")
_CAUSES = {
    FileNotFoundError: "input.no_path",
    IsADirectoryError: "input.is_folder",
    PermissionError: "input.denied",
}


def add_catalogue(package: str) -> None:
    """Look for codes in the topic modules of another package too."""
    if package not in _CATALOGUES:
        _CATALOGUES.append(package)


def in_language(words: Words, language: Language) -> str:
    """One of a pair of texts."""
    return words[LANGUAGES.index(language)]


@contextmanager
def naming_options(name_of: Callable[[str, Language], str], *, prompts: bool = True) -> Iterator[None]:
    """Inside the block, texts call an option what ``name_of`` gives, and may be without their prompts.

    >>> with naming_options(lambda option, language: option, prompts=False):
    ...     fill("R is not known.[[ Give {--system}.]]", "en", {})
    'R is not known.'
    """
    names, prompting = _option_names.set(name_of), _prompting.set(prompts)
    try:
        yield
    finally:
        _option_names.reset(names)
        _prompting.reset(prompting)


def option_name(option: str, language: Language) -> str:
    """An option as the present reader knows it.

    >>> fill("Give {--modal-shear} or {option!o}.", "en", {"option": "period"})
    'Give --modal-shear or --period.'
    """
    name_of = _option_names.get()
    return name_of(option, language) if name_of else f"--{option}"


@cache
def topic_texts(package: str, topic: str) -> Mapping[str, Words]:
    """The texts of one topic in one catalogue; empty if it has no such topic."""
    name = f"{package}.{topic}"
    try:
        texts: Mapping[str, Words] = getattr(importlib.import_module(name), "TEXTS", {})
    except ModuleNotFoundError as error:
        if error.name != name:
            raise
        return {}
    return texts


def words_of(code: str) -> Words:
    """The templates of a code."""
    for package in _CATALOGUES:
        if words := topic_texts(package, code.partition(".")[0]).get(code):
            return words
    raise KeyError(code)


def format_number(value: float, language: Language, spec: str = "g") -> str:
    """Write a number for display, with the language's decimal mark.

    >>> format_number(1680.776, "id", ",.1f")
    '1.680,8'
    """
    written = format(value, spec)
    return written.translate(_INDONESIAN_MARKS) if language == "id" else written


class Message:
    """Something to say. Arguments may be numbers, text, other messages, or lists of these."""

    __slots__ = ("code", "values")

    def __init__(self, code: str, /, **values: object) -> None:
        self.code = code
        self.values = values

    def text(self, language: Language = "en") -> str:
        """The message in one language."""
        return fill(in_language(words_of(self.code), language), language, self.values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.code, self.values) == (other.code, other.values)

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.code!r}, **{self.values!r})"


class Note(Message):
    """A remark that travels with a result."""

    __slots__ = ()
    level = "info"

    def to_json(self, language: Language = "en") -> dict[str, str]:
        """The note as an item of a result's ``notes``."""
        return {"code": self.code, "level": self.level, "message": self.text(language)}


class Caution(Note):
    """A note that the reader must not miss: pages and reports show it prominently."""

    __slots__ = ()
    level = "warning"


class InputError(ValueError):
    """Input that cannot be used. ``field`` names the option at fault, where one is."""

    def __init__(self, code: str, /, *, field: str | None = None, **values: object) -> None:
        super().__init__(code)
        self.code = code
        self.field = field
        self.message = Message(code, **values)

    def __str__(self) -> str:
        return self.message.text("en")

    def to_json(self, language: Language = "en") -> dict[str, str | None]:
        """The error as the calculator shows it beside a field."""
        return {"code": self.code, "field": self.field, "message": self.message.text(language)}


def text(code: str, language: Language, /, **values: object) -> str:
    """The text of a code in one language."""
    return Message(code, **values).text(language)


def cause_of(error: OSError) -> Message | str:
    """Why a file could not be used: the usual causes in the reader's language, else the system's words."""
    code = _CAUSES.get(type(error))
    return Message(code) if code else error.strerror or str(error)


def fill(template: str, language: Language, values: Mapping[str, object]) -> str:
    """Put arguments into a template, writing numbers, lists and messages as the language does."""
    if "[[" in template:
        template = _PROMPT.sub(lambda prompt: prompt[1] * _prompting.get(), template)
    return _Formatter(language).vformat(template, (), values)


class _Formatter(string.Formatter):
    def __init__(self, language: Language) -> None:
        self.language: Language = language

    def get_value(self, key: int | str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Any:
        if isinstance(key, str) and key.startswith("--"):
            return option_name(key[2:], self.language)
        return super().get_value(key, args, kwargs)

    def convert_field(self, value: Any, conversion: str | None) -> Any:
        if conversion == "o":
            return option_name(value, self.language)
        return super().convert_field(value, conversion)

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message):
            return value.text(self.language)
        if isinstance(value, list | tuple):
            items = [self.format_field(item, format_spec) for item in value]
            return ("; " if any("," in item for item in items) else ", ").join(items)
        if isinstance(value, float) or (isinstance(value, int) and format_spec):
            return format_number(value, self.language, format_spec or "g")
        return format(value, format_spec)
