"""A province's page."""

TEXTS = {
    "province.title": ("Provinsi {name}", "Province of {name}"),
    "province.description": (
        "Ss, S1, SDS, SD1, dan KDS menurut SNI 1726:2019 di pusat pemerintahan {count} kabupaten dan kota di {name}.",
        "Ss, S1, SDS, SD1 and KDS under SNI 1726:2019 at the seats of the {count} regencies and cities of {name}.",
    ),
    "province.region": ("Kabupaten atau kota", "Regency or city"),
    "province.swipe": ("Geser tabel untuk melihat tiap jenis tanah", "Swipe the table to see each soil"),
    "province.caption": (
        "Percepatan dalam g. KDS untuk kategori risiko I sampai III. Angka kecil adalah interval 90% suatu estimasi.",
        "Accelerations are in g. The KDS is for risk categories I to III. Small figures are an estimate's 90% interval.",
    ),
    "province.changes": ("Perubahan dari {old} ke {new}", "The change from {old} to {new}"),
    "province.changes_meaning": (
        "Diurutkan menurut rasio SDS, dari yang terbesar.",
        "In order of the ratio of SDS, the greatest first.",
    ),
    "province.national_rank": ("Peringkat nasional {rank}", "National rank {rank}"),
    "province.unranked": (
        "Tanpa peringkat, karena peta cetak 2012 tidak memuatnya atau hanya menunjukkan Ss di bawah 0,05 g:",
        "Not ranked, as the printed 2012 map does not show them, or shows only that Ss is below 0.05 g:",
    ),
    "province.national": ("Peta dan peringkat nasional", "The national maps and ranking"),
    "province.estimated": (
        "Nilai berstatus estimasi bukan nilai resmi. Halaman tiap wilayah menjelaskan cara memastikannya.",
        "Estimated values are not the official ones. Each region's page tells how to confirm them.",
    ),
}
