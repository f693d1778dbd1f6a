"""The citation metadata, workflows and issue forms, against their published schemas."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from sni1726 import __version__
from spektra_app.exports.citation import AUTHOR

ROOT = Path(__file__).parents[2]
WORKFLOWS = sorted((ROOT / ".github" / "workflows").glob("*.yml"))
FORMS = sorted((ROOT / ".github" / "ISSUE_TEMPLATE").glob("*.yml"))


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("schema", "files"),
    [
        ("github-workflows", WORKFLOWS),
        ("github-issue-forms", FORMS),
        ("citation-file-format", [ROOT / "CITATION.cff"]),
    ],
)
def test_files_fit_their_schema(schema, files):
    assert files
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}"]
    done = subprocess.run([*command, "--default-filetype", "yaml", *files], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_citation_file_and_zenodo_metadata_describe_this_version():
    cff = read(ROOT / "CITATION.cff")
    zenodo = json.loads((ROOT / ".zenodo.json").read_text(encoding="utf-8"))
    assert cff["version"] == zenodo["version"] == __version__
    assert cff["authors"] == zenodo["creators"] == [{"name": AUTHOR}]
    assert cff["abstract"] == zenodo["description"]
    for key in ("title", "license", "keywords"):
        assert cff[key] == zenodo[key]
    assert cff.get("doi") == read(ROOT / "mkdocs.yml")["extra"]["doi"]


def test_workflows_call_only_targets_and_paths_that_exist():
    scripts = "\n".join(
        step.get("run", "")
        for path in WORKFLOWS
        for job in read(path)["jobs"].values()
        for step in job.get("steps", [])
    )
    targets = re.findall(r"^(\S+):(?!=)", (ROOT / "Makefile").read_text(encoding="utf-8"), re.MULTILINE)
    assert set() < set(re.findall(r"\bmake (\S+)", scripts)) <= set(targets)
    paths = re.findall(r"(?<![\w/])(?:\.ci|atlas|build_scripts|tests)/[\w./]+", scripts)
    assert ".ci/run" in paths
    assert [path for path in paths if not (ROOT / path).exists()] == []


@pytest.mark.parametrize(("workflow", "job"), [("pages.yml", "deploy"), ("release.yml", "release")])
def test_nothing_is_published_before_ci_passes(workflow, job):
    jobs = read(ROOT / ".github" / "workflows" / workflow)["jobs"]
    assert "check" in jobs[job]["needs"]
    assert jobs["check"]["uses"] == "./.github/workflows/ci.yml"
