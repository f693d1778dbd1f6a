"""Reading ground-motion records, and showing and exporting the scaled suite."""

TEXTS = {
    "records.no_period": (
        "Isikan periode ragam pertama struktur pada {--period}: rentang penskalaan ditentukan darinya.",
        "Give the structure's first-mode period as {--period}: the range for scaling follows from it.",
    ),
    "records.too_many": (
        "Ada {count} berkas. Paling banyak {most} pasangan dapat diskalakan sekaligus.",
        "There are {count} files. At most {most} pairs can be scaled at once.",
    ),
    "records.two_steps": (
        "Kedua berkas suatu pasangan harus berlangkah waktu sama, tetapi “{first}” berlangkah {first_step} s "
        "dan “{second}” {second_step} s. Periksa urutan berkasnya.",
        "The two files of a pair must have the same time step, but “{first}” has {first_step} s and "
        "“{second}” has {second_step} s. Check the order of the files.",
    ),
    "records.too_big": (
        "“{name}” lebih besar dari {most} MB, terlalu besar untuk satu rekaman.",
        "“{name}” is larger than {most} MB, which is too large for one record.",
    ),
    "records.not_text": (
        "“{name}” bukan berkas teks atau XLSX. Ekstrak dahulu bila berupa arsip, atau simpan tiap komponen sebagai CSV.",
        "“{name}” is neither text nor XLSX. Unpack it if it is an archive, or save each component as CSV.",
    ),
    "records.no_figures": (
        "“{name}” tidak berisi baris angka. Gunakan berkas PEER AT2, atau kolom waktu dan percepatan.",
        "“{name}” has no lines of figures. Use a PEER AT2 file, or columns of time and acceleration.",
    ),
    "records.not_number": (
        "“{name}”, baris {line}: “{text}” bukan deretan angka.",
        "“{name}”, line {line}: “{text}” is not a row of numbers.",
    ),
    "records.ragged": (
        "“{name}”, baris {line}: jumlah angkanya {count}, padahal baris lain {usual}. Lengkapi atau hapus "
        "baris itu.",
        "“{name}”, line {line}: the number of figures is {count}, where other lines have {usual}. Complete "
        "that line or delete it.",
    ),
    "records.only_times": (
        "Angka dalam “{name}” terus naik seperti waktu; tidak ada kolom percepatan.",
        "The figures in “{name}” keep rising, as times do; there is no column of accelerations.",
    ),
    "records.uneven": (
        "“{name}”, baris {line}: waktu berubah dari {before:.10g} ke {after:.10g}, sehingga langkahnya tidak "
        "seragam. Periksa apakah ada baris yang hilang atau berulang, atau waktunya terlalu dibulatkan.",
        "“{name}”, line {line}: the time goes from {before:.10g} to {after:.10g}, so the time step is not "
        "even. Look for a missing or repeated line, or for times with too few decimals.",
    ),
    "records.cut_off": (
        "“{name}” terpotong di tengah baris {line}. Unduh atau salin ulang berkasnya.",
        "“{name}” is truncated in the middle of line {line}. Download or copy it again.",
    ),
    "records.truncated": (
        "“{name}” terpotong: kepalanya menyebut {stated} nilai, tetapi isinya hanya {count}. Unduh atau "
        "salin ulang berkasnya.",
        "“{name}” is truncated: its header states {stated} values, but it has only {count}. Download or copy "
        "it again.",
    ),
    "records.surplus": (
        "“{name}” berisi {count} nilai, padahal kepalanya menyebut {stated}.",
        "“{name}” has {count} values, but its header states {stated}.",
    ),
    "records.bad_count": (
        "Jumlah nilai dalam “{name}” adalah {count}. Rekaman harus berisi {least} sampai {most} nilai.",
        "The number of values in “{name}” is {count}. A record must have from {least} to {most}.",
    ),
    "records.not_acceleration": (
        "Menurut kepalanya, “{name}” bukan riwayat percepatan. Dari PEER, gunakan berkas AT2, bukan VT2 atau DT2.",
        "By its header, “{name}” is not a history of acceleration. From PEER, use the AT2 files, not VT2 or DT2.",
    ),
    "records.vertical": (
        "“{name}” adalah komponen vertikal ({component}). Berikan hanya kedua komponen horizontal tiap rekaman.",
        "“{name}” is a vertical component ({component}). Give only the two horizontal components of each record.",
    ),
    "records.no_step": (
        "“{name}” tidak memuat kolom waktu atau langkah waktu. Isikan {--time-step}.",
        "“{name}” has no column of times and states no time step. Give {--time-step}.",
    ),
    "records.no_step_or_unit": (
        "“{name}” tidak menyebut langkah waktu maupun satuannya. Isikan {--time-step} dan {--unit}.",
        "“{name}” states neither its time step nor its unit. Give {--time-step} and {--unit}.",
    ),
    "records.no_unit": (
        "“{name}” tidak menyebut satuannya; nilai puncaknya {peak:.4g}. Isikan {--unit}, misalnya g, m/s2, "
        "atau cm/s2.",
        "“{name}” does not state its unit; its peak is {peak:.4g}. Give {--unit}, such as g, m/s2 or cm/s2.",
    ),
    "records.steps_disagree": (
        "Kepala “{name}” menyebut langkah waktu {stated} s, tetapi kolom waktunya berlangkah {found} s.",
        "The header of “{name}” states a time step of {stated} s, but its times have a step of {found} s.",
    ),
    "records.bad_step": (
        "Langkah waktu “{name}” adalah {step} s, padahal harus antara {low} dan {high} s.",
        "The time step of “{name}” is {step} s, but it must be from {low} to {high} s.",
    ),
    "records.still": (
        "Semua nilai dalam “{name}” sama, jadi tidak ada gerakan untuk diskalakan.",
        "All the values in “{name}” are the same, so there is no motion to scale.",
    ),
    "records.bad_peak": (
        "Dengan satuan {unit}, percepatan puncak “{name}” menjadi {peak:.4g} g, yang tidak wajar untuk rekaman "
        "gempa kuat. Periksa satuannya.",
        "Read in {unit}, “{name}” has a peak of {peak:.4g} g, which is not that of a strong-motion record. "
        "Check the unit.",
    ),
    "records.same_twice": (
        "“{first}” dan “{second}” berisi nilai yang sama. Sebagai pasangan, spektrumnya 1,41 kali spektrum "
        "satu komponen, sehingga faktornya terlalu kecil. Gunakan kedua komponen yang saling tegak lurus.",
        "“{first}” and “{second}” hold the same values. As a pair they have 1.41 times the spectrum of one "
        "component, so the factor is too small. Use the two perpendicular components.",
    ),
    "records.other_source": (
        "“{first}” dan “{second}” dipasangkan, tetapi kepalanya menyebut gempa atau stasiun yang berbeda.[[ "
        "Periksa urutan berkasnya.]]",
        "“{first}” and “{second}” were paired, but their headers name different earthquakes or stations.[[ "
        "Check the order of the files.]]",
    ),
    "records.not_perpendicular": (
        "Menurut kepalanya, arah “{first}” dan “{second}” tidak saling tegak lurus.",
        "By their headers, “{first}” and “{second}” are not at right angles.",
    ),
    "records.unequal": (
        "Panjang “{first}” dan “{second}” jauh berbeda. Yang pendek diteruskan dengan nol; periksa apakah "
        "berkas itu terpotong atau bukan pasangannya.",
        "“{first}” and “{second}” differ much in length. The shorter was continued with zeros; check whether "
        "it is truncated or belongs to another pair.",
    ),
    "records.lopsided": (
        "Percepatan puncak “{first}” dan “{second}” jauh berbeda. Periksa satuan dan urutan berkasnya.",
        "The peaks of “{first}” and “{second}” are far apart. Check the units and the order of the files.",
    ),
    "records.abrupt": (
        "Rekaman ini mulai atau berakhir di tengah guncangan kuat, jadi mungkin terpotong: {names}.",
        "These records start or end during strong shaking, so they may be truncated: {names}.",
    ),
    "records.own_counts": (
        "{option!o} tidak dipakai untuk berkas yang menyebut nilainya sendiri: {names}.",
        "{option!o} was not used for the files that state their own: {names}.",
    ),
    "records.synthetic": (
        "Menurut kepalanya, rekaman ini sintetis, bukan rekaman gempa: {names}. Berkas contoh tidak boleh "
        "dipakai untuk desain; simulasi lain harus memenuhi syarat standar untuk pemilihan rekaman.",
        "By their headers, these records are synthetic, not recorded earthquakes: {names}. The example files "
        "must not be used for design; other simulations must meet the standard's rules on choosing records.",
    ),
    "records.example_name": ("sintetis", "synthetic"),
    "records.example_header": (
        "CONTOH SINTETIS ATLAS SPEKTRA: DERAU TERSARING, BUKAN GEMPA, BUKAN UNTUK DESAIN",
        "SYNTHETIC EXAMPLE OF ATLAS SPEKTRA: FILTERED NOISE, NOT AN EARTHQUAKE, NOT FOR DESIGN",
    ),
    "records.passes": ("Spektrum rata-rata terhadap target", "Mean spectrum against the target"),
    "records.period_low": ("Awal rentang", "Range from"),
    "records.period_high": ("Akhir rentang", "Range to"),
    "records.mean": ("Rata-rata", "Mean"),
    "records.target": ("Target MCER", "MCER target"),
    "records.pair": ("Pasangan", "Pair"),
    "records.scale": ("Faktor skala", "Scale factor"),
    "records.files": ("Berkas sebagaimana dibaca", "The files as they were read"),
    "records.file": ("Berkas", "File"),
    "records.component": ("Arah", "Direction"),
    "records.unit": ("Satuan", "Unit"),
    "records.count": ("Jumlah nilai", "Values"),
    "records.unscaled": ("sebelum diskalakan", "unscaled"),
    "records.file_name": ("rekaman", "records"),
    "records.file_factors": ("faktor", "factors"),
    "records.file_spectra": ("spektrum", "spectra"),
    "records.file_guide": ("BACA-SAYA", "README"),
    "records.file_head": (
        "waktu (s), percepatan (g), sudah dikalikan {scale}",
        "time (s), acceleration (g), already multiplied by {scale}",
    ),
    "records.use_all": (
        "Rekaman diskalakan untuk periode {low:.4g} sampai {high:.4g} s ({at[records_scaling]}). Semua nilai dalam g dan "
        "sudah dikalikan faktor skalanya: jangan dikalikan lagi. Tidak ada Ie/R di dalamnya. H1 adalah berkas "
        "pertama tiap pasangan, dan H2 yang kedua; arah penerapannya ditentukan menurut {at[records_orientation]}.",
        "The records are scaled for periods from {low:.4g} to {high:.4g} s ({at[records_scaling]}). All values are in g and "
        "already have their scale factor: do not apply it again. They have no Ie/R in them. H1 is each pair's "
        "first file and H2 its second; {at[records_orientation]} says how to orient them.",
    ),
    "records.use_etabs": (
        "ETABS dan SAP2000: Define > Functions > Time History > From File, dengan berkas dari folder etabs. "
        "Pilih Time and Function Values, lewati 2 baris kepala, 1 titik tiap baris, format bebas. Pada load "
        "case, faktor skalanya hanya g: {g} untuk m, atau {mm} untuk mm.",
        "ETABS and SAP2000: Define > Functions > Time History > From File, with a file of the folder etabs. "
        "Choose Time and Function Values, 2 header lines to skip, 1 point a line, and free format. In the load "
        "case, the scale factor is g alone: {g} in m, or {mm} in mm.",
    ),
    "records.use_opensees": (
        "OpenSees: “source opensees/records.tcl”, lalu “applyPair 1” menerapkan pasangan pertama pada arah 1 "
        "dan 2, dan mengembalikan jumlah langkah serta dt. Argumen kedua adalah g dalam satuan model (bawaan: "
        "{g}). Di OpenSeesPy, berikan berkas yang sama pada timeSeries Path, dengan -dt dan -factor g.",
        "OpenSees: “source opensees/records.tcl”, then “applyPair 1” applies the first pair in directions 1 "
        "and 2, and returns the number of steps and dt. A second argument is g in the model's units (default: "
        "{g}). In OpenSeesPy, give the same files to timeSeries Path, with -dt and -factor g.",
    ),
    "records.odd": (
        "Jumlah komponen horizontal ganjil: “{name}” tidak memiliki pasangan. Berikan kedua komponen horizontal tiap rekaman.",
        "There is an odd number of horizontal components: “{name}” has no partner. Give both horizontal components of each record.",
    ),
    "records.unpaired": (
        "Rekaman ini tidak memiliki pasangan dari gempa dan stasiun yang sama: {names}. Berikan kedua komponen horizontalnya, dengan nama yang hanya berbeda arahnya, misalnya Palu_NS dan Palu_EW.",
        "These records have no partner from the same earthquake and station: {names}. Give both horizontal components, with names that differ only in the direction, such as Palu_NS and Palu_EW.",
    ),
    "records.by_order": (
        "Kepala dan nama berkas ini tidak menunjukkan pasangannya, sehingga dipasangkan menurut urutan: {names}.[[ Periksa daftar pasangannya.]]",
        "Neither the headers nor the names of these files show which belong together, so they were paired in order: {names}.[[ Check the list of pairs.]]",
    ),
    "records.left_vertical": (
        "Komponen vertikal tidak dipakai: {names}.",
        "Vertical components were left out: {names}.",
    ),
    "records.raw": (
        "Rekaman ini belum difilter oleh jaringannya, dan di sini hanya dikurangi nilai rata-ratanya: {names}. Periksa garis dasarnya sebelum dipakai dalam analisis.",
        "These records were not filtered by their network, and only their mean was removed here: {names}. Check their baseline before an analysis.",
    ),
    "records.uncorrected": (
        "“{name}” berisi data mentah alat, dalam cacah atau berlangkah waktu tak seragam. Gunakan berkas terkoreksinya (V2).",
        "“{name}” holds an instrument's raw data, in counts or at uneven times. Use the corrected file (V2).",
    ),
    "records.bad_header": (
        "“{name}” diawali seperti berkas {format}, tetapi kepalanya tidak lengkap. Unduh ulang berkasnya.",
        "“{name}” starts as a {format} file, but its header is not whole. Download it again.",
    ),
    "records.too_much": (
        "Seluruh rekaman melebihi batas {size} MB atau {values:,d} angka. Kurangi pasangannya, atau potong bagian tenang sebelum dan sesudah guncangan.",
        "Together the records are over the limit of {size} MB or {values:,d} figures. Give fewer pairs, or cut the quiet parts before and after the shaking.",
    ),
    "records.too_long": (
        "“{name}” melebihi batas {lines:,d} baris atau {figures:,d} angka untuk satu berkas.",
        "“{name}” is over the limit of {lines:,d} lines or {figures:,d} figures for one file.",
    ),
    "records.columns": (
        "“{name}” berisi {count} kolom data berdampingan yang arahnya tidak disebut. Beri judul tiap kolom, misalnya NS, EW, dan UD, atau simpan tiap komponen dalam berkasnya sendiri.",
        "“{name}” has {count} columns of data side by side, and does not give their directions. Head each column, such as NS, EW and UD, or save each component in a file of its own.",
    ),
    "records.factor": (
        "Kepala “{name}” menyebut suatu faktor (“{said}”), dan tidak jelas apakah angkanya sudah dikalikan. Berikan percepatan sebenarnya, tanpa keterangan itu.",
        "The header of “{name}” gives a factor (“{said}”), and it is not clear whether the figures already have it. Give the true accelerations, without those words.",
    ),
}
