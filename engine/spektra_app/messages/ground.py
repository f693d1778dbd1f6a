"""The ground of a site, from its boreholes and soundings."""

TEXTS = {
    "ground.water_written": (
        "Muka air tanah, {depth:g} m, dibaca dari berkas. Pada musim hujan air bisa lebih tinggi[[; {--water-table} menggantikannya]].",
        "The water table, {depth:g} m, was read from the file. It may stand higher in the wet season[[; {--water-table} replaces it]].",
    ),
    "ground.water_differs": (
        "Berkas menyebut muka air tanah {written:g} m, tetapi yang dipakai adalah isian yang lebih dalam, {typed:g} m.",
        "The file gives the water table as {written:g} m, but the deeper {typed:g} m is the one used.",
    ),
    "ground.magnitude_written": (
        "Magnitudo, {magnitude:g}, dibaca dari berkas[[; {--magnitude} menggantikannya]].",
        "The magnitude, {magnitude:g}, was read from the file[[; {--magnitude} replaces it]].",
    ),
    "ground.needs_water": (
        "Likuifaksi bergantung pada muka air tanah, dan berkas ini tidak menyebutnya.[[ Isi {--water-table}; 0 adalah pilihan yang aman.]]",
        "Liquefaction depends on the water table, and the file does not give it.[[ Give {--water-table}; 0 is the safe choice.]]",
    ),
    "ground.needs_magnitude": (
        "[[Isi {--magnitude}: magnitudo gempa yang paling menentukan PGA di situs ini, dari deagregasi atau dari sumber gempa terdekat.]]",
        "[[Give {--magnitude}: that of the earthquake which drives the PGA at this site, from a deaggregation or from the nearest source.]]",
    ),
    "ground.needs_log": (
        "{--magnitude} diisi, tetapi likuifaksi tidak dinilai karena tidak ada {--log}.",
        "{--magnitude} is given, but liquefaction was not screened, since there is no {--log}.",
    ),
    "ground.needs_pga": (
        "Likuifaksi memerlukan PGAM.[[ Isi {--pga-m}, atau berikan lokasi atau {--pga} menurut edisi 2019 atau 2012.]]",
        "Liquefaction needs PGAM.[[ Give {--pga-m}, or else a place or {--pga} under the edition of 2019 or 2012.]]",
    ),
    "ground.pga_class": (
        "FPGA diambil untuk kelas {site_class}, yaitu kelas menurut berkas tanpa memperhitungkan likuifaksi.",
        "FPGA is that of class {site_class}, which the file gives apart from liquefaction.",
    ),
    "ground.pga_estimated": (
        "PGA di situs ini bukan nilai resmi, dan PGAM bisa mencapai {highest:.2f} g.[[ Isi {--pga} dengan nilai resminya.]]",
        "The PGA of this site is not an official value, and PGAM may be as high as {highest:.2f} g.[[ Give the official one as {--pga}.]]",
    ),
    "ground.site_unused": (
        "{--pga-m} yang dipakai, bukan nilai dari situs.",
        "{--pga-m} is used, and not the value of the site.",
    ),
    "ground.if_stronger": (
        "Ada lapisan yang terlikuifaksi jika PGAM mencapai {highest:.2f} g, yang masih mungkin menurut rentang PGA atau kelas situsnya.[[ Isi {--pga-m} untuk memastikannya.]]",
        "A layer liquefies if PGAM is as high as {highest:.2f} g, which the range of the PGA or of the site class allows.[[ Give {--pga-m} to settle it.]]",
    ),
    "ground.if_weaker_hammer": (
        "Ada lapisan yang terlikuifaksi jika rasio energi palu hanya {low:g}%.[[ Isi {--energy-ratio} untuk memastikannya.]]",
        "A layer liquefies if the hammer's energy ratio is only {low:g}%.[[ Give {--energy-ratio} to settle it.]]",
    ),
    "ground.not_screened": (
        "{names} tidak memiliki N-SPT atau bacaan konus, sehingga tidak dinilai.",
        "{names} has no SPT blow counts or cone readings, and was not screened.",
    ),
    "ground.energy_unused": (
        "{--energy-ratio} tidak berpengaruh pada konus atau pada kolom N60.",
        "{--energy-ratio} has no effect on a cone, or on a column N60.",
    ),
    "ground.unscreened": (
        "Tanah ini mungkin terlikuifaksi, yang membuat situs menjadi SF, dan belum dinilai. {why}",
        "This ground may liquefy, which would make the site SF, and it has not been screened. {why}",
    ),
    "ground.undecided": (
        "Likuifaksi, yang membuat situs menjadi SF, belum dapat dikesampingkan. {why}",
        "Liquefaction, which would make the site SF, is not ruled out. {why}",
    ),
    "ground.method": ("Boulanger dan Idriss (2014), dari {test}", "Boulanger and Idriss (2014), from {test}"),
    "ground.spt": ("SPT", "the SPT"),
    "ground.sondir": ("sondir", "a sondir"),
    "ground.cone": ("konus elektrik", "an electric cone"),
}
