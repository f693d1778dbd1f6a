"""Which modules make pages, and the site's navigation."""

from __future__ import annotations

from typing import NamedTuple

MODULES = (
    "manual.accuracy",
    "manual.declared",
    "home",
    "region",
    "province",
    "all_regions",
    "maps",
    "ranking",
    "overlay",
    "studies",
    "downloads",
    "releases",
    "data",
    "calculator",
)
"""Modules of this package, whose docstring says what each may define."""


class Tab(NamedTuple):
    """An entry of the top bar. Its pages are paths or patterns, in order; a page is listed once."""

    indonesian: str
    english: str
    pages: tuple[str, ...]


_MANUAL = (
    "halaman-wilayah",
    "kalkulator",
    "contoh-desain",
    "periksa-model",
    "kesimpulan",
    "laporan",
    "berkas",
    "lokasi",
    "ekspor",
    "rekaman",
    "tanah",
    "studi-situs",
    "komponen",
    "nongedung",
    "bangunan-eksisting",
    "metode-2019",
    "metode-2012",
    "metode-2002",
    "pasal",
    "perubahan",
    "studi-perbandingan",
    "sumber-data",
    "akurasi",
    "peta-resmi",
    "tafsiran",
    "sitasi",
    "istilah",
)
_DEVELOPER = (
    "python",
    "command-line",
    "json",
    "contributing",
    "architecture",
    "formats",
    "releasing",
    "new-edition",
)

NAV = (
    Tab("Beranda", "Home", ("",)),
    Tab("Kalkulator", "Calculator", ("kalkulator/",)),
    Tab("Peta", "Maps", ("peta/",)),
    Tab("Wilayah", "Regions", ("wilayah/",)),
    Tab("Perubahan", "Changes", ("perubahan/",)),
    Tab("Bandingkan", "Compare", ("bandingkan/",)),
    Tab("Studi", "Studies", ("studi/", "studi/*")),
    Tab("Data", "Data", ("unduh/",)),
    Tab("Panduan", "Manual", ("panduan/", *(f"panduan/{name}/" for name in _MANUAL), "panduan/*")),
    Tab(
        "Pengembang",
        "Developers",
        ("developer/", *(f"developer/{name}/" for name in _DEVELOPER), "developer/*"),
    ),
)
