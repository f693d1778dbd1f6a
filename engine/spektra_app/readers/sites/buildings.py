"""A list of existing buildings, as an agency keeps it.

Only a row whose place cannot be found fails. Any other cell that cannot be read counts as not known, and the
row says so.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from sni1726.building.framing.systems import System, find_system
from sni1726.building.framing.uses import USES
from sni1726.editions import EDITIONS, parse_site_class
from sni1726.messages import Caution, InputError, Note, Words
from sni1726.spectra.category import parse_risk
from spektra_app.options import Upload
from spektra_app.readers.table.cells import plain, some, words
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import LENGTH, Units

from .columns import ACCELERATIONS
from .columns import COLUMNS as OF_SITES
from .coordinates import heading
from .read import SiteList, SiteRow, read_site_list

if TYPE_CHECKING:
    from spektra_app.places.gazetteer import Gazetteer

_Value = TypeVar("_Value")


def _column(key: str, pattern: str, label: Words, units: Units | None = None) -> Column:
    return Column(key, f"(?:input )?(?:{pattern})", units or {}, label=label)


_THING = (
    "(?:bangunan|gedung|sekolah|madrasah|satuan pendidikan|aset|barang|fasilitas|faskes|puskesmas|rumah sakit"
    "|building|school|facility|asset|hospital)"
)
_YEAR = "(?:tahun|thn|th|year|yr)"
_DRAWN = "(?: (?:pada |di |on (?:the )?)?(?:gambar|drawings?|desain|rencana))?"
_OWN = (
    _column(
        "name",
        f"(?:nama|name of(?: the)?) {_THING}|{_THING}(?: name)?|nama|name|site|lokasi|location",
        ("Nama bangunan", "Name of the building"),
    ),
    _column(
        "design-year",
        f"{_YEAR} (?:desain|perencanaan|rencana|imb|pbg|designed|of design)|(?:design|permit) year",
        ("Tahun perencanaan", "Year of the design"),
    ),
    _column(
        "year",
        f"{_YEAR}(?: (?:di ?bangun|bangun(?:an)?|pembangunan|konstruksi|pembuatan|selesai|built|completed"
        "|constructed|of (?:construction|completion))(?: gedung| bangunan)?)?"
        "|(?:construction|built?|completion) year|dibangun|built",
        ("Tahun dibangun", "Year built"),
    ),
    _column(
        "storeys",
        "(?:(?:jumlah|jml|jlh|banyak(?:nya)?) )?(?:lantai|tingkat|lt)(?: bangunan| gedung| di atas tanah)?"
        "|(?:(?:number|no|num|n) (?:of )?)?(?:storeys?|stor(?:y|ies)|floors)(?: count)?",
        ("Jumlah lantai", "Storeys"),
    ),
    _column(
        "height", "tinggi(?: bangunan| gedung| total)?|(?:building )?height|hn", ("Tinggi", "Height"), LENGTH
    ),
    _column(
        "use",
        "(?:fungsi|peruntukan|penggunaan|kegunaan)(?: bangunan| gedung)?"
        "|(?:building )?(?:use|usage|function)|occupancy",
        ("Fungsi", "Use"),
    ),
    _column(
        "kind",
        f"jenjang(?: pendidikan)?|bentuk pendidikan|(?:jenis|tipe) {_THING}|(?:{_THING} )?type|jenis",
        ("Jenis atau jenjang", "Kind or level"),
    ),
    _column(
        "system",
        "sistem(?: struktur| penahan(?: gaya)? gempa)?|(?:jenis |tipe )?struktur"
        "|(?:structural |lateral )?system|structure",
        ("Sistem struktur", "Structural system"),
    ),
    _column(
        "edition",
        f"(?:edition|edisi|(?:edisi |tahun |versi )?sni(?: 1726| gempa)?"
        f"|(?:peraturan|standar) gempa|design code){_DRAWN}",
        ("Edisi pada gambar", "Edition on the drawings"),
    ),
    _column(
        "zone-2002",
        f"(?:(?:seismic )?zone|zona(?: gempa)?|wilayah gempa|wg)(?: 2002)?{_DRAWN}|2002 zone",
        ("Wilayah gempa 2002 pada gambar", "Zone of 2002 on the drawings"),
    ),
)
# A list's Ss could be today's or that of the drawings, so it is not read, and the reader is told.
_NOT_READ = {*ACCELERATIONS, "tl", "zone", "ie", *(column.key for column in _OWN)}
COLUMNS = (*_OWN, *(column for column in OF_SITES if column.key not in _NOT_READ))

_USE_WORDS = {
    "hospital": "rumah sakit|rs(?:u[dp]?|ia|j|k)?|hospitals?",
    "hospital clinic": "puskesmas|pkm|health cent(?:re|er)s?|faskes|(?:fasilitas )?kesehatan",
    "clinic": "klinik|poliklinik|pustu|clinics?",
    "school": "sekolah|madrasah|pendidikan|(?:sd|smp|sma|smk|slb|tk|mi|mts)[nsk]?|sd(?:it|i|lb)"
    "|sltp|slta|man|paud|pesantren|kampus|universitas|politeknik|ruang kelas|(?:gedung )?kuliah"
    "|schools?|education(?:al)?|university",
    "worship": "(?:rumah|tempat) ibadah|masjid|musholl?a|gereja|vihara|mosques?|church(?:es)?|worship",
    "emergency-service": "(?:kantor )?polisi|pol(?:sek|res|da)|damkar|pemadam|(?:fire|police) stations?",
    "apartment": "rumah susun|rusun(?:awa)?|apartemen|asrama|hotel|apartments?",
    "assembly": "(?:gedung|balai) pertemuan|aula|assembly",
    "prison": "lapas|rutan|penjara|prisons?",
    "stadium": "stadion|stadiums?",
    "office": "kantor|perkantoran|offices?",
    "market": "pasar|markets?",
    "shophouse": "ruko|toko|shops?",
    "warehouse": "gudang|warehouses?",
    "factory": "pabrik|factory",
    "house": "rumah|hunian|houses?|residential",
}
_USE = re.compile(r"\b(?:" + "|".join(f"({pattern})" for pattern in _USE_WORDS.values()) + r")\b")
_UNKNOWN = re.compile(r"0*|(?:tidak|tdk|belum) (?:diketahui|ada|tahu)(?: data)?|unknown|not known")
_NUMERALS = ("i satu one", "ii dua two", "iii tiga three", "iv empat four", "v lima five", "vi enam six")
_A_YEAR = re.compile(r"(?<![\d.,])(1[6-9]\d\d|20[0-3]\d)(?!\d)")
_LIKE_OURS = re.compile(r"\b(?:tahun|thn|year|yr|lantai|storeys?|floors|tinggi|height|edisi|sni|ie)\b")
_STOREY_HEIGHTS = (2.0, 15.0)


class Listed(NamedTuple):
    """One building. ``years`` has the first and the last that its cell allows.

    ``edition`` is that of the drawings, which may be older than any here. ``uses`` are ids, and
    ``use_by_name`` says that they come from its name or its list's title. ``unread`` has a warning for each
    cell that could not be read.
    """

    site: SiteRow
    name: str
    years: tuple[int, int] | None
    edition: int | None
    storeys: int | None
    height: float | None
    uses: tuple[str, ...]
    use_by_name: bool
    risk: str | None
    system: System | None
    soil: str | None
    zone: int | None
    unread: list[Note]


@lru_cache(maxsize=1)
def read_buildings(
    upload: Upload, results: tuple[str, ...], sheet: str | None, choice: str | None, areas: Gazetteer
) -> tuple[SiteList, list[Listed]]:
    """The list as read, and each of its buildings. ``results`` is as in ``read_site_list``.

    The last list is kept, since in the browser a call starts again at each lookup file that it lacks.
    """
    sites = read_site_list(
        upload, results, sheet, choice, areas, columns=COLUMNS, field="buildings", wanted="existing.wanted"
    )
    table = sites.table
    if unused := [at for at in table.unnamed() if _LIKE_OURS.search(heading(table, at))]:
        table.notes.append(Caution("existing.columns_unread", columns=some(map(table.named, unused))))
    about = [*(heading(table, at) for at in table.positions("name")), *table.titles[:1]]
    of_list = next(filter(None, map(uses_in, about)), ())
    named = enumerate(zip(sites.rows, table.texts("name"), strict=True))
    return sites, [_listed(table, index, site, name, of_list) for index, (site, name) in named]


def _listed(table: Table, index: int, site: SiteRow, name: str, of_list: tuple[str, ...]) -> Listed:
    unread: list[Note] = []

    def read(key: str, parse: Callable[[str], _Value | None]) -> _Value | None:
        typed = site.options.get(key, "")
        if not typed or _UNKNOWN.fullmatch(words(typed)):
            return None
        try:
            value = parse(typed)
        except InputError:
            value = None
        if not value:
            column = table.label(key) if table.has(key) else key
            unread.append(Caution("existing.unread", column=column[:40], cell=typed[:40]))
        return value or None

    storeys = read("storeys", _storeys)
    height = read(
        "height",
        lambda _: table.number(table.rows[index][table.positions("height")[0]], index, "height", 2, 700),
    )
    if height and storeys and not _STOREY_HEIGHTS[0] <= height / storeys <= _STOREY_HEIGHTS[1]:
        unread.append(Caution("existing.height_doubted", height=height, storeys=storeys))
        height = None
    uses = read("use", uses_in) or uses_in(site.options.get("kind", ""))
    return Listed(
        site=site,
        name=name,
        years=read("design-year", years_in) or read("year", years_in),
        edition=read("edition", _edition),
        storeys=storeys,
        height=height,
        uses=uses or uses_in(name) or of_list,
        use_by_name=not uses,
        risk=read("risk", parse_risk),
        system=read("system", _system),
        soil=read("site-class", parse_site_class),
        zone=read("zone-2002", _zone),
        unread=unread,
    )


@lru_cache(maxsize=1024)
def years_in(typed: str) -> tuple[int, int] | None:
    """The first and the last year that a cell allows.

    >>> years_in("2010/2011"), years_in("1990-an"), years_in("sebelum 2002"), years_in("98")
    ((2010, 2011), (1990, 1999), (1900, 2001), None)
    """
    text = re.sub(r"^([12])[., ](\d{3})$", r"\1\2", plain(typed))
    years = [int(year) for year in _A_YEAR.findall(re.sub(r"^\d\d?\.\d\d?\.", "", text))]
    if not years or re.search(">|setelah|sesudah|after|since", text):
        return None
    if re.search(r"<|sebelum|before|\bpr[ae]\b", text):
        return min(1900, years[0] - 1), years[0] - 1
    return min(years), max(years) + (9 if re.search(r"\d{3}0\W?(?:an|s)\b", text) else 0)


@lru_cache(maxsize=1024)
def uses_in(typed: str) -> tuple[str, ...]:
    """The uses that a text may mean, by the first word that names one.

    >>> uses_in("SMPN 2 Palu"), uses_in("Rumah dinas SDN 1"), uses_in("Puskesmas Birobuli"), uses_in("Blok A")
    (('school',), ('house',), ('hospital', 'clinic'), ())
    """
    said = words(typed)
    if (key := said.replace(" ", "-")) in USES:
        return (key,)
    found = _USE.search(re.sub(r"(?<=[a-z])(?=\d)", " ", said))
    return tuple([*_USE_WORDS][(found.lastindex or 1) - 1].split()) if found else ()


def _count(typed: str, around: str) -> int | None:
    said = re.sub(
        rf"\b(?:{around})(?![a-z])|(?<=\d)(?:{around})\b", "", words(re.sub(r"[.,]0+$", "", typed))
    ).strip()
    spelt = next(
        (n for n, names in enumerate(_NUMERALS, 1) if said.removeprefix(f"{n} ") in names.split()), None
    )
    return int(said) if re.fullmatch("[0-9]{1,3}", said) and not typed.startswith("-") else spelt


def _storeys(typed: str) -> int | None:
    count = (
        1
        if words(typed) == "tidak bertingkat"
        else _count(typed, "lantai|lt|tingkat|storeys?|stories|floors?")
    )
    return count if count and count <= 150 else None


def _zone(typed: str) -> int | None:
    zone = _count(typed, "zona|zone|wilayah|gempa|wg")
    return zone if zone and zone <= 6 else None


def _edition(typed: str) -> int | None:
    """An edition here, or any year before the first. The standard's own number is no year."""
    years = {int(year) for year in _A_YEAR.findall(typed)} - {1726}
    year = years.pop() if len(years) == 1 else None
    return year if year and (year in EDITIONS or year < EDITIONS[0]) else None


def _system(typed: str) -> System:
    """A row of the table, or a moment frame by its short name, which is of concrete unless it says steel."""
    said = words(typed).split()
    frames = [word for word in said if word in ("srpmk", "srpmm", "srpmb")]
    if len(frames) != 1 or not {*said} <= {*frames, "beton", "bertulang", "concrete", "rc", "baja", "steel"}:
        return find_system(typed)
    steel = {"srpmk": "C.1", "srpmm": "C.3", "srpmb": "C.4"}
    return find_system(steel[frames[0]] if {"baja", "steel"} & {*said} else frames[0])
