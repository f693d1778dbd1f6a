"""The verdict on a structure, its checks and its doubts: see ``sni1726.building.checks``."""

TEXTS = {
    "verdict.barred": (
        "TIDAK MEMENUHI: ada pemeriksaan yang tidak memenuhi standar.",
        "NOT MET: a check does not meet the standard.",
    ),
    "verdict.undecided": (
        "BELUM DAPAT DIPUTUSKAN: ada pemeriksaan yang menunggu kepastian data.",
        "NOT YET DECIDED: a check waits on an input that is lacking or in doubt.",
    ),
    "verdict.provided": (
        "MEMENUHI: pemeriksaan yang dilakukan terpenuhi, dengan catatan berikut.",
        "MET: the checks made are met, subject to the following.",
    ),
    "verdict.permitted": ("MEMENUHI: pemeriksaan yang dilakukan terpenuhi.", "MET: the checks made are met."),
    "verdict.never_checked": (
        "Di luar lingkup pemeriksaan ini: kekuatan elemen dan sambungan, pendetailan, fondasi, dan kebenaran "
        "model itu sendiri. Hasil ini bukan izin bangunan.",
        "Never checked here: the strength of members and connections, detailing, foundations, and whether "
        "the model is true to the structure. This result is no building permit.",
    ),
    # Outcomes.
    "verdict.effect_bars": ("Tidak memenuhi", "Not met"),
    "verdict.effect_unknown": ("Belum pasti", "Undecided"),
    "verdict.effect_condition": ("Syarat", "Condition"),
    "verdict.effect_unchecked": ("Belum diperiksa", "Not checked"),
    "verdict.effect_met": ("Memenuhi", "Met"),
    "verdict.effect_advice": ("Perlu perhatian", "Take care"),
    "verdict.effect_present": ("Ada", "Present"),
    "verdict.effect_absent": ("Tidak ada", "None"),
    # The checks' names.
    "verdict.of_hazard": ("Nilai gempa", "Hazard values"),
    "verdict.of_site_class": ("Kelas situs", "Site class"),
    "verdict.of_special_soil": ("Tanah khusus (SF)", "Special soil (SF)"),
    "verdict.of_band": ("Rentang estimasi kelas situs", "Band of the estimated site class"),
    "verdict.of_liquefaction": ("Likuifaksi", "Liquefaction"),
    "verdict.of_reading": ("Pembacaan berkas", "Reading of the file"),
    "verdict.of_storeys": ("Tingkat dan dasar", "Storeys and base"),
    "verdict.of_weight": ("Berat seismik", "Seismic weight"),
    "verdict.of_system": ("Sistem struktur", "Structural system"),
    "verdict.of_relief": ("Keringanan batas tinggi", "Relief from the height limit"),
    "verdict.of_fault": ("Sesar aktif", "Active fault"),
    "verdict.of_period": ("Periode", "Period"),
    "verdict.of_participation": ("Partisipasi massa", "Mass participation"),
    "verdict.of_first_mode": ("Ragam pertama", "First mode"),
    "verdict.of_load": ("Beban gempa pada model", "The model's earthquake load"),
    "verdict.of_static_load": ("Beban statik model", "The model's static load"),
    "verdict.of_modal_load": ("Spektrum model", "The model's spectrum"),
    "verdict.of_scaling": ("Penskalaan gaya", "Scaling of forces"),
    "verdict.of_drift": ("Simpangan antartingkat", "Storey drift"),
    "verdict.of_p_delta": ("Stabilitas P-delta", "P-delta stability"),
    "verdict.of_torsion": ("Ketidakberaturan torsi", "Torsional irregularity"),
    "verdict.of_soft_storey": ("Tingkat lunak", "Soft storey"),
    "verdict.of_mass": ("Ketidakberaturan massa", "Mass irregularity"),
    "verdict.of_checklist": ("Ketidakberaturan lain", "Other irregularities"),
    "verdict.of_prohibited": ("Larangan ketidakberaturan", "Prohibited irregularities"),
    "verdict.of_weak_storey": ("Tingkat lemah berlebihan", "Extreme weak storey"),
    "verdict.of_redundancy": ("Redundansi", "Redundancy"),
    "verdict.of_accidental": ("Torsi tak terduga", "Accidental torsion"),
    "verdict.of_method": ("Metode analisis", "Method of analysis"),
    "verdict.of_dual": ("Rangka pada sistem ganda", "The frames of a dual system"),
    "verdict.of_frames": ("Gaya desain rangka", "The frames' design force"),
    "verdict.of_cantilever": ("Kolom kantilever", "Cantilever columns"),
    "verdict.of_sloshing": ("Guncangan cairan", "Sloshing"),
    "verdict.of_neighbour": ("Jarak ke tetangga", "Distance to the neighbour"),
    "verdict.of_setback": ("Jarak ke batas lahan", "Distance to the property line"),
    # What the user states in settling a doubt about each input.
    "verdict.state_hazard": (
        "Lokasi dan nilai gempa ini sudah saya cocokkan dengan sumber resminya.",
        "I have checked this place and its hazard values against their official source.",
    ),
    "verdict.state_band": (
        "Ahli geoteknik telah memilih kelas ini di antara kelas yang mungkin menurut konus.",
        "A geotechnical engineer has chosen this class among those that the cone leaves open.",
    ),
    "verdict.state_site_class": (
        "Ahli geoteknik telah memastikan kelas situs yang dipakai.",
        "A geotechnical engineer has confirmed the site class in use.",
    ),
    "verdict.state_special_soil": (
        "Ahli geoteknik telah memastikan situs ini bukan SF, atau spektrumnya sudah memperhitungkan hal itu.",
        "A geotechnical engineer has ruled out class SF, or the spectrum allows for it.",
    ),
    "verdict.state_reading": (
        "Berkas terbaca dengan benar, dan bagian yang tidak dipakai tidak berpengaruh.",
        "The file was read rightly, and what was left out does not matter.",
    ),
    "verdict.state_storeys": (
        "Dasar, tingkat, dan tingginya benar seperti yang terbaca; tingkat yang tidak terhitung sudah saya periksa.",
        "The base, the storeys and their heights are right as read, and I have checked any storey left out.",
    ),
    "verdict.state_weight": (
        "Berat yang terbaca benar, dan mencakup seluruh berat seismik efektif (7.7.2).",
        "The weights are right as read, and hold all of the effective seismic weight (7.7.2).",
    ),
    "verdict.state_period": (
        "Periode yang dipakai adalah periode fundamental struktur ini.",
        "The period in use is this structure's fundamental one.",
    ),
    "verdict.state_load": (
        "Model dibebani dengan spektrum situs ini, R, dan Ie yang sama, dan gaya desainnya mencapai V.",
        "The model was loaded with this site's spectrum and the same R and Ie, and its design forces reach V.",
    ),
    "verdict.state_redundancy": (
        "Struktur lolos uji penghilangan elemen (7.3.4.2).",
        "The structure passes the test of losing an element (7.3.4.2).",
    ),
    "verdict.state_frames": (
        "Rangka dan dinding didesain untuk bagian gaya seismik yang disyaratkan 7.2.5.",
        "The frames and walls are designed for the shares of the seismic force that 7.2.5 asks of them.",
    ),
    "verdict.state_sway": (
        "Kekakuan dan perpindahan terbaca dengan benar, dan berasal dari gaya desain pada arah yang ditinjau.",
        "The stiffnesses and displacements are right as read, and belong to the design forces in this direction.",
    ),
    "verdict.state_gravity": (
        "Beban gravitasi itu mencakup seluruh beban mati dan hidup.",
        "The gravity load holds all of the dead and live load.",
    ),
    "verdict.state_accidental": (
        "Kasus gempanya sudah menyertakan eksentrisitas 5% ke kedua sisi.",
        "The earthquake cases include a 5% eccentricity to both sides.",
    ),
    "verdict.state_ax": (
        "Simpangan yang dipakai adalah simpangan tepi terburuk, dengan torsi tak terduga dikali Ax.",
        "The drifts in use are those of the worst edge, with the accidental torsion times Ax.",
    ),
    "verdict.state_modes": (
        "Ragam yang berdekatan itu tidak berkorelasi.",
        "The close modes are not correlated.",
    ),
    "verdict.state_material": (
        "Dinding atau pagar ini bertulang, atau dari bahan lain.",
        "The wall or fence is reinforced, or of another material.",
    ),
    "verdict.state_distance": ("Jarak itu dalam meter.", "The distance is in metres."),
    "verdict.stated": (
        "Pernyataan pengguna: “{statement}” Ini menjawab: {doubt}",
        "The user states: “{statement}” That answers: {doubt}",
    ),
    "verdict.unused": (
        "{--confirm} memuat {codes}, yang bukan keraguan pada hasil ini, sehingga tidak berpengaruh.",
        "{--confirm} has {codes}, which is no doubt in this result, and so has no effect.",
    ),
    "verdict.as_stated": ("Menurut pernyataan pengguna.", "As the user states."),
    # What would decide a check.
    "verdict.confirm": (
        "[[Perbaiki data yang diragukan, atau nyatakan bahwa data itu benar dengan {--confirm} {codes}.]]",
        "[[Correct the input that is in doubt, or state that it is right with {--confirm} {codes}.]]",
    ),
    "verdict.give_s1": ("[[Isikan {--s1}.]]", "[[Give {--s1}.]]"),
    "verdict.give_interval": (
        "[[Isikan nilai resmi pada {--ss} dan {--s1}.]]",
        "[[Give the official {--ss} and {--s1}.]]",
    ),
    "verdict.give_irregularities": ("[[Isikan {--irregularities}.]]", "[[State {--irregularities}.]]"),
    "verdict.give_sway": (
        "[[Berikan tabel tingkat dengan kolom perpindahan atau kekakuan.]]",
        "[[Give a table of storeys with a column of displacement or stiffness.]]",
    ),
    "verdict.give_gravity": (
        "[[Tambahkan kolom beban gravitasi (D + L) pada tabel tingkat.]]",
        "[[Add a column of gravity load (D + L) to the table of storeys.]]",
    ),
    "verdict.give_modal": (
        "[[Jalankan analisis ragam, atau pakai perpindahan hasil ragam Anda, dengan {--displacements} dan {--modal-shear}.]]",
        "[[Run the modal analysis, or give the displacements of yours, with {--displacements} and {--modal-shear}.]]",
    ),
    "verdict.if_s1": (
        "S1 belum diisi. Dengan S1 yang besar, KDS menjadi {kds}. {reason}",
        "S1 was not given. With a large S1 the KDS is {kds}. {reason}",
    ),
    "verdict.if_interval": (
        "Pada batas atas rentang nilai gempanya, dengan KDS {kds}: {reason}",
        "At the top of the hazard's interval, in KDS {kds}: {reason}",
    ),
    # The system.
    "verdict.system": ("Sistem {id}: {reason}", "System {id}: {reason}"),
    "verdict.system_allowed": (
        "{id} boleh dipakai pada KDS {kds} dengan tinggi {height:g} m.",
        "{id} may be used in KDS {kds} at a height of {height:g} m.",
    ),
    "verdict.no_system": (
        "R diisikan langsung, jadi batasan sistem dan batas tingginya tidak diketahui.[[ Pilih {--system}.]]",
        "R was typed, so the system's permission and height limit are not known.[[ Choose {--system}.]]",
    ),
    "verdict.one_storey_only": (
        "Sistem {id} hanya untuk satu tingkat.[[ Isikan {--storey-count}.]]",
        "System {id} is for one storey only.[[ Enter {--storey-count}.]]",
    ),
    "verdict.active_fault": (
        "Pada KDS {kds}, bangunan tidak boleh berdiri di tempat sesar aktif dapat meretakkan permukaan "
        "tanah. Hal ini tidak diperiksa di sini.",
        "In KDS {kds} the building may not stand where an active fault could rupture the ground. That is "
        "not checked here.",
    ),
    "verdict.systems_2002": (
        "Aturan edisi 2002 tentang sistem struktur dan keberaturan tidak tercakup di sini.",
        "The 2002 edition's rules on systems and regularity are not covered here.",
    ),
    "verdict.too_flexible": (
        "T = {period:.4g} s tidak di bawah batas ζ n = {t_max:.4g} s.",
        "T = {period:.4g} s is not under the limit ζ n = {t_max:.4g} s.",
    ),
    "verdict.stiff_enough": (
        "T = {period:.4g} s < ζ n = {t_max:.4g} s.",
        "T = {period:.4g} s < ζ n = {t_max:.4g} s.",
    ),
    "verdict.open_dual": (
        "Syarat 25% pada rangka sistem ganda belum diperiksa.",
        "The frames' 25% in the dual system has not been checked.",
    ),
    "verdict.interactive": (
        "Di setiap tingkat, rangka harus mampu memikul 25% geser tingkat (7.2.5.8).",
        "In every storey the frames must be able to carry 25% of the shear (7.2.5.8).",
    ),
    "verdict.interactive_walls": (
        "Di setiap tingkat, dinding harus mampu memikul {walls:.0%} geser tingkat dan rangka 25% (7.2.5.8).",
        "In every storey the walls must be able to carry {walls:.0%} of the shear and the frames 25% (7.2.5.8).",
    ),
    # The analysis.
    "verdict.period": (
        "T = {t_computed:.3f} s; Ta = {ta:.3f} s; Cu Ta = {t_max:.3f} s.",
        "T = {t_computed:.3f} s; Ta = {ta:.3f} s; Cu Ta = {t_max:.3f} s.",
    ),
    "verdict.capped": (
        "T = {t_computed:.3f} s, dibatasi pada Cu Ta = {t_max:.3f} s; Ta = {ta:.3f} s.",
        "T = {t_computed:.3f} s, capped at Cu Ta = {t_max:.3f} s; Ta = {ta:.3f} s.",
    ),
    "verdict.scaling": (
        "Vt = {shear:.1f} kN mencapai {least:.1f} kN.",
        "Vt = {shear:.1f} kN reaches {least:.1f} kN.",
    ),
    "verdict.scaled": (
        "Vt = {shear:.1f} kN < {least:.1f} kN: gaya hasil analisis ragam dikali {factor:.4f}.",
        "Vt = {shear:.1f} kN < {least:.1f} kN: the modal forces are multiplied by {factor:.4f}.",
    ),
    "verdict.static_allowed": ("Metode statik ekivalen boleh dipakai.", "The static method is allowed."),
    "verdict.modal_needed": (
        "Metode statik ekivalen tidak boleh dipakai; analisis spektrum respons sudah dilakukan.",
        "The static method is not allowed; a response spectrum analysis has been made.",
    ),
    "verdict.modal_used": (
        "Analisis spektrum respons selalu boleh dipakai.",
        "A response spectrum analysis is always allowed.",
    ),
    "verdict.static_open": (
        "Boleh tidaknya metode statik menunggu ketidakberaturan yang belum diperiksa.",
        "The static method depends on irregularities not yet checked.",
    ),
    "verdict.static_drifts": (
        "Simpangannya berasal dari metode statik, yang tidak boleh dipakai untuk bangunan ini.",
        "The drifts come from the static method, which is not allowed for this building.",
    ),
    "verdict.dynamic": (
        "Metode statik tidak boleh dipakai, jadi desainnya memerlukan analisis dinamik.",
        "The static method is not allowed, so the design needs a dynamic analysis.",
    ),
    "verdict.accidental": (
        "Gaya desain harus menyertakan torsi tak terduga (eksentrisitas 5%), kecuali diafragmanya fleksibel.",
        "The design forces must include accidental torsion (5% eccentricity), unless the diaphragms are flexible.",
    ),
    # Drift and P-delta.
    "verdict.drift": (
        "Simpangan antartingkat melampaui batas pada tingkat {storeys}: {drift:.1f} mm > {limit:.1f} mm pada tingkat {storey}.",
        "Storey drift is over the limit at storey {storeys}: {drift:.1f} mm > {limit:.1f} mm at storey {storey}.",
    ),
    "verdict.drift_within": (
        "{drift:.1f} mm ≤ {limit:.1f} mm pada tingkat {storey}.",
        "{drift:.1f} mm ≤ {limit:.1f} mm at storey {storey}.",
    ),
    "verdict.no_drift_limit": (
        "Tidak ada batas untuk bangunan satu tingkat jenis ini.",
        "A one-storey building of this kind has no limit.",
    ),
    "verdict.drift_unchecked": (
        "Simpangan antartingkat belum diperiksa.",
        "Storey drift has not been checked.",
    ),
    "verdict.drift_scale_unknown": (
        "Batas bawah menurut S1 menentukan Cs, jadi simpangan ragam mungkin harus diskalakan. Untuk itu "
        "diperlukan gaya geser dasar ragamnya.",
        "The lower bound by S1 sets Cs, so the modal drifts may need scaling. That takes the modal base "
        "shear.",
    ),
    "verdict.negligible": (
        "θ = {theta:.4f} pada tingkat {storey}; θmax = {limit:.4f}.",
        "θ = {theta:.4f} at storey {storey}; θmax = {limit:.4f}.",
    ),
    "verdict.amplify": (
        "θ = {theta:.4f} pada tingkat {storey}, antara 0,10 dan θmax = {limit:.4f}: pengaruh P-delta wajib diperhitungkan.",
        "θ = {theta:.4f} at storey {storey}, between 0.10 and θmax = {limit:.4f}: P-delta effects must be included.",
    ),
    "verdict.unstable": (
        "Koefisien stabilitas melampaui batas pada tingkat {storeys}: θ = {theta:.4f} > θmax = {limit:.4f}.",
        "The stability coefficient is over its limit at storey {storeys}: θ = {theta:.4f} > θmax = {limit:.4f}.",
    ),
    "verdict.stability_unchecked": (
        "Stabilitas P-delta belum diperiksa.",
        "P-delta stability has not been checked.",
    ),
    "verdict.live_load_unchecked": (
        "P-delta diperiksa dengan berat seismik saja, dan beban hidup dapat mengubah hasilnya.",
        "P-delta was checked with the seismic weights alone, and live load could change the outcome.",
    ),
    # Irregularities.
    "verdict.irregular": ("Tipe {types}.", "Type {types}."),
    "verdict.type_at": ("{kind} pada tingkat {storeys}", "{kind} at storey {storeys}"),
    "verdict.type_throughout": ("{kind} pada semua tingkat", "{kind} in every storey"),
    "verdict.type_stated": ("{kind} menurut pernyataan pengguna", "{kind} as the user states"),
    "verdict.type_by_displacements": (
        "sekurang-kurangnya {kind} menurut perpindahan tepi",
        "at least {kind}, by the edges' displacements",
    ),
    "verdict.open_torsion": (
        "Ketidakberaturan torsi belum diperiksa.",
        "Torsional irregularity has not been checked.",
    ),
    "verdict.open_soft_storey": (
        "Tingkat lunak belum diperiksa.",
        "Soft storeys have not been checked.",
    ),
    "verdict.open_mass": (
        "Ketidakberaturan massa belum diperiksa.",
        "Mass irregularity has not been checked.",
    ),
    "verdict.open_checklist": (
        "Ketidakberaturan H2 sampai H5 dan V3 sampai V5b belum dinyatakan.",
        "The irregularities H2 to H5 and V3 to V5b have not been stated.",
    ),
    "verdict.no_torsion": (
        "Rasio terbesar {ratio:.3f} ≤ 1,2, asalkan kasusnya menyertakan torsi tak terduga.",
        "The largest ratio is {ratio:.3f} ≤ 1.2, provided that the cases include accidental torsion.",
    ),
    "verdict.no_soft_storey": (
        "Kekakuan tiap tingkat sedikitnya 70% kekakuan tingkat di atasnya, dan 80% rata-rata tiga tingkat di atasnya.",
        "Each storey has at least 70% of the stiffness of the one above, and 80% of the mean of the three above.",
    ),
    "verdict.no_mass": (
        "Tidak ada lantai yang melebihi 150% massa lantai di dekatnya, selain terhadap atap yang ringan.",
        "No level has over 150% of the mass of one next to it, a light roof aside.",
    ),
    "verdict.waived_low": (
        "Dikecualikan untuk bangunan dengan jumlah tingkat ini.",
        "Waived for a building with so few storeys.",
    ),
    "verdict.waived_even": (
        "Dikecualikan: selain dua tingkat teratas, tidak ada rasio simpangan yang melebihi 130% tingkat di atasnya.",
        "Waived: the top two storeys aside, no drift ratio is over 130% of that of the storey above.",
    ),
    "verdict.prohibited": (
        "Ketidakberaturan {kinds} dilarang pada KDS {kds}.",
        "Irregularity {kinds} is prohibited in KDS {kds}.",
    ),
    "verdict.maybe_prohibited": (
        "KDS {kds} melarang ketidakberaturan {kinds}, yang belum dinyatakan ada atau tidaknya.[[ Isikan "
        "{--irregularities}.]]",
        "KDS {kds} prohibits irregularity {kinds}, which has not been ruled out.[[ State {--irregularities}.]]",
    ),
    "verdict.none_prohibited": (
        "Tidak ada ketidakberaturan {kinds}, yang dilarang pada KDS {kds}.",
        "There is no irregularity {kinds}, which KDS {kds} prohibits.",
    ),
    "verdict.weak_storey": (
        "Dengan tingkat lemah berlebihan (V5b), bangunan dibatasi dua tingkat dan 9 m.[[ Jika tingkat itu "
        "mampu memikul Ω0 kali gaya desain, nyatakan dengan {--weak-storey-overstrength}.]]",
        "An extreme weak storey (V5b) limits the building to two storeys and 9 m.[[ If that storey can carry "
        "Ω0 times the design force, say so with {--weak-storey-overstrength}.]]",
    ),
    "verdict.weak_storey_claimed": (
        "Tingkat lemah berlebihan harus mampu memikul Ω0 kali gaya desain.",
        "An extreme weak storey must be able to carry Ω0 times the design force.",
    ),
    "verdict.maybe_weak_storey": (
        "Tingkat lemah berlebihan (V5b) membatasi bangunan sampai dua tingkat dan 9 m, dan belum dinyatakan "
        "ada atau tidaknya.[[ Isikan {--irregularities}.]]",
        "An extreme weak storey (V5b) would limit the building to two storeys and 9 m, and has not been "
        "ruled out.[[ State {--irregularities}.]]",
    ),
    # Figures that contradict each other.
    "verdict.basement": (
        "{storeys} tampaknya basemen, tetapi dihitung sebagai tingkat di atas dasar. Bila dasar bangunan (3.9) "
        "berada di atasnya, keluarkan tingkat itu: tinggi, periode, W, dan V akan berubah.",
        "{storeys}: named as a basement, but counted as storeys above the base. If the base (3.9) lies on top "
        "of the basement, leave it out: the height, the period, W and V will change.",
    ),
    "verdict.gravity_under_weight": (
        "Beban gravitasi {load:.1f} kN lebih kecil daripada W = {weight:.1f} kN, sehingga θ terlalu kecil.",
        "The gravity load of {load:.1f} kN is less than W = {weight:.1f} kN, so θ is too small.",
    ),
    "verdict.weight_under_gravity": (
        "W = {weight:.1f} kN jauh di bawah beban gravitasi {load:.1f} kN. W harus mencakup seluruh beban mati (7.7.2).",
        "W = {weight:.1f} kN is far under the gravity load of {load:.1f} kN. W must hold all of the dead load (7.7.2).",
    ),
    "verdict.modal_shear_small": (
        "Vt = {shear:.1f} kN jauh di bawah sekitar {usual:.0f} kN yang diberikan spektrum ini pada skala g Ie/R, "
        "sehingga perpindahannya mungkin terlalu kecil.",
        "Vt = {shear:.1f} kN is far under the {usual:.0f} kN or so that this spectrum gives at the scale g Ie/R, "
        "so its displacements may be too small.",
    ),
    "verdict.period_over_sway": (
        "Periodenya {given:.3f} s, padahal simpangan dan gaya gesernya memberi {period:.3f} s. Periodenya terlalu "
        "panjang, atau simpangannya terlalu kecil.",
        "The period is {given:.3f} s, but the drifts and their shears give {period:.3f} s. The period is too "
        "long, or the drifts are too small.",
    ),
    "verdict.sway_small": (
        "Simpangannya berarti periode {period:.3f} s, jauh di bawah Ta = {ta:.3f} s.[[ Periksa satuannya dan gaya "
        "yang menimbulkannya.]]",
        "The drifts mean a period of {period:.3f} s, far under Ta = {ta:.3f} s.[[ Check their unit, and the "
        "forces that caused them.]]",
    ),
    "verdict.sway_under_stiffness": (
        "Perpindahan pada tabel hanya {share:.0%} dari yang diberikan kekakuannya di bawah gaya desain.",
        "The table's displacements are only {share:.0%} of what its stiffnesses give under the design forces.",
    ),
    "verdict.drifts_under_displacements": (
        "Jumlah simpangan antartingkat lebih kecil daripada perpindahan atapnya, sehingga simpangan itu terlalu kecil.",
        "The storey drifts add up to less than the roof's displacement, so they are too small.",
    ),
    "verdict.edge_drift": (
        "Dengan {kind}, simpangan harus diperiksa di tepi denah (7.8.6), dan di sana batasnya dapat terlampaui.",
        "With {kind}, drift must be checked at the edge of the plan (7.8.6), where it may exceed its limit.",
    ),
    "verdict.close_modes": (
        "Ada ragam yang periodenya berdekatan, sehingga CQC diperlukan.[[ Pilih cqc pada {--combination}.]]",
        "Some modes have close periods, which calls for CQC.[[ Choose cqc for {--combination}.]]",
    ),
}
