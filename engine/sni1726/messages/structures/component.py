"""Non-structural components."""

TEXTS = {
    # Refusals
    "component.what": ("Perhitungan gaya komponen", "The calculation of component forces"),
    "component.missing": (
        "Pilih {--component}, atau isikan {--ap} dan {--rp} sekaligus.",
        "Give {--component}, or both {--ap} and {--rp}.",
    ),
    "component.row_or_factors": (
        "Komponen dari tabel sudah memiliki ap, Rp, dan Ω0. Pakai komponennya atau faktor Anda sendiri, jangan keduanya.",
        "A component of the tables has its own ap, Rp and Ω0. Give the component or your own factors, not both.",
    ),
    "component.needs": ("Isikan {option!o}.", "Give {option!o}."),
    "component.bad_ip": (
        "Ip bernilai 1 atau 1,5, bukan {value:g} (9.1.1).",
        "Ip is 1 or 1.5, not {value:g} (9.1.1).",
    ),
    "component.unknown": (
        "Komponen “{value}” tidak dikenal. Pakai kode AR.1 sampai AR.29 atau ME.1 sampai ME.29, atau nama seperti parapet, plafon, atau genset.",
        "The component “{value}” is not known. Use an id from AR.1 to AR.29 or ME.1 to ME.29, or a name such as parapet, ceiling or generator.",
    ),
    "component.unknown_near": (
        "Komponen “{value}” belum jelas. Pakai kodenya, misalnya salah satu dari: {near}.",
        "It is not clear which component “{value}” is. Use its id, perhaps one of: {near}.",
    ),
    # Names
    "component.row": ("{id} ({name})", "{id} ({name})"),
    "component.read_as": ("“{value}” dibaca sebagai {row}.", "“{value}” is read as {row}."),
    "component.absent": (
        "Tabel {title} tidak memuat {rows}. Pilih baris lain yang sesuai.",
        "The tables of {title} have no {rows}. Choose another row that fits.",
    ),
    "component.stand_in": (
        "Tabel {title} tidak memuat {row}. Sebagai tafsiran, dipakai baris yang mencakupnya, {other}.",
        "The tables of {title} have no {row}. As an interpretation, the row that covers it is used, {other}.",
    ),
    "component.several": (
        "“{value}” cocok dengan beberapa baris tabel. Yang dipakai adalah yang gayanya terbesar, {row}. Pilihan lainnya: {others}.",
        "“{value}” fits several rows. The one with the largest force is used, {row}. The others are: {others}.",
    ),
    "component.architectural_table": (
        "Komponen arsitektural ({table})",
        "Architectural components ({table})",
    ),
    "component.mechanical_table": (
        "Komponen mekanikal dan elektrikal ({table})",
        "Mechanical and electrical components ({table})",
    ),
    "component.like_table": (
        "Struktur serupa gedung ({table})",
        "Structures like buildings ({table})",
    ),
    "component.unlike_table": (
        "Struktur tidak serupa gedung ({table})",
        "Structures unlike buildings ({table})",
    ),
    # The working
    "component.ap": ("Faktor amplifikasi komponen", "Component amplification factor"),
    "component.rp": ("Faktor modifikasi respons komponen", "Component response modification factor"),
    "component.omega0": ("Faktor kuat lebih angkur", "Overstrength factor of the anchors"),
    "component.ip": ("Faktor keutamaan komponen", "Component importance factor"),
    "component.height_ratio": (
        "Tinggi tambatan terhadap tinggi atap",
        "Height of the attachment over that of the roof",
    ),
    "component.basic": ("Gaya horizontal sebelum dibatasi", "Horizontal force before its bounds"),
    "component.most": ("Batas atas gaya horizontal", "Upper bound on the horizontal force"),
    "component.least": ("Batas bawah gaya horizontal", "Lower bound on the horizontal force"),
    "component.bounded": ("Gaya horizontal desain", "Horizontal design force"),
    "component.doubled": (
        "Gaya desain dengan celah pengekang lebih dari 5 mm",
        "Design force with a snubber gap over 5 mm",
    ),
    "component.vertical": ("Gaya vertikal, ke atas atau ke bawah", "Vertical force, up or down"),
    "component.attachment": (
        "Gaya pada tambatan, dengan Rp paling besar 6",
        "Force on attachments, with Rp at most 6",
    ),
    "component.anchor": (
        "Gaya pada angkur tidak daktail di beton atau pasangan bata",
        "Force on non-ductile anchors in concrete or masonry",
    ),
    "component.exemption": ("Pengecualian komponen", "Exemption of a component"),
    # Exemptions
    "component.exempt_kds_a": (
        "Pada KDS A semua komponen dikecualikan (6.6).",
        "In KDS A every component is exempt (6.6).",
    ),
    "component.exempt_no_row": (
        "Pengecualian 9.1.2 belum diperiksa, karena jenis komponennya tidak dipilih.",
        "The exemptions of 9.1.2 are not checked, since the kind of component is not given.",
    ),
    "component.exempt_not": (
        "Tidak dikecualikan pada KDS {kds}: komponen ini harus didesain untuk gaya tersebut (9.1.2).",
        "Not exempt in KDS {kds}: the component must be designed for these forces (9.1.2).",
    ),
    "component.exempt_parapet": (
        "Pada KDS B parapet dikecualikan hanya bila Ip = 1 dan tidak ditumpu dinding penumpu atau dinding geser (9.1.2).",
        "In KDS B a parapet is exempt only if Ip = 1 and it does not stand on a bearing wall or a shear wall (9.1.2).",
    ),
    "component.exempt_architectural": (
        "Pada KDS B komponen arsitektural dengan Ip = 1 dikecualikan (9.1.2).",
        "In KDS B an architectural component with Ip = 1 is exempt (9.1.2).",
    ),
    "component.exempt_if_ip": (
        "Pada KDS {kds} komponen ini dikecualikan bila Ip memang 1 (9.1.2).",
        "In KDS {kds} this component is exempt if its Ip is indeed 1 (9.1.2).",
    ),
    "component.exempt_mechanical": (
        "Pada KDS B komponen mekanikal dan elektrikal dikecualikan (9.1.2).",
        "In KDS B mechanical and electrical components are exempt (9.1.2).",
    ),
    "component.exempt_light": (
        "Pada KDS C komponen mekanikal dan elektrikal seberat 89 N atau kurang dikecualikan (9.1.2).",
        "In KDS C a mechanical or electrical component of 89 N or less is exempt (9.1.2).",
    ),
    "component.exempt_if_attached": (
        "Beratnya tidak lebih dari 89 N, sehingga dikecualikan bila tertambat secara positif ke struktur (9.1.2).",
        "It weighs 89 N or less, so it is exempt if it is positively attached to the structure (9.1.2).",
    ),
    "component.exempt_if_ip_attached": (
        "Pada KDS C komponen ini dikecualikan bila Ip = 1 dan tertambat secara positif ke struktur (9.1.2).",
        "In KDS C this component is exempt if Ip = 1 and it is positively attached to the structure (9.1.2).",
    ),
    "component.exempt_ordinary": (
        "Pada KDS C komponen mekanikal dan elektrikal dengan Ip = 1 dikecualikan (9.1.2).",
        "In KDS C a mechanical or electrical component with Ip = 1 is exempt (9.1.2).",
    ),
    "component.exempt_if_light": (
        "Pada KDS {kds} komponen ini dikecualikan bila beratnya paling besar 89 N (73 N/m untuk saluran), Ip = 1, tertambat secara positif, dan sambungan ke salurannya fleksibel (9.1.2).",
        "In KDS {kds} it is exempt if it weighs at most 89 N (73 N/m for a run), Ip = 1, it is positively attached, and its services are flexibly connected (9.1.2).",
    ),
    "component.exempt_if_low": (
        "Beratnya tidak lebih dari 1780 N, sehingga dikecualikan bila Ip = 1, tertambat secara positif, pusat massanya paling tinggi 1,22 m dari lantai, dan sambungan ke salurannya fleksibel (9.1.2).",
        "It weighs 1780 N or less, so it is exempt if Ip = 1, it is positively attached, its centre of mass is at most 1.22 m above the floor, and its services are flexibly connected (9.1.2).",
    ),
    "component.exempt_run_c": (
        "Pada KDS C saluran dikecualikan bila beratnya paling besar 73 N/m, atau bila Ip = 1 dan tertambat secara positif (9.1.2).",
        "In KDS C a run is exempt if it weighs at most 73 N/m, or if Ip = 1 and it is positively attached (9.1.2).",
    ),
    "component.exempt_run_d": (
        "Pada KDS {kds} saluran dikecualikan bila tertambat secara positif dan beratnya paling besar 73 N/m, atau bila memenuhi pengecualian 9.5.5 sampai 9.5.7 (9.1.2).",
        "In KDS {kds} a run is exempt if it is positively attached and weighs at most 73 N/m, or if it meets the exceptions of 9.5.5 to 9.5.7 (9.1.2).",
    ),
    # Notes
    "component.life_safety": (
        "Ip diambil 1,5, karena tangga keluar dan sprinkler diperlukan untuk keselamatan setelah gempa (9.1.1).",
        "Ip is taken as 1.5, since egress stairs and sprinklers are needed for safety after an earthquake (9.1.1).",
    ),
    "component.ip_assumed": (
        "Ip diambil 1. Nilai 1,5 berlaku untuk komponen keselamatan jiwa dan komponen yang berisi bahan berbahaya (9.1.1).",
        "Ip is taken as 1. It must be 1.5 for life-safety components and for those with hazardous contents (9.1.1).",
    ),
    "component.ip_risk_iv": (
        "Ip diambil 1. Pada kategori risiko IV, pakai 1,5 untuk setiap komponen yang diperlukan agar bangunan tetap beroperasi (9.1.1).",
        "Ip is taken as 1. In risk category IV, use 1.5 for every component that the building needs to keep working (9.1.1).",
    ),
    "component.above_roof": (
        "Tambatan berada di atas tinggi atap, sehingga z/h diambil 1. Keduanya diukur dari dasar bangunan.",
        "The attachment is above the roof's height, so z/h is taken as 1. Both are measured from the building's base.",
    ),
    "component.flexible_diaphragm": (
        "Dinding beton atau pasangan bata yang ditahan diafragma fleksibel diangkur menurut 7.11.2.",
        "A concrete or masonry wall that is held by a flexible diaphragm is anchored by 7.11.2.",
    ),
    "component.ceiling": (
        "Berat plafon gantung diambil paling sedikit 192 N/m² (9.4.6.1).",
        "The weight of a suspended ceiling is taken as at least 192 N/m² (9.4.6.1).",
    ),
    "component.access_floor": (
        "Lantai akses khusus harus memenuhi 9.4.7.2. Tabel 25 mencetak 6.5.7.2, yang dibaca sebagai salah cetak.",
        "A special access floor must meet 9.4.7.2. Tabel 25 prints 6.5.7.2, which is read as a misprint.",
    ),
    "component.steel_framed": (
        "{at[mechanical_table]} menyebut rangka baja pada baris ini.[[ Menurut ingatan sebuah model bahasa, ASCE 7 menyebut rangka pelat tipis; hal ini belum diverifikasi.]]",
        "{at[mechanical_table]} says steel framing in this row.[[ A language model recalled that ASCE 7 says sheet metal framing, which is unverified.]]",
    ),
    "component.skirt": (
        "{at[mechanical_table]} membedakan bejana yang tersokong dan yang tidak. Di sini sokongan itu dibaca sebagai rok penumpu[[, menurut ASCE 7 sebagaimana diingat sebuah model bahasa]]; hal ini belum diverifikasi.",
        "{at[mechanical_table]} tells supported vessels from unsupported ones. The support is read here as a skirt[[, after ASCE 7 as a language model recalled it]], which is unverified.",
    ),
    "component.piping_code": (
        "Baris {at[mechanical_table]} ini tidak menyebut standar perpipaannya. Di sini dibaca sebagai ASME B31, seperti pada ME.20.",
        "This row of {at[mechanical_table]} does not name its piping code. It is read here as ASME B31, as in ME.20.",
    ),
    "component.conveyor": (
        "Rp = 6 sesuai cetakan Tabel 27.[[ Menurut ingatan sebuah model bahasa, ASCE 7-10 memberi 3; hal ini belum diverifikasi.]]",
        "Rp = 6 is as Tabel 27 prints it.[[ A language model recalled that ASCE 7-10 gives 3, which is unverified.]]",
    ),
    "component.snubber": (
        "Gaya ini berlaku untuk celah pengekang sampai 5 mm. Untuk celah yang lebih besar gayanya dua kali lipat[[: pakai {--snubber-gap} ({at[mechanical_table]})]].",
        "This force is for a snubber gap of up to 5 mm. With a larger gap it doubles[[: use {--snubber-gap} ({at[mechanical_table]})]].",
    ),
    "component.not_isolated": (
        "Celah pengekang hanya berlaku untuk komponen dengan peredam getaran (ME.13 sampai ME.16), sehingga gayanya tidak digandakan.",
        "The snubber gap counts only for vibration-isolated components (ME.13 to ME.16), so the force is not doubled.",
    ),
    "component.no_overstrength": (
        "Pada edisi ini Ω0 tidak berlaku untuk komponen (9.2.1), sehingga tidak ada gaya angkur dengan kuat lebih.",
        "In this edition Ω0 does not apply to components (9.2.1), so there is no anchor force with overstrength.",
    ),
    "component.no_omega0": (
        "Komponen ini tidak memiliki Ω0, sehingga gaya angkur dengan kuat lebih tidak dihitung.",
        "This component has no Ω0, so no anchor force with overstrength is given.",
    ),
    "component.misprint_omega0": (
        "Untuk kuat lebih angkur, catatan Tabel 27 merujuk 12.4.3. Itu dibaca sebagai salah cetak dari 7.4.3.",
        "For the anchors' overstrength, the note of Tabel 27 cites 12.4.3. That is read as a misprint for 7.4.3.",
    ),
    "component.scope": (
        "Fp bekerja di pusat massa, pada setiap arah horizontal secara terpisah. Komponen seberat 25% atau lebih dari berat seismik gedung dihitung sebagai struktur nongedung (9.1). Perabot dan peralatan sementara dikecualikan (9.1.2). Perpindahan relatif (9.2.2) tidak dihitung.",
        "Fp acts at the centre of mass, in each horizontal direction on its own. A component of 25% or more of the building's seismic weight is a non-building structure (9.1). Furniture and temporary equipment are exempt (9.1.2). Relative displacements (9.2.2) are not worked out.",
    ),
}
