"""The command ``check``: its refusals and notes, and what each check needs."""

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
        "beban hidup lantai.[[ Bila seharusnya masuk, sebutkan pada {--dead} atau {--live}.]]",
        "The gravity cases {cases} are not in the load combinations, since their names do not show dead load or "
        "floor live load.[[ If they belong there, list them in {--dead} or {--live}.]]",
    ),
    "check.one_of_several": (
        "Kombinasi beban ditulis dengan kasus {case}. Ulangi untuk {others} bila torsi tak terduga wajib ikut.",
        "The load combinations name the case {case}. Repeat them for {others} where accidental torsion applies.",
    ),
    "check.no_case": (
        "Model tidak memiliki kasus yang dikenali untuk {option!o}, sehingga kombinasi bebannya tidak lengkap.[[ "
        "Ekspor kasus itu, atau pilih namanya.]]",
        "The model has no case that is known as {option!o}, so its load combinations cannot be written whole.[[ "
        "Export that case, or name it.]]",
    ),
    "check.combinations_scaled": (
        "Beban gempa dalam kombinasi adalah {scale:.4f} × {case}, agar mencapai gaya geser dasar minimum.[[ Bila faktor "
        "skala kasus itu Anda ubah, ekspor dan periksa ulang supaya tidak terskala dua kali.]]",
        "The earthquake load in the combinations is {scale:.4f} × {case}, to reach the least base shear.[[ If you change "
        "that case's scale factor, export and check again so that it is not scaled twice.]]",
    ),
    "check.typed_differs": (
        "Isian {option!o} berbeda dari hasil model itu sendiri.",
        "The typed {option!o} differs from the model's own result.",
    ),
    "check.interval_changes": (
        "Sebagian kesimpulan berubah di dalam interval nilai gempanya.[[ Ambil Ss dan S1 resmi sebelum "
        "memutuskan.]]",
        "Some verdicts change inside the interval of the hazard values.[[ Get the official Ss and S1 before "
        "you decide.]]",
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
        "[[Ekspor tabel Modal Participating Mass Ratios.]]",
        "[[Export the table Modal Participating Mass Ratios.]]",
    ),
    "check.needs_static_shear": (
        "[[Ekspor tabel Base Reactions atau Story Forces dengan kasus gempa statik.]]",
        "[[Export the table Base Reactions or Story Forces with the static earthquake case.]]",
    ),
    "check.needs_modal_shear": (
        "[[Ekspor tabel Base Reactions atau Story Forces dengan kasus spektrum respons.]]",
        "[[Export the table Base Reactions or Story Forces with the response spectrum case.]]",
    ),
    "check.needs_modal": (
        "[[Jalankan dan ekspor kasus spektrum respons.]]",
        "[[Run a response spectrum case and export its results.]]",
    ),
    "check.needs_drifts": (
        "[[Ekspor tabel Story Drifts dengan kasus gempa.]]",
        "[[Export the table Story Drifts with the earthquake cases.]]",
    ),
    "check.needs_shears": (
        "[[Ekspor tabel Story Forces dengan kasus gempa.]]",
        "[[Export the table Story Forces with the earthquake cases.]]",
    ),
    "check.needs_gravity": (
        "[[Ekspor tabel Story Forces dengan kasus beban mati dan hidup.]]",
        "[[Export the table Story Forces with the dead and live load cases.]]",
    ),
    "check.needs_edge_drifts": (
        "[[Ekspor tabel Story Max Over Avg Drifts dengan kasus statik kedua arah yang menyertakan torsi tak terduga.]]",
        "[[Export the table Story Max Over Avg Drifts with static cases both ways that include accidental torsion.]]",
    ),
    "check.needs_stiffness": (
        "[[Ekspor tabel Story Stiffness dengan kasus gempa kedua arah.]]",
        "[[Export the table Story Stiffness with the earthquake cases both ways.]]",
    ),
    "check.needs_displacements": (
        "[[Ekspor tabel Story Max Over Avg Displacements dengan kasus gempa.]]",
        "[[Export the table Story Max Over Avg Displacements with the earthquake cases.]]",
    ),
    "check.needs_option": ("[[Isikan {option!o}.]]", "[[Give {option!o}.]]"),
    "check.plain_modes": (
        "Memerlukan tabel ragam dari ekspor ETABS[[; periksa pada program Anda]].",
        "It needs the table of modes of an ETABS export[[; check it in your program]].",
    ),
    "check.plain_static_shear": (
        "[[Isi kolom gaya geser statik.]]",
        "[[Fill in the column of static shear.]]",
    ),
    "check.plain_modal_shear": (
        "[[Isi kolom gaya geser ragam, atau {option!o}.]]",
        "[[Fill in the column of modal shear, or give {option!o}.]]",
    ),
    "check.plain_modal": (
        "[[Jalankan analisis spektrum respons dan isi kolom-kolom ragam.]]",
        "[[Run a response spectrum analysis and fill in the modal columns.]]",
    ),
    "check.plain_drifts": (
        "[[Isi kolom simpangan antartingkat.]]",
        "[[Fill in the column of storey drift.]]",
    ),
    "check.plain_shears": (
        "[[Isi kolom gaya geser dari analisis yang sama dengan simpangannya.]]",
        "[[Fill in the column of shear, from the same run as the drifts.]]",
    ),
    "check.plain_gravity": ("[[Isi kolom beban gravitasi.]]", "[[Fill in the column of gravity load.]]"),
    "check.plain_edge_drifts": (
        "[[Isi kolom simpangan statik terbesar dan rata-rata untuk kedua arah, dengan torsi tak terduga.]]",
        "[[Fill in the largest and the mean static drift both ways, with accidental torsion.]]",
    ),
    "check.plain_stiffness": (
        "[[Isi kolom kekakuan, atau gaya geser dan simpangan rata-rata, untuk kedua arah.]]",
        "[[Fill in the stiffness, or the shear and the mean drift, both ways.]]",
    ),
    "check.plain_displacements": (
        "[[Isi kolom perpindahan terbesar.]]",
        "[[Fill in the column of largest displacement.]]",
    ),
    # What can change within an estimate's interval, besides the checks.
    "check.permitted": ("Struktur secara keseluruhan", "The structure as a whole"),
    "check.static_allowed": ("Metode statik ekivalen", "The static method"),
    "check.participation": ("Partisipasi massa", "Mass participation"),
}
