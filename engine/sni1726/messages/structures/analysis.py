"""Remarks on a building's period, base shear and modes."""

TEXTS = {
    "analysis.bare_r": (
        "R diisikan langsung, jadi izin dan batas tinggi sistem struktur tidak diperiksa.",
        "R was typed, so whether the system is allowed, and to what height, is not checked.",
    ),
    "analysis.factors_from_system": (
        "Cd dan Ω0 yang diisikan tidak dipakai: nilai sistem {id} yang berlaku.",
        "The typed Cd and Ω0 are not used: those of system {id} count.",
    ),
    "analysis.frame_assumed": (
        "Jenis rangka tidak diisi, jadi Ta memakai baris sistem lainnya (Ct = 0,0488; x = 0,75).[[ Untuk "
        "rangka momen, pilih {--system} atau {--frame}.]]",
        "No kind of frame was given, so Ta uses the row for other systems (Ct = 0.0488, x = 0.75).[[ For a "
        "moment frame, choose {--system} or {--frame}.]]",
    ),
    "analysis.period_capped": (
        "Periode hasil analisis {computed:.4g} s melampaui Cu Ta, jadi {t_max:.4g} s yang dipakai.",
        "The computed period of {computed:.4g} s is over Cu Ta, so {t_max:.4g} s is used.",
    ),
    "analysis.period_below_ta": (
        "Periode hasil analisis {computed:.4g} s dipakai apa adanya meskipun di bawah Ta = {ta:.4g} s: "
        "standar tidak menetapkan batas bawah.",
        "The computed period of {computed:.4g} s is used as it is, though under Ta = {ta:.4g} s: the "
        "standard sets no lower limit.",
    ),
    "analysis.period_implausible": (
        "Periode {computed:.4g} s jauh dari Ta = {ta:.4g} s.[[ Periksa massa, kekakuan dan satuannya.]]",
        "The period of {computed:.4g} s is far from Ta = {ta:.4g} s.[[ Check the masses, the stiffnesses and "
        "their units.]]",
    ),
    "analysis.s1_unknown": (
        "S1 tidak diisi, jadi batas bawah Cs untuk S1 ≥ 0,6 g (0,5 S1 Ie/R) tidak dapat diperiksa.[[ Isikan "
        "S1.]]",
        "S1 was not given, so the lower bound on Cs for S1 ≥ 0.6 g (0.5 S1 Ie/R) could not be checked.[[ "
        "Enter S1.]]",
    ),
    "analysis.s1_interval": (
        "Estimasi S1 bisa mencapai {high:.3f} g, dan batas bawah untuk S1 ≥ 0,6 g akan menaikkan Cs.[[ "
        "Pastikan nilai resminya.]]",
        "The estimate of S1 may reach {high:.3f} g, where the lower bound for S1 ≥ 0.6 g would raise Cs.[[ "
        "Confirm the official value.]]",
    ),
    "analysis.short_period_offer": (
        "Jika diafragmanya kaku dan periodenya pendek pada kedua arah, pengecualian 6.5 mengizinkan KDS "
        "{kds}. Pengecualian itu tidak dipakai[[; nyatakan dengan {--short-period-kds}]].",
        "With rigid diaphragms and short periods in both directions, the exception of 6.5 would allow KDS "
        "{kds}. It has not been used[[; claim it with {--short-period-kds}]].",
    ),
    "analysis.short_period_used": (
        "KDS {kds} menurut SDS saja dipakai, bukan {instead} (6.5), atas pernyataan pengguna: syarat periode "
        "dipenuhi pada kedua arah, dan diafragmanya kaku, atau fleksibel dengan bentang sampai 12 m.",
        "KDS {kds} by SDS alone is used in place of {instead} (6.5) on the user's word: the periods qualify in "
        "both directions, and the diaphragms are rigid, or flexible with spans up to 12 m.",
    ),
    "analysis.short_period_refused": (
        "Pengecualian KDS periode pendek tidak dipakai. Syarat yang tidak dipenuhi: {unmet}.",
        "The short-period KDS exception was not used. It needs: {unmet}.",
    ),
    "analysis.short_period_no_gain": (
        "Pengecualian KDS periode pendek tidak mengubah KDS di sini.",
        "The short-period KDS exception does not change the KDS here.",
    ),
    "analysis.low_rise_used": (
        "Batas untuk bangunan rendah beraturan (7.8.1.3) dipakai atas pernyataan pengguna: SDS = {capped:.4g} "
        "g, bukan {sds:.4g} g. Jumlah tingkat dihitung dari dasar atau muka tanah, mana yang lebih rendah, dan mezanin terhitung satu tingkat.",
        "The cap for low regular buildings (7.8.1.3) is used on the user's word: SDS = {capped:.4g} g in place of "
        "{sds:.4g} g. Storeys count from the base or the grade plane, whichever is lower, and a mezzanine is one.",
    ),
    "analysis.low_rise_soil": (
        "Kelas situs tidak diisi. Batas bangunan rendah tidak berlaku pada SE dan SF.",
        "No site class was given. The cap for low buildings does not hold on SE or SF.",
    ),
    "analysis.low_rise_refused": (
        "Batas untuk bangunan rendah beraturan tidak dipakai. Syarat yang tidak dipenuhi: {unmet}.",
        "The cap for low regular buildings was not used. It needs: {unmet}.",
    ),
    "analysis.low_rise_no_gain": (
        "Batas untuk bangunan rendah beraturan tidak menurunkan SDS di sini.",
        "The cap for low regular buildings does not lower SDS here.",
    ),
    "analysis.needs_s1_below": ("S1 diketahui dan di bawah 0,75 g", "S1 known and under 0.75 g"),
    "analysis.needs_ta_short": ("Ta < 0,8 Ts", "Ta < 0.8 Ts"),
    "analysis.needs_t_short": ("T < Ts", "T < Ts"),
    "analysis.needs_regular": (
        "dinyatakan tanpa ketidakberaturan[[ pada {--irregularities}]]",
        "no irregularity, as stated[[ in {--irregularities}]]",
    ),
    "analysis.needs_five_storeys": (
        "jumlah tingkat diketahui dan paling banyak 5",
        "a known number of storeys of at most 5",
    ),
    "analysis.needs_half_second": ("T ≤ 0,5 s", "T ≤ 0.5 s"),
    "analysis.needs_rho_one": ("ρ = 1", "ρ = 1"),
    "analysis.needs_not_soft": ("kelas situs bukan SE atau SF", "a site class other than SE and SF"),
    "analysis.needs_low_risk": ("kategori risiko I atau II", "risk category I or II"),
    "analysis.needs_ss_known": ("Ss diketahui", "a known Ss"),
    "analysis.kds_a": (
        "KDS A hanya mensyaratkan gaya lateral 0,01 kali berat setiap tingkat, seluruhnya {force:.2f} kN. V "
        "dan pemeriksaan lain di sini mengikuti prosedur lengkap, yang tidak pernah lebih kecil.",
        "KDS A asks only for a lateral force of 0.01 of each level's weight, {force:.2f} kN in all. V and "
        "the other checks here follow the full procedure, which never gives less.",
    ),
    "analysis.unscaled": (
        "Faktor skala ini g Ie/R, sebelum penskalaan.[[ Jika gaya geser dasar ragam model Anda kurang dari "
        "{least:.2f} kN, isikan pada {--modal-shear} untuk mendapat faktor akhirnya.]]",
        "This scale factor is g Ie/R, before scaling.[[ If your model's modal base shear is under {least:.2f} "
        "kN, enter it as {--modal-shear} to get the final factor.]]",
    ),
    "analysis.modal_shear_implausible": (
        "Gaya geser dasar ragam {vt:.2f} kN jauh dari V = {v:.2f} kN.[[ Pastikan satuannya kN dan modelnya "
        "dijalankan dengan faktor skala {initial:.4f} m/s².]]",
        "The modal base shear of {vt:.2f} kN is far from V = {v:.2f} kN.[[ Make sure that it is in kN and "
        "that the model ran with a scale factor of {initial:.4f} m/s².]]",
    ),
    "analysis.drifts_scaled": (
        "Simpangan hasil analisis ragam di sini sudah dikali {scale:.4g}, karena gaya geser dasar ragamnya "
        "di bawah nilai minimum yang juga berlaku untuk simpangan.",
        "The modal drifts here have been multiplied by {scale:.4g}, because the modal base shear is under a "
        "minimum that also holds for drifts.",
    ),
    "analysis.shear_building": (
        "Model bangunan geser ini satu arah, tanpa torsi dan tanpa lentur keseluruhan. Pakai untuk desain "
        "awal dan pemeriksaan; desain akhir memerlukan model tiga dimensi.",
        "This shear building moves in one direction, with no torsion and no overall bending. Use it for a "
        "first design and for checks; the final design needs a three-dimensional model.",
    ),
    "analysis.own_modes": (
        "Analisis ragam memakai periode, gaya geser dan perpindahannya sendiri, bukan yang diisikan.",
        "The modal analysis uses its own period, base shear and displacements, not those that were entered.",
    ),
    "analysis.unchecked_2002": (
        "Untuk edisi 2002, izin sistem struktur, izin metode statik dan kombinasi beban tidak tercakup.",
        "For the 2002 edition, which systems are allowed, whether the static method is, and the load "
        "combinations are not covered.",
    ),
    "analysis.existing": (
        "I dikali 0,8 atas pernyataan pengguna bahwa izin bangunan terbit sebelum edisi 2002.",
        "I is multiplied by 0.8 on the user's word that the building's permit predates the 2002 edition.",
    ),
    "analysis.no_plan_width": (
        "{--plan-width} tidak diisi. Jika tinggi sedikitnya 3 kali lebar denah, 0,1 V harus bekerja di "
        "puncak; itu belum dimasukkan.",
        "{--plan-width} was not given. Where the height is 3 times the plan's width or more, 0.1 V acts at "
        "the top; that is not included.",
    ),
    "analysis.slender": (
        "Tinggi {ratio:.3g} kali lebar denah, jadi 0,1 V bekerja di puncak dan 0,9 V dibagikan.",
        "The height is {ratio:.3g} times the plan width, so 0.1 V acts at the top and 0.9 V is spread.",
    ),
    "analysis.far_from_rayleigh": (
        "Periode {period:.4g} s menyimpang lebih dari 20% dari periode Rayleigh, {rayleigh:.4g} s.",
        "The period of {period:.4g} s is more than 20% from the Rayleigh period, {rayleigh:.4g} s.",
    ),
    "analysis.no_period_2002": (
        "Periode tidak diisi, jadi C1 diambil pada puncak spektrum, Am, sisi yang aman.",
        "No period was given, so C1 is the spectrum's plateau, Am, the safe side.",
    ),
    "analysis.zeta_unchecked": (
        "Jumlah tingkat tidak diisi, jadi batas T < ζ n tidak diperiksa.",
        "The number of storeys was not given, so the limit T < ζ n is not checked.",
    ),
    "analysis.too_flexible": (
        "T = {period:.4g} s tidak di bawah ζ n = {t_max:.4g} s: bangunan terlalu fleksibel menurut edisi "
        "2002. V tetap dihitung dengan T itu.",
        "T = {period:.4g} s is not under ζ n = {t_max:.4g} s: the building is too flexible for the 2002 "
        "edition. V still uses that T.",
    ),
    "analysis.nominal_2002": (
        "Edisi 2002 memakai R, faktor keutamaan dan periode ulang sendiri, jadi rasio gaya gesernya bukan "
        "hanya perubahan peta.",
        "The 2002 edition has its own R, importance factor and return period, so a ratio of base shears is "
        "more than a change of map.",
    ),
    "analysis.change_needs_period": (
        "Tanpa periode, edisi 2002 memakai puncak spektrumnya, sehingga V gedung setinggi ini terlalu besar untuk dibandingkan. Isikan {--period} untuk mendapat rasionya.",
        "With no period the 2002 edition takes its plateau, so its V for a building this tall is too large to compare. Give {--period} for the ratios.",
    ),
    "analysis.change_estimated": (
        "Sebagian rasio bersandar pada nilai estimasi.[[ Pastikan nilai resminya sebelum menyimpulkan beban "
        "naik atau turun.]]",
        "Some ratios rest on estimated values.[[ Confirm the official ones before concluding that the load "
        "rose or fell.]]",
    ),
    "analysis.drifts_not_scaled": (
        "Simpangan hasil analisis ragam harus dikali {scale:.4g}. Simpangan di sini TIDAK dikali, karena "
        "dianggap akibat gaya statik.[[ Jika perpindahannya berasal dari analisis ragam, pilih modal pada "
        "{--displacements}.]]",
        "Modal drifts must be multiplied by {scale:.4g}. The drifts here were NOT, because they are taken "
        "as those under the static forces.[[ If the displacements come from a modal run, choose modal for "
        "{--displacements}.]]",
    ),
    "analysis.drifts_to_scale": (
        "Kalikan simpangan hasil analisis ragam model dengan {scale:.4g}: Vt di bawah gaya geser "
        "minimum yang juga berlaku untuk simpangan.",
        "Multiply the model's modal drifts by {scale:.4g}: Vt is under a minimum base shear that also "
        "holds for drifts.",
    ),
    "analysis.under_s1_shear": (
        "Vt = {vt:.2f} kN di bawah {shear:.2f} kN, gaya geser dari batas bawah menurut S1 (persamaan 35). "
        "Batas itu tidak menentukan Cs, jadi menurut teks standar simpangan tidak diskalakan. "
        "Jika batas itu menentukan, simpangan dikali sedikitnya {scale:.4g}: pertimbangkan faktor ini.",
        "Vt = {vt:.2f} kN is under {shear:.2f} kN, the shear of the lower bound by S1 (eq 35). That "
        "bound does not set Cs, so by the standard's text drifts are not scaled. If it did, they would be "
        "multiplied by at least {scale:.4g}: consider that factor.",
    ),
    "analysis.importance_by_use": (
        "Golongan pada {--importance} lebih rendah daripada golongan fungsi “{use}”. Yang lebih tinggi, I = "
        "{value}, dipakai.",
        "The class in {--importance} is lower than that of the use “{use}”. The higher, I = {value}, is "
        "used.",
    ),
    "analysis.displacements_carried": (
        "Perpindahan pada tabel adalah milik gaya edisi {edition}. Untuk edisi ini, simpangan setiap "
        "tingkat diskalakan menurut geser tingkat statiknya.",
        "The table's displacements belong to the forces of the {edition} edition. For this edition, each "
        "storey's drift is scaled by its static storey shear.",
    ),
}
