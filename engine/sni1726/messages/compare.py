"""What changed between editions."""

TEXTS = {
    "compare.change": (
        "Dari edisi {old} ke {new} di atas {soil}, percepatan desain di sini untuk gedung rendah (SDS) {sds}, "
        "dan untuk gedung tinggi (SD1) {sd1}.",
        "From {old} to {new} on {soil}, the design acceleration here for low buildings (SDS) {sds}, and for "
        "tall ones (SD1) it {sd1}.",
    ),
    "compare.graded": ("{edition} ({grade})", "{edition} ({grade})"),
    "compare.rise": ("naik menjadi {ratio:.2f} kali", "rose to {ratio:.2f} times"),
    "compare.fall": ("turun menjadi {ratio:.2f} kali", "fell to {ratio:.2f} times"),
    "compare.same": ("tetap", "did not change"),
    "compare.unclear": ("belum dapat dipastikan berubah", "shows no change that can be told"),
    "compare.within": (
        "{said} (rentang rasio {low:.2f}–{high:.2f})",
        "{said} (ratio between {low:.2f} and {high:.2f})",
    ),
    "compare.no_ratio": (
        "tidak punya rasio, karena peta cetak hanya menunjukkan {symbol} di bawah 0,05 g",
        "has no ratio, as the printed map shows only that {symbol} is below 0.05 g",
    ),
    "compare.lowest_band": (
        "Untuk edisi {edition} hanya diketahui bahwa Ss dan S1 di sini di bawah 0,05 g, sehingga rasio "
        "perubahannya tidak dapat dinyatakan.",
        "For {edition} it is known only that Ss and S1 here are below 0.05 g, so no ratio can be stated.",
    ),
    "compare.zone_range": (
        "Wilayah gempa 2002 di sini tidak diketahui. Jika dugaan wilayah {first} sampai {last} benar, SDS kini "
        "{sds_ratio_low:.2f}–{sds_ratio_high:.2f} kali Am, dan SD1 {sd1_ratio_low:.2f}–{sd1_ratio_high:.2f} kali Ar.",
        "The 2002 zone here is not known. If it was one of the likely zones, {first} to {last}, today's SDS is "
        "{sds_ratio_low:.2f} to {sds_ratio_high:.2f} times Am, and SD1 {sd1_ratio_low:.2f} to {sd1_ratio_high:.2f} times Ar.",
    ),
    "compare.am_ar": (
        "Pada edisi 2002, Am adalah percepatan di bagian datar spektrum, padanan SDS. Sesudah bagian datar "
        "percepatannya Ar / T, sehingga Ar adalah padanan SD1.",
        "In the 2002 edition, Am is the acceleration on the spectrum's plateau, the counterpart of SDS. Beyond "
        "the plateau it is Ar / T, so Ar is the counterpart of SD1.",
    ),
    "compare.shares": (
        "Rasio = andil peta × andil tabel. Andil peta adalah perubahan seandainya tabel Fa dan Fv yang lama tetap "
        "dipakai; terhadap edisi 2002, perubahan di batuan dasar. Naik atau turun hanya dinyatakan jika "
        "rentangnya tidak mencakup 1.",
        "Ratio = the map's share × the tables' share. The map's is the change had the old tables of Fa and Fv "
        "stayed; against 2002, the change on bedrock. A rise or a fall is claimed only where the interval leaves out 1.",
    ),
    "compare.map_unknown": (
        "Nilai {edition} di sini hanya diestimasi dari peta {source}, sehingga perubahan petanya tidak diketahui.",
        "The {edition} values here are only estimated from the {source} map, so how the map changed is unknown.",
    ),
    "compare.tables_alone": (
        "{before} Di atas {soil}, perubahan tabel dari {old} ke {new} saja mengalikan SDS dengan {sds:.2f} dan "
        "SD1 dengan {sd1:.2f}.",
        "{before} On {soil}, the change of tables from {old} to {new} alone multiplies SDS by {sds:.2f} and "
        "SD1 by {sd1:.2f}.",
    ),
    "compare.tables_alone_plateau": (
        "{before} Di atas {soil}, perubahan tabel dari {old} ke {new} saja mengalikan bagian datar spektrum "
        "dengan {sds:.2f}.",
        "{before} On {soil}, the change of tables from {old} to {new} alone multiplies the plateau by {sds:.2f}.",
    ),
    "compare.likely": ("kemungkinan besar", "likely"),
    "compare.nothing_known": (
        "Nilai edisi lain untuk tempat ini tidak tersedia, sehingga perubahan bebannya tidak dapat dinyatakan.",
        "No other edition's values are on hand for this place, so no change in the load can be stated.",
    ),
    "compare.rules_2012": ("Aturan 2012 pada peta 2019", "The 2012 rules on the 2019 map"),
    "compare.zone": ("Jika wilayah gempa 2002-nya {zone}", "If the 2002 zone was {zone}"),
    "compare.verdict_rise": ("naik", "rise"),
    "compare.verdict_fall": ("turun", "fall"),
    "compare.verdict_same": ("tetap", "no change"),
    "compare.verdict_unclear": ("belum pasti", "cannot be told"),
    "compare.conventions": (
        "Yang dibandingkan adalah percepatan spektral desain, sebelum faktor keutamaan dan R. Tanah keras, sedang, "
        "dan lunak edisi 2002 dipadankan dengan SC, SD, dan SE. Jumlah lantai "
        "dibaca dengan T = 0,1 N.",
        "What is compared is the design spectral acceleration, before importance and R. The hard, medium and "
        "soft soil of 2002 stand for SC, SD and SE. Storeys are read as T = 0.1 N.",
    ),
    "compare.stand_ins": (
        "Nilai pengganti bukan nilai edisi lama untuk tempat ini. Aturan 2012 pada peta 2019 hanya "
        "menunjukkan pengaruh perubahan tabel; wilayah gempa 2002 tertulis pada gambar rencana lama.",
        "A stand-in is not the older edition's value for this place. The 2012 rules on the 2019 map show what the "
        "tables alone changed; the 2002 zone is on the old drawings.",
    ),
    "compare.of_edition": ("{edition}: {note}", "{edition}: {note}"),
}
