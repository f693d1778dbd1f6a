"""Each export, read back as its program reads it and held against the standard's equations."""

import csv
import io
from itertools import pairwise, takewhile

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726 import InputError
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.vertical import vertical_spectrum
from spektra_app import commands
from spektra_app.exports import FORMS, spectrum_file
from spektra_app.exports.delimited import write_csv
from spektra_app.options import Options
from spektra_app.results.workbook import write_xlsx
from spektra_atlas.lookup import locator

G = 9.80665
SPECTRUM = design_spectrum(Hazard(sds=0.8, sd1=0.5, tl=6), 2019)


def read_back(form, data):
    """Periods, and Sa in g."""
    if form == "xlsx":
        pairs = list(
            openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows(2, max_col=2, values_only=True)
        )
    elif form == "csv":
        pairs = list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))[1:]
    else:
        pairs = program_pairs(form, data.decode("ascii").splitlines())
    return np.array(pairs, dtype=float).T


def program_pairs(form, lines):
    if form == "staad":
        assert all(len(line) <= 72 and not line.endswith("-") for line in lines)
        command, *rest = [line for line in lines if not line.startswith("*")]
        assert command.startswith("SPECTRUM CQC")
        assert f" ACCELERATION SCALE {G} " in command
        return [pair.split() for line in rest for pair in line.split(";")]
    if form == "midas":
        keywords = [
            "*SGSw",
            "*TITLE",
            "*TITLE",
            "*X-AXIS",
            "*Y-AXIS",
            "*UNIT&TYPE",
            "*FLAGS",
            "*DATA",
            "*ENDDATA",
        ]
        assert [line.split(",")[0] for line in lines[:8] + lines[-1:]] == keywords
        return [line.split(",") for line in lines[8:-1]]
    if form == "opensees":
        _, (tn, *periods), (sa, *values), _ = [line.split() for line in lines if not line.startswith("#")]
        assert (tn, sa) == ("-Tn", "-Sa")
        return [(period, float(value) / G) for period, value in zip(periods, values, strict=True)]
    return [line.split() for line in takewhile(str.strip, lines) if form == "robot" or line[0] != "$"]


def worst_error(periods, values, exact):
    between = np.concatenate([np.linspace(start, end, 9) for start, end in pairwise(periods)])
    return max(abs(np.interp(between, periods, values) / [exact(t) for t in between] - 1))


def equations(sds, sd1, tl):
    t0, ts = 0.2 * sd1 / sds, sd1 / sds
    return lambda t: sds * min(1, 0.4 + 0.6 * t / t0) if t <= ts else sd1 / t * min(1, (tl or t) / t)


@pytest.mark.parametrize("language", ["id", "en"])
@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_back_whatever_the_place_is_called(form, language):
    place = '=Kota "A",\r\n9.0 9.0;\u2028FINISH {\\\0 -'
    file = spectrum_file(SPECTRUM, form, place=place, language=language, ie=1.5, r=8, sources=[place])
    periods, values = read_back(form, file.data)
    assert {0, 0.125, 0.625, 6, 10} <= set(periods)
    assert len(periods) == file.points
    assert worst_error(periods, values, equations(0.8, 0.5, 6)) < 0.001
    assert file.name.startswith("kota-a-9.0-9.0-finish_2019_entered")


@given(st.floats(0.01, 2.5), st.floats(0.15, 3), st.sampled_from([None, 6, 8, 12, 20]))
def test_any_spectrum_stays_within_a_thousandth(sds, ts, tl):
    sd1 = min(sds * ts, 3)
    spectrum = design_spectrum(Hazard(sds=sds, sd1=sd1, tl=tl), 2019)
    periods, values = read_back("robot", spectrum_file(spectrum, "robot").data)
    assert worst_error(periods, values, equations(sds, sd1, tl)) < 0.001
    assert periods[-1] == max(10, tl or 0)
    assert all(start < end for start, end in pairwise(periods))
    assert all(end <= 1.05 * start for start, end in pairwise(periods) if start > sd1 / sds - 1e-6)


def test_the_2002_jump_at_tc_is_crossed_at_once():
    spectrum = design_spectrum(Hazard(zone=1), 2002, "SD")
    periods, values = read_back("etabs", spectrum_file(spectrum, "etabs").data)
    assert list(zip(periods, values, strict=True))[:3] == [(0, 0.05), (0.2, 0.13), (0.6, 0.13)]
    assert periods[3] == 0.60001
    assert worst_error(periods[3:], values[3:], lambda t: 0.08 / t) < 0.001


def test_the_mcer_and_vertical_curves():
    mcer = read_back("etabs", spectrum_file(SPECTRUM, "etabs", curve="mcer").data)
    assert worst_error(*mcer, equations(1.2, 0.75, 6)) < 0.001
    spectrum = design_spectrum(Hazard(ss=1.0, s1=0.5), 2019, "SE")
    periods, values = read_back("staad", spectrum_file(spectrum, "staad", curve="vertical").data)
    assert periods[-1] == 2
    assert worst_error(periods, values, vertical_spectrum(spectrum).sa) < 0.001
    for curve in ("mcer", "vertical", "other"):
        with pytest.raises(InputError):
            spectrum_file(design_spectrum(Hazard(zone=3), 2002, "SD"), "csv", curve=curve)


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ({"system": "C.5", "risk": "IV"}, G * 1.5 / 8),
        ({"r": "5"}, G / 5),
        ({}, None),
        ({"r": "5", "curve": "mcer"}, None),
        ({"edition": "2002", "r": "8,5", "importance": "post-earthquake"}, G * 1.4 / 8.5),
        ({"edition": "2002", "r": "8,5", "risk": "IV"}, None),
    ],
)
def test_the_scale_factor(options, factor):
    site = {"place": "Kota Palembang", "site-class": "SD", "export": "etabs"}
    result = commands.run("export", Options(site | options), locator())
    assert result["scale_factor"] == pytest.approx(factor)
    assert ("mm/s²" in result["usage"]) == (factor is not None)


def test_an_estimate_says_so_in_name_and_comments():
    options = {"lat": "-1.2", "lon": "120.1", "site-class": "SD", "export": "sap2000", "bound": "upper"}
    file = commands.run("export", Options(options), locator())["file"]
    assert file["name"] == "s1.2-120.1_2019_SD_estimated_upper_sap2000.txt"
    assert b"$ Site class SD - Grade: Estimated" in file["data"]


def test_text_stays_text_in_spreadsheets():
    texts = ["=1+1", "+A1", "-cmd", "@SUM(A1)", "11.10", "<b> & é\nnext"]
    rows = [["name", "value"], *([text, -0.1] for text in texts), ["bell\x07", float("nan")]]
    sheet = openpyxl.load_workbook(io.BytesIO(write_xlsx({"a & b": rows})))["a & b"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [
        (text, "s") for text in [*texts, "bell "]
    ]
    assert (sheet["B2"].value, sheet["B8"].value, sheet.freeze_panes, sheet["A1"].font.b) == (
        -0.1,
        None,
        "A2",
        True,
    )
    written = list(csv.reader(io.StringIO(write_csv(rows).decode("utf-8-sig"))))
    assert written[1:7] == [[f"'{text}" if n < 4 else text, "-0.1"] for n, text in enumerate(texts)]
