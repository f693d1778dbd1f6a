"""Cone soundings, and the site class that they suggest."""

TEXTS = {
    "cone.water_table": ("Kedalaman muka air tanah", "Depth of the water table"),
    "cone.unit_weight": ("Berat isi", "Unit weight"),
    "cone.total": ("Tegangan vertikal total", "Total vertical stress"),
    "cone.effective": ("Tegangan vertikal efektif", "Effective vertical stress"),
    "cone.corrected": ("Perlawanan konus terkoreksi", "Corrected cone resistance"),
    "cone.net": ("Perlawanan konus neto", "Net cone resistance"),
    "cone.friction_ratio": ("Rasio gesekan ternormalisasi", "Normalised friction ratio"),
    "cone.normalised": ("Perlawanan konus ternormalisasi", "Normalised cone resistance"),
    "cone.index": ("Indeks jenis perilaku tanah", "Soil behaviour type index"),
    "cone.exponent": ("Eksponen tegangan, setelah iterasi", "Stress exponent, after iteration"),
    "cone.velocity": ("Estimasi kecepatan gelombang geser", "Estimated shear wave velocity"),
    "cone.site_class": ("Estimasi kelas situs", "Estimated site class"),
    "cone.at_depth": ("{what}, kedalaman {depth:g} m", "{what}, at {depth:g} m"),
    "cone.gravelly_sand": ("Pasir berkerikil", "Gravelly sand"),
    "cone.sand": ("Pasir", "Sand"),
    "cone.sand_mixture": ("Pasir berlanau", "Silty sand"),
    "cone.silt_mixture": ("Lanau berlempung", "Clayey silt"),
    "cone.clay": ("Lempung", "Clay"),
    "cone.organic": ("Tanah organik", "Organic soil"),
    "cone.no_readings": (
        "Tidak ada bacaan konus di bawah muka tanah.",
        "There is no cone reading below the ground.",
    ),
    "cone.bad_reading": (
        "Bacaan pada {depth:g} m harus lebih dalam dari bacaan sebelumnya, tidak negatif, dan berat isinya wajar.",
        "The reading at {depth:g} m must be deeper than the one before, not be negative, and have a likely unit weight.",
    ),
    "cone.estimate": (
        "Kelas ini estimasi dari korelasi konus dengan vs (Robertson 2009). Konus bukan salah satu dari tiga ukuran dalam {title} (vs, N, dan su); pastikan dengan pengeboran atau pengukuran vs.",
        "This class is an estimate, from a correlation of the cone with vs (Robertson 2009). The cone is not one of the three measures of {title} (vs, N and su); confirm it with a borehole or a measured vs.",
    ),
    "cone.untested": (
        "Korelasi itu dibuat untuk tanah muda yang tidak tersementasi, dan belum diuji pada tanah vulkanik dan tanah residual Indonesia. Rentangnya, faktor 1,3 ke atas dan ke bawah, adalah suatu pertimbangan.",
        "The correlation is for young, uncemented soil, and is untested on Indonesia's volcanic and residual soils. Its band, a factor of 1.3 either way, is a judgement.",
    ),
    "cone.short": (
        "Bacaan hanya mencakup {length:g} m, kurang dari {shortest:g} m, sehingga dipakai kelas bawaan SE seperti untuk tanah yang tidak diketahui[[ ({--site-class} unknown)]]. Tanah keras yang menghentikan sondir belum tentu batuan.",
        "The readings cover only {length:g} m, less than {shortest:g} m, so the class is the default SE, as for unknown soil[[ ({--site-class} unknown)]]. The hard layer that stops a cone need not be rock.",
    ),
    "cone.spans": (
        "Rentang vs rata-rata, {low:.0f} sampai {high:.0f} m/s, mencakup lebih dari satu kelas ({classes}). Pengeboran atau pengukuran vs akan memastikannya.",
        "The band of the mean vs, {low:.0f} to {high:.0f} m/s, spans more than one class ({classes}). A borehole or a measured vs would settle it.",
    ),
    "cone.limit": (
        "Estimasi vs memberi {by_vs}, tetapi konus jenis ini tidak dapat membuktikan kelas yang lebih baik dari {best}.",
        "The estimated vs gives {by_vs}, but this kind of cone proves no class better than {best}.",
    ),
    "cone.carried": (
        "Bacaan berakhir pada {depth:g} m. Rata-rata vs dari 2 m terakhir, {vs:.0f} m/s, diteruskan sampai 30 m; ini tidak aman jika ada tanah yang lebih lunak di bawahnya.",
        "The readings end at {depth:g} m. The mean vs of the last 2 m, {vs:.0f} m/s, was carried down to 30 m, which is unsafe if softer soil lies below.",
    ),
    "cone.water_assumed": (
        "Muka air tanah dianggap di permukaan, sehingga vs cenderung terlalu rendah.[[ Isi {--water-table} jika diketahui.]]",
        "The water table is taken to be at the surface, which errs towards a low vs.[[ Give {--water-table} if it is known.]]",
    ),
    "cone.gap": (
        "Tidak ada bacaan antara {top:g} m dan {bottom:g} m. Tanah di sana dianggap sama dengan bacaan di bawahnya.",
        "There is no reading between {top:g} m and {bottom:g} m. The soil there is taken to be that of the reading below.",
    ),
    "cone.may_liquefy": (
        "Ada tanah berpasir yang mungkin terendam air. Periksa potensi likuifaksinya: tanah yang dapat terlikuifaksi termasuk SF.",
        "There is sandy soil that may be under water. Check it for liquefaction: liquefiable soil is SF.",
    ),
    "cone.may_be_peat": (
        "Tanah setebal {thickness:.1f} m berperilaku seperti tanah organik. Gambut lebih dari 3 m membuat situs menjadi SF: ambil contoh tanahnya.",
        "{thickness:.1f} m behaves as organic soil. Over 3 m of peat makes the site SF: take samples.",
    ),
    "cone.may_be_thick_clay": (
        "Lempung setebal {thickness:.1f} m tampaknya memiliki su < 50 kPa (su ≈ qn/14). Lebih dari 35 m membuat situs menjadi SF: ukur su-nya.",
        "{thickness:.1f} m of clay seems to have su < 50 kPa (su ≈ qn/14). Over 35 m makes the site SF: measure its su.",
    ),
    "cone.may_be_soft_clay": (
        "Lempung setebal {thickness:.1f} m tampaknya memiliki su < 25 kPa (su ≈ qn/14). Jika PI > 20 dan w ≥ 40% pada lebih dari 3 m, situs ini SE.",
        "{thickness:.1f} m of clay seems to have su < 25 kPa (su ≈ qn/14). If over 3 m of it has PI > 20 and w ≥ 40%, the site is SE.",
    ),
}
