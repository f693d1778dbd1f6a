"""The Python API gives what the commands give."""

import random

import pytest
from building_cases import run, table
from pytest import approx

from sni1726 import Hazard, InputError, design_spectrum
from sni1726.building.analysis import modal_analysis, static_analysis
from sni1726.building.framing.systems import SYSTEMS
from sni1726.building.framing.uses import USES
from sni1726.building.model import IRREGULARITIES, Building
from sni1726.building.storeys import Storey

SPECTRUM = design_spectrum(Hazard(ss=0.786, s1=0.383), 2019, "SD")
FLAGS = (
    "low_rise_cap",
    "short_period_kds",
    "raised_limit",
    "one_storey_exception",
    "half_live",
    "tables_only_kds",
    "weak_storey_overstrength",
    "existing",
)


def test_a_use_sets_the_risk_category():
    hospital = static_analysis(
        Building(use=USES["hospital"], system="SRPMK", height=8, weight=1000), SPECTRUM
    )
    assert (hospital.building.risk, hospital.v) == ("IV", approx(116.5, abs=0.05))


def test_a_result_shows_itself_briefly_and_as_a_table():
    storeys = [Storey("<script>", 4.0, 1000)]
    analysis = static_analysis(Building(storeys=storeys, system="c5"), SPECTRUM)
    assert len(repr(analysis)) < 150
    assert "permitted=True" in repr(analysis)
    assert "7.8.1.1 (31)" in analysis._repr_html_()
    assert "<script>" not in analysis._repr_html_()


@pytest.mark.parametrize(
    "fields", [{"use": "castle"}, {"system": "Z.1"}, {"irregularities": ["H9"]}, {"displacements": "guess"}]
)
def test_an_unknown_name_is_refused_by_its_field(fields):
    with pytest.raises(InputError) as caught:
        Building(height=8, weight=1000, **fields)
    assert [caught.value.field] == list(fields)


@pytest.mark.parametrize("seed", range(60))
def test_both_routes_give_one_result(seed):
    chance = random.Random(seed)

    def maybe(*choices):
        return chance.choice(choices) if chance.random() < 0.5 else None

    edition, command = chance.choice([2002, 2012, 2019, 2019]), chance.choice(["base-shear", "modal"])
    ss = chance.choice([0.12, 0.3, 0.9, 1.8, 2.2])
    hazard = (
        {"zone": chance.randint(1, 6)}
        if edition == 2002
        else {"ss": ss, "s1": round(ss * chance.choice([0.3, 0.42]), 4)}
    )
    soil, count = chance.choice(["SC", "SD", "SE"]), chance.randint(1, 7)
    weights = [chance.randrange(1000, 2000) for _ in range(count)]
    stiffnesses = [chance.randrange(50_000, 200_000) for _ in range(count)]
    stated = {
        "system": "C.1" if edition == 2002 else chance.choice(SYSTEMS).id,
        "use": maybe(*USES),
        "risk": maybe("I", "2", "iii", "IV"),
        "irregularities": maybe("none", "none", ",".join(chance.sample(IRREGULARITIES, 2))),
        "rho": maybe(1, 1.3),
        "drift_row": maybe("low-rise"),
        **{flag: maybe(True) for flag in FLAGS},
    }
    if command == "base-shear":
        stated |= {"period": maybe(0.4, 1.1), "modal_shear": maybe(300), "height": maybe(12)}
    stated = {name: value for name, value in stated.items() if value is not None}

    storeys = [
        Storey(str(i), 4.0 * i, *row) for i, row in enumerate(zip(weights, stiffnesses, strict=True), start=1)
    ]
    analyse = modal_analysis if command == "modal" else static_analysis
    ours = analyse(
        Building(storeys=storeys, **stated), design_spectrum(Hazard(**hazard), edition, soil)
    ).to_json()
    typed = {name: 1 if value is True else value for name, value in stated.items()}
    theirs = run(
        command,
        table(weights, stiffness_kn_m=stiffnesses),
        edition=edition,
        site_class=soil,
        **hazard,
        **typed,
    )
    del theirs["reading"]
    # What is left over is about a place, and there is none.
    assert theirs == dict.fromkeys(theirs) | ours
