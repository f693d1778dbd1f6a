"""The command ``check``: its refusals, what each check needs, and the words of its chapters."""

TEXTS = {
    "check.no_model": (
        "Berikan hasil model pada {--model}: ekspor ETABS, atau tabel sederhana dari templat.",
        "Give the model's results as {--model}: an export of ETABS, or the plain table of the template.",
    ),
    "check.no_system": (
        "Pilih sistem struktur pada {--system}.",
        "Choose the structural system with {--system}.",
    ),
    "check.scale_in_mm": (
        "{option!o} dibaca dalam mm/s², yaitu {scale:.4f} m/s².",
        "{option!o} is read in mm/s², that is as {scale:.4f} m/s².",
    ),
    "check.not_combined": (
        "Kasus gravitasi {cases} tidak masuk kombinasi beban, karena namanya tidak menunjukkan beban mati atau "
        "beban hidup lantai. Bila seharusnya masuk, sebutkan pada {--dead} atau {--live}.",
        "The gravity cases {cases} are not in the load combinations, since their names do not show dead load or "
        "floor live load. If they belong there, list them in {--dead} or {--live}.",
    ),
    "check.one_of_several": (
        "Kombinasi beban ditulis dengan kasus {case}. Ulangi untuk {others} bila torsi tak terduga wajib ikut.",
        "The load combinations name the case {case}. Repeat them for {others} where accidental torsion applies.",
    ),
    "check.no_case": (
        "Model tidak memiliki kasus yang dikenali untuk {option!o}, sehingga kombinasi bebannya tidak lengkap. "
        "Ekspor kasus itu, atau pilih namanya.",
        "The model has no case that is known as {option!o}, so its load combinations cannot be written whole. "
        "Export that case, or name it.",
    ),
    "check.combinations_scaled": (
        "Dalam kombinasi beban, {case} sudah dikali {scale:.4f} agar mencapai gaya geser dasar minimum. Bila faktor "
        "skala kasus itu Anda ubah, ekspor dan periksa ulang supaya tidak terskala dua kali.",
        "In the load combinations, {case} is multiplied by {scale:.4f} to reach the least base shear. If you change "
        "that case's scale factor, export and check again so that it is not scaled twice.",
    ),
    "check.typed_differs": (
        "Isian {option!o} berbeda dari hasil model itu sendiri.",
        "The typed {option!o} differs from the model's own result.",
    ),
    "check.interval_changes": (
        "Sebagian kesimpulan berubah di dalam interval nilai gempanya. Ambil Ss dan S1 resmi sebelum "
        "memutuskan.",
        "Some verdicts change inside the interval of the hazard values. Get the official Ss and S1 before "
        "you decide.",
    ),
    "check.template_use": (
        "Templat ini berisi contoh. Ganti angkanya dengan hasil elastik model Anda, satu baris tiap lantai, dan "
        "kosongkan kolom yang tidak Anda miliki. Periode dan partisipasi massa diisikan sebagai opsi.",
        "The template holds an example. Replace its figures with your model's elastic results, one row a level, "
        "and empty the columns that you do not have. Periods and mass participation are given as options.",
    ),
    "check.combinations_file": ("kombinasi-beban", "load-combinations"),
    # What a check needs, of an export and of a plain table.
    "check.needs_modes": (
        "Ekspor tabel Modal Participating Mass Ratios.",
        "Export the table Modal Participating Mass Ratios.",
    ),
    "check.needs_static_shear": (
        "Ekspor tabel Base Reactions atau Story Forces dengan kasus gempa statik.",
        "Export the table Base Reactions or Story Forces with the static earthquake case.",
    ),
    "check.needs_modal_shear": (
        "Ekspor tabel Base Reactions atau Story Forces dengan kasus spektrum respons.",
        "Export the table Base Reactions or Story Forces with the response spectrum case.",
    ),
    "check.needs_modal": (
        "Jalankan dan ekspor kasus spektrum respons.",
        "Run a response spectrum case and export its results.",
    ),
    "check.needs_drifts": (
        "Ekspor tabel Story Drifts dengan kasus gempa.",
        "Export the table Story Drifts with the earthquake cases.",
    ),
    "check.needs_shears": (
        "Ekspor tabel Story Forces dengan kasus gempa.",
        "Export the table Story Forces with the earthquake cases.",
    ),
    "check.needs_gravity": (
        "Ekspor tabel Story Forces dengan kasus beban mati dan hidup.",
        "Export the table Story Forces with the dead and live load cases.",
    ),
    "check.needs_edge_drifts": (
        "Ekspor tabel Story Max Over Avg Drifts dengan kasus statik kedua arah yang menyertakan torsi tak terduga.",
        "Export the table Story Max Over Avg Drifts with static cases both ways that include accidental torsion.",
    ),
    "check.needs_stiffness": (
        "Ekspor tabel Story Stiffness dengan kasus gempa kedua arah.",
        "Export the table Story Stiffness with the earthquake cases both ways.",
    ),
    "check.needs_displacements": (
        "Ekspor tabel Story Max Over Avg Displacements dengan kasus gempa.",
        "Export the table Story Max Over Avg Displacements with the earthquake cases.",
    ),
    "check.needs_option": ("Isikan {option!o}.", "Give {option!o}."),
    "check.plain_modes": (
        "Memerlukan tabel ragam dari ekspor ETABS; periksa pada program Anda.",
        "It needs the table of modes of an ETABS export; check it in your program.",
    ),
    "check.plain_static_shear": ("Isi kolom gaya geser statik.", "Fill in the column of static shear."),
    "check.plain_modal_shear": (
        "Isi kolom gaya geser ragam, atau {option!o}.",
        "Fill in the column of modal shear, or give {option!o}.",
    ),
    "check.plain_modal": (
        "Jalankan analisis spektrum respons dan isi kolom-kolom ragam.",
        "Run a response spectrum analysis and fill in the modal columns.",
    ),
    "check.plain_drifts": ("Isi kolom simpangan antartingkat.", "Fill in the column of storey drift."),
    "check.plain_shears": (
        "Isi kolom gaya geser dari analisis yang sama dengan simpangannya.",
        "Fill in the column of shear, from the same run as the drifts.",
    ),
    "check.plain_gravity": ("Isi kolom beban gravitasi.", "Fill in the column of gravity load."),
    "check.plain_edge_drifts": (
        "Isi kolom simpangan statik terbesar dan rata-rata untuk kedua arah, dengan torsi tak terduga.",
        "Fill in the largest and the mean static drift both ways, with accidental torsion.",
    ),
    "check.plain_stiffness": (
        "Isi kolom kekakuan, atau gaya geser dan simpangan rata-rata, untuk kedua arah.",
        "Fill in the stiffness, or the shear and the mean drift, both ways.",
    ),
    "check.plain_displacements": (
        "Isi kolom perpindahan terbesar.",
        "Fill in the column of largest displacement.",
    ),
    "check.give_neighbour": (
        "Isikan jarak ke bangunan tetangga dan δM bangunan itu, bila ada.",
        "Give the distance to any neighbour, and its δM.",
    ),
    "check.give_setback": ("Isikan jarak ke batas lahan.", "Give the distance to the property line."),
    # The checks and their outcomes.
    "check.permitted": ("Struktur secara keseluruhan", "The structure as a whole"),
    "check.static_allowed": ("Metode statik ekuivalen", "The static method"),
    "check.system": ("Sistem struktur", "Structural system"),
    "check.period": ("Periode", "Period"),
    "check.participation": ("Partisipasi massa", "Mass participation"),
    "check.first_mode": ("Ragam pertama", "First mode"),
    "check.static_load": ("Beban statik model", "The model's static load"),
    "check.modal_load": ("Spektrum model", "The model's spectrum"),
    "check.scaling": ("Penskalaan gaya", "Scaling of forces"),
    "check.drift": ("Simpangan antartingkat", "Storey drift"),
    "check.p_delta": ("Stabilitas P-delta", "P-delta stability"),
    "check.torsion": ("Ketidakberaturan torsi", "Torsional irregularity"),
    "check.soft_storey": ("Tingkat lunak", "Soft storey"),
    "check.mass": ("Ketidakberaturan massa", "Mass irregularity"),
    "check.checklist": ("Ketidakberaturan lain", "Other irregularities"),
    "check.method": ("Metode analisis", "Method of analysis"),
    "check.dual": ("Rangka pada sistem ganda", "The frames of a dual system"),
    "check.neighbour": ("Jarak ke tetangga", "Distance to the neighbour"),
    "check.setback": ("Jarak ke batas lahan", "Distance to the property line"),
    "check.allowed": ("Diizinkan", "Permitted"),
    "check.allowed_if": ("Diizinkan bersyarat", "Permitted on conditions"),
    "check.not_allowed": ("Tidak diizinkan", "Not permitted"),
    "check.undecided": ("Belum pasti", "Undecided"),
    "check.met": ("Memenuhi", "Met"),
    "check.not_met": ("Tidak memenuhi", "Not met"),
    "check.not_checked": ("Belum diperiksa", "Not checked"),
    "check.attention": ("Perlu tindakan", "Action needed"),
    "check.present": ("Ada", "Present"),
    "check.absent": ("Tidak ada", "None"),
    "check.waived": ("{kind}, dikecualikan", "{kind}, waived"),
    # The chapters.
    "check.along": ("arah {axis}", "along {axis}"),
    "check.direction": ("Arah {axis}", "Direction {axis}"),
    "check.clause": ("pasal {clause}", "clause {clause}"),
    "check.storey": ("Tingkat", "Storey"),
    "check.elevation": ("Elevasi (m)", "Elevation (m)"),
    "check.outcome": ("Hasil", "Outcome"),
    "check.type": ("Tipe", "Type"),
    "check.yes": ("Ya", "Yes"),
    "check.no": ("Tidak", "No"),
    "check.model": ("Model struktur", "The structural model"),
    "check.size": (
        "Model memiliki {count} tingkat, tinggi {height:g} m, dan berat seismik W = {weight:.1f} kN.",
        "This {count}-storey model is {height:g} m high, with a seismic weight W = {weight:.1f} kN.",
    ),
    "check.from_export": (
        "Hasilnya dibaca dari tabel ETABS berikut: {tables}.",
        "Its results were read from these tables of ETABS: {tables}.",
    ),
    "check.from_plain": ("Hasilnya dibaca dari tabel isian.", "Its results were read from a plain table."),
    "check.levels_table": ("Lantai-lantai model", "The model's levels"),
    "check.gravity": ("Beban gravitasi kumulatif Px (kN)", "Cumulative gravity load Px (kN)"),
    "check.cases_table": (
        "Kasus beban, dikenali dari hasilnya",
        "The load cases, as their results show them",
    ),
    "check.case": ("Kasus", "Case"),
    "check.role": ("Jenis", "Kind"),
    "check.case_load": ("Reaksi dasar (kN)", "Base reaction (kN)"),
    "check.used": ("Dipakai", "Used"),
    "check.role_static": ("Lateral statik {axis}", "Static lateral, {axis}"),
    "check.role_spectrum": ("Spektrum respons {axis}", "Response spectrum, {axis}"),
    "check.role_gravity": ("Gravitasi", "Gravity"),
    "check.role_combination": ("Kombinasi", "Combination"),
    "check.role_other": ("Lainnya", "Other"),
    "check.more_cases": (
        "Masih ada {count} kasus yang tidak dicantumkan.",
        "Cases not listed here: {count}.",
    ),
    "check.modes": ("Ragam getar", "Modes of vibration"),
    "check.mode": ("Ragam", "Mode"),
    "check.twist": ("Torsi (%)", "Torsion (%)"),
    "check.modes_table": ("Periode dan partisipasi massa ragam", "The modes' periods and mass participation"),
    "check.modes_chart": ("Partisipasi massa kumulatif", "Cumulative mass participation"),
    "check.mass_share": ("Massa (%)", "Mass (%)"),
    "check.structure": ("Sistem dan ketidakberaturan", "System and irregularities"),
    "check.torsion_rule": (
        "Tipe H1a ada bila simpangan antartingkat di tepi yang terbesar, Δmax, melebihi 1,2 kali rata-rata kedua "
        "tepi, Δavg; tipe H1b bila melebihi 1,4 kali. Ax dihitung dari perpindahan tepi δ. Pada KDS C sampai F "
        "dengan H1a atau H1b, momen torsi tak terduga tiap lantai dikalikan Ax.",
        "Type H1a exists where the larger edge drift, Δmax, is over 1.2 times the mean of both edges, Δavg, and "
        "H1b where it is over 1.4 times. Ax comes from the edges' displacements δ. In KDS C to F with H1a or H1b, "
        "each level's accidental torsional moment is multiplied by Ax.",
    ),
    "check.torsion_table": ("Rasio torsi dan Ax", "Torsion ratios and Ax"),
    "check.torsion_limits": ("Batas 1,2 dan 1,4", "Limits, 1.2 and 1.4"),
    "check.torsion_chart": ("Rasio torsi terhadap batasnya", "The torsion ratios against their limits"),
    "check.soft_rule": (
        "Tipe V1a ada bila kekakuan tingkat k kurang dari 70% tingkat di atasnya, atau kurang dari 80% rata-rata "
        "tiga tingkat di atasnya; batas tipe V1b adalah 60% dan 70%. Keduanya dikecualikan bila pada kedua arah "
        "tidak ada rasio simpangan yang melebihi 130% tingkat di atasnya, tanpa membandingkan dua tingkat teratas.",
        "Type V1a exists where a storey's stiffness k is under 70% of that of the storey above, or under 80% of "
        "the mean of the three above; for V1b the limits are 60% and 70%. Both are waived if, in both directions, "
        "no drift ratio is over 130% of the one above. The top two storeys are not compared.",
    ),
    "check.stiffness_table": ("Kekakuan tingkat", "Storey stiffness"),
    "check.of_above": ("k / k di atasnya", "k / k above"),
    "check.of_three": ("k / rata-rata tiga di atasnya", "k / mean of three above"),
    "check.drift_of_above": ("Rasio simpangan / di atasnya", "Drift ratio / that above"),
    "check.mass_rule": (
        "Tipe V2 ada bila massa suatu lantai melebihi 150% massa lantai di dekatnya. Atap yang lebih ringan "
        "daripada lantai di bawahnya tidak ditinjau. Pengecualiannya sama dengan tingkat lunak.",
        "Type V2 exists where a level's mass is over 150% of that of a level next to it. A roof that is lighter "
        "than the floor below is not counted. The waivers are those of a soft storey.",
    ),
    "check.mass_table": (
        "Berat lantai terhadap lantai di dekatnya",
        "Each level's weight against its neighbours'",
    ),
    "check.of_weight_below": ("w / w di bawahnya", "w / w below"),
    "check.of_weight_above": ("w / w di atasnya", "w / w above"),
    "check.period_from": (
        "Periode diambil dari ragam {mode}, yang partisipasi massanya terbesar pada arah {axis}.",
        "The period is that of mode {mode}, which has most mass along {axis}.",
    ),
    "check.loads": ("Beban pada model", "The load on the model"),
    "check.static_shear": ("Kasus statik", "Static case"),
    "check.modal_shear": ("Kasus spektrum", "Spectrum case"),
    "check.expected_shear": ("Perkiraan dari ragam", "Expected from the modes"),
    "check.model_scale": ("Faktor skala model", "The model's scale factor"),
    "check.frames_table": ("Bagian gaya geser pada rangka momen", "The moment frames' share of the shear"),
    "check.frame_factor": ("Pengali gaya rangka", "Factor on the frames' forces"),
    "check.separation": ("Pemisahan struktur", "Separation"),
    "check.combinations": ("Kombinasi beban", "Load combinations"),
    "check.combination_cases": (
        "Tabel berikut memuat faktor tiap beban, sudah termasuk Ev, ρ atau Ω0 tiap arah, dan aturan 100% + 30%. "
        "D adalah {dead}; L adalah {live}; Ex adalah {x}; Ey adalah {y}. Kombinasi tanpa gempa tidak dicantumkan.",
        "The tables give each load's factor, with Ev, each direction's ρ or Ω0, and the rule of 100% + 30%. "
        "D is {dead}; L is {live}; Ex is {x}; Ey is {y}. Combinations without the earthquake are not listed.",
    ),
    "check.unsigned": (
        "Kasus spektrum respons cukup ditulis dengan satu tanda, karena program meninjau kedua tandanya.",
        "A response spectrum case is written with one sign only, since the program takes both.",
    ),
    "check.interval": ("Pengaruh ketidakpastian estimasi", "What the estimate's uncertainty changes"),
    "check.interval_method": (
        "Ss dan S1 lokasi ini bukan nilai resmi. Pemeriksaan diulang pada kedua ujung intervalnya, dengan hasil "
        "model diskalakan sebanding dengan gaya geser dasarnya.",
        "This site's Ss and S1 are not official. The checks are repeated at both ends of their interval, with the "
        "model's results scaled in proportion to their base shear.",
    ),
    "check.interval_table": ("Gaya geser dasar di sepanjang interval", "The base shear over the interval"),
    "check.changes_table": (
        "Kesimpulan yang berubah di dalam interval",
        "The verdicts that change inside the interval",
    ),
    "check.no_changes": (
        "Semua kesimpulan sama pada kedua ujung interval.",
        "Every verdict is the same at both ends of the interval.",
    ),
    "check.quantity": ("Besaran", "Quantity"),
    "check.check": ("Pemeriksaan", "Check"),
    "check.low": ("Batas bawah", "Low end"),
    "check.central": ("Nilai yang dipakai", "In use"),
    "check.high": ("Batas atas", "High end"),
}
