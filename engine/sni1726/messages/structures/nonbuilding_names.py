"""The names of the non-building structures."""

TEXTS = {
    "nonbuilding_names.NB.1": ("Rak penyimpanan baja", "Steel storage rack"),
    "nonbuilding_names.NB.2": (
        "Rak kantilever baja canai panas, rangka momen biasa, AISC 360",
        "Hot-rolled cantilever rack, ordinary moment frame, AISC 360",
    ),
    "nonbuilding_names.NB.3": (
        "Rak kantilever baja canai panas, rangka momen biasa, AISC 341",
        "Hot-rolled cantilever rack, ordinary moment frame, AISC 341",
    ),
    "nonbuilding_names.NB.4": (
        "Rak kantilever baja canai panas, rangka bresing biasa, AISC 360",
        "Hot-rolled cantilever rack, ordinary braced frame, AISC 360",
    ),
    "nonbuilding_names.NB.5": (
        "Rak kantilever baja canai panas, rangka bresing biasa, AISC 341",
        "Hot-rolled cantilever rack, ordinary braced frame, AISC 341",
    ),
    "nonbuilding_names.NB.6": (
        "Rak kantilever baja canai dingin, rangka momen biasa, AISI S100",
        "Cold-formed cantilever rack, ordinary moment frame, AISI S100",
    ),
    "nonbuilding_names.NB.7": (
        "Rak kantilever baja canai dingin, rangka momen biasa, AISI S100, semua KDS",
        "Cold-formed cantilever rack, ordinary moment frame, AISI S100, any KDS",
    ),
    "nonbuilding_names.NB.8": (
        "Rak kantilever baja canai dingin, rangka bresing biasa, AISI S100",
        "Cold-formed cantilever rack, ordinary braced frame, AISI S100",
    ),
    "nonbuilding_names.NB.9": (
        "Rangka baja dengan bresing konsentris khusus",
        "Steel special concentrically braced frame",
    ),
    "nonbuilding_names.NB.10": (
        "Rangka baja dengan bresing konsentris biasa",
        "Steel ordinary concentrically braced frame",
    ),
    "nonbuilding_names.NB.11": (
        "Rangka baja dengan bresing konsentris biasa, dengan tambahan tinggi",
        "Steel ordinary concentrically braced frame, with a height increase",
    ),
    "nonbuilding_names.NB.12": (
        "Rangka baja dengan bresing konsentris biasa, tanpa batas tinggi",
        "Steel ordinary concentrically braced frame, with unlimited height",
    ),
    "nonbuilding_names.NB.13": ("Rangka baja pemikul momen khusus", "Steel special moment frame"),
    "nonbuilding_names.NB.14": ("Rangka beton pemikul momen khusus", "Concrete special moment frame"),
    "nonbuilding_names.NB.15": ("Rangka baja pemikul momen menengah", "Steel intermediate moment frame"),
    "nonbuilding_names.NB.16": (
        "Rangka baja pemikul momen menengah, dengan tambahan tinggi",
        "Steel intermediate moment frame, with a height increase",
    ),
    "nonbuilding_names.NB.17": (
        "Rangka baja pemikul momen menengah, tanpa batas tinggi",
        "Steel intermediate moment frame, with unlimited height",
    ),
    "nonbuilding_names.NB.18": ("Rangka beton pemikul momen menengah", "Concrete intermediate moment frame"),
    "nonbuilding_names.NB.19": (
        "Rangka beton pemikul momen menengah, dengan tambahan tinggi",
        "Concrete intermediate moment frame, with a height increase",
    ),
    "nonbuilding_names.NB.20": (
        "Rangka beton pemikul momen menengah, tanpa batas tinggi",
        "Concrete intermediate moment frame, with unlimited height",
    ),
    "nonbuilding_names.NB.21": ("Rangka baja pemikul momen biasa", "Steel ordinary moment frame"),
    "nonbuilding_names.NB.22": (
        "Rangka baja pemikul momen biasa, dengan tambahan tinggi",
        "Steel ordinary moment frame, with a height increase",
    ),
    "nonbuilding_names.NB.23": (
        "Rangka baja pemikul momen biasa, tanpa batas tinggi",
        "Steel ordinary moment frame, with unlimited height",
    ),
    "nonbuilding_names.NB.24": ("Rangka beton pemikul momen biasa", "Concrete ordinary moment frame"),
    "nonbuilding_names.NB.25": (
        "Rangka beton pemikul momen biasa, dengan tambahan tinggi",
        "Concrete ordinary moment frame, with a height increase",
    ),
    "nonbuilding_names.NN.1": (
        "Tangki, bejana, atau bak di ketinggian, kaki dengan bresing simetris",
        "Elevated tank, vessel, bin or hopper, on symmetrically braced legs",
    ),
    "nonbuilding_names.NN.2": (
        "Tangki, bejana, atau bak di ketinggian, kaki tanpa bresing atau dengan bresing tidak simetris",
        "Elevated tank, vessel, bin or hopper, on unbraced or asymmetrically braced legs",
    ),
    "nonbuilding_names.NN.3": (
        "Bejana baja las horizontal di atas sadel",
        "Horizontal welded steel vessel on saddles",
    ),
    "nonbuilding_names.NN.4": (
        "Tangki beralas rata di tanah, baja atau plastik berserat, diangkur mekanis",
        "Flat-bottom ground tank, steel or fibre-reinforced plastic, mechanically anchored",
    ),
    "nonbuilding_names.NN.5": (
        "Tangki beralas rata di tanah, baja atau plastik berserat, tertahan berat sendiri",
        "Flat-bottom ground tank, steel or fibre-reinforced plastic, self-anchored",
    ),
    "nonbuilding_names.NN.6": (
        "Tangki beralas rata di tanah, beton, dasar bertulang yang tidak bergeser",
        "Flat-bottom ground tank, concrete, reinforced non-sliding base",
    ),
    "nonbuilding_names.NN.7": (
        "Tangki beralas rata di tanah, beton, dasar fleksibel yang diangkur",
        "Flat-bottom ground tank, concrete, anchored flexible base",
    ),
    "nonbuilding_names.NN.8": (
        "Tangki beralas rata di tanah, beton, dasar fleksibel tanpa angkur dan kekangan",
        "Flat-bottom ground tank, concrete, unanchored and unconstrained flexible base",
    ),
    "nonbuilding_names.NN.9": (
        "Tangki beralas rata di tanah, jenis lainnya",
        "Flat-bottom ground tank, any other kind",
    ),
    "nonbuilding_names.NN.10": (
        "Silo beton cor di tempat dengan dinding menerus ke fondasi",
        "Cast-in-place concrete silo with walls continuous to the foundation",
    ),
    "nonbuilding_names.NN.11": (
        "Struktur pasangan bata bertulang, pendetailan dinding geser menengah",
        "Masonry structure, detailed as intermediate reinforced shear walls",
    ),
    "nonbuilding_names.NN.10_or_stack": (
        "Silo beton cor di tempat atau cerobong, dengan dinding menerus ke fondasi",
        "Cast-in-place concrete silo, or a stack, with walls continuous to the foundation",
    ),
    "nonbuilding_names.NN.11_any": (
        "Struktur pasangan bata bertulang",
        "Masonry structure, reinforced",
    ),
    "nonbuilding_names.NN.12": (
        "Struktur pasangan bata bertulang, pendetailan dinding geser biasa",
        "Masonry structure, detailed as ordinary reinforced shear walls",
    ),
    "nonbuilding_names.NN.13": ("Struktur pasangan bata tanpa tulangan", "Masonry structure, unreinforced"),
    "nonbuilding_names.NN.14": ("Cerobong beton, ACI 307", "Concrete chimney or stack, ACI 307"),
    "nonbuilding_names.NN.14_any": (
        "Cerobong beton",
        "Concrete chimney or stack",
    ),
    "nonbuilding_names.NN.15": ("Cerobong baja, ASME STS-1", "Steel chimney or stack, ASME STS-1"),
    "nonbuilding_names.NN.16": (
        "Kantilever bermassa tersebar lainnya (cerobong, silo, bejana), baja las",
        "Other distributed-mass cantilever (stack, silo, vessel), welded steel",
    ),
    "nonbuilding_names.NN.17": (
        "Kantilever bermassa tersebar lainnya (cerobong, silo, bejana), baja las dengan pendetailan khusus",
        "Other distributed-mass cantilever (stack, silo, vessel), welded steel with special detailing",
    ),
    "nonbuilding_names.NN.18": (
        "Kantilever bermassa tersebar lainnya (cerobong, silo, bejana), beton",
        "Other distributed-mass cantilever (stack, silo, vessel), concrete",
    ),
    "nonbuilding_names.NN.19": (
        "Kantilever bermassa tersebar lainnya (cerobong, silo, bejana), beton dengan pendetailan khusus",
        "Other distributed-mass cantilever (stack, silo, vessel), concrete with special detailing",
    ),
    "nonbuilding_names.NN.20": (
        "Menara rangka batang, atau cerobong berkabel",
        "Trussed tower, or guyed stack or chimney",
    ),
    "nonbuilding_names.NN.21": (
        "Menara tabung baja turbin angin di darat",
        "Tubular steel support of an onshore wind turbine",
    ),
    "nonbuilding_names.NN.22": ("Menara pendingin beton atau baja", "Cooling tower of concrete or steel"),
    "nonbuilding_names.NN.23": ("Menara pendingin berangka kayu", "Cooling tower with a timber frame"),
    "nonbuilding_names.NN.24": (
        "Menara telekomunikasi, rangka batang baja",
        "Telecommunication tower, steel truss",
    ),
    "nonbuilding_names.NN.25": ("Menara telekomunikasi, tiang baja", "Telecommunication tower, steel pole"),
    "nonbuilding_names.NN.26": ("Menara telekomunikasi, tiang kayu", "Telecommunication tower, timber pole"),
    "nonbuilding_names.NN.27": (
        "Menara telekomunikasi, tiang beton",
        "Telecommunication tower, concrete pole",
    ),
    "nonbuilding_names.NN.28": ("Menara telekomunikasi, rangka baja", "Telecommunication tower, steel frame"),
    "nonbuilding_names.NN.29": (
        "Menara telekomunikasi, rangka kayu",
        "Telecommunication tower, timber frame",
    ),
    "nonbuilding_names.NN.30": (
        "Menara telekomunikasi, rangka beton",
        "Telecommunication tower, concrete frame",
    ),
    "nonbuilding_names.NN.31": ("Wahana hiburan atau monumen", "Amusement structure or monument"),
    "nonbuilding_names.NN.32": (
        "Pendulum terbalik, selain tangki dan bejana di ketinggian",
        "Inverted pendulum, other than an elevated tank or vessel",
    ),
    "nonbuilding_names.NN.33": (
        "Dinding kantilever atau pagar di atas tanah",
        "Cantilever wall or fence standing on the ground",
    ),
    "nonbuilding_names.NN.34": ("Rambu atau papan reklame", "Sign or billboard"),
    "nonbuilding_names.NN.35": (
        "Struktur, tangki, atau bejana mandiri lainnya",
        "Any other self-supporting structure, tank or vessel",
    ),
}

EVERYDAY = {
    "NB.1": "rak gudang|rak palet|rak penyimpanan|storage rack|pallet rack",
    "NB.2": "rak kantilever|cantilever rack",
    "NB.3": "rak kantilever|cantilever rack",
    "NB.4": "rak kantilever|cantilever rack",
    "NB.5": "rak kantilever|cantilever rack",
    "NB.6": "rak kantilever|cantilever rack",
    "NB.7": "rak kantilever|cantilever rack",
    "NB.8": "rak kantilever|cantilever rack",
    "NB.9": "rak pipa|pipe rack",
    "NB.10": "rak pipa|pipe rack",
    "NB.13": "rak pipa|pipe rack",
    "NB.14": "rak pipa|pipe rack|srpmk",
    "NB.15": "rak pipa|pipe rack",
    "NB.18": "srpmm",
    "NB.21": "rak pipa|pipe rack",
    "NB.24": "srpmb",
    "NN.1": "menara air|tangki atas|water tower|elevated tank|hopper|tandon|tangki|tank",
    "NN.2": "menara air|tangki atas|water tower|elevated tank|hopper|tandon|tangki|tank",
    "NN.3": "bejana horizontal|tangki horizontal|horizontal vessel|horizontal tank",
    "NN.4": "tangki|tank|ground tank|tangki timbun|storage tank|tangki baja|steel tank",
    "NN.5": "tangki|tank|ground tank|tangki timbun|storage tank|tangki baja|steel tank",
    "NN.6": "tangki|tank|ground tank|tangki timbun|storage tank|tangki beton|concrete tank|reservoir",
    "NN.7": "tangki|tank|ground tank|tangki timbun|storage tank|tangki beton|concrete tank|reservoir",
    "NN.8": "tangki|tank|ground tank|tangki timbun|storage tank|tangki beton|concrete tank|reservoir",
    "NN.9": "tangki|tank|ground tank|tangki timbun|storage tank",
    "NN.10": "silo|silo beton|concrete silo",
    "NN.11": "pasangan bata|masonry",
    "NN.12": "pasangan bata|masonry",
    "NN.13": "pasangan bata|masonry",
    "NN.14": "cerobong|chimney|stack|cerobong beton|concrete chimney|concrete stack",
    "NN.15": "cerobong|chimney|stack|cerobong baja|steel chimney|steel stack",
    "NN.16": "silo|silo baja|steel silo|bejana tegak|vertical vessel",
    "NN.17": "silo|silo baja|steel silo|bejana tegak|vertical vessel",
    "NN.18": "silo",
    "NN.19": "silo",
    "NN.20": "menara|tower|menara rangka|trussed tower|cerobong berkabel|guyed stack",
    "NN.21": "turbin angin|wind turbine",
    "NN.22": "menara pendingin|cooling tower",
    "NN.23": "menara pendingin|cooling tower",
    "NN.24": "menara telekomunikasi|telecommunication tower|menara|tower|bts",
    "NN.25": "menara telekomunikasi|telecommunication tower|menara|tower|bts|monopole",
    "NN.26": "menara telekomunikasi|telecommunication tower|menara|tower|bts",
    "NN.27": "menara telekomunikasi|telecommunication tower|menara|tower|bts",
    "NN.28": "menara telekomunikasi|telecommunication tower|menara|tower|bts",
    "NN.29": "menara telekomunikasi|telecommunication tower|menara|tower|bts",
    "NN.30": "menara telekomunikasi|telecommunication tower|menara|tower|bts",
    "NN.31": "monumen|tugu|wahana|monument|amusement ride",
    "NN.32": "pendulum terbalik|inverted pendulum",
    "NN.33": "pagar|tembok pagar|fence|dinding kantilever|cantilever wall",
    "NN.34": "rambu|reklame|papan reklame|baliho|videotron|sign|billboard",
    "NN.35": "lainnya|other",
}
"""What people call each row, in either language. A name that fits several rows is listed under each."""
