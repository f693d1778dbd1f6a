"""Modal analysis, against OpenSees, SciPy and closed forms."""

import math

import numpy as np
import pytest
from building_cases import each, run, table
from pytest import approx
from scipy.linalg import eigh

from sni1726.building.analysis import modal_analysis
from sni1726.building.modal.eigen import natural_modes
from sni1726.building.model import Building
from sni1726.building.storeys import Storey
from sni1726.messages import InputError
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard

G = 9.80665
SITE = {"sds": 0.8, "sd1": 0.5, "system": "C.5"}
FIVE = table([1961.33] * 4 + [1470.9975], 3.5, stiffness_kn_m=[200000, 200000, 180000, 160000, 120000])


def test_five_storeys_as_opensees_gives_them():
    result = run("modal", FIVE, **SITE)
    assert result["periods"] == approx([0.686658, 0.253365, 0.165886, 0.129526, 0.109153], abs=1e-6)
    assert [8 * v for v in result["modal_shears"]] == approx(
        [5852.705, 706.352, 200.854, 78.559, 34.371], abs=1e-3
    )
    assert 8 * result["v_srss"] == approx(5899.219, abs=1e-3)
    assert sum(each(result, "force")) == approx(result["v"])


@pytest.mark.parametrize(("edition", "share"), [(2019, 1.0), (2012, 0.85), (2002, 0.8)])
def test_shears_are_scaled_to_the_editions_share(edition, share):
    site = {"zone": 4, "site_class": "SD", "r": 8.5} if edition == 2002 else SITE
    result = run("modal", table([20000, 100, 100], stiffness_kn_m=[5e6, 2e3, 2e3]), edition=edition, **site)
    assert each(result, "shear")[0] == approx(max(share * result["v"], result["v_cqc"]))


def test_drifts_are_scaled_only_where_the_s1_bound_governs():
    tall = table([5000] * 25, stiffness_kn_m=[5e5] * 25)
    plain, near = (run("modal", tall, s1=s1, **SITE) for s1 in (0.5, 0.7))
    assert (plain["cs_governs"], plain["drift_scale"]) == ("lower", 1)
    assert near["drift_scale"] == near["modal_scale"] > plain["modal_scale"] > 1
    assert each(near, "drift_elastic") == approx(
        [d * near["drift_scale"] for d in each(plain, "drift_elastic")]
    )


@pytest.mark.parametrize("combination", ["cqc", "srss"])
@pytest.mark.parametrize("seed", range(12))
def test_random_buildings_as_scipy_gives_them(seed, combination):
    random = np.random.default_rng(seed)
    n = int(random.integers(1, 30))
    w, k = 10 ** random.uniform(2.5, 4, n), 10 ** random.uniform(5, 7, n)
    z = np.cumsum(random.uniform(3, 5, n))
    spectrum = design_spectrum(Hazard(sds=0.8, sd1=0.5), 2019)
    storeys = tuple(Storey(str(i), z[i], w[i], k[i]) for i in range(n))
    ours = modal_analysis(Building(storeys=storeys, r=5, risk="IV"), spectrum, combination).response

    to_drift = np.eye(n) - np.eye(n, k=-1)
    stiffness = to_drift.T @ np.diag(k) @ to_drift
    squares, shapes = eigh(stiffness, np.diag(w / G))
    omega, gamma = np.sqrt(squares), shapes.T @ (w / G)
    u = shapes * gamma * np.array(spectrum.ordinates(2 * np.pi / omega)) * G * 1.5 / 5 / squares
    b = omega[:, None] / omega
    rho = (
        0.02 * (1 + b) * b**1.5 / ((1 - b**2) ** 2 + 0.01 * b * (1 + b) ** 2)
        if combination == "cqc"
        else np.eye(n)
    )

    def combined(by_mode):
        return np.sqrt(np.einsum("si,ij,sj->s", by_mode, rho, by_mode))

    forces = stiffness @ u
    assert [mode.period for mode in ours.modes] == approx(2 * np.pi / omega, rel=1e-8)
    assert [mode.mass_ratio for mode in ours.modes] == approx(gamma**2 * G / w.sum(), abs=1e-8)
    assert ours.displacements == approx(combined(u), rel=1e-6)
    assert ours.drifts == approx(combined(to_drift @ u), rel=1e-6)
    assert ours.shears == approx(combined(np.triu(np.ones((n, n))) @ forces), rel=1e-6)
    assert ours.moments[0] == approx(combined(z[None] @ forces)[0], rel=1e-6)
    assert ours.base_shear == approx(ours.shears[0])


def test_a_hundred_equal_storeys_have_the_closed_form():
    exact = [math.pi / (100 * math.sin((2 * j - 1) * math.pi / 402)) for j in range(1, 101)]
    assert [mode.period for mode in natural_modes([1.0] * 100, [1e4] * 100)] == approx(exact, rel=1e-11)


def test_a_rigid_block_on_a_soft_storey_keeps_its_digits():
    first = natural_modes([100.0] * 10, [1.0] + [1e13] * 9)[0]
    assert (first.period, first.mass_ratio) == approx((math.tau * math.sqrt(1000), 1), rel=1e-8)


@pytest.mark.parametrize(
    "storeys", [None, table([1000]), table([1e5], stiffness_kn_m=[1]), table([1000], stiffness_kn_m=[0])]
)
def test_storeys_that_cannot_be_analysed(storeys):
    with pytest.raises(InputError) as caught:
        run("modal", storeys, **SITE)
    assert caught.value.field == "storeys"


def test_modes_of_almost_one_frequency_stay_orthogonal():
    """Two like pairs of levels, all but cut loose from each other and the ground, vibrate alike."""
    masses = [100.0] * 4
    modes = natural_modes(masses, [1.0, 1e12, 1.0, 1e12])
    assert modes[2].period == approx(modes[3].period, rel=1e-9)
    shapes = np.array([mode.shape / np.linalg.norm(mode.shape) for mode in modes])
    assert shapes @ shapes.T == approx(np.eye(4), abs=1e-12)
    assert sum(mode.mass_ratio for mode in modes) == approx(1)


@pytest.mark.parametrize("count", [4, 7, 13, 120])
def test_equal_storeys_have_sine_shapes_even_where_a_level_stands_still(count):
    for j, mode in enumerate(natural_modes([1.0] * count, [1e4] * count), start=1):
        sine = np.sin((2 * j - 1) * np.pi * np.arange(1, count + 1) / (2 * count + 1))
        assert mode.participation * np.array(mode.shape) == approx(
            sine * sine.sum() / (sine @ sine), abs=1e-10
        )
