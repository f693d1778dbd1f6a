"""The words that every description of a result shares."""

TEXTS = {
    "blocks.met": ("memenuhi", "met"),
    "blocks.not_met": ("TIDAK memenuhi", "NOT met"),
    "blocks.not_checked": ("belum diperiksa", "not checked"),
    "blocks.interval": ("interval 90%: {low}–{high}", "90% interval: {low}–{high}"),
    "blocks.limits": ("rentang: {low}–{high}", "range: {low}–{high}"),
    "blocks.band": ("Interval 90%", "90% interval"),
    "blocks.appendix": ("Lampiran", "Appendix"),
    "blocks.contents": ("Daftar isi", "Contents"),
    "blocks.grounds": ("Dasar dan syarat kesimpulan", "What the verdict rests on"),
    "blocks.signed": ("Nama, tanda tangan, tanggal", "Name, signature, date"),
    "blocks.table": ("Tabel", "Table"),
    "blocks.figure": ("Gambar", "Figure"),
    "blocks.step": ("Uraian", "Step"),
    "blocks.calculation": ("Persamaan dan hitungan", "Equation and numbers"),
    "blocks.clause": ("Pasal", "Clause"),
    "blocks.check": ("Pemeriksaan", "Check"),
    "blocks.outcome": ("Hasil", "Outcome"),
    "blocks.detail": ("Keterangan", "Detail"),
    "blocks.item": ("Uraian", "Item"),
    "blocks.value": ("Nilai", "Value"),
}
