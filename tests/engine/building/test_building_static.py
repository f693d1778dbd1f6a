"""The equivalent lateral force, against the Banda Aceh paper and calculations by hand."""

import pytest
from building_cases import codes, each, run, shear, table
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from sni1726.building.analysis import static_analysis
from sni1726.building.model import Building
from sni1726.building.storeys import Storey
from sni1726.messages import InputError
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard

SCHOOL = {"system": "C.5", "use": "school", "height": 24, "weight": 15476.354, "period": 1.5}
OLD = {"edition": 2002, "zone": 4, "site_class": "SD", "sds": None, "sd1": None, "s1": None, "system": None}


@pytest.mark.parametrize(
    ("edition", "sds", "sd1", "vt", "cs", "v", "factor"),
    [
        (2019, 0.97, 0.66, 1340.684, 0.1086, 1680.776, 2305.970),
        (2012, 0.92, 0.67, 1306.55, 0.11, 1706.825, 2042.446),
    ],
)
def test_banda_aceh(edition, sds, sd1, vt, cs, v, factor):
    result = run("base-shear", edition=edition, sds=sds, sd1=sd1, modal_shear=vt, **SCHOOL)
    assert (result["kds"], result["ie"], round(result["t"], 3)) == ("D", 1.5, 1.139)
    assert round(result["cs"], len(str(cs)) - 2) == cs
    assert result["v"] == approx(v, rel=5e-4)
    assert 1000 * result["scale_factor"] == approx(factor, rel=1e-3)
    assert {"analysis.s1_unknown", "category.s1_unknown"} <= codes(result, "warning")
    assert not result["unverified"]


def test_banda_aceh_side_by_side():
    older = {"sds_2012": 0.92, "sd1_2012": 0.67, "modal_shear_2012": 1306.55}
    result = run("editions", sds=0.97, sd1=0.66, modal_shear=1340.684, **older, **SCHOOL)
    oldest, *known = result["editions"]
    assert (oldest["result"], oldest["reason_field"]) == (None, "zone")
    assert [column["result"]["v_design"] for column in known] == approx([1450.80, 1680.78], rel=5e-4)
    assert [change["v_modal_min_ratio"] for change in result["changes"]] == approx([1.159], abs=1e-3)


def test_an_edition_never_borrows_anothers_hazard_or_r():
    site = {"ss": 1.2, "s1": 0.5, "zone": 4, "site_class": "SD"}
    assert [c["reason_field"] for c in run("editions", **site, **SCHOOL)["editions"]] == [
        "mu",
        "ss-2012",
        None,
    ]
    assert run("editions", r_2002=8.5, **site, **SCHOOL)["editions"][0]["result"]["cs"] == approx(0.28 / 8.5)


@pytest.mark.parametrize(
    ("changes", "governs", "cs"),
    [
        ({"period": 0.5}, "basic", 0.1),
        ({"period": 0.625}, "basic", 0.1),
        ({"period": 0.8, "risk": "III"}, "upper", 0.09765625),
        ({"height": 100, "period": 3}, "lower", 0.0352),
        ({"sds": 0.2, "sd1": 0.1, "s1": 0.1, "height": 100, "period": 3}, "lower", 0.01),
        ({"s1": 0.6, "height": 100, "period": 3}, "lower_s1", 0.0375),
        ({"s1": 0.599, "height": 100, "period": 3}, "lower", 0.0352),
        ({"system": None, "r": 1, "height": 500, "period": 5, "tl": 4}, "upper", 0.08),
        ({"system": None, "r": 1, "height": 500, "period": 5, "tl": 4, "edition": 2012}, "upper", 0.1),
    ],
)
def test_each_bound_on_cs(changes, governs, cs):
    result = shear(**changes)
    assert (result["cs_governs"], result["cs"], result["v"]) == (governs, approx(cs), approx(10000 * cs))


@pytest.mark.parametrize(
    ("changes", "ta"),
    [
        ({}, 0.6907),
        ({"system": "C.1"}, 0.7954),
        ({"system": "B.1"}, 0.6913),
        ({"system": "D.3"}, 0.4615),
        ({"frame": "other"}, 0.4615),
        ({"system": None, "r": 8}, 0.4615),
        ({"ta_method": "storeys", "storey_count": 12, "height": 36}, 1.2),
        # Cw = 100/400 × 2 × 1.25 / (1 + 0.83 × 16) = 0.043768
        (
            {
                "system": "B.4",
                "ta_method": "walls",
                "base_area": 400,
                "wall_areas": "1.25,1.25",
                "wall_lengths": "5,5",
            },
            0.05545,
        ),
    ],
)
def test_approximate_period(changes, ta):
    result = shear(**changes)
    assert result["ta"] == result["t"] == approx(ta, rel=2e-4)


@pytest.mark.parametrize(("sd1", "cu"), [(0.05, 1.7), (0.15, 1.6), (0.175, 1.55), (0.2, 1.5), (0.3, 1.4)])
def test_the_period_is_capped_but_never_raised(sd1, cu):
    assert shear(sd1=sd1, period=2)["t"] == approx(cu * 0.69074, rel=1e-4)
    assert shear(sd1=sd1, period=0.3)["t"] == 0.3


def test_storey_forces():
    result = shear(table([1000, 1000, 500]), period=0.5)
    assert each(result, "force") == approx([500 / 9, 1000 / 9, 750 / 9])
    assert each(result, "shear") == approx([250, 1750 / 9, 750 / 9])
    assert each(result, "overturning") == approx([19000 / 9, 10000 / 9, 3000 / 9])
    assert each(result, "over_35_percent") == [True, True, False]
    assert [shear(height=100, period=t)["k"] for t in (0.5, 1.5, 2.5, 3)] == [1, 1.5, 2, 2]


def test_the_scale_factor_never_scales_down():
    assert shear()["scale_factor"] == shear(modal_shear=1500)["scale_factor"] == approx(9.80665 / 8)


def test_the_low_rise_cap_needs_every_condition():
    low = {
        "sds": 1.2,
        "sd1": 0.7,
        "period": 0.5,
        "storey_count": 5,
        "rho": 1,
        "irregularities": "none",
        "low_rise_cap": 1,
    }
    assert (shear(**low)["cs"], shear(**low)["ev"]) == approx((0.125, 0.2))
    assert "analysis.low_rise_used" in codes(shear(**low), "warning")
    assert shear(**low | {"sds": 1.6})["sds_used"] == approx(1.12)
    assert shear(**low | {"sds": 0.9})["sds_used"] == 0.9
    unmet = {
        "low_rise_cap": 0,
        "period": 0.501,
        "storey_count": 6,
        "rho": None,
        "irregularities": None,
        "risk": "III",
        "site_class": "SE",
    }
    for name, value in unmet.items():
        assert shear(**low | {name: value})["sds_used"] == 1.2, name
    older = shear(
        **low | {"edition": 2012, "sds": None, "sd1": None, "ss": 2.1, "s1": 0.7, "site_class": "SD"}
    )
    assert (older["sds_used"], older["ev"]) == approx((1.0, 0.28))
    assert not older["unverified"]


def test_the_short_period_kds_exception():
    site = {"sds": 0.4, "sd1": 0.25, "s1": 0.2, "system": "C.6", "height": 8}
    assert (shear(**site)["kds"], shear(**site)["system_allowed"]) == ("D", False)
    assert "analysis.short_period_offer" in codes(shear(**site))
    site["short_period_kds"] = 1
    assert (shear(**site)["kds"], shear(**site)["system_allowed"], shear(**site)["rho"]) == ("C", True, 1)
    for unmet in ({"period": 0.625}, {"s1": None}, {"height": 15, "ta_method": "storeys", "storey_count": 5}):
        assert shear(**site | unmet)["kds"] == "D"


def test_kds_a_gives_its_one_percent():
    result = shear(table([1000, 500]), sds=0.1, sd1=0.05, s1=0.05, system="C.7")
    assert (result["kds"], result["system_allowed"], result["v_kds_a"]) == ("A", True, 15)
    assert each(result, "force_kds_a") == [10, 5]


@pytest.mark.parametrize(
    ("changes", "allowed"),
    [
        ({}, None),
        ({"sds": 0.4, "sd1": 0.15, "irregularities": "H1b"}, True),
        ({"storey_count": 2, "irregularities": "V2"}, True),
        ({"storey_count": 2, "irregularities": "V2", "risk": "III"}, False),
        ({"height": 48.8, "irregularities": "h2, V4", "period": 2.2}, True),
        ({"height": 48.9, "irregularities": "H2"}, False),
        ({"height": 60, "irregularities": "none", "period": 2.18}, True),
        ({"height": 60, "irregularities": "none", "period": 2.1875}, False),
    ],
)
def test_whether_the_static_method_is_allowed(changes, allowed):
    assert shear(**changes)["static_allowed"] is allowed


def test_2002():
    result = shear(**OLD, mu=5.3, period=1, use="hospital", storey_count=5, modal_shear=500)
    assert (result["r"], result["ie"], result["kds"], result["combinations"]) == (8.5, 1.4, None, [])
    assert (result["v"], result["v_design"], result["cv"]) == approx((691.765, 553.412, 0.2352), rel=1e-5)
    assert "analysis.too_flexible" in codes(result, "warning")
    assert result["unverified"] == ["zeta_2002", "psi_2002"]
    assert shear(**OLD, mu=2.5, importance="monument", existing=1)["cs"] == approx(0.7 * 1.28 / 4)
    assert shear(**OLD | {"system": "C.3"}, period=0.1)["cs"] == approx(0.7 / 6)


def test_2002_top_force_and_rayleigh_period():
    storeys = table([1000, 1000], height=4.5)
    assert each(shear(storeys, **OLD, r=7, plan_width=3), "force") == approx([60, 140])
    assert each(shear(storeys, **OLD, r=7, plan_width=3.01), "force") == approx([200 / 3, 400 / 3])
    one = shear(table([981], stiffness_kn_m=[10000]), **OLD, r=7)
    assert one["t"] == approx(0.63)
    assert (each(one, "drift"), each(one, "service_limit")) == (
        approx([4.9 * 0.42 / 0.63 / 7 * 0.0981]),
        approx([0.12 / 7]),
    )


@pytest.mark.parametrize(
    "changes",
    [
        *({"height": value} for value in (0, -3, "nan", "inf", 24000, None)),
        *({"weight": value} for value in (0, "15.476", "banyak")),
        *({"storey_count": value} for value in (2.5, "nan", 0)),
        {"period": 0},
        {"modal_shear": 0},
        {"r": 80, "system": None},
        {"r": 8},
        {"system": "C.13"},
        {"system": None},
        {"rho": 1.2},
        {"irregularities": "H7"},
        {"frame": "steel-moment"},
        {"ta_method": "storeys", "storey_count": 7},
        {"ta_method": "walls"},
        {"vertical_period": 0.1},
    ],
)
def test_bad_input_names_its_field(changes):
    with pytest.raises(InputError) as caught:
        shear(**changes)
    assert caught.value.field == next(iter(changes)).replace("_", "-")
    assert caught.value.message.text("id") != str(caught.value)


def test_a_height_in_millimetres_is_named_with_its_range():
    with pytest.raises(InputError, match=r"24000 .* 0\.5 to 1000 m"):
        shear(height=24000)


@given(
    st.lists(st.floats(10, 1e5), min_size=1, max_size=12),
    st.floats(0.05, 2),
    st.floats(0.05, 1.5),
    st.floats(0.05, 5),
)
def test_forces_add_up_and_a_longer_period_never_raises_v(weights, sds, sd1, period):
    storeys = tuple(Storey(str(i), 3.0 * i, weight) for i, weight in enumerate(weights, start=1))
    spectrum = design_spectrum(Hazard(sds=sds, sd1=sd1), 2019)
    stiff, soft = (
        static_analysis(Building(storeys=storeys, r=5, period=t), spectrum) for t in (period, 2 * period)
    )
    assert sum(stiff.loads.forces) == approx(stiff.static.v)
    assert stiff.loads.moments[0] == approx(
        sum(f * s.elevation for f, s in zip(stiff.loads.forces, storeys, strict=True))
    )
    assert 0.0099 * sum(weights) <= soft.static.v <= stiff.static.v * (1 + 1e-6)


@pytest.mark.parametrize(("high", "warned"), [(0.59, False), (0.7, True)])
def test_an_estimate_whose_interval_reaches_the_s1_bound_says_so(high, warned):
    hazard = Hazard(evidence="estimated", ss=1.2, s1=0.55, s1_low=0.5, s1_high=high)
    tower = Building(height=300, weight=1e5, r=6)
    notes = static_analysis(tower, design_spectrum(hazard, 2019, "SC")).record.notes
    assert any(note.code == "analysis.s1_interval" and "0.700" in note.text() for note in notes) is warned
