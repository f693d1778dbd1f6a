"""The keys of the result of ``existing``."""

from __future__ import annotations

from typing import Annotated, Literal, TypedDict

from sni1726.spectra.hazard import Evidence
from spektra_app.commands.batch import FailedRow
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import MadeFile, Result

GROUPS = ("older", "ranked", "open")
"""In the order of the queue: older than any edition here, with a ratio, and with none for another reason."""


class ExistingBuilding(TypedDict):
    """A building's place in the queue."""

    rank: Annotated[int | None, "Its place in the queue; null in the group `open`"]
    group: Annotated[
        Literal["older", "ranked", "open"], "Before 2002; with a ratio; or with its ratio not known"
    ]
    name: Annotated[str, "Its name in the list, or else its row's number"]
    region: Annotated[str, "Its regency or city. For coordinates, that of the nearest kecamatan centre"]
    province: Annotated[str, "Its province"]
    year: Annotated[int | None, "Its year in the list; the earliest, where the list gives a span"]
    editions: Annotated[list[int], "The editions that it may have been designed to; none before 2002"]
    period: Annotated[float | None, "Its approximate period, s; null with neither storeys nor a height"]
    ratio: Annotated[
        float | None, "Today's design force over that of its time: the middle of what is possible"
    ]
    ratio_low: Annotated[float | None, "The least that the ratio may be"]
    ratio_high: Annotated[float | None, "The greatest that it may be"]
    demand: Annotated[float, "Today's Sa at its period times Ie, g: the middle of what is possible"]
    demand_low: Annotated[float, "The least that this may be, g"]
    demand_high: Annotated[float, "The greatest that it may be, g"]
    evidence: Annotated[Evidence, "The weakest grade of the hazard values used"]
    reason: Annotated[str, "Why it stands here, and what widens its range"]
    warnings: Annotated[str | None, "What to check in its row"]
    lat: Annotated[float, "The latitude used"]
    lon: Annotated[float, "The longitude used"]
    row: Annotated[int, "Its row's number in the file"]


class AreaCount(TypedDict):
    """The buildings of a region or a province. The five kinds add up to `count`."""

    name: Annotated[str, "The area"]
    count: Annotated[int, "Its buildings"]
    older: Annotated[int, "Those from before 2002"]
    rise: Annotated[int, "Those whose whole range is above 1"]
    unclear: Annotated[int, "Those whose range lies on both sides of 1, or starts at it"]
    no_rise: Annotated[int, "Those whose whole range is at or below 1"]
    open: Annotated[int, "Those whose ratio is not known"]


class ExistingResult(Result):
    """Existing buildings, in the order in which to have them assessed."""

    scope: Annotated[str, "What the result does not tell"]
    editions: Annotated[list[int], "The editions that are compared"]
    evidence: Annotated[Evidence, "The weakest grade of any building"]
    evidence_label: Annotated[str, "That grade in words"]
    count: Annotated[int, "How many buildings the list has"]
    failed: Annotated[int, "How many of them could not be placed"]
    buildings: Annotated[list[ExistingBuilding], "The others, in rank order"]
    regions: Annotated[list[AreaCount], "The counts by regency and city, the most pressing first"]
    provinces: Annotated[list[AreaCount], "The counts by province"]
    errors: Annotated[list[FailedRow], "The rows that could not be placed"]
    sources: Annotated[
        list[dict[str, str | None]], "The sources of the hazard values: `id`, `citation`, `address`"
    ]
    frame: Annotated[list[int], "The west, east, south and north edges of a map of them, in degrees"]
    coast: Annotated[list[list[list[float]]], "The shores on that map, as lines of longitude and latitude"]
    reading: Annotated[Reading, "The list as it was read"]
    file: Annotated[MadeFile | None, "The queue as a workbook or as CSV"]
