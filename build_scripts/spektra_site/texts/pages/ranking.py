"""The ranking of places by their change between editions."""

TEXTS = {
    "ranking.heading": ("Di mana beban gempa naik?", "Where did the seismic load rise?"),
    "ranking.title": ("Perubahan {old} ke {new} pada {soil}", "Change from {old} to {new} on {soil}"),
    "ranking.description": (
        "Peringkat {count} tempat yang nilai lamanya diketahui, menurut rasio percepatan spektral desain edisi {new} terhadap edisi {old} pada {soil}.",
        "The {count} places whose older value is known, ranked by the ratio of the {new} design spectral acceleration to that of {old}, on {soil}.",
    ),
    "ranking.editions": ("Edisi", "Editions"),
    "ranking.sds_buildings": ("gedung rendah", "low buildings"),
    "ranking.sd1_buildings": ("gedung tinggi", "tall buildings"),
    "ranking.place": ("Tempat", "Place"),
    "ranking.verdict": ("Perubahan SDS", "Change of SDS"),
    "ranking.list": ("Peringkat", "The ranking"),
    "ranking.download": ("Unduh CSV", "Download CSV"),
    "ranking.estimated": (
        "Rasio ini bukan nilai resmi. Naik atau turun hanya dinyatakan jika rentangnya tidak mencakup 1, dan urutan dua tempat yang rentangnya bertumpuk belum pasti.",
        "These ratios are not official. A rise or a fall is claimed only where the interval leaves out 1, and the order of two places whose intervals overlap is uncertain.",
    ),
    "ranking.maps": (
        "Pilih peta untuk memperbesarnya. Abu-abu berarti belum pasti, bukan tetap. Peta ini dihitung dari grid; kota yang punya nilai 2012 sendiri memakai nilai itu dalam peringkat, sehingga rentangnya di sana lebih sempit.",
        "Choose a map to zoom in. Grey means that no change can be told, not that there was none. The maps come from the grids; a city with 2012 values of its own is ranked by those, so its interval there is narrower.",
    ),
    "ranking.reading": (
        "Nomor urut mengikuti SDS. Batang tumbuh dari rasio 1 pada skala logaritmik, paling jauh {factor} kali ke tiap arah. Garis tipis dan angka kecil adalah rentangnya.",
        "Ranks go by SDS. Bars grow from a ratio of 1, on a logarithmic scale, up to a factor of {factor} either way. The thin line and the small figures are the interval.",
    ),
    "ranking.kds": ("KDS yang berubah", "Where the KDS changed"),
    "ranking.kds_count": (
        "Wilayah yang KDS-nya berubah untuk semua nilai dalam rentang kedua edisi: {count}.",
        "Regions whose KDS changed for every value within the two editions' intervals: {count}.",
    ),
    "ranking.kds_uncertain": (
        "KDS-nya berbeda, tetapi belum pasti: {count}",
        "The KDS differs, but not for certain: {count}",
    ),
    "ranking.unranked": (
        "Sebanyak {count} wilayah tidak diberi peringkat: peta cetak 2012 tidak memuatnya, atau hanya menunjukkan nilai di bawah 0,05 g.",
        "{count} regions are not ranked: the printed 2012 map does not show them, or shows only that they are below 0.05 g.",
    ),
    "ranking.unranked_zone": (
        "Sebanyak {count} wilayah tidak diberi peringkat, karena wilayah gempa 2002-nya tidak diketahui. Halaman wilayahnya memuat rentang menurut dugaan wilayah gempa, bila ada.",
        "{count} regions are not ranked, since their 2002 zone is not known. Their own pages give a range over the likely zones, where there are any.",
    ),
    "ranking.bars": (
        "Percepatan spektral tiap edisi pada {soil}",
        "Each edition's spectral acceleration on {soil}",
    ),
    "ranking.first": (
        "Diagram memuat {count} peringkat teratas.",
        "The charts show the top {count} of the ranking.",
    ),
    "ranking.bars_reading": (
        "Dalam g. Batang berarsir dengan tanda ≈ bukan nilai resmi, dan garis tipis adalah rentangnya. Edisi yang nilainya tidak diketahui tidak digambar.",
        "In g. A hatched bar marked ≈ is not an official value, and the thin line is its interval. An edition whose value is not known has no bar.",
    ),
    "ranking.method": ("Cara membaca", "How to read this"),
    "ranking.coverage": (
        "Rentang rasio memadukan ujung-ujung yang berlawanan dari batas pembacaan peta 2012 dan interval 90% estimasi 2019. Nilai lama dari pustaka dianggap tepat, padahal berlaku untuk satu titik di kota itu; kelima kota di Jakarta memakai satu nilai yang sama. Rasio yang tinggi adalah alasan untuk mengevaluasi gedung, bukan hasil evaluasinya.",
        "A ratio's interval pairs the opposite ends of the limits of the 2012 reading and of the 90% interval of the 2019 estimate. An older value from the literature is taken as exact, though it is for one point in the city; Jakarta's five cities share one. A high ratio is a reason to assess a building, and not the result of an assessment.",
    ),
    "ranking.paper": (
        "Makalah lima belas kota yang diikuti diagram ini",
        "The fifteen-city paper that these charts follow",
    ),
    "ranking.more": (
        "Menambah nilai satu kota, atau seluruh peta",
        "Adding one city's value, or a whole map",
    ),
}
