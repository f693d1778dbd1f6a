"""The report on how well the hazard estimates do at points that were left out."""

TEXTS = {
    "validation.about": (
        "Semua angka dalam persen, dari titik yang disisihkan. Angka model pembanding ada di dalam kurung.\n"
        "Titik terpencil berjarak lebih dari {km:.0f} km dari titik lain. Interval ± adalah median setengah lebarnya.",
        "All figures are in percent, from points left out. The stationary baseline is in brackets.\n"
        "Isolated points are over {km:.0f} km from any other. Interval ± is the median half-width.",
    ),
    "validation.one_out": ("{symbol} 2019, tiap titik disisihkan", "2019 {symbol}, leaving out one point"),
    "validation.buffered": (
        "{symbol} 2019, tanpa semua titik dalam {km:.0f} km",
        "2019 {symbol}, leaving out all points within {km:.0f} km",
    ),
    "validation.baseline": ("{symbol} 2019 dengan model pembanding", "2019 {symbol} by the baseline"),
    "validation.towns_ss": (
        "Ss 2019, uji buta pada daftar kota yang tidak pernah dipakai untuk estimasinya",
        "2019 Ss, a blind test on listed towns that were never fitted",
    ),
    "validation.towns_s1": (
        "S1 2019, uji buta pada kota yang sama",
        "2019 S1, a blind test on the same towns",
    ),
    "validation.pga": ("PGA 2019, tiap kota disisihkan", "2019 PGA, leaving out one town"),
    "validation.edition_2012": (
        "Nilai 2012 dari estimasi 2019 (untuk pulau yang tidak tampak pada peta cetak), tiap kota disisihkan",
        "2012 values from the 2019 estimate (for islands that the printed map lacks), leaving out one city",
    ),
    "validation.zones_2002": (
        "Wilayah gempa 2002, tiap kota disisihkan: tiga wilayah yang paling mungkin memuat yang benar di {hits} "
        "dari {cities} kota. Satu tebakan terbaik hanya benar di {exact} kota, sehingga tidak ditampilkan.",
        "2002 zones, leaving out one city: the three likely zones hold the true one in {hits} of {cities} "
        "cities. The single best guess is right in only {exact}, so it is not published.",
    ),
    "validation.points": ("Titik", "Points"),
    "validation.median_error": ("Galat median", "Median error"),
    "validation.p90_error": ("Persentil 90", "90th percentile"),
    "validation.coverage": ("Dalam interval", "90% coverage"),
    "validation.median_half_width": ("Interval ±", "Interval ±"),
    "validation.group_all": ("Semua", "All"),
    "validation.group_sumatra": ("Sumatra", "Sumatra"),
    "validation.group_java": ("Jawa", "Java"),
    "validation.group_rest": ("Pulau lain", "Other islands"),
    "validation.group_off_java": ("Luar Jawa", "Off Java"),
    "validation.group_official_ss": ("Dari Ss resmi", "From the official Ss"),
    "validation.group_estimated_ss": ("Dari estimasi Ss", "From the estimated Ss"),
    "validation.group_points": ("Titik di luar daftar", "Points not in the list"),
    "validation.group_ss": ("Ss", "Ss"),
    "validation.group_s1": ("S1", "S1"),
    "validation.group_ss_upper_half": ("Ss, separuh tertinggi", "Ss, upper half"),
    "validation.isolated": ("{group}, terpencil", "{group}, isolated"),
}
