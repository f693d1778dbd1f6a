"""The spectrum: its figures' names, its notes and its refusals."""

TEXTS = {
    "spectrum.class_SA": ("batuan keras", "hard rock"),
    "spectrum.class_SB": ("batuan", "rock"),
    "spectrum.class_SC": ("tanah keras", "hard soil"),
    "spectrum.class_SD": ("tanah sedang", "medium soil"),
    "spectrum.class_SE": ("tanah lunak", "soft soil"),
    "spectrum.class_SF": ("tanah khusus", "special soil"),
    "spectrum.fa": (
        "Koefisien situs periode pendek, kelas {site_class}",
        "Short-period site coefficient, class {site_class}",
    ),
    "spectrum.fv": (
        "Koefisien situs periode 1 detik, kelas {site_class}",
        "Site coefficient at 1 s, class {site_class}",
    ),
    "spectrum.fpga": (
        "Koefisien situs untuk PGA, kelas {site_class}",
        "Site coefficient for PGA, class {site_class}",
    ),
    "spectrum.pgam": ("Percepatan tanah puncak di situs", "Peak ground acceleration at the site"),
    "spectrum.sms": ("Percepatan spektral MCER periode pendek", "Short-period MCER spectral acceleration"),
    "spectrum.sm1": ("Percepatan spektral MCER periode 1 detik", "MCER spectral acceleration at 1 s"),
    "spectrum.sds": (
        "Percepatan spektral desain periode pendek",
        "Short-period design spectral acceleration",
    ),
    "spectrum.sd1": ("Percepatan spektral desain periode 1 detik", "Design spectral acceleration at 1 s"),
    "spectrum.t0": ("Awal bagian datar spektrum", "Start of the plateau"),
    "spectrum.ts": ("Akhir bagian datar spektrum", "End of the plateau"),
    "spectrum.sa_ramp": (
        "Percepatan spektral desain pada bagian naik, T = {period:.4g} detik",
        "Design spectral acceleration on the ramp, T = {period:.4g} s",
    ),
    "spectrum.sa_plateau": (
        "Percepatan spektral desain pada bagian datar, T = {period:.4g} detik",
        "Design spectral acceleration on the plateau, T = {period:.4g} s",
    ),
    "spectrum.sa_descent": (
        "Percepatan spektral desain pada bagian turun, T = {period:.4g} detik",
        "Design spectral acceleration on the descent, T = {period:.4g} s",
    ),
    "spectrum.sa_tail": (
        "Percepatan spektral desain setelah TL, T = {period:.4g} detik",
        "Design spectral acceleration beyond TL, T = {period:.4g} s",
    ),
    "spectrum.mcer": ("Percepatan spektral MCER", "MCER spectral acceleration"),
    "spectrum.coefficients": ("Koefisien situs Fa, Fv, dan FPGA", "Site coefficients Fa, Fv and FPGA"),
    "spectrum.samv_short": (
        "Spektrum vertikal MCER, Tv sampai 0,025 detik",
        "Vertical MCER spectrum, Tv up to 0.025 s",
    ),
    "spectrum.samv_ramp": (
        "Spektrum vertikal MCER, Tv 0,025 sampai 0,05 detik",
        "Vertical MCER spectrum, Tv 0.025 to 0.05 s",
    ),
    "spectrum.samv_plateau": (
        "Spektrum vertikal MCER, Tv 0,05 sampai 0,15 detik",
        "Vertical MCER spectrum, Tv 0.05 to 0.15 s",
    ),
    "spectrum.samv_descent": (
        "Spektrum vertikal MCER, Tv 0,15 sampai 2 detik",
        "Vertical MCER spectrum, Tv 0.15 to 2 s",
    ),
    "spectrum.samv_floor": (
        "Spektrum vertikal MCER, paling sedikit setengah spektrum horizontal",
        "Vertical MCER spectrum, at least half the horizontal one",
    ),
    "spectrum.cv": ("Koefisien vertikal", "Vertical coefficient"),
    "spectrum.sav": (
        "Percepatan spektral desain vertikal",
        "Vertical design spectral acceleration",
    ),
    "spectrum.a0_2002": (
        "Percepatan puncak muka tanah, wilayah {zone}, {soil}",
        "Peak ground acceleration, zone {zone}, {soil}",
    ),
    "spectrum.am_2002": (
        "Percepatan respons maksimum, wilayah {zone}, {soil}",
        "Greatest response acceleration, zone {zone}, {soil}",
    ),
    "spectrum.ar_2002": (
        "Pembilang kurva Ar/T, wilayah {zone}, {soil}",
        "Numerator of the Ar/T curve, zone {zone}, {soil}",
    ),
    "spectrum.tc_2002": ("Waktu getar alami sudut, {soil}", "Corner period, {soil}"),
    "spectrum.sf": (
        "Kelas situs SF (tanah khusus) tidak memiliki koefisien dalam tabel: {title} ({clause}) mensyaratkan "
        "investigasi geoteknik dan analisis respons spesifik-situs.{ways}",
        "Site class SF (special soil) has no tabulated coefficients: {title} ({clause}) requires a "
        "geotechnical investigation and a site-specific response analysis.{ways}",
    ),
    "spectrum.sf_ways": (
        "[[ Berikan hasilnya pada {--site-study}, atau isi {--sf-reason} untuk memeriksa pengecualian pada 5.3.1.]]",
        "[[ Give its result as {--site-study}, or use {--sf-reason} to check the exceptions of 5.3.1.]]",
    ),
    "spectrum.not_offered": (
        "{what} tidak tersedia untuk {title}. Pilih salah satu dari: {offered}.",
        "{what} is not offered under {title}. Choose one of: {offered}.",
    ),
    "spectrum.sf_typed": (
        "Pada kelas situs SF, SDS dan SD1 harus berasal dari analisis respons spesifik-situs. Batas bawah 80% "
        "dari spektrum kelas SE (6.10.3) baru diterapkan jika spektrumnya diberikan pada {--site-study}.",
        "On site class SF, SDS and SD1 must come from a site-specific response analysis. The floor of 80% "
        "of the class SE spectrum (6.10.3) is only applied when the spectrum is given as {--site-study}.",
    ),
    "spectrum.bad_site_class": (
        "“{value}” bukan kelas situs. Pilih SA, SB, SC (keras), SD (sedang), SE (lunak), "
        "unknown (tanah belum diketahui), atau SB-unmeasured (batuan tanpa pengukuran vs).",
        "“{value}” is not a site class. Choose SA, SB, SC (hard), SD (medium), SE (soft), "
        "unknown, or SB-unmeasured (rock with no measured vs).",
    ),
    "spectrum.needs_site_class": (
        "Kelas situs belum diisi. Pada {--site-class}, pilih SA sampai SE, atau unknown jika tanah belum diselidiki.",
        "The site class is missing. For {--site-class}, choose SA to SE, or unknown if the soil is not investigated.",
    ),
    "spectrum.needs_zone": (
        "SNI 03-1726-2002 memakai wilayah gempa 1 sampai 6, bukan Ss dan S1 atau SDS dan SD1.",
        "SNI 03-1726-2002 needs a zone from 1 to 6, not Ss and S1 or SDS and SD1.",
    ),
    "spectrum.needs_ss_s1": (
        "{title} memerlukan Ss dan S1, keduanya, atau SDS dan SD1.",
        "{title} needs both Ss and S1, or SDS and SD1.",
    ),
    "spectrum.needs_sds_sd1": (
        "SDS dan SD1 harus diisi keduanya, atau tidak sama sekali.",
        "Give both SDS and SD1, or neither.",
    ),
    "spectrum.no_rock_2002": (
        "SNI 03-1726-2002 tidak mengenal kelas {site_class}: pilih tanah keras (SC), sedang (SD), atau lunak (SE).",
        "SNI 03-1726-2002 has no class {site_class}: choose hard (SC), medium (SD) or soft soil (SE).",
    ),
    "spectrum.s1_over_ss": (
        "S1 = {s1} g lebih besar daripada Ss = {ss} g.[[ Periksa apakah keduanya tertukar.]]",
        "S1 = {s1} g is greater than Ss = {ss} g.[[ Check that they are not swapped.]]",
    ),
    "spectrum.sd1_over_sds": (
        "SD1 = {sd1} g terlalu besar dibandingkan SDS = {sds} g untuk tanah ini.[[ Periksa apakah keduanya tertukar.]]",
        "SD1 = {sd1} g is too large beside SDS = {sds} g for this soil.[[ Check that they are not swapped.]]",
    ),
    "spectrum.out_of_proportion": (
        "{name} = {value:.4g} g tidak sebanding dengan {other} = {beside:.4g} g. Periksa kedua angka itu dan letak komanya.",
        "{name} = {value:.4g} g is out of proportion to {other} = {beside:.4g} g. Check both figures and their decimal marks.",
    ),
    "spectrum.on_any": ("pada kelas situs mana pun", "on any site class"),
    "spectrum.on_class": ("pada kelas situs {site_class}", "on site class {site_class}"),
    "spectrum.on_sf": (
        "pada kelas situs SF (80% dari kelas SE; 6.10.4)",
        "on site class SF (80% of class SE; 6.10.4)",
    ),
    "spectrum.typed_under": (
        "{name} = {value:.4g} g tidak cocok dengan {source} = {mapped:.4g} g, yang memberi {name} paling sedikit "
        "{bound:.3f} g {where}. KDS dan gaya gempa memakai angka yang diketik, sehingga bisa terlalu rendah.",
        "{name} = {value:.4g} g does not fit {source} = {mapped:.4g} g, which gives an {name} of at least "
        "{bound:.3f} g {where}. The KDS and the forces use the typed value, so they may be too low.",
    ),
    "spectrum.typed_over": (
        "{name} = {value:.4g} g tidak cocok dengan {source} = {mapped:.4g} g, yang memberi {name} paling besar "
        "{bound:.3f} g {where}. Jika {source} terlalu kecil, ketentuan yang bergantung padanya bisa terlewat.",
        "{name} = {value:.4g} g does not fit {source} = {mapped:.4g} g, which gives an {name} of at most "
        "{bound:.3f} g {where}. If {source} is too low, the rules that depend on it may be missed.",
    ),
    "spectrum.tl_unknown": (
        "TL tidak diketahui, sehingga cabang 1/T diteruskan (sisi aman). Di beberapa tempat TL hanya 4 detik[[, "
        "jadi untuk periode yang lebih panjang, isikan TL]].",
        "TL is not known, so the 1/T branch continues, which is the safe side. In some places TL is only 4 s[[, "
        "so enter it for any longer period]].",
    ),
    "spectrum.tl_needed": (
        "Ada periode yang melampaui {shortest:g} detik, sedangkan TL tidak diketahui.[[ Isikan TL ({--tl}) dari aplikasi "
        "resmi.]] Tanpa TL, cabang 1/T diteruskan, sehingga hasilnya bisa terlalu besar.",
        "A period passes {shortest:g} s, and TL is not known.[[ Enter TL ({--tl}) from the official app.]] Without it "
        "the 1/T branch continues, so the result may be too large.",
    ),
    "spectrum.tl_unused": (
        "{title} tidak memiliki cabang TL, sehingga TL tidak dipakai.",
        "{title} has no TL branch, so TL is not used.",
    ),
    "spectrum.unknown_soil_2019": (
        "Tanah belum diketahui: dipakai kelas situs SE ({clause}), dengan Fa dan FPGA minimal 1,2. Menerapkan "
        "batas itu hanya pada tanah yang belum diketahui adalah tafsiran atas pasal 6.2.",
        "The soil is unknown: site class SE is used ({clause}), with Fa and FPGA at least 1.2. Applying that "
        "floor to unknown soil alone is an interpretation of clause 6.2.",
    ),
    "spectrum.unknown_soil_2012": (
        "Tanah belum diketahui: dipakai kelas situs SE ({clause}). Edisi ini tidak memiliki batas bawah Fa.",
        "The soil is unknown: site class SE is used ({clause}). This edition has no floor on Fa.",
    ),
    "spectrum.unknown_soil_2002": (
        "Tanah belum diketahui: dipakai tanah lunak, yang spektrumnya tertinggi. Ini pilihan di sisi aman, "
        "bukan ketentuan SNI 03-1726-2002.",
        "The soil is unknown: soft soil is used, as its spectrum is the highest. This is a choice on the safe "
        "side, not a rule of SNI 03-1726-2002.",
    ),
    "spectrum.unmeasured_rock_2019": (
        "Batuan kelas SB tanpa pengukuran kecepatan gelombang geser: Fa = Fv = FPGA = 1,0 ({clause}).",
        "Rock of class SB with no measured shear-wave velocity: Fa = Fv = FPGA = 1.0 ({clause}).",
    ),
    "spectrum.unmeasured_rock_2012": (
        "Pasal {clause} edisi ini tidak mengatur batuan yang tidak diukur; dipakai baris SB, yang bernilai 1,0.",
        "Clause {clause} of this edition has no rule for unmeasured rock; the SB row is used, which is 1.0.",
    ),
    "spectrum.rock_conditions": (
        "Kelas SA dan SB tidak berlaku jika ada lebih dari 3 m tanah antara fondasi dan batuan. SA memerlukan "
        "vs terukur; batuan lunak atau lapuk tanpa pengukuran masuk kelas SC.",
        "Classes SA and SB are barred when over 3 m of soil lies between the foundation and the rock. SA needs "
        "a measured vs; softer or weathered rock without a measurement is SC.",
    ),
    "spectrum.zone_1_unverified": (
        "Nilai wilayah gempa 1 belum diverifikasi terhadap naskah standar.",
        "The values of zone 1 are unverified against the standard's text.",
    ),
    "spectrum.a0_unverified": (
        "A0 = {a0} g belum diverifikasi: sumber lain mencantumkan {other} g. Hanya T di bawah 0,2 detik yang terpengaruh.",
        "A0 = {a0} g is unverified: another source has {other} g. Only periods under 0.2 s are affected.",
    ),
    "spectrum.no_vertical": (
        "Spektrum vertikal hanya ada pada edisi 2019, dan memerlukan Ss serta kelas situs.",
        "Only the 2019 edition has a vertical spectrum, and it needs Ss and the site class.",
    ),
    "spectrum.vertical_scope": (
        "Spektrum vertikal (6.11) berlaku untuk KDS C sampai F dan sampai Tv = 2 detik; di atas itu diperlukan "
        "analisis spesifik-situs.",
        "The vertical spectrum (6.11) applies to KDS C to F and up to Tv = 2 s; beyond that a site-specific "
        "analysis is needed.",
    ),
}
