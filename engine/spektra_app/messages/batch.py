"""Many sites at once."""

TEXTS = {
    "batch.missing": (
        "Berikan daftar situs: berkas CSV atau XLSX, atau tempelan dari Excel.",
        "Give a list of sites: a CSV or XLSX file, or a paste from Excel.",
    ),
    "batch.wanted": (
        "Daftar situs memerlukan baris judul dengan kolom “Lintang” dan “Bujur”, atau “Tempat”, atau “Ss” dan “S1”, atau “Zona”. Yang terbaca: {found}.",
        "A list of sites needs a header row with the columns “Lat” and “Lon”, or “Place”, or “Ss” and “S1”, or “Zone”. What was read: {found}.",
    ),
    "batch.half_coordinates": (
        "Kolom “{column}” tidak memiliki pasangan: lintang dan bujur harus ada keduanya.",
        "Column “{column}” lacks its partner: both latitude and longitude are needed.",
    ),
    "batch.estimated": (
        "{count:,d} situs memakai estimasi dengan interval 90%, bukan nilai resmi (kolom evidence). Pastikan nilainya di aplikasi resmi sebelum dipakai untuk desain.",
        "Sites with an estimate and its 90% interval, not an official value: {count:,d} (column evidence). Confirm them in the official app before design.",
    ),
    "batch.warned": (
        "{count:,d} situs mendapat peringatan: baca kolom warnings.",
        "Sites with a warning: {count:,d}. Read the column warnings.",
    ),
    "batch.no_header": (
        "Baris pertama daftar ini tidak terbaca sebagai judul kolom. Tambahkan baris judul, misalnya “Tempat” atau “Koordinat”.",
        "The first row of this list does not read as a header. Add a header row, such as “Place” or “Coordinates”.",
    ),
    "batch.several_points": (
        "Kolom {columns} sama-sama tampak berisi koordinat, sehingga tidak jelas mana yang merupakan lokasinya.",
        "Columns {columns} all look like coordinates, so it is not clear which give the site.",
    ),
    "batch.not_degrees": (
        "Kolom {column} berisi angka seperti {cell}, yang bukan derajat: mungkin UTM, atau tanda desimalnya hilang. "
        "Ubah ke derajat, atau abaikan kedua kolom koordinat agar nama tempat yang dipakai.",
        "Column {column} holds figures such as {cell}, which are not degrees: they may be UTM, or have lost their decimal mark. "
        "Convert them to degrees, or ignore both columns of coordinates to use the place names.",
    ),
    "batch.whole_degrees": (
        "Kolom {column} hanya berisi derajat bulat, sehingga lokasinya dapat meleset lebih dari 100 km. "
        "Jika menit dan detiknya ada di kolom lain, tunjukkan dengan {--columns}.",
        "Column {column} holds only whole degrees, so a site may be over 100 km off. "
        "If the minutes and seconds are in other columns, point to them with {--columns}.",
    ),
    "batch.unread_coordinates": (
        "Kolom {columns} mungkin berisi koordinat, tetapi tidak dipakai: lokasi dicari dari nama tempatnya. "
        "Jika memang koordinat, tunjukkan dengan {--columns}.",
        "Column {columns} may hold coordinates, but was not used: sites were found by their place names. "
        "If it does, say so with {--columns}.",
    ),
    "batch.unread": (
        "Kolom {column} tidak dipakai, tetapi mungkin berisi: {meaning}. Jika benar, nyatakan dengan {--columns}.",
        "Column {column} was not used, but may hold: {meaning}. If it does, say so with {--columns}.",
    ),
    "batch.why_earlier": ("hasil perhitungan sebelumnya", "a result of an earlier run"),
    "batch.no_coordinates": (
        "Baris ini tidak memiliki koordinat, jadi dipakai titik {name}.",
        "This row has no coordinates, so the point of {name} is used.",
    ),
    "batch.by_name": (
        "{count:,d} situs dicari dari nama atau kode, sehingga nilainya untuk ibu kota kabupaten atau kota, atau titik tengah "
        "kecamatan atau desa. Di lokasi sebenarnya nilainya, dan KDS-nya, dapat berbeda.",
        "Sites found by name or code: {count:,d}. Their values are for the seat of the regency or city, or the centre of the "
        "kecamatan or village. At the site itself the values, and the KDS, may differ.",
    ),
    "batch.disagrees": (
        "Koordinatnya berada di sekitar {near}, kira-kira {km:,.0f} km dari “{name}” yang tertulis di baris ini. Yang dipakai koordinatnya; periksa keduanya.",
        "The coordinates lie in or near {near}, about {km:,.0f} km from “{name}”, which this row names. The coordinates are used; check both.",
    ),
    "batch.disagrees_minus": (
        "Koordinatnya berada di sekitar {near}, kira-kira {km:,.0f} km dari “{name}” yang tertulis di baris ini. "
        "Tanda lintangnya tampaknya keliru: {mirrored:.8g} cocok dengan nama itu. Perbaiki salah satunya.",
        "The coordinates lie in or near {near}, about {km:,.0f} km from “{name}”, which this row names. "
        "The latitude’s sign seems wrong: {mirrored:.8g} would fit the name. Correct one or the other.",
    ),
    "batch.fell_back": (
        "“{typed}” tidak ditemukan dengan pasti, jadi dipakai titik {name}.",
        "“{typed}” was not found for certain, so the point of {name} is used.",
    ),
    "batch.province_unknown": (
        "Provinsi “{typed}” tidak dikenal, jadi tempatnya dicari di seluruh Indonesia.",
        "The province “{typed}” is not known, so the place was looked for in all of Indonesia.",
    ),
    "batch.code_disagrees": (
        "Kode Kemendagri {typed} adalah {name}, tetapi baris ini menyebut {named}. Mungkin ini kode BPS; periksa kolom location.",
        "The Kemendagri code {typed} is {name}, but this row names {named}. It may be a BPS code; check the column location.",
    ),
    "batch.code_unknown": (
        "{typed} bukan kode Kemendagri untuk {named}, jadi yang dipakai namanya. Mungkin ini kode BPS.",
        "{typed} is not the Kemendagri code of {named}, so the name is used. It may be a BPS code.",
    ),
    "batch.bps": (
        "{typed} adalah kode BPS. Atlas hanya mengenal kode Kemendagri, yang untuk banyak daerah berbeda. Tambahkan kolom nama tempat atau koordinat.",
        "{typed} is a BPS code. The atlas knows only Kemendagri’s codes, which differ for many regions. Add a column of place names or coordinates.",
    ),
    "batch.bps_likely": (
        "{typed} tidak dipakai: kolom {column} tampaknya berisi kode BPS, sebab {why} tidak cocok sebagai kode Kemendagri. Tambahkan kolom "
        "nama tempat atau koordinat. Jika isinya memang kode Kemendagri, nyatakan dengan {--columns} (arti: code).",
        "{typed} is not used: column {column} seems to hold BPS codes, since {why} does not fit as a Kemendagri code. Add a column of "
        "place names or coordinates. If they are Kemendagri’s codes, say so with {--columns} (meaning: code).",
    ),
    "batch.codes_unproven": (
        "Kode di kolom {columns} dibaca sebagai kode Kemendagri. Kode BPS tampak sama, tetapi sering menunjuk daerah lain: periksa kolom location.",
        "The codes in column {columns} were read as Kemendagri’s. BPS codes look the same but often mean another region: check the column location.",
    ),
    "batch.why_other_zone": (
        "bukan wilayah gempa 1 sampai 6",
        "not the seismic zones 1 to 6",
    ),
    "batch.as_regency": (
        "“{typed}” adalah nama kabupaten dan juga kota. Melihat kolomnya, dipakai {name}.",
        "“{typed}” is both a regency and a city. Judging by its column, {name} is used.",
    ),
    "batch.lost_minus": (
        "Ada baris yang tampaknya kehilangan tanda minus pada lintangnya. Periksa juga baris lain: titik yang jatuh di daratan di utara khatulistiwa tidak terdeteksi.",
        "Some rows seem to have lost the minus sign of their latitude. Check the others too: one that falls on land north of the equator is not caught.",
    ),
    "batch.filled": (
        "Sel kosong pada kolom {column} diisi dengan nama di atasnya: baris {rows}.",
        "Blank cells of column {column} were given the name above them: row {rows}.",
    ),
    "batch.within": (
        "Mengikuti judul di atasnya, nama tempat dicari lebih dahulu di: {names}.",
        "Following the heading above them, places were first looked for in: {names}.",
    ),
    "batch.from_title": (
        "Baris yang tidak memuat nilainya sendiri memakai {value}, mengikuti keterangan “{line}”.",
        "Rows without a value of their own use {value}, following the line “{line}”.",
    ),
    "batch.title_unused": (
        "Keterangan “{line}” tidak dipakai. Tulis kelas situs dan kategori risiko pada kolomnya sendiri.",
        "The line “{line}” was not used. Give the site class and the risk category in columns of their own.",
    ),
    "batch.bad_ie": (
        "{where}: Ie = {cell} tidak menunjukkan kategori risiko. Nilainya 1,0, 1,25, atau 1,5.",
        "{where}: Ie = {cell} does not tell the risk category. It is 1.0, 1.25 or 1.5.",
    ),
    "batch.why_heading": (
        "judul kelompok",
        "the heading of a group",
    ),
    "batch.by_vs30": (
        "Kelas situs diambil dari kolom vs30 saja. Lempung lunak dan tanah khusus (SF) tidak dapat diperiksa darinya.",
        "The site class was taken from the column vs30 alone, which cannot show soft clay or special soil (SF).",
    ),
}
