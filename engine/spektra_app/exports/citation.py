"""A page or a calculation of the atlas as a reference: APA 7, IEEE, BibTeX, RIS and CSL-JSON."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from sni1726.messages import InputError, Language, Message, text
from sni1726.version import __version__

ATLAS = "Atlas Spektra"
AUTHOR = "Atlas Spektra contributors"

Date = tuple[int, int, int]

_DOI = re.compile(r"(?:https?://(?:dx\.)?doi\.org/|doi:\s*)?(10\.\d{4,9}/[^\s{}\\\"<>]+)", re.IGNORECASE)
_UNSAFE_IN_ADDRESS = re.compile(r"[^A-Za-z0-9\-._~:/?#\[\]@!$&'()*+,;=%]+")
_TEX = str.maketrans(
    {
        **{mark: f"\\{mark}" for mark in "#$%&_"},
        # BibTeX counts braces even after a backslash, so a lone one has to be spelled out.
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
    }
)


@dataclass(frozen=True, slots=True, kw_only=True)
class Work:
    """What is cited. ``address`` names its version of the data; ``doi`` is the release's, if it has one.

    ``label`` tells it from the atlas's other works in a BibTeX key and a file's name.
    """

    title: Message | str
    label: str
    data_version: str
    data_checksum: str | None
    address: str | None = None
    doi: str | None = None
    accessed: Date | None = None
    remarks: tuple[Message, ...] = ()


@dataclass(frozen=True, slots=True)
class Citation:
    """A reference in one style, with the name and media type to save it under."""

    id: Annotated[str, "The style's id"]
    name: Annotated[str, "The style's name"]
    text: Annotated[str, "The reference"]
    file_name: Annotated[str, "A name to save it under"]
    media_type: Annotated[str, "That file's media type"]


@dataclass(frozen=True, slots=True, kw_only=True)
class _Entry:
    """A work in one language, with each field on one line."""

    key: str
    title: str
    year: str
    versions: str
    note: str
    address: str | None
    doi: str | None
    accessed: Date | None
    language: Language


def citations(work: Work, language: Language = "en") -> list[Citation]:
    """A work in every style. Its year is that of the data's version.

    >>> work = Work(title="Palu", label="palu", data_version="2026.1", data_checksum=None)
    >>> citations(work)[0].text.partition(" (Version")[0]
    'Atlas Spektra contributors. (2026). Palu'
    """
    entry = _entry(work, language)
    return [
        Citation(style, name, write(entry), entry.key + suffix, media_type)
        for style, (name, write, suffix, media_type) in _STYLES.items()
    ]


def parse_doi(typed: str) -> str:
    """A DOI without its prefix.

    >>> parse_doi("https://doi.org/10.1000/182")
    '10.1000/182'
    """
    if found := _DOI.fullmatch(typed.strip()):
        return found[1]
    raise InputError("citation.bad_doi", field="doi", value=typed[:80])


def _entry(work: Work, language: Language) -> _Entry:
    title = work.title if isinstance(work.title, str) else work.title.text(language)
    checksum = Message("citation.checksum", checksum=work.data_checksum) if work.data_checksum else None
    remarks = (checksum or Message("citation.unreleased"), *work.remarks)
    return _Entry(
        key=re.sub(r"[^a-z0-9.]+", "-", f"{ATLAS} {work.label} {work.data_version}".lower()),
        title=_one_line(title),
        year=work.data_version[:4],
        versions=text("citation.versions", language, version=__version__, data=work.data_version),
        note=_one_line("; ".join(remark.text(language) for remark in remarks)),
        address=_UNSAFE_IN_ADDRESS.sub(_percent_encoded, work.address) if work.address else None,
        doi=parse_doi(work.doi) if work.doi else None,
        accessed=work.accessed,
        language=language,
    )


def _one_line(typed: str) -> str:
    """Text without line ends or control characters, which would start a new field of RIS."""
    return " ".join("".join(" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in typed).split())


def _percent_encoded(unsafe: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in unsafe[0].encode(errors="replace"))


def _apa(entry: _Entry) -> str:
    described = text("citation.apa", entry.language, versions=entry.versions, note=entry.note)
    links = (entry.doi and f"https://doi.org/{entry.doi}", entry.address)
    return " ".join([f"{AUTHOR}. ({entry.year}). {entry.title} {described}. {ATLAS}.", *filter(None, links)])


def _ieee(entry: _Entry) -> str:
    parts = [f"{AUTHOR}, “{entry.title},” {ATLAS}, ver. {entry.versions}, {entry.note}, {entry.year}"]
    if entry.doi:
        parts[0] += f", doi: {entry.doi}"
    if entry.accessed:
        year, number, day = entry.accessed
        month = text("citation.months", entry.language).split()[number - 1]
        parts.append(text("citation.accessed", entry.language, day=day, month=month, year=year))
    if entry.address:
        return ". ".join([*parts, text("citation.available", entry.language, address=entry.address)])
    return ". ".join(parts) + "."


def _bibtex(entry: _Entry) -> str:
    # Classic styles print no `version`, so the note repeats it.
    fields = {
        "author": f"{{{AUTHOR}}}",
        "title": f"{{{entry.title.translate(_TEX)}}}",
        "howpublished": ATLAS,
        "year": entry.year,
        "version": __version__,
        "note": _full_note(entry).translate(_TEX),
        "doi": entry.doi,
        "url": entry.address,
        "urldate": entry.accessed and "{:04}-{:02}-{:02}".format(*entry.accessed),
    }
    lines = ",\n".join(f"  {name} = {{{value}}}" for name, value in fields.items() if value)
    return f"@misc{{{entry.key},\n{lines}\n}}\n"


def _ris(entry: _Entry) -> str:
    tags = {
        "TY": "DATA",
        "AU": f"{AUTHOR},",  # the comma keeps reference managers from splitting an organisation's name
        "TI": entry.title,
        "PB": ATLAS,
        "PY": entry.year,
        "ET": entry.versions,
        "N1": _full_note(entry),
        "LA": entry.language,
        "DO": entry.doi,
        "UR": entry.address,
        "Y2": entry.accessed and "{:04}/{:02}/{:02}".format(*entry.accessed),
    }
    return "".join(f"{tag}  - {value}\n" for tag, value in tags.items() if value) + "ER  - \n"


def _csl(entry: _Entry) -> str:
    item = {
        "id": entry.key,
        "type": "dataset",
        "author": [{"literal": AUTHOR}],
        "title": entry.title,
        "publisher": ATLAS,
        "issued": {"date-parts": [[int(entry.year)]]},
        "version": entry.versions,
        "note": entry.note,
        "language": entry.language,
        "DOI": entry.doi,
        "URL": entry.address,
        "accessed": entry.accessed and {"date-parts": [entry.accessed]},
    }
    lines = (f'  "{key}": {json.dumps(value, ensure_ascii=False)}' for key, value in item.items() if value)
    return "[{\n" + ",\n".join(lines) + "\n}]\n"


def _full_note(entry: _Entry) -> str:
    return text("citation.note", entry.language, versions=entry.versions, note=entry.note)


_STYLES: dict[str, tuple[str, Callable[[_Entry], str], str, str]] = {
    "apa": ("APA", _apa, "-apa.txt", "text/plain"),
    "ieee": ("IEEE", _ieee, "-ieee.txt", "text/plain"),
    "bibtex": ("BibTeX", _bibtex, ".bib", "application/x-bibtex"),
    "ris": ("RIS", _ris, ".ris", "application/x-research-info-systems"),
    "csl": ("CSL-JSON", _csl, ".json", "application/vnd.citationstyles.csl+json"),
}
