"""The page that overlays cities."""

TEXTS = {
    "overlay.title": ("Bandingkan kota", "Compare cities"),
    "overlay.description": (
        "Tumpangkan spektrum desain beberapa kabupaten dan kota, untuk edisi dan jenis tanah pilihan Anda.",
        "Overlay the design spectra of several regencies and cities, for the edition and soil that you choose.",
    ),
    "overlay.add": ("Tambah kabupaten atau kota", "Add a regency or city"),
    "overlay.example": ("misalnya Palu", "such as Palu"),
    "overlay.found": ("Tempat yang cocok", "Matching places"),
    "overlay.edition": ("Edisi", "Edition"),
    "overlay.parameters": ("Parameter tiap tempat", "Each place's parameters"),
    "overlay.seats": (
        "Nilai berlaku untuk pusat pemerintahan tiap wilayah.",
        "The values are for each region's seat.",
    ),
    "overlay.save": ("Simpan grafik ({form})", "Save the chart ({form})"),
    "overlay.no_script": (
        "Halaman ini memerlukan JavaScript. Tanpa itu, angka yang sama ada di tabel semua wilayah:",
        "This page needs JavaScript. Without it, the same figures are in the table of all regions:",
    ),
}
