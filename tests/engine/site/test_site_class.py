"""The site class from a log: the samples, each rule, and logs as drillers write them."""

from pathlib import Path
from statistics import harmonic_mean

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726 import InputError
from sni1726.site.classification import class_by, classify
from sni1726.site.layers import Layer
from spektra_app import commands
from spektra_app.options import Options, Upload

SAMPLES = Path(__file__).parents[2] / "samples"


def run(log, **options):
    data = log.replace(" | ", "\n").encode() if isinstance(log, str) else log
    values = {name.replace("_", "-"): str(value) for name, value in options.items()}
    commands.run("site-class", Options(values, {"log": Upload("log", data)}, "id"), None)
    result = commands.run("site-class", Options(values, {"log": Upload("log", data)}), None)
    return {**result, "said": {note["code"].partition(".")[2]: note["level"] for note in result["notes"]}}


@pytest.mark.parametrize("name", ["borehole.csv", "borehole-excel-id.csv"])
@pytest.mark.parametrize("edition", [2002, 2012, 2019])
def test_the_samples(name, edition):
    result = run((SAMPLES / name).read_bytes(), edition=edition)
    assert (result["site_class"], round(result["n_mean"], 2)) == ("SE", 13.35)
    assert (result["vs_mean"], result["su_mean"], result["extended"]) == (None, None, False)
    assert result["said"]["one_parameter"] == "warning"
    assert result["working"][0]["line"] == "N̄ = Σd / Σ(d/N) = 30 / 2.248 = 13.35"


@pytest.mark.parametrize(
    ("parameter", "edition", "classes"),
    [
        (
            "vs",
            2019,
            {174.9: "SE", 175: "SD", 350: "SD", 351: "SC", 750: "SC", 751: "SB", 1500: "SB", 1501: "SA"},
        ),
        ("n", 2012, {0: "SE", 14.9: "SE", 15: "SD", 50: "SD", 50.1: "SC"}),
        ("su", 2019, {49.9: "SE", 50: "SD", 99.9: "SD", 100: "SC"}),
        ("vs", 2002, {175: "SD", 350: "SC", 2000: "SC"}),
        ("n", 2002, {15: "SD", 50: "SC"}),
    ],
)
def test_the_limits_of_the_table(parameter, edition, classes):
    assert {mean: class_by(parameter, mean, edition) for mean in classes} == classes


CLAY = "depth,vs,su,PI,w | {},200,{},{},{} | 30,300,200,30,20"


@pytest.mark.parametrize(
    ("log", "options", "site_class", "note"),
    [
        ("depth,vs,n | 30,400,20", {}, "SD", "poorest"),
        ("depth,vs" + "".join(f" | {n * 0.3:.1f},350" for n in range(1, 101)), {}, "SD", "on_limit"),
        ("depth,n | 2,0 | 30,60", {}, "SE", "zero"),
        ("depth,n | 15,>50 | 30,>50", {}, "SC", "above_fifty"),
        ("depth,n | 30,200", {"edition": 2012}, "SC", "n_capped"),
        ("depth,n | 30,20", {"edition": 2002}, "SD", "limits_unverified_2002"),
        ("depth,vs,n | 30,900,>60", {}, "SB", "rock_by_velocity"),
        ("depth,vs | 4,500 | 30,2500", {}, "SC", "soil_over_rock"),
        ("depth,vs | 4,500 | 30,2500", {"foundation_depth": 1}, "SA", "sf_unchecked"),
        (CLAY.format(3.1, 24, 21, 40), {}, "SE", "soft_clay"),
        (CLAY.format(3.1, 24, 21, 40), {"edition": 2002}, "SE", "soft_clay"),
        *[
            (CLAY.format(*clay), {}, "SD", "sf_unchecked")
            for clay in ((3, 24, 21, 40), (4, 25, 21, 40), (4, 24, 20, 40), (4, 24, 21, 39))
        ],
        (CLAY.format(4, 24, 21, ""), {}, "SD", "soft_clay_unchecked"),
        (CLAY.format(7.6, 60, 76, 30), {}, "SF", "plastic_exception"),
        (CLAY.format(7.5, 60, 76, 30), {}, "SD", "sf_unchecked"),
        ("depth,su | 36,49 | 40,90", {}, "SF", "sf_thick_clay"),
        ("depth,su | 35,49", {}, "SE", "ends_in_soft_clay"),
        ("depth,n,tanah | 2,9,Gambut | 4,9, | 30,40,Pasir", {}, "SF", "sf_peat"),
        ("depth,n,tanah | 4,9,Gambut | 30,40,Pasir", {"edition": 2002}, "SF", "sf_unverified_2002"),
        ("depth,n,tanah | 3,9,Gambut | 30,40,Pasir", {}, "SD", "sf_unchecked"),
        ("depth,n,tanah | 5,9,Lempung sedikit organik | 30,40,Pasir", {}, "SD", "special_hint"),
        ("depth,n,tanah | 5,9,Pasir berlempung | 30,40,Pasir", {}, "SD", "loose_sand"),
        ("depth,n,peat | 4,9,yes | 30,40,no", {}, "SF", "sf_peat"),
        ("depth,n,likuifaksi | 4,9,ya | 30,40,", {}, "SF", "sf_liquefiable"),
        ("depth,n,FS likuifaksi | 4,9,0.8 | 30,40,", {}, "SF", "sf_liquefiable"),
        ("depth,n | 0.5-4,20 | 4-30,40", {}, "SD", "starts_below"),
        ("depth,n | 30,20", {"liquefiable": 1}, "SF", "liquefiable_exception"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_each_rule(log, options, site_class, note):
    result = run(log, **options)
    assert result["site_class"] == site_class
    assert note in result["said"]


def test_a_short_log_extends_its_last_layer_and_a_long_one_is_cut():
    short = run("depth,n | 10,10 | 12,40")
    assert short["n_mean"] == pytest.approx(30 / (10 / 10 + 20 / 40))
    assert (short["extended"], short["notes"][0]["code"], short["said"]["extended"]) == (
        True,
        "soil.extended",
        "warning",
    )
    assert run("depth,n | 10,10 | 45,40 | 50,1")["n_mean"] == short["n_mean"]


def test_the_caps():
    result = run("depth,n,su | 30,200,400")
    assert (result["n_mean"], result["su_mean"]) == pytest.approx((90, 250))
    assert run("depth,n | 30,200", edition=2012)["n_mean"] == pytest.approx(91.5)


def test_su_in_the_clay_and_n_in_the_sand():
    result = run(
        "Tebal (m);Jenis tanah;N-SPT;Cu (kg/cm²) | 4;Lempung;-;0,6 | 6;sandy CLAY;;1,2 | 20;Pasir;60;0"
    )
    assert result["su_mean"] == pytest.approx(98.0665 * 10 / (4 / 0.6 + 6 / 1.2))
    assert (result["n_mean"], result["nch_mean"]) == (None, pytest.approx(60))
    assert (result["site_class"], result["governs"]) == ("SD", ["su"])
    assert "one_parameter" not in result["said"]


@pytest.mark.parametrize(
    "log",
    [
        "Kedalaman (m);N | 0;0 | 2;4 | 4;9 | 6;20",
        "Kedalaman (m);N-SPT (pukulan/30 cm) | ±0,00;- | -2,00;4 | -4,00;9 | -6,00;20",
        "SPT depth,N value | 1.55-2.00,4 | 3.55-4.00,9 | 5.55-6.00,20",
        "Kedalaman;NSPT | 0 s/d 2;4 | 2 s/d 4;9 | 4 – 6 m;20",
        "Kedalaman;N | -0,00 - -2,00;4 | -2,00 - -4,00;9 | -4,00 - -6,00;20",
        "Depth,N | 0-2,4 | 4-Feb,9 | 6-Apr,20",
        "depth_from_m,depth_to_m,N (blows/ft) | 0,2,4 | 2,4,9 | 4,6,20",
        "Kedalaman (m);;;N | 0;-;2;4 | 2;-;4;9 | 4;-;6;20",
        "Lapisan,Tebal (cm),Ni,di/Ni | 1,200,4,0.5 | 2,200,9,0.22 | 3,200,20,0.1 | Jumlah,600,,0.82",
        "Depth,Thickness,N | 0,2,4 | 2,2,9 | 4,2,20",
        "Top (m),SPT | 0,4 | 2,9 | 4,20",
        "Depth,N | 6,20 | 4,9 | 2,4",
        "Depth,N1,N2,N3 | 2,1,2,2 | 4,3,4,5 | 6,7,9,11",
        "Depth,N-SPT,,, | (m),0-15,15-30,30-45,N | 2,1,2,2,4 | 4,3,4,5,9 | 6,7,9,11,20",
        "Depth,SPT | 2,1/2/2 | 4,3-4-5 | 6,20/30",
        "Depth below ground (m),N-SPT (BH-1) | 2,4 | 4,9 | 6,20 | N rata-rata,7.3",
        "2\t4 | 4\t9 | 6\t20",
    ],
)
def test_layouts_of_one_log(log):
    layers = run(log)["layers"]
    assert [(layer["top"], layer["bottom"], layer["n"]) for layer in layers] == [
        (0, 2, 4),
        (2, 4, 9),
        (4, 6, 20),
    ]


@pytest.mark.parametrize(
    ("cell", "n"),
    {
        ">50": 50,
        "> 60": 60,
        "≥50": 50,
        "50+": 50,
        "50/20": 75,
        "50/10": 90,
        "50/200mm": 75,
        "50/0": 90,
        "R": 50,
        "WOH": 0,
    }.items(),
)
def test_refusal_counts(cell, n):
    assert run(f"depth,n | 30,{cell}")["n_mean"] == pytest.approx(n)


def test_increments_that_end_in_refusal():
    layers = run("depth,N1,N2,N3 | 2,9,25,25/10 | 4,9,50/10, | 6,>50,,")["layers"]
    assert [layer["n"] for layer in layers] == [60, 100, 50]


def test_a_row_without_a_test_takes_the_next_one_below():
    result = run("depth,n | 1, | 2,4 | 3,UDS | 30,20")
    assert result["n_mean"] == pytest.approx(30 / (2 / 4 + 28 / 20))
    assert result["said"]["filled"] == "warning"


@pytest.mark.parametrize(
    ("log", "code"),
    [
        ("depth,n | 2,4 | 2,6", "not_deeper"),
        ("depth,vs | 0,150 | 5,200", "tops_or_bottoms"),
        ("d,n | 2,4 | 4,6 | 6,9", "depth_or_thickness"),
        ("depth,n | 0-2,4 | 4-6,6", "gap"),
        ("from,to,n | 0,3,4 | 2,6,6", "overlap"),
        ("depth,tebal,n | 2,2,4 | 5,2,6", "thickness_differs"),
        ("depth,n | 1,4 | -2,6", "mixed_signs"),
        ("depth,N-SPT,, | 2,1,2,3", "shared_header"),
        ("depth,N1,N2,N3 | 2,1,2,3 | 4,1,2,", "blank"),
        ("depth,su | 30,0.6", "no_unit"),
        ("depth,su,w | 30,20,1.45", "fraction"),
        ("depth,n | 200,4 | 400,6", "range_unit"),
        ("depth,vs | 30,0", "range_unit"),
        ("depth,n | 30,-", "nothing_measured"),
        ("depth,colour | 30,4", "wanted"),
    ],
)
def test_what_cannot_be_read_is_named(log, code):
    with pytest.raises(InputError) as refusal:
        run(log)
    assert (refusal.value.code.partition(".")[2], refusal.value.field) == (code, "log")
    assert refusal.value.message.text("id") != str(refusal.value)


@given(st.lists(st.floats(1, 90), min_size=1, max_size=12), st.integers(0, 11))
def test_the_mean_is_harmonic_and_splitting_a_layer_changes_nothing(counts, cut):
    step = 30 / len(counts)
    layers = [Layer(i * step, (i + 1) * step, n=n) for i, n in enumerate(counts)]
    assert classify(layers, 2019).means["n"] == pytest.approx(harmonic_mean(counts))
    whole = layers[cut := cut % len(layers)]
    middle = whole.top + step / 3
    layers[cut : cut + 1] = [Layer(whole.top, middle, n=whole.n), Layer(middle, whole.bottom, n=whole.n)]
    assert classify(layers, 2019).means["n"] == pytest.approx(harmonic_mean(counts))


@pytest.mark.parametrize(
    ("layers", "warning"),
    [
        ([Layer(0, 20, n=1, kind="cohesive"), Layer(20, 40, n=2, kind="cohesive")], "may_be_thick_clay"),
        ([Layer(0, 40, n=2), Layer(40, 45, n=30)], "may_be_thick_clay"),
        ([Layer(0, 40, vs=120), Layer(40, 45, vs=300)], "may_be_thick_clay"),
        ([Layer(0, 20, n=2, su=30), Layer(20, 40, n=2, kind="cohesive")], "may_be_thick_clay"),
        ([Layer(0, 30, n=2, kind="cohesive")], "soft_clay_goes_on"),
        ([Layer(0, 5, n=1, soil="Gambut"), Layer(5, 30, n=9)], "peat_named"),
        ([Layer(0, 35, n=2, kind="cohesive"), Layer(35, 45, n=30, kind="cohesionless")], None),
        ([Layer(0, 40, n=2, su=60)], None),
    ],
)
def test_soil_that_may_be_sf_stays_se_with_a_warning(layers, warning):
    """5.3.1 goes by su, which a log of N or vs alone can only hint at."""
    site = classify(layers, 2019)
    hints = {note.code for note in site.notes if note.level == "warning" and "SF" in note.text()}
    assert (site.site_class, hints) == ("SE", {f"soil.{warning}"} if warning else set())
