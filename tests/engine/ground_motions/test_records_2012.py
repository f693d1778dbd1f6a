"""Scaling records by 11.1.3.2 of 2012."""

import math

from pytest import approx

from sni1726 import Hazard, RecordPair, design_spectrum, scale_records

SPECTRUM = design_spectrum(Hazard(sds=0.8, sd1=0.5), 2012)


def sweep(rate):
    return [0.3 * math.sin(rate * n**2) for n in range(400)]


def test_srss_of_a_circular_motion_at_resonance():
    """Each component tends to 1 / (2 × 0.05) times its amplitude, so their SRSS is √2 times that."""
    turns = [2 * math.pi * n / 50 for n in range(2000)]
    pair = RecordPair([0.1 * math.cos(a) for a in turns], [0.1 * math.sin(a) for a in turns], 0.02)
    assert pair.srss([1.0]) == approx([math.sqrt(2)], rel=0.005)


def test_three_pairs_reach_the_design_spectrum_at_every_period():
    pairs = [RecordPair(sweep(rate), sweep(0.7 * rate), 0.02) for rate in (0.001, 0.0014, 0.002)]
    suite = scale_records(SPECTRUM, pairs, 1.0)
    assert (suite.period_low, suite.period_high, suite.enough_pairs) == (0.2, 1.5, True)
    assert (suite.target[0], suite.target[-1], suite.ratio_min) == approx((0.8, 0.5 / 1.5, 1))
    assert "motions.worst_response" in [note.code for note in suite.notes]


def test_a_turned_copy_is_no_new_pair():
    x, y = sweep(0.001), sweep(0.0007)
    turned = RecordPair(map(float.__add__, x, y), map(float.__sub__, y, x), 0.02)
    assert scale_records(SPECTRUM, [RecordPair(x, y, 0.02), turned], 1.0).distinct_pairs == 1
