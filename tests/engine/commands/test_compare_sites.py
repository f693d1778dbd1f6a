"""A study of many places. The expected figures are those that the papers print."""

import io
import zipfile
from urllib.parse import parse_qsl, urlsplit
from xml.dom.minidom import parseString

import openpyxl
import pytest
from site_lists import LOCATOR

from sni1726 import InputError
from spektra_app import commands
from spektra_app.commands.compare_sites.findings import findings
from spektra_app.options import Options, Upload
from spektra_app.results.blocks import Chart, split_details

STOREYS = "Storey,Elevation (m),Weight (kN)\n1,4,3000\n2,8,3000\nRoof,12,2000\n"
PALEMBANG = "0.264,0.165,0.3,0.25"


def study(sites=None, storeys=None, command="compare-sites", **values):
    tables = {"sites": sites, "storeys": storeys}
    files = {name: Upload(f"{name}.csv", text.encode()) for name, text in tables.items() if text}
    return commands.run(command, Options({k.replace("_", "-"): v for k, v in values.items()}, files), LOCATOR)


def codes(result):
    return {note["code"] for note in result["notes"]}


@pytest.mark.parametrize(
    "sites",
    [
        f"Place,Ss 2012,S1 2012,Ss 2019,S1 2019\nKota Palembang,{PALEMBANG}",
        f"Nama,Ss (2012),S1 (2012),Ss (2019),S1 (2019)\nLokasi A,{PALEMBANG}",
        f"Kota,Ss SNI 1726:2012 (g),S1 SNI 1726:2012 (g),ss_2019,S1-2019\nPalembang,{PALEMBANG}",
        f",SNI 2012,,SNI 2019,\nKota,Ss,S1,Ss,S1\nPalembang,{PALEMBANG}",
        "Kota;Edisi;Ss;S1\nPalembang;2012;0,264;0,165\nPalembang;2019;0,3;0,25",
    ],
)
def test_a_rows_own_values_give_the_ratios_of_farlianti_and_sapta(sites):
    result = study(sites, editions="2012,2019")
    found = [
        (each["site_class"], round(each["sds_ratio"], 2), round(each["sd1_ratio"], 2))
        for each in result["changes"]
    ]
    assert found == [("SC", 1.23, 1.39), ("SD", 1.12, 1.49), ("SE", 1.05, 1.40)]
    assert result["evidence"] == "entered"


def test_values_with_no_year_are_of_the_newest_edition_studied_and_that_is_said():
    result = study("Nama,Zona 2002,Ss,S1\nA,6,1.131,0.509", editions="2002,2012")
    assert [round(100 * each["sds_ratio"] - 100) for each in result["changes"]] == [-9, -12, -29]
    assert "compare_sites.plain_values" in codes(result)


def test_a_bad_row_stops_no_other():
    rows = "Place,Ss 2012,S1 2012,Zone 2002\nPalu,,,4\nXyzzyq,,,\nPadang,abc,0.6,\nMedan,,,9\nWajo,,,\n"
    result = study(rows, places="Nowhereville; Kota Manado", provinces="Atlantis")
    assert [each["name"] for each in result["places"]] == ["Kota Manado", "Kota Palu", "Kabupaten Wajo"]
    assert [each["row"] for each in result["errors"]] == [None, None, 3, 4, 5]


def test_an_unknown_zone_is_not_guessed():
    result = study(places="Wajo", site_classes="SD")
    assert [each["edition"] for each in result["values"]] == [2012, 2019]
    assert result["places"][0]["unknown"] == [2002] and "compare_sites.no_zone" in codes(result)


def test_provinces_points_and_repeats():
    result = study(provinces="Bali", places="Kota Denpasar; -6.2, 106.8", editions="2019", site_classes="sd")
    assert (len(result["places"]), len(result["values"]), result["changes"]) == (10, 10, [])
    twice = study("Place,Ss,S1\nKota Palu,1.5,0.6\nKota Palu,1.4,0.6", editions="2019")
    assert [each["name"] for each in twice["places"]] == ["Kota Palu", "Kota Palu (row 3)"]


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({}, "compare_sites.missing"),
        ({"places": "Kota Palu", "editions": "2013"}, "input.choice"),
        ({"places": "Kota Palu", "site_classes": "SF"}, "input.choice"),
        ({"sites": "Place,SDS 2019,SD1 2019\nKota Palu,1,0.6"}, "compare_sites.one_soil"),
        ({"places": "Kota Palu", "height": "12", "weight": "8000"}, "building.no_system"),
    ],
)
def test_refusals(given, code):
    with pytest.raises(InputError) as caught:
        study(**given)
    assert caught.value.code == code


def test_findings_go_by_the_certain_end_of_an_interval():
    def change(name, ratio, low, high, verdict):
        sds = {"sds_ratio": ratio, "sds_ratio_low": low, "sds_ratio_high": high, "sds_verdict": verdict}
        rest = {"sd1_verdict": None, "v_verdict": None, "kds": {"verdict": None}, "evidence": "estimated"}
        return {"name": name, "site_class": "SD", "from": 2012, "to": 2019, **sds, **rest}

    wide, narrow = change("Wide", 2.0, 0.9, 3.0, "unclear"), change("Narrow", 1.3, 1.2, 1.4, "rise")
    fall, rise, *rest = (
        each.text() for each in findings([wide, narrow, change("Low", 0.5, 0.4, 0.6, "fall")])
    )
    assert "fall" in fall and "Low (SD)" in fall and "other cases" not in fall
    assert "Narrow (SD)" in rise and "between 1.20 and 1.40" in rise and "1 of the other cases" in rise
    assert "Wide" not in "".join([fall, rise, *rest])
    assert "no rise or fall" in findings([wide])[0].text()


def test_the_building_has_the_forces_that_editions_gives_it():
    building = {"system": "C.5", "r_2002": "8.5", "use": "school", "period": "0.5", "storeys": STOREYS}
    result = study(places="Kota Banda Aceh", site_classes="SD", **building)
    alone = study(command="editions", place="Kota Banda Aceh", site_class="SD", **building)
    assert [each["v"] for each in result["forces"]] == [each["result"]["v"] for each in alone["editions"]]
    for each in result["forces"]:
        assert sum(level["force"] for level in each["storeys"]) == pytest.approx(each["v"])
        assert each["v_low"] <= each["v"] <= each["v_high"]


def test_a_tall_building_has_one_period_under_2002_and_2019():
    building = {"system": "C.5", "r_2002": "8.5", "height": "60", "weight": "100000"}
    result = study("Name,Zone,Ss 2019,S1 2019\nA,4,1.25,0.5", site_classes="SD", **building)
    period = 0.0466 * 60**0.9
    assert result["forces"][0]["v"] == pytest.approx(0.42 / period / 8.5 * 100000)
    assert result["changes"][0]["v_verdict"] == "rise"


def test_the_link_holds_the_same_study():
    sites = 'Name,Lat,Lon,Site class,Ss 2012,S1 2012\n"A, b",-0.9,119.87,SE,"1,5",0.6\n'
    first = study(sites, STOREYS, places="Kota Padang", system="C.5", editions="2012,2019")
    url = urlsplit(first["link"])
    given = {key.partition(".")[2]: value for key, value in parse_qsl(f"{url.query}&{url.fragment}")[1:]}
    again = study(**given)
    assert url.path == "/en/kalkulator/" and len(first["values"]) == 8
    assert (again["values"], again["forces"]) == (first["values"], first["forces"])


def test_the_workbook_keeps_numbers_as_numbers_and_text_as_text():
    result = study("Name,Place\n=1+1,Kota Palu", editions="2002,2012")
    book = openpyxl.load_workbook(io.BytesIO(result["file"]["data"]))
    assert book.sheetnames == ["Findings", "SC", "SD", "SE", "Values", "Ratios", "Places"]
    row = dict(zip(*book["SC"].values, strict=True))
    assert (row["Am 2002"], round(row["SDS 2012"], 3), round(row["SDS 2012/2002"], 2)) == (0.6, 1.308, 2.18)
    assert (book["SC"]["A2"].value, book["SC"]["A2"].data_type, book["Values"].max_row) == ("=1+1", "s", 7)


def test_the_fifteen_cities_of_arfiadi_and_satyarno():
    hard = {"Semarang": 2.18, "Palu": 2.18, "Yogyakarta": 1.79, "Surabaya": 1.68, "Bandung": 1.64}
    hard |= {"Banda Aceh": 1.5, "Jayapura": 1.43, "Padang": 1.28, "Surakarta": 1.22, "Jakarta Pusat": 1.14}
    hard |= {"Manado": 0.99, "Denpasar": 0.94, "Medan": 0.93, "Makassar": 0.86, "Palembang": 0.70}
    result = study("Name,Place\n" + "".join(f"{city},Kota {city}\n" for city in hard), editions="2002,2012")
    found = {(each["name"], each["site_class"]): each for each in result["changes"]}
    assert {city: found[city, "SC"]["sds_ratio"] for city in hard} == pytest.approx(hard, abs=0.0056)
    # The figures for hard soil went into the atlas's values. Those below did not.
    medium = {"Semarang": 1.9, "Palu": 1.9, "Surabaya": 1.5, "Yogyakarta": 1.5, "Bandung": 1.4}
    assert {city: round(found[city, "SD"]["sds_ratio"], 1) for city in medium} == medium
    medium = {"Semarang": 1.7, "Palu": 1.7, "Banda Aceh": 1.5, "Yogyakarta": 1.4, "Surabaya": 1.4}
    assert {city: round(found[city, "SD"]["sa1_ratio"], 1) for city in medium} == medium
    soft = {"Palu": 1.37, "Semarang": 1.18, "Denpasar": 0.67}
    assert {city: round(found[city, "SE"]["sa1_ratio"], 2) for city in soft} == soft
    assert [
        sum(found[city, soil]["sds_verdict"] == "fall" for city in hard) for soil in ("SC", "SD", "SE")
    ] == [5, 5, 10]
    assert "Semarang (SC), Palu (SC): to 2.18 times" in result["findings"][0]
    shown, _ = split_details(commands.command("compare-sites").describe(result, "en"))
    charts = [block for block in shown if isinstance(block, Chart)]
    assert [len(chart.bars) for chart in charts] == [15] * 7 + [0] * 45


@pytest.mark.parametrize(
    "given",
    [
        {"of": "compare-sites", "places": "Kota Palu; Wajo", "site_classes": "SD"},
        {"of": "compare", "place": "Kota Palu", "site_class": "SD"},
    ],
)
def test_the_word_file_has_bars_and_spectra(given):
    archive = zipfile.ZipFile(io.BytesIO(study(command="report", format="docx", **given)["file"]["data"]))
    parts = [archive.read(name) for name in archive.namelist() if name.endswith(".xml")]
    assert all(map(parseString, parts))
    assert any(b"<c:errBars>" in part for part in parts) and any(
        b"<c:scatterChart>" in part for part in parts
    )


@pytest.mark.parametrize(
    "site", [{"place": "Wajo", "zone": "2"}, {"ss": "0,8", "s1": "0.4", "ss_2012": "0.6", "s1_2012": "0.3"}]
)
def test_one_places_workbook_has_the_figures_of_compare(site):
    result = study(command="compare", site_class="SE", workbook="1", **site)
    head, *rows = openpyxl.load_workbook(io.BytesIO(result["file"]["data"]))["Values"].values
    expected = [each["sds"] for each in result["editions"].values() if each]
    assert [row[head.index("sds")] for row in rows] == pytest.approx(expected)
