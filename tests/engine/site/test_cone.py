"""The site class from a cone. The samples' bands were worked out with groundhog and liquepy."""

import pytest
from ground_files import run, table

from sni1726 import InputError
from sni1726.site.cone.estimate import classify_cone
from sni1726.site.cone.sounding import ConeReading, Sounding


def uniform(qc, friction, depths):
    return Sounding([ConeReading(depth, qc, friction) for depth in depths], mechanical=False)


@pytest.mark.parametrize(
    ("sample", "options", "test", "site_class", "vs", "possible"),
    [
        ("sondir.csv", {"water_table": 2}, "sondir", "SD", 242, ["SD"]),
        ("sondir-jhp.csv", {}, "sondir", "SE", 138, ["SD", "SE"]),
        ("sondir-hard.csv", {"water_table": 3}, "sondir", "SD", 395, ["SD"]),
        ("cptu.csv", {"water_table": 2}, "cone", "SE", 156, ["SD", "SE"]),
    ],
)
def test_the_samples(sample, options, test, site_class, vs, possible):
    result = run("site-class", sample, **options)
    assert (result["test"], result["site_class"], result["possible_classes"]) == (test, site_class, possible)
    assert result["vs_mean"] == pytest.approx(vs, rel=0.02)
    assert result["vs_mean_high"] / result["vs_mean_low"] == pytest.approx(1.3**2)
    said = result.pop("said")
    assert said["cone.estimate"] == "warning"
    assert "cone.untested" in said
    assert ("cone.spans" in said) == (len(possible) > 1)
    assert ("cone.water_assumed" in said) == (not options)


def test_a_short_sounding_gives_the_default_for_unknown_soil():
    result = run("site-class", "sondir-short.csv", "id", water_table=2)
    assert (result["site_class"], result["design_class"], result["vs_mean"] > 175) == ("SE", "unknown", True)
    assert result.pop("said")["cone.short"] == "warning"
    pytest.importorskip("declared_results").assert_as_declared("site-class", result)


def test_depth_without_readings_does_not_count_as_length():
    found = classify_cone(uniform(12000, 100, [12 + step / 5 for step in range(40)]), 2019)
    assert (found.site_class, found.governs) == ("SE", "short_sounding")
    assert "cone.gap" in {note.code for note in found.notes}


def test_an_electric_cone_proves_no_rock():
    found = classify_cone(uniform(100_000, 5000, range(1, 31)), 2019)
    assert (found.vs_mean > 750, found.site_class, found.governs) == (True, "SC", "cone_limit")


@pytest.mark.parametrize(("qc", "friction", "other"), [(350, 6, "SE"), (90, 9, "SF")])
def test_very_soft_soil_leaves_the_rules_on_clay_and_peat_open(qc, friction, other):
    rows = [(z / 2, *((qc, friction) if 2 < z <= 10 else (30_000, 300))) for z in range(1, 61)]
    result = run("site-class", table("Depth (m),qc (kPa),fs (kPa)", rows))
    assert other in result["possible_classes"]


def test_the_working_ends_at_the_velocity_of_its_layer():
    found = classify_cone(uniform(5000, 50, range(1, 21)), 2019, water_table=3)
    values = {step.symbol: step.value for step in found.steps}
    layer = found.layers[9]
    assert (values["σv"], values["Ic"], values["vs"]) == pytest.approx((layer.total, layer.ic, layer.vs))


@pytest.mark.parametrize("readings", [[], [(0, 100, 1)], [(1, -5, 1)], [(2, 99, 1), (1, 99, 1)]])
def test_readings_that_cannot_be_are_refused(readings):
    with pytest.raises(InputError):
        classify_cone(Sounding([ConeReading(*each) for each in readings], False), 2019)
