"""Reading a table of storeys."""

TEXTS = {
    "storeys.missing": (
        "Berikan tabel tingkat: berkas CSV atau XLSX, atau tempelan dari Excel.",
        "Give a table of storeys: a CSV or XLSX file, or a paste from Excel.",
    ),
    "storeys.wanted": (
        "Tabel tingkat memerlukan baris judul dengan kolom “Elevasi (m)” atau “Tinggi tingkat (m)”, dan “Berat (kN)” atau “Massa (ton)”. Yang terbaca: {found}.",
        "A table of storeys needs a header row with the columns “Elevation (m)” or “Storey height (m)”, and “Weight (kN)” or “Mass (ton)”. What was read: {found}.",
    ),
    "storeys.too_many": (
        "Tabel melebihi batas {limit} tingkat.",
        "The table is over the limit of {limit} storeys.",
    ),
    "storeys.not_positive": (
        "{where}: {cell} harus lebih besar dari nol.",
        "{where}: {cell} must be above zero.",
    ),
    "storeys.out_of_order": (
        "{where}: elevasi {cell} berulang atau tidak berurutan. Jika kolom ini tinggi tiap tingkat, beri judul “Tinggi tingkat”.",
        "{where}: the elevation {cell} is repeated or out of order. If this column holds each storey's own height, call it “Storey height”.",
    ),
    "storeys.below_base": (
        "{where}: elevasi {cell} berada di bawah dasar. Ukur elevasi dari dasar, atau tambahkan baris bernama “Base” pada elevasi dasar.",
        "{where}: the elevation {cell} is below the base. Measure from the base, or add a row named “Base” at the base's elevation.",
    ),
    "storeys.order_unknown": (
        "Kolom {column} berisi tinggi tiap tingkat, tetapi tidak jelas apakah daftar dimulai dari atap atau dari bawah. Tambahkan kolom “Lantai” bernomor, atau pakai elevasi.",
        "Column {column} holds each storey's own height, but nothing says whether the list starts at the roof or at the ground. Add a numbered “Storey” column, or give elevations.",
    ),
    "storeys.too_tall": (
        "{where}: tingkat ini menjadi setinggi {height:g} m. Jika satuannya cm atau mm, tulis pada judul kolom.",
        "{where}: this makes a storey {height:g} m tall. If the unit is cm or mm, put it in the header.",
    ),
    "storeys.too_far": (
        "{where}: perpindahan {cell} melebihi 5% elevasinya. Jika satuannya mm, tulis (mm) pada judul kolom.",
        "{where}: the displacement {cell} is over 5% of the elevation. If it is in mm, put (mm) in the header.",
    ),
    "storeys.base_weight": (
        "Baris {row} berada di dasar, sehingga beratnya ({weight:,.1f} kN) tidak dihitung dalam W.",
        "Row {row} is at the base, so its weight ({weight:,.1f} kN) is not counted in W.",
    ),
    "storeys.datum": (
        "Baris {row} dianggap dasar: semua elevasi diukur dari {elevation:g} m.",
        "Row {row} was taken as the base: all elevations are measured from {elevation:g} m.",
    ),
    "storeys.read_as_elevations": (
        "Kolom “{column}” bertambah satu tingkat tiap baris, sehingga dibaca sebagai elevasi dari dasar.",
        "Column “{column}” changes by a storey from row to row, so it was read as elevations above the base.",
    ),
    "storeys.read_as_heights": (
        "Kolom “{column}” dibaca sebagai tinggi tiap tingkat.",
        "Column “{column}” was read as each storey's own height.",
    ),
    "storeys.one_direction": (
        "Yang dipakai kolom “{used}”.[[ Untuk arah “{other}”, pilih kolom itu dengan {--columns}.]]",
        "Column “{used}” was used.[[ For “{other}”, choose that column with {--columns}.]]",
    ),
    "storeys.perhaps_drifts": (
        "Perpindahan tidak bertambah ke atas. Kolom ini dibaca sebagai perpindahan dari dasar, bukan simpangan antartingkat.",
        "The displacements do not grow with height. The column was read as displacements from the base, not as storey drifts.",
    ),
    "storeys.no_unit": (
        "Kolom “{column}” tidak menyebut satuan, sehingga dibaca dalam kN. Jika satuannya ton atau kgf, tulis pada judul kolom.",
        "Column “{column}” names no unit, so it was read in kN. If it is in tonnes or kgf, put that in the header.",
    ),
    "storeys.light": (
        "Berat pada baris {row} hanya {weight:g} kN.[[ Periksa satuan dan tanda ribuannya.]]",
        "The weight in row {row} is only {weight:g} kN.[[ Check its unit and its thousands separator.]]",
    ),
    "storeys.parts": (
        "Kolom {columns} tampak sebagai bagian-bagian berat, dan tidak ada kolom jumlahnya. Sebutkan kolom mana yang merupakan berat seismik (weight), atau kolom mana saja yang dijumlahkan (weight_part).",
        "Columns {columns} look like parts of the weight, and no column is their total. Say which one is the seismic weight (weight), or which ones to add up (weight_part).",
    ),
    "storeys.parts_added": (
        "Berat adalah jumlah kolom {columns}.",
        "The weight is the sum of columns {columns}.",
    ),
    "storeys.total_used": (
        "Kolom {column} dipakai sebagai berat, karena merupakan jumlah dari {columns}.",
        "Column {column} was used as the weight, since it adds up {columns}.",
    ),
    "storeys.odd_weights": (
        "Menurut kolom {column}, tingkat terberat berbobot {weight:,.1f} kN, yang tidak wajar untuk gedung.[[ Periksa satuan dan tanda ribuannya.]]",
        "By column {column}, the heaviest storey weighs {weight:,.1f} kN, which is unlikely for a building.[[ Check its unit and its thousands separator.]]",
    ),
    "storeys.heavy": (
        "Berat pada baris {row} mencapai {weight:,.0f} kN.[[ Periksa satuannya, dan pastikan baris itu bukan jumlah.]]",
        "The weight in row {row} is as much as {weight:,.0f} kN.[[ Check its unit, and that the row is not a total.]]",
    ),
    "storeys.running": (
        "Kolom {column} bertambah kira-kira satu lantai tiap baris, seperti jumlah kumulatif. Yang diperlukan adalah beban tiap lantai sendiri.",
        "Column {column} grows by about one floor's load from row to row, like a running total. What is needed is each level's own load.",
    ),
    "storeys.odd_heights": (
        "Menurut kolom {column}, tinggi tingkat umumnya {height:.3g} m.[[ Periksa satuannya.]]",
        "By column {column}, the usual storey is {height:.3g} m tall.[[ Check its unit.]]",
    ),
    "storeys.odd_stiffness": (
        "Kekakuan pada kolom {column} tidak wajar untuk berat gedung ini.[[ Periksa satuannya.]]",
        "The stiffness in column {column} is unlikely for a building of this weight.[[ Check its unit.]]",
    ),
    "storeys.gap": (
        "Tingkat di bawah baris {rows} jauh lebih tinggi daripada yang lain.[[ Pastikan tidak ada lantai yang terlewat.]]",
        "The storey below row {rows} is far taller than the others.[[ Check that no level is missing.]]",
    ),
    "storeys.numbers_skipped": (
        "Tidak ada baris untuk lantai bernomor {numbers}. Jika lantai itu ada, tinggi dan beratnya belum terhitung.",
        "There is no row for the level numbered {numbers}. If it exists, its height and weight are not counted.",
    ),
    "storeys.total_row": (
        "Baris {row} sama dengan jumlah baris lainnya, sehingga tidak dihitung sebagai tingkat.",
        "Row {row} equals the sum of the other rows, so it was not counted as a storey.",
    ),
    "storeys.typical": (
        "Baris {row} (“{name}”) dihitung sebagai {count} tingkat, masing-masing dengan berat pada baris itu.",
        "Row {row} (“{name}”) was counted as {count} storeys, each with that row's weight.",
    ),
    "storeys.typical_once": (
        "Baris {rows} disebut tipikal, tetapi dihitung satu kali.[[ Jika mewakili beberapa lantai, tulis rentangnya, misalnya “Lt. 3-5”.]]",
        "Row {rows} is called typical, but was counted once.[[ If it stands for several levels, give their range, such as “Level 3-5”.]]",
    ),
    "storeys.typical_unclear": (
        "{where}: “{cell}” mewakili {count} lantai, tetapi angka pada baris itu tidak dapat dipastikan berlaku untuk tiap lantai. Tulis satu baris untuk tiap lantai.",
        "{where}: “{cell}” stands for {count} levels, but it is not clear that the row's figures hold for each of them. Give each level a row of its own.",
    ),
    "storeys.from_the_ground": (
        "Baris {row} dianggap dasar, dan tiap tinggi dibaca sebagai tinggi tingkat di atas lantainya.",
        "Row {row} was taken as the base, and each height as that of the storey above its floor.",
    ),
    "storeys.ground_as_level": (
        "Baris {row} bernama lantai dasar, tetapi dihitung sebagai lantai {height:g} m di atas dasar.[[ Jika tiap tinggi adalah tingkat di atas lantainya, pilih arti height_above dengan {--columns}.]]",
        "Row {row} is named as the ground floor, but was counted as a level {height:g} m above the base.[[ If each height is that of the storey above its floor, choose the meaning height_above with {--columns}.]]",
    ),
    "storeys.massless": (
        "Baris {rows} tidak bermassa dan tidak dihitung sebagai lantai. Di puncak, baris itu tidak menambah tinggi gedung; di tengah, tingkatnya digabung dengan tingkat di atasnya.",
        "Row {rows} has no mass and was not counted as a level. At the top it adds nothing to the building's height; lower down, its storey is joined to the one above.",
    ),
    "storeys.why_running": ("jumlah kumulatif", "a running total"),
    "storeys.why_part": ("sudah termasuk dalam jumlah", "included in the total"),
    "storeys.why_base": ("dasar", "the base"),
    "storeys.why_massless": ("tanpa massa", "no mass"),
    "storeys.why_drift": (
        "simpangan antar tingkat",
        "a storey drift",
    ),
    "storeys.delta": (
        "Kolom {column} dibaca sebagai perpindahan terhadap dasar, padahal judulnya biasanya berarti simpangan antar tingkat.[[ Jika itu isinya, abaikan kolom ini dengan {--columns}.]]",
        "Column {column} was read as displacements from the base, though its header usually means storey drift.[[ If it holds drifts, ignore it with {--columns}.]]",
    ),
    "storeys.repeated": (
        "{where}: lantai “{cell}” sudah ada di baris {row}. Berikan satu baris per lantai, untuk satu bangunan dan satu arah.",
        "{where}: the level “{cell}” is already in row {row}. Give one row a level, for one building and one direction.",
    ),
    "storeys.unnamed": (
        "Baris {rows} tidak bernama, tetapi dihitung sebagai tingkat tersendiri.[[ Jika itu bagian dari berat lantai di atasnya, jumlahkan dalam satu baris.]]",
        "Row {rows} has no name, but was counted as a storey of its own.[[ If it is part of the weight in the row above, add them up in one row.]]",
    ),
    "storeys.datum_stated": (
        "Elevasi diukur dari dasar pada {elevation:g} m, mengikuti keterangan “{line}”.",
        "Elevations are measured from a base at {elevation:g} m, following the line “{line}”.",
    ),
    "storeys.datum_by_height": (
        "Elevasi diukur dari dasar pada {elevation:g} m, mengikuti tinggi tingkat pada baris {row}.",
        "Elevations are measured from a base at {elevation:g} m, following the storey height in row {row}.",
    ),
    "storeys.high_start": (
        "Tingkat pertama berada {elevation:g} m di atas dasar.[[ Jika elevasi tidak diukur dari dasar bangunan, tambahkan baris bernama “Base” pada elevasi dasar.]]",
        "The first level is {elevation:g} m above the base.[[ If the elevations are not measured from the building's base, add a row named “Base” at its elevation.]]",
    ),
    "storeys.unit_by_size": (
        "Kolom {column} tidak menyebut satuan. Dari besar angkanya, kolom itu dibaca dalam {unit}.",
        "Column {column} names no unit. From the size of its figures, it was read in {unit}.",
    ),
    "storeys.perhaps_count": (
        "Kolom {column} mungkin berisi jumlah lantai yang diwakili tiap baris (count). Jika bukan, abaikan kolom itu (ignore).",
        "Column {column} may hold the number of storeys that each row stands for (count). If it does not, leave it out (ignore).",
    ),
    "storeys.typical_count": (
        "Baris {row} disebut tipikal, tetapi jumlah lantainya tidak disebut.[[ Tulis rentangnya, misalnya “Lt. 3-5”.]]",
        "Row {row} is called typical, but nothing says of how many levels.[[ Give their range, such as “Level 3-5”.]]",
    ),
    "storeys.no_figures": (
        "{where}: lantai “{cell}” tidak memiliki tinggi dan berat. Isi angkanya, atau hapus baris itu.",
        "{where}: the level “{cell}” has no height and no weight. Give its figures, or delete the row.",
    ),
    "storeys.fewer_than_stated": (
        "Tabel ini berisi {count} tingkat, jauh lebih sedikit daripada yang disebut pada “{line}”.[[ Lengkapi barisnya, atau perbaiki keterangan itu.]]",
        "The table has {count} storeys, far fewer than the line “{line}” states.[[ Give the missing rows, or correct that line.]]",
    ),
    "storeys.why_product": (
        "hasil kali dengan jumlah lantai",
        "multiplied by the number of storeys",
    ),
    "storeys.live_share": (
        "Beban hidup pada kolom {column} dihitung {share:.0%}, mengikuti keterangan tabel.",
        "{share:.0%} of the live load in column {column} was counted, as the table's text says.",
    ),
    "storeys.rows_added": (
        "Berat pada baris {rows} ditambahkan pada lantai di baris atasnya.",
        "The weight in row {rows} was added to the level in the row above.",
    ),
    "storeys.remark": (
        "Keterangan “{line}” dapat mengubah berat pada kolom {column}.[[ Masukkan ke dalam angkanya, atau pilih kolom itu sebagai berat (weight) agar dipakai apa adanya.]]",
        "The words “{line}” may change the weights in column {column}.[[ Work them into the figures, or choose that column as the weight to have it used as it is.]]",
    ),
}
