"""Liquefaction: against groundhog on seeded profiles, the samples, and what may and may not clear a site."""

import random

import pytest
from ground_files import SAMPLES, run, sand, table

from sni1726 import InputError
from sni1726.site.cone.sounding import ConeReading, Sounding
from sni1726.site.liquefaction.profile import cone_profile
from sni1726.site.liquefaction.screening import screen

QUAKE = {"pga_m": 0.3, "magnitude": 7.5, "water_table": 1}


def liquefaction(log, **options):
    return run("liquefaction", log, **{**QUAKE, **options})


@pytest.mark.parametrize("seed", range(8))
def test_a_cone_agrees_with_groundhog(seed):
    """Its options are set to ours: no cap on the stress factor of Ic, and the same atmosphere."""
    pytest.importorskip("pandas")  # which groundhog needs, and the engine's own run goes without
    from groundhog.siteinvestigation.insitutests import pcpt_correlations as pcpt
    from groundhog.soildynamics import cptliquefaction as theirs

    draw, pa = random.Random(seed), {"atmospheric_pressure": 101.325, "validate": False}
    water, weight = draw.uniform(0, 4), draw.uniform(17, 20)
    pga, magnitude = draw.uniform(0.1, 0.7), draw.uniform(5.5, 9)
    cones = [(z / 2, draw.uniform(1500, 12_000)) for z in range(1, 61)]
    readings = [ConeReading(z, qc, qc * draw.uniform(0.003, 0.025)) for z, qc in cones]
    found = screen(cone_profile(Sounding(readings, False), water, weight), pga, magnitude)
    compared = 0
    for (z, qc, friction, *_), ours in zip(readings, found.layers, strict=True):
        total = weight * z
        effective = total - 9.81 * max(z - water, 0)
        ic = pcpt.behaviourindex_pcpt_robertsonwride(
            qt=qc / 1000, fs=friction / 1000, sigma_vo=total, sigma_vo_eff=effective, cn_capping=1e9, **pa
        )["Ic [-]"]
        vs = pcpt.vs_ic_robertsoncabal(qt=qc / 1000, ic=ic, sigma_vo=total, **pa)["Vs [m/s]"]
        assert ours.level.source.vs == pytest.approx(vs, rel=0.002)
        assert (ours.fs is None) == (z <= water or ic > 2.6)
        if ours.fs is None:
            continue
        stress = {"sigma_vo_eff": effective, **pa}
        clean = theirs.Qtn_cs_boulanger_idriss_2014(qc=qc / 1000, ic=ic, **stress)["Qtn_cs [-]"]
        resistance = theirs.crr_boulanger_idriss_2014(Qtn_cs=clean, **stress)
        demand = theirs.csr_boulanger_idriss_2014(
            Qtn_cs=clean, sigma_vo=total, depth=z, magnitude=magnitude, acceleration=pga, **stress
        )
        if resistance["CRR [-]"] < 0.6:  # where groundhog caps it
            crr = resistance["CRR [-]"] * resistance["K_sigma [-]"] * demand["MSF [-]"]
            assert ours.fs == pytest.approx(crr / demand["CSR [-]"], rel=0.02)
            compared += 1
    assert compared > 20


def test_an_spt_log_agrees_with_an_independent_calculation():
    options = {"pga_m": 0.32, "magnitude": 6.3, "energy_ratio": 75, "unit_weight": 19}
    result = liquefaction("spt-fines.csv", **options)
    expected = [0.775, 0, 0.408, 0.627, 0.550, 0, 0.628, 0.779, 0, 0.935]
    assert [layer["fs"] or 0 for layer in result["layers"][:10]] == pytest.approx(expected, rel=0.02)
    assert (result["liquefiable"], result["lpi"]) == (True, pytest.approx(21.5, rel=0.03))
    assert [layer["depth"] for layer in result["layers"][:2]] == [1.5, 3.0]
    del result["said"]
    pytest.importorskip("declared_results").assert_as_declared("liquefaction", result)


@pytest.mark.parametrize(
    ("sample", "options", "liquefiable", "depth", "fs"),
    [
        ("cptu.csv", {"pga_m": 0.28, "magnitude": 6.2, "water_table": 2}, True, 4.2, 0.629),
        ("sondir.csv", {"pga_m": 0.42, "magnitude": 6.4, "water_table": 2}, True, 12.6, 0.544),
        ("dense-cpt.csv", {"pga_m": 0.4, "water_table": 1.5}, False, 1.0, 0),
        ("sondir-hard.csv", {"pga_m": 0.35, "magnitude": 7, "water_table": 3}, None, 3.0, 0),
    ],
)
def test_the_soundings(sample, options, liquefiable, depth, fs):
    result = liquefaction(sample, **options)
    assert result["liquefiable"] is liquefiable
    assert bool(result["needs"]) == (liquefiable is None)
    assert next(x["fs"] or 0 for x in result["layers"] if x["depth"] == depth) == pytest.approx(fs, rel=0.03)


@pytest.mark.parametrize("sample", ["spt-fines.csv", "cptu.csv"])
def test_the_working_is_that_of_the_weakest_layer(sample):
    result = liquefaction(sample)
    weakest = next(layer for layer in result["layers"] if layer["depth"] == result["fs_min_depth"])
    values = {step["symbol"]: step["value"] for step in result["working"]}
    assert [values[key.upper()] for key in ("csr", "crr", "fs")] == [
        weakest[key] for key in ("csr", "crr", "fs")
    ]
    assert values.get("qc1Ncs", values.get("(N1)60cs")) == pytest.approx(weakest["clean_sand"], abs=0.01)


def test_other_magnitudes_stand_beside_the_chosen_one():
    result = liquefaction("cptu.csv", magnitude=7)
    indices = {each["magnitude"]: each["lpi"] for each in result["magnitudes"]}
    assert list(indices) == [5.5, 6.5, 7, 7.5, 8.5]
    assert list(indices.values()) == sorted(indices.values())
    assert (indices[7], indices[8.5]) == (result["lpi"], liquefaction("cptu.csv", magnitude=8.5)["lpi"])


@pytest.mark.parametrize("option", ["water_table", "magnitude", "pga_m"])
def test_nothing_about_the_earthquake_or_the_water_is_assumed(option):
    with pytest.raises(InputError) as refusal:
        liquefaction(sand(10), **{option: ""})
    assert refusal.value.field == option.replace("_", "-")


@pytest.mark.parametrize(
    ("title", "depth"),
    [
        ("Muka air tanah: -2.5 m", 2.5),
        ("M.A.T. (m),1.2", 1.2),
        ("Assumed GWL:,94,cm", 0.94),
        ('"Kedalaman muka air tanah (MAT) = 3,5 meter"', 3.5),
        ("Elevasi MAT: 12.5", None),
        ("Water table: not met", None),
    ],
)
def test_the_log_may_give_the_water_table_and_the_magnitude(title, depth):
    log = f"Mw = 7.2\n{title}\n\n{sand(10)}"
    assert run("site-class", log)["water_table"] == (depth and pytest.approx(depth))
    if depth:
        result = liquefaction(log, water_table="", magnitude="")
        assert (result["magnitude"], "ground.water_written" in result["said"]) == (7.2, True)
        assert liquefaction(log, water_table=9)["said"]["ground.water_differs"] == "warning"


def test_pga_m_takes_the_class_that_the_site_has_apart_from_liquefaction():
    """Tabel 10 at 0.4 g: 1.4 for SE, and 1.2 for SD. At 0.6 g the default SE has at least 1.2, not 1.1."""
    by_site = {"pga_m": "", "pga": 0.4}
    assert liquefaction(sand(8), **by_site)["pga_m"] == pytest.approx(0.56)
    assert liquefaction(sand(8), site_class="SF", **by_site)["pga_m"] == pytest.approx(0.56)
    typed = liquefaction(sand(8), site_class="SD", **by_site)
    assert (typed["pga_m"], typed["pga_m_high"]) == pytest.approx((0.48, 0.56))
    assert liquefaction("sondir-short.csv", pga_m="", pga=0.6)["pga_m"] == pytest.approx(0.72)


@pytest.mark.parametrize(
    ("log", "options", "liquefiable", "why"),
    [
        (sand(45), {}, False, None),
        (sand(45, 18), {}, None, "liquefaction.short"),
        (sand(45).replace("6.0,Sand,45", "6.0,Fine sand,"), {}, None, "liquefaction.untested"),
        (sand(45).replace("6.0,Sand,45", "6.0,Sand,UDS"), {}, False, None),
        (sand(38), {}, None, "ground.if_weaker_hammer"),
        (sand(38), {"energy_ratio": 60}, False, None),
        (sand(38, header="Depth (m),Soil,N60"), {"energy_ratio": 45}, False, "ground.energy_unused"),
    ],
)
def test_what_clears_a_site(log, options, liquefiable, why):
    result = liquefaction(log, **options)
    assert result["liquefiable"] is liquefiable
    assert why is None or why in result["said"]


def test_a_thick_layer_that_is_wet_only_below_its_middle_is_judged():
    result = liquefaction("From (m),To (m),Soil,N\n0,10,Sand,5\n10,22,Clay,20", water_table=6)
    assert (result["liquefiable"], result["fs_min_depth"], result["thickness"]) == (True, 8, 4)
    assert result["lpi"] == pytest.approx((1 - result["fs_min"]) * (10 - 0.5 * 8) * 4)


def test_columns_win_over_options_and_names_give_the_fines():
    rows = [(2, "Pasir berlanau", 8, 1.9, ""), (4, "Lanau", 8, 1.9, ""), (6, "Pasir", 8, 1.9, 30)]
    result = liquefaction(table("Kedalaman,Tanah,N,Berat isi (t/m3),Lolos No. 200 (%)", rows), unit_weight=12)
    assert [layer["fines"] for layer in result["layers"]] == [15, 50, 30]
    assert result["layers"][2]["effective_stress"] == pytest.approx(6 * 1.9 * 9.80665 - 5 * 9.81)


def test_of_several_points_the_worst_governs_and_a_sondir_does_not_undo_a_borehole():
    sondir = (SAMPLES / "sondir-hard.csv").read_text()

    def workbook(*logs):
        sheets = (f"# sheet: P{at}\n" + log.replace(",", "\t") for at, log in enumerate(logs))
        return liquefaction("\n".join(sheets), water_table=3)

    assert workbook(sondir, sand(45))["liquefiable"] is False
    assert workbook(sand(45), sand(45, 12))["liquefiable"] is None
    mixed = workbook(sand(45), sand(6), sondir)
    assert [(each["name"], each["liquefiable"], each["governing"]) for each in mixed["boreholes"]] == [
        ("P0", False, False),
        ("P1", True, True),
        ("P2", None, False),
    ]
