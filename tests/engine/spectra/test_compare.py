"""Changes between editions, against the papers' ratios."""

import pytest

from sni1726 import Hazard
from sni1726.spectra.compare import PARAMETERS, compare_editions
from spektra_atlas.lookup import locator


def change_in(place, site_class):
    """2012 over 2002, from the atlas's own values for the place."""
    atlas = locator()
    hazards = {edition: atlas.hazard(atlas.find(place), edition) for edition in (2002, 2012)}
    return compare_editions(hazards, site_class).changes[0]


def estimate(ss, spread):
    ends = {"ss_low": ss - spread, "ss_high": ss + spread, "s1_low": 0.3, "s1_high": 0.5}
    return Hazard(evidence="estimated", ss=ss, s1=0.4, **ends)


@pytest.mark.parametrize(
    ("site_class", "printed"),
    [
        ("SC", (1.14, 1.52, 1.08, 0.92, 1.23, 1.39, 1.23, 1.39, 1.13, 1.13)),
        ("SD", (1.14, 1.52, 0.98, 0.98, 1.12, 1.49, 1.12, 1.49, 1.33, 1.33)),
        ("SE", (1.14, 1.52, 0.92, 0.92, 1.05, 1.40, 1.05, 1.40, 1.34, 1.34)),
    ],
)
def test_palembang_ratio_table(site_class, printed):
    """Farlianti and Sapta, Tabel 5."""
    hazards = {2012: Hazard(ss=0.264, s1=0.165), 2019: Hazard(ss=0.3, s1=0.25)}
    ratios = compare_editions(hazards, site_class).changes[0].ratios
    assert [ratios[key] for key in PARAMETERS] == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("site_class", "printed"), [("SC", (-8, -9, 5)), ("SD", (-12, -12, -6)), ("SE", (-28, -29, -14))]
)
def test_bengkulu_percentages(site_class, printed):
    """Teknika 5(2), section 5: at T = 0, on the plateau, and beyond it."""
    change = change_in("Kota Bengkulu", site_class)
    zero, beyond = change.at([0.0, 2.0])
    found = [100 * (ratio.value - 1) for ratio in (zero, change.plateau, beyond)]
    assert found == pytest.approx(printed, abs=0.65)


@pytest.mark.parametrize(
    ("place", "site_class", "plateau", "one_second"),
    [
        ("Kota Palu", "SE", "1.39", "1.37"),
        ("Kota Denpasar", "SE", "0.67", "0.67"),
        ("Kota Semarang", "SD", "1.9", "1.7"),
        ("Kota Semarang", "SE", None, "1.18"),
        ("Kota Yogyakarta", "SD", "1.5", "1.4"),
        ("Kota Surabaya", "SD", "1.5", "1.4"),
    ],
)
def test_fifteen_city_ratios_that_were_not_used_to_derive_the_values(place, site_class, plateau, one_second):
    """Arfiadi and Satyarno, section 3, to the paper's own decimals."""
    change = change_in(place, site_class)
    for ratio, printed in ((change.plateau, plateau), (change.at([1.0])[0], one_second)):
        if printed:
            assert ratio.value == pytest.approx(float(printed), abs=0.6 * 10 ** (2 - len(printed)))


def test_the_sentence_names_the_storeys_on_both_plateaus():
    assert change_in("Kota Palu", "SC").sentence.text("en") == (
        "Here, a building of 2 to 4 storeys on hard soil designed to the 2002 edition "
        "faces 2.18 times the spectral acceleration under the 2012 edition."
    )


@pytest.mark.parametrize(
    ("ss", "spread", "verdict"), [(1.0, 0.1, "rise"), (1.0, 0.3, "unclear"), (0.5, 0.1, "fall")]
)
def test_a_change_is_claimed_only_where_the_interval_allows(ss, spread, verdict):
    """Zone 4 on hard soil is 0.6 g, which 2019 reaches at Ss 0.75."""
    comparison = compare_editions({2002: Hazard(zone=4), 2019: estimate(ss, spread)}, "SC")
    assert (comparison.changes[0].plateau.verdict, comparison.changes[0].evidence) == (verdict, "estimated")
    assert "estimate" in comparison.sentence.text("en")


def test_a_fall_on_the_plateau_does_not_hide_a_rise_for_tall_buildings():
    """Zone 2 on medium soil has Am 0.38 and Ar 0.23."""
    comparison = compare_editions({2002: Hazard(zone=2), 2019: Hazard(sds=0.304, sd1=0.345)}, "SD")
    assert comparison.sentence.text("en").endswith(
        "0.80 times the spectral acceleration. But tall buildings face more: 1.50 times at 20 storeys."
    )


def test_map_and_tables_multiply_to_the_change():
    """On hard soil past Ss 1, Fa goes from 1.0 to 1.2 whatever the map does."""
    hazards = {2002: Hazard(zone=4), 2012: Hazard(ss=1.2, s1=0.5), 2019: Hazard(ss=1.5, s1=0.6)}
    _, from_2002, from_2012 = compare_editions(hazards, "SC").changes
    assert from_2012.shares["sds"] == pytest.approx({"map": 1.25, "tables": 1.2})
    assert from_2002.shares == {"sds": pytest.approx({"map": 2.0, "tables": 1.0})}


def test_a_change_of_kds():
    old = Hazard(ss=0.262, s1=0.164)
    assert compare_editions({2012: old, 2019: estimate(1.0, 0.1)}, "SC").changes[0].kds_verdict == "rise"
    assert compare_editions({2012: old, 2019: estimate(1.0, 0.1)}, "SD").changes[0].kds_verdict == "same"


def test_stand_ins_are_named_and_support_no_claim():
    hazards = {2002: Hazard(evidence="none"), 2012: Hazard(evidence="none"), 2019: estimate(1.0, 0.1)}
    result = compare_editions(hazards, "SD").to_json("en")
    assert result["changes"] == []
    assert result["editions"]["2012"] is None
    assert "no change in the load can be stated" in result["sentence"]
    assert result["stand_ins"][0]["name"] == "The 2012 rules on the 2019 map"
    assert [stand_in["zone"] for stand_in in result["stand_ins"]] == [None, 1, 2, 3, 4, 5, 6]
    assert {stand_in["evidence"] for stand_in in result["stand_ins"]} == {"none"}
