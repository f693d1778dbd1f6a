"""Storey tables as engineers and their programs lay them out."""

from pathlib import Path

import pytest

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.readers.storeys.read import read_storeys

G = 9.80665


def read(text):
    storeys, notes = read_storeys(Upload("storeys", text.replace(" | ", "\n").encode()))
    return storeys, [note.code.partition(".")[2] for note in notes]


def test_the_sample_through_the_command():
    data = (Path(__file__).parents[2] / "samples" / "storeys.csv").read_bytes()
    result = commands.run("storeys", Options({}, {"storeys": Upload("storeys.csv", data)}), None)
    assert [row["elevation"] for row in result["storeys"]] == [3.5, 7, 10.5, 14, 17.5]
    roof = result["storeys"][-1]
    assert (roof["name"], roof["weight"], roof["stiffness"], roof["gravity"]) == (
        "5",
        1470.9975,
        120000,
        None,
    )
    assert result["notes"] == []


@pytest.mark.parametrize(
    ("text", "notes"),
    [
        ("Lantai;Elevasi (m);Berat (kN) | Atap;+11,00;600 | 3;+7,50;800 | 2;+4,00;900 | 1;±0,00;-", []),
        (
            "Story,Height mm,Weight kN | Story3,3500,600 | Story2,3500,800 | Story1,4000,900 | Base,0,0",
            ["read_as_heights"],
        ),
        ("Lantai,Tinggi Lantai (cm),Wi (kN) | Lt. 2,400,900 | Lt. 3,350,800 | Dak,350,600", []),
        (
            "Tingkat,hi (m),Wi (kN),Wi x hi | 3,11,600,6600 | 2,7.5,800,6000 | 1,4,900,3600",
            ["read_as_elevations", "columns_unread"],
        ),
        ("Level,Level (m),Weight | Base,-3,0 | GF,1,900 | L1,4.5,800 | Roof,8,600", ["datum"]),
        (
            "Lantai,Elevasi,Berat | Dasar,0,500 | 1,4,900 | 2,7.5,800 | 3,11,600 | Jumlah,,2800",
            ["totals_skipped", "base_weight"],
        ),
        ("Lantai,Tinggi tingkat,Berat | III,3.5,600 | II,3.5,800 | I,4,900", []),
        ("Lantai,Elevasi,Berat | 1,4,900 | Meanwhile,7.5,800 | Summit,11,600", []),
        ("Lantai,Tinggi tingkat,Berat | 1,4,900 | 2,3.5,800 | 3,3.5,600 | ,11,2300", []),
        ("Elevasi,Berat | 4,900 | 7.5,800 | 11,600 | Catatan: taksiran", ["footer"]),
        (
            "TABLE: Mass Summary | Story,Elevation,UX,UY | ,mm,kN,kN"
            " | Story3,11000,600,600 | Story2,7500,800,800 | Story1,4000,900,900",
            ["columns_unread"],
        ),
    ],
)
def test_layouts_of_one_building(text, notes):
    storeys, said = read(text)
    assert [(storey.elevation, storey.weight) for storey in storeys] == [(4, 900), (7.5, 800), (11, 600)]
    assert [code for code in said if code != "no_unit"] == notes


@pytest.mark.parametrize(
    ("text", "weight", "notes"),
    [
        ("Berat dalam ton | Lantai;Elevasi;Berat | 1;4;200", 1961.33, ["unit_from_text"]),
        ("Lantai;Elevasi;Berat (kN) | 1;4;200", 200, []),
        ("Lantai;Elevasi;Berat | 1;4;200 ton", 200 * G, []),
    ],
)
def test_a_weight_without_a_unit_is_in_kn_and_says_so(text, weight, notes):
    storeys, said = read(text)
    assert (storeys[0].weight, said) == (pytest.approx(weight), notes)


@pytest.mark.parametrize(
    ("header", "kilonewtons"),
    [
        *[(header, G / 1000) for header in ("Berat (kgf)", "BERAT LANTAI, kg", "Mass X (kg)", "weight_kgf")],
        *[
            (header, G)
            for header in ("Berat (ton)", "W [tonf]", "Weight in tonnes", "Massa (kN·s²/m)", "mass_t")
        ],
        ("Mass (kgf-s2/m)", G * G / 1000),
        ("Weight (N)", 0.001),
        ("Berat seismik efektif (W)", 1),
    ],
)
def test_units_of_weight_and_mass(header, kilonewtons):
    assert read(f"Elevasi;{header} | 4;20000")[0][0].weight == pytest.approx(20000 * kilonewtons)


def test_the_optional_columns_and_their_units():
    header = "Story;Elevation;Weight;Stiff X (kN/mm);Stiff Y (kN/mm);δe (mm);Beban gravitasi (ton)"
    [storey], notes = read(f"{header} | 1;4;900;200;150;12,5;100")
    assert (storey.stiffness, storey.displacement, storey.gravity) == pytest.approx(
        (200_000, 0.0125, 100 * G)
    )
    assert "one_direction" in notes


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("Tinggi,Berat | 4,900 | 3.5,800 | 3.5,600", "order_unknown", "Tinggi"),
        ("Elevasi,Berat | 4,900 | 11,800 | 7.5,600", "out_of_order", "Row 4, column A"),
        ("Elevasi,Berat | 4,900 | 4,800", "out_of_order", "Row 3"),
        ("Elevasi,Berat | -3,900 | 4,800", "below_base", "Row 2"),
        ("Elevasi,Berat | 4,900 | 8,", "blank", "Row 3, column B"),
        ("Elevasi,Berat | 4,0", "not_positive", "Row 2"),
        ("Elevasi,Berat,Kekakuan | 4,900,1e5 | 8,900,", "blank", "column C"),
        ("Elevasi,Berat | 3500,900", "range_unit", "another unit"),
        ("Elevasi,Berat | 350,900", "too_tall", "cm"),
        ("Elevasi,Massa | 4,900", "no_unit", "Massa"),
        ("Elevasi,Berat (x100 kN) | 4,9", "strange_unit", "x100"),
        ("Elevasi,Berat,Perpindahan | 4,900,12", "too_far", "(mm)"),
        ("Elevasi,Luas | 4,900", "wanted", "Luas"),
        ("Elevasi,Berat" + "".join(f" | {3 * n},900" for n in range(1, 250)), "too_many", "200"),
    ],
    ids=lambda value: value[:30],
)
def test_what_cannot_be_read_is_named(text, code, words):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert refusal.value.code.endswith(f".{code}")
    assert words in str(refusal.value)
    assert refusal.value.message.text("id")
