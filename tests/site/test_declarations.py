"""What is declared with a command reaches the parser, the schema, the calculator and the messages."""

import gzip
import json
from pathlib import Path

import pytest
from declared_results import assert_as_declared
from lxml import html

from spektra_app import bridge, commands
from spektra_app.options import Options, Upload
from spektra_atlas.lookup import locator
from spektra_site.declared.schema import all_definitions
from spektra_site.pages.calculator import TOOLS, tool_groups

TESTS = Path(__file__).parents[1]
CALLS = json.loads(gzip.decompress((TESTS / "released/results.json.gz").read_bytes()))
WITH_EXAMPLES = [name for name in commands.NAMES if commands.command(name).example]
SITE = {"ss": "1.2", "s1": "0.5", "site-class": "SD"}


@pytest.mark.parametrize("command", sorted({call["command"] for call in CALLS}))
def test_results_have_the_declared_keys_and_no_other(command):
    for call in (call for call in CALLS if call["command"] == command):
        files = {
            key: Upload(name, (TESTS / "samples" / name).read_bytes()) for key, name in call["files"].items()
        }
        assert_as_declared(command, commands.run(command, Options(call["options"], files), locator()))


@pytest.mark.parametrize("command", WITH_EXAMPLES)
def test_an_example_runs_and_is_as_declared(command):
    assert_as_declared(command, commands.run(command, commands.command(command).example("id"), locator()))


def test_every_field_of_a_result_says_what_it_holds():
    shapes = all_definitions().schemas
    bare = [
        (name, key)
        for name in shapes
        for key, field in shapes[name]["properties"].items()
        if not field.get("description")
    ]
    assert bare == []


def test_every_option_of_a_step_has_its_field(built_site):
    page = html.fromstring((built_site / "kalkulator/index.html").read_text(encoding="utf-8"))
    fields = {*page.xpath("//form[@id='calculator']//@name"), *page.xpath("//@data-file")}
    wanted = {
        f"{tool}.{option.name}" for tool in TOOLS for group in tool_groups(tool) for option in group.options
    }
    wanted |= {
        name for command in ("base-shear", "modal", "editions") for name in commands.command(command).options
    }
    wanted.remove("check.use")  # the site's step asks for it
    wanted -= {"compare-sites.site-url", "compare-sites.storeys-columns"}  # the page gives these itself
    with_no_control = ("sheet", "columns", "site-study-columns", "log-columns", "coordinates")
    assert {name for name in wanted - fields if name.rpartition(".")[2] not in with_no_control} == set()


def test_a_message_names_an_option_as_its_reader_sees_it():
    typed = SITE | {"r": "8", "height": "12", "weight": "9000", "modal-shear": "lots"}
    with pytest.raises(ValueError, match="for --modal-shear is not"):
        commands.run("base-shear", Options(typed))
    text, _ = bridge.call(locator(), "base-shear", json.dumps(typed), {}, "id")
    label = commands.command("base-shear").options["modal-shear"].label[0]
    assert f"“{label}”" in json.loads(text)["error"]["message"]
    assert "modal-shear" not in json.loads(text)["error"]["message"]
