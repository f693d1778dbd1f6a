"""The grades of evidence: a short name, and the meaning in plain words."""

TEXTS = {
    "evidence.official": ("Resmi", "Official"),
    "evidence.entered": ("Diisi pengguna", "Entered"),
    "evidence.published": ("Terpublikasi", "Published"),
    "evidence.derived": ("Hitung balik", "Derived"),
    "evidence.digitised": ("Dibaca dari peta", "Digitised"),
    "evidence.estimated": ("Estimasi", "Estimated"),
    "evidence.none": ("Tidak diketahui", "Not known"),
    "evidence.official_meaning": (
        "Dibaca dari berkas peta resmi yang disediakan.",
        "Read from an official map file that was supplied.",
    ),
    "evidence.entered_meaning": ("Diketik oleh pengguna.", "Typed by the user."),
    "evidence.published_meaning": (
        "Tercetak untuk tempat ini dalam sumber yang dikutip.",
        "Printed for this place in a cited source.",
    ),
    "evidence.derived_meaning": (
        "Dihitung balik dari angka yang tercetak untuk tempat ini.",
        "Worked back from figures printed for this place.",
    ),
    "evidence.digitised_meaning": (
        "Dibaca dari pita warna peta cetak dalam standar, bukan nilai resmi. Rentangnya adalah batas pembacaan.",
        "Read from the colour bands of the standard’s printed map. Not an official value. Its interval is the "
        "limits of that reading.",
    ),
    "evidence.estimated_meaning": (
        "Hasil estimasi dengan interval 90%, bukan nilai resmi.",
        "An estimate, with a 90% interval. Not an official value.",
    ),
    "evidence.none_meaning": (
        "Nilai untuk tempat dan edisi ini tidak tersedia.",
        "No value is on hand for this place and edition.",
    ),
}
