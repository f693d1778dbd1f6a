"""The layers of the zoomable map: their classes, and the pictures of them."""

from xml.etree import ElementTree

import numpy as np
from drawn_maps import colours_at
from hypothesis import example, given
from hypothesis import strategies as st

from sni1726.editions import SOILS
from sni1726.spectra.category import design_category
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from spektra_atlas.grid import load_grid
from spektra_atlas.netcdf import GridRecord, read_grid
from spektra_site.bundle.layers import design_categories, grid_layers
from spektra_site.bundle.map_files import picture


def drawn_at(layer, lat, lon):
    """The colours of a layer's picture at some places, once it is laid between its bounds."""
    svg, ((south, west), (north, east)) = picture(layer)
    root = ElementTree.fromstring(svg)
    shares = np.column_stack([(lon - west) / (east - west), (north - lat) / (north - south)])
    return colours_at(root, shares * [float(each) for each in root.get("viewBox").split()[2:]])


@given(st.floats(0.01, 3), st.floats(0.01, 1.2), st.sampled_from(SOILS), st.sampled_from(["II", "IV"]))
@example(0.15, 0.04, "SE", "IV")
@example(0.2, 0.2, "SC", "II")
@example(1.0, 0.75, "SD", "IV")
def test_the_maps_category_is_the_engines(ss, s1, soil, risk):
    spectrum = design_spectrum(Hazard(ss=ss, s1=s1), 2019, soil)
    fields = (np.array([value]) for value in (ss, s1, spectrum.sds, spectrum.sd1))
    assert " ABCDEF"[design_categories(*fields, risk)[0]] == design_category(spectrum, risk).kds


def test_each_node_has_its_class_and_is_drawn_in_its_colour(built_site):
    layer = next(grid_layers(read_grid(built_site / "data/grid_2019.nc")))
    ss, edges = load_grid().values["ss"], np.array([0, *layer.breaks, np.inf])
    assert (layer.id, layer.evidence) == ("2019-ss", "estimated")
    assert np.array_equal(layer.classes == 0, np.isnan(ss))
    rows, columns = np.nonzero(layer.classes)
    classes = layer.classes[rows, columns]
    assert np.all((edges[classes - 1] <= ss[rows, columns]) & (ss[rows, columns] < edges[classes]))

    # Smoothing moves the edges of the classes a little, and the nodes at the rim lie on the outline itself.
    drawn = drawn_at(layer, layer.lat[rows[::50]], layer.lon[columns[::50]])
    right = drawn == np.array(layer.colours)[classes[::50] - 1]
    assert (drawn != "").mean() > 0.9
    assert right[drawn != ""].mean() > 0.96


def test_an_uneven_grid_of_zones_is_drawn_where_its_nodes_are():
    lat, lon = np.arange(-3.0, 1.0), np.array([100.0, 100.5, 101.0, 102.0, 104.0, 106.0, 110.0])
    zones = np.tile([2.0, 2.0, 2.0, 5.0, 5.0, 5.0, np.nan], (len(lat), 1))
    grid = GridRecord(
        edition=2002,
        evidence="official",
        lat=lat,
        lon=lon,
        values={"zone": zones},
        sources="",
        data_version="",
    )
    (layer,) = grid_layers(grid)
    assert picture(layer)[1] == [[-3.0, 100.0], [0.0, 110.0]]
    drawn = drawn_at(layer, np.full(4, -1.5), np.array([100.9, 102.1, 105.0, 109.0]))
    assert drawn.tolist() == [layer.colours[1], layer.colours[4], layer.colours[4], ""]
