"""Every warning is tied to the checks that it undermines, or says why it cannot change one."""

import ast
from fnmatch import fnmatch
from pathlib import Path

import pytest
from building_cases import shear, table
from catalogues import texts

import sni1726
import spektra_app
from sni1726.building.checks.ties import DOUBTS, HARMLESS, RESTING, TIES
from sni1726.building.checks.verdict import KEYS, Check, judge
from sni1726.messages import Caution, Note, text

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
