"""What the manual and the README print is run, and what the command line offers is in the manual."""

import doctest
import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from declared_results import assert_as_declared
from lxml import html
from made_up_maps import table

from sni1726 import Hazard
from spektra_site.cli import main
from spektra_site.cli.parser import parse
from spektra_site.declared.usage import COMMANDS, usage
from spektra_site.pages.manual.example import OPTIONS

PROJECT = Path(__file__).parents[3]
DOCS = PROJECT / "docs"
EXAMPLE_FILES = sorted(DOCS.glob("*/panduan/contoh/*"))
# These have tests of their own, and take long or never end.
ONLY_PARSED = ("build", "serve", "validate")


def blocks(page):
    return re.findall(r"^```\w*\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def commands(page):
    """The arguments of each `spektra` line in a page's code."""
    lines = "".join(blocks(page)).replace("\\\n", " ")
    return [
        tuple(shlex.split(line, comments=True))
        for line in re.findall(r"^(?:\$ )?(?:\S*[/\\])?spektra (.*)", lines, re.MULTILINE)
    ]


PAGES = [PROJECT / "README.md", *sorted(DOCS.rglob("*.md"))]
PRINTED = sorted({words for page in PAGES for words in commands(page)})


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a command where the reader's downloads are, and give its JSON."""
    for file in EXAMPLE_FILES:
        shutil.copy(file, tmp_path)
    for folder in ("tests/samples", "docs/en/panduan/contoh"):
        shutil.copytree(PROJECT / folder, tmp_path / folder)
    (tmp_path / "grid.csv").write_bytes(table())
    monkeypatch.chdir(tmp_path)

    def result(words):
        assert main(words) == 0, capsys.readouterr().err
        assert capsys.readouterr().out
        assert main([*words, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return result


@pytest.mark.parametrize("words", PRINTED, ids=" ".join)
def test_a_printed_command_works_and_its_result_is_as_declared(words, run):
    assert parse(words, "en")["command"] in COMMANDS
    if words[0] not in ONLY_PARSED:
        result = run(words)
        assert not result.get("failed")
        assert_as_declared("export" if "--export" in words else words[0], result)


def test_every_command_and_option_is_documented(built_site):
    page = html.fromstring((built_site / "en/developer/command-line/index.html").read_text(encoding="utf-8"))
    options = {
        f"--{name}"
        for command in COMMANDS
        for name, each in usage(command).options.items()
        if not each.positional
    }
    assert {*COMMANDS, *options} - {code.text_content() for code in page.iter("code")} == set()
    assert {words[0] for words in PRINTED} == set(COMMANDS)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if ">>>" in "".join(blocks(page))], ids=lambda p: p.name
)
def test_python_examples(page):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page)), {}, page.name, str(page), 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize("language", ["id", "en"])
def test_the_worked_design_says_what_its_commands_give(language, run):
    printed = commands(DOCS / language / "panduan" / "contoh-desain.md")
    for words in printed:
        typed = parse(words, "en")
        assert all(typed[option] == OPTIONS[option] for option in set(typed) & set(OPTIONS))
        assert words[0] != "base-shear" or set(OPTIONS) <= set(typed)
    soil, spectrum, _, static, modal = map(run, printed)

    # Worked from the log and the standard's equations, apart from the engine.
    thicknesses, counts = (3, 3, 4, 4, 4, 4, 4, 4), (6, 9, 16, 24, 33, 28, 45, 50)
    assert soil["n_mean"] == pytest.approx(30 / sum(d / n for d, n in zip(thicknesses, counts, strict=True)))
    assert (soil["classes"]["vs"], soil["classes"]["n"], soil["site_class"]) == ("SD", "SD", "SD")
    assert (spectrum["kds"], spectrum["frames"]) == ("D", ["SRPMK"])
    v = 2 / 3 * 1.917 * 0.383 / (0.87 * 8) * 22800
    assert (static["ie"], static["r"], static["rho"], static["t"]) == (1, 8, 1.3, 0.87)
    assert static["scale_factor"] == pytest.approx(9.80665 / 8 * v / 1390)
    assert static["modal_scale"] > 1
    assert all(each["drift_ok"] and each["theta"] < static["theta_max"] / 2 for each in static["storeys"])
    assert (modal["periods"][0], modal["v_cqc"]) == pytest.approx((0.87, 1390), rel=0.01)
    assert not [note for result in (soil, static) for note in result["notes"] if note["level"] == "warning"]


def test_the_worked_design_starts_from_a_published_point():
    from spektra_atlas.points import official_points

    point = next(point for point in official_points() if (point.lat, point.lon) == (-6.18, 106.83))
    typed = Hazard(**{key: float(OPTIONS[key]) for key in ("ss", "s1", "tl")})
    assert Hazard(ss=point.ss, s1=point.s1, tl=point.tl) == typed
