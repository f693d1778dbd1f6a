"""One edition against another at a site: the ratios, where they come from, and how sure they are.

Periods are read in storeys as T = 0.1 N (2019: equation 37), which suits moment frames.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from sni1726.editions import AMPLIFICATION_2002, ZONES_2002, rules_of
from sni1726.messages import Language, Message
from sni1726.spectra.coefficients import Kind, site_coefficient
from sni1726.spectra.curve import as_periods
from sni1726.spectra.design import MCER_FACTOR, Spectrum, design_spectrum
from sni1726.spectra.hazard import INEXACT, Evidence, weakest
from sni1726.spectra.ranges import band, spectrum_range

from .ratio import Bounded, Ratio, Split, Verdict, category_verdict

PERIOD_PER_STOREY = 0.1
STOREYS = (1, 2, 4, 6, 8, 10, 15, 20, 30, 40)
PARAMETERS = ("ss", "s1", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts")
DESIGN_VALUES: dict[str, tuple[Literal["ss", "s1"], Kind]] = {"sds": ("ss", "fa"), "sd1": ("s1", "fv")}
"""The mapped acceleration and the site coefficient that each design value is made of."""

_RESTS_ON = {"ss": ("ss", "sms", "sds", "t0", "ts"), "s1": ("s1", "sm1", "sd1", "t0", "ts")}


@dataclass(frozen=True, slots=True)
class Reading:
    """One edition's spectrum and KDS at the site, with their extremes where the hazard has an interval."""

    spectrum: Spectrum
    extremes: tuple[Spectrum, Spectrum] | None
    kds: str | None
    kds_range: tuple[str, str] | None

    def bounded(self, key: str) -> Bounded:
        """``sds`` or ``sd1``, with its least and greatest value."""
        low, high = self.extremes or (self.spectrum, self.spectrum)
        return getattr(self.spectrum, key), getattr(low, key), getattr(high, key)

    def bounds(self, periods: Sequence[float]) -> tuple[list[float], list[float], list[float]]:
        """The ordinates, and their lows and highs."""
        central = self.spectrum.ordinates(periods)
        return (central, *band(*self.extremes, periods)) if self.extremes else (central, central, central)

    def figures(self) -> dict[str, Any]:
        """The hazard's and the spectrum's keys and the KDS, with their ends: a row of a table."""
        low, high = self.extremes or (None, None)
        kds_low, kds_high = self.kds_range or (None, None)
        return {
            "edition": self.spectrum.edition,
            **self.spectrum.hazard.to_json(),
            **self.spectrum.to_json(),
            **{f"{key}_low": getattr(low, key, None) for key in DESIGN_VALUES},
            **{f"{key}_high": getattr(high, key, None) for key in DESIGN_VALUES},
            "kds": self.kds,
            "kds_low": kds_low,
            "kds_high": kds_high,
        }

    def to_json(self, periods: Sequence[float]) -> dict[str, Any]:
        """The figures, with the ordinates at ``periods``."""
        sa, lows, highs = self.bounds(periods)
        return {
            **self.figures(),
            "sa": sa,
            "sa_low": lows if self.extremes else None,
            "sa_high": highs if self.extremes else None,
        }


@dataclass(frozen=True)
class Change:
    """A later edition against an earlier one."""

    old: Reading
    new: Reading

    @property
    def evidence(self) -> Evidence:
        """The weaker of the two grades."""
        return weakest(self.old.spectrum.hazard.evidence, self.new.spectrum.hazard.evidence)

    @property
    def map_known(self) -> bool:
        """False where either hazard was estimated from another edition's map.

        Such a change shows only what the tables did, and belongs in no ranking or change map.
        """
        return not (self.old.spectrum.hazard.from_edition or self.new.spectrum.hazard.from_edition)

    @cached_property
    def lowest_band(self) -> tuple[str, ...]:
        """Which of ``ss`` and ``s1`` an edition knows only to be below 0.05 g. No ratio rests on those."""
        below = {*self.old.spectrum.hazard.lowest_band, *self.new.spectrum.hazard.lowest_band}
        return tuple(key for key in _RESTS_ON if key in below)

    @property
    def curve_known(self) -> bool:
        """Whether the ratio at any one period tells of a change."""
        return self.map_known and not self.lowest_band

    @cached_property
    def splits(self) -> dict[str, Split]:
        """The ratios of ``sds`` and ``sd1``, each with the map's share and the tables' share.

        The map's share is the change under the old tables. 2002 has no rock spectrum, so its share is two
        thirds of Ss over 2.5 times the zone's bedrock PGA, and SD1 has no such split. The tables' share
        needs only the newer map, so it is known even where the ratio is not.
        """
        splits = {}
        for key, (mapped, _) in DESIGN_VALUES.items():
            old, carried = self.old.bounded(key), self._carried(key)
            known = self.map_known and self.evidence != "none" and mapped not in self.lowest_band
            splits[key] = Split(
                Ratio.of(self.new.bounded(key), old) if known else None,
                Ratio.of(carried, old) if known and carried else None,
                self._tables(key, carried[0]) if carried else None,
            )
        return splits

    @property
    def shares(self) -> dict[str, dict[str, float | None]]:
        """The two shares of ``splits`` without their intervals, for the design values that have them."""
        return {
            key: {"map": split.map.value if split.map else None, "tables": split.tables.value}
            for key, split in self.splits.items()
            if split.tables
        }

    @property
    def ratios(self) -> dict[str, float | None]:
        """New over old for each parameter; None if an edition lacks it, or its change is not known."""
        unknown = [key for mapped in self.lowest_band for key in _RESTS_ON[mapped]]
        old, new = (
            {key: getattr(each.hazard if key in _RESTS_ON else each, key) for key in PARAMETERS}
            for each in (self.old.spectrum, self.new.spectrum)
        )
        return {
            key: new[key] / old[key]
            if self.map_known and key not in unknown and old[key] and new[key]
            else None
            for key in PARAMETERS
        }

    @property
    def plateau(self) -> Ratio:
        """The ratio of SDS, or of SDS to Am."""
        return self.splits["sds"].ratio or Ratio.of(self.new.bounded("sds"), self.old.bounded("sds"), False)

    def at(self, periods: Iterable[float]) -> list[Ratio]:
        """The ratio of the ordinates at each period. At 1 s the ordinate is SDS where Ts is over 1 s."""
        periods, telling = as_periods(periods), self.curve_known
        new, old = (zip(*reading.bounds(periods), strict=True) for reading in (self.new, self.old))
        return [Ratio.of(*pair, telling) for pair in zip(new, old, strict=True)]

    @property
    def kds_verdict(self) -> Verdict | None:
        """Whether the KDS changed for certain; None against 2002, which has none."""
        old, new = self.old, self.new
        if old.kds is None or new.kds is None:
            return None
        if not self.map_known:
            return "unclear"
        return category_verdict(old.kds_range or (old.kds, old.kds), new.kds_range or (new.kds, new.kds))

    @property
    def sentence(self) -> Message:
        """What ``splits`` says of low and of tall buildings, with the grades where those are inexact."""
        old, new = self.old.spectrum, self.new.spectrum
        soil = Message(f"spectrum.class_{new.site_class}")
        if not self.map_known:
            rough = old if old.hazard.from_edition else new
            unknown = Message("compare.map_unknown", edition=rough.edition, source=rough.hazard.from_edition)
            factors = {key: share["tables"] for key, share in self.shares.items()}
            code = "compare.tables_alone" if "sd1" in factors else "compare.tables_alone_plateau"
            said = Message(code, before=unknown, soil=soil, old=old.edition, new=new.edition, **factors)
            return said if factors else unknown
        first, second = (
            Message("compare.graded", edition=each.edition, grade=Message(f"evidence.{each.evidence}"))
            if self.evidence in INEXACT
            else each.edition
            for each in (old, new)
        )
        if len(self.lowest_band) == len(DESIGN_VALUES):
            return Message("compare.lowest_band", edition=first if old.hazard.lowest_band else second)
        sds, sd1 = map(self._clause, DESIGN_VALUES)
        return Message("compare.change", soil=soil, old=first, new=second, sds=sds, sd1=sd1)

    def figures(self) -> dict[str, Any]:
        """``splits`` as a row of a table: ``sds_ratio``, ``sds_map``, ``sds_tables`` and so on."""
        row: dict[str, Any] = {
            "from": self.old.spectrum.edition,
            "to": self.new.spectrum.edition,
            "evidence": self.evidence,
        }
        for key, split in self.splits.items():
            for part, ratio in split._asdict().items():
                figures = (ratio.value, ratio.low, ratio.high) if ratio else (None, None, None)
                row |= zip((f"{key}_{part}{end}" for end in ("", "_low", "_high")), figures, strict=True)
            row[f"{key}_verdict"] = split.ratio.verdict if split.ratio else None
        return row

    def to_json(self, periods: Sequence[float], language: Language) -> dict[str, Any]:
        """Every measure of the change, with the ratio at ``periods``."""
        blank = {"ratio": None, "low": None, "high": None}
        zero, one_second, *by_storeys = (
            ratio.to_json() | (blank if self.lowest_band else {})
            for ratio in self.at((0.0, 1.0, *(count * PERIOD_PER_STOREY for count in STOREYS)))
        )
        curve = [] if self.lowest_band else self.at(periods)
        return {
            **self.figures(),
            "map_known": self.map_known,
            "ratios": self.ratios,
            "zero": zero,
            "plateau": self.plateau.to_json() | (blank if "ss" in self.lowest_band else {}),
            "one_second": one_second,
            "storeys": [
                {"storeys": count, "period": round(count * PERIOD_PER_STOREY, 6), **ratio}
                for count, ratio in zip(STOREYS, by_storeys, strict=True)
            ],
            "ratio": [ratio.value for ratio in curve],
            "ratio_low": [ratio.low for ratio in curve],
            "ratio_high": [ratio.high for ratio in curve],
            "kds": {"from": self.old.kds, "to": self.new.kds, "verdict": self.kds_verdict},
            "shares": self.shares,
            "sentence": self.sentence.text(language),
        }

    def _carried(self, key: str) -> Bounded | None:
        """The design value that the old rules give on the new map; None where they can give none."""
        old, hazard = self.old.spectrum, self.new.spectrum.hazard
        if hazard.ss is None:
            return None
        if old.hazard.zone is not None:
            gain = old.sds / (AMPLIFICATION_2002 * ZONES_2002[old.hazard.zone].bedrock) / MCER_FACTOR
            low, high = hazard.ss_low or hazard.ss, hazard.ss_high or hazard.ss
            return (gain * hazard.ss, gain * low, gain * high) if key == "sds" else None
        return self._under_old_tables.bounded(key) if old.fa is not None else None

    @cached_property
    def _under_old_tables(self) -> Reading:
        case = (self.new.spectrum.hazard, self.old.spectrum.edition, self.old.spectrum.soil or "")
        return Reading(design_spectrum(*case), spectrum_range(*case), None, None)

    def _tables(self, key: str, carried: float) -> Ratio:
        """The tables' share over the new map's interval. It can turn only at a column of either table."""
        new, (mapped, kind) = self.new.spectrum, DESIGN_VALUES[key]
        editions = [each.edition for each in (new, self.old.spectrum) if not rules_of(each.edition).zoned]

        def gain(acceleration: float) -> float:
            above, *below = (site_coefficient(kind, year, new.soil or "", acceleration) for year in editions)
            return above / below[0] if below else above

        at = getattr(new.hazard, mapped)
        low, high = (getattr(new.hazard, f"{mapped}_{end}") or at for end in ("low", "high"))
        columns = [x for year in editions for x in getattr(rules_of(year), kind).columns if low < x < high]
        gains = [gain(x) for x in (at, low, high, *columns)]
        value = getattr(new, key) / carried
        return Ratio(value, value * (min(gains) / gains[0]), value * (max(gains) / gains[0]))

    def _clause(self, key: str) -> Message:
        if (ratio := self.splits[key].ratio) is None:
            return Message("compare.no_ratio", symbol=DESIGN_VALUES[key][0].capitalize())
        said = Message(f"compare.{ratio.verdict}", ratio=ratio.value)
        if ratio.low == ratio.high:
            return said
        return Message("compare.within", said=said, low=ratio.low, high=ratio.high)
