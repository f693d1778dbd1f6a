"""Reading a sondir or an electric cone."""

TEXTS = {
    "sounding.wanted": (
        "Data sondir atau CPT memerlukan kolom kedalaman dan kolom perlawanan konus (qc). Yang terbaca: {found}.",
        "A sounding needs a column of depths and one of the cone's resistance (qc). What was read: {found}.",
    ),
    "sounding.no_friction": (
        "Jenis tanah tidak dapat ditentukan dari qc saja. Diperlukan salah satu dari: hambatan setempat (fs), JHP, rasio gesekan (FR), jumlah perlawanan (JP), atau hambatan lekat (HL).",
        "The soil type cannot be told from qc alone. One of these is needed: local friction (fs), the running total of friction (JHP), the friction ratio (FR), the total reading (JP), or the sleeve's reading (HL).",
    ),
    "sounding.not_deeper": (
        "{where}: “{cell}” tidak lebih dalam dari {above:g} m pada baris sebelumnya. Jika di sini mulai titik lain, tulis namanya (misalnya S-2) pada baris di atasnya.",
        "{where}: “{cell}” is no deeper than the {above:g} m of the row before. If another sounding starts here, put its name (such as S-2) in a row above.",
    ),
    "sounding.falls": (
        "{where}: “{cell}” lebih kecil dari baris sebelumnya, padahal JHP adalah jumlah kumulatif.",
        "{where}: “{cell}” is less than in the row before, though JHP is a running total.",
    ),
    "sounding.under_cone": (
        "{where}: jumlah perlawanan “{cell}” lebih kecil dari bacaan konusnya.",
        "{where}: the total reading “{cell}” is less than that of the cone alone.",
    ),
    "sounding.odd_resistance": (
        "Kolom {column} memberi qc sekitar {qc:.3g} MPa, yang tidak wajar untuk tanah.[[ Periksa satuannya.]]",
        "Column {column} gives a qc of about {qc:.3g} MPa, which no soil has.[[ Check its unit.]]",
    ),
    "sounding.odd_friction": (
        "Kolom {column} memberi hambatan setempat sekitar {ratio:.2g}% dari qc, padahal lazimnya 0,5 sampai 10%.[[ Periksa arti dan satuan kedua kolom itu.]]",
        "Column {column} gives a local friction of about {ratio:.2g}% of qc, where 0.5 to 10% is usual.[[ Check the meaning and the unit of both columns.]]",
    ),
    "sounding.frictions_differ": (
        "Hambatan setempat dari kolom {column} adalah {times:.2g} kali yang dihitung dari kolom {other}. Salah satunya keliru arti atau satuannya.",
        "The local friction from column {column} is {times:.2g} times that from column {other}. One of them has another meaning or unit.",
    ),
    "sounding.too_shallow": (
        "Kolom {column} hanya mencapai {depth:g} m.[[ Periksa satuannya.]]",
        "Column {column} reaches only {depth:g} m.[[ Check its unit.]]",
    ),
    "sounding.no_unit": (
        "Kolom {column} memerlukan satuan pada judulnya: (kg/cm²), (MPa), atau (kPa).",
        "Column {column} needs a unit in its header: (kg/cm²), (MPa) or (kPa).",
    ),
    "sounding.unit_assumed": (
        "Kolom {columns} tidak bersatuan, dan dibaca dalam satuan sondir: kg/cm², atau kg/cm untuk JHP.",
        "Column {columns} has no unit, and was read in a sondir's: kg/cm², or kg/cm for JHP.",
    ),
    "sounding.sleeve_ratio": ("Rasio luas selimut", "The sleeve ratio"),
    "sounding.sleeve_assumed": (
        "Hambatan setempat dihitung sebagai (JP − qc) / 10, untuk selimut 100 cm². Ini tidak aman jika selimutnya 150 cm²: vs dan faktor keamanan menjadi terlalu tinggi.[[ Isi {--sleeve-ratio}.]]",
        "Local friction is taken as (JP − qc) / 10, for a sleeve of 100 cm². That is unsafe if the sleeve has 150 cm²: vs and the factor of safety come out too high.[[ Give {--sleeve-ratio}.]]",
    ),
    "sounding.friction_from": (
        "Hambatan setempat dihitung dari kolom {column}.",
        "Local friction was worked out from column {column}.",
    ),
    "sounding.friction_filled": (
        "Baris {rows} tidak memiliki bacaan gesekan; dipakai rasio gesekan bacaan berikutnya, atau yang terakhir.",
        "Row {rows} has no reading of friction; the friction ratio of the next reading was used, or of the last.",
    ),
    "sounding.mostly_blank": (
        "Kolom {column} kosong pada lebih dari separuh bacaan.",
        "Column {column} is empty in over half of the readings.",
    ),
    "sounding.rows_without": (
        "Baris {rows} tidak memiliki bacaan konus; bacaan di bawahnya mewakili tanah itu.",
        "Row {rows} has no cone reading; the reading below stands for that soil.",
    ),
    "sounding.as_sondir": (
        "Data dibaca sebagai sondir (konus mekanis), menurut kolom, satuan, atau jarak bacaannya.",
        "The data were read as a sondir (a mechanical cone), by their columns, units or spacing.",
    ),
    "sounding.as_electric": (
        "Data dibaca sebagai konus elektrik.",
        "The data were read as an electric cone.",
    ),
    "sounding.why_no_reading": ("tidak ada bacaan konus", "no cone reading"),
    "sounding.why_surface": ("di muka tanah", "at the surface"),
    "sounding.why_repeated": ("kedalaman yang sama dengan baris sebelumnya", "the depth of the row before"),
    "sounding.why_faulty": ("isinya tidak dapat dipakai", "its figures cannot be used"),
    "sounding.column_unused": (
        "{why} Kolom itu tidak dipakai; hanya penilaian likuifaksi dan konus yang memerlukannya.",
        "{why} That column was left out; only liquefaction and a cone have a use for it.",
    ),
}
