"""Non-structural components. Expected forces are published, or worked out apart from the product."""

import random
from fractions import Fraction

import pytest

from sni1726 import Hazard, InputError, design_spectrum
from sni1726.components.forces import component_force
from sni1726.components.table import components_of, find_component
from sni1726.messages.structures.component_names import EVERYDAY
from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.results.workbook import write_xlsx

COMPONENTS = tuple(components_of(2019).values())

SITE = {"sds": "0.8", "sd1": "0.5", "s1": "0.4"}
ONE = {"component": "AR.3", "weight": "12", "elevation": "20", "height": "20"}
SDS_OF = {"A": 0.1, "B": 0.2, "C": 0.4, "D": 0.8}


def spectrum(sds=0.8):
    return design_spectrum(Hazard(sds=sds, sd1=0.05, s1=0.1), 2019, None)


def force(component, sds=0.8, **given):
    return component_force(spectrum(sds), component, **{"weight": 10, "elevation": 5, "height": 10} | given)


def run(values, table=None, language="en"):
    files = (
        {"components": Upload("list", table.encode() if isinstance(table, str) else table)} if table else {}
    )
    return commands.run("component", Options(SITE | values, files, language))


def codes(result):
    return {note["code"]: note["level"] for note in result["notes"]}


def test_the_tables_as_printed():
    """Tabel 25 and 27 of the standard's text, column by column."""
    architectural = [row for row in COMPONENTS if row.architectural]
    assert (len(architectural), len(COMPONENTS)) == (29, 57)
    printed = {
        "ap": "1 1 2.5 2.5 1 1 1 1 1 1.25 1 1 2.5 1 1 1 1 1 1 2.5 2.5 1 1 1 2.5 2.5 2.5 1 2.5 "
        "2.5 1 2.5 1 2.5 1 1 2.5 1 2.5 1 1 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 1 1 2.5",
        "rp": "1.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 1 2.5 1.5 3.5 2.5 2.5 2.5 2.5 2.5 1.5 2.5 3 3.5 "
        "2.5 1.5 3.5 2.5 "
        "1.5 2.5 2.5 6 2.5 3 2.5 2.5 2.5 2.5 6 2.5 3 2.5 1.5 2.5 2 2 2.5 12 6 9 4.5 3 9 6 3 6 2.5 2.5 6",
        "omega0": "1.5 2 2 2 2 2 2 0 0 1 2 2 2 2 2 2 2 2 1.5 2 2 2 2 1.5 2.5 2.5 1.5 2 2.5 2 2 1.5"
        + " 2" * 25,
    }
    for key, column in printed.items():
        assert [getattr(row, key) or 0 for row in COMPONENTS] == list(map(float, column.split()))


@pytest.mark.parametrize(
    ("component", "given", "governs", "fp", "anchor"),
    [
        ("AR.3", {"elevation": 10}, "basic", 9.6, 19.2),  # 0.4 × 2.5 × 0.8 × 10 × 3 / 2.5
        ("ME.7", {"elevation": -4, "ip": 1.5}, "min", 3.6, 7.2),  # 0.3 × 0.8 × 1.5 × 10
        ("AR.27", {"elevation": 12}, "max", 12.8, 19.2),  # 1.6 × 0.8 × 10
        ("ME.17", {"elevation": 10}, "min", 2.4, 8.0),  # its attachments: 0.4 × 2.5 × 0.8 × 10 × 3 / 6
        ("ME.14", {"snubber_gap": True}, "basic", 16.0, 32.0),  # 2 × 0.4 × 2.5 × 0.8 × 10 × 2 / 2
        ("AR.8", {}, "basic", 2.56, None),
    ],
)
def test_each_rule_that_can_govern(component, given, governs, fp, anchor):
    found = force(component, **given)
    assert (found.governs, found.fp, found.fp_anchor) == (governs, pytest.approx(fp), pytest.approx(anchor))
    assert found.fp_vertical == pytest.approx(1.6)


def test_two_published_calculations():
    """Eq 85 is that of ASCE 7-05 to 7-16, and holds in any unit of force."""
    # Design of Reinforced Masonry Structures, example 6.1, page 6.37: a parapet of 224 lb/ft.
    parapet = force("parapet", 1.0, weight=224, elevation=20, height=20)
    assert (parapet.fp, parapet.fp_min, parapet.fp_max) == pytest.approx((269, 0.3 * 224, 1.6 * 224), abs=0.5)
    # The worked example of calcs.app, "Seismic Demands in Nonstructural Components", in lb.
    unit = force(None, 0.85, ap=1, rp=1, weight=250, elevation=0, height=30)
    assert (unit.fp, unit.fp_min, unit.fp_max) == pytest.approx((85, 63.8, 340), abs=0.051)


def test_any_row_agrees_with_exact_arithmetic():
    chance = random.Random(9)
    for row in COMPONENTS * 3:
        sds, wp, z, h = (Fraction(chance.randint(1, most), 100) for most in (150, 9000, 6000, 5000))
        h += 1
        found = force(row.id, float(sds), weight=float(wp), elevation=float(z), height=float(h), ip=1.5)
        share = Fraction(2, 5) * Fraction(row.ap) * (1 + 2 * min(z / h, 1)) / Fraction(row.rp)
        expected = sorted([Fraction(3, 10), share, Fraction(8, 5)])[1] * sds * wp * Fraction(3, 2)
        assert found.fp == pytest.approx(float(expected), rel=1e-12)
        assert found.fp <= found.fp_attachment * (1 + 1e-12)


@pytest.mark.parametrize(
    ("kds", "component", "given", "exempt"),
    [
        ("A", "AR.3", {"ip": 1.5}, True),
        ("B", "AR.14", {"ip": 1}, True),
        ("B", "AR.14", {}, None),
        ("B", "AR.14", {"ip": 1.5}, False),
        ("B", "AR.3", {"ip": 1}, None),
        ("B", "ME.7", {"ip": 1.5}, True),
        ("C", "AR.14", {"ip": 1}, False),
        ("C", "ME.12", {"ip": 1.5, "weight": 0.089}, True),
        ("C", "ME.12", {"ip": 1.5, "weight": 0.09}, False),
        ("C", "ME.7", {"ip": 1}, None),
        ("D", "ME.12", {"weight": 0.05}, None),
        ("D", "ME.9", {"weight": 1.78}, None),
        ("D", "ME.9", {"weight": 1.79}, False),
        ("D", "ME.9", {"weight": 1, "ip": 1.5}, False),
        ("D", "ME.25", {}, None),
        ("B", None, {"ap": 1, "rp": 2.5}, None),
    ],
)
def test_exemptions_of_9_1_2(kds, component, given, exempt):
    found = force(component, SDS_OF[kds], **given)
    assert found.exemption.exempt is exempt
    assert found.exemption.reason.text("id") != found.exemption.reason.text("en")


@pytest.mark.parametrize(
    ("typed", "row", "note"),
    [
        ("plafon", "AR.14", None),
        ("Ceilings", "AR.14", None),
        ("GENSET", "ME.7", None),
        ("me-07", "ME.7", None),
        ("langit-langit", "AR.14", None),
        ("parapet", "AR.3", "component.several"),
        ("pipa", "ME.21", "component.several"),
        ("Genset 500 kVA", "ME.7", "component.read_as"),
        ("dinding bata lantai 2", "AR.1", "component.read_as"),
    ],
)
def test_everyday_names(typed, row, note):
    found, notes = find_component(typed)
    assert (found.id, [each.code for each in notes]) == (row, [note] if note else [])


def test_every_row_is_found_by_its_names():
    for row in COMPONENTS:
        assert all(find_component(row.name.text(language))[0] == row for language in ("id", "en"))
        for name in EVERYDAY[row.id].split("|"):
            found = find_component(name)[0]
            assert found.ap / found.rp >= row.ap / row.rp


@pytest.mark.parametrize("typed", ["gensed", "AR.30", "pompa di atas plafon", "kucing"])
def test_an_unclear_name_is_never_guessed(typed):
    with pytest.raises(InputError, match=typed):
        find_component(typed)


def test_life_safety_components_take_ip_1_5():
    assert force("tangga darurat", ip=1).ip == force("sprinkler").ip == 1.5
    assert codes(run(ONE | {"risk": "IV"}))["component.ip_risk_iv"] == "warning"


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"edition": "2002"}, "edition", "1726-2002"),
        ({"ap": "1"}, "ap", "not both"),
        ({"component": "", "ap": "1"}, "rp", "--rp"),
        ({"component": "", "ap": "3", "rp": "2"}, "ap", "2.5"),
        ({"ip": "1.25"}, "ip", "1 or 1.5"),
        ({"elevation": ""}, "elevation", "--elevation"),
        ({"height": "0"}, "height", "0.5"),
        ({"weight": "nan"}, "weight", "Wp"),
    ],
)
def test_refusals(change, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        run(ONE | change)
    assert refusal.value.field == field


def test_a_list_in_kilograms_and_centimetres():
    table = "No;Komponen;Berat (kg);Elevasi (cm);Ip\n1;Genset;2000;0;1,5\n2;Plafon;100;500;\nTotal;;2100;;\n"
    result = run({"height": "10"}, table)
    assert result["fp"] is None
    assert [(each["id"], each["fp"]) for each in result["components"]] == [
        ("ME.7", pytest.approx(0.3 * 0.8 * 1.5 * 19.6133)),
        ("AR.14", pytest.approx(0.256 * 0.980665)),
    ]


def test_a_workbook_comes_back_as_text_that_reads_the_same():
    rows = [["Tag", "Code", "Weight (kN)", "Elevation (m)"], ["P-1", "AR.3", 12, 20], ["G-1", "ME.7", 30, 0]]
    result = run({"height": "20"}, write_xlsx({"List": rows}))
    assert [each["fp"] for each in result["components"]] == pytest.approx([11.52, 7.2])
    assert run({"height": "20"}, result["components_text"])["components"] == result["components"]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("kucing,1,1,1", "kucing"),
        (",1,1,1", "kind of component"),
        ("plafon,,1,1", "Weight"),
        ("plafon,1,1,1.2", "1 or 1.5"),
    ],
)
def test_a_bad_row_is_named(row, words):
    with pytest.raises(InputError, match=words) as refusal:
        run({"height": "10"}, f"Kind,Weight (kN),Elevation (m),Ip\ngenset,5.5,0,1\n{row}\n")
    assert refusal.value.field == "components"
    assert " 3" in str(refusal.value)


def test_what_could_change_a_lists_answer_is_a_warning():
    table = "Kind,Weight,Elevation (m),Qty,ap,Rp\ngenset,5,0,2,1,1.5\n"
    said = codes(run({"height": "10", "weight": "3"}, table))
    for code in (
        "components.no_unit",
        "tables.columns_unread",
        "components.factors_count",
        "components.list_counts",
    ):
        assert said[code] == "warning"


@pytest.mark.parametrize("name", ["Fire sprinkler main", "Pipa springkler lt. 2", "Pipa hidran"])
def test_a_rows_name_can_show_that_it_is_for_life_safety(name):
    rows = f"Name,Kind of component,Weight (kN),Elevation (m)\n{name},ME.20,2,12\nDrain,ME.20,2,12"
    result = commands.run(
        "component", Options(SITE | {"height": "16"}, {"components": Upload("list.csv", rows.encode())})
    )
    assert [each["ip"] for each in result["components"]] == [1.5, 1]
