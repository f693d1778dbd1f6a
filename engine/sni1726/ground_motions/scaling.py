"""Scaling pairs of ground motions to a site's spectrum (2019: 11.2.2 and 11.2.3; 2012: 11.1.3)."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import ClassVar

from sni1726._core.display import Shown
from sni1726._core.formula import clause, greatest, least
from sni1726._core.numeric import at_least, at_most, checked
from sni1726._core.working import Step
from sni1726.editions import RecordRules, mapped_rules, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.spectra.design import Spectrum, mcer_ordinate
from sni1726.spectra.hazard import Evidence
from sni1726.spectra.site_study import StudySpectrum

from .oscillator import maximum_direction

USUAL_FACTORS = (0.25, 4.0)
"""Factors outside these get a warning. The standard sets no limit."""

STEPS = (1e-4, 0.1)
"""The shortest and the longest time step, in s."""

_PER_DECADE = 100
_PERIODS = (0.05, 20.0)
_PEAKS = (1e-5, 10.0)
_POOR_FIT = 1.3
_FINE_STEPS = 5
"""A record says little about a period with fewer steps than this in it."""

_MOST_CYCLES = 100_000
"""Of the shortest period in one record. It bounds the memory that halving the step takes."""

_SPARSE = 5
"""Turning a pair changes its SRSS spectrum, so copies are sought at one period in this many, by direction."""

_AGAINST_ROUNDING = 1 + 1e-12


class RecordPair(Shown):
    """Two perpendicular horizontal accelerations in g, at one time ``step`` in s.

    The shorter of the two is continued with zeros.

    >>> RecordPair([0.0, 0.3, 0.0], [0.0, 0.4], 0.01, "pulse")
    <RecordPair name='pulse', step=0.01 s, pga=0.5 g>
    """

    SHOWN: ClassVar = {"name": "", "step": "s", "pga": "g"}

    def __init__(self, first: Iterable[float], second: Iterable[float], step: float, name: str = "") -> None:
        self.name = name
        self.step = checked(step, Message("motions.step"), *STEPS, "s", "time-step")
        self.ground = tuple(complex(x, y) for x, y in zip_longest(first, second, fillvalue=0.0))
        sizes = list(map(abs, self.ground))
        peak = max(sizes, default=0.0) if math.isfinite(sum(sizes)) else math.nan
        self.pga = checked(peak, Message("motions.peak", name=name or "–"), *_PEAKS, "g", "records")
        self._known: dict[float, float] = {}

    def sa(self, periods: Iterable[float]) -> list[float]:
        """The maximum-direction pseudo-acceleration in g, at 5% damping, at each period in s."""
        asked = [checked(period, "T", 0.001, 100.0, "s", "period") for period in periods]
        new = [period for period in asked if period not in self._known]
        shortest = max(self.step / 2, self.step * len(self.ground) / _MOST_CYCLES)
        if new and not at_least(min(new), shortest):
            raise InputError(
                "motions.too_short", field="records", name=self.name or "–", period=min(new), least=shortest
            )
        self._known.update(zip(new, maximum_direction(self.ground, self.step, new), strict=True))
        return [self._known[period] for period in asked]

    def srss(self, periods: Sequence[float]) -> list[float]:
        """The root of the sum of the squares of the two components' own spectra, in g (2012: 11.1.3.2)."""
        self.sa([min(periods), max(periods)])  # Refuses periods that the record cannot serve.
        parts = [complex(each.real) for each in self.ground], [complex(each.imag) for each in self.ground]
        return list(map(math.hypot, *(maximum_direction(part, self.step, periods) for part in parts)))


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class RecordScaling(Shown):
    """A factor for each pair (``scales``), and the spectra in g at ``periods`` in s.

    ``spectra`` are the pairs' own, unscaled; ``mean`` is that of the scaled ones. ``passes`` is about
    that mean alone, and ``enough_pairs`` about their number, in which a repeated pair counts once.
    """

    SHOWN: ClassVar = {
        "period_low": "s",
        "period_high": "s",
        "ratio_mean": "",
        "ratio_min": "",
        "passes": "",
        "enough_pairs": "",
        "evidence": "",
    }

    scales: tuple[float, ...]
    periods: tuple[float, ...]
    target: tuple[float, ...]
    mean: tuple[float, ...]
    spectra: tuple[tuple[float, ...], ...]
    period_low: float
    period_high: float
    ratio_mean: float
    ratio_min: float
    ratio_min_period: float
    passes: bool
    distinct_pairs: int
    enough_pairs: bool
    evidence: Evidence
    notes: tuple[Note, ...] = field(repr=False)
    steps: tuple[Step, ...] = field(repr=False)


@clause("motions.start", {2019: "11.2.3.1", 2012: "11.1.3.2"}, "Tmin", "s", of=("T1,min", "Tlow"))
def range_start(smaller: float, low: float | None = None) -> float:
    """Where the range starts, in s (2019: 11.2.3.1): from the smaller first period, and that of 90% mass."""
    return 0.2 * smaller if low is None else least(0.2 * smaller, low)


@clause("motions.end", {2019: "11.2.3.1", 2012: "11.1.3.2"}, "Tmax", "s", of=("T1,max",))
def range_end(larger: float, multiple: float) -> float:
    """Where the range ends, in s, from the larger first period (2019: 11.2.3.1)."""
    return multiple * larger


@clause("motions.least_end", {2019: "11.2.3.1", 2012: "11.1.3.2"}, "", "s", of=("T1,max",))
def least_range_end(larger: float) -> float:
    """The earliest end in s that an analysis under the MCER motions can justify (2019: 11.2.3.1)."""
    return 1.5 * larger


@clause("motions.enough", {2019: "11.2.2", 2012: "11.1.3"})
def enough_pairs(count: int, fewest: int) -> bool:
    """Whether a suite has enough pairs (2019: 11.2.2)."""
    return count >= fewest


@clause("motions.fit", {2019: "11.2.3.2", 2012: "11.1.3.2"}, "f0", of=("Sa,target", "Sa"))
def fitting_factor(target: float, own: float) -> float:
    """What brings a pair to the target, from the geometric means of both in g (2019: 11.2.3.2).

    The standard leaves this choice open. It gives the least squared error between the logarithms.
    """
    return target / own


@clause("motions.suite", {2019: "11.2.3.2", 2012: "11.1.3.2"}, "c", of=("r,avg", "r,min"))
def suite_factor(average: float, lowest: float, floor: float) -> float:
    """The least factor on all pairs, from the ratios of their mean to the target (2019: 11.2.3.2)."""
    return greatest(1 / average, floor / lowest)


@clause("motions.scale", {2019: "11.2.3.2", 2012: "11.1.3.2"}, "f", of=("c", "f0"))
def pair_factor(suite: float, fitting: float) -> float:
    """The one factor on both components of a pair (2019: 11.2.3.2)."""
    return suite * fitting


def record_rules(edition: int) -> RecordRules:
    """How an edition scales records. One that does not is refused."""
    rules = mapped_rules(edition, Message("motions.what")).records
    if rules is None:
        raise InputError("motions.no_rules", field="edition")
    return rules


def scale_records(
    spectrum: Spectrum,
    pairs: Iterable[RecordPair],
    period: float,
    *,
    period_other: float | None = None,
    period_low: float | None = None,
    period_high: float | None = None,
    progress: Callable[[Sequence[RecordPair]], Iterable[RecordPair]] = iter,
) -> RecordScaling:
    """Scale each pair to the target, then all together by no more than the edition needs.

    ``period`` and ``period_other`` are the first-mode periods of the two directions, in s. ``period_low``
    starts the range lower, to take in 90% of the mass, and ``period_high`` sets its end. ``progress`` wraps
    the loop over the pairs, as ``tqdm`` does.

    >>> from sni1726 import Hazard, design_spectrum
    >>> spectrum = design_spectrum(Hazard(sds=0.8, sd1=0.5), 2019)
    >>> suite = scale_records(spectrum, [RecordPair([0.3] * 30, [0.1] * 20, 0.01)], 1.0)
    >>> suite.period_low, suite.period_high, suite.passes, suite.enough_pairs
    (0.2, 2.0, True, False)
    """
    edition = spectrum.edition
    rules, at = record_rules(edition), rules_of(edition).clauses
    low, high, steps, notes = _range(spectrum, period, period_other, period_low, period_high)
    suite = list(pairs)
    if not suite:
        raise InputError("motions.none", field="records")
    names = [pair.name or str(n) for n, pair in enumerate(suite, 1)]
    periods = _periods(low, high, spectrum)
    target = [mcer_ordinate(sa) if rules.to_mcer else sa for sa in spectrum.ordinates(periods)]
    spectra = [tuple(pair.srss(periods) if rules.srss else pair.sa(periods)) for pair in progress(suite)]

    def scaled(factors: Sequence[float]) -> tuple[list[float], list[float]]:
        rows = ([factor * sa for sa in own] for factor, own in zip(factors, spectra, strict=True))
        mean = [_mean(column) for column in zip(*rows, strict=True)]
        return mean, [sa / wanted for sa, wanted in zip(mean, target, strict=True)]

    level, levels = _geometric_mean(target), [_geometric_mean(own) for own in spectra]
    fitting = [fitting_factor(level, own) for own in levels]
    _, fitted = scaled(fitting)
    common = suite_factor(_mean(fitted), min(fitted), rules.floor) * _AGAINST_ROUNDING
    scales = [pair_factor(common, factor) for factor in fitting]
    mean, ratios = scaled(scales)
    average, lowest = _mean(ratios), min(ratios)
    weakest = periods[ratios.index(lowest)]

    steps += [
        fitting_factor.about(name=n).step(edition, level, own) for n, own in zip(names, levels, strict=True)
    ]
    steps.append(suite_factor.about(period=weakest).step(edition, _mean(fitted), min(fitted), rules.floor))
    steps += [pair_factor.about(name=n).step(edition, common, f) for n, f in zip(names, fitting, strict=True)]
    distinct, repeats = _repeats(
        names, [pair.sa(periods[::_SPARSE]) for pair in suite] if rules.srss else spectra
    )
    notes += [*repeats, *_doubts(suite, names, scales, low)]
    if not enough_pairs(distinct, rules.fewest):
        notes.insert(0, Caution("motions.few", count=distinct, least=rules.fewest, at=at))
    elif rules.mean_from and distinct < rules.mean_from:
        notes.append(Note("motions.worst_response", least=rules.mean_from))
    if average > _POOR_FIT:
        notes.append(Caution("motions.poor_fit", ratio=average, period=weakest, floor=rules.floor))
    return RecordScaling(
        scales=tuple(scales),
        periods=tuple(periods),
        target=tuple(target),
        mean=tuple(mean),
        spectra=tuple(spectra),
        period_low=low,
        period_high=high,
        ratio_mean=average,
        ratio_min=lowest,
        ratio_min_period=weakest,
        passes=at_least(average, 1.0) and at_least(lowest, rules.floor),
        distinct_pairs=distinct,
        enough_pairs=enough_pairs(distinct, rules.fewest),
        evidence=spectrum.evidence,
        notes=(*notes, Note("motions.scope" if rules.to_mcer else "motions.scope_design")),
        steps=tuple(steps),
    )


def _range(
    spectrum: Spectrum, period: float, other: float | None, low: float | None, high: float | None
) -> tuple[float, float, list[Step], list[Note]]:
    first = [checked(period, "T", *_PERIODS, "s", "period")]
    first += [] if other is None else [checked(other, "T", *_PERIODS, "s", "period-other")]
    smaller, larger = min(first), max(first)
    spectrum.check_period(larger)
    notes: list[Note] = []
    edition = spectrum.edition
    rules, at = record_rules(edition), rules_of(edition).clauses
    if low is None and rules.takes_in_modes:
        notes.append(Note("motions.one_period" if other is None else "motions.no_low"))
    elif low is not None and not at_most(
        checked(low, "Tlow", 0.01, larger, "s", "period-low"), range_start(smaller)
    ):
        notes.append(Caution("motions.low_unused", low=low, start=range_start(smaller), at=at))
    steps = [range_start.step(edition, smaller, low), range_end.step(edition, larger, rules.range_end)]
    end = range_end(larger, rules.range_end)
    if high is not None:
        if not at_least(checked(high, "Tmax", 0.0, 50.0, "s", "period-high"), least_range_end(larger)):
            raise InputError(
                "motions.high_too_low", field="period-high", least=least_range_end(larger), at=at
            )
        if not at_least(high, end):
            notes.append(Caution("motions.high_lowered", high=high, usual=end))
        steps[1:] = (
            least_range_end.step(edition, larger),
            Step(Message("motions.own_end"), "Tmax", high, "s", at["records_range"]),
        )
        end = float(high)
    if isinstance(spectrum, StudySpectrum) and not at_most(end, last := spectrum.study.periods[-1]):
        notes.append(Caution("motions.past_study", end=end, last=last))
    return range_start(smaller, low), end, steps, notes + spectrum.tl_notes(end)


def _periods(low: float, high: float, spectrum: Spectrum) -> list[float]:
    """Periods in even ratios. One moves onto each kink of the target, where the mean may be weakest."""
    count = round(_PER_DECADE * math.log10(high / low))
    periods = [low, *(float(f"{low * (high / low) ** (n / count):.5g}") for n in range(1, count)), high]
    for corner in sorted((corner for corner in spectrum.corners if low < corner < high), key=spectrum.sa):
        if 0 < (n := round(count * math.log(corner / low, high / low))) < count:
            periods[n] = corner
    return periods


def _repeats(names: Sequence[str], spectra: Sequence[Sequence[float]]) -> tuple[int, list[Note]]:
    """How many pairs differ. A copy has the same shape of spectrum, even if it is scaled or turned."""
    shapes: list[tuple[str, list[float]]] = []
    notes: list[Note] = []
    for name, own in zip(names, spectra, strict=True):
        level = _geometric_mean(own)
        shape = [math.log(sa / level) for sa in own]
        same = next((other for other, seen in shapes if math.dist(shape, seen) < 0.01), None)
        if same is None:
            shapes.append((name, shape))
        else:
            notes.append(Caution("motions.repeated", name=name, other=same))
    return len(shapes), notes


def _doubts(
    suite: Sequence[RecordPair], names: Sequence[str], scales: Sequence[float], low: float
) -> list[Note]:
    least_usual, most_usual = USUAL_FACTORS
    factors = [(Message("motions.named", name=n, scale=s), s) for n, s in zip(names, scales, strict=True)]
    notes: list[Note] = []
    if large := [named for named, scale in factors if scale > most_usual]:
        notes.append(Caution("motions.large", pairs=large, limit=most_usual))
    if small := [named for named, scale in factors if scale < least_usual]:
        notes.append(Caution("motions.small", pairs=small, limit=least_usual))
    if coarse := [
        n for n, pair in zip(names, suite, strict=True) if not at_least(low, _FINE_STEPS * pair.step)
    ]:
        notes.append(Note("motions.coarse", pairs=coarse, period=low, count=_FINE_STEPS))
    return notes


def _mean(values: Sequence[float]) -> float:
    return math.fsum(values) / len(values)


def _geometric_mean(values: Sequence[float]) -> float:
    return math.exp(_mean([math.log(value) for value in values]))
