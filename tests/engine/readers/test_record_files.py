"""Records in the networks' formats and in columns, and how they are paired. Every file is made up here."""

import io

import numpy as np
import openpyxl
import pytest

from sni1726 import InputError
from spektra_app.options import Upload
from spektra_app.readers.records.pairs import read_suite

GAL = 980.665
TIMES = np.arange(200) * 0.01
# Four motions in gal with no mean, told apart by their peaks.
A, B, C, D = (peak * np.sin(np.pi * n * TIMES) for n, peak in ((5, 300), (10, 250), (25, 150), (50, 200)))


def fields(values, across, form):
    return ["".join(format(v, form) for v in values[n : n + across]) for n in range(0, len(values), across)]


def knet(values, direction):
    head = {"Origin Time": "2020/03/05 14:10:00", "Lat.": 36, "Long.": 140, "Depth. (km)": 24, "Mag.": 6}
    head |= {"Station Code": "TST001", "Station Lat.": 36, "Station Long.": 140, "Station Height(m)": 4}
    head |= {"Record Time": "", "Sampling Freq(Hz)": "100Hz", "Duration Time(s)": 2, "Dir.": direction}
    head |= {"Scale Factor": "2(gal)/2000", "Max. Acc. (gal)": "", "Last Correction": "", "Memo.": ""}
    return [*(f"{key:18}{value}" for key, value in head.items()), *fields(1000 * values - 9000, 8, "9.0f")]


def csmip(values, direction):
    head = [
        "Corrected accelerogram",
        "Uncorrected Accelerogram Data",
        "",
        "",
        "90001-T1",
        "Station No. 90001",
    ]
    lines = [*head, "Site", f"Chan  1: {direction}", *[""] * 17]
    for name, unit, own in (("accel", "cm/sec2", values), ("veloc", "cm/sec", values / 9)):
        lines += [f" 200 points of {name} data equally spaced at .010 sec, in {unit}. (8f10.5)"]
        lines += fields(own, 8, "10.5f")
    return [*lines, "/&  End of data"]


def cosmos(values, azimuth):
    integers, reals = [2, 1, 4, *[-999] * 97], [-999.0] * 100
    integers[53], reals[33], reals[61] = azimuth, 0.005, 10
    return [
        *("Corrected acceleration (Format v01.20 with 13 text lines)", "", "", "Origin: 2020", "Statn No: 1"),
        *[""] * 8,
        *(" 100 Integer-header values follow on 10 lines, Format= (10I8)", *fields(integers, 10, "8d")),
        *(" 100 Real-header values follow on 20 lines, Format= (5F15.6)", *fields(reals, 5, "15.6f")),
        *(" 1 Comment line(s) follow", "| none", " 200 acceleration pts, units=cm/sec2(04),Format=(8F10.5)"),
        *fields(values, 8, "10.5f"),
    ]


def smc(values, tilt, azimuth):
    integers, reals = [-32768] * 48, [1.7e38, 100, *[1.7e38] * 48]
    integers[12:17] = tilt, azimuth, 0, 1, 200
    head = ["2 CORRECTED ACCELEROGRAM", "*", "", "2020 Made up", "", "station = Test component=", *"*****"]
    return [*head, *fields(integers, 8, "10d"), *fields(reals, 5, "15.7E"), "|", *fields(values, 8, "10.3E")]


def geonet(values, direction):
    head = ["Corrected accelerogram", "Site TST", *[""] * 5, "2020 March 5", "", "Number of points  200"]
    head += ["Instrument corrected data at 0.010 sec intervals", "", f"Component {direction}", *[""] * 13]
    return [*head, *fields(10 * values, 10, "8.1f"), *fields(values, 10, "8.2f")]


def columns(head, *values):
    return [head, *(",".join(f"{v:.6f}" for v in row) for row in zip(TIMES, *values, strict=True))]


def one(values, above=""):
    return columns(f"{above}t (s),acc (gal)", values)


def workbook():
    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in [["Gempa"], ["Waktu (detik)", "Arah X (gal)", "Arah Y (gal)"], *np.c_[TIMES, A, B].tolist()]:
        book.active.append(row)
    book.save(out)
    return out.getvalue()


def suite(files):
    data = {
        name: own if isinstance(own, bytes) else "\n".join([*own, ""]).encode() for name, own in files.items()
    }
    return read_suite(tuple(Upload(*file) for file in data.items()))


FIRST_PAIR = {
    "K-NET": {"1": knet(A, "N-S"), "2": knet(C, "U-D"), "3": knet(B, "E-W")},
    "KiK-net": {"1": knet(C, 6), "2": knet(A, 4), "3": knet(B, 5)},
    "CSMIP": {"1": csmip(A, "360 Deg") + csmip(C, "Up") + csmip(B, "90 Deg")},
    "COSMOS": {"1": cosmos(A, 360), "2": cosmos(C, 400), "T.BNZ.V2c": cosmos(D, 0), "3": cosmos(B, 90)},
    "SMC": {"1": smc(A, 90, 360), "2": smc(C, 0, 0), "3": smc(B, 90, 270)},
    "GeoNet": {"1": geonet(A, "N28W") + geonet(B, "S62W") + geonet(C, "Up")},
    "vertical first": {"1": columns("Waktu (s),UD (gal),U-S (gal),B-T (m/s2)", C, A, B / 100)},
    "numbered": {
        "1": columns("t (s),Komponen 1 (%g),Komponen 2 (mg),Vertikal (g)", A / 9.80665, B / 0.980665, C)
    },
    "north, east, up": {"1": columns("t (s),N (gal),E (gal),U (gal)", A, B, C)},
    "with velocity": {"1": columns("t (s),Vel (cm/s),Acc (gal)", C, A), "2": one(B)},
    "workbook": {"1.xlsx": workbook()},
}


@pytest.mark.parametrize("name", FIRST_PAIR)
def test_a_format_gives_its_two_horizontal_components(name):
    [records] = suite(FIRST_PAIR[name]).records
    for record, values in zip(records, (A, B), strict=True):
        assert (record.step, np.array(record.values) * GAL) == (0.01, pytest.approx(values, abs=0.06))


@pytest.mark.parametrize(
    "files",
    [
        {"X_a": one(A), "X_b": one(C), "Y_a": one(B), "Y_b": one(D)},
        {"Kobe U-S": one(A), "Palu U-S": one(C), "Palu T-B": one(D), "Kobe B-T": one(B)},
        {n: one(v, f"Stasiun: {s}\n") for n, v, s in zip("pqrs", (A, C, B, D), "1212", strict=True)},
        {"1": columns("t (s),Kobe X (gal),Palu X (gal),Kobe Y (gal),Palu Y (gal)", A, C, B, D)},
    ],
)
def test_records_are_paired_by_their_earthquake_and_not_by_their_order(files):
    peaks = [[round(record.pga * GAL) for record in both] for both in suite(files).records]
    assert peaks == [[300, 250], [150, 200]]


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ({"X_a": one(A), "X_b": one(C)}, "unpaired"),
        ({"kobe-1": one(A), "palu-1": one(C), "kobe-2": one(B), "palu-2": one(D)}, "unpaired"),
        ({"p": one(A, "Station: 1\n"), "q": one(B, "Station: 2\n")}, "unpaired"),
        ({"p": one(A), "q": one(C, "Komponen: Atas-Bawah\n")}, "vertical"),
        ({"p": one(A), "XX.TST..HNZ.D.txt": one(C)}, "vertical"),
        ({"p": columns("t (s),acc1 (gal),acc2 (gal),acc3 (gal)", A, B, C)}, "columns"),
        ({"p": one(A, "Faktor skala: 0.1\n"), "q": one(B)}, "factor"),
        ({"p": csmip(A, "90")[:40]}, "truncated"),
        ({"p": cosmos(A, 90)[:9]}, "bad_header"),
        ({"p": b"0 " * 1_600_000}, "too_long"),
        ({str(n): bytes(17_000_000) for n in range(3)}, "too_much"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_paired_or_read_is_refused(files, code):
    with pytest.raises(InputError) as refusal:
        suite(files)
    assert refusal.value.code == f"records.{code}"
