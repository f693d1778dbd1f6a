"""The options that describe the ground: a log or a sounding, and what its liquefaction is judged by."""

from spektra_app.declare import File, Flag, Group, Number, same

LOG = File(
    "log",
    ("Log bor atau sondir", "Borehole log or sounding"),
    (
        "Log bor, sondir, atau CPT: CSV, XLSX, AGS4, atau - untuk masukan standar",
        "A borehole log, a sondir or an electric cone: CSV, XLSX, AGS4, or - for standard input",
    ),
    positional=True,
)
FOUNDATION_DEPTH = Number(
    "foundation-depth",
    ("Kedalaman dasar fondasi", "Depth of the foundation"),
    ("Untuk syarat SA dan SB; bawaannya 0", "For the bar on SA and SB; 0 by default"),
    unit="m",
)
LIQUEFIABLE = Flag(
    "liquefiable",
    ("Tanah berpotensi likuifaksi", "The soil may liquefy"),
    (
        "Tanah berpotensi likuifaksi, sangat sensitif atau tersementasi lemah",
        "The soil is liquefiable, very sensitive or weakly cemented",
    ),
)
WATER_TABLE = Number(
    "water-table",
    ("Muka air tanah", "Water table"),
    (
        "Kedalaman muka air tanah tertinggi, jika tidak tertulis dalam berkas",
        "The depth of the highest water table, unless the file gives it",
    ),
    unit="m",
)
UNIT_WEIGHT = Number(
    "unit-weight",
    ("Berat isi tanah", "Unit weight of the soil"),
    (
        "Jika tidak ada kolomnya; bawaannya 18, atau estimasi dari konus",
        "Where no column gives it; 18 by default, or estimated from the cone",
    ),
    unit="kN/m³",
    sample="KN_M3",
)
SLEEVE_RATIO = Number(
    "sleeve-ratio",
    ("Rasio luas selimut sondir", "The sondir's sleeve ratio"),
    (
        "Luas selimut dibagi luas piston: 10 (bawaan), atau 15 untuk selimut 150 cm²",
        "The sleeve's area over the piston's: 10 (the default), or 15 for a sleeve of 150 cm²",
    ),
    sample="10",
)
MAGNITUDE = Number(
    "magnitude",
    ("Magnitudo Mw", "Magnitude Mw"),
    (
        "Magnitudo momen gempa yang menentukan, untuk menilai likuifaksi",
        "The moment magnitude of the governing earthquake, to judge liquefaction",
    ),
    sample="MW",
)
PGA_M = Number(
    "pga-m",
    same("PGAM"),
    (
        "Percepatan puncak di permukaan untuk likuifaksi, pengganti nilai dari situs",
        "The peak acceleration at the surface for liquefaction, in place of the site's",
    ),
    unit="g",
)
ENERGY_RATIO = Number(
    "energy-ratio",
    ("Rasio energi palu SPT", "The SPT hammer's energy ratio"),
    (
        "Bagian energi palu yang sampai ke batang; bawaannya 60",
        "The share of the hammer's energy that reaches the rods; 60 by default",
    ),
    unit="%",
    sample="PERCENT",
)
LIQUEFACTION = Group(
    ("Likuifaksi", "Liquefaction"), (MAGNITUDE, WATER_TABLE, PGA_M, ENERGY_RATIO, UNIT_WEIGHT, SLEEVE_RATIO)
)
