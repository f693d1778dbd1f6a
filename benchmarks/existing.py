"""Ranking existing buildings, as a command and in the calculator."""

from __future__ import annotations

import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from spektra_atlas.regions import districts

from .jobs import calculator_seconds
from .rows import Row, seconds


def as_a_command(scratch: Path) -> Iterator[Row]:
    """The whole command, with its workbook."""
    command = [
        sys.executable,
        "-m",
        "spektra_site",
        "existing",
        _schools(10_000, scratch).name,
        "--out",
        "queue.xlsx",
    ]
    taken = seconds(lambda: subprocess.run(command, cwd=scratch, check=True, capture_output=True))
    yield Row("`existing`, 10,000 buildings", taken, "s", 10.0)


def in_the_calculator(site: Path, scratch: Path) -> Iterator[Row]:
    """From choosing the file to the queue, with the download of the hazard's tiles."""
    taken = calculator_seconds(site, "existing", "", "buildings", [_schools(300, scratch)])
    yield Row("300 buildings in the calculator", taken, "s", 5.0)


def _schools(count: int, scratch: Path) -> Path:
    """Seeded schools all over the country, each at coordinates of its own, with no soil and no zone."""
    chance, path = random.Random(count), scratch / f"schools-{count}.csv"
    rows = (
        f"SDN {i},{area.lat + chance.uniform(-0.01, 0.01):.5f},{area.lon + chance.uniform(-0.01, 0.01):.5f},"
        f"{chance.randint(1985, 2024)},{chance.randint(1, 4)}\n"
        for i, area in enumerate(chance.choices(districts(), k=count))
    )
    path.write_text("name,lat,lon,year,storeys\n" + "".join(rows), encoding="utf-8")
    return path
