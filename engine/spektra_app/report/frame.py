"""What every report has round its chapters: the title block, the standards, the notes and the provenance."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import date
from typing import TYPE_CHECKING

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app.exports import citation
from spektra_app.options import Options
from spektra_app.results.blocks import (
    Block,
    Conclusion,
    Figure,
    Figures,
    Link,
    Paragraph,
    Table,
    Title,
    Verdicts,
    split_details,
    with_appendix,
)
from spektra_app.results.describing import Fields, Voice, said, section

from .options import ADDRESS, AUTHOR, DATE, NO_APPENDIX, PROJECT, REVISION

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_MONTHS = (
    "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
    "January February March April May June July August September October November December",
)
_RESERVATION = re.compile(
    "user's word|user states|(un|not )verified|pernyataan pengguna|belum diverifikasi", re.I
)
_LONGEST_PRINTED_LINK = 1500
"""A longer link is no use to type from paper; in a PDF it can still be pressed."""

_STANDARDS = {
    2002: "Tata cara perencanaan ketahanan gempa untuk bangunan gedung",
    2012: "Tata cara perencanaan ketahanan gempa untuk struktur bangunan gedung dan non gedung",
    2019: "Tata cara perencanaan ketahanan gempa untuk struktur bangunan gedung dan nongedung",
}


def framed(
    options: Options,
    locator: Locator,
    *,
    name: str,
    place: str,
    editions: Iterable[int],
    summary: Sequence[Block],
    after: Sequence[Block] = (),
    chapters: Sequence[Block],
    notes: Iterable[Fields],
) -> list[Block]:
    """A whole report. Each ``Detail`` goes to the appendix.

    Page one has the title block, ``summary``, the notes that a signer must not miss, and then ``after``.
    """
    say = Voice(options.language)
    lines = (item for block in summary if isinstance(block, Conclusion | Verdicts) for item in block.items)
    on_top = " ".join(item.detail for item in lines)
    remarks = [note for note in said(notes) if note.text not in on_top]
    grave = [note for note in remarks if note.tone == "warning" or is_reserved(note.text)]
    standards = Table(
        say("Standar yang dipakai", "The standards used"),
        [say("Nomor", "Number"), say("Judul", "Title")],
        [[TITLES[edition], _STANDARDS[edition]] for edition in editions],
    )
    cited = say(
        "Nomor pasal, persamaan, dan tabel yang dikutip adalah nomor dalam standar, bukan dalam laporan ini.",
        "A clause, an equation or a “Tabel” cited by its number is the standard's, not this report's.",
    )
    first_page = [*summary, *(note._replace(tone="warning") for note in grave), *after]
    others = [note for note in remarks if note not in grave]
    blocks = [
        _title(options, name, place, say),
        *section(say("Ringkasan", "Summary"), *first_page, level=1),
        *section(say("Acuan", "Standards"), standards, Paragraph(cited), level=1),
        *chapters,
        *section(say("Asumsi dan catatan", "Assumptions and notes"), *others, level=1),
        *section(say("Asal perhitungan", "Provenance"), *_provenance(options, locator, name, say), level=1),
    ]
    return split_details(blocks)[0] if NO_APPENDIX.read(options) else with_appendix(blocks, say.language)


def is_reserved(words: str) -> bool:
    """Whether a text says that something rests on the user's statement, or on a rule that is not verified.

    >>> is_reserved("As the user states."), is_reserved("The static method is allowed.")
    (True, False)
    """
    return _RESERVATION.search(words) is not None


def long_date(day: date, language: Language) -> str:
    """A date in words.

    >>> long_date(date(2026, 8, 17), "id")
    '17 Agustus 2026'
    """
    return f"{day.day} {Voice(language)(*_MONTHS).split()[day.month - 1]} {day.year}"


def _title(options: Options, name: str, place: str, say: Voice) -> Title:
    """What is not given stays blank, to be filled in by hand."""
    facts = [
        (say("Proyek", "Project"), PROJECT.read(options) or ""),
        (say("Lokasi", "Place"), "; ".join(filter(None, (ADDRESS.read(options), place)))),
        (say("Tanggal", "Date"), DATE.read(options) or long_date(date.today(), say.language)),
        (say("Revisi", "Revision"), REVISION.read(options) or "0"),
    ]
    signers = [
        (AUTHOR.title(say.language), AUTHOR.read(options) or ""),
        (say("Diperiksa oleh", "Checked by"), ""),
        (say("Disetujui oleh", "Approved by"), ""),
    ]
    return Title(name, facts, signers)


def _provenance(options: Options, locator: Locator, name: str, say: Voice) -> list[Block]:
    """One paragraph. The printed page adds the link that repeats the calculation."""
    work = citation.Work(
        title=": ".join(filter(None, (PROJECT.read(options), name))),
        label="",
        data_version=locator.data_version,
        data_checksum=locator.data_checksum,
        doi=options.text("doi"),
    )
    reference = citation.citations(work, say.language)[0].text
    paragraph = say(
        "Dihitung dengan Atlas Spektra, yang bukan terbitan resmi BSN atau Kementerian PU. "
        "Sitasi: {reference}",
        "Calculated with Atlas Spektra, which is no official publication of BSN or the Ministry of Public "
        "Works. Citation: {reference}",
        reference=reference.replace(citation.AUTHOR, say("Kontributor Atlas Spektra", citation.AUTHOR)),
    )
    links = []
    if address := options.text("address"):
        long = say("tautan, terlalu panjang untuk dicetak", "a link, too long to print")
        link = Link(address if len(address) <= _LONGEST_PRINTED_LINK else long, address)
        links.append(Figure("", say("Perhitungan ini", "This calculation"), link))
    return [Paragraph(paragraph), Figures(links, "list")]
