"""Places, coordinates, and where a hazard value came from."""

_POINT = ("Lintang {lat:.8g}, bujur {lon:.8g}", "Latitude {lat:.8g}, longitude {lon:.8g}")
_TRACES = (
    "Jejak sesar di atlas ini (GEM) bukan yang resmi dan tidak memuat sebagian besar sesar di Jawa",
    "The atlas’s traces (GEM) are not the official ones and miss most of Java’s faults",
)
_LISTED = (
    "Sebagai pembanding, sebuah daftar keluaran aplikasi resmi 2019 mencatat untuk {town}: Ss {ss:.2f} g, S1 {s1:.2f} g, "
    "dan PGA {pga:.2f} g.",
    "As a second opinion, a list of the official 2019 app’s outputs gives {town} Ss {ss:.2f} g, S1 {s1:.2f} g and "
    "PGA {pga:.2f} g.",
)
_LISTED_ABOVE = (
    f"{_LISTED[0]} Untuk {{names}}, angka itu di atas interval 90% estimasi ini, jadi estimasinya mungkin terlalu "
    "rendah.[[ Ambil nilai resmi lokasi Anda sebelum mendesain.]]",
    f"{_LISTED[1]} For {{names}} that is above this estimate’s 90% interval, so the estimate may be too low. "
    "[[Get your site’s official values before you design.]]",
)

TEXTS = {
    "geo.unknown": (
        "Tidak ada kabupaten, kota, kecamatan, atau desa bernama “{typed}”. Periksa ejaannya atau isikan koordinat.",
        "No regency, city, kecamatan or village is called “{typed}”. Check the spelling, or give coordinates.",
    ),
    "geo.unknown_near": (
        "Tidak ada kabupaten, kota, kecamatan, atau desa bernama “{typed}”. Mungkin maksud Anda: {choices}.",
        "No regency, city, kecamatan or village is called “{typed}”. Perhaps you mean: {choices}.",
    ),
    "geo.ambiguous": (
        "“{typed}” cocok dengan {count} tempat. Tulis nama lengkap atau kode salah satunya (yang paling mungkin lebih dahulu): {choices}.",
        "“{typed}” fits {count} places. Give the full name or the code of one (the likeliest first): {choices}.",
    ),
    "geo.province": (
        "{name} adalah provinsi. Pilih kabupaten atau kotanya: {choices}.",
        "{name} is a province. Choose one of its regencies or cities: {choices}.",
    ),
    "geo.guessed": (
        "Tidak ada tempat bernama “{typed}”, jadi dipakai yang ejaannya terdekat: {name}.",
        "No place is called “{typed}”, so the nearest spelling is used: {name}.",
    ),
    "geo.lat": (
        "“{typed}” tidak terbaca sebagai lintang. Tulis seperti -6,175 atau 6° 10' 30\" LS.",
        "“{typed}” cannot be read as a latitude. Write it as -6.175 or 6° 10' 30\" S.",
    ),
    "geo.lon": (
        "“{typed}” tidak terbaca sebagai bujur. Tulis seperti 106,827 atau 106° 49' 37\" BT.",
        "“{typed}” cannot be read as a longitude. Write it as 106.827 or 106° 49' 37\" E.",
    ),
    "geo.pair": (
        "“{typed}” tidak terbaca sebagai sepasang koordinat. Tulis lintang lalu bujur, "
        "seperti -6,175; 106,827 atau 6° 10' 30\" LS 106° 49' 37\" BT.",
        "“{typed}” cannot be read as a pair of coordinates. Write the latitude and then the longitude, "
        "as -6.175, 106.827 or 6° 10' 30\" S 106° 49' 37\" E.",
    ),
    "geo.other_axis": (
        "Dilihat dari “{typed}”, lintang dan bujur tampaknya tertukar: LU dan LS untuk lintang, BT untuk bujur.",
        "Going by “{typed}”, latitude and longitude look swapped: N and S are for latitude, E for longitude.",
    ),
    "geo.swapped": (
        "Lintang dan bujur tampaknya tertukar. Coba lintang {lon:.8g} dan bujur {lat:.8g}.",
        "The latitude and longitude look swapped. Try latitude {lon:.8g} and longitude {lat:.8g}.",
    ),
    "geo.outside": (f"{_POINT[0]} berada di luar Indonesia.", f"{_POINT[1]} is outside Indonesia."),
    "geo.outside_minus": (
        f"{_POINT[0]} berada di luar Indonesia. Apakah tanda minusnya hilang? "
        "Di selatan khatulistiwa (LS), lintangnya {mirrored:.8g}.",
        f"{_POINT[1]} is outside Indonesia. Was the minus sign lost? "
        "South of the equator, the latitude is {mirrored:.8g}.",
    ),
    "geo.lost_minus": (
        f"{_POINT[0]} berada di laut. Tanda minusnya tampaknya hilang: "
        "di selatan khatulistiwa (LS), lintangnya {mirrored:.8g}.",
        f"{_POINT[1]} is in the sea. The minus sign seems to be missing: "
        "south of the equator, the latitude is {mirrored:.8g}.",
    ),
    "geo.stray_minus": (
        f"{_POINT[0]} tidak berada di daratan Indonesia, melainkan di laut atau negara lain. "
        "Jika lokasinya di utara khatulistiwa (LU), hapus tanda minus: {mirrored:.8g}.",
        f"{_POINT[1]} is in the sea or outside Indonesia. "
        "If the site is north of the equator, drop the minus sign: {mirrored:.8g}.",
    ),
    "geo.at_sea": (
        f"{_POINT[0]} berada di laut (atau di pulau kecil terpencil), "
        "di luar daratan dan perairan pantai Indonesia yang dicakup atlas ini. "
        "Periksa koordinatnya, atau isikan Ss dan S1 resmi.",
        f"{_POINT[1]} is in the sea (or on a remote islet), "
        "outside Indonesia’s land and near shore, which the atlas covers. "
        "Check the coordinates, or enter the official Ss and S1.",
    ),
    "geo.offshore": (
        "Titik ini tampaknya berada di laut atau di pulau kecil.[[ Periksa koordinatnya.]]",
        "This point seems to be in the sea or on a small island.[[ Check the coordinates.]]",
    ),
    "geo.offshore_minus": (
        "Titik ini tampaknya berada di laut. Apakah tanda minusnya hilang? Lintang {mirrored:.8g} ada di darat.",
        "This point seems to be in the sea. Was the minus sign lost? Latitude {mirrored:.8g} is on land.",
    ),
    "geo.seat": (
        "Nilai ini untuk pusat pemerintahan ({capital}).[[ Untuk lokasi proyek, isikan koordinatnya.]]",
        "The values are for the seat of government ({capital}).[[ For a real site, give its coordinates.]]",
    ),
    "geo.centre": (
        "Nilai ini untuk titik tengah kecamatan.[[ Untuk lokasi proyek, isikan koordinatnya.]]",
        "The values are for the centre of the kecamatan.[[ For a real site, give its coordinates.]]",
    ),
    "geo.estimated": (
        "Ss dan S1 ini adalah estimasi dari titik resmi di sekitarnya, bukan nilai resmi.[[ Untuk desain, "
        "masukkan koordinat lokasi ke aplikasi resmi Desain Spektra Indonesia 2021 (PUPR), "
        "lalu isikan Ss dan S1 yang diperoleh.]]",
        "Ss and S1 are an estimate from the official points around, not the official values.[[ For design, "
        "put the site’s coordinates into the official app, Desain Spektra Indonesia 2021 (PUPR), "
        "and enter the Ss and S1 that it gives.]]",
    ),
    "geo.digitised": (
        "Nilai 2012 ini dibaca dari pita warna peta cetak SNI 1726:2012, bukan nilai resmi. Rentangnya adalah "
        "batas pita di sekitar lokasi, bukan interval 90%.",
        "The 2012 values are read from the colour bands of the printed maps in SNI 1726:2012, and are not official. "
        "Their limits are the edges of the bands around the site, not a 90% interval.",
    ),
    "geo.digitised_s1": (
        "Untuk edisi 2012, hanya Ss kota ini yang diketahui. S1 dan PGA dibaca dari pita warna peta cetak "
        "SNI 1726:2012, bukan nilai resmi. Rentangnya adalah batas pembacaan, bukan interval 90%.",
        "For 2012 only this city’s Ss is known. S1 and PGA are read from the colour bands of the printed maps in "
        "SNI 1726:2012, and are not official. Their limits are those of the reading, not a 90% interval.",
    ),
    "geo.digitised_pga": (
        "PGA 2012, yang menentukan PGAM, dibaca dari pita warna peta cetak SNI 1726:2012 dan bukan nilai resmi.",
        "The 2012 PGA, which sets PGAM, is read from the colour bands of the printed map in SNI 1726:2012, and is "
        "not official.",
    ),
    "geo.lowest_band": (
        "{names} edisi 2012 di sini di bawah {limit:.2f} g: pita terendah pada peta tidak memberi angka yang lebih "
        "rinci. Perhitungan memakai {limit:.2f} g, dan rasio terhadap nilai itu tidak diberikan.",
        "The 2012 map shows {names} below {limit:.2f} g here, and its lowest band tells no more. The calculation "
        "uses {limit:.2f} g, and no ratio to that value is given.",
    ),
    # Files of data versions 2026.1 and 2026.2 hold this note.
    "geo.estimated_s1": (
        "S1 tahun 2012 ini adalah estimasi, bukan nilai resmi: hanya Ss yang diketahui, dan S1 mengikuti "
        "rasio S1/Ss tahun 2019, dikalibrasi pada {count} kota.[[ Baca nilai resminya dari peta S1 "
        "dalam SNI 1726:2012, lalu isikan.]]",
        "This 2012 S1 is an estimate, not the official value: only Ss is known, and S1 follows the 2019 "
        "ratio S1/Ss, calibrated on {count} cities.[[ Read the official value from the S1 map "
        "in SNI 1726:2012, and enter it.]]",
    ),
    "geo.estimated_pga": (
        "PGA diestimasi dari Ss.[[ Untuk analisis likuifaksi, isikan PGA resmi.]]",
        "PGA is estimated from Ss.[[ For a liquefaction check, enter the official PGA.]]",
    ),
    "geo.listed": (
        f"{_LISTED[0]} Daftar itu tidak menyebut koordinatnya, jadi nilainya tidak dipakai dalam perhitungan ini.",
        f"{_LISTED[1]} The list gives no coordinates, so these values are not used in this calculation.",
    ),
    "geo.listed_above": _LISTED_ABOVE,
    "geo.listed_pga_above": _LISTED_ABOVE,
    "geo.nearest_tl": (
        "TL terdekat dalam daftar nilai resmi adalah {tl:g} detik, untuk {town} ({km} km dari sini). Angka ini hanya "
        "petunjuk dan tidak dipakai dalam perhitungan.",
        "The nearest listed TL is {tl:g} s, for {town} ({km} km from here). It is only a guide, and is not used in "
        "the calculation.",
    ),
    "geo.published_pga": (
        "PGA di titik ini adalah nilai yang terpublikasi, bukan estimasi.",
        "The PGA at this point is the published value, not an estimate.",
    ),
    "geo.estimated_2012": (
        "Peta cetak 2012 tidak menampakkan tempat ini, jadi nilai 2012-nya hanya estimasi kasar dari estimasi 2019, "
        "dikalibrasi pada {cities} kota: Ss resminya "
        "dapat berbeda dengan faktor {ss_factor:.1f} atau lebih, dan S1 dengan faktor {s1_factor:.1f} atau lebih.",
        "The printed 2012 map does not show this place, so its 2012 values are only a rough estimate from the 2019 "
        "one, calibrated on {cities} cities: the "
        "official Ss may differ by a factor of {ss_factor:.1f} or more, and S1 by {s1_factor:.1f} or more.",
    ),
    "geo.official_2012": (
        "[[Untuk desain atau evaluasi bangunan, baca Ss dan S1 dari peta dalam SNI 1726:2012 atau dari "
        "perhitungan lama bangunan itu, lalu isikan.]]",
        "[[For a design or an assessment, read Ss and S1 from the maps in SNI 1726:2012 or from the building’s "
        "old calculations, and enter them.]]",
    ),
    "geo.likely_zones": (
        "Dilihat dari Ss 2019, wilayah gempa 2002 di sini kemungkinan {zones[0]}, {zones[1]}, atau {zones[2]}. "
        "Dalam pengujian, tiga wilayah seperti ini memuat yang benar di {hits} dari {cities} kota.",
        "Going by the 2019 Ss, the 2002 zone here is likely {zones[0]}, {zones[1]} or {zones[2]}. "
        "In a test, three such zones held the true one in {hits} of {cities} cities.",
    ),
    "geo.fault": (
        f"Atlas tidak dapat memastikan ada tidaknya sesar aktif di dekat lokasi: periksa pada peta sesar resmi. {_TRACES[0]}.",
        f"The atlas cannot tell whether an active fault is near: check the official fault map. {_TRACES[1]}.",
    ),
    "geo.near_fault": (
        "Ada jejak sesar terpetakan{named} pada jarak {km:.1f} km. Dalam jarak 15 km, situs dapat tergolong situs dekat "
        f"sesar (SNI 1726:2019 pasal 6.1.1): periksa pada peta sesar resmi. {_TRACES[0]}.",
        "A mapped fault trace{named} is {km:.1f} km away. Within 15 km this may be a near-fault site "
        f"(SNI 1726:2019, 6.1.1): check the official fault map. {_TRACES[1]}.",
    ),
    "geo.none": (
        "Nilai peta edisi {edition} untuk tempat ini tidak tersedia di atlas.",
        "The atlas has no value of the {edition} map for this place.",
    ),
    "geo.near_city": (
        "Atlas memiliki nilai edisi {edition} untuk {city}, tetapi titik ini belum tentu berada di dalamnya.[[ "
        "Jika memang di dalam kota itu, pilih kotanya menurut nama.]]",
        "The atlas has the {edition} value of {city}, but this point is not clearly inside it.[[ "
        "If it is, choose the city by name.]]",
    ),
    "geo.city": (
        "Untuk edisi {edition}, atlas memiliki satu nilai bagi seluruh {city}.",
        "For the {edition} edition, the atlas has one value for all of {city}.",
    ),
    "geo.city_district": (
        "Tempat ini memakai nilai edisi {edition} milik {city}. Nilai peta di lokasi dapat berbeda.",
        "This place takes the {edition} value of {city}. The map’s value at the site may differ.",
    ),
    "geo.city_point": (
        "Titik ini dianggap berada di {city} dan memakai nilai edisi {edition} kota itu. "
        "Nilai peta di lokasi dapat berbeda.",
        "This point is taken to be in {city}, and takes that city’s {edition} value. "
        "The map’s value at the site may differ.",
    ),
    "geo.basis": ("Dasar nilai ini: {id}.", "Basis of this value: {en}."),
    "geo.official": ("Dibaca dari peta yang dimuat, {name}.", "Read from the supplied map, {name}."),
    "geo.beside_empty": (
        "Sebagian titik grid di sekeliling lokasi kosong dan tidak ikut dirata-ratakan.",
        "Some of the grid’s nodes around the site are empty, and were left out of the average.",
    ),
    "geo.map_gap": (
        "Peta yang dimuat, {name}, tidak memiliki nilai di sini, sehingga tidak dipakai untuk lokasi ini.",
        "The supplied map, {name}, has no value here, and so is not used for this site.",
    ),
}
