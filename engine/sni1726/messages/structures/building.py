"""A building's options: their help, and what is wrong with them."""

TEXTS = {
    "building.name_height": ("Tinggi bangunan", "Height"),
    "building.name_weight": ("Berat seismik", "Seismic weight"),
    "building.name_storey_count": ("Jumlah tingkat", "Number of storeys"),
    "building.name_period": ("Periode", "Period"),
    "building.name_modal_shear": ("Gaya geser dasar ragam", "Modal base shear"),
    "building.name_cd": ("Cd", "Cd"),
    "building.name_omega0": ("Ω0", "Ω0"),
    "building.name_mu": ("μ", "μ"),
    "building.name_beta": ("β", "β"),
    "building.name_plan_width": ("Lebar denah", "Plan width"),
    "building.name_vertical_period": ("Periode vertikal", "Vertical period"),
    "building.name_base_area": ("Luas dasar", "Base area"),
    "building.name_wall_areas": ("Luas badan dinding", "Wall web area"),
    "building.name_wall_lengths": ("Panjang dinding", "Wall length"),
    "building.name_wall_heights": (
        "Tinggi dinding",
        "Wall height",
    ),
    "building.name_elevation": ("Elevasi", "Elevation"),
    "building.name_storey_height": ("Tinggi tingkat", "Storey height"),
    "building.name_stiffness": ("Kekakuan", "Stiffness"),
    "building.name_displacement": ("Perpindahan", "Displacement"),
    "building.name_gravity": ("Beban gravitasi", "Gravity load"),
    "building.of_storey": ("{quantity} pada tingkat “{storey}”", "{quantity} at storey “{storey}”"),
    "building.storey_gap": (
        "{name} kosong, padahal tingkat lain terisi. Isi semua tingkat atau hapus kolomnya.",
        "{name} is empty, though other storeys have it. Fill in every storey or remove the column.",
    ),
    "building.not_whole": (
        "Jumlah tingkat harus bilangan bulat, bukan {value}.",
        "The number of storeys must be a whole number, not {value}.",
    ),
    "building.no_size": (
        "Isikan {--height} dan {--weight}, atau berikan {--storeys}.",
        "Enter {--height} and {--weight}, or give {--storeys}.",
    ),
    "building.no_system": (
        "Pilih {--system}, misalnya C.5, atau isikan {--r}.",
        "Choose {--system}, such as C.5, or enter {--r}.",
    ),
    "building.system_and_r": (
        "Isikan sistem struktur atau R, jangan keduanya.",
        "Give a system or R, not both.",
    ),
    "building.r_and_mu": ("Isikan R atau μ, jangan keduanya.", "Give R or μ, not both."),
    "building.no_r_2002": (
        "Untuk edisi 2002, isikan R (1,6 sampai 8,5) atau daktilitas μ (1 sampai 5,3): dari tabel sistemnya "
        "hanya rangka momen baja yang tersedia.",
        "For the 2002 edition enter R (1.6 to 8.5) or the ductility μ (1 to 5.3): of its table of systems "
        "only the steel moment frames are on hand.",
    ),
    "building.frame_conflict": (
        "Jenis rangka “{frame}” tidak cocok dengan sistem {id}. Kosongkan, atau pilih other.",
        "The frame “{frame}” does not fit system {id}. Leave it out, or choose other.",
    ),
    "building.no_storey_count": (
        "Ta = 0,1 N memerlukan jumlah tingkat. Isikan {--storey-count}.",
        "Ta = 0.1 N needs the number of storeys. Enter {--storey-count}.",
    ),
    "building.ta_storeys_barred": (
        "Ta = 0,1 N hanya untuk rangka momen baja atau beton sampai 12 tingkat, dengan tinggi tingkat "
        "rata-rata sedikitnya 3 m.",
        "Ta = 0.1 N is only for steel or concrete moment frames of up to 12 storeys that average at least 3 "
        "m.",
    ),
    "building.ta_low_storey": (
        "Ta = 0,1 N hanya untuk rangka momen baja atau beton sampai 12 tingkat, yang setiap tingkatnya setinggi sedikitnya 3 m (7.8.2.1).",
        "Ta = 0.1 N is only for steel or concrete moment frames of up to 12 storeys, every one at least 3 m high (7.8.2.1).",
    ),
    "building.ta_every_storey": (
        "Pada edisi ini Ta = 0,1 N mensyaratkan tinggi setiap tingkat sedikitnya 3 m (7.8.2.1). Tanpa tabel tingkat, hanya rata-ratanya yang diperiksa.",
        "In this edition Ta = 0.1 N needs every storey to be at least 3 m high (7.8.2.1). With no table of storeys, only their average was checked.",
    ),
    "building.ta_walls_barred": (
        "Ta dari luas dinding hanya untuk dinding geser beton atau batu bata.",
        "Ta from wall areas is only for concrete or masonry shear walls.",
    ),
    "building.ta_walls_too_tall": (
        "Ta dari luas dinding hanya untuk gedung sampai {limit:g} m.",
        "Ta from wall areas is only for buildings up to {limit:g} m.",
    ),
    "building.bad_wall_heights": (
        "{--wall-heights} memerlukan satu angka untuk setiap dinding, paling besar setinggi gedung, {height:g} m.",
        "{--wall-heights} needs one number for each wall, at most the building's height of {height:g} m.",
    ),
    "building.wall_heights_unused": (
        "{--wall-heights} tidak dipakai: pada edisi ini setiap dinding dihitung setinggi gedung.",
        "{--wall-heights} is not used: this edition takes every wall at the building's height.",
    ),
    "building.wall_misprint": (
        "Konstanta {printed:g} pada rumus Ta dinding dibaca sebagai salah cetak dari {true:g}, yang memberi Ta = {ta:.3f} detik. Cs memakai Ta sesuai cetakan, yang berada di sisi aman. Eksponen k dan setiap keringanan untuk periode pendek memakai Ta yang lebih panjang.",
        "The constant {printed:g} in Ta by the walls is read as a misprint for {true:g}, which gives Ta = {ta:.3f} s. Cs takes Ta as printed, which is the safe side. The exponent k and every relief for a short period take the longer Ta.",
    ),
    "building.no_walls": (
        "Ta dari dinding memerlukan {--base-area}, serta {--wall-areas} dan {--wall-lengths} dengan satu "
        "angka untuk setiap dinding.",
        "Ta from walls needs {--base-area}, and {--wall-areas} and {--wall-lengths} with one number for "
        "each wall.",
    ),
    "building.no_stiffness": (
        "Analisis ragam memerlukan tabel tingkat dengan kolom kekakuan (kN/m).",
        "Modal analysis needs a table of storeys with a stiffness column (kN/m).",
    ),
    "building.too_soft": (
        "Periode ragam pertama {period:.4g} s melampaui {high} s. Periksa satuannya: berat dalam kN dan "
        "kekakuan dalam kN/m.",
        "The first mode's period of {period:.4g} s is over {high} s. Check the units: weights in kN and "
        "stiffnesses in kN/m.",
    ),
    "building.no_hazard": (
        "Nilai gempa edisi {edition} untuk lokasi ini tidak diketahui. Isikan Ss dan S1, atau SDS dan SD1, "
        "edisi itu.",
        "The hazard of the {edition} edition is not known here. Enter that edition's Ss and S1, or its SDS "
        "and SD1.",
    ),
    "building.no_zone": (
        "Wilayah gempa edisi {edition} untuk lokasi ini tidak diketahui. Isikan wilayahnya (1 sampai 6).",
        "The zone of the {edition} edition is not known here. Enter it (1 to 6).",
    ),
    "building.risk_by_reading": (
        "Kategori risiko {risk} untuk fungsi ini adalah tafsiran, karena tabel edisi ini tidak menyebutnya: {use}. Edisi yang lebih baru memberi kategori yang lebih tinggi.",
        "Risk category {risk} for this use is an interpretation, since this edition's table does not list it: {use}. The later edition gives a higher one.",
    ),
    "building.risk_by_use": (
        "Kategori risiko {risk} menurut fungsinya: {use}.",
        "Risk category {risk} by its use: {use}.",
    ),
    "building.risk_differs": (
        "Fungsi “{use}” termasuk kategori risiko {by_use}, tetapi yang diisikan {stated}. Yang lebih "
        "tinggi, {risk}, dipakai.",
        "The use “{use}” is risk category {by_use}, but {stated} was entered. The higher, {risk}, is used.",
    ),
    "building.table_counts": (
        "Isian {option!o} = {typed:.10g} berbeda dari tabel tingkat. Nilai tabel, {used:.10g}, yang dipakai.",
        "The typed {option!o} = {typed:.10g} differs from the table of storeys. The table's {used:.10g} is "
        "used.",
    ),
    "building.model_length": (
        "Hasil model “{name}” harus berupa satu angka untuk setiap tingkat ({count}), atau kosong.",
        "The model's “{name}” must have one number for each storey ({count}), or be empty.",
    ),
    "building.model_shear": (
        "Geser tingkat dari model tidak boleh nol.",
        "A storey shear from the model may not be zero.",
    ),
    "building.modal_needs_shear": (
        "Perpindahan dari analisis ragam memerlukan gaya geser dasar analisis itu. Isikan {--modal-shear}.",
        "Displacements from a modal run need that run's base shear. Enter {--modal-shear}.",
    ),
}
