"""Scaling ground motions: spectra against independent solvers, the factors, the readers and the export."""

import io
import math
import random
import zipfile

import numpy as np
import pytest

from sni1726 import Hazard, InputError, RecordPair, design_spectrum, scale_records
from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_app.readers.records.example import synthetic_files

SITE = {"sds": "0.8", "sd1": "0.5", "tl": "20", "period": "1"}
G = 9.80665


def shaking(seed, count=1200):
    """Filtered noise that swells and fades, in g."""
    noise = np.convolve(np.random.default_rng(seed).normal(size=count), np.hanning(7), "same")
    time = np.linspace(0, 6, count)
    values = noise * time**2 * np.exp(-2 * time)
    return np.round(0.3 * values / np.abs(values).max(), 6)


def by_newmark(first, second, step, periods, parts=10):
    """Average acceleration at a tenth of the step, then the peak over 180 angles."""
    ground = np.pad([first, second], ((0, 0), (1, int(max(periods) / step))))
    fine = np.arange(0, ground.shape[1] - 1, 1 / parts)
    ground = np.array([np.interp(fine, np.arange(len(row)), row) for row in ground]).T
    w, h = 2 * np.pi / np.array(periods)[:, None], step / parts
    u, v, a = np.zeros((3, len(periods), 2))
    history = []
    for push in ground:
        u, v = u + h * v + h * h / 4 * a, v + h / 2 * a
        a = (-push - 0.1 * w * v - w * w * u) / (1 + 0.05 * w * h + (w * h) ** 2 / 4)
        u, v = u + h * h / 4 * a, v + h / 2 * a
        history.append(u * w * w)
    angles = np.radians(np.arange(180))
    turned = (np.array(history)[:, n] @ [np.cos(angles), np.sin(angles)] for n in range(len(periods)))
    return [np.abs(each).max() for each in turned]


def at2(values, step=0.01, component="090", old=False):
    counted = f"{len(values)} {step:.5f} NPTS, DT" if old else f"NPTS={len(values):7d}, DT=   {step:.4f} SEC,"
    head = ["PEER NGA STRONG MOTION DATABASE RECORD", f"Made up, 1/1/2000, Station, {component}"]
    head += [f"ACCELERATION TIME {'HISTORY' if old else 'SERIES'} IN UNITS OF G", counted]
    rows = ("".join(f"{v:15.7E}" for v in values[n : n + 5]) for n in range(0, len(values), 5))
    return "\n".join([*head, *rows, ""])


def columns(values, head, factor=1, between=",", mark=".", step=0.01):
    rows = (f"{n * step:.3f}\0{v * factor:.8f}".replace(".", mark) for n, v in enumerate(values))
    return "\r\n".join([head, *rows]).replace("\0", between)


def records(*texts, files=None, **options):
    uploads = [Upload(f"r{n}.txt", text.encode()) for n, text in enumerate(texts)] or files
    values = SITE | {name.replace("_", "-"): value for name, value in options.items()}
    named = {f"records.{n}": upload for n, upload in enumerate(uploads)}
    return commands.run("records", Options({name: value for name, value in values.items() if value}, named))


FIRST, SECOND = shaking(1), shaking(2)
PAIR = (at2(FIRST, component="000"), at2(SECOND))


@pytest.mark.parametrize("step", [0.005, 0.02])
def test_the_spectrum_agrees_with_newmark_over_all_angles(step):
    periods = [0.04, 0.07, 0.2, 0.5, 1, 2.5, 6]
    expected = by_newmark(FIRST, SECOND, step, periods, parts=round(step / 0.0005))
    assert RecordPair(FIRST, SECOND, step).sa(periods) == pytest.approx(expected, rel=0.006)


@pytest.mark.parametrize("seed", range(5))
def test_turning_a_pair_leaves_its_spectrum_alone(seed):
    angle, periods = random.Random(seed).uniform(0, math.tau), [0.1, 0.7, 3]
    turned = (FIRST + 1j * SECOND) * np.exp(1j * angle)
    expected = RecordPair(FIRST, SECOND, 0.01).sa(periods)
    assert RecordPair(turned.real, turned.imag, 0.01).sa(periods) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(6))
def test_the_factors_meet_the_clause_and_no_smaller_ones_would(seed):
    chance = random.Random(seed)
    period, sds, sd1 = chance.uniform(0.3, 3), chance.uniform(0.5, 1.2), chance.uniform(0.3, 0.6)
    pairs = [RecordPair(shaking(seed + n, 500), shaking(99 + n, 480), 0.02) for n in range(3)]
    suite = scale_records(design_spectrum(Hazard(sds=sds, sd1=sd1, tl=20), 2019), pairs, period)
    periods = np.array(suite.periods)
    assert (periods[0], periods[-1]) == pytest.approx((0.2 * period, 2 * period))
    target = 1.5 * np.minimum(sds * np.minimum(1, 0.4 + 3 * periods * sds / sd1), sd1 / periods)
    assert suite.target == pytest.approx(target)
    ratios = (np.array(suite.scales) @ suite.spectra) / len(pairs) / target
    assert min(ratios.mean(), ratios.min() / 0.9) == pytest.approx(1)
    assert suite.passes


def test_the_range_follows_both_directions_and_the_mass():
    assert [records(*PAIR, period_other="0.6")[key] for key in ("period_low", "period_high")] == [0.12, 2]
    assert records(*PAIR, period_low="0.08")["periods"][0] == 0.08
    assert records(*PAIR, period_low="0.5")["periods"][0] == 0.2
    with pytest.raises(InputError, match=r"1\.5"):
        records(*PAIR, period_high="1.4")


def test_eleven_different_pairs_are_enough_and_a_repeated_one_does_not_count():
    files = synthetic_files(11, "en", 300)
    assert records(files=files)["enough_pairs"]
    result = records(files=files[:20] + files[:2])
    assert (result["enough_pairs"], result["distinct_pairs"]) == (False, 10)
    assert {"motions.few", "motions.repeated", "records.synthetic"} <= {n["code"] for n in result["notes"]}


def test_a_very_large_factor_is_a_warning():
    weak = records(at2(FIRST / 50, component="000"), at2(SECOND / 50))
    assert weak["pairs"][0]["scale"] == pytest.approx(50 * records(*PAIR)["pairs"][0]["scale"], rel=1e-5)
    assert ("motions.large", "warning") in {(note["code"], note["level"]) for note in weak["notes"]}


def test_a_site_study_is_the_target():
    study = Upload("study.csv", b"T (s),MCER (g)\n0,1\n0.1,2.4\n1.5,2.4\n5,1\n")
    files = {f"records.{n}": Upload(f"{n}.at2", text.encode()) for n, text in enumerate(PAIR)}
    values = {"ss": "0.8", "s1": "0.3", "site-class": "SF", "period": "0.7"}
    result = commands.run("records", Options(values, files | {"site-study": study}))
    assert result["target"] == pytest.approx([2.4] * len(result["periods"]))


FORMS = {
    "old AT2": (lambda v: at2(v, old=True), {}),
    "CSV in g": (lambda v: columns(v, "time,acc (g)"), {}),
    "decimal commas in gal": (lambda v: columns(v, "Waktu (s);Percepatan (gal)", 100 * G, ";", ","), {}),
    "tabs in m/s2": (lambda v: columns(v, "t\ta [m/s²]", G, "\t"), {}),
    "no header": (lambda v: columns(v, "", 100 * G, "  "), {"unit": "cm/s2"}),
    "one column": (lambda v: "\n".join(map(str, v)), {"unit": "g", "time_step": "0,01"}),
    "five a line": (lambda v: at2(v).split("\n", 4)[4], {"unit": "g", "time_step": "0.01"}),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_record_gives_the_same_spectrum(form):
    write, options = FORMS[form]
    found = records(write(FIRST), write(SECOND), **options)["pairs"][0]
    assert found["sa"] == pytest.approx(records(*PAIR)["pairs"][0]["sa"], rel=1e-5)


@pytest.mark.parametrize(
    ("second", "code"),
    [
        (None, "records.odd"),
        (PAIR[1][: PAIR[1].index("\n", 9000) + 1], "records.truncated"),
        (PAIR[1].rstrip()[:-4], "records.cut_off"),
        (at2(SECOND, step=0.02), "records.two_steps"),
        (at2(SECOND, component="UP"), "records.vertical"),
        (PAIR[1].replace("ACCELERATION", "VELOCITY"), "records.not_acceleration"),
        (columns(SECOND, "time,acc"), "records.no_unit"),
        (columns(SECOND, "time,acc (g)", 981), "records.bad_peak"),
        (columns(SECOND, "time,acc (g)").replace("\n5.000,", "\n5.500,"), "records.uneven"),
        ("acc (g)\n" + "\n".join(map(str, SECOND)), "records.no_step"),
        ("", "records.no_figures"),
    ],
    ids=lambda value: value if str(value).startswith("records.") else "",
)
def test_a_bad_record_gets_one_message(second, code):
    with pytest.raises(InputError) as refusal:
        records(PAIR[0], *([] if second is None else [second]))
    assert refusal.value.code == code
    assert code == "records.odd" or "r1.txt" in str(refusal.value)


def test_an_edition_with_no_rules_for_records_is_refused_by_name():
    with pytest.raises(InputError, match="2002"):
        records(*PAIR, edition="2002", zone="4")


def test_the_exported_records_are_scaled_once():
    result = records(*PAIR)
    archive, scale = zipfile.ZipFile(io.BytesIO(result["file"]["data"])), result["pairs"][0]["scale"]
    etabs, opensees = ([n for n in archive.namelist() if n.endswith("H2.txt")][i] for i in (0, 1))
    times, values = np.loadtxt(archive.open(etabs), skiprows=2).T
    assert times == pytest.approx(0.01 * np.arange(len(SECOND)))
    assert values == pytest.approx(scale * SECOND, rel=1e-5)
    assert np.loadtxt(archive.open(opensees)) == pytest.approx(values)


def test_a_damaged_record_is_refused_or_read_and_never_crashes():
    chance, refused = random.Random(15), 0
    short = shaking(3, 100)
    for _ in range(150):
        text = chance.choice([at2(short), at2(short, old=True), columns(short, "time,acc (g)")])
        for _ in range(2):
            at = chance.randrange(chance.choice([200, len(text)]))
            junk = chance.choice(["", "\n", ",", "-", "E", "9E999", "0", "nan", "\0"])
            text = text[:at] + junk + text[at + chance.randrange(9) :]
        try:
            assert math.isfinite(records(at2(short[::-1]), text)["pairs"][0]["scale"])
        except InputError:
            refused += 1
    assert 0 < refused < 150
