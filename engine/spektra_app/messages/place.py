"""Villages, well-known places, former codes, and links to maps."""

_COPY_PIN = (
    "Di peta, klik kanan atau tekan lama pada lokasinya, lalu salin koordinatnya.",
    "On the map, right-click or long-press the site and copy its coordinates.",
)

TEXTS = {
    "place.near": ("dekat {name}", "near {name}"),
    "place.town": (
        "Nama populer “{typed}” diartikan sebagai {name}.",
        "The well-known name “{typed}” is taken to mean {name}.",
    ),
    "place.namesake": (
        "“{typed}” dibaca sebagai {name}. Nama ini juga dikenal di {other}[[; jika itu yang dimaksud, isikan {code}]].",
        "“{typed}” is read as {name}. The name is also known in {other}[[; if you mean that, enter {code}]].",
    ),
    "place.village": (
        "“{typed}” dibaca sebagai {name}, satu-satunya desa atau kelurahan dengan nama itu.[[ "
        "Pastikan ini tempat yang dimaksud.]]",
        "“{typed}” is read as {name}, the only village of that name.[[ Check that this is the place you mean.]]",
    ),
    "place.former_code": (
        "{typed} dibaca sebagai kode Kemendagri {name} sebelum pemekaran Papua tahun 2022. Kodenya kini {code}.",
        "{typed} is read as the Kemendagri code that {name} had before Papua was split in 2022. It is now {code}.",
    ),
    "place.former_part": (
        "{typed} tampaknya kode lama di {name}, yang sejak 2022 berkode {code}. Isikan nama tempatnya atau kode barunya.",
        "{typed} seems to be an old code in {name}, which has been {code} since 2022. Give the place’s name or its new code.",
    ),
    "place.village_centre": (
        "Nilai ini untuk titik tengah desa atau kelurahan, yang dapat berjarak beberapa kilometer dari lokasi.[[ "
        "Untuk lokasi proyek, isikan koordinatnya.]]",
        "The values are for the centre of the village, which may be several kilometres from the site.[[ "
        "For a real site, give its coordinates.]]",
    ),
    "place.no_centre": (
        "Titik desa ini tidak ada dalam data, jadi dipakai titik tengah kecamatannya.[[ Untuk lokasi proyek, isikan koordinatnya.]]",
        "The data has no point for this village, so the centre of its kecamatan is used.[[ For a real site, give its coordinates.]]",
    ),
    "place.offline": (
        "Nama ini perlu dicari di daftar desa, yang gagal diunduh. Sambungkan ke internet lalu coba lagi, "
        "atau isikan kecamatan, kabupaten, kota, atau koordinatnya.",
        "This name must be looked up in the list of villages, which could not be downloaded. Connect and try again, "
        "or give the kecamatan, the regency, the city or coordinates.",
    ),
    "place.route": (
        f"Tautan ini berisi petunjuk arah, tetapi tidak memuat koordinat tujuannya. {_COPY_PIN[0]}",
        f"This link is to directions, and does not hold the coordinates of the destination. {_COPY_PIN[1]}",
    ),
    "place.link": (
        f"Tautan ini tidak memuat koordinat; tautan pendek memang tidak memuatnya. {_COPY_PIN[0]}",
        f"This link holds no coordinates; a short link never does. {_COPY_PIN[1]}",
    ),
    "place.view": (
        f"Tautan ini tidak memuat penanda, jadi dipakai titik tengah tampilan petanya, yang bisa jauh dari lokasi. {_COPY_PIN[0]}",
        f"This link has no pin, so the centre of its view is used, which may be far from the site. {_COPY_PIN[1]}",
    ),
    "place.street": (
        "Atlas tidak mengenal jalan atau kode pos, jadi untuk alamat ini dipakai titik {name}.[[ Untuk lokasi proyek, isikan koordinatnya.]]",
        "The atlas knows no streets or postcodes, so the point of {name} is used for this address.[[ For a real site, give its coordinates.]]",
    ),
}
