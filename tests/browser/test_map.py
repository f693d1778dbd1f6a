"""The zoomable map, and map files that a reader drops in."""

import base64
import json

import netCDF4
import numpy as np
import pytest
from playwright.sync_api import expect
from probe import call, start_engine

from spektra_atlas.grid import load_grid
from spektra_atlas.lookup import locator
from spektra_atlas.supplied import read_map

CREATE = """async (settings) => {
    picks = [];
    const { HazardMap } = await loadMap();
    map = new HazardMap(document.getElementById("map"), {...settings, onPick: (point) => picks.push(point)});
}"""
LOAD = """async ([name, data]) => {
    const file = {name, data: Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))};
    return JSON.stringify(await (await loadFileReader()).loadMapFile(engine, file, 2019));
}"""


@pytest.fixture
def map_page(page, line):
    page.goto(f"{line.url}en/kalkulator/")
    return page


def test_a_click_on_a_city_and_enter_on_the_centre_pick_their_coordinates(map_page):
    map_page.evaluate(CREATE, {"view": "-2,119,0,121"})
    dot = map_page.locator(".hazard-map__city", has_text="Poso").bounding_box()
    map_page.mouse.click(dot["x"] + 2, dot["y"] + 2)
    map_page.get_by_role("application").press("Enter")

    poso = locator().find("Kabupaten Poso")
    assert map_page.evaluate("picks") == [
        pytest.approx({"lat": poso.lat, "lon": poso.lon}, abs=0.02),
        pytest.approx({"lat": -1, "lon": 120}, abs=0.02),
    ]


def test_the_layer_lies_where_its_grid_does(map_page):
    map_page.evaluate(CREATE, {})
    grid = load_grid()
    image = map_page.locator(".leaflet-image-layer")
    box = image.bounding_box()
    map_page.evaluate("([lat, lon]) => map.mark({lat, lon})", [grid.lat[100], grid.lon[700]])
    pin = map_page.locator(".hazard-map__pin").bounding_box()
    assert pin["x"] + pin["width"] / 2 == pytest.approx(
        box["x"] + box["width"] * 700 / (len(grid.lon) - 1), abs=1.5
    )
    assert pin["y"] + pin["height"] / 2 == pytest.approx(
        box["y"] + box["height"] * (1 - 100 / (len(grid.lat) - 1)), abs=1.5
    )


def test_layers_keep_their_soil_and_show_their_grade_and_the_suspect_points(map_page, axe):
    map_page.evaluate(CREATE, {"layer": "2019-sds-SE", "points": True})
    map_page.get_by_label("Layer").select_option("2019-kds")
    expect(map_page.locator(".hazard-map")).to_have_attribute("data-layer", "2019-kds-SE")
    expect(map_page.locator(".hazard-map__legend")).to_contain_text("Estimated Not the official map")
    expect(map_page.locator(".hazard-map__suspect")).to_have_count(6)
    axe(map_page)
    map_page.get_by_label("Official 2019 points").uncheck()
    expect(map_page.locator(".hazard-map__official")).to_have_count(0)


def test_a_popup_in_a_corner_is_shown_whole_on_a_phone(map_page):
    map_page.set_viewport_size({"width": 390, "height": 800})
    map_page.evaluate(CREATE, {})
    for lon in (95.3, 140.7):
        map_page.evaluate(
            """(lon) => {
                const content = document.createElement("p");
                content.textContent = "A long name of a region. ".repeat(4);
                map.popup({lat: 5.5, lon}, content);
            }""",
            lon,
        )
        expect(map_page.locator(".leaflet-popup")).to_have_count(1)
        expect(map_page.locator(".leaflet-popup")).to_be_in_viewport(ratio=1)


def test_parts_that_fail_to_download_can_be_retried(map_page, line, problems):
    problems.allow("Failed to load resource")
    line.cut = "features|layer-"
    map_page.evaluate(CREATE, {})
    expect(map_page.get_by_role("alert")).to_contain_text("could not be downloaded")
    map_page.wait_for_load_state("networkidle")
    line.cut = None
    map_page.get_by_role("button", name="Try again").click()
    expect(map_page.locator(".hazard-map__sea")).to_be_attached()
    map_page.wait_for_function("document.querySelector('.leaflet-image-layer').naturalWidth > 0")


def write_netcdf(path, form, kind, *, record=False, lon_first=False, **attributes):
    """A made-up grid around Merauke, with one empty node. Its odd sizes give classic files padding."""
    lat, lon = np.array([-8.0, -8.5, -9.0]), np.array([140.0, 140.25, 140.5, 140.75, 141.0])
    ss = np.ma.masked_array(0.1 + 0.01 * np.arange(15).reshape(3, 5), np.arange(15) == 7)
    with netCDF4.Dataset(path, "w", format=form) as file:
        file.createDimension("lat", None if record else len(lat))
        file.createDimension("lon", len(lon))
        file.createVariable("lat", "f8", ("lat",))[:] = lat
        file.createVariable("lon", "f4", ("lon",))[:] = lon
        file.createVariable("crs", "S1")
        for name, values in (("Ss", ss), ("S1", ss / 2)):
            axes = ("lon", "lat") if lon_first else ("lat", "lon")
            variable = file.createVariable(name, kind, axes, zlib=form == "NETCDF4")
            variable.setncatts({"units": "g", **attributes})
            variable[:] = values.T if lon_first else values
    return path


def drop(page, name, data):
    return json.loads(page.evaluate(LOAD, [name, base64.b64encode(data).decode()]))


@pytest.mark.parametrize(
    ("form", "kind", "settings"),
    [
        ("NETCDF3_CLASSIC", "f4", {}),
        ("NETCDF3_CLASSIC", "i1", {"scale_factor": 0.005, "add_offset": 0.2}),
        (
            "NETCDF3_64BIT_OFFSET",
            "i2",
            {"record": True, "scale_factor": 0.001, "missing_value": np.int16(-9)},
        ),
        ("NETCDF4", "f8", {"lon_first": True, "valid_max": 0.155}),
        ("NETCDF4", "u2", {"record": True, "scale_factor": 0.001}),
        ("NETCDF4_CLASSIC", "f4", {"missing_value": np.float32(-999.9)}),
    ],
)
def test_a_dropped_netcdf_reads_as_the_netcdf_library_reads_it(engine_page, tmp_path, form, kind, settings):
    path = write_netcdf(tmp_path / "merauke.nc", form, kind, **settings)
    requests = []
    engine_page.on("request", lambda request: requests.append(request.method))
    outcome = drop(engine_page, path.name, path.read_bytes())
    assert outcome["status"] == "ok", outcome

    expected = read_map(2019, path).hazard(-8.3, 140.43)
    result = call(engine_page, "spectrum", {"lat": "-8.3", "lon": "140.43", "site-class": "SD"})["result"]
    assert result["evidence"] == "official"
    assert (result["ss"], result["s1"]) == pytest.approx((expected.ss, expected.s1), rel=1e-6)
    assert set(requests) <= {"GET"}


@pytest.mark.parametrize("form", ["NETCDF3_CLASSIC", "NETCDF4"])
def test_a_cut_netcdf_is_refused_by_name(engine_page, tmp_path, form):
    whole = write_netcdf(tmp_path / "whole.nc", form, "f8").read_bytes()
    error = drop(engine_page, "cut.nc", whole[:-60])["error"]
    assert error["field"] == "map"
    assert error["message"].startswith("“cut.nc” cannot be read as NetCDF")


def test_a_call_made_while_a_map_loads_is_answered_from_that_map(page, line):
    start_engine(page, f"{line.url}kalkulator/")
    evidence = page.evaluate(
        """async () => {
            const options = {lat: "-8.4", lon: "140.5", "site-class": "SD"};
            const before = await engine.run("spectrum", options);
            const corners = ["140,-9", "141,-9", "140,-8", "141,-8"];
            const rows = ["lon,lat,ss,s1", ...corners.map((corner) => `${corner},0.1,0.05`)];
            engine.run("map", {}, {map: {name: "a.csv", data: new TextEncoder().encode(rows.join("\\n"))}});
            return [before, await engine.run("spectrum", options)].map(({result}) => result.evidence);
        }"""
    )
    assert evidence == ["estimated", "official"]
