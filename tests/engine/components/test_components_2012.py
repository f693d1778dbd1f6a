"""Components by chapter 9 of 2012. Expected values are read from Tabel 18 and 19, and worked by hand."""

import pytest

from sni1726 import Hazard, InputError, component_force, design_spectrum
from sni1726.components.table import components_of


def force(component, sds=0.8, **given):
    spectrum = design_spectrum(Hazard(sds=sds, sd1=0.05, s1=0.1), 2012)
    return component_force(spectrum, component, **{"weight": 5, "elevation": 12, "height": 12} | given)


def test_the_tables_as_printed():
    printed = (
        "1.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 2.5 1 2.5 1.5 3.5 2.5 2.5 2.5 2.5 1.5 2.5 2.5 "
        "3.5 2.5 1.5 3.5 2.5 1.5 2.5 "
        "6 2.5 2.5 2.5 2.5 2.5 6 2.5 3 2.5 1.5 2.5 2 2 2.5 12 6 9 4.5 3 9 6 3 6 2.5 2.5 3 1.5"
    )
    assert [row.rp for row in components_of(2012).values()] == list(map(float, printed.split()))


def test_a_billboard_has_no_force_with_overstrength():
    found = force("AR.21")
    assert (found.fp, found.fp_anchor) == (pytest.approx(0.4 * 0.8 * 5 * 3), None)
    assert force(None, ap=1, rp=2.5, omega0=2).fp_anchor is None


def test_a_row_that_2012_lacks_is_covered_or_refused():
    assert force("AR.16").component.id == "AR.15"
    assert force("ac").component.id == "ME.1"
    with pytest.raises(InputError, match="2012 have no ME"):
        force("kondensor")


@pytest.mark.parametrize(
    ("sds", "ip", "weight", "exempt"),
    [
        (0.4, 1, 50, True),
        (0.4, 1.5, 0.05, False),
        (0.8, 1.5, 0.05, False),
        (0.8, 1, 0.05, None),
        (0.8, 1, 2, False),
    ],
)
def test_no_mechanical_component_is_exempt_at_the_higher_importance(sds, ip, weight, exempt):
    assert force("ME.7", sds, ip=ip, weight=weight).exemption.exempt is exempt
