"""``liquefaction`` on an electric cone of 3,000 readings."""

from __future__ import annotations

import random
from collections.abc import Iterator
from pathlib import Path

from .jobs import command_seconds
from .rows import Row

READINGS = 3000


def long_sounding(scratch: Path) -> Iterator[Row]:
    """Sand under water, read every centimetre, so that every reading is judged at five magnitudes."""
    draw, file = random.Random(1), scratch / "sounding.csv"
    rows = [
        f"{step / 100},{draw.uniform(4, 15):.3f},{draw.uniform(20, 90):.1f},{step / 10:.1f}"
        for step in range(1, READINGS + 1)
    ]
    file.write_text("\n".join(["Depth (m),qc (MPa),fs (kPa),u2 (kPa)", *rows]), encoding="utf-8")
    options = ["--pga-m=0.4", "--magnitude=7", "--water-table=0"]
    taken = command_seconds(["liquefaction", str(file), *options], scratch)
    yield Row(f"`liquefaction`, a sounding of {READINGS:,} readings", taken, "s", 1.0)
