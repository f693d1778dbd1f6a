"""The ``spektra`` command, as it is typed."""

import csv
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from spektra_site.cli import main
from spektra_site.declared.usage import COMMANDS

SAMPLES = Path(__file__).parents[2] / "samples"
HAZARD = {"evidence", "ss", "s1", "ss_low", "ss_high", "s1_low", "s1_high", "pga", "tl", "zone"}
SPECTRUM = {"site_class", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts", "kds", "periods", "sa"}
SCHOOL = "--system C.5 --risk IV --height 24 --weight 15476.354 --period 1.5"


@pytest.fixture
def spektra(capsys, monkeypatch, tmp_path):
    """Run a command in an empty folder, and give its status, output and complaints."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SPEKTRA_LANGUAGE", "en")

    def run(line):
        words = [word.format(samples=SAMPLES) for word in shlex.split(line)]
        return main(words), *capsys.readouterr()

    return run


@pytest.fixture
def figures(spektra):
    def run(line):
        status, out, complaint = spektra(f"{line} --json")
        assert (status, complaint) == (0, "")
        return json.loads(out)

    return run


def test_spectrum_has_the_fixed_keys_unrounded(figures):
    result = figures("spectrum --ss 0,3 --s1 0.25 --site-class 'tanah lunak' --periods 0.5,1,2")
    assert set(result) >= HAZARD | SPECTRUM | {"edition", "notes"}
    assert (result["edition"], result["evidence"], result["kds"], result["zone"]) == (
        2019,
        "entered",
        "D",
        None,
    )
    assert result["sa"] == pytest.approx([0.452, 0.452, 0.7625 / 3], rel=1e-12)


def test_a_place_and_its_coordinates_give_one_answer(figures):
    by_name = figures("spectrum --place 'kota palembang' --site-class SD")
    lat, lon = (str(by_name["location"][key]).replace(".", ",") for key in ("lat", "lon"))
    by_point = figures(f"spectrum --lat {lat} --lon {lon} --site-class SD")
    assert by_name["evidence"] == "estimated"
    assert by_name["ss_low"] < by_name["ss"] < by_name["ss_high"]
    assert {key: by_point[key] for key in HAZARD | SPECTRUM} == {
        key: by_name[key] for key in HAZARD | SPECTRUM
    }


def test_an_estimate_stays_an_estimate_whatever_is_done_with_it(figures):
    place = "spectrum --place 'Kota Padang' --site-class SD"
    plain, upper, mixed = (figures(f"{place} {more}") for more in ("", "--bound upper", "--ss 1.2 --tl 20"))
    assert (upper["evidence"], upper["ss"], upper["s1"]) == ("estimated", plain["ss_high"], plain["s1_high"])
    assert (mixed["evidence"], mixed["ss"], mixed["ss_low"], mixed["tl"]) == ("estimated", 1.2, None, 20)
    assert (mixed["s1"], mixed["s1_high"]) == (plain["s1"], plain["s1_high"])
    assert figures(f"{place} --ss 1.2 --s1 0.5")["evidence"] == "entered"


def test_an_edition_not_on_hand_gives_no_figures(spektra, figures):
    site = "--place Anambas --edition 2012 --site-class SD"
    result = figures(f"spectrum {site}")
    assert (result["evidence"], result["ss"], result["sds"], result["sa"]) == ("none", None, None, None)
    assert "not on hand" in spektra(f"spectrum {site}")[1]
    for line in (f"base-shear {site} {SCHOOL}", f"spectrum {site} --export etabs"):
        status, _, complaint = spektra(line)
        assert (status, "not on hand" in complaint) == (2, True)


def test_compare_takes_each_editions_typed_values(figures):
    result = figures("compare --ss 0.3 --s1 0.25 --ss-2012 0.264 --s1-2012 0.165 --zone 2 --site-class SC")
    assert [(change["from"], change["to"]) for change in result["changes"]] == [
        (2002, 2012),
        (2002, 2019),
        (2012, 2019),
    ]
    assert result["changes"][2]["ratios"]["sds"] == pytest.approx(1.23, abs=0.005)


def test_banda_aceh_base_shear(figures):
    result = figures(f"base-shear --sds 0.97 --sd1 0.66 {SCHOOL} --modal-shear 1340.684")
    assert (result["t"], result["v"]) == pytest.approx((1.139, 1680.776), rel=5e-4)
    assert result["scale_factor"] == pytest.approx(2.30597, rel=1e-3)


@pytest.mark.parametrize("language", ["id", "en"])
@pytest.mark.parametrize(
    ("line", "shown"),
    [
        (
            "spectrum --ss 0.3 --s1 0.25 --site-class SD --vertical --working",
            "SMS = Fa × Ss = 1.56 × 0.3 = 0.468 g",
        ),
        ("spectrum --place Palu --site-class SD --nearest", "PCI"),
        ("spectrum --zone 6 --edition 2002 --site-class keras", "0.83"),
        ("spectrum --sds 1 --sd1 0.5 --export midas --r 8", "1.22583"),
        ("compare --place 'Kota Palu' --site-class SC", "1.308"),
        ("compare --place 'Kabupaten Sigi' --site-class SE --working", "0.950"),
        ("site-class {samples}/borehole-excel-id.csv --working", "13.35"),
        ("systems --kds D --height 60", "C.5"),
        (f"base-shear --sds 0.97 --sd1 0.66 {SCHOOL}", "1680.8"),
        ("modal --sds 0.8 --sd1 0.5 --system C.5 --storeys {samples}/storeys.csv --working", "0.6867"),
        (f"editions --sds 0.97 --sd1 0.66 --sds-2012 0.92 --sd1-2012 0.67 {SCHOOL}", "1706.2"),
        ("batch {samples}/sites.csv", "5"),
    ],
)
def test_results_as_text(spektra, line, shown, language):
    status, out, _ = spektra(f"{line} --lang {language}")
    assert status == 0
    assert (shown.replace(".", ",") if language == "id" and shown != "C.5" else shown) in out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("spectrum --ss -0,5 --s1 0.2 --site-class SD", "Ss = -0.5 is out of range"),
        ("spectrum --ss -inf --s1 0.2 --site-class SD", "Ss = -inf is out of range"),
        ("spectrum --ss abc --s1 0.2 --site-class SD", "not a number"),
        ("spectrum --ss 1 --site-class SD", "S1 is missing"),
        ("spectrum --ss 1 --s1 0.4", "site class"),
        ("spectrum --ss 1 --s1 0.4 --site-class SF", "5.3.1"),
        ("spectrum --ss 1 --s1 0.4 --sds 1 --sd1 0.4", "not both"),
        ("spectrum --ss 1 --s1 0.4 --site-class SD --edition 2020", "2002, 2012, 2019"),
        ("spectrum --ss 1 --s1 0.4 --site-class SD --edition 2002", "needs a zone"),
        ("spectrum --zone 3 --site-class SD", "2002 edition"),
        ("spectrum --zone 2.5 --edition 2002 --site-class SD", "no zone 2.5"),
        ("spectrum --site-class SD", "site is missing"),
        ("spectrum --place Palu --lat 1 --lon 120 --site-class SD", "not both"),
        ("spectrum --lat 106.83 --lon -6.18 --site-class SD", "look swapped"),
        ("spectrum --place Banda Aceh --site-class SD", "in quotes"),
        ("spectrum --site-clas SD", "Did you mean --site-class?"),
        ("spectrum --ss", "--ss needs a value"),
        ("spectrum --sds 1 --sd1 0.5 --out x.txt", "goes with --export"),
        ("spectrum --sds 1 --sd1 0.5 --export etabs --out no/such/x.txt", "cannot be written"),
        ("spectrum --place Palu --site-class SD --map grid.csv", "EDITION=FILE"),
        ("spectrum --place Palu --site-class SD --map 2019=grid.csv", "grid.csv"),
        ("site-class", "LOG is missing"),
        ("site-class nothing.csv", "no file nothing.csv"),
        ("site-class .", "cannot be read"),
        ("base-shear --sds 1 --sd1 0.5 --r 8 --height 24 --weight 15476 --modal-shear 1.680", "thousands"),
        ("serve --port 99999", "0 to 65535"),
        ("spektrum", "no command"),
    ],
)
def test_bad_input_exits_2_with_one_message(spektra, line, cause):
    status, out, english = spektra(line)
    assert (status, out, english.count("\n")) == (2, "", 1)
    assert cause in english
    assert spektra(f"--lang id {line}")[2] not in ("", english)


@pytest.mark.parametrize("language", ["id", "en"])
@pytest.mark.parametrize("command", COMMANDS)
def test_every_option_has_its_help(command, language, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help", "--lang", language])
    assert f"spektra {command}" in capsys.readouterr().out


def test_an_export_replaces_no_other_file(spektra, tmp_path):
    for ss in (1.0, 1.0, 1.2):
        spektra(f"spectrum --ss {ss} --s1 0.4 --site-class SD --export robot")
    _, out, _ = spektra("spectrum --ss 1.2 --s1 0.4 --site-class SD --export robot --out -")
    saved = [path.read_bytes().decode() for path in tmp_path.iterdir()]
    assert len(set(saved)) == len(saved) == 2
    assert out in saved


def test_batch_goes_on_past_bad_rows_and_spares_its_input(spektra, tmp_path):
    (tmp_path / "sites.csv").write_bytes((SAMPLES / "sites.csv").read_bytes())
    assert spektra("batch sites.csv --out ./sites.csv")[0] == 2
    assert spektra("batch sites.csv --out out.csv")[0] == 0
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        errors = [row["error"] for row in csv.DictReader(file)]
    assert errors[:3] == ["", "", ""]
    assert "latitude and longitude look swapped" in errors[3]
    assert "outside Indonesia" in errors[4]


def test_it_runs_as_a_program_in_a_narrow_code_page(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    line = ["-m", "spektra_site", "site-class", "-", "--working", "--lang", "en"]
    log = (SAMPLES / "borehole.csv").read_bytes()
    done = subprocess.run([sys.executable, *line], input=log, capture_output=True, check=True)
    assert re.search("Site class +SE", done.stdout.decode())


def test_the_weight_settles_a_modal_shear_with_three_decimals(figures):
    result = figures("base-shear --sds 0.8 --sd1 0.5 --r 8 --height 10 --weight 10000 --modal-shear 800.125")
    assert result["scale_factor"] == pytest.approx(9.80665 / 8 * 1000 / 800.125)


def test_doubts_about_a_map_reach_the_json(spektra, tmp_path):
    """Palembang's Ss is about 0.29 g."""
    nodes = [f"{lon},{lat},0.9,0.4" for lon in (104.5, 105) for lat in (-3.2, -2.8)]
    (tmp_path / "grid.csv").write_text("\n".join(["lon,lat,ss,s1", *nodes]), encoding="utf-8")
    result = json.loads(spektra("spectrum --place Palembang --site-class SD --map 2019=grid.csv --json")[1])
    assert (result["evidence"], result["ss"]) == ("official", 0.9)
    assert "maps.differs" in [note["code"] for note in result["notes"]]


def test_why_a_file_cannot_be_written_is_said_in_indonesian(spektra):
    complaint = spektra("spectrum --sds 1 --sd1 0.5 --export etabs --out missing/file.txt --lang id")[2]
    assert "berkas atau foldernya tidak ada" in complaint


def test_a_workbook_is_not_saved_under_the_name_of_a_csv_file(spektra, tmp_path):
    status, _, complaint = spektra("template --out model.csv")
    assert (status, ".xlsx" in complaint, list(tmp_path.iterdir())) == (2, True, [])
    assert spektra("template --out model.xlsx")[0] == 0
