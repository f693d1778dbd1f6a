"""Reading a user's table: its file, header and cells."""

TEXTS = {
    "tables.where": ("Baris {row}, kolom {column}", "Row {row}, column {column}"),
    "tables.empty": ("Berkas ini kosong.", "The file is empty."),
    "tables.too_big": (
        "Ukuran berkas {size:.1f} MB melebihi batas {limit:g} MB.",
        "The file is {size:.1f} MB, over the limit of {limit:g} MB.",
    ),
    "tables.too_big_unpacked": (
        "Isi berkas XLSX ini {size:.0f} MB setelah dibuka, melebihi batas {limit:g} MB. Simpan tabelnya saja sebagai CSV.",
        "The workbook unpacks to {size:.0f} MB, over the limit of {limit:g} MB. Save just the table as CSV.",
    ),
    "tables.too_intricate": (
        "Isi berkas XLSX ini jauh lebih banyak daripada ukurannya yang wajar. Simpan tabelnya saja sebagai CSV.",
        "This workbook holds far more than its size can explain. Save just the table as CSV.",
    ),
    "tables.too_many_rows": (
        "Tabel melebihi batas {limit:,d} baris.",
        "The table is over the limit of {limit:,d} rows.",
    ),
    "tables.too_many_columns": (
        "Tabel melebihi batas {limit:,d} kolom.",
        "The table is over the limit of {limit:,d} columns.",
    ),
    "tables.old_excel": (
        "Ini berkas Excel lama (.xls) atau berkas yang dikunci kata sandi. Simpan sebagai .xlsx tanpa kata sandi, atau sebagai CSV.",
        "This is an old Excel file (.xls), or one locked with a password. Save it as .xlsx without a password, or as CSV.",
    ),
    "tables.not_table": (
        "Berkas ini bukan CSV atau XLSX. Simpan tabelnya sebagai CSV atau XLSX, atau tempelkan dari Excel.",
        "This file is neither CSV nor XLSX. Save the table as CSV or XLSX, or paste it from Excel.",
    ),
    "tables.damaged": (
        "Berkas XLSX ini rusak atau tidak lengkap. Buka di Excel, lalu simpan kembali.",
        "This XLSX file is damaged or incomplete. Open it in Excel and save it again.",
    ),
    "tables.no_header": (
        "Baris judul kolom tidak ditemukan. Kolom yang diperlukan: {needed}. Yang terbaca: {found}.",
        "No header row was found. The columns needed: {needed}. What was read: {found}.",
    ),
    "tables.no_rows": (
        "Tidak ada baris data di bawah judul kolom.",
        "There are no rows of data under the header.",
    ),
    "tables.spilled": (
        "Baris {row}: jumlah sel tidak cocok dengan judul kolom. Koma desimal atau koma dalam nama harus diapit tanda kutip, atau pakai titik koma sebagai pemisah.",
        "Row {row}: its cells do not line up with the header. Put quotes around a decimal comma or a comma in a name, or separate the columns with semicolons.",
    ),
    "tables.twice": (
        "Kolom {columns} menyebut besaran yang sama dengan isi berbeda. Pilih salah satu.",
        "Columns {columns} name the same quantity with different values. Choose one of them.",
    ),
    "tables.strange_unit": (
        "Satuan kolom {column} tidak dikenal. Tulis satuan seperti (m), (kN), (ton), (kN/m) atau (kPa) pada judulnya.",
        "The unit of column {column} is not understood. Put a unit such as (m), (kN), (ton), (kN/m) or (kPa) in its header.",
    ),
    "tables.no_unit": (
        "Kolom {column} perlu satuan pada judulnya, misalnya (kg) atau (ton) untuk massa, (kPa) atau (kg/cm²) untuk su.",
        "Column {column} needs a unit in its header, such as (kg) or (ton) for a mass, (kPa) or (kg/cm²) for su.",
    ),
    "tables.blank": ("{where}: nilainya kosong.", "{where}: the value is missing."),
    "tables.not_number": ("{where}: “{cell}” bukan angka.", "{where}: “{cell}” is not a number."),
    "tables.date": (
        "{where}: “{cell}” adalah tanggal; mungkin Excel mengubahnya sendiri. Format kolom itu sebagai Teks, lalu ketik ulang nilainya.",
        "{where}: “{cell}” is a date; Excel may have changed what was typed. Format the column as Text and type the value again.",
    ),
    "tables.formula": (
        "{where}: “{cell}” adalah rumus tanpa hasil tersimpan. Buka berkas di Excel, lalu simpan kembali.",
        "{where}: “{cell}” is a formula with no saved result. Open the file in Excel and save it again.",
    ),
    "tables.range": (
        "{where}: {cell} di luar rentang {low:.10g} sampai {high:.10g}.",
        "{where}: {cell} is outside the range {low:.10g} to {high:.10g}.",
    ),
    "tables.range_unit": (
        "{where}: {cell} di luar rentang {low:.10g} sampai {high:.10g}. Jika satuannya lain, tulis satuan itu pada judul kolom.",
        "{where}: {cell} is outside the range {low:.10g} to {high:.10g}. If it is in another unit, put that unit in the header.",
    ),
    "tables.ambiguous": (
        "{where}: “{cell}” dapat dibaca sebagai ribuan atau desimal, dan angka lain di berkas tidak memastikannya. Tulis {whole} untuk ribuan, atau {figure}0 untuk desimal.",
        "{where}: “{cell}” could be thousands or a decimal, and no other figure in the file settles it. Write {whole} for thousands, or {figure}0 for a decimal.",
    ),
    "tables.totals_skipped": (
        "Baris {rows} berisi jumlah atau rata-rata dan dilewati.",
        "Left out as a total or an average: row {rows}.",
    ),
    "tables.rows_skipped": (
        "Baris {rows} tidak berisi angka dan dilewati.",
        "Left out for having no figures: row {rows}.",
    ),
    "tables.columns_unread": (
        "Kolom angka yang tidak dipakai: {columns}.",
        "Columns of figures that were not used: {columns}.",
    ),
    "tables.header_guessed": (
        "Tabel tidak memiliki judul kolom, sehingga dibaca sebagai: {columns}.[[ Periksa, atau sertakan baris judulnya.]]",
        "The table has no header, so it was read as: {columns}.[[ Check this, or include the header row.]]",
    ),
    "tables.continued": (
        "Lembar “{sheet}” dibaca sebagai lanjutan “{first}”. Baris pertamanya dihitung sebagai baris {row}.",
        "The sheet “{sheet}” was read as the rest of “{first}”. Its first row counts as row {row}.",
    ),
    "tables.several_sheets": (
        "Lembar “{sheet}” yang dibaca. Tabel serupa juga ada di: {others}.",
        "The sheet “{sheet}” was read. There is a table like it in: {others}.",
    ),
    "tables.words": ("{id}", "{en}"),
    "tables.curable": (
        "{cause} Arti dan satuan kolom dapat ditetapkan dengan {--columns}.",
        "{cause} You can set a column's meaning and unit with {--columns}.",
    ),
    "tables.by_values": (
        "Dari isinya, kolom {column} dibaca sebagai: {meaning}.[[ Jika keliru, ubah dengan {--columns}.]]",
        "From its values, column {column} was read as: {meaning}.[[ If that is wrong, change it with {--columns}.]]",
    ),
    "tables.choice_form": (
        "“{value}” pada {--columns} tidak dipahami. Tulis kolom=arti:satuan, misalnya B=elevation:cm.",
        "“{value}” in {--columns} is not understood. Write column=meaning:unit, such as B=elevation:cm.",
    ),
    "tables.choice_twice": (
        "Kolom {column} disebut dua kali pada {--columns}.",
        "Column {column} is named twice in {--columns}.",
    ),
    "tables.choice_which": (
        "Beberapa kolom berjudul “{column}”. Pada {--columns}, sebut hurufnya: {letters}.",
        "Several columns are headed “{column}”. In {--columns}, give the letter: {letters}.",
    ),
    "tables.choice_column": (
        "Kolom “{column}” pada {--columns} tidak ada di tabel. Kolom yang ada: {found}.",
        "The table has no column “{column}”, which {--columns} names. Its columns are: {found}.",
    ),
    "tables.choice_meaning": (
        "“{value}” pada {--columns} bukan arti kolom untuk tabel ini. Pilih salah satu: {choices}.",
        "“{value}” in {--columns} is not a meaning for this table. Choose one of: {choices}.",
    ),
    "tables.choice_unit": (
        "“{value}” pada {--columns} bukan satuan untuk {meaning}. Pilih salah satu: {choices}.",
        "“{value}” in {--columns} is not a unit for {meaning}. Choose one of: {choices}.",
    ),
    "tables.merged": (
        "Angka pada sel gabungan {items} dipakai untuk tiap baris yang dicakupnya.",
        "The figure in the merged cells {items} was used for every row that they cover.",
    ),
    "tables.hidden_rows": (
        "Baris {items} tersembunyi di berkas XLSX, tetapi ikut dibaca.",
        "Rows that are hidden in the workbook were read too: {items}.",
    ),
    "tables.hidden_columns": (
        "Kolom {items} tersembunyi di berkas XLSX, tetapi ikut dibaca.",
        "Columns that are hidden in the workbook were read too: {items}.",
    ),
    "tables.hidden_sheets": (
        "Lembar tersembunyi tidak dibaca: {items}.",
        "Hidden sheets were not read: {items}.",
    ),
    "tables.other_sheets": (
        "Lembar lain yang berisi angka tidak dibaca: {items}.",
        "Other sheets that hold figures were not read: {items}.",
    ),
    "tables.why_empty": ("kosong", "empty"),
    "tables.why_unneeded": ("tidak diperlukan", "not needed"),
    "tables.why_unknown": ("judulnya tidak dikenal", "header not recognised"),
    "tables.why_ignored": ("diabaikan atas pilihan Anda", "ignored by your choice"),
    "tables.why_replaced": ("Anda memilih kolom lain", "you chose another column"),
    "tables.why_title": ("di atas judul kolom", "above the header"),
    "tables.why_repeated": ("judul kolom berulang", "the header again"),
    "tables.why_numbering": ("nomor kolom", "numbers the columns"),
    "tables.why_total": ("jumlah atau rata-rata", "a total or an average"),
    "tables.why_no_figures": ("tanpa angka", "no figures"),
    "tables.why_skipped": ("tidak diperlukan", "not needed"),
    "tables.as_read": ("Tabel sebagaimana terbaca", "The table as read"),
    "tables.left_out": ("tidak dipakai: {why}", "left out: {why}"),
    "tables.rows_left_out": ("Baris {rows} tidak dipakai: {why}.", "Left out, row {rows}: {why}."),
    "tables.head_column": ("Kolom", "Column"),
    "tables.head_header": ("Judul", "Header"),
    "tables.head_meaning": ("Dibaca sebagai", "Read as"),
    "tables.head_unit": ("Satuan", "Unit"),
    "tables.unit_from_text": (
        "Kolom {column} dibaca dalam {unit}, mengikuti keterangan “{line}”.",
        "Column {column} was read in {unit}, following the line “{line}”.",
    ),
    "tables.why_unit": ("satuan kolom di kirinya", "the unit of the column to its left"),
    "tables.as_thousands": (
        "Angka pada kolom {column} dapat dibaca sebagai ribuan atau desimal. Yang dipakai ribuan, karena desimal memberi nilai yang tidak wajar.",
        "The figures in column {column} could be thousands or decimals. They were read as thousands, since decimals give unlikely values.",
    ),
    "tables.as_decimals": (
        "Angka pada kolom {column} dapat dibaca sebagai ribuan atau desimal. Yang dipakai desimal.[[ Jika keliru, tetapkan tanda desimal dengan {--columns} (decimal=comma atau decimal=point).]]",
        "The figures in column {column} could be thousands or decimals. They were read as decimals.[[ If that is wrong, set the decimal mark with {--columns} (decimal=comma or decimal=point).]]",
    ),
    "tables.too_long": (
        "Tabel ini terlalu besar untuk disimpan di kalkulator. Salin hanya baris dan kolom yang diperlukan.",
        "This table is too large for the calculator to keep. Copy just the rows and columns that are needed.",
    ),
    "tables.footer": (
        "Baris {rows} dianggap catatan di bawah tabel dan tidak dipakai.",
        "Left out as notes under the table: row {rows}.",
    ),
    "tables.why_footer": (
        "di bawah tabel",
        "under the table",
    ),
    "tables.why_same": (
        "sama dengan kolom lain",
        "the same as another column",
    ),
    "tables.across": (
        "Tabel ini tersusun mendatar, sehingga kolomnya dibaca sebagai baris.",
        "This table runs across, so its columns were read as rows.",
    ),
    "tables.ditto": (
        "Tanda ulang (sda, idem) pada baris {rows} diisi dari sel di atasnya.",
        "The ditto marks in row {rows} were filled from the cell above.",
    ),
    "tables.footnoted": (
        "{where}: “{cell}” bertanda catatan kaki yang mengubah satuannya: “{line}”. Tulis satuan itu di belakang angkanya.",
        "{where}: “{cell}” has a footnote that changes its unit: “{line}”. Write that unit after the figure.",
    ),
    "tables.long_line": (
        "Berkas ini memuat baris yang melebihi batas {limit:,d} karakter.",
        "The file has a line that is over the limit of {limit:,d} characters.",
    ),
    "tables.too_many_cells": (
        "Tabel melebihi batas {limit:,d} sel.",
        "The table is over the limit of {limit:,d} cells.",
    ),
    "tables.mixed_units": (
        "Kolom {column} memuat satuan yang tidak dikenal. Samakan satuannya, atau tulis satuan di belakang tiap angka.",
        "Column {column} holds a unit that is not understood. Use one unit, or write the unit after each figure.",
    ),
    "tables.more_weight": (
        "Kolom {column} mungkin menambah berat pada kolom {weight}. Yang diperlukan adalah berat operasi[[: pilih kolomnya (weight), atau tambahkan isinya (contents)]].",
        "Column {column} may add to the weight in column {weight}. The operating weight is needed[[: choose its column (weight), or add the contents (contents)]].",
    ),
    "tables.under_floor": (
        "{where}: {cell} terlalu rendah untuk “{floor}”. Elevasi diukur dari dasar bangunan, bukan dari lantainya.",
        "{where}: {cell} is too low for “{floor}”. The elevation is measured from the building's base, not from its floor.",
    ),
    "tables.added": (
        "Kolom {columns} dijumlahkan.",
        "Columns {columns} were added up.",
    ),
    "tables.why_importance": (
        "menentukan Ip = 1,5",
        "sets Ip = 1.5",
    ),
    "tables.other_base": (
        "Menurut “{line}”, dasar bangunan tidak berada pada elevasi 0. Ukur elevasi dari dasar, lalu pilih kolomnya (elevation).",
        "By “{line}”, the building's base is not at elevation 0. Measure the elevations from the base, and choose their column (elevation).",
    ),
    "tables.as_fractions": (
        "Semua angka pada kolom {column} di bawah 2, sehingga dibaca sebagai pecahan: 0,85 menjadi 85%.",
        "Every figure in column {column} is under 2, so they were read as fractions: 0.85 as 85%.",
    ),
    "tables.sign_of_sf": (
        "Kolom {column} mencapai {value:g}, yang dapat berarti kelas SF.[[ Tambahkan kolom ya/tidak “Gambut” atau “Sensitif”, atau abaikan kolom itu (ignore).]]",
        "Column {column} reaches {value:g}, which may mean class SF.[[ Add a yes-or-no column “Peat” or “Sensitive”, or leave that column out (ignore).]]",
    ),
}
