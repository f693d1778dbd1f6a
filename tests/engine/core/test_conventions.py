"""What holds across the engine: one bilingual catalogue, typed numbers, and no outside imports."""

import ast
import re
import string
import sys
from pathlib import Path

import pytest
from catalogues import texts

import sni1726
import spektra_app.messages
from sni1726 import InputError
from spektra_app.options import Options, parse_number

SOURCES = sorted(
    path for package in (sni1726, spektra_app) for path in Path(package.__path__[0]).rglob("*.py")
)
TOPICS = {}
for topic, code, words in texts():
    TOPICS.setdefault(topic, {})[code] = words


def arguments(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name} - {"id", "en"}


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_take_the_same_arguments(topic):
    for code, (indonesian, english) in TOPICS[topic].items():
        assert code.startswith(f"{topic}.")
        assert arguments(indonesian) == arguments(english), code


def test_every_code_named_in_the_source_is_in_the_catalogue():
    pattern = re.compile(r'\b(?:Message|Note|Caution|InputError|text)\(\s*"(\w+)\.([\w-]+)"')
    named = {match for path in SOURCES for match in pattern.findall(path.read_text(encoding="utf-8"))}
    assert len(named) > 100
    assert [(topic, name) for topic, name in named if f"{topic}.{name}" not in TOPICS.get(topic, {})] == []


def test_the_engine_imports_the_standard_library_alone():
    imported = set()
    of_the_atlas = [("_released", "cf.py"), ("_released", "older.py")]
    for path in (each for each in SOURCES if each.parts[-2:] not in of_the_atlas):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                imported.add(node.module.partition(".")[0])
    assert imported - {"sni1726", "spektra_app"} <= sys.stdlib_module_names
    assert not imported & {"socket", "urllib", "http", "pathlib", "subprocess"}


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *{"0,786": 0.786, "1.131": 1.131, "1,131": 1.131, " −6,18 ": -6.18, ",5": 0.5, "1e3": 1000}.items(),
        *{
            "15.476,354": 15476.354,
            "15,476.354": 15476.354,
            "1.250.000": 1250000,
            "15 476,3": 15476.3,
        }.items(),
    ],
)
def test_numbers_as_people_type_them(typed, number):
    assert parse_number(typed, "weight") == number


@pytest.mark.parametrize("typed", ["1,2,3", "1.2.3", "abc", "1_000", "0x10", "1 2", "٣", "15.476"])
def test_numbers_that_could_be_misread_are_refused(typed):
    with pytest.raises(InputError) as refusal:
        parse_number(typed, "weight", up_to=1e6)
    assert typed in str(refusal.value)


@pytest.mark.parametrize("typed", ["0.5,1,2", "0,5; 1; 2", "0,5 1 2", "0.5, 1, 2"])
def test_lists_of_periods(typed):
    assert Options({"periods": typed}).numbers("periods") == [0.5, 1, 2]
