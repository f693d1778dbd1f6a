"""What every command's result has."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Annotated, Any, Literal, NotRequired, TypedDict

from sni1726._core.working import Step
from sni1726.messages import Language, Note


class NoteItem(TypedDict):
    """A remark that travels with a result."""

    code: Annotated[str, "What the note is about. Match on this, never on the text"]
    level: Annotated[Literal["info", "warning"], "A warning must not be missed"]
    message: Annotated[str, "The note in the reader's language"]


class StepItem(TypedDict):
    """One line of the working."""

    label: Annotated[str, "What is worked out"]
    symbol: Annotated[str, "Its symbol"]
    clause: Annotated[str, "The clause, table or equation of the standard"]
    equation: Annotated[str, "The equation in symbols"]
    numbers: Annotated[str, "The equation with the numbers put in"]
    value: Annotated[float | str, "The unrounded result"]
    unit: Annotated[str, "Its unit"]
    line: Annotated[str, "The whole step on one line"]


class MadeFile(TypedDict):
    """A file that a command made."""

    name: Annotated[str, "Its own name"]
    media_type: Annotated[str, "Its media type"]
    data: NotRequired[Annotated[bytes, "Its content, in Python and in the browser"]]
    path: NotRequired[Annotated[str | None, "Where the command line saved it"]]


class Result(TypedDict):
    """What every result has."""

    edition: Annotated[int, "2002, 2012 or 2019"]
    notes: Annotated[list[NoteItem], "The warnings, then the other remarks"]
    working: Annotated[list[StepItem], "The steps of the calculation"]


def result(
    fields: Mapping[str, Any], notes: Iterable[Note], steps: Iterable[Step], language: Language
) -> dict[str, Any]:
    """A command's result: its fields, its notes once each with the cautions first, and its working."""
    ordered = sorted(dict.fromkeys(notes), key=lambda note: note.level != "warning")
    return {
        **fields,
        "notes": [note.to_json(language) for note in ordered],
        "working": [step.to_json(language) for step in steps],
    }
