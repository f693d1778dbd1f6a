"""Untidy tables in many languages, units and layouts. Each is read rightly or refused, never misread.

The files are made up, and the expected figures are worked out here from their cells.
"""

from pathlib import Path

import pytest

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload

FOLDER = Path(__file__).parents[2] / "samples" / "untidy"
G, FOOT, KIP = 9.80665, 0.3048, 4.4482216


def mean(*layers):
    """The harmonic mean of (thickness, value) pairs."""
    return sum(d for d, _ in layers) / sum(d / value for d, value in layers)


# The count of storeys, the height in m and the weight in kN.
STOREYS = {
    "across": (3, 12, 7700),
    "spanish": (3, 9.6, 785.5 * G),
    "french": (3, 9.9, 1087 * G),
    "german": (3, 10, 11150),
    "malay": (3, 10.2, 565.75 * G),
    "kips": (3, 38 * FOOT, 2250 * KIP),
    "reduced-live": (3, 11.8, 7800),
    "group-header": (3, 11.2, 542 * G),
    "running-beside": (4, 13.5, 7900),
    "count-column": (8, 28.8, 41200),
    "range-falling": (8, 28, 3320 * G),
    "range-elevations": (6, 21.5, 1720 * G),
    "between-floors": (3, 11.8, 7050),
    "total-first": (4, 14.1, 9100),
    "ground-dash": (3, 11, 6150),
    "unit-in-title": (3, 11, 664.3 * G),
    "unit-column": (3, 12, 759.5 * G),
    "mezzanine": (3, 11.5, 600 * G),
    "shear-beside": (3, 12, 6930.5),
    "millimetres": (4, 14.4, 914 * G),
    "signed": (3, 12.2, 780 * G),
    "mass-centre": (3, 11.5, 838.2 * G),
    "area-loads": (3, 11.4, 10500),
}
# The class, the count of boreholes, and one mean of the softest.
LOGS = {
    "spanish": ("SF", 1, "n", mean((2, 12), (4.5, 3), (11.5, 20), (12, 42))),
    "dutch": ("SD", 1, "n", mean((4, 6), (10, 18), (16, 36))),
    "feet": ("SD", 1, "n", mean((10 * FOOT, 8), (30 * FOOT, 16), (30 - 40 * FOOT, 40))),
    "remark-peat": ("SF", 1, "n", mean((2, 15), (5, 9), (9, 22), (14, 38))),
    "company-column": ("SD", 1, "n", 27),
    "columns": ("SE", 3, "n", mean((5, 5), (5, 8), (20, 12))),
    "blocks-beside": ("SD", 2, "n", mean((6, 10), (12, 20), (12, 30))),
    "blocks-below": ("SE", 2, "n", mean((20, 6), (10, 30))),
    "blocks-unnamed": ("SE", 2, "n", mean((8, 4), (12, 10), (10, 25))),
    "names-once": ("SE", 2, "n", 10.5),
    "masw": ("SD", 1, "vs", 300),
    "open-bottom": ("SD", 1, "vs", FOOT * mean((20, 600), (30, 900), (30 / FOOT - 50, 1800))),
    "steps-negative": ("SD", 1, "vs", mean((6, 120), (9, 200), (15, 300))),
    "crustal": ("SD", 1, "vs", mean((10, 200), (15, 300), (5, 900))),
    "drives-and-n": ("SD", 1, "n", mean((5, 8), (10, 16), (15, 32))),
    "average-row": ("SE", 1, "n", mean((6, 4), (6, 12), (18, 40))),
    "psf": ("SD", 1, "su", 0.04788026 * mean((30, 800), (30 / FOOT - 30, 1600))),
    "cm-ranges": ("SE", 1, "n", mean((4.5, 5), (10.5, 15), (15, 30))),
    "three-fifteens": ("SE", 1, "n", mean((6, 5), (8, 14), (16, 40))),
    "n-ranges": ("SE", 1, "n", mean((7, 4), (11, 16), (12, 50))),
    "two-halves": ("SE", 1, "n", mean(*((5, n) for n in (6, 10, 18, 24, 30, 45)))),
    "signed": ("SD", 1, "n", mean((4, 7), (8, 15), (18, 33))),
    "elevation-beside": ("SD", 1, "n", mean((3, 5), (6, 11), (9, 26), (12, 41))),
    "cone-beside": ("SE", 1, "n", 30 / 2.875),
    "vp-and-vs": ("SD", 1, "vs", mean((4.5, 140), (12.5, 230), (13, 410))),
    "strength-tonnes": ("SD", 1, "su", G * mean((10, 3.5), (20, 8))),
}
# The refusal, and where there is one, the choice of columns that cures it with what that gives.
REFUSED = {
    "storeys-live-beside": ("storeys.parts", "C=weight,D=weight", (3, 10.2, 8800)),
    "storeys-running-only": ("storeys.running", None, None),
    "storeys-lumped-range": ("storeys.typical_unclear", None, None),
    "storeys-in-thousands": ("storeys.wanted", "C=mass:ton", (3, 12, 805 * G)),
    "storeys-ranges-as-dates": ("tables.date", None, None),
    "storeys-level-twice": ("storeys.out_of_order", None, None),
    "log-yards": ("tables.strange_unit", None, None),
    "log-km-unstated": (
        "log.too_shallow",
        "Thickness=:km",
        ("SD", 1, "vs", mean((4, 150), (12, 260), (14, 500))),
    ),
    "log-short-dates": ("tables.date", None, None),
}
READ = {f"storeys-{name}": facts for name, facts in STOREYS.items()}
READ |= {f"log-{name}": facts for name, facts in LOGS.items()}


def check(name, facts, **options):
    [path] = FOLDER.glob(f"{name}.*")
    kind = name.partition("-")[0]
    files = {kind: Upload(path.name, path.read_bytes())}
    result = commands.run("site-class" if kind == "log" else kind, Options(options, files, "id"))
    if kind == "log":
        found = (result["site_class"], len(result["boreholes"]), facts[2], result[f"{facts[2]}_mean"])
    else:
        storeys = result["storeys"]
        found = (len(storeys), storeys[-1]["elevation"], sum(storey["weight"] for storey in storeys))
    assert found == pytest.approx(facts)


def test_every_file_has_its_expectation():
    assert {path.stem for path in FOLDER.iterdir()} == {*READ, *REFUSED}


@pytest.mark.parametrize("name", READ)
def test_a_file_is_read_rightly(name):
    check(name, READ[name])


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_cannot_be_trusted_is_refused_with_the_table_as_read(name):
    code, cure, facts = REFUSED[name]
    with pytest.raises(InputError) as refusal:
        check(name, (None, None, "n"))
    assert refusal.value.code == code
    assert refusal.value.to_json("id")["reading"]["columns"]
    if cure:
        assert "--columns" in str(refusal.value)
        check(name, facts, columns=cure)


def test_blow_counts_are_read_back_in_their_own_unit():
    log = Upload("log", b"Depth (m),N1,N2,N3,N\n30,4,6,9,15\n")
    columns = commands.run("site-class", Options({}, {"log": log}))["reading"]["columns"]
    assert [column["unit"] for column in columns] == ["m", *["per 15 cm"] * 3, "per 30 cm"]
