"""The names of the non-structural components."""

TEXTS = {
    "component_names.AR.1": (
        "Dinding atau partisi dalam dari pasangan bata tanpa tulangan",
        "Interior wall or partition of unreinforced masonry",
    ),
    "component_names.AR.2": ("Dinding atau partisi dalam lainnya", "Any other interior wall or partition"),
    "component_names.AR.3": (
        "Parapet atau dinding kantilever dalam, tanpa pengaku di atas pusat massanya",
        "Parapet or cantilevered interior wall, not braced above its centre of mass",
    ),
    "component_names.AR.4": (
        "Cerobong yang ditumpu rangka struktur, tanpa pengaku di atas pusat massanya",
        "Chimney or stack held by the frame, not braced above its centre of mass",
    ),
    "component_names.AR.5": (
        "Parapet dengan pengaku di atas pusat massanya",
        "Parapet braced above its centre of mass",
    ),
    "component_names.AR.6": (
        "Cerobong dengan pengaku di atas pusat massanya",
        "Chimney braced above its centre of mass",
    ),
    "component_names.AR.7": (
        "Dinding luar nonstruktural dengan pengaku di atas pusat massanya",
        "Exterior non-structural wall braced above its centre of mass",
    ),
    "component_names.AR.8": ("Elemen dinding luar nonstruktural", "Exterior non-structural wall element"),
    "component_names.AR.9": (
        "Badan sambungan panel dinding luar",
        "Body of an exterior wall panel's connection",
    ),
    "component_names.AR.10": (
        "Pengencang pada sambungan dinding luar",
        "Fasteners of an exterior wall's connection",
    ),
    "component_names.AR.11": (
        "Pelapis dinding dengan deformabilitas terbatas",
        "Veneer of limited deformability",
    ),
    "component_names.AR.12": ("Pelapis dinding dengan deformabilitas rendah", "Veneer of low deformability"),
    "component_names.AR.13": (
        "Rumah atap yang bukan terusan rangka gedung",
        "Penthouse not framed by an extension of the building's frame",
    ),
    "component_names.AR.14": ("Plafon, semua jenis", "Ceiling of any kind"),
    "component_names.AR.15": (
        "Lemari permanen di atas lantai, lebih tinggi dari 1829 mm, beserta isinya",
        "Permanent floor-standing cabinet over 1829 mm tall, with contents",
    ),
    "component_names.AR.15_any": (
        "Lemari penyimpan, berapa pun tingginya",
        "Storage cabinet of any height",
    ),
    "component_names.AR.16": (
        "Rak buku permanen di atas lantai, lebih tinggi dari 1829 mm, beserta isinya",
        "Permanent floor-standing book shelving over 1829 mm tall, with contents",
    ),
    "component_names.AR.17": ("Peralatan laboratorium", "Laboratory equipment"),
    "component_names.AR.18": ("Lantai akses khusus", "Special access floor"),
    "component_names.AR.19": ("Lantai akses lainnya", "Any other access floor"),
    "component_names.AR.20": ("Ornamen atau tempelan", "Appendage or ornament"),
    "component_names.AR.21": ("Rambu atau papan reklame", "Sign or billboard"),
    "component_names.AR.22": (
        "Elemen kaku lainnya dengan deformabilitas tinggi",
        "Other rigid component of high deformability",
    ),
    "component_names.AR.23": (
        "Elemen kaku lainnya dengan deformabilitas terbatas",
        "Other rigid component of limited deformability",
    ),
    "component_names.AR.24": (
        "Elemen kaku lainnya dengan deformabilitas rendah",
        "Other rigid component of low deformability",
    ),
    "component_names.AR.25": (
        "Elemen fleksibel lainnya dengan deformabilitas tinggi",
        "Other flexible component of high deformability",
    ),
    "component_names.AR.26": (
        "Elemen fleksibel lainnya dengan deformabilitas terbatas",
        "Other flexible component of limited deformability",
    ),
    "component_names.AR.27": (
        "Elemen fleksibel lainnya dengan deformabilitas rendah",
        "Other flexible component of low deformability",
    ),
    "component_names.AR.28": (
        "Tangga keluar yang bukan bagian struktur gedung",
        "Egress stair that is not part of the building's structure",
    ),
    "component_names.AR.29": (
        "Pengencang dan tambatan tangga keluar dan ramp",
        "Fasteners and attachments of egress stairs and ramps",
    ),
    "component_names.ME.1": (
        "Tata udara sisi udara: kipas, AHU, unit pendingin ruangan, dan unit berangka baja sejenis",
        "Air-side HVAC: fans, air handlers, air conditioners and similar steel-framed units",
    ),
    "component_names.ME.2": (
        "Tata udara sisi basah, ketel, tangki atmosferik, dan peralatan proses berdeformabilitas tinggi",
        "Wet-side HVAC, boilers, atmospheric tanks and process equipment of high deformability",
    ),
    "component_names.ME.3": (
        "Kondensor, pendingin udara, dan radiator di atas penumpu baja bawaannya",
        "Condensers, air coolers and radiators raised on integral steel supports",
    ),
    "component_names.ME.4": (
        "Motor bakar, turbin, pompa, kompresor, dan bejana tekan tanpa rok penumpu",
        "Engines, turbines, pumps, compressors, and pressure vessels without skirts",
    ),
    "component_names.ME.5": ("Bejana tekan dengan rok penumpu", "Skirt-supported pressure vessel"),
    "component_names.ME.6": ("Komponen lift dan eskalator", "Lift and escalator components"),
    "component_names.ME.7": (
        "Generator, baterai, inverter, motor, trafo, dan unit listrik berdeformabilitas tinggi",
        "Generators, batteries, inverters, motors, transformers and electrical units of high deformability",
    ),
    "component_names.ME.8": (
        "Pusat kendali motor, panel listrik, lemari instrumen, dan unit berangka baja sejenis",
        "Motor control centres, panel boards, switchgear and similar steel-framed units",
    ),
    "component_names.ME.9": (
        "Peralatan komunikasi, komputer, instrumen, dan kendali",
        "Communication equipment, computers, instruments and controls",
    ),
    "component_names.ME.10": (
        "Cerobong, menara pendingin, dan menara listrik di atap, berpengaku di bawah pusat massanya",
        "Roof-mounted stacks, cooling towers and electrical towers braced below the centre of mass",
    ),
    "component_names.ME.11": (
        "Cerobong, menara pendingin, dan menara listrik di atap, berpengaku di atas pusat massanya",
        "Roof-mounted stacks, cooling towers and electrical towers braced above the centre of mass",
    ),
    "component_names.ME.12": ("Armatur lampu", "Light fixtures"),
    "component_names.ME.13": (
        "Komponen dan lantai di atas peredam getaran neoprena",
        "Components and floors isolated on neoprene",
    ),
    "component_names.ME.14": (
        "Komponen dan lantai di atas peredam getaran pegas",
        "Components and floors isolated on springs",
    ),
    "component_names.ME.15": (
        "Komponen dengan peredam getaran di dalamnya",
        "Internally isolated components",
    ),
    "component_names.ME.16": (
        "Peralatan gantung dengan peredam getaran",
        "Suspended vibration-isolated equipment",
    ),
    "component_names.ME.17": (
        "Pipa menurut standar perpipaan, sambungan las",
        "Piping to the piping code, with welded joints",
    ),
    "component_names.ME.18": (
        "Pipa menurut standar perpipaan, sambungan ulir, lem, atau kopling",
        "Piping to the piping code, with threaded, bonded or coupled joints",
    ),
    "component_names.ME.19": (
        "Pipa di luar standar perpipaan, deformabilitas tinggi, sambungan las",
        "Piping not to the piping code, of high deformability, with welded joints",
    ),
    "component_names.ME.20": (
        "Pipa di luar ASME B31, sambungan ulir, lem, atau kopling",
        "Piping not to ASME B31, with threaded, bonded or coupled joints",
    ),
    "component_names.ME.21": (
        "Pipa dengan deformabilitas rendah: besi tuang, kaca, plastik getas",
        "Piping of low deformability: cast iron, glass, brittle plastic",
    ),
    "component_names.ME.22": (
        "Saluran udara dengan deformabilitas tinggi, sambungan las atau patri",
        "Ductwork of high deformability, with welded or brazed joints",
    ),
    "component_names.ME.23": (
        "Saluran udara dengan deformabilitas tinggi atau terbatas, sambungan lainnya",
        "Ductwork of high or limited deformability, with other joints",
    ),
    "component_names.ME.24": ("Saluran udara dengan deformabilitas rendah", "Ductwork of low deformability"),
    "component_names.ME.25": (
        "Konduit listrik dan rak kabel gantung",
        "Electrical conduit and suspended cable trays",
    ),
    "component_names.ME.26": ("Saluran rel listrik", "Bus ducts"),
    "component_names.ME.27": ("Plambing", "Plumbing"),
    "component_names.ME.28": (
        "Ban berjalan untuk manufaktur atau proses",
        "Manufacturing or process conveyors",
    ),
    "component_names.ME.29": (
        "Komponen mekanikal atau elektrikal lainnya",
        "Any other mechanical or electrical component",
    ),
}

EVERYDAY = {
    "AR.1": "dinding bata|tembok|bata ringan|hebel|batako|brick wall|masonry wall|block wall|dinding|wall|partisi|partition|sekat|partisi bata",
    "AR.2": "partisi|partition|sekat|dinding|wall|partisi gipsum|partisi gypsum|dinding gipsum|dinding gypsum|partisi kaca|drywall|gypsum wall|gypsum partition|glass partition",
    "AR.3": "parapet|sandaran|dinding parapet|parapet wall|dinding kantilever|cantilever wall",
    "AR.4": "cerobong|chimney|stack",
    "AR.5": "parapet|sandaran|dinding parapet|parapet wall|parapet berpengaku|braced parapet",
    "AR.6": "cerobong|chimney|cerobong berpengaku|braced chimney",
    "AR.7": "dinding luar|dinding eksterior|exterior wall",
    "AR.8": "dinding luar|dinding eksterior|exterior wall|fasad|fasade|facade|cladding|curtain wall|dinding tirai|acp|panel dinding|wall panel|panel pracetak|precast panel",
    "AR.9": "sambungan panel|panel connection|braket fasad|facade bracket",
    "AR.10": "baut panel|baut fasad|pengencang panel|panel fastener|cladding fastener",
    "AR.11": "veneer|pelapis dinding",
    "AR.12": "veneer|pelapis dinding|batu tempel|bata tempel|stone veneer|brick veneer",
    "AR.13": "penthouse|rumah atap|griya tawang",
    "AR.14": "plafon|plafond|langit langit|ceiling",
    "AR.15": "lemari|kabinet|cabinet|lemari arsip|loker|locker",
    "AR.16": "rak buku|rak perpustakaan|bookshelf|bookshelves|book stack|shelving",
    "AR.17": "alat laboratorium|alat lab|peralatan lab|lab equipment|lemari asam|fume hood",
    "AR.18": "lantai akses|lantai panggung|access floor|raised floor",
    "AR.19": "lantai akses|lantai panggung|access floor|raised floor",
    "AR.20": "ornamen|hiasan|ornament|appendage",
    "AR.21": "rambu|reklame|papan reklame|papan nama|baliho|videotron|sign|signage|billboard",
    "AR.22": "elemen kaku|rigid component",
    "AR.23": "elemen kaku|rigid component",
    "AR.24": "elemen kaku|rigid component",
    "AR.25": "elemen fleksibel|flexible component",
    "AR.26": "elemen fleksibel|flexible component",
    "AR.27": "elemen fleksibel|flexible component",
    "AR.28": "tangga|tangga darurat|tangga keluar|tangga kebakaran|stair|staircase|fire escape",
    "AR.29": "baut tangga|angkur tangga|sambungan tangga|stair fastener|stair anchor",
    "ME.1": "ahu|fcu|kipas|fan|blower|exhaust fan|ac|ac indoor|air handler|air handling unit|air conditioner",
    "ME.2": "chiller|boiler|ketel|tungku|furnace|tandon|toren|tangki air|water tank|roof tank|pemanas air|water heater|penukar panas|heat exchanger|evaporator",
    "ME.3": "kondensor|condenser|condensing unit|ac|ac outdoor|outdoor ac|unit outdoor|outdoor unit|dry cooler|radiator",
    "ME.4": "pompa|pump|kompresor|compressor|turbin|turbine|motor bakar|engine|bejana tekan|pressure vessel",
    "ME.5": "bejana tekan|pressure vessel",
    "ME.6": "lift|elevator|eskalator|escalator",
    "ME.7": "genset|generator|baterai|aki|battery|batteries|inverter|ups|motor listrik|electric motor|trafo|transformator|transformer",
    "ME.8": "panel listrik|panel distribusi|lvmdp|mdp|sdp|mcc|kubikel|switchgear|switchboard|panel board|electrical panel",
    "ME.9": "komputer|computer|server|rak server|server rack|pabx|instrumen|instrument",
    "ME.10": "menara pendingin|cooling tower|cerobong atap|roof stack",
    "ME.11": "menara pendingin|cooling tower|cerobong atap|roof stack",
    "ME.12": "lampu|armatur|lamp|light|lighting|luminaire",
    "ME.13": "peredam neoprena|peredam karet|neoprene|peredam getaran|vibration isolator",
    "ME.14": "peredam pegas|spring isolator|spring mount|peredam getaran|vibration isolator",
    "ME.15": "peredam internal|internally isolated",
    "ME.16": "peredam gantung|spring hanger",
    "ME.17": "pipa|pipe|piping|pipa las|welded pipe",
    "ME.18": "pipa|pipe|piping|pipa ulir|threaded pipe",
    "ME.19": "pipa|pipe|piping|pipa las|welded pipe",
    "ME.20": "pipa|pipe|piping|pipa ulir|threaded pipe|sprinkler|pipa sprinkler|sprinkler pipe",
    "ME.21": "pipa|pipe|piping|pipa besi tuang|cast iron pipe",
    "ME.22": "saluran udara|duct|ducting|ductwork",
    "ME.23": "saluran udara|duct|ducting|ductwork|ducting bjls|sheet metal duct",
    "ME.24": "saluran udara|duct|ducting|ductwork",
    "ME.25": "konduit|conduit|rak kabel|kabel tray|tray kabel|cable tray|cable ladder",
    "ME.26": "bus duct|busduct|busway",
    "ME.27": "plambing|plumbing|pipa air kotor",
    "ME.28": "ban berjalan|konveyor|conveyor",
}
"""What people call each row, in either language. A name that fits several rows is listed under each."""
