"""``python -m benchmarks [PART]...`` measures every part, or those named, and exits 1 on a missed target."""

from __future__ import annotations

import argparse
import os
import platform
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

from . import build, calculator, city_page, existing, modal, model, records, sounding, spectra
from .rows import HEADING, Row


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--site", type=Path, help="a built site to use; it is built there if it is missing")
    parser.add_argument("--runs", type=int, default=5, help="visits for each median of the calculator")
    given = parser.parse_args()
    asked = given.parts
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        site: Path = given.site.resolve() if given.site else scratch / "site"

        def built() -> Path:
            if not site.exists():
                build.run_build(site, {})
            return site

        parts: dict[str, Callable[[], Iterator[Row]]] = {
            "build": lambda: build.whole_build(scratch / "site" if site.exists() else site, scratch),
            "spectrum": spectra.one_spectrum,
            "grid": spectra.grid_spectra,
            "batch": lambda: spectra.batch(scratch),
            "study": lambda: spectra.study(scratch),
            "modal": lambda: modal.tenfold_storeys(scratch),
            "check": lambda: model.tall_model(built(), scratch),
            "records": lambda: records.eleven_pairs(built(), scratch),
            "sounding": lambda: sounding.long_sounding(scratch),
            "existing": lambda: chain(
                existing.as_a_command(scratch), existing.in_the_calculator(built(), scratch)
            ),
            "calculator": lambda: calculator.first_result(built(), given.runs),
            "decoding": lambda: calculator.decoding(built()),
            "page": lambda: city_page.first_visit(built()),
            "tenfold": lambda: build.tenfold_build(scratch),
        }
        if not set(asked) <= set(parts):
            sys.exit(f"The parts are: {', '.join(parts)}")
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"{machine}, Python {platform.python_version()}\n\n{HEADING}", flush=True)
        missed = 0
        for part in (part for part in parts if part in asked or not asked):
            start = time.perf_counter()
            for row in parts[part]():
                print(row, flush=True)
                missed += not row.met
            print(f"({part} took {time.perf_counter() - start:.0f} s)", file=sys.stderr)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
