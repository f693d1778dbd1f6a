"""The design spectrum from a site-specific study (6.10.3, 6.10.4)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import ClassVar

from sni1726._core.formula import clause, greatest
from sni1726._core.numeric import at_least, at_most, checked, interpolate
from sni1726._core.working import Step
from sni1726.editions import mapped_rules, parse_site_class, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.class_rules import class_by

from .consistency import STUDY_FLOOR
from .curve import LONGEST_PERIOD, corners
from .design import Spectrum, design_spectrum, mcer_ordinate, parameter_steps
from .hazard import Hazard, weakest

SDS_PERIODS = (0.2, 5.0)
SD1_POINTS = (1.0, 2.0)
STIFF_VS30 = 360.0

_GREATEST_SA = 10.0
_DOUBTFUL, _IMPOSSIBLE = 2.0, 6.0
"""A study's peak over that of the tabulated spectrum, at which its unit is doubted, and refused."""

_COARSE = 1.05
"""T Sa between a study's points over SD1, at which the points are too far apart to settle SD1."""


@clause("study.sa", {2019: "6.10.3 (16)", 2012: "6.10.3 (13)"}, "Sa", "g", of=("T", "SaM", "Sa,6.4"))
def design_ordinate(period: float, sam: float, tabulated: float) -> float:
    """Sa in g: two thirds of the study's SaM, at least 80% of the Sa of 6.4 (2019: 6.10.3, equation 16)."""
    return greatest(2 / 3 * sam, STUDY_FLOOR * tabulated)


@clause("study.sds", {2019: "6.10.4"}, "SDS", "g", of=("T", "Sa", "SDS,6.3"))
def short_period_parameter(period: float, peak: float, tabulated: float) -> float:
    """SDS in g, from the greatest Sa between 0.2 and 5 s, at least 80% of that of 6.3 (2019: 6.10.4)."""
    return greatest(0.9 * peak, STUDY_FLOOR * tabulated)


@clause("study.sd1", {2019: "6.10.4"}, "SD1", "g", of=("T", "Sa", "SD1,6.3"))
def one_second_parameter(period: float, sa: float, tabulated: float) -> float:
    """SD1 in g, from the greatest T Sa in its range, at least 80% of that of 6.3 (2019: 6.10.4)."""
    return greatest(period * sa, STUDY_FLOOR * tabulated)


@clause("study.sds_at_points", {2012: "6.10.4"}, "SDS", "g", of=("T", "Sa", "SDS,6.3", "Sa(0.2)"))
def short_period_at_points(period: float, peak: float, tabulated: float, at_start: float) -> float:
    """SDS in g: Sa at 0.2 s, at least 90% of the peak after it and 80% of that of 6.3 (2012: 6.10.4)."""
    return greatest(at_start, 0.9 * peak, STUDY_FLOOR * tabulated)


@clause("study.sd1_at_points", {2012: "6.10.4"}, "SD1", "g", of=("Sa(1)", "Sa(2)", "SD1,6.3"))
def one_second_at_points(at_one: float, at_two: float, tabulated: float) -> float:
    """SD1 in g: the larger of Sa(1 s) and 2 Sa(2 s), at least 80% of that of 6.3 (2012: 6.10.4)."""
    return greatest(at_one, 2 * at_two, STUDY_FLOOR * tabulated)


@clause("study.sd1_periods", {2019: "6.10.4"})
def sd1_periods(vs30: float | None) -> tuple[float, float]:
    """The range in s over which T Sa sets SD1 (2019: 6.10.4). An unknown vs30 takes the wider one."""
    return (1.0, 5.0) if vs30 is None or at_most(vs30, STIFF_VS30) else (1.0, 2.0)


@dataclass(frozen=True, slots=True)
class Study:
    """A study's MCER ordinates in g at rising periods in s, and the tabulated spectrum that bounds them."""

    periods: tuple[float, ...]
    sam: tuple[float, ...]
    reference: Spectrum

    def mcer(self, period: float) -> float:
        """The study's own ordinate: linear between its points, level before them, and as 1/T after them."""
        last = self.periods[-1]
        return interpolate(period, self.periods, self.sam) * (last / period if period > last else 1.0)

    def sa(self, period: float) -> float:
        """The design ordinate, with the floor."""
        return design_ordinate(period, self.mcer(period), self.reference.sa(period))

    def within(self, low: float, high: float) -> list[float]:
        """The ends of a range, and the study's periods between them."""
        return [low, *(period for period in self.periods if low < period < high), high]

    def step_at(self, period: float) -> Step:
        """The working of the design ordinate."""
        return design_ordinate.step(
            self.reference.edition, period, self.mcer(period), self.reference.sa(period)
        )

    def parameters(self, short: float, long: float) -> tuple[list[Step], list[Step]]:
        """The working of SDS and of SD1, each its last step, from the periods of the two peaks."""
        reference, edition = self.reference, self.reference.edition
        if rules_of(edition).study_by_ranges:
            sds = short_period_parameter.step(edition, short, self.sa(short), reference.sds)
            sd1 = one_second_parameter.step(edition, long, self.sa(long), reference.sd1)
            return [self.step_at(short), sds], [self.step_at(long), sd1]
        start, (one, two) = SDS_PERIODS[0], SD1_POINTS
        sds = short_period_at_points.step(edition, short, self.sa(short), reference.sds, self.sa(start))
        sd1 = one_second_at_points.step(edition, self.sa(one), self.sa(two), reference.sd1)
        return [*map(self.step_at, sorted({start, short})), sds], [*map(self.step_at, SD1_POINTS), sd1]


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class StudySpectrum(Spectrum):
    """A design spectrum that follows a site study. ``governing`` has the periods that set SDS and SD1."""

    TABULATED: ClassVar = False

    study: Study
    governing: tuple[float, float]
    vs30: float | None

    @property
    def corners(self) -> tuple[float, ...]:
        """The periods at which the curve may have a kink."""
        return *self.study.periods, *self.study.reference.corners

    def ordinates(self, periods: Iterable[float]) -> list[float]:
        """The design spectral acceleration at each period."""
        return [self.study.sa(float(period)) for period in periods]

    def remade(self, hazard: Hazard) -> Spectrum:
        """The same study over the floor of another hazard."""
        return site_study_spectrum(
            hazard, self.edition, self.soil, self.study.periods, self.study.sam, vs30=self.vs30
        )

    def step_at(self, period: float) -> Step:
        """The working of the ordinate at one period."""
        return self.study.step_at(float(period))

    def steps(self) -> list[Step]:
        """The working of the tabulated spectrum that sets the floor, then that of SDS and SD1."""
        of_sds, of_sd1 = self.study.parameters(*self.governing)
        floor = [
            replace(step, label=Message("study.of_reference", label=step.label))
            for step in self.study.reference.steps()
            if step.symbol not in ("T0", "Ts", "FPGA", "PGAM")
        ]
        return [*floor, *of_sds, *of_sd1, *parameter_steps(self)]


def site_study_spectrum(
    hazard: Hazard,
    edition: int | str,
    site_class: str | None,
    periods: Iterable[float],
    mcer: Iterable[float],
    *,
    vs30: float | None = None,
) -> StudySpectrum:
    """The design spectrum from a study's MCER ordinates, in g, at rising periods in s. ``vs30`` is in m/s.

    ``hazard`` has the mapped values, which set the floor. Class SF takes the floor of class SE.

    >>> table = [0, 0.2, 1, 2, 5], [0.6, 1.5, 1.2, 0.75, 0.24]
    >>> site_study_spectrum(Hazard(ss=0.75, s1=0.3), 2019, "SF", *table)
    <StudySpectrum edition=2019, site_class='SF', sds=0.9 g, sd1=1 g, ts=1.111 s, evidence='entered'>
    """
    by_ranges = mapped_rules(edition, Message("study.name")).study_by_ranges
    soil = None if site_class is None else parse_site_class(site_class)
    hazard = replace(hazard, evidence=weakest(hazard.evidence, "entered"))
    reference = design_spectrum(hazard, edition, "SE" if soil == "SF" else soil)
    study = Study(tuple(map(float, periods)), tuple(map(float, mcer)), reference)
    if vs30 is not None:
        checked(vs30, "vs30", 30.0, 5000.0, "m/s", "vs30")
    long_range = sd1_periods(vs30) if by_ranges else SD1_POINTS
    _check_table(study, long_range[1])

    last = SDS_PERIODS[1] if by_ranges else study.periods[-1]
    short = max(study.within(SDS_PERIODS[0], last), key=study.sa)
    long = max(study.within(*long_range) if by_ranges else SD1_POINTS, key=lambda t: t * study.sa(t))
    sds, sd1 = (float(steps[-1].value) for steps in study.parameters(short, long))
    coarse = _coarseness(study, long_range, sd1) if by_ranges else []
    _, t0, ts = corners(sds, sd1)
    return StudySpectrum(
        edition=reference.edition,
        hazard=hazard,
        soil=soil,
        site_class="SF" if soil == "SF" else reference.site_class,
        sms=mcer_ordinate(sds),
        sm1=mcer_ordinate(sd1),
        sds=sds,
        sd1=sd1,
        a0=study.sa(0.0),
        t0=t0,
        ts=ts,
        tl=reference.tl,
        notes=(*_notes(study, soil, vs30), *coarse, *reference.notes),
        study=study,
        governing=(short, long),
        vs30=vs30,
    )


def _check_table(study: Study, needed: float) -> None:
    periods, sam = study.periods, study.sam
    if len(periods) != len(sam) or len(periods) < 3:
        raise InputError("study.too_few", field="site-study")
    for period, value in zip(periods, sam, strict=True):
        checked(period, "T", 0.0, LONGEST_PERIOD, "s", "site-study")
        checked(value, Message("study.ordinate_at", period=period), 1e-6, _GREATEST_SA, "g", "site-study")
    for before, after in pairwise(periods):
        if after <= before:
            raise InputError("study.not_rising", field="site-study", before=before, after=after)
    if not (at_most(periods[0], SDS_PERIODS[0]) and at_least(periods[-1], needed)):
        code = "study.short" if rules_of(study.reference.edition).study_by_ranges else "study.short_of_points"
        raise InputError(code, field="site-study", first=periods[0], last=periods[-1], needed=needed)
    if _peak_ratio(study) > _IMPOSSIBLE:
        raise InputError("study.far_above", field="site-study", peak=max(sam), ratio=_peak_ratio(study))


def _peak_ratio(study: Study) -> float:
    return max(study.sam) / mcer_ordinate(study.reference.sds)


def _coarseness(study: Study, periods: tuple[float, float], sd1: float) -> list[Note]:
    """A warning where the straight lines between the points give a T Sa well above that of any point."""
    between = [a + (b - a) * n / 20 for a, b in pairwise(study.within(*periods)) for n in range(1, 20)]
    product, period = max((period * study.sa(period), period) for period in between)
    return [Caution("study.coarse", period=period, product=product)] if product > _COARSE * sd1 else []


def _notes(study: Study, soil: str | None, vs30: float | None) -> list[Note]:
    periods, reference = study.periods, study.reference
    by_ranges = rules_of(reference.edition).study_by_ranges
    raised = [
        period for period in periods if not at_most(mcer_ordinate(study.sa(period)), study.mcer(period))
    ]
    notes = [Note("study.used", first=periods[0], last=periods[-1])]
    if len(raised) == len(periods):
        notes.append(Caution("study.all_floor"))
    elif raised:
        where = Message("study.between" if raised[1:] else "study.at", first=raised[0], last=raised[-1])
        notes.append(Caution("study.floor_governs", count=len(raised), total=len(periods), where=where))
    if _peak_ratio(study) > _DOUBTFUL:
        notes.append(Caution("study.far_above", peak=max(study.sam), ratio=_peak_ratio(study)))
    if by_ranges and not at_least(periods[-1], SDS_PERIODS[1]):
        notes.append(Caution("study.ends_early", last=periods[-1]))
    if by_ranges and soil == "SF":
        notes.append(Caution("study.without_liquefaction"))
    if reference.fa is None:
        notes.append(Caution("study.typed_reference"))
    if by_ranges == (vs30 is None):
        notes.append(Note("study.vs30_unknown" if by_ranges else "study.vs30_no_part"))
    softer = "" if vs30 is None or soil == "SF" else class_by("vs", vs30, reference.edition)
    if reference.site_class and softer > reference.site_class:
        notes.append(Caution("study.vs30_softer", vs30=vs30, softer=softer, site_class=reference.site_class))
    if reference.hazard.pga is not None:
        notes.append(Note("study.no_pga"))
    return notes
