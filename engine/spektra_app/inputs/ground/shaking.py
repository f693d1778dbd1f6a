"""The earthquake that liquefaction is judged by: PGAM at the site, and a magnitude."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sni1726._core.working import Step
from sni1726.editions import parse_site_class, rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.site.class_rules import poorest
from sni1726.site.classification import SiteClass
from sni1726.spectra.coefficients import coefficient_step, site_coefficient
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.parameters import site_pga
from sni1726.spectra.ranges import pga_m_range
from spektra_app.inputs.edition import read_edition
from spektra_app.options import Options
from spektra_app.readers.borehole.conditions import read_magnitude

from .classes import Ground, Point
from .options import MAGNITUDE, PGA_M


class Shaking(NamedTuple):
    """PGAM in g, and the most that it may be, given an estimate's interval and the classes left open.

    ``soil`` is the class whose FPGA was used; None where PGAM was typed.
    """

    pga_m: float
    highest: float
    soil: str | None = None
    notes: Sequence[Note] = ()
    steps: Sequence[Step] = ()


def read_shaking(options: Options, ground: Ground, hazard: Hazard | None) -> Shaking:
    """PGAM as typed, or else from the hazard and the class that the site has apart from being SF."""
    if (typed := PGA_M.read(options)) is not None:
        return Shaking(typed, typed)
    edition = read_edition(options)
    if hazard is None or hazard.pga is None or rules_of(edition).zoned:
        raise InputError("ground.needs_pga", field="pga-m")
    named = options.text("site-class")
    logged = _apart_from_sf(ground.softest)
    soil = logged if named is None or parse_site_class(named) == "SF" else parse_site_class(named)
    fpga = coefficient_step("fpga", edition, soil, hazard.pga)
    pga_m = site_pga.step(edition, float(fpga.value), hazard.pga)
    highest = max(_most(hazard, edition, each) for each in {soil, logged, *ground.possible} - {"SF"})
    notes: list[Note] = [Note("ground.pga_class", site_class=soil)] if soil != named else []
    if hazard.pga_high is not None:
        notes.append(Caution("ground.pga_estimated", highest=highest))
    return Shaking(float(pga_m.value), highest, soil, notes, (fpga, pga_m))


def read_earthquake_magnitude(options: Options, ground: Ground) -> tuple[float | None, list[Note]]:
    """The magnitude as typed, or else as the file gives it. It has no default."""
    if (typed := MAGNITUDE.read(options)) is not None:
        return typed, []
    written = max(filter(None, (read_magnitude(each.read.table) for each in ground.points)), default=None)
    return written, [Note("ground.magnitude_written", magnitude=written)] if written else []


def _apart_from_sf(point: Point) -> str:
    found = point.found
    return poorest(found.classes) if isinstance(found, SiteClass) and point.soil == "SF" else point.soil


def _most(hazard: Hazard, edition: int, soil: str) -> float:
    pga = hazard.pga or 0.0
    ends = pga_m_range(hazard, edition, soil)
    return ends[1] if ends else site_pga(site_coefficient("fpga", edition, soil, pga), pga)
