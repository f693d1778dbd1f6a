"""Reading the command line, with help and complaints in the reader's language."""

from __future__ import annotations

import argparse
import difflib
import os
import re
from collections.abc import Sequence
from typing import Any

from sni1726 import __version__
from sni1726.messages import LANGUAGES, Language, in_language
from spektra_app import commands
from spektra_app.declare import Choice, Files, Flag, Option
from spektra_app.options import Options
from spektra_app.results.describing import Voice

from ..declared.usage import COMMANDS, MAP, WITH, Usage, placeholder, usage
from ..texts import Text, refusal

_NEGATIVE = re.compile(r"-([\d.,]|inf|nan)", re.IGNORECASE)
_ALWAYS_USUAL = (
    "place",
    "lat",
    "lon",
    "ss",
    "s1",
    "site-class",
    "edition",
    "working",
    "json",
    "out",
    "report",
)
_LANGUAGE = Choice(
    "lang",
    ("Bahasa pesan (bawaan: menurut lokal sistem)", "Language of messages (default: the locale's)"),
    listed=lambda: {language: language for language in LANGUAGES},
)


def language_of(words: Sequence[str]) -> Language:
    """The language of ``--lang``, else Indonesian where the locale is, else English."""
    asked = re.search(r"\0--lang[\0=](\w+)", "\0" + "\0".join(words))
    locale = next(
        filter(None, map(os.environ.get, ("SPEKTRA_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), ""
    )
    return "id" if (asked[1] if asked else locale).startswith("id") else "en"


def parse(words: Sequence[str], language: Language) -> dict[str, Any]:
    """The options given, by name, and the ``command``. Values stay text: the engine reads them."""
    name = next((word for word in words if not word.startswith("-") and word not in LANGUAGES), None)
    if name is not None and name not in COMMANDS:
        raise refusal("cli.bad_command", "", value=name, choices=list(COMMANDS))
    parser = _Parser(name, language)
    rest = list(words)
    if name is not None:
        rest.remove(name)
    try:
        arguments, unknown = parser.parse_known_intermixed_args(_join_negatives(rest))
    except argparse.ArgumentError as error:
        flag = (error.argument_name or "").rpartition("/")[2]
        option = parser.declared.get(flag.removeprefix("--"))
        code = "cli.no_value" if option is None or isinstance(option, Flag) else "cli.needs_value"
        raise refusal(code, "", name=flag, command=parser.prog) from None
    if unknown:
        flags = [f"--{option}" for option in parser.declared]
        close = difflib.get_close_matches(unknown[0].partition("=")[0], flags, n=1)
        code = "cli.did_you_mean" if close else "cli.unknown" if unknown[0][:1] == "-" else "cli.stray"
        raise refusal(code, "", value=unknown[0], close=close, command=parser.prog)
    if name is None:
        parser.print_help()
        parser.exit(0)
    given = {option: value for option, value in vars(arguments).items() if value not in (None, [])}
    _LANGUAGE.read(Options(given))
    for option in parser.declared.values():
        if option.positional and option.required and option.name not in given:
            raise refusal("cli.required", "", name=option.name.upper(), command=parser.prog)
    return {**given, "command": name}


class _Parser(argparse.ArgumentParser):
    """The parser of one command, or of none, made from the declared options."""

    def __init__(self, name: str | None, language: Language) -> None:
        super().__init__(
            prog=f"spektra {name or ''}".strip(),
            add_help=False,
            allow_abbrev=False,
            exit_on_error=False,
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        self.language: Language = language
        self.declared: dict[str, Option[Any]] = {}
        if name is None:
            abouts = (f"  {each:<15}{in_language(usage(each).about, language)}" for each in COMMANDS)
            heading = f"{self._say('cli.about')}\n\n{self._say('cli.group_commands')}:"
            self.usage, self.description = "spektra COMMAND ...", "\n".join([heading, *abouts])
        else:
            own = usage(name)
            self.usage, self.description = f"{self.prog} {own.line}", in_language(own.about, language)
            self._add_groups(name, own)
        general = self._add(self._say("cli.group_general"), [_LANGUAGE])
        general.add_argument("-h", "--help", action="help", help=self._say("cli.option_help"))
        general.add_argument("--version", action="version", version=f"Atlas Spektra {__version__}", help="")

    def _add_groups(self, name: str, own: Usage) -> None:
        """The example and the usual options, which are those that it or the usage names; then the others."""
        say, usual = Voice(self.language), set[str]()
        if name in commands.NAMES and (sample := commands.command(name).sample):
            self.description = f"{self.description}\n\n{say('contoh', 'example')}:\n  {self.prog} {sample}"
            usual = {*re.findall(r"--([\w-]+)", f"{own.line} {sample}"), *_ALWAYS_USUAL}
            usual |= {option.name for option in own.options.values() if option.positional}
            first = [option for option in own.options.values() if option.name in usual]
            self._add(say("opsi yang lazim", "usual options"), first)
        for group in own.groups:
            self._add(in_language(group.title, self.language), group.without(*usual).options)

    def _say(self, code: str) -> str:
        return Text(code).text(self.language)

    def _add(self, title: str, options: Sequence[Option[Any]]) -> argparse._ArgumentGroup:
        section = self.add_argument_group(title)
        for option in options:
            self.declared[option.name] = option
            text = option.described(self.language).replace("%", "%%")
            if option.positional:
                count = "*" if isinstance(option, Files) else "?"
                section.add_argument(option.name, nargs=count, metavar=option.name.upper(), help=text)
            else:
                section.add_argument(f"--{option.name}", dest=option.name, help=text, **_kind(option))
        return section


def _kind(option: Option[Any]) -> dict[str, Any]:
    if isinstance(option, Flag):
        return {"action": "store_const", "const": "1"}
    repeated = isinstance(option, Files) or option in (MAP, WITH)
    return {"action": "append" if repeated else "store", "metavar": placeholder(option)}


def _join_negatives(words: Sequence[str]) -> list[str]:
    """``--lat -6,18`` as ``--lat=-6,18``: argparse would take the value for an option."""
    joined: list[str] = []
    for word in words:
        if _NEGATIVE.match(word) and joined and joined[-1].startswith("--") and "=" not in joined[-1]:
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
