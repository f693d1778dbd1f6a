"""The options that name a site: its place or hazard, its soil, and the risk category."""

from __future__ import annotations

from sni1726.editions import EDITIONS, RULES, TITLES, editions_with
from sni1726.spectra.category import RISKS
from sni1726.spectra.hazard import RANGES
from spektra_app.declare import Choice, File, Flag, Group, Number, Numbers, Text, same
from spektra_app.inputs.ground.options import FOUNDATION_DEPTH, LIQUEFACTION, LIQUEFIABLE, LOG

PLACE_OPTIONS = ("place", "lat", "lon", "coordinates")
HAZARD_OPTIONS = ("ss", "s1", "sds", "sd1", "zone", "tl", "pga")

MODERN = tuple(RULES)
EDITION = Choice(
    "edition",
    ("Edisi", "Edition"),
    ("2002, 2012, atau 2019 (bawaan)", "2002, 2012 or 2019 (the default)"),
    sample="2019",
    listed=lambda: {str(year): TITLES[year] for year in EDITIONS},
)
SITE_CLASS = Text(
    "site-class",
    ("Kelas situs", "Site class"),
    ("SA sampai SE, unknown, atau SB-unmeasured", "SA to SE, unknown, or SB-unmeasured"),
    sample="SD",
)
RISK = Text(
    "risk",
    ("Kategori risiko", "Risk category"),
    ("Kategori risiko I sampai IV (bawaan: II)", "Risk category I to IV (default: II)"),
    sample="II",
    listed=lambda: {risk: risk for risk in RISKS},
)
TABLES_ONLY_KDS = Flag(
    "tables-only-kds",
    ("Tentukan KDS dari tabel saja", "Take the KDS from the tables alone"),
    (
        "Tidak memakai keringanan KDS A untuk Ss ≤ 0,15 g dan S1 ≤ 0,04 g (6.1.2)",
        "Decline the relief of KDS A where Ss ≤ 0.15 g and S1 ≤ 0.04 g (6.1.2)",
    ),
    editions=MODERN,
)
PERIODS = Numbers(
    "periods",
    ("Periode tertentu", "Periods of your own"),
    ("Periode yang ditabelkan", "The periods to tabulate"),
    unit="s",
    sample="0.5,1,2",
)
SPECIAL = Group(
    ("Log bor, tanah khusus (SF), dan studi spesifik-situs", "A log, special soil (SF) and a site study"),
    (
        File(
            "log",
            LOG.label,
            (
                "Log bor atau sondir: menentukan kelas situs, atau diperiksa terhadap kelas yang diisikan",
                "A borehole log or a sounding: it sets the site class, or is checked against the typed one",
            ),
        ),
        Text("log-columns", ("Arti kolom log", "Meaning of the log's columns"), sample="A=depth,C=n"),
        FOUNDATION_DEPTH,
        LIQUEFIABLE,
        *LIQUEFACTION.options,
        Text(
            "sf-reason",
            ("Sebab situs ini SF", "Why the site is SF"),
            (
                "Semua sebab situs ini SF, untuk memeriksa pengecualian pada 5.3.1",
                "Every reason why the site is SF, to check the exceptions of 5.3.1",
            ),
            editions=MODERN,
            listed=lambda: {
                "liquefiable": ("Berpotensi likuifaksi", "Liquefiable"),
                "sensitive": ("Sangat sensitif atau tersementasi lemah", "Very sensitive or weakly cemented"),
                "peat": ("Gambut lebih dari 3 m", "Over 3 m of peat"),
                "plastic-clay": ("Lempung PI > 75 lebih dari 7,5 m", "Over 7.5 m of clay with PI > 75"),
                "thick-clay": ("Lempung su < 50 kPa lebih dari 35 m", "Over 35 m of clay with su < 50 kPa"),
            },
            several=True,
        ),
        Number(
            "pi",
            ("Indeks plastisitas", "Plasticity index"),
            ("PI lempung yang sangat plastis", "The PI of the very plastic clay"),
            editions=tuple(year for year in RULES if "plastic-clay" in RULES[year].sf_exceptions),
        ),
        File(
            "site-study",
            ("Spektrum studi spesifik-situs", "Site study's spectrum"),
            (
                "Tabel periode (s) dan percepatan MCER (g) dari konsultan geoteknik",
                "A geotechnical consultant's table of periods (s) and MCER accelerations (g)",
            ),
            editions=MODERN,
        ),
        Text(
            "site-study-columns",
            ("Arti kolom studi", "Meaning of the study's columns"),
            sample="A=period,C=mcer:g",
            editions=MODERN,
        ),
        Number(
            "vs30",
            same("vs30"),
            (
                "Diperiksa terhadap kelas situs; menentukan rentang periode SD1 pada studi",
                "Checked against the site class; sets the range of periods for a study's SD1",
            ),
            unit="m/s",
            editions=editions_with("study_by_ranges"),
        ),
    ),
)
SITE = Group(
    same("SITE = --place | --lat --lon | --ss --s1 | --sds --sd1 | --zone"),
    (
        EDITION,
        Text(
            "place",
            ("Kota, kecamatan, desa, atau koordinat", "City, kecamatan, village or coordinates"),
            (
                "Nama atau kode kabupaten, kota, kecamatan, atau desa",
                "Name or code of a regency, city, kecamatan or village",
            ),
            sample="NAME",
        ),
        Text(
            "lat",
            ("Lintang", "Latitude"),
            ('Lintang: -2.99 atau "2,99 LS"', 'Latitude: -2.99 or "2,99 LS"'),
            sample="DEGREES",
        ),
        Text(
            "lon",
            ("Bujur", "Longitude"),
            ('Bujur: 104.76 atau "104 45 36 BT"', 'Longitude: 104.76 or "104 45 36 E"'),
            sample="DEGREES",
        ),
        Text(
            "coordinates",
            ("Koordinat", "Coordinates"),
            ("Lintang dan bujur sekaligus", "Latitude and longitude in one"),
            sample="LAT,LON",
        ),
        Number("ss", same("Ss"), unit="g", editions=MODERN),
        Number("s1", same("S1"), unit="g", editions=MODERN),
        Number("sds", same("SDS"), unit="g", editions=MODERN),
        Number("sd1", same("SD1"), unit="g", editions=MODERN),
        Number(
            "zone",
            ("Wilayah gempa 2002", "Seismic zone of 2002"),
            ("Wilayah gempa 2002, 1 sampai 6", "Zone of 2002, 1 to 6"),
            sample="N",
        ),
        Number(
            "tl",
            same("TL"),
            ("Periode transisi TL", "Long-period transition TL"),
            unit="s",
            editions=editions_with("has_tl"),
        ),
        Number("pga", same("PGA"), unit="g"),
        Choice(
            "bound",
            ("Pakai batas atas interval", "Use the upper end of the interval"),
            (
                "upper: pakai batas atas interval 90% estimasi, atau batas atas pembacaan peta",
                "upper: use the top of an estimate's 90% interval, or of a map's reading",
            ),
            listed=lambda: {"central": ("Nilai tengah", "Central"), "upper": ("Batas atas", "Upper")},
        ),
        SITE_CLASS,
        RISK,
        TABLES_ONLY_KDS,
        *SPECIAL.options,
    ),
)
OTHER_EDITIONS = Group(
    ("Nilai untuk edisi lain", "Values for the other editions"),
    tuple(
        Number(f"{key}-{year}", same(f"{RANGES[key][0]} {year}"), unit="g")
        for year in MODERN
        for key in ("ss", "s1", "sds", "sd1")
    ),
)
OTHER_EDITION_OPTIONS = tuple(option.name for option in OTHER_EDITIONS.options)
