"""The spectrum, the category and the site class from Python: what they take, and that the commands agree."""

import json
import random

import numpy as np
import pytest
from pytest import approx

from sni1726 import (
    Building,
    Hazard,
    InputError,
    Layer,
    Storey,
    classify,
    compare_editions,
    design_category,
    design_ordinates,
    design_spectrum,
    static_analysis,
    vertical_spectrum,
)
from spektra_app.commands import run
from spektra_app.options import Options, Upload

HAZARD = Hazard(ss=1.5, s1=0.6)  # On SD, Fa = 1.0 and Fv = 1.7, so SDS = 1.0 and SD1 = 0.68.
SPECTRUM = design_spectrum(HAZARD, 2019, "SD")
OLDER = Hazard(ss=1.5, s1=0.6)  # In 2012 Fv = 1.5, so SD1 = 0.6.


@pytest.mark.parametrize("kind", [list, tuple, iter, np.array, dict.fromkeys])
def test_periods_may_be_any_iterable(kind):
    periods, expected = [2, 0, 0.5], [0.34, 0.4, 1.0]
    assert SPECTRUM.ordinates(kind(periods)) == approx(expected)
    assert list(SPECTRUM.sa(kind(periods))) == approx(expected)
    assert SPECTRUM.mcer(kind(periods)) == approx([0.51, 0.6, 1.5])
    assert design_ordinates(1.0, 0.68, kind(periods)) == approx(expected)
    assert vertical_spectrum(SPECTRUM).sa(kind([0.1, 3])) == [approx(1.12), None]
    comparison = compare_editions({2012: OLDER, 2019: HAZARD}, "SD")
    assert [each.value for each in comparison.changes[0].at(kind(periods))] == approx([1.7 / 1.5, 1, 1])
    assert comparison.to_json(periods=kind(periods))["editions"]["2019"]["sa"] == approx(expected)


def test_an_array_keeps_its_shape():
    assert SPECTRUM.sa(np.array([[0, 1], [2, 4]])) == approx(np.array([[0.4, 0.68], [0.34, 0.17]]))
    assert SPECTRUM.sa(np.array(2.0)) == SPECTRUM.sa(np.float32(2)) == approx(0.34)


@pytest.mark.parametrize("edition", ["2012", "SNI 1726:2012", np.int64(2012)])
def test_an_edition_may_be_text(edition):
    assert design_spectrum(HAZARD, edition, "SD").sd1 == approx(0.6)
    assert classify([Layer(0, 30, n=20)], edition).edition == 2012
    assert compare_editions({edition: OLDER, "2019": HAZARD}, "SD", 4).editions == (2012, 2019)


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: SPECTRUM.ordinates("12"), "periods"),
        (lambda: Hazard(ss="0.8"), "ss"),
        (lambda: Hazard(evidence="oficial"), "evidence"),
        (lambda: compare_editions({2013: OLDER, 2019: HAZARD}, "SD"), "edition"),
        (lambda: Building(height="8", weight=1000), "height"),
        (lambda: Building(height=None, weight=1000), "height"),
        (lambda: Building(height=8, weight=1000, half_live="no"), "half-live"),
        (lambda: Storey("1", 4, "1000"), "storeys"),
        (lambda: Layer(0, 30, n=">50"), "log"),
    ],
)
def test_what_would_be_misread_is_refused_by_its_field(call, field):
    with pytest.raises(InputError) as refusal:
        call()
    assert refusal.value.field == field


def test_numbers_from_numpy_give_a_result_that_json_can_hold():
    storeys = [Storey(level, 4 * level, np.float32(500), np.int64(90_000)) for level in np.arange(1, 3)]
    spectrum = design_spectrum(Hazard(ss=np.float32(1.5), s1=np.float64(0.6)), 2019, "SD")
    analysis = static_analysis(Building(storeys=storeys, r=np.int64(8), period=np.float32(0.25)), spectrum)
    result = json.loads(json.dumps(analysis.to_json()))
    assert (result["v"], result["storeys"][1]["name"]) == (125, "2")


def test_a_result_carries_its_grade_its_notes_and_its_working():
    spectrum = design_spectrum(Hazard(evidence="estimated", ss=1.5, s1=0.6), 2019, "unknown")
    result = static_analysis(Building(system="C.5", height=8, weight=1000), spectrum).to_json()
    assert result["evidence"] == spectrum.to_json()["evidence"] == "estimated"
    assert "spectrum.unknown_soil_2019" in {note["code"] for note in result["notes"]}
    assert "V = Cs × W = 0.15 × 1000 = 150 kN" in {step["line"] for step in result["working"]}


def test_an_open_verdict_is_shown_with_its_reasons():
    analysis = static_analysis(Building(system="C.5", height=8, weight=1000), SPECTRUM)
    assert repr(analysis).startswith("<Analysis permitted=None, ")
    assert "7.3.3.1" in analysis._repr_html_()


@pytest.mark.parametrize("seed", range(40))
def test_both_routes_give_one_spectrum_and_category(seed):
    chance = random.Random(seed)
    edition, risk = chance.choice([2002, 2012, 2019, 2019]), chance.choice(["I", "II", "III", "IV"])
    ss = chance.choice([0.1, 0.14, 0.4, 1.0, 2.0])
    s1 = round(ss * chance.choice([0.1, 0.28, 0.45]), 4)
    given = chance.choice([{"ss": ss, "s1": s1, "pga": 0.3}, {"sds": ss, "sd1": s1, "s1": 0.6}])
    given = {"zone": chance.randint(1, 6)} if edition == 2002 else given | chance.choice([{}, {"tl": 6}])
    soil, declined = chance.choice(["SC", "SD", "SE", "unknown"]), chance.random() < 0.5
    periods = [0, chance.uniform(0, 2), 8]

    spectrum = design_spectrum(Hazard(**given), edition, soil)
    category = design_category(spectrum, risk, tables_only=declined)
    asked = {"edition": edition, "site-class": soil, "risk": risk, "tables-only-kds": declined}
    result = run("spectrum", Options(given | asked | {"periods": periods}))
    assert result == result | spectrum.to_json() | {
        "kds": category and category.kds,
        "sa": spectrum.sa(periods),
    }
    notes = (*spectrum.notes, *spectrum.tl_notes(8), *(category.notes if category else ()))
    assert {note["message"] for note in result["notes"]} == {note.text() for note in notes}


@pytest.mark.parametrize("seed", range(30))
def test_both_routes_give_one_site_class(seed):
    chance = random.Random(seed)
    kinds = {"Lempung": "cohesive", "Pasir": "cohesionless", "Gambut": "peat"}
    bottoms = sorted(chance.sample(range(2, 45), 4))
    soils = chance.choices(list(kinds), [5, 5, 1], k=4)
    layers = [
        Layer(top, bottom, n=chance.randint(1, 60), vs=chance.randint(120, 500), soil=soil, kind=kinds[soil])
        for top, bottom, soil in zip([0, *bottoms], bottoms, soils, strict=False)
    ]
    log = "\n".join(
        ["Kedalaman (m),N-SPT,vs (m/s),Tanah", *(f"{x.bottom},{x.n},{x.vs},{x.soil}" for x in layers)]
    )
    edition = chance.choice([2002, 2012, 2019])

    site = classify(layers, edition)
    result = run("site-class", Options({"edition": edition}, {"log": Upload("log.csv", log.encode())}))
    assert (result["site_class"], result["n_mean"]) == (site.site_class, site.means["n"])
    said = {note["message"] for note in result["notes"] if note["code"].startswith("soil.")}
    assert said == {note.text() for note in site.notes}
