"""Indonesia's villages (desa and kelurahan) and well-known places, and their lookup files.

``villages.csv.gz`` is sorted by key, so a piece is a run of its lines, and one can be made without
reading the others. ``spektra_app.places.villages`` describes the files.
"""

from __future__ import annotations

import csv
import gzip
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from os.path import commonprefix
from typing import Any

from spektra_app.places.names import key_of
from spektra_app.places.store import json_bytes
from spektra_app.places.villages import BY_CODE, BY_NAME, STARTS, TOWNS

from ..packaged import DATA, read_rows
from ..regions import Area, provinces

PIECE_ROWS = 900


def villages() -> list[Area]:
    """The villages whose centre is known, in order of name. Their codes are like ``16.71.01.1001``."""
    rows = csv.reader(_lines())
    return [Area(code, name, "", float(lat), float(lon)) for code, name, lat, lon in rows if lat]


def file_names() -> Iterator[str]:
    """The names of the lookup files that this module makes."""
    yield from (TOWNS, STARTS)
    yield from (BY_NAME.format(number) for number in range(len(_cuts()) - 1))
    yield from (BY_CODE.format(area.code) for area in provinces())


def makes(name: str) -> bool:
    """Whether a lookup file is one of this module's."""
    return name == TOWNS or name.startswith("village")


def lookup_file(name: str) -> bytes:
    """One of those files."""
    if name in (TOWNS, STARTS):
        return json_bytes(_towns() if name == TOWNS else _starts())
    stem = name.partition("/")[2].removesuffix(".json")
    if name == BY_CODE.format(stem):
        return json_bytes(_pieces_by_code()[stem])
    rows = csv.reader(_lines()[_cuts()[int(stem)] : _cuts()[int(stem) + 1]])
    return json_bytes(
        [(code, own, float(lat), float(lon)) if lat else (code, own) for code, own, lat, lon in rows]
    )


def _towns() -> dict[str, Any]:
    densities = {row["code"]: int(row["people_per_km2"]) for row in read_rows("densities.csv")}
    return {
        "towns": [
            (row["names"].split(";"), row["code"], row["name"], float(row["lat"]), float(row["lon"]))
            for row in read_rows("towns.csv")
        ],
        "former": {row["former"]: row["code"] for row in read_rows("former_codes.csv")},
        "crowded": sorted(densities, key=lambda code: -densities[code]),
    }


def _starts() -> list[str]:
    """For each piece, the shortest text that sorts after every key of the piece before it."""
    pairs = [(_key(cut - 1), _key(cut)) for cut in _cuts()[1:-1]]
    return ["", *(first[: len(commonprefix([last, first])) + 1] for last, first in pairs)]  # noqa: RUF071


@cache
def _lines() -> list[str]:
    return gzip.decompress((DATA / "villages.csv.gz").read_bytes()).decode().splitlines()[1:]


def _key(line: int) -> str:
    return key_of(next(csv.reader([_lines()[line]]))[1])


@cache
def _cuts() -> list[int]:
    """The first line of each piece, and the end. Villages of one name stay together."""
    cuts = [0]
    for cut in range(PIECE_ROWS, len(_lines()) - PIECE_ROWS // 2, PIECE_ROWS):
        cuts.append(next(line for line in range(cut, len(_lines())) if _key(line) != _key(line - 1)))
    return [*cuts, len(_lines())]


@cache
def _pieces_by_code() -> dict[str, dict[str, dict[str, int]]]:
    found: dict[str, dict[str, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
    for number, (start, end) in enumerate(pairwise(_cuts())):
        for line in _lines()[start:end]:
            found[line[:2]][line[:8]][line[9:13]] = number
    return found
