"""The seismic design category, and what an estimate's interval does to it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726 import SITE_CLASSES, Hazard, design_category, design_spectrum, importance_factor
from sni1726.spectra.category import RISKS, allowed_frames, category_by_sd1, category_by_sds
from sni1726.spectra.ranges import band, category_range, spectrum_range


def category(edition, site_class, risk, **hazard):
    return design_category(design_spectrum(Hazard(**hazard), edition, site_class), risk)


@pytest.mark.parametrize(
    ("site_class", "sds", "sd1", "ordinary", "essential"),
    [
        ("SC", 0.210, 0.179, "BCC", "CDD"),
        ("SD", 0.278, 0.234, "BDD", "CDD"),
        ("SE", 0.430, 0.361, "CDD", "DDD"),
    ],
)
def test_palembang(site_class, sds, sd1, ordinary, essential):
    """Sapta and Farlianti (2017), Tabel 5. Its conclusion of D on hard soil is C by its own figures."""
    for risk, expected in (("II", ordinary), ("IV", essential)):
        found = category(2012, site_class, risk, ss=0.262, s1=0.164)
        assert found.by_sds + found.by_sd1 + found.kds == expected
    assert (found.spectrum.sds, found.spectrum.sd1) == pytest.approx((sds, sd1), abs=0.001)


def test_each_lower_bound_is_inclusive():
    assert [category_by_sds(x, "II") for x in (0.1669, 0.167, 0.3299, 0.33, 0.4999, 0.5)] == list("ABBCCD")
    assert [category_by_sd1(x, "III") for x in (0.0669, 0.067, 0.1329, 0.133, 0.1999, 0.2)] == list("ABBCCD")
    assert [category_by_sds(x, "IV") for x in (0.1, 0.167, 0.33, 0.5)] == list("ACDD")


def test_a_value_on_a_limit_is_not_lost_to_floating_point():
    assert category(2012, "SB", "II", ss=0.3, s1=0.3).by_sd1 == "D"
    assert category(2019, "SC", "II", ss=0.3, s1=0.2).by_sd1 == "D"


def test_e_and_f_go_by_s1():
    assert [category(2019, "SA", risk, ss=2, s1=0.75).kds for risk in RISKS] == list("EEEF")
    assert category(2019, "SE", "IV", ss=2, s1=0.749).kds == "D"
    assert category(2019, None, "IV", sds=1.3, sd1=0.9, s1=0.8).kds == "F"
    assert [note.code for note in category(2019, None, "IV", sds=1.3, sd1=0.9).notes] == [
        "category.s1_unknown"
    ]


def test_the_shortcut_to_a_says_what_the_tables_give():
    found = category(2019, "SE", "IV", ss=0.15, s1=0.04)
    assert (found.kds, found.governs) == ("A", "shortcut")
    assert "KDS C" in found.notes[0].text("en")
    assert found.notes[0].level == "warning"
    assert category(2019, "SE", "IV", ss=0.15, s1=0.041).kds == "C"


def test_importance_frames_and_2002():
    assert [importance_factor(risk) for risk in RISKS] == [1.0, 1.0, 1.25, 1.5]
    assert [len(allowed_frames(kds)) for kds in "ABCDEF"] == [3, 3, 2, 1, 1, 1]
    assert allowed_frames("C") == ("SRPMM", "SRPMK")
    assert category(2002, "SD", "II", zone=3) is None


@given(
    st.tuples(*[st.floats(0.05, 2.0)] * 3).map(sorted),
    st.tuples(*[st.floats(0.02, 0.9)] * 3).map(sorted),
    st.sampled_from((2012, 2019)),
    st.sampled_from((*SITE_CLASSES, "unknown")),
    st.sampled_from(RISKS),
)
def test_every_hazard_inside_the_interval_stays_inside_its_ranges(ss, s1, edition, soil, risk):
    ends = {"ss_low": ss[0], "ss_high": ss[2], "s1_low": s1[0], "s1_high": s1[2]}
    hazard = Hazard(evidence="estimated", ss=ss[1], s1=s1[1], **ends)
    periods = [n / 25 for n in range(60)]
    lows, highs = band(*spectrum_range(hazard, edition, soil), periods)
    spectrum = design_spectrum(hazard, edition, soil)
    for low, sa, high in zip(lows, spectrum.ordinates(periods), highs, strict=True):
        assert low - 1e-12 <= sa <= high + 1e-12
    mildest, severest = category_range(hazard, edition, soil, risk)
    assert mildest <= design_category(spectrum, risk).kds <= severest


def test_the_greatest_sds_on_soft_soil_can_lie_inside_the_interval():
    """Under 2012, Fa Ss is 0.9 at both Ss 0.75 and 1.0, and 1.05 x 0.875 half way."""
    hazard = Hazard(evidence="estimated", ss=0.8, s1=0.3, ss_low=0.75, ss_high=1.0, s1_low=0.3, s1_high=0.3)
    low, high = spectrum_range(hazard, 2012, "SE")
    assert (low.sms, high.sms) == pytest.approx((0.9, 0.91875))


@pytest.mark.parametrize("edition", [2012, 2019])
@pytest.mark.parametrize(("s1", "risk", "kds"), [(0.74, "IV", "D"), (0.75, "II", "E"), (0.75, "IV", "F")])
def test_e_and_f_are_told_of_the_ban_on_building_over_a_fault(edition, s1, risk, kds):
    category = design_category(design_spectrum(Hazard(ss=1.8, s1=s1), edition, "SD"), risk)
    assert category.kds == kds
    assert [note.level for note in category.notes if "6.7.1" in note.text()] == ["warning"] * (kds != "D")


def test_the_relief_of_kds_a_can_be_declined():
    """On SE, SDS = 0.224 and SD1 = 0.112: B by both tables, and C in risk category IV."""
    spectrum = design_spectrum(Hazard(ss=0.14, s1=0.04), 2019, "SE")
    assert design_category(spectrum, "IV").kds == "A"
    assert [design_category(spectrum, risk, tables_only=True).kds for risk in ("II", "IV")] == ["B", "C"]


def test_small_mapped_values_earn_no_relief_beside_large_design_values():
    assert design_category(design_spectrum(Hazard(ss=0.1, s1=0.03, sds=0.8, sd1=0.5), 2019)).kds == "D"
