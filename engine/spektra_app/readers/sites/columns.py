"""The columns of a list of sites, by their headers."""

from __future__ import annotations

from sni1726._core.numeric import G
from sni1726.messages import Words
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.units import VELOCITY, Units

ACCELERATIONS = ("ss", "s1", "sds", "sd1", "pga")
AREAS = ("village", "district", "place", "region", "province")
CODES = ("code", "bps")
MINUTES = "menit|mnt|min|minutes?|m|mm"
SECONDS = "detik|dtk|det|sec|seconds?|s|ss"

_G = {"g": 1.0, "percent(?: g)?": 0.01, "gal|cm s2": 1 / (100 * G), "m s2": 1 / G}
_AT_PERIOD = {
    name: f"(?: (?:t )?{period} ?(?:s|sec|dt|dtk|det|detik))?"
    for name, period in zip(("Ss", "S1", "SDS", "SD1"), ("0 20?", "1(?: 0)?") * 2, strict=True)
}
_LAT = "lat|latitude|(?:garis |koordinat )?lintang"
_LON = "lon|long|lng|longitude|(?:garis |koordinat )?bujur"
_REGION = "(?:kota|kotamadya|kabupaten|kab|city|regency)"
_LEVEL = "(?:wilayah|daerah|region|area|kab|kabupaten|kota|kabkota?|kec|kecamatan|desa|kel|kelurahan|regency)"
_MINISTRY = "(?:kemendagri|kemdagri|dagri)"


def _column(key: str, pattern: str, label: Words, units: Units | None = None) -> Column:
    """An earlier output has ``input_`` before some of its headers."""
    offered = ("g", "%g", "gal", "m/s²") if units is _G else ()
    repeats = key in ("place", "region", *CODES)
    return Column(
        key, f"(?:input )?(?:{pattern})", units or {}, label=label, offered=offered, repeats=repeats
    )


def _named(key: str, pattern: str, label: Words) -> Column:
    return _column(key, f"(?:nama |nm )?(?:{pattern})(?: name)?", label)


_ANGLE = "(?: (?:deg|degrees?|derajat|dd|dms|desimal|decimal|wgs ?84|n|e|s|lu|ls|bt)){0,3}"

COLUMNS = (
    _column(
        "name",
        "(?:site |project )?name|nama(?: lokasi| situs| proyek| gedung)?|site|situs|lokasi|location",
        ("Nama lokasi", "Name of the site"),
    ),
    _column("lat", f"(?:{_LAT}|(?:koordinat |point )?y|ls|lu ls|ls lu){_ANGLE}", ("Lintang", "Latitude")),
    _column("lon", f"(?:{_LON}|(?:koordinat |point )?x|bt){_ANGLE}", ("Bujur", "Longitude")),
    _column(
        "coordinates",
        "(?:titik )?koordinat|coordinates?|coords?|lat(?:itude)? ?lo?ng?(?:itude)?|lintang bujur|gps",
        ("Koordinat dalam satu sel", "Coordinates in one cell"),
    ),
    _named("village", "(?:desa|kelurahan|kel|village|deskel)", ("Desa atau kelurahan", "Village")),
    _named("district", "kecamatan|kec|(?:sub ?)?district|distrik", ("Kecamatan", "Kecamatan")),
    _named(
        "region",
        f"{_REGION}(?: ?{_REGION})?|kabkot|dati (?:2|ii)",
        ("Kabupaten atau kota", "Regency or city"),
    ),
    _named("province", "pro[vp]insi|pro[vp]|province", ("Provinsi", "Province")),
    _named(
        "place",
        f"(?:place|tempat|town|region|wilayah|daerah)(?: {_REGION}){{0,2}}|(?<=nama ){_MINISTRY}",
        ("Tempat apa pun", "Any place"),
    ),
    _column(
        "code",
        f"(?:kode|kd|id) ?(?:{_LEVEL} ?){{1,2}}{_MINISTRY}?|(?:kode )?{_MINISTRY}|{_LEVEL} (?:code|id)",
        ("Kode wilayah Kemendagri", "Kemendagri code"),
    ),
    _column("bps", f"(?:kode |kd |id )?(?:{_LEVEL} ){{0,2}}bps(?: code)?", ("Kode wilayah BPS", "BPS code")),
    _column(
        "site-class",
        "(?:site|soil) ?(?:class|type)|(?:kelas|kls|klasifikasi|jenis) (?:situs|tanah)|soil|tanah",
        ("Kelas situs", "Site class"),
    ),
    _column("risk", "risk(?: category)?|(?:kategori )?r[ie]siko|kr", ("Kategori risiko", "Risk category")),
    _column(
        "ie",
        "ie|(?:faktor keutamaan(?: gempa)?|importance(?: factor)?)(?: ie?)?",
        ("Faktor keutamaan Ie", "Importance factor Ie"),
    ),
    _column("vs30", "vs ?30", ("vs30", "vs30"), VELOCITY),
    _column("edition", "edition|edisi|(?:edisi |tahun |versi )?sni(?: 1726)?", ("Edisi", "Edition")),
    *(
        _column(name.lower(), f"(?:percepatan{at} )?{name.lower()}{at}", (name, name), _G)
        for name, at in {**_AT_PERIOD, "PGA": ""}.items()
    ),
    _column("tl", "tl", ("TL", "TL"), {"s|sec|detik": 1.0}),
    _column(
        "zone", "(?:seismic )?zone|zona(?: gempa)?|wilayah gempa|wg", ("Wilayah gempa 2002", "Zone of 2002")
    ),
    *(
        _column(
            f"{axis}-{part}", f"(?:{names}) (?:{pattern})", (f"{name[0]}: {said[0]}", f"{name[1]}: {said[1]}")
        )
        for axis, names, name in (
            ("lat", _LAT, ("Lintang", "Latitude")),
            ("lon", _LON, ("Bujur", "Longitude")),
        )
        for part, pattern, said in (
            ("minutes", MINUTES, ("menit", "minutes")),
            ("seconds", SECONDS, ("detik", "seconds")),
            ("hemisphere", "arah|dir|direction|hemisphere|ref", ("arah", "hemisphere")),
        )
    ),
)
NEEDS = (("lat", "lon", "coordinates", *AREAS[:-1], *CODES, "name", "ss", "sds", "zone"),)
