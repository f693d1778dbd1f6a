"""The editions as data: one module and one ``Rules`` for each."""

from __future__ import annotations

import re
from collections.abc import Mapping

from sni1726._core.working import Where
from sni1726.messages import InputError, Message

from . import sni_2002, sni_2012, sni_2019
from .rules import RecordRules as RecordRules
from .rules import Rules as Rules
from .rules import Table as Table
from .sni_2002 import AMPLIFICATION_2002 as AMPLIFICATION_2002
from .sni_2002 import DISPUTED_A0_2002 as DISPUTED_A0_2002
from .sni_2002 import PLATEAU_START_2002 as PLATEAU_START_2002
from .sni_2002 import SOILS as SOILS
from .sni_2002 import TC_2002 as TC_2002
from .sni_2002 import ZONES_2002 as ZONES_2002
from .sni_2002 import Zone as Zone

_ALL: Mapping[int, Rules] = {each.RULES.year: each.RULES for each in (sni_2002, sni_2012, sni_2019)}

Where.BORROWED.update({year: (each.follows, each.renumbered) for year, each in _ALL.items() if each.follows})

EDITIONS = tuple(_ALL)
TITLES = {year: rules.title for year, rules in _ALL.items()}
RULES: Mapping[int, Rules] = {year: rules for year, rules in _ALL.items() if not rules.zoned}
"""The editions that map Ss and S1, and so have tables of Fa and Fv."""

DEFAULT_EDITION = sni_2019.RULES.year
"""The edition of a command that names none, and of the atlas's own map. Saved links rely on it."""
PREVIOUS_EDITION = sni_2012.RULES.year
"""The mapped edition before it, for which the atlas has values too."""
ZONED_EDITION = sni_2002.RULES.year
"""The edition that a zone belongs to."""

SITE_CLASSES = ("SA", "SB", "SC", "SD", "SE")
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


def rules_of(edition: int) -> Rules:
    """What an edition has.

    >>> rules_of(2019).has_tl, rules_of(2012).has_tl, rules_of(2002).zoned
    (True, False, True)
    """
    return _ALL[edition]


def editions_with(rule: str) -> tuple[int, ...]:
    """The editions that have a rule, by its name on ``Rules``.

    >>> editions_with("sf_exceptions")
    (2012, 2019)
    """
    return tuple(year for year, rules in _ALL.items() if getattr(rules, rule))


def check_edition(edition: int | str) -> int:
    """The year of an edition, from its year or its title.

    >>> check_edition("2012"), check_edition("SNI 1726:2019"), check_edition("sni 03-1726-2002")
    (2012, 2019, 2002)
    """
    if edition in EDITIONS:
        return int(edition)
    named = re.fullmatch(r"(?:sni)?\W*(?:(?:03\W)?1726\W+)?([0-9]{4})", str(edition).strip().casefold())
    if named is None or int(named[1]) not in EDITIONS:
        raise InputError("input.choice", field="edition", option="edition", value=edition, choices=EDITIONS)
    return int(named[1])


def mapped_rules(edition: int | str, what: Message) -> Rules:
    """An edition's rules, for something that a zoned edition does not have. That one is refused by name."""
    if (rules := rules_of(check_edition(edition))).zoned:
        offered = [TITLES[year] for year in RULES]
        raise InputError(
            "spectrum.not_offered", field="edition", what=what, title=rules.title, offered=offered
        )
    return rules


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
