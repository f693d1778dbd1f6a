"""The choices of a building's options, in words."""

TEXTS = {
    "choices.frame_steel_moment": ("Rangka baja pemikul momen", "Steel moment frame"),
    "choices.frame_concrete_moment": ("Rangka beton pemikul momen", "Concrete moment frame"),
    "choices.frame_steel_braced": (
        "Rangka baja dengan bresing eksentris atau terkekang terhadap tekuk",
        "Steel eccentrically braced or buckling-restrained frame",
    ),
    "choices.frame_other": ("Sistem struktur lainnya", "Any other system"),
    "choices.ta_method_height": ("Dari tinggi bangunan", "From the height"),
    "choices.ta_method_storeys": ("Dari jumlah tingkat (0,1 N)", "From the number of storeys (0.1 N)"),
    "choices.ta_method_walls": ("Dari luas dinding geser", "From the areas of the shear walls"),
    "choices.drift_row_other": ("Struktur lainnya", "Any other structure"),
    "choices.drift_row_low_rise": (
        "Sampai 4 tingkat, dengan dinding dan partisi yang dirancang mengikuti simpangan",
        "Up to 4 storeys, with walls and partitions built to take drift",
    ),
    "choices.drift_row_masonry_cantilever": (
        "Dinding geser kantilever batu bata",
        "Masonry cantilever shear walls",
    ),
    "choices.drift_row_masonry": ("Dinding geser batu bata lainnya", "Other masonry shear walls"),
    "choices.importance_general": ("Gedung umum", "General building"),
    "choices.importance_monument": ("Monumen", "Monument"),
    "choices.importance_post_earthquake": ("Gedung penting pascagempa", "Needed after an earthquake"),
    "choices.importance_hazardous": ("Penyimpanan bahan berbahaya", "Hazardous contents"),
    "choices.importance_chimney": ("Cerobong, tangki di atas menara", "Chimney or elevated tank"),
    "choices.combination_cqc": ("Kombinasi kuadrat lengkap (CQC)", "Complete quadratic combination (CQC)"),
    "choices.combination_srss": ("Akar jumlah kuadrat (SRSS)", "Square root of the sum of squares (SRSS)"),
    "choices.irregularities_H1a": ("Horizontal 1a: torsi", "Horizontal 1a: torsion"),
    "choices.irregularities_H1b": ("Horizontal 1b: torsi berlebihan", "Horizontal 1b: extreme torsion"),
    "choices.irregularities_H2": ("Horizontal 2: sudut dalam", "Horizontal 2: re-entrant corner"),
    "choices.irregularities_H3": (
        "Horizontal 3: diskontinuitas diafragma",
        "Horizontal 3: diaphragm discontinuity",
    ),
    "choices.irregularities_H4": (
        "Horizontal 4: pergeseran tegak lurus bidang",
        "Horizontal 4: out-of-plane offset",
    ),
    "choices.irregularities_H5": (
        "Horizontal 5: sistem nonparalel (edisi 2012: atau tidak simetris)",
        "Horizontal 5: non-parallel system (2012: or not symmetric)",
    ),
    "choices.irregularities_V1a": ("Vertikal 1a: tingkat lunak", "Vertical 1a: soft storey"),
    "choices.irregularities_V1b": (
        "Vertikal 1b: tingkat lunak berlebihan",
        "Vertical 1b: extreme soft storey",
    ),
    "choices.irregularities_V2": ("Vertikal 2: berat (massa)", "Vertical 2: weight (mass)"),
    "choices.irregularities_V3": ("Vertikal 3: geometri", "Vertical 3: geometry"),
    "choices.irregularities_V4": ("Vertikal 4: diskontinuitas bidang", "Vertical 4: in-plane discontinuity"),
    "choices.irregularities_V5a": ("Vertikal 5a: tingkat lemah", "Vertical 5a: weak storey"),
    "choices.irregularities_V5b": (
        "Vertikal 5b: tingkat lemah berlebihan",
        "Vertical 5b: extreme weak storey",
    ),
    "choices.displacements_static": ("Analisis statik", "A static run"),
    "choices.displacements_modal": (
        "Analisis ragam dengan faktor skala g Ie/R",
        "A modal run at the scale factor g Ie/R",
    ),
}
