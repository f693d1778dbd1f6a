"""The one reader: encodings, separators, workbooks, decimal marks and limits."""

import io
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726 import InputError
from sni1726.tables.reader import read_table
from spektra_app.options import Upload
from spektra_app.readers.borehole.logs import read_log
from spektra_app.readers.files.sheets import Limits, read_sheets
from spektra_app.readers.sites.read import read_sites
from spektra_app.readers.storeys.read import read_storeys
from spektra_app.readers.table.headers import Column
from spektra_app.results.workbook import write_xlsx

SAMPLES = Path(__file__).parents[2] / "samples"
CLEAN = (SAMPLES / "storeys.csv").read_text(encoding="utf-8")
INDONESIAN = CLEAN.replace(",", ";").replace(".", ",")


def upload(data):
    return Upload("table", data.encode() if isinstance(data, str) else data)


def storeys(data):
    return read_storeys(upload(data))[0]


def refusal(read, data):
    with pytest.raises(InputError) as caught:
        read(upload(data))
    assert caught.value.message.text("id") != str(caught.value)
    return caught.value


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def repacked(data, part, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith(part) else old.read(name))
    return out.getvalue()


SAVED_AS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": ("Gedung – 5 lantai;;;\r\n;;;\r\n" + INDONESIAN).encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "sep line": "sep=;\n" + INDONESIAN,
    "thousands points": INDONESIAN.replace("1961", "1.961").replace("0000\n", "0.000\n"),
    "thousands commas": CLEAN.replace(",", "\t").replace("1961", "1,961").replace("0000\n", "0,000\n"),
    "thousands spaces": INDONESIAN.replace("1961", "1\u00a0961"),
    "quoted decimal commas": "\n".join('"' + line.replace(";", '","') + '"' for line in INDONESIAN.split()),
    "blanks": CLEAN.replace(",", "   "),
    "markdown": "|" + CLEAN.replace(",", "|").replace("\n", "|\n|---|---|---|---|\n|")[:-1],
    "unit row": "Lantai,Elevasi,Berat,Kekakuan\n-,(m),kN,[kN/m]\n" + CLEAN.partition("\n")[2],
    "numbered columns": CLEAN.replace("_m\n", "_m\n1,2,3,4\n"),
    "repeated header": CLEAN.replace("\n3,", "\n\n" + CLEAN.split()[0] + "\n3,"),
    "total": CLEAN + "Total,52.5,9316.3175,860000\n",
    "unlabelled total": CLEAN + ",,9316.3175,\n",
    "extra column": CLEAN.replace("\n", ',"a, b"\n'),
    "unclosed quote": CLEAN.replace("_m\n", "_m,note\n").replace("200000\n", '200000,"thin\n', 1),
    "units in cells": CLEAN.replace(".3300", ".33 kN"),
    "no header": CLEAN.partition("\n")[2].replace(",", "\t"),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_each_way_of_saving_gives_the_clean_result(form):
    assert storeys(SAVED_AS[form]) == storeys(CLEAN)


@pytest.mark.parametrize(
    ("text", "weight"),
    [
        ("elevasi;berat\n3,5;1.234", 1234),
        ("elevasi;berat\n3.5;12.345", 12.345),
        ("elevasi;berat\n3.5;1.234\n7;1.100", 1234),
        ("elevasi;berat\n3.5;1,234", 1234),
        ("elevasi;berat (kN)\n4;1.234\n8;1.234.567", 1234),
        ("elevasi;berat\n4,5;12.345\n8;9.5", 12.345),
        ("elevation,weight\n4,980.665", 980.665),
    ],
)
def test_the_rest_of_the_file_settles_a_lone_mark(text, weight):
    assert storeys(text)[0].weight == weight


@pytest.mark.parametrize(
    "text",
    [
        "elevasi;berat\n4;1.234",
        "elevasi,berat\n4,1.234",
        "elevasi;berat\n3.5;1.234",
        "elevasi\tberat\n4\t1,234",
    ],
)
def test_a_lone_mark_that_nothing_settles_is_refused(text):
    error = refusal(read_storeys, text)
    assert (error.code, error.field) == ("tables.ambiguous", "storeys")
    assert str(error).startswith("Row 2, column B (berat)")


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "empty"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(100), "old_excel"),
        (b"%PDF-1.7", "not_table"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"x" * 10_000_001, "too_big"),
        ("depth,n\n" + "1,1\n" * 6000, "too_many_rows"),
        ("depth,n\n1,1" + ",1" * 600, "too_many_columns"),
        ("depth,n\n", "no_rows"),
        ("depth,n\n1,5,4\n", "spilled"),
        ("depth,n\n2,about 4", "not_number"),
        ("depth,n\n2,#DIV/0!", "not_number"),
        ("depth,n\n2,inf", "not_number"),
        ("depth,n\n2,1e999", "range_unit"),
        ("depth,n\n2,-4", "range_unit"),
        ("depth (yards),n\n2,4", "strange_unit"),
        ("depth (kN),n\n2,4", "strange_unit"),
        ("depth,N-SPT,N\n2,4,5", "twice"),
    ],
    ids=lambda value: str(value[:20]),
)
def test_refusals_name_their_cause(data, code):
    error = refusal(read_log, data)
    assert (error.code, error.field) == (f"tables.{code}", "log")


def test_a_workbook_with_notes_a_merged_header_and_merged_soil():
    book = workbook(["Read me first"])
    sheet = book.create_sheet("BH-1")
    for row in (
        ["LOG BOR"],
        [],
        ["Kedalaman (cm)", None, "Jenis tanah", "N-SPT", None, None, "w"],
        ["Dari", "Sampai", None, "N1", "N2", "N3"],
        [0, 1500, "Lempung", 1, 2, 3, 0.45],
        [1500, 3000, None, 9, 10, 12, 0.3],
    ):
        sheet.append(row)
    for cells in ("A3:B3", "D3:F3", "C3:C4", "C5:C6"):
        sheet.merge_cells(cells)
    sheet["G5"].number_format = sheet["G6"].number_format = "0%"
    layers, _ = read_log(upload(saved(book)))
    assert [(x.bottom, x.n, x.w, x.soil) for x in layers] == [(15, 5, 45, "Lempung"), (30, 22, 30, "Lempung")]


def test_of_several_sheets_the_first_is_read_with_a_caution_unless_one_is_named():
    data = write_xlsx({"BH-1": [["depth", "n"], [30, 5]], "BH-2": [["depth", "n"], [30, 20]]})
    layers, notes = read_log(upload(data))
    assert (layers[0].n, notes[0].level) == (5, "warning")
    assert "BH-2" in notes[0].text()
    assert read_log(upload(data), "bh-2")[0][0].n == 20
    assert refusal(lambda file: read_log(file, "BH-3"), data).field == "sheet"


def test_ranges_that_excel_turned_into_dates_are_taken_back():
    ranges = ["0-2", date(2024, 4, 2), date(2024, 4, 12), date(2014, 12, 1)]
    data = saved(workbook(["Kedalaman", "N"], *([cell, 9] for cell in ranges)))
    assert [layer.bottom for layer in read_log(upload(data))[0]] == [2, 4, 12, 14]
    assert (
        refusal(read_log, saved(workbook(["Kedalaman", "N"], [2, date(2024, 5, 30)]))).code == "tables.date"
    )


def test_a_formula_counts_by_its_saved_result():
    data = saved(workbook(["depth", "n"], [30, "=2+3"]))
    assert refusal(read_log, data).code == "tables.formula"
    calculated = repacked(data, "sheet1.xml", lambda xml: xml.replace(b"</f>", b"</f><v>5</v>"))
    assert read_log(upload(calculated))[0][0].n == 5


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda xml: xml + b" " * 51_000_000, "too_big_unpacked"),
        (lambda xml: xml.replace(b"<worksheet", b'<!DOCTYPE x [<!ENTITY a "b">]><worksheet'), "damaged"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="999999999"'), "too_many_rows"),
        (lambda xml: xml.replace(b'r="B2"', b'r="XFD2"'), "too_many_columns"),
        (lambda xml: xml[:-30], "damaged"),
    ],
)
def test_workbooks_past_the_limits_or_broken(change, code):
    data = repacked(write_xlsx({"log": [["depth", "n"], [30, 5]]}), "sheet1.xml", change)
    assert refusal(read_log, data).code == f"tables.{code}"


def test_a_caller_sets_its_own_columns_and_limits():
    text = "X Y Ss\n" + "".join(f"{100 + n / 1000:.3f} -6.5 NaN\n" for n in range(6000))
    columns = [Column("lon", "x"), Column("ss", "ss")]
    table = read_table(upload(text), columns, [["lon"]], "map", limits=Limits(rows=10_000))
    assert (table.numbers("lon")[-1], set(table.numbers("ss")), table.lines[-1]) == (105.999, {None}, 6001)


WORDS = [
    "depth",
    "dari",
    "sampai",
    "tebal",
    "N",
    "N2",
    "N3",
    "su",
    "PI",
    "lantai",
    "elevasi",
    "tinggi",
    "berat",
]
CELLS = [
    "",
    "0",
    "2",
    "3,5",
    "1.234",
    "-4",
    ">50",
    "50/0",
    "2-4",
    "4-Feb",
    "Base",
    "Atap",
    "Total",
    '"',
    "(m)",
]


@given(
    st.lists(st.sampled_from([*WORDS, "lat", "lon", "ss", "", "kekakuan"]), min_size=2, max_size=4),
    st.lists(st.lists(st.sampled_from(CELLS), min_size=1, max_size=4), max_size=4),
)
def test_any_table_is_read_or_refused_in_words(header, rows):
    file = upload("\n".join(";".join(row) for row in [header, *rows]))
    for read in (read_log, read_storeys, lambda file: read_sites(file, ["error"])):
        try:
            assert read(file)[0]
        except InputError as error:
            assert error.message.text("id")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("a," * 600_000, "long_line"),
        ("1\n" * 200_000, "too_many_rows"),
        ("," * 8_000_001 + "a", "too_many_cells"),
    ],
    ids=["line", "rows", "cells"],
)
def test_a_huge_text_is_refused_before_it_is_split(text, code):
    with pytest.raises(InputError) as refusal:
        read_sheets(Upload("huge.csv", text.encode()), Limits())
    assert refusal.value.code == f"tables.{code}"
