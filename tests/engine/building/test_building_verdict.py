"""The overall verdict, and what leads to it: irregularities, scaled drifts, reliefs and diaphragms."""

import pytest
from building_cases import codes, each, run, shear, table
from pytest import approx

from sni1726 import Hazard, InputError, design_spectrum
from sni1726.building.analysis import static_analysis
from sni1726.building.model import IRREGULARITIES, Building, ModelResults
from sni1726.building.storeys import Storey

SITES = {
    "A": {"sds": 0.1, "sd1": 0.05, "s1": 0.05},
    "B": {"sds": 0.25, "sd1": 0.1, "s1": 0.08},
    "C": {"sds": 0.4, "sd1": 0.15, "s1": 0.12},
    "D": {"sds": 0.8, "sd1": 0.5, "s1": 0.4},
    "E": {"sds": 1.1, "sd1": 0.9, "s1": 0.8},
    "F": {"sds": 1.1, "sd1": 0.9, "s1": 0.8, "risk": "IV"},
}
SOFT = table([3000] * 4 + [2000], displacement_mm=[12, 14.5, 16.6, 18.2, 19])
TALL = table([8000] * 20, displacement_mm=[9.5 * i for i in range(1, 21)])
NEAR_FAULT = {"sds": 1.2, "sd1": 0.85, "s1": 0.85, "period": 3.2, "modal_shear": 5600}
SPECTRUM = design_spectrum(Hazard(**SITES["D"]), 2019)


def effects(result):
    return {reason["code"].removeprefix("verdict."): reason["effect"] for reason in result["reasons"]}


@pytest.mark.parametrize("kds", SITES)
def test_the_irregularities_that_bar_a_tall_building(kds):
    """7.3.3.1 and 7.3.3.2."""
    severe = {"H1b", "V1b", "V5a", "V5b"}
    expected = {"A": set(), "E": severe, "F": severe}.get(kds, {"V5b"})
    verdicts = {kind: shear(**SITES[kds], irregularities=kind)["permitted"] for kind in IRREGULARITIES}
    assert verdicts == {kind: kind not in expected for kind in IRREGULARITIES}


@pytest.mark.parametrize(
    ("changes", "permitted"),
    [
        ({"irregularities": "none"}, True),
        ({}, None),
        ({"storey_count": 1, "height": 4}, True),
        ({"storey_count": 1, "height": 4, **SITES["E"]}, None),
        ({"irregularities": "none", "system": None, "r": 8}, None),
        ({"irregularities": "none", "system": "C.6"}, False),
        ({"irregularities": "V5b", "system": None, "r": 8}, False),
        ({"irregularities": "none", "system": "C.12", "height": 8}, None),
        ({"irregularities": "V5b", **SITES["C"], "height": 8, "storey_count": 2}, True),
        ({"irregularities": "V5b", **SITES["C"], "height": 8}, None),
        ({"irregularities": "V5b", **SITES["C"], "weak_storey_overstrength": 1}, True),
        ({"irregularities": "V5b", "weak_storey_overstrength": 1}, False),
        ({"irregularities": "H1b", "s1": None}, None),
        ({"irregularities": "H1b", "s1": None, "sd1": 0.3}, True),
        ({**SITES["A"], "system": "C.7"}, True),
    ],
)
def test_the_verdict_is_open_only_where_something_unstated_could_change_it(changes, permitted):
    assert shear(**changes)["permitted"] is permitted


def test_one_irregularity_found_does_not_rule_out_the_others():
    result = shear(table([1000, 2000, 1000, 1000]))
    assert (result["irregularities"], result["permitted"]) == (["V2"], None)
    assert "V5b" in result["unchecked_irregularities"]


def test_an_estimate_that_may_reach_a_category_that_bars_the_system():
    hazard = Hazard(evidence="estimated", ss=0.3, s1=0.08, ss_low=0.2, ss_high=0.5, s1_low=0.05, s1_high=0.2)
    building = Building(system="C.6", height=10, weight=1000, irregularities="none")
    analysis = static_analysis(building, design_spectrum(hazard, 2019, "SD"))
    assert (analysis.kds, analysis.permitted) == ("B", None)


def test_checks_that_were_not_made_and_the_fault_ban_are_said():
    result = shear(**SITES["E"], irregularities="none")
    assert effects(result) == {
        "active_fault": "condition",
        "drift_unchecked": "unchecked",
        "stability_unchecked": "unchecked",
    }
    assert any("active fault" in note["message"] for note in result["notes"])


def test_2002_is_never_called_permitted():
    old = {"edition": 2002, "zone": 4, "site_class": "SD", "r": 8.5, "height": 20, "weight": 1e4}
    assert run("base-shear", **old)["permitted"] is None
    assert run("base-shear", **old, storey_count=5, period=0.9)["permitted"] is False


@pytest.mark.parametrize(
    ("kind", "kds", "clauses"),
    [
        ("H1a", "B", ["7.7.3"]),
        ("H1a", "C", ["7.7.3", "7.8.4.2", "7.8.4.3", "7.8.6, 7.12.1"]),
        ("H1b", "B", ["7.7.3", "7.8.4.2"]),
        ("H2", "C", ["7.3.2.1"]),
        ("H2", "D", ["7.3.3.4", "7.6, Tabel 16"]),
        ("H5", "C", ["7.5.3", "7.7.3"]),
        ("V4", "B", ["7.3.3.3"]),
        ("V5b", "C", ["7.3.3.2"]),
        ("V1b", "E", ["7.3.3.1", "7.6, Tabel 16"]),
    ],
)
def test_consequences_as_tabel_13_and_14_list_them(kind, kds, clauses):
    assert [row["clause"] for row in shear(**SITES[kds], irregularities=kind)["consequences"]] == clauses


def test_displacements_show_a_soft_storey_as_stiffnesses_do():
    by_sway = shear(SOFT, **SITES["E"], irregularities="none")
    stiffnesses = [storey["shear"] / storey["drift_elastic"] for storey in by_sway["storeys"]]
    by_stiffness = shear(table([3000] * 4 + [2000], stiffness_kn_m=stiffnesses), **SITES["E"])
    for result in (by_sway, by_stiffness):
        assert (result["irregularities"], result["permitted"]) == (["V1b"], False)
        assert result["consequences"][0]["storeys"] == ["1"]


@pytest.mark.parametrize(
    ("weights", "sway", "kds", "found"),
    [
        ([1000, 2000, 1000, 1000], [5.2, 9.2, 13, 14], "E", []),
        ([1000, 2000, 1000, 1000], [5.3, 9.3, 13, 14], "E", ["V1a", "V1b", "V2"]),
        ([1000, 1000], [10, 12], "D", []),
        ([1000, 1000], [10, 12], "E", ["V1b"]),
        ([1000] * 3, [0, 5, 8], "D", []),
        ([1000] * 3, [5, 5, 8], "D", ["V1b"]),
    ],
)
def test_the_waivers_by_displacements(weights, sway, kds, found):
    result = shear(table(weights, displacement_mm=sway), **SITES[kds], irregularities="none")
    assert result["irregularities"] == found


def test_even_stiffnesses_do_not_hide_what_the_displacements_show():
    both = table([1000] * 4, stiffness_kn_m=[1e5] * 4, displacement_mm=[12, 14, 16, 17])
    assert shear(both)["irregularities"] == ["V1b"]


def test_modal_displacements_take_the_scale_that_is_stated():
    scale = 0.5 * 0.85 / 8 * 160_000 / 5600
    modal, static = (shear(TALL, **NEAR_FAULT, displacements=run) for run in ("modal", None))
    assert each(modal, "drift")[-1] == approx(9.5e-3 * 5.5 * scale)
    assert (modal["drift_ok"], modal["permitted"]) == (False, False)
    assert each(static, "drift")[-1] == approx(9.5e-3 * 5.5)
    assert codes(modal, "warning") & codes(static) >= {"category.active_fault_2019"}
    assert "analysis.drifts_scaled" in codes(modal, "warning") - codes(static)
    assert "analysis.drifts_not_scaled" in codes(static, "warning") - codes(modal)
    # The scale is on drift and shear alike, so θ is that of the run.
    assert each(modal, "theta")[0] == approx(160_000 * 9.5e-3 / (5600 * 4))


def test_a_shear_under_eq_35_is_warned_of_though_eq_34_governs():
    result = shear(TALL, **(NEAR_FAULT | {"s1": 0.84}), displacements="modal")
    assert (result["cs_governs"], result["drift_scale"]) == ("lower", 1)
    assert "analysis.under_s1_shear" in codes(result, "warning")
    enough = shear(TALL, **(NEAR_FAULT | {"s1": 0.84, "modal_shear": 8400}))
    assert "analysis.under_s1_shear" not in codes(enough)


def test_modal_displacements_need_their_base_shear():
    with pytest.raises(InputError) as caught:
        shear(TALL, displacements="modal")
    assert caught.value.field == "modal-shear"


def test_another_edition_scales_the_displacements_by_its_own_shears():
    result = run("editions", SOFT, **SITES["D"], sds_2012=1.6, sd1_2012=1.0, system="C.5")
    older, own = (column["result"] for column in result["editions"][1:])
    assert each(own, "drift_elastic")[0] == approx(0.012)
    assert each(older, "drift_elastic") == approx([2 * drift for drift in each(own, "drift_elastic")])
    assert older["irregularities"] == ["V1b"]


def test_allowable_stress_with_overstrength():
    """4.2.3.3, with Ev = 0.16 D and Ω0 = 3."""
    result = shear()
    rows = {row["name"]: [row[key] for key in ("d", "l", "ex", "ey")] for row in result["combinations"]}
    assert rows["AO1"] == approx([1.112, 0, 2.1, 0.63])
    assert rows["AO9"] == approx([1.084, 0.75, 1.575, 0.4725])
    assert rows["AO17"] == approx([0.488, 0, 2.1, 0.63])
    assert "checks.foundation" in codes(result)
    assert "checks.foundation_no_omega0" in codes(shear(system=None, r=8), "warning")


@pytest.mark.parametrize(
    ("use", "live"), [("office", 0.5), (None, 0.5), ("assembly", 1), ("worship", 1), ("warehouse", 1)]
)
def test_half_live_load_yields_to_the_use(use, live):
    assert shear(use=use, half_live=1)["combinations"][0]["l"] == live


def test_other_reliefs_yield_to_the_use():
    shed = {"system": "A.5", "height": 13, "storey_count": 1, "one_storey_exception": 1}
    assert [shear(**shed, use=use)["system_allowed"] for use in ("warehouse", "office")] == [True, False]
    old = {"edition": 2002, "zone": 4, "site_class": "SD", "r": 8.5, "height": 20, "weight": 1e4}
    assert run("base-shear", **old, use="hospital", importance="general")["ie"] == 1.4


def test_the_relief_of_kds_a_can_be_declined_for_a_building():
    quiet = {
        "ss": 0.14,
        "s1": 0.04,
        "site_class": "SE",
        "risk": "IV",
        "system": "C.7",
        "height": 9,
        "weight": 1e3,
    }
    relieved, declined = (run("base-shear", **quiet, tables_only_kds=flag) for flag in (None, 1))
    assert (relieved["kds"], relieved["permitted"]) == ("A", True)
    assert (declined["kds"], declined["permitted"]) == ("C", False)
    assert "category.shortcut" not in codes(declined)


def test_diaphragm_forces_between_their_bounds():
    result = shear(table([12000, 4000, 2500, 1000]), system=None, r=5.5)
    assert each(result, "diaphragm_force") == approx([1920, 936.45, 739.64, 320], abs=0.01)
    assert "checks.diaphragm_analysis_force" in codes(result)


def modelled(gravity=None, stated="none", **results):
    storeys = [Storey(str(i), 4.0 * i, 1000, stiffness=1e5, gravity=gravity) for i in (1, 2, 3)]
    building = Building(storeys=storeys, system="C.5", irregularities=stated, model=ModelResults(**results))
    return static_analysis(building, SPECTRUM)


def test_a_models_own_drifts_and_shears_are_used():
    analysis = modelled(1200, drifts=[0.004, 0.004, -0.012], shears=[300, 250, 150], ax=[1.0, None, 1.2])
    assert [storey.drift for storey in analysis.storeys] == approx([0.022, 0.022, 0.066])
    assert analysis.storeys[0].theta == approx(3600 * 0.004 / (300 * 4))
    assert [storey.ax for storey in analysis.storeys] == [1.0, None, 1.2]
    assert (analysis.drift_ok, analysis.permitted) == (False, False)


def test_what_a_model_lacks_is_not_checked():
    assert modelled().drift_ok is None
    assert modelled(drifts=[0.004] * 3, shears=[300, 250, 150]).stable is None
    assert modelled(1200, drifts=[0.004] * 3).stable is None
    with pytest.raises(InputError):
        modelled(drifts=[0.004])


def test_irregularities_that_are_only_partly_known():
    analysis = modelled(None, None, irregularities={"H1a": ["2"]}, unchecked={"V5b"})
    assert (analysis.static.irregularities, analysis.permitted) == ({"H1a"}, None)
    assert modelled(unchecked={"H2"}).permitted is True
    assert modelled(unchecked={"V3"}).static.allowed is None


@pytest.mark.parametrize(("system", "allowed"), [("C.6", None), ("C.5", True)])
def test_design_values_too_small_for_their_s1_permit_only_what_s1_would(system, allowed):
    """SD1 = 0.15 reads as KDS C, which allows C.6. But S1 = 0.6 means at least 0.32, and so KDS D."""
    result = shear(sds=0.4, sd1=0.15, s1=0.6, system=system, irregularities="none")
    assert (result["kds"], result["permitted"]) == ("C", None)
    assert next(check["passed"] for check in result["checks"] if check["key"] == "system") is allowed
    assert "spectrum.typed_under" in codes(result, "warning")
