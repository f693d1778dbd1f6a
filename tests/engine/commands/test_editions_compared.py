"""One building under each edition."""

import pytest

from spektra_app.commands import run
from spektra_app.options import Options

TOWER = {"ss": "1.25", "s1": "0.5", "zone": "4", "site-class": "SD", "system": "C.5", "r-2002": "8.5"}
TOWER |= {"use": "office", "height": "60", "weight": "100000"}


def test_a_tall_building_is_not_compared_with_the_plateau_of_2002():
    result = run("editions", Options(TOWER))
    assert [change["v_ratio"] for change in result["changes"]] == [None]
    assert "analysis.change_needs_period" in [note["code"] for note in result["notes"]]


def test_with_a_period_its_force_has_risen():
    (change,) = run("editions", Options({**TOWER, "period": "2"}))["changes"]
    # SD1 / (T R) with SD1 = 2/3 x 1.8 x 0.5, over Ar / (T R) with Ar = 0.42.
    assert change["v_ratio"] == pytest.approx((0.6 / 8) / (0.42 / 8.5))
