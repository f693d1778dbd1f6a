"""Reading a site study's table."""

TEXTS = {
    "study.about_table": ("Tabel studi spesifik-situs: {said}", "The site study's table: {said}"),
    "study.wanted": (
        "diperlukan satu kolom periode dan satu kolom percepatan MCER, misalnya “T (s)” dan “SaM (g)”. Yang terbaca: {found}.",
        "it needs a column of periods and one of MCER accelerations, such as “T (s)” and “SaM (g)”. What was read: {found}.",
    ),
    "study.design_level": (
        "kolom “{column}” berisi spektrum desain, sedangkan yang diperlukan adalah spektrum MCER (1,5 kali lebih besar).",
        "the column “{column}” holds a design spectrum, but the MCER spectrum is needed, which is 1.5 times as large.",
    ),
    "study.bedrock": (
        "kolom “{column}” berisi spektrum batuan dasar, sedangkan yang diperlukan adalah spektrum di permukaan tanah.",
        "the column “{column}” holds the spectrum of the bedrock, but that of the ground's surface is needed.",
    ),
    "study.frequency": (
        "kolom “{column}” berisi frekuensi, sedangkan yang diperlukan adalah periode dalam detik.",
        "the column “{column}” holds frequencies, but periods in seconds are needed.",
    ),
    "study.level_unstated": (
        "kolom “{column}” dianggap spektrum MCER, meskipun judulnya tidak menyebut demikian. Jika itu spektrum desain, kalikan dulu dengan 1,5.",
        "the column “{column}” is taken as the MCER spectrum, though its header does not say so. If it is the design spectrum, multiply it by 1.5 first.",
    ),
    "study.not_compared": (
        "Perbandingan edisi memakai spektrum dari tabel standar, tanpa studi spesifik-situs atau pengecualian untuk SF.",
        "The editions are compared by the spectra of their tables, without the site study or the exception for SF.",
    ),
    "study.reasons_left_out": (
        "Log bor menunjukkan sebab SF yang tidak diperiksa pengecualiannya: {reasons}.[[ Tambahkan pada {--sf-reason}.]]",
        "The borehole log shows a reason for SF whose exception was not checked: {reasons}.[[ Add it to {--sf-reason}.]]",
    ),
    "study.pi_alone": (
        "{--pi} hanya dipakai bersama {--sf-reason}. Lempung dengan PI > 75 lebih dari 7,5 m membuat situs menjadi SF.",
        "{--pi} is only used with {--sf-reason}. Over 7.5 m of clay with PI > 75 makes a site SF.",
    ),
    "study.vs30_unused": (
        "Tanpa {--site-study}, {--vs30} hanya diperiksa terhadap kelas situs; kelasnya tidak diambil dari situ.",
        "Without {--site-study}, {--vs30} is only checked against the site class, which is not taken from it.",
    ),
}
