"""The table of all regions, and the controls that the ranking shares with it."""

TEXTS = {
    "all_regions.title": ("Semua kabupaten dan kota", "All regencies and cities"),
    "all_regions.description": (
        "SDS, SD1, KDS, Ss, dan S1 menurut SNI 1726:2019 di pusat pemerintahan {count} kabupaten dan kota, serta nilai edisi lama.",
        "SDS, SD1, KDS, Ss and S1 under SNI 1726:2019 at the seats of {count} regencies and cities, with the older editions' values.",
    ),
    "all_regions.search": ("Cari nama", "Find a name"),
    "all_regions.province": ("Provinsi", "Province"),
    "all_regions.soil": ("Jenis tanah", "Soil"),
    "all_regions.all": ("Semua", "All"),
    "all_regions.may_be": ("KDS yang mungkin", "Possible KDS"),
    "all_regions.download": ("Unduh baris ini (CSV)", "Download these rows (CSV)"),
    "all_regions.everything": ("Semua data, tanpa pembulatan", "All the data, unrounded"),
    "all_regions.zone": ("Wilayah gempa", "Zone"),
    "all_regions.unknown": (
        "Sel kosong berarti nilainya tidak diketahui. Untuk nilai yang dibaca dari peta, angka kecil adalah batas pembacaannya. Nilai 2012 berstatus estimasi diturunkan dari edisi 2019, sehingga tidak menunjukkan perubahan peta.",
        "An empty cell means that the value is not known. Under a digitised value, the small figures are the limits of its reading. An estimated 2012 value is made from the 2019 edition, so it shows no change in the map.",
    ),
}
