import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726.editions import SITE_CLASSES, SOILS
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from spektra_atlas.spectra import design_parameters, ordinates, zone_spectra

sites = st.tuples(st.floats(0.001, 4), st.floats(0.001, 2), st.sampled_from([None, 4.0, 6.0, 20.0]))


@given(
    st.sampled_from([2012, 2019]),
    st.sampled_from(SITE_CLASSES),
    st.lists(sites, min_size=1, max_size=5),
    st.lists(st.floats(0.001, 30), max_size=8),
)
def test_arrays_give_what_the_engine_gives(edition, site_class, places, periods):
    periods = [0.0, 0.05, 0.3, 1.0, 7.0, *periods]
    ss, s1, tl = np.array(places, float).T
    sds, sd1 = design_parameters(edition, site_class, ss, s1)
    sa = ordinates(sds, sd1, periods, tl if edition == 2019 else None)
    for i, place in enumerate(places):
        spectrum = design_spectrum(Hazard(ss=place[0], s1=place[1], tl=place[2]), edition, site_class)
        expected = [spectrum.sds, spectrum.sd1, *spectrum.ordinates(periods)]
        assert [sds[i], sd1[i], *sa[:, i]] == pytest.approx(expected, rel=1e-12)


def test_zones_and_empty_nodes():
    am, ar, sa = zone_spectra(SOILS[0], np.array([6, np.nan]), [0, 0.3, 2])
    assert (am[0], ar[0], *sa[:, 0]) == (0.83, 0.42, 0.33, 0.83, 0.21)
    assert np.isnan(sa[:, 1]).all()
    empty = np.array([np.nan])
    assert np.isnan(ordinates(*design_parameters(2019, "SD", empty, empty), [0, 1], empty)).all()
