"""The harsher spectra that a site's hazard leaves possible. A check must pass under them too."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from sni1726._core.numeric import at_least
from sni1726.building.forces.coefficient import NEAR_FAULT_S1
from sni1726.editions import rules_of
from sni1726.messages import InputError
from sni1726.spectra.category import S1_SEVERE
from sni1726.spectra.design import Spectrum
from sni1726.spectra.ranges import at_ends, spectrum_range

_LEAST_FV = 0.8
"""No site class has a smaller Fv, so a typed SD1 sets a ceiling on an S1 that was not given."""


def harsher_spectra(spectrum: Spectrum) -> Iterator[tuple[str, Spectrum]]:
    """Each with its cause: an ``s1`` that was not given, or the top of the hazard's ``interval``."""
    hazard, ceiling = spectrum.hazard, spectrum.sd1 / (2 / 3 * _LEAST_FV)
    if rules_of(spectrum.edition).zoned:
        return
    if hazard.s1 is None and at_least(ceiling, NEAR_FAULT_S1):
        yield "s1", replace(spectrum, hazard=replace(hazard, s1=min(ceiling, S1_SEVERE)))
    if not spectrum.TABULATED:
        with suppress(InputError):
            yield from [("interval", spectrum.remade(end)) for end in at_ends(hazard)[1:]]
    elif spectrum.soil and (ends := spectrum_range(hazard, spectrum.edition, spectrum.soil)):
        yield "interval", ends[1]
