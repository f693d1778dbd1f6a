"""The provisions that are unverified or interpreted: see ``sni1726.building.provisions``."""

TEXTS = {
    "provisions.unverified": (
        "Belum diverifikasi terhadap teks standar",
        "Not verified against the standard's text",
    ),
    "provisions.interpretation": ("Tafsiran", "Interpretation"),
    "provisions.row_b24_2019": (
        "{mark}: B.24 tercetak tanpa batas pada KDS E dan F, padahal KDS D dibatasi 10 m. Ini dianggap "
        "salah cetak dan dibaca sebagai tidak diizinkan, sisi yang aman.",
        "{mark}: B.24 is printed as unlimited in KDS E and F although KDS D stops at 10 m. That is taken as "
        "a misprint and read as not permitted, the safe side.",
    ),
    "provisions.raised_limit_2019": (
        "{mark}: catatan Tabel 12 menaikkan batas tinggi menjadi 72 dan 48 m, sedangkan 7.2.5.4 menyebut 75 "
        "dan 50 m. Yang lebih rendah dipakai.",
        "{mark}: the notes of Tabel 12 raise the height limits to 72 and 48 m, while 7.2.5.4 says 75 and 50 "
        "m. The lower figures are used.",
    ),
    "provisions.omega0_b10_2019": (
        "{mark}: Ω0 = 2 untuk B.10 dipakai seperti tercetak.[[ Menurut ingatan model bahasa, ASCE 7 "
        "memakai 2,5 (belum diverifikasi); pertimbangkan nilai itu untuk kombinasi kuat lebih.]]",
        "{mark}: Ω0 = 2 for B.10 is used as printed.[[ A language model recalled that ASCE 7 has 2.5 "
        "(unverified); consider that value for the overstrength combinations.]]",
    ),
    "provisions.light_frame_limit_2019": (
        "{mark}: batas 22 m untuk B.22 dan B.23 dipakai seperti tercetak, meskipun baris serupa A.15 dan "
        "A.16 dibatasi 20 m.",
        "{mark}: the limit of 22 m for B.22 and B.23 is used as printed, though the like rows A.15 and A.16 "
        "stop at 20 m.",
    ),
    "provisions.dual_braced_period_2019": (
        "{mark}: sistem ganda D.1 dan D.12 memakai Ct rangka berbresingnya, 0,0731.[[ Pilih sistem lainnya "
        "(other) pada {--frame} untuk periode yang lebih pendek.]]",
        "{mark}: the dual systems D.1 and D.12 take the Ct of their braced frames, 0.0731.[[ Choose other in "
        "{--frame} for the shorter period.]]",
    ),
    "provisions.cu_between_2019": (
        "{mark}: Cu diinterpolasi linear di antara baris tabel; standar tidak memberi aturannya.",
        "{mark}: Cu is interpolated linearly between the table's rows; the standard gives no rule.",
    ),
    "provisions.drift_scale_2012": (
        "{mark}: simpangan ragam diskalakan ke 0,85 Cs W dengan Cs dari persamaan 25 di setiap situs dengan S1 ≥ 0,6 g, batas mana pun yang menentukan V (7.9.4.2).",
        "{mark}: modal drifts are scaled to 0.85 Cs W, with Cs from equation 25, wherever S1 ≥ 0.6 g, whichever bound sets V (7.9.4.2).",
    ),
    "provisions.rho_torsion_2012": (
        "{mark}: torsi berlebihan (H1b) membuat ρ = 1,3 pada KDS D sampai F. Pasal 7.3.4.2 tidak menyatakannya, tetapi H1b menggagalkan kedua jalan menuju 1,0, kecuali pada sistem yang tidak diuji oleh Tabel 12.",
        "{mark}: extreme torsion (H1b) gives ρ = 1.3 in KDS D to F. Clause 7.3.4.2 does not say so, but H1b fails both ways to 1.0, save for systems on which Tabel 12 sets no test.",
    ),
    "provisions.zeta_2002": (
        "{mark}: koefisien ζ untuk batas periode 2002.",
        "{mark}: the coefficient ζ of the 2002 limit on the period.",
    ),
    "provisions.psi_2002": (
        "{mark}: koefisien ψ untuk gempa vertikal 2002.",
        "{mark}: the coefficient ψ of the 2002 vertical earthquake.",
    ),
    "provisions.mass_2002": (
        "{mark}: syarat partisipasi massa 90% pada 2002. Di sini semua ragam disertakan.",
        "{mark}: the 90% mass participation of 2002. All modes are included here.",
    ),
    "provisions.drift_2002": (
        "{mark}: batas simpangan layan 2002, yang terkecil dari 0,03 h/R dan 30 mm.",
        "{mark}: the 2002 service drift limit, the smaller of 0.03 h/R and 30 mm.",
    ),
    "provisions.use_2002": (
        "{mark}: edisi 2002 tidak mengenal kategori risiko. I diambil dari golongan yang terdekat dengan "
        "fungsi bangunan; tanpa fungsi, 1,4 untuk kategori IV dan 1,0 untuk lainnya.[[ Tetapkan sendiri "
        "dengan {--importance}.]]",
        "{mark}: the 2002 edition has no risk categories. I is that of the class nearest to the building's "
        "use; with no use, 1.4 for category IV and 1.0 for the others.[[ Set it yourself with {--importance}.]]",
    ),
    "provisions.short_period_2002": (
        "{mark}: untuk T di bawah 0,2 s, gaya statik 2002 memakai Am dan bukan cabang naik spektrum, sisi "
        "yang aman.",
        "{mark}: for T under 0.2 s the 2002 static force uses Am rather than the spectrum's rising branch, "
        "the safe side.",
    ),
}
