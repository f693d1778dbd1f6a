"""Reading a borehole log."""

TEXTS = {
    "log.missing": (
        "Berikan log bor: berkas CSV, XLSX atau AGS4, atau tempelan dari Excel.",
        "Give a borehole log: a CSV, XLSX or AGS4 file, or a paste from Excel.",
    ),
    "log.wanted": (
        "Log bor memerlukan baris judul dengan kolom “Kedalaman (m)” atau “Tebal (m)”, dan sedikitnya satu dari “N-SPT”, “vs (m/s)” dan “su (kPa)”. Yang terbaca: {found}.",
        "A log needs a header row with a column “Depth (m)” or “Thickness (m)”, and at least one of “N-SPT”, “vs (m/s)” and “su (kPa)”. What was read: {found}.",
    ),
    "log.not_deeper": (
        "{where}: “{cell}” tidak lebih dalam dari {above:g} m pada baris sebelumnya. Jika di sini mulai titik bor lain, tulis namanya (misalnya BH-2) pada baris di atasnya; jika kolom ini tebal lapisan, beri judul “Tebal”.",
        "{where}: “{cell}” is no deeper than the {above:g} m of the row before. If another borehole starts here, put its name (such as BH-2) in a row above; if this column is each layer's thickness, call it “Thickness”.",
    ),
    "log.tops_or_bottoms": (
        "{where}: ada hasil uji pada kedalaman 0, sehingga tidak jelas apakah kedalaman ini batas atas atau batas bawah lapisan. Ganti judul kolom menjadi “Dari” atau “Sampai”.",
        "{where}: there is a test result at depth 0, so these depths could be the layers' tops or their bottoms. Call the column “Top” or “Bottom”.",
    ),
    "log.depth_or_thickness": (
        "{where}: kolom ini bisa berarti kedalaman atau tebal. Ganti judulnya menjadi “Kedalaman” atau “Tebal”.",
        "{where}: this column could be depth or thickness. Call it “Depth” or “Thickness”.",
    ),
    "log.mixed_signs": (
        "{where}: tanda “{cell}” berbeda dari kedalaman di atasnya. Ukur semua kedalaman dari muka tanah.",
        "{where}: “{cell}” has another sign than the depths above it. Measure every depth from the ground.",
    ),
    "log.gap": (
        "{where}: tidak ada lapisan antara {above:g} m dan {top:g} m.",
        "{where}: no layer covers {above:g} m to {top:g} m.",
    ),
    "log.overlap": (
        "{where}: lapisan {top:g} m sampai {bottom:g} m terbalik, atau bertumpang tindih dengan lapisan di atasnya yang berakhir di {above:g} m.",
        "{where}: the layer from {top:g} m to {bottom:g} m is upside down, or overlaps the one above, which ends at {above:g} m.",
    ),
    "log.thickness_differs": (
        "{where}: tebal {cell} tidak cocok dengan kedalaman {top:g} m sampai {bottom:g} m.",
        "{where}: the thickness {cell} does not fit the depths, {top:g} m to {bottom:g} m.",
    ),
    "log.shared_header": (
        "{where}: kolom angka di sebelahnya tidak berjudul, sehingga tidak jelas mana nilai N. Beri judul N1, N2, N3 atau N pada tiap kolom.",
        "{where}: the column of figures beside it has no header, so it is not clear which is N. Call each column N1, N2, N3 or N.",
    ),
    "log.fraction": (
        "{where}: {cell} tampak sebagai pecahan. Tulis dalam persen, misalnya 45 untuk 0,45.",
        "{where}: {cell} looks like a fraction. Give percent, such as 45 for 0.45.",
    ),
    "log.tops": (
        "Kedalaman dibaca sebagai batas atas lapisan; lapisan terakhir dianggap berakhir di {depth:g} m.",
        "The depths were read as the layers' tops; the last layer was taken to end at {depth:g} m.",
    ),
    "log.test_intervals": (
        "Kedalaman berupa interval uji yang terputus-putus. Tiap hasil uji dianggap mewakili tanah sejak akhir uji di atasnya.",
        "The depths are test intervals with gaps between them. Each result was taken for the soil from the end of the test above.",
    ),
    "log.soil_repeated": (
        "Jenis tanah kosong pada baris {rows}, sehingga dianggap sama dengan baris di atasnya.",
        "The soil is not named in row {rows}, so it was taken to be that of the row above.",
    ),
    "log.starts_below": (
        "Log baru dimulai pada kedalaman {top:g} m. Lapisan pertama diteruskan sampai muka tanah.",
        "The log starts at a depth of {top:g} m. Its first layer was carried up to the ground.",
    ),
    "log.increments": (
        "N dihitung sebagai N2 + N3; N1 adalah pukulan pendudukan.",
        "N was taken as N2 + N3; N1 is the seating drive.",
    ),
    "log.n60": (
        "Kolom N60 dipakai karena N lapangan tidak ada.",
        "The column N60 was used, as there is no field N.",
    ),
    "log.partial_drive": (
        "Baris {rows}: pukulan per penetrasi dalam cm (misalnya 50/20) disetarakan ke 30 cm (75), lalu dibatasi. Ini tafsiran; tulis >50 agar dihitung 50.",
        "Row {rows}: blows for a penetration in cm (such as 50/20) were scaled to 30 cm (75), then capped. This is an interpretation; write >50 to have 50 counted.",
    ),
    "log.refusal": (
        "Baris {rows}: uji yang dihentikan dihitung sebesar angka yang tertulis (>50 sebagai 50).",
        "Row {rows}: a test that met refusal counts as the figure written (>50 as 50).",
    ),
    "log.special_hint": (
        "Deskripsi pada baris {rows} menyebut tanah organik, sensitif, tersementasi lemah atau likuifaksi. Mintalah ahli geoteknik memeriksa apakah situs ini SF.",
        "The description in row {rows} speaks of organic, sensitive, weakly cemented or liquefiable soil. Have a geotechnical engineer check whether the site is SF.",
    ),
    "log.of_borehole": ("{name}: {said}", "{name}: {said}"),
    "log.several": (
        "Tabel ini memuat beberapa titik bor: {names}. Baca semuanya dengan read_boreholes.",
        "This table holds several boreholes: {names}. Read them all with read_boreholes.",
    ),
    "log.too_many": (
        "Berkas melebihi batas {limit} titik bor.",
        "The file is over the limit of {limit} boreholes.",
    ),
    "log.softest": (
        "Dari {count} titik bor, yang terlunak menentukan: {name}. Kelas masing-masing: {classes}.",
        "Of {count} boreholes, the softest governs: {name}. The class of each: {classes}.",
    ),
    "log.untested": (
        "Titik bor tanpa N, vs atau su tidak diklasifikasikan: {names}.",
        "Boreholes with no N, vs or su were not classed: {names}.",
    ),
    "log.half_space": (
        "Baris {row} dibaca sebagai lapisan tanpa batas bawah (half-space), mulai kedalaman {top:g} m.",
        "Row {row} was read as a half-space: a layer with no bottom, from a depth of {top:g} m.",
    ),
    "log.stepped": (
        "Tiap batas lapisan tertulis dua kali, sehingga tabel dibaca sebagai profil bertangga.",
        "Each boundary is given twice, so the table was read as a stepped profile.",
    ),
    "log.too_shallow": (
        "Menurut kolom {column}, log ini hanya sedalam {depth:g} m.[[ Periksa satuannya.]]",
        "By column {column}, this log is only {depth:g} m deep.[[ Check its unit.]]",
    ),
    "log.perhaps_depths": (
        "Kolom {column} dibaca sebagai tebal, tetapi angkanya terus bertambah seperti kedalaman.[[ Jika keliru, ubah dengan {--columns}.]]",
        "Column {column} was read as thicknesses, but its figures keep growing as depths do.[[ If that is wrong, change it with {--columns}.]]",
    ),
    "log.merged_thickness": (
        "{where}: tebal {cell} adalah sel gabungan, sehingga bisa berlaku untuk tiap baris atau untuk semuanya sekaligus. Tulis kedalaman atau tebal pada tiap baris.",
        "{where}: the thickness {cell} is a merged cell, so it could be that of each row or of all together. Give each row its own depth or thickness.",
    ),
    "log.total_row": (
        "Tebal pada baris {row} sama dengan jumlah baris lainnya, sehingga tidak dihitung sebagai lapisan.",
        "The thickness in row {row} equals the sum of the other rows, so it was not counted as a layer.",
    ),
    "log.no_thickness": (
        "Baris {row} tidak mempunyai tebal, sehingga hasil ujinya tidak dipakai.",
        "Row {row} has no thickness, so its test result was not used.",
    ),
    "log.drives_or_penetration": (
        "{where}: “{cell}” bisa berarti dua tahap pukulan, atau pukulan per penetrasi. Tulis nilai N, atau beri satuan penetrasinya (misalnya 10/5 cm).",
        "{where}: “{cell}” could be two drives, or blows for a penetration. Write N itself, or give the penetration its unit (such as 10/5 cm).",
    ),
    "log.drives_differ": (
        "Pada baris {rows}, N tidak sama dengan N2 + N3. Yang dipakai kolom N.",
        "In row {rows}, N is not N2 + N3. The column N was used.",
    ),
    "log.peat_disputed": (
        "Pada baris {rows}, satu kolom menyebut gambut dan kolom lain menyebut tanah lain. Lapisan itu dihitung sebagai gambut.",
        "In row {rows}, one column says peat and another names a different soil. The layer was counted as peat.",
    ),
    "log.fast": (
        "Kolom {column} tidak menyebut satuan dan dibaca dalam m/s, padahal angkanya juga cocok untuk ft/s.",
        "Column {column} names no unit and was read in m/s, though its figures would also fit ft/s.",
    ),
    "log.why_name": ("nama titik bor", "a borehole's name"),
    "log.why_top": ("batas atas lapisan di baris berikutnya", "the top of the next row's layer"),
    "log.why_thin": ("tanpa tebal", "no thickness"),
    "log.ags": (
        "Berkas AGS4: tiap hasil uji mewakili bagian stratumnya yang terdekat dengan uji itu.",
        "AGS4 file: each test stands for the part of its stratum that is nearest to it.",
    ),
    "log.ags_unread": ("Grup AGS4 yang tidak dibaca: {groups}.", "AGS4 groups that were not read: {groups}."),
    "log.ags_3": (
        "Ini berkas AGS versi 3. Ekspor sebagai AGS4, atau simpan tabelnya sebagai CSV.",
        "This is an AGS file of version 3. Export it as AGS4, or save the table as CSV.",
    ),
    "log.ags_empty": (
        "Berkas AGS4 ini tidak memuat hasil SPT (ISPT), kecepatan gelombang geser (ISTA) atau kuat geser niralir (IVAN, TRIT, LVAN).",
        "This AGS4 file has no SPT results (ISPT), shear wave velocities (ISTA) or undrained strengths (IVAN, TRIT, LVAN).",
    ),
    "log.ags_line": (
        "Baris {line} pada berkas AGS4 tidak sesuai dengan baris HEADING grupnya.",
        "Line {line} of the AGS4 file does not fit the HEADING line of its group.",
    ),
    "log.ags_value": (
        "Baris {line} pada berkas AGS4: “{value}” pada {heading} tidak dapat dibaca.",
        "Line {line} of the AGS4 file: “{value}” in {heading} cannot be read.",
    ),
    "log.joined": (
        "Kolom {column} dan sesudahnya dibaca sebagai lanjutan log di sebelah kirinya.",
        "The columns from {column} on were read as the rest of the log to their left.",
    ),
    "log.starts_deep": (
        "Hasil uji pertama ada di kedalaman {depth:g} m dan dipakai mulai dari muka tanah.[[ Periksa apakah bagian atas log terlewat.]]",
        "The first result is at a depth of {depth:g} m, and was used from the ground down.[[ Check that the top of the log is not missing.]]",
    ),
    "log.range_of_n": (
        "Baris {rows}: N ditulis sebagai rentang, jadi dipakai nilai terendahnya.",
        "Row {rows}: N is given as a range, so its lower end was used.",
    ),
    "log.pits": (
        "Lubang yang dalamnya kurang dari 1 m tidak diklasifikasikan: {names}.",
        "Holes less than 1 m deep were not classed: {names}.",
    ),
    "log.why_count": (
        "nomor urut",
        "numbers the rows",
    ),
    "log.ags_invalid": (
        "Hasil uji pada baris {lines} ditandai tidak sah dalam berkas AGS4, sehingga tidak dipakai.",
        "The AGS4 file marks the result on line {lines} as invalid, so it was not used.",
    ),
    "log.ags_unclear": (
        "SPT pada baris {lines} berkas AGS4 tidak memuat N yang terbaca, sehingga tidak dipakai.",
        "The SPT on line {lines} of the AGS4 file has no readable N, and was not used.",
    ),
    "log.yes_or_no": (
        "{where}: “{cell}” bukan ya atau tidak, padahal kolom ini menentukan kelas SF.",
        "{where}: “{cell}” is neither yes nor no, and this column decides class SF.",
    ),
    "log.from_qu": (
        "su diambil setengah dari kuat tekan bebas qu.",
        "su was taken as half of the unconfined strength qu.",
    ),
    "log.from_limits": (
        "PI dihitung sebagai batas cair dikurangi batas plastis.",
        "PI was worked out as the liquid limit less the plastic limit.",
    ),
    "log.noted_soil": (
        "Keterangan “{line}” menyebut tanah yang dapat menjadikan situs ini SF, tetapi tidak ada baris yang memuatnya. Tulis pada baris lapisannya, atau hapus keterangan itu.",
        "The line “{line}” speaks of soil that may make this site SF, but no row has it. Write it in the rows of its layers, or delete that line.",
    ),
    "log.from_elevations": (
        "Kedalaman dihitung dari elevasi, dengan muka tanah pada {ground:g} m.",
        "Depths were worked out from the elevations, with the ground at {ground:g} m.",
    ),
}
