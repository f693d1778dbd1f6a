"""The whole build: its time beside a plain way of doing it, its memory, its size, and how it scales."""

from __future__ import annotations

import contextlib
import csv
import json
import math
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from string import ascii_letters, ascii_lowercase, digits

import psutil

import spektra_atlas
from sni1726.messages import LANGUAGES
from spektra_atlas.geography import outlines
from spektra_site.build.generate import generate
from spektra_site.build.selection import Selection
from spektra_site.build.theme import build_language
from spektra_site.build.workers import Workers
from spektra_site.bundle.toolchain import CACHE_VARIABLE, packages
from spektra_site.charts import Chart
from spektra_site.charts.frame import draw_frame, frame_of, to_svg
from spektra_site.pages.region.charts import region_charts
from spektra_site.pages.region.comparison import compare_soils

from .rows import Row, seconds

SITE_URL = "https://example.org/atlas/"
_MEMORY_EVERY = 0.5
_FIGURES = digits + ascii_lowercase


def whole_build(site: Path, scratch: Path) -> Iterator[Row]:
    """Build ``site`` with nothing cached but the npm packages, then again, then the baseline."""
    settings = {CACHE_VARIABLE: _new_cache(scratch / "cache")}
    first, memory = run_build(site, settings)
    again, _ = run_build(site, settings)
    size = sum(file.stat().st_size for file in site.rglob("*") if file.is_file())
    count, plain = _baseline(scratch / "baseline")
    yield Row(f"Whole build, both languages ({count:,} region charts)", first, "s", 0.18, plain)
    yield Row("Its memory, all processes together", memory / 1e6, "MB", 2000)
    yield Row("Build again with nothing changed", again, "s", 0.15, first)
    yield Row("The site on disk", size / 1e6, "MB", 450)


def tenfold_build(scratch: Path) -> Iterator[Row]:
    """Build from a copy of the atlas with ten of each region and kecamatan.

    The baseline is the quicker of two usual builds, one before and one after, so that a slow minute cannot
    flatter the ratio.
    """
    atlas = shutil.copytree(Path(spektra_atlas.__file__).parent, scratch / "tenfold/spektra_atlas")
    for name in ("regions.csv", "districts.csv"):
        _multiply(atlas / "data" / name)
    _multiply_outlines(atlas / "data" / outlines.FILE)

    def cold(name: str, **settings: str) -> tuple[float, int, int]:
        cache = {CACHE_VARIABLE: _new_cache(scratch / f"cache-{name}")}
        taken, memory = run_build(scratch / name, cache | settings)
        pages = len(list(scratch.glob(f"{name}/wilayah/*/index.html")))
        shutil.rmtree(scratch / name)
        return taken, memory, pages

    before = cold("before")[0]
    tenfold, memory, pages = cold("large", PYTHONPATH=str(atlas.parent))
    yield Row(f"Build, ten times the regions ({pages:,})", tenfold, "s", 12.0, min(before, cold("after")[0]))
    yield Row("Its memory", memory / 1e6, "MB", math.inf)


def run_build(site: Path, settings: Mapping[str, str]) -> tuple[float, int]:
    """The wall time of ``spektra build``, and the most resident memory that its processes held at once."""
    command = [sys.executable, "-m", "spektra_site", "build", "--out", str(site), "--site-url", SITE_URL]
    start, memory = time.perf_counter(), 0
    process = psutil.Popen(command, env={**os.environ, **settings}, stdout=subprocess.DEVNULL)
    while process.returncode is None:
        with contextlib.suppress(psutil.Error):
            family = (process, *process.children(recursive=True))
            memory = max(memory, sum(member.memory_info().rss for member in family))
        with contextlib.suppress(psutil.TimeoutExpired):
            process.wait(_MEMORY_EVERY)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, memory


def _new_cache(folder: Path) -> str:
    installed = packages().parent
    shutil.copytree(installed, folder / installed.parent.name / installed.name, symlinks=True)
    return str(folder)


def _baseline(scratch: Path) -> tuple[int, float]:
    """Time only the region charts, each on a new figure, and MkDocs for each language in turn."""
    with Workers(None, parallel=True) as workers:
        site = generate(scratch / "site", scratch / "markdown", SITE_URL, {}, Selection(), workers)
    charts = [
        chart for region in site.regions for chart in region_charts(region, compare_soils(region)).values()
    ]
    drawing = seconds(lambda: [_draw(chart) for chart in charts])
    builds = [partial(build_language, site, each, scratch / "markdown", scratch / each) for each in LANGUAGES]
    return len(charts), drawing + sum(map(seconds, builds))


def _draw(chart: Chart) -> int:
    figure = draw_frame(frame_of(chart))
    (axes,) = figure.axes
    for band in chart.bands:
        axes.fill_between(band.xs, band.lows, band.highs, alpha=0.14)
    for curve in chart.curves:
        axes.plot(curve.xs, curve.ys, label=curve.label)
    axes.legend(loc="upper right")
    return len(to_svg(figure))


def _multiply(path: Path) -> None:
    """Each row ten times under new codes and names, a little apart so that their charts differ."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    copies = []
    for row in rows:
        for n in range(1, 10):
            code = _copy_of(row["code"], n)
            lat = f"{float(row['lat']) + n * 0.0005:.5f}"
            copies.append({**row, "code": code, "name": f"{row['name']} {n}", "lat": lat})
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(sorted(rows + copies, key=lambda row: row["code"]))


def _multiply_outlines(path: Path) -> None:
    """Give each copy of a region the outline of the original."""
    topology = json.loads(path.read_bytes())
    shapes = topology["objects"]["regions"]["geometries"]
    shapes += [{**shape, "id": _copy_of(shape["id"], n)} for shape in shapes for n in range(1, 10)]
    path.write_text(json.dumps(topology), encoding="utf-8")


def _copy_of(code: str, n: int) -> str:
    """A region's code has two characters, which letters stretch to ten times as many."""
    province, region, *district = code.split(".")
    number = 9 * int(region) + n - 1
    return ".".join([province, ascii_letters[number // 36] + _FIGURES[number % 36], *district])
