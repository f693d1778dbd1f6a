"""The check on liquefaction, where the ground was screened for it. The spectrum's notes carry the outcome."""

from __future__ import annotations

from sni1726.editions import rules_of
from sni1726.messages import Message, Note
from sni1726.spectra.design import Spectrum
from sni1726.spectra.special_soil import LIQUEFIABLE_PERIOD, ExceptedSpectrum, short_enough

from .ties import RESTING
from .verdict import Check

LIQUEFIES, CLEARED = "liquefaction.found", "liquefaction.cleared"


def refuse_period(spectrum: Spectrum, period: float) -> None:
    """Refuse a period that a claimed exception does not hold for. After a screening, a check says so."""
    if _outcome(spectrum, LIQUEFIES) is None:
        spectrum.check_period(period)


def liquefaction_checks(spectrum: Spectrum, period: float | None) -> list[Check]:
    """Ground that liquefies is SF, and needs a site study unless the period, in s, is short (5.3.1)."""
    where = "Tabel 4" if rules_of(spectrum.edition).zoned else "5.3.1"
    if cleared := _outcome(spectrum, CLEARED):
        return [Check("liquefaction", True, where, cleared, despite=RESTING)]
    if _outcome(spectrum, LIQUEFIES) is None:
        return []
    if isinstance(spectrum, ExceptedSpectrum) and "liquefiable" in spectrum.reasons:
        if not period:
            return [Check("liquefaction", None, where, Message("liquefaction.needs_period"))]
        short = short_enough(period)
        code = "liquefaction.excused" if short else "liquefaction.too_long"
        detail = Message(code, period=period, limit=LIQUEFIABLE_PERIOD)
        return [
            Check("liquefaction", short, where, detail, demand=period, limit=LIQUEFIABLE_PERIOD, unit="s")
        ]
    typed_or_studied = spectrum.site_class == "SF" or not spectrum.TABULATED
    studied = typed_or_studied and not isinstance(spectrum, ExceptedSpectrum)
    detail = Message("liquefaction.studied" if studied else "liquefaction.not_allowed_for")
    return [Check("liquefaction", studied, where, detail)]


def _outcome(spectrum: Spectrum, code: str) -> Note | None:
    return next((note for note in spectrum.notes if note.code == code), None)
