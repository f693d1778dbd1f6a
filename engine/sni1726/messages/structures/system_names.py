"""The names of the structural systems and of their families."""

TEXTS = {
    "system_names.full": ("{family}: {name}", "{family}: {name}"),
    "system_names.family_A": ("Sistem dinding penumpu", "Bearing wall systems"),
    "system_names.family_B": ("Sistem rangka bangunan", "Building frame systems"),
    "system_names.family_C": ("Sistem rangka pemikul momen", "Moment frame systems"),
    "system_names.family_D": (
        "Sistem ganda dengan rangka pemikul momen khusus",
        "Dual systems with special moment frames",
    ),
    "system_names.family_E": (
        "Sistem ganda dengan rangka pemikul momen menengah",
        "Dual systems with intermediate moment frames",
    ),
    "system_names.family_F": (
        "Sistem interaktif dinding geser-rangka",
        "Shear wall-frame interactive system",
    ),
    "system_names.family_G": ("Sistem kolom kantilever", "Cantilever column systems"),
    "system_names.family_H": (
        "Sistem baja tanpa pendetailan seismik",
        "Steel systems with no seismic detailing",
    ),
    "system_names.special_rc_wall": (
        "Dinding geser beton bertulang khusus",
        "Special reinforced concrete shear wall",
    ),
    "system_names.ordinary_rc_wall": (
        "Dinding geser beton bertulang biasa",
        "Ordinary reinforced concrete shear wall",
    ),
    "system_names.detailed_plain_wall": (
        "Dinding geser beton polos didetail",
        "Detailed plain concrete shear wall",
    ),
    "system_names.ordinary_plain_wall": (
        "Dinding geser beton polos biasa",
        "Ordinary plain concrete shear wall",
    ),
    "system_names.intermediate_precast_wall": (
        "Dinding geser pracetak menengah",
        "Intermediate precast shear wall",
    ),
    "system_names.ordinary_precast_wall": ("Dinding geser pracetak biasa", "Ordinary precast shear wall"),
    "system_names.special_masonry_wall": (
        "Dinding geser batu bata bertulang khusus",
        "Special reinforced masonry shear wall",
    ),
    "system_names.intermediate_masonry_wall": (
        "Dinding geser batu bata bertulang menengah",
        "Intermediate reinforced masonry shear wall",
    ),
    "system_names.ordinary_masonry_wall": (
        "Dinding geser batu bata bertulang biasa",
        "Ordinary reinforced masonry shear wall",
    ),
    "system_names.detailed_plain_masonry_wall": (
        "Dinding geser batu bata polos didetail",
        "Detailed plain masonry shear wall",
    ),
    "system_names.plain_masonry_wall": (
        "Dinding geser batu bata polos biasa",
        "Ordinary plain masonry shear wall",
    ),
    "system_names.prestressed_masonry_wall": (
        "Dinding geser batu bata prategang",
        "Prestressed masonry shear wall",
    ),
    "system_names.aac_masonry_wall": (
        "Dinding geser bata ringan (AAC) bertulang biasa",
        "Ordinary reinforced AAC masonry shear wall",
    ),
    "system_names.plain_aac_masonry_wall": (
        "Dinding geser bata ringan (AAC) polos biasa",
        "Ordinary plain AAC masonry shear wall",
    ),
    "system_names.timber_light_frame": (
        "Dinding rangka ringan kayu berpanel struktural",
        "Timber light-frame wall with structural panels",
    ),
    "system_names.steel_light_frame": (
        "Dinding rangka ringan baja canai dingin berpanel kayu atau lembaran baja",
        "Cold-formed steel light-frame wall with wood panels or steel sheet",
    ),
    "system_names.other_light_frame": (
        "Dinding rangka ringan berpanel geser dari material lain",
        "Light-frame wall with shear panels of other materials",
    ),
    "system_names.strapped_light_frame": (
        "Dinding rangka ringan baja canai dingin dengan bresing strip datar",
        "Cold-formed steel light-frame wall with flat strap bracing",
    ),
    "system_names.steel_ebf": (
        "Rangka baja dengan bresing eksentris (SRBE)",
        "Steel eccentrically braced frame (EBF)",
    ),
    "system_names.steel_special_cbf": (
        "Rangka baja dengan bresing konsentris khusus (SRBKK)",
        "Steel special concentrically braced frame",
    ),
    "system_names.steel_ordinary_cbf": (
        "Rangka baja dengan bresing konsentris biasa (SRBKB)",
        "Steel ordinary concentrically braced frame",
    ),
    "system_names.composite_ebf": (
        "Rangka komposit baja-beton dengan bresing eksentris",
        "Composite eccentrically braced frame",
    ),
    "system_names.composite_special_cbf": (
        "Rangka komposit baja-beton dengan bresing konsentris khusus",
        "Composite special concentrically braced frame",
    ),
    "system_names.composite_ordinary_braced": (
        "Rangka komposit baja-beton dengan bresing biasa",
        "Composite ordinary braced frame",
    ),
    "system_names.composite_plate_wall": (
        "Dinding geser pelat komposit baja-beton",
        "Composite plate shear wall",
    ),
    "system_names.composite_special_wall": (
        "Dinding geser komposit baja-beton khusus",
        "Composite special shear wall",
    ),
    "system_names.composite_ordinary_wall": (
        "Dinding geser komposit baja-beton biasa",
        "Composite ordinary shear wall",
    ),
    "system_names.steel_brbf": (
        "Rangka baja dengan bresing terkekang terhadap tekuk",
        "Steel buckling-restrained braced frame (BRBF)",
    ),
    "system_names.steel_plate_wall": ("Dinding geser pelat baja khusus", "Special steel plate shear wall"),
    "system_names.steel_special_mf": ("Rangka baja pemikul momen khusus", "Steel special moment frame"),
    "system_names.steel_truss_mf": (
        "Rangka batang baja pemikul momen khusus",
        "Steel special truss moment frame",
    ),
    "system_names.steel_intermediate_mf": (
        "Rangka baja pemikul momen menengah",
        "Steel intermediate moment frame",
    ),
    "system_names.steel_ordinary_mf": ("Rangka baja pemikul momen biasa", "Steel ordinary moment frame"),
    "system_names.rc_special_mf": (
        "Rangka beton bertulang pemikul momen khusus (SRPMK)",
        "Special reinforced concrete moment frame (SRPMK)",
    ),
    "system_names.rc_intermediate_mf": (
        "Rangka beton bertulang pemikul momen menengah (SRPMM)",
        "Intermediate reinforced concrete moment frame (SRPMM)",
    ),
    "system_names.rc_ordinary_mf": (
        "Rangka beton bertulang pemikul momen biasa (SRPMB)",
        "Ordinary reinforced concrete moment frame (SRPMB)",
    ),
    "system_names.composite_special_mf": (
        "Rangka komposit baja-beton pemikul momen khusus",
        "Composite special moment frame",
    ),
    "system_names.composite_intermediate_mf": (
        "Rangka komposit baja-beton pemikul momen menengah",
        "Composite intermediate moment frame",
    ),
    "system_names.composite_partial_mf": (
        "Rangka komposit baja-beton pemikul momen terkekang parsial",
        "Composite partially restrained moment frame",
    ),
    "system_names.composite_ordinary_mf": (
        "Rangka komposit baja-beton pemikul momen biasa",
        "Composite ordinary moment frame",
    ),
    "system_names.steel_bolted_mf": (
        "Rangka baja canai dingin pemikul momen khusus dengan baut",
        "Cold-formed steel special bolted moment frame",
    ),
    "system_names.rc_wall_frame": (
        "Rangka pemikul momen biasa dan dinding geser biasa dari beton bertulang",
        "Ordinary reinforced concrete moment frame with ordinary shear walls",
    ),
    "system_names.steel_special_column": ("Kolom kantilever baja khusus", "Steel special cantilever column"),
    "system_names.steel_ordinary_column": ("Kolom kantilever baja biasa", "Steel ordinary cantilever column"),
    "system_names.rc_special_column": (
        "Kolom kantilever beton bertulang, didetail sebagai rangka momen khusus",
        "Concrete cantilever column, detailed as a special moment frame",
    ),
    "system_names.rc_intermediate_column": (
        "Kolom kantilever beton bertulang, didetail sebagai rangka momen menengah",
        "Concrete cantilever column, detailed as an intermediate moment frame",
    ),
    "system_names.rc_ordinary_column": (
        "Kolom kantilever beton bertulang, didetail sebagai rangka momen biasa",
        "Concrete cantilever column, detailed as an ordinary moment frame",
    ),
    "system_names.timber_column": ("Kolom kantilever rangka kayu", "Timber cantilever column"),
    "system_names.steel_undetailed": (
        "Sistem baja tanpa pendetailan seismik khusus, selain kolom kantilever",
        "Steel system with no seismic detailing, other than cantilever columns",
    ),
}
