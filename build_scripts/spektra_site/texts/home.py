"""The home page."""

TEXTS = {
    "home.title": ("Spektrum desain gempa Indonesia", "Indonesia’s seismic design spectra"),
    "home.lede": (
        "Spektrum respons SNI 1726 untuk {count} kabupaten dan kota: edisi 2019, dan apa yang berubah sejak "
        "2002 dan 2012.",
        "The response spectra of SNI 1726 for {count} regencies and cities: the 2019 edition, and what changed "
        "since 2002 and 2012.",
    ),
    "home.search": ("Cari kota, kabupaten, atau kecamatan", "Find a city, regency or kecamatan"),
    "home.placeholder": ("Misalnya Padang, Jogja, Coblong", "Such as Padang, Jogja, Coblong"),
    "home.results": ("Tempat yang cocok", "Matching places"),
    "home.jobs": ("Keperluan lain", "Other jobs"),
    "home.map_hint": ("Pilih provinsi pada peta", "Choose a province on the map"),
    "home.map_links": (
        "Provinsi pada peta. Tombol panah berpindah antarprovinsi.",
        "The provinces on the map. Arrow keys move between them.",
    ),
    "home.by_province": ("Pilih menurut provinsi", "Browse by province"),
    "home.whole_province": ("Tabel dan peta provinsi", "The province’s table and map"),
    "home.calculator": ("Rencanakan gedung", "Design a building"),
    "home.calculator_text": (
        "Dari log bor atau sondir sampai gaya geser dasar, pemeriksaan model ETABS, dan laporan Word.",
        "From a borehole log or a sondir to base shear, checks of your ETABS model and a Word report.",
    ),
    "home.maps": ("Lihat peta", "See the maps"),
    "home.maps_text": (
        "Ss, S1, PGA, SDS, SD1, dan KDS di seluruh Indonesia, beserta ketidakpastiannya.",
        "Ss, S1, PGA, SDS, SD1 and KDS across Indonesia, and how uncertain they are.",
    ),
    "home.changes": ("Bandingkan edisi", "Compare the editions"),
    "home.changes_text": (
        "Kota mana yang beban gempanya naik atau turun antara edisi 2002, 2012, dan 2019.",
        "Which cities’ loads rose or fell between the editions of 2002, 2012 and 2019.",
    ),
    "home.study": ("Susun studi perbandingan", "Make a study of the editions"),
    "home.study_text": (
        "Tabel, grafik, dan temuan untuk kota-kota pilihan Anda, dalam Excel dan Word.",
        "Tables, charts and findings for the places you choose, in Excel and Word.",
    ),
    "home.existing": ("Prioritaskan bangunan eksisting", "Rank existing buildings"),
    "home.existing_text": (
        "Dari daftar sekolah atau gedung: mana yang perlu diasesmen lebih dahulu.",
        "From a list of schools or other buildings: which to have assessed first.",
    ),
    "home.data": ("Unduh dan kutip data", "Download and cite the data"),
    "home.data_text": (
        "NetCDF, CSV, XLSX, dan GeoJSON, dengan versi dan sumbernya.",
        "NetCDF, CSV, XLSX and GeoJSON, with their version and sources.",
    ),
    "home.estimated": (
        "Nilai 2019 di atlas ini diinterpolasi dari titik-titik resmi dan selalu disertai interval 90%. Untuk "
        "desain, ambil Ss dan S1 lokasi Anda dari aplikasi resmi",
        "The atlas’s 2019 values are interpolated from official points, and always come with a 90% interval. "
        "For design, take your site’s Ss and S1 from the official app,",
    ),
    "home.sumatra": ("Sumatera", "Sumatra"),
    "home.java": ("Jawa", "Java"),
    "home.lesser_sunda": ("Bali dan Nusa Tenggara", "Bali and Nusa Tenggara"),
    "home.kalimantan": ("Kalimantan", "Kalimantan"),
    "home.sulawesi": ("Sulawesi", "Sulawesi"),
    "home.maluku": ("Maluku", "Maluku"),
    "home.papua": ("Papua", "Papua"),
}
