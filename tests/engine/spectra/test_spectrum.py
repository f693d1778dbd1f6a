"""The spectra, against the papers' printed tables and the standard's own."""

import math

import numpy as np
import pytest
from asce7_16 import seismic
from hypothesis import given
from hypothesis import strategies as st

from sni1726 import SITE_CLASSES, Hazard, InputError, design_ordinates, design_spectrum
from sni1726.editions import SOILS
from sni1726.spectra.vertical import vertical_spectrum

KEYS = ("fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts")
PRINTED = [
    # Farlianti and Sapta, Palembang, Tabel 5
    (2019, 0.3, 0.25, "SC", (1.300, 1.500, 0.390, 0.375, 0.260, 0.250, 0.192, 0.962)),
    (2019, 0.3, 0.25, "SD", (1.560, 2.100, 0.468, 0.525, 0.312, 0.350, 0.224, 1.122)),
    (2019, 0.3, 0.25, "SE", (2.260, 3.050, 0.678, 0.763, 0.452, 0.508, 0.225, 1.125)),
    (2012, 0.264, 0.165, "SC", (1.200, 1.635, 0.317, 0.270, 0.211, 0.180, 0.170, 0.852)),
    (2012, 0.264, 0.165, "SD", (1.589, 2.140, 0.419, 0.353, 0.280, 0.235, 0.168, 0.842)),
    (2012, 0.264, 0.165, "SE", (2.455, 3.305, 0.648, 0.545, 0.432, 0.364, 0.168, 0.841)),
    # Teknika 5(2), Bengkulu, Tabel 4
    (2012, 1.131, 0.509, "SB", (1.000, 1.000, 1.131, 0.509, 0.754, 0.339, 0.090, 0.450)),
    (2012, 1.131, 0.509, "SC", (1.000, 1.300, 1.131, 0.662, 0.754, 0.441, 0.117, 0.585)),
    (2012, 1.131, 0.509, "SD", (1.048, 1.500, 1.185, 0.764, 0.790, 0.509, 0.129, 0.645)),
    (2012, 1.131, 0.509, "SE", (0.900, 2.400, 1.018, 1.222, 0.679, 0.815, 0.240, 1.201)),
]
editions = st.sampled_from((2012, 2019))
classes = st.sampled_from((*SITE_CLASSES, "unknown", "SB-unmeasured"))
mapped = st.builds(Hazard, ss=st.floats(0.02, 3), s1=st.floats(0.01, 1.2), tl=st.sampled_from((None, 6, 20)))


@pytest.mark.parametrize(("edition", "ss", "s1", "site_class", "printed"), PRINTED)
def test_parameters_are_the_papers(edition, ss, s1, site_class, printed):
    """To the last printed digit; Bengkulu's Ts comes from SDS and SD1 already rounded."""
    figures = design_spectrum(Hazard(ss=ss, s1=s1), edition, site_class).to_json()
    assert [figures[key] for key in KEYS] == pytest.approx(printed, abs=0.001)


def test_banda_aceh_parameters():
    """Zainaldi and others (2022), Tabel 1, printed to two decimals."""
    new = design_spectrum(Hazard(ss=1.4475, s1=0.5723), 2019, "SD")
    old = design_spectrum(Hazard(ss=1.38, s1=0.67), 2012, "SD")
    assert (new.sds, new.sd1, new.t0, new.ts) == pytest.approx((0.97, 0.66, 0.14, 0.68), abs=0.0051)
    assert (old.sds, old.sd1, old.t0, old.ts) == pytest.approx((0.92, 0.67, 0.146, 0.728), abs=0.0005)


def test_banda_aceh_ordinates_take_the_tl_branch_in_2019_alone():
    """The paper's Tabel 2 and 6. Its ramp is left out: that uses T0 rounded to 0.14."""
    table = {0: 0.388, 0.14: 0.97, 0.68: 0.97, 2: 0.33, 4: 0.165, 8: 0.083, 8.5: 0.073, 9: 0.065, 10: 0.053}
    new = design_spectrum(Hazard(sds=0.97, sd1=0.66, tl=8), 2019)
    assert new.ordinates(list(table)) == pytest.approx(list(table.values()), abs=0.00051)
    table = {0: 0.37, 0.01: 0.41, 0.05: 0.56, 0.09: 0.71, 0.6: 0.92, 0.75: 0.89, 0.9: 0.74, 4: 0.17}
    old = design_spectrum(Hazard(sds=0.92, sd1=0.67, tl=8), 2012)
    assert old.ordinates(list(table)) == pytest.approx(list(table.values()), abs=0.0051)
    assert old.sa(10) == pytest.approx(0.067)
    assert [note.code for note in old.notes] == ["spectrum.tl_unused"]


def test_an_unknown_tl_keeps_the_safe_branch_and_says_so():
    spectrum = design_spectrum(Hazard(sds=1.0, sd1=0.6), 2019)
    assert spectrum.sa(12) == pytest.approx(0.05)
    assert [note.code for note in spectrum.notes] == ["spectrum.tl_unknown"]


@pytest.mark.parametrize(
    ("edition", "soil", "row", "coefficients"),
    [
        (2019, "SE", "SE", (0.8, 2.0, 1.1)),
        (2019, "unknown", "SE", (1.2, 2.0, 1.2)),
        (2012, "unknown", "SE", (0.9, 2.4, 0.9)),
        (2019, "SB", "SB", (0.9, 0.8, 0.9)),
        (2019, "SB-unmeasured", "SB", (1.0, 1.0, 1.0)),
    ],
)
def test_unknown_soil_and_unmeasured_rock(edition, soil, row, coefficients):
    spectrum = design_spectrum(Hazard(ss=1.6, s1=0.7, pga=0.7), edition, soil)
    assert (spectrum.site_class, spectrum.fa, spectrum.fv, spectrum.fpga) == (row, *coefficients)


@pytest.mark.parametrize(("edition", "clause"), [(2019, "5.3.1"), (2012, "5.3"), (2002, "Tabel 4")])
def test_special_soil_is_refused_with_its_clause(edition, clause):
    with pytest.raises(InputError, match=f"SF.*{clause}"):
        design_spectrum(Hazard(ss=1, s1=0.4, zone=3), edition, "tanah khusus")


def test_2002_follows_its_tables_as_rounded():
    spectrum = design_spectrum(Hazard(zone=6), 2002, "keras")
    assert spectrum.ordinates([0, 0.1, 0.2, 0.5, 0.6, 2]) == pytest.approx(
        [0.33, 0.58, 0.83, 0.83, 0.7, 0.21]
    )
    assert spectrum.mcer([1.0]) is None
    with pytest.raises(InputError, match="no class SB"):
        design_spectrum(Hazard(zone=6), 2002, "SB")


@pytest.mark.parametrize("soil", SOILS)
@pytest.mark.parametrize("zone", range(1, 7))
def test_2002_tables_agree_with_their_own_rules(zone, soil):
    """Am = 2.5 A0 and Ar = Am Tc catch a mistyped cell; the tables' rounding sets the tolerance."""
    spectrum = design_spectrum(Hazard(zone=zone), 2002, soil)
    assert spectrum.sds == pytest.approx(2.5 * spectrum.a0, abs=0.031)
    assert spectrum.sd1 == pytest.approx(spectrum.sds * spectrum.ts, abs=0.0051)


@pytest.mark.parametrize("value", [-0.5, 0, math.nan, math.inf, 80, 786, 1e9])
def test_absurd_ss_is_named_with_its_range(value):
    with pytest.raises(InputError, match=r"Ss = .* from 0\.0001 to 5 g") as refusal:
        Hazard(ss=value, s1=0.4)
    assert refusal.value.field == "ss"


def test_percent_and_gal_get_the_value_to_type():
    with pytest.raises(InputError, match=r"percent of g, enter 0\.786"):
        Hazard(ss=78.6)
    with pytest.raises(InputError, match=r"gal, enter 0\.8015"):
        Hazard(ss=786)


@pytest.mark.parametrize("period", [-0.1, math.nan, math.inf, 101])
def test_absurd_periods_are_refused(period):
    with pytest.raises(InputError, match="T = "):
        design_spectrum(Hazard(sds=1, sd1=0.5, tl=8), 2019).ordinates([0.1, period, 0.5])


@given(st.lists(st.floats(0, 30)))
def test_periods_may_come_in_any_order(periods):
    spectrum = design_spectrum(Hazard(sds=1, sd1=0.5, tl=8), 2019)
    in_order = dict(zip(sorted(periods), spectrum.ordinates(sorted(periods)), strict=True))
    assert spectrum.ordinates(periods) == [in_order[period] for period in periods]


def test_swapped_ss_and_s1_draw_a_caution():
    assert design_spectrum(Hazard(ss=0.5, s1=1.2), 2019, "SD").notes[0].code == "spectrum.s1_over_ss"


@given(st.floats(0.2, 2), st.floats(0.1, 1), st.sampled_from((6, 8, 20)), st.floats(0.001, 30))
def test_the_shape_is_that_of_another_program(sds, sd1, tl, period):
    spectrum = design_spectrum(Hazard(sds=sds, sd1=sd1, tl=tl), 2019)
    assert design_ordinates(sds, sd1, [period], tl) == [spectrum.sa(period)]
    assert spectrum.sa(period) == pytest.approx(
        float(seismic.design_response_spectrum(sds, sd1, tl)(np.array([period]))[0])
    )


@given(mapped, editions, classes, st.floats(0, 30))
def test_the_working_gives_its_own_result(hazard, edition, soil, period):
    """Each line's numbers, worked as printed, come to its value."""
    spectrum = design_spectrum(hazard, edition, soil)
    vertical = vertical_spectrum(spectrum)
    for step in [*spectrum.steps(), spectrum.step_at(period), *(vertical.steps() if vertical else [])]:
        if numbers := step.to_json("en")["numbers"]:
            expression = numbers.translate(str.maketrans({"×": "*", "−": "-", "²": "**2", ";": ","}))
            assert eval(expression) == pytest.approx(step.value, rel=3e-3), step.line()
    assert spectrum.mcer([period]) == pytest.approx([1.5 * spectrum.sa(period)])


def test_vertical_spectrum_by_hand():
    """SD at Ss 1.5: SMS 1.5, Cv 1.4. SM1 is 1.02, so half the horizontal takes over near 2 s."""
    vertical = vertical_spectrum(design_spectrum(Hazard(ss=1.5, s1=0.6), 2019, "SD"))
    expected = {0.01: 0.63, 0.0375: 1.155, 0.1: 1.68, 0.3: 1.68 * 0.5**0.75, 0.68: 0.75, 2.0: 0.255}
    assert vertical.cv == pytest.approx(1.4)
    assert [vertical.mcer(period) for period in expected] == pytest.approx(list(expected.values()))
    assert vertical.ordinates([0.1, 2.01]) == [pytest.approx(1.12), None]
    assert vertical_spectrum(design_spectrum(Hazard(ss=1.5, s1=0.6), 2012, "SD")) is None


@pytest.mark.parametrize(
    ("given", "soil", "doubt"),
    [
        # The least Fv is 0.8, so S1 = 0.6 gives SD1 of at least 0.32 on any ground, and 0.68 on SD.
        ({"sds": 0.4, "sd1": 0.15, "s1": 0.6}, None, "typed_under"),
        ({"sds": 1.0, "sd1": 0.33, "s1": 0.6}, None, None),
        ({"sds": 1.0, "sd1": 0.33, "s1": 0.6}, "SD", "typed_under"),
        ({"sds": 1.0, "sd1": 0.68, "s1": 0.6}, "SD", None),
        ({"sds": 1.0, "sd1": 0.6, "s1": 0.03}, None, "typed_over"),
        ({"sds": 1.0, "sd1": 0.06}, None, "out_of_proportion"),
        ({"sds": 0.5, "sd1": 1.0}, None, "sd1_over_sds"),
        ({"ss": 1.5, "s1": 0.06}, "SD", "out_of_proportion"),
        ({"ss": 1.5, "s1": 0.6, "pga": 0.06}, "SD", "out_of_proportion"),
    ],
)
def test_typed_values_that_cannot_go_together_draw_a_caution(given, soil, doubt):
    notes = design_spectrum(Hazard(**given), 2019, soil).notes
    assert [note.code for note in notes if note.level == "warning"] == [f"spectrum.{doubt}"] * bool(doubt)
