"""Changes between editions, against the papers' ratios."""

import random

import pytest

from sni1726 import Hazard
from sni1726.spectra.compare import PARAMETERS, compare_editions
from spektra_app import commands
from spektra_app.options import Options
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


def test_the_sentence_gives_both_design_values():
    """Arfiadi and Satyarno print 2.18 and 2.10."""
    assert change_in("Kota Palu", "SC").sentence.text("en") == (
        "From 2002 to 2012 on hard soil, the design acceleration here for low buildings (SDS) rose to "
        "2.18 times, and for tall ones (SD1) it rose to 2.10 times."
    )


@pytest.mark.parametrize(
    ("ss", "spread", "verdict"), [(1.0, 0.1, "rise"), (1.0, 0.3, "unclear"), (0.5, 0.1, "fall")]
)
def test_a_change_is_claimed_only_where_the_interval_allows(ss, spread, verdict):
    """Zone 4 on hard soil is 0.6 g, which 2019 reaches at Ss 0.75."""
    comparison = compare_editions({2002: Hazard(zone=4), 2019: estimate(ss, spread)}, "SC")
    assert (comparison.changes[0].plateau.verdict, comparison.changes[0].evidence) == (verdict, "estimated")
    assert "2019 (Estimated)" in comparison.sentence.text("en")


def test_a_fall_on_the_plateau_does_not_hide_a_rise_for_tall_buildings():
    """Zone 2 on medium soil has Am 0.38 and Ar 0.23."""
    comparison = compare_editions({2002: Hazard(zone=2), 2019: Hazard(sds=0.304, sd1=0.345)}, "SD")
    assert comparison.sentence.text("en").endswith(
        "fell to 0.80 times, and for tall ones (SD1) it rose to 1.50 times."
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


def digitised(ss, s1):
    """Each is a value with its two limits."""
    names = [f"{key}{end}" for key in ("ss", "s1") for end in ("", "_low", "_high")]
    return Hazard(evidence="digitised", **dict(zip(names, (*ss, *s1), strict=True)))


def test_the_shares_and_their_intervals_by_hand():
    """On medium soil Fv is 1.8 and 1.6 at S1 0.3 and 0.4 in 2012; 2.0, 1.9 and 1.8 at 0.3 to 0.5 in 2019."""
    old = digitised((1.5, 1.25, 2.0), (0.3, 0.2, 0.4))
    total, by_map, by_tables = (
        compare_editions({2012: old, 2019: estimate(1.0, 0.1)}, "SD").changes[0].splits["sd1"]
    )
    assert (total.value, total.low, total.high) == pytest.approx((0.76 / 0.54, 0.6 / 0.64, 0.9 / 0.4))
    assert (by_map.value, by_map.low, by_map.high) == pytest.approx((0.64 / 0.54, 0.54 / 0.64, 0.75 / 0.4))
    assert (by_tables.value, by_tables.low, by_tables.high) == pytest.approx((1.9 / 1.6, 2 / 1.8, 1.8 / 1.5))
    assert (total.verdict, by_tables.verdict) == ("unclear", "rise")


@pytest.mark.parametrize("soil", ["SC", "SD", "SE", "unknown"])
def test_every_interval_holds_what_any_values_within_the_limits_would_give(soil):
    draw = random.Random(19).uniform

    def limits(top):
        low, middle, high = sorted(draw(0.06, top) for _ in range(3))
        return middle, low, high

    for _ in range(15):
        ranges = {year: (limits(2.0), limits(0.8)) for year in (2012, 2019)}
        zone = {2002: Hazard(zone=4)}
        wide = compare_editions(zone | {year: digitised(*each) for year, each in ranges.items()}, soil)
        for _ in range(8):
            true = {year: Hazard(ss=draw(*ss[1:]), s1=draw(*s1[1:])) for year, (ss, s1) in ranges.items()}
            for bounded, exact in zip(wide.changes, compare_editions(zone | true, soil).changes, strict=True):
                for key, split in bounded.splits.items():
                    for ratio, found in zip(split, exact.splits[key], strict=True):
                        assert ratio is None or ratio.low - 1e-9 <= found.value <= ratio.high + 1e-9


def test_the_lowest_band_gives_no_ratio_and_spares_the_other_value():
    old = digitised((0.12, 0.1, 0.15), (0.05, 0.01, 0.05))
    result = compare_editions({2012: old, 2019: estimate(1.0, 0.1)}, "SD").to_json("en")
    (change,) = result["changes"]
    assert (change["sds_verdict"], change["sd1_verdict"]) == ("rise", None)
    nothing = [change["sd1_ratio"], change["sd1_map"], change["ratios"]["s1"], change["one_second"]["ratio"]]
    assert (nothing, change["ratio"]) == ([None] * 4, [])
    assert change["sd1_tables"] == pytest.approx(1.9 / 1.6)
    assert result["sentence"].endswith("has no ratio, as the printed map shows only that S1 is below 0.05 g.")


def test_an_unknown_zone_gives_a_range_over_the_likely_zones_and_no_change():
    """On hard soil Am is 0.45 g in zone 3 and 0.70 g in zone 5; SDS is 0.8 Ss."""
    unknown = Hazard(evidence="none", likely_zones=(3, 4, 5))
    comparison = compare_editions({2002: unknown, 2019: estimate(1.0, 0.1)}, "SC")
    assert comparison.zone_range[1:3] == pytest.approx((0.72 / 0.70, 0.88 / 0.45))
    assert (comparison.zone_range.zones, comparison.changes) == ((3, 4, 5), ())


def test_the_headline_passes_over_an_edition_that_was_estimated_from_another():
    rough = Hazard(evidence="estimated", ss=1.0, s1=0.4, from_edition=2019)
    headline = compare_editions({2002: Hazard(zone=4), 2012: rough, 2019: estimate(1.0, 0.1)}, "SC").headline
    assert (headline.old.spectrum.edition, headline.new.spectrum.edition) == (2002, 2019)


@pytest.mark.parametrize("place", ["Wajo", "Kota Medan", "Kota Palu", "Kota Bogor"])
def test_the_commands_headline_says_what_its_first_table_does(place):
    result = commands.run("compare", Options({"place": place, "site-class": "SD"}, {}, "en"), locator())
    sentence, table, *_ = commands.command("compare").describe(result, "en")[0].blocks
    assert table.head[0] == "2019 / 2012"
    for clause, (_, ratio, *_, finding) in zip(sentence.text.split(", and for"), table.rows, strict=True):
        said = {"rise": "rose", "fall": "fell"}.get(finding.value)
        assert (f"{said} to {ratio.value:.2f} times" if said else "no change that can be told") in clause
