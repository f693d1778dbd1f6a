"""Sheets that continue or explain one another, units in formats, and columns that look like another.

The tables are made up, and the expected figures are worked out here from their cells.
"""

import io
import math

import openpyxl
import pytest
from site_lists import LOCATOR, rows

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.readers.components import read_components
from spektra_app.readers.cone.soundings import read_soundings
from spektra_app.readers.records.record import read_components as read_record
from spektra_app.readers.study import read_study

G = 9.80665


def book(formats=(), **sheets):
    """Rows are parted by " | " and cells by ";". ``formats`` are those of cells in the first sheet."""
    made, saved = openpyxl.Workbook(), io.BytesIO()
    made.remove(made.active)
    for name, table in sheets.items():
        sheet = made.create_sheet(name.replace("_", " "))
        for row in table.split(" | "):
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in row.split(";")])
    for cell, code in formats:
        made.worksheets[0][cell].number_format = code
    made.save(saved)
    return Upload("book.xlsx", saved.getvalue())


def text(table):
    return Upload("table.csv", table.replace(" | ", "\n").encode())


def both(file, kind, **options):
    """A workbook, and the text that the calculator keeps of it."""
    kept = commands.run("cells", Options({"kind": kind, **options}, {"table": file}))["text"]
    return file, Upload("kept.txt", kept.encode())


def weight(file, **options):
    return sum(
        each["weight"] for each in commands.run("storeys", Options(options, {"storeys": file}))["storeys"]
    )


def ground(file):
    return commands.run("site-class", Options({}, {"log": file}))


BARE = "Lantai;Elevasi;Berat | 2;4;500 | Atap;8;300"


@pytest.mark.parametrize("options", [{}, {"sheet": "Data"}])
@pytest.mark.parametrize("table", [BARE, "Lantai;2;Atap | Elevasi;4;8 | Berat;500;300"])
def test_a_unit_on_a_sheet_of_notes_is_kept_with_the_table(table, options):
    for file in both(book(Catatan="Semua berat dalam ton", Data=table), "storeys", **options):
        assert weight(file, **options) == pytest.approx(800 * G)


def test_a_unit_on_a_sheet_of_notes_holds_for_a_log_and_for_a_sounding():
    log, cone = "Depth;N | 30;10 | 60;20", "Depth;qc (MPa);fs (kPa) | 30;5;50 | 60;6;60"
    for table in (log, cone):
        for file in both(book(Notes="All depths in feet", Data=table), "log"):
            assert ground(file)["depth"] == pytest.approx(60 * 0.3048)


def test_another_table_does_not_lend_its_units():
    assert weight(book(Data=BARE, Tandon="Satuan: ton | Isi;Kosong | 40;3")) == 800


@pytest.mark.parametrize(
    ("code", "total"), [('#,##0.00" ton"', 800 * G), (r"0\ \t", 800 * G), ('0," ton"', 800), ('0" x"', 800)]
)
def test_a_unit_may_be_in_the_number_format(code, total):
    for file in both(book([("C2", code), ("C3", code)], Data=BARE), "storeys"):
        assert weight(file) == pytest.approx(total)


def test_formats_with_two_units_are_refused():
    with pytest.raises(InputError) as refusal:
        weight(book([("C2", '0" ton"'), ("C3", '0" kN"')], Data=BARE))
    assert refusal.value.code == "tables.mixed_units"


@pytest.mark.parametrize(
    ("second", "holes", "mean"),
    [
        ("BH-1 | Depth (m);N | 20;20 | 30;40", 1, 30 / (5 / 5 + 5 / 10 + 10 / 20 + 10 / 40)),
        ("BH-2 | Depth (m);N | 20;20 | 30;40", 2, 30 / (5 / 5 + 25 / 10)),
        ("Depth (m);N | 5;20 | 30;40", 2, 30 / (5 / 5 + 25 / 10)),
    ],
)
def test_a_borehole_may_go_on_in_the_next_sheet(second, holes, mean):
    for file in both(book(Hal_1="BH-1 | Depth (m);N | 5;5 | 10;10", Hal_2=second), "log"):
        result = ground(file)
        assert (len(result["boreholes"]), result["n_mean"]) == (holes, pytest.approx(mean))


def test_a_sounding_may_go_on_in_the_next_sheet():
    head = "Kedalaman (m);qc (kg/cm2);JP (kg/cm2)"
    for file in both(book(A=f"{head} | 0,8;20;25 | 1;22;28", B=f"{head} | 1,2;30;36 | 1,4;32;39"), "log"):
        assert [each["depth"] for each in ground(file)["boreholes"]] == [1.4]


@pytest.mark.parametrize(
    ("title", "second", "count"),
    [("", "B;-7;110", 2), ("", "A;-1;101", 1), ("Kelas situs SE | ", "B;-7;110", 1)],
)
def test_a_list_goes_on_in_a_sheet_of_other_sites_on_the_same_terms(title, second, count):
    head = "Nama;Lintang;Bujur"
    for file in both(book(Barat=f"{head} | A;-1;101", Timur=f"{title}{head} | {second}"), "sites"):
        assert len(rows(file.data, site_class="SD", format="csv")) == count


MEMBERS = (
    "Lantai;Elevasi (m);Uraian;Berat (kN) | 2;4;Pelat;300 | 2;4;Balok;200 | {} | 3;8;Pelat;250 | 3;8;Balok;50"
)


@pytest.mark.parametrize(
    ("table", "total"),
    [
        (MEMBERS.format("2;4;Sub total;500"), 800),
        (MEMBERS.format("2;4;Berat lantai 2;500"), 800),
        (MEMBERS.format("2;4;Dinding;500"), 1300),
        (MEMBERS.format("2;4;Jumlah;650"), None),
        (MEMBERS.format("2;4;Total mati;500 | 2;4;Dinding;90"), None),
        ("Lantai;Elevasi (m);Berat lama (kN);Berat revisi (kN) | 2;4;450;500 | 3;8;280;300", 800),
        ("Lantai;Elevasi (m);Berat lama (kN);Berat baru (kN) | 2;4;450;500 | 3;8;280;300", None),
        ("Lantai;z (m);Beban mati (kN);;Wt (kN) | ;;BS;SIDL; | 2;4;400;100;500 | 3;8;250;50;300", 800),
        ("Storey;Elevation (m);Weight (kN);Notes | 1;4;500; | Roof;8;300;plus water tank 400 kN", None),
    ],
)
def test_a_weight_counts_once_or_is_refused(table, total):
    if total is None:
        with pytest.raises(InputError):
            weight(text(table))
    else:
        assert weight(text(table)) == total


def test_the_layers_numbers_are_no_depths():
    log = "Lapis ke-;Tebal lapisan di (m);N | 1;5;5 | 2;10;10 | 3;15;30"
    assert ground(text(log))["n_mean"] == pytest.approx(30 / 2.5)


@pytest.mark.parametrize(
    ("other", "mean"),
    [
        ("Vs interval (m/s) | 10;100;100 | 30;200;400", 200),
        ("Vs deviation (m/s) | 10;100;20 | 30;200;30", 150),
    ],
)
def test_a_running_average_gives_way_to_what_it_averages(other, mean):
    assert ground(text(f"Depth (m);Vs average (m/s);{other}"))["vs_mean"] == pytest.approx(mean)


def test_one_header_may_be_parted_among_columns():
    table = "Equipment;Weight (kN);;Elevation (m) | ;Shipping;Operating; | Chiller;40;50;20"
    assert read_components(text(table))[0][0].figures["weight"] == 50


@pytest.mark.parametrize(
    ("table", "unit"),
    [
        ("Conus (kg/cm2);Conus + Cleef (kg/cm2) | 1,00;20;30 | ,20;20;30 | ,40;20;30", 10 * G),
        ("qc (kPa x 100);fs (kPa x 100) | 1,0;20;1 | 1,2;20;1 | 1,4;20;1", 100),
    ],
)
def test_forms_of_a_sondir(table, unit):
    [probe] = read_soundings(text(f"Kedalaman (m);{table}"))
    last = probe.sounding.readings[-1]
    assert (last.depth, last.qc, last.friction) == pytest.approx((1.4, 20 * unit, unit))


def test_a_hazard_value_may_name_its_period():
    [row] = rows("Nama;Ss (0,2 dtk);S1 (1 dtk) | A;0,8;0,4", site_class="SD")
    assert float(row["ss"]) == 0.8


@pytest.mark.parametrize(
    "table",
    [
        "T (s);Sa MCER (cm/s/s) | PGA;490,3325 | 1;980,6650",
        "T (s);GM1;Mean;Recommended MCER (g) | 0;0,3;0,4;0,5 | 1;2;3;1",
    ],
)
def test_forms_of_a_site_study(table):
    assert read_study(text(table))[:2] == ([0, 1], pytest.approx([0.5, 1]))


def test_a_row_of_peaks_may_end_a_record():
    values = [round(0.2 * math.sin(n), 4) for n in range(50)]
    lines = ["time (s);acc (g)", *(f"{n / 100};{value}" for n, value in enumerate(values)), "Maks;0.2"]
    assert read_record(text(" | ".join(lines))).horizontal[0].values == values


@pytest.mark.parametrize(
    ("heading", "step", "unit"),
    [("Satuan : mg | t (s);Percepatan", 0.01, 0.001), ("Waktu;Percepatan | (ms);(gal)", 10, 0.01 / G)],
)
def test_a_record_in_thousandths(heading, step, unit):
    lines = [heading, *(f"{n * step:g};{200 * (-1) ** n}" for n in range(50))]
    [record] = read_record(text(" | ".join(lines))).horizontal
    assert (record.step, record.pga) == pytest.approx((0.01, 200 * unit))


@pytest.mark.parametrize(("header", "unit"), [("Drift", "%"), ("Drift (%)", ""), ("Drift", "x10^-3")])
def test_an_exports_drift_that_is_no_plain_ratio_is_refused(header, unit):
    model = book(
        storeys="TABLE:  Story Definitions | Name;Height;Master Story | ;m; | Story1;4;No",
        masses="TABLE:  Mass Summary by Story | Story;UX;UY;UZ | ;kg;kg;kg | Story1;90000;90000;0",
        drifts=f"TABLE:  Story Drifts | Story;Output Case;Direction;{header};Z | ;;;{unit};m"
        " | Story1;EQX;X;0.2;4",
    )
    with pytest.raises(InputError) as refusal:
        commands.run("check", Options({"sds": "0.8", "sd1": "0.5", "system": "C.5"}, {"model": model}))
    assert refusal.value.code == "model.strange_unit"


@pytest.mark.parametrize(
    "log",
    [
        "Depth to top (m);N-SPT | 0;10 | 10;20 | 30;50",
        "Kedalaman (m);Nilai SPT (pkl/30cm) | 10;10 | 30;20",
    ],
)
def test_wordings_of_a_log(log):
    assert ground(text(log))["n_mean"] == pytest.approx(30 / (10 / 10 + 20 / 20))


def test_wordings_of_a_site_list():
    [row] = rows("FID;POINT_X;POINT_Y;Kls. Situs | 0;107,6;-6,9;D")
    assert float(row["location_lat"]) == -6.9
    [row] = rows("Nama;Percepatan 0,2 detik, Ss (g);Percepatan 1 detik, S1 (g) | A;0,8;0,4", site_class="SD")
    assert (float(row["ss"]), row["s1"]) == (0.8, "0,4")


@pytest.mark.parametrize("headers", ["Yr built;Jml Lantai", "Thn Konstruksi Gedung;Lantai di atas tanah"])
def test_wordings_of_a_list_of_buildings(headers):
    listed = text(f"Nama;Kota;{headers} | SDN 1;Kota Padang;2007;2 (dua)")
    [building] = commands.run("existing", Options({}, {"buildings": listed}), LOCATOR)["buildings"]
    assert (building["year"], building["period"]) == (2007, 0.2)
