"""The seismic design category."""

_ACTIVE_FAULT = (
    "Struktur dengan KDS {kds} tidak boleh berdiri di atas sesar aktif yang diketahui dan dapat merobek "
    "permukaan tanah di bawahnya (6.7.1). Hal ini tidak diperiksa di sini: pastikan dengan penyelidikan geologi.",
    "A structure in KDS {kds} may not stand where a known active fault could rupture the ground under it "
    "(6.7.1). This is not checked here: settle it with a geological investigation.",
)

TEXTS = {
    "category.ie": (
        "Faktor keutamaan gempa, kategori risiko {risk}",
        "Seismic importance factor, risk category {risk}",
    ),
    "category.by_sds": ("Kategori desain seismik menurut SDS", "Seismic design category by SDS"),
    "category.by_sd1": ("Kategori desain seismik menurut SD1", "Seismic design category by SD1"),
    "category.by_s1": ("KDS E dan F menurut S1", "KDS E and F by S1"),
    "category.relief": ("KDS A untuk Ss dan S1 yang kecil", "KDS A where Ss and S1 are small"),
    "category.fault_ban": (
        "Larangan membangun di atas sesar aktif pada KDS E dan F",
        "The ban on building over an active fault in KDS E and F",
    ),
    "category.fault_nearby": (
        "Ada jejak sesar terpetakan{named} pada jarak {km:.1f} km. Struktur dengan KDS E atau F tidak boleh berdiri di atas sesar aktif (6.7.1): periksa pada peta sesar resmi, karena jejak di atlas tidak resmi dan tidak lengkap.",
        "A mapped fault trace{named} is {km:.1f} km away. A structure in KDS E or F may not stand on an active fault (6.7.1): check the official fault map, since the atlas's traces are unofficial and incomplete.",
    ),
    "category.active_fault_2019": _ACTIVE_FAULT,
    "category.active_fault_2012": _ACTIVE_FAULT,
    "category.row_under": (
        "{symbol} = {value:.4f} g, di bawah {high} g; kategori risiko {risk}",
        "{symbol} = {value:.4f} g, under {high} g; risk category {risk}",
    ),
    "category.row_between": (
        "{symbol} = {value:.4f} g, dari {low} sampai di bawah {high} g; kategori risiko {risk}",
        "{symbol} = {value:.4f} g, from {low} to under {high} g; risk category {risk}",
    ),
    "category.row_over": (
        "{symbol} = {value:.4f} g, {low} g atau lebih; kategori risiko {risk}",
        "{symbol} = {value:.4f} g, {low} g or more; risk category {risk}",
    ),
    "category.governs_both": (
        "Kategori desain seismik: kedua tabel memberi hasil yang sama",
        "Seismic design category: both tables agree",
    ),
    "category.governs_sds": (
        "Kategori desain seismik: tabel SDS lebih parah dan menentukan",
        "Seismic design category: the SDS table is the more severe and governs",
    ),
    "category.governs_sd1": (
        "Kategori desain seismik: tabel SD1 lebih parah dan menentukan",
        "Seismic design category: the SD1 table is the more severe and governs",
    ),
    "category.governs_s1": (
        "Kategori desain seismik: S1 = {s1:.4f} g mencapai 0,75 g, sehingga kedua tabel tidak berlaku",
        "Seismic design category: S1 = {s1:.4f} g reaches 0.75 g, which overrides both tables",
    ),
    "category.governs_shortcut": (
        "Kategori desain seismik: Ss = {ss:.4f} g ≤ 0,15 g dan S1 = {s1:.4f} g ≤ 0,04 g",
        "Seismic design category: Ss = {ss:.4f} g ≤ 0.15 g and S1 = {s1:.4f} g ≤ 0.04 g",
    ),
    "category.shortcut": (
        "KDS A diizinkan karena Ss ≤ 0,15 g dan S1 ≤ 0,04 g ({clause}). Menurut tabel saja, KDS-nya {tables}[[; "
        "pakai {--tables-only-kds} untuk memilihnya]].",
        "KDS A is allowed because Ss ≤ 0.15 g and S1 ≤ 0.04 g ({clause}). The tables alone give KDS {tables}[[; "
        "use {--tables-only-kds} to take that]].",
    ),
    "category.s1_unknown": (
        "S1 tidak diisi, sehingga KDS E dan F (S1 ≥ 0,75 g) tidak dapat diperiksa.",
        "S1 was not given, so KDS E and F (S1 ≥ 0.75 g) could not be checked.",
    ),
    "category.spans": (
        "Dalam interval Ss dan S1 ini, KDS bisa {low} sampai {high}. Pastikan dengan nilai resmi.",
        "Within the interval of Ss and S1 the KDS runs from {low} to {high}. Settle it with the official values.",
    ),
}
