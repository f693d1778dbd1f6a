"""``check`` on two frames that OpenSeesPy solved, against the verdicts of ``frames/solve.py``."""

import csv
import io
import json
import math
import random
from pathlib import Path

import openpyxl
import pytest

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options, Upload

FRAMES = Path(__file__).parents[2] / "samples" / "frames"
WORKED = json.loads((FRAMES / "verdicts.json").read_text())
SITE = {"ss": "1.2", "s1": "0.5", "site-class": "SD", "system": "C.5", "irregularities": "none"}
ROUNDED = 2e-3
"""The workbooks are rounded as ETABS displays them."""


def tables(frame="twisting"):
    book = openpyxl.load_workbook(FRAMES / f"{frame}.xlsx")
    rows = ([list(row) for row in sheet.values] for sheet in book)
    return {sheet[0][0].removeprefix("TABLE:  "): sheet for sheet in rows}


def workbook(sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets.values():
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def as_text(sheets, delimiter="\t", mark="."):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(
        [f"{cell:.9f}".replace(".", mark) if isinstance(cell, float) else cell for cell in row]
        for rows in sheets.values()
        for row in rows
    )
    return out.getvalue().encode()


def check(model="twisting", **options):
    if isinstance(model, str):
        model = (FRAMES / f"{model}.xlsx").read_bytes()
    data = workbook(model) if isinstance(model, dict) else model
    values = SITE | {name.replace("_", "-"): value for name, value in options.items()}
    return commands.run("check", Options(values, {"model": Upload("model", data)}))


def verdict(result, key, direction=None):
    return next(each for each in result["checks"] if (each["key"], each["direction"]) == (key, direction))


def column(result, axis, key):
    return [storey[key] for storey in result["directions"][axis]["storeys"]]


def warnings(result):
    return {note["code"] for note in result["notes"] if note["level"] == "warning"}


def assert_as_worked(result, frame="twisting"):
    assert result["permitted"] is WORKED[frame]["permitted"]
    for axis, worked in WORKED[frame]["directions"].items():
        found = result["directions"][axis]
        assert found["irregularities"] == WORKED[frame]["irregularities"]
        assert found["static_allowed"] is WORKED[frame]["static_allowed"]
        for key in ("t_computed", "v", "v_modal", "scale_factor", "drift_ok", "stable"):
            assert found[key] == pytest.approx(worked[key], rel=ROUNDED), (axis, key)
        for key, values in worked["storeys"].items():
            assert column(result, axis, key) == pytest.approx(values, rel=ROUNDED), (axis, key)
        for key, value in worked["model"].items():
            assert found["model"][key] == pytest.approx(value, rel=ROUNDED), (axis, key)


@pytest.mark.parametrize("frame", WORKED)
def test_a_frame_gets_the_verdicts_that_were_worked_out_apart(frame):
    assert_as_worked(check(frame), frame)


@pytest.mark.parametrize("frame", WORKED)
@pytest.mark.parametrize(("delimiter", "mark"), [("\t", "."), ("\t", ","), (",", "."), (";", ",")])
def test_pasted_tables_give_what_the_workbook_gives(frame, delimiter, mark):
    assert_as_worked(check(as_text(tables(frame), delimiter, mark)), frame)


@pytest.mark.parametrize("frame", WORKED)
def test_the_text_that_a_project_keeps_gives_the_same_verdicts(frame):
    assert_as_worked(check(check(frame)["model_text"].encode()), frame)


def test_directions_and_kinds_come_from_the_results_and_not_from_the_names():
    misleading = {"EQX": "Angin Y", "EQY": "Gempa X", "RSX": "Statik Y", "RSY": "SX"}
    sheets = {
        title: [[misleading.get(cell, cell) for cell in row] for row in rows]
        for title, rows in tables().items()
    }
    result = check(sheets)
    assert_as_worked(result)
    used = {choice["option"]: choice["used"] for choice in result["choices"]}
    assert (used["modal-x"], used["modal-y"]) == (["Statik Y"], ["SX"])


def test_the_user_can_put_a_case_aside_and_is_told_of_one_that_does_not_exist():
    result = check(modal_y="none")
    assert result["directions"]["y"]["v_modal"] is None
    assert verdict(result, "method", "y")["passed"] is not True
    # The static case's largest drift is 8.909 mm.
    assert max(column(result, "y", "drift")) == pytest.approx(5.5 * 0.008909, rel=ROUNDED)
    with pytest.raises(InputError, match="RSX"):
        check(modal_x="RSZ")


@pytest.mark.parametrize(
    ("missing", "key", "direction", "named"),
    [
        (["Modal Participating Mass Ratios"], "participation", "x", "Modal Participating Mass Ratios"),
        (["Story Forces"], "scaling", "x", "Story Forces"),
        (["Story Forces"], "p_delta", "y", "Story Forces"),
        (["Story Drifts", "Story Max Over Avg Drifts"], "drift", "x", "Story Drifts"),
        (
            ["Story Max Over Avg Drifts", "Story Max Over Avg Displacements"],
            "torsion",
            None,
            "Story Max Over Avg Drifts",
        ),
    ],
)
def test_a_check_without_its_table_is_not_passed_and_names_the_table(missing, key, direction, named):
    result = check({title: rows for title, rows in tables().items() if title not in missing})
    assert verdict(result, key, direction)["passed"] is None
    assert named in verdict(result, key, direction)["needs"]


def test_displacements_alone_can_prove_a_torsional_irregularity():
    result = check({title: rows for title, rows in tables().items() if title != "Story Max Over Avg Drifts"})
    assert "H1a" in result["directions"]["y"]["irregularities"]


@pytest.mark.parametrize("seed", range(12))
def test_no_choice_of_tables_makes_a_failing_frame_permitted(seed):
    chance = random.Random(seed)
    sheets = list(tables("soft").items())
    kept = sheets[:2] + [sheet for sheet in sheets[2:] if chance.random() < 0.5]
    chance.shuffle(kept)
    result = check(dict(kept))
    assert result["permitted"] is not True
    assert verdict(result, "drift", "y")["passed"] is not True
    assert result["weight"] == pytest.approx(288 * (9 + 8.7 + 14 + 8.7 + 6.5), rel=1e-5)


def test_a_model_that_was_scaled_up_keeps_its_drifts_once_its_factor_is_stated():
    sheets, factor = tables(), 1.5272 / (9.80665 / 8)
    scaled = ("VX", "VY", "Drift", "Max Drift", "Avg Drift", "Maximum", "Average")
    for _, head, _, *rows in sheets.values():
        for row in rows:
            if "RSY" in row:
                row[:] = [c * factor if name in scaled else c for name, c in zip(head, row, strict=True)]
    assert "model_checks.modal_far" in warnings(check(sheets))
    result = check(sheets, scale_y="1.5272")
    assert "model_checks.modal_far" not in warnings(result)
    assert verdict(result, "scaling", "y")["passed"] is True
    worked = WORKED["twisting"]["directions"]["y"]["storeys"]["drift"]
    assert column(result, "y", "drift") == pytest.approx(worked, rel=ROUNDED)


def test_a_model_that_was_loaded_for_a_calmer_site_is_not_permitted_on_its_word():
    result = check(ss="2", s1="0.74", site_class="SE")
    assert {"model_checks.static_far", "model_checks.modal_far"} <= warnings(result)
    assert result["permitted"] is not True


def test_each_direction_has_its_own_system():
    x, y = check(system_y="B.4")["directions"].values()
    assert (x["r"], x["cd"], y["r"], y["cd"]) == (8, 5.5, 6, 5)
    period = 1.4 * 0.0488 * 18.4**0.75
    assert (y["t"], y["cs"]) == pytest.approx((period, 0.816 / 6))


@pytest.mark.parametrize(("frames", "passed"), [("240", True), ("200", False)])
def test_the_frames_of_a_dual_system_must_take_a_quarter(frames, passed):
    shears = f"{frames};240;240;240;240"
    assert verdict(check(system="D.3", frame_shear_x=shears), "dual", "x")["passed"] is passed
    assert verdict(check(system="D.3"), "dual", "x")["passed"] is None


def test_separation_is_the_root_of_the_sum_of_squares_and_the_setback_is_delta_m():
    delta = WORKED["twisting"]["directions"]["x"]["model"]["delta_m"]
    for share, passed in ((1.01, True), (0.99, False)):
        gap, setback = share * math.hypot(delta, 0.08), share * delta
        result = check(gap_x=str(gap), neighbour_x="0.08", setback_x=str(setback))
        assert [verdict(result, key, "x")["passed"] for key in ("neighbour", "setback")] == [passed] * 2
        assert result["permitted"] is passed


def test_combinations_name_the_models_cases_and_give_foundations_overstrength():
    result = check()
    first = {load["case"]: load["factor"] for load in result["combinations"][0]["loads"]}
    dead = 1.2 + 0.2 * 0.816
    x, y = (each["v"] / each["v_modal"] for each in WORKED["twisting"]["directions"].values())
    loads = {"Dead": dead, "SDL": dead, "Live": 1, "RSX": 1.3 * x, "RSY": 0.39 * y}
    assert first == pytest.approx(loads, rel=ROUNDED)
    assert 3 in {each["ex"] for each in result["combinations"] if each["foundation"]}


def test_the_template_gives_the_workbooks_figures_and_warns_that_they_are_the_examples():
    for language in ("id", "en"):
        template = commands.run("template", Options({}, {}, language))["file"]["data"]
        result = check(template, period_x="0.831", period_y="0.866")
        assert "model.example_left" in warnings(result)
        for axis, worked in WORKED["twisting"]["directions"].items():
            assert result["directions"][axis]["v"] == pytest.approx(worked["v"], rel=ROUNDED)
            for key in ("drift", "theta"):
                assert column(result, axis, key) == pytest.approx(worked["storeys"][key], rel=ROUNDED)


def test_base_shear_takes_the_workbook_as_its_storeys():
    files = {"storeys": Upload("soft.xlsx", (FRAMES / "soft.xlsx").read_bytes())}
    result = commands.run("base-shear", Options(SITE | {"period": "1.129"}, files))
    assert result["v"] == pytest.approx(WORKED["soft"]["directions"]["x"]["v"], rel=ROUNDED)


def spoiled(title, row, name, value):
    sheets = tables()
    sheets[title][row][sheets[title][1].index(name)] = value
    return sheets


@pytest.mark.parametrize(
    ("title", "row", "name", "value", "said"),
    [
        ("Mass Summary by Story", 2, "UX", "furlong", "furlong"),
        ("Mass Summary by Story", 4, "UX", "#REF!", "#REF!"),
        ("Mass Summary by Story", 4, "UX", -5, "negative"),
        ("Story Definitions", 3, "Tower", "T2", "T2"),
        ("Story Drifts", 5, "Drift", "n/a?", r"n/a\?"),
    ],
)
def test_a_bad_cell_is_refused_by_name(title, row, name, value, said):
    with pytest.raises(InputError, match=said):
        check(spoiled(title, row, name, value))


def test_a_damaged_export_is_refused_or_read_and_never_crashes():
    chance, clean = random.Random(14), as_text(tables("soft")).decode().splitlines()
    refused = 0
    for _ in range(80):
        lines = clean.copy()
        for at in chance.sample(range(len(lines)), 3):
            cells = lines[at].split("\t")
            cells[chance.randrange(len(cells))] = chance.choice(
                ["", "0", "-1", "1e308", "1e-320", "x", "nan"]
            )
            lines[at] = "\t".join(cells)
        try:
            result = check("\n".join(lines[: chance.choice([None, chance.randrange(len(lines))])]).encode())
        except InputError:
            refused += 1
        else:
            json.dumps({**result, "file": None}, allow_nan=False)
    assert 0 < refused < 80
