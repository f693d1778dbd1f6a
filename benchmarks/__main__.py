"""``python -m benchmarks [PART]...`` measures every part, or those named, and exits 1 on a missed target."""

from __future__ import annotations

import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from . import build, calculator, city_page, modal, model, records, sounding, spectra
from .rows import HEADING, Row


def main(asked: list[str]) -> int:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        site = scratch / "site"

        def built() -> Path:
            if not site.exists():
                build.run_build(site, {})
            return site

        parts: dict[str, Callable[[], Iterator[Row]]] = {
            "build": lambda: build.whole_build(site, scratch),
            "spectrum": spectra.one_spectrum,
            "grid": spectra.grid_spectra,
            "batch": lambda: spectra.batch(scratch),
            "modal": lambda: modal.tenfold_storeys(scratch),
            "check": lambda: model.tall_model(built(), scratch),
            "records": lambda: records.eleven_pairs(built(), scratch),
            "sounding": lambda: sounding.long_sounding(scratch),
            "calculator": lambda: calculator.first_result(built()),
            "decoding": lambda: calculator.decoding(built()),
            "page": lambda: city_page.first_visit(built()),
            "tenfold": lambda: build.tenfold_build(scratch),
        }
        if not set(asked) <= set(parts):
            sys.exit(f"The parts are: {', '.join(parts)}")
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"{machine}, Python {platform.python_version()}\n\n{HEADING}", flush=True)
        missed = 0
        for part in parts:
            for row in parts[part]() if part in asked or not asked else ():
                print(row, flush=True)
                missed += not row.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
