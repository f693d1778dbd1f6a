"""Non-building structures by chapter 10 of 2012. Expected values are from Tabel 20 and 21, and by hand."""

import math

import pytest

from sni1726 import Hazard, InputError, design_spectrum, nonbuilding_shear, special_soil_spectrum


def shear(structure, edition=2012, **given):
    spectrum = design_spectrum(Hazard(sds=0.3, sd1=0.1, s1=0.1), edition)
    return nonbuilding_shear(spectrum, structure, **{"weight": 1000, "height": 9, "period": 4} | given)


def test_a_concrete_chimney_gets_no_lower_minimum():
    assert (shear("NN.14").v, shear("NN.14", 2019).v) == pytest.approx((30, 13.2))
    with pytest.raises(InputError, match="no lower minimums"):
        shear("NN.4", reference_standard=True)


@pytest.mark.parametrize(
    ("row", "kds", "limit"),
    [
        ("NB.10", "F", 10),
        ("NN.11", "D", math.inf),
        ("NN.13", "C", math.inf),
        ("NN.13", "D", 15),
        ("NN.33", "D", 15),
    ],
)
def test_the_height_limits_that_differ(row, kds, limit):
    assert shear(row, kds=kds).height_limit == limit


def test_the_rows_that_differ():
    sign, chimney = shear("NN.34").structure, shear("cerobong baja").structure
    assert (sign.r, sign.table, chimney.id) == (3.5, 21, "NN.16")
    with pytest.raises(InputError, match="2012 have no NN"):
        shear("NN.21")


@pytest.mark.parametrize(("edition", "said"), [(2012, False), (2019, True)])
def test_only_2019_bars_shallow_foundations_on_liquefiable_soil(edition, said):
    spectrum = special_soil_spectrum(Hazard(ss=0.8, s1=0.3), edition, "liquefiable", site_class="SE")
    found = nonbuilding_shear(spectrum, "NN.4", weight=1000, height=9, period=0.3)
    assert ("nonbuilding.shallow_foundation" in [note.code for note in found.notes]) is said
