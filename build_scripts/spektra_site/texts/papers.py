"""The published studies. A study's own texts start with the name of its page."""

TEXTS = {
    "papers.title": ("Studi terpublikasi", "Published studies"),
    "papers.description": (
        "Lima makalah tentang SNI 1726 dihitung ulang: angka yang tercetak di samping hasil atlas dari masukan yang sama, beserta penjelasan setiap selisihnya.",
        "Five papers on SNI 1726, worked again: their printed figures beside the atlas's from the same inputs, with every difference explained.",
    ),
    "papers.tally": (
        "{agreeing} dari {count} angka cocok sampai digit terakhir yang tercetak; {differing} lainnya dijelaskan.",
        "{agreeing} of {count} figures agree to the last printed digit; the other {differing} are explained.",
    ),
    "papers.tally_used": (
        "Sebanyak {count} angka dipakai untuk menurunkan nilai atlas, sehingga tidak membuktikan apa pun dan tidak ikut dihitung.",
        "A further {count} were used to derive the atlas's values, so they prove nothing and are not counted.",
    ),
    "papers.inputs": ("Masukan makalah", "The paper's inputs"),
    "papers.inputs_meaning": (
        "Ini angka makalah untuk lokasinya sendiri, bukan nilai untuk mendesain.",
        "These are the paper's figures for its own site, and not values to design with.",
    ),
    "papers.zone": ("wilayah gempa {zone}", "zone {zone}"),
    "papers.today": ("Nilai atlas untuk {name}", "The atlas's values for {name}"),
    "papers.carried_on": ("Peringkat yang sama, dilanjutkan ke 2019", "The same ranking, carried on to 2019"),
    "papers.chart": (
        "Spektrum desain dari masukan makalah ({name})",
        "Design spectra from the paper's inputs ({name})",
    ),
    "papers.figures": ("Angka makalah dan hasil atlas", "The paper's figures and the atlas's"),
    "papers.reading": (
        "Hasil atlas ditulis dengan satu desimal lebih banyak. Angka yang disorot berselisih lebih dari pembulatannya; nomornya menunjuk ke penjelasan.",
        "The atlas's figures carry one more decimal. A highlighted figure differs by more than its rounding; its number leads to the explanation.",
    ),
    "papers.sideways": (
        "Geser tabel ke samping untuk kolom lainnya.",
        "Scroll a table sideways for its other columns.",
    ),
    "papers.quantity": ("Besaran", "Quantity"),
    "papers.city": ("Kota", "City"),
    "papers.printed": ("Makalah", "Paper"),
    "papers.ours": ("Atlas", "Atlas"),
    "papers.used": ("dipakai", "used"),
    "papers.used_meaning": (
        "“Dipakai”: nilai 2002 atau 2012 di atlas dihitung balik dari angka ini, sehingga kecocokannya tidak membuktikan apa pun.",
        "“Used”: the atlas's 2002 or 2012 value was worked back from this figure, so its agreement proves nothing.",
    ),
    "papers.edit": ("Buka dan ubah studi ini di kalkulator", "Open and edit this study in the calculator"),
    "papers.differences": ("Penjelasan selisih", "The differences explained"),
    "papers.explanation": ("Penjelasan {number}", "Explanation {number}"),
    "papers.remarks": ("Catatan lain", "Other remarks"),
    # The papers
    "papers.lima-belas-kota_title": (
        "Lima belas kota: 2012 terhadap 2002",
        "Fifteen cities: 2012 against 2002",
    ),
    "papers.lima-belas-kota_about": (
        "Arfiadi dan Satyarno membandingkan bagian datar spektrum dan ordinat pada 1 detik di lima belas kota besar. Kenaikan terbesar, 2,18 kali, ada di Semarang dan Palu pada tanah keras.",
        "Arfiadi and Satyarno compare the plateau and the ordinate at 1 s in fifteen large cities. The greatest rise, 2.18 times, is on hard soil in Semarang and Palu.",
    ),
    "papers.lima-belas-kota_inputs": (
        "Makalah ini tidak mencetak Ss, S1, maupun wilayah gempa. Atlas menghitungnya balik dari angka tanah keras (kecuali Ss dan S1 Yogyakarta dan Palembang, serta wilayah gempa Medan dan Jakarta, yang berasal dari sumber lain). Jadi yang benar-benar menguji adalah angka tanah sedang dan tanah lunak.",
        "The paper prints no Ss, S1 or zone. The atlas works them back from its hard-soil figures (but for the Ss and S1 of Yogyakarta and Palembang, and the zones of Medan and Jakarta, which come from other sources). So the real test is the figures for medium and soft soil.",
    ),
    "papers.lima-belas-kota_remarks": (
        "Untuk Semarang, Surabaya, dan Denpasar, rasio tanah sedang dan lunak ikut menentukan mana dari enam wilayah gempa yang cocok, tetapi tidak dipakai untuk menghitung Ss atau S1. Jika Ts lebih dari 1 detik, ordinat pada 1 detik adalah SDS, bukan SD1; makalah dan atlas sama dalam hal ini. Angka yang hanya tampak pada diagram makalah tidak dibandingkan.",
        "For Semarang, Surabaya and Denpasar, the medium and soft soil ratios helped to tell which of the six zones fits, but were not used to work out Ss or S1. Where Ts is over 1 s, the ordinate at 1 s is SDS and not SD1, in the paper and the atlas alike. Figures that appear only in the paper's charts are not compared.",
    ),
    "papers.palembang-2019_title": ("Palembang: 2019 terhadap 2012", "Palembang: 2019 against 2012"),
    "papers.palembang-2019_about": (
        "Farlianti dan Sapta menyusun spektrum Palembang menurut kedua edisi. SDS naik 5 sampai 23% dan SD1 naik 39 sampai 49%, terutama karena petanya.",
        "Farlianti and Sapta build Palembang's spectrum under both editions. SDS rises by 5 to 23% and SD1 by 39 to 49%, mostly because of the map.",
    ),
    "papers.palembang-2019_inputs": (
        "Penulis membaca Ss dan S1 dari pita warna pada peta tercetak.",
        "The authors read Ss and S1 from the colour bands of the printed maps.",
    ),
    "papers.palembang-2019_remarks": (
        "Uraian hitungan 2019 pada bagian 4.2 masih memuat bilangan edisi 2012, tetapi hasilnya adalah hasil 2019. Abstrak menulis S1 2012 sebagai 0,164 g, sedangkan tabelnya memakai 0,165 g.",
        "The 2019 working in section 4.2 still shows the operands of 2012, though its results are those of 2019. The abstract gives the 2012 S1 as 0.164 g, while the tables use 0.165 g.",
    ),
    "papers.palembang-kds_title": (
        "Palembang: kategori desain seismik 2012",
        "Palembang: the seismic design category of 2012",
    ),
    "papers.palembang-kds_about": (
        "Sapta dan Farlianti menentukan KDS Palembang untuk tiga jenis tanah, dan menyimpulkan KDS D untuk semuanya. Pada tanah keras, angkanya sendiri memberi KDS C untuk kategori risiko I sampai III.",
        "Sapta and Farlianti find Palembang's KDS on three soils, and conclude that it is D on all. On hard soil their own figures give C for risk categories I to III.",
    ),
    "papers.palembang-kds_inputs": (
        "Penulis mengambil Ss dan S1 dari aplikasi resmi untuk edisi 2012.",
        "The authors take Ss and S1 from the official app for the 2012 edition.",
    ),
    "papers.palembang-kds_remarks": (
        "Tabel 2 makalah menulis batas KDS A sebagai SD1 < 0,167 g; yang benar 0,067 g. Makalah juga menyebut bahwa pengecualian periode pendek memakai tabel SD1 saja; yang benar tabel SDS. Keduanya tidak mengubah angka di atas.",
        "The paper's Tabel 2 gives the limit of KDS A as SD1 < 0.167 g; it is 0.067 g. It also has the short-period exception use the SD1 table alone; it is the SDS table. Neither changes the figures above.",
    ),
    "papers.bengkulu_title": ("Bengkulu: 2012 terhadap 2002", "Bengkulu: 2012 against 2002"),
    "papers.bengkulu_about": (
        "Bengkulu berada di wilayah gempa tertinggi edisi 2002. Menurut makalah ini spektrum 2012 di sana lebih rendah, kecuali pada tanah keras selepas bagian datar.",
        "Bengkulu lay in the highest zone of 2002. This paper finds its 2012 spectrum the lower one, except on hard soil beyond the plateau.",
    ),
    "papers.bengkulu_inputs": (
        "Ss dan S1 diinterpolasi dari peta gempa 2010 yang tercetak.",
        "Ss and S1 are interpolated from the printed hazard maps of 2010.",
    ),
    "papers.bengkulu_remarks": (
        "Uraian untuk tanah lunak menulis Ss 0,264 g dan S1 0,165 g, yaitu nilai Palembang, tetapi hasilnya adalah hasil Bengkulu. Selepas bagian datar, atlas membandingkan pada T = 2 detik; rasionya sama pada setiap periode yang lebih panjang.",
        "The working for soft soil shows Ss 0.264 g and S1 0.165 g, which are Palembang's, though its results are Bengkulu's. Beyond the plateau the atlas compares at T = 2 s; the ratio is the same at any longer period.",
    ),
    "papers.banda-aceh_title": (
        "Banda Aceh: gaya geser dasar 2019 dan 2012",
        "Banda Aceh: base shear under 2019 and 2012",
    ),
    "papers.banda-aceh_about": (
        "Zainaldi, Baehaki, dan Darwis menganalisis satu gedung pendidikan menurut kedua edisi. Gaya geser statiknya hampir sama; gaya geser desainnya naik karena hasil analisis ragam kini diskalakan ke 100%, bukan 85%.",
        "Zainaldi, Baehaki and Darwis analyse one school building under both editions. Its static shear hardly changes; its design shear rises because the modal result is now scaled to 100% and not 85%.",
    ),
    "papers.banda-aceh_inputs": (
        "SRPMK beton setinggi 24 m di atas tanah sedang, kategori risiko IV, berat 15.476,354 kN. Makalah membulatkan SDS dan SD1 ke dua desimal sebelum memakainya, dan atlas mengikutinya di sini. Periodenya adalah batas atas Cu × Ta. Gaya geser ragam dan geser tingkat berasal dari model ETABS penulis, yang tidak dihitung ulang.",
        "A special concrete moment frame 24 m tall on medium soil, in risk category IV, weighing 15,476.354 kN. The paper rounds SDS and SD1 to two decimals before using them, and here the atlas does too. Its period is the cap Cu × Ta. The modal and storey shears come from the authors' ETABS model, which is not run again.",
    ),
    "papers.banda-aceh_remarks": (
        "Makalah menyebut dua koordinat untuk satu lokasi, terpisah 7 km. Tidak diketahui mana yang menghasilkan Ss dan S1-nya.",
        "The paper gives two coordinates for its one site, 7 km apart. Which of them gave its Ss and S1 is not known.",
    ),
    # Tables
    "papers.table_parameters_2012": ("Parameter spektrum, edisi 2012", "The spectrum's parameters, 2012"),
    "papers.table_parameters_2019": ("Parameter spektrum, edisi 2019", "The spectrum's parameters, 2019"),
    "papers.table_ratios": ("Rasio 2019 terhadap 2012", "Ratios of 2019 to 2012"),
    "papers.table_percentages": ("Perubahan, dalam persen", "The change, in percent"),
    "papers.table_coefficients": ("Koefisien situs yang dikutip", "Site coefficients, as quoted"),
    "papers.table_abstract": ("SDS dan SD1 dalam abstrak", "SDS and SD1 in the abstract"),
    "papers.table_categories": ("Kategori desain seismik", "Seismic design category"),
    "papers.table_working": ("SMS dalam uraian hitungan", "SMS in the working"),
    "papers.table_from_the_map": ("Parameter dari Ss dan S1", "Parameters from Ss and S1"),
    "papers.table_ordinates": ("Ordinat spektrum", "The spectrum's ordinates"),
    "papers.table_base_shear": ("Gaya geser dasar", "Base shear"),
    "papers.table_storey_forces": (
        "Gaya tingkat arah x, dari geser tingkat makalah",
        "Storey forces along x, from the paper's storey shears",
    ),
    "papers.table_cities_plateau": (
        "Rasio 2012 terhadap 2002 di bagian datar",
        "Ratio of 2012 to 2002 on the plateau",
    ),
    "papers.table_cities_one_second": (
        "Rasio 2012 terhadap 2002 pada 1 detik",
        "Ratio of 2012 to 2002 at 1 s",
    ),
    "papers.table_cities_sds": ("SDS tertinggi menurut edisi 2012 (g)", "The highest SDS of 2012 (g)"),
    "papers.table_cities_falling": ("Kota yang bagian datarnya turun", "Cities whose plateau fell"),
    # Rows that are not a symbol
    "papers.row_zero": ("T = 0", "T = 0"),
    "papers.row_plateau": ("Bagian datar", "The plateau"),
    "papers.row_beyond": ("T > Ts", "T > Ts"),
    "papers.row_kds": ("KDS", "KDS"),
    "papers.row_kds_sds": ("KDS menurut SDS", "KDS by SDS"),
    "papers.row_kds_sd1": ("KDS menurut SD1", "KDS by SD1"),
    "papers.row_scale_factor": ("Faktor skala (mm/s²)", "Scale factor (mm/s²)"),
    "papers.row_v_design": ("Geser desain (kN)", "Design shear (kN)"),
    "papers.row_v_change": ("Kenaikannya (%)", "Its rise (%)"),
    "papers.row_force": ("Gaya (kN)", "Force (kN)"),
    "papers.row_falls": ("Dari 15 kota", "Of the 15"),
    "papers.given_edition": ("edisi {value}", "{value} edition"),
    "papers.given_ss": ("Ss = {number} g", "Ss = {number} g"),
    "papers.given_periods": ("T = {number} s", "T = {number} s"),
    "papers.given_level": ("lantai {value}", "level {value}"),
    "papers.given_risk": ("kategori risiko {value}", "risk category {value}"),
    # Explanations
    "papers.why_order": (
        "Teks makalah menyebut urutan “keras, lunak, sedang”, padahal angkanya berurutan keras, sedang, lunak, seperti pada Tabel 5-nya sendiri.",
        "The paper's text names the soils in the order hard, soft, medium, but its figures run hard, medium, soft, as in its own Tabel 5.",
    ),
    "papers.why_fa_table": (
        "Salah salin tabel Fa. Pada Ss = 1,0 g, edisi 2019 memberi 1,1 untuk SD dan SE, dan edisi 2012 memberi 1,1 untuk SD. Ss Palembang jauh di bawahnya, sehingga hasil makalah tidak terpengaruh.",
        "The Fa table is miscopied. At Ss = 1.0 g the 2019 edition has 1.1 for SD and SE, and the 2012 edition has 1.1 for SD. Palembang's Ss is far lower, so the paper's results stand.",
    ),
    "papers.why_fa_soft": (
        "Salah salin tabel Fa. Untuk tanah lunak, edisi 2012 memberi 0,9 mulai Ss = 1,0 g, dan rasio makalah itu sendiri memakai 0,9.",
        "The Fa table is miscopied. On soft soil the 2012 edition has 0.9 from Ss = 1.0 g, and the paper's own ratios use 0.9.",
    ),
    "papers.why_unrounded": (
        "Pembulatan masukan. Ss dan S1 tercetak dengan tiga desimal, dan nilai yang membulat ke angka itu memberi hasil makalah.",
        "Rounded inputs. Ss and S1 are printed to three decimals, and values that round to them give the paper's figure.",
    ),
    "papers.why_carried_over": (
        "Ini hasil untuk Ss 0,264 g dan S1 0,165 g, yang dibaca penulis dari peta, bukan untuk masukan tabel ini. Abstraknya memuat angka yang sesuai.",
        "These are the results for Ss 0.264 g and S1 0.165 g, which the authors read from the map, and not for this table's inputs. The abstract has figures that fit.",
    ),
    "papers.why_hard_soil_kds": (
        "Pada tanah keras kedua tabel memberi B dan C untuk kategori risiko I sampai III, sehingga yang berlaku C, bukan D. SRPMM masih diizinkan di sana.",
        "On hard soil the two tables give B and C for risk categories I to III, so C governs and not D. An intermediate frame (SRPMM) is still allowed there.",
    ),
    "papers.why_digits": (
        "Salah cetak: 1,0 × 1,131 adalah 1,131, seperti pada Tabel 4 makalah.",
        "A misprint: 1.0 × 1.131 is 1.131, as in the paper's Tabel 4.",
    ),
    "papers.why_cut_off": (
        "Desimalnya tampaknya dipotong, bukan dibulatkan. Penurunan yang sama pada tanah lunak tercetak sebagai 28% dan juga 29%.",
        "The decimals seem to be cut off and not rounded. The same fall on soft soil is printed both as 28% and as 29%.",
    ),
    "papers.why_share_of_2019": (
        "Makalah membagi selisih dengan nilai 2019; atlas membaginya dengan nilai lama, 2012. Untuk SDS dan SD1 makalah juga memakai angka yang sudah dibulatkan, dan 13,84% adalah rata-rata semua tingkat.",
        "The paper divides the change by the 2019 value; the atlas divides it by the older one, of 2012. For SDS and SD1 the paper also starts from rounded figures, and its 13.84% is a mean over the storeys.",
    ),
    "papers.why_rounded_t0": (
        "Makalah membulatkan T0 dari 0,136 menjadi 0,14 detik sebelum menghitung bagian yang menanjak.",
        "The paper rounds T0 from 0.136 to 0.14 s before working out the ramp.",
    ),
    "papers.why_unrounded_sd1": (
        "Selisihnya 0,03%. V makalah untuk 2012 sesuai dengan SD1 0,6702 g, yang tercetak sebagai 0,67 g.",
        "The difference is 0.03%. The paper's V for 2012 fits an SD1 of 0.6702 g, which prints as 0.67 g.",
    ),
    "papers.why_gravity": (
        "Makalah memakai g = 9.810 mm/s², atlas 9.806,65 mm/s². Untuk 2012, selisih kecil pada V ikut terbawa.",
        "The paper takes g as 9,810 mm/s², and the atlas as 9,806.65 mm/s². For 2012 the small difference in V carries through as well.",
    ),
    "papers.why_rounded_shears": (
        "Geser tingkat tercetak dengan dua desimal, sehingga selisihnya dapat bergeser 0,01 kN.",
        "The storey shears are printed to two decimals, so their difference can be out by 0.01 kN.",
    ),
    "papers.why_storey_force": (
        "Makalah mengurangi geser tingkat dengan gaya di atasnya, padahal seharusnya dengan geser di atasnya. Akibatnya jumlah gayanya lebih dari dua kali gaya geser dasar.",
        "The paper takes the force above from each storey's shear, where it should take the shear above. So its forces add up to more than twice the base shear.",
    ),
    "papers.why_rounded_twice": (
        "Hasil atlas adalah 1,385 dalam tiga desimal, tepat di batas pembulatan antara 1,38 dan 1,39.",
        "To three decimals the atlas has 1.385, on the very edge between rounding to 1.38 and to 1.39.",
    ),
    "papers.why_yogyakarta": (
        "Untuk Yogyakarta atlas memakai Ss 1,212 g dan S1 0,444 g dari sumber lain; rasio makalah menyiratkan 1,208 g dan 0,442 g. Dari makalah ini hanya wilayah gempanya yang diturunkan.",
        "For Yogyakarta the atlas has Ss 1.212 g and S1 0.444 g from another source; the paper's ratios imply 1.208 g and 0.442 g. Only its zone is derived from this paper.",
    ),
}
