"""The still maps: the figures for print, and those of the home page, the provinces and the regions."""

import re
from itertools import combinations
from math import dist
from xml.etree import ElementTree

import made_up_maps
import numpy as np
import pytest
from drawn_maps import colours_at, covered, pairs
from site_pages import read_page
from site_pages import words as page_words

from spektra_atlas.geography.outlines import outlines
from spektra_atlas.grid import load_grid
from spektra_atlas.lookup import locator
from spektra_atlas.netcdf import GridRecord
from spektra_atlas.regions import provinces, regions
from spektra_site.bundle.contours import smooth_path
from spektra_site.bundle.layers import SHORT_BREAKS, grid_layers
from spektra_site.bundle.map_files import picture
from spektra_site.pages import Site
from spektra_site.pages.maps.drawing import FINE, Lines, Picture, View
from spektra_site.pages.maps.figure import figure_svg
from spektra_site.pages.maps.local import local_map
from spektra_site.pages.maps.province import RADIUS, layout

SVG = "{http://www.w3.org/2000/svg}"


def words(svg):
    return " ".join(text.text for text in ElementTree.fromstring(svg).iter(f"{SVG}text"))


def test_each_figure_says_that_it_is_an_estimate_and_what_its_lines_are_worth(built_site):
    figures = {path.name: words(path.read_bytes()) for path in (built_site / "maps").glob("*.svg")}
    assert {"2019-pga.id.svg", "2012-ss.en.svg", "2012-sds-SD.id.svg"} <= set(figures)
    assert not [name for name in figures if name.startswith(("2002", "2012-kds"))]
    for name, written in figures.items():
        assert re.search(
            "bukan (peta|nilai) resmi" if ".id." in name else "not (the )?official", written.lower()
        )
        assert "CC BY-SA 4.0" in written
    assert "DIGITISED" in figures["2012-ss.en.svg"]
    assert "ESTIMATED" in figures["2019-ss.en.svg"]
    assert all(key in figures["2019-sds-ratio-SD.en.svg"] for key in ("No change", "Cannot be told"))
    assert "Boundaries are approximate" in figures["2019-ss.en.svg"]
    assert "miss most of Java's" in figures["2019-ss.en.svg"]


def test_a_seat_lies_on_the_colour_that_the_scale_gives_its_value(built_site):
    figure = ElementTree.parse(built_site / "maps" / "2019-ss.en.svg").getroot()
    layer = figure.find(f".//{SVG}g/{SVG}svg")
    left, top, width, height = (float(layer.get(name)) / FINE for name in ("x", "y", "width", "height"))
    strip = [rect.get("fill") for rect in figure.findall(f"{SVG}rect")[1:]]
    seats = np.array([((each.lon - 94.5) * 20, (6.5 - each.lat) * 20) for each in regions()])
    shares = (seats - (left, top)) / (width, height)
    drawn = colours_at(layer, shares * [float(each) for each in layer.get("viewBox").split()[2:]])
    values = np.array(
        [locator().hazard(locator().gazetteer.location(each.code), 2019).ss for each in regions()]
    )
    wrong = drawn != np.array(strip)[np.digitize(values, SHORT_BREAKS)]
    # Smoothing moves an edge a little, so a few seats just beside a break fall the other way.
    assert wrong.sum() < 15
    assert (np.abs(values[wrong, None] / SHORT_BREAKS - 1).min(axis=1) < 0.05).all()


def test_a_smoothed_square_passes_through_the_middles_of_its_sides():
    square = np.array([(0, 0), (8, 0), (8, 8), (0, 8), (0, 0)], dtype=float)
    assert smooth_path([square]) == "M4 0q4 0 4 4t-4 4-4-4 4-4 "


@pytest.mark.parametrize("code", ["34.04", "72.71", "61.71"])
def test_a_close_maps_colours_are_those_of_its_legend(tmp_path, code):
    view = View.around(np.concatenate(outlines().areas[code]), 400, (0.8, 0.8), 0.4)
    drawn = local_map(Site(tmp_path, None), view, code, official=False, point_size=4)
    bands = ElementTree.parse(tmp_path / drawn.path).find(f"{SVG}g/{SVG}g")
    grid = load_grid()
    nodes = np.stack([*np.meshgrid(grid.lon, grid.lat), grid.values["ss"]], axis=-1).reshape(-1, 3)
    nodes = nodes[covered(outlines().areas[code], nodes[:, :2])]
    expected = np.array(drawn.layer.colours)[np.digitize(nodes[:, 2], drawn.edges) - 1]
    assert (colours_at(bands, view.place(nodes[:, :2]) * FINE) == expected).mean() > 0.7
    assert drawn.edges[0] <= nodes[:, 2].min() and nodes[:, 2].max() < drawn.edges[-1]


def test_a_regions_map_has_its_seat_its_grade_and_its_limits(built_site):
    page = read_page(built_site, "en/wilayah/kota-palu")
    figure = page.get_element_by_id("peta")
    assert figure.xpath(".//*[@class='still-map__name']/text()") == ["Palu"]
    for said in (
        "Estimated Not the official map",
        "Outline (approximate)",
        "for display only",
        "CC BY-SA 4.0",
    ):
        assert said in page_words(figure)
    indonesian = read_page(built_site, "wilayah/kota-palu").get_element_by_id("peta")
    assert "../" + indonesian.xpath(".//img/@src")[0] == figure.xpath(".//img/@src")[0]
    assert not [mark for mark in indonesian.xpath(".//i/text()") if "." in mark]


def test_a_supplied_map_is_drawn_as_official():
    zones = {"zone": np.array([[2.0, 3.0, 3.0], [2.0, 2.0, np.nan]])}
    axes = {"lat": np.array(made_up_maps.LATS), "lon": np.array(made_up_maps.LONS)}
    (layer,) = grid_layers(
        GridRecord(edition=2002, evidence="official", values=zones, sources="", data_version="", **axes)
    )
    written = words(figure_svg(Picture(layer, *picture(layer)), "en", "2026.1"))
    assert "Seismic zone · 2002 edition Official" in written
    assert "ESTIMATED" not in written


@pytest.mark.parametrize("province", provinces(), ids=lambda province: province.code)
def test_a_province_map_links_each_region_with_no_number_over_another(built_site, province):
    inside = [region for region in regions() if region.parent == province.code]
    view, seats, numbers = layout(tuple((region.lon, region.lat) for region in inside), province.code)
    assert all(0 < x < view.width and 0 < y < view.height for x, y in [*seats, *numbers])
    assert min(dist(a, b) for a, b in combinations(numbers, 2)) > 2 * RADIUS
    page = (built_site / "provinsi" / province.slug / "index.html").read_text(encoding="utf-8")
    drawing, _, rest = page.partition('class="province-map__ground"')[2].partition("</svg>")
    # Each region is a link twice: by its outline, and by its number.
    assert sorted(re.findall(r'wilayah/([\w-]+)/"', drawing)) == sorted(each.slug for each in inside * 2)
    assert "grade--estimated" in rest.partition("</figcaption>")[0]


@pytest.mark.parametrize("code", [province.code for province in provinces()])
def test_cutting_the_coasts_to_a_frame_turns_no_land_into_sea(code):
    view, _, _ = layout(tuple((region.lon, region.lat) for region in regions() if region.parent == code))
    parts = [pairs(ring) for ring in Lines(outlines().land).path(view).split("m")[1:]]
    rings = np.split(
        np.concatenate(parts).cumsum(axis=0) / FINE, np.cumsum([len(each) for each in parts])[:-1]
    )
    probes = np.random.default_rng(0).uniform((view.west, view.south), (view.east, view.north), (400, 2))
    land = covered(outlines().land, probes)
    assert land.any()
    assert (covered(rings, view.place(probes)) != land).sum() <= 3
