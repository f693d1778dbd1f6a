"""A program written against the last release keeps working: its imports, its calls and its JSON keys.

The files beside this one were recorded from that release, and are never edited.
"""

import doctest
import gzip
import importlib
import inspect
import json
from pathlib import Path

import pytest

from sni1726 import api
from sni1726._released import paths
from sni1726.building.record import Record
from sni1726.options import Options, Upload
from spektra_atlas.lookup import locator

HERE = Path(__file__).parent
NAMES = json.loads((HERE / "names.json").read_bytes())
CALLS = json.loads(gzip.decompress((HERE / "results.json.gz").read_bytes()))
TABLES = json.loads((HERE / "tables.json").read_bytes())
PROSE = ("notes", "working")

NOT_KEPT = {
    # Only the analyses make this result, and it now needs its spectrum.
    "sni1726.building.analysis": {"Analysis"},
    # The insides of a statistical model that has been replaced. Its estimates come from ``surface``.
    "spektra_atlas.estimator.fitted": {"processes"},
    "spektra_atlas.estimator.process": set(NAMES["spektra_atlas.estimator.process"]),
    "spektra_atlas.estimator.ridge": set(NAMES["spektra_atlas.estimator.ridge"]),
}
DRAWING = ("spektra_site.pages.", "spektra_site.cli.")
"""How the site draws its pages and its help. These modules still import, but their names may change."""


@pytest.mark.parametrize("path", NAMES)
def test_a_module_keeps_its_constants_functions_classes_members_and_arguments(path):
    module = importlib.import_module(path)
    kept = {} if path.startswith(DRAWING) else NAMES[path]
    for name, arguments in kept.items():
        if name not in NOT_KEPT.get(path, ()):
            found = member(module, name)
            assert arguments is None or takes(found, arguments), name


def member(module, name):
    """A name, or a class's member. A dataclass's field with no default is only an annotation."""
    owner, _, own = name.rpartition(".")
    holder = getattr(module, owner) if owner else module
    annotated = owner and any(own in getattr(each, "__annotations__", ()) for each in holder.__mro__)
    return None if annotated else getattr(holder, own)


def takes(function, arguments):
    """Whether each released call still binds. ``a b= * c`` has an optional b, and c by name only."""
    signature = inspect.signature(function)
    by_position, _, by_name = (part.split() for part in arguments.partition("*"))
    positional = [each.removesuffix("=") for each in by_position]
    needed = [[each for each in part if not each.endswith("=")] for part in (by_position, by_name)]
    signature.bind(*needed[0], **dict.fromkeys(needed[1]))
    signature.bind(*positional, **{each.removesuffix("="): None for each in by_name})
    return list(signature.parameters)[: len(positional)] == positional


@pytest.mark.parametrize("old", sorted(paths.MOVED.keys() & NAMES))
def test_an_old_path_gives_the_very_objects_of_the_new(old):
    alias, module = importlib.import_module(old), importlib.import_module(paths.MOVED[old])
    for name in () if old.startswith(DRAWING) else NAMES[old].keys() - NOT_KEPT.get(old, set()):
        assert "." in name or getattr(alias, name) is getattr(module, name)


@pytest.mark.parametrize("old", paths.MOVED_NAMES)
def test_a_name_that_moved_is_the_very_object_and_no_other_name_appears(old):
    module = importlib.import_module(old)
    for name, new in paths.MOVED_NAMES[old].items():
        assert member(module, name) is getattr(importlib.import_module(new), name.rpartition(".")[2])
    assert not hasattr(module, "nothing")


@pytest.mark.parametrize("name", TABLES["options"])
def test_a_commands_lists_of_options_only_grow(name):
    path, _, constant = name.rpartition(".")
    assert set(TABLES["options"][name]) <= set(getattr(importlib.import_module(path), constant))


def test_a_record_cites_each_step_as_it_did():
    records = [Record(edition) for edition in (2019, 2012, 2002)]
    for name, (newest, middle, oldest) in TABLES["clauses"].items():
        assert (records[0].clause(name), records[2].clause(name)) == (newest, oldest)
        # Those of 2012 have since gained their sub-clauses and equations.
        assert all(number in records[1].clause(name) for number in middle.split(", "))
    assert records[0].step("v", "V", 80.0, "kN", "{Cs} × {W}", {"Cs": 0.08, "W": 1000}) == 80
    assert [(step.line(), step.clause) for step in records[0].steps] == [
        ("V = Cs × W = 0.08 × 1000 = 80 kN", "7.8.1 (30)")
    ]


def test_a_path_that_never_was_does_not_import():
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("sni1726.tables.nothing")


def test_the_examples_of_the_released_manual_run_unchanged():
    text = (HERE / "python.md").read_text(encoding="utf-8").replace("\n```\n", "\n\n")
    # A place's figures belong to a data version, and since 2026.3 Merauke has those of 2012.
    text = text.replace("2012).evidence\n'none'", "2012).evidence\n'digitised'")
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted > 40
    assert outcome.failed == 0


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call["command"])
def test_a_result_keeps_its_keys_and_figures(call):
    samples = HERE.parent / "samples"
    files = {option: Upload(name, (samples / name).read_bytes()) for option, name in call["files"].items()}
    result = api.run(call["command"], Options(call["options"], files), locator())
    result.get("file", {}).pop("data", None)
    # A place's figures belong to a data version.
    figures = "place" not in call["options"] and call["command"] not in ("batch", "places")
    assert list(losses(call["result"], json.loads(json.dumps(result)), figures, "")) == []


def losses(old, new, figures, path):
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new:
                yield f"{path}.{key} is gone"
            elif key == "unverified":
                # A mark goes once the standard's text confirms the rule.
                yield from (f"{path} lost {mark}" for mark in {*value} - {*new[key]} if "2012" not in mark)
            elif key not in PROSE:
                yield from losses(value, new[key], figures, f"{path}.{key}")
    elif isinstance(old, list) and isinstance(new, list):
        if figures and len(new) < len(old):
            yield f"{path} is shorter"
        for i, pair in enumerate(zip(old, new, strict=False)):
            yield from losses(*pair, figures, f"{path}[{i}]")
    elif figures and new != (pytest.approx(old, rel=1e-9) if isinstance(old, float) else old):
        wording = isinstance(old, str) and " " in old
        yield from [] if wording else [f"{path} was {old!r} and is {new!r}"]
