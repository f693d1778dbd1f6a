"""The command ``compare-sites``: a study of many places, on each soil, under each edition."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sni1726.messages import Language
from spektra_app.declare import Command, Tool
from spektra_app.options import Options, Upload
from spektra_app.progress import tracked
from spektra_app.results.keys import result

from .describe import describe
from .forces import read_subject
from .keys import StudyResult
from .link import reopening
from .options import GROUPS, read_editions
from .places import read_places
from .sheets import workbook_of
from .study import Study

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The study. A place that cannot be worked out is listed under ``errors``, and stops no other."""
    language, editions = options.language, read_editions(options)
    chosen, subject = read_places(options, editions, locator), read_subject(options)
    study = Study(options, editions, subject, locator)
    for place in tracked(chosen.places):
        study.add(place)
    study.check()
    fields = {
        **study.to_json(),
        "link": reopening(options, chosen.listed, subject),
        "reading": chosen.table and chosen.table.reading(language),
        "storeys_reading": subject and subject.table and subject.table.reading(language),
    }
    fields |= {"count": len(fields["places"]), "failed": len(fields["errors"])}
    made = result(fields, [*chosen.notes, *study.notes], (), language)
    return {**made, "file": workbook_of(made, language)}


def example(language: Language) -> Options:
    """Two cities with the values that papers print for them, and two with the atlas's."""
    head = "Tempat;Zona 2002" if language == "id" else "Place;Zone 2002"
    rows = (
        f"{head};Ss 2012;S1 2012;Ss 2019;S1 2019\n"
        "Kota Palembang;2;0.264;0.165;0.3;0.25\nKota Bengkulu;6;1.131;0.509;;\n"
        "Kota Palu;;;;;\nKota Semarang;;;;;\n"
    )
    rows = rows.replace(".", ",") if language == "id" else rows
    return Options({}, {"sites": Upload("sites.csv", rows.encode())})


COMMAND = Command(
    name="compare-sites",
    about=("studi perbandingan edisi untuk banyak tempat", "a study of the editions at many places"),
    usage='(SITES | --places "A;B" | --provinces P) [--editions 2002,2012] [--site-classes SC,SD,SE]',
    sample='--places "Kota Palu;Kota Padang" --editions 2002,2012 --out study.xlsx --report study.docx',
    groups=GROUPS,
    result=StudyResult,
    run=run,
    describe=describe,
    example=example,
    tool=Tool(
        ("Studi perbandingan edisi SNI 1726", "A study of the editions of SNI 1726"),
        (
            "Banyak tempat dan kelas situs: tabel, grafik, temuan, Excel, dan Word",
            "Many places and soils: tables, charts, findings, Excel and Word",
        ),
    ),
    reported=True,
    charted=True,
    writes="on_request",
)
