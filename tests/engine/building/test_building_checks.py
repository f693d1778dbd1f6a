"""Systems and their limits, regularity, drift, P-delta and load combinations, each on its edge."""

import pytest
from building_cases import codes, each, run, shear, table
from pytest import approx

from sni1726.building.provisions import PROVISIONS
from sni1726.messages import LANGUAGES


def test_the_table_of_systems():
    listed = run("systems")["systems"]
    sizes = {family: sum(system["family"] == family for system in listed) for family in "ABCDEFGH"}
    assert sizes == {"A": 18, "B": 26, "C": 12, "D": 13, "E": 8, "F": 1, "G": 6, "H": 1}
    assert len({(system["family"], system["name"]) for system in listed}) == 85
    assert {system["allowed"] for system in listed} == {None}


@pytest.mark.parametrize(
    ("system", "situation", "limit"),
    [
        ("B.4", {"kds": "D"}, 48),
        ("B.4", {"kds": "F"}, 30),
        ("B.4", {"kds": "E", "raised_limit": 1}, 72),
        ("B.4", {"kds": "F", "raised_limit": 1}, 48),
        ("B.4", {"kds": "D", "raised_limit": 1, "irregularities": "H1b"}, 48),
        ("A.7", {"kds": "D", "raised_limit": 1}, 48),
        ("A.5", {"kds": "D", "one_storey_exception": 1}, 13.7),
        ("A.5", {"kds": "D", "one_storey_exception": 1, "storey_count": 2}, 12),
        ("C.4", {"kds": "F", "one_storey_exception": 1}, 20),
        ("C.10", {"kds": "B"}, 48),
        ("B.24", {"kds": "D"}, 10),
    ],
)
def test_a_height_limit_is_inclusive(system, situation, limit):
    on, over = (
        next(row for row in run("systems", height=height, **situation)["systems"] if row["id"] == system)
        for height in (limit, limit + 0.01)
    )
    assert (on["allowed"], on["limit"], over["allowed"]) == (True, limit, False)
    assert f"limit of {limit} m" in over["reason"]


@pytest.mark.parametrize(
    "changes", [{"system": "SRPMM"}, {"system": "B.24", "s1": 0.8}, {"system": "C.12", "storey_count": 2}]
)
def test_a_system_that_is_not_allowed_still_gives_figures(changes):
    result = shear(height=8, **changes)
    assert (result["system_allowed"], result["v"]) == (False, approx(8000 / result["r"]))
    assert "systems.not_allowed" in codes(result, "warning")
    assert ("provisions.row_b24_2019" in codes(result)) == (changes["system"] == "B.24")


def test_the_use_sets_the_risk_category_and_so_the_kds():
    site = {"ss": 0.3, "s1": 0.08, "site_class": "SC"}
    assert [run("systems", use=use, **site)["kds"] for use in ("office", "worship")] == ["B", "C"]
    assert shear(use="school", risk="II")["ie"] == 1.5


@pytest.mark.parametrize(
    ("weights", "stiffnesses", "found"),
    [
        ([1000] * 3, [70, 100, 100], []),
        ([1000] * 3, [60, 100, 100], ["V1a"]),
        ([1000] * 3, [59, 100, 100], ["V1b"]),
        ([1000] * 4, [79, 100, 100, 100], ["V1a"]),
        ([1500, 1000, 100], [70, 100, 100], []),
        ([1501, 1000, 1000], [70, 100, 100], ["V2"]),
        ([1501, 1000, 1000], [200, 100, 100], []),
        ([2000, 1000], [50, 100], []),
    ],
)
def test_soft_and_heavy_storeys_are_found(weights, stiffnesses, found):
    result = shear(table(weights, stiffness_kn_m=[1000 * k for k in stiffnesses]), irregularities="none")
    assert (result["irregularities"], result["static_allowed"]) == (found, not found)


def test_redundancy_and_barred_irregularities():
    cases = ({}, {"rho": 1}, {"rho": 1, "irregularities": "H1b"}, {"sds": 0.4, "sd1": 0.15})
    assert [shear(**case)["rho"] for case in cases] == [1.3, 1, 1.3, 1]
    assert ["checks.prohibited" in codes(shear(s1=s1, irregularities="H1b")) for s1 in (0.74, 0.75)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("changes", "ratio"),
    [
        ({}, 0.02 / 1.3),
        ({"rho": 1, "risk": "III"}, 0.015),
        ({"system": "D.3", "risk": "IV"}, 0.01),
        ({"system": "A.7", "drift_row": "other"}, 0.007),
        ({"system": "A.7", "drift_row": "masonry-cantilever"}, 0.01),
        ({"system": "B.4", "drift_row": "low-rise", "storey_count": 4}, 0.025),
        ({"system": "B.4", "drift_row": "low-rise", "storey_count": 5}, 0.02),
        ({"drift_row": "low-rise", "storey_count": 1}, None),
        ({"system": None, "r": 8}, 0.02 / 1.3),
    ],
)
def test_allowable_drift(changes, ratio):
    assert shear(**changes)["drift_limit_ratio"] == approx(ratio)


def test_drift_on_its_limit_passes():
    result = shear(table([1000, 1000], displacement_m=[0.016, 0.0321]), system="B.4")
    assert each(result, "drift") == approx([0.08, 0.0805])
    assert (each(result, "drift_ok"), result["drift_ok"]) == ([True, False], False)


@pytest.mark.parametrize(
    ("system", "theta", "verdict", "factor"),
    [
        ("B.1", 0.1, "negligible", 1),
        ("B.1", 0.125, "amplify", 8 / 7),
        ("B.1", 0.126, "unstable", None),
        ("C.5", 0.095, "unstable", None),
    ],
)
def test_p_delta(system, theta, verdict, factor):
    # In a shear building θ = P / (k h).
    result = shear(table([1000], stiffness_kn_m=[10000], gravity_kn=[40000 * theta]), system=system)
    assert [result["storeys"][0][key] for key in ("theta", "p_delta", "p_delta_factor")] == approx(
        [theta, verdict, factor]
    )
    assert result["stable"] is (verdict != "unstable")


def test_theta_from_a_p_delta_analysis_is_not_amplified_twice():
    storeys = table([1000], displacement_m=[0.025], gravity_kn=[2000])
    storey = shear(storeys, system="B.1", p_delta_included=1)["storeys"][0]
    assert (storey["theta"], storey["drift"]) == approx((0.125 / 1.125, 0.1))


def test_load_combinations():
    written = {row["name"]: row["text"] for row in shear()["combinations"]}
    assert len(set(written.values())) == 16 + 24 + 16 + 24
    assert [written[name] for name in ("U1", "U16", "A1", "A9", "A17", "O1")] == [
        "1.36 D + 1 L + 1.3 Ex + 0.39 Ey",
        "0.74 D − 0.39 Ex − 1.3 Ey",
        "1.112 D + 0.91 Ex + 0.273 Ey",
        "1.084 D + 0.75 L + 0.6825 Ex + 0.2048 Ey",
        "0.488 D + 0.91 Ex + 0.273 Ey",
        "1.36 D + 1 L + 3 Ex + 0.9 Ey",
    ]
    assert {row["l"] for row in shear(half_live=1)["combinations"]} == {0, 0.5, 0.75}
    mapped = shear(sds=None, sd1=None, ss=1, site_class="SD", vertical_period=0.1)
    assert mapped["ev"] == approx(0.3 * 2 / 3 * 0.8 * 1.3 * 1.1)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_provision_has_its_words(language):
    assert len({provision.note().text(language) for provision in PROVISIONS}) == len(
        {each.note().code for each in PROVISIONS}
    )
