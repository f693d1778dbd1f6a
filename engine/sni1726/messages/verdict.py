"""The verdict on a structure and its reasons: see ``sni1726.building.checks.verdict``."""

TEXTS = {
    "verdict.barred": (
        "TIDAK DIIZINKAN: struktur ini melanggar ketentuan standar.",
        "NOT PERMITTED: this structure breaks a rule of the standard.",
    ),
    "verdict.undecided": (
        "BELUM DAPAT DIPUTUSKAN: izinnya bergantung pada hal yang belum dinyatakan.",
        "NOT DECIDED: whether it is permitted depends on something not stated.",
    ),
    "verdict.provided": (
        "DIIZINKAN menurut data yang dinyatakan, dengan catatan berikut.",
        "PERMITTED on what was stated, subject to the following.",
    ),
    "verdict.permitted": ("DIIZINKAN menurut data yang dinyatakan.", "PERMITTED on what was stated."),
    "verdict.effect_bars": ("Melanggar", "Barred"),
    "verdict.effect_unknown": ("Belum diketahui", "Not known"),
    "verdict.effect_condition": ("Syarat", "Condition"),
    "verdict.effect_unchecked": ("Belum diperiksa", "Not checked"),
    "verdict.system": ("Sistem {id}: {reason}", "System {id}: {reason}"),
    "verdict.no_system": (
        "R diisikan langsung, jadi izin dan batas tinggi sistemnya tidak diketahui. Pilih {--system}.",
        "R was typed, so the system's permission and height limit are not known. Choose {--system}.",
    ),
    "verdict.one_storey_only": (
        "Sistem {id} hanya untuk satu tingkat. Isikan {--storey-count}.",
        "System {id} is for one storey only. Enter {--storey-count}.",
    ),
    "verdict.prohibited": (
        "Ketidakberaturan {kinds} dilarang pada KDS {kds}.",
        "Irregularity {kinds} is prohibited in KDS {kds}.",
    ),
    "verdict.maybe_prohibited": (
        "KDS {kds} melarang ketidakberaturan {kinds}, yang belum dinyatakan ada atau tidaknya. Isikan "
        "{--irregularities}.",
        "KDS {kds} prohibits irregularity {kinds}, which has not been ruled out. State {--irregularities}.",
    ),
    "verdict.weak_storey": (
        "Dengan tingkat lemah berlebihan (V5b), bangunan dibatasi dua tingkat dan 9 m. Jika tingkat itu "
        "mampu memikul Ω0 kali gaya desain, nyatakan dengan {--weak-storey-overstrength}.",
        "An extreme weak storey (V5b) limits the building to two storeys and 9 m. If that storey can carry "
        "Ω0 times the design force, say so with {--weak-storey-overstrength}.",
    ),
    "verdict.weak_storey_claimed": (
        "Tingkat lemah berlebihan harus mampu memikul Ω0 kali gaya desain.",
        "An extreme weak storey must be able to carry Ω0 times the design force.",
    ),
    "verdict.maybe_weak_storey": (
        "Tingkat lemah berlebihan (V5b) membatasi bangunan sampai dua tingkat dan 9 m, dan belum dinyatakan "
        "ada atau tidaknya. Isikan {--irregularities}.",
        "An extreme weak storey (V5b) would limit the building to two storeys and 9 m, and has not been "
        "ruled out. State {--irregularities}.",
    ),
    "verdict.if_s1": (
        "S1 belum diisi. Jika S1 ≥ 0,75 g, KDS menjadi {kds}. {reason}",
        "S1 was not given. If S1 ≥ 0.75 g, the KDS is {kds}. {reason}",
    ),
    "verdict.if_mapped": (
        "SDS atau SD1 yang diisikan terlalu kecil untuk nilai petanya. Menurut nilai peta, KDS paling tidak "
        "{kds}. {reason}",
        "The typed SDS or SD1 is too small for the mapped values, which give at least KDS {kds}. {reason}",
    ),
    "verdict.if_interval": (
        "Dalam interval 90% estimasinya, KDS bisa mencapai {kds}. {reason}",
        "Within the estimate's 90% interval the KDS may reach {kds}. {reason}",
    ),
    "verdict.active_fault": (
        "Pada KDS {kds}, bangunan tidak boleh berdiri di tempat sesar aktif dapat meretakkan permukaan "
        "tanah. Hal ini tidak diperiksa di sini.",
        "In KDS {kds} the building may not stand where an active fault could rupture the ground. That is "
        "not checked here.",
    ),
    "verdict.dynamic": (
        "Metode statik tidak diizinkan, jadi desainnya memerlukan analisis dinamik.",
        "The static method is not allowed, so the design needs a dynamic analysis.",
    ),
    "verdict.drift": (
        "Simpangan antartingkat melampaui batas pada tingkat {storeys}.",
        "Storey drift is over the limit at storey {storeys}.",
    ),
    "verdict.unstable": (
        "Koefisien stabilitas θ melampaui θmax pada tingkat {storeys}.",
        "The stability coefficient θ is over θmax at storey {storeys}.",
    ),
    "verdict.drift_unchecked": (
        "Simpangan antartingkat belum diperiksa.",
        "Storey drift has not been checked.",
    ),
    "verdict.stability_unchecked": (
        "Stabilitas P-delta belum diperiksa.",
        "P-delta stability has not been checked.",
    ),
    "verdict.systems_2002": (
        "Aturan edisi 2002 tentang sistem struktur dan keberaturan tidak tercakup di sini.",
        "The 2002 edition's rules on systems and regularity are not covered here.",
    ),
    "verdict.too_flexible": (
        "T = {period:.4g} s tidak di bawah batas ζ n = {t_max:.4g} s.",
        "T = {period:.4g} s is not under the limit ζ n = {t_max:.4g} s.",
    ),
    "verdict.drift_scale_unknown": (
        "Batas bawah menurut S1 menentukan Cs, jadi simpangan ragam mungkin harus diskalakan. Untuk itu "
        "diperlukan gaya geser dasar ragamnya.",
        "The lower bound by S1 sets Cs, so the modal drifts may need scaling. That takes the modal base "
        "shear.",
    ),
    "verdict.live_load_unchecked": (
        "P-delta diperiksa dengan berat seismik saja, belum dengan beban hidup.",
        "P-delta was checked with the seismic weights alone, without live load.",
    ),
}
