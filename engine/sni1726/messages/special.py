"""The exceptions for site class SF."""

TEXTS = {
    "special.name": ("Pengecualian untuk kelas situs SF", "An exception for site class SF"),
    "special.liquefiable": ("tanah yang berpotensi likuifaksi", "liquefiable soil"),
    "special.sensitive": (
        "lempung sangat sensitif atau tanah tersementasi lemah",
        "very sensitive clay or weakly cemented soil",
    ),
    "special.peat": (
        "gambut atau lempung sangat organik lebih dari 3 m",
        "over 3 m of peat or highly organic clay",
    ),
    "special.plastic-clay": ("lempung dengan PI > 75 lebih dari 7,5 m", "over 7.5 m of clay with PI > 75"),
    "special.thick-clay": (
        "lempung dengan su < 50 kPa lebih dari 35 m",
        "over 35 m of clay with su < 50 kPa",
    ),
    "special.short_period": (
        "Batas periode pada pengecualian untuk tanah yang berpotensi likuifaksi",
        "The limit on the period in the exception for liquefiable soil",
    ),
    "special.larger": (
        "Koefisien situs SF: yang terbesar dari kelas SD dan SE",
        "Site coefficient for SF: the larger of classes SD and SE",
    ),
    "special.plasticity": ("Faktor untuk lempung sangat plastis", "Factor for very plastic clay"),
    "special.scaled": (
        "Koefisien situs SF pada lempung sangat plastis",
        "Site coefficient for SF on very plastic clay",
    ),
    "special.within_b": (
        "Batas KDS B pada pengecualian untuk lempung",
        "The limits of KDS B in the exceptions for clay",
    ),
    "special.basis": ("pengecualian 5.3.1", "exception of 5.3.1"),
    "special.basis_short": (
        "hanya untuk struktur dengan T sampai {limit} detik",
        "only for structures with T up to {limit} s",
    ),
    "special.no_pga": (
        "PGAM tidak dihitung, karena {table} tidak memuat FPGA untuk kelas SF.",
        "PGAM is not worked out, since {table} has no FPGA for class SF.",
    ),
    "special.used": (
        "Situs ini SF karena {reasons}. Spektrumnya memakai pengecualian pada 5.3.1, yang hanya berlaku jika "
        "tidak ada sebab SF yang lain.",
        "This site is SF because of {reasons}. Its spectrum uses the exception of 5.3.1, which holds only if "
        "there is no other reason for SF.",
    ),
    "special.only_short": (
        "Spektrum ini hanya berlaku untuk struktur dengan periode fundamental paling besar {limit} detik. "
        "Likuifaksinya sendiri tetap harus dikaji dan diperhitungkan pada fondasi ({at[liquefaction]}).",
        "This spectrum holds only for a structure whose fundamental period is at most {limit} s. The liquefaction "
        "itself must still be assessed, and allowed for in the foundation ({at[liquefaction]}).",
    ),
    "special.stays_in_b": (
        "Syarat pengecualian terpenuhi: SDS = {sds:.3f} g ≤ {sds_limit} g dan SD1 = {sd1:.3f} g ≤ {sd1_limit} g.",
        "The exception's condition is met: SDS = {sds:.3f} g ≤ {sds_limit} g and SD1 = {sd1:.3f} g ≤ {sd1_limit} g.",
    ),
    "special.larger_row": (
        "Faktor PI dikenakan pada koefisien terbesar dari SD dan SE.[[ Jika rata-rata profilnya memberi salah satu "
        "kelas itu, isikan kelas tersebut pada {--site-class}.]]",
        "The PI factor is put on the larger coefficients of SD and SE.[[ If the profile's means give one of those "
        "classes, enter it as {--site-class}.]]",
    ),
    "special.pi_unused": (
        "{--pi} tidak dipakai, karena lempung sangat plastis tidak disebut pada {--sf-reason}.",
        "{--pi} is not used, since very plastic clay is not named in {--sf-reason}.",
    ),
    "special.no_exception": (
        "Pasal 5.3.1 tidak memberi pengecualian untuk {reasons}. Analisis respons spesifik-situs wajib dilakukan: "
        "berikan hasilnya pada {--site-study}.",
        "Clause 5.3.1 has no exception for {reasons}. A site response analysis is required: give its result as "
        "{--site-study}.",
    ),
    "special.too_long": (
        "Pengecualian untuk tanah yang berpotensi likuifaksi hanya berlaku sampai periode {limit} detik (5.3.1), "
        "sedangkan periode struktur ini {period:.3f} detik. Berikan hasil analisis respons spesifik-situs pada "
        "{--site-study}.",
        "The exception for liquefiable soil holds only up to a period of {limit} s (5.3.1), and this structure's is "
        "{period:.3f} s. Give the result of a site response analysis as {--site-study}.",
    ),
    "special.beyond_b": (
        "Pengecualian untuk lempung (5.3.1) tidak berlaku: hasilnya SDS = {sds:.3f} g dan SD1 = {sd1:.3f} g, "
        "sedangkan batas KDS B adalah {sds_limit} g dan {sd1_limit} g. Berikan hasil analisis respons "
        "spesifik-situs pada {--site-study}.",
        "The exception for clay (5.3.1) does not hold: it gives SDS = {sds:.3f} g and SD1 = {sd1:.3f} g, and the "
        "limits of KDS B are {sds_limit} g and {sd1_limit} g. Give the result of a site response analysis as "
        "{--site-study}.",
    ),
    "special.other_class": (
        "{--sf-reason} menyatakan situs ini SF, tetapi kelas situs yang dipilih {site_class}. Pilih SF, atau "
        "kosongkan sebab itu.",
        "{--sf-reason} says that the site is SF, but the class chosen is {site_class}. Choose SF, or leave the "
        "reason out.",
    ),
    "special.needs_class": (
        "Pada edisi ini, pengecualian untuk likuifaksi memakai Fa dan Fv dari kelas yang diberikan rata-rata profil tanahnya (5.3.1). Isikan kelas itu, SC, SD, atau SE, pada {--site-class}.",
        "In this edition the exception for liquefaction takes the Fa and Fv of the class that the profile's means give (5.3.1). Enter that class, SC, SD or SE, as {--site-class}.",
    ),
    "special.needs_mapped": (
        "Pengecualian untuk SF dihitung dari Ss dan S1, bukan dari SDS dan SD1 yang diketik.",
        "An exception for SF is worked out from Ss and S1, not from typed SDS and SD1.",
    ),
    "special.needs_pi": (
        "Pengecualian untuk lempung sangat plastis memerlukan indeks plastisitasnya: isi {--pi}.",
        "The exception for very plastic clay needs its plasticity index: give {--pi}.",
    ),
    "special.estimate_beyond": (
        "Pada batas atas interval 90% estimasi ini, syarat pengecualian tidak lagi terpenuhi. Pastikan dengan "
        "nilai resmi.",
        "At the top of this estimate's 90% interval the exception no longer holds. Settle it with the official "
        "values.",
    ),
}
