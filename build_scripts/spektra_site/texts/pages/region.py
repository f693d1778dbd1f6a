"""A region's page."""

TEXTS = {
    "region.title": ("Spektrum desain gempa {name}", "Seismic design spectrum of {name}"),
    "region.description": (
        "Spektrum respons SNI 1726:2019 untuk {name}, {province}. Tanah sedang: SDS {sds:.3f} g, "
        "SD1 {sd1:.3f} g, KDS {kds} untuk kategori risiko II ({grade}).",
        "The SNI 1726:2019 response spectrum of {name}, {province}. Medium soil: SDS {sds:.3f} g, "
        "SD1 {sd1:.3f} g, KDS {kds} for risk category II ({grade}).",
    ),
    "region.subtitle": (
        "Spektrum desain SNI 1726 di {seat}",
        "SNI 1726 design spectra at {seat}",
    ),
    "region.estimated": (
        "Bukan nilai resmi: diinterpolasi dari titik resmi di sekitarnya.",
        "Not the official value: interpolated from official points nearby.",
    ),
    "region.get_official": ("Dapatkan nilai resminya", "Get the official value"),
    "region.summary_alt": (
        "Grafik spektrum desain tiap edisi di {name} pada {soil}. Angkanya ada pada tabel.",
        "Chart of each edition's design spectrum at {name} on {soil}. The tables have its figures.",
    ),
    "region.remark_estimated": ("≈ estimasi, bukan nilai resmi", "≈ estimated, not official"),
    "region.remark_digitised": ("≈ 2012: dibaca dari peta", "≈ 2012: read from the map"),
    "region.remark_rough": ("2012: estimasi kasar dari 2019", "2012: rough estimate from 2019"),
    "region.remark_stand_in": ("* aturan 2012 pada peta 2019", "* 2012 rules on the 2019 map"),
    "region.remark_zones": ("{first}–{last}: dugaan wilayah 2002", "{first}–{last}: likely 2002 zones"),
    "region.lead_stand_in": (
        "Nilai 2012 di sini tidak diketahui. Kurva 2012* hanya pengganti: aturan 2012 pada peta 2019.",
        "The 2012 value here is not known. The curve 2012* is only a stand-in: the 2012 rules on the 2019 map.",
    ),
    "region.hint_edition": ("Grafik, parameter, dan sumber", "Chart, parameters and sources"),
    "region.hint_2012": ("Pengganti: aturan 2012 pada peta 2019", "Stand-in: the 2012 rules on the 2019 map"),
    "region.hint_2002": ("Keenam wilayah gempa terhadap 2019", "All six zones against 2019"),
    "region.hint_kds": ("Menurut kategori risiko dan kelas situs", "By risk category and site class"),
    "region.hint_official": (
        "Tiga langkah, dan titik resmi terdekat",
        "Three steps, and the nearest official points",
    ),
    "region.hint_table": ("Spektrum dalam angka", "The spectrum as figures"),
    "region.cite": ("Kutip", "Cite"),
    "region.likely": ("Dugaan", "Likely"),
    "region.pga_m": (
        "PGAM adalah percepatan tanah puncak untuk pemeriksaan likuifaksi.",
        "PGAM is the peak ground acceleration for liquefaction checks.",
    ),
    "region.estimated_2012": (
        "Punya Ss dan S1 dari perhitungan lama?",
        "Have Ss and S1 from an old calculation?",
    ),
    "region.summary_table": ("Ringkasan edisi 2019", "Summary of the 2019 edition"),
    "region.site_class": ("Kelas situs", "Site class"),
    "region.kds_means": (
        "KDS: kategori desain seismik, menurut kategori risiko I–III dan IV.",
        "KDS: seismic design category, for risk categories I–III and IV.",
    ),
    "region.intervals": (
        "Angka kecil dan pita 2019 pada grafik adalah interval 90%.",
        "The small figures and the chart's 2019 band are the 90% interval.",
    ),
    "region.kds_spans": (
        "Interval 90% mencakup lebih dari satu KDS. Pastikan dengan nilai resmi.",
        "The 90% interval spans more than one KDS. Settle it with the official values.",
    ),
    "region.open_calculator": ("Buka di kalkulator", "Open in the calculator"),
    "region.download": ("Unduh", "Download"),
    "region.seat": (
        "Nilai di halaman ini berlaku untuk titik pusat pemerintahan di {seat}, bukan untuk seluruh wilayah.",
        "The values on this page are for the seat of government in {seat}, not for the whole region.",
    ),
    "region.across": ("Di {count} kecamatannya", "Across its {count} kecamatan"),
    "region.spread": (
        ", Ss berkisar dari {ss_min:.3f} sampai {ss_max:.3f} g dan S1 dari {s1_min:.3f} sampai {s1_max:.3f} g.",
        ", Ss ranges from {ss_min:.3f} to {ss_max:.3f} g and S1 from {s1_min:.3f} to {s1_max:.3f} g.",
    ),
    "region.edition": ("Edisi", "Edition"),
    "region.edition_of": ("Edisi {year}", "{year} edition"),
    "region.zone": ("Wilayah gempa", "Seismic zone"),
    "region.edition_alt": (
        "Grafik spektrum desain {title} di {name} menurut kelas situs",
        "Chart of the {title} design spectrum of {name} by site class",
    ),
    "region.parameters": ("Parameter {title}", "Parameters of {title}"),
    "region.bound_low": ("bawah", "lower"),
    "region.bound_high": ("atas", "upper"),
    "region.bounds_digitised": (
        "Bawah dan atas: batas pembacaan peta, bukan interval 90%.",
        "Lower and upper: the limits of the map’s reading, not a 90% interval.",
    ),
    "region.bounds_estimated": (
        "Bawah dan atas: batas interval 90%.",
        "Lower and upper: the ends of the 90% interval.",
    ),
    "region.notes": ("Catatan dan sumber", "Notes and sources"),
    "region.grade_2019": ("Status nilai 2019 yang dipakai:", "The grade of the 2019 values used:"),
    "region.source": ("Sumber", "Source"),
    "region.stand_in": ("Pengganti", "Stand-in"),
    "region.unknown_2012": (
        "Nilai peta 2012 untuk tempat ini tidak tersedia. Punya Ss dan S1 dari perhitungan lama?",
        "The 2012 map's values for this place are not on hand. Have Ss and S1 from an old calculation?",
    ),
    "region.enter_2012": ("Masukkan ke kalkulator.", "Type them into the calculator."),
    "region.stand_in_2012": (
        "Ini bukan spektrum 2012 tempat ini. Koefisien situs 2012 diterapkan pada Ss dan S1 edisi 2019, "
        "sehingga yang tampak hanya pengaruh perubahan tabel.",
        "This is not this place's 2012 spectrum. It applies the 2012 site coefficients to the Ss and S1 of "
        "2019, so it shows what the tables alone changed.",
    ),
    "region.unknown_2002": (
        "Wilayah gempa (zona) 2002 untuk tempat ini tidak tersedia. Biasanya tertulis pada gambar rencana "
        "atau laporan perhitungan gedung lama.",
        "The 2002 seismic zone of this place is not on hand. An old building's drawings or calculations "
        "usually name it.",
    ),
    "region.all_zones": (
        "Keenam wilayah gempa 2002 terhadap spektrum 2019",
        "All six zones of 2002 against the 2019 spectrum",
    ),
    "region.stand_in_2002": (
        "Cari baris wilayah gempa yang dipakai gedung Anda. Rasio di atas 1 berarti spektrum 2019 lebih tinggi.",
        "Find the row of the zone that your building was designed for. Above 1, the 2019 spectrum is the higher.",
    ),
    "region.zones_on": (
        "Keenam wilayah gempa 2002 dan spektrum 2019 pada {soil}",
        "The six zones of 2002 and the 2019 spectrum on {soil}",
    ),
    "region.zones_caption": (
        "* Wilayah gempa 1 sampai 6, dari bawah ke atas.",
        "* Zones 1 to 6, from the bottom up.",
    ),
    "region.if_zone": ("Jika wilayah", "If the zone was"),
    "region.today_over_zone": ("Rasio 2019 / 2002", "Ratio 2019 / 2002"),
    "region.zones_unverified": (
        "Nilai wilayah gempa 1 dan sebagian nilai pada T = 0 belum diverifikasi terhadap naskah standar 2002.",
        "Zone 1, and some of the values at T = 0, are unverified against the text of the 2002 standard.",
    ),
    "region.kds": ("KDS", "KDS"),
    "region.kds_heading": ("Kategori desain seismik (KDS)", "Seismic design category (KDS)"),
    "region.risk": ("Kategori risiko", "Risk category"),
    "region.risk_I": ("gudang", "storehouses"),
    "region.risk_II": ("rumah, kantor", "homes, offices"),
    "region.risk_III": ("stadion, bioskop", "stadiums, cinemas"),
    "region.risk_IV": ("RS dengan IGD", "emergency hospitals"),
    "region.frames": ("Rangka momen beton yang diizinkan", "Concrete moment frames allowed"),
    "region.frames_meaning": (
        "SRPMB, SRPMM, SRPMK: sistem rangka pemikul momen biasa, menengah, dan khusus. Edisi 2002 tidak mengenal KDS.",
        "SRPMB, SRPMM, SRPMK: ordinary, intermediate and special moment frames. The 2002 edition has no KDS.",
    ),
    "region.official_heading": ("Mendapatkan nilai resmi lokasi Anda", "Getting your site's official values"),
    "region.step_coordinates": (
        "Siapkan lintang dan bujur lokasi bangunan. Halaman ini memakai",
        "Take the latitude and longitude of the building's site. This page uses",
    ),
    "region.step_app": (
        "Masukkan ke aplikasi resmi Kementerian PU,",
        "Enter them in the ministry's official app,",
    ),
    "region.step_app_end": (", lalu catat Ss, S1, dan TL.", ", and note Ss, S1 and TL."),
    "region.step_type": ("Ketik ketiganya di", "Type the three into the"),
    "region.calculator": ("kalkulator", "calculator"),
    "region.nearest": ("Titik resmi terdekat", "The nearest official points"),
    "region.point": ("Titik", "Point"),
    "region.distance": ("Jarak (km)", "Distance (km)"),
    "region.grade": ("Status", "Grade"),
    "region.suspect": ("Diragukan", "Suspect"),
    "region.suspect_meaning": (
        "Titik yang diragukan tidak cocok dengan tetangganya, dan penyebabnya belum diketahui. Titik itu tidak "
        "dipakai dalam estimasi.",
        "A suspect point does not fit its neighbours, for a reason that is not known. The estimate leaves it out.",
    ),
    "region.nearest_meaning": (
        "Keluaran aplikasi resmi edisi 2019 yang dimuat pihak lain. Pada stasiun BMKG (berkode huruf), Ss dan S1 dihitung balik dari "
        "SDS dan SD1, dengan ketelitian sekitar 0,01 g.",
        "Outputs of the official 2019 app, as others have published them. At BMKG stations (the letter codes), Ss and S1 are worked "
        "back from SDS and SD1, and are good to about 0.01 g.",
    ),
    "region.districts_heading": ("Sebaran antarkecamatan", "Across the kecamatan"),
    "region.districts_meaning": (
        "Nilai edisi 2019 di pusat pemerintahan dan di titik tengah tiap kecamatan. Lokasi Anda bisa berada di "
        "luar rentang ini.",
        "The 2019 values at the seat and at the centre of each kecamatan. Your own site may lie outside this range.",
    ),
    "region.districts_range": ("Terendah sampai tertinggi", "Lowest to highest"),
    "region.districts_all": ("Daftar {count} kecamatan", "All {count} kecamatan"),
    "region.districts_link": (
        "Pilih nama kecamatan untuk membuka spektrumnya di kalkulator.",
        "Choose a kecamatan to open its spectrum in the calculator.",
    ),
    "region.table": ("Tabel T–Sa", "T–Sa table"),
    "region.table_meaning": (
        "Percepatan spektral desain Sa menurut periode T. Untuk program analisis, pakai berkas unduhan: titik "
        "sudut T0 dan Ts sudah termasuk di sana. Tanpa TL, nilai 2019 di atas 4 detik adalah batas atas.",
        "The design spectral acceleration Sa by period T. For an analysis program take a download, which has "
        "the corners T0 and Ts too. Without TL, the 2019 values beyond 4 s are upper bounds.",
    ),
    "region.downloads": ("Unduhan", "Downloads"),
    "region.programs": ("Spektrum untuk ETABS dan SAP2000", "The spectrum for ETABS and SAP2000"),
    "region.scale_factor": (
        "Nilai dalam berkas bersatuan g dan belum direduksi. Isi faktor skala dengan g × Ie / R, dengan "
        "g = {g:.5f} m/s² (kalikan 1000 jika model memakai mm).",
        "The files are in g, and not reduced. Set the scale factor to g × Ie / R, with g = {g:.5f} m/s² "
        "(times 1000 for a model in mm).",
    ),
    "region.other_forms": (
        "STAAD, Robot, MIDAS, OpenSees, XLSX, dan kelas batuan: lewat kalkulator",
        "STAAD, Robot, MIDAS, OpenSees, XLSX and the rock classes: from the calculator",
    ),
    "region.download_table": ("Tabel T–Sa wilayah ini (CSV)", "This region's T–Sa table (CSV)"),
    "region.download_netcdf": ("Semua wilayah (NetCDF)", "All regions (NetCDF)"),
}
