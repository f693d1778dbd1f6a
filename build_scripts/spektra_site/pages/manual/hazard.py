"""The hazard values on hand: their grades, their sources, and the cities of the older editions."""

from __future__ import annotations

import re
from collections import Counter

from sni1726.editions import TITLES
from sni1726.messages import Language
from sni1726.spectra.hazard import GRADES
from spektra_atlas.points import official_points
from spektra_atlas.sources import sources as all_sources

from ...texts import Text
from .. import Site
from . import Cell, table

_OWN = ("published", "derived")


def grades(site: Site, language: Language) -> str:
    """What each grade means, strongest first."""
    rows = [(Text(f"evidence.{grade}"), Text(f"evidence.{grade}_meaning"), grade) for grade in GRADES]
    head = [Text("region.grade"), Text("manual.meaning"), Text("manual.in_files")]
    return table(language, Text("manual.grades"), head, rows, words=[1, 2])


def coverage(site: Site, language: Language) -> str:
    """How many regions of this build have each grade, by edition."""
    counts = {each: Counter(region.hazards[each].evidence for region in site.regions) for each in TITLES}
    rows: list[list[Cell]] = [
        [Text(f"evidence.{grade}"), *(count[grade] for count in counts.values())]
        for grade in GRADES
        if any(count[grade] for count in counts.values())
    ]
    return table(language, Text("manual.by_grade"), [Text("region.grade"), *counts], rows)


def points(site: Site, language: Language) -> str:
    """How many official points of 2019 each source gives."""
    given = Counter(point.source for point in official_points())
    suspect = Counter(point.source for point in official_points() if point.suspect)
    rows = [(source, count - suspect[source], suspect[source]) for source, count in given.most_common()]
    total = (Text("manual.total"), given.total() - suspect.total(), suspect.total())
    head = [Text("region.source"), Text("manual.used"), Text("region.suspect")]
    return table(language, Text("manual.points"), head, [*rows, total])


def cities(site: Site, language: Language) -> str:
    """The regions that have a value of their own for 2012 or 2002, unless a supplied map gives one to all."""
    rows: list[list[Cell]] = []
    for region in site.regions:
        newer, oldest = region.hazards[2012], region.hazards[2002]
        own = {key: getattr(newer, key) for key in ("ss", "s1") if newer.grade_of(key) in _OWN}
        if own or oldest.evidence in _OWN:
            grades = (newer.grade_of("ss"), oldest.evidence)
            marks = [Text(f"evidence.{each}") if each in _OWN else None for each in grades]
            ss, s1 = ((own.get(key), ".3f") for key in ("ss", "s1"))
            rows.append([region.name, ss, s1, marks[0], oldest.zone, marks[1]])
    grade = Text("region.grade")
    head: list[Cell] = [
        Text("manual.region"),
        "Ss 2012 (g)",
        "S1 2012 (g)",
        grade,
        Text("manual.zone_2002"),
        grade,
    ]
    return table(language, Text("manual.cities"), head, rows, words=[3, 5], folded=True)


def sources(site: Site, language: Language) -> str:
    """Every source, by the id that the data files give it."""
    lines = []
    for source in all_sources().values():
        citation = re.sub(r"[\\`*_\[\]]", r"\\\g<0>", source.described(language)).replace("<", "&lt;")
        lines.append(
            f"- `{source.id}`: " + (f"[{citation}]({source.address})" if source.address else citation)
        )
    return "\n".join(lines)
