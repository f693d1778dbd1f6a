"""Results and help as the terminal shows them."""

import re
import shlex
from pathlib import Path

import pytest

from spektra_app import commands
from spektra_app.results import blocks
from spektra_site.cli import main
from spektra_site.cli.sheet import as_text
from spektra_site.cli.views import SCREEN

SAMPLES = Path(__file__).parents[3] / "docs/en/panduan/contoh"
SITE = "--ss 1.2 --s1 0.5 --site-class SD"
TOWER = "Storey,Elevation (m),Weight (kN),Stiffness (kN/m)\n" + "".join(
    f"L{n},{3.5 * n},5000,9000000\n" for n in range(1, 61)
)


@pytest.fixture
def printed(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")
    (tmp_path / "tower.csv").write_text(TOWER, encoding="utf-8")

    def run(line, language="en"):
        words = [word.format(samples=SAMPLES) for word in shlex.split(line)]
        assert main([*words, "--lang", language]) == 0
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("language", ["id", "en"])
@pytest.mark.parametrize(
    ("line", "answer", "detail"),
    [
        (f"spectrum {SITE} --vertical", r"SDS \(g\) +0.816", "SaMv"),
        ("systems", "A.1 ", "G.1 "),
        (f"modal {SITE} --system C.5 --storeys tower.csv", r"\[\?\] .*--irregularities", "L1 "),
        (f"check {SITE} --system C.5 --model {{samples}}/etabs.xlsx", r"V, X \(kN\) +1081.3", "Story1"),
    ],
)
def test_the_answer_fits_one_screen_and_working_has_the_rest(printed, line, answer, detail, language):
    short, whole = printed(line, language), printed(f"{line} --working", language)
    assert len(short.splitlines()) <= SCREEN < len(whole.splitlines())
    assert re.search(answer, short, re.S) and re.search(answer, whole, re.S)
    assert "--working" in short
    assert not re.search(f"^ *{detail}| {detail} \\(", short, re.M)
    assert re.search(detail, whole)


def test_a_doubt_says_how_to_settle_it_and_then_records_the_statement(printed, tmp_path):
    table = "Storey,Elevation (m),Weight (kN)\n1,4,3000\n2,8,3000\n3,12,3\n"
    (tmp_path / "s.csv").write_text(table, encoding="utf-8")
    line = f"base-shear {SITE} --system C.5 --irregularities none --storeys s.csv"
    doubted = " ".join(printed(line).split())
    codes = re.findall(r"--confirm ([\w.]+): “", doubted)
    assert "NOT YET DECIDED" in doubted and codes
    settled = " ".join(printed(f"{line} --confirm {','.join(codes)}").split())
    assert "stated by the user" in settled and "NOT YET DECIDED" not in settled


@pytest.mark.parametrize("name", commands.ON_THE_LINE)
def test_help_opens_with_an_example_and_its_options(name, capsys):
    sample = commands.command(name).sample
    with pytest.raises(SystemExit, match="0"):
        main([name, "--help", "--lang", "en"])
    _, _, example, usual, *_ = capsys.readouterr().out.split("\n\n")
    assert sample and example == f"example:\n  spektra {name} {sample}"
    assert usual.startswith("usual options:")
    assert [flag for flag in re.findall(r"--[\w-]+", sample) if f"  {flag}" not in usual] == []


def test_blocks_as_text():
    verdicts = [blocks.Verdict("Simpangan", None, "Perlu tabel", "7.12"), blocks.Verdict("Torsi", False)]
    table = blocks.Table("Gaya", ["Tingkat", "F"], [["\x1bAtap", blocks.Amount(1680.776, ",.1f")]])
    assert as_text([blocks.Verdicts(verdicts), table], "id").splitlines() == [
        *("[?] Simpangan: belum diperiksa [7.12]", "    Perlu tabel", "[X] Torsi: TIDAK memenuhi", ""),
        *("Gaya", "Tingkat       F", " Atap    1680,8"),
    ]
