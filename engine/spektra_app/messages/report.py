"""The calculation report's refusals and notes."""

TEXTS = {
    "report.file_name": ("laporan gempa", "seismic report"),
    "report.download": ("Unduh laporan Word", "Download the Word report"),
    "report.no_hazard": (
        "Laporan memerlukan nilai gempa, dan nilai untuk tempat dan edisi ini tidak tersedia. Isikan sendiri nilainya.",
        "A report needs hazard values, and none are on hand for this place and edition. Enter them yourself.",
    ),
    "report.own_map": (
        "Edisi {edition} memakai peta “{name}”.",
        "The {edition} edition uses the map “{name}”.",
    ),
    "report.map_missing": (
        "Perhitungan ini semula dibuat dengan peta “{name}” ({edition}), yang kini tidak dimuat. Laporan ini memakai nilai atlas.",
        "This calculation was first made with the map “{name}” ({edition}), which is not loaded now. This report uses the atlas's values.",
    ),
}
