"""Existing buildings. The expected ratios are worked by hand from the standards' tables."""

import csv
import io
import math
import random
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from site_lists import LOCATOR

from sni1726 import Hazard
from sni1726.building.existing import Existing, compare_demands, editions_of
from sni1726.building.framing.systems import find_system
from sni1726.building.framing.uses import USES
from spektra_app import commands
from spektra_app.commands.existing import COMMAND
from spektra_app.options import Options, Upload
from spektra_app.results.workbook import write_xlsx

TODAY = Hazard(ss=1.0, s1=0.4)
"""On SD, Fa = 1.1 and Fv = 1.9: SDS = 0.7333 and SD1 = 0.5067."""
SDS, SD1 = 2 / 3 * 1.1, 2 / 3 * 1.9 * 0.4


def existing(table, language="en", **options):
    data = table.replace(" | ", "\n").encode() if isinstance(table, str) else table
    values = {name.replace("_", "-"): value for name, value in options.items()}
    return commands.run("existing", Options(values, {"buildings": Upload("list", data)}, language), LOCATOR)


def by_name(table, **options):
    return {each["name"]: each for each in existing(table, **options)["buildings"]}


def ratio(editions, old, use="office", period=0.2, system=None, soils=("SD",), today=TODAY):
    building = Existing(editions, [USES[use]], soils, period, system and find_system(system))
    return compare_demands(building, {2019: today, **dict.fromkeys(set(editions) - {2019}, old)}).ratio


@pytest.mark.parametrize(
    ("edition", "old", "given", "expected"),
    [
        # Zone 4 on medium soil has Am = 0.70 and Ar = 0.42.
        (2002, Hazard(zone=4), {}, SDS / 0.70),
        (2002, Hazard(zone=4), {"use": "school"}, SDS * 1.5 / 0.70),
        (2002, Hazard(zone=4), {"use": "hospital"}, SDS * 1.5 / (0.70 * 1.4)),
        (2002, Hazard(zone=4), {"period": 1.2}, SD1 / 0.42),
        (2002, Hazard(zone=4), {"system": "C.4"}, (SDS / 3.5) / (0.70 / 4.5)),
        (2002, Hazard(zone=4), {"system": "C.5"}, SDS / 0.70),
        # At 3 s, Cs = 0.044 SDS governs today. 2002 has no such floor.
        (2002, Hazard(zone=4), {"system": "C.1", "period": 3.0}, 0.044 * SDS / (0.42 / 3 / 8.5)),
        # Rock: Fa = 0.9 today, against hard soil's Am = 0.60.
        (2002, Hazard(zone=4), {"soils": ["SB"]}, 2 / 3 * 0.9 / 0.60),
        # Under 2012, Ss = 0.75 and S1 = 0.3 on SD have Fa = 1.2 and Fv = 1.8: SDS = 0.60 and SD1 = 0.36.
        (2012, Hazard(ss=0.75, s1=0.3), {"use": "school"}, SDS / 0.60),
        (2012, Hazard(ss=0.75, s1=0.3), {"period": 1.0}, SD1 / 0.36),
        (2012, Hazard(ss=0.75, s1=0.3), {"use": "worship"}, SDS * 1.5 / (0.60 * 1.25)),
        # With S1 = 0.8 today, 0.5 S1 = 0.4 is above SD1 / T = 0.907 / 3.
        (2012, Hazard(ss=0.75, s1=0.3), {"period": 3.0, "today": Hazard(ss=2.0, s1=0.8)}, 0.4 / (0.36 / 3)),
    ],
)
def test_ratios_by_hand(edition, old, given, expected):
    assert ratio((edition,), old, **given) == pytest.approx([expected] * 3)


def test_what_is_not_known_widens_the_range():
    likely = ratio((2002,), Hazard(evidence="none", likely_zones=(3, 4, 5)))
    assert likely == pytest.approx([SDS / math.sqrt(0.55 * 0.83), SDS / 0.83, SDS / 0.55])
    assert ratio((2002,), Hazard(evidence="none"))[1:] == pytest.approx([SDS / 0.90, SDS / 0.13])
    # Fa is 1.2 on SC and 1.1 on SE, where Am is 0.60 and 0.85.
    assert ratio((2002,), Hazard(zone=4), soils=("SC", "SD", "SE"))[1:] == pytest.approx(
        [SDS / 0.85, 0.8 / 0.60]
    )
    rough = Hazard(evidence="estimated", ss=1.0, s1=0.4, ss_low=0.75, ss_high=1.5, s1_low=0.3, s1_high=0.5)
    assert ratio((2002,), Hazard(zone=4), today=rough) == pytest.approx([SDS / 0.7, 0.6 / 0.7, 1.0 / 0.7])
    assert ratio((2019,), None, today=rough) == (1, 1, 1)


def test_a_map_s_lowest_band_gives_only_the_least_ratio():
    band = Hazard(
        evidence="digitised", ss=0.05, s1=0.05, ss_low=0.01, ss_high=0.05, s1_low=0.01, s1_high=0.05
    )
    assert ratio((2012,), band) == (None, pytest.approx(SDS / (2 / 3 * 1.6 * 0.05)), None)
    assert ratio((2012,), Hazard(evidence="none")) == (None, None, None)


def test_a_hazard_estimated_from_todays_map_enters_no_ranking():
    rows = by_name("name,place,year,storeys\nA,Kota Tual,2017,2\nB,Kota Palu,2017,2")
    assert (rows["A"]["rank"], rows["A"]["ratio"], rows["B"]["rank"]) == (None, None, 1)
    assert "estimated from the 2019 map" in rows["A"]["reason"]


def test_the_year_gives_the_editions():
    years = {2001: (), 2002: (2002,), 2011: (2002,), 2012: (2002, 2012), 2015: (2002, 2012), 2016: (2012,)}
    years |= {2018: (2012,), 2019: (2012, 2019), 2022: (2012, 2019), 2023: (2019,)}
    assert {year: editions_of(year) for year in years} == years


def test_a_row_agrees_with_base_shear_under_each_edition():
    [found] = existing(
        "Name,Place,Year,Height (cm),Use,System,Soil,Zone | A,Kota Padang,2008,2400,school,C.1,SE,5"
    )["buildings"]
    given = {"place": "Kota Padang", "site-class": "SE", "system": "C.1", "use": "school", "height": "24"}
    new = commands.run("base-shear", Options({**given, "weight": "1000"}), LOCATOR)
    old = commands.run(
        "base-shear",
        Options({**given, "weight": "1000", "edition": 2002, "zone": 5, "period": new["t"]}),
        LOCATOR,
    )
    assert (found["period"], found["ratio"]) == pytest.approx((0.0724 * 24**0.8, new["v"] / old["v"]))
    assert found["ratio_low"] < found["ratio"] < found["ratio_high"]
    assert found["evidence"] == "estimated"


def test_three_hundred_schools_from_every_province():
    chance, regions = random.Random(22), LOCATOR.gazetteer.regions
    codes = [*{code[:2]: code for code in regions}.values()]
    codes += chance.sample(sorted(regions), 300 - len(codes))
    lines = [f"{n};SDN {n};{regions[code].name};{1985 + n % 40};{1 + n % 3}" for n, code in enumerate(codes)]
    result = existing(" | ".join(["DAFTAR SEKOLAH", "No;Nama Sekolah;Kab/Kota;Tahun;Jumlah Lantai", *lines]))
    found = result["buildings"]
    assert (result["failed"], len(found), len(result["provinces"])) == (0, 300, 38)
    older = [each for each in found if each["year"] < 2002]
    assert found[: len(older)] == sorted(older, key=lambda each: -each["demand"])
    assert {(each["ratio"], each["ratio_high"], len(each["editions"])) for each in older} == {(None, None, 0)}
    ranked = [each for each in found if each["ratio"]]
    assert [each["ratio"] for each in ranked] == sorted((each["ratio"] for each in ranked), reverse=True)
    assert all(each["ratio_low"] <= each["ratio"] <= each["ratio_high"] for each in ranked)
    unranked = [each["reason"] for each in found if not each["rank"]]
    assert len(unranked) < 10
    assert all(re.search("below 0.05 g|on hand|estimated from the 2019 map", each) for each in unranked)
    assert sum(area[kind] for area in result["regions"] for kind in [*area][2:]) == 300
    assert "knows nothing of a building’s strength" in result["scope"]


def test_cells_as_agencies_write_them():
    found = by_name(
        "Nama Bangunan;Kabupaten/Kota;Thn Pembangunan;Jml Lantai;Fungsi;Struktur;Jenis Tanah;SNI;Zona Gempa"
        " | plain;Kota Palu;2008;2;sekolah;C.4;SD;;4"
        " | worded;Kota Palu;17/08/2008;2 lantai;Gedung SMP;SRPMB baja;tanah sedang;;Wilayah IV"
        " | drawn;Kota Palu;2013;dua;school;C4;sedang;SNI 03-1726-2002;WG 4"
        " | decade;Kota Palu;1990-an;1;;;;; | old code;Kota Palu;2004;1;;;;SNI 03-1726-1989;"
        " | span;Kota Palu;2011/2012;1;;;;; | no year;Kota Palu;tidak diketahui;1;;;;;"
        " | slips;Kota Palu;208;2,5;xyz;beton;gambut;2010;7 | special;Kota Palu;2008;1;;;SF;;"
    )
    assert found["plain"]["ratio"] == found["worded"]["ratio"] == found["drawn"]["ratio"]
    assert [name for name, each in found.items() if each["warnings"]] == ["slips"]
    assert found["slips"]["warnings"].count("could not be read") == 7
    assert found["decade"]["group"] == found["old code"]["group"] == "older"
    assert found["span"]["editions"] == [2002, 2012]
    assert "The year is missing" in found["no year"]["reason"]
    assert [found[name]["rank"] for name in ("no year", "slips", "special")] == [None] * 3


def test_the_use_comes_from_its_cell_the_option_or_the_name():
    table = "Nama,Tempat,Tahun,Lantai,Fungsi | " + " | ".join(
        f"{name},Kota Padang,2008,1,{use}"
        for name, use in {"SMPN 2": "", "SMPN 3": "kantor", "Blok A": "", "Rumah dinas SDN 1": ""}.items()
    )
    found = {name: each["ratio"] for name, each in by_name(table).items()}
    assert found["SMPN 2"] / 1.5 == pytest.approx(found["SMPN 3"])
    assert found["SMPN 3"] == found["Blok A"] == found["Rumah dinas SDN 1"]
    assert "existing.all_use_unknown" in [note["code"] for note in existing(table)["notes"]]
    assert by_name(table, use="school")["Blok A"]["ratio"] == found["SMPN 2"]


def test_a_bad_row_stops_no_other_and_stays_in_the_files():
    rows = [["Name", "Place", "Year", "Storeys"], ["=1+1", "Kota Palu", 2008, 2], ["B", "Atlantis", 2008, 2]]
    result = existing(write_xlsx({"List": rows}))
    assert ([error["row"] for error in result["errors"]], result["notes"][0]["code"]) == (
        [3],
        "existing.all_failed",
    )
    book = openpyxl.load_workbook(io.BytesIO(result["file"]["data"]))
    good, bad = (
        dict(zip(next(book["Queue"].values), row, strict=True)) for row in [*book["Queue"].values][1:]
    )
    assert (good["ratio"], book["Queue"]["C2"].data_type) == (result["buildings"][0]["ratio"], "s")
    assert (bad["Name"], "Atlantis" in bad["error"]) == ("B", True)
    assert book["Notes"]["A1"].value == result["scope"]
    written = existing(write_xlsx({"List": rows}), format="csv")["file"]["data"]
    assert next(csv.DictReader(io.StringIO(written.decode("utf-8-sig"))))["name"] == "'=1+1"
    assert existing(written)["buildings"][0]["ratio"] == good["ratio"]


def test_the_word_file_says_what_it_does_not_know():
    asked = COMMAND.example("en").replace({"of": "existing", "format": "docx"})
    with zipfile.ZipFile(io.BytesIO(commands.run("report", asked, LOCATOR)["file"]["data"])) as word:
        body = word.read("word/document.xml").decode()
        assert 'symbol val="square"' in word.read("word/charts/chart1.xml").decode()
    assert body.index("knows nothing of a building") < body.index("SD Contoh 1") < body.index("SMA Contoh 3")


def test_a_list_with_no_good_row_is_still_described():
    result = existing("Name,Place,Year | B,Atlantis,2008")
    assert "Atlantis" in str(COMMAND.describe(result, "en"))


@pytest.mark.parametrize(("language", "name"), [("en", "buildings.csv"), ("id", "bangunan.csv")])
def test_the_manual_s_sample_is_the_example(language, name):
    sample = (Path(__file__).parents[3] / "docs" / language / "panduan" / "contoh" / name).read_bytes()
    assert sample == COMMAND.example(language).files["buildings"].data
    result = existing(sample, language)
    assert (result["failed"], [column["left_out"] for column in result["reading"]["columns"]]) == (
        0,
        [None] * 9,
    )
