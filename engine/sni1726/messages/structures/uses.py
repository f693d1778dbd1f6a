"""The uses of buildings that set the risk category."""

TEXTS = {
    "uses.farm": (
        "Fasilitas pertanian, perkebunan, peternakan, perikanan",
        "Farm, plantation, livestock or fishery building",
    ),
    "uses.temporary": ("Fasilitas sementara", "Temporary facility"),
    "uses.warehouse": ("Gudang penyimpanan", "Storage warehouse"),
    "uses.guardhouse": ("Rumah jaga dan struktur kecil", "Guardhouse or other small structure"),
    "uses.house": ("Rumah tinggal", "House"),
    "uses.shophouse": ("Ruko dan rukan", "Shophouse or home office"),
    "uses.market": ("Pasar", "Market"),
    "uses.office": ("Gedung perkantoran", "Office building"),
    "uses.apartment": ("Apartemen dan rumah susun", "Apartments or flats"),
    "uses.mall": ("Pusat perbelanjaan", "Shopping centre"),
    "uses.factory": ("Pabrik dan bangunan industri", "Factory or industrial building"),
    "uses.other": (
        "Bangunan lain yang tidak termasuk kategori I, III atau IV",
        "Any other building outside categories I, III and IV",
    ),
    "uses.cinema": ("Bioskop", "Cinema"),
    "uses.assembly": ("Gedung pertemuan", "Assembly hall"),
    "uses.stadium": ("Stadion", "Stadium"),
    "uses.clinic": (
        "Fasilitas kesehatan tanpa unit bedah dan gawat darurat",
        "Health facility with no surgery or emergency unit",
    ),
    "uses.childcare": ("Tempat penitipan anak", "Childcare centre"),
    "uses.prison": ("Penjara", "Prison"),
    "uses.care_home": ("Panti jompo", "Care home for the elderly"),
    "uses.power_plant": ("Pembangkit listrik biasa", "Ordinary power station"),
    "uses.water_plant": ("Fasilitas penanganan air", "Water treatment facility"),
    "uses.waste_plant": ("Fasilitas penanganan limbah", "Waste treatment facility"),
    "uses.telecom": ("Pusat telekomunikasi", "Telecommunication centre"),
    "uses.hazardous": (
        "Bangunan berisi bahan beracun atau mudah meledak di atas ambang batas",
        "Building holding toxic or explosive materials above the set limits",
    ),
    "uses.monument": ("Bangunan monumental", "Monumental building"),
    "uses.school": ("Sekolah dan fasilitas pendidikan", "School or other educational facility"),
    "uses.worship": ("Rumah ibadah", "Place of worship"),
    "uses.hospital": (
        "Rumah sakit atau fasilitas kesehatan dengan unit bedah dan gawat darurat",
        "Hospital or health facility with surgery and emergency units",
    ),
    "uses.emergency_service": (
        "Pos pemadam kebakaran, ambulans, kantor polisi, garasi kendaraan darurat",
        "Fire, ambulance or police station, or emergency vehicle garage",
    ),
    "uses.shelter": (
        "Tempat perlindungan darurat (gempa, tsunami, badai)",
        "Emergency shelter (earthquake, tsunami, storm)",
    ),
    "uses.emergency_centre": (
        "Pusat operasi dan komunikasi tanggap darurat",
        "Emergency operations or communication centre",
    ),
    "uses.emergency_utility": (
        "Pembangkit energi dan utilitas yang harus bekerja saat darurat",
        "Power plant or utility that must work in an emergency",
    ),
    "uses.essential_support": (
        "Struktur penunjang bangunan kategori IV (menara, tangki, akses masuk)",
        "Structure that a category IV building depends on (tower, tank, access)",
    ),
}
