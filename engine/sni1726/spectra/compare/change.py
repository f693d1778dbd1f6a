"""One edition against another at a site: the ratios, where they come from, and how sure they are.

Periods are read in storeys as T = 0.1 N (2019: equation 37), which suits moment frames.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sni1726._core.numeric import TOLERANCE
from sni1726.editions import AMPLIFICATION_2002, ZONES_2002
from sni1726.messages import Language, Message
from sni1726.spectra.curve import as_periods
from sni1726.spectra.design import MCER_FACTOR, Spectrum, design_spectrum
from sni1726.spectra.hazard import Evidence, weakest
from sni1726.spectra.ranges import band

PERIOD_PER_STOREY = 0.1
STOREYS = (1, 2, 4, 6, 8, 10, 15, 20, 30, 40)
TALL_STOREYS = 20
PARAMETERS = ("ss", "s1", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts")
NO_CHANGE = 0.005
"""A ratio this close to 1 prints as 1.00, and is called neither a rise nor a fall."""

Verdict = Literal["rise", "fall", "same", "unclear"]


@dataclass(frozen=True, slots=True)
class Ratio:
    """New over old, and its least and greatest value over the intervals of the two.

    It is not ``telling`` where one of the two was itself estimated from another edition.
    """

    value: float
    low: float
    high: float
    telling: bool = True

    @property
    def verdict(self) -> Verdict:
        """A rise or a fall only where the whole interval agrees."""
        if not self.telling:
            return "unclear"
        if self.low > 1 + NO_CHANGE:
            return "rise"
        if self.high < 1 - NO_CHANGE:
            return "fall"
        return "same" if self.low >= 1 - NO_CHANGE and self.high <= 1 + NO_CHANGE else "unclear"

    def to_json(self) -> dict[str, float | str]:
        """The ratio, its interval and its verdict."""
        return {"ratio": self.value, "low": self.low, "high": self.high, "verdict": self.verdict}


@dataclass(frozen=True, slots=True)
class Reading:
    """One edition's spectrum and KDS at the site, with their extremes where the hazard is estimated."""

    spectrum: Spectrum
    extremes: tuple[Spectrum, Spectrum] | None
    kds: str | None
    kds_range: tuple[str, str] | None

    def bounds(self, periods: Sequence[float]) -> tuple[list[float], list[float], list[float]]:
        """The ordinates, and their lows and highs."""
        central = self.spectrum.ordinates(periods)
        return (central, *band(*self.extremes, periods)) if self.extremes else (central, central, central)

    def to_json(self, periods: Sequence[float]) -> dict[str, Any]:
        """The hazard's and the spectrum's keys, with the ordinates at ``periods``."""
        sa, lows, highs = self.bounds(periods)
        return {
            "edition": self.spectrum.edition,
            **self.spectrum.hazard.to_json(),
            **self.spectrum.to_json(),
            "kds": self.kds,
            "sa": sa,
            "sa_low": lows if self.extremes else None,
            "sa_high": highs if self.extremes else None,
        }


@dataclass(frozen=True, slots=True)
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

    @property
    def ratios(self) -> dict[str, float | None]:
        """New over old for each parameter; None if an edition lacks it, or without ``map_known``."""
        if not self.map_known:
            return dict.fromkeys(PARAMETERS)
        old, new = ({**r.spectrum.hazard.to_json(), **r.spectrum.to_json()} for r in (self.old, self.new))
        pairs = {key: (old[key], new[key]) for key in PARAMETERS}
        return {
            key: b / a if isinstance(a, float | int) and isinstance(b, float | int) else None
            for key, (a, b) in pairs.items()
        }

    @property
    def plateau(self) -> Ratio:
        """The ratio of SDS, or of SDS to Am."""
        old_low, old_high = self.old.extremes or (self.old.spectrum, self.old.spectrum)
        new_low, new_high = self.new.extremes or (self.new.spectrum, self.new.spectrum)
        value = self.new.spectrum.sds / self.old.spectrum.sds
        return Ratio(value, new_low.sds / old_high.sds, new_high.sds / old_low.sds, self.map_known)

    def at(self, periods: Iterable[float]) -> list[Ratio]:
        """The ratio of the ordinates at each period. At 1 s the ordinate is SDS where Ts is over 1 s."""
        periods = as_periods(periods)
        return [
            Ratio(new / old, new_low / old_high, new_high / old_low, self.map_known)
            for old, old_low, old_high, new, new_low, new_high in zip(
                *self.old.bounds(periods), *self.new.bounds(periods), strict=True
            )
        ]

    @property
    def kds_verdict(self) -> Verdict | None:
        """Whether the KDS changed for certain; None against 2002, which has none."""
        if self.old.kds is None or self.new.kds is None:
            return None
        if not self.map_known:
            return "unclear"
        old_low, old_high = self.old.kds_range or (self.old.kds, self.old.kds)
        new_low, new_high = self.new.kds_range or (self.new.kds, self.new.kds)
        if new_low > old_high or new_high < old_low:
            return "rise" if new_low > old_high else "fall"
        return "same" if old_low == old_high == new_low == new_high else "unclear"

    @property
    def shares(self) -> dict[str, dict[str, float | None]]:
        """The ratios of SDS and SD1, each as a factor from the map times a factor from the tables.

        The map's factor is the change under the old tables. 2002 has no rock spectrum, so its factor is
        two thirds of Ss over 2.5 times the zone's bedrock PGA, and SD1 has no such split. Where the map's
        change is not known its factor is None; that of the tables is still exact.
        """
        old, new = self.old.spectrum, self.new.spectrum
        if new.hazard.ss is None or (old.fa is None and old.hazard.zone is None):
            return {}
        if old.hazard.zone is not None:
            rock = AMPLIFICATION_2002 * ZONES_2002[old.hazard.zone].bedrock
            maps = {"sds": new.hazard.ss / MCER_FACTOR / rock}
        else:
            between = design_spectrum(new.hazard, old.edition, old.soil)
            maps = {"sds": between.sds / old.sds, "sd1": between.sd1 / old.sd1}
        totals = {"sds": new.sds / old.sds, "sd1": new.sd1 / old.sd1}
        return {
            key: {"map": factor if self.map_known else None, "tables": totals[key] / factor}
            for key, factor in maps.items()
        }

    @property
    def sentence(self) -> Message:
        """The change on the plateau, for the storeys that lie on both editions' plateaus.

        Where that is no rise but tall buildings do face more, it goes on to say so.
        """
        if not self.map_known:
            return self._tables_sentence()
        old, new, ratio = self.old.spectrum, self.new.spectrum, self.plateau
        first = math.ceil(max(old.t0, new.t0) / PERIOD_PER_STOREY - TOLERANCE)
        last = math.floor(min(old.ts, new.ts) / PERIOD_PER_STOREY + TOLERANCE)
        building = Message("compare.storeys" if first < last else "compare.plateau", first=first, last=last)
        estimated = ratio.low != ratio.high and ratio.verdict in ("rise", "fall")
        low_rise = Message(
            f"compare.{ratio.verdict}{'_estimated' if estimated else ''}",
            building=building,
            soil=Message(f"spectrum.class_{new.site_class}"),
            old=old.edition,
            new=new.edition,
            ratio=ratio.value,
            low=ratio.low,
            high=ratio.high,
        )
        (tall,) = self.at([TALL_STOREYS * PERIOD_PER_STOREY])
        if ratio.verdict == "rise" or tall.verdict != "rise":
            return low_rise
        code = "compare.tall" if tall.low == tall.high else "compare.tall_estimated"
        return Message(code, before=low_rise, storeys=TALL_STOREYS, ratio=tall.value)

    def _tables_sentence(self) -> Message:
        old, new = self.old.spectrum, self.new.spectrum
        rough = old if old.hazard.from_edition else new
        unknown = Message("compare.map_unknown", edition=rough.edition, source=rough.hazard.from_edition)
        factors = {key: share["tables"] for key, share in self.shares.items()}
        if not factors:
            return unknown
        code = "compare.tables_alone" if "sd1" in factors else "compare.tables_alone_plateau"
        soil = Message(f"spectrum.class_{new.site_class}")
        return Message(code, before=unknown, soil=soil, old=old.edition, new=new.edition, **factors)

    def to_json(self, periods: Sequence[float], language: Language) -> dict[str, Any]:
        """Every measure of the change, with the ratio at ``periods``."""
        zero, one_second = self.at((0.0, 1.0))
        by_storeys = self.at([count * PERIOD_PER_STOREY for count in STOREYS])
        curve = self.at(periods)
        return {
            "from": self.old.spectrum.edition,
            "to": self.new.spectrum.edition,
            "evidence": self.evidence,
            "map_known": self.map_known,
            "ratios": self.ratios,
            "zero": zero.to_json(),
            "plateau": self.plateau.to_json(),
            "one_second": one_second.to_json(),
            "storeys": [
                {"storeys": count, "period": round(count * PERIOD_PER_STOREY, 6), **ratio.to_json()}
                for count, ratio in zip(STOREYS, by_storeys, strict=True)
            ],
            "ratio": [ratio.value for ratio in curve],
            "ratio_low": [ratio.low for ratio in curve],
            "ratio_high": [ratio.high for ratio in curve],
            "kds": {"from": self.old.kds, "to": self.new.kds, "verdict": self.kds_verdict},
            "shares": self.shares,
            "sentence": self.sentence.text(language),
        }
