"""Seeded trials: a clean table in untidy dress never gives another number, and no file breaks a reader."""

import io
import json
import random
import zipfile
from itertools import accumulate
from pathlib import Path

import openpyxl
import pytest

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.results.workbook import write_xlsx

SAMPLES = Path(__file__).parents[2] / "samples"
G = 9.80665
LENGTHS = {"m": 1, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
FORCES = {"kN": 1, "kg": G / 1000, "kgf": G / 1000, "ton": G, "Tonf": G, "kips": 4.4482216152605}
TRIALS = 250


def run(kind, data, /, **options):
    command = {"log": "site-class", "table": "cells"}.get(kind, kind)
    return commands.run(command, Options(options, {kind: Upload("file", data)}, "id"))


def dressed_storeys(pick):
    """Columns as (header, unit, cells), and the (elevation, weight) of each storey that they stand for."""
    length, force = pick.choice(list(LENGTHS)), pick.choice(list(FORCES))
    groups = [1, *(pick.choice([1, 1, 3]) for _ in range(pick.randint(1, 4))), 1]
    heights = [
        round(pick.uniform(3, 4.6) / LENGTHS[length], 1 if length in ("m", "ft") else -1) for _ in groups
    ]
    size = pick.choice([400, 3000, 20000]) / FORCES[force]
    parts = [
        [float(round(size * share * pick.uniform(0.9, 1.1))) for _ in groups] for share in (0.6, 0.3, 0.1)
    ]
    weights = [sum(row) for row in zip(*parts, strict=True)]
    tops = list(accumulate(groups))
    names = [
        f"Lt. {top}" if n == 1 else f"Lt. {top - n + 1}-{top}" for n, top in zip(groups, tops, strict=True)
    ]
    each = [
        (h * LENGTHS[length], w * FORCES[force])
        for n, h, w in zip(groups, heights, weights, strict=True)
        for _ in range(n)
    ]
    truth = [(z, w) for z, (_, w) in zip(accumulate(h for h, _ in each), each, strict=True)]
    if pick.random() < 0.5:
        level = (pick.choice(["Tinggi tingkat", "Storey height", "hsx"]), length, heights)
    else:
        rises = accumulate(n * h for n, h in zip(groups, heights, strict=True))
        level = (pick.choice(["Elevasi", "Zi", "Height above base"]), length, [round(z, 6) for z in rises])
    loads = [(pick.choice(["Berat", "Wi", "Seismic weight", "Berat lantai"]), force, weights)]
    if pick.random() < 0.4:
        headers = (pick.choice(["Berat", "Dead", "Pelat"]), pick.choice(["Dinding", "SDL", "x2"]), "Hidup")
        loads = [(header, force, part) for header, part in zip(headers, parts, strict=True)]
        loads += [(pick.choice(["Jumlah", "Total", "Berat total", "Sum"]), force, weights)] * (
            pick.random() < 0.8
        )
    columns = [(pick.choice(["Lantai", "Story", "Uraian"]), "", names), level, *loads]
    columns += [("Luas", pick.choice(["m2", "sqm"]), [360.0] * len(groups))] * (pick.random() < 0.4)
    if pick.random() < 0.5:
        columns = [(header, unit, cells[::-1]) for header, unit, cells in columns]
    if pick.random() < 0.4:
        label, summed = pick.choice(["Total", "Wt", "Σ", "Seluruhnya", ""]), level[2] is heights
        last = [
            label,
            round(sum(heights), 6) if summed and pick.random() < 0.5 else "",
            *(sum(c[2]) for c in columns[2:]),
        ]
        columns = [
            (header, unit, [*cells, end]) for (header, unit, cells), end in zip(columns, last, strict=True)
        ]
    return columns, truth


def dressed_log(pick):
    """Columns as (header, unit, cells), and the (bottom, N, whether peat) of each layer."""
    length = pick.choice(list(LENGTHS))
    count = pick.randint(3, 7)
    thicknesses = [
        round(pick.uniform(2, 8) / LENGTHS[length], 1 if length in ("m", "ft") else -1) for _ in range(count)
    ]
    bottoms = [round(depth, 6) for depth in accumulate(thicknesses)]
    drives = [(pick.randint(1, 9), pick.randint(1, 12), pick.randint(1, 25)) for _ in bottoms]
    soils = [pick.choice(["Lempung", "Stiff clay", "Pasir padat", "Gambut", "Fibrous peat"]) for _ in bottoms]
    blows = [float(b + c) for _, b, c in drives]
    truth = [
        (z * LENGTHS[length], n, ("at" in soil[-2:] and "Fib" in soil) or soil == "Gambut")
        for z, n, soil in zip(bottoms, blows, soils, strict=True)
    ]
    depths = pick.choice(
        [
            [("Kedalaman", length, bottoms)],
            [("Depth", length, [-z for z in bottoms])],
            [("Tebal", length, thicknesses)],
            [("From", length, [0.0, *bottoms[:-1]]), ("To", length, bottoms)],
        ]
    )
    tests = pick.choice(
        [
            [(pick.choice(["N-SPT", "Measured N", "Nilai SPT lapangan"]), "", blows)],
            [(f"N{n + 1}", "", [float(row[n]) for row in drives]) for n in range(3)],
            [("SPT", "", [pick.choice(["{}/{}/{}", "{}-{}-{}"]).format(*row) for row in drives])],
            [("SPT", "", [f"{a}/{b}/20{c:02}" for a, b, c in drives])],
        ]
    )
    described = [(pick.choice(["Jenis tanah", "Stratum", "Visual", "Remarks"]), "", soils)]
    described[:0] = [(pick.choice(["Type", "Material"]), "", ["SS"] * count)] * (pick.random() < 0.4)
    others = [("Unit weight", "pcf", [110.0] * count)] * (pick.random() < 0.4)
    blocks = [depths, tests, described, others]
    pick.shuffle(blocks)
    return [column for block in blocks for column in block], truth


def saved(pick, columns):
    """The columns as a file, with its header, numbers and separators in one of the usual habits."""
    style = pick.choice(["{} ({})", "{} [{}]", "{}, {}", "row", "row"])
    head = [
        [style.format(header, unit) if unit and style != "row" else header for header, unit, _ in columns]
    ]
    head += [[unit or pick.choice(["", "-", "Text"]) for _, unit, _ in columns]] * (style == "row")
    rows = [
        *pick.choice([[], [["PROYEK GEDUNG A"], []]]),
        *head,
        *map(list, zip(*(c[2] for c in columns), strict=True)),
    ]
    if pick.random() < 0.15:
        return write_xlsx({"Data": rows})
    decimal, separator = pick.choice([(".", ","), (".", "\t"), (",", ";"), (",", "\t"), (".", ";")])
    grouping = "," * (pick.random() < 0.5)
    marks = str.maketrans(".,", decimal + ".,".replace(decimal, ""))

    def written(cell):
        text = cell if isinstance(cell, str) else f"{cell:{grouping}.12g}".translate(marks)
        return f'"{text}"' if separator in text else text

    text = "\r\n".join(separator.join(map(written, row)) for row in rows)
    return text.encode(pick.choice(["utf-8", "utf-8-sig", "utf-16"]))


@pytest.mark.parametrize(("kind", "dress"), [("storeys", dressed_storeys), ("log", dressed_log)])
def test_a_dressed_table_gives_the_clean_answer_or_a_refusal(kind, dress):
    read = 0
    for seed in range(TRIALS):
        pick = random.Random(seed)
        columns, truth = dress(pick)
        data = saved(pick, columns)
        try:
            result = run(kind, data)
        except InputError:
            continue
        if kind == "log":
            found = [(layer["bottom"], layer["n"], layer["kind"] == "peat") for layer in result["layers"]]
        else:
            found = [(storey["elevation"], storey["weight"]) for storey in result["storeys"]]
        assert found == [pytest.approx(row) for row in truth], seed
        assert run(kind, run("table", data, kind=kind)["text"].encode()) == result, seed
        read += 1
    assert read > 0.65 * TRIALS


SCRAPS = [
    *(
        b"",
        b"0",
        b"-1",
        b"1e-320",
        b"1e308",
        b"9" * 400,
        b"nan",
        b"inf",
        b"1.234",
        b"3-5",
        b"x0",
        b"4/6/9",
        b"50/0",
    ),
    *(
        b";",
        b",",
        b"\t",
        b"\n",
        b'"',
        b"(",
        b"\x00",
        b"\xff",
        b"BH-2",
        b"Total",
        b"Atap",
        b"Base",
        b"gambut",
        b"(km)",
    ),
    *(b"# sheet: a\n", b"\n# merged: B2:B9\n", b"<", b"</c>", b"<row>", b't="s"', b"\xd9\xa3", b"\xc2\xb2"),
]
CHOICES = [
    "",
    "",
    "",
    "",
    "A=depth,B=n",
    "B=elevation:cm,C=weight",
    "B=n,C=n",
    "C=ignore",
    "A=count",
    "decimal=comma",
    "=:",
]


def mutated(pick, data):
    for _ in range(pick.randint(1, 4)):
        at = pick.randrange(len(data) + 1)
        other = pick.randrange(len(data) + 1)
        put = pick.choice(
            [pick.choice(SCRAPS), pick.choice(SCRAPS), data[other : other + pick.randint(1, 60)]]
        )
        data = data[:at] + put + data[at + pick.choice([0, 1, 3, 20]) :]
    return data


def mutated_workbook(pick, data):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        target = pick.choice([*old.namelist(), *["xl/worksheets/sheet1.xml"] * 8])
        for name in old.namelist():
            new.writestr(name, mutated(pick, old.read(name)) if name == target else old.read(name))
    return mutated(pick, out.getvalue()) if pick.random() < 0.3 else out.getvalue()


def a_workbook():
    book = openpyxl.Workbook()
    for row in (
        ["Lantai", "Elevasi (m)", "Berat (kN)", "Depth", "N"],
        [1, 4, 900, 9, 5],
        [2, 8, None, 30, "=1+1"],
    ):
        book.active.append(row)
    book.active.merge_cells("C2:C3")
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def test_a_damaged_file_is_read_or_refused_in_words():
    texts = [
        path.read_bytes() for path in sorted([*(SAMPLES / "untidy").iterdir(), SAMPLES / "boreholes.ags"])
    ]
    book, outcomes = a_workbook(), set()
    for seed in range(4 * TRIALS):
        pick = random.Random(seed)
        data = (
            mutated_workbook(pick, book)
            if seed % 5 == 0
            else mutated(pick, pick.choice([*texts, *texts[:1] * 6]))
        )
        for kind in ("log", "storeys", "table"):
            try:
                said = run(kind, data, columns=pick.choice(CHOICES), kind=pick.choice(["log", "storeys"]))
            except InputError as error:
                said = error.to_json("id")
            assert json.dumps(said, allow_nan=False), seed
            outcomes.add(said.get("code"))
    assert len(outcomes) > 25
