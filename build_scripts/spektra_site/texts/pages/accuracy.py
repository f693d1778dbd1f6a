"""The generated parts of the manual's page on accuracy."""

TEXTS = {
    "accuracy.in_percent": ("{title}, dalam %", "{title}, in %"),
    "accuracy.plot_alt": (
        "Diagram pencar estimasi {symbol} terhadap nilai resminya. Angkanya ada pada tabel.",
        "Scatter plot of the estimated {symbol} against the official one. The table has its figures.",
    ),
    "accuracy.plot_official": ("{symbol} resmi (g)", "Official {symbol} (g)"),
    "accuracy.plot_estimate": ("Estimasi {symbol} tanpa titik itu (g)", "{symbol} estimated without it (g)"),
    "accuracy.plot_inside": ("Dalam interval 90%", "Within the 90% interval"),
    "accuracy.plot_outside": ("Di luar interval", "Outside it"),
    "accuracy.map_alt": (
        "Peta Indonesia yang menunjukkan lebar interval 90% estimasi Ss, dengan titik resmi dan jejak sesar.",
        "Map of Indonesia showing the width of the estimated Ss’s 90% interval, with the official points and "
        "the fault traces.",
    ),
    "accuracy.pga_line": (
        "Hubungannya adalah ln PGA = {a:.4f} {b:+.4f} ln Ss {c:+.4f} (ln Ss)², keduanya dalam g. Hubungan ini "
        "dicocokkan pada {count} kota dalam daftar, dengan Ss dari {low:.2f} sampai {high:.2f} g.",
        "The relation is ln PGA = {a:.4f} {b:+.4f} ln Ss {c:+.4f} (ln Ss)², both in g. It was fitted to {count} "
        "listed towns, with Ss from {low:.2f} to {high:.2f} g.",
    ),
    "accuracy.factors_2012": ("Dari estimasi 2019 ke nilai 2012", "From the 2019 estimate to a 2012 value"),
    "accuracy.cities": ("Kota", "Cities"),
    "accuracy.factor": ("Pengali", "Multiplier"),
    "accuracy.spread": ("Sebaran 90% (kali atau bagi)", "90% scatter (times or over)"),
    "accuracy.lowest": ("Nilai 2019 terendah (g)", "Lowest 2019 value (g)"),
    "accuracy.highest": ("Tertinggi (g)", "Highest (g)"),
}
