"""Saying where a site is, or what its hazard is."""

TEXTS = {
    "site.missing": (
        "Lokasi belum diisi. Berikan nama tempat, koordinat, Ss dan S1, SDS dan SD1, atau wilayah gempa 2002.",
        "The site is missing. Give a place, coordinates, Ss and S1, SDS and SD1, or a zone of 2002.",
    ),
    "site.needs_pair": (
        "{given} sudah diisi, tetapi {missing} belum. Keduanya diperlukan.",
        "{given} is given but {missing} is missing. Both are needed.",
    ),
    "site.conflict": (
        "Berikan {first} atau {second}, jangan keduanya.",
        "Give {first} or {second}, not both.",
    ),
    "site.zone_needs_2002": (
        "Wilayah gempa hanya berlaku untuk edisi 2002. Pilih edisi 2002, atau berikan Ss dan S1.",
        "A zone belongs to the 2002 edition alone. Choose edition 2002, or give Ss and S1.",
    ),
    "site.unknown_2002": (
        "Wilayah gempa SNI 03-1726-2002 untuk {place} tidak tersedia. Isikan {--zone} dari gambar "
        "rencana lama atau dari peta standar.",
        "The SNI 03-1726-2002 zone of {place} is not on hand. Enter {--zone} from the old drawings or from "
        "the standard's map.",
    ),
    "site.unknown": (
        "Ss dan S1 {title} untuk {place} tidak tersedia. Isikan Ss dan S1 dari peta standar.",
        "The {title} Ss and S1 of {place} are not on hand. Enter Ss and S1 from the standard's maps.",
    ),
    "site.upper_bound": (
        "Yang dipakai adalah batas atas interval, bukan nilai tengahnya. Ini tetap bukan nilai resmi.",
        "The upper end of the interval is used, not the central value. It is still not an official value.",
    ),
    "site.mixed": (
        "Hanya {name} yang diketik; {other} masih nilai atlas untuk tempat ini.[[ Isikan keduanya dari sumber yang sama.]]",
        "Only {name} was typed; {other} is still the atlas's value for this place.[[ Enter both from one source.]]",
    ),
    "site.far_from_atlas": (
        "{name} yang diketik, {value:.4g} g, jauh dari nilai atlas untuk tempat ini: {source} = {atlas:.3f} g.[[ "
        "Periksa angkanya, satuannya, dan lokasinya.]]",
        "The typed {name} of {value:.4g} g is far from the atlas's value for this place: {source} = {atlas:.3f} g.[[ "
        "Check the figure, its unit and the place.]]",
    ),
    "site.beside_entered": (
        "{name} diketik oleh pengguna, tidak dibaca dari peta.",
        "{name} was typed by the user, not read from a map.",
    ),
    "site.bad_command": ("Perhitungan “{value}” tidak ada.", "There is no calculation called “{value}”."),
    "site.class_by_log": ("Kelas situs {found} diambil dari log.", "The site class, {found}, is the log's."),
    "site.softer_class": (
        "Menurut {option!o} kelas situsnya {found}, lebih lunak daripada kelas {used} yang dipakai.[[ Pakai {found} "
        "pada {--site-class}, kecuali ahli geoteknik menetapkan lain.]]",
        "By {option!o} the site class is {found}, softer than the {used} in use.[[ Give {found} as {--site-class}, "
        "unless a geotechnical engineer has decided otherwise.]]",
    ),
    "site.special_soil": (
        "Situs ini SF karena {reasons}, tetapi kelas {used} yang dipakai.[[ Kelas SF memerlukan {--site-study}, atau "
        "pengecualian pada {--sf-reason}.]]",
        "The site is SF because of {reasons}, but class {used} is in use.[[ Class SF needs {--site-study}, or an "
        "exception under {--sf-reason}.]]",
    ),
}
