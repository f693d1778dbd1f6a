"""A model's checks under other spectra: the ends of the hazard's interval, or an S1 that was not given."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from sni1726.building.checks.harsher import harsher_spectra
from sni1726.building.checks.verdict import Check, either_way
from sni1726.messages import InputError
from sni1726.spectra.design import Spectrum
from sni1726.spectra.ranges import spectrum_range

from .checks import Need, model_checks
from .directions import CheckedModel, check_model
from .loading import expected_loading
from .model import Axis, Direction


def checked_at_ends(checked: CheckedModel) -> tuple[CheckedModel, CheckedModel] | None:
    """The checks with the mildest and the most severe spectrum of the interval; None without an interval."""
    spectrum = checked.spectrum
    ends = spectrum_range(spectrum.hazard, spectrum.edition, spectrum.soil) if spectrum.soil else None
    return ends and (_checked_with(checked, ends[0]), _checked_with(checked, ends[1]))


def checks_either_way(checked: CheckedModel, need: Need) -> list[Check]:
    """The model's checks, undecided where a harsher hazard that cannot be ruled out would not pass them."""
    checks = model_checks(checked, need)
    for why, spectrum in harsher_spectra(checked.spectrum):
        with suppress(InputError):
            other = _checked_with(checked, spectrum)
            checks = either_way(checks, model_checks(other, need), why, other.directions["x"].analysis.kds)
    return checks


def _checked_with(checked: CheckedModel, spectrum: Spectrum) -> CheckedModel:
    x, y = _rerun(checked, "x", spectrum), _rerun(checked, "y", spectrum)
    return check_model(
        replace(checked.model, x=x, y=y), spectrum, checked.buildings["x"], checked.buildings["y"]
    )


def _rerun(checked: CheckedModel, axis: Axis, spectrum: Spectrum) -> Direction:
    """The results as if the model, which is linear, had been run with another spectrum.

    Each case is scaled as a whole by its base shear, although the modes' shares shift a little.
    """
    along, before = checked.model.along(axis), checked.directions[axis].loading
    after = expected_loading(checked.model, axis, checked.buildings[axis], spectrum)
    period = before.period or before.static.period.t or 0.0
    static = after.static.v / before.static.v
    modal = spectrum.sa(period) / checked.spectrum.sa(period)
    if before.modal_shear and after.modal_shear:
        modal = after.modal_shear / before.modal_shear
    shears = modal if along.modal else static
    return replace(
        along,
        static=along.static and along.static.scaled(static),
        modal=along.modal and along.modal.scaled(modal),
        frame_shears=[shears * shear for shear in along.frame_shears],
        wall_shears=[shears * shear for shear in along.wall_shears],
    )
