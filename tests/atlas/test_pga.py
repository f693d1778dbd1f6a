"""The 2019 PGA that is estimated from Ss, and PGAM."""

import numpy as np
import pytest

from sni1726.editions import RULES, SITE_CLASSES
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.ranges import pga_m_range
from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.estimator import pga
from spektra_atlas.grid import load_grid
from spektra_atlas.lookup import locator
from spektra_atlas.packaged import read_rows

LOCATOR = locator()


def spectrum(**options):
    return commands.run("spectrum", Options({"site-class": "SD", **options}), LOCATOR)


def test_the_relation_is_that_of_an_independent_fit():
    assert pga.fit().coefficients == pytest.approx((-0.8159, 0.8566, -0.0349), abs=1e-4)


def test_the_interval_widens_outside_the_range_of_the_fit_and_with_that_of_ss():
    def width(ss, doubt=1.0):
        _, low, high = pga.fit().estimate(np.array([ss, ss / doubt, ss * doubt]))
        return np.log(high / low)

    assert width(1.0) < 0.11
    assert min(width(0.04), width(1.0, doubt=1.2)) > 2 * width(1.0)


def test_the_50_published_values_stay_as_they_are():
    grid, rows = load_grid(), [row for row in read_rows("points_2019.csv") if row["pga"]]
    on_nodes = 0
    for row in rows:
        lat, lon, published = (float(row[key]) for key in ("lat", "lon", "pga"))
        found = LOCATOR.hazard(LOCATOR.at(lat, lon), 2019)
        assert (found.pga, found.pga_low, found.pga_high) == (published, None, None)
        if lat in grid.lat and lon in grid.lon:
            assert grid.values["pga"][grid.lat == lat, grid.lon == lon] == published
            on_nodes += 1
    assert (len(rows), on_nodes) == (50, 48)


def test_a_place_gets_pga_and_pgam_with_intervals_but_no_tl():
    found = spectrum(place="Sleman")
    log = np.log(found["ss"])
    assert found["pga"] == pytest.approx(np.exp(-0.8159 + 0.8566 * log - 0.0349 * log**2), rel=1e-3)
    assert found["pga_low"] < found["pga"] < found["pga_high"]
    # Tabel 10, SD: FPGA falls from 1.2 at 0.4 g to 1.1 at 0.5 g.
    assert found["pga_m"] == pytest.approx((1.6 - found["pga"]) * found["pga"])
    assert found["pga_m_low"] < found["pga_m"] < found["pga_m_high"]
    assert found["tl"] is None


@pytest.mark.parametrize(
    "typed",
    [{"ss": "1", "s1": "0.4"}, {"place": "Sleman", "ss": "1", "s1": "0.4"}, {"place": "Sleman", "ss": "1"}],
)
def test_a_typed_ss_gets_no_estimated_pga(typed):
    found = spectrum(**typed)
    assert [found[key] for key in ("pga", "pga_low", "pga_high", "pga_m", "pga_m_high")] == [None] * 5
    assert "geo.estimated_pga" not in [note["code"] for note in found["notes"]]


def test_a_typed_pga_has_no_interval():
    found = spectrum(place="Sleman", pga="0.5")
    assert (found["pga"], found["pga_low"], found["pga_m_high"]) == (0.5, None, None)


@pytest.mark.parametrize("site_class", SITE_CLASSES)
def test_the_range_of_pgam_is_that_of_a_dense_search(site_class):
    table = RULES[2019].fpga
    for low, high in np.sort(np.random.default_rng(6).uniform(0.02, 0.9, (30, 2))).tolist():
        dense = np.linspace(low, high, 5000)
        pga_m = dense * np.interp(dense, table.columns, table.rows[site_class])
        hazard = Hazard(evidence="estimated", pga=low, pga_low=low, pga_high=high)
        assert pga_m_range(hazard, 2019, site_class) == pytest.approx((pga_m.min(), pga_m.max()), abs=1e-4)
