"""Non-building structures."""

TEXTS = {
    # Refusals
    "nonbuilding.what": ("Perhitungan struktur nongedung", "The calculation of non-building structures"),
    "nonbuilding.unknown": (
        "Struktur “{value}” tidak dikenal. Pakai kode NB.1 sampai NB.25 atau NN.1 sampai NN.35, sistem {at[systems_table]} seperti C.5, atau nama seperti cerobong baja.",
        "The structure “{value}” is not known. Use an id from NB.1 to NB.25 or NN.1 to NN.35, a system of {at[systems_table]} such as C.5, or a name such as steel chimney.",
    ),
    "nonbuilding.several": (
        "Struktur “{value}” belum jelas. Pakai kodenya, misalnya salah satu dari: {rows}.",
        "It is not clear which structure “{value}” is. Use its id, perhaps one of: {rows}.",
    ),
    "nonbuilding.no_period": (
        "Isikan {--period} dari analisis, atau data untuk rumus Rayleigh. Periode pendekatan Ta tidak boleh dipakai untuk struktur nongedung ({at[nonbuilding_period]}).",
        "Give {--period} from an analysis, or the figures for Rayleigh's formula. The approximate period Ta is not allowed for non-building structures ({at[nonbuilding_period]}).",
    ),
    "nonbuilding.two_periods": (
        "Isikan {--period} atau data untuk rumus Rayleigh, jangan keduanya.",
        "Give {--period} or the figures for Rayleigh's formula, not both.",
    ),
    "nonbuilding.uneven_levels": (
        "Rumus Rayleigh memerlukan berat, gaya, dan defleksi yang sama banyak, tetapi ada {weights}, {forces}, dan {deflections}.",
        "Rayleigh's formula needs as many weights as forces and deflections, but there are {weights}, {forces} and {deflections}.",
    ),
    "nonbuilding.no_reference": (
        "Minimum yang lebih rendah itu hanya untuk tangki dan bejana baja serta cerobong beton, sedangkan {id} bukan salah satunya (10.3.1).",
        "The lower minimums are only for steel tanks and vessels and for concrete chimneys, and {id} is not one (10.3.1).",
    ),
    "nonbuilding.no_lower_minimum": (
        "Edisi ini tidak memiliki minimum yang lebih rendah untuk tangki menurut standar acuan ({at[nonbuilding]}). Hapus {--reference-standard}.",
        "This edition has no lower minimums for tanks to a reference standard ({at[nonbuilding]}). Leave out {--reference-standard}.",
    ),
    "nonbuilding.no_pipe_rack": (
        "Batas tinggi khusus rak pipa hanya ada untuk {rows} ({at[like_table]}).",
        "Pipe racks have height limits of their own only under {rows} ({at[like_table]}).",
    ),
    "nonbuilding.too_far": (
        "Defleksi elastik {deflection:g} m tidak masuk akal pada struktur setinggi {height:g} m. Isikan dalam meter, bukan mm.",
        "An elastic deflection of {deflection:g} m is not credible on a structure {height:g} m high. Give it in metres, not mm.",
    ),
    # The working
    "nonbuilding.r": ("Koefisien modifikasi respons", "Response modification coefficient"),
    "nonbuilding.omega0": ("Faktor kuat lebih", "Overstrength factor"),
    "nonbuilding.cd": ("Faktor pembesaran defleksi", "Deflection amplification factor"),
    "nonbuilding.t": ("Periode fundamental dari analisis", "Fundamental period from an analysis"),
    "nonbuilding.rayleigh": (
        "Periode Rayleigh struktur nongedung",
        "Rayleigh period of a non-building structure",
    ),
    "nonbuilding.rigid": (
        "Koefisien struktur kaku, T < 0,06 s",
        "Coefficient of a rigid structure, T < 0.06 s",
    ),
    "nonbuilding.lower": (
        "Batas bawah Cs untuk struktur tidak serupa gedung",
        "Lower bound on Cs for a structure unlike a building",
    ),
    "nonbuilding.lower_s1": (
        "Batas bawah Cs untuk struktur tidak serupa gedung bila S1 ≥ 0,6 g",
        "Lower bound on Cs for a structure unlike a building where S1 ≥ 0.6 g",
    ),
    "nonbuilding.lower_reference": (
        "Batas bawah Cs menurut AWWA, API, atau ACI 307",
        "Lower bound on Cs with AWWA, API or ACI 307",
    ),
    "nonbuilding.lower_s1_reference": (
        "Batas bawah Cs menurut AWWA, API, atau ACI 307 bila S1 ≥ 0,6 g",
        "Lower bound on Cs with AWWA, API or ACI 307 where S1 ≥ 0.6 g",
    ),
    "nonbuilding.cs": (
        "Koefisien respons seismik struktur nongedung",
        "Seismic response coefficient of a non-building structure",
    ),
    "nonbuilding.v": ("Gaya geser dasar struktur nongedung", "Base shear of a non-building structure"),
    "nonbuilding.v_kds_a": (
        "Gaya lateral struktur nongedung pada KDS A",
        "Lateral force on a non-building structure in KDS A",
    ),
    "nonbuilding.height_limit": (
        "Batas tinggi struktur nongedung",
        "Height limit of a non-building structure",
    ),
    # Verdicts
    "nonbuilding.barred": ("{id} tidak boleh dipakai pada KDS {kds}.", "{id} is not permitted in KDS {kds}."),
    "nonbuilding.too_tall": (
        "{id} tidak boleh setinggi {height:g} m: batasnya pada KDS {kds} adalah {limit:g} m.",
        "{id} is not permitted at {height:g} m: its limit in KDS {kds} is {limit:g} m.",
    ),
    "nonbuilding.within": (
        "Tinggi {height:g} m tidak melebihi batas {limit:g} m pada KDS {kds}.",
        "The height of {height:g} m is within the limit of {limit:g} m in KDS {kds}.",
    ),
    "nonbuilding.unlimited": (
        "{id} tidak dibatasi tingginya pada KDS {kds}.",
        "{id} has no height limit in KDS {kds}.",
    ),
    "nonbuilding.plain_wall": (
        "Pada KDS {kds} dinding atau pagar ini boleh dipakai hanya bila bukan dari pasangan bata, beton, atau bata ringan tanpa tulangan (10.5.8.2).",
        "In KDS {kds} the wall or fence is permitted only if it is not of plain masonry, plain concrete or plain AAC (10.5.8.2).",
    ),
    "nonbuilding.sloshing": ("Guncangan cairan belum diperiksa.", "Sloshing has not been checked."),
    # Notes
    "nonbuilding.period_long": (
        "Periode {t:.3g} s terlalu panjang untuk struktur setinggi {height:g} m. Periksa angka dan satuannya.",
        "A period of {t:.3g} s is very long for a structure {height:g} m high. Check the figures and their units.",
    ),
    "nonbuilding.weights_differ": (
        "Berat massa-massa untuk rumus Rayleigh berjumlah {total:.1f} kN, padahal W = {weight:.1f} kN.",
        "The weights for Rayleigh's formula add up to {total:.1f} kN, but W = {weight:.1f} kN.",
    ),
    "nonbuilding.misprint_rayleigh": (
        "Persamaan {at[rayleigh_equation]} mencetak gaya pada pembilangnya. Itu dibaca sebagai salah cetak, dan di sini dipakai berat.",
        "Equation {at[rayleigh_equation]} prints forces in its numerator. That is read as a misprint, and weights are used here.",
    ),
    "nonbuilding.misprint_masonry": (
        "Tabel 29 mencetak batas 15 m pada KDS D sampai F, padahal KDS C melarangnya. Itu dibaca sebagai salah cetak, sehingga struktur ini tidak diizinkan.",
        "Tabel 29 prints a limit of 15 m in KDS D to F, though KDS C bars it. That is read as a misprint, so the structure is not permitted.",
    ),
    "nonbuilding.tank": (
        "Untuk tangki, guncangan cairan dan isolasi dasar berada di luar cakupan: V menganggap seluruh isinya bergerak bersama tangki. Tangki cairan di atas tanah pada kategori risiko IV, atau yang diameternya lebih dari 6,1 m, harus dihitung dengan guncangan cairan (10.6.6.1).",
        "For a tank, sloshing and base isolation are out of scope: V takes all its contents to move with it. A ground-supported liquid tank in risk category IV, or over 6.1 m across, must be designed for sloshing (10.6.6.1).",
    ),
    "nonbuilding.tank_by_reference": (
        "Untuk tangki, guncangan cairan berada di luar cakupan: V menganggap seluruh isinya bergerak bersama tangki. Gaya desain tidak boleh kurang dari gaya menurut dokumen acuan tangki itu ({at[nonbuilding]}), yang tidak diperiksa di sini.",
        "For a tank, sloshing is out of scope: V takes all its contents to move with it. The design force may not be less than that of the tank's reference document ({at[nonbuilding]}), which is not checked here.",
    ),
    "nonbuilding.tank_details": (
        "Tangki dan bejana juga memakai spektrum vertikal, dengan R = 1 kecuali untuk gaya cincin hidrodinamik (10.1.4). Ω0 berlaku untuk sambungannya menurut 10.6.3; catatan Tabel 29 mencetak 15.7.3, yang dibaca sebagai salah cetak.",
        "Tanks and vessels also take the vertical spectrum, with R = 1 except for hydrodynamic hoop forces (10.1.4). Ω0 applies to their connections by 10.6.3; the note of Tabel 29 prints 15.7.3, which is read as a misprint.",
    ),
    "nonbuilding.reference_minimum": (
        "Minimum persamaan 103 dan 104 dipakai. Gaya geser minimum dari dokumen acuannya sendiri tetap berlaku bila lebih besar, dan tidak diperiksa di sini.",
        "The minimums of equations 103 and 104 are used. The reference document's own minimum shear still holds if it is larger, and is not checked here.",
    ),
    "nonbuilding.s1_unknown": (
        "S1 tidak diketahui, sehingga batas bawah Cs untuk S1 ≥ 0,6 g belum diperiksa.[[ Isikan {--s1}.]]",
        "S1 is not known, so the lower bound on Cs for S1 ≥ 0.6 g is not checked.[[ Give {--s1}.]]",
    ),
    "nonbuilding.s1_interval": (
        "Interval S1 mencapai {high:.3f} g. Pada nilai itu, batas bawah dari S1 menaikkan Cs menjadi paling sedikit {cs:.4f}.",
        "The interval of S1 reaches {high:.3f} g. At that value, the lower bound from S1 raises Cs to at least {cs:.4f}.",
    ),
    "nonbuilding.shallow_foundation": (
        "Jika tanahnya berpotensi likuifaksi, fondasi dangkal dilarang, kecuali fondasi, struktur, dan sambungannya terbukti mampu menahan hilangnya kuat tanah, sebaran lateral, dan penurunan pada MCEG (10.3.10.1).",
        "If the soil may liquefy, shallow foundations are barred, unless the foundation, the structure and their connections are shown to take the lost soil strength, the lateral spread and the settlements under MCEG (10.3.10.1).",
    ),
    "nonbuilding.rack": (
        "Rak dihitung dua kali: semua tingkat terisi 67%, dan hanya tingkat teratas terisi penuh (10.4.3.3.2).",
        "A rack is designed twice: with every level 67% full, and with only the top level full (10.4.3.3.2).",
    ),
    "nonbuilding.column_base": (
        "Dasar kolom didesain untuk yang lebih kecil dari Mn kolom dan momen dengan kuat lebih (Tabel 28).",
        "The column base takes the lesser of the column's Mn and the moment with overstrength (Tabel 28).",
    ),
    "nonbuilding.raised_limit": (
        "Pasal 7.2.5.4 dapat menaikkan batas tinggi ini, tetapi tidak diterapkan di sini. Catatan Tabel 28 mencetak 12.2.5.4, yang dibaca sebagai salah cetak.",
        "Clause 7.2.5.4 may raise this height limit, but is not applied here. The notes of Tabel 28 print 12.2.5.4, which is read as a misprint.",
    ),
    "nonbuilding.complete_frame": (
        "Struktur ini memerlukan rangka pemikul beban vertikal yang lengkap (Tabel 29).",
        "This structure needs a complete frame for its vertical load (Tabel 29).",
    ),
    "nonbuilding.buckling": (
        "Pemeriksaan tekuk 10.6.10.5 berlaku pada semua kategori risiko. Catatan Tabel 29 mencetak 15.7.10.5, yang dibaca sebagai salah cetak.",
        "The buckling check of 10.6.10.5 applies in every risk category. The note of Tabel 29 prints 15.7.10.5, which is read as a misprint.",
    ),
    "nonbuilding.tabel_12": (
        "Batas tinggi {at[systems_table]} dipakai tanpa catatan kakinya. Perhitungan gaya geser dasar gedung memeriksa catatan itu.",
        "The height limit of {at[systems_table]} is used without its footnotes. The base shear of a building checks those.",
    ),
    "nonbuilding.kds_a": (
        "Pada KDS A hanya gaya lateral 1% dari berat yang disyaratkan (6.6).",
        "In KDS A only a lateral force of 1% of the weight is required (6.6).",
    ),
    "nonbuilding.rho_one": (
        "Faktor redundansi ρ adalah 1 ({at[nonbuilding_rho]}).",
        "The redundancy factor ρ is 1 ({at[nonbuilding_rho]}).",
    ),
    "nonbuilding.like_building": (
        "Struktur ini menyerupai gedung, sehingga ρ (7.3.4) dan pilihan metode analisis (7.6) mengikuti aturan gedung. Keduanya tidak diperiksa di sini.",
        "This structure is like a building, so ρ (7.3.4) and the choice of analysis (7.6) follow the rules for buildings. Neither is checked here.",
    ),
    "nonbuilding.scope": (
        "Hasil ini untuk struktur yang berdiri di tanah, dengan W termasuk isi normalnya ({at[nonbuilding_weight]}). Struktur yang dipikul struktur lain mengikuti {at[nonbuilding_carried]}.",
        "This result is for a structure that stands on the ground, with its normal contents in W ({at[nonbuilding_weight]}). One that is carried by another structure follows {at[nonbuilding_carried]}.",
    ),
}
