"""What an irregularity requires: see ``sni1726.building.irregularity.consequences``."""

TEXTS = {
    "consequences.prohibited": ("Tidak diizinkan pada KDS ini.", "Not permitted in this KDS."),
    "consequences.two_storeys": (
        "Paling tinggi dua tingkat dan 9 m, kecuali tingkat lemahnya mampu memikul Ω0 kali gaya desain.",
        "At most two storeys and 9 m, unless the weak storey can carry Ω0 times the design force.",
    ),
    "consequences.supports": (
        "Elemen pendukung dinding atau rangka yang tidak menerus didesain dengan kuat lebih.",
        "Members that support a discontinuous wall or frame are designed with overstrength.",
    ),
    "consequences.collectors": (
        "Gaya diafragma dinaikkan 25% untuk kolektor, sambungannya, dan sambungan diafragma ke elemen "
        "vertikal, kecuali gaya yang sudah memakai kuat lebih.",
        "Diaphragm forces rise by 25% for collectors, their connections, and the diaphragm's connections to "
        "vertical elements, unless they already include overstrength.",
    ),
    "consequences.redundancy": ("Faktor redundansi ρ harus 1,3.", "The redundancy factor ρ must be 1.3."),
    "consequences.two_directions": (
        "Gempa dua arah ditinjau bersamaan: 100% satu arah ditambah 30% arah lainnya.",
        "Both directions act together: 100% of one plus 30% of the other.",
    ),
    "consequences.no_static": (
        "Analisis dinamik wajib, kecuali untuk kategori risiko I atau II sampai dua tingkat.",
        "A dynamic analysis is required, except in risk category I or II up to two storeys.",
    ),
    "consequences.static_height": (
        "Metode statik hanya boleh sampai tinggi 48,8 m.",
        "The static method is allowed only up to a height of 48.8 m.",
    ),
    "consequences.model_3d": (
        "Struktur dianalisis dengan model tiga dimensi.",
        "The structure is analysed with a three-dimensional model.",
    ),
    "consequences.accidental_torsion": (
        "Torsi tak terduga (eksentrisitas 5%) dimasukkan dalam gaya desain dan simpangan.",
        "Accidental torsion (5% eccentricity) is included in the design forces and the drifts.",
    ),
    "consequences.amplified_torsion": (
        "Torsi tak terduga setiap tingkat dikali Ax, dari 1 sampai 3.",
        "Each level's accidental torsion is multiplied by Ax, from 1 to 3.",
    ),
    "consequences.edge_drift": (
        "Simpangan antartingkat diperiksa di tepi denah yang terburuk, bukan di pusat massa.",
        "Storey drift is checked at the worst edge of the plan, not at the centre of mass.",
    ),
    "consequences.transfer": (
        "Gaya transfer pada diafragma dikali Ω0 sebelum ditambahkan ke gaya inersianya.",
        "Transfer forces in the diaphragm are multiplied by Ω0 before they are added to its inertial force.",
    ),
    "consequences.static_period": (
        "Metode statik hanya boleh bila T < 3,5 Ts.",
        "The static method is allowed only where T < 3.5 Ts.",
    ),
    "consequences.no_static_but_light": (
        "Analisis dinamik wajib, kecuali untuk konstruksi rangka ringan, dan untuk kategori risiko I atau II sampai dua tingkat.",
        "A dynamic analysis is required, except for light-frame construction, and in risk category I or II up to two storeys.",
    ),
    "consequences.redundancy_by_reading": (
        "Faktor redundansi ρ diambil 1,3, sebagai tafsiran.",
        "The redundancy factor ρ is taken as 1.3, as an interpretation.",
    ),
    "consequences.transfer_by_rho": (
        "Gaya transfer pada diafragma dikali ρ struktur sebelum ditambahkan ke gaya inersianya.",
        "Transfer forces in the diaphragm are multiplied by the structure's ρ before they are added to its inertial force.",
    ),
    "consequences.none": (
        "Tidak ada persyaratan tambahan pada KDS ini.",
        "No further requirement in this KDS.",
    ),
}
