"""What the user says for a report alone: its title block, and where the typed values came from."""

from __future__ import annotations

import re

from spektra_app.declare import Flag, Group, Text

PROJECT = Text("project", ("Nama proyek", "Project name"), sample="NAME")
ADDRESS = Text("project-address", ("Alamat proyek", "Project address"), sample="TEXT")
DATE = Text(
    "report-date",
    ("Tanggal laporan", "Date of the report"),
    ("Tanggal laporan (bawaan: hari ini)", "The date of the report (default: today)"),
    sample="TEXT",
)
REVISION = Text(
    "revision", ("Revisi", "Revision"), ("Revisi (bawaan: 0)", "The revision (default: 0)"), sample="N"
)
AUTHOR = Text("author", ("Dibuat oleh", "Prepared by"), sample="NAME")
NO_APPENDIX = Flag("no-appendix", ("Tanpa lampiran perhitungan", "Leave out the appendix of working"))

TITLE_BLOCK = Group(("Laporan", "Report"), (PROJECT, ADDRESS, DATE, REVISION, AUTHOR, NO_APPENDIX))

HAZARD_SOURCE = Text(
    "hazard-source",
    ("Sumber nilai gempa", "Source of the hazard values"),
    (
        "Asal Ss, S1, PGA, TL, magnitudo, atau wilayah, misalnya aplikasi resmi dan tanggal aksesnya",
        "Where a typed Ss, S1, PGA, TL, magnitude or zone came from, such as the official app on a date",
    ),
    sample="TEXT",
)
SOIL_SOURCE = Text(
    "soil-source",
    ("Sumber data tanah", "Source of the soil data"),
    (
        "Asal kelas situs, log, dan muka air tanah, misalnya nomor laporan penyelidikan tanah",
        "Where the site class, the log and the water table came from, such as a soil report's number",
    ),
    sample="TEXT",
)
ANALYSIS_SOURCE = Text(
    "analysis-source",
    ("Sumber hasil analisis", "Source of the analysis results"),
    (
        "Asal model, periode, dan geser ragam, misalnya nama berkas dan versi programnya",
        "Where the model, the period and the modal shear came from, such as a file and its program",
    ),
    sample="TEXT",
)
RECORDS_SOURCE = Text(
    "records-source",
    ("Sumber rekaman gempa", "Source of the records"),
    ("Asal rekaman gempa, misalnya basis datanya", "Where the ground motions came from, such as a database"),
    sample="TEXT",
)
DESIGN_SOURCE = Text(
    "design-source",
    ("Sumber data bangunan", "Source of the building's data"),
    (
        "Asal isian lainnya (sistem, tinggi, berat), misalnya nomor gambar",
        "Where all other values came from (system, heights, weights), such as a drawing's number",
    ),
    sample="TEXT",
)
SOURCES = Group(
    ("Sumber isian, untuk laporan", "Where the values came from, for the report"),
    (HAZARD_SOURCE, SOIL_SOURCE, ANALYSIS_SOURCE, RECORDS_SOURCE, DESIGN_SOURCE),
    folded=True,
)

OF_A_REPORT = (TITLE_BLOCK, SOURCES)

ALONGSIDE = ("records", "component", "nonbuilding")
"""The commands whose results can join a building's report. Their options come as ``component.weight``."""

_COVERED = {
    HAZARD_SOURCE: r"(ss|s1|sds|sd1|pga|tl|zone|bound|magnitude|site-study)(-m|-\d+)?",
    SOIL_SOURCE: "site-class|log|foundation-depth|liquefiable|water-table|energy-ratio|unit-weight"
    "|sleeve-ratio|sf-reason|pi|vs30",
    ANALYSIS_SOURCE: r"(model|modal|modes|static|gravity|dead|live|scale|period|participation|displacements"
    r"|p-delta|frame-shear|wall-shear|vertical-period|level-forces|level-deflections)(-.+)?",
    RECORDS_SOURCE: "records|time-step|unit",
}


def source_of(option: str) -> Text:
    """The field that says where an option's value came from.

    >>> source_of("ss-2012").name, source_of("period-x").name, source_of("height").name
    ('hazard-source', 'analysis-source', 'design-source')
    """
    return next((source for source, names in _COVERED.items() if re.fullmatch(names, option)), DESIGN_SOURCE)
