"""The periods at which spectra are tabulated and drawn, in s."""

from __future__ import annotations

from collections.abc import Iterable

from .design import Spectrum

DRAWN_TO = 6.0
"""The least mapped TL: up to here a spectrum is the same whatever TL is."""


def drawing_periods(spectra: Iterable[Spectrum], longest: float = DRAWN_TO) -> list[float]:
    """Periods close enough for a smooth curve, with every corner of these spectra, in order."""
    hundredths = [*range(0, 100, 2), *range(100, 300, 5), *range(300, 600, 10), *range(600, 3001, 25)]
    corners = [corner for spectrum in spectra for corner in spectrum.corners]
    return sorted(period for period in {*(n / 100 for n in hundredths), *corners} if period <= longest)
