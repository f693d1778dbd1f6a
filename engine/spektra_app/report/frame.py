"""What every report has round its chapters: the title block, the standards, the notes and the provenance."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date

from sni1726.editions import TITLES
from sni1726.messages import Language
from spektra_app.options import Options
from spektra_app.results.blocks import Block, Paragraph, Table, Title, split_details, with_appendix
from spektra_app.results.describing import Voice, section

from .options import ADDRESS, AUTHOR, DATE, NO_APPENDIX, PROJECT, REVISION

_MONTHS = (
    "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
    "January February March April May June July August September October November December",
)
_STANDARDS = {
    2002: "Tata cara perencanaan ketahanan gempa untuk bangunan gedung",
    2012: "Tata cara perencanaan ketahanan gempa untuk struktur bangunan gedung dan non gedung",
    2019: "Tata cara perencanaan ketahanan gempa untuk struktur bangunan gedung dan nongedung",
}


def framed(
    options: Options,
    *,
    name: str,
    place: str,
    editions: Iterable[int],
    summary: Sequence[Block],
    chapters: Sequence[Block],
    notes: Sequence[Paragraph],
    provenance: Sequence[Block],
) -> list[Block]:
    """A whole report. ``summary`` shares page one with the title block, and each ``Detail`` is appended."""
    say = Voice(options.language)
    standards = Table(
        say("Standar yang dipakai", "The standards used"),
        [say("Nomor", "Number"), say("Judul", "Title")],
        [[TITLES[edition], _STANDARDS[edition]] for edition in editions],
    )
    cited = say(
        "Nomor pasal, persamaan, dan tabel yang dikutip dalam teks mengacu pada standar ini.",
        "The clauses, equations and tables that the text cites by number are those of the standard.",
    )
    blocks = [
        _title(options, name, place, say),
        *section(say("Ringkasan", "Summary"), *summary, level=1),
        *section(say("Acuan", "Standards"), standards, Paragraph(cited), level=1),
        *chapters,
        *section(say("Asumsi dan catatan", "Assumptions and notes"), *notes, level=1),
        *section(say("Asal perhitungan", "Provenance"), *provenance, level=1),
    ]
    return split_details(blocks)[0] if NO_APPENDIX.read(options) else with_appendix(blocks, say.language)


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
