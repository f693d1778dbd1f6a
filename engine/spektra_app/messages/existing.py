"""Existing buildings: each one's reason, the notes on a whole list, and the method."""

TEXTS = {
    "existing.scope": (
        "Ini membandingkan tuntutan gempa saja, dan tidak mengetahui apa pun tentang kekuatan bangunan. Hasilnya hanya mengurutkan antrean "
        "untuk asesmen oleh insinyur: urutan atas tidak berarti bangunan tidak aman, dan urutan bawah tidak berarti aman.",
        "This compares earthquake demands only, and knows nothing of a building’s strength. It only orders the queue for an engineer’s "
        "assessment: a high place does not mean that a building is unsafe, and a low one does not mean that it is safe.",
    ),
    "existing.order": (
        "Bangunan sebelum 2002 didahulukan, menurut tuntutan gempa saat ini (percepatan desain dikali faktor keutamaan). Sisanya diurutkan menurut rasio: gaya gempa desain saat ini (SNI 1726:2019) "
        "dibagi gaya pada masanya. Naik berarti seluruh rentang rasio di atas 1. Urutan dua bangunan yang rentangnya bertumpang tindih tidak pasti.",
        "Buildings from before 2002 come first, by today’s demand (the design acceleration times the importance factor). The rest are ordered by the ratio: today’s design force (SNI 1726:2019) "
        "over that of their time. A rise means that the ratio’s whole range is above 1. Where the ranges of two buildings overlap, their order is not certain.",
    ),
    "existing.missing": (
        "Berikan daftar bangunan: berkas CSV atau XLSX, atau tempelan dari Excel.",
        "Give a list of buildings: a CSV or XLSX file, or a paste from Excel.",
    ),
    "existing.wanted": (
        "Daftar bangunan memerlukan baris judul, misalnya “Nama”, “Kabupaten/Kota” atau “Koordinat”, “Tahun”, dan “Jumlah lantai”. Yang terbaca: {found}.",
        "A list of buildings needs a header row, such as “Name”, “Place” or “Coordinates”, “Year” and “Storeys”. What was read: {found}.",
    ),
    "existing.no_place": (
        "Baris ini tidak memuat tempat atau koordinat.",
        "This row has no place and no coordinates.",
    ),
    "existing.no_hazard": (
        "Nilai gempa 2019 untuk {place} tidak tersedia.",
        "No 2019 hazard is on hand for {place}.",
    ),
    "existing.unread": (
        "“{cell}” pada kolom {column} tidak terbaca, jadi dianggap tidak diketahui.",
        "“{cell}” under {column} could not be read, so it counts as not known.",
    ),
    "existing.height_doubted": (
        "Tinggi {height} m tidak cocok dengan {storeys} lantai, jadi yang dipakai jumlah lantainya.",
        "A height of {height} m does not fit {storeys} storeys, so the storeys are used.",
    ),
    "existing.columns_unread": (
        "Kolom {columns} tidak dipakai, tetapi mungkin memengaruhi urutan.[[ Jika isinya tahun, ukuran, atau edisi yang dimaksud, nyatakan dengan {--columns}.]]",
        "Column {columns} was not used, but may bear on the order.[[ If it holds the year, size or edition that is meant, say so with {--columns}.]]",
    ),
    "existing.row": ("Baris {row}", "Row {row}"),
    "existing.or": (" atau ", " or "),
    "existing.drawn": ("Edisi {edition}, menurut gambar.", "The {edition} edition, by the drawings."),
    "existing.drawn_older": (
        "Dirancang dengan peraturan {edition}, yang tidak dimuat di sini.",
        "Designed to the rules of {edition}, which are not held here.",
    ),
    "existing.why_no_year": (
        "Tahunnya tidak ada, jadi mungkin sebelum 2002; rentangnya hanya mencakup edisi sejak itu.",
        "The year is missing, so it may be before 2002; the range covers only the editions since.",
    ),
    "existing.older": ("Mendahului edisi 2002.", "Older than the 2002 edition."),
    "existing.by_year": ("Edisi {editions}, menurut tahunnya.", "The {editions} edition, by its year."),
    "existing.may_be_older": (
        "Mungkin masih memakai peraturan sebelum 2002, yang tidak tercakup rentang.",
        "It may still follow the rules before 2002, which the range does not cover.",
    ),
    "existing.current": ("Edisi itu masih berlaku.", "That edition is still in force."),
    "existing.spectrum": ("Spektrum × {times}.", "Spectrum × {times}."),
    "existing.importance": (
        "Faktor keutamaan dari {old} ke {new} ({use}).",
        "Importance factor from {old} to {new} ({use}).",
    ),
    "existing.importance_today": ("Faktor keutamaan {new} ({use}).", "Importance factor {new} ({use})."),
    "existing.use_given": ("{use}", "{use}"),
    "existing.use_by_name": ("{use}, menurut namanya", "{use}, by its name"),
    "existing.use_by_risk": ("kategori risiko {risk}", "risk category {risk}"),
    "existing.use_unknown": ("fungsi tidak diketahui", "use not known"),
    "existing.r": ("R dari {old} pada 2002 ke {new}.", "R from {old} in 2002 to {new}."),
    "existing.r_unknown": (
        "R 2002 sistem ini tidak tersedia, jadi dianggap tetap {new}.",
        "This system’s R of 2002 is not on hand, so it is taken as today’s {new}.",
    ),
    "existing.zone": ("Wilayah gempa {zone} ({grade}).", "Zone {zone} ({grade})."),
    "existing.gaps": ("Tidak diketahui: {gaps}.", "Not known: {gaps}."),
    "existing.gap_zone": ("wilayah gempa ({first}–{last})", "zone ({first}–{last})"),
    "existing.gap_soil": ("tanah (SC–SE)", "soil (SC–SE)"),
    "existing.gap_size": ("ukuran (1–10 lantai)", "size (1–10 storeys)"),
    "existing.lowest_band": (
        "Peta {edition} di sini hanya menunjukkan “di bawah 0,05 g”, jadi hanya batas bawah rasio yang diketahui.",
        "The {edition} map only shows “below 0.05 g” here, so only the least ratio is known.",
    ),
    "existing.borrowed": (
        "Nilai {edition} di sini diestimasi dari peta 2019, jadi perubahan petanya tidak diketahui.",
        "The {edition} hazard here is estimated from the 2019 map, so how the map changed is not known.",
    ),
    "existing.no_map": (
        "Nilai gempa {edition} di sini tidak tersedia.",
        "No {edition} hazard is on hand here.",
    ),
    "existing.special_soil": (
        "Tanah khusus (SF) memerlukan studi spesifik situs: tidak ada rasio, dan tuntutan yang tertera adalah untuk SE.",
        "Special soil (SF) needs a site study: there is no ratio, and the demand shown is that on SE.",
    ),
    "existing.rock": (
        "Pada edisi 2002, batuan dihitung sebagai tanah keras.",
        "Under 2002, rock counts as hard soil.",
    ),
    "existing.all_failed": (
        "{count:,d} baris tidak ditemukan lokasinya, sehingga tidak masuk antrean: baris {rows}.",
        "Rows that could not be placed, and so are not in the queue: {count:,d} (row {rows}).",
    ),
    "existing.all_inexact": (
        "Untuk {count:,d} bangunan, nilai gempanya estimasi atau dibaca dari peta cetak, bukan nilai resmi. Ketidakpastiannya masuk dalam rentang. "
        "Asesmen harus memakai nilai resmi.",
        "Buildings whose hazard is an estimate or was read from a printed map, and is not an official value: {count:,d}. The ranges take that in. "
        "An assessment must use the official values.",
    ),
    "existing.all_no_year": (
        "{count:,d} bangunan tidak memiliki tahun, sehingga tidak diberi urutan. Cari tahunnya: bangunan itu mungkin termasuk yang tertua.",
        "Buildings whose year is missing, and which so have no rank: {count:,d}. Find their years: they may be among the oldest.",
    ),
    "existing.all_use_unknown": (
        "{count:,d} bangunan tidak diketahui fungsinya, dan dihitung sebagai bangunan biasa. Rasio sekolah dapat 1,5 kali lebih besar."
        "[[ Tambahkan kolom fungsi, atau berikan {--use}.]]",
        "Buildings of unknown use, which count as ordinary ones: {count:,d}. A school’s ratio can be 1.5 times as great."
        "[[ Add a column for the use, or give {--use}.]]",
    ),
    "existing.all_warned": (
        "{count:,d} bangunan memiliki isian yang perlu diperiksa: baca kolom warnings pada berkas hasil.",
        "Buildings with something to check in their row: {count:,d}. Read the column warnings of the result.",
    ),
    "existing.all_no_zone": (
        "Wilayah gempa 2002 tidak diketahui untuk {count:,d} bangunan. Mengisinya dari gambar lama mempersempit rentang.",
        "Buildings whose zone of 2002 is not known: {count:,d}. The zone on the old drawings would narrow their ranges.",
    ),
    "existing.all_use_by_name": (
        "Fungsi {count:,d} bangunan dibaca dari namanya atau dari judul daftar.",
        "Buildings whose use was read from their name or from the list’s title: {count:,d}.",
    ),
    "existing.all_by_name": (
        "{count:,d} bangunan dicari dari nama tempat, sehingga nilai gempanya untuk ibu kota daerah atau titik tengah kecamatan atau desa. Koordinat lebih tepat.",
        "Buildings found by a place’s name: {count:,d}. Their hazard is that of the region’s seat, or of the centre of the kecamatan or village. Coordinates are better.",
    ),
    "existing.likely_zones": (
        "Tiga wilayah gempa yang mungkin dipilih dari Ss 2019. Dalam pengujian, ketiganya memuat wilayah yang benar di {hits} dari {cities} kota.",
        "Three likely zones are chosen by the 2019 Ss. In a test, they held the true zone in {hits} of {cities} cities.",
    ),
    "existing.kind_older": ("Sebelum 2002", "Before 2002"),
    "existing.kind_rise": ("Naik", "A rise"),
    "existing.kind_unclear": ("Mungkin naik", "May be a rise"),
    "existing.kind_no_rise": ("Tidak naik", "No rise"),
    "existing.kind_open": ("Tanpa rasio", "No ratio"),
    "existing.group_older": ("Sebelum 2002, menurut tuntutan saat ini", "Before 2002, by today’s demand"),
    "existing.group_ranked": ("Sejak 2002, menurut rasio", "Since 2002, by the ratio"),
    "existing.group_open": ("Tanpa rasio, sehingga tanpa urutan", "With no ratio, and so no rank"),
    "existing.method_editions": (
        "Edisi. Edisi pada gambar didahulukan; selain itu tahun menentukannya. Sampai {years} tahun setelah edisi baru terbit, edisi lama dan baru "
        "sama-sama dihitung. Peraturan sebelum 2002 tidak dimuat, jadi bangunan setua itu tidak memiliki rasio. Tuntutannya saat ini adalah Sa pada periodenya dikali Ie.",
        "Edition. The edition on the drawings counts first; otherwise the year gives it. Up to {years} years after a new edition, both the old and the new "
        "are worked out. The rules before 2002 are not held, so a building of that age has no ratio. Its demand today is Sa at its period times Ie.",
    ),
    "existing.method_force": (
        "Gaya. Rasio membandingkan koefisien geser dasar statik: Cs (SNI 1726:2019 dan 2012, 7.8.1.1) dan C1 I / R (SNI 03-1726-2002, 6.1.2), pada berat, tanah, "
        "dan periode yang sama. Tiap edisi memakai faktor keutamaannya sendiri: sekolah naik dari 1,0 menjadi 1,5 pada 2012. R tiap edisi dipakai bila sistemnya "
        "diberikan dan nilainya tersedia; selain itu R dianggap tetap. Redundansi, kombinasi beban, dan pendetailan tidak dibandingkan.",
        "Force. The ratio compares static base shear coefficients: Cs (SNI 1726:2019 and 2012, 7.8.1.1) and C1 I / R (SNI 03-1726-2002, 6.1.2), for one weight, soil "
        "and period. Each edition has its own importance factor: a school’s rose from 1.0 to 1.5 in 2012. Each edition’s R is used where the system is "
        "given and its value is on hand; otherwise R is taken as unchanged. Redundancy, load combinations and detailing are not compared.",
    ),
    "existing.method_period": (
        "Periode. Dipakai periode pendekatan SNI 1726:2019, 7.8.2.1: dari tinggi bila ada, selain itu 0,1 detik per lantai. Sistem selain rangka momen "
        "dihitung dengan tinggi {height} m per lantai.",
        "Period. This is the approximate period of SNI 1726:2019, 7.8.2.1: by the height where there is one, and otherwise 0.1 s a storey. A system "
        "that is no moment frame is taken at {height} m a storey.",
    ),
    "existing.method_range": (
        "Rentang. Rentang mencakup setiap edisi, tanah, dan wilayah gempa yang mungkin, serta interval nilai gempanya. Wilayah gempa yang tidak diketahui tidak ditebak: "
        "dihitung tiga wilayah yang mungkin, atau keenamnya. Angka pengurut adalah rata-rata geometrik rasio terkecil dan terbesar pada nilai gempa tengah.",
        "Range. The range covers every possible edition, soil and zone, and the hazard’s own interval. An unknown zone is not guessed: the three likely zones are "
        "all worked out, or else all six. The figure that orders the queue is the geometric mean of the least and the greatest ratio at the hazard’s central values.",
    ),
}
