"""The 2019 estimator: its accuracy on held-out points, its mathematics, and the grid that it wrote."""

import json

import numpy as np
import pytest

from spektra_atlas.estimator import process, tectonics, validation
from spektra_atlas.estimator.mask import filled_nodes
from spektra_atlas.estimator.sample import distances, folds, sample, to_g, to_km, to_working_scale
from spektra_atlas.estimator.surface import estimate, estimate_all
from spektra_atlas.grid import load_grid

EVERY_TENTH = np.arange(886) % 10 == 0


def observed(keep):
    return process.Observed(sample("ss").where(keep), tectonics.at_points().where(keep))


@pytest.fixture(scope="module")
def figures():
    return json.loads(json.dumps(validation.figures()))


@pytest.fixture(scope="module")
def rows(figures):
    return {(row["field"], row["buffer_km"], row["group"]): row for row in figures["rows"]}


@pytest.fixture
def small():
    """Every tenth point, and arbitrary parameters."""
    points = observed(EVERY_TENTH)
    return points, np.random.default_rng(1).normal(0, 0.5, points.design.size)


@pytest.mark.parametrize("field", ["ss", "s1"])
@pytest.mark.parametrize(("group", "median", "p90"), [("all", 0.015, 0.18), ("all, isolated", 0.052, 0.28)])
def test_it_meets_its_accuracy_targets(rows, field, group, median, p90):
    scores = rows[field, 0, group]["estimator"]
    assert scores["median_error"] <= median
    assert scores["p90_error"] <= p90


def test_intervals_are_honest_in_every_group(rows):
    for (_, buffer_km, group), row in rows.items():
        if buffer_km == 0:
            low, high = (0.88, 0.93) if group in ("Java", "off Java", "all, isolated") else (0.85, 0.95)
            assert low <= row["estimator"]["coverage"] <= high, row
    assert rows["ss", 0, "Java"]["estimator"]["median_half_width"] <= 0.10


def test_pga_and_the_older_editions_do_as_an_independent_trial_found(figures):
    pga, ss = figures["pga"][0], figures["edition_2012"][0]
    assert (pga["points"], ss["points"]) == (346, 16)
    assert pga["estimator"]["median_error"] == pytest.approx(0.025, abs=0.001)
    assert pga["estimator"]["p90_error"] == pytest.approx(0.050, abs=0.001)
    assert ss["estimator"]["coverage"] == 13 / 16
    assert all(row["estimator"]["coverage"] >= 0.75 for row in figures["pga"] + figures["edition_2012"])
    assert (figures["zones_2002"]["hits"], figures["zones_2002"]["cities"]) == (16, 18)


def test_the_blind_test_at_the_towns_is_near_an_independent_trial_of_the_fit_before(figures):
    everywhere, java, elsewhere = figures["towns_ss"]
    assert (everywhere["points"], java["points"] + elsewhere["points"]) == (125, 125)
    assert java["estimator"]["median_error"] == pytest.approx(0.015, abs=0.003)
    assert java["estimator"]["p90_error"] == pytest.approx(0.059, abs=0.005)
    assert elsewhere["estimator"]["median_error"] <= 0.034 and elsewhere["estimator"]["p90_error"] <= 0.28


@pytest.mark.parametrize("field", ["ss", "s1"])
@pytest.mark.parametrize("buffer_km", [0, 5, 20])
def test_it_beats_the_baseline_near_and_far_from_the_points(rows, field, buffer_km):
    row = rows[field, buffer_km, "all"]
    assert row["points"] == 886
    assert row["estimator"]["median_error"] < row["baseline"]["median_error"]
    assert row["estimator"]["p90_error"] < row["baseline"]["p90_error"]
    assert row["estimator"]["coverage"] >= 0.85


def test_the_report_prints_the_figures_in_either_language(figures, rows, monkeypatch):
    monkeypatch.setattr(validation, "figures", lambda: figures)
    coverage = f"{100 * rows['ss', 0, 'Java']['estimator']['coverage']:.1f} ("
    english, indonesian = validation.report(), validation.report("id")
    assert coverage in next(line for line in english.splitlines() if line.startswith("Java"))
    assert coverage.replace(".", ",") in next(
        line for line in indonesian.splitlines() if line.startswith("Jawa")
    )
    assert all(words in english for words in ("2019 PGA", "2012 values", "16 of 18"))


def test_an_unknown_buffer_is_refused():
    with pytest.raises(ValueError, match="buffer"):
        validation.cross_validate("ss", 7)


def test_the_stored_grid_is_the_estimators():
    grid = load_grid()
    np.testing.assert_array_equal(np.isfinite(grid.values["ss"]), filled_nodes())
    i, j = np.argwhere(np.isfinite(grid.values["ss"]))[::311].T
    for name, found in estimate_all(grid.lat[i], grid.lon[j]).items():
        np.testing.assert_allclose(found, grid.values[name][i, j], rtol=0, atol=2.01e-4)


def test_the_setting_of_a_far_island_is_held_within_that_of_the_points():
    natuna = tectonics.setting(to_km(np.array([4.75]), np.array([108.0])))
    known = tectonics.at_points()
    assert (natuna.activity >= known.activity.min(axis=0)).all()
    assert (natuna.activity == known.activity.min(axis=0)).any()
    assert (natuna.nearness >= known.nearness.min(axis=0)).all()


@pytest.mark.parametrize("field", ["ss", "s1"])
def test_no_value_or_interval_runs_away(field):
    values, official = load_grid().values, sample(field).g
    assert official.min() <= np.nanmin(values[field]) and np.nanmax(values[field]) <= official.max()
    assert np.nanmax(values[f"{field}_high"] / values[field]) < 7
    assert np.nanmax(values[field] / values[f"{field}_low"]) < 7


def test_no_place_has_a_longer_plateau_than_any_official_point():
    values = load_grid().values
    assert np.nanmax(values["s1"] / values["ss"]) < 1.01 * (sample("s1").g / sample("ss").g).max()


def test_one_field_can_be_estimated_alone():
    grid = load_grid()
    (i, j), names = np.argwhere(np.isfinite(grid.values["ss"]))[5000], ("s1", "s1_low", "s1_high")
    found = estimate("s1", grid.lat[[i]], grid.lon[[j]])
    np.testing.assert_allclose(found[:, 0], [grid.values[name][i, j] for name in names], rtol=0, atol=2.01e-4)


def test_points_at_one_site_share_a_fold():
    first, second = np.nonzero(distances() < 5)
    assert (folds()[first] == folds()[second]).all()


def test_the_working_scale_is_reversible():
    values = np.array([0.02, 0.8, 1.49, 1.5, 1.51, 3.5])
    np.testing.assert_allclose(to_g(to_working_scale(values, "ss"), "ss"), values)


def test_the_gradient_matches_finite_differences(small):
    points, parameters = small
    gradient = process.Process(parameters, points).gradient()
    for step in np.random.default_rng(2).normal(0, 1e-5, (5, len(parameters))):
        up, down = (process.Process(parameters + sign * step, points).misfit for sign in (1, -1))
        assert gradient @ step == pytest.approx((up - down) / 2, rel=1e-3)


def test_forgetting_points_equals_never_having_seen_them(small):
    points, parameters = small
    hidden = np.arange(886) % 90 == 0
    places = tectonics.setting(sample("ss").xy[hidden] + 2.0)
    whole = process.Process(parameters, points)
    without = process.Process(parameters, observed(EVERY_TENTH & ~hidden)).predict(places)
    forgotten = whole.forget(whole.predict(places), slice(None), hidden[EVERY_TENTH])
    np.testing.assert_allclose(forgotten, [without.mean, without.variance], atol=1e-7)


def test_a_prediction_at_a_known_point_is_its_value_with_no_more_than_its_noise(small):
    points, parameters = small
    found = process.Process(parameters, points).predict(tectonics.at_points().where(EVERY_TENTH))
    assert ((found.variance > 0) & (found.variance <= points.sample.noise + 1e-9)).all()
    assert np.median(np.abs(found.mean - points.sample.working)) < 0.002


def test_fitting_makes_the_sample_likelier(small):
    points, parameters = small
    before = process.Process(0 * parameters, points).misfit
    assert process.Process(process.fit(points), points).misfit < before - 1
