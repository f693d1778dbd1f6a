"""Which structural systems are allowed, and the conditions attached to them."""

TEXTS = {
    "systems.unknown": (
        "Sistem “{value}” tidak ada. Pakai nomor baris tabel sistem, A.1 sampai H.1 (misalnya C.5), atau "
        "SRPMK, SRPMM, SRPMB.",
        "There is no system “{value}”. Use a row of the table of systems, A.1 to H.1 (such as C.5), or "
        "SRPMK, SRPMM, SRPMB.",
    ),
    "systems.kds_and_site": ("Isikan KDS atau lokasi, jangan keduanya.", "Give a KDS or a site, not both."),
    "systems.not_permitted": (
        "Tidak diizinkan pada KDS {kds}.{way_out}",
        "Not permitted in KDS {kds}.{way_out}",
    ),
    "systems.too_tall": (
        "Tinggi {height} m melampaui batas {limit:g} m pada KDS {kds}.{way_out}",
        "The height of {height} m is over the limit of {limit:g} m in KDS {kds}.{way_out}",
    ),
    "systems.offer_raised_limit": (
        " Batasnya naik menjadi {limit:g} m jika syarat 7.2.5.4 dipenuhi[[: nyatakan dengan {--raised-limit}]].",
        " The limit rises to {limit:g} m where the conditions of 7.2.5.4 hold[[: say so with {--raised-limit}]].",
    ),
    "systems.offer_one_storey_exception": (
        " Bangunan satu tingkat sampai {limit:g} m diizinkan jika syarat catatan kaki tabel dipenuhi[[: "
        "nyatakan dengan {--one-storey-exception}]].",
        " One storey up to {limit:g} m is allowed where the table's footnote is met[[: say so with "
        "{--one-storey-exception}]].",
    ),
    "systems.not_allowed": (
        "Sistem {id}, {name}, TIDAK BOLEH DIPAKAI untuk bangunan ini. {reason} Angka hasil hitungan hanya untuk "
        "pembanding, bukan untuk desain.",
        "System {id}, {name}, is NOT ALLOWED for this building. {reason} The figures are for comparison, "
        "not for design.",
    ),
    "systems.used_raised_limit": (
        "Batas tinggi dinaikkan menjadi {limit:g} m (7.2.5.4) atas pernyataan pengguna: tidak ada torsi "
        "berlebihan, tidak ada bidang yang memikul lebih dari 60% gaya, dan dinding beton dicor di tempat.",
        "The height limit is raised to {limit:g} m (7.2.5.4) on the user's word: there is no extreme torsion, no "
        "plane takes over 60% of the force, and concrete walls are cast in place.",
    ),
    "systems.used_one_storey_exception": (
        "Batas tinggi {limit:g} m dipakai atas pernyataan pengguna bahwa bangunan ini satu tingkat dan memenuhi "
        "catatan kaki tabel.",
        "The height limit of {limit:g} m is used on the user's word that the building has one storey and meets "
        "the table's footnote.",
    ),
    "systems.unused_raised_limit": (
        "Batas tinggi tidak dinaikkan: 7.2.5.4 hanya untuk A.1, B.1, B.2, B.4, B.25 dan B.26 pada KDS D "
        "sampai F, tanpa torsi berlebihan.",
        "The height limit was not raised: 7.2.5.4 is only for A.1, B.1, B.2, B.4, B.25 and B.26 in KDS D to "
        "F, with no extreme torsion.",
    ),
    "systems.unused_one_storey_exception": (
        "Pengecualian satu tingkat tidak dipakai: hanya untuk bangunan satu tingkat pada KDS D sampai F, "
        "bersistem B.3, C.3 atau C.4, atau gudang bersistem A.5 atau B.8.",
        "The one-storey exception was not used: it is only for one storey in KDS D to F, of B.3, C.3 or "
        "C.4, or a warehouse of A.5 or B.8.",
    ),
    "systems.no_height": (
        "Tinggi bangunan belum diisi, jadi batas tinggi belum diperiksa.",
        "No height was given, so the height limits are not checked.",
    ),
    "systems.none_for_2002": (
        "Tabel sistem edisi 2002 tidak tersedia: yang ditampilkan adalah tabel 2019. Untuk 2002, isikan R "
        "atau μ.",
        "The 2002 table of systems is not on hand: this is the 2019 table. For 2002, enter R or μ.",
    ),
    "systems.condition": ("Sistem {id}: {condition}", "System {id}: {condition}"),
    "systems.footnote_dual": (
        "Rangka momen harus mampu memikul sendiri sedikitnya 25% gaya seismik desain (7.2.5.1).",
        "The moment frame alone must be able to carry at least 25% of the design seismic force (7.2.5.1).",
    ),
    "systems.footnote_interactive": (
        "Di setiap tingkat, dinding harus kuat memikul 75% geser tingkat dan rangka 25% (7.2.5.8).",
        "In every storey the walls must be able to carry 75% of the shear and the frames 25% (7.2.5.8).",
    ),
    "systems.footnote_interactive_frames": (
        "Di setiap tingkat, rangka harus kuat memikul 25% geser tingkat (7.2.5.8).",
        "In every storey the frames must be able to carry 25% of the shear (7.2.5.8).",
    ),
    "systems.footnote_cantilever": (
        "Gaya aksial kolom pada kombinasi gempa dibatasi 15% kuat aksialnya, dan fondasinya didesain dengan "
        "kuat lebih (7.2.5.2).",
        "Under the seismic combinations a column may use 15% of its axial strength, and its foundation is "
        "designed with overstrength (7.2.5.2).",
    ),
    "systems.footnote_raised": (
        "Tanpa torsi berlebihan, dan jika tidak ada bidang yang memikul lebih dari 60% gaya, batas tinggi "
        "boleh naik menjadi 72 m pada KDS D dan E serta 48 m pada KDS F (7.2.5.4).",
        "With no extreme torsion and no plane taking over 60% of the force, the limit may rise to 72 m in "
        "KDS D and E and 48 m in KDS F (7.2.5.4).",
    ),
    "systems.footnote_g": (
        "Dinding geser di sini berarti dinding struktural.",
        "A shear wall here means a structural wall.",
    ),
    "systems.footnote_h": (
        "Dinding khusus boleh pracetak atau dicor di tempat.",
        "A special wall may be precast or cast in place.",
    ),
    "systems.footnote_i": (
        "Gudang penyimpanan satu tingkat boleh setinggi 13,7 m.",
        "A one-storey warehouse may be 13.7 m tall.",
    ),
    "systems.footnote_j": (
        "Bangunan satu tingkat dengan beban mati atap sampai 0,96 kPa boleh setinggi 18 m. Griya tawang "
        "(penthouse) juga diizinkan.",
        "One storey with a roof dead load up to 0.96 kPa may be 18 m tall. Penthouses are allowed too.",
    ),
    "systems.footnote_k": (
        "Pada KDS D sampai F, satu tingkat dengan beban mati atap dan dinding luar sampai 0,96 kPa boleh "
        "setinggi 20 m. Selain itu, 7.2.5.7 membatasinya pada konstruksi rangka ringan sampai 10 m, dengan "
        "batas beban pada KDS E dan F.",
        "In KDS D to F, one storey with roof and outer wall dead loads up to 0.96 kPa may be 20 m tall. "
        "Otherwise 7.2.5.7 holds it to light-frame construction up to 10 m, with load limits in KDS E and "
        "F.",
    ),
    "systems.footnote_l": (
        "Untuk rangka baja momen biasa pada KDS D sampai F, 7.2.5.6 mengizinkan satu tingkat sampai 20 m "
        "jika beban mati atap dan dinding luar sampai 0,96 kPa, dan pada KDS D dan E juga rangka ringan "
        "sampai 10 m dengan batas beban.",
        "For steel ordinary moment frames in KDS D to F, 7.2.5.6 allows one storey up to 20 m with roof and "
        "outer wall dead loads up to 0.96 kPa, and in KDS D and E light-frame construction up to 10 m "
        "within load limits.",
    ),
    "systems.footnote_m": (
        "Rangka momen khusus boleh pracetak atau dicor di tempat.",
        "A special moment frame may be precast or cast in place.",
    ),
    "systems.footnote_n": ("Hanya untuk bangunan satu tingkat.", "For buildings of one storey only."),
    "systems.footnote_o": (
        "Pengaruh kuat lebih boleh dihitung dari kekuatan yang diperkirakan menurut standar bahannya.",
        "The overstrength effect may be taken from the expected strength under the material's standard.",
    ),
    "systems.footnote_p": (
        "Pada KDS B dan C, rangka momen biasa boleh menggantikan rangka momen menengah.",
        "In KDS B and C an ordinary moment frame may take the place of the intermediate one.",
    ),
}
