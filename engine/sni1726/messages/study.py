"""The spectrum of a site-specific study."""

TEXTS = {
    "study.name": ("Spektrum dari studi spesifik-situs", "A spectrum from a site study"),
    "study.basis": ("studi spesifik-situs", "site study"),
    "study.sa": (
        "Percepatan spektral desain spesifik-situs, T = {period:.4g} detik",
        "Site-specific design spectral acceleration, T = {period:.4g} s",
    ),
    "study.sds": (
        "SDS spesifik-situs dari Sa terbesar, pada T = {period:.4g} detik",
        "Site-specific SDS from the greatest Sa, at T = {period:.4g} s",
    ),
    "study.sd1": (
        "SD1 spesifik-situs dari T × Sa terbesar, pada T = {period:.4g} detik",
        "Site-specific SD1 from the greatest T × Sa, at T = {period:.4g} s",
    ),
    "study.sds_at_points": (
        "SDS spesifik-situs dari Sa pada 0,2 detik dan puncaknya, pada T = {period:.4g} detik",
        "Site-specific SDS from Sa at 0.2 s and its peak, at T = {period:.4g} s",
    ),
    "study.sd1_at_points": (
        "SD1 spesifik-situs dari Sa pada 1 dan 2 detik",
        "Site-specific SD1 from Sa at 1 and 2 s",
    ),
    "study.sd1_periods": (
        "Rentang periode untuk SD1 spesifik-situs",
        "The range of periods for the site-specific SD1",
    ),
    "study.of_reference": ("{label} (untuk batas bawah 80%)", "{label} (for the 80% floor)"),
    "study.ordinate_at": ("SaM pada T = {period:g} detik", "SaM at T = {period:g} s"),
    "study.used": (
        "Spektrum ini mengikuti tabel MCER studi spesifik-situs dari {first:g} sampai {last:g} detik, linear di "
        "antara titik-titiknya. Sebelum rentang itu nilainya tetap, dan sesudahnya turun sebanding 1/T. Studinya "
        "sendiri (6.10.1, 6.10.2) tidak diperiksa di sini.",
        "This spectrum follows the site study's MCER table from {first:g} to {last:g} s, linear between its points. "
        "It is level before that range and falls as 1/T after it. The study itself (6.10.1, 6.10.2) is not "
        "checked here.",
    ),
    "study.floor_governs": (
        "Batas bawah 80% dari spektrum standar (6.10.3) menaikkan {count} dari {total} titik studi, {where}.",
        "The floor of 80% of the standard's spectrum (6.10.3) raises {count} of the study's {total} points, {where}.",
    ),
    "study.between": ("antara {first:g} dan {last:g} detik", "between {first:g} and {last:g} s"),
    "study.at": ("pada {first:g} detik", "at {first:g} s"),
    "study.all_floor": (
        "Seluruh tabel studi berada di bawah 80% spektrum standar, sehingga batas bawah itulah yang dipakai "
        "(6.10.3).[[ Periksa bahwa tabelnya spektrum MCER dalam g, bukan spektrum desain.]]",
        "The whole study lies under 80% of the standard's spectrum, so that floor is used (6.10.3).[[ Check that the "
        "table is the MCER spectrum in g, and not the design spectrum.]]",
    ),
    "study.far_above": (
        "Puncak tabel studi, {peak:.3g} g, adalah {ratio:.1f} kali puncak spektrum MCER standar. Periksa satuannya; "
        "jika bukan g, tulis satuan itu pada judul kolom.",
        "The study's peak of {peak:.3g} g is {ratio:.1f} times that of the standard's MCER spectrum. Check its unit; "
        "if that is not g, put it in the column's header.",
    ),
    "study.ends_early": (
        "Tabel studi berakhir pada {last:g} detik, sehingga puncak untuk SDS tidak dapat dicari sampai 5 detik (6.10.4).",
        "The study's table ends at {last:g} s, so the peak for SDS could not be sought up to 5 s (6.10.4).",
    ),
    "study.coarse": (
        "Titik-titik tabel studi terlalu renggang untuk memastikan SD1: garis lurus di antaranya memberi T × Sa = "
        "{product:.3f} g pada {period:.3g} detik.[[ Mintakan periode yang lebih rapat.]]",
        "The study's points are too far apart to settle SD1: the straight line between them gives T × Sa = "
        "{product:.3f} g at {period:.3g} s.[[ Ask for more closely spaced periods.]]",
    ),
    "study.without_liquefaction": (
        "Jika tanahnya berpotensi likuifaksi, struktur juga harus didesain untuk spektrum kelas situsnya dengan "
        "anggapan likuifaksi tidak terjadi (6.10.3). Hitung kasus itu secara terpisah.",
        "If the soil may liquefy, the structure must also be designed for the spectrum of its site class as if "
        "it did not (6.10.3). Work that case out separately.",
    ),
    "study.typed_reference": (
        "SDS dan SD1 yang diketik dianggap sebagai nilai standar (kelas SE untuk situs SF), dan hanya menentukan "
        "batas bawah 80%.",
        "The typed SDS and SD1 are taken as the standard's values (those of class SE on an SF site), and only set "
        "the 80% floor.",
    ),
    "study.vs30_unknown": (
        "{--vs30} tidak diisi, sehingga SD1 dicari dari 1 sampai 5 detik (sisi aman). Di atas 360 m/s, rentangnya "
        "1 sampai 2 detik (6.10.4).",
        "{--vs30} is not given, so SD1 is sought from 1 to 5 s, which is the safe side. Above 360 m/s the range is "
        "1 to 2 s (6.10.4).",
    ),
    "study.vs30_no_part": (
        "Pada edisi ini {--vs30} tidak memengaruhi SDS dan SD1 (6.10.4).",
        "In this edition {--vs30} plays no part in SDS and SD1 (6.10.4).",
    ),
    "study.vs30_softer": (
        "vs30 = {vs30:g} m/s memberi kelas {softer}, tetapi batas bawah 80% dihitung untuk kelas {site_class}.[[ "
        "Periksa kelas situsnya.]]",
        "vs30 = {vs30:g} m/s gives class {softer}, but the 80% floor is that of class {site_class}.[[ Check the site "
        "class.]]",
    ),
    "study.no_pga": (
        "PGAM tidak dihitung: ambil dari laporan studinya (6.10.5).",
        "PGAM is not worked out: take it from the study's report (6.10.5).",
    ),
    "study.too_few": (
        "Tabel studi memerlukan paling sedikit tiga periode, masing-masing dengan satu nilai SaM.",
        "A study's table needs at least three periods, each with one value of SaM.",
    ),
    "study.not_rising": (
        "Periode pada tabel studi harus naik terus, tetapi {after:g} detik mengikuti {before:g} detik.",
        "The periods of a study's table must keep rising, but {after:g} s follows {before:g} s.",
    ),
    "study.short_of_points": (
        "Tabel studi mencakup {first:g} sampai {last:g} detik, sedangkan 6.10.4 memerlukan 0,2 sampai {needed:g} detik.[[ Mintakan tabel yang lengkap.]]",
        "The study's table covers {first:g} to {last:g} s, but 6.10.4 needs 0.2 to {needed:g} s.[[ Ask for the whole table.]]",
    ),
    "study.short": (
        "Tabel studi mencakup {first:g} sampai {last:g} detik, sedangkan 6.10.4 memerlukan 0,2 sampai {needed:g} "
        "detik. Mintakan tabel yang lengkap. Jika {--vs30} di atas 360 m/s, cukup sampai 2 detik.",
        "The study's table covers {first:g} to {last:g} s, but 6.10.4 needs 0.2 to {needed:g} s. Ask for the whole "
        "table. Where {--vs30} is over 360 m/s, up to 2 s is enough.",
    ),
}
