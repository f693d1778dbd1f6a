"""How well each estimate does at the points and cities that were left out of it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Final, TypedDict

import numpy as np
from scipy.spatial import KDTree

from sni1726.messages import Language, Message, format_number, text

from .. import transfer
from ..geography.towns import seat_towns
from ..lookup import seat_2019
from ..regions import districts
from . import baseline, pga
from .holdout import BUFFERS_KM, HeldOut, hold_out
from .sample import PLATEAU, Mask, distances, positions, to_km

ISOLATED_KM = 20.0
SUMATRA, JAVA = "1", "3"
"""The first digit of their provinces' codes. Kepulauan Riau, with 2, falls among the rest."""
SCORES: Final = ("median_error", "p90_error", "coverage", "median_half_width")


class Scores(TypedDict):
    """Errors and half-widths as fractions of the value; coverage as a fraction of the points."""

    median_error: float
    p90_error: float
    coverage: float
    median_half_width: float


class Group(TypedDict):
    """The scores of some points."""

    group: str
    points: int
    estimator: Scores


class Row(Group):
    """The 2019 scores of a group of points, each held out with all others within ``buffer_km``."""

    field: str
    buffer_km: float
    baseline: Scores


class Figures(TypedDict):
    """Every figure of the report. ``rows`` are those of the 2019 Ss and S1; ``towns_*`` their blind test."""

    rows: list[Row]
    towns_ss: list[Group]
    towns_s1: list[Group]
    pga: list[Group]
    edition_2012: list[Group]
    zones_2002: dict[str, int]


def cross_validate(field: str = "ss", buffer_km: float = 0.0) -> HeldOut:
    """Every usable point's ``ss`` or ``s1``, estimated without it and the points within 0, 5 or 20 km."""
    if field not in PLATEAU or buffer_km not in BUFFERS_KM:
        raise ValueError(f"The field is one of {tuple(PLATEAU)} and the buffer one of {BUFFERS_KM} km.")
    return hold_out(field, buffer_km)


def groups() -> dict[str, Mask]:
    """The points by the island of the nearest kecamatan, and again for those over 20 km from any other."""
    centres = to_km(*np.array([(area.lat, area.lon) for area in districts()]).T)
    digit = np.array([area.code[0] for area in districts()])[KDTree(centres).query(positions())[1]]
    islands = {
        "all": np.ones(len(digit), dtype=bool),
        "Sumatra": digit == SUMATRA,
        "Java": digit == JAVA,
        "rest": (digit != SUMATRA) & (digit != JAVA),
    }
    isolated = (distances() <= ISOLATED_KM).sum(axis=1) == 1
    alone = {f"{name}, isolated": members & isolated for name, members in islands.items()}
    return islands | {"off Java": digit != JAVA} | alone


def figures() -> Figures:
    """Every figure of the report, ready for JSON."""
    ss, s1 = (HeldOut(*transfer.hold_out_2012(field, seat_2019)) for field in ("ss", "s1"))
    return Figures(
        rows=_rows_2019(),
        towns_ss=_blind_test("ss"),
        towns_s1=_blind_test("s1"),
        pga=[
            _group("official Ss", pga.hold_out_towns()),
            _group("estimated Ss", pga.hold_out_towns(seat_2019)),
            _group("points", pga.at_points()),
        ],
        edition_2012=[
            _group("Ss", ss),
            _group("Ss upper half", ss, ss.estimate > np.median(ss.estimate)),
            _group("S1", s1),
        ],
        zones_2002=transfer.hold_out_2002(seat_2019),
    )


def group_name(group: str) -> Message:
    """A group's name for readers."""
    name, _, isolated = group.partition(", ")
    named = Message(f"validation.group_{name.lower().replace(' ', '_')}")
    return Message("validation.isolated", group=named) if isolated else named


def report(language: Language = "en") -> str:
    """The figures as text."""
    found, blocks = figures(), [text("validation.about", language, km=ISOLATED_KM)]
    for field in PLATEAU:
        for km in BUFFERS_KM:
            title = Message(f"validation.{'buffered' if km else 'one_out'}", symbol=field.capitalize(), km=km)
            rows = [row for row in found["rows"] if (row["field"], row["buffer_km"]) == (field, km)]
            blocks.append(_table(title, [(row, row["baseline"]) for row in rows], language))
    for key in ("towns_ss", "towns_s1", "pga", "edition_2012"):
        blocks.append(_table(Message(f"validation.{key}"), [(row, None) for row in found[key]], language))
    return "\n\n".join([*blocks, text("validation.zones_2002", language, **found["zones_2002"])])


def _table(title: Message, rows: Iterable[tuple[Group, Scores | None]], language: Language) -> str:
    def line(name: str, count: object, cells: Sequence[str]) -> str:
        return f"{name:<24}{count:>6}" + "".join(f"{cell:>16}" for cell in cells)

    def percents(scores: Scores) -> list[str]:
        return [format_number(100 * scores[key], language, ".1f") for key in SCORES]

    count, *heads = (text(f"validation.{key}", language) for key in ("points", *SCORES))
    lines = [title.text(language), line("", count, heads)]
    for row, theirs in rows:
        cells = percents(row["estimator"])
        if theirs:
            cells = [f"{ours} ({other})" for ours, other in zip(cells, percents(theirs), strict=True)]
        lines.append(line(group_name(row["group"]).text(language), row["points"], cells))
    return "\n".join(lines)


def _rows_2019() -> list[Row]:
    named, rows = groups(), []
    for field in PLATEAU:
        for km in BUFFERS_KM:
            ours, theirs = hold_out(field, km), baseline.hold_out(field, km)
            rows += [
                Row(
                    field=field,
                    buffer_km=km,
                    **_group(name, ours, members),
                    baseline=_scores(theirs, members),
                )
                for name, members in named.items()
                if km == 0 or "isolated" not in name
            ]
    return rows


def _blind_test(field: str) -> list[Group]:
    """The published estimate at the seats of the listed towns, against their listed values."""
    rows = [
        [getattr(town, field), *(seat_2019(code)[field + end] for end in ("", "_low", "_high"))]
        for code, town in seat_towns().items()
    ]
    held = HeldOut(*np.transpose(rows))
    java = np.array([code[0] == JAVA for code in seat_towns()])
    return [_group("all", held), _group("Java", held, java), _group("off Java", held, ~java)]


def _group(name: str, held: HeldOut, members: Mask | None = None) -> Group:
    members = np.ones(len(held.official), dtype=bool) if members is None else members
    return Group(group=name, points=int(members.sum()), estimator=_scores(held, members))


def _scores(held: HeldOut, members: Mask) -> Scores:
    errors = np.abs(held.estimate / held.official - 1)[members]
    return Scores(
        median_error=float(np.median(errors)),
        p90_error=float(np.quantile(errors, 0.9)),
        coverage=float(((held.low <= held.official) & (held.official <= held.high))[members].mean()),
        median_half_width=float(np.median(((held.high - held.low) / (2 * held.estimate))[members])),
    )
