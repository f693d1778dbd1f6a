"""Lists of sites."""

import io
from pathlib import Path

import openpyxl
import pytest
from site_lists import LOCATOR, batch, rows

from sni1726 import InputError
from spektra_app import commands
from spektra_app.options import Options
from spektra_app.progress import reporting
from spektra_app.results.workbook import write_xlsx

SAMPLE = (Path(__file__).parents[2] / "samples" / "sites.csv").read_bytes()


def test_the_sample():
    palembang, bengkulu, aceh, swapped, paris = rows(SAMPLE)
    assert [row["site_class"] for row in (palembang, bengkulu, aceh)] == ["SE", "SC", "SD"]
    assert (palembang["lat"], palembang["input_site_class"], palembang["error"]) == (
        "2,99° LS",
        "tanah lunak",
        "",
    )
    assert float(bengkulu["location_lat"]) == pytest.approx(-(3 + 47 / 60 + 39 / 3600))
    assert "latitude and longitude look swapped" in swapped["error"]
    assert "outside Indonesia" in paris["error"]
    alone = commands.run(
        "spectrum", Options({"lat": "5.541312", "lon": "95.316275", "site-class": "SD"}), LOCATOR
    )
    for key in ("evidence", "ss", "s1_high", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts", "kds"):
        assert aceh[key] == str(alone[key])


def test_the_summary_and_progress():
    calls = []
    with reporting(lambda done, total: calls.append((done, total))):
        result = batch(SAMPLE)
    assert (result["count"], result["failed"], result["file"]["name"]) == (5, 2, "my-sites_2019.csv")
    assert [error["row"] for error in result["errors"]] == [5, 6]
    assert len(result["preview"][0]) == len(result["columns"])
    assert (calls[0], calls[-1]) == ((0, 5), (5, 5))
    assert result["notes"][0]["code"] == "batch.estimated"


def test_rows_by_place_and_by_typed_values_with_defaults():
    header = "Nama;Kab/Kota;Ss (g);S1 (g);Zona;Edisi;Kelas Situs;Kategori Risiko"
    place, typed, zone = rows(f"{header} | A;jogja | B;;1,125;0,5;;;SC;IV | C;;;;4;2002", site_class="SD")
    assert (place["location"], place["site_class"], place["risk"]) == ("Kota Yogyakarta", "SD", "II")
    assert (typed["evidence"], float(typed["sds"]), typed["risk"]) == ("entered", pytest.approx(0.9), "IV")
    assert (zone["edition"], zone["sds"], zone["kds"]) == ("2002", "0.7", "")


def test_a_list_of_names_and_latitudes_headed_south():
    assert rows("Nama | Kota Padang", site_class="SD")[0]["location"] == "Kota Padang"
    assert rows("Lintang (LS),Bujur (BT) | 2.99,104.76", site_class="SD")[0]["location_lat"] == "-2.99"


def test_no_bad_row_stops_the_others():
    bad = ["a,-6,2,106,8,SD", "b,x,106.8,SD", "c,-6.2,,SD", "d,-6.2,106.8,SF", "e,-6.2,106.8,", ",,,SD"]
    *failed, good = rows(" | ".join(["name,lat,lon,soil", *bad, "f,-6.2,106.8,SD"]))
    assert [bool(row["error"]) and not row["sds"] for row in failed] == [True] * len(bad)
    assert good["sds"]


def test_an_earlier_output_runs_again_and_its_estimates_stay_estimates():
    first = batch(SAMPLE)["file"]["data"]
    assert batch(first)["file"]["data"] == first


def test_a_name_stays_text():
    table = [["name", "lat", "lon"], ['=HYPERLINK("x")', -6.2, 106.8]]
    assert rows(write_xlsx({"a": table}), site_class="SD", format="csv")[0]["name"] == '\'=HYPERLINK("x")'
    data = batch(write_xlsx({"a": table}), site_class="SD")["file"]["data"]
    name, lat = openpyxl.load_workbook(io.BytesIO(data)).active[2][:2]
    assert (name.value, name.data_type, lat.value) == ('=HYPERLINK("x")', "s", -6.2)


@pytest.mark.parametrize(
    ("sites", "options", "field"),
    [
        ("a,b | 1,2", {}, "sites"),
        ("name,lat | a,1", {}, "sites"),
        ("place | Palu", {"site_class": "X"}, "site-class"),
    ],
)
def test_what_is_wrong_for_every_row_is_said_once(sites, options, field):
    with pytest.raises(InputError) as refusal:
        batch(sites, **options)
    assert refusal.value.field == field
    assert refusal.value.message.text("id")


def test_a_workbook_opens_with_the_usual_columns_and_keeps_every_value():
    result = batch(SAMPLE, format="xlsx")
    sheet = openpyxl.load_workbook(io.BytesIO(result["file"]["data"])).active
    cells = {head.value: cell for head, cell in zip(sheet[1], sheet[2], strict=True)}
    assert list(cells) == result["columns"]
    assert (cells["sds"].value, cells["sds"].number_format) == (
        result["preview"][0][result["columns"].index("sds")],
        "0.000",
    )
    added = result["columns"][result["columns"].index("edition") :]
    shown = [name for name in added if not sheet.column_dimensions[cells[name].column_letter].hidden]
    assert shown == [
        "edition",
        "evidence",
        "ss",
        "s1",
        "site_class",
        "sds",
        "sd1",
        "kds",
        "warnings",
        "error",
        "near",
    ]
