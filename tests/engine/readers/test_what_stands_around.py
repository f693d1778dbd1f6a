"""Tables whose titles, footnotes, remarks or odd columns change the answer. Rows are parted by " | ".

The tables are made up, and the expected figures are worked out here from their cells.
"""

# ruff: noqa: E501

import pytest
from site_lists import rows

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.readers.components import read_components

G, FOOT = 9.80665, 0.3048
HEIGHTS, LEVELS = "Lantai;Tinggi tingkat (m);Berat (kN)", "Lantai;Elevasi (m);Berat (kN)"


def upload(table):
    return Upload("table.csv", table.replace(" | ", "\n").encode())


def mean(*layers):
    return sum(d for d, _ in layers) / sum(d / value for d, value in layers)


def expect(read, table, facts):
    """Facts that are a text are the code of the refusal."""
    if isinstance(facts, str):
        with pytest.raises(InputError) as refusal:
            read(upload(table))
        assert refusal.value.code == facts
    else:
        assert read(upload(table)) == tuple(
            pytest.approx(x, rel=1e-4) if isinstance(x, float) else x for x in facts
        )


# The count of storeys, the height in m and the weight in kN.
STOREYS = {
    "Lantai;Elevasi;Wi | Lt 2;4;300 | Atap;8;200 | Total (ton);;500": (2, 8, 500 * G),
    f"Struktur dijepit pada pile cap di elevasi -1,20 m | {LEVELS} | 2;4;3000 | Atap;8;2000": (2, 9.2, 5000),
    f"{HEIGHTS};Ket | 2;4;3000; | 3;3;2000;diulang 4 kali | Atap;3;1000;": (6, 19, 12000),
    f"{HEIGHTS};Ket | 2;4;3000; | 3;3;2000;lantai 4, 5 dan 6 sama | Atap;3;1000;": (6, 19, 12000),
    f"{HEIGHTS};Ket | 2;4;3000; | 3;3;2000;tipikal sampai atap | Atap;3;1000;": "storeys.typical_count",
    f"Dasar perencanaan: SNI 1726, SDS 0,80 | {LEVELS};EQX (kN);Kolom | 2;4;3000;90;50x50 | Atap;8;2000;120;40x40": (
        2,
        8,
        5000,
    ),
    "Semua ukuran dalam mm | Lantai;Tinggi tingkat;Berat (kN);Ket | 2;4;3000;void 2 lantai | Atap;4;2000;": (
        2,
        8,
        5000,
    ),
    "W = DL + 0,25 LL | Lantai;Elevasi (m);DL (kN);LL (kN) | 2;4;3000;400 | Atap;8;2000;100": (2, 8, 5125),
    "Lantai;Elevasi (m);DL (kN);SIDL (kN);LL tereduksi (kN) | 2;4;3000;400;50 | Atap;8;2000;100;0": (
        2,
        8,
        5550,
    ),
    "Lantai;Elevasi (m);W = D + 0,3L (kN) | 2;4;3000 | Atap;8;2000": (2, 8, 5000),
    "Lantai;Uraian;Tinggi (m);Berat (kN) | 2;Pelat;4;2000 | ;Balok;4;1000 | Atap;Pelat;4;1500 | ;Balok;;500": (
        2,
        8,
        5000,
    ),
    f"{LEVELS};Ket | 2;4;3000;termasuk tangga 40 kN | Atap;8;200;dalam ton": (2, 8, 3000 + 200 * G),
    f"{LEVELS} | 2;4;3000 | Atap;8;2000 | Catatan: belum termasuk tandon 150 kN": "storeys.remark",
    f"{LEVELS};Revisi | 2;4;3000;3200 | Atap;8;2000;2100": "storeys.parts",
    f"{HEIGHTS} | Lt. II;4;3000 | Lt. III s/d V;@3;@2000 | Atap;3;1000": (5, 16, 10000),
    "REKAP BERAT (ton) | Lantai;Elevasi;Berat | 2;4;300 | Atap;8;200": (2, 8, 500 * G),
    "Lantai;Elevasi;Berat | 2;400;300 | Atap;800;200 | Catatan: elevasi dalam cm dan berat dalam ton": (
        2,
        8,
        500 * G,
    ),
    "Satuan:;kgf-m | Lantai;Elevasi;Berat | 2;4;300000 | Atap;8;200000": (2, 8, 500 * G),
    "Berat (dalam ribuan) | Lantai;Elevasi (m);Berat (kg) | 2;4;300 | Atap;8;200": (2, 8, 500 * G),
    "Lantai;Elevasi (m);Berat (×10³ kg) | 2;4;300 | Atap;8;200": (2, 8, 500 * G),
    "Lantai;Elevasi (m);Berat lantai i (x1000 kg) | 2;4;300 | Atap;8;200": (2, 8, 500 * G),
    f"Luas tapak 20 x 1000 m2, biaya dalam juta rupiah | {LEVELS} | 2;4;3000 | Atap;8;2000": (2, 8, 5000),
    "Lantai;Elevasi (m);Berat;Satuan | 2;4;3000;kN | Atap;8;200;ton": (2, 8, 3000 + 200 * G),
    f"{LEVELS} | 2;4;3000¹ | 3;8;3000 *) | Atap;12;±2000 (asumsi) | ¹ termasuk tangga": (3, 12, 8000),
    f"{LEVELS} | 2;4;3000 | Atap;8;200* | * dalam ton": "tables.footnoted",
    "Lantai;Tinggi;Berat (kN) | 2;4000;3000 | 3;3500;3000 | Atap;3500;2000": (3, 11, 8000),
    f"{LEVELS} | 2;+4,00;3000 | Atap;+8,00;2000 | Ket: taraf jepit 2 m di bawah lantai dasar": (2, 10, 5000),
    f"Elevasi diukur dari taraf penjepitan (-1,50) | {LEVELS} | 2;5,5;3000 | Atap;9,5;2000": (2, 9.5, 5000),
    f"Peil ±0,00 = +712,50 mdpl | {LEVELS} | 2;716,5;3000 | Atap;720,5;2000": (2, 8, 5000),
    f"Base shear 1,50 MN | {LEVELS} | 2;4;3000 | Atap;8;2000": (2, 8, 5000),
    f"{LEVELS} | Lantai dasar;100;900 | 2;104;3000 | Atap;108;2000": (2, 8, 5000),
    f"{LEVELS} | 2;104;3000 | 3;108;3000 | Atap;112;2000": "storeys.high_start",
    f"{LEVELS} | B1;-3;4000 | Base;0;0 | 2;4;3000 | Atap;8;2000": (2, 8, 5000),
    "Lantai;Elevasi (m);Tinggi tingkat (m);Berat (kN) | 2;3;4,5;3000 | 3;7;4;3000 | Atap;10,5;3,5;2000": (
        3,
        12,
        8000,
    ),
    f"{HEIGHTS};Ket | 2;4;3000; | 3;3;2000;berlaku untuk lt. 3 - 6 | Atap;3;1000;": (6, 19, 12000),
    f"{HEIGHTS};Ket | 2;4;3000; | Hunian;3;2000;5 lantai | Atap;3;1000;kolom 50x50": (7, 22, 14000),
    f"{HEIGHTS} | 2;4;3000 | 3*;3;2000 | Atap;3;1000 | *) Lantai 3 s/d 6 tipikal": (6, 19, 12000),
    f"{HEIGHTS} | 2;4;3000 | 3;3;2000 | Atap;3;1000 | Lantai 4 sampai 6 sama dengan lantai 3": (6, 19, 12000),
    f"{LEVELS};Ket | 2;4;3000; | 3;7;2000;tipikal s/d lt 6 | Atap;19;1000;": (6, 19, 12000),
    f"{HEIGHTS};Ket | 2;4;3000;tangga ke lantai 3 | 3;3;2000;tipikal lt 2-3 | Atap;3;1000;": (3, 10, 6000),
    f"{HEIGHTS};Jumlah;Berat total (kN) | Podium;4;3000;1;3000 | Tipikal;3;2000;4;8000 | Atap;3;1000;1;1000": (
        6,
        19,
        12000,
    ),
    f"{HEIGHTS};Faktor | Podium;4;3000;1 | Hunian;3;2000;4 | Atap;3;1000;1": "storeys.perhaps_count",
    f"{HEIGHTS} | 2;4;3000 | Tipikal;3;2000 | Atap;3;1000": "storeys.typical_count",
    f"{HEIGHTS} | 2;4;3000 | 3;3;2000 | 9;3;2000 | Atap;3;1000": "storeys.numbers_skipped",
    f"{LEVELS} | 2;4;3000 | 3;8;2000 | 6;20;2000 | Atap;24;1000": "storeys.gap",
    f"Gedung kuliah 8 lantai | {HEIGHTS} | 2;4;3000 | 3;3;2000 | Atap;3;1000": "storeys.fewer_than_stated",
    f'{HEIGHTS} | Lt 2;4;3000 | Lt 3;3;2000 | Lt 4;";idem | Lt 5;sama dengan lantai 2; | Atap;3;1000': (
        5,
        17,
        11000,
    ),
    f"{HEIGHTS} | Lt 2;4;3000 | Lt 3;menyusul;menyusul | Atap;3;1000": "storeys.no_figures",
    f"{LEVELS};Tebal pelat (mm);Jumlah balok | 2;4;3000;120;40 | Atap;8;2000;100;30": (2, 8, 5000),
    f"{LEVELS};Tandon air (kN) | 2;4;3000;0 | Atap;8;2000;250": "storeys.parts",
    "Lantai;Elevasi (m);Pelat (kN);Balok (kN);Kolom (kN) | 2;4;1500;700;300 | Atap;8;1000;600;150": (
        2,
        8,
        4250,
    ),
    "Lantai;Elevasi (m);Beban mati (kN);Beban hidup (kN) | 2;4;1500;700 | Atap;8;1000;600": "storeys.parts",
    "Story;Level (mm);Beban lantai (ton) | L2;4000;300 | RF;8000;200": (2, 8, 500 * G),
    "Lantai;Lt 2;Lt 3;Atap | Tinggi tingkat (m);4;3,5;3,5 | Berat (ton);300;300;200": (3, 11, 800 * G),
    "No;Lantai;hi (m);Wi (kg);Wi.hi (kg.m);Fi (kg) | 1;Atap;8;200.000;1.600.000;9.500 | 2;Lt 2;4;300.000;1.200.000;7.100": (
        2,
        8,
        500 * G,
    ),
    "Lantai;Elevasi (m);Berat (kN);Berat (ton) | 2;4;2941,995;300 | Atap;8;1961,33;200": (2, 8, 500 * G),
    "Lantai;Elevasi (m);Luas (m2);q (kN/m2);W (kN) | 2;4;400;8;3200 | Atap;8;400;5;2000": (2, 8, 5200),
    f"{LEVELS} | PODIUM;; | Lt 2;4;3000 | Subtotal;;3000 | TOWER;; | Lt 3;8;2000 | Atap;12;1000 | Subtotal;;3000": (
        3,
        12,
        6000,
    ),
    f"{LEVELS} | Lt 1;±0,00;- | Lt 2;El. +4,00;3.000,5 | Dak;El. +8,00;2.000 | Dibuat: Lt 2 Gedung B;;": (
        2,
        8,
        5000.5,
    ),
    f"{HEIGHTS} | Lt 1;4;3000 | Mezzanine;2,5;800 | Lt 2;3;3000 | Atap;3;1000": (4, 12.5, 7800),
    f"{HEIGHTS} | Lt 2;4;3000 | Lt 3 s.d. Lt 5 (per lantai);3 m;2.000 kN | Atap;3;1000": (5, 16, 10000),
    "Lantai;Elevasi (m);Berat mati (kN);25% hidup (kN);W (kN) | 2;4;3000;200;3200 | Atap;8;1900;100;2000": (
        2,
        8,
        5200,
    ),
    "Lantai;Elevasi (m);Massa (kg s2/m) | 2;4;30000 | Atap;8;20000": (2, 8, 50 * G * G),
    "Lantai;Elevasi (m);Berat (kN);Kumulatif (kN) | Atap;12;1000;1000 | 3;8;2000;3000 | 2;4;2000;5000": (
        3,
        12,
        5000,
    ),
    "Lantai;Elevasi (m);Berat (kN) | Lt 2;4;3000 | Lt 3;8;3000 | Atap;12;2000 | Tandon di atap;12;150": "storeys.out_of_order",
    "Lantai;Elevasi;Berat | ;(m);(ton) | 2;4;300 | Atap;8;200 | Σ W =;;500 | ;;4903 kN": (2, 8, 500 * G),
}


@pytest.mark.parametrize("table", STOREYS)
def test_storeys(table):
    def read(file):
        storeys = commands.run("storeys", Options({}, {"storeys": file}))["storeys"]
        return len(storeys), storeys[-1]["elevation"], sum(storey["weight"] for storey in storeys)

    expect(read, table, STOREYS[table])


PLAIN, IN_FEET = mean((10, 10), (20, 40)), mean((30 * FOOT, 10), (30 - 30 * FOOT, 40))
# The class and the mean N.
LOGS = {
    "Depth;N;LL/PL/PI | 30';10 a);120/33/87 | 100';40, padat;": ("SF", IN_FEET),
    "Hammer drop 2.5 ft | Evaluasi tanah berpotensi likuifaksi | Depth;N;Organik (%);qu | 10;10;3;1,2 | 30;40;1;": (
        "SD",
        PLAIN,
    ),
    "Kedalaman;N | 10;4+6 | 30;N = 40": ("SD", PLAIN),
    "Kedalaman;N;IP | 10;10;0,85 | 30;40;": ("SF", PLAIN),
    "Kedalaman;N;Kadar organik (%) | 10;10;80 | 30;40;2": "tables.sign_of_sf",
    '"GROUP","ISPT" | "HEADING","LOCA_ID","ISPT_TOP","ISPT_SEAT","ISPT_MAIN","ISPT_NPEN" | "DATA","B","2","50","0","110"': (
        "SC",
        90.0,
    ),
    '"GROUP","ISTA" | "HEADING","LOCA_ID","ISTA_DPTH","ISTA_WVTY","ISTA_WVL","ISTA_IVAL" | "DATA","B","2","S","150","N" | "DATA","B","9","S","1200","Y"': (
        "SE",
        None,
    ),
    "BH-1 (depth in feet) | Depth;N | 30;10 | 100;40": ("SD", IN_FEET),
    "Depth unit:;ft | From;To;N | 0;30;10 | 30;100;40": ("SD", IN_FEET),
    "Water table at 12 ft | Depth;N | 30;10 | 100;40": ("SD", IN_FEET),
    "Diameter casing (mm): 89 | Tinggi jatuh dalam cm | Kedalaman;N | 10;10 | 30;40": ("SD", PLAIN),
    "Kedalaman;N | 1000;10 | 3000;40 | Catatan: kedalaman dalam cm": ("SD", PLAIN),
    "Kedalaman;N | 10;10² | 30;40 (padat) | ² diuji ulang": ("SD", PLAIN),
    "Kedalaman;N | 5;10 | 10;sda | 30;40": ("SD", PLAIN),
    "Kedalaman;N;LL (%);PL (%) | 10;10;120;35 | 30;40;;": ("SF", PLAIN),
    "Kedalaman;N;Batas plastis (%) | 10;10;80 | 30;40;": ("SD", PLAIN),
    "Kedalaman;N;Kadar air asli, Wn (%);Plastisitas (%);qu (kg/cm2) | 10;10;60;35;0,4 | 30;40;;;": (
        "SE",
        PLAIN,
    ),
    "Kedalaman;N;Status likuefaksi | 10;10;L | 30;40;NL": ("SF", PLAIN),
    "Kedalaman;N;Likuifaksi? | 10;10;Aman | 30;40;Tidak terjadi": ("SD", PLAIN),
    "Kedalaman;N;Likuifaksi | 10;10;mungkin | 30;40;-": "log.yes_or_no",
    "Kedalaman;N;Keterangan | 10;10;rentan likuifaksi | 30;40;": ("SF", PLAIN),
    "Kedalaman;N;Keterangan | 10;10;tidak berpotensi likuifaksi | 30;40;": ("SD", PLAIN),
    "Kedalaman;N | 10;10 | 30;40 | Catatan: kedalaman 2 - 7 m berupa gambut": "log.noted_soil",
    "Kedalaman;N | 10;10 | 30;40 | Catatan: tidak ditemukan gambut pada 0 - 30 m": ("SD", PLAIN),
    "Kedalaman (m);15 cm;30 cm;45 cm | 10;3;4;6 | 30;12;18;22": ("SD", PLAIN),
    "Kedalaman (m);Pukulan I;Pukulan II;Pukulan III | 10;3;4;6 | 30;12;18;22": ("SD", PLAIN),
    "Kedalaman (m);Jumlah pukulan;;;N | ;N1;N2;N3; | 10;3;4;6;10 | 30;12;18;22;40": ("SD", PLAIN),
    "Kedalaman (m);N lapangan;N koreksi | 10;10;8 | 30;40;31": ("SD", PLAIN),
    "Kedalaman (m);N-SPT;N60;(N1)60 | 10;10;8;9 | 30;40;31;25": ("SD", PLAIN),
    "Muka tanah: +25,00 m | Elevasi (m);N-SPT | 15;10 | -5;40": ("SD", PLAIN),
    "Kedalaman (m);10;30 | N-SPT;10;40": ("SD", PLAIN),
    "Kedalaman (m);N-SPT | 0,00 s/d -10,00;N = 10 | -10,00 s/d -30,00;N=40 | Akhir pengeboran 30 m;": (
        "SD",
        PLAIN,
    ),
    "Kedalaman (m);N-SPT;Deskripsi | 10;10;Lempung | 12;UDS;Lempung | 30;40;Pasir": (
        "SD",
        PLAIN,
    ),
    "Lapis;Tebal (m);Ni;di/Ni | 1;10;10;1 | 2;20;40;0,5 | ;30;;1,5 | N rata-rata;;20;": ("SD", PLAIN),
    "Kedalaman (m);SPT (pukulan/kaki);Tanah | 10;10 pukulan;Lanau | 30;40 pukulan;Pasir": ("SD", PLAIN),
    "Kedalaman;N | 10;10 | 30;40 | Catatan: | 1. N belum dikoreksi | 2) MAT 3 m": ("SD", PLAIN),
    "Kedalaman;N | 10;10 | 30;40 | Keterangan | 1;N belum dikoreksi terhadap energi": ("SD", PLAIN),
    "Kedalaman (m);N-SPT;Tanah | 10;10;Tanah organik (Pt) | 30;40;Pasir": ("SF", PLAIN),
    "Kedalaman (m);N-SPT;Simbol | 10;10;PT | 30;40;SP": ("SF", PLAIN),
    "Kedalaman (m);N-SPT | 10;10 | 30;20/15 cm": ("SD", PLAIN),
    "Kedalaman (m);Pukulan;Penetrasi (cm) | 10;10;30 | 30;20;15": ("SD", PLAIN),
    "Kedalaman (m);N-SPT | 10;10 | MAT -2,5 m; | 30;40": ("SD", PLAIN),
}


@pytest.mark.parametrize("table", LOGS)
def test_logs(table):
    def read(file):
        result = commands.run("site-class", Options({}, {"log": file}))
        return result["site_class"], result["n_mean"]

    expect(read, table, LOGS[table])


KIND = "Nama;Jenis"
# Wp in kN, z in m, and Ip where the table gives it.
COMPONENTS = {
    f"{KIND};Berat/unit (kN);Berat total (kN);z (m) | Pipa sprinkler;ME.20;2;8;12": (2, 12, 1.5),
    f"Lantai dasar pada +100,00 | {KIND};Berat (kN);Elevasi (m) | Genset;ME.7;20;104": "tables.other_base",
    f"{KIND};Berat (kg);Isi air (kg);Elevasi (m) | Tandon;ME.2;300;5000;12": (5.3 * G, 12, None),
    f"{KIND};Berat kosong (kg);Berat operasi (kg);Elevasi (m) | Tandon;ME.2;300;5300;12": (5.3 * G, 12, None),
    f"{KIND};Berat (kg);Kapasitas (liter);Elevasi (m) | Tandon;ME.2;300;5000;12": "tables.more_weight",
    f"{KIND};Berat (kg);Rangka dudukan (kg);Elevasi (m) | Genset;ME.2;300;50;12": "tables.more_weight",
    f"{KIND};Berat (kN);Elevasi lantai (m);Tinggi dari lantai (m) | Panel;ME.2;3;12;1,5": (3, 13.5, None),
    f"{KIND};Berat (kN);Elevasi lantai (m);Elevasi tambatan (m) | Panel;ME.2;3;12;13,5": (3, 13.5, None),
    f"{KIND};Berat (kN);Lantai;Tinggi pemasangan (m) | Panel;ME.2;3;Lt. 4;1,5": "tables.under_floor",
    f"{KIND};Berat alat Wp (kN);Elevasi lantai (m);Keselamatan jiwa | Pompa;ME.2;3;8;Ya": (3, 8, 1.5),
    f"Berat dalam kg | {KIND};Berat;z (mm);Jumlah | AC;ME.2;100;8000;4": (0.1 * G, 8, None),
}


@pytest.mark.parametrize("table", COMPONENTS)
def test_components(table):
    def read(file):
        [listed], _ = read_components(file)
        return tuple(map(listed.figures.get, ("weight", "elevation", "ip")))

    expect(read, table, COMPONENTS[table])


# Each row's place, and what else is expected of the first.
SITES = {
    "Daftar sekolah Kab. Bantul | No;Sekolah;Kecamatan | 1;SD 1;Jetis": (["Jetis, Kabupaten Bantul"], {}),
    "Kabupaten;:;Sleman | No;Nama;Lokasi | 1;A;Depok | 2;B;Kota Palu": (
        ["Depok, Kabupaten Sleman", "Kota Palu"],
        {},
    ),
    "Nama;Lokasi | A;Depok | B;Mlati | C;Ngaglik": (["Depok, Kabupaten Sleman", "Mlati", "Ngaglik"], {}),
    "Kantor Pusat Kota Bandung | Nama;Lokasi | A;Padang | B;Palu": (["Kota Padang", "Kota Palu"], {}),
    "No;Sekolah;Kecamatan | A;KABUPATEN BANTUL; | 1;SD 1;Jetis | B;KOTA YOGYAKARTA; | 1;SD 3;Jetis": (
        ["Bantul", "Kota Yogyakarta"],
        {},
    ),
    "Kabupaten;Kecamatan | Sleman;Depok | ;Mlati | Bantul;Sewon | ;Jetis": (
        ["Sleman", "Sleman", "Bantul", "Bantul"],
        {},
    ),
    "Nama;Kota | A;Kota Palu | B; | C;Kota Padang": (["Kota Palu", None, "Kota Padang"], {}),
    "Kelas situs: SE, kategori risiko IV | Nama;Kota | A;Kota Palu": (
        ["Palu"],
        {"site_class": "SE", "risk": "IV"},
    ),
    "Nama;Kota;Faktor keutamaan (Ie);Vs30 (m/s) | A;Kota Palu;1,25;150": (
        ["Palu"],
        {"site_class": "SE", "risk": "III"},
    ),
    "Semua dalam Lintang Selatan | Nama;Lintang;Bujur | Total Teknik;0,95*;100,35 | *) perkiraan;;": (
        [""],
        {"location_lat": "-0.95"},
    ),
    "Nama;Kode | A;32.73 | B;72.71": (["Kota Bandung", "Kota Palu"], {}),
    "Kabupaten/Kota | 3374 | 9204": (["Kota Semarang", "Sorong Selatan"], {}),
}


@pytest.mark.parametrize("table", SITES)
def test_sites(table):
    places, first = SITES[table]
    found = rows(table, site_class="SD")
    for row, place in zip(found, places, strict=True):
        assert row["error"] if place is None else place in row["location"] and not row["error"]
    assert {key: found[0][key] for key in first} == first
