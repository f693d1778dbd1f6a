"""Untidy lists of sites: each gives the right place, a warning or a refusal, never another in silence."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from site_lists import batch, rows, rows_of

from sni1726 import InputError
from spektra_app.results.workbook import write_xlsx

BANDUNG, PADANG, MEDAN = (-6.9175, 107.6191), (-0.9471, 100.4172), (3.5952, 98.6722)
DMS = (-(6 + 55 / 60 + 3 / 3600), 107 + 37 / 60 + 9 / 3600)
PADANG_DMS = (-(57 / 60), 100 + 21 / 60 + 30 / 3600)
MAPS = "https://www.google.com/maps"


def book(*table):
    return write_xlsx({"Data": table})


def placed(row):
    return row["location"] or (
        row["location_lat"] and (float(row["location_lat"]), float(row["location_lon"]))
    )


def codes(result, level="warning"):
    return {note["code"] for note in result["notes"] if note["level"] == level}


READ = {
    "camel case": ("id,gpsLat,gpsLng,kabupaten | 1,-6.9175,107.6191,Kota Bandung", [BANDUNG]),
    "headers that say nothing": ("Gedung;Kab;P1;P2 | A;Kota Padang;-0,9471;100,4172", [PADANG]),
    "longitude first": ("nama,kota,c1,c2,luas | A,Medan,98.6722,3.5952,120.5", [MEDAN]),
    "x and y mixed up": ("Nama,X,Y | A,-6.9175,107.6191 | B,3.5952,98.6722", [BANDUNG, MEDAN]),
    "wkt": ('WKT,NAMOBJ,WADMKK | "POINT (107.6191 -6.9175)",A,Kota Bandung', [BANDUNG]),
    "wkt with a height": ("the_geom;kota | POINT Z (98.6722 3.5952 25);Medan", [MEDAN]),
    "geojson": ('nama\tbentuk | A\t{"type": "Point", "coordinates": [100.4172, -0.9471]}', [PADANG]),
    "pairs as x, y": ("Nama;Posisi | A;107.6191, -6.9175 | B;98.6722, 3.5952", [BANDUNG, MEDAN]),
    "links": (f"Nama;Kota;Peta | A;Medan;{MAPS}/place/X/@3.7,98.9,9z/data=!3d3.5952!4d98.6722", [MEDAN]),
    "one header over two columns": ("No;Nama;Koordinat; | 1;A;-6,9175;107,6191", [BANDUNG]),
    "names and pairs in one column": (
        "No;Lokasi | 1;Kota Palu | 2;-6.9175, 107.6191 | 3;Jogja",
        ["Kota Palu", BANDUNG, "Kota Yogyakarta"],
    ),
    "degrees under a group": (
        "Nama;Lintang;;;Bujur;; | ;Derajat;Menit;Detik;Derajat;Menit;Detik | A;-6;55;3;107;37;9",
        [DMS],
    ),
    "signs under a group": (
        book(
            ["Nama", "Lintang Selatan", "", "", "Bujur Timur", "", ""],
            ["", "°", "'", '"', "°", "'", '"'],
            ["A", 6, 55, 3, 107, 37, 9],
            ["B", 0, 57, 0, 100, 21, 30],
        ),
        [DMS, PADANG_DMS],
    ),
    "a program's parts": (
        "site,lat_deg,lat_min,lat_sec,lat_dir,lon_deg,lon_min,lon_sec,lon_dir | A,0,57,0,S,100,21,30,E",
        [PADANG_DMS],
    ),
    "decimal minutes": ("Nama,Lat,Min,N/S,Lon,Min | A,6,55.05,S,107,37.15", [DMS]),
    "minus zero degrees": ("Nama;Lintang;M;D;Bujur;M;D | A;-0;57;0;100;21;30", [PADANG_DMS]),
    "hemisphere first": (
        "Nama;Belahan;Lintang;Bujur | A;Selatan;0,9471;100,4172 | B;Utara;3,5952;98,6722",
        [PADANG, MEDAN],
    ),
    "south in the header": ("Nama;Lintang Selatan;Bujur Timur | A;0,9471;100,4172", [PADANG]),
    "negeri and swasta": (
        "sekolah,status,lintang,bujur | A,S,3.5952,98.6722 | B,N,3.5952,98.6722",
        [MEDAN, MEDAN],
    ),
    "no header": ("A,-6.9175,107.6191 | B,3.5952,98.6722", [BANDUNG, MEDAN]),
    "title, totals and areas": (
        "DAFTAR ASET;;; | ;;; | Aset;Luas;Tinggi;Kab/Kota | A;120,5;4,5;Kota Palu | Jumlah;120,5;;",
        ["Kota Palu"],
    ),
    "a whole address": (
        "Provinsi,Kab/Kota,Kecamatan,Desa | Prov. Riau,Kab. Siak,Kec. Tualang,Perawang",
        ["Kelurahan Perawang, Kecamatan Tualang, Kabupaten Siak"],
    ),
    "a kecamatan named as a city": (
        "Kecamatan,Provinsi | Depok,Jawa Barat",
        ["Kecamatan Depok, Kabupaten Cirebon"],
    ),
    "names under strange headers": (
        "gedung,nm_dati2,wadmpr | A,Banjar,Kalimantan Selatan | B,Banjar,Jawa Barat",
        ["Kabupaten Banjar", "Kota Banjar"],
    ),
    "a name and a place": (
        "Nama,Lokasi,Provinsi | Gedung A,Depok,DIY",
        ["Kecamatan Depok, Kabupaten Sleman"],
    ),
    "numbered headers": ("Kota,Lat1,Lon1 | Medan,3.5952,98.6722", [MEDAN]),
    "papua barat as it was": ("Kota,Provinsi | Kota Sorong,Papua Barat", ["Kota Sorong"]),
    "codes that lost a zero": (
        "Nama;Kode Wilayah | A;32,1 | B;11.1",
        ["Kabupaten Majalengka", "Kabupaten Aceh Singkil"],
    ),
    "a code that lost a zero in a workbook": (
        book(["Kab"], [32.1], [32.73]),
        ["Kabupaten Majalengka", "Kota Bandung"],
    ),
    "a code tells city from regency": (
        "kode_kab,kabupaten | 3204,Bandung | 3273,Bandung",
        ["Kabupaten Bandung", "Kota Bandung"],
    ),
    "bps codes beside names": ("Kode BPS,Kabupaten | 1101,Simeulue", ["Kabupaten Simeulue"]),
    "village codes": (
        "kode_kemendagri | 1408041001",
        ["Kelurahan Perawang, Kecamatan Tualang, Kabupaten Siak"],
    ),
    "titles run together or behind": (
        "No;Lokasi | 1;Kec. Cugenang Kab. Cianjur | 2;71. Bogor (Kota)",
        ["Kecamatan Cugenang, Kabupaten Cianjur", "Kota Bogor"],
    ),
    "names with no header": ("Kota Palu | Kota Medan", ["Kota Palu", "Kota Medan"]),
    "a street address": (
        "No;Lokasi | 1;Jl. Diponegoro No. 22, Citarum, Kec. Bandung Wetan, Kota Bandung, Jawa Barat 40115",
        ["Kelurahan Citarum, Kecamatan Bandung Wetan, Kota Bandung"],
    ),
    "regencies with no title beside cities with one": (
        "No;Kabupaten/Kota | 1;Bogor | 2;Kota Bogor | 3;Cianjur | 4;Garut | 5;Kota Depok",
        ["Kabupaten Bogor", "Kota Bogor", "Kabupaten Cianjur", "Kabupaten Garut", "Kota Depok"],
    ),
}


@pytest.mark.parametrize(("sites", "wanted"), READ.values(), ids=READ)
def test_an_untidy_list_is_read(sites, wanted):
    found = rows(sites, site_class="SD", format="csv")
    assert [placed(row) for row in found] == [
        pytest.approx(each) if isinstance(each, tuple) else each for each in wanted
    ]
    assert [row["error"] for row in found] == [""] * len(found)


ROW_SAYS = {
    "a lost minus on land": ("Kota,Lat,Lon | Padang,0.9471,100.4172", "error", "-0.9471 would fit"),
    "a lost minus by the name": (
        "Nama,Lat,Lon | Kota Padang,0.9471,100.4172",
        "error",
        "-0.9471 would fit",
    ),
    "another province": ("Provinsi,Lat,Lon | Jawa Timur,-6.9175,107.6191", "warnings", "near Kota Bandung"),
    "zeros for no coordinates": (
        "Kota,Lat,Lon | Palu,0,0 | Medan,3.5952,98.6722",
        "warnings",
        "has no coordinates",
    ),
    "a village that is not there": (
        "Desa,Kecamatan,Kota | Xyz,Coblong,Bandung",
        "warnings",
        "“Xyz” was not found",
    ),
    "a code of another region": (
        "Kode Kab,Kabupaten | 1101,Simeulue",
        "warnings",
        "is Kabupaten Aceh Selatan",
    ),
    "a code in another province": ("Kode Kab,Provinsi | 94.01,Jawa Barat", "warnings", "names Jawa Barat"),
    "an old code": ("Kabupaten | 92.05", "warnings", "It is now 96.03"),
    "a view's centre": (f"Nama;Peta | A;{MAPS}/@-6.9175,107.6191,9z", "warnings", "centre of its view"),
    "the wrong province": (
        "Kota,Provinsi | Kota Bandung,Jawa Timur",
        "error",
        "Perhaps you mean: Kota Bandung",
    ),
    "bps in the title": ("Sumber: BPS 2020, | Nama,Kode Kab | A,1101", "error", "is a BPS code"),
    "a code that only bps has": ("Nama,Kode Kab | A,1101 | B,9471", "error", "since 9471 does not fit"),
    "bps by the names beside": (
        "Kode Kab,Kabupaten | 1801, | 1101,Simeulue",
        "error",
        "seems to hold BPS codes",
    ),
    "bps kecamatan": ("Nama,kode_kec | A,3273010", "error", "seems to hold BPS codes"),
    "a hemisphere against the sign": (
        "Lat,Arah,Lon | -6.9175,LU,107.6191",
        "error",
        "cannot be read as a latitude",
    ),
}


@pytest.mark.parametrize(("sites", "column", "said"), ROW_SAYS.values(), ids=ROW_SAYS)
def test_a_doubtful_row_says_so(sites, column, said):
    assert said in rows(sites, site_class="SD")[0][column]
    assert rows(sites, site_class="SD")[0][column] != rows_of(batch(sites, "id", site_class="SD"))[0][column]


LIST_SAYS = {
    "short links": ("Kota;Tautan | Palu;https://maps.app.goo.gl/abc", "batch.unread_coordinates"),
    "utm beside names": ("Kota,Easting,Northing | Palu,819000,9901000", "batch.unread_coordinates"),
    "a pair inside an address": (
        "Kota;Alamat | Palu;Jl. A 1 (-0.8917, 119.8707)",
        "batch.unread_coordinates",
    ),
    "coarse figures": ("Kota,a,b | Palu,-0.9,119.9", "batch.unread_coordinates"),
    "letters that may be hemispheres": ("Nama,Lintang,Bujur,Sisi | A,0.9471,100.4172,S", "batch.unread"),
    "numerals that may be risks": ("Kota,Kategori | Palu,IV", "batch.unread"),
    "whole degrees": ("Nama,Lat,Lon | A,-7,110", "batch.whole_degrees"),
    "codes that may be anyone's": ("Kode Kab | 1101", "batch.codes_unproven"),
    "values under other headers": (
        "Kota,Nilai Ss peta,Nilai S1 peta | Palu,1.5,0.6",
        "tables.columns_unread",
    ),
}


@pytest.mark.parametrize(("sites", "code"), LIST_SAYS.values(), ids=LIST_SAYS)
def test_a_doubtful_list_is_warned_of(sites, code):
    assert code in codes(batch(sites, site_class="SD"))


REFUSED = {
    "utm": ("Kota,X,Y | Palu,819000,9901000", "batch.not_degrees"),
    "lost decimal marks": ("Lintang;Bujur | -6.917.464;107.619.123", "batch.not_degrees"),
    "two points": (
        "lat_asal,lon_asal,lat_tujuan,lon_tujuan | -6.91,107.61,3.59,98.67",
        "batch.several_points",
    ),
}


@pytest.mark.parametrize(("sites", "code"), REFUSED.values(), ids=REFUSED)
def test_a_list_that_cannot_be_trusted_is_refused(sites, code):
    with pytest.raises(InputError) as refusal:
        batch(sites, site_class="SD")
    assert refusal.value.code == code
    assert refusal.value.to_json("id")["reading"]["columns"]


def test_the_user_decides():
    assert placed(rows(REFUSED["two points"][0], columns="C=lat,D=lon")[0]) == (3.59, 98.67)
    assert placed(rows(REFUSED["utm"][0], columns="X=ignore,Y=ignore")[0]) == "Kota Palu"
    trusted, unknown = rows(ROW_SAYS["a code that only bps has"][0], columns="B=code", site_class="SD")
    assert (trusted["location"], bool(unknown["error"])) == ("Kabupaten Aceh Selatan", True)
    assert float(rows("a,b | 981,490", columns="a=ss:gal,b=s1:gal")[0]["ss"]) == pytest.approx(1, rel=1e-3)


def test_every_column_is_accounted_for():
    reading = batch("No,Gedung,Lokasi,Kabupaten,Lantai | 1,A,-6.9175 107.6191,Kota Bandung,4")["reading"]
    assert [(each["meaning"], each["by"], bool(each["left_out"])) for each in reading["columns"]] == [
        (None, None, True),
        (None, None, True),
        ("coordinates", "values", False),
        ("region", "header", False),
        (None, None, True),
    ]


def test_the_soil_is_told_by_its_values_but_a_primary_school_is_no_soil():
    assert [row["site_class"] for row in rows("Kota,Hasil bor | Palu,SE | Palu,SC", site_class="SD")] == [
        "SE",
        "SC",
    ]
    assert rows("Kota,Jenjang | Palu,SD | Palu,SD | Palu,SMP", site_class="SE")[0]["site_class"] == "SE"


def test_agreeing_names_raise_no_doubt():
    sites = "Kecamatan,Kota,Provinsi,Lat,Lon | Coblong,Bandung,Jabar,-6.9175,107.6191"
    sites += " | ,Mimika,Papua,-4.55,136.89"
    assert not [row for row in rows(sites, site_class="SD") if "this row names" in row["warnings"]]


@pytest.mark.parametrize(
    ("sites", "separator", "latitude"),
    [
        ("Nama;Lintang;Bujur | A;-6,9175;107,6191", ";", "-6,9175"),
        ("Nama\tLintang\tBujur | A\t-6,9175\t107,6191", ";", "-6,9175"),
        ("Nama;Lintang;Bujur | A;-6.9175;107.6191", ";", "-6.9175"),
        ("Nama;Kota | A;Kabupaten Nias", ";", "1,11419"),
        ("Nama,Lintang,Bujur | A,-6.9175,107.6191", ",", "-6.9175"),
    ],
)
def test_a_list_comes_back_in_its_own_form(sites, separator, latitude):
    data = batch(sites, site_class="SD")["file"]["data"]
    (row,) = csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator)
    assert row["location_lat"] == latitude
    assert ("," in row["sds"]) == ("," in latitude)
    assert batch(data, site_class="SD")["file"]["data"] == data


def test_an_output_of_the_first_release_runs_again_with_a_column_added():
    header = batch("Kota | Palu")["file"]["data"].decode().splitlines()[0].split(",")
    end = header.index("error") + 1
    again = batch(",".join([*header[:end], "Catatan"]) + " | " + ",".join(["Palu", *["9"] * (end - 1), "x"]))
    assert again["columns"][:3] == ["Kota", "Catatan", "edition"]
    assert rows_of(again)[0]["evidence"] == "estimated"


SITES = [
    ("Kota Bandung", *BANDUNG),
    ("Kota Padang", *PADANG),
    ("Kota Medan", *MEDAN),
    ("Kota Palu", -0.8917, 119.8707),
]
HEADERS = [
    ("Lintang", "Bujur"),
    ("pos.lat", "pos.lng"),
    ("Y", "X"),
    ("X", "Y"),
    ("k1", "k2"),
    ("Lat (°)", "Long (°)"),
]


def sixtieths(degrees):
    minutes, seconds = divmod(round(abs(degrees) * 3600, 2), 60)
    return [str(int(minutes // 60)), str(int(minutes % 60)), f"{seconds:.2f}"]


def dressed(style, headers, lat, lon):
    """A site's coordinates in one habit, as groups of columns that stay together."""
    south, (north_header, east_header) = "LS" if lat < 0 else "LU", headers
    if style == "plain":
        return [[(north_header, str(lat))], [(east_header, str(lon))]]
    if style == "hemisphere":
        return [[(north_header, str(abs(lat))), ("LU/LS", south)], [(east_header, str(lon))]]
    if style == "parts":
        north = zip((north_header, "Menit", "Detik", "Arah"), (*sixtieths(lat), south), strict=True)
        return [list(north), list(zip((east_header, "Menit", "Detik"), sixtieths(lon), strict=True))]
    signs = ["{}°{}'{}\"".format(*sixtieths(degrees)) for degrees in (lat, lon)]
    cell = {
        "pair": f"{lat} {lon}",
        "tight": f"{lat},{lon}",
        "wkt": f"POINT({lon} {lat})",
        "signs": f"{signs[0]} {south} {signs[1]} BT",
    }
    return [[("Titik" if north_header == "k1" else "Lokasi", cell[style])]]


@settings(max_examples=100, derandomize=True, deadline=None)
@given(
    sites=st.lists(st.sampled_from(SITES), min_size=1, max_size=4),
    style=st.sampled_from(["plain", "hemisphere", "parts", "pair", "tight", "wkt", "signs"]),
    headers=st.sampled_from(HEADERS),
    form=st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", ",")]),
    extras=st.sets(st.sampled_from(["No", "Kabupaten", "Luas", "Lantai", "Status"])),
    title=st.booleans(),
    chance=st.randoms(use_true_random=False),
)
def test_a_dressed_list_gives_the_same_sites_or_says_why_not(
    sites, style, headers, form, extras, title, chance
):
    table = []
    for number, (region, lat, lon) in enumerate(sites, 1):
        cells = {"No": str(number), "Kabupaten": region, "Luas": "120.5", "Lantai": "4", "Status": "S"}
        table.append([*dressed(style, headers, lat, lon), *([(key, cells[key])] for key in sorted(extras))])
    order = chance.sample(range(len(table[0])), len(table[0]))
    flat = [[pair for group in order for pair in row[group]] for row in table]
    mark = "." if style in ("wkt", "tight") else form[1]
    lines = [
        [header for header, _ in flat[0]],
        *([cell.replace(".", mark) for _, cell in row] for row in flat),
    ]
    out = io.StringIO()
    csv.writer(out, delimiter=form[0]).writerows([["Daftar gedung"], []] * title + lines)
    try:
        result = batch(out.getvalue().encode(), site_class="SD")
    except InputError:
        return
    warned = codes(result) & {"batch.unread_coordinates", "batch.whole_degrees"}
    for row, (_, lat, lon) in zip(rows_of(result), sites, strict=True):
        assert row["error"] or warned or placed(row) == pytest.approx((lat, lon), abs=1e-5), out.getvalue()
