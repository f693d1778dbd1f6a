"""A study of many places under each edition."""

TEXTS = {
    "compare_sites.missing": (
        "Pilih tempatnya dengan {--places} atau {--provinces}, atau berikan daftar tempat.",
        "Choose the places with {--places} or {--provinces}, or give a list of places.",
    ),
    "compare_sites.no_province": (
        "Tidak ada provinsi bernama “{name}”. Pilihannya: {choices}.",
        "There is no province called “{name}”. Choose from: {choices}.",
    ),
    "compare_sites.one_soil": (
        "SDS dan SD1 hanya berlaku untuk satu kelas situs. Sebutkan satu kelas, atau berikan Ss dan S1.",
        "SDS and SD1 hold for one site class only. Name one class, or give Ss and S1.",
    ),
    "compare_sites.plain_values": (
        "Nilai pada kolom tanpa tahun dianggap nilai edisi {edition}.[[ Untuk edisi lain, tulis tahunnya pada judul kolom, misalnya “Ss 2012”.]]",
        "Values in columns with no year were taken as those of {edition}.[[ For another edition, put its year in the header, as in “Ss 2012”.]]",
    ),
    "compare_sites.idle_values": (
        "Nilai edisi {editions} pada daftar tidak dipakai, karena edisi itu tidak dipilih.",
        "The list's values for {editions} were not used, as the study leaves that out.",
    ),
    "compare_sites.idle_classes": (
        "Kelas situs pada daftar tidak dipakai, karena kelas situs studi ini sudah dipilih.",
        "The list's own site classes were not used, as the study names its own.",
    ),
    "compare_sites.own_values_only": (
        "Hanya nilai pada barisnya yang dipakai. {why}",
        "Only the row's own values are used. {why}",
    ),
    "compare_sites.no_such_place": (
        "Tidak ada tempat yang persis bernama “{name}”.",
        "No place is called exactly “{name}”.",
    ),
    "compare_sites.site": ("Situs", "Site"),
    "compare_sites.of_row": ("{name} (baris {row})", "{name} (row {row})"),
    "compare_sites.at": ("{name}: {note}", "{name}: {note}"),
    "compare_sites.inexact": (
        "Sebagian nilai adalah estimasi atau hasil pembacaan peta cetak, bukan nilai resmi. Status dan rentangnya tercantum pada tabel.[[ Nilai resmi dapat diisikan pada daftar tempat.]]",
        "Some values are estimates or readings from a printed map, not official ones. The tables give their grades and intervals.[[ You can put the official values in the list of places.]]",
    ),
    "compare_sites.no_zone": (
        "Wilayah gempa {edition} tidak diketahui untuk {count} tempat ({names}), sehingga edisi itu dilewati di sana.[[ Isikan pada kolom “Zona {edition}” di daftar tempat.]]",
        "The zone of {edition} is not known at {count} of the places ({names}), so that edition is left out there.[[ Give it in a column “Zone {edition}” of the list of places.]]",
    ),
    "compare_sites.no_values": (
        "Nilai edisi {edition} tidak tersedia untuk {count} tempat ({names}), sehingga edisi itu dilewati di sana.[[ Isikan pada kolom “Ss {edition}” dan “S1 {edition}” di daftar tempat.]]",
        "The values of {edition} are not on hand at {count} of the places ({names}), so that edition is left out there.[[ Give them in columns “Ss {edition}” and “S1 {edition}” of the list of places.]]",
    ),
    "compare_sites.warned": (
        "{count} tempat mendapat peringatan: lihat “Lokasi dan peringatannya”.",
        "Places with a warning: {count}. See “The places and their warnings”.",
    ),
    "compare_sites.no_forces": (
        "Gaya pada gedung tidak dihitung menurut edisi {edition}. {why}",
        "The building has no forces under {edition}. {why}",
    ),
    "compare_sites.barred": (
        "Sistem struktur ini tidak diizinkan pada setidaknya satu kelas situs dan edisi di {names}. Gayanya di sana hanya untuk perbandingan.",
        "This structural system is not permitted on at least one soil and edition at {names}. Its forces there serve only for comparison.",
    ),
    "compare_sites.forces_only": (
        "Studi ini hanya membandingkan gaya. Simpangan, ketidakberaturan, dan boleh tidaknya metode statik tidak diperiksa.",
        "The study compares forces only. Drift, irregularity and whether the static method may be used are not checked.",
    ),
    "compare_sites.of_sds": ("SDS (gedung rendah)", "SDS (low buildings)"),
    "compare_sites.of_sd1": ("SD1 (gedung tinggi)", "SD1 (tall buildings)"),
    "compare_sites.of_v": ("gaya geser dasar gedung", "the building's base shear"),
    "compare_sites.times": ("{ratio:.2f} kali", "{ratio:.2f} times"),
    "compare_sites.largest_rise": (
        "Dari {old} ke {new}, kenaikan pasti terbesar pada {what} terjadi di {where}: menjadi {times}. Status: {grade}.",
        "From {old} to {new}, the largest certain rise in {what} is at {where}: to {times}. Grade: {grade}.",
    ),
    "compare_sites.largest_fall": (
        "Dari {old} ke {new}, penurunan pasti terbesar pada {what} terjadi di {where}: menjadi {times}. Status: {grade}.",
        "From {old} to {new}, the largest certain fall in {what} is at {where}: to {times}. Grade: {grade}.",
    ),
    "compare_sites.rivals": (
        "{said} Menurut rentangnya, {count} kasus lain bisa saja berubah lebih besar.",
        "{said} Within the intervals, {count} of the other cases may have changed more.",
    ),
    "compare_sites.every_soil_rise": (
        "Dari {old} ke {new}, SDS pasti naik pada semua kelas situs yang ditinjau di {count} dari {total} tempat: {names}.",
        "From {old} to {new}, SDS certainly rose on every soil studied at {count} of {total} places: {names}.",
    ),
    "compare_sites.every_soil_fall": (
        "Dari {old} ke {new}, SDS pasti turun pada semua kelas situs yang ditinjau di {count} dari {total} tempat: {names}.",
        "From {old} to {new}, SDS certainly fell on every soil studied at {count} of {total} places: {names}.",
    ),
    "compare_sites.kds_rise": (
        "Dari {old} ke {new}, KDS pasti menjadi lebih berat pada {count} kasus: {where}.",
        "From {old} to {new}, the KDS certainly became more severe in {count} of the cases: {where}.",
    ),
    "compare_sites.kds_fall": (
        "Dari {old} ke {new}, KDS pasti menjadi lebih ringan pada {count} kasus: {where}.",
        "From {old} to {new}, the KDS certainly became milder in {count} of the cases: {where}.",
    ),
    "compare_sites.nothing_certain": (
        "Dari {old} ke {new}, tidak ada kenaikan atau penurunan SDS dan SD1 yang dapat dipastikan.",
        "From {old} to {new}, no rise or fall of SDS or SD1 can be told for certain.",
    ),
}
