"""Site class SF: the exceptions of 5.3.1, and a site study by 6.10.3 and 6.10.4.

The expected figures are worked out here from Tabel 6 and 7. At Ss 0.75 and S1 0.3, class SE has Fa 1.3 and
Fv 2.8, so SDS 0.65 and SD1 0.56; class SD has 1.2 and 2.0, so 0.6 and 0.4.
"""

import random

import pytest

from sni1726 import Hazard, InputError, site_study_spectrum, special_soil_spectrum
from spektra_app import commands
from spektra_app.options import Options, Upload

HAZARD = Hazard(ss=0.75, s1=0.3, tl=20)
SITE = {"ss": "0.75", "s1": "0.3", "tl": "20", "site-class": "SF"}
PERIODS, MCER = (0, 0.2, 1, 2, 3, 5), (0.6, 1.5, 1.2, 0.75, 0.6, 0.24)
TABLE = "T (s),MCER (g)\n" + "".join(f"{t},{sa}\n" for t, sa in zip(PERIODS, MCER, strict=True))
BUILDING = {"system": "C.5", "height": "8", "weight": "1000"}


def run(command, values=(), **files):
    uploads = {key.replace("_", "-"): Upload("file.csv", text.encode()) for key, text in files.items()}
    return commands.run(command, Options(SITE | dict(values), uploads))


def refusal(call, *arguments, **options):
    with pytest.raises(InputError) as raised:
        call(*arguments, **options)
    return raised.value.code


def of_class_se(period):
    ts = 0.56 / 0.65
    return 0.65 * (0.4 + 3 * period / ts) if period < ts / 5 else min(0.65, 0.56 / period)


@pytest.mark.parametrize(
    ("ss", "s1", "reasons", "options", "fa", "fv"),
    [
        (0.75, 0.3, "liquefiable", {}, 1.3, 2.8),
        (1.5, 0.6, "liquefiable", {}, 1.0, 2.0),
        (0.1, 0.04, "thick-clay", {}, 2.4, 4.2),
        (0.06, 0.035, "plastic-clay", {"pi": 75}, 2.4, 4.2),
        (0.06, 0.035, "plastic-clay", {"pi": 100, "site_class": "SD"}, 1.6 * 1.15, 2.4 * 1.15),
        (0.06, 0.035, "plastic-clay", {"pi": 300}, 2.4 * 1.3, 4.2 * 1.3),
        (0.06, 0.035, ["plastic-clay", "thick-clay"], {"pi": 100, "site_class": "SD"}, 2.76, 4.83),
    ],
)
def test_the_coefficients_of_each_exception(ss, s1, reasons, options, fa, fv):
    spectrum = special_soil_spectrum(Hazard(ss=ss, s1=s1), 2019, reasons, **options)
    assert (spectrum.site_class, spectrum.fa, spectrum.fv) == pytest.approx(("SF", fa, fv))
    assert (spectrum.sds, spectrum.sd1) == pytest.approx((fa * ss / 1.5, fv * s1 / 1.5))


@pytest.mark.parametrize(
    ("ss", "s1", "reasons", "code"),
    [
        (0.1, 0.04, "peat", "special.no_exception"),
        (0.1, 0.04, ["liquefiable", "sensitive"], "special.no_exception"),
        (0.21, 0.04, "thick-clay", "special.beyond_b"),  # SDS 0.336
        (0.1, 0.048, "thick-clay", "special.beyond_b"),  # SD1 0.1344
        (0.75, 0.3, ["liquefiable", "thick-clay"], "special.beyond_b"),
        (0.1, 0.04, "plastic-clay", "special.needs_pi"),
    ],
)
def test_an_exception_that_does_not_hold_is_refused(ss, s1, reasons, code):
    assert refusal(special_soil_spectrum, Hazard(ss=ss, s1=s1), 2019, reasons) == code


def test_liquefiable_soil_is_excepted_only_up_to_half_a_second():
    reason = {"sf-reason": "liquefiable"}
    assert run("base-shear", reason | BUILDING)["v"] == pytest.approx(0.65 / 8 * 1000)
    # Ta is 0.0466 × 16^0.9 = 0.565 s, and the model's own period counts although Cu Ta caps it.
    assert refusal(run, "base-shear", reason | BUILDING | {"height": "16"}) == "special.too_long"
    assert refusal(run, "base-shear", reason | BUILDING | {"period": "0.6"}) == "special.too_long"
    soft = "Storey,Elevation (m),Weight (kN),Stiffness (kN/m)\n1,4,1000,10000\n"  # 0.634 s
    assert refusal(run, "modal", reason | {"system": "C.5"}, storeys=soft) == "special.too_long"


def test_the_zoned_edition_is_refused_by_name():
    edition = "2002"
    for call in (
        lambda: special_soil_spectrum(HAZARD, edition, "liquefiable"),
        lambda: site_study_spectrum(HAZARD, edition, "SF", PERIODS, MCER),
    ):
        with pytest.raises(InputError, match=edition):
            call()


@pytest.mark.parametrize(("vs30", "sd1"), [(None, 3 * 0.4), (360, 3 * 0.4), (400, 2 * 0.5)])
def test_sds_and_sd1_of_a_study(vs30, sd1):
    spectrum = site_study_spectrum(HAZARD, 2019, "SF", PERIODS, MCER, vs30=vs30)
    assert (spectrum.sds, spectrum.sd1, spectrum.sm1) == pytest.approx((0.9 * 1.0, sd1, 1.5 * sd1))
    assert spectrum.ordinates([0.6, 10]) == pytest.approx([0.9, 0.08])


@pytest.mark.parametrize(("soil", "sds", "sd1"), [("SF", 0.65, 0.56), ("SD", 0.6, 0.4)])
def test_a_weak_study_is_raised_to_80_percent_of_the_standard(soil, sds, sd1):
    spectrum = site_study_spectrum(HAZARD, 2019, soil, PERIODS, [sa / 10 for sa in MCER])
    assert (spectrum.sds, spectrum.sd1, spectrum.sa(2)) == pytest.approx((0.8 * sds, 0.8 * sd1, 0.4 * sd1))
    assert "study.all_floor" in [note.code for note in spectrum.notes if note.level == "warning"]


def test_any_study_is_the_greater_of_itself_and_the_floor():
    chance = random.Random(610)
    for _ in range(100):
        periods = sorted({0.1, 0.2, 1, 5, *(round(chance.uniform(0.05, 6), 2) for _ in range(12))})
        mcer = [1.5 * of_class_se(period) * chance.uniform(0.3, 1.8) for period in periods]
        sa = {t: max(own / 1.5, 0.8 * of_class_se(t)) for t, own in zip(periods, mcer, strict=True)}
        spectrum = site_study_spectrum(HAZARD, 2019, "SF", periods, mcer)
        assert spectrum.ordinates(periods) == pytest.approx(list(sa.values()))
        assert spectrum.sds == pytest.approx(max(0.52, *(0.9 * a for t, a in sa.items() if 0.2 <= t <= 5)))
        assert spectrum.sd1 == pytest.approx(max(0.448, *(t * a for t, a in sa.items() if 1 <= t <= 5)))


def test_the_other_jobs_use_the_study():
    assert run("base-shear", BUILDING, site_study=TABLE)["v"] == pytest.approx(0.9 / 8 * 1000)

    storey = "Storey,Elevation (m),Weight (kN),Stiffness (kN/m)\n1,4,1000,10000\n"
    modal = run("modal", {"system": "C.5"}, site_study=TABLE, storeys=storey)
    assert modal["periods"] == pytest.approx([0.63448], abs=1e-5)
    assert modal["v_cqc"] == pytest.approx((1.0 - 0.25 * (0.63448 - 0.2)) / 8 * 1000, rel=1e-5)


@pytest.mark.parametrize(
    ("header", "factor"),
    [("Periode (detik);Sa MCER (gal)", 980.665), ("Period (s);MCER (m/s2)", 9.80665), ("T;Sa", 1)],
)
def test_a_study_in_any_unit(header, factor):
    rows = (f"{t};{sa * factor:.5f}".replace(".", ",") for t, sa in zip(PERIODS, MCER, strict=True))
    result = run("spectrum", site_study="\n".join([header, *rows]))
    assert (result["sds"], result["sd1"]) == pytest.approx((0.9, 1.2), rel=1e-5)


@pytest.mark.parametrize(
    ("table", "code"),
    [
        (TABLE.replace("MCER", "Sa desain"), "study.design_level"),
        (TABLE.replace("MCER", "Sa bedrock"), "study.bedrock"),
        (TABLE.replace("T (s)", "Frequency (Hz)"), "study.frequency"),
        (TABLE.replace("\n2,", "\n0.5,"), "study.not_rising"),
        (TABLE.replace("5,0.24\n", ""), "study.short"),
        (TABLE.replace("1.5", "9.5"), "study.far_above"),
        ("T (s),MCER (g)\n0,0.6\n5,0.2\n", "study.too_few"),
    ],
)
def test_a_table_that_is_no_surface_mcer_spectrum_is_refused(table, code):
    assert refusal(run, "spectrum", site_study=table) == code
