"""The engine's design spectra for whole arrays of sites at once.

The tables and constants are the engine's, and a property test holds the results equal to its own.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from sni1726.editions import RULES, ZONES_2002
from sni1726.spectra.curve import RAMP_START, T0_SHARE
from sni1726.spectra.design import MCER_FACTOR, design_spectrum
from sni1726.spectra.hazard import Hazard

Array = NDArray[np.float64]


def design_parameters(edition: int, site_class: str, ss: Array, s1: Array) -> tuple[Array, Array]:
    """SDS and SD1 in g for SA to SE (2019 and 2012: 6.2, 6.3). NaN stays NaN."""
    fa, fv = RULES[edition].fa, RULES[edition].fv
    return (
        np.interp(ss, fa.columns, fa.rows[site_class]) * ss / MCER_FACTOR,
        np.interp(s1, fv.columns, fv.rows[site_class]) * s1 / MCER_FACTOR,
    )


def ordinates(sds: Array, sd1: Array, periods: Sequence[float], tl: Array | None = None) -> Array:
    """Sa in g as ``[period, site...]`` (2019 and 2012: 6.4). Where TL is NaN or None, 1/T goes on."""
    ts = sd1 / sds
    slope = (1 - RAMP_START) * sds / (T0_SHARE * ts)
    start = RAMP_START * sds
    sa = np.empty((len(periods), *sds.shape))
    for row, period in zip(sa, periods, strict=True):
        # The curve is the least of its ramp, plateau and falling branch, which meet at T0 and Ts.
        np.minimum(start + slope * period, sds, out=row)
        if period > 0:
            np.minimum(row, sd1 / period, out=row)
        if tl is not None:
            beyond = (period > tl) & (period > ts)
            row[beyond] *= tl[beyond] / period
    return sa


def zone_spectra(site_class: str, zones: Array, periods: Sequence[float]) -> tuple[Array, Array, Array]:
    """Am, Ar and Sa as ``[period, site...]`` for an array of 2002 zones. NaN stays NaN."""
    table = np.full((2 + len(periods), 1 + max(ZONES_2002)), np.nan)
    for zone in ZONES_2002:
        spectrum = design_spectrum(Hazard(zone=zone), 2002, site_class)
        table[:, zone] = spectrum.sds, spectrum.sd1, *spectrum.ordinates(periods)
    found = table[:, np.nan_to_num(zones).astype(int)]
    return found[0], found[1], found[2:]
