"""Regularity, redundancy, drift, P-delta and the load combinations."""

TEXTS = {
    "checks.irregular": (
        "Tabel tingkat menunjukkan ketidakberaturan ({kind}) pada tingkat {storeys}.",
        "The storey table shows an irregularity ({kind}) at storey {storeys}.",
    ),
    "checks.prohibited": (
        "Ketidakberaturan {kinds} DILARANG pada KDS {kds} (7.3.3.1).",
        "Irregularity {kinds} is PROHIBITED in KDS {kds} (7.3.3.1).",
    ),
    "checks.weak_storey": (
        "Dengan tingkat lemah berlebihan (V5b), bangunan dibatasi dua tingkat dan 9 m, kecuali tingkat itu "
        "mampu memikul Ω0 kali gaya desain (7.3.3.2).",
        "With an extreme weak storey (V5b) the building is held to two storeys and 9 m, unless that storey "
        "can carry Ω0 times the design force (7.3.3.2).",
    ),
    "checks.torsion": (
        "Torsi tidak dihitung di sini. Dengan ketidakberaturan torsi, masukkan eksentrisitas tak terduga 5% "
        "dan pembesarannya Ax (1 sampai 3) ke model, dan periksa simpangan di tepi denah (7.8.4, "
        "7.8.6).",
        "Torsion is not computed here. With a torsional irregularity, put the 5% accidental eccentricity "
        "and its amplifier Ax (1 to 3) in the model, and check drift at the plan's edges (7.8.4, 7.8.6).",
    ),
    "checks.rho_default": (
        "ρ = 1,3 pada KDS {kds}.[[ Pilih 1 pada {--rho} hanya jika syarat redundansi 7.3.4.2 dipenuhi.]]",
        "ρ = 1.3 in KDS {kds}.[[ Choose 1 for {--rho} only if the redundancy conditions of 7.3.4.2 hold.]]",
    ),
    "checks.rho_claimed": (
        "ρ = 1,0 pada KDS {kds} dipakai atas pernyataan pengguna. Setiap tingkat yang memikul lebih dari 35% "
        "gaya geser dasar harus kehilangan paling banyak 33% kekuatannya, tanpa torsi berlebihan, bila satu "
        "elemen hilang; atau denahnya beraturan dengan dua bentang perimeter di setiap sisi (7.3.4.2).",
        "ρ = 1.0 in KDS {kds} is used on the user's word. Every storey that carries over 35% of the base shear "
        "must lose at most 33% of its strength, with no extreme torsion, when one element is lost; or the "
        "plan must be regular with two perimeter bays on each side (7.3.4.2).",
    ),
    "checks.rho_forced": (
        "ρ = 1,3 dipakai, bukan 1,0, karena ada torsi berlebihan (H1b).",
        "ρ = 1.3 is used, not 1.0, because of the extreme torsion (H1b).",
    ),
    "checks.static_low_category": (
        "Metode statik diizinkan untuk semua struktur pada KDS {kds}.",
        "The static method is allowed for every structure in KDS {kds}.",
    ),
    "checks.static_two_storeys": (
        "Metode statik diizinkan: kategori risiko I atau II, paling banyak dua tingkat.",
        "The static method is allowed: risk category I or II, and at most two storeys.",
    ),
    "checks.static_regular": (
        "Metode statik diizinkan: bangunan beraturan, dengan tinggi sampai {height:g} m atau T < 3,5 Ts.",
        "The static method is allowed: the building is regular, and up to {height:g} m tall or with T < 3.5 Ts.",
    ),
    "checks.static_harmless": (
        "Metode statik diizinkan: tinggi sampai {height:g} m dan ketidakberaturannya hanya horizontal 2 sampai 5 "
        "atau vertikal 4, 5a, 5b.",
        "The static method is allowed: up to {height:g} m tall, and its only irregularities are horizontal 2 to 5 "
        "or vertical 4, 5a, 5b.",
    ),
    "checks.static_if_regular": (
        "Izin metode statik bergantung pada keberaturan bangunan, yang belum seluruhnya dinyatakan.[[ Isikan "
        "{--irregularities}: tidak ada, atau tipe-tipenya.]]",
        "Whether the static method is allowed depends on the building's regularity, which is not fully "
        "stated.[[ State {--irregularities}: none, or their types.]]",
    ),
    "checks.static_over": ("tinggi melebihi {height:g} m dan ", "the building is over {height:g} m and "),
    "checks.static_too_tall": (
        "Metode statik TIDAK BOLEH DIPAKAI: {tall}T = {t:.4g} s tidak di bawah 3,5 Ts = {limit:.4g} s. Analisis dinamik wajib; V ini hanya untuk penskalaannya.",
        "The static method is NOT ALLOWED: {tall}T = {t:.4g} s is not under 3.5 Ts = {limit:.4g} s. A dynamic analysis is required; this V only scales it.",
    ),
    "checks.static_short_period": (
        "Metode statik diizinkan: T = {t:.4g} s di bawah 3,5 Ts = {limit:.4g} s, dan tidak ada ketidakberaturan selain horizontal 2 sampai 5 atau vertikal 4, 5a, 5b.",
        "The static method is allowed: T = {t:.4g} s is under 3.5 Ts = {limit:.4g} s, and there is no irregularity but horizontal 2 to 5 or vertical 4, 5a, 5b.",
    ),
    "checks.static_light_frame": (
        "Metode statik diizinkan untuk konstruksi rangka ringan. Menggolongkan A.15 sampai A.18 dan B.22 sampai B.24 ke dalamnya adalah tafsiran.",
        "The static method is allowed for light-frame construction. Taking that as A.15 to A.18 and B.22 to B.24 is an interpretation.",
    ),
    "checks.static_irregular": (
        "Metode statik TIDAK BOLEH DIPAKAI dengan ketidakberaturan {kinds}. Analisis dinamik wajib; V ini hanya "
        "untuk penskalaannya.",
        "The static method is NOT ALLOWED with irregularity {kinds}. A dynamic analysis is required; this V only "
        "scales it.",
    ),
    "checks.displacements_given": (
        "Perpindahan pada tabel dianggap perpindahan elastik dari dasar akibat gaya statik hasil ini, "
        "sebelum dikali Cd. Perpindahan akibat gaya yang lebih kecil membuat simpangan dan θ terlalu kecil.",
        "The table's displacements are taken as elastic ones from the base under this result's static "
        "forces, before Cd. Displacements under smaller forces understate drift and θ.",
    ),
    "checks.displacements_turn": (
        "Perpindahan pada tabel tidak terus bertambah ke atas.[[ Pastikan kolom itu perpindahan dari dasar, "
        "bukan simpangan antartingkat.]]",
        "The table's displacements do not keep growing upwards.[[ Make sure that the column holds "
        "displacements from the base, not storey drifts.]]",
    ),
    "checks.no_drift_limit": (
        "Bangunan satu tingkat yang dinding dan partisinya dirancang mengikuti simpangan tidak dibatasi "
        "simpangannya.",
        "A one-storey building whose walls and partitions are built to take drift has no drift limit.",
    ),
    "checks.frames_assumed": (
        "Jenis rangka tidak diisi, jadi simpangan izin dibagi ρ seperti untuk rangka momen, sisi yang aman "
        "(7.12.1.1).",
        "No kind of frame was given, so the allowable drift is divided by ρ as for moment frames, the safe "
        "side (7.12.1.1).",
    ),
    "checks.row_masonry": (
        "Sistem ini berdinding geser batu bata, jadi simpangan izin dinding batu bata yang dipakai.",
        "The system has masonry shear walls, so the allowable drift for masonry walls is used.",
    ),
    "checks.row_low_rise": (
        "Simpangan izin bangunan rendah tidak dipakai: jumlah tingkat harus diketahui dan paling banyak 4.",
        "The allowable drift for low buildings was not used: the number of storeys must be known and at "
        "most 4.",
    ),
    "checks.no_cd": (
        "Simpangan dan P-delta belum diperiksa[[: pilih sistem struktur atau isikan Cd]].",
        "Drift and P-delta are not checked[[: choose a system or enter Cd]].",
    ),
    "checks.no_gravity": (
        "Tabel tidak memuat beban gravitasi, jadi P-delta memakai berat seismik. Beban hidup akan menaikkan "
        "θ[[: tambahkan kolom beban gravitasi (D + L)]].",
        "The table has no gravity loads, so P-delta uses the seismic weights. Live load will raise θ[[: add a "
        "column of gravity loads (D + L)]].",
    ),
    "checks.drift_exceeded": (
        "Simpangan antartingkat MELAMPAUI batas pada tingkat {storeys}.",
        "Storey drift is OVER the limit at storey {storeys}.",
    ),
    "checks.unstable": (
        "θ melampaui θmax pada tingkat {storeys}: struktur berpotensi tidak stabil dan harus didesain ulang "
        "(7.8.7).",
        "θ is over θmax at storey {storeys}: the structure may be unstable and must be redesigned (7.8.7).",
    ),
    "checks.p_delta": (
        "θ melebihi 0,10 pada tingkat {storeys}. Simpangan antartingkatnya sudah dikali 1/(1 − θ); kalikan "
        "juga gaya elemennya (7.8.7).",
        "θ is over 0.10 at storey {storeys}. The storey drifts there include 1/(1 − θ); multiply the member "
        "forces by it too (7.8.7).",
    ),
    "checks.vertical_unused": (
        "Periode vertikal tidak dipakai: spektrum vertikal hanya ada pada edisi 2019, untuk KDS C sampai F.",
        "The vertical period is not used: the vertical spectrum exists only in the 2019 edition, for KDS C "
        "to F.",
    ),
    "checks.vertical_needs_ss": (
        "Spektrum vertikal memerlukan Ss dan kelas situs; SDS dan SD1 saja tidak cukup.",
        "The vertical spectrum needs Ss and the site class; SDS and SD1 are not enough.",
    ),
    "checks.vertical_used": (
        "Ev diambil dari spektrum vertikal pada periode vertikal yang diisikan, bukan 0,2 SDS D.",
        "Ev comes from the vertical spectrum at the vertical period that was entered, not from 0.2 SDS D.",
    ),
    "checks.ev_optional": (
        "Pada KDS B, Ev boleh diambil nol (7.4.2.2). Kombinasi di sini tetap menyertakannya.",
        "In KDS B, Ev may be taken as zero (7.4.2.2). The combinations here keep it.",
    ),
    "checks.ev_optional_by_sds": (
        "Dengan SDS paling besar {limit:g} g, Ev boleh diambil nol (7.4.2.2). Kombinasi di sini tetap memuatnya.",
        "With SDS at most {limit:g} g, Ev may be taken as zero (7.4.2.2). The combinations here keep it.",
    ),
    "checks.half_live": (
        "Faktor L = 0,5 dipakai atas pernyataan pengguna: beban hidup paling besar {limit:g} kPa, dan bukan garasi "
        "atau ruang pertemuan umum.",
        "The factor of 0.5 on L is used on the user's word: the live load is at most {limit:g} kPa, and this is no "
        "garage or place of assembly.",
    ),
    "checks.weak_storey_claimed": (
        "Batas dua tingkat dan 9 m untuk V5b tidak dipakai, atas pernyataan pengguna bahwa tingkat lemahnya "
        "mampu memikul Ω0 kali gaya desain (7.3.3.2).",
        "The limit of two storeys and 9 m for V5b is waived on the user's word that the weak storey can carry Ω0 "
        "times the design force (7.3.3.2).",
    ),
    "checks.rho_plan_irregular": (
        "Denahnya tidak beraturan ({kinds}), jadi ρ = 1,0 tidak dapat didasarkan pada bentang perimeter. "
        "Hanya uji penghilangan elemen pada {at[redundancy_table]} yang berlaku.",
        "The plan is irregular ({kinds}), so ρ = 1.0 cannot rest on perimeter bays. Only the test of losing "
        "an element, in {at[redundancy_table]}, can justify it.",
    ),
    "checks.displacements_modal": (
        "Perpindahan pada tabel dianggap hasil analisis ragam dengan faktor skala g Ie/R, sebelum dikali "
        "Cd. Selisih perpindahan gabungan dapat lebih kecil daripada simpangan yang digabung per ragam "
        "({at[combined_modes]})[[: periksa juga simpangan dari model Anda]]. θ memakai geser tingkat statik yang diskalakan "
        "ke Vt.",
        "The table's displacements are taken as those of a modal run at the scale factor g Ie/R, before Cd. "
        "Differences of combined displacements can be smaller than drifts combined mode by mode ({at[combined_modes]})[[, "
        "so check your model's own drifts too]]. θ uses the static storey shears, scaled to Vt.",
    ),
    "checks.no_displacements": (
        "Tidak ada kolom perpindahan, jadi {--displacements} dan {--p-delta-included} tidak berpengaruh.",
        "There is no column of displacements, so {--displacements} and {--p-delta-included} have no effect.",
    ),
    "checks.beta_claimed": (
        "β = {beta} menaikkan θmax, atas pernyataan pengguna bahwa rasio kebutuhan terhadap kapasitas geser "
        "setiap tingkat tidak melebihi itu.",
        "β = {beta} raises θmax, on the user's word that no storey's shear demand is a larger share of its "
        "capacity.",
    ),
    "checks.half_live_refused": (
        "Faktor L = 0,5 tidak dipakai untuk fungsi “{use}”: {why} ({at[half_live]}).",
        "The factor of 0.5 on L is not used for “{use}”: {why} ({at[half_live]}).",
    ),
    "checks.full_live_assembly": (
        "ruang pertemuan umum dikecualikan",
        "places of public assembly are excluded",
    ),
    "checks.full_live_garage": ("garasi dikecualikan", "garages are excluded"),
    "checks.full_live_heavy": (
        "beban hidupnya lazimnya melebihi {limit:g} kPa",
        "its live load is normally over {limit:g} kPa",
    ),
    "checks.foundation_ordinary": (
        "Fondasi memakai kombinasi biasa: U untuk kekuatan elemennya dan A untuk tegangan izin tanah, dan tidak boleh gagal sebelum struktur atas (7.1.5). Kuat lebih hanya untuk fondasi kolom kantilever dan tiang tertentu (7.2.5.2, 7.13.6.4 sampai 7.13.6.6).",
        "Foundations take the ordinary combinations, U for the strength of their members and A for the allowable stress of the soil, and must outlast the superstructure (7.1.5). Overstrength is only for those of cantilever columns and for some piles (7.2.5.2, 7.13.6.4 to 7.13.6.6).",
    ),
    "checks.h5_asymmetry": (
        "Pada edisi ini H5 juga mencakup elemen penahan gaya lateral yang tidak simetris terhadap sumbu utama.[[ Jika ada, nyatakan H5 pada {--irregularities}.]]",
        "In this edition H5 also covers resisting elements that are not symmetric about the main axes.[[ If there are any, state H5 in {--irregularities}.]]",
    ),
    "checks.foundation": (
        "Setiap fondasi harus didesain juga dengan kombinasi kuat lebih (4.2.1, 7.1.5): kombinasi O untuk "
        "kekuatan elemennya, dan AO untuk tegangan izin tanah.",
        "Every foundation must also be designed for the overstrength combinations (4.2.1, 7.1.5): the O "
        "combinations for the strength of its members, and AO for the allowable stress of the soil.",
    ),
    "checks.foundation_no_omega0": (
        "Setiap fondasi harus didesain dengan kombinasi kuat lebih (4.2.1, 7.1.5), yang belum dapat "
        "ditampilkan.[[ Pilih {--system} atau isikan {--omega0}.]]",
        "Every foundation must be designed for the overstrength combinations (4.2.1, 7.1.5), which cannot "
        "be listed yet.[[ Choose {--system} or enter {--omega0}.]]",
    ),
    "checks.diaphragms": (
        "Gaya diafragma memakai seluruh berat tingkat dan ρ = 1, tanpa gaya transfer. Kolektor pada KDS C "
        "sampai F memerlukan kuat lebih (7.10.2.1), dan diafragma pracetak pada KDS itu mengikuti 7.10.3, "
        "yang tidak dihitung di sini.",
        "Diaphragm forces use each level's whole weight and ρ = 1, with no transfer forces. Collectors in "
        "KDS C to F need overstrength (7.10.2.1), and precast diaphragms there follow 7.10.3, which is not "
        "computed here.",
    ),
    "checks.collectors": (
        "Gaya diafragma memakai seluruh berat tiap lantai dan ρ = 1, tanpa gaya transfer, yang memakai ρ struktur (7.10.1.1). Kolektor pada KDS C sampai F memerlukan kuat lebih, tetapi gayanya tidak perlu melebihi gaya dari batas atas Fpx (7.10.2.1).",
        "Diaphragm forces use each level's whole weight and ρ = 1, with no transfer forces, which take the structure's ρ (7.10.1.1). Collectors in KDS C to F need overstrength, but their forces need not exceed those of the upper bound on Fpx (7.10.2.1).",
    ),
    "checks.diaphragm_analysis_force": (
        "Pada tingkat {storeys}, gaya lateral hasil analisis lebih besar daripada Fpx. Desain diafragmanya "
        "untuk gaya yang lebih besar itu (7.10.1.1).",
        "At level {storeys} the lateral force of the analysis is larger than Fpx. Design that diaphragm for "
        "the larger force (7.10.1.1).",
    ),
}
