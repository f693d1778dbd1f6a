"""The citing block of a page, and a region's links to the data."""

TEXTS = {
    "cite.title": ("Kutip halaman ini", "Cite this page"),
    "cite.stays": (
        "Tautan dalam sitasi memuat versi data ({version}). Jika kelak angkanya berubah, tautan itu menampilkan angka yang Anda kutip di samping angka terbaru.",
        "The link in a citation names the data version ({version}). If the figures change later, it shows those that you cited beside the new ones.",
    ),
    "cite.not_kept": (
        "Versi data {version} bukan rilis yang dibekukan, jadi situs ini tidak menyimpannya setelah diperbarui. Simpan sendiri berkas data yang Anda kutip.",
        "Data version {version} is not a frozen release, so this site will not keep it after an update. Keep a copy of the data that you cite.",
    ),
    "cite.relative": (
        "Situs ini dibangun tanpa mengetahui alamatnya sendiri. Tambahkan alamat situs di depan tautan dalam sitasi.",
        "This site was built without knowing its own address. Put the site’s address in front of the link in the citation.",
    ),
    "cite.region_json": (
        "Angka wilayah ini untuk program (JSON)",
        "This region’s figures for programs (JSON)",
    ),
    "cite.all_regions": (
        "Semua wilayah dalam CSV, XLSX, dan GeoJSON",
        "All regions as CSV, XLSX and GeoJSON",
    ),
}
