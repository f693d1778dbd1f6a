"""Official maps that the builder or the reader supplies."""

_EXTENT = (
    "lintangnya {south:.7g} sampai {north:.7g} dan bujurnya {west:.7g} sampai {east:.7g}",
    "its latitudes run from {south:.7g} to {north:.7g} and its longitudes from {west:.7g} to {east:.7g}",
)
_NODE = ("di lintang {lat:.8g}, bujur {lon:.8g}", "at latitude {lat:.8g}, longitude {lon:.8g}")

TEXTS = {
    "maps.missing": ("Pilih berkas petanya.", "Choose the map's file."),
    "maps.unreadable": (
        "Peta {path} tidak dapat dibuka: {cause}.",
        "The map {path} cannot be opened: {cause}.",
    ),
    "maps.too_big": (
        "Berkas peta berukuran {size:.1f} MB; batasnya {limit:.0f} MB.",
        "The map's file is {size:.1f} MB; the limit is {limit:.0f} MB.",
    ),
    "maps.too_many_nodes": (
        "Peta ini memiliki lebih dari {limit:,} titik grid, atau titiknya tidak membentuk grid teratur.",
        "The map has more than {limit:,} nodes, or its points do not form a regular grid.",
    ),
    "maps.netcdf_undecoded": (
        "Berkas NetCDF ini tidak dapat dibaca di sini. Simpan sebagai CSV, atau gunakan spektra dengan --map.",
        "This NetCDF file cannot be read here. Save it as CSV, or use spektra with --map.",
    ),
    "maps.bad_netcdf": (
        "Berkas NetCDF ini rusak atau terpotong.",
        "The NetCDF file is damaged or cut short.",
    ),
    "maps.bad_json": (
        "Berkas JSON ini rusak pada baris {line}, kolom {column}.",
        "The JSON file is broken at line {line}, column {column}.",
    ),
    "maps.not_map": (
        "Berkas JSON ini bukan peta. Yang dibaca adalah FeatureCollection GeoJSON berisi wilayah gempa.",
        "The JSON file is not a map. A GeoJSON FeatureCollection of zones is expected.",
    ),
    "maps.no_variable": (
        "Peta ini tidak memiliki variabel {lacking}, yang diperlukan untuk edisi ini.",
        "The map has no variable {lacking}, which this edition needs.",
    ),
    "maps.bad_axis": (
        "Lintang dan bujur peta harus berupa dua sumbu berisi angka, tanpa nilai kosong.",
        "The map's latitude and longitude must be two axes of numbers, with none missing.",
    ),
    "maps.bad_shape": (
        "Variabel {name} harus memiliki tepat satu nilai untuk setiap lintang dan bujur.",
        "The variable {name} must have just one value for each latitude and longitude.",
    ),
    "maps.not_g": (
        "Satuan variabel {name} adalah “{units}”. Ubah nilainya ke satuan g.",
        "The variable {name} has the units “{units}”. Convert its values to g.",
    ),
    "maps.is_estimate": (
        "Berkas ini memuat interval estimasi (ss_low), jadi merupakan estimasi, bukan peta resmi.",
        "The file has an estimate's interval (ss_low), and so is an estimate, not an official map.",
    ),
    "maps.no_coordinate": ("{where}: koordinatnya kosong.", "{where}: the coordinate is missing."),
    "maps.swapped": (
        f"Lintang dan bujur peta tampaknya tertukar: {_EXTENT[0]}.",
        f"The map's latitude and longitude look swapped: {_EXTENT[1]}.",
    ),
    "maps.elsewhere": (
        f"Peta ini berada di luar Indonesia, atau tidak dalam derajat (WGS 84): {_EXTENT[0]}.",
        f"The map is outside Indonesia, or not in degrees (WGS 84): {_EXTENT[1]}.",
    ),
    "maps.no_cell": (
        "Grid memerlukan sedikitnya dua lintang dan dua bujur. Untuk satu lokasi, isikan nilainya langsung.",
        "A grid needs at least two latitudes and two longitudes. For one site, enter its values instead.",
    ),
    "maps.scattered": (
        "Titik-titik peta ini tersebar, bukan grid lintang dan bujur, sehingga tidak dapat diinterpolasi.",
        "The map's points are scattered, not a grid of latitudes and longitudes, so cannot be interpolated.",
    ),
    "maps.node_twice": (
        f"Titik {_NODE[0]} muncul dua kali dengan nilai berbeda.",
        f"The node {_NODE[1]} is listed twice, with different values.",
    ),
    "maps.empty": ("Peta ini tidak berisi nilai apa pun.", "The map holds no values."),
    "maps.bad_acceleration": (
        f"{{name}} = {{value}} {_NODE[0]} melebihi {{high}} g. "
        "Satuannya tampaknya salah: peta harus dalam g, bukan persen, gal atau m/s².",
        f"{{name}} = {{value}} {_NODE[1]} is over {{high}} g. "
        "The units look wrong: the map must be in g, not percent, gal or m/s².",
    ),
    "maps.bad_tl": (
        f"TL = {{value}} {_NODE[0]} di luar rentang {{low}} sampai {{high}} detik.",
        f"TL = {{value}} {_NODE[1]} is out of the range from {{low}} to {{high}} s.",
    ),
    "maps.bad_zone": (
        f"Wilayah gempa {{value}} {_NODE[0]} tidak ada: yang ada wilayah {{low}} sampai {{high}}.",
        f"There is no zone {{value}}, as given {_NODE[1]}: the zones are {{low}} to {{high}}.",
    ),
    "maps.tabval_edition": (
        "TABVAL.BIN adalah grid edisi 2019, bukan {edition}.",
        "TABVAL.BIN is the grid of the 2019 edition, not of {edition}.",
    ),
    "maps.tabval_size": (
        "Berkas ini berukuran {size:,} bita, sedangkan TABVAL.BIN {expected:,} bita. "
        "Berkasnya terpotong atau susunannya lain.",
        "The file has {size:,} bytes, where TABVAL.BIN has {expected:,}. It is cut short, or laid out otherwise.",
    ),
    "maps.tabval_layout": (
        "Susunan TABVAL.BIN hanya diketahui dari keterangan pihak ketiga. "
        "Cocokkan satu lokasi, termasuk PGA dan TL, dengan aplikasi resmi.",
        "The layout of TABVAL.BIN is known only from a third party's description. "
        "Check one site, with its PGA and TL, against the official app.",
    ),
    "maps.zones_edition": (
        "Poligon GeoJSON dibaca sebagai wilayah gempa 2002. Edisi {edition} memerlukan grid Ss dan S1.",
        "GeoJSON polygons are read as the zones of 2002. The {edition} edition needs a grid of Ss and S1.",
    ),
    "maps.bad_feature": (
        "Fitur ke-{number} bukan Polygon atau MultiPolygon yang sah.",
        "Feature {number} is not a valid Polygon or MultiPolygon.",
    ),
    "maps.feature_zone": (
        "Fitur ke-{number} memerlukan satu properti “zone”, “zona” atau “wilayah” bernilai 1 sampai 6.",
        "Feature {number} needs one property “zone”, “zona” or “wilayah” with a value from 1 to 6.",
    ),
    "maps.covers_all": (
        "Peta {edition} {name} mencakup pusat pemerintahan semua {seats} kabupaten dan kota.",
        "The {edition} map {name} covers the seats of all {seats} regions.",
    ),
    "maps.covers": (
        "Peta {edition} {name} mencakup pusat pemerintahan {covered} dari {seats} kabupaten dan kota. "
        "Di luar cakupannya dipakai nilai atlas sendiri, yang bukan nilai resmi.",
        "The {edition} map {name} covers the seats of {covered} of {seats} regions. "
        "Elsewhere the atlas's own values stay, and are not official.",
    ),
    "maps.agreement": (
        "Kecocokan dengan titik yang tersedia: {agreeing} dari {points} berada dalam faktor {factor}, "
        "dengan median selisih {error:.1%}.",
        "Agreement with the points on hand: {agreeing} of {points} within a factor of {factor}, "
        "with a median difference of {error:.1%}.",
    ),
    "maps.agreement_zones": (
        "Kecocokan dengan kota yang tersedia: {same} dari {points} sama wilayah gempanya, "
        "dan {agreeing} berselisih paling banyak satu.",
        "Agreement with the cities on hand: {same} of {points} in the same zone, and {agreeing} within one.",
    ),
    "maps.unchecked": (
        "Kecocokan tidak dapat diperiksa: peta ini tidak mencakup satu pun titik yang tersedia. "
        "Periksa sendiri sumbu dan satuannya.",
        "Agreement could not be checked: the map covers none of the points on hand. "
        "Check its axes and units yourself.",
    ),
    "maps.few_points": (
        "Titik pembandingnya terlalu sedikit untuk menilai peta ini. Periksa sendiri sumbu dan satuannya.",
        "These are too few points to judge the map by. Check its axes and units yourself.",
    ),
    "maps.differs": (
        "Selisihnya lebih besar daripada yang wajar. Pastikan bahwa ini peta resmi edisi {edition}.",
        "The difference is greater than expected. Make sure that this is the official map of {edition}.",
    ),
    "maps.wrong_unit": (
        "Peta ditolak: nilainya {factor:.3g} kali nilai yang tersedia, jadi satuannya tampaknya salah. "
        "Peta harus dalam g.",
        "The map is refused: its values are {factor:.3g} times those on hand, so its units look wrong. "
        "It must be in g.",
    ),
    "maps.disagrees": (
        "Peta ditolak karena jelas tidak cocok dengan nilai edisi {edition} yang tersedia. {agreement} "
        "Periksa apakah sumbu atau kolomnya tertukar, tanda lintangnya, satuannya dan edisinya.",
        "The map is refused: it plainly disagrees with the {edition} values on hand. {agreement} "
        "Check for swapped axes or columns, the sign of the latitudes, the units and the edition.",
    ),
    "maps.too_detailed": (
        "Peta ini melebihi batas {corners:,d} titik sudut atau {values:,d} nilai. Sederhanakan poligonnya, misalnya dengan Simplify di QGIS.",
        "The map is over the limit of {corners:,d} corners or {values:,d} values. Simplify its polygons, such as with Simplify in QGIS.",
    ),
    "maps.other_edition": (
        "Peta ini diberikan untuk edisi {edition}, tetapi kopnya menyebut edisi lain: “{line}”.",
        "This map was given for the {edition} edition, but its title names another: “{line}”.",
    ),
}
