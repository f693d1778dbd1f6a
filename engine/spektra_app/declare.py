"""How a command declares its options and its result, once.

The command line's parser and help, the calculator's fields, the TypeScript types, the JSON Schema and the
manual's reference tables are all made from these declarations.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, Literal, NamedTuple, TypeVar

from sni1726.messages import Language, Message, Words, in_language

from .options import Options, Upload

if TYPE_CHECKING:
    from .places.locator import Locator
    from .results.blocks import Block

_Value = TypeVar("_Value")
Listing = Callable[[], Mapping[str, Message | Words | str]]
"""The values that a drop-down offers, each with its name."""


def same(text: str) -> Words:
    """A text, such as a symbol, that is the same in both languages."""
    return text, text


class Option(Generic[_Value]):
    """One option. Its name is the command line's flag, the calculator's field and the link's parameter.

    ``label`` is short, for a form; ``help`` says more where the label is not enough. ``editions`` lists
    those under which the calculator shows the field, if not all. ``sample`` stands for the value in
    ``--help``. With ``listed`` the calculator offers a drop-down, or tick boxes if ``several`` may be given.
    A ``positional`` one has no flag on the command line, where it must be given if ``required``.
    """

    def __init__(
        self,
        name: str,
        label: Words,
        help: Words | None = None,
        *,
        unit: str = "",
        editions: Sequence[int] = (),
        sample: str = "",
        listed: Listing | None = None,
        several: bool = False,
        positional: bool = False,
        required: bool = True,
    ) -> None:
        self.name, self.label, self.help, self.unit = name, label, help, unit
        self.editions, self.sample, self.listed = editions, sample, listed
        self.several, self.positional, self.required = several, positional, required

    def read(self, options: Options) -> _Value:
        """The option's value, checked. A value that cannot be used raises ``InputError``."""
        raise NotImplementedError

    def title(self, language: Language) -> str:
        """The label with the unit, as the calculator shows it."""
        return in_language(self.label, language) + (f" ({self.unit})" if self.unit else "")

    def described(self, language: Language) -> str:
        """The help, or else the label, with the unit."""
        return in_language(self.help or self.label, language) + (f" ({self.unit})" if self.unit else "")

    def listing(self, language: Language) -> dict[str, str]:
        """The values on offer, with their names in one language."""
        names = self.listed() if self.listed else {}
        return {value: _said(name, language) for value, name in names.items()}


class Text(Option[str | None]):
    """Free text, or a name that the engine looks up."""

    def read(self, options: Options) -> str | None:
        return options.text(self.name)


class Name(Text):
    """One of the rows that are ``listed``, or a word that finds it. A form suggests the rows."""


class Number(Option[float | None]):
    """A number, with a decimal comma or point."""

    def read(self, options: Options) -> float | None:
        return options.number(self.name)


class LargeNumber(Number):
    """A number that can run into thousands, so that ``15.476`` is refused as ambiguous."""

    def read(self, options: Options) -> float | None:
        return options.number(self.name, up_to=float("inf"))


class Numbers(Option[tuple[float, ...]]):
    """A list of numbers."""

    def read(self, options: Options) -> tuple[float, ...]:
        return tuple(options.numbers(self.name) or ())


class LargeNumbers(Numbers):
    """A list in which ``1.250`` could be thousands or a decimal, and is refused."""

    def read(self, options: Options) -> tuple[float, ...]:
        return tuple(options.numbers(self.name, up_to=float("inf")) or ())


class Choice(Option[str | None]):
    """One of the values that are ``listed``."""

    def read(self, options: Options) -> str | None:
        return options.choice(self.name, self.listed() if self.listed else ())


class Flag(Option[bool]):
    """Yes or no."""

    def read(self, options: Options) -> bool:
        return options.flag(self.name)


class File(Option[Upload | None]):
    """A user's file."""

    def read(self, options: Options) -> Upload | None:
        return options.files.get(self.name)


class Files(Option[list[Upload]]):
    """Several files, in order. They arrive as ``name.0``, ``name.1`` and so on."""

    def read(self, options: Options) -> list[Upload]:
        keys = (f"{self.name}.{index}" for index in range(len(options.files)))
        return [options.files[key] for key in keys if key in options.files]


class Group(NamedTuple):
    """Options that are shown together: a section of ``--help``, and a part of the calculator's form."""

    title: Words
    options: tuple[Option[Any], ...]
    folded: bool = False

    def without(self, *names: str) -> Group:
        """The group less some options."""
        return self._replace(options=tuple(each for each in self.options if each.name not in names))

    def only(self, *names: str) -> Group:
        """The group cut to some options."""
        return self._replace(options=tuple(each for each in self.options if each.name in names))


class Tool(NamedTuple):
    """The heading of a command's own step in the calculator, whose form is made from its options."""

    title: Words
    summary: Words


class Command(NamedTuple):
    """A command: its options, its call and its result.

    ``result`` is a ``TypedDict`` whose fields are ``Annotated`` with their meaning. ``describe`` turns a
    result into blocks, which the terminal, the calculator and the Word report all know how to show.
    ``sample`` is a call to copy, less the command's name: the help opens with it, and with its options.
    ``example`` gives options and files that the calculator can load to show the command at work.
    One that is ``reported`` takes ``--report``, and one that ``writes`` a file takes ``--out``.
    One that is ``charted`` takes ``--charts``, which saves its charts as SVG and PNG.
    """

    name: str
    about: Words
    usage: str
    groups: tuple[Group, ...]
    result: type
    run: Callable[[Options, Locator], dict[str, Any]]
    describe: Callable[[Mapping[str, Any], Language], Sequence[Block]] | None = None
    example: Callable[[Language], Options] | None = None
    sample: str = ""
    tool: Tool | None = None
    reported: bool = False
    charted: bool = False
    writes: Literal["never", "always", "on_request"] = "never"

    @property
    def options(self) -> dict[str, Option[Any]]:
        """Every option, by name."""
        return {option.name: option for group in self.groups for option in group.options}

    @property
    def at_one_site(self) -> bool:
        """Whether it starts from one site. Otherwise its step and its report ask for none."""
        return "place" in self.options


def _said(name: Message | Words | str, language: Language) -> str:
    if isinstance(name, Message):
        return name.text(language)
    return name if isinstance(name, str) else in_language(name, language)
