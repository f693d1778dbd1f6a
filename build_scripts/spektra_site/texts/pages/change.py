"""The comparison of editions on a region's page."""

TEXTS = {
    "change.title": ("Rinciannya", "The figures"),
    "change.heading": ("Apa yang berubah antaredisi", "What changed between editions"),
    "change.hint": ("Rasio spektrum baru terhadap yang lama", "The newer spectrum over the older"),
    "change.hint_tables": ("Hanya pengaruh tabel yang diketahui", "Only the effect of the tables is known"),
    "change.map_unknown": (
        "Peta 2012 untuk tempat ini tidak tersedia, sehingga naik atau turunnya beban sejak 2012 tidak dapat "
        "dinyatakan. Yang dapat dihitung hanyalah andil tabel Fa dan Fv yang baru, pada nilai peta 2019.",
        "The 2012 map is not on hand for this place, so no rise or fall in the load since 2012 can be stated. "
        "Only the share of the new tables of Fa and Fv can be worked out, at the 2019 map's values.",
    ),
    "change.lowest_band": (
        "Tanda –: peta cetak 2012 hanya menunjukkan nilai di bawah 0,05 g, sehingga tidak ada rasionya.",
        "A dash: the printed 2012 map shows only that the value is below 0.05 g, so there is no ratio.",
    ),
    "change.ratio_alt": (
        "Grafik rasio spektrum baru terhadap yang lama menurut periode, pada {soil}",
        "Chart of the newer spectrum over the older against period, on {soil}",
    ),
    "change.ratio_caption": (
        "Rasio menurut periode T dan jumlah lantai N. Di atas garis 1, edisi yang lebih baru lebih tinggi.",
        "The ratio by period T and number of storeys N. Above the line at 1, the newer edition is the higher.",
    ),
    "change.spectrum": ("Rasio percepatan spektral", "Ratio of spectral acceleration"),
    "change.where": ("Pada", "At"),
    "change.plateau": ("Bagian datar", "The plateau"),
    "change.plateau_short": ("Datar", "Plateau"),
    "change.storeys": ("{count} lantai ({period:.1f} s)", "{count} storeys ({period:.1f} s)"),
    "change.by_period": ("Menurut periode, pada {soil}", "By period, on {soil}"),
    "change.shares": ("Dari peta atau dari tabel?", "From the map, or from the tables?"),
    "change.part_ratio": ("Rasio", "Ratio"),
    "change.part_map": ("Andil peta", "Map's share"),
    "change.part_tables": ("Andil tabel", "Tables' share"),
    "change.from_map": ("peta", "map"),
    "change.from_tables": ("tabel", "tables"),
    "change.small_figures": ("Angka kecil adalah rentangnya.", "The small figures are the intervals."),
    "change.kds": ("KDS dari 2012 ke 2019", "KDS from 2012 to 2019"),
    "change.zone_range": (
        "2019 / 2002, jika wilayah gempanya {first} sampai {last}",
        "2019 / 2002, if the zone was {first} to {last}",
    ),
    "change.zone_range_meaning": (
        "Wilayah gempa 2002 di sini hanya dugaan dari peta 2019, sehingga rentang ini tidak menyatakan naik atau turun.",
        "The 2002 zone here is only a guess from the 2019 map, so this range claims no rise or fall.",
    ),
    "change.ranking": ("Peringkat di provinsi ini", "The ranking in this province"),
}
