"""The site class from a borehole log."""

TEXTS = {
    "soil.foundation_depth": ("Kedalaman fondasi", "Foundation depth"),
    "soil.mean_vs": ("Kecepatan gelombang geser rata-rata", "Mean shear wave velocity"),
    "soil.mean_n": ("N-SPT rata-rata", "Mean SPT blow count"),
    "soil.mean_nch": ("N-SPT rata-rata lapisan nonkohesif", "Mean SPT blow count of the cohesionless layers"),
    "soil.mean_su": (
        "Kuat geser niralir rata-rata lapisan kohesif",
        "Mean undrained shear strength of the cohesive layers",
    ),
    "soil.class_by": ("Kelas menurut {symbol}", "Class by {symbol}"),
    "soil.site_class": ("Kelas situs", "Site class"),
    "soil.cohesive": ("Lapisan kohesif dan nonkohesif", "Cohesive and cohesionless layers"),
    "soil.caps": ("Batas atas N dan su tiap lapisan", "The caps on a layer's N and su"),
    "soil.table": ("Kelas situs menurut vs, N, atau su rata-rata", "The site class by the mean vs, N or su"),
    "soil.poorest_class": ("Kelas terburuk yang menentukan", "The poorest class governs"),
    "soil.cover": ("Tebal tanah di atas batuan untuk SA dan SB", "The soil over the rock for SA and SB"),
    "soil.soft_clay_rule": ("Lempung lunak, kelas SE", "Soft clay, class SE"),
    "soil.special_rule": ("Tanah khusus, kelas SF", "Special soil, class SF"),
    "soil.bad_kind": (
        "“{kind}” bukan jenis lapisan. Pilih salah satu: {kinds}.",
        "“{kind}” is not a kind of layer. Choose one of: {kinds}.",
    ),
    "soil.nothing_measured": (
        "Tidak ada nilai N, vs atau su (pada lapisan kohesif) dalam 30 m teratas.",
        "There is no N, vs or su (of a cohesive layer) in the top 30 m.",
    ),
    "soil.bad_layer": (
        "Lapisan {top:g} m sampai {bottom:g} m harus menyambung dari lapisan di atasnya, memiliki tebal, dan tidak bernilai negatif.",
        "The layer from {top:g} m to {bottom:g} m must follow on from the one above, have a thickness, and hold no negative value.",
    ),
    "soil.extended": (
        "Log hanya mencapai {depth:g} m dari 30 m yang disyaratkan. Lapisan terakhir diteruskan sampai 30 m; sifat tanah di bawahnya harus ditaksir oleh ahli geoteknik.",
        "The log reaches only {depth:g} m of the 30 m required. Its last layer was extended to 30 m; a geotechnical engineer must estimate the soil below.",
    ),
    "soil.filled": (
        "{name} tidak terisi pada lapisan setebal {thickness:g} m, mulai dari kedalaman {depth:g} m. Dipakai hasil uji berikutnya di bawahnya, atau hasil terakhir jika tidak ada.",
        "{name} is missing over {thickness:g} m, first at a depth of {depth:g} m. The next result below was used, or the last one where there is none.",
    ),
    "soil.zero": (
        "N = 0 mulai kedalaman {depth:g} m membuat rata-rata harmonik menjadi 0, sehingga kelasnya SE. Kosongkan sel itu jika uji tidak dilakukan.",
        "N = 0 from a depth of {depth:g} m makes the harmonic mean 0, and so the class SE. Leave the cell empty if no test was made.",
    ),
    "soil.n_capped": (
        "N dibatasi {cap:g} per 0,3 m ({per_metre:g} pukulan per meter).",
        "N was capped at {cap:g} per 0.3 m ({per_metre:g} blows per metre).",
    ),
    "soil.su_capped": ("su dibatasi {cap:g} kPa.", "su was capped at {cap:g} kPa."),
    "soil.cap_unverified_2002": (
        "Batas nilai per lapisan diambil dari edisi 2019, dan belum diverifikasi untuk edisi 2002.",
        "The cap on a layer's value is that of 2019, and is unverified for 2002.",
    ),
    "soil.limits_unverified_2002": (
        "Batas N dan su edisi 2002 (Tabel 4) belum diverifikasi terhadap teks standar.",
        "The 2002 limits of N and su (Tabel 4) are unverified against the standard's text.",
    ),
    "soil.sf_unverified_2002": (
        "Kriteria tanah khusus diambil dari edisi 2019, dan belum diverifikasi untuk edisi 2002.",
        "The criteria for special soil are those of 2019, and are unverified for 2002.",
    ),
    "soil.on_limit": (
        "{symbol} = {value:g} termasuk dalam dua kelas pada tabel; di sini ditafsirkan sebagai {site_class}.",
        "The table puts {symbol} = {value:g} in two classes; it is interpreted here as {site_class}.",
    ),
    "soil.above_fifty": (
        "N rata-rata tepat 50 dengan uji yang dihentikan, sehingga nilai sebenarnya di atas 50: ditafsirkan sebagai SC.",
        "The mean N is just 50 with tests that met refusal, so its true value is above 50: this is interpreted as SC.",
    ),
    "soil.cohesive_split": (
        "Lapisan dianggap kohesif jika PI ≥ 20; tanpa PI, menurut deskripsinya atau adanya su. Ini tafsiran: teks 2019 mencetak PI > 20 untuk kedua jenis.",
        "A layer counts as cohesive from PI 20; without PI, by its description or by having su. This is an interpretation: the 2019 text prints PI > 20 for both kinds.",
    ),
    "soil.poorest": (
        "Parameter memberi kelas yang berbeda ({classes}); yang terburuk, {site_class}, menentukan.",
        "The parameters give different classes ({classes}); the poorest, {site_class}, governs.",
    ),
    "soil.rock_by_velocity": (
        "N dan su tidak dapat menunjukkan kelas di atas SC, sehingga kelas batuan ditentukan oleh vs saja. Ini tafsiran.",
        "N and su cannot show a class above SC, so vs alone decides the class of rock. This is an interpretation.",
    ),
    "soil.rock_needs_velocity": (
        "Tanpa vs terukur, log tidak dapat memberi kelas di atas SC.",
        "Without a measured vs, a log cannot give a class above SC.",
    ),
    "soil.soil_over_rock": (
        "vs rata-rata memberi {site_class}, tetapi ada {thickness:g} m tanah antara fondasi dan batuan. Di atas 3 m, SA dan SB tidak diizinkan, sehingga dipakai SC.[[ Isi kedalaman fondasi jika letaknya lebih dalam.]]",
        "The mean vs gives {site_class}, but {thickness:g} m of soil lies between the foundation and the rock. Over 3 m bars SA and SB, so SC is used.[[ Give the foundation's depth if it lies deeper.]]",
    ),
    "soil.one_parameter": (
        "Hanya satu parameter ({name}) yang diukur. {title} mensyaratkan sedikitnya dua dari vs, N dan su, sehingga kelas ini masih sementara.",
        "Only one parameter ({name}) was measured. {title} asks for at least two of vs, N and su, so this class is provisional.",
    ),
    "soil.soft_clay": (
        "Ada {thickness:g} m lempung lunak (PI > 20, w ≥ 40%, su < 25 kPa). Di atas 3 m, situs paling baik termasuk SE, berapa pun rata-ratanya.",
        "There is {thickness:g} m of soft clay (PI > 20, w ≥ 40%, su < 25 kPa). Over 3 m makes the site SE at best, whatever its means.",
    ),
    "soil.soft_clay_unchecked": (
        "Ada {thickness:g} m lapisan dengan su < 25 kPa, tetapi PI atau w tidak lengkap. Jika PI > 20 dan w ≥ 40%, situs ini SE.",
        "{thickness:g} m has su < 25 kPa, but PI or w is missing. If PI > 20 and w ≥ 40%, the site is SE.",
    ),
    "soil.sf_liquefiable": (
        "Tanah dinyatakan berpotensi likuifaksi, sangat sensitif atau tersementasi lemah: kelas SF, yang memerlukan analisis respons spesifik situs.",
        "The soil is declared liquefiable, very sensitive or weakly cemented: class SF, which needs a site response analysis.",
    ),
    "soil.sf_peat": (
        "Ada {thickness:g} m gambut atau lempung sangat organik (lebih dari 3 m): kelas SF, yang memerlukan analisis respons spesifik situs.",
        "There is {thickness:g} m of peat or highly organic clay (over 3 m): class SF, which needs a site response analysis.",
    ),
    "soil.sf_plastic": (
        "Ada {thickness:g} m lempung dengan PI > 75 (lebih dari 7,5 m): kelas SF, yang memerlukan analisis respons spesifik situs.",
        "There is {thickness:g} m of clay with PI > 75 (over 7.5 m): class SF, which needs a site response analysis.",
    ),
    "soil.sf_thick_clay": (
        "Ada {thickness:g} m lempung dengan su < 50 kPa (lebih dari 35 m): kelas SF, yang memerlukan analisis respons spesifik situs.",
        "There is {thickness:g} m of clay with su < 50 kPa (over 35 m): class SF, which needs a site response analysis.",
    ),
    "soil.liquefiable_own_class": (
        "Untuk likuifaksi saja, bangunan dengan T ≤ 0,5 detik dibebaskan dari analisis itu. Pakai Fa dan Fv dari kelas yang diberikan rata-rata profil ini (5.3.1).",
        "For liquefaction alone, a building with T ≤ 0.5 s is excused from that analysis. Use the Fa and Fv of the class that this profile's means give (5.3.1).",
    ),
    "soil.liquefiable_exception": (
        "Khusus likuifaksi, bangunan dengan T ≤ 0,5 detik tidak memerlukan analisis itu. Menurut edisi 2019 (5.3.1), pakai Fa dan Fv terbesar dari SD dan SE.",
        "For liquefaction alone, a building with T ≤ 0.5 s is excused from that analysis. Under 2019 (5.3.1), use the larger Fa and Fv of SD and SE.",
    ),
    "soil.plastic_exception": (
        "Untuk pemicu PI ini, analisis tidak diperlukan jika Fa dan Fv kelas SD atau SE dikali {factor:.3g} (untuk PI tertinggi, {pi:g}) masih memberi KDS A atau B (5.3.1).",
        "For this PI trigger, no analysis is needed if the Fa and Fv of SD or SE, times {factor:.3g} (for the highest PI, {pi:g}), stay within KDS B (5.3.1).",
    ),
    "soil.thick_clay_exception": (
        "Untuk pemicu lempung tebal ini, analisis tidak diperlukan jika Fa dan Fv kelas SE masih memberi KDS A atau B (5.3.1).",
        "For this thick clay trigger, no analysis is needed if the Fa and Fv of SE stay within KDS B (5.3.1).",
    ),
    "soil.sf_next": (
        "[[Untuk memeriksa pengecualian itu, isi {--sf-reason} dengan: {reasons}. Jika sudah ada studi spesifik-situs, berikan pada {--site-study}.]]",
        "[[To check the exception, set {--sf-reason} to: {reasons}. If there is a site study, give it as {--site-study}.]]",
    ),
    "soil.sf_study": (
        "Tidak ada pengecualian untuk gambut.[[ Berikan spektrum MCER dari studi spesifik-situs pada {--site-study}.]]",
        "There is no exception for peat.[[ Give the MCER spectrum of a site study as {--site-study}.]]",
    ),
    "soil.may_be_thick_clay": (
        "Situs ini mungkin SF. Ada {thickness:g} m tanah lunak (N < {n:g}, vs < {vs:g} m/s, atau su < 50 kPa), dan lempung dengan su < 50 kPa setebal lebih dari 35 m adalah SF (5.3.1). Ukur su lapisan-lapisan itu.",
        "This site may be SF. It has {thickness:g} m of soft soil (N < {n:g}, vs < {vs:g} m/s or su < 50 kPa), and over 35 m of clay with su < 50 kPa is SF (5.3.1). Measure the su of those layers.",
    ),
    "soil.soft_clay_goes_on": (
        "Log berakhir pada tanah lunak, setelah {thickness:g} m tanah seperti itu. Jika itu lempung dengan su < 50 kPa dan tebal seluruhnya melebihi 35 m, situs ini SF (5.3.1). Bor lebih dalam untuk memastikannya.",
        "The log ends in soft soil, after {thickness:g} m of it. If that is clay with su < 50 kPa and is over 35 m thick in all, the site is SF (5.3.1). Drill deeper to settle it.",
    ),
    "soil.soft_clay_by_blows": (
        "Ada {thickness:g} m lempung yang tampak lunak (N < {n:g}), tetapi su tidak lengkap. Jika su < 25 kPa, PI > 20, dan w ≥ 40% pada lebih dari 3 m, situs ini SE.",
        "{thickness:g} m of clay seems soft (N < {n:g}), but su is missing. If over 3 m has su < 25 kPa, PI > 20 and w ≥ 40%, the site is SE.",
    ),
    "soil.peat_named": (
        "Deskripsi lapisan mulai kedalaman {depth:g} m menyebut gambut, tetapi lapisan itu tidak dihitung sebagai gambut. Gambut lebih dari 3 m membuat situs menjadi SF.",
        "The description of the layer from {depth:g} m mentions peat, but the layer is not counted as peat. Over 3 m of peat makes the site SF.",
    ),
    "soil.ends_in_soft_clay": (
        "Log berakhir pada lempung dengan su < 50 kPa. Jika tebal seluruhnya melebihi 35 m, situs ini SF.",
        "The log ends in clay with su < 50 kPa. If that is over 35 m thick in all, the site is SF.",
    ),
    "soil.loose_sand": (
        "Ada {thickness:g} m lapisan nonkohesif dengan N < {n:g}. Periksa potensi likuifaksinya: tanah yang dapat terlikuifaksi termasuk SF.",
        "{thickness:g} m of cohesionless soil has N < {n:g}. Check it for liquefaction: liquefiable soil is SF.",
    ),
    "soil.sf_unchecked": (
        "Likuifaksi, lempung sangat sensitif dan sementasi lemah (kelas SF) tidak dinilai dalam penentuan kelas situs dari log; pemicu SF lainnya diperiksa sejauh kolomnya ada.",
        "Liquefaction, very sensitive clay and weak cementing (class SF) are not judged in classing the site from its log; the other SF triggers were checked as far as its columns go.",
    ),
}
