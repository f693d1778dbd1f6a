"""The design categories that an estimated hazard leaves open, for a spectrum of any kind."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from sni1726.messages import InputError

from .category import design_category
from .design import Spectrum
from .hazard import Hazard
from .ranges import category_range, interval_ends


def category_span(spectrum: Spectrum, risk: str, *, tables_only: bool = False) -> tuple[str, str] | None:
    """The mildest and the most severe KDS over the hazard's 90% interval; None without an interval.

    A spectrum that is not the tabulated one is made again at each end of the interval where it still holds.
    """
    if spectrum.TABULATED:
        hazard, soil = spectrum.hazard, spectrum.soil
        return category_range(hazard, spectrum.edition, soil, risk, tables_only=tables_only) if soil else None
    ends = at_ends(spectrum.hazard)
    spectra = [spectrum] if ends else []
    for hazard in ends:
        with suppress(InputError):
            spectra.append(spectrum.remade(hazard))
    found = [each.kds for one in spectra if (each := design_category(one, risk, tables_only=tables_only))]
    return (min(found), max(found)) if found else None


def at_ends(hazard: Hazard) -> list[Hazard]:
    """The hazard at the low and at the high end of its interval, each with no interval of its own."""
    return [
        replace(hazard, ss=ss, s1=s1, ss_low=None, ss_high=None, s1_low=None, s1_high=None)
        for ss, s1 in interval_ends(hazard) or ()
    ]
