"""A stamped curve lies where matplotlib would draw it, and identical charts share a file."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from spektra_site.charts import Band, Chart, Curve
from spektra_site.charts.frame import HEIGHT, draw_frame, frame_of
from spektra_site.charts.svg import chart_svg, write_chart
from spektra_site.texts import Text

PERIODS = (0.0, 0.2, 1.0, 4.0)


def chart(peak, label="SD"):
    return Chart(curves=[Curve(label, "SD", PERIODS, [0.4 * peak, peak, peak, peak / 4])])


@pytest.mark.parametrize("peak", [0.03, 0.31, 1.9])
def test_a_curve_is_stamped_where_matplotlib_puts_it(peak):
    (curve,) = chart(peak).curves
    drawn = etree.fromstring(chart_svg(chart(peak))).xpath("/*/*[@class='csd']/@d")[0]
    (axes,) = draw_frame(frame_of(chart(peak))).axes
    points = axes.transData.transform(list(zip(curve.xs, curve.ys, strict=True)))
    expected = [value for x, y in points for value in (x, HEIGHT - y)]
    assert [float(value) for value in re.findall(r"[\d.]+", drawn)] == pytest.approx(expected, abs=0.051)


@given(st.floats(0.01, 20))
def test_the_frame_holds_the_band_and_is_not_mostly_empty(peak):
    banded = Chart(curves=chart(peak / 2).curves, bands=[Band("SD", PERIODS, [0] * 4, [peak] * 4)])
    assert peak < frame_of(banded).top < 1.6 * peak


def test_identical_charts_share_a_file(tmp_path):
    names = [write_chart(chart(peak), tmp_path) for peak in (0.5, 0.5, 0.6)]
    assert names[0] == names[1] != names[2]
    assert len(list(tmp_path.iterdir())) == 2


def test_a_label_stays_text():
    assert "<b>&" in etree.fromstring(chart_svg(chart(0.5, "<b>&"))).xpath("//text()")


def test_an_indonesian_chart_has_the_decimal_comma_and_its_own_remarks():
    remarked = Chart(curves=chart(0.5).curves, remarks=[Text("region.remark_estimated")])
    written = {
        each: etree.fromstring(chart_svg(remarked, each)).xpath("//*[@x]/text()") for each in ("id", "en")
    }
    assert {"0,1", "0,5", "≈ estimasi, bukan nilai resmi"} <= set(written["id"])
    assert {"0.1", "0.5", "≈ estimated, not official"} <= set(written["en"])
    assert not [each for each in written["id"] if "." in each]
