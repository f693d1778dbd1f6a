"""The official 2019 points, their sources, and the inversion of the stations' design values."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726.editions import RULES, SOILS
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from spektra_atlas.packaged import read_rows
from spektra_atlas.points import invert, official_points
from spektra_atlas.sources import sources


def test_the_engine_reproduces_every_station_row_of_the_official_app():
    rows = read_rows("stations_2019.csv")
    assert len(rows) == 840
    for row, point in zip(rows, official_points()[:840], strict=True):
        for soil in SOILS:
            spectrum = design_spectrum(Hazard(ss=point.ss, s1=point.s1), 2019, soil)
            printed = [float(row[f"{key}_{soil.lower()}"]) for key in ("sds", "sd1")]
            assert [spectrum.sds, spectrum.sd1] == pytest.approx(printed, abs=0.007), row


@given(st.floats(0.02, 4.0), st.floats(0.02, 1.5))
def test_inversion_recovers_what_the_engine_started_from(ss, s1):
    spectra = [design_spectrum(Hazard(ss=ss, s1=s1), 2019, soil) for soil in SOILS]
    found_ss, _ = invert(np.round([[s.sds for s in spectra]], 2), RULES[2019].fa)
    found_s1, _ = invert(np.round([[s.sd1 for s in spectra]], 2), RULES[2019].fv)
    assert found_ss[0] == pytest.approx(ss, abs=0.01)
    assert found_s1[0] == pytest.approx(s1, abs=0.006)


def test_a_station_agrees_with_the_value_printed_200_m_away():
    named = {point.name: point for point in official_points()}
    station, printed = named["JAKO"], named["Jakarta Pusat"]
    assert (printed.ss, printed.s1, printed.pga, printed.tl) == (0.786, 0.383, 0.375, 20)
    assert (station.ss, station.s1) == pytest.approx((printed.ss, printed.s1), abs=0.005)
    assert (station.evidence, printed.evidence) == ("derived", "published")


def test_every_point_has_a_source_and_six_are_suspect():
    assert len(official_points()) == 892
    assert sum(point.suspect for point in official_points()) == 6
    assert {point.source for point in official_points()} <= set(sources())
