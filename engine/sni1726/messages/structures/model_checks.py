"""Checking a solved 3D model: its working, its warnings, and the verdict of each check."""

TEXTS = {
    "model_checks.torsion_ratio": (
        "Rasio torsi terbesar, tingkat {storey}",
        "Largest torsion ratio, storey {storey}",
    ),
    "model_checks.torsion_type": ("Ketidakberaturan torsi", "Torsional irregularity"),
    "model_checks.ax": (
        "Faktor pembesaran torsi terbesar, lantai {storey}",
        "Largest torsional amplification factor, level {storey}",
    ),
    "model_checks.delta_m": (
        "Perpindahan inelastik maksimum, lantai {storey}",
        "Maximum inelastic displacement, level {storey}",
    ),
    "model_checks.delta_mt": ("Jarak minimum ke bangunan tetangga", "Least distance to the neighbour"),
    "model_checks.frame_share": (
        "Bagian gaya geser pada rangka momen, tingkat {storey}",
        "The moment frames' share of the shear, storey {storey}",
    ),
    "model_checks.frame_factor": (
        "Pengali gaya rangka agar mencapai 25%, tingkat {storey}",
        "Factor that brings the frames' forces to 25%, storey {storey}",
    ),
    "model_checks.participation": ("Partisipasi massa ragam", "Modal mass participation"),
    "model_checks.vt_unscaled": (
        "Gaya geser dasar ragam pada skala g Ie/R, dari hasil model Vm pada skala SFm",
        "Modal base shear at the scale g Ie/R, from the model's Vm at its scale SFm",
    ),
    "model_checks.name_scale": ("Faktor skala model", "The model's scale factor"),
    "model_checks.name_frame_shear": ("Gaya geser rangka", "The frames' shear"),
    "model_checks.name_wall_shear": ("Gaya geser dinding", "The walls' shear"),
    "model_checks.name_gap": ("Jarak ke bangunan tetangga", "The distance to the neighbour"),
    "model_checks.name_neighbour": ("δM bangunan tetangga", "The neighbour's δM"),
    "model_checks.name_neighbour_height": ("Tinggi bangunan tetangga", "The neighbour's height"),
    "model_checks.name_setback": ("Jarak ke batas lahan", "The distance to the property line"),
    "model_checks.along": ("Arah {axis}: {said}", "Along {axis}: {said}"),
    "model_checks.not_2002": (
        "Pemeriksaan model mengikuti edisi 2019 atau 2012. Untuk edisi 2002, hitung gaya geser dasar tiap arah "
        "tersendiri; tabel tingkatnya boleh berupa ekspor ETABS.",
        "A model is checked under the 2019 or the 2012 edition. For 2002, work out the base shear of each "
        "direction on its own; its storey table may be an ETABS export.",
    ),
    "model_checks.shear_count": (
        "{option!o} memerlukan satu gaya geser untuk tingkat terbawah, atau {count} gaya geser dari bawah ke "
        "atas. Jumlah angka untuk rangka dan dinding harus sama.",
        "{option!o} takes one shear for the lowest storey, or {count} from the bottom up. The frames and the "
        "walls need as many figures as each other.",
    ),
    "model_checks.needs_walls": (
        "Hasil model tidak memuat gaya geser tingkat untuk pembanding. Isikan juga {option!o}.",
        "The model's results have no storey shears to compare with. Give {option!o} too.",
    ),
    "model_checks.frames_over_total": (
        "Gaya geser rangka {shear:.1f} kN melebihi gaya geser tingkat {total:.1f} kN. Ambil keduanya dari kasus "
        "yang sama, dalam kN.",
        "The frames' shear of {shear:.1f} kN is more than the storey's {total:.1f} kN. Take both from the same "
        "case, in kN.",
    ),
    "model_checks.static_far": (
        "Gaya geser dasar kasus statik arah {axis} adalah {shear:.1f} kN, padahal spektrum ini memberi "
        "V = {v:.1f} kN.[[ Periksa spektrum, R, Ie, periode, dan sumber massa pada model, serta kasus yang dipilih.]]",
        "The static case along {axis} has a base shear of {shear:.1f} kN, but this spectrum gives "
        "V = {v:.1f} kN.[[ Check the model's spectrum, R, Ie, period and mass source, and the choice of case.]]",
    ),
    "model_checks.modal_far": (
        "Vt arah {axis} pada model adalah {shear:.1f} kN, padahal ragamnya dengan spektrum ini dan faktor skala "
        "{scale:.4f} m/s² memberi {expected:.1f} kN. Model memakai spektrum lain, atau faktor skalanya sekitar "
        "{implied:.3f} m/s²[[: isikan pada {option!o}]]. Karena itu, faktor skala baru dan simpangannya belum dapat "
        "dipercaya.",
        "The model's Vt along {axis} is {shear:.1f} kN, but its modes give {expected:.1f} kN with this spectrum "
        "and a scale factor of {scale:.4f} m/s². The model has another spectrum, or its factor is about "
        "{implied:.3f} m/s²[[: give it as {option!o}]]. So the new scale factor and the drifts are in doubt.",
    ),
    "model_checks.scale_assumed": (
        "Hasil model tidak menyebutkan faktor skalanya. Untuk arah {axis} dianggap g Ie/R = {scale:.4f} m/s².[[ "
        "Bila model memakai faktor lain, isikan pada {option!o}.]]",
        "A model's results do not show its scale factor. Along {axis} it is taken as g Ie/R = {scale:.4f} m/s².[[ "
        "If the model has another, give it as {option!o}.]]",
    ),
    "model_checks.load_unknown": (
        "Gaya geser dasar model arah {axis} tidak diketahui, sehingga bebannya tidak dapat dibandingkan dengan "
        "spektrum ini. Simpangan hanya berlaku bila model memakai spektrum, R, dan Ie yang sama.",
        "The model's base shear along {axis} is not known, so its load cannot be compared with this spectrum. "
        "The drifts hold only if the model has the same spectrum, R and Ie.",
    ),
    "model_checks.one_kds": (
        "KDS menurut SDS saja tidak dipakai, karena syaratnya hanya terpenuhi pada satu arah.",
        "The KDS by SDS alone is not used, since its conditions hold in only one direction.",
    ),
    "model_checks.accidental": (
        "Rasio torsi dan Ax hanya sah bila kasusnya menyertakan torsi tak terduga: eksentrisitas 5% ke kedua "
        "sisi, dengan Ax = 1. Hal itu tidak terlihat pada hasil model[[, jadi pastikan sendiri]].",
        "The torsion ratios and Ax hold only if the cases include accidental torsion: a 5% eccentricity to both "
        "sides, with Ax = 1. The results do not show that[[, so make sure of it]].",
    ),
    "model_checks.torsion_by_modes": (
        "Torsi arah {axis} dinilai dari kasus spektrum respons, yang nilai puncaknya tidak terjadi bersamaan. "
        "Kasus statik dengan eksentrisitas 5% lebih dapat diandalkan.",
        "Torsion along {axis} is judged from the spectrum case, whose peaks do not occur together. A static case "
        "with a 5% eccentricity is more reliable.",
    ),
    "model_checks.flexible": (
        "Diafragma dinyatakan fleksibel, sehingga ketidakberaturan torsi dan Ax tidak berlaku.",
        "The diaphragms are stated to be flexible, so torsional irregularity and Ax do not apply.",
    ),
    "model_checks.not_dual": (
        "Gaya geser rangka arah {axis} diisikan, tetapi {system} bukan sistem ganda.",
        "The frames' shear along {axis} is given, but {system} is not a dual system.",
    ),
    "model_checks.drifts_added": (
        "Perpindahan titik terjauh arah {axis} tidak tersedia, sehingga δM dihitung dari jumlah simpangan "
        "antartingkat. Hasilnya tidak lebih kecil daripada yang sebenarnya.",
        "The worst point's displacement along {axis} is not on hand, so δM comes from the sum of the storey "
        "drifts. That is never less than the true one.",
    ),
    "model_checks.gap_large": (
        "{option!o} dibaca sebagai {gap:g} m.[[ Pastikan satuannya meter.]]",
        "{option!o} is read as {gap:g} m.[[ Make sure that it is in metres.]]",
    ),
    "model_checks.amplify": (
        "Karena ada ketidakberaturan torsi, gaya, simpangan, dan δM harus berasal dari analisis yang menyertakan "
        "torsi tak terduga dikali Ax. Bila kasus yang dipakai belum demikian, jalankan ulang model.",
        "With a torsional irregularity, the forces, the drifts and δM must come from a run with the accidental "
        "torsion times Ax. If the cases in use lack that, run the model again.",
    ),
    "model_checks.is_participation": ("{share:.1%} ≥ 90%.", "{share:.1%} ≥ 90%."),
    "model_checks.is_few_modes": (
        "Partisipasi massa {share:.1%} < 90%[[: tambah jumlah ragam]].",
        "The mass participation is {share:.1%} < 90%[[: add more modes]].",
    ),
    "model_checks.is_swaying": (
        "Translasi: X {x:.0%}, Y {y:.0%}, torsi {torsion:.0%}.",
        "It sways: X {x:.0%}, Y {y:.0%}, torsion {torsion:.0%}.",
    ),
    "model_checks.is_twisting": (
        "Ragam pertama didominasi torsi ({torsion:.0%}; X {x:.0%}, Y {y:.0%}). Standar tidak melarangnya, tetapi "
        "sebaiknya tepi bangunan diperkaku.",
        "The first mode is mostly torsion ({torsion:.0%}; X {x:.0%}, Y {y:.0%}). The standard does not bar that, "
        "but the perimeter should be stiffened.",
    ),
    "model_checks.is_static_load": ("{shear:.1f} kN; V = {v:.1f} kN.", "{shear:.1f} kN; V = {v:.1f} kN."),
    "model_checks.is_static_short": (
        "Kasus statik hanya {shear:.1f} kN < V = {v:.1f} kN: perbesar bebannya bila dipakai untuk desain.",
        "The static case has only {shear:.1f} kN < V = {v:.1f} kN: raise its load if it is used for design.",
    ),
    "model_checks.is_modal_load": (
        "{shear:.1f} kN; perkiraan {expected:.1f} kN.",
        "{shear:.1f} kN; {expected:.1f} kN expected.",
    ),
    "model_checks.is_modal_far": (
        "Vt = {shear:.1f} kN, jauh dari perkiraan {expected:.1f} kN[[: periksa spektrum dan faktor skala model]].",
        "Vt = {shear:.1f} kN, far from the {expected:.1f} kN expected[[: check the model's spectrum and scale factor]].",
    ),
    "model_checks.is_scaling": (
        "Vt = {shear:.1f} kN mencapai {least:.1f} kN.",
        "Vt = {shear:.1f} kN reaches {least:.1f} kN.",
    ),
    "model_checks.is_flexible": (
        "Tidak berlaku pada diafragma fleksibel.",
        "It does not apply to flexible diaphragms.",
    ),
    "model_checks.is_dual": ("{share:.1%} ≥ 25% pada {storey}.", "{share:.1%} ≥ 25% at {storey}."),
    "model_checks.is_dual_short": (
        "Rangka memikul {share:.1%} < 25% pada {storey}: desain rangka untuk {factor:.3f} kali gayanya.",
        "The frames carry {share:.1%} < 25% at {storey}: design them for {factor:.3f} times their forces.",
    ),
    "model_checks.is_neighbour": (
        "Jarak ke tetangga {distance:.3f} m; diperlukan {needed:.3f} m.",
        "The neighbour is {distance:.3f} m away; {needed:.3f} m is needed.",
    ),
    "model_checks.is_setback": (
        "Jarak ke batas lahan {distance:.3f} m; diperlukan {needed:.3f} m.",
        "The property line is {distance:.3f} m away; {needed:.3f} m is needed.",
    ),
    "model_checks.is_least_distance": ("Diperlukan {needed:.3f} m.", "{needed:.3f} m is needed."),
    "model_checks.is_own_sway": ("δM = {needed:.3f} m.", "δM = {needed:.3f} m."),
    "model_checks.is_no_sway": ("δM belum diketahui.", "δM is not known."),
    "model_checks.is_mass_unchecked": (
        "Partisipasi massa belum diperiksa.",
        "The mass participation has not been checked.",
    ),
    "model_checks.is_rescale": (
        "Vt = {shear:.1f} kN < {least:.1f} kN: untuk gaya, kalikan faktor skala model dengan {factor:.4f}, menjadi "
        "{scale:.4f} m/s².",
        "Vt = {shear:.1f} kN < {least:.1f} kN: for forces, multiply the model's scale factor by {factor:.4f}, to "
        "{scale:.4f} m/s².",
    ),
    "model_checks.is_unscaled": (
        "{said} Namun nilai itu masih harus diskalakan dengan Cs W/Vt.",
        "{said} But that must still be scaled by Cs W/Vt.",
    ),
    "model_checks.is_underloaded": (
        "{said} Namun beban model hanya {share:.0%} dari semestinya, dan batasnya terlampaui pada beban penuh.[[ "
        "Jalankan ulang model dengan spektrum ini.]]",
        "{said} But the model has only {share:.0%} of the due load, and would exceed the limit under all of it.[[ "
        "Run the model again with this spectrum.]]",
    ),
    "model_checks.worse_by_modes": (
        "Rasio torsi kasus spektrum arah {axis} mencapai {ratio:.3f}, lebih buruk daripada kasus statiknya, "
        "sehingga rasio itulah yang menentukan.",
        "The spectrum case along {axis} has a torsion ratio of {ratio:.3f}, worse than the static case, and so "
        "it governs.",
    ),
    "model_checks.load_short": (
        "Kasus gempa arah {axis} hanya memberi sekitar {share:.0%} gaya geser tingkat yang semestinya.[[ Periksa "
        "spektrum, R, Ie, faktor skala, dan distribusi gaya pada model.]]",
        "The earthquake case along {axis} gives only about {share:.0%} of the due storey shear.[[ Check the "
        "model's spectrum, R, Ie, scale factor and distribution of force.]]",
    ),
    "model_checks.period_differs": (
        "Periode arah {axis} yang diisikan, {typed:.3f} s, lebih panjang daripada periode ragam model, {period:.3f} s.",
        "The typed period along {axis}, {typed:.3f} s, is longer than that of the model's mode, {period:.3f} s.",
    ),
    "model_checks.frames_short": (
        "Pada arah {axis}, rangka momen hanya menerima {share:.1%} gaya geser tingkat, padahal harus mampu memikul 25%.",
        "Along {axis} the moment frames take only {share:.1%} of the storey shear, but must be able to carry 25%.",
    ),
    "model_checks.ax_decides": (
        "Simpangan arah {axis} dapat melampaui batas bila torsi tak terduganya belum dikali Ax = {ax:.2f} (7.8.4.3).",
        "The drift along {axis} may exceed its limit if the accidental torsion still lacks Ax = {ax:.2f} (7.8.4.3).",
    ),
    "model_checks.eccentricity_decides": (
        "Kasus arah {axis} tidak menunjukkan eksentrisitas 5% ke kedua sisi. Bila belum disertakan, rasio torsi "
        "{ratio:.2f} dapat naik sampai sekitar {worse:.2f} dan mengubah kesimpulan.[[ Ekspor kasus untuk kedua sisi (7.8.4.2).]]",
        "The cases along {axis} do not show a 5% eccentricity to both sides. If they lack it, the torsion ratio of "
        "{ratio:.2f} could rise to about {worse:.2f} and change the verdict.[[ Export a case for each side (7.8.4.2).]]",
    ),
    "model_checks.is_untwisted": (
        "Pada sedikitnya satu arah lantainya hampir tidak terpuntir, jadi kasusnya tidak menyertakan torsi tak terduga.",
        "Along one axis at least the floors hardly twist, so the cases do not include accidental torsion.",
    ),
    "model_checks.walls_short": (
        "Pada arah {axis}, dinding hanya menerima {share:.1%} gaya geser tingkat, padahal harus mampu memikul {least:.0%}.",
        "Along {axis} the walls take only {share:.1%} of the storey shear, but must be able to carry {least:.0%}.",
    ),
}
