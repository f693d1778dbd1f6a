"""How a supplied map compares with the values on hand, and whether it plainly disagrees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

from sni1726._core.numeric import G
from sni1726.editions import DEFAULT_EDITION, PREVIOUS_EDITION, ZONED_EDITION, rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.hazard import Hazard
from spektra_app.places.hazard.maps import HazardMap
from spektra_app.places.locator import Locator

ENOUGH_POINTS = 8
"""With fewer points than this under it, a map cannot be judged, and is only refused for a wrong unit."""
AGREEING_FACTOR = 1.4
"""A point agrees when Ss and S1 are within this factor, or the zone within one. Half of them must."""
USUAL_ERROR = {DEFAULT_EDITION: 0.05, PREVIOUS_EDITION: 0.10, ZONED_EDITION: 0.0}
"""A greater median error earns a caution. The older values on hand are less exact than those of 2019."""
_UNIT_FACTORS = tuple(factor**power for factor in (G, 100, 100 * G) for power in (1, -1))
_UNIT_TOLERANCE = 0.15


@dataclass(frozen=True, slots=True)
class Agreement:
    """The points on hand that a map covers, how many agree, and the median error.

    A point's error is the greater of those in Ss and S1, as a share of the value on hand; for 2002, the
    difference in zones.
    """

    points: Annotated[int, "The points on hand that it covers"]
    agreeing: Annotated[int, "How many of them agree"]
    median_error: Annotated[float | None, "The median error as a share of the value; in zones for 2002"]


def check_agreement(supplied: HazardMap, locator: Locator) -> tuple[Agreement, list[Note]]:
    """The agreement, in figures and in words. A map that plainly disagrees raises ``InputError``."""
    edition, zoned = supplied.edition, rules_of(supplied.edition).zoned
    pairs = [
        (found, known)
        for lat, lon, known in _on_hand(edition, locator)
        if (found := supplied.hazard(lat, lon))
    ]
    if not pairs:
        return Agreement(0, 0, None), [Caution("maps.unchecked")]
    ratios = [_ratios(found, known) for found, known in pairs]
    if zoned:
        errors = [float(abs((found.zone or 0) - (known.zone or 0))) for found, known in pairs]
        agreeing = sum(error <= 1 for error in errors)
    else:
        _check_unit([ratio for point in ratios for ratio in point])
        errors = [max(abs(ratio - 1) for ratio in point) for point in ratios]
        agreeing = sum(all(max(ratio, 1 / ratio) <= AGREEING_FACTOR for ratio in point) for point in ratios)
    error = _median(errors)
    figures = {"points": len(pairs), "agreeing": agreeing, "error": error, "factor": AGREEING_FACTOR}
    summary = Note("maps.agreement_zones" if zoned else "maps.agreement", **figures, same=errors.count(0))
    notes = [summary]
    if len(pairs) < ENOUGH_POINTS:
        notes.append(Caution("maps.few_points"))
    elif agreeing < len(pairs) / 2:
        raise InputError("maps.disagrees", field="map", agreement=summary, edition=edition)
    if error > USUAL_ERROR[edition]:
        notes.append(Caution("maps.differs", edition=edition))
    return Agreement(len(pairs), agreeing, error), notes


def _on_hand(edition: int, locator: Locator) -> Iterator[tuple[float, float, Hazard]]:
    """The places where an edition's values are known, without suspect points or estimates."""
    if edition == DEFAULT_EDITION:
        for point in locator.official_points:
            if not point["suspect"]:
                yield point["lat"], point["lon"], Hazard(ss=point["ss"], s1=point["s1"])
        return
    if edition not in USUAL_ERROR:
        return
    seen = set()
    for code, city in locator.store.load(f"cities-{edition}.json").items():
        if city["city"] not in seen:
            seen.add(city["city"])
            seat, known = locator.gazetteer.regions[code], city["hazard"]
            yield seat.lat, seat.lon, Hazard(ss=known.get("ss"), s1=known.get("s1"), zone=known.get("zone"))


def _ratios(found: Hazard, known: Hazard) -> list[float]:
    return [ours / theirs for ours, theirs in ((found.ss, known.ss), (found.s1, known.s1)) if ours and theirs]


def _check_unit(ratios: Sequence[float]) -> None:
    """Refuse a map nearly all of whose values are off by the factor of one unit."""
    for factor in _UNIT_FACTORS:
        if sum(abs(ratio / factor - 1) <= _UNIT_TOLERANCE for ratio in ratios) >= 0.8 * len(ratios):
            raise InputError("maps.wrong_unit", field="map", factor=_median(ratios))


def _median(values: Sequence[float]) -> float:
    ordered = sorted(values)
    return (ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2
