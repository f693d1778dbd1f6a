"""Spectra, one and many, beside the library ``asce7-16``; and ``batch`` and ``compare-sites``."""

from __future__ import annotations

import random
import subprocess
import sys
import timeit
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from asce7_16.seismic import design_response_spectrum

from sni1726 import SITE_CLASSES, design_ordinates
from spektra_atlas.grid import load_grid
from spektra_atlas.netcdf.grid_file import GRID_PERIODS
from spektra_atlas.regions import districts
from spektra_atlas.spectra import design_parameters, ordinates

from .rows import Row, seconds

POINTS = 424
SITES = 10_000
_CALLS, _ROUNDS = 200, 50


def one_spectrum() -> Iterator[Row]:
    """From SDS and SD1 to the ordinates, each given its periods in the form that it likes. Best of many."""
    array = np.linspace(0.0, 10.0, POINTS)
    periods = array.tolist()
    timers = (
        timeit.Timer(lambda: design_ordinates(0.8, 0.5, periods, 8.0)),
        timeit.Timer(lambda: design_response_spectrum(0.8, 0.5, 8.0)(array)),
    )
    rounds = [[timer.timeit(_CALLS) / _CALLS * 1e6 for timer in timers] for _ in range(_ROUNDS)]
    ours, theirs = map(min, zip(*rounds, strict=True))
    yield Row(f"A {POINTS}-point spectrum from SDS and SD1", ours, "µs", 1.0, theirs)


def grid_spectra() -> Iterator[Row]:
    """Every filled node and site class. The library is handed SDS and SD1; ours works them out too."""
    values = load_grid().values
    ss, s1 = (values[name][np.isfinite(values[name])] for name in ("ss", "s1"))
    periods = np.array(GRID_PERIODS)
    design = np.hstack([design_parameters(2019, each, ss, s1) for each in SITE_CLASSES]).T.tolist()
    ours = seconds(
        lambda: [ordinates(*design_parameters(2019, each, ss, s1), GRID_PERIODS) for each in SITE_CLASSES]
    )
    theirs = seconds(lambda: [design_response_spectrum(sds, sd1, 100.0)(periods) for sds, sd1 in design])
    yield Row(f"The {len(design):,} spectra of the 2019 grid", ours, "s", 1 / 20, theirs)


def batch(scratch: Path) -> Iterator[Row]:
    """The whole command, on seeded sites around kecamatan centres."""
    usual, tenfold = (_batch_seconds(count, scratch) for count in (SITES, 10 * SITES))
    yield Row(f"`batch`, {SITES:,} sites", usual, "s", 10.0)
    yield Row("`batch`, ten times the sites", tenfold, "s", 12.0, usual)


def study(scratch: Path) -> Iterator[Row]:
    """The whole command, with its workbook."""
    command = [
        sys.executable,
        "-m",
        "spektra_site",
        "compare-sites",
        "--provinces",
        "Indonesia",
        "--out",
        "study.xlsx",
    ]
    taken = seconds(lambda: subprocess.run(command, cwd=scratch, check=True, capture_output=True))
    yield Row("`compare-sites`, 514 regions, three soils, three editions", taken, "s", 5.0)


def _batch_seconds(count: int, scratch: Path) -> float:
    chance = random.Random(count)
    rows = (
        f"{i},{area.lat + chance.uniform(-0.02, 0.02):.5f},{area.lon + chance.uniform(-0.02, 0.02):.5f},SD\n"
        for i, area in enumerate(chance.choices(districts(), k=count))
    )
    (scratch / "sites.csv").write_text("name,lat,lon,site_class\n" + "".join(rows), encoding="utf-8")
    command = [sys.executable, "-m", "spektra_site", "batch", "sites.csv", "--out", "spectra.csv"]
    return seconds(lambda: subprocess.run(command, cwd=scratch, check=True, capture_output=True))
