"""Editions are data: no code compares a year, a result cites its own edition, and a new one is a file."""

import ast
import json
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from sni1726.editions import EDITIONS
from spektra_app import commands
from spektra_app.options import Options, Upload

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "docs/en/panduan/contoh"
YEAR = "|".join(map(str, EDITIONS))

SITE = {"ss": "1.9", "s1": "0.8", "pga": "0.7", "site-class": "SD"}
FRAME = {**SITE, "system": "C.5", "use": "office", "half-live": "1", "rho": "1"}
SIZE = {"weight": "600", "height": "9"}
STOREYS = {"storeys": "storeys.csv"}
RECORDS = {"records.0": "synthetic-01-000.AT2", "records.1": "synthetic-01-090.AT2"}
CALLS = [
    ("spectrum", {**SITE, "site-class": "unknown"}, {}),
    ("spectrum", {**SITE, "site-class": "SE", "sf-reason": "liquefiable"}, {}),
    ("spectrum", {**SITE, "site-class": "SF"}, {"site-study": "site-study.csv"}),
    ("site-class", {}, {"log": "borehole.csv"}),
    ("liquefaction", {**SITE, "magnitude": "7", "water-table": "1"}, {"log": "borehole.csv"}),
    ("systems", {**SITE, "height": "60"}, {}),
    ("base-shear", {**FRAME, "irregularities": "H1a,H2,H4,H5,V2", "modal-shear": "900"}, STOREYS),
    ("base-shear", {**SITE, **SIZE, "system": "B.4", "raised-limit": "1", "irregularities": "H1b"}, {}),
    ("modal", {**FRAME, "use": "worship"}, STOREYS),
    ("check", FRAME, {"model": "etabs.xlsx"}),
    *(("component", {**SITE, **SIZE, "component": row, "elevation": "3"}, {}) for row in ("AR.14", "ME.14")),
    *(("nonbuilding", {**SITE, **SIZE, "structure": row, "period": "1"}, {}) for row in ("NN.17", "NB.9")),
    ("records", {**SITE, "period": "1"}, RECORDS),
]


def sources(*folders, endings):
    for folder in folders:
        for path in sorted((ROOT / folder).rglob("*")):
            if path.suffix in endings and "node_modules" not in path.parts:
                yield path


def test_the_engine_names_a_year_only_in_an_editions_own_files_and_in_citations():
    for path in sources("engine", endings=(".py",)):
        if {"edition_2002", "_released"} & set(path.parts) or path.name.startswith("sni_"):
            continue
        text = path.read_text(encoding="utf-8")
        nodes = list(ast.walk(ast.parse(text))) if re.search(YEAR, text) else []
        cited = {
            key
            for node in nodes
            if isinstance(node, ast.Dict)
            for key, value in zip(node.keys, node.values, strict=True)
            if isinstance(value, ast.Constant) and isinstance(value.value, str)
        }
        years = [node for node in nodes if isinstance(node, ast.Constant) and node.value in EDITIONS]
        assert [node.lineno for node in years if node not in cited] == [], path


def test_no_code_compares_a_year():
    compared = re.compile(rf"""(?:[=!<>]=|\bif \S+ (?:not )?in) [("'\[]*(?:{YEAR})\b""")
    for path in sources("engine", "atlas", "build_scripts", endings=(".py", ".ts", ".html")):
        text = path.read_text(encoding="utf-8")
        if path.suffix == ".py" and re.search(YEAR, text):
            found = (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Compare))
            sides = (
                each for node in found for side in (node.left, *node.comparators) for each in _items(side)
            )
            assert not [each for each in sides if re.fullmatch(YEAR, str(getattr(each, "value", "")))], path
        elif path.suffix != ".py":
            assert not compared.search(text), path


def _items(node):
    return getattr(node, "elts", [node])


@pytest.mark.parametrize(("command", "values", "files"), CALLS)
def test_a_result_of_2012_cites_2012_alone(command, values, files):
    numbering = (Path(__file__).parent / "numbering_2012.txt").read_text(encoding="utf-8")
    clauses = {entry.partition("(")[0] for entry in numbering.split()}
    uploads = {option: Upload(name, (EXAMPLES / name).read_bytes()) for option, name in files.items()}
    result = commands.run(command, Options({**values, "edition": "2012"}, uploads))
    text = " ".join(_texts(result))
    assert set(re.findall(r"(?<![\d.])(?:[4-9]|1[01])(?:\.\d\d?){2,}\b", text)) <= clauses
    assert all(int(number) <= 21 for number in re.findall(r"Tabel (\d+)", text))
    assert not re.search(r".{0,60}(?: 2019|48\.8|4\.78).{0,40}", text)
    assert not result.get("unverified")


def _texts(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts(each)


_TRIAL = """
import json, sys
from pathlib import Path
from spektra_app import commands
from spektra_app.options import Options, Upload

folder, calls = json.load(sys.stdin)
results = []
for command, values, files in calls:
    uploads = {option: Upload(name, Path(folder, name).read_bytes()) for option, name in files.items()}
    results.append(commands.run(command, Options({**values, "edition": "2031"}, uploads)))
json.dump(results, sys.stdout, default=len)
"""


def test_the_manuals_new_edition_runs_every_command(tmp_path):
    for package in ("sni1726", "spektra_app"):
        shutil.copytree(ROOT / "engine" / package, tmp_path / package)
    manual = (ROOT / "docs/en/developer/new-edition.md").read_text(encoding="utf-8")
    folder = tmp_path / "sni1726/editions"
    (folder / "sni_2031.py").write_text(textwrap.dedent(manual.split("```")[1].removeprefix("python")))
    registry = folder / "__init__.py"
    registry.write_text(registry.read_text().replace("sni_2012, sni_2019", "sni_2012, sni_2019, sni_2031"))
    both = {**FRAME, **SIZE, "ss-2019": "1.9", "s1-2019": "0.8"}
    calls = [*CALLS, ("compare", both, {}), ("editions", both, {})]
    done = subprocess.run(
        [sys.executable, "-c", _TRIAL],
        input=json.dumps([str(EXAMPLES), calls]),
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    *_, old, new = (column["result"] for column in json.loads(done.stdout)[-1]["editions"])
    assert (new["edition"], new["v"] / old["v"], new["modal_share"]) == (2031, pytest.approx(1.1), 0.9)
    assert "7.8.1 (33)" in [step["clause"] for step in new["working"]]
