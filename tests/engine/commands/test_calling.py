"""Running a command from a program."""

import numpy as np
import pytest

from sni1726 import InputError
from spektra_app.commands import run
from spektra_app.options import Options

SITE = {"ss": 1.5, "s1": 0.6, "site-class": "SD"}  # Fa = 1.0 and Fv = 1.7


def test_numbers_lists_and_truth_values_serve_for_text():
    given = SITE | {"edition": 2019, "periods": np.array([0.5, 2]), "vertical": False, "risk": 4}
    result = run("spectrum", Options(given))
    assert result["sa"] == pytest.approx([1.0, 0.34])
    assert (result["vertical"], result["risk"]) == (None, "IV")


def test_a_programs_number_is_never_taken_for_thousands():
    building = SITE | {"r": 8, "height": 10}
    assert run("base-shear", Options(building | {"weight": 980.665}))["weight"] == 980.665
    assert (
        run("base-shear", Options(building | {"weight": 9000, "modal-shear": 893.125}))["v_modal"] == 893.125
    )
    with pytest.raises(InputError, match="thousands"):
        run("base-shear", Options(building | {"weight": "980.665"}))


@pytest.mark.parametrize(("typed", "meant"), [("site_class", "site-class"), ("rsik", "risk")])
def test_a_misspelt_option_is_refused(typed, meant):
    with pytest.raises(InputError, match=f"Did you mean “{meant}”") as refusal:
        run("spectrum", Options(SITE | {typed: "IV"}))
    assert refusal.value.field == typed


def test_another_commands_option_is_passed_over():
    assert run("spectrum", Options(SITE | {"height": "12"}))["sds"] == pytest.approx(1.0)


def test_a_place_needs_the_atlas():
    with pytest.raises(InputError, match="atlas's data"):
        run("spectrum", Options({"place": "Padang", "site-class": "SD"}))
