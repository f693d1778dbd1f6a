"""Where 2012 differs from 2019 for buildings. Expected values are worked by hand from each edition's text."""

import math

import pytest
from pytest import approx

from sni1726 import (
    Building,
    Hazard,
    InputError,
    Storey,
    design_spectrum,
    special_soil_spectrum,
    static_analysis,
)
from spektra_app import commands
from spektra_app.options import Options

WALLS = {"system": "B.4", "height": 30, "weight": 48000, "ta_method": "walls", "base_area": 600}
TWO = {"wall_areas": [2.4, 2.4], "wall_lengths": [8, 8]}
FRAME = {"system": "C.5", "height": 20, "weight": 22000, "irregularities": "none"}


def analysed(edition, ss=1.0, s1=0.3, soil="SD", **given):
    return static_analysis(Building(**given), design_spectrum(Hazard(ss=ss, s1=s1), edition, soil))


def said(analysis):
    return {note.code: note.text() for note in analysis.notes}


def test_the_wall_period_has_its_own_constant_and_no_height_limit():
    found = analysed(2012, **WALLS, **TWO)
    assert (found.t, found.v) == approx((0.74027, 3890.5), rel=1e-4)
    assert analysed(2012, **WALLS | {"height": 40}, **TWO).t > found.t
    with pytest.raises(InputError, match=r"36\.6"):
        analysed(2019, **WALLS | {"height": 40}, **TWO)


def test_each_wall_takes_its_own_height():
    terms = 2.4 / (1 + 0.83 * (30 / 8) ** 2) + 4 * 2.4 / (1 + 0.83 * (15 / 8) ** 2)
    assert analysed(2012, **WALLS, **TWO, wall_heights=[30, 15]).t == approx(0.186 / math.sqrt(terms / 6))
    assert "building.wall_heights_unused" in said(analysed(2019, **WALLS, **TWO, wall_heights=[30, 15]))
    for heights in ([30], [30, 31]):
        with pytest.raises(InputError, match="wall-heights"):
            analysed(2012, **WALLS, **TWO, wall_heights=heights)


def test_the_misprinted_wall_constant_of_2019_earns_no_relief():
    found = analysed(2019, ss=0.2, s1=0.2, soil="SC", **WALLS, **TWO, short_period_kds=True)
    assert found.t == approx(0.00058 / 0.0062 * 0.74027, rel=1e-4)
    assert found.static.k == approx(1 + (0.74027 - 0.5) / 2, rel=1e-4)
    # Ts is 0.64 s here, and SDS alone would give KDS C.
    assert analysed(2019, ss=0.45, s1=0.2, soil="SD", **WALLS, **TWO, short_period_kds=True).kds == "D"
    low = {"storey_count": 5, "irregularities": "none", "rho": 1, "low_rise_cap": True}
    for period in (None, 0.7):
        assert analysed(2019, ss=2.0, s1=0.6, **WALLS, **TWO, **low, period=period).static.sds_used == approx(
            4 / 3
        )


def test_nor_does_it_earn_the_exception_for_liquefiable_soil():
    spectrum = special_soil_spectrum(Hazard(ss=1.0, s1=0.3), 2019, "liquefiable")
    with pytest.raises(InputError, match=r"0\.740 s"):
        static_analysis(Building(**WALLS, **TWO), spectrum)


def test_every_storey_needs_three_metres_for_the_period_by_storeys():
    storeys = [Storey(str(n), elevation, 3000) for n, elevation in enumerate((4.5, 7.1, 10.6), 1)]
    assert analysed(2019, system="C.5", storeys=storeys, ta_method="storeys").t == approx(0.3)
    with pytest.raises(InputError, match="every one at least 3 m"):
        analysed(2012, system="C.5", storeys=storeys, ta_method="storeys")


def test_modal_drifts_are_scaled_by_the_s1_bound_whichever_bound_sets_v():
    tall = FRAME | {"height": 80, "weight": 160000, "period": 3.2, "modal_shear": 4600}
    found = analysed(2012, ss=1.8, s1=0.7, **tall)
    assert found.static.cs.governs == "lower"
    assert found.scaling.drift_scale == approx(0.85 * 0.5 * 0.7 / 8 * 160000 / 4600)
    assert analysed(2012, ss=1.8, s1=0.55, **tall).scaling.drift_scale == 1


@pytest.mark.parametrize(("stated", "risks"), [({}, ["III", "IV"]), ({"risk": "IV"}, ["IV", "IV"])])
@pytest.mark.parametrize("own", ["2012", "2019"])
def test_a_place_of_worship_is_in_each_editions_own_category(own, stated, risks):
    values = {
        f"{name}-{year}": value for name, value in (("ss", "1"), ("s1", "0.4")) for year in (2012, 2019)
    }
    values |= {"edition": own, "site-class": "SD", "system": "C.5", "height": "9", "weight": "900"}
    result = commands.run("editions", Options({**values, "use": "worship", **stated}))
    assert [column["result"]["risk"] for column in result["editions"][1:]] == risks


def test_the_notes_on_loads_are_those_of_2012():
    notes = said(analysed(2012, ss=0.18, s1=0.1, soil="SB", **FRAME, half_live=True))
    assert "0.125" in notes["checks.ev_optional_by_sds"]
    assert " 5 kPa" in notes["checks.half_live"]
    assert {"checks.foundation_ordinary", "checks.h5_asymmetry"} <= notes.keys()


def test_foundations_take_the_ordinary_combinations():
    listed = analysed(2012, **FRAME).to_json()["combinations"]
    assert {each["method"] for each in listed if each["foundation"]} == {"strength", "allowable"}


@pytest.mark.parametrize(
    ("given", "allowed"),
    [
        # T = 1.40 s is over 3.5 Ts = 1.08 s, though the building is under 48.8 m.
        (FRAME | {"ss": 1.25, "s1": 0.25, "soil": "SC", "height": 44}, [False, True]),
        (FRAME | {"soil": "SE", "system": "D.3", "height": 70, "irregularities": "H2"}, [True, False]),
        (FRAME | {"irregularities": "V2"}, [False, False]),
        (FRAME | {"system": "A.15", "height": 12, "irregularities": "V2"}, [True, False]),
    ],
)
def test_when_the_static_method_is_allowed(given, allowed):
    assert [analysed(edition, **given).static.allowed for edition in (2012, 2019)] == allowed


def test_what_irregularities_require():
    found = analysed(2012, **FRAME | {"irregularities": "H1b,H4"}, rho=1)
    rules = {each.rule: each.clause for each in found.consequences}
    assert {"transfer_by_rho", "redundancy_by_reading"} <= rules.keys() - {"transfer", "redundancy"}
    assert (rules["static_period"], found.static.rho) == ("7.6, Tabel 13", 1.3)
    assert "provisions.rho_torsion_2012" in said(found)


def test_a_regular_building_has_accidental_torsion_and_the_rule_on_faults():
    checks = analysed(2012, ss=1.9, s1=0.8, **FRAME).to_json()["checks"]
    assert {"7.8.4.2", "6.7.1"} <= {check["clause"] for check in checks}


def test_the_wall_frame_system_asks_nothing_of_its_walls():
    result = analysed(2012, ss=0.2, s1=0.05, soil="SC", **FRAME | {"system": "F.1"}).to_json()
    assert "75%" not in str(result)
