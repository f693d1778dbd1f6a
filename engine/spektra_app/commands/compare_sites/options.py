"""The options of a study."""

from __future__ import annotations

import re
from collections.abc import Collection

from sni1726.editions import EDITIONS, SITE_CLASSES, TITLES
from spektra_app.declare import File, Group, Number, Text
from spektra_app.inputs.building.options import BASIC, FROM_A_MODEL
from spektra_app.inputs.site import SITE
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options

SITES = File(
    "sites",
    ("Daftar tempat", "List of places"),
    (
        "CSV atau XLSX: nama atau koordinat; boleh juga Zona 2002, Ss 2012, S1 2012, Ss 2019, S1 2019",
        "CSV or XLSX: names or coordinates; optionally Zone 2002, Ss 2012, S1 2012, Ss 2019, S1 2019",
    ),
    positional=True,
    required=False,
)
PLACES = Text(
    "places",
    ("Tempat, dipisah titik koma", "Places, with semicolons between"),
    (
        "Nama, kode, atau koordinat, misalnya Kota Palu; Kota Padang; -6.2, 106.8",
        "Names, codes or coordinates, such as Kota Palu; Kota Padang; -6.2, 106.8",
    ),
    sample='"A;B"',
)
PROVINCES = Text(
    "provinces",
    ("Provinsi, dipisah titik koma", "Provinces, with semicolons between"),
    (
        "Semua kabupaten dan kota di provinsi ini; Indonesia untuk seluruhnya",
        "Every regency and city of these provinces; Indonesia for all of them",
    ),
    sample='"A;B"',
)
CHOSEN_EDITIONS = Text(
    "editions",
    ("Edisi (bawaan: semua)", "Editions (default: all)"),
    sample="2002,2012",
    listed=lambda: {str(year): TITLES[year] for year in EDITIONS},
    several=True,
)
SOILS = Text(
    "site-classes",
    ("Kelas situs (bawaan: SC, SD, SE)", "Site classes (default: SC, SD, SE)"),
    sample="SC,SD,SE",
    listed=lambda: {name: name for name in SITE_CLASSES},
    several=True,
)
SITE_URL = Text(
    "site-url",
    ("Alamat situs", "The site's address"),
    (
        "Alamat situs untuk tautan studi (bawaan: alamat spektra serve)",
        "The site's address, for the study's link (default: that of spektra serve)",
    ),
    sample="URL",
)
BUILDING = Group(
    ("Satu gedung di setiap tempat", "One building at every place"),
    (
        *BASIC.without("sheet", "columns").options,
        Text("storeys-columns", ("Arti kolom tabel tingkat", "Meaning of the storey table's columns")),
        *FROM_A_MODEL.only("period").options,
        Number("r-2002", ("R untuk edisi 2002", "R for the 2002 edition")),
    ),
    folded=True,
)
GROUPS = (
    Group(("Tempat", "Places"), (PLACES, PROVINCES, SITES, SHEET, COLUMNS)),
    Group(
        ("Studi", "The study"),
        (CHOSEN_EDITIONS, SOILS, *SITE.only("risk", "bound", "tables-only-kds").options, SITE_URL),
    ),
    BUILDING,
)


def read_editions(options: Options) -> list[int]:
    """The editions of the study, the oldest first."""
    return [int(year) for year in _several(options, CHOSEN_EDITIONS, [*map(str, EDITIONS)])] or [*EDITIONS]


def read_soils(options: Options) -> list[str]:
    """The site classes asked for, the hardest first; empty if none is."""
    return _several(options, SOILS, SITE_CLASSES)


def _several(options: Options, option: Text, choices: Collection[str]) -> list[str]:
    typed = re.findall(r"[^\s,;]+", option.read(options) or "")
    chosen = {Options({option.name: each}).choice(option.name, choices) for each in typed}
    return [each for each in choices if each in chosen]
