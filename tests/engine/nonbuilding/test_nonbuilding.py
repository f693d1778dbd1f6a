"""Non-building structures. Expected values are worked out apart from the product."""

import math
import random

import numpy as np
import pytest

from sni1726 import Hazard, InputError, design_spectrum
from sni1726.nonbuilding.shear import Level, nonbuilding_shear
from sni1726.nonbuilding.table import STRUCTURES, find_structure
from spektra_app import commands
from spektra_app.options import Options

CHIMNEY = {"sds": "0.75", "sd1": "0.5", "s1": "0.4", "structure": "NN.15", "risk": "III"}
CHIMNEY |= {"weight": "600", "height": "30", "period": "0.9"}


def shear(structure, sds=0.75, sd1=0.5, s1=0.4, tl=None, **given):
    spectrum = design_spectrum(Hazard(sds=sds, sd1=sd1, s1=s1, tl=tl), 2019, None)
    return nonbuilding_shear(spectrum, structure, **{"weight": 1000, "height": 9, "period": 1} | given)


def codes(found):
    return {note.code: note.level for note in found.notes}


def test_the_tables_as_printed():
    """R in Tabel 28 and 29 of the standard's text, row by row."""
    printed = (
        "4 3 2.5 3 3.25 3 1 3 6 3.25 2.5 1.5 8 8 4.5 2.5 1.5 5 3 0.8 3.5 2.5 1 3 0.8 "
        "3 2 3 3 2.5 2 3.25 1.5 1.5 3 3 2 1.25 2 2 2 3 2 3 3 1.5 3.5 3.5 3 1.5 1.5 1.5 3 1.5 2 2 2 "
        "1.25 3 1.25"
    )
    assert [row.r for row in STRUCTURES] == list(map(float, printed.split()))
    for row in STRUCTURES:
        assert all(find_structure(row.name.text(language))[0] == row for language in ("id", "en"))


@pytest.mark.parametrize(
    ("structure", "given", "governs", "cs"),
    [
        ("NN.15", {"period": 0.059, "risk": "III"}, "rigid", 0.3 * 0.75 * 1.25),
        ("NB.13", {"period": 0.01}, "rigid", 0.3 * 0.75),
        ("NN.15", {"period": 0.06}, "basic", 0.75 / 2),
        ("NN.15", {"period": 2}, "upper", 0.5 / (2 * 2)),
        ("NN.25", {"period": 7, "tl": 6}, "upper", 0.5 * 6 / (49 * 1.5)),
        ("NN.24", {"period": 6, "sds": 0.4, "sd1": 0.2}, "lower", 0.03),
        ("NB.13", {"period": 6, "sds": 0.4, "sd1": 0.2}, "lower", 0.044 * 0.4),
        ("NN.24", {"period": 3, "s1": 0.6}, "lower_s1", 0.8 * 0.6 / 3),
        ("NB.1", {"period": 3, "s1": 0.6}, "lower_s1", 0.5 * 0.6 / 4),
        ("NN.14", {"period": 3, "s1": 0.6}, "lower_s1", 0.5 * 0.6 / 2),
        ("NN.4", {"period": 9, "sds": 0.2, "sd1": 0.1, "reference_standard": True}, "lower", 0.01),
        ("C.5", {"period": 0.3}, "basic", 0.75 / 8),
    ],
)
def test_each_rule_that_can_govern(structure, given, governs, cs):
    found = shear(structure, **given)
    assert (found.governs, found.cs, found.v) == (governs, pytest.approx(cs), pytest.approx(1000 * cs))


def test_any_row_agrees_with_the_equations_written_out():
    chance = random.Random(10)
    for row in STRUCTURES * 3:
        sds, sd1, s1, t = (chance.uniform(*ends) for ends in ((0.3, 1.6), (0.15, 1), (0.2, 0.9), (0.07, 6)))
        floor, near = (0.03, 0.8) if row.id.startswith("NN") and row.id != "NN.14" else (0.01, 0.5)
        cs = max(
            min(sds, sd1 / t) * 1.5 / row.r, 0.044 * sds * 1.5, floor, (s1 >= 0.6) * near * s1 * 1.5 / row.r
        )
        assert shear(row.id, sds, sd1, s1, period=t, risk="IV").cs == pytest.approx(cs, rel=1e-12)


def test_rayleigh_gives_the_period_that_an_eigenvalue_solver_does():
    weights, stiffness = (
        np.array([500.0, 400, 300]),
        np.array([[9e4, -4e4, 0], [-4e4, 7e4, -3e4], [0, -3e4, 3e4]]),
    )
    exact = 2 * math.pi / math.sqrt(min(np.linalg.eigvals(stiffness / (weights / 9.80665)[:, None])))
    forces = weights * [1, 2, 3] / 10
    levels = [
        Level(*map(float, each))
        for each in zip(weights, forces, np.linalg.solve(stiffness, forces), strict=True)
    ]
    found = shear("NN.20", period=None, levels=levels)
    assert found.t == pytest.approx(exact, rel=1e-3)
    assert codes(found)["nonbuilding.misprint_rayleigh"] == "warning"


@pytest.mark.parametrize(
    ("structure", "given", "permitted", "limit"),
    [
        ("NN.1", {"height": 48}, True, 48),
        ("NN.1", {"height": 48.1}, False, 48),
        ("NN.1", {"height": 40, "s1": 0.8}, False, 30),
        ("NN.1", {"height": 40, "s1": None}, None, 48),
        ("NB.21", {}, False, 0),
        ("NB.21", {"pipe_rack": "any"}, True, 10),
        ("NB.21", {"height": 20, "pipe_rack": "end-plates"}, True, 20),
        ("NB.22", {"height": 25, "pipe_rack": "any"}, True, 30),
        ("NN.13", {}, False, 0),
        ("NN.33", {"height": 2}, None, math.inf),
        ("NB.24", {"sds": 0.1, "sd1": 0.05, "s1": 0.05}, True, math.inf),
    ],
)
def test_height_limits(structure, given, permitted, limit):
    found = shear(structure, **given)
    assert (found.permitted, found.height_limit) == (permitted, limit)
    assert (found.verdict.code in codes(found)) == (permitted is not True)


def test_what_is_out_of_scope_or_misprinted_is_said():
    tank = next(note for note in shear("NN.4").notes if note.code == "nonbuilding.tank")
    assert tank.level == "warning"
    assert "sloshing and base isolation are out of scope" in tank.text()
    assert "nonbuilding.tank" not in codes(shear("NN.15"))
    assert codes(shear("NN.13"))["nonbuilding.misprint_masonry"] == "warning"
    assert codes(shear("NN.15", s1=None))["nonbuilding.s1_unknown"] == "warning"


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"edition": "2002"}, "edition", "1726-2002"),
        ({"period": ""}, "period", "Ta is not allowed"),
        ({"level-weights": "1,2"}, "level-weights", "2, 0 and 0"),
        ({"level-weights": "1.250"}, "level-weights", "thousands or a decimal"),
        ({"level-deflections": "0,5; 1.250"}, "level-deflections", "thousands or a decimal"),
        ({"level-deflections": "0,004"}, "level-weights", "0, 0 and 1"),
        ({"structure": "tangki"}, "structure", "NN.4"),
        ({"structure": "C.99"}, "structure", "C.99"),
        ({"structure": ""}, "structure", "--structure"),
        ({"reference-standard": "1"}, "reference-standard", "NN.15"),
        ({"pipe-rack": "any"}, "pipe-rack", "NB.10"),
        ({"weight": "-1"}, "weight", "W"),
    ],
)
def test_refusals(change, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        commands.run("nonbuilding", Options(CHIMNEY | change))
    assert refusal.value.field == field


def test_the_command_shows_its_working():
    result = commands.run("nonbuilding", Options(CHIMNEY))
    assert (result["v"], result["permitted"], result["height_limit"]) == (pytest.approx(625 / 3), True, None)
    assert result["working"][-1]["line"] == "V = Cs × W = 0.3472 × 600 = 208.33 kN"
