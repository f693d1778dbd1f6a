"""The calculator's first live result beside the same page on stock Pyodide, and on a return visit."""

from __future__ import annotations

import math
import shutil
import statistics
import tempfile
import time
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from spektra_site import bundle
from spektra_site.bundle.python import FAST_WASM, PACKAGES
from spektra_site.bundle.toolchain import WEB, files_under, packages

from .line import Line, launch, reopen, served
from .rows import Row

ADDRESS = "kalkulator/?edition=2019&site-class=SD&ss=1.2&s1=0.5"
SLOW_MBIT = 10
SLOW_PROCESSOR = 4

_STOCK_FILES = ("pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_FIRST_RESULT = """() => document.querySelector('[data-result="sds"]')?.dataset.value && performance.now()"""
_DECODE = """async (paths) => {
    const files = await Promise.all(paths.map(async (path) => (await fetch(path)).blob()));
    const start = performance.now();
    for (const file of files)
        await new Response(new globalThis["xz-decompress"].XzReadableStream(file.stream())).arrayBuffer();
    return performance.now() - start;
}"""


@dataclass(frozen=True, slots=True)
class Visit:
    """Seconds from the start of the navigation to the first result, and the bytes sent by then."""

    seconds: float
    sent: int


@dataclass(frozen=True, slots=True)
class Comparison:
    """Medians over the runs on one line. ``mbit`` is None for the line that is not slowed."""

    mbit: float | None
    ours: Visit
    stock: Visit


def first_result(site: Path, runs: int) -> Iterator[Row]:
    """The time on each line, the bytes, and a return visit."""
    fast, slow = measure(site, runs)
    yield Row("Calculator, first live result, empty cache", fast.ours.seconds, "s", 0.4, fast.stock.seconds)
    yield Row(f"The same at {SLOW_MBIT} Mbit/s", slow.ours.seconds, "s", 0.47, slow.stock.seconds)
    yield Row(f"Transferred by then (stock: {slow.stock.sent / 1e6:.2f} MB)", slow.ours.sent / 1e6, "MB", 3.5)
    again = return_visit(site, runs)
    yield Row("A return visit, beside the first on a fast line", again.seconds, "s", 0.5, fast.ours.seconds)
    yield Row("Transferred on that visit", again.sent / 1e3, "kB", math.inf)


def return_visit(site: Path, runs: int) -> Visit:
    """The median visit of a browser that was closed after an earlier one, on a fast line."""
    line, visits = Line(None), []
    with tempfile.TemporaryDirectory() as profile, sync_playwright() as playwright, served(site, line) as url:
        with reopen(playwright, Path(profile)) as browser:
            browser.pages[0].goto(url + ADDRESS)
            browser.pages[0].wait_for_selector("html[data-offline=ready]", state="attached", timeout=120_000)
        for _ in range(runs):
            with reopen(playwright, Path(profile)) as browser:
                visits.append(_visit(browser.pages[0], url, line))
    return _median(visits)


def decoding(site: Path) -> Iterator[Row]:
    """Decoding the runtime's xz on a slowed processor, beside the time that it takes to arrive.

    It runs on a page here, since Chromium does not slow a worker.
    """
    files = sorted(file for file in site.glob("app/python-*.bin") if not file.name.startswith(FAST_WASM))
    arriving = sum(file.stat().st_size for file in files) * 8 / (SLOW_MBIT * 1e6)
    decoder = (packages() / "xz-decompress/dist/package/xz-decompress.min.js").read_text(encoding="utf-8")
    with sync_playwright() as playwright, served(site, Line(None)) as url:
        for slowing in (1, SLOW_PROCESSOR):
            with launch(playwright) as browser:
                page = browser.new_page()
                page.goto(f"{url}release.txt")
                page.evaluate(f"() => {{ {decoder} }}")
                page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slowing})
                taken = page.evaluate(_DECODE, [f"app/{file.name}" for file in files]) / 1000
            processor = f"slowed {slowing} times" if slowing > 1 else "as it is"
            yield Row(f"Decoding xz, processor {processor}, beside its download", taken, "s", 1.0, arriving)


def measure(site: Path, runs: int) -> list[Comparison]:
    """Visit a built site's calculator and its stock twin in turn, on a fast line and then a slow one."""
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folders = (site, _stock_twin(site, Path(scratch)))

        def visit(folder: Path, mbit: float | None) -> Visit:
            # A new browser each time: one that has run the code before keeps it compiled.
            line = Line(mbit)
            with launch(playwright) as browser, served(folder, line) as url:
                return _visit(browser.new_page(), url, line)

        for folder in folders:
            visit(folder, None)  # The server gzips each file once, as a host has done beforehand.
        comparisons = []
        for mbit in (None, SLOW_MBIT):
            pairs = [[visit(folder, mbit) for folder in folders] for _ in range(runs)]
            comparisons.append(Comparison(mbit, *map(_median, zip(*pairs, strict=True))))
        return comparisons


def _median(visits: Sequence[Visit]) -> Visit:
    return Visit(statistics.median(v.seconds for v in visits), statistics.median_high(v.sent for v in visits))


def _visit(page: Page, url: str, line: Line) -> Visit:
    time.sleep(1)  # Let the browser finish starting.
    line.sent = 0
    page.goto(url + ADDRESS, wait_until="commit")
    milliseconds = page.wait_for_function(_FIRST_RESULT, polling=10, timeout=120_000).json_value()
    return Visit(milliseconds / 1000, line.sent)


def _stock_twin(site: Path, scratch: Path) -> Path:
    """A copy of the site whose worker, under the same name, loads the unchanged npm package."""
    twin = shutil.copytree(site, scratch / "site", ignore=shutil.ignore_patterns("wilayah", "charts", "api"))
    other = scratch / "other"
    shutil.copytree(site / "data", other / "data")
    bundle.build(other, Path(__file__).parent / "stock")
    (worker,), (stock_worker,) = (folder.glob("app/engine-*.js") for folder in (twin, other))
    shutil.copyfile(stock_worker, worker)

    (twin / "stock").mkdir()
    for name in _STOCK_FILES:
        shutil.copyfile(packages() / "pyodide" / name, twin / "stock" / name)
    with zipfile.ZipFile(twin / "stock/engine.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in ("spektra_parts.py", "spektra_worker.py"):
            archive.write(WEB / "src/engine" / name, name)
        for package in PACKAGES:
            for name, path in files_under(package, "*.py").items():
                archive.write(path, f"{package.name}/{name}")
    return twin
