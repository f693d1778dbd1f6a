"""Maps as tables with untidy headers, and maps over their limit. The figures are made up."""

import pytest
from site_lists import LOCATOR

from sni1726 import InputError
from spektra_app.options import Upload
from spektra_app.readers.maps.files import read_upload
from spektra_app.readers.maps.table import grid_from_table


def grid(head, values, south=-1):
    rows = [f"{lon},{south * lat},{values}" for lon in (104.6, 104.7) for lat in (3.0, 3.1)]
    return grid_from_table(2019, Upload("map.csv", "\n".join([head, *rows]).encode()))[0]


@pytest.mark.parametrize(
    ("head", "values", "south"),
    [
        ("BT,LS,Ss,S1", "0.3,0.25", 1),
        ("Nilai dalam %g\nlon,lat,ss,s1", "30,25", -1),
        ("POINT_X,POINT_Y,Sa 0.2s (gal),Sa 1.0s (gal)", "294.2,245.17", -1),
        ("lon,lat,Ss 2012,S1 2012,Ss 2019,S1 2019", "0.2,0.1,0.3,0.25", -1),
    ],
)
def test_a_map_is_read_in_g_and_in_the_right_hemisphere(head, values, south):
    found = grid(head, values, south)
    assert (found.lats[0], *found.numbers[:2]) == pytest.approx((-3.1, 0.3, 0.25), rel=1e-4)


def test_a_map_of_another_edition_is_refused():
    with pytest.raises(InputError, match="names another"):
        grid("Peta SNI 1726:2012\nlon,lat,ss,s1", "0.3,0.25")


def test_too_many_corners_are_refused_before_they_are_decoded():
    with pytest.raises(InputError, match="500,000 corners"):
        read_upload(2002, Upload("zones.geojson", b'{"a":' + b"[0,0]," * 500_001), LOCATOR)
