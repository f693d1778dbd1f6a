"""The CSV, XLSX, GeoJSON and API files against regions.nc, as other people's libraries read them."""

import hashlib
import json
import shutil

import jsonschema
import numpy as np
import openpyxl
import pandas as pd
import pytest
import xarray as xr

from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.lookup import locator
from spektra_site.pages import Site, downloads

# Between them: every grade, an interval on S1 alone, a code that ends in 0, the lowest and highest hazard.
CODES = ("16.71", "11.71", "11.10", "13.71", "61.71", "72.71", "93.01", "33.74", "34.04")


def load(path):
    return json.loads(path.read_bytes())


def as_first_released(keys):
    added = {"fault", "pga_low", "pga_high", "pga_m_low", "pga_m_high", "from_edition", "likely_zones"}
    return {key: value for key, value in keys.items() if key not in added}


@pytest.fixture(scope="module")
def regions(built_site):
    return xr.load_dataset(built_site / "data" / "regions.nc")


@pytest.fixture(scope="module")
def table(built_site):
    text = {"code": str, "province_code": str, "data_version": str, "fault_name": str, "lowest_band": str}
    return pd.read_csv(built_site / "data" / "regions.csv", dtype=text)


def test_csv_has_the_figures_of_the_netcdf_file(table, regions):
    assert len(table) == 514 * (3 + 5 + 5)
    keys = {"region": "code", "edition": "edition", "site_class": "site_class"}
    rows = regions.drop_dims("zone_number").sel(
        {axis: xr.DataArray(table[column].tolist(), dims="row") for axis, column in keys.items()}
    )
    rows["fault_name"] = rows.fault_name.where(rows.fault_km <= 15, "")
    rows["fault_km"] = rows.fault_km.where(rows.fault_km <= 15)
    assert set(table.query("code == '61.71' and edition == 2012")["lowest_band"]) == {"ss s1 pga"}
    for column in table.columns.drop([*keys.values(), "data_version", "likely_zones", "lowest_band"]):
        if column.startswith("sa_"):
            np.testing.assert_allclose(table[column], rows["sa"].sel(period=float(column[3:])), atol=5.1e-7)
        elif column.startswith("kds_"):
            _, risk, *end = column.split("_")
            expected = rows["_".join(["kds", *end])].sel(risk=risk.upper())
            assert table[column].fillna("").tolist() == expected.values.tolist()
        elif rows[column].dtype.kind == "f":
            np.testing.assert_allclose(table[column], rows[column], rtol=1e-14)
        else:
            assert table[column].fillna("").tolist() == rows[column].values.tolist()
    sleman = table.query("code == '34.04' and edition == 2002")["likely_zones"]
    assert set(sleman) == {"3 4 5"}
    assert regions["likely_zone"].sel(region="34.04").values.tolist() == [0, 0, 1, 1, 1, 0]


def test_no_figure_lacks_its_grade_and_sources_and_no_stand_in_is_given(table, built_site):
    unknown = table["evidence"] == "none"
    assert unknown.any()
    assert table.loc[unknown, "ss":"sa_6"].isna().all(axis=None)
    assert table.loc[table["evidence"] == "estimated", ["sd1_low", "sd1_high"]].notna().all(axis=None)
    named = {name for names in table.loc[~unknown, "sources"] for name in names.split()}
    assert named == set(pd.read_csv(built_site / "data" / "sources.csv")["id"])


def test_workbook_equals_the_csv_and_keeps_codes_as_text(table, built_site):
    book = openpyxl.load_workbook(built_site / "data" / "regions.xlsx", read_only=True)
    assert book.sheetnames == ["regions", "sources", "about"]
    header, *rows = book["regions"].values
    sheet = pd.DataFrame(rows, columns=header).fillna(np.nan)
    about = str(list(book["about"].values))
    book.close()
    assert "11.10" in set(sheet["code"])
    pd.testing.assert_frame_equal(sheet.infer_objects(), table, check_dtype=False, rtol=1e-14)
    assert "not an official value" in about


def test_geojson_has_each_seat_with_graded_figures(table, built_site):
    features = {
        each["properties"]["code"]: each for each in load(built_site / "data/regions.geojson")["features"]
    }
    assert len(features) == 514
    for row in table[table["site_class"] >= "SC"].itertuples():
        feature, suffix = features[row.code], f"{row.edition}_{row.site_class.lower()}"
        assert feature["geometry"] == {"type": "Point", "coordinates": [row.lon, row.lat]}
        assert feature["properties"][f"evidence_{row.edition}"] == row.evidence
        for key in ("sds", "sd1_high", "kds_ii", "kds_iv_low"):
            value = getattr(row, key)
            assert feature["properties"].get(f"{key}_{suffix}") == (None if pd.isna(value) else value)


def test_checksums_cover_every_download(built_site):
    listed = dict(
        line.split("  ")[::-1] for line in (built_site / "data/SHA256SUMS").read_text("utf-8").splitlines()
    )
    files = (built_site / "data").glob("*.*")
    assert listed == {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def test_api_fits_its_schemas(built_site):
    folder = built_site / "api" / "v1"
    index = load(folder / "index.json")
    jsonschema.validate(index, load(folder / "index.schema.json"))
    assert {folder / each["path"] for each in index["regions"]} == set((folder / "regions").iterdir())
    assert len(index["regions"]) == 514
    schema = load(folder / "region.schema.json")
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    one_of_each_grade = {str(each["evidence"]): each["code"] for each in index["regions"]}
    for code in {*CODES, *one_of_each_grade.values()}:
        validator.validate(load(folder / "regions" / f"{code}.json"))

    region = load(folder / "regions" / "16.71.json")
    described = schema["$defs"]["spectrum"]["properties"] | schema["$defs"]["hazard"]["properties"]
    assert set(region["editions"]["2019"]["site_classes"]["SD"]) == set(described)
    assert validator.is_valid(json.loads(json.dumps(region), object_hook=as_first_released))
    region["editions"]["2019"]["evidence"] = "none"
    assert not validator.is_valid(region)


@pytest.mark.parametrize("code", CODES)
def test_api_gives_what_the_spectrum_command_does(built_site, code):
    path = built_site / "api" / "v1" / "regions" / f"{code}.json"
    assert path.stat().st_size < 60_000
    for year, edition in load(path)["editions"].items():
        assert bool(edition["site_classes"]) == (edition["evidence"] != "none")
        for site_class, served in edition["site_classes"].items():
            periods = ",".join(map(str, served["periods"]))
            options = {"place": code, "edition": year, "site-class": site_class, "periods": periods}
            live = commands.run("spectrum", Options(options), locator())
            assert edition["sources"] == live["sources"]
            notes = {note["message"]["en"] for note in edition["notes"] + served.pop("notes")}
            assert notes == {
                note["message"] for note in live["notes"] if note["code"] != "spectrum.tl_needed"
            }
            assert max(served["sa"]) >= round(live["sds"], 6)
            for key in served.keys() - {"kds_low_by_risk", "kds_high_by_risk"}:
                is_curve = key.startswith("sa") and live[key]
                assert served[key] == (pytest.approx(live[key], abs=5.1e-7) if is_curve else live[key]), key


def test_another_build_writes_the_same_bytes(built_site, tmp_path):
    shutil.copytree(built_site / "data" / "lookup", tmp_path / "data" / "lookup")
    for path in (built_site / "data").glob("*.nc"):
        shutil.copy(path, tmp_path / "data")
    downloads.files(Site(tmp_path, app=None))
    written = [path.relative_to(tmp_path) for path in tmp_path.rglob("*") if path.is_file()]
    assert [
        name for name in written if (tmp_path / name).read_bytes() != (built_site / name).read_bytes()
    ] == []
