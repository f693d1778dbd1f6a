"""Reading a structural model's results. The tables of ETABS keep their own names in both languages."""

TEXTS = {
    "model.where": (
        "Tabel {table}, baris {row}, kolom {column}",
        "Table {table}, row {row}, column {column}",
    ),
    "model.not_number": ("{where}: “{cell}” bukan angka.", "{where}: “{cell}” is not a number."),
    "model.ambiguous": (
        "{where}: tanda pada “{cell}” dapat berarti desimal atau ribuan, dan angka lain tidak memastikannya. "
        "Pakai berkas XLSX hasil ekspor, atau tulis angka tanpa pemisah ribuan.",
        "{where}: the mark in “{cell}” could be a decimal or a thousands mark, and no other figure settles it. "
        "Use the exported XLSX file, or write the figures without thousands marks.",
    ),
    "model.no_unit": (
        "Kolom {column} pada tabel {table} tidak bersatuan. Sertakan baris satuan di bawah judul kolom, "
        "seperti pada ekspor ETABS 2013 ke atas, atau tulis satuannya dalam kurung pada judul kolom.",
        "Column {column} of the table {table} has no unit. Include the row of units under the headers, "
        "as ETABS 2013 and later export it, or write the unit in brackets in the header.",
    ),
    "model.strange_unit": (
        "Satuan “{unit}” tidak cocok untuk kolom {column} pada tabel {table}.",
        "The unit “{unit}” does not fit column {column} of the table {table}.",
    ),
    "model.no_masses": (
        "Massa tingkat tidak ditemukan. Ekspor juga tabel Mass Summary by Story. Beberapa tabel boleh ditempel "
        "berurutan, masing-masing dengan judul kolom dan baris satuannya.",
        "No storey masses were found. Export the table Mass Summary by Story too. Several tables may be pasted "
        "one after another, each with its headers and its row of units.",
    ),
    "model.no_heights": (
        "Tinggi tingkat tidak dapat ditentukan. Ekspor juga tabel Story Definitions (Story Data sebelum ETABS "
        "18). Beberapa tabel boleh ditempel berurutan.",
        "The storey heights cannot be told. Export the table Story Definitions too (Story Data before ETABS "
        "18). Several tables may be pasted one after another.",
    ),
    "model.no_height_for": (
        "Tabel {table} memuat massa “{storey}”, tetapi tinggi tingkat itu tidak ditemukan. Ekspor tabel Story "
        "Definitions dari model yang sama, atau hapus baris itu bila bukan tingkat.",
        "The table {table} has a mass for “{storey}”, but no height was found for it. Export Story Definitions "
        "from the same model, or delete that row if it is not a storey.",
    ),
    "model.no_mass_for": (
        "Tabel {table} tidak memuat massa tingkat “{storey}”. Ekspor tabel itu secara lengkap.",
        "The table {table} has no mass for the storey “{storey}”. Export the whole table.",
    ),
    "model.negative_mass": (
        "Massa “{storey}” pada tabel {table} negatif.",
        "The mass of “{storey}” in the table {table} is negative.",
    ),
    "model.too_many": ("Model memiliki lebih dari {limit} tingkat.", "The model has over {limit} storeys."),
    "model.towers": (
        "Model memiliki beberapa menara ({towers}). Periksa tiap menara tersendiri dengan tabel sederhana.",
        "The model has several towers ({towers}). Check each tower on its own, with the plain table.",
    ),
    "model.heights_differ": (
        "Tinggi tingkat “{storey}” tidak sesuai dengan elevasinya. Ekspor semua tabel dari model yang sama, "
        "tanpa mengubah urutan baris atau satuannya.",
        "The height of the storey “{storey}” disagrees with its elevation. Export all the tables from one "
        "model, and keep their rows and units as they are.",
    ),
    "model.twice": (
        "Tabel {table} memuat “{storey}” dua kali dengan angka berbeda. Sisakan salah satunya.",
        "The table {table} has “{storey}” twice, with different figures. Keep one of them.",
    ),
    "model.mode_twice": (
        "Ragam {mode} tercantum dua kali dengan angka berbeda. Sisakan satu tabel partisipasi massa.",
        "Mode {mode} is listed twice, with different figures. Keep one table of mass ratios.",
    ),
    "model.bad_mode": (
        "Ragam {mode}: periode harus dari 0 sampai {longest} s, dan rasio massa dari 0 sampai 1. Periode yang "
        "sangat panjang biasanya berarti ada bagian model yang tidak tersambung.",
        "Mode {mode}: the period must be from 0 to {longest} s, and the mass ratios from 0 to 1. A very long "
        "period usually means that a part of the model is not connected.",
    ),
    "model.is_static": (
        "“{case}” adalah kasus lateral statik, sehingga tidak dapat dipakai untuk {option!o}.",
        "“{case}” is a static lateral case, so it cannot serve for {option!o}.",
    ),
    "model.is_spectrum": (
        "“{case}” adalah kasus spektrum respons, sehingga tidak dapat dipakai untuk {option!o}.",
        "“{case}” is a response spectrum case, so it cannot serve for {option!o}.",
    ),
    "model.is_gravity": (
        "“{case}” adalah kasus gravitasi, sehingga tidak dapat dipakai untuk {option!o}.",
        "“{case}” is a gravity case, so it cannot serve for {option!o}.",
    ),
    "model.other_axis": (
        "Menurut hasilnya, “{case}” bekerja pada arah {axis}, sehingga tidak dapat dipakai untuk {option!o}.",
        "By its results, “{case}” acts along {axis}, so it cannot serve for {option!o}.",
    ),
    "model.not_a_case": (
        "“{case}” dipakai untuk {option!o} sesuai pilihan Anda, tetapi tampaknya merupakan kombinasi atau "
        "kasus jenis lain. Pemeriksaan hanya benar bila faktor bebannya 1, tanpa ρ.",
        "“{case}” is used for {option!o} as you chose, but it looks like a combination or another kind of case. "
        "The checks hold only if its load factors are 1, without ρ.",
    ),
    "model.chosen_among": (
        "Yang dipakai adalah {used}, karena hasilnya paling dekat dengan spektrum ini. Kasus lain yang searah: "
        "{others}.[[ Ubah dengan {option!o} bila keliru.]]",
        "{used} is used, since its results are nearest to this spectrum. Other cases in the same direction: "
        "{others}.[[ If that is wrong, change it with {option!o}.]]",
    ),
    "model.none_chosen": (
        "Kasus {others} tidak dipakai, karena hasilnya tidak menyerupai beban gempa.[[ Bila salah satunya "
        "beban gempa, pilih dengan {option!o}.]]",
        "{others}: not used, since the results do not look like those of an earthquake.[[ If one of these is "
        "the earthquake, choose it with {option!o}.]]",
    ),
    "model.several_modal_cases": (
        "Ada beberapa kasus ragam ({cases}). Yang dipakai adalah {case}, yang partisipasi massanya terbesar.[[ "
        "Ubah dengan {--modes} bila keliru.]]",
        "There are several modal cases ({cases}). {case} is used, as it reaches most mass.[[ If that is wrong, "
        "change it with {--modes}.]]",
    ),
    "model.diaphragm_masses": (
        "Berat diambil dari tabel {table}, yang tidak memuat massa di luar diafragma.[[ Ekspor tabel Mass Summary "
        "by Story agar W lengkap.]]",
        "The weights come from the table {table}, which omits any mass outside the diaphragms.[[ Export Mass "
        "Summary by Story for the whole of W.]]",
    ),
    "model.masses_differ": (
        "Massa arah X dan Y berbeda. Yang lebih besar dipakai untuk kedua arah.",
        "The masses along X and Y differ. The larger is used for both directions.",
    ),
    "model.base_mass": (
        "Massa pada dasar ({storey}, {weight:.1f} kN) tidak termasuk dalam W.",
        "The mass at the base ({storey}, {weight:.1f} kN) is not part of W.",
    ),
    "model.not_storeys": (
        "Baris {rows} pada tabel {table} bukan tingkat dan tidak dihitung.",
        "In the table {table}, these rows are not storeys and are not counted: {rows}.",
    ),
    "model.base_assumed": (
        "Tanpa tabel Story Definitions, elevasi diambil dari kolom Z dan dasar dianggap pada Z = 0. Tinggi "
        "tingkat terbawah ({storey}) menjadi {height:g} m.",
        "Without the table Story Definitions, elevations come from the column Z and the base is taken at Z = 0. "
        "That makes the lowest storey ({storey}) {height:g} m high.",
    ),
    "model.base_raised": (
        "Tinggi dan W dihitung dari lantai {base}. Yang tidak dihitung: {storeys}.",
        "Heights and W are counted from the level {base}. Left out: {storeys}.",
    ),
    "model.low_first": (
        "Lantai terbawah ({storey}) hanya {height:g} m di atas dasar.[[ Bila lantai itu berada di muka tanah, "
        "jadikan dasar dengan {--base} pada pemeriksaan model.]]",
        "The lowest level ({storey}) is only {height:g} m above the base.[[ If it is the ground, make it the base "
        "with {--base} when you check the model.]]",
    ),
    "model.light": (
        "Berat {storeys} kurang dari {limit:g} kN.[[ Periksa satuan massanya.]]",
        "{storeys}: lighter than {limit:g} kN.[[ Check the unit of the masses.]]",
    ),
    "model.massless_between": (
        "Lantai {storeys} tidak bermassa dan digabung dengan tingkat di atasnya. Rasio simpangan yang terbesar "
        "dipakai untuk tingkat gabungan itu.",
        "{storeys}: no mass, so joined to the storey above. The joined storey takes the larger drift ratio.",
    ),
    "model.massless_top": (
        "Lantai teratas {storeys} tidak bermassa, sehingga tidak masuk dalam tinggi bangunan dan tidak diperiksa.",
        "{storeys}: no mass at the top of the model, so not part of the height and not checked.",
    ),
    "model.unknown_storeys": (
        "Tabel hasil memuat {storeys}, yang tidak ada dalam daftar tingkat. Baris-baris itu tidak dipakai.",
        "The results name {storeys}, which the list of storeys does not have. Those rows are not used.",
    ),
    "model.gap": (
        "Tabel {table} tidak memuat kasus {case} untuk {storeys}, sehingga tidak dipakai untuk kasus itu.",
        "The table {table} lacks the case {case} for {storeys}, so it is not used for that case.",
    ),
    "model.gravity_light": (
        "Kasus gravitasi {cases} hanya berjumlah {load:.1f} kN, padahal W = {weight:.1f} kN, sehingga tidak "
        "dipakai.[[ Ekspor tabel Story Forces dengan semua kasus beban mati dan hidup, atau pilih dengan {--gravity}.]]",
        "The gravity cases {cases} add up to only {load:.1f} kN against W = {weight:.1f} kN, so they are not "
        "used.[[ Export Story Forces with every dead and live case, or choose them with {--gravity}.]]",
    ),
    "model.gravity_no_live": (
        "Kasus gravitasi {cases} berjumlah {load:.1f} kN, hampir sama dengan W = {weight:.1f} kN, jadi beban hidup "
        "tampaknya belum termasuk dan θ terlalu kecil.[[ Ekspor juga kasus beban hidup, atau pilih dengan {--gravity}.]]",
        "The gravity cases {cases} add up to {load:.1f} kN, about the same as W = {weight:.1f} kN, so they seem to "
        "lack the live load and θ is too small.[[ Export the live case too, or choose the cases with {--gravity}.]]",
    ),
    "model.weight_under_dead": (
        "Massa model memberi W = {weight:.1f} kN, padahal beban matinya ({cases}) berjumlah {load:.1f} kN. Seluruh "
        "beban mati harus masuk dalam W (7.7.2)[[: periksa sumber massanya]].[[ Bila ada yang berupa beban hidup, "
        "sebutkan pada {--live}.]]",
        "The model's masses give W = {weight:.1f} kN, but its dead load ({cases}) comes to {load:.1f} kN. All dead "
        "load belongs in W (7.7.2)[[: check the mass source]].[[ If one of these is live load, list it in {--live}.]]",
    ),
    "model.level_under_dead": (
        "Massa lantai {storeys} jauh di bawah beban mati lantai itu sendiri (7.7.2).[[ Periksa sumber massanya.]]",
        "{storeys}: the mass is far under that level's own dead load (7.7.2).[[ Check the mass source.]]",
    ),
    "model.weight_under_storage": (
        "Massa model memberi W = {weight:.1f} kN, padahal beban mati ditambah 25% beban hidup gudang berjumlah "
        "{load:.1f} kN (7.7.2).[[ Periksa sumber massanya.]]",
        "The model's masses give W = {weight:.1f} kN, but the dead load and 25% of the live load in storage come "
        "to {load:.1f} kN (7.7.2).[[ Check the mass source.]]",
    ),
    "model.weight_unproven": (
        "Hanya massa diafragma yang tersedia, dan tidak ada kasus beban mati yang menunjukkan bahwa massa itu lengkap.",
        "Only the diaphragms' masses are on hand, and no dead load case shows that they are the whole of W.",
    ),
    "model.example_left": (
        "Kolom {columns} masih berisi angka contoh dari templat.[[ Ganti dengan hasil model Anda, atau kosongkan.]]",
        "These columns still hold the template's example: {columns}.[[ Fill in your model's results, or empty them.]]",
    ),
    "model.gravity_heavy": (
        "Kasus gravitasi {cases} berjumlah {load:.1f} kN, jauh di atas W = {weight:.1f} kN.[[ Bila ada beban yang "
        "terhitung dua kali, pilih kasusnya dengan {--gravity}.]]",
        "The gravity cases {cases} add up to {load:.1f} kN, far more than W = {weight:.1f} kN.[[ If a load is "
        "counted twice, choose the cases with {--gravity}.]]",
    ),
    "model.gravity_falls": (
        "Beban gravitasi pada tingkat {storey} tidak lebih besar daripada tingkat di atasnya, sehingga tidak "
        "dipakai. Ini terjadi bila sebagian kolom bertumpu di atas dasar model[[; ubah dasarnya dengan {--base}]].",
        "The gravity load in storey {storey} is no more than in the storey above, so it is not used. That "
        "happens where some columns are supported above the model's base[[: move the base with {--base}]].",
    ),
    "model.incomplete": (
        "{count} tabel tidak dipakai karena kolom yang diperlukan tidak lengkap: {items}.",
        "Not used, for lack of a needed column ({count}): {items}.",
    ),
    "model.repeated": (
        "{count} tabel muncul lebih dari sekali: {items}. Bila suatu kasus berulang, nilai terbesarnya dipakai.",
        "Found more than once ({count}): {items}. Where a case is repeated, its largest values are used.",
    ),
    "model.rows": (
        "{count} baris tidak sesuai dengan tabelnya dan tidak dipakai: {items}.",
        "Rows that do not fit their table, and are not used ({count}): {items}.",
    ),
    "model.combination_cases": (
        "{count} kombinasi atau selubung tidak dipakai, dan faktor bebannya tidak diperiksa: {items}.",
        "Combinations and envelopes left out, with their load factors unchecked ({count}): {items}.",
    ),
    "model.mode_cases": (
        "{count} bentuk ragam di antara kasus beban tidak dipakai: {items}.",
        "Mode shapes among the load cases, left out ({count}): {items}.",
    ),
    "model.other_cases": (
        "{count} kasus yang bukan statik linier atau spektrum respons tidak dipakai: {items}.",
        "Cases that are neither linear static nor response spectrum, left out ({count}): {items}.",
    ),
    "model.other_tables": (
        "Tabel lain yang tidak diperlukan dan tidak dibaca: {items}.",
        "Other tables, not needed and not read: {items}.",
    ),
    "model.storeys_only": (
        "Dari ekspor ETABS ini diambil tinggi, berat, dan beban gravitasi tingkat. Pemeriksaan model (spektra "
        "check) memakai juga periode dan simpangannya, pada kedua arah.",
        "The storeys' heights, weights and gravity loads were taken from this ETABS export. Checking the model "
        "(spektra check) uses its periods and drifts too, in both directions.",
    ),
    "model.stiffness_x": (
        "Kekakuan tingkat yang dipakai adalah arah X dari ekspor ETABS ini. Pemeriksaan model (spektra check) "
        "memeriksa kedua arah dengan simpangan model itu sendiri.",
        "The storey stiffnesses are those along X in this ETABS export. Checking the model (spektra check) "
        "covers both directions, with the model's own drifts.",
    ),
    "model.wanted": (
        "Berkas ini bukan ekspor ETABS, dan bukan tabel sederhana dengan kolom elevasi dan berat. Judul kolom "
        "yang terbaca: {found}. Mulailah dari templat (spektra template).",
        "This is neither an export of ETABS nor a plain table with columns of elevation and weight. The headers "
        "found are: {found}. Start from the template (spektra template).",
    ),
    "model.drifts_from_displacements": (
        "Simpangan antartingkat statik arah {axis} dihitung sebagai selisih perpindahan. Ini tidak berlaku untuk "
        "hasil spektrum respons, yang memerlukan kolom simpangan ragam tersendiri.",
        "The static storey drifts along {axis} are the differences of the displacements. That does not hold for "
        "response spectrum results, which need their own column of modal drift.",
    ),
    "model.too_far": (
        "{where}: “{cell}” berarti simpangan elastik lebih dari 10% tinggi tingkat. Periksa satuannya.",
        "{where}: “{cell}” makes an elastic drift of over 10% of the storey's height. Check its unit.",
    ),
    "model.displacements_fall": (
        "Kolom {column} tidak terus membesar ke atas.[[ Pastikan isinya perpindahan dari dasar, bukan simpangan "
        "antartingkat.]]",
        "The column {column} does not keep growing upwards.[[ Make sure that it holds displacements from the base, "
        "and not storey drifts.]]",
    ),
    "model.not_shears": (
        "Kolom {column} membesar ke atas, sehingga bukan gaya geser tingkat. Isikan jumlah gaya pada lantai itu "
        "dan semua lantai di atasnya.",
        "The column {column} grows upwards, so it does not hold storey shears. Give the sum of the forces on the "
        "level and on all those above it.",
    ),
    "model.mean_over_largest": (
        "{where}: nilai rata-rata “{cell}” melebihi nilai terbesarnya.",
        "{where}: the mean “{cell}” is more than the largest value.",
    ),
}
