"""Scaling ground motions."""

TEXTS = {
    "motions.what": ("Penskalaan rekaman gempa", "Scaling ground motions"),
    "motions.no_rules": (
        "Edisi ini tidak memiliki aturan penskalaan rekaman.",
        "This edition has no rules for scaling records.",
    ),
    "motions.step": ("Langkah waktu", "The time step"),
    "motions.peak": ("Percepatan puncak pasangan “{name}”", "The peak acceleration of the pair “{name}”"),
    "motions.none": (
        "Belum ada rekaman. Berikan dua berkas untuk tiap pasangan, satu untuk tiap komponen horizontal.",
        "There are no records. Give two files for each pair, one for each horizontal component.",
    ),
    "motions.too_short": (
        "Dengan langkah waktu dan panjangnya, pasangan “{name}” hanya dapat dipakai mulai periode "
        "{least:.3g} s, padahal rentangnya mulai dari {period:.3g} s.",
        "With its time step and length, the pair “{name}” can only be used from a period of {least:.3g} s, "
        "but the range starts at {period:.3g} s.",
    ),
    "motions.high_too_low": (
        "Rentang periode harus mencapai sedikitnya 1,5 kali periode ragam pertama terbesar, yaitu "
        "{least:.4g} s ({at[records_range]}). Perbesar {--period-high}, atau kosongkan.",
        "The range of periods must reach at least 1.5 times the larger first-mode period, which is "
        "{least:.4g} s ({at[records_range]}). Raise {--period-high}, or leave it out.",
    ),
    "motions.start": ("Awal rentang periode", "Start of the range of periods"),
    "motions.end": ("Akhir rentang periode", "End of the range of periods"),
    "motions.least_end": ("Akhir rentang terkecil yang diizinkan", "Earliest end of the range allowed"),
    "motions.own_end": ("Akhir rentang periode, sesuai isian", "End of the range of periods, as entered"),
    "motions.enough": ("Jumlah pasangan rekaman", "Number of record pairs"),
    "motions.fit": (
        "Faktor awal {name}, dari rata-rata geometrik target dan spektrumnya",
        "First factor of {name}, from the geometric means of the target and its spectrum",
    ),
    "motions.suite": (
        "Faktor bersama, dari rasio r spektrum rata-rata terhadap target (terendah pada {period:.3g} s)",
        "Common factor, from the ratio r of the mean spectrum to the target (lowest at {period:.3g} s)",
    ),
    "motions.scale": ("Faktor skala {name}", "Scale factor of {name}"),
    "motions.named": ("{name} ({scale:.3g})", "{name} ({scale:.3g})"),
    "motions.few": (
        "Hanya ada {count} pasangan rekaman yang berbeda, sedangkan {at[records_choice]} mensyaratkan sedikitnya {least}. "
        "Faktor skala akan berubah bila pasangan ditambah.",
        "{at[records_choice]} asks for at least {least} different pairs of records, and this suite has {count}. "
        "The factors will change when pairs are added.",
    ),
    "motions.repeated": (
        "Pasangan “{name}” mengulang gerakan “{other}”, sehingga tidak menambah jumlah pasangan.",
        "The pair “{name}” repeats the motion of “{other}”, so it does not add to the number of pairs.",
    ),
    "motions.large": (
        "Faktor skala sangat besar, di atas {limit}: {pairs}.[[ Periksa satuannya, atau pilih rekaman yang lebih "
        "kuat.]] Batas ini hanya kebiasaan praktik; standar tidak menetapkannya.",
        "Very large scale factors, over {limit}: {pairs}.[[ Check the unit, or choose stronger records.]] "
        "This limit is only common practice; the standard sets none.",
    ),
    "motions.small": (
        "Faktor skala sangat kecil, di bawah {limit}: {pairs}.[[ Periksa satuannya, atau pilih rekaman yang "
        "lebih lemah.]] Batas ini hanya kebiasaan praktik; standar tidak menetapkannya.",
        "Very small scale factors, under {limit}: {pairs}.[[ Check the unit, or choose weaker records.]] "
        "This limit is only common practice; the standard sets none.",
    ),
    "motions.poor_fit": (
        "Agar mencapai {floor:.0%} target pada {period:.3g} s, spektrum rata-rata menjadi {ratio:.2f} kali target "
        "secara keseluruhan. Bentuk spektrum rekaman kurang serupa dengan target[[: pilih rekaman yang "
        "lebih kuat di sekitar periode itu]].",
        "To reach {floor:.0%} of the target at {period:.3g} s, the mean spectrum is {ratio:.2f} times the target on "
        "average. The records' spectra are unlike the target in shape[[: choose records that are "
        "stronger near that period]].",
    ),
    "motions.coarse": (
        "Periode {period:.3g} s lebih pendek dari {count} langkah waktu pada {pairs}. Spektrum di ujung itu "
        "bergantung pada anggapan bahwa percepatan berubah linear di antara sampel.",
        "The period of {period:.3g} s is under {count} time steps of {pairs}. The spectrum at that end "
        "depends on taking the acceleration as straight between samples.",
    ),
    "motions.one_period": (
        "Rentang dimulai pada 0,2 T. Menurut 11.2.3.1 awalnya harus lebih rendah bila periode ragam pertama "
        "arah lain lebih pendek[[ ({--period-other})]], atau bila partisipasi massa 90% baru tercapai pada "
        "periode yang lebih pendek[[ ({--period-low})]]. Keduanya tidak diperiksa.",
        "The range starts at 0.2 T. By 11.2.3.1 it must start lower if the other direction's first-mode "
        "period is shorter[[ ({--period-other})]], or if 90% of the mass is only reached at a shorter period[[ "
        "({--period-low})]]. Neither was checked.",
    ),
    "motions.no_low": (
        "Rentang juga harus mencakup ragam-ragam yang mencapai partisipasi massa 90% di kedua arah "
        "(11.2.3.1). Tanpa {--period-low}, hal ini tidak diperiksa.",
        "The range must also take in the modes that reach 90% of the mass in both directions (11.2.3.1). "
        "Without {--period-low}, that was not checked.",
    ),
    "motions.low_unused": (
        "Rentang dimulai pada {start:.4g} s, bukan {low:.4g} s: awalnya tidak boleh melebihi 0,2 kali periode "
        "ragam pertama terkecil ({at[records_range]}).[[ Jika {low:.4g} s adalah periode ragam pertama arah lain, isikan "
        "pada {--period-other}.]]",
        "The range starts at {start:.4g} s, not {low:.4g} s: its start may not exceed 0.2 times the smaller "
        "first-mode period ({at[records_range]}).[[ If {low:.4g} s is the other direction's first-mode period, give it as "
        "{--period-other}.]]",
    ),
    "motions.high_lowered": (
        "Rentang berakhir pada {high:.4g} s, bukan {usual:.4g} s. Ini hanya boleh bila dibenarkan oleh "
        "analisis dinamik dengan gerak tanah MCER (11.2.3.1).",
        "The range ends at {high:.4g} s, not {usual:.4g} s. That is only allowed where a dynamic analysis "
        "under the MCER motions justifies it (11.2.3.1).",
    ),
    "motions.past_study": (
        "Rentang berakhir pada {end:.4g} s, tetapi tabel studi hanya sampai {last:.4g} s. Selebihnya target "
        "diteruskan sebanding dengan 1/T[[; mintalah tabel yang lebih panjang]].",
        "The range ends at {end:.4g} s, but the study's table stops at {last:.4g} s. Beyond that the target "
        "is continued as 1/T[[; ask for a longer table]].",
    ),
    "motions.worst_response": (
        "Dengan kurang dari {least} pasangan, desain memakai respons yang terbesar, bukan rata-ratanya (11.1.4, 11.2.4).",
        "With fewer than {least} pairs, the design takes the worst response and not the mean (11.1.4, 11.2.4).",
    ),
    "motions.near_fault": (
        "Situs ini {distance:.1f} km dari sesar terpetakan. Dalam {limit:g} km dari sesar aktif, tiap pasangan harus diputar ke arah tegak lurus dan sejajar sesar, dan rata-rata komponen tegak lurusnya harus mencapai spektrum MCER ({at[records_scaling]}). Faktor skala ini TIDAK memenuhi syarat itu dengan sendirinya.",
        "This site is {distance:.1f} km from a mapped fault. Within {limit:g} km of an active fault, each pair must be turned across and along it, and the mean of the fault-normal components must reach the MCER spectrum ({at[records_scaling]}). These factors do NOT meet that by themselves.",
    ),
    "motions.scope_design": (
        "Ini penskalaan amplitudo untuk analisis riwayat waktu tiga dimensi, linier atau nonlinier (11.1.3.2, 11.2.3). Faktornya tidak berlaku untuk analisis dua dimensi, yang menskalakan satu komponen saja (11.1.3.1). Isolasi dasar berada di luar cakupan.",
        "This is amplitude scaling for a three-dimensional response history analysis, linear or nonlinear (11.1.3.2, 11.2.3). The factors do not hold for a two-dimensional one, which scales a single component (11.1.3.1). Base isolation is out of scope.",
    ),
    "motions.scope": (
        "Ini penskalaan amplitudo untuk analisis riwayat waktu nonlinier (pasal 11). Pencocokan spektral "
        "(11.2.3.3, yang juga disyaratkan analisis linier 7.9.2), komponen vertikal, dan isolasi dasar "
        "berada di luar cakupan.",
        "This is amplitude scaling for a nonlinear response history analysis (chapter 11). Spectral matching "
        "(11.2.3.3, which the linear analysis of 7.9.2 also needs), the vertical component and base "
        "isolation are out of scope.",
    ),
}
