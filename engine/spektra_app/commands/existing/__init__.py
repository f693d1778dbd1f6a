"""The command ``existing``: which existing buildings to have assessed first."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from sni1726.building.framing.uses import USES
from sni1726.editions import DEFAULT_EDITION, EDITIONS, SITE_CLASSES, UNKNOWN_SOIL, parse_site_class
from sni1726.messages import Caution, InputError, Language, Message, text
from sni1726.spectra.hazard import weakest
from spektra_app.declare import Choice, Command, File, Group, Text, Tool
from spektra_app.exports import delimited
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options, Upload
from spektra_app.places.geometry.outline import frame_round, shores_in
from spektra_app.progress import tracked
from spektra_app.readers.sites.buildings import read_buildings
from spektra_app.readers.sites.read import SiteList
from spektra_app.readers.table.cells import some
from spektra_app.results import workbook
from spektra_app.results.describing import Fields, Voice
from spektra_app.results.keys import result

from .describe import describe, method
from .keys import AreaCount, ExistingBuilding, ExistingResult
from .ranking import Assessor, counted, in_order

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

RESULTS = (*ExistingBuilding.__annotations__, "error")
"""The file's columns, which the list's own follow."""

BUILDINGS = File(
    "buildings",
    ("Daftar bangunan", "List of buildings"),
    (
        "CSV atau XLSX: nama, tempat atau koordinat, tahun, jumlah lantai atau tinggi; bila ada juga fungsi, "
        "sistem, kelas situs, serta edisi atau wilayah gempa pada gambar",
        "CSV or XLSX: name, place or coordinates, year, storeys or height; where known also the use, system, "
        "site class, and the edition or zone on the drawings",
    ),
    positional=True,
)
SITE_CLASS = Text(
    "site-class",
    ("Kelas situs, untuk baris yang tidak memuatnya", "Site class, for rows without their own"),
    (
        "Untuk baris yang tidak memuatnya (bawaan: SC sampai SE)",
        "For rows without their own (default: SC to SE)",
    ),
    sample="SD",
    listed=lambda: {name: Message(f"spectrum.class_{name}") for name in SITE_CLASSES},
)
USE = Choice(
    "use",
    ("Fungsi, untuk baris yang tidak memuatnya", "Use, for rows without their own"),
    (
        "Untuk baris yang tidak memuatnya (bawaan: menurut namanya)",
        "For rows without their own (default: by the name)",
    ),
    sample="school",
    listed=lambda: {use.id: use.name for use in USES.values()},
)
FORMAT = Choice(
    "format", ("Format hasil", "Format of the result"), listed=lambda: {"xlsx": "XLSX", "csv": "CSV"}
)

_SAMPLE = (
    "SD Contoh 1;Kota Padang;1994;2;;;;;",
    "SMP Contoh 2;Kota Padang;2008;3;;SRPMK;SE;;5",
    "SMA Contoh 3;Kota Palu;2006;2;;;SD;;",
    "SD Contoh 4;Kabupaten Bantul;2007;1;;;;;3",
    "SMK Contoh 5;Kota Jayapura;2014;3;;;;;",
    "RSUD Contoh 6;Kota Bengkulu;2016;5;;SRPMK;SD;2012;",
    "Gedung Contoh 7;Kota Palembang;2010;8;{office};C.1;SE;2002;2",
    "SD Contoh 8;Kota Ambon;1988;1;;;;;",
    "SMP Contoh 9;Kota Mataram;2021;2;;;SD;;",
    "SMA Contoh 10;Kota Makassar;2024;3;;;;;",
    "SD Contoh 11;Kabupaten Cianjur;;1;;;;;",
)


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The queue. A row that cannot be placed is listed, and stops no other."""
    language, upload, form = options.language, BUILDINGS.read(options), FORMAT.read(options) or "xlsx"
    soil = parse_site_class(SITE_CLASS.read(options) or UNKNOWN_SOIL)
    if upload is None:
        raise InputError("existing.missing", field="buildings")
    # Asked for after the work, these two would make the browser do it all again.
    outline, _ = map(locator.store.load, ("outline/indonesia.json", "sources.json"))
    sites, listed = read_buildings(
        upload, RESULTS, SHEET.read(options), COLUMNS.read(options), locator.gazetteer
    )
    assessor = Assessor(listed, None if soil == UNKNOWN_SOIL else soil, USE.read(options), locator, language)
    found, errors = [], []
    for each in tracked(listed):
        try:
            found.append(assessor.assess(each))
        except InputError as error:
            errors.append({"row": each.site.line, "message": error.message.text(language)})
    buildings = in_order(found)
    evidence = weakest(*(each["evidence"] for each in buildings)) if buildings else "none"
    frame = frame_round([(each["lon"], each["lat"]) for each in buildings]) if buildings else []
    fields = {
        "edition": DEFAULT_EDITION,
        "editions": list(EDITIONS),
        "scope": text("existing.scope", language),
        "evidence": evidence,
        "evidence_label": text(f"evidence.{evidence}", language),
        "count": len(listed),
        "failed": len(errors),
        "buildings": buildings,
        "regions": counted(buildings, "region"),
        "provinces": counted(buildings, "province"),
        "errors": errors,
        "sources": [locator.source(source, language) for source in assessor.sources],
        "frame": frame,
        "coast": shores_in(frame, outline) if frame else [],
        "reading": sites.table.reading(language),
    }
    notes = [*assessor.notes(buildings), *sites.table.notes]
    if errors:
        notes.insert(
            0, Caution("existing.all_failed", count=len(errors), rows=some(each["row"] for each in errors))
        )
    made = result(fields, notes, [], language)
    return {**made, "file": _file(made, sites, form, language)}


def _file(made: Fields, sites: SiteList, form: str, language: Language) -> dict[str, str | bytes]:
    """The queue with the list's own cells beside it, and last the rows that failed."""
    say, cells = Voice(language), {site.line: site.cells for site in sites.rows}
    name = f"{say('antrean-asesmen', 'assessment-queue')}.{form}"
    records: list[Mapping[str, Any]] = [
        *({**each, "editions": " / ".join(map(str, each["editions"]))} for each in made["buildings"]),
        *({"row": each["row"], "error": each["message"]} for each in made["errors"]),
    ]
    rows: list[Sequence[Any]] = [[*RESULTS, *sites.labels]]
    rows += [[*map(each.get, RESULTS), *cells[each["row"]]] for each in records]
    if form == "csv":
        return {
            "name": name,
            "media_type": delimited.MEDIA_TYPE,
            "data": delimited.write_csv(rows, *sites.marks),
        }
    remarks = [made["scope"], *(note["message"] for note in made["notes"]), *method(say)]
    head = [*AreaCount.__annotations__]
    sheets: dict[str, Sequence[Sequence[Any]]] = {
        say("Antrean", "Queue"): rows,
        say("Kabupaten dan kota", "Regions"): [head, *([*each.values()] for each in made["regions"])],
        say("Provinsi", "Provinces"): [head, *([*each.values()] for each in made["provinces"])],
        say("Catatan", "Notes"): [[line] for line in remarks],
    }
    data = workbook.write_xlsx(sheets, rounded=range(RESULTS.index("period"), RESULTS.index("evidence")))
    return {"name": name, "media_type": workbook.MEDIA_TYPE, "data": data}


def example(language: Language) -> Options:
    """Eleven made-up buildings, which show each group."""
    say = Voice(language)
    head = say(
        "Nama;Kabupaten/Kota;Tahun dibangun;Jumlah lantai;Fungsi;Sistem;Kelas situs;Edisi;Wilayah gempa",
        "Name;Regency/City;Year built;Storeys;Use;System;Site class;Edition;Zone",
    )
    table = "\n".join([head, *_SAMPLE, ""]).format(office=say("kantor", "office"))
    return Options({}, {"buildings": Upload("buildings.csv", table.encode())}, language)


COMMAND = Command(
    name="existing",
    about=(
        "bangunan eksisting mana yang perlu dinilai lebih dahulu",
        "which existing buildings to assess first",
    ),
    usage="BUILDINGS [--site-class C] [--out FILE] [--report FILE.docx]",
    sample="buildings.csv --out queue.xlsx --report queue.docx",
    groups=(Group(("Masukan", "Input"), (BUILDINGS, SHEET, COLUMNS, SITE_CLASS, USE, FORMAT)),),
    result=ExistingResult,
    run=run,
    describe=describe,
    example=example,
    tool=Tool(
        ("Prioritas asesmen bangunan eksisting", "Existing buildings to assess first"),
        (
            "Urutkan daftar bangunan menurut kenaikan gaya gempa desain sejak dibangun",
            "Order a list of buildings by how far the design earthquake has risen since they were built",
        ),
    ),
    reported=True,
    writes="on_request",
)
