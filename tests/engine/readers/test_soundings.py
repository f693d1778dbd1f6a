"""Soundings as laboratories hand them over."""

import io

import openpyxl
import pytest
from ground_files import run, sand, table

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload

KG = 98.0665
DEPTHS = [round(0.2 * step, 1) for step in range(1, 81)]
SONDIR = "Kedalaman (m),qc (kg/cm2),JP (kg/cm2)"


def rows(*cells, depths=DEPTHS):
    """A cell may be a function of the depth."""
    return [(z, *(cell(z) if callable(cell) else cell for cell in cells)) for z in depths]


def read(log, **options):
    return run("site-class", log, **options)


def points(result):
    return [(x["name"], round(x["layers"][0]["qc"] / KG), x["depth"]) for x in result["boreholes"]]


@pytest.mark.parametrize(
    ("header", "cells", "test"),
    [
        (SONDIR, (40, 48), "sondir"),
        ("Kedalaman,Perlawanan konus,Jumlah perlawanan", (40, 48), "sondir"),
        ("Kedalaman (m),Bacaan 1 (kg/cm2),Bacaan 2 (kg/cm2)", (40, 48), "sondir"),
        ("Depth (m),Cw,Tw,Kw", (40, 48, 8), "sondir"),
        ("Kedalaman (m),HK (kg/cm2),Hambatan lekat (kg/cm2)", (40, 8), "sondir"),
        ("Kedalaman (m),PK (kg/cm2),HL (kg/cm)", (40, 16), "sondir"),
        ("Kedalaman (m),qc (kg/cm2),Hambatan lekat (fs) (kg/cm2)", (40, 0.8), "sondir"),
        ("Kedalaman (m),Nilai konus (kg/cm²),JHP (kg/cm²)", (40, lambda z: round(80 * z)), "sondir"),
        (
            "Kedalaman (m),qc (kg/cm2),Tf (kg/cm),Local friction (kg/cm2)",
            (40, lambda z: 80 * z, 0.8),
            "sondir",
        ),
        ("Kedalaman (m),qc (kg/cm2),FR (%)", (40, 2), "sondir"),
        ("z [m],fs [MPa],qc [MPa],u2 [MPa]", (0.0784532, 3.92266, 0.01), "cone"),
        (
            "Depth (m),Cone resistance (MN/m2),Sleeve friction (kN/m2),Su (kPa)",
            (3.92266, 78.4532, 9),
            "sondir",
        ),
    ],
)
def test_every_way_of_giving_friction_reads_the_same(header, cells, test):
    result = read(table(header, rows(*cells)))
    assert (result["test"], len(result["layers"])) == (test, 80)
    for layer in result["layers"]:
        assert (layer["qc"], layer["friction"]) == pytest.approx((40 * KG, 0.8 * KG))


def test_the_sleeve_ratio_is_assumed_aloud():
    assumed, given = (read(table(SONDIR, rows(40, 55)), sleeve_ratio=ratio) for ratio in ("", 15))
    assert assumed["said"]["sounding.sleeve_assumed"] == "warning"
    assert "sounding.sleeve_assumed" not in given["said"]
    assert [each["layers"][0]["friction"] / KG for each in (assumed, given)] == pytest.approx([1.5, 1])


@pytest.mark.parametrize(
    ("header", "cells", "code"),
    [
        ("Kedalaman (m),qc (kg/cm2)", (40,), "sounding.no_friction"),
        ("z,qc,fs", (4, 80), "sounding.no_unit"),
        ("Kedalaman (m),qc (kg/cm2),fs (kg/cm2)", (40, lambda z: 80 * z), "sounding.odd_friction"),
        ("Kedalaman (m),qc (kg/cm2),Hambatan lekat (kg/cm2)", (40, 0.8), "sounding.odd_friction"),
        (f"{SONDIR},fs (kg/cm2)", (40, 48, 8), "sounding.frictions_differ"),
        ("Depth (m),qc (kPa),fs (kPa)", (4, 0.1), "sounding.odd_resistance"),
        ("Kedalaman (m),qc (kg/cm2),JHP (kg/cm)", (40, lambda z: 900 - z), "sounding.falls"),
        (SONDIR, (40, 8), "sounding.under_cone"),
    ],
)
def test_what_would_be_misread_is_refused_with_the_table(header, cells, code):
    with pytest.raises(InputError) as refusal:
        read(table(header, rows(*cells)))
    assert refusal.value.code == code
    assert refusal.value.to_json("id")["reading"]["columns"]


def test_the_user_may_name_the_columns():
    log = table("a,b,c", rows(3.92266, 78.4532))
    with pytest.raises(InputError) as refusal:
        read(log)
    assert {"n", "qc", "jhp"} <= {each["key"] for each in refusal.value.to_json()["reading"]["meanings"]}
    result = read(log, columns="A=depth,B=qc:MPa,C=fs:kPa")
    assert points(result) == [("", 40, 16)]
    assert [column["unit"] for column in result["reading"]["columns"]] == ["m", "MPa", "kPa"]


def test_a_form_has_a_title_empty_lines_and_a_gauge_at_its_end():
    body = [(0, 0, 0), (0.2, "-", "-"), *rows(40, 48, depths=DEPTHS[1:]), (16.2, ">250", ""), (16.4, 0, 0)]
    result = read(
        f"Sondir 2.5 ton\nTitik: S-04\nMAT: 1.5 m\n\n{table(SONDIR, body)}\n16.6,,\nDiperiksa oleh,,"
    )
    assert (points(result), result["water_table"]) == ([("S-04", 40, 16.2)], 1.5)
    assert result["layers"][-1]["friction"] == pytest.approx(0.02 * 250 * KG)


@pytest.mark.parametrize(
    "log",
    [
        table(f"Titik,{SONDIR}", [(n, *row) for n, q in (("S-1", 80), ("S-2", 9)) for row in rows(q, q + 5)]),
        f"Titik S-1\n{table(SONDIR, rows(80, 85))}\n\nTitik S-2\n{table(SONDIR, rows(9, 14))}",
        f"S-1,,,S-2,,\n{table(f'{SONDIR},{SONDIR}', rows(80, 85, lambda z: z, 9, 14))}",
        f",S-1,,S-2,\n{table(f'{SONDIR},qc (kg/cm2),JP (kg/cm2)', rows(80, 85, 9, 14))}",
    ],
    ids=["named", "below", "beside", "one depth"],
)
def test_several_soundings_in_a_table_are_each_shown_and_the_softest_governs(log):
    result = read(log)
    assert points(result) == [("S-1", 80, 16), ("S-2", 9, 16)]
    assert (result["site_class"], [each["governing"] for each in result["boreholes"]]) == (
        "SE",
        [False, True],
    )


def test_a_form_in_two_halves_is_one_sounding():
    header = "Kedalaman (m),qc (kg/cm2),JHP (kg/cm)"
    halves = rows(
        40, lambda z: 80 * z, lambda z: round(z + 8, 1), 40, lambda z: 80 * z + 640, depths=DEPTHS[:40]
    )
    result = read(table(f"{header},{header}", [[f"{cell:g}" for cell in row] for row in halves]))
    assert points(result) == [("", 40, 16)]
    assert [layer["friction"] for layer in result["layers"]] == pytest.approx([0.8 * KG] * 80)


def test_a_workbook_of_soundings_and_a_borehole_reads_the_same_as_its_text():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Laporan penyelidikan tanah"])
    sheets = {"S-1": table(SONDIR, rows(80, 90)), "S-2": table(SONDIR, rows(9, 14)), "BH-1": sand(20, 30)}
    for name, log in sheets.items():
        sheet = book.create_sheet(name)
        for line in log.splitlines():
            sheet.append([float(cell) if cell[0].isdigit() else cell for cell in line.split(",")])
    book.save(saved)
    kept = commands.run("cells", Options({"kind": "log"}, {"table": Upload("a.xlsx", saved.getvalue())}))[
        "text"
    ]
    for log in (saved.getvalue(), kept):
        found = [(each["name"], each["test"], each["governing"]) for each in read(log)["boreholes"]]
        assert found == [("BH-1", "log", False), ("S-1", "sondir", False), ("S-2", "sondir", True)]
    assert read(saved.getvalue(), sheet="S-1")["site_class"] == "SD"


def test_ags4_joins_the_pushes_of_a_hole():
    def group(name, headings, units, data):
        lines = [["GROUP", name], ["HEADING", *headings], ["UNIT", *units], *(["DATA", *row] for row in data)]
        return "\n".join(",".join(f'"{cell}"' for cell in line) for line in lines)

    data = [("CPT1", 1 + (z > 8), z, "3.923", "" if z == 8.2 else 78.4, 50) for z in DEPTHS]
    data += [("CPT2", 1, z, "7.845", 80, 50) for z in DEPTHS]
    headings = ["LOCA_ID", "SCPG_TESN", "SCPT_DPTH", "SCPT_RES", "SCPT_FRES", "SCPT_PWP2"]
    log = group("SCPG", ["LOCA_ID", "SCPG_TESN", "SCPG_WAT"], ["", "", "m"], [("CPT1", 1, "1.20")])
    log += "\n\n" + group("SCPT", headings, ["", "", "m", "MN/m2", "kN/m2", "kN/m2"], data)
    kept = commands.run("cells", Options({"kind": "log"}, {"table": Upload("a.ags", log.encode())}))["text"]
    for result in map(read, (log, kept)):
        assert points(result) == [("CPT1", 40, 16), ("CPT2", 80, 16)]
        assert (result["test"], result["water_table"]) == ("cone", 1.2)


def test_a_word_on_peat_beside_the_readings_is_a_warning():
    log = table(f"{SONDIR},Keterangan", rows(40, 48, lambda z: "Gambut" if z == 2 else ""))
    assert read(log)["said"]["log.special_hint"] == "warning"
