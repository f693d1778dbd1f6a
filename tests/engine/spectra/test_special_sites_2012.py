"""Class SF and site studies by 5.3.1 and 6.10 of 2012. Expected values are worked by hand."""

import pytest
from pytest import approx

from sni1726 import Hazard, InputError, site_study_spectrum, special_soil_spectrum

HAZARD = Hazard(ss=0.75, s1=0.3)


@pytest.mark.parametrize(
    ("mcer", "sds", "sd1"),
    [
        ((0.6, 1.5, 1.2, 1.2, 0.45, 0.6), 1.0, 0.8),
        ((0.6, 1.2, 1.5, 0.9, 0.6, 0.6), 0.9, 0.8),
        # Class SE has SDS = 0.6 g and SD1 = 0.56 g here.
        ((0.1,) * 6, 0.48, 0.448),
    ],
)
def test_a_study_is_read_at_its_points_whatever_vs30_is(mcer, sds, sd1):
    for vs30 in (None, 150, 500):
        study = site_study_spectrum(HAZARD, 2012, "SF", (0, 0.2, 0.6, 1, 2, 4), mcer, vs30=vs30)
        assert (study.sds, study.sd1) == approx((sds, sd1))
        assert [step.value for step in study.steps() if step.clause == "6.10.4"] == approx([sds, sd1])


def test_liquefiable_soil_takes_the_class_that_it_would_otherwise_have():
    spectrum = special_soil_spectrum(HAZARD, 2012, "liquefiable", site_class="SD")
    assert (spectrum.fa, spectrum.fv, spectrum.site_class) == (1.2, 1.8, "SF")
    with pytest.raises(InputError, match=r"0\.5 s"):
        spectrum.check_period(0.51)
    with pytest.raises(InputError, match="Enter that class"):
        special_soil_spectrum(HAZARD, 2012, "liquefiable")


@pytest.mark.parametrize("reason", ["plastic-clay", "thick-clay"])
def test_clay_has_no_exception(reason):
    with pytest.raises(InputError, match="no exception"):
        special_soil_spectrum(Hazard(ss=0.06, s1=0.03), 2012, reason, pi=90, site_class="SE")
