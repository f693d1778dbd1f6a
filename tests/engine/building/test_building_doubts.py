"""Every warning is tied to the checks that it undermines, or says why it cannot change one."""

import ast
from fnmatch import fnmatch
from pathlib import Path

import pytest
from building_cases import run, shear, table
from catalogues import texts

import sni1726
import spektra_app
from sni1726.building.checks.ties import DOUBTS, HARMLESS, RESTING, TIES
from sni1726.building.checks.verdict import KEYS, Check, judge
from sni1726.messages import Caution, Note, text
from spektra_app import commands
from spektra_app.options import Options, Upload

CODES = {code for _, code, _ in texts()}
LIGHT = table([3000, 3000, 3])


def patterns(node, scope):
    """The codes that an expression can be, with ``*`` for what is filled in."""
    if isinstance(node, ast.Constant):
        return [node.value]
    if isinstance(node, ast.JoinedStr):
        return ["".join(part.value if isinstance(part, ast.Constant) else "*" for part in node.values)]
    if isinstance(node, ast.IfExp):
        return patterns(node.body, scope) + patterns(node.orelse, scope)
    if isinstance(node, ast.Name):
        assigned = (each for each in ast.walk(scope) if isinstance(each, ast.Assign))
        values = [each.value for each in assigned if ast.unparse(each.targets[0]) == node.id]
        return [found for value in values for found in patterns(value, scope)]
    return []


def warnings_in_the_source():
    for package in (sni1726, spektra_app):
        for path in Path(package.__path__[0]).rglob("*.py"):
            source = path.read_text(encoding="utf-8")
            for scope in ast.walk(ast.parse(source)) if "Caution" in source else ():
                for call in ast.walk(scope) if isinstance(scope, ast.FunctionDef) else ():
                    if isinstance(call, ast.Call) and call.args and "Caution" in ast.unparse(call.func):
                        for pattern in patterns(call.args[0], scope):
                            yield from (
                                (code for code in CODES if fnmatch(code, pattern))
                                if "*" in pattern
                                else [pattern]
                            )


def test_every_warning_is_tied_to_an_input_or_has_its_reason():
    found = set(warnings_in_the_source()) - {"log.of_borehole", "study.about_table"}
    assert len(found) > 150
    assert sorted(code for code in found if not {code, f"{code.partition('.')[0]}.*"} & TIES.keys()) == []


def test_the_tables_name_each_warning_once_and_only_those_that_exist():
    listed = [code for codes in (*DOUBTS.values(), *HARMLESS.values()) for code in codes.split()]
    assert sorted(code for code in listed if listed.count(code) > 1) == []
    assert [code for code in listed if not any(fnmatch(each, code) for each in CODES)] == []
    assert DOUBTS.keys() == RESTING.keys()
    assert {key for keys in RESTING.values() for key in keys} <= set(KEYS)
    assert all(text(f"verdict.of_{key}", "id") for key in KEYS)


@pytest.mark.parametrize("about", DOUBTS)
def test_a_doubt_keeps_the_verdict_open_until_the_user_settles_it(about):
    code = next(code for code in DOUBTS[about].split() if "*" not in code)
    checks = [Check(key, True, "") for key in ("system", "drift", "p_delta", "neighbour")]
    doubted, settled = judge(checks, [Caution(code)]), judge(checks, [Caution(code)], {code})
    assert (doubted.permitted, settled.permitted) == (None, True)
    assert f"--confirm {code}" in doubted.needs[0].text()
    assert [reason.message.code for reason in settled.reasons] == ["verdict.stated"]
    assert settled.doubts[0].statement.text("id")
    assert judge([*checks, Check("method", False, "")], [Caution(code)], {code}).permitted is False


def test_a_warning_that_nobody_tied_is_a_doubt_and_a_remark_is_none():
    assert judge([], [Caution("verdict.new")]).permitted is None
    assert judge([], [Note("storeys.light")]).permitted is True


def test_a_warning_about_another_borehole_counts_as_that_warning():
    quoted = Caution("log.of_borehole", name="BH-2", said=Caution("soil.loose_sand"))
    assert judge([], [quoted], site_class="SE").doubts[0].about == "special_soil"


def test_a_check_that_passes_either_way_is_not_doubted():
    assert judge([], [Caution("soil.extended")], site_class="SE").permitted is True
    assert judge([], [Caution("soil.extended")], site_class="SD").permitted is None
    checks = {check["key"]: check for check in shear(LIGHT, irregularities="none")["checks"]}
    assert (checks["system"]["passed"], checks["weight"]["passed"]) == (True, None)
    assert checks["weight"]["settle"] == ["confirm"]


def test_a_statement_is_recorded_as_the_users():
    result = shear(LIGHT, irregularities="none", confirm="storeys.light")
    assert (result["permitted"], result["needs"]) == (True, "")
    assert [(doubt["code"], doubt["settled"]) for doubt in result["doubts"]] == [("storeys.light", True)]
    assert any(reason["message"].startswith("The user states") for reason in result["reasons"])


def on_log(rows, **values):
    log = Upload("log.csv", f"From (m),To (m),Soil,N,vs (m/s)\n{rows}".encode())
    frame = {"ss": 1, "s1": 0.4, "system": "C.5", "height": 28, "weight": 3e4, "irregularities": "none"}
    typed = {name.replace("_", "-"): value for name, value in (frame | values).items()}
    return commands.run("base-shear", Options(typed, {"log": log}))


STIFF = "0,22,Stiff clay,24,260\n22,30,Very dense sand,55,330"


@pytest.mark.parametrize(
    ("rows", "typed", "doubts"),
    [
        (STIFF, {"site_class": "SD", "vs30": 275}, []),
        (STIFF, {"site_class": "SE"}, []),
        (STIFF, {"site_class": "SC"}, ["site.softer_class"]),
        (STIFF, {"site_class": "SD", "vs30": 150}, ["site.softer_class"]),
        (STIFF, {"site_class": "SD", "liquefiable": True}, ["site.special_soil"]),
        ("0,4,Loose sand,7,180\n4,30,Stiff clay,30,280", {"site_class": "SD"}, ["ground.unscreened"]),
        ("0,4,Peat,2,90\n4,30,Stiff clay,30,280", {"site_class": "SE"}, ["site.special_soil"]),
    ],
)
def test_a_log_and_a_vs30_are_held_against_the_typed_class(rows, typed, doubts):
    result = on_log(rows, **typed)
    assert [doubt["code"] for doubt in result["doubts"]] == doubts
    assert result["permitted"] is (None if doubts else True)


def test_a_log_sets_the_class_where_none_is_typed():
    assert on_log(STIFF)["v"] == on_log(STIFF, site_class="SD")["v"]


@pytest.mark.parametrize(("stiffness", "permitted"), [(9e4, True), (4.5e4, None)])
def test_drift_must_hold_at_the_top_of_an_estimates_interval(stiffness, permitted):
    ends = {"ss_low": 0.8, "ss_high": 1.5, "s1_low": 0.3, "s1_high": 0.55}
    spectrum = sni1726.design_spectrum(sni1726.Hazard(evidence="estimated", ss=1, s1=0.4, **ends), 2019, "SD")
    storeys = [sni1726.Storey("1", 4, 4800, stiffness=stiffness)]
    analysis = sni1726.static_analysis(
        sni1726.Building(storeys=storeys, system="C.5", irregularities="none"), spectrum
    )
    assert (analysis.drift_ok, analysis.permitted) == (True, permitted)


def test_a_nonbuilding_structure_has_checks_and_doubts_too():
    site = {"sds": 0.8, "sd1": 0.5, "s1": 0.4, "structure": "NN.1", "weight": 500, "height": 12}
    result = run("nonbuilding", **site, period=12)
    assert (result["permitted"], [check["key"] for check in result["checks"]][:2]) == (
        None,
        ["system", "period"],
    )
    assert run("nonbuilding", **site, period=12, confirm="nonbuilding.period_long")["permitted"] is True
    with pytest.raises(sni1726.InputError, match="mm"):
        run("nonbuilding", **site, level_weights=500, level_forces=50, level_deflections=4)


def test_a_velocity_that_an_ags_file_marks_invalid_does_not_count():
    tests = ((5, 150, "N"), (15, 900, "Y"), (25, 160, ""))
    lines = ['"GROUP","ISTA"', '"HEADING","LOCA_ID","ISTA_DPTH","ISTA_WVTY","ISTA_WVL","ISTA_IVAL"']
    lines += [f'"DATA","BH1","{depth}","S","{vs}","{invalid}"' for depth, vs, invalid in tests]
    result = commands.run("site-class", Options({}, {"log": Upload("log.ags", "\n".join(lines).encode())}))
    assert result["vs_mean"] == pytest.approx(30 / (15 / 150 + 15 / 160))


def test_a_statement_that_settles_nothing_is_said_to_have_no_effect():
    result = shear(LIGHT, irregularities="none", confirm="storeys.lite")
    assert result["permitted"] is None
    assert any(note["code"] == "verdict.unused" for note in result["notes"])
