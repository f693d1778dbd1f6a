"""The screening for liquefaction."""

TEXTS = {
    "liquefaction.magnitude": ("Magnitudo momen", "Moment magnitude"),
    "liquefaction.energy_ratio": ("Rasio energi palu", "The hammer's energy ratio"),
    "liquefaction.rd": ("Faktor reduksi tegangan", "Stress reduction factor"),
    "liquefaction.csr": ("Rasio tegangan siklik", "Cyclic stress ratio"),
    "liquefaction.cn": ("Koreksi tegangan", "Overburden correction"),
    "liquefaction.exponent": ("Eksponen CN, setelah iterasi", "Exponent of CN, after iteration"),
    "liquefaction.n60": ("N pada energi 60%", "N at 60% energy"),
    "liquefaction.fines": ("Estimasi kadar butir halus", "Estimated fines content"),
    "liquefaction.clean_sand": ("Tahanan setara pasir bersih", "Equivalent resistance of clean sand"),
    "liquefaction.reference": ("CRR pada M 7,5 dan 1 atm", "CRR at M 7.5 and 1 atm"),
    "liquefaction.msf_max": ("Faktor skala magnitudo terbesar", "Greatest magnitude scaling factor"),
    "liquefaction.msf": ("Faktor skala magnitudo", "Magnitude scaling factor"),
    "liquefaction.c_sigma": ("Koefisien Kσ", "Coefficient of Kσ"),
    "liquefaction.k_sigma": ("Faktor tegangan efektif", "Overburden factor"),
    "liquefaction.crr": ("Rasio tahanan siklik", "Cyclic resistance ratio"),
    "liquefaction.fs": ("Faktor keamanan", "Factor of safety"),
    "liquefaction.lpi_share": ("Sumbangan pada LPI", "Share of the LPI"),
    "liquefaction.no_blows": (
        "Likuifaksi dinilai dari N-SPT atau bacaan konus, dan log ini tidak memuat keduanya.",
        "Liquefaction is judged from SPT blow counts or cone readings, and this log has neither.",
    ),
    "liquefaction.sondir": (
        "Sondir saja tidak dapat menyatakan situs aman: lapisan tipis terlewat, dan potensi likuifaksi umumnya tampak terlalu kecil, terutama pada pasir berlanau.[[ Berikan log SPT atau konus elektrik sedalam 20 m.]]",
        "A sondir alone cannot clear a site: it misses thin layers, and mostly underrates liquefaction, above all in silty sand.[[ Give an SPT log or an electric cone that reaches 20 m.]]",
    ),
    "liquefaction.short": (
        "Pengujian berakhir pada {depth:g} m. Untuk menyatakan situs aman, pengujian harus mencapai {needed:g} m.",
        "The test ends at {depth:g} m. To clear a site, it must reach {needed:g} m.",
    ),
    "liquefaction.untested": (
        "Lapisan {top:g} m sampai {bottom:g} m terendam air dan bukan lempung, tetapi tidak memiliki N.[[ Berikan N atau PI-nya.]]",
        "The layer from {top:g} m to {bottom:g} m is under water and is not clay, but has no N.[[ Give its N or its PI.]]",
    ),
    "liquefaction.marked": (
        "Log itu sendiri menandai suatu lapisan sebagai berpotensi likuifaksi atau sensitif. Perhitungan ini tidak membatalkannya.",
        "The log itself marks a layer as liquefiable or sensitive. This calculation does not overrule that.",
    ),
    "liquefaction.usual_energy": (
        "Rasio energi palu dianggap {ratio:g}%. Ini tidak aman untuk palu donat dengan tali: pada {low:g}%, FS sekitar 10 sampai 20% lebih rendah.[[ Isi {--energy-ratio}.]]",
        "The hammer's energy ratio is taken as {ratio:g}%. That is unsafe for a rope and donut hammer: at {low:g}%, FS is about 10 to 20% lower.[[ Give {--energy-ratio}.]]",
    ),
    "liquefaction.unnamed": (
        "Lapisan tanpa nama tanah, PI, dan kadar butir halus dinilai sebagai pasir bersih. Ini di sisi aman, dan sangat berlebihan jika tanahnya lempung[[: tambahkan kolom jenis tanah]].",
        "Layers with no soil name, PI or fines content are judged as clean sand. That errs on the safe side, and far so if they are clay[[: add a column for the soil]].",
    ),
    "liquefaction.usual_fines": (
        "Kadar butir halus yang tidak diberikan dianggap 50% untuk lanau, 15% untuk pasir berlanau atau berlempung, dan 5% untuk pasir lain dan kerikil. Umumnya ini di sisi aman: FS sampai 10% lebih rendah.",
        "Where the fines content is not given, it is taken as 50% for silt, 15% for silty or clayey sand, and 5% for other sand and gravel. That mostly errs on the safe side: FS is up to 10% lower.",
    ),
    "liquefaction.usual_weight": (
        "Berat isi yang tidak diberikan dianggap {weight:g} kN/m³. Ini bisa meleset ke dua arah: 16 atau 20 mengubah FS beberapa persen.[[ Isi {--unit-weight} atau tambahkan kolomnya.]]",
        "Where the unit weight is not given, it is taken as {weight:g} kN/m³. That may err either way: 16 or 20 moves FS by a few percent.[[ Give {--unit-weight}, or add a column.]]",
    ),
    "liquefaction.rods": (
        "Batang bor dianggap menonjol 1 m di atas tanah, yang bisa meleset ke dua arah pada 10 m teratas. Faktor lubang bor dan tabung contoh dianggap 1 (konservatif).",
        "The rods are taken to stand 1 m above the ground, which may err either way in the top 10 m. The factors for borehole and sampler are taken as 1, which errs on the safe side.",
    ),
    "liquefaction.cone_fines": (
        "Kadar butir halus diestimasi dari Ic, dan rasio luas konus dianggap 0,8. Keduanya bisa meleset ke dua arah; periksa dengan contoh tanah jika Ic dekat 2,6.",
        "The fines content is estimated from Ic, and the cone's area ratio is taken as 0.8. Both may err either way; check with samples where Ic is near 2.6.",
    ),
    "liquefaction.cone_weight": (
        "Berat isi diestimasi dari bacaan konus, yang bisa meleset ke dua arah.[[ Isi {--unit-weight} jika diukur.]]",
        "The unit weight is estimated from the cone's readings, which may err either way.[[ Give {--unit-weight} if it was measured.]]",
    ),
    "liquefaction.deep": (
        "Di bawah 20 m, faktor rd tidak andal, dan lapisan tidak dihitung dalam LPI.",
        "Below 20 m the factor rd is doubtful, and layers do not count for the LPI.",
    ),
    "liquefaction.clay": (
        "Tanah yang berperilaku lempung tidak dinilai. Tanah itu tetap dapat melunak saat gempa.",
        "Clay-like soil is not judged. It may still soften in an earthquake.",
    ),
    "liquefaction.found": (
        "Tanah ini terlikuifaksi pada PGAM {pga_m:.2f} g dan Mw {magnitude:g} (FS terendah {fs:.2f}, LPI {lpi:.1f}), sehingga situsnya SF.",
        "The ground liquefies at a PGAM of {pga_m:.2f} g and Mw {magnitude:g} (lowest FS {fs:.2f}, LPI {lpi:.1f}), so the site is SF.",
    ),
    "liquefaction.cleared": (
        "Tidak ada lapisan yang terlikuifaksi pada PGAM {pga_m:.2f} g dan Mw {magnitude:g}.",
        "No layer liquefies at a PGAM of {pga_m:.2f} g and Mw {magnitude:g}.",
    ),
    "liquefaction.excused": (
        "Tanah terlikuifaksi, tetapi T = {period:.3f} detik tidak melebihi {limit:g} detik, sehingga analisis respons situs tidak diperlukan. Fondasi tetap harus didesain terhadap likuifaksi.",
        "The ground liquefies, but T = {period:.3f} s is at most {limit:g} s, so no site response analysis is needed. The foundation must still be designed for liquefaction.",
    ),
    "liquefaction.too_long": (
        "Tanah terlikuifaksi, dan T = {period:.3f} detik melebihi {limit:g} detik, sehingga spektrum ini tidak berlaku.[[ Berikan hasil analisis respons situs pada {--site-study}.]]",
        "The ground liquefies, and T = {period:.3f} s is over {limit:g} s, so this spectrum does not hold.[[ Give a site response analysis as {--site-study}.]]",
    ),
    "liquefaction.needs_period": (
        "Tanah terlikuifaksi, dan pengecualiannya bergantung pada periode.[[ Isi {--period}.]]",
        "The ground liquefies, and its exception depends on the period.[[ Give {--period}.]]",
    ),
    "liquefaction.studied": (
        "Tanah terlikuifaksi, dan spektrumnya berasal dari studi situs. Fondasi tetap harus didesain terhadap likuifaksi.",
        "The ground liquefies, and the spectrum is that of a site study. The foundation must still be designed for liquefaction.",
    ),
    "liquefaction.not_allowed_for": (
        "Tanah terlikuifaksi sehingga situsnya SF, tetapi spektrum ini untuk kelas lain.[[ Berikan {--site-study}, atau Ss dan S1 dengan {--sf-reason} untuk pengecualian periode pendek.]]",
        "The ground liquefies, so the site is SF, but this spectrum is for another class.[[ Give {--site-study}, or Ss and S1 with {--sf-reason} for the exception for short periods.]]",
    ),
    "liquefaction.scope": (
        "Ini penapisan pemicuan likuifaksi pada tanah datar. Penurunan, sebaran lateral, dan longsor aliran seperti di Palu tidak dihitung, dan hasilnya tidak menggantikan ahli geoteknik.",
        "This is a screening of triggering in level ground. It covers no settlement, lateral spreading or flow slide such as Palu's, and is no substitute for a geotechnical engineer.",
    ),
}
