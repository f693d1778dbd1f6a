"""The options that describe a building, declared once for every command that takes one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sni1726.building.framing.systems import SYSTEMS
from sni1726.building.framing.uses import IMPORTANCE_2002, USES
from sni1726.building.modal.response import COMBINATIONS
from sni1726.building.model import DRIFT_ROWS, FRAMES, IRREGULARITIES, TA_METHODS, choice_name
from sni1726.building.model_results import RUNS
from sni1726.editions import editions_with
from spektra_app.declare import Choice, File, Flag, Group, LargeNumber, Listing, Number, Numbers, Text, same
from spektra_app.inputs.site import MODERN
from spektra_app.inputs.tables import COLUMNS, SHEET

if TYPE_CHECKING:
    pass

CHOICES = {
    "frame": FRAMES,
    "ta-method": TA_METHODS,
    "drift-row": DRIFT_ROWS,
    "importance": tuple(IMPORTANCE_2002),
    "combination": COMBINATIONS,
    "displacements": RUNS,
}


def _named(option: str) -> Listing:
    return lambda: {choice: choice_name(option, choice) for choice in CHOICES[option]}


STOREYS = File(
    "storeys",
    ("Tabel tingkat", "Storey table"),
    (
        "Tabel tingkat (CSV atau XLSX): elevasi dan berat; boleh juga kekakuan, perpindahan, beban gravitasi",
        "Storey table (CSV or XLSX): elevation and weight; optionally stiffness, displacement, gravity load",
    ),
)
BASIC = Group(
    ("Bangunan", "Building"),
    (
        Choice(
            "use",
            ("Fungsi bangunan", "Use of the building"),
            (
                "Fungsi bangunan, yang menentukan kategori risiko, misalnya school",
                "The building's use, which sets the risk category, such as school",
            ),
            sample="school",
            listed=lambda: {use.id: use.name for use in USES.values()},
        ),
        Text(
            "system",
            ("Sistem struktur", "Structural system"),
            ("Sistem struktur, misalnya C.5 atau SRPMK", "Structural system, such as C.5 or SRPMK"),
            sample="C.5",
            listed=lambda: {system.id: system.full_name for system in SYSTEMS},
        ),
        Number(
            "r",
            ("R (tanpa sistem)", "R (with no system)"),
            (
                "Koefisien modifikasi respons R, pengganti sistem",
                "Response modification coefficient R, in place of a system",
            ),
        ),
        Number(
            "mu",
            ("atau daktilitas μ", "or ductility μ"),
            ("2002: faktor daktilitas μ, pengganti R", "2002: ductility factor μ, in place of R"),
            editions=editions_with("zoned"),
        ),
        Number(
            "storey-count",
            ("Jumlah tingkat", "Storeys"),
            ("Jumlah tingkat, bila tanpa tabel tingkat", "Number of storeys, where there is no table"),
            sample="N",
        ),
        Number(
            "height", ("Tinggi", "Height"), ("Tinggi bangunan dari dasar", "Height above the base"), unit="m"
        ),
        LargeNumber(
            "weight",
            ("Berat seismik", "Seismic weight"),
            ("Berat seismik efektif", "Effective seismic weight"),
            unit="kN",
        ),
        STOREYS,
        SHEET,
        COLUMNS,
    ),
)
FROM_A_MODEL = Group(
    ("Hasil dari model Anda (ETABS)", "Results of your own model (ETABS)"),
    (
        Number(
            "period",
            ("Periode fundamental", "Fundamental period"),
            ("Periode fundamental hasil analisis", "Fundamental period from an analysis"),
            unit="s",
        ),
        Number(
            "modal-shear",
            ("Gaya geser dasar dinamik Vt", "Modal base shear Vt"),
            (
                "Gaya geser dasar ragam dari model Anda dengan faktor skala g Ie/R",
                "Modal base shear from your model, run with a scale factor of g Ie/R",
            ),
            unit="kN",
        ),
        Choice(
            "displacements",
            ("Perpindahan pada tabel berasal dari", "The table's displacements come from"),
            (
                "Asal perpindahan pada tabel: analisis statik (bawaan), atau analisis ragam yang memberi Vt",
                "The run behind the table's displacements: static (the default), or the modal run of Vt",
            ),
            listed=_named("displacements"),
        ),
        Flag(
            "p-delta-included",
            (
                "Perpindahan pada tabel berasal dari analisis P-delta",
                "The table's displacements come from a P-delta analysis",
            ),
            editions=MODERN,
        ),
    ),
    folded=True,
)
REGULARITY = Group(
    ("Ketidakberaturan dan redundansi", "Irregularity and redundancy"),
    (
        Text(
            "irregularities",
            ("Ketidakberaturan struktur", "Structural irregularities"),
            (
                "Ketidakberaturan: none, atau daftar seperti H1a,V2",
                "Irregularities: none, or a list such as H1a,V2",
            ),
            sample="none|H1a,V2",
            several=True,
            listed=lambda: {
                "none": ("Tidak ada: bangunan beraturan", "None: the building is regular"),
                **{kind: choice_name("irregularities", kind) for kind in IRREGULARITIES},
            },
        ),
        Number(
            "rho",
            ("Faktor redundansi ρ", "Redundancy factor ρ"),
            (
                "Faktor redundansi, 1 atau 1,3; bawaannya menurut KDS",
                "Redundancy factor, 1 or 1.3; by default as the KDS asks",
            ),
            sample="1|1.3",
            editions=MODERN,
            listed=lambda: {"1": ("1,0", "1.0"), "1.3": ("1,3", "1.3")},
        ),
        Flag(
            "weak-storey-overstrength",
            (
                "Tingkat lemah berlebihan (V5b) mampu memikul Ω0 kali gaya desain (7.3.3.2)",
                "The extreme weak storey (V5b) can carry Ω0 times the design force (7.3.3.2)",
            ),
            editions=MODERN,
        ),
    ),
    folded=True,
)
ADVANCED = Group(
    ("Pilihan lanjutan", "Advanced options"),
    (
        Choice(
            "frame",
            ("Jenis rangka untuk Ta", "Kind of frame, for Ta"),
            ("Jenis rangka untuk Ta, bila R diisikan langsung", "Kind of frame for Ta, where R is typed"),
            listed=_named("frame"),
            editions=MODERN,
        ),
        Number(
            "cd",
            ("Cd (tanpa sistem)", "Cd (with no system)"),
            (
                "Faktor pembesaran defleksi, bila R diisikan langsung",
                "Deflection amplification factor, where R is typed",
            ),
            editions=MODERN,
        ),
        Number(
            "omega0",
            ("Ω0 (tanpa sistem)", "Ω0 (with no system)"),
            ("Faktor kuat lebih, bila R diisikan langsung", "Overstrength factor, where R is typed"),
            editions=MODERN,
        ),
        Choice(
            "ta-method",
            ("Rumus periode pendekatan Ta", "Formula of the approximate period Ta"),
            listed=_named("ta-method"),
            editions=MODERN,
        ),
        LargeNumber(
            "base-area",
            ("Luas dasar bangunan", "Area of the base"),
            ("Untuk Ta dari dinding geser", "For Ta from the shear walls"),
            unit="m²",
            editions=MODERN,
        ),
        Numbers(
            "wall-areas",
            ("Luas badan setiap dinding geser", "Web area of each shear wall"),
            unit="m²",
            editions=MODERN,
        ),
        Numbers(
            "wall-lengths",
            ("Panjang setiap dinding geser", "Length of each shear wall"),
            unit="m",
            editions=MODERN,
        ),
        Numbers(
            "wall-heights",
            ("Tinggi setiap dinding geser", "Height of each shear wall"),
            ("Bawaan: setinggi gedung", "By default, that of the building"),
            unit="m",
            editions=editions_with("has_wall_heights"),
        ),
        Choice(
            "drift-row",
            ("Jenis struktur pada tabel simpangan izin", "Kind of structure in the table of allowable drift"),
            listed=_named("drift-row"),
            editions=MODERN,
        ),
        Number(
            "beta",
            same("β"),
            (
                "Rasio kebutuhan terhadap kapasitas geser tingkat untuk θmax; bawaannya 1",
                "Storey shear demand over capacity, for θmax; 1 by default",
            ),
            editions=MODERN,
        ),
        Number(
            "vertical-period",
            ("Periode vertikal", "Vertical period"),
            (
                "Ev diambil dari spektrum vertikal 2019 pada periode ini",
                "Takes Ev from the 2019 vertical spectrum at this period",
            ),
            unit="s",
            editions=editions_with("has_vertical_spectrum"),
        ),
        Flag(
            "low-rise-cap",
            (
                "Pakai batas SDS untuk bangunan rendah beraturan (7.8.1.3)",
                "Use the cap on SDS for low regular buildings (7.8.1.3)",
            ),
            editions=MODERN,
        ),
        Flag(
            "short-period-kds",
            (
                "Pakai KDS menurut SDS saja: diafragma kaku dan periode pendek pada kedua arah (6.5)",
                "Take the KDS by SDS alone: rigid diaphragms and short periods in both directions (6.5)",
            ),
            editions=MODERN,
        ),
        Flag(
            "raised-limit",
            (
                "Naikkan batas tinggi: tanpa torsi berlebihan, tiap bidang paling banyak 60% gaya (7.2.5.4)",
                "Raise the height limit: no extreme torsion, no plane over 60% of the force (7.2.5.4)",
            ),
            editions=MODERN,
        ),
        Flag(
            "one-storey-exception",
            (
                "Pakai catatan kaki tabel sistem untuk bangunan satu tingkat beratap ringan atau gudang",
                "Use the footnote of the table of systems for one storey with a light roof, or a warehouse",
            ),
            editions=MODERN,
        ),
        Flag(
            "half-live",
            (
                "Pakai 0,5 L: beban hidup sampai 4,78 kPa, bukan garasi atau ruang pertemuan",
                "Use 0.5 L: live load up to 4.78 kPa, no garage or place of assembly",
            ),
            editions=MODERN,
        ),
        Choice(
            "importance",
            ("2002: golongan faktor keutamaan", "2002: class of the importance factor"),
            listed=_named("importance"),
        ),
        Number(
            "plan-width", ("2002: ukuran denah searah beban", "2002: plan dimension along the load"), unit="m"
        ),
        Flag(
            "existing",
            (
                "2002: izin bangunan terbit sebelum edisi itu (I dikali 0,8)",
                "2002: the permit predates that edition (I times 0.8)",
            ),
        ),
    ),
    folded=True,
)
COMBINATION = Choice(
    "combination",
    ("Kombinasi ragam", "Combination of modes"),
    ("Cara menggabungkan ragam; bawaannya cqc", "How the modes combine; cqc by default"),
    listed=_named("combination"),
)
CONFIRM = Text(
    "confirm",
    ("Pernyataan Anda", "Your statements"),
    (
        "Kode peringatan yang keraguannya sudah Anda pastikan; dicatat sebagai pernyataan Anda",
        "The codes of the warnings whose doubts you have settled; recorded as your statement",
    ),
    sample="CODE,CODE",
)
STATEMENTS = Group(("Menjawab keraguan", "Settling a doubt"), (CONFIRM,), folded=True)
GROUPS = (BASIC, FROM_A_MODEL, REGULARITY, ADVANCED, STATEMENTS)
