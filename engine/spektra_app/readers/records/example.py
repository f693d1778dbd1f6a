"""Synthetic records to try the command with: filtered noise, which is no earthquake and says so."""

from __future__ import annotations

import math
from collections.abc import Iterator

from sni1726.messages import Language, text
from spektra_app.options import Upload

_STEP = 0.02


def synthetic_files(pairs: int, language: Language, count: int = 1000) -> list[Upload]:
    """Two AT2 files a pair, each of ``count`` values. They are the same every time."""
    files = []
    for pair in range(1, pairs + 1):
        for azimuth in (0, 90):
            values = [f"{value:9.5f}" for value in _shaking(pair, azimuth, count)]
            lines = [
                text("records.example_header", language),
                f"{text('records.example_name', language)} {pair}, {azimuth}",
                "ACCELERATION TIME SERIES IN UNITS OF G",
                f"NPTS={count:7d}, DT= {_STEP:.4f} SEC",
                *("".join(values[start : start + 5]) for start in range(0, count, 5)),
            ]
            name = f"{text('records.example_name', language)}-{pair:02d}-{azimuth:03d}.AT2"
            files.append(Upload(name, "".join(f"{line}\n" for line in lines).encode()))
    return files


def _shaking(pair: int, azimuth: int, count: int) -> list[float]:
    """Noise that swells and fades, less its quickest and its slowest content, in g."""
    smooth = slow = slower = 0.0
    values = []
    for n, noise in zip(range(count), _noise(1000 * pair + azimuth), strict=False):
        time = 5 * n / count
        smooth += (0.16 + 0.03 * (pair % 4)) * (noise * time**2 * math.exp(-2 * time) - smooth)
        slow += 0.02 * (smooth - slow)
        slower += 0.02 * (smooth - slow - slower)
        values.append(smooth - slow - slower)
    factor = (0.25 + 0.04 * (pair % 5)) * (0.85 if azimuth else 1) / max(map(abs, values))
    return [value * factor for value in values]


def _noise(seed: int) -> Iterator[float]:
    """Park and Miller's generator, which spares the browser the download of ``random``."""
    state = seed**3
    while True:
        state = state * 48271 % 2147483647
        yield state / 2147483647 - 0.5
