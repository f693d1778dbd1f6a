"""The three editions as data: their site coefficients, zones and clause numbers."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ._core.numeric import interpolate
from .messages import InputError, Message

EDITIONS = (2002, 2012, 2019)
TITLES = {2002: "SNI 03-1726-2002", 2012: "SNI 1726:2012", 2019: "SNI 1726:2019"}

SITE_CLASSES = ("SA", "SB", "SC", "SD", "SE")
SOILS = ("SC", "SD", "SE")
"""Hard, medium and soft soil: the classes that all three editions have."""

UNKNOWN_SOIL = "unknown"
UNMEASURED_ROCK = "SB-unmeasured"

_SITE_CLASS_NAMES = {
    "SA": ("a", "batuan keras", "hard rock"),
    "SB": ("b", "batuan", "rock"),
    "SC": ("c", "keras", "tanah keras", "batuan lunak", "hard", "hard soil", "soft rock"),
    "SD": ("d", "sedang", "tanah sedang", "medium", "medium soil"),
    "SE": ("e", "lunak", "tanah lunak", "soft", "soft soil"),
    "SF": ("f", "khusus", "tanah khusus", "special", "special soil"),
    UNKNOWN_SOIL: ("tidak diketahui", "belum diketahui", "unknown soil"),
    UNMEASURED_ROCK: ("unmeasured rock", "batuan tak terukur", "batuan tidak terukur"),
}
_SITE_CLASS_BY_NAME = {
    name: site_class
    for site_class, names in _SITE_CLASS_NAMES.items()
    for name in (site_class.casefold().replace("-", " "), *names)
}


@dataclass(frozen=True, slots=True)
class Table:
    """A coefficient by site class, against a mapped acceleration in g."""

    name: str
    columns: tuple[float, ...]
    rows: Mapping[str, tuple[float, ...]]

    def read(self, site_class: str, acceleration: float) -> float:
        """The coefficient, linear between columns and flat beyond them."""
        return interpolate(acceleration, self.columns, self.rows[site_class])


@dataclass(frozen=True, slots=True)
class Rules:
    """What the 2012 and 2019 spectra are made from. ``clauses`` has those that the notes cite."""

    fa: Table
    fv: Table
    fpga: Table
    clauses: Mapping[str, str]
    has_tl: bool
    unknown_soil_floor: float | None


_FA_2012 = {
    "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
    "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
    "SC": (1.2, 1.2, 1.1, 1.0, 1.0),
    "SD": (1.6, 1.4, 1.2, 1.1, 1.0),
    "SE": (2.5, 1.7, 1.2, 0.9, 0.9),
}

RULES: Mapping[int, Rules] = {
    2019: Rules(
        fa=Table(
            "Tabel 6",
            (0.25, 0.5, 0.75, 1.0, 1.25, 1.5),
            {
                "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
                "SB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
                "SC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
                "SD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
                "SE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
            },
        ),
        fv=Table(
            "Tabel 7",
            (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
            {
                "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
                "SB": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
                "SC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
                "SD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
                "SE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
            },
        ),
        fpga=Table(
            "Tabel 10",
            (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
            {
                "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
                "SB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
                "SC": (1.3, 1.2, 1.2, 1.2, 1.2, 1.2),
                "SD": (1.6, 1.4, 1.3, 1.2, 1.1, 1.1),
                "SE": (2.4, 1.9, 1.6, 1.4, 1.2, 1.1),
            },
        ),
        clauses={
            "site_class": "6.1.3",
            "sf": "5.3.1, 6.10.1",
        },
        has_tl=True,
        unknown_soil_floor=1.2,
    ),
    2012: Rules(
        fa=Table("Tabel 4", (0.25, 0.5, 0.75, 1.0, 1.25), _FA_2012),
        fv=Table(
            "Tabel 5",
            (0.1, 0.2, 0.3, 0.4, 0.5),
            {
                "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
                "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
                "SC": (1.7, 1.6, 1.5, 1.4, 1.3),
                "SD": (2.4, 2.0, 1.8, 1.6, 1.5),
                "SE": (3.5, 3.2, 2.8, 2.4, 2.4),
            },
        ),
        fpga=Table("Tabel 8", (0.1, 0.2, 0.3, 0.4, 0.5), _FA_2012),
        clauses={
            "site_class": "6.1.2",
            "sf": "5.3, Tabel 3",
        },
        has_tl=False,
        unknown_soil_floor=None,
    ),
}


@dataclass(frozen=True, slots=True)
class Zone:
    """A zone of 2002, in g: bedrock PGA and A0 (Tabel 5), Am and Ar (Tabel 6), by soil.

    Am and Ar are as tabulated, so rounded: Am is not always 2.5 A0, nor Ar always Am Tc.
    """

    bedrock: float
    a0: Mapping[str, float]
    am: Mapping[str, float]
    ar: Mapping[str, float]


def _zone(bedrock: float, *by_soil: tuple[float, float, float]) -> Zone:
    return Zone(bedrock, *(dict(zip(SOILS, values, strict=True)) for values in by_soil))


ZONES_2002: Mapping[int, Zone] = {
    1: _zone(0.03, (0.04, 0.05, 0.08), (0.10, 0.13, 0.20), (0.05, 0.08, 0.20)),
    2: _zone(0.10, (0.12, 0.15, 0.20), (0.30, 0.38, 0.50), (0.15, 0.23, 0.50)),
    3: _zone(0.15, (0.18, 0.23, 0.30), (0.45, 0.55, 0.75), (0.23, 0.33, 0.75)),
    4: _zone(0.20, (0.24, 0.28, 0.34), (0.60, 0.70, 0.85), (0.30, 0.42, 0.85)),
    5: _zone(0.25, (0.28, 0.32, 0.36), (0.70, 0.83, 0.90), (0.35, 0.50, 0.90)),
    6: _zone(0.30, (0.33, 0.36, 0.38), (0.83, 0.90, 0.95), (0.42, 0.54, 0.95)),
}
PLATEAU_START_2002 = 0.2
TC_2002 = {"SC": 0.5, "SD": 0.6, "SE": 1.0}
AMPLIFICATION_2002 = 2.5
DISPUTED_A0_2002 = {(2, "SE"): 0.23, (3, "SD"): 0.22, (5, "SC"): 0.29, (5, "SD"): 0.33}
"""Cells of Tabel 5 for which a thesis that cites a 2003 printing has these other values."""


def check_edition(edition: int | str) -> int:
    """The year of one of the three editions, from its year or its title.

    >>> check_edition("2012"), check_edition("SNI 1726:2019"), check_edition("sni 03-1726-2002")
    (2012, 2019, 2002)
    """
    if edition in EDITIONS:
        return int(edition)
    named = re.fullmatch(r"(?:sni)?\W*(?:(?:03\W)?1726\W+)?(2002|2012|2019)", str(edition).strip().casefold())
    if named is None:
        raise InputError("input.choice", field="edition", option="edition", value=edition, choices=EDITIONS)
    return int(named[1])


def only_2019(edition: int | str, what: Message) -> None:
    """Refuse an older edition, by name, for something whose rules are only known for 2019."""
    if (year := check_edition(edition)) != 2019:
        raise InputError("spectrum.only_2019", field="edition", what=what, title=TITLES[year])


def parse_site_class(typed: str) -> str:
    """SA to SF, ``unknown`` or ``SB-unmeasured``, from a class or its name in either language.

    >>> parse_site_class("Tanah Lunak"), parse_site_class("sd"), parse_site_class("SC (tanah keras)")
    ('SE', 'SD', 'SC')
    """
    if typed in SITE_CLASSES:
        return typed
    plain = typed.casefold().replace("-", " ").replace("_", " ").replace(")", "(")
    found = {_SITE_CLASS_BY_NAME.get(" ".join(part.split())) for part in plain.split("(") if part.strip()}
    if len(found) != 1 or (site_class := found.pop()) is None:
        raise InputError("spectrum.bad_site_class", field="site-class", value=typed[:40])
    return site_class
